"""One stretch of speech between two silences, which one label file describes."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from toada.formats.labels.conventions import Convention
from toada.utterance import Utterance, Word


class Recording:
    """A word with no phones is not counted."""

    def __init__(self, sentences: Sequence[Utterance], convention: Convention) -> None:
        self._convention = convention
        self.words = words = list[Word]()
        self.silences = silences = [0]
        """How many words come before each, those at the two edges included."""
        self.phrases: dict[int, tuple[str, int]] = {}
        """By the number of words up to its end: each one's tone, and whether it is in a question."""
        for sentence in sentences:
            is_question = int(sentence.kind in ("yes-no", "wh-question"))
            for phrase in sentence.phrases:
                words += [word for word in phrase.words if word.ipa]
                if phrase.pause_ms and len(words) > silences[-1]:
                    silences.append(len(words))
                if words and (convention.divides_sentences or phrase is sentence.phrases[-1]):
                    self.phrases[len(words)] = phrase.tone, is_question
        if len(words) > silences[-1]:
            silences.append(len(words))
        self.stretches = [convention.syllables(words[first:last]) for first, last in pairwise(silences)]
        """The syllables between each two silences."""

    def names(self) -> list[str]:
        """The name of each phone and silence, in order."""
        names = [self._convention.silence]
        for stretch in self.stretches:
            for syllable in stretch:
                names += syllable.names
            names.append(self._convention.pause)
        names[-1] = self._convention.silence
        return names

    def edges_ms(self, origin: int = 0) -> list[int]:
        """Where each phone or silence ends, but for the last silence."""
        edges: list[int] = []
        for first, last in pairwise(self.silences):
            durations = [self.words[first].start_ms - origin]
            for word in self.words[first:last]:
                durations += word.durations_ms
            edges += accumulate(durations)
        return edges
