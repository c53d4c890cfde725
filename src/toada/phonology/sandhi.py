"""Sound changes between neighbouring words."""

from collections.abc import Sequence
from functools import partial
from sys import intern
from typing import NamedTuple

from toada.phones import PHONE
from toada.phonology.sound_rules import MARKS, SoundRules, mark_of
from toada.rulebook.patterns import EDGE
from toada.rulebook.rewriting import Fired
from toada.support.memo import Memo
from toada.utterance import Step, Word

_MOST_REMEMBERED, _MOST_SYLLABLES = 1 << 16, 1 << 12

_Edge = str
"""What the rules see of a word, as symbols with spaces between them. It opens with a syllable's mark."""


class _Change(NamedTuple):
    """What the first word loses from its end and gains there, and the same for the second's start."""

    old_end: str
    new_end: str
    old_start: str
    new_start: str


class Sandhi:
    """Works once for each pair of edges, of which a text has few."""

    def __init__(self, rules: SoundRules) -> None:
        (self._rules,) = rules.read("sandhi.txt", "sandhi")
        rules.require_sounds(self._rules.rules)
        rules.require_phones(self._rules.rules)
        self._vowels = rules.vowels
        self._edges = Memo(self._edges_of, _MOST_REMEMBERED)
        self._starts, self._ends = Memo(self._start, _MOST_SYLLABLES), Memo(self._end, _MOST_SYLLABLES)
        self._changes: Memo[_Edge, Memo[_Edge, _Change | None]] = Memo(
            lambda end: Memo(partial(self._change, end))
        )

    def join(self, words: Sequence[Word]) -> None:
        edges, changes = self._edges, self._changes
        first, end = None, ""
        for second in words:
            start, following = edges[second.ipa]
            if first and (change := changes[end][start]):
                old_end, new_end, old_start, new_start = change
                if old_end != new_end:
                    first.ipa = (first.ipa.removesuffix(old_end) + new_end).rstrip(".ˈˌ")
                if old_start != new_start:
                    second.ipa = (new_start + second.ipa.removeprefix(old_start)).rstrip(".ˈˌ")
                    _, following = edges[second.ipa]
                if (trace := (first if old_end != new_end else second).trace) is not None:
                    fired: Fired = []
                    self._change(end, start, fired)
                    result = f"{first.ipa} {second.ipa}".strip()
                    trace += [Step("sandhi", rule.name, result, rule.line) for rule, _ in fired]
            first, end = second, following

    def _edges_of(self, ipa: str) -> tuple[_Edge, _Edge]:
        opening, dot, _ = ipa.partition(".")
        return self._starts[opening + dot], self._ends[ipa.rpartition(".")[2]]

    def _start(self, syllable: str) -> _Edge:
        """The first consonant; or, if a vowel opens the word, its whole syllable and the dot after it."""
        phones = PHONE.findall(syllable)
        if phones and phones[0] in self._vowels:
            return _edge(syllable, [*phones, "."] if syllable.endswith(".") else phones)
        return _edge(syllable, phones[:1])

    def _end(self, syllable: str) -> _Edge:
        """The last syllable's phones, from its vowel on."""
        phones = PHONE.findall(syllable)
        vowel = next((index for index, phone in enumerate(phones) if phone in self._vowels), 0)
        return _edge(syllable, phones[vowel:])

    def _change(self, end: _Edge, start: _Edge, fired: Fired | None = None) -> _Change | None:
        if not end or not start:
            return None
        old_end, old_start = end.split(), start.split()
        symbols = [*old_end, EDGE, *old_start]
        result = self._rules.apply(symbols, fired)
        if result == symbols:
            return None
        boundary = result.index(EDGE)
        # Syllables and stress stay as they are, but for a syllable that loses all its phones.
        new_end, phones = _phones(result[:boundary]), _phones(result[boundary + 1 :])
        mark, dot = old_start[0].strip("."), "." * start.endswith(" .")
        new_start = "" if dot and not phones else mark + phones + dot
        return _Change(_phones(old_end), new_end, mark + _phones(old_start) + dot, new_start)


def _phones(symbols: list[str]) -> str:
    return "".join([symbol for symbol in symbols if symbol not in MARKS and symbol != EDGE])


def _edge(syllable: str, symbols: list[str]) -> _Edge:
    return intern(" ".join([mark_of(syllable), *symbols])) if symbols else ""
