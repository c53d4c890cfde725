"""How good a place for a break each gap between two words is, from what their classes say of the syntax."""

import math
from collections.abc import Sequence
from typing import NamedTuple, get_args

from toada.grammar.context import SUBORDINATORS
from toada.prosody.word_tags import FINITE_VERBS, INFINITIVE
from toada.rulebook import Entry, Rulebook, RuleFile
from toada.support.memo import Memo
from toada.utterance import Word, WordClass

SYNTAX = "prosody/syntax.txt"

# In points. Such a place is taken only where a stretch must break and has no better one.
_INSIDE_A_NAME, _AFTER_A_FUNCTION_WORD, _AFTER_A_CLITIC = -50, -100, -1000
_FORBIDDEN = -math.inf
_BEFORE_A_BARE_NOUN, _NOMINAL = -10, ("NOUN", "NAME", "ADJ", "NUM")
# In words.
_LONG_SUBJECT, _VERB_REACH = 4, 5


class Juncture(NamedTuple):
    """What is known of a gap between two words."""

    left: str
    """This, `right` and `following` are the tags of one word before it, and of two after it."""
    right: str
    word: str
    """The spelling of the word on the right, if it is a function word or is listed."""
    word_class: WordClass
    following: str
    clause: str
    """What the clause has had so far: its finite VERB, or else a long SUBJECT, or only its START."""
    ahead: str
    """What the next few words hold: an INF, or else a finite VERB, or ANY other."""

    def patterns(self) -> list[str]:
        """The lines of syntax.txt that it answers to."""
        left, tag, word, _, following, clause, ahead = self
        found: list[str] = []
        for right in (tag, f'"{word}"') if word else (tag,):
            found += (
                f"| {right}",
                f"{left} | {right}",
                f"| {right} {following}",
                f"{left} | {right} {following}",
                f"{clause} … | {right} … {ahead}",
            )
        return found


class Junctures:
    def __init__(self, rulebook: Rulebook, phrasing: RuleFile) -> None:
        self._before_word = _points(phrasing.table("break before"))
        self._before_class = _points(phrasing.table("word classes", get_args(WordClass)))
        self._leaning = phrasing.words("leaning")
        self._patterns = {
            pattern: line.to_number(value, -40, 40)
            for pattern, (value, line) in rulebook.read(SYNTAX, ["patterns"]).table("patterns").items()
        }
        self._strengths = Memo(self._strength, 1 << 14)

    def strengths(self, words: Sequence[Word], tags: Sequence[str]) -> list[float]:
        """How good a break would be after each word but the last, in points."""
        known = self._strengths
        return [known[each] if isinstance(each, Juncture) else each for each in self.describe(words, tags)]

    def describe(self, words: Sequence[Word], tags: Sequence[str]) -> list[Juncture | float]:
        """Each gap, or its points where a break has no place."""
        found: list[Juncture | float] = []
        clause_start, has_verb = 0, False
        for at in range(1, len(words)):
            left, right = words[at - 1], words[at]
            if tags[at - 1] in SUBORDINATORS:
                clause_start, has_verb = at, False
            elif tags[at - 1] in FINITE_VERBS:
                has_verb = True
            if left.pause_ms == 0:
                found.append(_FORBIDDEN)
            elif "ˈ" not in left.ipa:
                found.append(_AFTER_A_CLITIC)
            elif left.word_class not in ("content", "pron") or left.text.lower() in self._leaning:
                found.append(_AFTER_A_FUNCTION_WORD)
            elif left.span[1] >= right.span[0] or (left.text[0].isupper() and _continues_a_name(words, at)):
                found.append(_INSIDE_A_NAME + self.listed_strength(right.text, right.word_class))
            elif tags[at] in _NOMINAL:
                found.append(_BEFORE_A_BARE_NOUN)
            else:
                word = right.text.lower()
                found.append(
                    Juncture(
                        tags[at - 1],
                        tags[at],
                        word if right.word_class != "content" or word in self._before_word else "",
                        right.word_class,
                        tags[at + 1] if at + 1 < len(tags) else "#",
                        "VERB" if has_verb else "SUBJECT" if at - clause_start >= _LONG_SUBJECT else "START",
                        _ahead(tags[at : at + _VERB_REACH]),
                    )
                )
        return found

    def listed_strength(self, word: str, word_class: WordClass) -> float:
        """What phrasing.txt gives a break before that word."""
        return self._before_word.get(word, self._before_class.get(word_class, 0))

    def _strength(self, juncture: Juncture) -> float:
        fitted = sum(filter(None, map(self._patterns.get, juncture.patterns())))
        return self.listed_strength(juncture.word, juncture.word_class) + fitted


def _ahead(tags: Sequence[str]) -> str:
    if INFINITIVE in tags[:3]:
        return INFINITIVE
    return "ANY" if FINITE_VERBS.isdisjoint(tags) else "VERB"


def _continues_a_name(words: Sequence[Word], at: int) -> bool:
    """After a capital comes another, at once or past a link: Combate à Seca. In all capitals, none tells."""
    for word in words[at : at + 3]:
        if word.word_class not in ("prep", "cconj"):
            return word.text[0].isupper() and not (words[at - 1].text + words[at].text).isupper()
    return False


def _points(table: dict[str, Entry]) -> dict[str, float]:
    return {
        word: line.to_number(value, -40, 40) for key, (value, line) in table.items() for word in key.split()
    }
