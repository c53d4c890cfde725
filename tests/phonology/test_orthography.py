"""Old, bare and stretched spellings are read as today's."""

import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import cases
from word_lists import laid_over

from toada import Frontend, ToadaError
from toada.phonology.orthography.word_list import WordList
from toada.phonology.orthography.written_words import FILE, WrittenWords
from toada.rulebook import VARIETIES, Rulebook

FRONTENDS = {variety: Frontend(variety) for variety in VARIETIES}
BRAZIL, PORTUGAL = FRONTENDS.values()


def restored(text, frontend=BRAZIL):
    for word in reversed([word for each in frontend.analyze(text) for word in each.words if word.restored]):
        text = text[: word.span[0]] + word.restored + text[word.span[1] :]
    return text


@pytest.mark.parametrize(("kind", "text", "today"), cases(Path(__file__).with_name("restored.tsv")))
def test_a_text_is_restored(kind, text, today):
    assert restored(text) == (today or text)


@pytest.mark.parametrize(
    ("variety", "text", "expected"),
    [
        ("pt-BR", "Debora", "ˈdɛ.bo.ɾɐ"),
        ("pt-BR", "apprender", "a.pɾẽ.ˈdeɾ"),
        ("pt-BR", "Valeuuu", "va.ˈlew"),
        ("pt-PT", "formidavel", "fuɾ.mi.ˈda.vɛɫ"),
        ("pt-PT", "cherubins", "kɨ.ɾu.ˈbĩʃ"),
        ("pt-PT", "d'elle", "ˈde.lɨ"),
        ("pt-PT", "economico", "i.ku.ˈnɔ.mi.ku"),
        ("pt-BR", "economico", "e.ko.ˈnõ.mi.ku"),
    ],
)
def test_it_is_said_as_today(variety, text, expected):
    assert FRONTENDS[variety].phonemes(text) == expected


def test_portugal_keeps_its_own_spellings():
    text = "connosco, sumptuoso, excepto, económico"
    assert restored(text, PORTUGAL) == text


def test_a_restored_word_has_the_class_of_today():
    (utterance,) = BRAZIL.analyze("Elle nao viu aquella casa.")
    assert [word.word_class for word in utterance.words] == ["pron", "content", "content", "det", "content"]


def test_the_written_word_stays_in_the_words_and_the_syllables():
    assert BRAZIL.normalize("Elle nao veio.") == "Elle nao veio."
    assert BRAZIL.syllables("seminario saude hypothese") == "se.mi.ˈna.ri.o sa.ˈu.de hy.ˈpo.the.se"


def test_explain_shows_the_restored_spelling_and_its_rule():
    assert re.search(r"spelling +old: frase  \(.*orthography.txt:\d+\)", BRAZIL.explain("phrase"))


def test_earlier_sentences_show_how_a_text_is_spelt():
    old = "Elle veio. Ella não. "
    assert restored(f"{old}Era o titulo.").endswith("título.")
    assert restored("Nao sei. Ele é bom. A secretaria critica e sai.").endswith("A secretaria critica e sai.")


def test_earlier_sentences_count_where_markup_mixes_two_varieties():
    mixed = 'Ele e meu <lang xml:lang="pt-PT">amigo</lang>.'
    *_, last = BRAZIL.analyze(f"<speak>Nao sei. Voce nao vem. {mixed}</speak>", ssml=True)
    assert [word.restored for word in last.words if word.restored] == ["é"]


def test_the_users_reading_wins(tmp_path):
    lexicon = tmp_path / "words.txt"
    lexicon.write_text("Elle → él\nZyx → seminario\n", "utf-8")
    assert Frontend(lexicon=lexicon).phonemes("Elle, Zyx") == "ˈɛw se.mi.na.ˈɾi.u"


def test_a_word_that_an_overlay_lists_is_left_alone(tmp_path):
    laid_over(tmp_path, "phonology/stressed-vowels.txt", "[words]\nmêdico")
    assert (restored("medico"), restored("medico", Frontend(rules=tmp_path))) == ("médico", "medico")


def test_an_overlay_adds_an_old_spelling(tmp_path):
    laid_over(tmp_path, FILE, "[sometimes]\n-ũa = uma")
    assert (restored("algũa"), restored("algũa", Frontend(rules=tmp_path))) == ("algũa", "alguma")


@pytest.mark.parametrize("text", ["[always]\nPH = f", "[always]\n-ph- = 1", "[pronouns]\nmine: l -> Nothing"])
def test_a_bad_line_is_named(tmp_path, text):
    with pytest.raises(ToadaError, match=r"orthography\.txt:2: "):
        WrittenWords(laid_over(tmp_path, FILE, text), WordList())


@pytest.mark.parametrize("variety", VARIETIES)
def test_each_rewrite_rule_fires_on_its_example(variety):
    written = WrittenWords(Rulebook(variety), WordList())
    for cascade in written.pronouns, written.accents:
        for rule in cascade.rules:
            word, expected = rule.example.split(" = ")
            fired = []
            assert "".join(cascade.apply([*f"#{word}#"], fired)) == f"#{expected}#"
            assert rule in [each for each, _ in fired]


PIECES = st.sampled_from([*"aeiouyáãçÉLß-' ", "ll", "ph", "nao", "aaa", "l-o", "cao", "ás ", "İ", "elle "])


@given(st.sampled_from(VARIETIES), st.lists(PIECES, min_size=1, max_size=8).map("".join))
def test_any_word_still_gives_one_item_with_its_own_letters(variety, text):
    frontend = FRONTENDS[variety]
    words = [word.text for each in frontend.analyze(text) for word in each.words]
    assert len(frontend.phonemes(text, sandhi=False).split()) == len(words)
    assert re.sub("[.ˈˌ]", "", frontend.syllables(text)).split() == words
