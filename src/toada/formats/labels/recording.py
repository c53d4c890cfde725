"""One stretch of speech between two silences, as the units that its labels count."""

from bisect import bisect_right
from collections.abc import Sequence
from enum import IntEnum
from itertools import accumulate, chain, pairwise

from toada.formats.labels.conventions import Convention
from toada.utterance import Utterance, Word


class Level(IntEnum):
    PHONE = 0
    SYLLABLE = 1
    WORD = 2
    PHRASE = 3
    UTTERANCE = 4


class Recording:
    """Its attributes are columns, with a value for each unit. A word with no phones is not counted."""

    def __init__(self, sentences: Sequence[Utterance], convention: Convention) -> None:
        self.convention = convention
        self.words = words = list[Word]()
        # Both are counted in words: where the pauses are, and where each phrase ends.
        pauses = [0]
        ends: dict[int, tuple[str, int]] = {}
        for sentence in sentences:
            is_question = int(sentence.kind in ("yes-no", "wh-question"))
            for phrase in sentence.phrases:
                words += [word for word in phrase.words if word.ipa]
                if phrase.pause_ms and len(words) > pauses[-1]:
                    pauses.append(len(words))
                if words and (convention.divides_sentences or phrase is sentence.phrases[-1]):
                    ends[len(words)] = phrase.tone, is_question
        if len(words) > pauses[-1]:
            pauses.append(len(words))

        columns = zip(*convention.syllables(words), strict=True) if words else [()] * 5
        self._names, self.syllable_sizes, self.vowels, self.stresses, self.accents = columns
        self.word_sizes = [word.ipa.count(".") + 1 for word in words]
        self.classes = [word.word_class if convention.classifies_words else "content" for word in words]
        self.contents = tuple([name == "content" for name in self.classes])
        self.tones, self.questions = zip(*ends.values(), strict=True) if ends else [(), ()]

        syllables_before = list(accumulate(self.word_sizes, initial=0))
        in_words = [0, *ends]
        in_syllables = [syllables_before[word] for word in in_words]
        self.phrase_edges = {Level.WORD: in_words, Level.SYLLABLE: in_syllables}
        self.phrase_words = [end - first for first, end in pairwise(in_words)]
        self.phrase_syllables = [end - first for first, end in pairwise(in_syllables)]
        self.before_silences = {
            Level.SYLLABLE: [syllables_before[word] for word in pauses],
            Level.WORD: pauses,
            Level.PHRASE: [bisect_right(in_words, word) - 1 for word in pauses],
            Level.UTTERANCE: [0] * len(pauses),
        }
        """How many whole units come before each silence, those at the two edges included."""

    def names(self) -> list[str]:
        """The name of each phone and silence, in order."""
        names = [self.convention.silence]
        for first, last in pairwise(self.before_silences[Level.SYLLABLE]):
            names += chain.from_iterable(self._names[first:last])
            names.append(self.convention.pause)
        names[-1] = self.convention.silence
        return names

    def edges_ms(self, origin: int = 0) -> list[int]:
        """Where each phone or silence ends, but for the last silence."""
        edges: list[int] = []
        for first, last in pairwise(self.before_silences[Level.WORD]):
            durations = [self.words[first].start_ms - origin]
            for word in self.words[first:last]:
                durations += word.durations_ms
            edges += accumulate(durations)
        return edges
