"""From prompts and recordings to a voice."""

import os
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import replace
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any, Literal, NamedTuple, Unpack

import numpy as np

from toada.acoustics.f0 import FRAMES_PER_SECOND
from toada.acoustics.hts.assessment import distances
from toada.acoustics.hts.clustering import FEWEST_LABELS
from toada.acoustics.hts.estimation import estimated
from toada.acoustics.hts.learner import Result
from toada.acoustics.hts.model import VoiceModel
from toada.acoustics.hts.realigning import realigned
from toada.corpus.batch_work import Workers
from toada.corpus.inputs import CorpusInputs, PromptOptions
from toada.corpus.prompts import Prompt
from toada.corpus.reasons import summary
from toada.corpus.recordings.takes import timed_takes
from toada.corpus.training.inquiry import nearest_phones, silence_question, tree_questions
from toada.corpus.training.material import Lesson, lessons
from toada.errors import ToadaError
from toada.formats.labels import FULL_CONTEXT
from toada.formats.labels.layouts import Layout, layout_named
from toada.frontend import Frontend
from toada.support.arguments import FilePath, checked_path
from toada.support.writing import writing
from toada.synthesis.audio import Audio
from toada.synthesis.parametric.htsfile import encode
from toada.synthesis.parametric.htsvoice import SUFFIX, self_description

_FEWEST_SECONDS, _FEWEST_SENTENCES = 60, 10
_MOST_HELD_OUT, _SENTENCES_FOR_EACH_HELD_OUT = 5, 20
# A voice has learned a tune once it has heard so many phrases with it.
_PHRASES_FOR_A_TUNE = 30
_USUAL_PITCH_PERCENTILES = 3, 97
_BATCH = 25


class Training(NamedTuple):
    """How it went. The errors are measured on the sentences that were held out."""

    minutes: float
    """How much speech the voice learned from."""
    left_out: dict[str, str]
    """The id of each recording that was not used, with the reason."""
    stand_ins: dict[str, str]
    """Each phone that was too rare to learn, with the one said in its place, by their names in labels."""
    held_out: list[str]
    sample: Audio
    """Those sentences in the new voice."""
    spectrum_error_db: float
    pitch_error_semitones: float
    voicing_error_percent: float
    duration_error_ms: float


def train_voice(
    frontend: Frontend,
    prompts: FilePath,
    recordings: FilePath,
    path: FilePath,
    *,
    alignments: FilePath | None = None,
    format: Literal["hts", "falabrasil"] = "hts",
    tier: str | None = None,
    executor: Executor | None = None,
    progress: bool = False,
    **options: Unpack[PromptOptions],
) -> Training:
    """Train an .htsvoice, which appears at `path` only when it is whole.

    A bad recording is left out. The voice is the same with any executor. The other keywords say how to
    read the prompts and alignments, as for `export_corpus`.
    """
    _check_destination(Path(checked_path("voice to write", path)))
    layout, workers = layout_named(format, FULL_CONTEXT), Workers(executor, progress)
    inputs = CorpusInputs(frontend, prompts, recordings, alignments, tier=tier, **options)
    takes, left_out = timed_takes(inputs, workers)
    every, sample_rate, faults = lessons(takes, format, workers)
    left_out = [*left_out, *faults]
    _check_amount(every, left_out)

    count = min(max(len(every) // _SENTENCES_FOR_EACH_HELD_OUT, 1), _MOST_HELD_OUT)
    chosen = [(2 * at + 1) * len(every) // (2 * count) for at in range(count)]
    held_out, taught = [every[at] for at in chosen], [it for at, it in enumerate(every) if at not in chosen]
    phones = Counter(phone for lesson in taught for phone in lesson.phones)
    stand_ins = nearest_phones(layout, {phone for phone, times in phones.items() if times >= FEWEST_LABELS})
    model = _learned(taught, held_out, sample_rate, layout, stand_ins, workers)
    with writing(path) as file:
        file.write(encode(model, format, _description(frontend, format, taught)))

    texts = [lesson.text for lesson in held_out]
    settings = frontend._pipeline.settings
    speaker = Frontend(frontend.lang, voice=path, lexicon=settings.lexicons, rules=settings.overlays)
    return Training(
        _seconds(taught) / 60,
        {prompt.id: prompt.fault for prompt in left_out},
        stand_ins,
        texts,
        speaker.speak("\n\n".join(texts)),
        *distances(model, [lesson.example for lesson in held_out]),
    )


def _check_destination(path: Path) -> None:
    """A name that cannot be written must fail now, and not after an hour's work."""
    if path.suffix.lower() != SUFFIX or path.is_dir():
        raise ToadaError(f"{path}: give the voice the name of a file that ends in {SUFFIX}")
    if not (path.parent.is_dir() and os.access(path.parent, os.W_OK)):
        raise ToadaError(f"{path}: cannot be written: {path.parent} is not a folder that you may write in")


def _check_amount(every: Sequence[Lesson], left_out: Sequence[Prompt]) -> None:
    if _seconds(every) < _FEWEST_SECONDS or len(every) < _FEWEST_SENTENCES:
        raise ToadaError(
            f"too little speech to train a voice: {int(_seconds(every))} seconds in {len(every)} sentences. "
            f"It needs at least {_FEWEST_SECONDS} seconds in {_FEWEST_SENTENCES} sentences, "
            "and about 20 minutes to be good" + (f". Left out:{summary(left_out)}" if left_out else "")
        )


def _seconds(some: Sequence[Lesson]) -> float:
    return sum(len(lesson.example.cepstra) for lesson in some) / FRAMES_PER_SECOND


def _learned(
    taught: Sequence[Lesson],
    held_out: Sequence[Lesson],
    sample_rate: int,
    layout: Layout,
    stand_ins: dict[str, str],
    workers: Workers,
) -> VoiceModel:
    each = partial(_each, workers)
    examples, unseen = ([lesson.example for lesson in some] for some in (taught, held_out))
    examples = realigned(examples, unseen, tree_questions(layout, stand_ins, only_near=True), each)
    return estimated(examples, sample_rate, tree_questions(layout, stand_ins), silence_question(layout), each)


def _each(
    workers: Workers, work: Callable[[Any], Result], items: Sequence[Any], title: str, here: bool = False
) -> Iterator[Result]:
    workers, batch, unit = (
        (replace(workers, executor=None), 1, "trees") if here else (workers, _BATCH, "sentences")
    )
    results = workers.map(
        partial(_mapped, work), items, total=len(items), batch=batch, title=title, unit=unit
    )
    return chain.from_iterable(results)


def _mapped(work: Callable[[Any], Result], batch: list[Any]) -> list[Result]:
    return list(map(work, batch))


def _description(frontend: Frontend, format: str, taught: Sequence[Lesson]) -> list[str]:
    pitches = np.exp(np.concatenate([lesson.example.voiced_log_f0() for lesson in taught]))
    low_hz, high_hz = np.percentile(pitches, _USUAL_PITCH_PERCENTILES)
    heard = Counter(tune for lesson in taught for tune in lesson.tunes)
    tunes = sorted(tune for tune, times in heard.items() if times >= _PHRASES_FOR_A_TUNE)
    return self_description(frontend.lang, format, low_hz, high_hz, tunes)
