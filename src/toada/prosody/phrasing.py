"""Divides a sentence into phrases: at punctuation, at asked pauses, and inside long stretches."""

import math
from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import cast

from toada.grammar.tagger import Tagger
from toada.prosody.junctures import Junctures
from toada.prosody.required import required
from toada.prosody.sentence_kinds import SentenceKinds
from toada.prosody.word_tags import WordTags
from toada.rulebook import Entry, Rulebook
from toada.support.memo import Memo
from toada.utterance import Boundary, Phrase, Step, Utterance, Word

_FILE = "prosody/phrasing.txt"
_SECTIONS = ("punctuation", "syllables", "word classes", "break before", "leaning", "personal infinitives")
_INNER = ("minor", "comma", "clause")

# As shares of the rules' longest stretch: up to the first none is divided, and past the second all are.
_NEVER, _ALWAYS = 0.7, 1.2
# The strength that divides the shortest of those. Longer ones need less and less.
_STRONGEST_NEEDED = 22
# A break loses points for each syllable that it leaves a phrase short of this, or off an even division.
_SHORT_PHRASE, _COST_OF_SHORT, _COST_OF_UNEVEN = 7, 2.5, 0.3


class Phraser:
    def __init__(self, rulebook: Rulebook, tagger: Tagger) -> None:
        file = rulebook.read(_FILE, _SECTIONS)
        self.tags = WordTags(file, tagger)
        self._kinds = SentenceKinds(rulebook)
        self.junctures = Junctures(rulebook, file)
        self._marks = file.table("punctuation")
        self._strongest = Memo(self._strongest_mark)
        for mark, (boundary, line) in self._marks.items():
            if len(mark) != 1 or boundary not in _INNER:
                raise line.error(f"expected one character, then one of {', '.join(_INNER)}")
        value, self._longest_line = required(file, "syllables", ("longest",), _FILE)["longest"]
        self._longest = self._longest_line.to_number(value, 4, 200)

    def phrase(self, utterance: Utterance) -> None:
        utterance.kind = self._kinds.of(utterance.words, utterance.words[-1].after if utterance.words else "")
        utterance.phrases = []
        for words, boundary in self.stretches(utterance):
            start = 0
            for cut in self._minor_breaks(words):
                if (trace := words[cut - 1].trace) is not None:
                    trace.append(Step("phrasing", "long stretch", "minor break", self._longest_line))
                utterance.phrases.append(Phrase(words[start:cut], "minor"))
                start = cut
            utterance.phrases.append(Phrase(words[start:], boundary))

    def stretches(self, utterance: Utterance) -> Iterator[tuple[list[Word], Boundary]]:
        """The words between each two breaks that the text asks for, with the break after them."""
        words, start = utterance.words, 0
        for end, (word, following) in enumerate(pairwise(words), 1):
            if (word.after or following.before or word.pause_ms) and word.pause_ms != 0:
                mark = self._strongest[word.after + following.before]
                if mark and word.trace is not None:
                    word.trace.append(Step("phrasing", "punctuation", f"{mark.value} break", mark.line))
                if mark or word.pause_ms:
                    cut = end - 1 if end - start > 1 and _leans_over_a_comma(word, words[end - 2]) else end
                    yield words[start:cut], cast(Boundary, mark.value) if mark else "minor"
                    start = cut
        if words:
            final: Boundary = "comma" if utterance.runs_on else "sentence"
            yield words[start:], "paragraph" if utterance.ends_paragraph else final

    def _strongest_mark(self, punctuation: str) -> Entry | None:
        marks = [self._marks[mark] for mark in punctuation if mark in self._marks]
        return max(marks, key=lambda mark: _INNER.index(mark.value), default=None)

    def _minor_breaks(self, words: list[Word]) -> list[int]:
        """Where a long stretch breaks, each place as the index of the word that follows it."""
        sounds = [word.ipa for word in words]
        if ".".join(sounds).count(".") + 1 <= _NEVER * self._longest:
            return []
        before = list(accumulate([ipa.count(".") + 1 for ipa in sounds], initial=0))
        strengths = self.junctures.strengths(words, self.tags.of_stretch(words))
        cuts, undivided = [], [(0, len(words))]
        while undivided:
            start, end = undivided.pop()
            if cut := self._best_cut(strengths, before, start, end):
                cuts.append(cut)
                undivided += [(start, cut), (cut, end)]
        return sorted(cuts)

    def _best_cut(self, strengths: list[float], before: list[int], start: int, end: int) -> int | None:
        """The strongest place, if it is strong enough. `before` counts the syllables before each word."""
        size, never, always = before[end] - before[start], _NEVER * self._longest, _ALWAYS * self._longest
        if size <= never:
            return None
        even = size / max(math.ceil(size / self._longest), 2)
        best, least = (
            None,
            _STRONGEST_NEEDED * (always - size) / (always - never) if size <= always else -math.inf,
        )
        for cut in range(start + 1, end):
            first = before[cut] - before[start]
            if best and first > 2 * always:
                break
            if strengths[cut - 1] > least:
                short = max(_SHORT_PHRASE - min(first, size - first), 0)
                score = strengths[cut - 1] - _COST_OF_SHORT * short - _COST_OF_UNEVEN * abs(first - even)
                if score > least:
                    best, least = cut, score
        return best


def _leans_over_a_comma(word: Word, previous: Word) -> bool:
    """Readers pause before the conjunction, not after it: abriu a porta | e, sem pressa, saiu."""
    is_free = word.pause_ms is None and previous.pause_ms is None
    return word.after == "," and word.word_class == "cconj" and "ˈ" not in word.ipa and is_free
