"""Restores one word of letters, as far as that can be done without its neighbours."""

from collections.abc import Iterable
from typing import NamedTuple

from toada.grammar.word_patterns import STRESS_ACCENTS
from toada.phonology.origins.guesser import GUESSER
from toada.phonology.orthography.endings import LIKELY, NAMES, SURE, AccentGuesser
from toada.phonology.orthography.old_spelling import OldSpelling
from toada.phonology.orthography.stretched import STRETCH, unstretched
from toada.phonology.orthography.word_list import WordList, bare
from toada.rulebook import Line, RuleFile
from toada.text.sentence import Writing

_LONGEST_INFLECTION, _SHORTEST_STEM = 4, 6


class Restoration(NamedTuple):
    spelling: str
    reason: str
    """For `explain`."""
    lines: tuple[Line, ...] = ()
    shows: Writing = "modern"
    """What the written word tells of its sentence."""


class SingleWords:
    def __init__(self, words: WordList, file: RuleFile) -> None:
        self._words = words
        self._old = OldSpelling(file.table("always"), file.table("sometimes"))
        self._endings = AccentGuesser(_endings(file.words("names")))
        self._accented_when_old = _endings(file.words("accented in old books"))
        self._not_in_names = _endings(file.words("not in names"))
        self._singulars = [_endings((plural, each.value)) for plural, each in file.table("plurals").items()]

    def restored(self, text: str, writing: Writing) -> Restoration | None:
        """The spelling in lower case, or None for a word that is right as it stands or is unknown to us."""
        word, letters = text.lower(), bare(text)
        listed = self._words.spellings(letters)
        if (
            text.istitle()
            and word in listed
            and (names := [each for each in listed[: listed.index(word)] if each.istitle()])
        ):
            # Eugenia is the name Eugênia, and not the rarer noun.
            return self._accented(word, names, writing)
        is_word = word in listed
        is_name = word.capitalize() in listed and not (text.islower() and any(map(str.islower, listed)))
        if is_name and not is_word and text.istitle() and (twin := self._accented_twin(word, listed)):
            return Restoration(twin, "accents")
        if is_word or is_name:
            # In an old book, logar is lugar and Moraes is Morais.
            return self._reformed(text, writing, only_sure=is_word) if writing == "old" else None
        if listed:
            return self._accented(word, listed, writing) or self._reformed(text, writing, only_sure=True)
        if STRETCH.search(letters) and (short := unstretched(word, self._words)) != word:
            found = self.restored(short, writing)
            return Restoration(found.spelling if found else short, "stretched")
        if listed := self._plurals(letters):
            return None if word in listed else self._accented(word, listed, writing)
        may_be_name = text[0].isupper() and writing != "old"
        return self._reformed(text, writing, may_be_name) or self._guessed(text, writing)

    def _accented_twin(self, name: str, listed: list[str]) -> str | None:
        """The listed spelling that a name's ending asks for, if it is often printed bare: Ambrosio."""
        guess = self._endings.guess(name, NAMES)
        is_twin = guess in listed and "ç" not in guess and not guess.endswith(self._not_in_names)
        return guess if is_twin else None

    def _reformed(self, text: str, writing: Writing, only_sure: bool) -> Restoration | None:
        """An old spelling of a listed word. Only the sure changes suit one that may be right as it is."""
        for candidate, lines in self._old.candidates(text.lower(), only_sure):
            listed = self._words.spellings(bare(candidate)) or self._plurals(bare(candidate))
            if any(map(str.islower, listed)) or (listed and writing == "old" and not self._is_foreign(text)):
                spelling = candidate if candidate in listed else self._fitting(candidate, listed, "old")
                return Restoration(spelling, "old", tuple(lines), "old")
        return None

    def _plurals(self, letters: str) -> list[str]:
        """The list has a rare word only in the singular."""
        for plural, singular in self._singulars:
            if letters.endswith(plural):
                found = self._words.spellings(letters.removesuffix(plural) + singular)
                return [
                    each.removesuffix(singular) + plural
                    for each in found
                    if each.islower() and each.endswith(singular)
                ]
        return []

    def _guessed(self, text: str, writing: Writing) -> Restoration | None:
        """Guesses the spelling of a word that no list has."""
        word = text.lower()
        reformed, lines = self._old.reformed(word)
        section = NAMES if text.istitle() else SURE if writing == "modern" else LIKELY
        guess = self._endings.guess(bare(reformed), section)
        # Whoever wrote a tilde, or an old book, would have written the cedilla too.
        if "ç" in guess and "ç" not in word and (writing == "old" or not word.isascii()):
            guess = reformed
        spelling = self._fitting(reformed, [guess], writing)
        stem = bare(reformed)[:-_LONGEST_INFLECTION]
        is_old = writing == "old" or (
            text.islower() and len(stem) >= _SHORTEST_STEM and self._words.has_stem(stem)
        )
        if spelling == (word if is_old else reformed):
            return None
        if self._is_foreign(text if text.istitle() else spelling):
            return None
        shows: Writing = "bare" if text.islower() and not lines else "modern"
        return Restoration(spelling, "old" if lines else "accents by its ending", tuple(lines), shows)

    def _is_foreign(self, text: str) -> bool:
        return GUESSER.guess(text.lower(), text.istitle()).language != "portuguese"

    def _accented(self, word: str, listed: list[str], writing: Writing) -> Restoration | None:
        spelling = self._fitting(word, [each for each in listed if each.lower() != word], writing)
        if spelling == word:
            return None
        # Many people leave the accent off a name, in a text that has all its others.
        is_telling = spelling in listed or "ã" in spelling
        return Restoration(spelling, "accents", (), "bare" if is_telling else "modern")

    def _fitting(self, word: str, spellings: list[str], writing: Writing) -> str:
        """The first spelling that only adds marks to the word's own; or else the word."""
        if set(word).isdisjoint(STRESS_ACCENTS):
            for spelling in map(str.lower, spellings):
                if writing == "old" and spelling.endswith(self._accented_when_old):
                    continue
                if all(ours == theirs or ours.isascii() for ours, theirs in zip(word, spelling, strict=True)):
                    return spelling
        return word


def _endings(entries: Iterable[str]) -> tuple[str, ...]:
    return tuple(entry.removeprefix("-") for entry in entries)
