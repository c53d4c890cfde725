"""What a line's words say about it: that it is a heading, opens an item, or goes on in the next line."""

import re
import sys
import unicodedata
from functools import cached_property

import regex

from toada.documents.layout.hyphens import Hyphens
from toada.rulebook import Rulebook

CHAPTER_LEVEL = 3
NUMBER_LEVEL = 4
"""That of a bare number, which may number chapters or the stanzas inside them."""
LONGEST_HEADING = 90
ROMAN = r"(?=[IVXLC])C{0,3}(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})\b"

_SECTIONS = ("headings", "numbers", "items", "last items", "connectives", "pronouns")
_CAPITALIZED = re.compile("[A-Z][a-zà-ú]")
_EMPHASIS = "*_ \t\n"


class LayoutWords:
    """Its patterns are compiled on first use, since most texts are a line or two."""

    def __init__(self, rulebook: Rulebook) -> None:
        self._rulebook = rulebook
        self._file = rulebook.read("text/layout.txt", _SECTIONS)
        self._levels = {
            word: int(line.to_number(level, 1, 6))
            for words, (level, line) in self._file.table("headings").items()
            for word in words.split()
        }
        self._connectives = self._file.words("connectives")
        self._items = [item.lower() for item in self._file.words("items")]
        self.joiners = frozenset(self._file.words("last items"))

    def numbered_level(self, line: str) -> int:
        """The level of a heading that opens as "XL" or "Capítulo 3" does, and 0 for any other line."""
        found = self._numbered.match(_bare(line))
        return self._levels.get((found["word"] or "").lower(), NUMBER_LEVEL) if found else 0

    def is_only_number(self, line: str) -> bool:
        """Whether it is such a heading with no title."""
        found = self._numbered.match(_bare(line))
        return found is not None and not found.string[found.end() :].strip(" .")

    def may_be_numbered(self, beginning: str) -> bool:
        """Whether a line that begins so may be such a heading."""
        return self._numbered.match(_bare(beginning), partial=True) is not None

    def names_division(self, line: str) -> bool:
        """Whether it opens as "Capítulo 3" does, with a word."""
        found = self._numbered.match(_bare(line))
        return found is not None and found["word"] is not None

    def goes_on(self, line: str) -> bool:
        last = line.split()[-1:]
        return bool(last) and last[0] in self._connectives

    def opens_sentence(self, word: str) -> bool:
        """Whether it has a capital that prose gives it only at the start of a sentence."""
        return word.istitle() and word.lower() in self._openers

    def item_mark(
        self, line: str, start: int = 0, end: int = sys.maxsize, partial: bool = False
    ) -> regex.Match[str] | None:
        """The mark of an item in a law or a list, and the character after it."""
        # Most lines open with an ordinary word, and then the pattern need not be compiled or run.
        word = _CAPITALIZED.match(line, start)
        if word and not any(item.startswith(word[0].lower()) for item in self._items):
            return None
        return self._item_mark.match(line, start, end, partial=partial)

    @cached_property
    def _item_mark(self) -> regex.Pattern[str]:
        return regex.compile(
            rf"""(?x) (?: (?P<law> (?i:{self._any("items")}) \s* (?:\d\S*|(?i:{self._any("numbers")})\S*) )
                          (?:\s+[-–—])? \s+ [^\s\p{{Ll}}]
              | (?P<first> \(?[aiAI1]\) | [I1]\s?[-–—] | I\. ) \s+ \S
              | (?: \(?(?:[a-zA-Z]|[ivxl]{{2,7}}|[IVXL]{{2,8}})\) | \(\d\d?\) | [IVXL]{{2,8}}\. ) \s+ \S
              | (?: [IVXL]{{1,8}}(?:-[A-Z])? | \d{{1,3}} ) \s?[-–—] \s+ \p{{L}}
              | \d\d?(?:\.\d\d?)+ \.? \s+ \p{{Lu}} )"""
        )

    @cached_property
    def item_end(self) -> re.Pattern[str]:
        """How the line above an item ends."""
        return re.compile(rf"(?:[.:;!?…)][\"”»*_]*|; (?:{self._any('last items')}),?)$")

    @cached_property
    def hyphens(self) -> Hyphens:
        return Hyphens(self._rulebook, self._file.table("pronouns"), self._connectives)

    @cached_property
    def _numbered(self) -> regex.Pattern[str]:
        word = "|".join(map(re.escape, self._levels))
        spelt = f"(?i:{self._any('numbers')})"
        return regex.compile(
            rf"""(?x) (?: (?=\p{{Lu}}) (?P<word>(?i:{word})) \s+
                        (?: \d+ (?:\.?[ºª°])? (?:-[A-Z])? | {ROMAN} | {spelt} (?:\s(?:\w\s)?{spelt})? )
                    | {ROMAN} | \d{{1,3}} (?=\.?$) )
                (?= \.?$ | \s*[-–—.:](?!\s*\p{{Ll}}) | \s+[\p{{Lu}}(“"«] )"""
        )

    @cached_property
    def _openers(self) -> frozenset[str]:
        return frozenset(self._rulebook.read("text/sentences.txt").words("openers"))

    def _any(self, section: str) -> str:
        return "|".join(map(re.escape, sorted(self._file.words(section), key=len, reverse=True)))


def _bare(line: str) -> str:
    return unicodedata.normalize("NFC", line.strip(_EMPHASIS))
