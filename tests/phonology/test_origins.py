"""Names and loans: which origin is chosen, and how each origin is read."""

import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest
from support import cases

from toada import Frontend, ToadaError
from toada.phonology.origins.choice import Origins
from toada.phonology.origins.english import EnglishTrees

frontend = cache(Frontend)


@pytest.mark.parametrize(("origin", "words"), cases(Path(__file__).with_name("origins.tsv")))
def test_the_origin_of_a_word_alone(origin, words):
    origins = Origins(None)
    assert {word: origins.of(word).language for word in words.split()} == dict.fromkeys(words.split(), origin)


@pytest.mark.parametrize(
    ("word", "sounds"),
    [
        ("knight", "nˈaɪt"),
        ("washington", "wˈɔʃiŋton"),
        ("securities", "sekjˈuritiz"),
        ("backpack", "bˈækpˌæk"),
        # No dictionary has these.
        ("blimpington", "blˈimpiŋton"),
        ("snakeford", "snˈeɪkford"),
        ("thrick", "θrˈik"),
    ],
)
def test_english_sounds(word, sounds):
    assert EnglishTrees().transcribe(word) == sounds


@pytest.mark.parametrize(
    ("text", "brazilian", "european"),
    [
        ("Nicole", "ni.ˈkɔ.li", "ni.ˈkɔ.lɨ"),
        ("Gabrielly", "ɡa.bɾi.ˈɛ.li", "ɡɐ.bɾi.ˈɛ.li"),
        ("Kamilly", "ka.ˈmi.li", "kɐ.ˈmi.li"),
        ("Andarahy", "ɐ̃.da.ɾa.ˈi", "ɐ̃.dɐ.ɾɐ.ˈi"),
        ("Cleber", "ˈklɛ.beɾ", "ˈklɛ.bɛɾ"),
        ("rave", "ˈʁej.vi", "ˈʁɐj.vɨ"),
        ("booster", "ˈbus.teɾ", "ˈbuʃ.tɛɾ"),
        ("Tower", "ˈta.weɾ", "ˈta.wɛɾ"),
        ("nobreak", "no.ˈbɾej.ki", "no.ˈbɾɐj.kɨ"),
        ("Shift", "ˈʃi.fi.tʃi", "ˈʃif.tɨ"),
        ("Hill", "ˈʁiw", "ˈiɫ"),
        ("Callegari", "ka.le.ˈɡa.ɾi", "kɐ.lɨ.ˈɡa.ɾi"),
        ("Bianchi", "bi.ˈɐ̃.ki", "bi.ˈɐ̃.ki"),
        ("Dubois", "du.bu.ˈa", "du.bu.ˈa"),
        ("nécessaire", "ne.se.ˈsɛɾ", "ne.sɨ.ˈsɛɾ"),
        ("Meyer", "ˈmaj.eɾ", "ˈmaj.ɛɾ"),
        ("Castillo", "kas.ˈtʃi.ʎu", "kɐʃ.ˈti.ʎu"),
        ("habitus", "ˈa.bi.tus", "ˈa.bi.tuʃ"),
        ("capita", "ˈka.pi.tɐ", "ˈka.pi.tɐ"),
        ("Suzuki", "su.ˈzu.ki", "su.ˈzu.ki"),
    ],
)
def test_each_variety_says_it_in_its_own_way(text, brazilian, european):
    assert [frontend(variety).phonemes(text) for variety in ("pt-BR", "pt-PT")] == [brazilian, european]


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("David Bowie", "ˈdej.vi.dʒi"),
        ("David Souza", "da.ˈvi.dʒi"),
        ("David, Bowie", "da.ˈvi.dʒi"),
        ("Robert Redford", "ˈʁɔ.beɾ.tʃi"),
        ("Robert Guérin", "ʁo.ˈbɛɾ"),
        ("General Powell", "ʒe.ne.ˈɾaw"),
        ("Complete a frase", "kõ.ˈplɛ.tʃi"),
        ("Complete Works", "kõ.ˈpli.tʃi"),
    ],
)
def test_a_neighbour_chooses_among_a_words_origins(text, first):
    assert frontend().phonemes(text, sandhi=False).split()[0] == first


def test_explain_gives_the_origin_and_the_reason():
    explained = frontend().explain("David Bowie mora")
    assert "english: beside Bowie" in explained
    assert "English sounds: dˈeɪvid" in explained
    assert "origin" not in explained.partition("  mora")[2]


def lexicon(folder, text):
    (folder / "lexicon.txt").write_text(text, "utf-8")
    return Frontend(lexicon=folder / "lexicon.txt")


@pytest.mark.parametrize(
    ("entry", "text", "ipa"),
    [
        ("face → lang=en", "face", "ˈfejs"),
        ("Jean → lang=en-US", "Jean", "ˈdʒĩ"),
        ("Jean Grey → lang=en", "Jean Grey e Jean", "ˈdʒĩ ˈɡɾej i ˈʒɐ̃"),
        ("face: lang=en", "face", "ˈfejs"),
        ("face lang=en", "face", "ˈfejs"),
        ("mouse → lang=pt", "mouse", "ˈmow.zi"),
        ("Do Me → lang=en", "Do Me", "ˈdu ˈmi"),
        ("Baker → lang=pt", "Baker", "ba.ˈkeɾ"),
        ("Sagi\tlang=ja", "Sagi", "ˈsa.ɡi"),
    ],
)
def test_a_lexicon_gives_the_origin(tmp_path, entry, text, ipa):
    assert lexicon(tmp_path, entry).phonemes(text, sandhi=False) == ipa


@pytest.mark.parametrize(
    ("entry", "cause"), [("face → lang=inglês", "not a language tag"), ("face (noun) → lang=en", "class")]
)
def test_a_bad_origin_is_refused(tmp_path, entry, cause):
    with pytest.raises(ToadaError, match=f"lexicon.txt:1: .*{cause}"):
        lexicon(tmp_path, entry)


def test_ssml_gives_the_origin():
    ssml = '<speak>face <lang xml:lang="en-GB">face</lang></speak>'
    assert frontend().phonemes(ssml, ssml=True, sandhi=False) == "ˈfa.si ˈfejs"


def test_portuguese_text_opens_no_english_model():
    program = (
        "import sys, toada; opened = []\n"
        "sys.addaudithook(lambda event, args: event == 'open' and opened.append(str(args[0])))\n"
        "toada.Frontend().phonemes(sys.argv[1]); print('numpy' in sys.modules, *opened)"
    )
    for text, is_english in ("Olá, mundo.", False), ("Olá, Fraser.", True):
        done = subprocess.run(
            [sys.executable, "-c", program, text], capture_output=True, text=True, check=True
        )
        assert done.stdout.startswith("False")
        assert ("english.model" in done.stdout) == is_english


@pytest.mark.parametrize(
    ("name", "ipa"),
    [
        ("MercadoLivre", "meɾ.ˌka.du.ˈli.vɾi"),
        ("GloboNews", "ˌɡlo.bu.ˈnjus"),
        ("PicPay", "ˌpi.ki.ˈpej"),
        ("YouTube", "ju.ˈtu.bi"),
        ("LaTour", "la.ˈtuɾ"),
    ],
)
def test_a_capital_inside_a_name_opens_another_word_unless_the_whole_is_listed(name, ipa):
    assert Frontend().phonemes(name) == ipa
