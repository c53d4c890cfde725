"""Label files: contexts, with contiguous times on the frame grid."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import islice
from operator import lt

from toada.formats.labels.contexts import Columns, Contexts
from toada.formats.labels.layouts import Layout, layout_named
from toada.formats.labels.recording import Recording
from toada.formats.pho import NOTHING_TO_SAY_MS
from toada.support.memo import Memo
from toada.utterance import Utterance

FRAME_MS = 5
UNITS_PER_MS = 10_000
_TEXTS_AT_ONCE = 32
_TIMES: Memo[int, str] = Memo(lambda frame: f"{frame * FRAME_MS * UNITS_PER_MS} ", 1 << 13)
_contexts = lru_cache(maxsize=8)(Contexts)


def labels(utterances: Iterable[Utterance], format: str = "hts", times: bool = True) -> Iterator[str]:
    """A chunk for each utterance that has sounds, on a clock that starts with the first utterance."""
    layout = layout_named(format)
    for recording, frames in _recordings(utterances, layout):
        yield label_file(recording, layout, frames if times else ())


def labels_of_each(texts: Iterable[Iterable[Utterance]], format: str, times: bool) -> Iterator[list[str]]:
    """As `labels`, for many short texts."""
    layout, rest = layout_named(format), iter(texts)
    while batch := [list(_recordings(text, layout)) for text in islice(rest, _TEXTS_AT_ONCE)]:
        contexts = _contexts(layout).of([recording for text in batch for recording, _ in text])
        for text in batch:
            yield [_lines(next(contexts), frames if times else ()) for _, frames in text]


def label_file(recording: Recording, layout: Layout, frames: Sequence[int] = ()) -> str:
    """Without `frames`, the labels have no times."""
    return _lines(next(_contexts(layout).of([recording])), frames)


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


def _recordings(utterances: Iterable[Utterance], layout: Layout) -> Iterator[tuple[Recording, list[int]]]:
    """Each with its frames. Two sentences halve the silence between them, so one waits for the next."""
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
            yield waiting, frames
            start = frames[-1] * FRAME_MS
        waiting, edges = recording, following
    if not waiting:
        waiting, end = Recording([], layout.convention), end or NOTHING_TO_SAY_MS
    yield waiting, on_grid([start, *edges, end])


def _lines(columns: Columns, frames: Sequence[int]) -> str:
    if frames:
        times = list(map(_TIMES.__getitem__, frames))
        columns = [times[:-1], times[1:], *columns]
    # One join for the whole file spares a string for each line.
    pieces = [""] * sum(map(len, columns))
    for at, column in enumerate(columns):
        pieces[at :: len(columns)] = column
    return "".join(pieces)
