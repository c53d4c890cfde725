"""Utterance > Phrase > Word > Syllable > Phone: what the stages fill in and the writers read.

A word holds its sounds compactly, as a transcription and a list of durations. Its syllables and
phones are views, made when asked for. The attributes that docs/python.md lists are public.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate, islice
from typing import Literal, NamedTuple

from toada.phones import AddedPhones, Shape, in_base_phones, shape_of
from toada.rulebook import Line
from toada.support.pickling import pickled_by_position

Span = tuple[int, int]
SentenceKind = Literal["statement", "yes-no", "wh-question", "exclamation"]
Boundary = Literal["minor", "comma", "clause", "sentence", "paragraph"]
WordClass = Literal["content", "det", "prep", "cconj", "sconj", "pron", "clitic", "aux", "wh"]
BlockKind = Literal["paragraph", "heading", "item", "verse", "row", "note", "code", "cue"]
Target = tuple[int, int, int]
"""A pitch target: the phone's index in its word, the position in that phone in percent, and hertz."""


class Step(NamedTuple):
    """A rule that fired, for `explain`."""

    stage: str
    rule: str
    result: str
    line: Line | None


class Shaping(NamedTuple):
    """The duration or the contour that markup asks of all the words of one element."""

    source: int
    """Where the element starts, which tells it from others."""
    duration_ms: int | None
    contour: tuple[tuple[float, float], ...]
    """Targets, as a share of the element's time and hertz."""
    part: tuple[float, float] = (0, 1)
    """The stretch of the element that falls to this sentence, in shares of the whole."""


class Style(NamedTuple):
    """What markup asks of a word. The numbers are factors, and emphasis runs from -1 (reduced) to 2."""

    emphasis: int = 0
    rate: float = 1.0
    pitch: float = 1.0
    range: float = 1.0
    volume: float = 1.0
    language: str = ""
    """Where the user gave the word's origin: the first part of a language tag, as en."""
    shapings: tuple[Shaping, ...] = ()
    """The outermost first."""


PLAIN = Style()


class Override(NamedTuple):
    """A stretch of a sentence whose reading the user gave, in markup or in a lexicon."""

    start: int
    end: int
    alias: str | None = None
    ipa: str = ""
    say_as: str = ""
    format: str = ""
    line: Line | None = None


class Mark(NamedTuple):
    """An SSML mark, and the index of the word that follows it (the number of words, if none does)."""

    name: str
    word_index: int


@dataclass(frozen=True, slots=True, eq=False)
class Block:
    """A part of a document, such as a heading or a line of verse. Its sentences share the one object."""

    kind: BlockKind = "paragraph"
    level: int = 0
    """A heading's, from 1 for the highest."""
    times: tuple[float, float] | None = None
    """A cue's start and end in its subtitle file, in seconds."""
    after_break: bool = False
    """A rule or a row of asterisks stands before it."""


PROSE = Block()


class Phone(NamedTuple):
    symbol: str
    start: float
    end: float
    pitch: tuple[tuple[float, int], ...]
    """Targets, as seconds and hertz."""


class Syllable(NamedTuple):
    phones: tuple[Phone, ...]
    stress: int
    """0 none, 1 primary, 2 secondary."""

    @property
    def start(self) -> float:
        return self.phones[0].start

    @property
    def end(self) -> float:
        return self.phones[-1].end


@pickled_by_position
@dataclass(slots=True, eq=False)
class Word:
    text: str
    span: Span
    before: str = ""
    """Opening punctuation."""
    after: str = ""
    ipa: str = ""
    """Empty before the word is pronounced, and after sandhi takes its only phone."""
    word_class: WordClass = "content"
    respelling: str = ""
    """What to pronounce in place of `text`, where a lexicon says so."""
    style: Style = PLAIN
    pause_ms: int | None = None
    """Asked for after this word: 0 forbids a break, and None leaves it to the rules."""
    accent: str = ""
    """The tone on its stressed syllable, if it has one."""
    durations_ms: Sequence[int] = ()
    targets: Sequence[Target] = ()
    start_ms: int = 0
    trace: list[Step] | None = None
    """Stages add to it only where it is a list, which is only under `explain`."""
    is_numeral: bool = False
    """It was written in digits, so "um" is no article."""
    added_phones: AddedPhones = frozenset()
    """Its variety's own phones, which `ipa` may hold beside the common ones."""
    restored: str = ""
    """Today's full spelling, where `text` is old, lacks its accents, or is stretched."""
    long_ipa: str = ""
    """The user's transcription, where it has length marks. `ipa` never has them."""

    @property
    def spelling(self) -> str:
        return self.restored or self.text

    @property
    def base_ipa(self) -> str:
        """The transcription in the common phones alone, for voices, durations and labels."""
        return in_base_phones(self.ipa, self.added_phones) if self.added_phones else self.ipa

    @property
    def shape(self) -> Shape:
        return shape_of(self.base_ipa)

    @property
    def start(self) -> float:
        return self.start_ms / 1000

    @property
    def end(self) -> float:
        return (self.start_ms + sum(self.durations_ms)) / 1000

    @property
    def phones(self) -> tuple[Phone, ...]:
        symbols = shape_of(self.ipa).phones
        edges = list(accumulate(self.durations_ms or [0] * len(symbols), initial=self.start_ms))
        pitch: list[list[tuple[float, int]]] = [[] for _ in symbols]
        for index, percent, hertz in self.targets:
            time = edges[index] + (edges[index + 1] - edges[index]) * percent / 100
            pitch[index].append((round(time / 1000, 4), hertz))
        return tuple(
            Phone(symbol, edges[index] / 1000, edges[index + 1] / 1000, tuple(pitch[index]))
            for index, symbol in enumerate(symbols)
        )

    @property
    def syllables(self) -> tuple[Syllable, ...]:
        phones = iter(self.phones)
        return tuple(
            Syllable(tuple(islice(phones, len(syllable.phones))), syllable.stress)
            for syllable in self.shape.syllables
        )


@pickled_by_position
@dataclass(slots=True, eq=False)
class Phrase:
    words: list[Word]
    boundary: Boundary
    """How strong the break after it is."""
    tone: str = ""
    pause_ms: int = 0
    """The silence after it. After an utterance's last phrase, all the silence until the next utterance."""
    tune: str = ""
    """Its part in the sentence, as intonation.txt names it: statement, list, aside and so on."""


@pickled_by_position
@dataclass(slots=True, eq=False)
class Utterance:
    """A sentence. It has no words, and so no phrases, where a text holds only silence or marks."""

    text: str
    span: Span
    variety: str
    words: list[Word]
    ends_paragraph: bool = False
    marks: Sequence[Mark] = ()
    places: Sequence[Span] = ()
    """Where each word came from in `text`, which is clean; a word's own span is in the caller's text."""
    kind: SentenceKind = "statement"
    phrases: list[Phrase] = field(default_factory=list)
    lead_ms: int | None = None
    """The silence before it. None leaves it to the duration model, which gives one only to a text's first."""
    start_ms: int = 0
    end_ms: int = 0
    block: Block = PROSE
    opens_block: bool = False
    """It is the first of a block that follows another."""
    runs_on: bool = False
    """It ends with a line of verse or a cue, and its sentence goes on in the next."""

    @property
    def start(self) -> float:
        return self.start_ms / 1000

    @property
    def end(self) -> float:
        return self.end_ms / 1000

    def time_of(self, mark: Mark) -> float:
        if mark.word_index < len(self.words):
            return self.words[mark.word_index].start
        return self.words[-1].end if self.words else self.start

    def schedule(self, start_ms: int) -> None:
        """Lay the durations end to end on the text's clock."""
        self.start_ms = start_ms
        clock = start_ms + (self.lead_ms or 0)
        for phrase in self.phrases:
            for word in phrase.words:
                word.start_ms = clock
                clock += sum(word.durations_ms)
            clock += phrase.pause_ms
        self.end_ms = clock
