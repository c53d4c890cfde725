"""Lengths, ranges and contours that the user gave, which win over the models'."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import accumulate, pairwise

from toada.errors import warn
from toada.phones import LENGTH_MARKS, PHONE
from toada.prosody.klatt import SHORTEST_MS
from toada.utterance import Phrase, Shaping, Step, Target, Utterance, Word

LONGEST_ASKED_MS = 3000
"""For one phone. mbrola cannot hold a longer one at a high pitch."""
_NO_MARKS = str.maketrans(dict.fromkeys(LENGTH_MARKS))


def set_length_marks_aside(words: Iterable[Word]) -> None:
    """The sound rules, voices and labels must meet only phones that they know."""
    for word in words:
        if word.ipa and (plain := word.ipa.translate(_NO_MARKS)) != word.ipa:
            word.long_ipa, word.ipa = word.ipa, plain


def scale_range(words: Iterable[Word], factor: float) -> None:
    """As markup would, so that every kind of voice follows. A factor of 0 makes the pitch flat."""
    if factor != 1:
        for word in words:
            word.style = word.style._replace(range=word.style.range * factor)


def impose_durations(utterance: Utterance) -> None:
    asking = [word for word in utterance.words if word.long_ipa or word.style.shapings]
    if not asking:
        return
    for word in asking:
        if word.long_ipa:
            _lengthen(word)
    timed: set[Word] = set()
    # An inner element keeps its own duration, and the words around it take what is left of the outer's.
    for shaping, words in reversed(_shaped(asking).items()):
        if shaping.duration_ms is not None:
            start, end = (round(shaping.duration_ms * share) for share in shaping.part)
            _fill(end - start, words, _pauses_in(shaping, words, utterance), timed)
            timed.update(words)


def impose_contours(utterance: Utterance) -> None:
    asking = [word for word in utterance.words if word.style.shapings]
    for shaping, words in _shaped(asking).items():
        if shaping.contour:
            pauses = {phrase.words[-1]: phrase.pause_ms for phrase in _pauses_in(shaping, words, utterance)}
            lengths = [sum(word.durations_ms) + pauses.get(word, 0) for word in words]
            (first, last), total = shaping.part, sum(lengths)
            for word, start in zip(words, accumulate(lengths, initial=0), strict=False):
                times = accumulate(word.durations_ms, initial=start)
                edges = [first + (last - first) * time / total for time in times]
                word.targets = list(_targets(shaping, edges))


def _shaped(words: Iterable[Word]) -> dict[Shaping, list[Word]]:
    """Each element's words. An element comes before those inside it."""
    found = defaultdict(list)
    for word in words:
        for shaping in word.style.shapings if word.ipa else ():
            found[shaping].append(word)
    return found


def _pauses_in(shaping: Shaping, words: list[Word], utterance: Utterance) -> list[Phrase]:
    """The phrases whose pause is part of the element's time."""
    inner = set(words if shaping.part[1] < 1 else words[:-1])
    return [phrase for phrase in utterance.phrases if phrase.words[-1] in inner]


def _lengthen(word: Word) -> None:
    typed, said = PHONE.findall(word.long_ipa), word.shape.phones
    # Sandhi may have taken a phone from either end.
    if len(typed) > len(said) and typed[0].translate(_NO_MARKS) != said[0]:
        del typed[0]
    factors = [1 + sum(LENGTH_MARKS.get(sign, 0) for sign in phone) for phone in typed] + [1] * len(said)
    word.durations_ms = [
        min(round(ms * factor), LONGEST_ASKED_MS)
        for ms, factor in zip(word.durations_ms, factors, strict=False)
    ]
    if word.trace is not None:
        word.trace.append(Step("durations", "length mark", word.long_ipa, None))


def _fill(total_ms: int, words: list[Word], pauses: list[Phrase], timed: set[Word]) -> None:
    """Stretches or shrinks phones and pauses alike. A pause that markup asked for stays."""
    free = [word for word in words if word not in timed]
    loose = [each for each in pauses if each.words[-1].pause_ms is None and each.words[-1] not in timed]
    before = [ms for word in free for ms in word.durations_ms] + [phrase.pause_ms for phrase in loose]
    kept = _total(words, pauses) - sum(before)
    edges = [round((total_ms - kept) * edge / max(sum(before), 1)) for edge in accumulate(before, initial=0)]
    after = (min(max(end - start, SHORTEST_MS), LONGEST_ASKED_MS) for start, end in pairwise(edges))
    for word in free:
        word.durations_ms = [next(after) for _ in word.durations_ms]
    for phrase in loose:
        phrase.pause_ms = next(after)
    if abs(_total(words, pauses) - total_ms) > SHORTEST_MS:
        warn(
            f"{words[0].text!r} and what follows it take {_total(words, pauses)} ms, not the {total_ms} of "
            f"their <prosody>: a phone lasts from {SHORTEST_MS} to {LONGEST_ASKED_MS} ms"
        )


def _total(words: list[Word], pauses: list[Phrase]) -> int:
    return sum(sum(word.durations_ms) for word in words) + sum(phrase.pause_ms for phrase in pauses)


def _targets(shaping: Shaping, edges: list[float]) -> Iterator[Target]:
    """The contour's own targets inside a word, and its pitch at both ends. `edges` are its phones'."""
    yield 0, 0, _hertz_at(edges[0], shaping)
    for share, hertz in shaping.contour:
        if edges[0] < share < edges[-1]:
            index = bisect_right(edges, share) - 1
            yield index, int(100 * (share - edges[index]) / (edges[index + 1] - edges[index])), round(hertz)
    yield len(edges) - 2, 100, _hertz_at(edges[-1], shaping)


def _hertz_at(share: float, shaping: Shaping) -> int:
    """On a straight line between two targets, and level before the first and after the last."""
    for (start, low), (end, high) in pairwise(shaping.contour):
        if start <= share < end:
            return round(low + (high - low) * (share - start) / (end - start))
    return round(shaping.contour[0 if share < shaping.contour[0][0] else -1][1])
