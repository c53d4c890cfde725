"""Subtitles in SRT or WebVTT: each cue is a block, with its times."""

import re
from collections.abc import Iterator
from itertools import pairwise

from toada.documents.blocks import FINISHED, Break, Fragment, Part
from toada.documents.entities import unescape
from toada.errors import ToadaError
from toada.utterance import Block

_TIME = r"(?:\d{1,4}:)?\d\d?:\d\d?(?:[.,:]\d{1,3})?"
TIMING = rf"({_TIME})[ \t]*-->[ \t]*({_TIME})"

_TIMING_LINE = rf"(?<![^\r\n])[ \t\ufeff]*+{TIMING}[^\r\n]*"
_EMPTY_LINE = r"(?>\r\n?|\n)[ \t]*+[\r\n]"
_NEXT_NUMBER = r"[\r\n][ \t\ufeff]*+\d++[ \t]*+(?>\r\n?|\n)\Z"
_PIECE = r"""(?x) (?P<turn> (?<=[\r\n]) (?:<[^<>\r\n]{1,99}>|\{[^{}\r\n]{1,99}\}|[ \t]){0,9}+
        (?:[-–—](?!\d)|>>|&gt;&gt;) )
    | (?P<styling> <rt>[^<]*+</rt> | </?[a-zA-Z\d][^<>\r\n]{0,200}> | \{(?:\\|[a-zA-Z]:)[^{}\r\n]{0,200}\} )
    | (?P<space> \\[Nnh] | [♪♫\r\n] ) | (?P<entity> &\#?\w{1,30}; ) | [^<{&\\♪♫\r\n]+ | ."""


def read_captions(text: str) -> Iterator[Part]:
    timings = list(re.finditer(_TIMING_LINE, text))
    is_vtt = text.lstrip("\ufeff \r\n").startswith("WEBVTT")
    if not timings and not is_vtt:
        raise ToadaError("it has no subtitles, which need a line such as 00:00:01,000 --> 00:00:02,500")
    # An empty line ends a WebVTT cue. SRT files are looser, so there all is text up to the next number.
    cue_end = re.compile(_EMPTY_LINE if is_vtt else _NEXT_NUMBER)
    for timing, following in pairwise([*timings, None]):
        assert timing
        end = following.start() if following else len(text)
        if (following or is_vtt) and (found := cue_end.search(text, timing.end(), end)):
            end = found.start()
        start = _seconds(timing[1])
        yield Block("cue", times=(start, max(start, _seconds(timing[2]))))
        yield from _cue(text, timing.end(), end)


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
