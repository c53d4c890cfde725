"""Where sentences end."""

import re
from collections.abc import Iterable
from itertools import pairwise

from toada.rulebook import Rulebook
from toada.support.lazy_patterns import lazy_re, lazy_regex
from toada.text.abbreviations import read_abbreviations

_OPENERS = "\"'«“‘([¿¡-–—"
_STOP = re.compile(r"(?P<stop>[.!?…]++)(?P<closers>(?:[\"'»”’)\]]| [»”])*+)")
_NEXT = re.compile(r" (?P<dash>[-–—]{1,2} ?)?[\"'«“‘(\[¿¡]{0,4} ?(?P<word>A,|\w{1,30}\.?|[^\s.,;:!?…)\]])")
_INITIALS = lazy_regex(r"(?:\p{L}{1,2}\.)*\p{L}")
_ITEM = lazy_re(r"\d{1,2}(?:\.\d{1,2})*|[IVX]{1,4}|[IVXL]{2,7}|[a-z]")
_NUMBER = lazy_re(r"\d|[IVXLC]+\b|A[,.]|[B-H]\b|[nN]\.?[º°]")
_WORD_END = lazy_re(r"\w{3}(?P<letter>.)$")
_AMOUNT_OR_QUOTE_END = lazy_re(r"[\d%$€)»”\"]$")
_MAY_END = {"anywhere", "after-number"}
_REACH = 40
"""How many characters before a stop are looked at."""


class Boundaries:
    def __init__(self, rulebook: Rulebook, abbreviations: Iterable[str] = ()) -> None:
        """`abbreviations` are the user's own, each with its full stop."""
        self._places: dict[str, set[str]] = {}
        self._inner_dots: set[tuple[str, str]] = set()
        """The two sides of each dot inside an abbreviation, as in "p. ex."."""
        self._in_capitals: set[str] = set()
        """As "MM." is. Other capitals before a stop are taken for an acronym."""
        for entry in read_abbreviations(rulebook):
            if entry.place != "chat":
                self._add(entry.written, entry.place)
        for written in abbreviations:
            self._add(written, "user")
        words = rulebook.read(
            "text/sentences.txt", ("openers", "closers", "before a letter", "articles", "final letters")
        )
        self._openers = words.words("openers")
        self._before_letter = words.words("before a letter")
        self._closers = words.words("closers") | self._before_letter
        self._articles = words.words("articles")
        self._final_letters = words.words("final letters")

    def _add(self, written: str, place: str) -> None:
        key = written.lower().replace(". ", ".").removesuffix(".")
        self._places.setdefault(key, set()).add(place)
        if written.isupper():
            self._in_capitals.add(key)
        self._inner_dots.update(pairwise(key.split(".")))

    def ends(self, text: str) -> list[int]:
        """The offset just past each sentence that another follows, its closing quotes included."""
        ends = [0]
        for stop in _STOP.finditer(text):
            following = _NEXT.match(text, stop.end())
            if following:
                before = text[max(ends[-1], stop.start() - _REACH) : stop.start()].split()
                if before and self._is_end(before, stop, following):
                    ends.append(stop.end())
        return ends[1:]

    def _is_end(self, before: list[str], stop: re.Match[str], following: re.Match[str]) -> bool:
        last = before[-1].lstrip(_OPENERS)
        goes_on = following["word"][0].islower()
        if not last:
            # An aside: (!), [...].
            return False
        if stop["stop"] == "." and not stop["closers"]:
            return not (goes_on and following["dash"]) and self._is_full_stop(before, following["word"])
        trails_off = stop["stop"][-1] in ".…"
        return not (goes_on and (trails_off or stop["closers"] or following["dash"]))

    def _looks_whole(self, word: str) -> bool:
        if word in self._closers or _AMOUNT_OR_QUOTE_END.search(word):
            return True
        end = _WORD_END.search(word)
        return end is not None and end["letter"] in self._final_letters

    def _is_inner_dot(self, key: str, following: str) -> bool:
        """As in "p. ex.", "S. A. R." and "2. ed."."""
        rest = following.lower().removesuffix(".")
        if key.isdecimal():
            return (
                following.islower() and following[-1] == "." and "after-number" in self._places.get(rest, ())
            )
        return (key, rest) in self._inner_dots and (following[-1] == "." or f"{key}.{rest}" in self._places)

    def _is_full_stop(self, before: list[str], following: str) -> bool:
        last = before[-1].lstrip(_OPENERS)
        key = last.lower()
        previous = before[-2].lstrip(_OPENERS).lower() if len(before) > 1 else ""
        is_capital = following[0].isupper()
        opens = is_capital and following.lower() in self._openers
        if self._is_inner_dot(key, following):
            return False
        # It may end an abbreviation of two parts.
        if previous and (places := self._places.get(previous + ("" if previous[-1] == "." else " ") + key)):
            return is_capital if places & _MAY_END else opens and "leading" not in places
        places = self._places.get(key) or self._places.get(key.rpartition("-")[2], set())
        if "before-number" in places and _NUMBER.match(following):
            return False
        if len(before) == 1 and _ITEM.fullmatch(last):
            return False
        if last.isupper() and _INITIALS.fullmatch(last) and not places & _MAY_END:
            letter_cues = self._before_letter if places & {"titles", "before-name"} else self._closers
            return opens or (previous in letter_cues and is_capital)
        is_acronym = last.isupper() and (key not in self._in_capitals or bool(places & _MAY_END))
        if not places or (is_acronym and following.istitle() and len(following) > 1):
            # Before a small letter, only what looks like a whole word ends a sentence, as it does in chat.
            return not following[0].islower() or self._looks_whole(key)
        if "leading" in places:
            return previous in self._articles and (opens or key in self._closers)
        if last.islower() and (key in self._closers or previous[-1:].isdecimal()):
            return is_capital or previous in self._articles
        return opens if places & {"titles", "before-name", "user"} else is_capital
