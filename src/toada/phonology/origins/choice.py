"""Chooses a word's origin: as the user gave it, by its neighbours in a name, or by the model's guess."""

import re
from collections.abc import Iterator, Mapping, Sequence

from toada.phonology.origins.guesser import (
    FOREIGN_LETTERS,
    GUESSER,
    NATIVE,
    ORIGINS,
    Origin,
    looks_foreign,
)
from toada.rulebook import Line, RuleFile
from toada.support.memo import Memo
from toada.utterance import Word

_ACRONYM = Origin("portuguese", "it may be an acronym")
_LONGEST_ACRONYM = 5
_MOST_REMEMBERED = 1 << 13
_BY_TAG = dict(zip(("pt", "en", "es", "it", "fr", "de", "la"), ORIGINS, strict=False))


class Origins:
    def __init__(self, overlay: RuleFile | None) -> None:
        """`overlay` is foreign.txt, if the user has added to it."""
        self._guess = GUESSER.guess
        if overlay:
            self._english = _any_of(overlay.words("english spellings"))
            self._not_english = _any_of(overlay.words("other spellings"))
            self._guess = self._guess_with_overlay
        self._of_capitalized = Memo(self._with_capital, _MOST_REMEMBERED)

    def of(self, text: str) -> Origin:
        """`text` is one word, with the capitals that it was written with."""
        return self._guess(text, False) if text.islower() else self._of_capitalized[text]

    def plainest(self, text: str) -> str:
        """The word in lower case if its capital says nothing of how it sounds, and otherwise as it is."""
        word = text.lower()
        is_one_word = word.isalpha() and (text.istitle() or text.isupper())
        is_native = is_one_word and self.of(text).language == "portuguese"
        return word if is_native and self._guess(word, False) is NATIVE else text

    def given(self, word: Word) -> Origin | None:
        """The origin that SSML or a lexicon gave the word, if any."""
        if not word.style.language:
            return None
        language, guess = _BY_TAG.get(word.style.language, "other"), self.of(word.text)
        # A listed loan keeps its reading if it is only told the origin that it has.
        overrules = language != guess.language or language == "portuguese"
        return Origin(language, "as it was given", guess.is_name, overrules=overrules)

    def in_sentence(self, words: Sequence[Word], index: int) -> Origin | None:
        """None where the word alone decides. A name of several origins takes that of the name beside it."""
        word = words[index]
        if word.style.language or word.text.islower() or not word.text.isalpha():
            return self.given(word)
        own = self.of(word.text)
        if not own.rivals:
            return None
        if "portuguese" in own.rivals and index == 0 and len(words) > 1 and words[1].text.islower():
            return Origin("portuguese", "its capital only opens the sentence")
        for text in _beside(words, index):
            other = self.of(text)
            # Any name may stand beside a Portuguese one, and two doubtful names settle nothing.
            says_nothing = other.language == "portuguese" or own.language in other.rivals
            if other.is_name and other.language in own.rivals and not says_nothing:
                return Origin(other.language, f"beside {text}", is_name=True)
        return None

    def _with_capital(self, text: str) -> Origin:
        word = text.lower()
        if text.isupper() and len(text) <= _LONGEST_ACRONYM and not FOREIGN_LETTERS.search(word):
            return _ACRONYM
        return self._guess(word, True)

    def _guess_with_overlay(self, word: str, is_name: bool) -> Origin:
        origin = GUESSER.guess(word, is_name)
        if not looks_foreign(word):
            return origin
        if self._not_english.search(word):
            return (
                Origin("other", "by [other spellings]", is_name) if origin.language == "english" else origin
            )
        return Origin("english", "by [english spellings]", is_name) if self._english.search(word) else origin


def _beside(words: Sequence[Word], index: int) -> Iterator[str]:
    """The next word and the one before, where no punctuation parts them from this one."""
    if index + 1 < len(words) and not (words[index].after or words[index + 1].before):
        yield words[index + 1].text
    if index and not (words[index - 1].after or words[index].before):
        yield words[index - 1].text


def _any_of(entries: Mapping[str, Line]) -> re.Pattern[str]:
    """Finds any of the spellings, which are written as stems are."""
    options: tuple[list[str], list[str]] = [], []
    for entry, line in entries.items():
        if not re.fullmatch("-?[a-zVC]+-?", entry):
            raise line.error(f"{entry!r} is not a spelling: use a to z, V, C, and a hyphen at either end")
        options[entry[0] == "-"].append(f"{entry}$".removesuffix("-$").removeprefix("-"))
    opening, inner = ("|".join(each) or "(?!)" for each in options)
    return re.compile(f"^(?:{opening})|{inner}".replace("V", "[aeiouy]").replace("C", "[^aeiouy]"))
