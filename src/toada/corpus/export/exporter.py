"""From prompts and recordings, or their alignments, to a folder that HTS or Merlin can train on."""

from concurrent.futures import Executor
from contextlib import closing
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Literal, NamedTuple, Unpack

from toada.corpus.batch_work import Workers
from toada.corpus.export.folder import TrainingFolder
from toada.corpus.export.labelling import Labelled, label_batch
from toada.corpus.inputs import CorpusInputs, PromptOptions
from toada.corpus.reasons import summary
from toada.errors import ToadaError, warn
from toada.formats.labels import FULL_CONTEXT
from toada.formats.labels.layouts import layout_named
from toada.frontend import Frontend
from toada.support.arguments import FilePath, checked_path

# Enough prompts to be worth sending to a worker.
_BATCH = 100


class Export(NamedTuple):
    exported: list[str]
    """The ids, in the order of the prompts."""
    left_out: dict[str, str]
    """Each other id, with the reason. A line that has no id is named by its file and number."""


def export_corpus(
    frontend: Frontend,
    prompts: FilePath,
    folder: FilePath,
    *,
    recordings: FilePath | None = None,
    alignments: FilePath | None = None,
    format: Literal["hts", "falabrasil"] = "hts",
    tier: str | None = None,
    executor: Executor | None = None,
    progress: bool = False,
    **options: Unpack[PromptOptions],
) -> Export:
    """Write the labels, lists, questions, transcripts, dictionary and report of a corpus into `folder`.

    A bad utterance is left out; if all are, that is a ToadaError and nothing is written. The executor's
    workers only compute: this process reads and writes every file. Progress shows only on a terminal.
    """
    if recordings is not None and alignments is not None:
        raise ToadaError("give recordings to align, or another aligner's times, but not both")
    workers = Workers(executor, progress)
    output = TrainingFolder(Path(checked_path("folder", folder)), layout_named(format, FULL_CONTEXT))
    inputs = CorpusInputs(frontend, prompts, recordings, alignments, tier=tier, **options)
    output.refuse_to_overwrite(inputs.prompts, inputs.files)
    left_out, flagged = [], []
    label, tasks = partial(label_batch, frontend, format), inputs.tasks(workers)
    with closing(
        workers.map(label, tasks, total=len(inputs.prompts), batch=_BATCH, title="labelling")
    ) as batches:
        for result in chain.from_iterable(batches):
            if isinstance(result, Labelled):
                output.add(result)
                if result.prompt.fault:
                    flagged.append(result.prompt)
            else:
                left_out.append(result)
    if not output.ids:
        raise ToadaError(f"{prompts}: no utterance could be exported{summary(left_out)}")
    is_aligned = recordings is not None or alignments is not None
    output.finish(left_out, flagged, inputs.prompts.columns, is_aligned)
    if flagged:
        message = f"durations that cannot be right, so check these alignments:{summary(flagged)}"
        warn(message)
    return Export(output.ids, {prompt.id: prompt.fault for prompt in left_out})
