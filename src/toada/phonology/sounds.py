"""From letters in syllables to phonemes, and from those to a variety's phones."""

from pathlib import Path

from toada.errors import ToadaError
from toada.phones import PHONE, in_base_phones
from toada.phonology.sound_rules import SoundRules, Trace, as_symbols, rewrite, row_of, words_of, written
from toada.phonology.well_formed import one_vowel_each
from toada.rulebook import RULES
from toada.rulebook.patterns import EDGE
from toada.support.memo import Memo
from toada.utterance import Step

FILE = "sounds.txt"
_SECTIONS = ("phonemes", "phones", "phonemic", "given")


class LetterToSound:
    def __init__(self, rules: SoundRules) -> None:
        self._rules = rules
        self._phonemes, self._phones, self._phonemic, self._given = rules.read(FILE, *_SECTIONS)
        for later in self._phonemes.passes[1:]:
            rules.require_sounds(
                later, "place the rule among those that read letters, with 'NAME before OTHER:'"
            )
        rules.require_sounds(self._phones.rules + self._phonemic.rules + self._given.rules)
        rules.require_phones(self._phones.rules)
        self._well_formed = Memo(self._is_well_formed, 1 << 14)

    def phonemic(self, spellings: list[str], trace: Trace) -> list[str]:
        row = rewrite(self._phonemes, row_of(spellings), "phonemes", trace)
        return list(map(written, words_of(rewrite(self._phonemic, row, "phonemic", trace))))

    def phonemic_of_phones(self, ipa: str, trace: Trace = None) -> str:
        symbols = as_symbols(in_base_phones(ipa, self._rules.added_phones))
        row = rewrite(self._given, [EDGE, *symbols, EDGE], "given", trace)
        return written(*words_of(rewrite(self._phonemic, row, "phonemic", trace)))

    def phones(self, spellings: list[str], trace: Trace) -> list[str]:
        """Only the variety's phones, with one vowel in each syllable unless a word has none at all."""
        words = self._by_rule(spellings, trace)
        faulty = {syllable for syllable in set(".".join(words).split(".")) if not self._well_formed[syllable]}
        if not faulty:
            return words
        return [
            word if faulty.isdisjoint(word.split(".")) else self._mended(spelling, word)
            for spelling, word in zip(spellings, words, strict=True)
        ]

    def _by_rule(self, spellings: list[str], trace: Trace) -> list[str]:
        row = rewrite(self._phonemes, row_of(spellings), "phonemes", trace)
        return list(map(written, words_of(rewrite(self._phones, row, "phones", trace))))

    def _is_well_formed(self, syllable: str) -> bool:
        phones = PHONE.findall(syllable)
        vowels = [phone for phone in phones if phone in self._rules.vowels]
        return len(vowels) == 1 and self._rules.phones.keys() >= set(phones)

    def _mended(self, spelling: str, ipa: str) -> str:
        strays = [symbol for symbol in PHONE.findall(ipa) if symbol not in self._rules.phones]
        if not strays:
            return one_vowel_each(ipa, self._rules.vowels)
        message = (
            f"the rules read {written(spelling)!r} as {ipa!r}, and {strays[0]!r} is not a phone: "
            f"rewrite it under [phones] in {FILE}"
        )
        # Our own rules never do this, so the cause is the user's last rule, or else one that was taken out.
        steps: list[Step] = []
        self._by_rule([spelling], steps)
        lines = [step.line for step in steps if step.line and RULES not in Path(step.line.file).parents]
        raise lines[-1].error(message) if lines else ToadaError(message)
