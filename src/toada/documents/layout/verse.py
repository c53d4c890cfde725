"""Tells lines of verse from wrapped prose."""

from itertools import pairwise
from typing import NamedTuple

from toada.documents.blocks import FINISHED
from toada.documents.layout.layout_words import LayoutWords
from toada.support.lazy_patterns import lazy_regex

LONGEST_VERSE = 70
NARROW = 55
"""Prose is seldom wrapped as narrowly as this, and most verse is narrower."""

# Some programs even out their lines, so a word must fit with room to spare.
_ROOM = 0.88
_HARD_BREAK = ("  \n", "\\\n")
_DASHES = "-–—―"
# A quotation has a capital in prose too, so a line that opens one gives no words.
_FIRST_WORDS = lazy_regex(r"[*_(]*(\p{L}[\w'’-]*)(?:,? (\w+))?")


class _LineBreak(NamedTuple):
    above: str
    below: str

    @property
    def next_words(self) -> tuple[str, str]:
        found = _FIRST_WORDS.match(self.below)
        return (found[1], found[2] or "") if found else ("", "")

    @property
    def is_inside_name(self) -> bool:
        return self.above.split()[-1][0].isupper() and self.below[0].isupper()

    def had_room(self, width: float) -> bool:
        return len(self.above) + 1 + len(self.below.split()[0]) <= width


class VerseFinder:
    """It serves one text, and must be shown that text's lines in order, a sentence's worth at a time."""

    def __init__(self, words: LayoutWords, is_plain: bool) -> None:
        self._words, self._is_plain = words, is_plain
        self._prose_width = 0
        """The width at which the latest prose was wrapped."""
        self._in_stanza = self._in_poem = False

    def end_stanza(self) -> None:
        self._in_stanza = False

    def is_verse(self, lines: list[str]) -> bool:
        """The last line may be only begun, so its length says nothing."""
        if len(lines) < 2:
            return False
        if not self._is_plain:
            return all(line.endswith(_HARD_BREAK) and len(line) <= LONGEST_VERSE for line in lines[:-1])
        lines = [line.strip() for line in lines]
        width = max(map(len, lines[:-1]))
        breaks = [_LineBreak(*pair) for pair in pairwise(lines) if all(pair) and not FINISHED.search(pair[0])]
        if width > LONGEST_VERSE or any(line.endswith(("-", "\xad", "\ufffe")) for line in lines[:-1]):
            is_verse = False
        elif not breaks:
            return self._in_stanza
        else:
            is_verse = self._is_numbered(breaks[0]) or self._are_verse_ends(breaks, width)
        if not is_verse and len(breaks) > 1:
            self._prose_width = width
        self._in_stanza = self._in_poem = is_verse
        return is_verse

    def _is_numbered(self, first: _LineBreak) -> bool:
        return self._words.is_only_number(first.above) and first.next_words[0].istitle()

    def _are_verse_ends(self, breaks: list[_LineBreak], width: int) -> bool:
        cut = sum(self._words.goes_on(each.above) for each in breaks)
        if cut * 3 > len(breaks):
            return False
        if self._in_stanza:
            return True
        # After a colon, and around the dashes of dialogue, prose may break its lines too.
        breaks = [
            each for each in breaks if each.above[-1] not in f":{_DASHES}" and each.below[0] not in _DASHES
        ]
        if not breaks:
            return False
        count = len(breaks)
        short = sum(each.had_room(width * _ROOM) for each in breaks)
        if all(each.next_words[0][:1].isupper() for each in breaks):
            if any(map(self._has_capital_of_verse, breaks)):
                return True
            is_narrower = all(
                each.had_room(min(self._prose_width, LONGEST_VERSE) * _ROOM**2) for each in breaks
            )
            capitals = sum(not each.is_inside_name for each in breaks)
            if not cut and (is_narrower or capitals + bool(short) + 2 * self._in_poem > 2):
                return True
        paused = sum(each.above[-1] in ",;" and not each.is_inside_name for each in breaks)
        if width > NARROW:
            return False
        if self._in_poem:
            return not cut and (short + paused) * 2 >= count
        # The first line of prose may be short by its indent.
        fitted = 0 if cut else sum(each.had_room(width - 1) for each in breaks[1:])
        evidence = max(short, fitted) + paused
        return (count > 1 and short * 2 >= count) or (count > 2 and evidence >= count - bool(fitted))

    def _has_capital_of_verse(self, each: _LineBreak) -> bool:
        """As in "E o rio dorme", but not in a title such as "O Primo Basílio"."""
        first, second = each.next_words
        return self._words.opens_sentence(first) and second.islower() and not self._words.goes_on(each.above)
