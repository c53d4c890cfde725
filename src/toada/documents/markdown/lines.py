"""Markdown's lines: headings, lists, quotes, tables, rules and fences."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import regex

from toada.documents.blocks import FINISHED, Break
from toada.documents.layout.layout_words import LayoutWords
from toada.documents.markdown.hidden import without_hidden
from toada.support.lazy_patterns import lazy_re, lazy_regex
from toada.text import limits
from toada.utterance import Block, BlockKind

LINK_TITLE = r"""(?:"(?:[^"\\]|\\.){0,999}"|'(?:[^'\\]|\\.){0,999}'|\([^()]{0,999}\))"""

# Once a letter comes before any of these signs, the rest of the line cannot make it other markup.
_PROSE = regex.compile(r"[^\p{L}|\[`~#]*+\p{L}")
_INDENT = re.compile(r"[\s\ufeff\u200b]*(?P<quote>(?:>(?![\d=])\s*)*)")
_CODE_INDENT = lazy_re(r" {4}| {0,3}\t")
_ITEM = re.compile(
    r"(?:(?P<bullet>[-+*•◦▪‣●])|(?P<number>\d{1,9})[.)])\s+(?P<task>\[[ xX]\]\s+)?|(?P<note>\[\^[^\s\]]+\]:)"
)
_TURN = lazy_regex(r"(?:[—–―]|--?)\s*[\"“«'‘(….]*\p{Lu}")
_HEADING = re.compile(r"(#{1,6})(?:\s+|$)")
_HEADING_TAIL = lazy_re(r"(?<=\s)(?:#++|\{#[\w-]++\})\s*$")
_UNSPOKEN = re.compile(
    rf"""(?x) (?: (?:[-*+]\s+)? (?P<fence>```+(?=[^`]*$)|(?!~{{7,}}$)~~~+(?=[^~]*$)) .*
    | (?P<underline>==+|--+) | (?P<rule>(?:[-*_~]\s*){{3,}}|⁂)
    | (?P<table>(?=.*\|)(?=.*-)[-:|\s]+)
    | (?P<definition> \[[^\]^]+\]:\s* (?:<[^<>]*>|(?=\S*(?:[/#]|[.:]\w))\S+) (?:\s+{LINK_TITLE})? )
    | \[![A-Z]+\] )"""
)
_WRAPPED_WIDTH = 30


class Underline(NamedTuple):
    """It makes the line above a heading of this level."""

    level: int


Marked = str | Block | Break | Underline
"""The strings are the whole text, with spaces for the marks that open its lines, so that nothing moves."""


def marked_lines(chunks: Iterable[str], words: LayoutWords, indents_code: bool) -> Iterator[Marked]:
    """A long line passes as it arrives, once its beginning has shown what it is."""
    lines = _Lines(words, indents_code)
    held, passing = "", False
    for piece in without_hidden(chunks, lambda: bool(lines.fence)):
        if passing:
            yield piece
        else:
            held += piece
            if piece[-1] != "\n" and not lines.can_tell(held):
                continue
            yield from lines.begin(held)
            piece, held = held, ""
        lines.tail = (lines.tail + piece)[-200:]
        passing = piece[-1] != "\n"
    if held.strip():
        yield from lines.begin(held)


class _Lines:
    def __init__(self, words: LayoutWords, indents_code: bool) -> None:
        self._words, self._indents_code = words, indents_code
        self.tail = ""
        """The end of the latest line."""
        self.fence = ""
        """The marks that opened the block of code that we are in."""
        self._block_ended = True
        self._in_list = self._in_quote = self._in_table = self._after_definition = self._after_rule = False
        self._in_speech = False
        """The latest item opened as a turn of dialogue does."""

    def can_tell(self, beginning: str) -> bool:
        if len(beginning) > limits.MARKUP:
            return True
        if self._in_table or not _PROSE.match(beginning):
            return False
        mark = self._words.item_mark(beginning, _indent(beginning).end(), partial=True)
        return not (mark and mark.partial)

    def begin(self, line: str) -> Iterator[Marked]:
        above, self.tail = self.tail.strip(), ""
        indent = _indent(line)
        start, quoted = indent.end(), bool(indent["quote"])
        if self.fence and (quoted or not self._in_quote):
            yield from self._fenced(line, start if self._in_quote else 0)
            return
        self._block_ended |= quoted and not self._in_quote
        is_title = self._after_definition and start > 1 and re.fullmatch(LINK_TITLE, line.strip())
        self.fence, self._in_quote, self._after_definition = "", quoted, False
        whole = len(line) <= limits.MARKUP

        if not line[start:].strip():
            yield " " * len(line)
            yield Break.PARAGRAPH  # After any other line, the text may be over and no paragraph follow.
            self._block_ended, self._in_table = True, False
            return
        if is_title:
            start = len(line)
        elif self._is_indented_code(line):
            yield from self._alone("code")
            start = 0
        elif whole and (unspoken := _UNSPOKEN.fullmatch(line[start:].rstrip())):
            yield from self._unspoken(unspoken)
            start = len(line)
        elif whole and (line.startswith("|", start) or (self._in_table and "|" in line)):
            yield from self._alone("row")
            line = line[:start] + _row(line[start:])
        elif heading := _HEADING.match(line, start, limits.MARKUP):
            yield from self._alone("heading", len(heading[1]))
            start, self._in_list = heading.end(), False
            if whole and (tail := _HEADING_TAIL.search(line, start)):
                line = line[: tail.start()].ljust(len(line))
        elif (item := _ITEM.match(line, start, limits.MARKUP)) and not self._is_wrapped(item, above):
            # Dialogue is often typed with hyphens, and must sound as it does with dashes.
            follows_closely = not self._block_ended and bool(item["bullet"] and FINISHED.search(above))
            yield from [Block("item")] if follows_closely else self._open("note" if item["note"] else "item")
            start = item.start() if item["number"] else item.end()  # The number is part of what is said.
            self._in_list, self._in_speech = True, bool(_TURN.match(line, item.start()))
        elif self._opens_marked_item(line, start, above):
            yield from self._open("item")
            self._in_list, self._in_speech = True, False
        elif self._block_ended or (above.endswith(":") and _TURN.match(line, start)):
            self._in_list &= bool(above) or start > 1
            yield from self._open("paragraph")
        yield " " * start + line[start:]

    def _open(self, kind: BlockKind, level: int = 0) -> Iterator[Marked]:
        yield Break.PARAGRAPH
        yield Block(kind, level, after_break=self._after_rule)
        self._block_ended = self._after_rule = False

    def _alone(self, kind: BlockKind, level: int = 0) -> Iterator[Marked]:
        """Opens a block of one line."""
        yield from self._open(kind, level)
        self._block_ended = True

    def _unspoken(self, line: re.Match[str]) -> Iterator[Marked]:
        if line["underline"] and not self._block_ended:
            yield Underline(1 if line[0][0] == "=" else 2)
        elif line["underline"] or line["rule"]:
            self._after_rule = True
        self.fence, self._after_definition = line["fence"] or "", bool(line["definition"])
        self._in_table, self._in_list, self._block_ended = bool(line["table"]), False, True

    def _fenced(self, line: str, start: int) -> Iterator[Marked]:
        marks = line[start:].strip()
        if marks.startswith(self.fence) and not marks.strip(self.fence):
            self.fence, start = "", len(line)
        else:
            yield from self._alone("code")
        yield " " * start + line[start:]

    def _is_indented_code(self, line: str) -> bool:
        may_be_code = self._indents_code and self._block_ended and not self._in_list
        return may_be_code and bool(_CODE_INDENT.match(line)) and line.strip()[:1] not in "<"

    def _opens_marked_item(self, line: str, start: int, above: str) -> bool:
        """As in a law: V - , b), § 1º. In a wrapped sentence, such a mark is a reference."""
        if not (mark := self._words.item_mark(line, start, limits.MARKUP)):
            return False
        if self._block_ended or self._words.item_end.search(above):
            return True
        return bool(self._in_list or mark["law"] or mark["first"]) and not self._words.goes_on(above)

    def _is_wrapped(self, item: re.Match[str], above: str) -> bool:
        """A dash or a year that only fell at the start of a line, in the middle of a paragraph."""
        if not above or above[-1] == ":" or not (item["number"] or item["bullet"] in ("-", "+")):
            return False
        goes_on = item.string[item.end() : item.end() + 1].islower()  # Olá! - disse ela.
        if self._in_list:
            is_aside = self._in_speech and goes_on and item["bullet"] == "-" and item.start() <= 1
            return is_aside and len(above) >= _WRAPPED_WIDTH
        if item["number"] not in (None, "1"):
            return True
        return len(above) >= _WRAPPED_WIDTH and above[-1] != "." and (goes_on or above[-1] not in "!?…")


def _indent(line: str) -> re.Match[str]:
    indent = _INDENT.match(line, 0, limits.MARKUP)
    assert indent
    return indent


def _row(row: str) -> str:
    """The cells with commas between them, each where it was."""
    cells = re.split(r"(?<!\\)\|", row)
    filled = [index for index, cell in enumerate(cells) if cell.strip()]
    for index, cell in enumerate(cells):
        text = cell.rstrip()
        comma = "," if text and index != filled[-1] and text[-1] not in ".,;:!?…" else ""
        cells[index] = (text + comma).ljust(len(cell) + 1)
    return "".join(cells)[:-1]
