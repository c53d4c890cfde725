"""Texts to sound: in pieces, played, in a file, or in a file for each chapter or line."""

import os
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain
from pathlib import Path

from toada.documents.document import Document
from toada.errors import ToadaError
from toada.formats.audiobook import TrackWriter
from toada.formats.speaking import speak, speak_pho
from toada.formats.subtitles import SUBTITLE_FORMATS
from toada.pipeline.narration.tracks import SPLITS, Progress, Tracks
from toada.pipeline.reading import Source, Text, sources
from toada.pipeline.runner import Pipeline, Utterances
from toada.support import decoding
from toada.support.arguments import checked_choice, checked_factor, checked_path
from toada.support.writing import Destination, refuse_to_replace
from toada.synthesis import player
from toada.synthesis.audio import Audio, joined, samples_of
from toada.synthesis.audio_files import is_stream, write_samples
from toada.synthesis.engines import Wave
from toada.synthesis.mixing import amplified
from toada.synthesis.parametric.synthesizer import Synthesizer
from toada.synthesis.remote import RemoteEngine
from toada.utterance import Utterance


class Narration:
    def __init__(self, pipeline: Pipeline, text: Text, ssml: bool, lines: bool, volume: float) -> None:
        self._pipeline, self._settings = pipeline, pipeline.settings
        self._sources, self._lines = sources(text, ssml), lines
        self._volume = checked_factor("volume", volume, 0, 4)
        # Telling the format may need more than the first line, for which a live line must not wait.
        are_pho = {_is_pho(source) for source in self._sources if not (lines and source.live)} or {False}
        if len(are_pho) > 1:
            raise ToadaError("a .pho cannot be spoken together with text: give each a run of its own")
        self._is_pho = are_pho.pop()

    def pieces(self) -> Iterator[Audio]:
        return chain.from_iterable(self._answers())

    def whole(self, analysed: Utterances | None = None) -> Audio:
        """A caller that has the text's utterances already may give them."""
        return joined(self.pieces() if analysed is None else self.spoken(analysed))

    def play(self) -> None:
        # A player may hold back its last samples until its input ends, so each line has its own.
        for answer in self._answers():
            player.play(answer)

    def write(
        self, file: Destination, split: str | None, subtitles: str | None, progress: Progress | None
    ) -> list[Path]:
        path = None if hasattr(file, "write") else Path(checked_path("file to write", file))
        if not (progress is None or callable(progress)):
            raise ToadaError(f"progress must be a function, not {type(progress).__name__}")
        if split is not None or subtitles is not None:
            self._check_book(path, split, subtitles)
        if self._is_pho:
            refuse_to_replace(path or os.devnull, self._settings.files)
            write_samples(*samples_of(self.pieces()), file)
            return [path] if path else []
        tracks = Tracks(self._pipeline, self._sources, progress)
        inputs = [source.name for source in self._sources]
        writer = TrackWriter(self.spoken, subtitles, self._settings.files, inputs)
        if path and split:
            return writer.write_book(tracks.chapters() if split == "chapters" else tracks.lines(), path)
        # The title needs the whole input, for which a listener should not wait.
        writer.write(tracks.whole(self._lines, tagged=bool(path and not is_stream(path))), file)
        return [path] if path else []

    def _check_book(self, path: Path | None, split: str | None, subtitles: str | None) -> None:
        if split is not None:
            checked_choice("split", split, SPLITS)
        if subtitles is not None:
            checked_choice("subtitle format", subtitles, SUBTITLE_FORMATS)
        if self._is_pho:
            raise ToadaError("a .pho has no chapters, lines or words: it cannot be split or subtitled")
        if not path or is_stream(path):
            raise ToadaError("splitting and subtitles need the name of a file, such as livro/dom.mp3")
        if split == "chapters" and self._lines:
            raise ToadaError("a text that is read line by line has no chapters: split it by lines")

    def _answers(self) -> Iterator[Iterable[Audio]]:
        if self._is_pho:
            return map(self._spoken_pho, self._sources)
        return map(self.spoken, Tracks(self._pipeline, self._sources).texts(self._lines))

    def spoken(self, utterances: Utterances) -> Iterator[Audio]:
        live = any(source.live for source in self._sources)
        engine, executor = self._pipeline.casting.engine(), self._pipeline.executor
        if executor and not live and isinstance(engine, Synthesizer):
            engine = RemoteEngine(partial(_waves, self._pipeline), engine.sample_rate, executor)
        return self._louder(speak(utterances, engine, live))

    def _spoken_pho(self, source: Source) -> Iterator[Audio]:
        assert isinstance(source.text, Document)
        lines, settings = decoding.lines(source.text.chunks()), self._settings
        return self._louder(speak_pho(lines, source.name, settings.voice, settings.rate, settings.pitch))

    def _louder(self, parts: Iterable[Audio]) -> Iterator[Audio]:
        return (amplified(part, self._volume) for part in parts)


def _waves(pipeline: Pipeline, utterance: Utterance) -> list[Wave]:
    return list(pipeline.casting.quiet_engine().waves(utterance))


def _is_pho(source: Source) -> bool:
    return isinstance(source.text, Document) and source.text.format == "pho"
