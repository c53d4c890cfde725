from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

from toada import Frontend
from toada.phones import PHONES, VOWELS, shape_of
from toada.phonology.sandhi import Sandhi
from toada.phonology.sound_rules import SoundRules
from toada.rulebook import VARIETIES, Rulebook
from toada.utterance import Word

frontend = cache(Frontend)
sandhi = cache(lambda variety: Sandhi(SoundRules(Rulebook(variety))))


@pytest.mark.parametrize(
    ("variety", "text", "expected"),
    [
        # The examples of the CIn paper on Klatt durations, §3.1.5.2
        ("pt-BR", "muitas emoções", "ˈmũj̃.tɐz e.mo.ˈsõj̃s"),
        ("pt-BR", "vários dias", "ˈva.ɾjuz ˈdʒi.ɐs"),
        ("pt-BR", "nossa amizade", "ˈnɔ.sa mi.ˈza.dʒi"),
        ("pt-PT", "vários dias", "ˈva.ɾjuʒ ˈdi.ɐʃ"),
        ("pt-PT", "os olhos", "uz ˈɔ.ʎuʃ"),
        ("pt-BR", "os pais", "us ˈpajs"),
        ("pt-BR", "mar azul", "ˈmaɾ a.ˈzuw"),
        ("pt-PT", "mil anos", "ˈmil ˈɐ.nuʃ"),
        # Lisbon keeps the conjunction before another [i].
        ("pt-PT", "frio e escuro", "ˈfɾi.u i iʃ.ˈku.ɾu"),
        # A stressed vowel never merges, and nothing crosses a pause.
        ("pt-BR", "casa alta", "ˈka.zɐ ˈaw.tɐ"),
        ("pt-BR", "está aqui", "is.ˈta a.ˈki"),
        ("pt-BR", "muitas, emoções", "ˈmũj̃.tɐs e.mo.ˈsõj̃s"),
        ("pt-PT", "mil. Anos", "ˈmiɫ ˈɐ.nuʃ"),
    ],
)
def test_between_words(variety, text, expected):
    assert frontend(variety).phonemes(text) == expected


def test_a_word_that_loses_its_only_vowel_keeps_its_place():
    (utterance,) = frontend("pt-BR").analyze("a antiga")
    assert [(word.text, word.span, word.ipa) for word in utterance.words] == [
        ("a", (0, 1), ""),
        ("antiga", (2, 8), "ɐ̃.ˈtʃi.ɡɐ"),
    ]


SYLLABLES = st.builds(
    "{}{}{}{}".format,
    st.sampled_from(["", "", "ˈ", "ˌ"]),
    st.sampled_from(["", "", "t", "tʃ", "pɾ", "j"]),
    st.sampled_from(sorted(VOWELS)),
    st.sampled_from(["", "", "s", "ʃ", "ɫ", "j̃", "ks"]),
)


@given(st.sampled_from(VARIETIES), st.lists(st.lists(SYLLABLES, max_size=3).map(".".join), max_size=5))
def test_sandhi_keeps_every_stress_and_leaves_only_phones(variety, transcriptions):
    words = [Word("", (0, 0), ipa=ipa) for ipa in transcriptions]
    sandhi(variety).join(words)
    for word, before in zip(words, transcriptions, strict=True):
        assert [word.ipa.count(mark) for mark in "ˈˌ"] == [before.count(mark) for mark in "ˈˌ"]
        assert all(each.phones and set(each.phones) <= PHONES.keys() for each in shape_of(word.ipa).syllables)
