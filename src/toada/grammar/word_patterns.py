"""Lists of words and endings whose entries carry an accent that their spelling lacks."""

from collections.abc import Iterable
from itertools import repeat

import regex

from toada.rulebook import Line

WordPattern = tuple[str, Line]
"""An entry as it was written, without its hyphen, and its line."""

STRESS_ACCENTS = "áâéêíóôú"
"""The vowels with an acute or a circumflex, which show where the stress is."""
PLAIN_LETTER = rf"[\p{{Ll}}--[{STRESS_ACCENTS}]]"
"""For the shape of an entry: a lower-case letter with no acute or circumflex."""
MARKED_VOWEL = "[éêóô]"

_UNACCENTED = tuple(zip(STRESS_ACCENTS, "aaeeioou", strict=True))


def unaccented(text: str) -> str:
    for accented, plain in _UNACCENTED:
        text = text.replace(accented, plain)
    return text


def singular_of(word: str) -> str:
    """It is right only for words that end in a suffix, such as bolinhas and chefões."""
    return word[:-3] + "ão" if word.endswith("ões") else word.removesuffix("s")


class WordPatterns:
    """`estrêla` stands for one word, and `-éla` for all that end so.

    A later entry replaces an earlier one of the same letters, and `!estrêla` takes it out.
    """

    def __init__(self, shape: str, expected: str) -> None:
        """Every entry must match the pattern `shape`, which `expected` puts in words."""
        self.words: dict[str, WordPattern] = {}
        self.endings: dict[str, WordPattern] = {}
        # The length of the longest ending with these last two letters, to spare most lookups.
        self._longest: dict[str, int] = {}
        self._entries = regex.compile(rf"(?V1)(?:!?-?(?:{shape})(?:\s++|$))*")
        self._expected = expected

    def add_lists(self, lines: Iterable[Line]) -> None:
        """Lines of entries between spaces."""
        for line in lines:
            self.add(line.text, line)

    def add_rules(self, lines: Iterable[Line]) -> None:
        """Lines of `entry = example`. With no example, the line takes the entry out."""
        for line in lines:
            entry, example = line.pair()
            self.add(entry if example else f"!{entry}", line)

    def add(self, entries: str, line: Line) -> None:
        if not self._entries.fullmatch(entries):
            wrong = next(entry for entry in entries.split() if not self._entries.fullmatch(entry))
            raise line.error(f"expected {self._expected}, but found {wrong!r}")
        keys, written = unaccented(entries).split(), entries.split()
        if "-" not in entries and "!" not in entries:
            self.words.update(zip(keys, zip(written, repeat(line)), strict=True))
            return
        for key, entry in zip(keys, written, strict=True):
            if key[0] == "-":
                self.endings[key[1:]] = entry[1:], line
                self._longest[key[-2:]] = max(self._longest.get(key[-2:], 1), len(key) - 1)
            elif key[0] == "!":
                (self.endings if key[1] == "-" else self.words).pop(key.lstrip("!-"), None)
            else:
                self.words[key] = entry, line

    def ending(self, word: str, last_start: int) -> WordPattern | None:
        """The word's longest ending that starts at `last_start` or before it."""
        endings = self.endings
        first_start = len(word) - self._longest.get(word[-2:], 1)
        for start in range(first_start if first_start > 0 else 0, last_start + 1):
            if word[start:] in endings:
                return endings[word[start:]]
        return None

    def find(self, word: str) -> WordPattern | None:
        return self.words.get(word) or self.ending(word, len(word) - 1)
