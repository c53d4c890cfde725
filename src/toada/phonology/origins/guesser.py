"""Guesses a word's origin from its letters and its capital. scripts/fit/origin_model.py fits the model.

Most words are plainly Portuguese, and cost a look-up or two. A linear model of short runs of letters
weighs the rest, and two lists hold the words that it would get wrong or be asked too often.
"""

import re
from array import array
from functools import cached_property, partial
from pathlib import Path
from typing import NamedTuple
from zlib import crc32

from toada.rulebook import RULES
from toada.support.lazy_patterns import lazy_re
from toada.support.memo import Memo

ORIGIN_MODEL = RULES / "origins.model"
ORIGINS = ("portuguese", "english", "spanish", "italian", "french", "german", "latin", "other")
BUCKETS = 1 << 15
STEPS_PER_NAT = 8
"""A weight is one byte, in steps of this size."""

_DOUBT = 2 * STEPS_PER_NAT
# What Portuguese spelling does not use.
FOREIGN_LETTERS = re.compile(
    "k|w|y|h(?<=[bdgprstz]h)|h[lr]|bb|cc|dd|ff|gg|ll|mm|nn|pp|tt|zz|cz|sz|tz|eau|ée|ä|ö|ñ"
)
_BEGINNINGS = frozenset(("sc", "sf", "sl", "sm", "sn", "sp", "sq", "st", "sv", "mc", "pf", "ts"))
_ENDING = re.compile(r"(?<=.[bcdfghjnpqtv])|(?<=[bcdfghjlmprstv]s|r[lm])|(?<=ee[lr]|oo[lmr])")
_OLD_LETTERS = lazy_re(r"(?<=[aeiou])([cflmnpt])(?=\1[aeiour])|ph|th|(?<=[^aeiou])y(?=[^aeiou].)")
_TODAY = {"ph": "f", "th": "t", "y": "i"}


class Origin(NamedTuple):
    language: str
    reason: str
    """For `explain`."""
    is_name: bool = False
    rivals: tuple[str, ...] = ()
    """What else a name may be, if its neighbour is."""
    overrules: bool = False
    """Whether it wins over a listed reading."""


NATIVE = Origin("portuguese", "its spelling is Portuguese")
_OLD_SPELLING = Origin("portuguese", "it is no known loan, and may be an old spelling")


def looks_foreign(word: str) -> bool:
    return bool(_ENDING.match(word, len(word)) or FOREIGN_LETTERS.search(word) or word[:2] in _BEGINNINGS)


def without_old_letters(word: str) -> str:
    """Takes out what Portuguese itself once wrote: doubled letters, ph, th and y."""
    return _OLD_LETTERS.sub(lambda old: _TODAY.get(old[0], ""), word)


def features(word: str, is_name: bool) -> list[int]:
    """The buckets of the word's case, and of every run of two to four of its letters and edges."""
    text = f"<{word}>".encode()
    runs = [text[at : at + size] for size in (2, 3, 4) for at in range(len(text) - size + 1)]
    return [is_name, *[crc32(run) % BUCKETS for run in runs]]


class OriginGuesser:
    """The file holds four parts between empty lines: plain endings, words, names and weights."""

    def __init__(self, path: Path = ORIGIN_MODEL) -> None:
        self._path = path
        # Taking the lists apart a first letter at a time saves 4% of start-up.
        self._words = Memo(partial(self._listed, False))
        self._names = Memo(partial(self._listed, True))

    def guess(self, word: str, is_name: bool) -> Origin:
        """`word` is in lower case, and a name is any word that had a capital."""
        if known := (self._names if is_name else self._words)[word[:1]].get(word):
            return known
        if not looks_foreign(word) and (not is_name or word[-3:] in self._plain_endings):
            return NATIVE
        if not is_name and not (word.isascii() and looks_foreign(without_old_letters(word))):
            return _OLD_SPELLING
        return self._by_letters(word, is_name)

    def _by_letters(self, word: str, is_name: bool) -> Origin:
        rows = array("Q", map(self._weights.__getitem__, features(word, is_name))).tobytes()
        scores = [sum(rows[column :: len(ORIGINS)]) for column in range(len(ORIGINS))]
        if not word.isascii():
            scores[ORIGINS.index("english")] = 0
        best = max(scores)
        language = ORIGINS[scores.index(best)]
        close = [name for name, score in zip(ORIGINS, scores, strict=True) if best - score < _DOUBT]
        rivals = tuple(name for name in close if name not in (language, "portuguese")) if is_name else ()
        return Origin(language, "by its letters", is_name, rivals)

    @cached_property
    def _parts(self) -> list[bytes]:
        return self._path.read_bytes().split(b"\n\n", 3)

    @cached_property
    def _weights(self) -> memoryview:
        """A bucket's eight weights, one for each origin, are fetched as one number."""
        return memoryview(self._parts[3]).cast("Q")

    @cached_property
    def _plain_endings(self) -> frozenset[str]:
        return frozenset(self._parts[0].decode().split())

    @cached_property
    def _lists(self) -> list[list[list[str]]]:
        return [[line.split(":") for line in part.decode().splitlines()] for part in self._parts[1:3]]

    def _listed(self, is_name: bool, initial: str) -> dict[str, Origin]:
        """Each line holds an origin and its rivals, a colon, and their words in order."""
        origins: dict[str, Origin] = {}
        for head, words in self._lists[is_name]:
            if (first := words.find(f" {initial}")) >= 0:
                last = words.rfind(f" {initial}")
                listed = [*words[first:last].split(), words[last + 1 :].partition(" ")[0]]
                language, *rivals = head.split()
                origins |= dict.fromkeys(listed, Origin(language, "a known word", is_name, tuple(rivals)))
        return origins


GUESSER = OriginGuesser()
