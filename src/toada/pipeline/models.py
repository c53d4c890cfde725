"""One variety's rules, compiled. Each part is built when a stage first needs it."""

from functools import cached_property, partial
from typing import TYPE_CHECKING

from toada.documents.reader import Reader
from toada.grammar.homographs import Homographs
from toada.grammar.word_classes import WordClasses
from toada.lexicon import Lexicon
from toada.normalize.naming import AS_USUAL, Namer
from toada.normalize.normalizer import Normalizer
from toada.phones import added_phones
from toada.phonology.alphabets import Alphabets
from toada.phonology.orthography.restorer import Restorer
from toada.phonology.pronouncer import Pronouncer
from toada.phonology.sandhi import Sandhi
from toada.pipeline.settings import Settings
from toada.prosody.durations import Durations
from toada.prosody.phrasing import Phraser
from toada.prosody.pitch import Pitch
from toada.prosody.tones import Tones
from toada.prosody.tunes import Tunes
from toada.rulebook import Rulebook
from toada.synthesis.parametric.htsvoice import HtsVoice

if TYPE_CHECKING:
    from toada.denormalize.denormalizer import Denormalizer


class Models:
    def __init__(self, rulebook: Rulebook, settings: Settings, lexicon: Lexicon) -> None:
        self.rulebook = rulebook
        self.added_phones = added_phones(self.rulebook)
        self.lexicon = lexicon
        self.range = settings.range
        self._settings = settings

    def build_all(self) -> None:
        for name, member in vars(Models).items():
            if isinstance(member, cached_property):
                getattr(self, name)

    @cached_property
    def reader(self) -> Reader:
        naming = self._settings.naming
        verbatim = naming.spell or naming.punctuation != "none"
        return Reader(self.rulebook, self.lexicon.abbreviations, self._settings.emoji, verbatim)

    @cached_property
    def normalizer(self) -> Normalizer | Namer:
        normalizer, naming = Normalizer(self.rulebook), self._settings.naming
        return (
            normalizer
            if naming == AS_USUAL
            else Namer(normalizer, self.rulebook, naming, self._settings.emoji)
        )

    @cached_property
    def denormalizer(self) -> "Denormalizer":
        from toada.denormalize.denormalizer import Denormalizer  # Speaking never pays for it.

        return Denormalizer(self.rulebook)

    @cached_property
    def restorer(self) -> Restorer:
        return Restorer(self.rulebook)

    @cached_property
    def word_classes(self) -> WordClasses:
        return WordClasses(self.rulebook)

    @cached_property
    def homographs(self) -> Homographs:
        return Homographs(self.rulebook)

    @cached_property
    def pronouncer(self) -> Pronouncer:
        return Pronouncer(self.rulebook, self.homographs)

    @cached_property
    def alphabets(self) -> Alphabets:
        return Alphabets(self.rulebook, self.pronouncer)

    @cached_property
    def phraser(self) -> Phraser:
        return Phraser(self.rulebook, self.homographs.tagger)

    @cached_property
    def sandhi(self) -> Sandhi:
        return self.pronouncer.sandhi

    @cached_property
    def tunes(self) -> Tunes:
        return Tunes(self.rulebook)

    @cached_property
    def tones(self) -> Tones:
        return Tones(self.rulebook, self.tunes, self.phraser.tags)

    @cached_property
    def durations(self) -> Durations:
        settings = self._settings
        voice = settings.voice
        if isinstance(voice, HtsVoice) and voice.variety and settings.durations is None:
            from toada.pipeline.narration.casting import untimed_labels  # Only a trained voice needs numpy.
            from toada.synthesis.parametric.pacing import LearnedDurations

            return LearnedDurations(self.rulebook, settings.rate, voice, partial(untimed_labels, voice))
        return Durations(self.rulebook, settings.durations, settings.rate * voice.tempo)

    @cached_property
    def pitch(self) -> Pitch:
        return Pitch(self.tunes, *self._settings.pitch_range)
