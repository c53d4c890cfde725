"""Reads homographs.txt: the cues that call for each reading of a word such as sede."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from toada.rulebook import Line
from toada.support.lazy_patterns import lazy_re

_PLACE = "_"
_NO_VOWEL_MARKS = str.maketrans("éêóô", "eeoo")
_CHOICE = lazy_re(r"\{[^{}]*\}|\S+")
_INNER_STAR = re.compile(r"\*(?<=[^\s{|]\*)[^\s}|]")
_UNPAIRED_BRACE = re.compile(r"\{(?![^{}]*\})|(?:^|\})[^{]*\}")


class _AnyOf:
    """Some words, of which `beb*` is a stem and `*ado` an ending."""

    def __init__(self, text: str) -> None:
        patterns = re.findall(r"[^\s{}|]+", text)
        self._words = frozenset(patterns)
        self._stems = tuple(pattern[:-1] for pattern in patterns if pattern.endswith("*"))
        self._endings = tuple(pattern[1:] for pattern in patterns if pattern.startswith("*"))

    def fits(self, word: str) -> bool:
        return word in self._words or word.startswith(self._stems) or word.endswith(self._endings)


class SenseCue:
    """A set phrase, or the words of a topic. `before` and `after` list a word's neighbours, nearest first."""

    def __init__(self, reading: str, text: str, line: Line) -> None:
        self.reading, self.text, self.line = reading, text, line
        self.is_phrase = _PLACE in text

    def phrase_length(self, before: list[str], after: list[str]) -> int:
        """How many words the set phrase has, or 0 unless this cue is a phrase that fits."""
        if not self.is_phrase:
            return 0
        left, right = self._sides
        return len(left) + 1 + len(right) if _opens(before, left) and _opens(after, right) else 0

    def topic_score(self, before: list[str], after: list[str]) -> float:
        """A word counts for more the nearer it stands."""
        if self.is_phrase:
            return 0
        fits = self._topic.fits
        return sum(1 + 1 / far for side in (before, after) for far, word in enumerate(side, 1) if fits(word))

    @cached_property
    def _sides(self) -> tuple[list[_AnyOf], list[_AnyOf]]:
        left, right = (list(map(_AnyOf, _CHOICE.findall(side))) for side in self.text.split(_PLACE))
        return left[::-1], right

    @cached_property
    def _topic(self) -> _AnyOf:
        return _AnyOf(self.text)


def _opens(side: list[str], choices: Sequence[_AnyOf]) -> bool:
    return len(choices) <= len(side) and all(map(_AnyOf.fits, choices, side))


def read_senses(lines: Iterable[Line]) -> dict[str, list[SenseCue]]:
    """Each homograph's cues, in the file's order."""
    senses: dict[str, list[SenseCue]] = {}
    for readings, text, line in _cues(lines):
        if text.count(_PLACE) > 1 or _INNER_STAR.search(text):
            raise line.error("a phrase takes one _, and a * goes at the start or the end of a word")
        if _UNPAIRED_BRACE.search(text):
            raise line.error("a { or a } has no partner: write a choice as {com sem}")
        for spelling, reading in readings:
            senses.setdefault(spelling, []).append(SenseCue(reading, text, line))
    return senses


def _cues(lines: Iterable[Line]) -> Iterator[tuple[list[tuple[str, str]], str, Line]]:
    readings, heading = [], None
    for line in lines:
        key, value = (side.lower() for side in line.pair())
        if key == "reading":
            readings, heading = _readings(value, line), line
        elif key not in ("phrase", "near"):  # The short form, `sêde = cue, cue`.
            yield from ((_readings(key, line), cue, line) for cue in value.split(","))
        elif heading is None or heading.file != line.file:
            raise line.error("this cue belongs to no reading: put a line such as 'reading = sêde' above it")
        elif (key == "phrase") != (_PLACE in value):
            raise line.error("a phrase needs one _ to show the word's place, and near takes none")
        else:
            yield readings, value, line


def _readings(text: str, line: Line) -> list[tuple[str, str]]:
    """Each reading after its usual spelling, which lacks the accent on e or o."""
    pairs = [(reading.translate(_NO_VOWEL_MARKS), reading) for reading in text.split()]
    for spelling, reading in pairs:
        if spelling == reading or not spelling.isalpha():
            raise line.error(f"write {reading!r} with the accent that gives its vowel, as in sêde or séde")
    return pairs
