"""Takes a batch of sentences through the stages, each in the variety that its markup asks for."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain, groupby
from typing import NamedTuple

from toada.pipeline.models import Models
from toada.pipeline.settings import Settings
from toada.pipeline.stages import FIRST, STAGES, Batch, between
from toada.text.sentence import Sentence
from toada.utterance import Utterance, Word

# These stages work on words, so the words of one sentence may go through them in different varieties.
_OF_WORDS = between(FIRST, "phones")


class Analyser(NamedTuple):
    settings: Settings
    varieties: Mapping[str, Models]
    stages: list[str]
    trace: bool = False

    def of(self, sentences: Sequence[Sentence]) -> list[Utterance]:
        utterances = self._read(self.settings.variety.name, sentences)
        for index, sentence in enumerate(sentences):
            if sentence.varieties:
                utterances[index] = self._mixed(sentence) or utterances[index]
        self.resume(utterances)
        return utterances

    def resume(self, utterances: Iterable[Utterance]) -> None:
        """Runs the stages that need a whole sentence, in the one variety that sets its prosody."""
        for variety, alike in groupby(utterances, lambda utterance: utterance.variety):
            batch = Batch(list(alike))
            for stage in self.stages:
                if stage not in _OF_WORDS:
                    STAGES[stage](self.varieties[variety], batch)

    def _read(self, variety: str, sentences: Sequence[Sentence]) -> list[Utterance]:
        batch = Batch([], sentences, self.trace)
        for stage in self.stages:
            if stage in _OF_WORDS:
                STAGES[stage](self.varieties[variety], batch)
        return batch.utterances

    def _mixed(self, sentence: Sentence) -> Utterance | None:
        """Each variety that markup names reads the whole sentence, for context, and keeps its own words.

        The variety with more words sets the prosody. None where markup names only the variety in use.
        """
        own = self.settings.variety.name
        parts = [(start, end, self.settings.variety_for(tag)) for start, end, tag in sentence.varieties]
        named = {variety for _, _, variety in parts}
        if named == {own}:
            return None
        unmarked = Sentence(sentence.text, 0, False, overrides=sentence.overrides, writing=sentence.writing)

        def variety_of(word: Word) -> str:
            return next((variety for start, end, variety in parts if start <= word.span[0] < end), own)

        kept = {
            variety: [
                word for word in self._read(variety, [unmarked])[0].words if variety_of(word) == variety
            ]
            for variety in sorted({own, *named})
        }
        words = sorted(chain.from_iterable(kept.values()), key=lambda word: word.span[0])
        for word in words:  # Sandhi and the user's IPA may bring one variety's phones into another's word.
            word.added_phones = word.added_phones.union(*(self.varieties[name].added_phones for name in kept))
        return sentence.utterance(words, max(kept, key=lambda variety: len(kept[variety])))
