"""Takes texts through the stages, lazily and in batches, and lays their utterances on a clock."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, partial
from itertools import chain, islice
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar
from weakref import WeakValueDictionary

from toada.errors import ToadaError, errors_at
from toada.lexicon import Lexicon
from toada.pipeline.analysis import Analyser
from toada.pipeline.models import Models
from toada.pipeline.reading import Source, line_batches
from toada.pipeline.settings import Settings
from toada.pipeline.sharing import shared_out
from toada.pipeline.stages import FIRST, LAST, between
from toada.prosody.dubbing import dubbed
from toada.rulebook import Rulebook
from toada.support.batching import MOST_CHARACTERS, batches
from toada.support.memo import Memo
from toada.text.sentence import Sentence
from toada.utterance import Utterance

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from toada.pipeline.narration.casting import Casting

Utterances = Iterable[Utterance]
Piece = TypeVar("Piece")

# A line of more characters than this is too long to hold analysed.
_LONG_LINE = 20_000
# Workers get less at a time, so that even a chapter is shared, and its audio waits for little.
_SHARED_BATCH = 15_000

# A pipeline that is sent to a worker with every task is built there only once.
_IN_THIS_PROCESS: WeakValueDictionary[bytes, Pipeline] = WeakValueDictionary()
_LAST_RECEIVED: deque[Pipeline] = deque(maxlen=4)


class Writers(NamedTuple, Generic[Piece]):
    one: Callable[[Utterances], Iterable[Piece]]
    many: Callable[[Iterable[Utterances]], Iterable[Iterable[Piece]]] | None = None


class Pipeline:
    def __init__(self, settings: Settings, executor: Executor | None = None, key: bytes = b"") -> None:
        self.settings, self.executor = settings, executor
        rulebook = Rulebook(settings.variety.name, *settings.overlays)
        lexicon = Lexicon(settings.lexicons, rulebook)
        self.varieties: Memo[str, Models] = Memo(
            lambda variety: Models(Rulebook(variety, *settings.overlays), settings, lexicon)
        )
        self.models = self.varieties[rulebook.variety] = Models(rulebook, settings, lexicon)
        # A fault in the user's files shows now, and not halfway through a book.
        if settings.overlays:
            for variety in settings.varieties_to_check:
                self.varieties[variety].build_all()
        elif settings.durations is not None:
            self.models.build_all()
        self._key = key or os.urandom(16)
        _IN_THIS_PROCESS[self._key] = self

    @cached_property
    def casting(self) -> Casting:
        from toada.pipeline.narration.casting import Casting  # Only audio needs numpy.

        return Casting(self.settings)

    def run(self, sources: Sequence[Source], last: str = LAST, trace: bool = False) -> Iterator[Utterance]:
        """Takes the sources, as one text, as far as the stage named `last`."""
        stages = between(FIRST, last)
        has_durations = "durations" in stages
        if self.settings.like and has_durations:
            from toada.pipeline.imitator import imitate  # Only a recording needs numpy.

            spoken = [each for each in self.run(sources, "phones", trace) if each.words]
            imitate(spoken, self.settings.like, self.settings, self.models, self.resume)
            return self._timed(spoken, has_durations)
        most = _SHARED_BATCH if self.executor else MOST_CHARACTERS
        groups = batches(self._arrivals(sources, stages), lambda sentence: len(sentence.text), most)
        analysed = shared_out(self.executor, partial(self._analysed, last, trace), groups, _length)
        timed = self._timed(chain.from_iterable(analysed), has_durations)
        return dubbed(timed) if has_durations else timed

    def run_lines(
        self, sources: Sequence[Source], last: str = LAST, trace: bool = False
    ) -> Iterator[Sequence[Utterances]]:
        """Each line as a text of its own, in batches of those that are ready together."""
        return self.write_each(line_batches(sources), Writers(iter), last, trace)

    def write_each(
        self,
        texts: Iterable[list[Source]],
        writers: Writers[Piece],
        last: str,
        trace: bool,
    ) -> Iterator[Sequence[Iterable[Piece]]]:
        """What the writers make of each string, batch by batch."""
        if self.settings.like:
            raise ToadaError(
                f"{self.settings.like.recording}: reads one text, so it cannot go with --lines or render_each"
            )
        work = partial(self._together, writers, last, trace)
        for answers, unanswered in shared_out(self.executor, work, texts, _length):
            if answers:
                yield answers
                del answers  # A batch of labels is a tenth of a run's memory.
            for text in unanswered:
                yield [writers.one(self._alone(text, last, trace))]

    def resume(self, utterances: Utterances, first: str, last: str) -> None:
        """Runs further stages, for a caller that stopped early to set something, such as real pauses."""
        Analyser(self.settings, self.varieties, between(first, last)).resume(utterances)

    def _arrivals(self, sources: Sequence[Source], stages: list[str]) -> Iterator[Iterable[Sentence]]:
        for source in sources:
            sentences = self._sentences(source, stages)
            if source is not sources[-1]:
                sentences = _ending_a_paragraph(sentences)
            yield from zip(sentences) if source.live and self.executor is None else [sentences]

    def _sentences(self, source: Source, stages: list[str]) -> Iterator[Sentence]:
        if source.ssml:  # It may ask for a pitch in hertz, which means something only within a range.
            sentences = self.models.reader.sentences(source.text, True, self.settings.pitch_range)
        else:
            sentences = self.models.reader.sentences(source.text)
        return self.models.restorer.survey.marked(sentences) if "spelling" in stages else sentences

    def _analysed(self, last: str, trace: bool, sentences: Sequence[Sentence]) -> list[Utterance]:
        return Analyser(self.settings, self.varieties, between(FIRST, last), trace).of(sentences)

    def _together(
        self, writers: Writers[Piece], last: str, trace: bool, texts: list[Source]
    ) -> tuple[list[list[Piece]], list[Source]]:
        """Answers all the texts in one batch. If one is long or bad, it hands them back to go one by one."""
        if any(len(str(text.text)) > _LONG_LINE for text in texts):
            return [], texts
        stages = between(FIRST, last)
        timed = "durations" in stages
        try:
            sentences = [list(self._sentences(text, stages)) for text in texts]
            utterances = iter(self._analysed(last, trace, list(chain.from_iterable(sentences))))
            each = (self._timed(islice(utterances, len(text)), timed) for text in sentences)
            return list(map(list, writers.many(each) if writers.many else map(writers.one, each))), []
        except ToadaError:
            return [], texts

    def _alone(self, text: Source, last: str, trace: bool) -> Iterator[Utterance]:
        with errors_at(text.name):
            yield from self.run([text], last, trace)

    def _timed(self, utterances: Utterances, has_durations: bool) -> Iterator[Utterance]:
        """One text's utterances, end to end, without those that hold nothing."""
        clock, first = 0, True
        for utterance in utterances:
            if not (utterance.words or utterance.lead_ms or utterance.marks):
                continue
            if has_durations:
                if utterance.lead_ms is None:
                    utterance.lead_ms = self.varieties[utterance.variety].durations.lead_ms if first else 0
                utterance.schedule(clock)
                clock, first = utterance.end_ms, False
            yield utterance

    def __reduce__(self) -> tuple[Any, ...]:
        return _received, (self._key, self.settings.arguments)


def _received(key: bytes, arguments: dict[str, Any]) -> Pipeline:
    pipeline = _IN_THIS_PROCESS.get(key)
    if pipeline is None:
        pipeline = Pipeline(Settings(**arguments), key=key)
        _LAST_RECEIVED.append(pipeline)
    return pipeline


def _length(batch: Sequence[Sentence | Source]) -> int:
    return sum(len(str(each.text)) for each in batch)


def _ending_a_paragraph(sentences: Iterator[Sentence]) -> Iterator[Sentence]:
    """Makes a document's last sentence end a paragraph, since another document follows it."""
    held = next(sentences, None)
    while held is not None:
        following = next(sentences, None)
        held.ends_paragraph |= following is None
        yield held
        held = following
