"""A quick part of speech for every word, for the rules that need an idea of the syntax."""

from collections.abc import Sequence

from toada.grammar.context import FINITE, FIRST_PERSON, SUBORDINATORS
from toada.grammar.tagger import Tagger
from toada.rulebook import RuleFile
from toada.support.memo import Memo
from toada.utterance import Word

INFINITIVE = "INF"
FINITE_VERBS = frozenset((FINITE, FIRST_PERSON))
_OPEN_CLASSES = ("content", "aux")


class WordTags:
    def __init__(self, phrasing: RuleFile, tagger: Tagger) -> None:
        self._usual = Memo(tagger.usual_tag, 1 << 16)
        self._infinitives = tuple(phrasing.words("personal infinitives"))

    def of_word(self, word: Word, is_first: bool = False) -> str:
        """A function word's class, or else its usual tag. A first word's capital does not make it a name."""
        if word.word_class not in _OPEN_CLASSES:
            return word.word_class
        return self._usual[word.text.lower() if is_first else word.text]

    def of_stretch(self, words: Sequence[Word]) -> list[str]:
        """Each word's tag, with the two corrections that matter most to a clause's edges."""
        usual = self._usual
        tags = [usual[word.text] if word.word_class in _OPEN_CLASSES else word.word_class for word in words]
        tags[0] = self.of_word(words[0], is_first=True)
        for at, tag in enumerate(tags):
            if tag == "cconj":
                # No article follows a noun that stands alone: e conta o número.
                if tags[at + 1 : at + 3] in (["NOUN", "det"], ["ADJ", "det"]):
                    tags[at + 1] = FINITE
            elif (
                tag == FINITE
                and words[at].text.endswith(self._infinitives)
                and "prep" in tags[max(at - 2, 0) : at]
            ):
                tags[at] = INFINITIVE
        return tags

    def first_verb(self, words: Sequence[Word]) -> int | None:
        """The index of the first finite verb, if no word before it opens a subordinate clause."""
        for at, word in enumerate(words):
            if word.word_class in SUBORDINATORS:
                break
            if self.of_word(word, not at) in FINITE_VERBS:
                return at
        return None
