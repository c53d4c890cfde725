"""Recognizes the verb forms that are stressed on an e or an o, from the paradigms in verbs.txt."""

import re
from typing import NamedTuple

import regex

from toada.grammar.word_patterns import MARKED_VOWEL, PLAIN_LETTER, WordPatterns, unaccented
from toada.rulebook import Line, Rulebook
from toada.rulebook.patterns import NOTHING

_CONJUGATIONS = ("ar", "er", "ir")
_STRONG = "strong"
_ENDING = regex.compile(r"[-^][aeo][ms]?|[éê]\p{Ll}*")
_PERSON = re.compile(r"[aeo][ms]?$")
_MARKS = {"é": True, "ó": True, "ê": False, "ô": False}
_STEM_CHANGES = ("stem before a", "stem before e")


class VerbForm(NamedTuple):
    is_open: bool | None
    """None where the stem is stressed and the letters after its vowel decide."""
    line: Line


class Verbs:
    def __init__(self, rulebook: Rulebook) -> None:
        rules = rulebook.read(
            "grammar/verbs.txt",
            ("paradigms", "verbs", "strong preterites", "irregular forms", *_STEM_CHANGES),
        )
        self._before_a, self._before_e = (rules.table(section) for section in _STEM_CHANGES)
        self._verbs = WordPatterns(
            f"{PLAIN_LETTER}*+(?:{MARKED_VOWEL}{PLAIN_LETTER}*+)?(?<=[aei]r)",
            "an infinitive in lower case, as in levar, chêgar, -meter",
        )
        self._verbs.add_lists(rules.lines("verbs"))
        self._strong = WordPatterns(f"{PLAIN_LETTER}++", "a stem in lower case, as in soub, -fiz")
        self._strong.add_lists(rules.lines("strong preterites"))
        self._irregular = WordPatterns(
            f"(?<!-){PLAIN_LETTER}*+{MARKED_VOWEL}{PLAIN_LETTER}*+",
            "a whole verb form with one of é ê ó ô, as in quéro",
        )
        self._irregular.add_lists(rules.lines("irregular forms"))
        # For each ending: the conjugations that have it, and whether it makes the vowel open.
        self._stressed: dict[str, list[tuple[str, bool]]] = {}
        self._unstressed: dict[str, list[tuple[str, bool | None]]] = {}
        for conjugation, (endings, line) in rules.table("paradigms", (*_CONJUGATIONS, _STRONG)).items():
            for ending in endings.split():
                self._add_ending(conjugation, ending, line)

    def form(self, word: str, at: int) -> VerbForm | None:
        """The word as a form of a listed verb, stressed on the letter at `at`."""
        if irregular := self._irregular.words.get(word):
            return VerbForm(_MARKS.get(irregular[0][at]), irregular[1])
        for conjugation, is_open in self._stressed.get(word[at:], ()):
            stem = word[:at]
            verb = self._strong.find(stem) if conjugation == _STRONG else self._verb(stem + conjugation)
            if verb:
                return VerbForm(is_open, verb[1])
        person = _PERSON.search(word, max(at + 1, len(word) - 2))
        return self._stem_form(word[: person.start()], person[0], at) if person else None

    def _stem_form(self, stem: str, person: str, at: int) -> VerbForm | None:
        for conjugation, is_open in self._unstressed.get(person, ()):
            infinitive = self._infinitive(stem, person, conjugation)
            if infinitive and (verb := self._verb(infinitive)):
                written, line = verb
                if is_open is None:
                    # Counted from the end, since the entry may be only the end of the verb.
                    is_open = _MARKS.get(written[at - len(infinitive) :][0])
                return VerbForm(is_open, line)
        return None

    def _infinitive(self, stem: str, person: str, conjugation: str) -> str | None:
        """A stem keeps its sound, so its spelling follows the next vowel: toque, tocar; teço, tecer."""
        if (person[0] == "e") == (conjugation == "ar"):
            changes = self._before_a if conjugation == "ar" else self._before_e
            for written, (in_infinitive, _) in changes.items():
                if stem.endswith(written):
                    is_possible = in_infinitive not in NOTHING
                    return stem.removesuffix(written) + in_infinitive + conjugation if is_possible else None
        return stem + conjugation

    def _verb(self, infinitive: str) -> tuple[str, Line] | None:
        return self._verbs.words.get(infinitive) or self._verbs.ending(infinitive, len(infinitive) - 3)

    def _add_ending(self, conjugation: str, ending: str, line: Line) -> None:
        if not _ENDING.fullmatch(ending):
            raise line.error(f"expected an ending such as -o, ^o, êsse or ésse, but found {ending!r}")
        if ending[0] in _MARKS:
            self._stressed.setdefault(unaccented(ending), []).append((conjugation, _MARKS[ending[0]]))
        else:
            is_open = False if ending[0] == "^" else None
            self._unstressed.setdefault(ending[1:], []).append((conjugation, is_open))
