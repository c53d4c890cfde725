"""Text as people have it, to clean sentences."""

import re
from collections.abc import Iterable, Iterator

from toada.documents.blocks import Part
from toada.documents.detection import opening_format
from toada.documents.dispatch import text_parts
from toada.documents.document import Document
from toada.documents.layout.layout_words import LayoutWords
from toada.documents.sentences import sentences_of
from toada.documents.verbatim import read_verbatim
from toada.phones import added_phones
from toada.rulebook import Rulebook
from toada.support.lazy_patterns import lazy_re
from toada.text import limits
from toada.text.boundaries import Boundaries
from toada.text.characters import PLAIN_CHARACTERS
from toada.text.chunks import recut
from toada.text.emoji_names import EmojiNames
from toada.text.sentence import Sentence
from toada.text.splitter import Splitter, sure_ends

_ONLY_PLAIN = lazy_re(rf"(?![ #>|:=+-])[ {PLAIN_CHARACTERS}]+")
_MAYBE_MARKUP, _EMOJI_NAME = re.compile(r"[*_`~\[<&\\]"), re.compile(" :[a-z]")


class Reader:
    def __init__(
        self,
        rulebook: Rulebook,
        abbreviations: Iterable[str] = (),
        emoji: EmojiNames | None = None,
        verbatim: bool = False,
    ) -> None:
        """`abbreviations` are the user's own, each with its full stop. `verbatim` is for plain text."""
        self._emoji, self._verbatim = emoji, verbatim
        self._boundaries = Boundaries(rulebook, abbreviations)
        self._words = LayoutWords(rulebook)
        self._added_phones = added_phones(rulebook)

    def sentences(
        self,
        text: str | Iterable[str] | Document,
        ssml: bool = False,
        voice_hz: tuple[float, float] = (90, 160),
    ) -> Iterator[Sentence]:
        """Chunks are read as they are needed. SSML's pitches in hertz are measured against `voice_hz`."""
        if isinstance(text, str):
            if not ssml and _is_clean(text):
                return self._clean_sentences(text)
            text = [text]
        splitter = Splitter(self._boundaries, self._emoji)
        if ssml:
            from toada.text.ssml.elements import read_ssml  # It loads an XML parser.

            chunks = text.chunks() if isinstance(text, Document) else text
            return read_ssml(recut(chunks, " \t\n>"), splitter, voice_hz, self._added_phones)
        return sentences_of(self._parts(text), splitter)

    def _parts(self, text: Iterable[str] | Document) -> Iterator[Part]:
        if self._verbatim and not (isinstance(text, Document) and text.format != "text"):
            yield from read_verbatim(text.chunks() if isinstance(text, Document) else text)
        elif isinstance(text, Document):
            yield from text.parts(self._words)
        else:
            format, chunks = opening_format(text)
            yield from text_parts(format or "text", chunks, self._words)

    def _clean_sentences(self, text: str) -> Iterator[Sentence]:
        start = 0
        for end in sure_ends(self._boundaries, text):
            yield Sentence(text[start:end], start, False)
            start = end + (text[end] == " ")
        yield Sentence(text[start:], start, False)


def _is_clean(text: str) -> bool:
    """A short line in which no character has to change or move, as most are."""
    return (
        len(text) <= limits.TOKEN
        and _ONLY_PLAIN.fullmatch(text) is not None
        and not (_MAYBE_MARKUP.search(text) or _EMOJI_NAME.search(text))
        and "  " not in text
        and text[-1] != " "
    )
