"""Markdown inside a paragraph: emphasis, links, images, code, escapes and stray HTML."""

import re
from collections.abc import Iterable, Iterator
from functools import cache

import regex

from toada.documents.blocks import Break, Fragment, Part, Unreadable
from toada.documents.entities import is_entity, unescape
from toada.documents.html.roles import BLOCK_TAGS, INLINE_TAGS
from toada.documents.layout.layout_words import LayoutWords
from toada.documents.markdown.lines import LINK_TITLE
from toada.documents.markdown.unmarked import Laid
from toada.documents.raised import raised
from toada.errors import warn
from toada.text.characters import TERMINAL_CODE
from toada.text.limits import INLINE_MARKUP as MOST
from toada.utterance import Block

_LONGEST_WORD = 40

# Each choice opens with one plain character, so that `re` passes quickly over all others.
_OPENING = re.compile(
    rf"!\[|\[|\*\**|__*|``*|~|<|&|\\|\u2029|\ufffe|-(?=\s)|\xad(?=\s)|:(?=[a-z])|{TERMINAL_CODE}"
)
_IN_LABEL = r"\\.|[^\[\]]"
_LABEL = rf"(?:{_IN_LABEL}|\[(?:{_IN_LABEL}){{0,{MOST}}}+\]){{0,{MOST}}}+"
_ADDRESS = r"(?:<[^<>\n]{0,999}>|(?:\\.|[^\s()\\]++|\((?:[^\s()]++|\([^\s()]*+\))*+\))*+)"
# A value may be as long as a picture, if it has no space.
_VALUE = rf""""[^"\s]*+[^"]{{0,{MOST}}}+"|'[^']{{0,{MOST}}}+'|[^\s"'<>]++"""
_ATTRIBUTE = rf"""\s{{1,99}}+[\w:@.-]++(?:\ ?=\ ?(?:{_VALUE}))?+"""
_MARKUP = rf"""(?x)
    \[\^[^\s\[\]]++\]
  | !?\[ (?P<label>{_LABEL}) \] \( \s{{0,99}}+ {_ADDRESS} (?:\s{{1,99}}+{LINK_TITLE})? \s{{0,99}}+ \)
  | (?<![\w\]]) !?\[ (?=[\p{{L}}*_`!]) (?P<reference>{_LABEL}) \] \[ [^\[\]]{{0,100}}+ \]
  | (?<![\w`]) (?P<ticks>`{{1,3}}+) (?P<code>(?s:.){{1,{MOST}}}?) (?<!`) (?P=ticks) (?!`)
  | < (?P<address>(?:https?://|[\w.+-]++@)[^\s<>]++) >
  | (?P<ssml><speak) (?=[\s>])
  | <sup> (?P<raised>[0-9]{{1,9}}|[oa]) </sup>
  | <!(?i:doctype)\s[^<>]{{0,200}}> | <\?[a-z][^<>]{{0,{MOST}}}(?<=\?)>
  | (?P<tag></?(?P<name>[a-zA-Z][a-zA-Z0-9:-]*+) (?P<attributes>(?:{_ATTRIBUTE}){{0,40}}+ \s{{0,99}}+ /?) >)
  | (?P<entity>&(?:\#[0-9]{{1,7}}|\#[xX][0-9a-fA-F]{{1,6}}|\w{{2,31}});)
  | \\ (?P<escaped>[!-/:-@\[-`{{-~]) | \\ (?=\n)
  | (?<!\S) (?P<emoji>:[a-z][a-z0-9_]{{2,40}}:) (?![\w:])
  | (?P<paragraph>\u2029)
  # A word broken at the end of a line. Portuguese may repeat its hyphen on the next.
  | (?<=(?P<before>[\w-]{{0,{_LONGEST_WORD - 1}}}\w))
    (?: (?P<hyphen>\ufffe) \s{{0,99}}+
      | (?:(?P<hyphen>-)|\xad) [ \t]{{0,9}} \n [ \t]{{0,99}} (?!\L<joiners>\s) )
    (?P<repeated>-)? (?=(?P<after>\w[\w-]*+))
  # Emphasis on the start or the end of a word.
  | (?<![\w*]) \* (?P<stressed>\p{{L}}{{2,}}+) \* (?!\*) | \* (?P<stressed>\p{{L}}{{2,}}+) \* (?![\w(*])
  # Signs that only look like emphasis: 2 * 3, 2*3, 2**3, *144#, *.txt, snake_case, @_name.
  | (?P<sign> (?<!\S)\*++(?!\S) | (?<=[\w)])(?<!_)\*(?=[^\W_]|\() | (?<=\d)\*++(?=\d) | \*(?=\d++\#)
        | (?<!\S)\*(?=\.\w) | (?<=\w)_++(?=\w) | (?<=[@\#/])_++ | _++(?=[@/]) )
  | \*++ | _++ | ~~
"""
_DESCRIPTION = r"""\salt=(["'])(.*?)\1"""


@cache
def _markup(joiners: frozenset[str]) -> regex.Pattern[str]:
    """Compiled on first use, which most texts never reach."""
    return regex.compile(_MARKUP, joiners=list(joiners))


def without_marks(parts: Iterable[Laid], words: LayoutWords) -> Iterator[Part]:
    scanner = _Scanner(words)
    for part in parts:
        if isinstance(part, str):
            yield from scanner.read(part, finished=False)
        else:
            yield from scanner.read("", finished=True)
            if isinstance(part, Block):
                scanner.in_code = part.kind == "code"
            yield part
    yield from scanner.read("", finished=True)


def _is_tag(name: str, attributes: str) -> bool:
    """<Enter> and <b e c> are text, and so is a <style> that holds no style sheet."""
    if (name in BLOCK_TAGS or name in INLINE_TAGS) and attributes.strip() in ("", "open"):
        return True
    return name not in ("script", "style") and ("=" in attributes or attributes.endswith("/"))


class _Scanner:
    """Gives the text between the marks. What may yet turn out to be markup waits for more text."""

    def __init__(self, words: LayoutWords) -> None:
        self._words = words
        self.in_code = False
        self._text = ""
        self._done = 0
        """Before this, `_text` is only context."""
        self._offset = 0

    def read(self, more: str, finished: bool) -> Iterator[Part]:
        self._text += more
        if self.in_code:
            yield from self._fragment(self._done, len(self._text))
            self._done = len(self._text)
        elif self._done < len(self._text):
            yield from self._scan(self._done, len(self._text), finished)
        dropped = self._done if finished else max(self._done - _LONGEST_WORD, 0)
        self._text, self._done, self._offset = (
            self._text[dropped:],
            self._done - dropped,
            self._offset + dropped,
        )

    def _scan(self, start: int, end: int, finished: bool) -> Iterator[Part]:
        text, at = self._text, start
        while opening := _OPENING.search(text, at, end):
            found = _markup(self._words.joiners).match(text, opening.start(), end, partial=not finished)
            if found and found.partial:
                end = opening.start()
                break
            if found and found["tag"] and not _is_tag(found["name"].lower(), found["attributes"]):
                found = None
            if found and not found["sign"]:
                yield from self._fragment(start, found.start())
                yield from self._follow(found)
                start = found.end()
            at = (found or opening).end()
        yield from self._fragment(start, end)
        self._done = end

    def _follow(self, found: regex.Match[str]) -> Iterator[Part]:
        name = (found["name"] or "").lower()
        match found.lastgroup:
            case "label" | "reference" as group:
                yield from self._scan(*found.span(group), finished=True)
            case "code" | "address" | "escaped" | "stressed" as group:
                yield from self._fragment(*found.span(group))
            case "after" if found["hyphen"] and (found["repeated"] or self._hyphen_stays(found)):
                yield from self._fragment(*found.span("hyphen"), "-")
            case "ssml":
                warn("read <speak> as plain text: if this is SSML, use --ssml")
                yield from self._fragment(*found.span())
            case "emoji":
                yield Unreadable(found[0])
            case "raised":
                yield from self._fragment(*found.span("raised"), raised(found["raised"]))
            case "entity":
                yield from self._fragment(*found.span(), unescape(found[0]) if is_entity(found[0]) else None)
            case "tag" if name in ("br", "img"):
                yield from self._fragment(*found.span(), " ")
                if description := re.compile(_DESCRIPTION).search(self._text, *found.span()):
                    yield from self._scan(*description.span(2), finished=True)
                    yield from self._fragment(description.end(), found.end(), " ")
            case "tag" | "paragraph" if found["paragraph"] or name in BLOCK_TAGS:
                yield Break.PARAGRAPH

    def _hyphen_stays(self, found: regex.Match[str]) -> bool:
        return self._words.hyphens.stays(found["before"], found["after"])

    def _fragment(self, start: int, end: int, stand_in: str | None = None) -> Iterator[Fragment]:
        if text := self._text[start:end] if stand_in is None else stand_in:
            yield Fragment(text, self._offset + start, self._offset + end)
