"""The open vowel that a diminutive, augmentative or superlative keeps from its base: bolinha, chefão."""

from toada.grammar.word_patterns import MARKED_VOWEL, PLAIN_LETTER, WordPatterns, singular_of, unaccented
from toada.phonology.stressed_vowels import StressedVowels
from toada.rulebook import Line, Rulebook
from toada.support.lazy_patterns import lazy_re, lazy_regex

_SUFFIX = lazy_regex(r"\p{Ll}+o")
_WRITTEN_MARK = lazy_re(MARKED_VOWEL)
_OPEN_MARK = lazy_re("[éó]")
# The stem's last vowel, if it is an e or an o with a consonant after it.
_STEM_VOWEL = lazy_re("[eo](?=[^aeiou]{1,4}(?:(?<=[qg])u)?$)")


class Diminutives:
    def __init__(self, rulebook: Rulebook, stressed_vowels: StressedVowels) -> None:
        rules = rulebook.read("phonology/diminutives.txt", ("suffixes", "stem in the base", "words"))
        self._stressed_vowels = stressed_vowels
        self._suffixes = rules.table("suffixes")
        for suffix, (_, line) in self._suffixes.items():
            if not _SUFFIX.fullmatch(suffix):
                raise line.error(f"expected a masculine singular suffix, as in inho, but found {suffix!r}")
        self._words = WordPatterns(
            f"{PLAIN_LETTER}*+{MARKED_VOWEL}[í{PLAIN_LETTER}]*+(?<=[oa])",
            "a singular with one of é ê ó ô, as in pótinho",
        )
        self._words.add_lists(rules.lines("words"))
        self._stem_changes = rules.table("stem in the base")
        # Nearly every word fails this test of its last three letters, and so costs nothing more.
        starts = {entry[-3:-1] for entry in (*self._suffixes, *self._words.words, *self._words.endings)}
        self._last_letters = {
            "ões",
            *((start + end)[-3:] for start in starts for end in ("o", "a", "os", "as")),
        }

    def open_vowel(self, word: str) -> tuple[int, Line] | None:
        """The index of an unstressed e or o that stays open, and the line that says so."""
        if word[-3:] not in self._last_letters or _WRITTEN_MARK.search(word):
            return None
        singular = singular_of(word)
        masculine = singular[:-1] + "o"
        if listed := self._words.find(unaccented(singular)) or self._words.find(unaccented(masculine)):
            written, line = listed
            mark = _OPEN_MARK.search(written)
            return (len(singular) - len(written) + mark.start(), line) if mark else None
        for suffix, (_, line) in self._suffixes.items():
            stem = masculine.removesuffix(suffix)
            if stem != masculine and (vowel := _STEM_VOWEL.search(stem)):
                base = self._in_base(stem) + word[len(singular) - 1 :]
                if self._stressed_vowels.quality(base, vowel.start()).is_open:
                    return vowel.start(), line
        return None

    def _in_base(self, stem: str) -> str:
        for written, (in_base, _) in self._stem_changes.items():
            if stem.endswith(written):
                return stem.removesuffix(written) + in_base
        return stem
