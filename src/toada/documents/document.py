"""A file to be read aloud, in any format that we know."""

import io
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from itertools import takewhile
from typing import BinaryIO, ClassVar, TextIO, cast, get_args

from toada.documents import detection, dispatch
from toada.documents.blocks import Credits, Fragment, Part
from toada.documents.chapters import Chapter, Outline
from toada.documents.detection import PACKED, Format
from toada.documents.extraction import Extraction, extracted
from toada.documents.input_file import InputFile, size_of
from toada.documents.layout.layout_words import LayoutWords
from toada.errors import ToadaError, errors_at
from toada.rulebook import Rulebook
from toada.support.arguments import FilePath, checked_choice, checked_text
from toada.support.decoding import blocks_of, decode
from toada.text import limits
from toada.utterance import Block

_SKIPPED_KINDS = {"code": "code", "notes": "note"}


class Document:
    """A path or an open file, which is read as it is needed.

    `format` names the format where content and name both mislead, and `skip` what not to read.
    """

    FORMATS: ClassVar[tuple[str, ...]] = get_args(Format)
    SKIPS: ClassVar[tuple[str, ...]] = tuple(_SKIPPED_KINDS)

    def __init__(
        self,
        file: FilePath | BinaryIO | TextIO,
        *,
        format: str | None = None,
        skip: str | Iterable[str] = (),
        encoding: str | None = None,
    ) -> None:
        if isinstance(file, io.TextIOBase):
            encoded = io.BytesIO(file.read().encode(errors="replace"))
            encoded.name = getattr(file, "name", "the text")
            file, encoding = encoded, "utf-8"
        self._file = InputFile(cast(BinaryIO, file))
        self._encoding = checked_text("encoding", encoding)
        self._format = (
            None if format is None else cast(Format, checked_choice("format", format, self.FORMATS))
        )
        names = skip.replace(",", " ").split() if isinstance(skip, str) else skip
        self._skipped = {
            _SKIPPED_KINDS[checked_choice("kind of block to skip", name, self.SKIPS)]
            for name in (names if isinstance(names, Iterable) else [names])
        }
        self.name = self._file.name
        self.share_read = 0.0
        """How far the reading has come, from 0 to 1."""

    @property
    def live(self) -> bool:
        """Whether reading ahead might wait for a writer, as on a pipe."""
        return self._file.is_pipe

    @cached_property
    def format(self) -> Format:
        """One of `FORMATS`."""
        if told := self._format or self._packed_format:
            return told
        with self._file.opened(only_to_look=True) as stream:
            return detection.text_format(blocks_of(stream), self.name)

    @cached_property
    def text(self) -> str:
        """What spans point into: the file's own text, or what was extracted from an EPUB, DOCX or PDF."""
        return self._extraction.text if self.format in PACKED else "".join(self._decoded())

    @cached_property
    def chapters(self) -> list[Chapter]:
        """There is always one at least, and in order they cover all of `text`."""
        return self._outline.chapters(len(self.text))

    @property
    def title(self) -> str:
        """Empty if the file gives none."""
        return self._credits.title

    @property
    def author(self) -> str:
        return self._credits.author

    def chunks(self) -> Iterator[str]:
        """`text` a piece at a time, without holding it all."""
        if "text" in vars(self) or self._packed_format:
            yield from self._in_steps(self.text)
        else:
            yield from self._decoded()

    def parts(self, words: LayoutWords) -> Iterator[Part]:
        """Its blocks and their text, for the pipeline. This is no part of the public interface."""
        if self.format in ("text", "markdown", "pho"):
            yield from self._kept(dispatch.text_parts(self.format, self.chunks(), words))
            return
        for part in self._extraction.parts:
            if isinstance(part, Fragment):
                self.share_read = part.end / len(self.text)
            yield part

    @cached_property
    def _packed_format(self) -> Format | None:
        if self._format:
            return self._format if self._format in PACKED else None
        with self._file.opened(only_to_look=True) as stream:
            head = detection.head_of_file(blocks_of(stream))
        if not detection.is_packed(head, self.name):
            return None
        with self._whole() as stream:
            return dispatch.packed_format(head, stream, self.name)

    @cached_property
    def _extraction(self) -> Extraction:
        """The text and the parts of a format that has to be read whole."""
        if self.format in PACKED:
            with self._whole() as stream:
                extraction = extracted(self._kept(dispatch.packed_parts(self.format, stream, _own_words())))
                if not extraction.text:
                    raise ToadaError("it has no text: if it is a scan, run it through OCR first")
                return extraction
        if "text" not in vars(self):
            self._file.hold(limits.MARKUP_BYTES)
        text = self.text
        with errors_at(self.name):
            return Extraction(text, list(self._kept(dispatch.text_parts(self.format, [text], _own_words()))))

    @cached_property
    def _outline(self) -> Outline:
        return self._outline_while(lambda _: True)

    @cached_property
    def _credits(self) -> Credits:
        """They come before any text, so the rest need not be read."""
        return self._outline_while(lambda part: not isinstance(part, Fragment)).credits

    def _outline_while(self, goes_on: Callable[[Part], bool]) -> Outline:
        words = _own_words()
        outline = Outline(takewhile(goes_on, self.parts(words) if self.text else ()), words)
        self.share_read = 0.0
        return outline

    def _decoded(self) -> Iterator[str]:
        with self._file.opened(only_to_look=True) as stream:
            encoding = self._encoding or detection.declared_encoding(next(blocks_of(stream), b""))
        with self._file.opened() as stream:
            size = size_of(stream)
            for chunk in decode(stream, self.name, encoding):
                yield chunk
                self.share_read = stream.tell() / size if size else 0.0

    def _in_steps(self, text: str) -> Iterator[str]:
        step = 1 << 13
        for start in range(0, len(text), step):
            self.share_read = start / len(text)
            yield text[start : start + step]

    def _kept(self, parts: Iterable[Part]) -> Iterator[Part]:
        is_skipped = False
        for part in parts:
            if isinstance(part, Block):
                is_skipped = part.kind in self._skipped
            if not (is_skipped and isinstance(part, Fragment)):
                yield part

    @contextmanager
    def _whole(self) -> Iterator[BinaryIO]:
        """As a stream that can be read in any order."""
        self._file.hold(limits.ARCHIVE_BYTES)
        with self._file.opened() as stream, errors_at(self.name):
            yield stream


def _own_words() -> LayoutWords:
    """A document's text and chapters are the same for every Frontend, so no overlay applies to them."""
    return LayoutWords(Rulebook("pt-BR"))
