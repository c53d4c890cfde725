"""A PDF's lines, joined again into headings, paragraphs and notes."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from itertools import chain, pairwise
from statistics import median_low, quantiles
from typing import BinaryIO

import regex

from toada.documents.blocks import FINISHED, Fragment, Listed, Part
from toada.documents.composer import Composer, Gap
from toada.documents.layout.layout_words import LONGEST_HEADING, LayoutWords
from toada.documents.layout.verse import VerseFinder
from toada.documents.pdf.furniture import Page, split_notes, without_furniture
from toada.documents.pdf.printed import PrintedLine, read_printed
from toada.utterance import BlockKind

_BULLET = re.compile(r"[•◦▪‣●■\uf0a7\uf0b7]\s*")
_NUMBER = re.compile(r"\d{1,3}[.)] ")
_BROKEN = regex.compile(r"(?r)(\w[\w-]*)[-\xad\ufffe]$")
_FIRST_WORD = regex.compile(r"(-?)(\w[\w-]*)")


def read_pdf(stream: BinaryIO, words: LayoutWords) -> Iterator[Part]:
    printed = read_printed(stream)
    sizes: Counter[float] = Counter()
    for line in chain(*printed.pages):
        sizes[line.size] += len(line.text)
    body_size = max(sizes, key=sizes.__getitem__, default=0)
    pages = [[line for line in page if line.text] for page in printed.pages]
    pages = without_furniture(pages, body_size, words)
    flow = _Flow(words, pages, body_size)
    for index, page in enumerate(pages):
        flow.read(page, printed.bookmarks.get(index, []))
    yield printed.credits
    yield from flow.finish()


class _Flow:
    def __init__(self, words: LayoutWords, pages: list[Page], body_size: float) -> None:
        self._words, self._body_size = words, body_size
        self._composer, self._verse = Composer(words), VerseFinder(words, is_plain=True)
        lines = list(chain(*pages))
        self._heading_sizes = sorted(
            {each.size for each in lines if each.size > body_size * 1.1}, reverse=True
        )
        lengths = [len(line.text) for line in lines if line.size == body_size]
        self._width = quantiles(lengths, n=5, method="inclusive")[-1] if len(lengths) > 1 else 0
        """The length of a full line, in characters."""
        steps = [
            (above.y - below.y) / below.size
            for above, below in pairwise(lines)
            if above.y - below.y > below.size > 0 and not FINISHED.search(above.text)
        ]
        self._leading = min(median_low(steps or [1.2]), 2.5)
        """From one line of a paragraph to the next, in type sizes."""
        self._paragraph: Page = []
        self._notes: list[Page] = []
        """They wait for the end of the paragraph, which may be on the next page."""

    def read(self, page: Page, bookmarks: list[Listed]) -> None:
        body, notes = split_notes(page, self._body_size)
        places = _places(bookmarks, body)
        for index, line in enumerate(body):
            if index in places or (self._paragraph and self._parts(self._paragraph[-1], line, not index)):
                self._end_paragraph()
            for bookmark in places.get(index, []):
                self._composer.mark(bookmark)
            self._paragraph.append(line)
        for line in notes:
            if line.opens_note or not self._notes:
                self._notes.append([])
            self._notes[-1].append(line)

    def finish(self) -> list[Part]:
        self._end_paragraph()
        return self._composer.finish()

    def _parts(self, above: PrintedLine, line: PrintedLine, turns_page: bool) -> bool:
        """Whether a paragraph ends between these lines."""
        if self._level(above) != self._level(line) or _BULLET.match(line.text):
            return True
        if not turns_page and above.y - line.y > self._leading * line.size * 1.25:
            return True
        is_short = len(above.text) + len(line.text.split()[0]) < self._width * 0.8
        if self._words.item_end.search(above.text):
            is_indented = not turns_page and line.x > above.x + line.size * 0.8
            return is_indented or is_short or self._opens_item(line) or self._words.is_only_number(line.text)
        return is_short and self._opens_item(line)

    def _opens_item(self, line: PrintedLine) -> bool:
        return bool(self._words.item_mark(line.text) or _NUMBER.match(line.text))

    def _level(self, line: PrintedLine) -> int:
        """The level of the heading that the line's type shows it to be, or 0."""
        if line.size in self._heading_sizes:
            return min(self._heading_sizes.index(line.size) + 1, 5)
        is_short = len(line.text) < min(self._width * 0.8, LONGEST_HEADING)
        return 6 if line.is_bold and is_short and not self._words.item_end.search(line.text) else 0

    def _end_paragraph(self) -> None:
        if lines := self._paragraph:
            level = self._level(lines[0]) if len(lines) <= 4 else 0
            if bullet := _BULLET.match(lines[0].text):
                lines[0] = lines[0]._replace(text=lines[0].text[bullet.end() :])
            is_item = bullet or self._opens_item(lines[0])
            self._add(lines, "heading" if level else "item" if is_item else "paragraph", level)
        for note in self._notes:
            self._add(note, "note")
        self._paragraph, self._notes = [], []

    def _add(self, lines: Page, kind: BlockKind, level: int = 0) -> None:
        texts = [line.text for line in lines if line.text]
        self._verse.end_stanza()
        keeps_lines = kind == "heading" or (kind == "paragraph" and self._verse.is_verse(texts))
        self._composer.part(Gap.BLOCK)
        for text, following in pairwise([*texts, ""]):
            before, after = _BROKEN.search(text), _FIRST_WORD.match(following)
            if before and after:
                stays = not after[1] and text[-1] != "\xad" and self._words.hyphens.stays(before[1], after[2])
                text, gap = text[:-1] + "-" * stays, Gap.NONE
            elif _breaks_address(text, following):
                gap = Gap.NONE
            else:
                gap = (
                    Gap.LINE if keeps_lines or (len(text) < self._width / 2 and kind != "note") else Gap.SPACE
                )
            self._composer.add(Fragment(text), kind, level)
            self._composer.part(gap)


def _breaks_address(line: str, following: str) -> bool:
    last = line.rpartition(" ")[2]
    rest = r"[a-z]" if last.endswith(".") else r"[a-z\d]\S*[./-]\S"
    return "://" in last and last.endswith((".", "/")) and bool(re.match(rest, following))


def _places(bookmarks: list[Listed], page: Page) -> dict[int, list[Listed]]:
    """The bookmarks, by the index of the line that each names, or else of the page's first line."""
    places: dict[int, list[Listed]] = {}
    lines = [_letters(line.text) for line in page] if bookmarks else []
    for bookmark in bookmarks:
        title = _letters(bookmark.title)
        named = (
            index
            for index, line in enumerate(lines)
            if line == title or (len(line) > 20 and title.startswith(line))
        )
        places.setdefault(next(named, 0), []).append(bookmark)
    return places


def _letters(text: str) -> str:
    return "".join(filter(str.isalpha, unicodedata.normalize("NFKD", text.lower())))
