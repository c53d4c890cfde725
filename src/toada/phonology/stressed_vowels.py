"""Whether a stressed e or o with no accent is open or closed. docs/vowels.md gives the method."""

import re
from typing import NamedTuple

import regex

from toada.grammar.verbs import Verbs
from toada.grammar.word_patterns import MARKED_VOWEL, PLAIN_LETTER, WordPattern, WordPatterns, unaccented
from toada.rulebook import Line, Rulebook, RuleFile

_SECTIONS = ("next letters", "endings", "metaphony", "words")
_ONE_MARK = f"{PLAIN_LETTER}*+{MARKED_VOWEL}{PLAIN_LETTER}*+"
_NEXT_LETTERS = regex.compile(f"(?V1){MARKED_VOWEL}{PLAIN_LETTER}{{0,2}}-")
_METAPHONIC = regex.compile(f"(?V1)[!-]*{PLAIN_LETTER}*ô{PLAIN_LETTER}+o")
_NASAL_CODA = re.compile("[mn][^aeiouh]")


class Quality(NamedTuple):
    """The two readings differ only in a pair such as *o gosto*, *eu gosto*."""

    is_open: bool
    open_as_verb: bool
    line: Line | None


_CLOSED = Quality(False, False, None)


class StressedVowels:
    def __init__(self, rulebook: Rulebook) -> None:
        self._verbs = Verbs(rulebook)
        self._next_letters: dict[str, WordPattern] = {}
        self._patterns = WordPatterns(
            _ONE_MARK, "lower-case letters with one of é ê ó ô, as in estrêla, -éla"
        )
        # File by file, so that an overlay's entry wins over ours whatever their sections.
        for path in rulebook.paths("phonology/stressed-vowels.txt"):
            rules = RuleFile([path], _SECTIONS)
            for line in rules.lines("next letters"):
                self._add_next_letters(line)
            self._patterns.add_rules(rules.lines("endings"))
            for line in rules.lines("metaphony"):
                self._patterns.add(_with_open_forms(line), line)
            self._patterns.add_lists(rules.lines("words"))

    def quality(self, word: str, at: int) -> Quality:
        """`word` is in lower case, and `at` is the index of its stressed e or o."""
        if _NASAL_CODA.match(word, at + 1):
            return _CLOSED
        singulars = _singulars(word, at) if word[-1] == "s" else (word,)
        listed = None
        for singular in singulars:
            if listed := self._patterns.words.get(singular):
                break
        verb = self._verbs.form(word, at)
        if verb is None:
            is_open, line = _read(listed or self._by_ending(singulars, at) or self._by_next_letters(word, at))
            return Quality(is_open, is_open, line)
        as_verb = _read(self._by_next_letters(word, at))[0] if verb.is_open is None else verb.is_open
        is_open, line = _read(listed) if listed else (as_verb, verb.line)
        return Quality(is_open, as_verb, line)

    def _by_ending(self, forms: tuple[str, ...], at: int) -> WordPattern | None:
        for form in forms:
            if ending := self._patterns.ending(form, at):
                return ending
        return None

    def _by_next_letters(self, word: str, at: int) -> WordPattern | None:
        rules = self._next_letters
        return rules.get(word[at : at + 3]) or rules.get(word[at : at + 2]) or rules.get(word[at])

    def _add_next_letters(self, line: Line) -> None:
        letters, example = line.pair()
        if not _NEXT_LETTERS.fullmatch(letters):
            raise line.error(
                f"expected é, ê, ó or ô, up to two letters and a hyphen, as in êlh-, but found {letters!r}"
            )
        if example:
            self._next_letters[unaccented(letters[:-1])] = letters, line
        else:
            self._next_letters.pop(unaccented(letters[:-1]), None)


def _read(pattern: WordPattern | None) -> tuple[bool, Line | None]:
    if pattern is None:
        return False, None
    written, line = pattern
    return "é" in written or "ó" in written, line


def _singulars(word: str, at: int) -> tuple[str, ...]:
    """A word in -s, then what it may be the plural of: flores, flor; homens, homem."""
    if word.endswith("ns"):
        return word, word[:-2] + "m"
    if word[at + 1 :] in ("res", "zes"):
        return word, word[:-2], word[:-1]
    return word, word[:-1]


def _with_open_forms(line: Line) -> str:
    """sôgro, with sógros and sógra."""
    forms: list[str] = []
    for entry in line.text.split():
        if not _METAPHONIC.fullmatch(entry):
            raise line.error(f"expected a masculine singular with ô, as in sôgro, but found {entry!r}")
        stem = entry.replace("ô", "ó")[:-1]
        forms += entry, f"{stem}os", f"{stem}a"
    return " ".join(forms)
