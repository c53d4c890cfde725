"""From timed recordings to the examples that a voice learns from."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import chain
from typing import NamedTuple

import numpy as np

from toada.acoustics.f0 import FRAMES_PER_SECOND, search_range, track_f0
from toada.acoustics.hts.examples import Analysis, Example
from toada.acoustics.signals import Floats
from toada.corpus.batch_work import Workers
from toada.corpus.prompts import Prompt
from toada.corpus.recordings.takes import Take
from toada.errors import ToadaError
from toada.formats.labels.layouts import layout_named
from toada.formats.labels.recording import Recording
from toada.formats.labels.writer import FRAME_MS, label_file
from toada.utterance import Utterance

# Above this a voice is slower and larger, and hardly better.
_HIGHEST_RATE = 24_000
_TAKES_FOR_THE_PITCH_RANGE, _SECONDS_OF_EACH = 20, 15
_BATCH = 10


class Lesson(NamedTuple):
    """A sentence of a recording, or several where the speaker did not pause between them."""

    text: str
    tunes: list[str]
    phones: list[str]
    example: Example


def lessons(takes: Sequence[Take], format: str, workers: Workers) -> tuple[list[Lesson], int, list[Prompt]]:
    """The lessons, their sample rate, and the fault of each recording that gives no lesson."""
    analysis = _analysis_for(takes)
    work = partial(_analysed_batch, analysis, format)
    results = chain.from_iterable(workers.map(work, takes, total=len(takes), batch=_BATCH, title="analysing"))
    found, faults = [], []
    for take, result in zip(takes, results, strict=True):
        if isinstance(result, str):
            faults.append(Prompt(take.id, "", take.id, result))
        else:
            found += result
    return found, analysis.sample_rate, faults


def _analysis_for(takes: Sequence[Take]) -> Analysis:
    """Its rate is one that nine recordings in ten reach, rounded down to whole samples in a frame."""
    rates, tracks = [], list[Floats]([np.zeros(0)])
    for index, take in enumerate(takes):
        with suppress(ToadaError):  # It is reported when its turn comes to be analysed.
            rates.append(min(take.file.sample_rate, _HIGHEST_RATE))
            if index % (1 + len(takes) // _TAKES_FOR_THE_PITCH_RANGE) == 0:
                tracks.append(
                    track_f0(take.file.samples(rates[-1])[: rates[-1] * _SECONDS_OF_EACH], rates[-1])
                )
    rate = sorted(rates)[len(rates) // 10] if rates else _HIGHEST_RATE
    return Analysis(rate - rate % FRAMES_PER_SECOND, *search_range(np.concatenate(tracks)))


def _analysed_batch(analysis: Analysis, format: str, takes: list[Take]) -> list[list[Lesson] | str]:
    results: list[list[Lesson] | str] = []
    for take in takes:
        try:
            results.append(list(_analysed(analysis, format, take)))
        except ToadaError as error:
            results.append(str(error))
    return results


def _analysed(analysis: Analysis, format: str, take: Take) -> Iterator[Lesson]:
    layout, hop = layout_named(format), analysis.sample_rate // FRAMES_PER_SECOND
    samples, start = take.file.samples(analysis.sample_rate), 0
    for sentences in _between_silences(take.sentences):
        recording = Recording(sentences, layout.convention)
        edges = [round(edge / FRAME_MS) for edge in recording.edges_ms()]
        if not edges:
            continue
        # The silence between two sentences belongs to both.
        sound = samples[start * hop : sentences[-1].end_ms // FRAME_MS * hop]
        example = analysis.example(sound, label_file(recording, layout).split(), [at - start for at in edges])
        text = " ".join(sentence.text for sentence in sentences)
        tunes = [phrase.tune for sentence in sentences for phrase in sentence.phrases]
        yield Lesson(text, tunes, recording.names(), example)
        start = edges[-1]


def _between_silences(sentences: Sequence[Utterance]) -> Iterator[list[Utterance]]:
    run = []
    for sentence in sentences:
        run.append(sentence)
        if sentence.phrases[-1].pause_ms or sentence is sentences[-1]:
            yield run
            run = []
