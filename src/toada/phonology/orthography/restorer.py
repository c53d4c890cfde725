"""Gives the words of a sentence today's full spelling. docs/spelling.md has the method."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import get_args

from toada.phonology.orthography.choices import AccentChooser, is_early
from toada.phonology.orthography.single_words import Restoration
from toada.phonology.orthography.survey import ACCENT, Survey
from toada.phonology.orthography.word_list import WordList, bare
from toada.phonology.orthography.written_words import WrittenWords, with_capitals
from toada.rulebook import Rulebook
from toada.support.memo import Memo
from toada.text.sentence import Writing
from toada.utterance import Span, Step, Utterance, Word

_MOST_REMEMBERED = 1 << 16


class Restorer:
    def __init__(self, rulebook: Rulebook) -> None:
        self._words, self._chooser = WordList(), AccentChooser()
        self._written = WrittenWords(rulebook, self._words)
        file = self._written.file
        self.survey = Survey(file.words("signs of old"), file.words("signs of bare"))
        self._unless_a_noun = file.table("unless a noun")
        self._before_a_noun, self._after_a_noun = file.words("before a noun"), file.words("after a noun")
        self._alone = {
            writing: Memo(partial(self._out_of_context, writing), _MOST_REMEMBERED)
            for writing in get_args(Writing)
        }
        self._rivals = Memo(self._rivals_of, _MOST_REMEMBERED)

    def restore(self, utterance: Utterance, writing: Writing = "modern") -> None:
        """Sets `restored` on the words that need it. `writing` is that of the text before the sentence."""
        words, in_modern_text = utterance.words, self._alone["modern"]
        doubtful = [word for word in words if in_modern_text[word.text]]
        if writing == "modern" and not doubtful:
            return
        written = self._as_written(utterance, doubtful)
        signs = {writing, *(found.shows for word, _ in written if (found := in_modern_text[word.text]))}
        is_bare = "bare" in signs and not ACCENT.search(utterance.text)
        writing = "old" if "old" in signs else "bare" if is_bare else "modern"
        for word, place in written if writing == "modern" else self._as_written(utterance, words):
            found = self._alone[writing][word.text]
            if writing != "modern" and (rivals := self._rivals[word.text, writing]):
                found = self._by_neighbours(word.text, found, rivals, utterance.text, place)
            if found and found.spelling != word.text:
                word.restored = found.spelling
                if word.trace is not None:
                    word.trace += [
                        Step("spelling", found.reason, found.spelling, each) for each in found.lines or [None]
                    ]

    def _as_written(self, utterance: Utterance, words: Iterable[Word]) -> list[tuple[Word, Span]]:
        """Those of the words that may be restored, each with its place in the sentence."""
        chosen = set(words)
        return [
            (word, place)
            for index, (word, place) in enumerate(zip(utterance.words, utterance.places, strict=True))
            if word in chosen
            and _is_as_written(word, utterance.text[slice(*place)])
            and not self._is_a_noun(utterance.words, index)
        ]

    def _out_of_context(self, writing: Writing, text: str) -> Restoration | None:
        if entry := self._unless_a_noun.get(text.lower()):
            return Restoration(with_capitals(entry.value, text), "old", (entry.line,), "old")
        if writing == "modern":
            listed = self._words.spellings(bare(text))
            is_only_spelling = listed in ([text], [text.lower()])
            if is_only_spelling or (text.islower() and text in listed):  # Nearly every word.
                return None
        return self._written.restored(text, writing)

    def _is_a_noun(self, words: Sequence[Word], index: int) -> bool:
        """Whether an old spelling is one of today's nouns here: o ás de copas, um quiz."""
        word = words[index]
        if word.text.lower() not in self._unless_a_noun:
            return False
        before = words[index - 1] if index else None
        if (
            before
            and not before.after
            and (before.text.lower() in self._before_a_noun or word.text.istitle())
        ):
            return True
        if word is words[-1] or word.after:
            return before is None or not word.text.isascii()
        return words[index + 1].text.lower() in self._after_a_noun

    def _rivals_of(self, word: tuple[str, Writing]) -> list[str]:
        """The words that share its letters, up to any hyphen, if there are several."""
        text, writing = word
        found = self._alone[writing][text]
        first = (found.spelling if found else text).partition("-")[0]
        if not text.partition("-")[0].isascii() or (found and found.lines and not first.isascii()):
            return []
        spellings = [
            each
            for each in self._words.spellings(bare(first))
            if (each.islower() or not text.islower())
            and (writing == "bare" or each.isascii() or is_early(each))
        ]
        return spellings if len(spellings) > 1 else []

    def _by_neighbours(
        self, text: str, found: Restoration | None, rivals: list[str], sentence: str, place: Span
    ) -> Restoration:
        first, hyphen, rest = (found.spelling if found else text).partition("-")
        chosen = self._written.finished(self._chooser.choose(rivals, sentence, place[0]), first)
        return Restoration(chosen + hyphen + rest, "accents by its neighbours", found.lines if found else ())


def _is_as_written(word: Word, written: str) -> bool:
    """It is not if it reads a number, a letter or a lexicon's entry, or if the user called it foreign."""
    return not (word.ipa or word.respelling or word.style.language) and word.text.lower() in written.lower()
