"""What a reader of the page never sees: front matter, comments, scripts and style sheets."""

import re
from collections.abc import Callable, Iterable, Iterator

from toada.text import limits

_OPENING = re.compile(r"<!--|<((?i:script|style))(?=[\s>])|\n")
_CODE_SPAN = r"(?<!\w)(`++)(?:.*?(?<!`)\1(?!`)|(?P<open>.*))"
_PARAGRAPH_END = r"[.!?:]\s*?\n\s*?\n"
_SOURCE_CODE = r"[^>]*>(?:\s*<|(?s:.*?)(?:[{=]|\w\(|@import))"

_FRONT_FENCE = r"(?:---|\+\+\+|\.\.\.)\s*"
_ENTRY = r"\"?(?P<key>\w[\w.-]*(?: \w+)?)\"?[ \t]*[:=](?P<value>.*)"
_INSIDE_ENTRY = r"(?:\t|\s\s|[-#\[\]}]).*|\s*"
_USUAL_KEYS = {"title", "description", "summary", "author", "date", "layout", "tags", "lang"}
_CONTEXT = 200


class _Lookahead:
    """A text that arrives in chunks. What lies before `at` has been taken."""

    def __init__(self, chunks: Iterable[str]) -> None:
        self._chunks = iter(chunks)
        self.text, self.at = "", 0

    def has_more(self) -> bool:
        return self.at < len(self.text) or self._read()

    def take(self, length: int) -> str:
        self.at += length
        return self.text[self.at - length : self.at]

    def through(self, pattern: str, skipping: int, limit: int) -> str:
        """The text from `at` to the end of the next match, or all that there is within the limit."""
        compiled = re.compile(pattern)
        while not (found := compiled.search(self.text, self.at + skipping, self.at + limit)):
            if len(self.text) - self.at >= limit or not self._read():
                break
        return self.text[self.at : found.end() if found else self.at + limit]

    def _read(self) -> bool:
        chunk = next(self._chunks, "")
        self.text, self.at = self.text[self.at :] + chunk, 0
        return bool(chunk)


def without_hidden(chunks: Iterable[str], in_code: Callable[[], bool]) -> Iterator[str]:
    """Spaces take their place, so nothing moves. No piece runs past the end of a line."""
    ahead = _Lookahead(chunks)
    held = " " * len(ahead.take(_front_matter_length(ahead)))
    line = ""
    while ahead.has_more():
        opening = _OPENING.search(ahead.text, ahead.at)
        text = ahead.take((opening.start() if opening else len(ahead.text)) - ahead.at)
        if opening:
            is_markup = opening[0] != "\n" and not in_code()
            length = is_markup and _hidden_length(ahead, opening[1], (line + text)[-_CONTEXT:])
            text += " " * len(ahead.take(length)) if length else ahead.take(len(opening[0]))
        line = "" if text[-1] == "\n" else (line + text)[-_CONTEXT:]
        held += text
        if held[-1].isspace():
            yield held
            held = ""
    if held:
        yield held


def _hidden_length(ahead: _Lookahead, element: str | None, before: str) -> int:
    """The length of the comment or element that opens here, or 0 where the text only speaks of one."""
    if before.endswith("\\") or any(span["open"] is not None for span in re.finditer(_CODE_SPAN, before)):
        return 0
    opening, closing = (f"<{element}", f"</{element}>") if element else ("<!--", "-->")
    ends = f"{closing}|{opening}"
    if re.search(r"\w[^>]*$", before):
        ends += f"|{_PARAGRAPH_END}"  # What opens inside a paragraph closes there.
    hidden = ahead.through(ends, 2, limits.HIDDEN)
    is_hidden = hidden.endswith(closing) and (not element or re.match(_SOURCE_CODE, hidden))
    return len(hidden) if is_hidden else 0


def _front_matter_length(ahead: _Lookahead) -> int:
    """It is YAML or TOML between two fences. A note or a dialogue between two rules is not."""
    if not ahead.has_more() or not ahead.text.lstrip("\ufeff").startswith(("---", "+++")):
        return 0
    head = ahead.through(r"\S\s", 0, limits.MARKUP)
    if not re.fullmatch(_FRONT_FENCE, head.lstrip("\ufeff")):
        return 0
    length = len(head.rstrip())
    entries: dict[str, str] = {}
    while line := (head := ahead.through("\n", length, limits.MARKUP))[length:]:
        length, line = len(head), line.rstrip()
        if re.fullmatch(f" ?{_FRONT_FENCE}", line):
            return len(head.rstrip()) if _is_metadata(entries) else 0
        if entry := re.fullmatch(f" ?{_ENTRY}", line):
            entries[entry["key"]] = entry["value"]
        elif not re.fullmatch(f" ?(?:{_INSIDE_ENTRY})", line):
            break
    return 0


def _is_metadata(entries: dict[str, str]) -> bool:
    """Speakers and headings have capitals, and what follows them is a sentence."""
    return any(
        key.lower() in _USUAL_KEYS or (key[0].islower() and not value.endswith((".", "!", "?", "…")))
        for key, value in entries.items()
    )
