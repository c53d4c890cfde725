"""Function words against content words: what phrasing, rhythm and labels need to know of grammar."""

from collections.abc import Sequence
from typing import get_args

from toada.rulebook import Line, Rulebook
from toada.utterance import Step, Word, WordClass

CLASSES: tuple[WordClass, ...] = get_args(WordClass)
_CONTEXTS = "in context"
_EDGE = ("#",)
_BRACKETED = {name: f"<{name}>" for name in CLASSES}
_ANY = (*_EDGE, *_BRACKETED.values())


class _Shift:
    """`word -> class / left _ right`: a word's other class, and the neighbours that give it."""

    def __init__(self, line: Line) -> None:
        head, _, context = line.text.partition(" / ")
        words, _, target = (part.strip() for part in head.partition("->"))
        left, place, right = context.partition("_")
        if target not in CLASSES or not place or not words:
            raise line.error(f"expected 'words -> class / left _ right', with one of {', '.join(CLASSES)}")
        self.words = words.split()
        self.word_class: WordClass = target
        self.left, self.right = frozenset(left.split() or _ANY), frozenset(right.split() or _ANY)
        self.line = line
        for name in self.left | self.right:
            if name[0] == "<" and name[1:-1] not in CLASSES:
                raise line.error(f"unknown class {name}: use one of {', '.join(CLASSES)}")


def _names(word: Word) -> tuple[str, str]:
    """The two ways in which a context may name it."""
    return word.spelling.lower(), _BRACKETED[word.word_class]


def _before(words: Sequence[Word], index: int) -> tuple[str, ...]:
    """The names of the word on the left, and of the two on the left: vinte+e."""
    if not index or words[index - 1].after:
        return _EDGE
    spelling, word_class = _names(words[index - 1])
    return spelling, word_class, f"{words[index - 2].text.lower()}+{spelling}" if index > 1 else spelling


class WordClasses:
    def __init__(self, rulebook: Rulebook) -> None:
        file = rulebook.read("grammar/word-classes.txt", (*CLASSES, _CONTEXTS))
        # A word listed as content comes last, so that an overlay can take it out of any class.
        self._listed = {
            word: (name, line) for name in CLASSES[::-1] for word, line in file.words(name).items()
        }
        self._shifts: dict[str, list[_Shift]] = {}
        for shift in map(_Shift, file.lines(_CONTEXTS)):
            for word in shift.words:
                self._shifts.setdefault(word, []).insert(0, shift)
                self._listed.setdefault(word, ("content", shift.line))
        self._classes = {
            spelling: (name, self._shifts.get(word))
            for word, (name, _) in self._listed.items()
            for spelling in (word, word.capitalize(), word.upper())
        }

    def assign(self, words: Sequence[Word]) -> None:
        classes = self._classes
        doubtful = []
        for index, word in enumerate(words):
            if (listed := classes.get(word.restored or word.text)) and not word.is_numeral:
                word.word_class, shifts = listed
                if shifts:
                    doubtful.append((index, shifts))
                if word.trace is not None:
                    word.trace.append(Step("class", "function word", *self._listed[word.spelling.lower()]))
        for index, shifts in doubtful:
            word = words[index]
            before = _before(words, index)
            after = _names(words[index + 1]) if index + 1 < len(words) and not word.after else _EDGE
            for shift in shifts:
                if not (shift.left.isdisjoint(before) or shift.right.isdisjoint(after)):
                    word.word_class = shift.word_class
                    if word.trace is not None:
                        word.trace.append(Step("class", _CONTEXTS, shift.word_class, shift.line))
                    break
