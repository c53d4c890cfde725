"""The list of abbreviations, which both the sentence splitter and the normalizer consult."""

from functools import lru_cache
from typing import NamedTuple

import regex

from toada.rulebook import Line, Rulebook

# Each section says where its entries are read. Where two fit, the earlier wins.
PLACES = ("before-number", "titles", "before-name", "after-number", "calendar", "leading", "anywhere", "chat")

_FILE = "normalize/abbreviations.txt"
_HEAD = regex.compile(r"[^\P{L}ºª]+")


class Abbreviation(NamedTuple):
    written: str
    spoken: str
    place: str
    line: Line

    @property
    def fits_bare(self) -> bool:
        """Whether its first word is all letters, with no dot or sign."""
        return self.written.partition(" ")[0].lower() == head_of(self.written)


def head_of(written: str) -> str:
    """The letters that an abbreviation opens with, in lower case."""
    found = _HEAD.match(written)
    return found[0].lower() if found else ""


@lru_cache(maxsize=1)  # The splitter asks, and then the normalizer.
def read_abbreviations(rulebook: Rulebook) -> list[Abbreviation]:
    """They come in the order in which they are tried: the longest first, then the user's before ours."""
    rules = rulebook.read(_FILE, PLACES)
    found = []
    for place in PLACES:
        for written, (spoken, line) in rules.table(place).items():
            if not written[:1].isalpha():
                raise line.error(f"{written!r} is no abbreviation: it must start with a letter")
            found.append(Abbreviation(written, spoken, place, line))
    files = [str(path) for path in rulebook.paths(_FILE)]
    return sorted(found, key=lambda each: (-len(each.written.rstrip(".")), -files.index(each.line.file)))
