"""A duration profile from a speaker's recordings."""

from collections.abc import Iterable, Iterator
from concurrent.futures import Executor
from itertools import chain
from typing import Unpack

from toada.corpus.batch_work import Workers
from toada.corpus.inputs import CorpusInputs, PromptOptions
from toada.corpus.prompts import Prompt
from toada.corpus.reasons import summary
from toada.corpus.tasks import Task, timed
from toada.errors import ToadaError, warn
from toada.frontend import Frontend
from toada.pipeline.runner import Pipeline
from toada.prosody.fitting import fit_profile
from toada.support.arguments import FilePath
from toada.support.writing import Destination, write_pieces
from toada.utterance import Utterance


def fit_durations(
    frontend: Frontend,
    prompts: FilePath,
    alignments: FilePath | None = None,
    *,
    recordings: FilePath | None = None,
    file: Destination | None = None,
    tier: str | None = None,
    executor: Executor | None = None,
    progress: bool = False,
    **options: Unpack[PromptOptions],
) -> str:
    """The text of a duration profile of the corpus's speaker, also written to `file` if one is given.

    It needs either recordings, which it aligns, or another aligner's times. Prompts that cannot be timed
    are named in a ToadaWarning; if none can, that is a ToadaError.
    """
    if (recordings is None) == (alignments is None):
        raise ToadaError("either recordings or alignments must be given, and not both")
    inputs = CorpusInputs(frontend, prompts, recordings, alignments, tier=tier, **options)
    tasks = inputs.tasks(Workers(executor, progress))
    batches = Workers(None, progress).map(list, tasks, total=len(inputs.prompts), batch=1, title="timing")
    profile = fit_profile(measured(frontend._pipeline, chain.from_iterable(batches)), inputs.rulebook)
    if file is not None:
        write_pieces([profile], file, inputs.files)
    return profile


def measured(pipeline: Pipeline, tasks: Iterable[Task]) -> Iterator[Utterance]:
    """Each sentence with its speaker's times. Prompts that cannot be timed are left out, with one warning."""
    left_out: list[Prompt] = []
    total = 0
    for prompt, sentences in timed(pipeline, tasks):
        total += 1
        if prompt.fault:
            left_out.append(prompt)
        yield from sentences
    if len(left_out) == total:
        raise ToadaError(f"no utterance could be timed{summary(left_out)}")
    if left_out:
        message = f"left out {len(left_out)} of {total} utterances:{summary(left_out)}"
        warn(message)
