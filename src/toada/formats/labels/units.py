"""The syllables, words and phrases that labels count, as columns with a value for each."""

from bisect import bisect_right
from collections.abc import Sequence
from enum import IntEnum
from itertools import accumulate, chain, pairwise

from toada.formats.labels.conventions import Convention
from toada.formats.labels.recording import Recording


class Level(IntEnum):
    PHONE = 0
    SYLLABLE = 1
    WORD = 2
    PHRASE = 3
    UTTERANCE = 4


class Units:
    """Those of several recordings, end to end."""

    def __init__(self, recordings: Sequence[Recording], convention: Convention) -> None:
        words = list(chain.from_iterable(each.words for each in recordings))
        syllables = list(chain.from_iterable(stretch for each in recordings for stretch in each.stretches))
        phrases = [phrase for each in recordings for phrase in each.phrases.values()]
        columns = zip(*syllables, strict=True) if words else [()] * 5
        _, self.syllable_sizes, self.vowels, self.stresses, self.accents = columns
        self.word_sizes = [word.ipa.count(".") + 1 for word in words]
        self.classes = [word.word_class if convention.classifies_words else "content" for word in words]
        self.contents = [name == "content" for name in self.classes]
        self.tones, self.questions = zip(*phrases, strict=True) if words else [(), ()]

        # Places are counted in words first, and then in the units of each level.
        edges = list(accumulate([len(each.words) for each in recordings], initial=0))
        starts = list(zip(edges, recordings, strict=False))
        silences = [start + at for start, each in starts for at in each.silences]
        phrase_edges = [0, *(start + end for start, each in starts for end in each.phrases)]
        syllables_before = list(accumulate(self.word_sizes, initial=0))

        def at_each_level(places: list[int]) -> dict[Level, list[int]]:
            return {
                Level.SYLLABLE: [syllables_before[at] for at in places],
                Level.WORD: places,
                Level.PHRASE: [bisect_right(phrase_edges, at) - 1 for at in places],
            }

        self.edges = at_each_level(edges)
        """How many units come before each recording, and in all."""
        self.phrase_edges = at_each_level(phrase_edges)
        self.silences = at_each_level(silences)
        """How many units come before each silence."""

        self.phrase_syllables = _sizes(self.phrase_edges[Level.SYLLABLE])
        self.phrase_words = _sizes(phrase_edges)
        self.utterance_syllables = _sizes(self.edges[Level.SYLLABLE])
        self.utterance_words = _sizes(edges)
        self.utterance_phrases = _sizes(self.edges[Level.PHRASE])
        self.utterance_silences = [len(each.silences) for each in recordings]


def _sizes(edges: list[int]) -> list[int]:
    return [end - start for start, end in pairwise(edges)]
