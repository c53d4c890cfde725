"""Label files: contexts, with contiguous times on the frame grid."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from operator import lt

from toada.formats.labels.contexts import Contexts
from toada.formats.labels.layouts import Layout, layout_named
from toada.formats.labels.recording import Recording
from toada.formats.pho import NOTHING_TO_SAY_MS
from toada.utterance import Utterance

FRAME_MS = 5
UNITS_PER_MS = 10_000
_contexts = lru_cache(maxsize=8)(Contexts)


def labels(utterances: Iterable[Utterance], format: str = "hts", times: bool = True) -> Iterator[str]:
    """A chunk for each utterance that has sounds, on a clock that starts with the first utterance.

    Two sentences halve the silence between them, so a chunk waits for the next sentence to be analysed.
    """
    layout = layout_named(format)
    origin = None
    start = end = 0
    waiting, edges = None, []
    for utterance in utterances:
        origin = utterance.start_ms if origin is None else origin
        end = utterance.end_ms - origin
        recording = Recording([utterance], layout.convention)
        if not recording.words:
            continue
        following = recording.edges_ms(origin)
        if waiting:
            frames = on_grid([start, *edges, (edges[-1] + following[0]) // 2])
            yield label_file(waiting, layout, frames if times else ())
            start = frames[-1] * FRAME_MS
        waiting, edges = recording, following
    if not waiting:
        waiting, end = Recording([], layout.convention), end or NOTHING_TO_SAY_MS
    yield label_file(waiting, layout, on_grid([start, *edges, end]) if times else ())


def on_grid(edges_ms: Sequence[int]) -> list[int]:
    """Frame numbers, each above the last. A line that would be empty takes a frame from a neighbour."""
    half = FRAME_MS // 2
    frames = [(edge + half) // FRAME_MS for edge in edges_ms]
    if not all(map(lt, frames, frames[1:])):
        for at in range(len(frames) - 2, 0, -1):
            frames[at] = min(frames[at], frames[at + 1] - 1)
        for at in range(1, len(frames)):
            frames[at] = max(frames[at], frames[at - 1] + 1)
    return frames


def label_file(recording: Recording, layout: Layout, frames: Sequence[int] = ()) -> str:
    """Without `frames`, the labels have no times."""
    columns = _contexts(layout).columns(recording)
    if frames:
        times = [f"{frame * FRAME_MS * UNITS_PER_MS} " for frame in frames]
        columns = [times[:-1], times[1:], *columns]
    # One join for the whole file, and none for each line, saves 3% of a run.
    pieces = [""] * sum(map(len, columns))
    for at, column in enumerate(columns):
        pieces[at :: len(columns)] = column
    return "".join(pieces)
