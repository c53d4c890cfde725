"""The spellings that a word from before the reforms of 1911 and 1943 may have today."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, product

from toada.rulebook import Entry, Line
from toada.rulebook.patterns import NOTHING
from toada.support.lazy_patterns import lazy_re

_MOST_TRIED = 64

Candidate = tuple[str, list[Line]]
"""A spelling, and the lines of the changes that made it."""


class OldSpelling:
    def __init__(self, always: Mapping[str, Entry], sometimes: Mapping[str, Entry]) -> None:
        self._always, self._sometimes = _Changes(always), _Changes(sometimes)

    def reformed(self, word: str) -> Candidate:
        """The word after the changes that always hold."""
        places = self._always.places(word)
        return _changed(word, [(start, end, options[0], line) for start, end, options, line in places])

    def candidates(self, word: str, only_sure: bool) -> Iterator[Candidate]:
        """The reformed word, and then with each choice of the changes that only sometimes hold."""
        word, lines = self.reformed(word)
        if lines:
            yield word, lines
        if only_sure:
            return
        choices = [
            [(start, end, letters, line) for letters in (word[start:end], *options)]
            for start, end, options, line in self._sometimes.places(word)
        ]
        for chosen in islice(product(*choices), 1, _MOST_TRIED):  # The first choice changes nothing.
            candidate, more = _changed(word, chosen)
            if lines or more:
                yield candidate, lines + more


class _Changes:
    """Lines of `old = new new`. The old letters are written as stems are: -ph-, hes-, -aes."""

    def __init__(self, table: Mapping[str, Entry]) -> None:
        self._options: dict[str, tuple[list[str], Line]] = {}
        for key, (value, line) in table.items():
            old, options = key.strip("-"), ["" if each in NOTHING else each for each in value.split()]
            if not all(each.isalpha() and each.islower() for each in (old, *filter(None, options))):
                raise line.error("expected lower-case letters on both sides, as in -ph- = f or h- = ∅")
            self._options[f"#{key}#".replace("#-", "").replace("-#", "")] = options, line
        self._pattern = lazy_re("|".join(sorted(self._options, key=len, reverse=True)) or "(?!)")

    def places(self, word: str) -> list[tuple[int, int, list[str], Line]]:
        return [
            (max(found.start() - 1, 0), min(found.end() - 1, len(word)), *self._options[found[0]])
            for found in self._pattern.finditer(f"#{word}#")
        ]


def _changed(word: str, changes: Sequence[tuple[int, int, str, Line]]) -> Candidate:
    lines = []
    for start, end, letters, line in reversed(changes):
        if word[start:end] != letters:
            word = word[:start] + letters + word[end:]
            lines.append(line)
    return word, lines[::-1]
