"""What fields can hold. A group of measures gives its values for each unit."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import accumulate, pairwise
from operator import attrgetter
from typing import Any, NamedTuple

from toada.formats.labels.units import Level, Units

PHONE, SYLLABLE, WORD, PHRASE, UTTERANCE = Level
FLAG = range(2)

Values = tuple[str | int | None, ...]
"""One for each measure of a group. None is the distance to what the phrase does not have."""


class Measure(NamedTuple):
    name: str
    asked: range | None = None
    """For a number, the values that a decision tree can ask about. Labels may hold larger ones."""
    is_distance: bool = False


class Group(NamedTuple):
    level: Level
    measures: list[Measure]
    of: Callable[[Units], Iterable[Any]]
    """Each unit's values; or, with `spread`, all that decides those of each run of units."""
    spread: Callable[[Any], Iterable[Values]] | None = None


def _upto(most: int) -> range:
    return range(1, most + 1)


def _columns(*names: str) -> Callable[[Units], Iterable[Values]]:
    return lambda units: zip(*[getattr(units, name) for name in names], strict=True)


def _places(level: Level, name: str, sizes: str, most: int) -> Group:
    """A unit's place in a larger one, from its start and from its end."""
    measures = [Measure(f"{name}_Fw", _upto(most)), Measure(f"{name}_Bw", _upto(most))]
    return Group(level, measures, attrgetter(sizes), lambda size: [(at + 1, size - at) for at in range(size)])


def _counts(level: Level, name: str, flags: str, most: int) -> Group:
    """How many flagged units the phrase has before this one, and after it."""
    measures = [Measure(f"Num_{name}_{side}", range(most + 1)) for side in ("Before", "After")]
    return Group(level, measures, partial(_by_phrase, level, flags), partial(_both_ways, _flags_before))


def _distances(level: Level, name: str, flags: str, farthest: int) -> Group:
    """How far back, and how far ahead, the phrase's nearest flagged unit is."""
    measures = [Measure(f"Dist_{side}_{name}", _upto(farthest), is_distance=True) for side in ("from", "to")]
    return Group(level, measures, partial(_by_phrase, level, flags), partial(_both_ways, _since_a_flag))


def _by_phrase(level: Level, name: str, units: Units) -> list[bytes]:
    flags = bytes(getattr(units, name))
    return [flags[first:end] for first, end in pairwise(units.phrase_edges[level])]


def _both_ways(measure: Callable[[bytes], Sequence[int | None]], flags: bytes) -> Iterable[Values]:
    return zip(measure(flags), reversed(measure(flags[::-1])), strict=True)


def _flags_before(flags: bytes) -> list[int]:
    return list(accumulate(flags[:-1], initial=0))


def _since_a_flag(flags: bytes) -> list[int | None]:
    distances: list[int | None] = []
    distance = None
    for flag in flags:
        distances.append(distance)
        distance = 1 if flag else distance and distance + 1
    return distances


def _stressed_inside_words(units: Units) -> Iterable[Values]:
    """The stress of a word's first syllable is hidden from the word before it."""
    firsts = set(accumulate(units.word_sizes, initial=0))
    stresses = [0 if at in firsts else stress for at, stress in enumerate(units.stresses)]
    return zip(stresses, units.syllable_sizes, strict=True)


NAME, VOWEL, CLASS, TONE = map(Measure, ("Name", "Vowel", "Class", "Tone"))
_STRESS, _SIZE = Measure("Stress", FLAG), Measure("Num_Phones", _upto(6))

PHONE_NAME = Group(PHONE, [NAME], lambda _: ())
"""A recording gives these itself, since its silences have names too."""
PHONE_IN_SYLLABLE = _places(PHONE, "Pos_in_Syl", "syllable_sizes", 6)

STRESS_ACCENT_SIZE = Group(
    SYLLABLE, [_STRESS, Measure("Accent", FLAG), _SIZE], _columns("stresses", "accents", "syllable_sizes")
)
STRESS_SIZE = Group(SYLLABLE, [_STRESS, _SIZE], _columns("stresses", "syllable_sizes"))
INNER_STRESS_SIZE = Group(SYLLABLE, [Measure("Stress_in_Same_Word", FLAG), _SIZE], _stressed_inside_words)
SYLLABLE_VOWEL = Group(SYLLABLE, [VOWEL], _columns("vowels"))
SYLLABLE_IN_WORD = _places(SYLLABLE, "Pos_in_Word", "word_sizes", 8)
SYLLABLE_IN_PHRASE = _places(SYLLABLE, "Pos_in_Phrase", "phrase_syllables", 30)
STRESS_COUNTS = _counts(SYLLABLE, "Stressed", "stresses", 12)
STRESS_DISTANCES = _distances(SYLLABLE, "Stressed", "stresses", 8)
ACCENT_COUNTS = _counts(SYLLABLE, "Accented", "accents", 8)
ACCENT_DISTANCES = _distances(SYLLABLE, "Accented", "accents", 12)

CLASS_SIZE = Group(WORD, [CLASS, Measure("Num_Syls", _upto(8))], _columns("classes", "word_sizes"))
WORD_IN_PHRASE = _places(WORD, "Pos_in_Phrase", "phrase_words", 15)
WORD_AMONG_CONTENT = _places(WORD, "Pos_among_Content", "phrase_words", 15)
"""Only for a format in which every word is a content word."""
CONTENT_COUNTS = _counts(WORD, "Content", "contents", 10)
CONTENT_DISTANCES = _distances(WORD, "Content", "contents", 5)

PHRASE_SIZE = Group(
    PHRASE,
    [Measure("Num_Syls", _upto(30)), Measure("Num_Words", _upto(15))],
    _columns("phrase_syllables", "phrase_words"),
)
PHRASE_IN_UTTERANCE = _places(PHRASE, "Pos_in_Utt", "utterance_phrases", 8)
END_TONE = Group(PHRASE, [TONE], _columns("tones"))
QUESTION = Group(PHRASE, [Measure("Question", FLAG)], _columns("questions"))

TOTALS = Group(
    UTTERANCE,
    [Measure("Num_Syls", range(61)), Measure("Num_Words", range(31)), Measure("Num_Phrases", range(9))],
    _columns("utterance_syllables", "utterance_words", "utterance_phrases"),
)
