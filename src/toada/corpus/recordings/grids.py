"""From prompts and recordings to a folder of TextGrids."""

from concurrent.futures import Executor
from pathlib import Path
from typing import NamedTuple, Unpack

from toada.aligning.hearing import Hearing
from toada.aligning.segment import Segment
from toada.corpus.batch_work import Workers
from toada.corpus.inputs import CorpusInputs, PromptOptions
from toada.corpus.ownership import OwnFiles
from toada.corpus.prompts import Prompt
from toada.corpus.reasons import REPORT, summary
from toada.corpus.recordings.findings import findings
from toada.corpus.recordings.listening import Heard, listen
from toada.errors import ToadaError
from toada.formats.textgrid import textgrid_of_intervals
from toada.frontend import Frontend
from toada.support.arguments import FilePath, checked_path


class Aligned(NamedTuple):
    aligned: list[str]
    """The ids, in the order of the prompts."""
    left_out: dict[str, str]
    """Each other id, with the reason."""


def align_corpus(
    frontend: Frontend,
    prompts: FilePath,
    recordings: FilePath,
    folder: FilePath,
    *,
    keep_mismatched: bool = False,
    executor: Executor | None = None,
    progress: bool = False,
    **options: Unpack[PromptOptions],
) -> Aligned:
    """Write ID.TextGrid into `folder` for each recording that matches its text, and a report.

    If no recording can even be read, that is a ToadaError and nothing is written. The executor's workers
    only compute. Progress shows only on a terminal.
    """
    inputs = CorpusInputs(frontend, prompts, recordings, **options)
    listed, shelf = inputs.prompts, inputs.shelf
    files = OwnFiles(Path(checked_path("folder", folder)))
    names = {REPORT, *(_name(prompt) for prompt in listed if not prompt.fault)}
    files.check(names, inputs.files)
    results = listen(frontend, listed, shelf, Workers(executor, progress))
    kept, left_out = [], []
    for result in results:
        if not isinstance(result, Heard):
            left_out.append(result)
        elif result.hearing.mismatch and not keep_mismatched:
            left_out.append(result.judged)
        else:
            kept.append(result)
    if not any(isinstance(result, Heard) for result in results):
        raise ToadaError(f"{prompts}: no recording could be aligned{summary(left_out)}")
    files.clear(names)
    for prompt, _, hearing in kept:
        files.write(_name(prompt), [_grid_text(hearing)])
    unused = shelf.others(prompt.id for prompt in listed)
    files.write(REPORT, [findings(kept, left_out, unused, listed.columns, inputs.rulebook)])
    return Aligned([each.prompt.id for each in kept], {prompt.id: prompt.fault for prompt in left_out})


def _name(prompt: Prompt) -> str:
    return f"{prompt.id}.TextGrid"


def _grid_text(hearing: Hearing) -> str:
    words = [
        Segment(text, phones[0].start_ms, phones[-1].end_ms) for text, _, phones in hearing.words if phones
    ]
    tiers = {"words": words, "phones": hearing.phones}
    if hearing.doubts:
        tiers["doubts"] = [Segment(doubt.cause, doubt.start_ms, doubt.end_ms) for doubt in hearing.doubts]
    in_seconds = {
        tier: [(start / 1000, end / 1000, name) for name, start, end in segments]
        for tier, segments in tiers.items()
    }
    return textgrid_of_intervals(in_seconds, hearing.end_ms / 1000)
