"""Aligns all of a corpus's recordings, with one model that is adapted to its speaker."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import chain
from typing import NamedTuple, TypeVar

from toada.acoustics.audio_file import AudioFile
from toada.acoustics.gaussians import Moments
from toada.aligning.aligner.clip import Clip, read_clip
from toada.aligning.aligner.listener import STUDIED_MS, Listener, adapted_listener
from toada.aligning.aligner.versions import VersionFinder
from toada.aligning.hearing import Hearing
from toada.corpus.batch_work import Workers
from toada.corpus.prompts import Prompt
from toada.corpus.recordings.shelf import Shelf
from toada.corpus.tasks import analysed
from toada.errors import ToadaError
from toada.frontend import Frontend

Item = TypeVar("Item")
Result = TypeVar("Result")

# A few long recordings are shared out singly, and many short ones in batches that are worth sending.
_FEWEST_BATCHES, _LARGEST_BATCH = 8, 50


class Heard(NamedTuple):
    prompt: Prompt
    clip: Clip
    hearing: Hearing

    @property
    def judged(self) -> Prompt:
        """The prompt, with a fault if the recording does not match it."""
        return self.prompt._replace(fault=self.hearing.mismatch)


def listen(
    frontend: Frontend, prompts: Sequence[Prompt], shelf: Shelf, workers: Workers
) -> list[Heard | Prompt]:
    """A result for each prompt, in order. One with no text or no sound comes back with its fault."""

    def shared(work: Callable[[list[Item]], Result], items: Sequence[Item], title: str) -> Iterator[Result]:
        batch = min(len(items) // _FEWEST_BATCHES + 1, _LARGEST_BATCH)
        return workers.map(work, items, total=len(items), batch=batch, title=title)

    def study(listener: Listener) -> Iterator[Moments]:
        return shared(listener.study, sample, "adapting")

    found = [_with_file(prompt, shelf) for prompt in prompts]
    read = list(chain.from_iterable(shared(partial(_read, frontend), found, "reading")))
    clips = [each for each in read if isinstance(each, Clip)]
    hearings: Iterator[Hearing] = iter([])
    if clips:
        sample = clips[:: sum(clip.length_ms for clip in clips) // STUDIED_MS or 1]
        hearings = chain(*shared(partial(_hear, adapted_listener(sample, study)), clips, "aligning"))
    return [
        Heard(prompt, each, next(hearings)) if isinstance(each, Clip) else each
        for prompt, each in zip(prompts, read, strict=True)
    ]


def _with_file(prompt: Prompt, shelf: Shelf) -> tuple[Prompt, AudioFile | None]:
    try:
        return prompt, None if prompt.fault else shelf.find(prompt.id)
    except ToadaError as error:
        return prompt._replace(fault=str(error)), None


def _read(frontend: Frontend, batch: list[tuple[Prompt, AudioFile | None]]) -> list[Clip | Prompt]:
    pipeline = frontend._pipeline
    variants = VersionFinder(pipeline.models.rulebook, pipeline.models.pronouncer, pipeline.models.sandhi)
    results: list[Clip | Prompt] = []
    for prompt, file in batch:
        try:
            results.append(read_clip(file, variants.of(analysed(pipeline, prompt))) if file else prompt)
        except ToadaError as error:
            results.append(prompt._replace(fault=str(error)))
    return results


def _hear(listener: Listener, clips: list[Clip]) -> list[Hearing]:
    return [listener.hear(clip) for clip in clips]
