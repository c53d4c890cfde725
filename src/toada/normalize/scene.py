"""A sentence as the kinds of token see it: its text, the words near a place, and what was read so far."""

from functools import cached_property, lru_cache

import regex

from toada.normalize.vocabulary import Vocabulary
from toada.support.lazy_patterns import lazy_re

# Context is looked for this many characters away at most, which keeps the time linear.
_NEAR = 44
_FAR = 90
_PADDING = [""] * 4
_SENTENCE_END = r"[)\]}»”’\"' ]{0,8}$"
_TOKEN = lazy_re(r"\w+(?:[-.,]\d+)*(?:-\w+)*|[^\w\s\"«»“”]")


@lru_cache(maxsize=16)
def _tokens(stretch: str) -> list[str]:
    """Cached, because several kinds in turn ask for the words around one token."""
    return _TOKEN.findall(stretch.lower())


class Scene:
    """A token must end by `limit`, where a reading of the user's starts. Its context may lie beyond."""

    def __init__(self, text: str, vocabulary: Vocabulary) -> None:
        self.text = text
        self._patterns = vocabulary.patterns
        self.limit = len(text)
        self.vocabulary = vocabulary
        self.numerals = vocabulary.numerals
        self.links = vocabulary.links
        self.cues = vocabulary.cues
        self.last_kind = ""
        self.last_start = self.last_end = -_FAR
        self.kinds: set[str] = set()
        """The kinds read so far: one date makes the next 1/2 a date too."""
        self.counting_feminine: bool | None = None
        """Whether the last thing counted was feminine, for a later number that leaves its noun out."""

    @cached_property
    def is_all_capitals(self) -> bool:
        return self.text.isupper() and self.text.count(" ") > 1

    def note(self, kind: str, start: int, end: int) -> None:
        self.last_kind, self.last_start, self.last_end = kind, start, end
        self.kinds.add(kind)

    def match(self, pattern: str, at: int) -> regex.Match[str] | None:
        r"""In the pattern, \L<out_of> stands for any word of the section [out-of] in cues.txt."""
        return self._patterns[pattern].match(self.text, at, self.limit)

    def peek(self, pattern: str, at: int) -> regex.Match[str] | None:
        """As `match`, but for context, so it may look past `limit`."""
        return self._patterns[pattern].match(self.text, at)

    def char(self, at: int) -> str:
        """The character there, or a space beyond either end."""
        return self.text[at] if 0 <= at < len(self.text) else " "

    def before_full_stop(self, end: int) -> int:
        """Where an abbreviation ends: before its dot, if that is the sentence's full stop too."""
        return end - 1 if self.char(end - 1) == "." and self.peek(_SENTENCE_END, end) else end

    def written_before(self, at: int) -> list[str]:
        """The nearest words and marks, the nearest first, without quotes. Empty strings pad the list."""
        return _TOKEN.findall(self.text, max(0, at - _NEAR), at)[::-1] + _PADDING

    def written_after(self, at: int) -> list[str]:
        return _TOKEN.findall(self.text, at, at + _NEAR) + _PADDING

    def before(self, at: int, far: bool = False) -> list[str]:
        """As `written_before`, in lower case."""
        return _tokens(self.text[max(0, at - (_FAR if far else _NEAR)) : at])[::-1] + _PADDING

    def after(self, at: int) -> list[str]:
        return _tokens(self.text[at : at + _NEAR]) + _PADDING

    def previous(self, at: int) -> str:
        """The word just before, in lower case, past an abbreviation's dot or a colon."""
        before = self.before(at)
        if before[:3] == ["º", ".", "n"]:
            return "nº"
        return before[1] if before[0] in (".", ":") else before[0]

    def cued(self, cue: str, at: int, reach: int = 1) -> bool:
        """Whether one of the `reach` words before is among these cues."""
        if reach == 1:
            return self.previous(at) in self.cues[cue]
        words = [token for token in self.before(at, far=reach > 4) if token[:1].isalpha()]
        return not self.cues[cue].keys().isdisjoint(words[:reach])

    def cued_after(self, cue: str, at: int, reach: int = 1) -> bool:
        return not self.cues[cue].keys().isdisjoint(self.after(at)[:reach])

    def follows(self, at: int, *kinds: str) -> bool:
        """Whether a token of one of these kinds has just ended, a space away at most."""
        return self.last_kind in kinds and 0 <= at - self.last_end <= 1
