"""The public face of the pipeline."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Literal

from toada.aligning.imitation import Imitation
from toada.errors import ToadaError, warn
from toada.formats.picture import drawable, picture, picture_format
from toada.normalize.naming import LEVELS, Naming
from toada.pipeline import inverse, transcription
from toada.pipeline.answers import Output, end_to_end
from toada.pipeline.outputs import OUTPUTS
from toada.pipeline.reading import Text, packed_files, sources, text_batches
from toada.pipeline.runner import Pipeline
from toada.pipeline.settings import PITCHES, RANGES, RATES, Settings
from toada.support.arguments import FilePath, checked_choice
from toada.support.workers import checked_executor
from toada.support.writing import Destination, write_pieces, writing
from toada.utterance import Utterance

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from toada.denormalize.denormalizer import WrittenToken
    from toada.pipeline.narration.narrator import Narration
    from toada.synthesis.audio import Audio


class Frontend:
    """Portuguese text to words, phones, a .pho, labels or audio.

    It is safe to share between threads, and it pickles. A text is a string, an iterable of strings such
    as an open file, a Document, or a list of Documents. With `lines`, each line is a text of its own.
    """

    OUTPUTS: ClassVar[Mapping[str, Mapping[str, tuple[Any, ...]]]] = {
        name: output.options for name, output in OUTPUTS.items()
    }
    """What `render` and `write` can make, with the values that each option may take."""
    RATES: ClassVar = RATES
    PITCHES: ClassVar = PITCHES
    RANGES: ClassVar = RANGES
    PUNCTUATION_LEVELS: ClassVar = LEVELS

    def __init__(
        self,
        lang: str | None = None,
        *,
        voice: FilePath | None = None,
        rate: float = 1.0,
        pitch: float = 1.0,
        range: float = 1.0,
        durations: FilePath | None = None,
        lexicon: FilePath | Iterable[FilePath] | None = None,
        rules: FilePath | Iterable[FilePath] | None = None,
        like: FilePath | Imitation | None = None,
        engine: Literal["hts_engine"] | None = None,
        spell: bool = False,
        name_punctuation: str = "none",
        name_capitals: bool = False,
        name_emoji: bool = False,
        executor: Executor | None = None,
    ) -> None:
        """An executor shares the work on long texts. The results are the same, and a pickle leaves it out."""
        naming = Naming(bool(spell), name_punctuation, bool(name_capitals), bool(name_emoji))
        settings = Settings(lang, voice, rate, pitch, durations, lexicon, rules, like, engine, naming, range)
        self._pipeline = Pipeline(settings, checked_executor(executor))

    @property
    def lang(self) -> str:
        """The variety's name, such as `pt-BR` or `pt-PT`."""
        return self._pipeline.settings.variety.name

    def normalize(self, text: Text, *, ssml: bool = False) -> str:
        """The words to be spoken, with the punctuation kept."""
        return self.render("normalize", text, ssml=ssml)

    def denormalize(self, text: Text, *, lines: bool = False) -> str:
        """Spoken words in written form. All else comes through untouched."""
        return "".join(inverse.written_text(self._pipeline, text, lines))

    def written_tokens(self, text: Text, *, lines: bool = False) -> Iterator[WrittenToken]:
        """The tokens of `denormalize`, each with the span of the words that it came from."""
        return inverse.written_tokens(self._pipeline, text, lines)

    def write_denormalized(self, text: Text, file: Destination, *, lines: bool = False) -> None:
        """As `denormalize`, but a piece at a time, and with a newline at the end."""
        pieces = inverse.written_text(self._pipeline, text, lines, end="\n")
        write_pieces(pieces, file, [*self._pipeline.settings.files, *packed_files(text)])

    def syllables(
        self, text: Text, *, style: Literal["dictionary", "spoken"] = "dictionary", ssml: bool = False
    ) -> str:
        """The spelling, divided and with its stress marked."""
        return self.render("syllables", text, style=style, ssml=ssml)

    def phonemes(
        self,
        text: Text,
        *,
        alphabet: str = "ipa",
        sandhi: bool = True,
        punctuation: bool | None = None,
        syllable_marks: bool = True,
        separator: str = "",
        decomposed: bool = False,
        ssml: bool = False,
    ) -> str:
        """The phones, with a space between words and a dot between syllables.

        Only the alphabet espeak keeps punctuation unasked. For many texts, use `render_each`.
        """
        return self.render(
            "phonemes",
            text,
            alphabet=alphabet,
            sandhi=sandhi,
            punctuation=punctuation,
            syllable_marks=syllable_marks,
            separator=separator,
            decomposed=decomposed,
            ssml=ssml,
        )

    def symbols(self, alphabet: str = "ipa", *, decomposed: bool = False) -> list[str]:
        """Every phone and mark that `phonemes` can write in that alphabet."""
        return transcription.symbols(self._pipeline.models, alphabet, decomposed)

    def pho(self, text: Text, *, ssml: bool = False) -> str:
        """An MBROLA .pho file for the voice. It needs neither the engine nor the voice's database."""
        return self.render("pho", text, ssml=ssml)

    def labels(self, text: Text, *, format: str = "hts", times: bool = True, ssml: bool = False) -> str:
        """HTS labels, a phone a line."""
        return self.render("labels", text, format=format, times=times, ssml=ssml)

    def explain(self, text: Text, *, stages: str | Iterable[str] | None = None, ssml: bool = False) -> str:
        """Why each word sounds as it does, with file and line; or the rules of the stages given, or "all"."""
        return self.render("explain", text, stages=stages, ssml=ssml)

    def render(
        self, output: str, text: Text, *, ssml: bool = False, lines: bool = False, **options: Any
    ) -> str:
        """Any of `OUTPUTS`, such as "textgrid" or "srt"."""
        return "".join(_output(output).pieces(self._pipeline, sources(text, ssml), lines, options))

    def render_each(
        self, output: str, texts: Iterable[str], *, ssml: bool = False, **options: Any
    ) -> Iterator[str]:
        """An answer for each of many texts, in order. It is much faster than a call for each."""
        return _output(output).each(self._pipeline, text_batches(texts, ssml), options)

    def write(
        self,
        output: str,
        text: Text,
        file: Destination,
        *,
        ssml: bool = False,
        lines: bool = False,
        **options: Any,
    ) -> None:
        """As `render`, but a piece at a time: to an open file, or to a path that appears only when whole."""
        pieces = _output(output).pieces(self._pipeline, sources(text, ssml), lines, options)
        if _output(output).is_running_text and not lines:
            pieces = chain(pieces, ["\n"])
        write_pieces(pieces, file, [*self._pipeline.settings.files, *packed_files(text)])

    def analyze(self, text: Text, *, ssml: bool = False, lines: bool = False) -> Iterator[Utterance]:
        """Everything known of each sentence, one sentence at a time."""
        parts = sources(text, ssml)
        return end_to_end(self._pipeline.run_lines(parts)) if lines else self._pipeline.run(parts)

    def speak(self, text: Text, *, ssml: bool = False, volume: float = 1.0) -> Audio:
        """The whole text as audio."""
        return self._narration(text, ssml, False, volume).whole()

    def stream(
        self, text: Text, *, ssml: bool = False, lines: bool = False, volume: float = 1.0
    ) -> Iterator[Audio]:
        """The same audio in pieces, each as soon as it is ready."""
        return self._narration(text, ssml, lines, volume).pieces()

    def play(self, text: Text, *, ssml: bool = False, lines: bool = False, volume: float = 1.0) -> None:
        """Plays it through the machine's audio player, and returns when the text has been heard."""
        self._narration(text, ssml, lines, volume).play()

    def write_audio(
        self,
        text: Text,
        file: Destination,
        *,
        ssml: bool = False,
        lines: bool = False,
        volume: float = 1.0,
        split: Literal["chapters", "lines"] | None = None,
        subtitles: Literal["srt", "vtt"] | None = None,
        progress: Callable[[float, str], object] | None = None,
    ) -> list[Path]:
        """To a path, in the format of its extension, or as WAV to an open file. Returns the audio files.

        `progress` is told the share that is done, and the title of the chapter in hand.
        """
        return self._narration(text, ssml, lines, volume).write(file, split, subtitles, progress)

    def plot(self, text: Text, file: Destination, *, ssml: bool = False, lines: bool = False) -> None:
        """A picture of pitch, waveform, phones and words: PNG, SVG or PDF by the name, or PNG to a stream."""
        format = picture_format(Path(file)) if isinstance(file, str | os.PathLike) else "png"
        utterances = drawable(self.analyze(text, ssml=ssml, lines=lines))
        try:
            audio = self._narration(text, ssml, lines, 1).whole(utterances)
        except ToadaError as error:
            audio = None
            warn(f"no waveform: {error}")
        with writing(file, self._pipeline.settings.files) as stream:
            stream.write(picture(utterances, audio, format))

    def _narration(self, text: Text, ssml: bool, lines: bool, volume: float) -> Narration:
        from toada.pipeline.narration.narrator import (
            Narration,  # Only audio needs numpy, which is slow to import.
        )

        return Narration(self._pipeline, text, ssml, lines, volume)

    def __setstate__(self, state: dict[str, Any]) -> None:
        # Release 1.0.0 pickled the settings alone.
        self._pipeline = state.get("_pipeline") or Pipeline(Settings(**state))


def _output(name: str) -> Output:
    return OUTPUTS[checked_choice("output", name, OUTPUTS)]
