"""Guesses the accents of a word that no list has, from its longest known ending."""

from collections.abc import Iterable
from functools import cached_property

from toada.phonology.derivation import accented_before
from toada.phonology.orthography.word_list import bare
from toada.rulebook import RULES, RuleFile
from toada.support.memo import Memo

ENDINGS = RULES / "accent-endings.model"
LONGEST_ENDING = 8
SURE, LIKELY, NAMES = "sure", "likely", "names"


class AccentedEndings:
    """Endings as they are spelt. One with no accent, such as -ssario, is an exception to a shorter one."""

    def __init__(self, endings: Iterable[str] = ()) -> None:
        listed = list(endings)
        self.by_letters = dict(zip(bare(" ".join(listed)).split(), listed, strict=True))

    def accented(self, letters: str) -> str:
        for start in range(max(len(letters) - LONGEST_ENDING, 0), len(letters)):
            if ending := self.by_letters.get(letters[start:]):
                return letters[:start] + ending
        return letters


class AccentGuesser:
    def __init__(self, of_names: Iterable[str]) -> None:
        """A name with one of the given endings is stressed on the vowel before it, whatever that is."""
        self._of_names = tuple(of_names)

    def guess(self, letters: str, section: str) -> str:
        guess = self._sections[section].accented(letters)
        if section == NAMES and guess == letters:
            ending = next(filter(letters.endswith, self._of_names), None)
            return accented_before(letters, ending) if ending else letters
        return guess

    @cached_property
    def _sections(self) -> Memo[str, AccentedEndings]:
        file = RuleFile([ENDINGS])
        return Memo(lambda section: AccentedEndings(file.words(section)))
