"""Subtitles in SRT or WebVTT: each cue is a block, with its times."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from toada.documents.blocks import FINISHED, Break, Fragment, Part
from toada.documents.entities import unescape
from toada.errors import ToadaError, warn
from toada.utterance import Block

_TIME = r"(?:\d{1,4}:)?\d\d?:\d\d?(?:[.,:]\d{1,3})?"
TIMING = rf"({_TIME})[ \t]*-->[ \t]*({_TIME})"

_TIMING_LINE = rf"(?<![^\r\n])[ \t\ufeff]*+{TIMING}[^\r\n]*"
_EMPTY_LINE = r"(?>\r\n?|\n)[ \t]*+[\r\n]"
_LINE_OF_SPACES = r"(?>\r\n?|\n)[ \t]++(?=[\r\n])"
_LINE = r"\S[^\r\n]*"
_NEXT_NUMBER = r"[\r\n][ \t\ufeff]*+\d++[ \t]*+(?>\r\n?|\n)\Z"
_PIECE = r"""(?x) (?P<turn> (?<=[\r\n]) (?:<[^<>\r\n]{1,99}>|\{[^{}\r\n]{1,99}\}|[ \t]){0,9}+
        (?:[-–—](?!\d)|>>|&gt;&gt;) )
    | (?P<styling> <rt>[^<]*+</rt> | </?[a-zA-Z\d][^<>\r\n]{0,200}> | \{(?:\\|[a-zA-Z]:)[^{}\r\n]{0,200}\} )
    | (?P<space> \\[Nnh] | [♪♫\r\n] ) | (?P<entity> &\#?\w{1,30}; ) | [^<{&\\♪♫\r\n]+ | ."""
# In seconds: too short for anyone to read.
_INSTANT = 0.05


class _TimedText(NamedTuple):
    times: tuple[float, float]
    start: int
    end: int


def read_captions(text: str) -> Iterator[Part]:
    for cue in _unrolled(text, list(_timed_texts(text))):
        yield Block("cue", times=cue.times)
        yield from _cue(text, cue.start, cue.end)


def _timed_texts(text: str) -> Iterator[_TimedText]:
    timings = list(re.finditer(_TIMING_LINE, text))
    is_vtt = text.lstrip("\ufeff \r\n").startswith("WEBVTT")
    if not timings and not is_vtt:
        raise ToadaError("it has no subtitles, which need a line such as 00:00:01,000 --> 00:00:02,500")
    # An empty line ends a WebVTT cue. SRT files are looser, so there all is text up to the next number.
    cue_end = re.compile(_EMPTY_LINE if is_vtt else _NEXT_NUMBER)
    for timing, following in pairwise([*timings, None]):
        assert timing
        start, end = timing.end(), following.start() if following else len(text)
        if blank := re.compile(_LINE_OF_SPACES).match(text, start):
            start = blank.end()
        if (following or is_vtt) and (found := cue_end.search(text, start, end)):
            end = found.start()
        due = _seconds(timing[1])
        yield _TimedText((due, max(due, _seconds(timing[2]))), start, end)


def _unrolled(text: str, cues: list[_TimedText]) -> list[_TimedText]:
    """Automatic captions roll: a line shows again for an instant, and then above the next one."""
    repeats = [(cue, end) for above, cue in pairwise(cues) if (end := _end_of_repeat(text, above, cue))]
    if not any(cue.times[1] - cue.times[0] < _INSTANT for cue, _ in repeats):
        return cues
    warn("these captions roll, so a line that stays from one cue to the next is read only once")
    starts = dict(repeats)
    unrolled = (cue._replace(start=starts.get(cue, cue.start)) for cue in cues)
    return [cue for cue in unrolled if text[cue.start : cue.end].strip()]


def _end_of_repeat(text: str, above: _TimedText, cue: _TimedText) -> int:
    """Where the cue's first line ends, if it is the last of the cue above; or else 0."""
    earlier, lines = (list(re.compile(_LINE).finditer(text, each.start, each.end)) for each in (above, cue))
    if not (earlier and lines):
        return 0
    last, first = (re.sub("<[^<>]*>", "", line[0]).split() for line in (earlier[-1], lines[0]))
    return lines[0].end() if last == first else 0


def _cue(text: str, start: int, end: int) -> Iterator[Part]:
    last = ""
    for piece in re.compile(_PIECE).finditer(text, start, end):
        if piece["turn"]:
            yield Break.SENTENCE
        elif not piece["styling"]:
            spoken = " " if piece["space"] else unescape(piece[0]) if piece["entity"] else piece[0]
            last = (last + spoken).rstrip()[-9:]
            yield Fragment(spoken, *piece.span())
    if FINISHED.search(last):
        yield Break.PARAGRAPH


def _seconds(time: str) -> float:
    ((clock, fraction),) = re.findall(r"(\d+:\d+(?::\d+)?)[.,:]?(\d*)", time)
    whole = sum(int(field) * 60**place for place, field in enumerate(reversed(clock.split(":"))))
    return float(f"{whole}.{fraction}0")
