"""Clean text, built a piece at a time, that remembers where each character came from."""

import unicodedata
import warnings
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from operator import itemgetter
from typing import NamedTuple

from toada.errors import ToadaWarning
from toada.text.characters import CharacterKind, classify, runs
from toada.text.emoji_names import EmojiNames
from toada.utterance import Span

_CLOSING = ".,;:!?…)]»”"
_START, _END = itemgetter(0), itemgetter(1)


class SourceStretch(NamedTuple):
    """Clean characters and their source, one for one. Any source left over goes to the last character."""

    start: int
    end: int
    source_start: int
    source_end: int


def source_span(stretches: list[SourceStretch], start: int, end: int) -> Span:
    first = _stretch_at(stretches, start)
    last = first if end <= first.end else stretches[bisect_left(stretches, end, key=_START) - 1]
    return (
        min(first.source_start + start - first.start, first.source_end - 1),
        last.source_end if end >= last.end else min(last.source_start + end - last.start, last.source_end),
    )


def source_spans(stretches: list[SourceStretch], spans: Iterable[Span]) -> Iterator[Span]:
    """Most words lie in the same stretch as the word before, and move as far as it did."""
    first = last = shift = 0
    for start, end in spans:
        if first <= start < end < last:
            yield start + shift, end + shift
        else:
            yield source_span(stretches, start, end)
            first, last, source_start, source_end = _stretch_at(stretches, start)
            shift = source_start - first
            last = min(last, source_end - shift)


def _stretch_at(stretches: list[SourceStretch], position: int) -> SourceStretch:
    return stretches[max(bisect_right(stretches, position, key=_START) - 1, 0)]


class CleanText:
    """NFC, with single plain spaces and nothing unreadable. Positions count from its very beginning."""

    def __init__(self, emoji: EmojiNames | None = None) -> None:
        """The emoji that have a name stay in the text, if their names are given."""
        self._emoji = emoji
        self.start = 0
        """The position of `text`. What came before it has been dropped."""
        self.end = 0
        self.warned = False
        self._parts: list[str] = []
        self._stretches: list[SourceStretch] = []
        self._spaced = False
        self._parted = False
        self._skipped = False

    @property
    def text(self) -> str:
        if len(self._parts) > 1:
            self._parts = ["".join(self._parts)]
        return self._parts[0] if self._parts else ""

    @property
    def whole_tokens(self) -> str:
        """The text without its last token, if more of that may come."""
        return self.text if self._spaced else self.text.rpartition(" ")[0]

    def add(self, text: str, source_start: int, source_end: int) -> None:
        """Where `text` only stands for its source, as & does for &amp;, all of it points at all of that."""
        literal = len(text) == source_end - source_start
        start, end = source_start, source_end
        named = {at for found in self._emoji.find(text) for at in range(*found[:2])} if self._emoji else ()
        for run in runs().finditer(text):
            if literal:
                start, end = source_start + run.start(), source_start + run.end()
            kind, clean = (CharacterKind.TEXT, run[0]) if run[1] or run.start() in named else classify(run[0])
            if kind is CharacterKind.TEXT:
                self._append(clean, start, end)
            elif kind is CharacterKind.SPACE:
                self._spaced, self._skipped = True, False
            elif kind is CharacterKind.ACCENT:
                self._accent(clean, end)
            elif kind is CharacterKind.UNREADABLE:
                self.skip(run[0][0])

    def skip(self, unreadable: str) -> None:
        """A character, or an emoji's name such as :smile:."""
        self._parted = self._skipped = True
        if not self.warned:
            if len(unreadable) == 1:
                unreadable = f"U+{ord(unreadable):04X} {unicodedata.name(unreadable, '')}".strip()
            self.warn(f"skipped emoji or other scripts that cannot be read: the first is {unreadable}")

    def warn(self, message: str) -> None:
        """Only a text's first warning is given."""
        if not self.warned:
            self.warned = True
            # warnings.warn would keep every different message in a registry, for ever.
            warnings.warn_explicit(message, ToadaWarning, "toada", 0, module="toada")

    def part(self) -> None:
        """Words do not run on across this point, though punctuation stays with its word."""
        self._parted = True

    def end_sentence(self) -> None:
        """Adds the full stop that a line's end stood for."""
        if self._parts and self._parts[-1][-1].isalnum():
            end = self._stretches[-1].source_end
            self._spaced = False
            self._append(".", end - 1, end)

    def stretches(self, start: int, end: int) -> list[SourceStretch]:
        first = bisect_right(self._stretches, start, key=_END)
        return self._stretches[first : bisect_left(self._stretches, end, key=_START)]

    def drop(self, end: int) -> None:
        """Forget all before `end`, and the space after it."""
        rest = self.text[end - self.start :].lstrip()
        self._parts = [rest] if rest else []
        del self._stretches[: bisect_right(self._stretches, end, key=_END)]
        self.start = self.end - len(rest)

    def _append(self, text: str, source_start: int, source_end: int) -> None:
        if self._parts and self._needs_space(self._parts[-1][-1], text[0]):
            self._parts.append(" ")
            self.end += 1
        self._spaced = self._parted = self._skipped = False
        self._parts.append(text)
        self._stretches.append(SourceStretch(self.end, self.end + len(text), source_start, source_end))
        self.end += len(text)

    def _needs_space(self, before: str, after: str) -> bool:
        if self._skipped and after in _CLOSING:
            return False
        return self._spaced or (self._parted and after.isalnum() and (before.isalnum() or before in _CLOSING))

    def _accent(self, accent: str, source_end: int) -> None:
        """An accent that makes no letter with the one before it is dropped."""
        if self._parts and not (self._spaced or self._parted):
            last = self._parts[-1]
            self._parts[-1] = last[:-1] + unicodedata.normalize("NFC", last[-1] + accent)[0]
            self._stretches[-1] = self._stretches[-1]._replace(source_end=source_end)


def cleaned(text: str) -> str:
    """Cleans a text whose offsets do not matter. It gives no warning."""
    clean = CleanText()
    clean.warned = True
    clean.add(text, 0, len(text))
    return clean.text
