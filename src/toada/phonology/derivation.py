"""Words whose suffix takes the stress and leaves the base its own sounds: certamente, cafezinho."""

from typing import NamedTuple

from toada.grammar.word_patterns import PLAIN_LETTER, WordPatterns, singular_of, unaccented
from toada.phonology.sound_rules import VOWEL_LETTERS
from toada.rulebook import Line, Rulebook
from toada.support.lazy_patterns import lazy_re

_SECTIONS = ("suffixes", "not derived", "stress before", "bases", "irregular")
_LETTERS = r"\p{Ll}++"
# The last vowel that is no glide and no silent u.
_LAST_VOWEL = lazy_re("[aeiou](?=[iu]?[^aeiou]*+$)(?<![aeo][iu])(?<![qg]u)")
_ACUTE = dict(zip("aeiou", "áéíóú", strict=True))
_CIRCUMFLEX = dict(zip("aeiou", "âêíôú", strict=True))


class Derived(NamedTuple):
    base: str
    """As it is written alone, with the accent that the derived word dropped."""
    suffix: str
    line: Line


class Derivation:
    def __init__(self, rulebook: Rulebook) -> None:
        rules = rulebook.read("phonology/derivation.txt", _SECTIONS)
        self._suffixes = rules.table("suffixes")
        self._longest_first = tuple(sorted(self._suffixes, key=len, reverse=True))
        self._not_derived = WordPatterns(_LETTERS, "a word in lower case, as in vizinho")
        self._not_derived.add_lists(rules.lines("not derived"))
        self._stress_before = WordPatterns(f"(?<=-){PLAIN_LETTER}++", "an unaccented ending, as in -ica")
        self._stress_before.add_rules(rules.lines("stress before"))
        self._bases = WordPatterns(_LETTERS, "a word or ending in lower case, as in rápida, -ária")
        self._bases.add_lists(rules.lines("bases"))
        self._irregular = rules.table("irregular")
        for word, (_, line) in self._suffixes.items():
            _check_letters(word, line)
        for word, (base, line) in self._irregular.items():
            _check_letters(word, line)
            _check_letters(base, line)

    def split(self, word: str) -> Derived | None:
        """`word` is in lower case. None if it is not derived, or only seems so."""
        if not word.endswith(self._longest_first):
            return None
        suffix = next(filter(word.endswith, self._longest_first))
        base = word.removesuffix(suffix)
        singular = singular_of(word)
        if irregular := self._irregular.get(singular):
            return Derived(irregular.value, suffix, irregular.line)
        if VOWEL_LETTERS.isdisjoint(base) or self._not_derived.find(singular):
            return None
        if base[-1] == "n":  # homenzinho
            base = base[:-1] + "m"
        base, line = self._accented(base)
        return Derived(base, suffix, line or self._suffixes[suffix].line)

    def _accented(self, base: str) -> tuple[str, Line | None]:
        if base != unaccented(base):
            return base, None
        if listed := self._bases.find(base):
            written, line = listed
            return base[: -len(written)] + written, line
        ending = self._stress_before.find(base)
        accented = accented_before(base, ending[0]) if ending else base
        return accented, ending[1] if ending and accented != base else None


def accented_before(word: str, ending: str) -> str:
    """Accents the last vowel before the ending: with an acute, or before m and n with a circumflex."""
    vowel = _LAST_VOWEL.search(word.removesuffix(ending))
    if vowel is None:
        return word
    at = vowel.start()
    accents = _CIRCUMFLEX if word[at + 1] in "mn" else _ACUTE
    return word[:at] + accents[word[at]] + word[at + 1 :]


def _check_letters(text: str, line: Line) -> None:
    if not (text.isalpha() and text.islower()):
        raise line.error(f"expected lower-case letters, with no hyphen or space, but found {text!r}")
