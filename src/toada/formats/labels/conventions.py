"""What each format calls things, and what it counts."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from toada.phones import PHONES, syllable_of
from toada.support.memo import Memo
from toada.utterance import Word

_ACCENT = "!"


class SyllableFields(NamedTuple):
    """A syllable. Its stress and accent are 1 or 0."""

    names: tuple[str, ...]
    size: int
    vowel: str
    stress: int
    accent: int


class Convention:
    """The convention of the HTS demo, with our phones."""

    undefined = "xx"
    silence = "sil"
    pause = "pau"
    no_distance = "xx"
    """How far it is to a stress, an accent or a content word, where the phrase has none on that side."""
    classifies_words = True
    divides_sentences = True
    names: Mapping[str, str] = {symbol: phone.hts for symbol, phone in PHONES.items()}
    coda_names = names

    def __init__(self) -> None:
        self._described = Memo(self._describe, 1 << 14)

    def syllables(self, words: Iterable[Word]) -> list[SyllableFields]:
        return list(map(self._described.__getitem__, ".".join(self._marked(words)).split(".")))

    def _marked(self, words: Iterable[Word]) -> list[str]:
        """Each transcription, with a mark on what the format takes as stressed or accented."""
        return [word.base_ipa.replace("ˈ", _ACCENT + "ˈ") if word.accent else word.base_ipa for word in words]

    def _describe(self, syllable: str) -> SyllableFields:
        phones, stress, vowel = syllable_of(syllable.removeprefix(_ACCENT))
        names = tuple(
            (self.coda_names if vowel is not None and index > vowel else self.names)[phone]
            for index, phone in enumerate(phones)
        )
        nucleus = self.undefined if vowel is None else names[vowel]
        return SyllableFields(names, len(names), nucleus, int(stress > 0), int(syllable[0] == _ACCENT))


class FalaBrasil(Convention):
    """Its corpus calls every word a content word, gives each one stress, and takes a sentence as a phrase."""

    undefined = "y"
    silence = pause = "#"
    no_distance = "0"
    classifies_words = divides_sentences = False
    names: Mapping[str, str] = {symbol: phone.falabrasil for symbol, phone in PHONES.items()}
    coda_names: Mapping[str, str] = {**names, "ɾ": "X", "ʁ": "X", "z": "s"}

    def _marked(self, words: Iterable[Word]) -> list[str]:
        marked = []
        for word in words:
            ipa = word.base_ipa.replace("ˌ", "")
            if ipa[0] == "i" and word.text.startswith(("e", "E")):
                ipa = f"e{ipa[1:]}"  # Its labels keep the e of "escola" and "e", however that is said.
            marked.append(ipa if "ˈ" in ipa else f"ˈ{ipa}")
        return marked
