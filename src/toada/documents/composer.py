"""Gathers the text of a page or a Word file into blocks, as its markup goes by."""

import re
from enum import IntEnum

from toada.documents.blocks import FINISHED, Break, Fragment, Part
from toada.documents.layout.layout_words import LONGEST_HEADING, LayoutWords
from toada.documents.layout.verse import LONGEST_VERSE
from toada.utterance import Block, BlockKind

_FILE_NAME = re.compile(r"(?i)\.(?:png|jpe?g|gif|svg|webp)$")
_ORNAMENT = re.compile(r"(?:[*⁂∗]\s*)+|(?:[-–—_~•·]\s*){3,}")


class Gap(IntEnum):
    """What parts a text from the one before it. Where several meet, the widest counts."""

    NONE = 0
    SPACE = 1
    LINE = 2
    BLOCK = 3
    CELL = 4
    """It outranks the paragraphs that a cell's text is wrapped in."""
    ROW = 5


class Composer:
    def __init__(self, words: LayoutWords) -> None:
        self._words = words
        self._parts: list[Part] = []
        self._waiting: list[Part] = []
        self._lines: list[list[Fragment]] = []
        self._kind: BlockKind = "paragraph"
        self._level = 0
        self._gap = Gap.NONE
        self._description = self._last_text = ""
        self._number = Fragment("")
        self._after_break = self._follows_rule = False

    def add(self, fragment: Fragment, kind: BlockKind = "paragraph", level: int = 0) -> None:
        """A block takes its kind from its first text."""
        if not fragment.text.strip():
            if fragment.text:
                self.part(Gap.SPACE)
            return
        if self._gap is Gap.CELL and self._lines and kind != "heading" and len(self._lines) == 1:
            self._join_cells()
        elif self._gap >= Gap.BLOCK:
            self._close()
        elif self._gap is Gap.SPACE and self._lines:
            self._lines[-1].append(Fragment(" ", fragment.start, fragment.start))
        if not self._lines:
            self._kind, self._level = kind, level
            self._after_break, self._follows_rule = self._follows_rule, False
        if not self._lines or self._gap is Gap.LINE:
            self._lines.append([])
        if self._number.text and not self._words.item_mark(fragment.text.lstrip()):
            self._lines[-1] += [self._number, Fragment(" ", fragment.start, fragment.start)]
        self._lines[-1].append(fragment)
        self._parts += self._waiting
        self._gap, self._waiting, self._number = Gap.NONE, [], Fragment("")

    def describe(self, picture: Fragment, kind: BlockKind, level: int = 0) -> None:
        """Programs put a file's name where the writer gave no description."""
        if picture.text.strip() and not _FILE_NAME.search(picture.text):
            self.part(Gap.SPACE)
            self.add(picture, kind, level)
            self._description = " ".join(picture.text.split())
            if len(self._description) > 1:  # A single letter is a chapter's initial, and its word goes on.
                self.part(Gap.SPACE)

    def number(self, mark: Fragment) -> None:
        """It opens the next text, unless the writer typed a mark there too."""
        self._number = mark

    def mark(self, part: Part) -> None:
        """It goes before the block that holds the next text."""
        self._waiting.append(part)

    def part(self, gap: Gap) -> None:
        self._gap = max(self._gap, gap)

    def break_line(self) -> None:
        """Two in a row leave an empty line, which ends a paragraph."""
        self.part(Gap.BLOCK if self._gap is Gap.LINE else Gap.LINE)

    def rule(self) -> None:
        self.part(Gap.ROW)
        self._follows_rule = True

    def finish(self) -> list[Part]:
        self._close()
        return self._parts + self._waiting

    def _join_cells(self) -> None:
        line = self._lines[-1]
        text, start, end = line.pop()
        spaces = len(text) - len(text.rstrip())
        last = Fragment(text.rstrip(), start, max(end - spaces, start))
        line += [last, Fragment(" " if last.text[-1] in ".,;:!?…" else ", ", last.end - 1, last.end)]

    def _close(self) -> None:
        lines, self._lines = self._lines, []
        texts = [" ".join("".join(fragment.text for fragment in line).split()) for line in lines]
        if len(texts) == 1 and self._kind != "code" and _ORNAMENT.fullmatch(texts[0]):
            self._follows_rule = True
        elif lines and not texts == [self._description] == [self._last_text]:  # A caption may only repeat it.
            self._last_text = texts[-1]
            kind, level = self._told_kind(texts)
            self._parts += [Break.PARAGRAPH, Block(kind, level, after_break=self._after_break), *lines[0]]
            for above, line in zip(texts, lines[1:], strict=False):
                self._parts += [*self._line_end(above, kind, line[0].start), *line]

    def _told_kind(self, texts: list[str]) -> tuple[BlockKind, int]:
        """Many a heading is only a paragraph in bold, and verse a paragraph of short lines."""
        if self._kind != "paragraph":
            return self._kind, self._level
        longest = max(map(len, texts))
        if len(texts) <= 2 and longest <= LONGEST_HEADING and (level := self._words.numbered_level(texts[0])):
            has_title = not FINISHED.search(texts[-1]) and texts[-1][-1] not in ",;:"
            if has_title or self._words.is_only_number(texts[-1]):
                return "heading", level
        return "verse" if len(texts) > 1 and longest <= LONGEST_VERSE else "paragraph", 0

    def _line_end(self, above: str, kind: BlockKind, at: int) -> list[Part]:
        space = Fragment(" ", at, at)
        if kind == "heading":
            return [Break.SENTENCE if self._words.is_only_number(above) else space]
        if kind in ("verse", "code"):
            return [Block(kind)]
        if self._words.item_end.search(above):
            return [Break.PARAGRAPH, Block(kind)]
        return [Block(kind) if len(above) <= LONGEST_VERSE else space]
