"""Which voice and which engine speak. Only audio, and a trained voice's durations, need this module."""

from collections.abc import Iterator
from functools import partial

from toada.errors import ToadaError, warn
from toada.formats.labels.writer import labels
from toada.formats.pho import pho
from toada.pipeline.settings import Settings
from toada.synthesis.engines import Engine
from toada.synthesis.installation import find_database, find_mbrola
from toada.synthesis.mbrola.mbrola_engine import Mbrola
from toada.synthesis.parametric.hts_engine import HtsEngine
from toada.synthesis.parametric.htsvoice import HtsVoice
from toada.synthesis.parametric.melody import Melody
from toada.synthesis.parametric.synthesizer import Synthesizer
from toada.synthesis.voice import BUILT_IN, MbrolaVoice, Voice, load_voice
from toada.utterance import Utterance


def untimed_labels(voice: HtsVoice, utterance: Utterance) -> list[str]:
    return "".join(labels([utterance], voice.label_format, times=False)).split()


class Casting:
    def __init__(self, settings: Settings) -> None:
        """Where the built-in voice stands in, the times are still the default voice's, as in every output."""
        self._settings = settings
        lack = _lack(settings.voice) if settings.has_default_voice else ""
        self._voice = load_voice(BUILT_IN) if lack else settings.voice
        self._imitates = bool(settings.like and settings.like.takes_melody)
        self._notes = [f"speaking with {BUILT_IN}, the built-in voice, since {lack}"] if lack else []
        if isinstance(self._voice, HtsVoice):
            self._notes += self._mismatches(self._voice)

    def engine(self) -> Engine:
        """A new engine, for one text. The first comes with a warning of whatever is not as was asked."""
        notes, self._notes = self._notes, []
        if notes:
            warn(". Also, ".join(notes))
        return self.quiet_engine()

    def quiet_engine(self) -> Engine:
        voice, settings = self._voice, self._settings
        if isinstance(voice, MbrolaVoice):
            if settings.engine:
                raise ToadaError(
                    f"{settings.engine} cannot speak {voice.name}: give an .htsvoice as the voice"
                )
            return Mbrola(voice, lambda utterance: "".join(pho([utterance], voice)))
        if settings.engine == "hts_engine":
            return HtsEngine(voice, settings.pitch, lambda each: "".join(labels([each], voice.label_format)))
        # Targets are in the range of the voice that was asked for, unless they are a recording's own hertz.
        planned_for = (
            voice if settings.like and self._imitates and settings.like.range != "voice" else settings.voice
        )
        melody = Melody(voice, settings.pitch, planned_for, always_planned=self._imitates)
        return Synthesizer(voice, melody, partial(untimed_labels, voice))

    def _mismatches(self, voice: HtsVoice) -> Iterator[str]:
        variety = self._settings.variety
        theirs = self._settings.varieties.find(voice.variety or variety.name)
        if not (theirs and variety.is_kind_of(theirs.lineage[0].name)):
            yield (
                f"{voice.name} is a voice for {voice.variety}, so it says {variety.name} with the "
                f"nearest phones that it has. The voice for {variety.name} is {variety.voice}: "
                "`toada voices` says how to get it"
            )
        if self._imitates and self._settings.engine:
            yield "hts_engine cannot follow a recording's melody, only its times: leave --engine out"


def _lack(voice: Voice) -> str:
    """What the voice needs and this machine lacks, or nothing."""
    try:
        if isinstance(voice, MbrolaVoice):
            find_mbrola()
            find_database(voice)
    except ToadaError as error:
        return str(error)
    return ""
