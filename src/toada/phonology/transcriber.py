"""From spellings to transcriptions: parts, then syllables and stress, then phonemes and phones."""

from functools import cached_property
from itertools import chain
from typing import NamedTuple

from toada.phonology.division import Division
from toada.phonology.origins.guesser import Origin
from toada.phonology.parts import Part, Parts
from toada.phonology.respelling import Respeller
from toada.phonology.sandhi import Sandhi
from toada.phonology.sound_rules import SoundRules, Trace
from toada.phonology.sounds import LetterToSound
from toada.phonology.spelling import Speller
from toada.phonology.syllables import Syllabifier
from toada.phonology.well_formed import one_vowel_each
from toada.rulebook import Rulebook
from toada.utterance import Word


class Transcription(NamedTuple):
    ipa: str
    differs_as_verb: bool
    """As gosto does, so that only its sentence can choose."""


class Transcriber:
    """Takes many words at a time, since each step runs much faster over a row of them."""

    def __init__(self, rulebook: Rulebook) -> None:
        self._rules = SoundRules(rulebook)
        self._syllabifier = Syllabifier(self._rules)
        respeller = Respeller(rulebook)
        self.origins = respeller.origins
        self._parts = Parts(rulebook, self.origins, respeller.loans.__contains__)
        self._speller = Speller(rulebook, self._syllabifier, respeller)
        self.sounds = LetterToSound(self._rules)
        self.division = Division(self._parts, self._syllabifier, respeller)

    def transcribe(
        self,
        words: list[str],
        *,
        may_lean: bool = True,
        phonemic: bool = False,
        as_verb: bool = False,
        origin: Origin | None = None,
        trace: Trace = None,
    ) -> list[Transcription]:
        """A clitic keeps its stress unless it `may_lean` on a neighbour."""
        split = [self._parts.of(word, may_lean, origin, trace) for word in words]
        parts = list(chain.from_iterable(split))
        spellings, doubtful = self._speller.spell(parts, as_verb, trace)
        for index, part in enumerate(parts):
            if part.onset:
                spellings[index] = self._with_onset(part, spellings[index])
        sounds = (self.sounds.phonemic if phonemic else self.sounds.phones)(spellings, trace)
        results, at = [], 0
        for count in map(len, split):
            ipa = sounds[at] if count == 1 else self._joined(sounds[at : at + count], phonemic, trace)
            results.append(Transcription(ipa, at in doubtful))
            at += count
        return results

    def _with_onset(self, part: Part, spelling: str) -> str:
        (onset,) = self._syllabifier.divide([part.onset])
        return spelling[:1] + onset[1:] + spelling[1:]

    def _joined(self, parts: list[str], phonemic: bool, trace: Trace) -> str:
        """Parts meet as words do, and only the last stress stays primary."""
        if not phonemic:
            pieces = [Word("", (0, 0), ipa=part, trace=trace) for part in parts]
            self.sandhi.join(pieces)
            parts = [piece.ipa for piece in pieces if piece.ipa]
        ipa = ".".join(parts)
        ipa = ipa.replace("ˈ", "ˌ", ipa.count("ˈ") - 1)
        return ipa if phonemic else one_vowel_each(ipa, self._rules.vowels)

    @cached_property
    def sandhi(self) -> Sandhi:
        return Sandhi(self._rules)
