"""Gives the words of a sentence their transcriptions, working once for each different word."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Literal

from toada.grammar.homographs import Homographs
from toada.phonology.origins.guesser import Origin
from toada.phonology.sandhi import Sandhi
from toada.phonology.sound_rules import Trace
from toada.phonology.transcriber import Transcriber, Transcription
from toada.rulebook import Rulebook
from toada.support.batch_memo import BatchMemo
from toada.utterance import Word

_MOST_REMEMBERED = 1 << 16


class Pronouncer:
    def __init__(self, rulebook: Rulebook, homographs: Homographs) -> None:
        self._homographs = homographs
        self._transcriber = Transcriber(rulebook)
        self._origins = self._transcriber.origins
        self._usual = BatchMemo(self._out_of_context, _MOST_REMEMBERED)
        self._transcribed = BatchMemo(self._transcriber.transcribe, _MOST_REMEMBERED)
        self._one = lru_cache(_MOST_REMEMBERED)(self._transcribe_one)
        self._divided = lru_cache(_MOST_REMEMBERED)(self._transcriber.division.of)

    @property
    def sandhi(self) -> Sandhi:
        """It joins the parts of a compound, and serves for words too."""
        return self._transcriber.sandhi

    def pronounce(self, *sentences: Sequence[Word]) -> None:
        """Sets `ipa` where it is not yet set. Many sentences at once are faster than one at a time."""
        # Calling `_text_of` for every word would slow a whole run.
        texts = [
            _text_of(word) if word.respelling or word.restored else word.text
            for words in sentences
            for word in words
        ]
        usual = iter(self._usual.values_of(texts))
        for words in sentences:
            for word, (ipa, has_rivals) in zip(words, usual, strict=False):
                if word.ipa:
                    continue
                if (
                    ipa is None
                    or word.trace is not None
                    or word.style.language
                    # A content word keeps its stress, even where it is spelt like a clitic.
                    or (word.word_class == "content" and "ˈ" not in ipa)
                    or (has_rivals and self._origins.in_sentence(words, words.index(word)))
                ):
                    ipa = self._in_sentence(words, words.index(word), phonemic=False)
                word.ipa = ipa

    def readings(self, word: Word) -> list[str]:
        """Each transcription that a sentence could give the word: as a noun, as a verb, and in each sense."""
        return list(dict.fromkeys(self.readings_by_use(word).values()))

    def readings_by_use(self, word: Word) -> dict[tuple[str, bool], str]:
        """The keys give a sense's spelling, or nothing for the word's own, and whether it is a verb."""
        text, may_lean = _text_of(word), word.word_class != "content"
        senses = [] if word.respelling else self._homographs.senses.get(text.lower(), [])
        origin = self._origins.given(word)
        readings = {
            (sense, verb): self._one(sense or text, may_lean, origin, as_verb=verb).ipa
            for verb in (False, True)
            for sense in (*(cue.reading for cue in senses), "")
        }
        # Set phrases alone that give the verb's vowel, as in "gosto de", mark the verb and no other sense.
        topical = {"", *(cue.reading for cue in senses if not cue.is_phrase)}
        verb_only = readings["", True] if readings["", True] != readings["", False] else None
        return {use: ipa for use, ipa in readings.items() if use[0] in topical or ipa != verb_only}

    def phonemic(self, words: Sequence[Word]) -> list[str]:
        """Each word's phonemes: from its spelling, or from its `ipa` if the user gave another."""
        return [
            self._transcriber.sounds.phonemic_of_phones(word.ipa, word.trace)
            if word.ipa and word.ipa != self._in_sentence(words, index, phonemic=False)
            else self._in_sentence(words, index, phonemic=True)
            for index, word in enumerate(words)
        ]

    def syllables(
        self, word: str, style: Literal["dictionary", "spoken"] = "dictionary", restored: str = ""
    ) -> str:
        return self._divided(word, style == "spoken", restored)

    def _out_of_context(self, texts: list[str]) -> list[tuple[str | None, bool]]:
        """Each word's transcription, unless it is a homograph, and whether its origin has rivals."""
        origins, senses = self._origins, self._homographs.senses
        plain = [text if text.islower() else origins.plainest(text) for text in texts]
        transcriptions = self._transcribed.values_of(plain)
        return [
            (
                None if differs_as_verb or spelling in senses else ipa,
                not text.islower() and bool(origins.of(text).rivals),
            )
            for text, spelling, (ipa, differs_as_verb) in zip(texts, plain, transcriptions, strict=True)
        ]

    def _in_sentence(self, words: Sequence[Word], index: int, phonemic: bool) -> str:
        """The reading that the word's neighbours choose."""
        word = words[index]
        text = (not word.respelling and self._homographs.by_sense(words, index)) or _text_of(word)
        may_lean = word.word_class != "content"
        origin = None if word.respelling or word.restored else self._origins.in_sentence(words, index)
        usual = self._one(text, may_lean, origin, phonemic)
        as_verb = usual.differs_as_verb and self._homographs.is_verb(words, index)
        if word.trace is not None:
            return self._transcribe_one(text, may_lean, origin, phonemic, as_verb, word.trace).ipa
        return self._one(text, may_lean, origin, phonemic, as_verb).ipa if as_verb else usual.ipa

    def _transcribe_one(
        self,
        text: str,
        may_lean: bool,
        origin: Origin | None,
        phonemic: bool = False,
        as_verb: bool = False,
        trace: Trace = None,
    ) -> Transcription:
        if not (origin or phonemic or as_verb or trace is not None):
            # Most often its batch has already worked it out.
            (usual,) = self._transcribed.values_of([self._origins.plainest(text)])
            if may_lean or "ˈ" in usual.ipa:
                return usual
        return self._transcriber.transcribe(
            [text], may_lean=may_lean, phonemic=phonemic, as_verb=as_verb, origin=origin, trace=trace
        )[0]


def _text_of(word: Word) -> str:
    """A respelt or restored word is in Portuguese spelling, so its capital says nothing of its origin."""
    given = word.respelling or word.restored
    return given.lower() if given else word.text
