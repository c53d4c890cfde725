"""Gives every phone and pause its length."""

import os
from collections.abc import Iterator
from itertools import groupby, pairwise

from toada.prosody.block_pauses import BlockPauses
from toada.prosody.klatt import Klatt
from toada.prosody.matching import Matcher
from toada.prosody.profile import load_profile
from toada.prosody.tempo import AUDIBLE_MS, hurried, slowed
from toada.rulebook import Rulebook
from toada.support.memo import Memo
from toada.utterance import PLAIN, PROSE, Phrase, Step, Utterance, Word

# The caller's rate times the voice's and the markup's is held within these.
_SLOWEST, _FASTEST = 0.2, 8.0


class Durations:
    def __init__(self, rulebook: Rulebook, profile: str | os.PathLike[str] | None, rate: float) -> None:
        rules = load_profile(rulebook, profile)
        self._rate = rate
        self._pauses = {pause.name: pause for pause in rules.pauses}
        self._block_pauses = BlockPauses(rulebook, self._pace(1))
        self.lead_ms = round(self._pauses["lead"].numbers[0] / self._pace(1))
        """The silence before a text."""
        self._matcher = Matcher(rules.conditions())
        self._klatt = Klatt(rules)
        self._minima = Memo(self._minimum, 1 << 16)

    def assign(self, utterance: Utterance) -> None:
        rules, edges = self._matcher.match(utterance)
        durations = list(map(self._klatt.__getitem__, rules))
        for start, end, rate in self._paced(utterance, edges):
            if rate < 1:
                durations[start:end] = slowed(durations[start:end], rate)
            else:
                minima = [self._minima[each] for each in rules[start:end]]
                durations[start:end] = hurried(durations[start:end], minima, rate)
        for word, (start, end) in zip(utterance.words, pairwise(edges), strict=True):
            word.durations_ms = durations[start:end]
            if word.trace is not None:
                word.trace += self._steps(word, rules[start:end])
        for phrase in utterance.phrases:
            self._pause(phrase)
        if utterance.block is not PROSE:
            self._block_pauses.add(utterance)

    def _paced(self, utterance: Utterance, edges: list[int]) -> Iterator[tuple[int, int, float]]:
        """Each run of phones within a phrase that shares a rate other than 1."""
        if self._rate == 1 and all(word.style is PLAIN for word in utterance.words):
            return
        words = end = 0
        for phrase in utterance.phrases:
            for asked, run in groupby([word.style.rate for word in phrase.words]):
                words += len(list(run))
                start, end = end, edges[words]
                if start < end and (rate := self._pace(asked)) != 1:
                    yield start, end, rate

    def _pace(self, asked: float) -> float:
        return min(max(self._rate * asked, _SLOWEST), _FASTEST)

    def _minimum(self, rules: int) -> float:
        return min(max(self._klatt.phone(rules).numbers[1], AUDIBLE_MS), self._klatt[rules])

    def _pause(self, phrase: Phrase) -> None:
        last = phrase.words[-1]
        if last.pause_ms is not None:
            phrase.pause_ms = last.pause_ms
            return
        pause = self._pauses[phrase.boundary]
        phrase.pause_ms = round(pause.numbers[0] / self._pace(last.style.rate))
        if last.trace is not None:
            last.trace.append(Step("durations", f"{pause.name} pause", f"{phrase.pause_ms} ms", pause.line))

    def _steps(self, word: Word, sets: list[int]) -> list[Step]:
        """One step for each factor, naming its phones, then one for each phone's result before any rate."""
        klatt = self._klatt
        matched = list(zip(word.shape.phones, sets, strict=True))
        steps = []
        for rule in dict.fromkeys(rule for _, rules in matched for rule in klatt.factors(rules)):
            phones = " ".join(phone for phone, rules in matched if rule in klatt.factors(rules))
            steps.append(Step("durations", rule.name, f"{phones} × {rule.numbers[0]:g}", rule.line))
        for phone, rules in matched:
            if (limit := klatt.limit(rules)) and klatt.k(rules) != klatt.product(rules):
                steps.append(
                    Step("durations", limit.name, f"{phone} held at × {klatt.k(rules):g}", limit.line)
                )
            row = klatt.phone(rules)
            result = f"{row.numbers[0]:g} → {klatt[rules]} ms"
            steps.append(Step("durations", f"inherent duration of {phone}", result, row.line))
        return steps
