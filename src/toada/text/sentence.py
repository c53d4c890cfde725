"""A clean sentence, and the way back from it to the caller's text."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from toada.support.pickling import pickled_by_position
from toada.text.clean_text import SourceStretch, source_span, source_spans
from toada.utterance import PROSE, Block, Mark, Override, Style, Utterance, Word

Writing = Literal["modern", "old", "bare"]
"""How a text is spelt: as today, as before the reforms of 1911 and 1943, or with no accents."""


class Cue(NamedTuple):
    """A point that markup names (a mark), or where it asks for a silence of so many ms."""

    position: int
    value: str | int
    source: int
    closes: bool = False
    """Between two sentences, it goes with the first."""


class Manner(NamedTuple):
    """How markup wants the text said, from here until the next one."""

    position: int
    style: Style
    variety: str


@pickled_by_position
@dataclass(slots=True)
class Sentence:
    text: str
    start: int
    """Its position in the whole clean text, from which stretches, cues and manners count too."""
    ends_paragraph: bool
    stretches: list[SourceStretch] | None = None
    """None where the caller's text was clean already."""
    overrides: Sequence[Override] = ()
    """With offsets into `text`."""
    cues: Sequence[Cue] = ()
    manners: Sequence[Manner] = ()
    block: Block = PROSE
    opens_block: bool = False
    runs_on: bool = False
    writing: Writing = "modern"
    """As far as the text up to here shows."""

    @property
    def varieties(self) -> Sequence[tuple[int, int, str]]:
        """The parts of `text` that markup gives a variety."""
        if not self.manners:
            return ()
        edges = [max(manner.position - self.start, 0) for manner in self.manners] + [len(self.text)]
        return [(edges[i], edges[i + 1], each.variety) for i, each in enumerate(self.manners) if each.variety]

    def utterance(self, words: list[Word], variety: str) -> Utterance:
        """The words come with spans into `text`, and leave with spans into the caller's text."""
        start, stretches = self.start, self.stretches
        utterance = Utterance(self.text, (start, start + len(self.text)), variety, words, self.ends_paragraph)
        utterance.block, utterance.opens_block, utterance.runs_on = self.block, self.opens_block, self.runs_on
        utterance.places = [word.span for word in words]
        if start:
            for word in words:
                word.span = (start + word.span[0], start + word.span[1])
        if self.cues:
            self._follow_cues(utterance)
        if self.manners:
            positions = [manner.position for manner in self.manners]
            for word in words:
                word.style = self.manners[bisect_right(positions, word.span[0]) - 1].style
        if stretches:
            utterance.span = source_span(stretches, *utterance.span)
            for word, span in zip(words, source_spans(stretches, [word.span for word in words]), strict=True):
                word.span = span
        elif self.cues:
            utterance.span = (self.cues[0].source, self.cues[0].source)
        return utterance

    def _follow_cues(self, utterance: Utterance) -> None:
        words = utterance.words
        starts = [word.span[0] for word in words]
        marks = []
        for cue in self.cues:
            following = bisect_left(starts, cue.position)
            if isinstance(cue.value, str):
                marks.append(Mark(cue.value, following))
            elif following:
                words[following - 1].pause_ms = (words[following - 1].pause_ms or 0) + cue.value
            else:
                utterance.lead_ms = (utterance.lead_ms or 0) + cue.value
        utterance.marks = marks
