"""Restores a word as it stands in a text, with its capitals, hyphens and apostrophes."""

from collections.abc import Collection
from functools import cached_property
from itertools import chain

from toada.grammar.word_patterns import unaccented
from toada.phonology.foreign import is_overlaid, rewritten
from toada.phonology.orthography.single_words import Restoration, SingleWords
from toada.phonology.orthography.word_list import WordList, bare
from toada.phonology.respelling import LOANS
from toada.phonology.sound_rules import LETTERS
from toada.rulebook import RULES, Line, Rulebook, RuleFile
from toada.rulebook.patterns import Notation
from toada.rulebook.rewriting import Cascade
from toada.support.lazy_patterns import lazy_regex
from toada.text.sentence import Writing

FILE = "phonology/orthography.txt"
SECTIONS = (
    "always", "sometimes", "pronouns", "accents", "classes", "names",
    "unless a noun", "before a noun", "after a noun", "signs of old", "signs of bare",
    "accented in old books", "not in names", "plurals",
)  # fmt: skip
_VOWEL_FILES = ("phonology/stressed-vowels.txt", "phonology/diminutives.txt", "grammar/verbs.txt")
_JOINER = lazy_regex("([-'’])")
_ELISION = lazy_regex(r"['’](?=\p{Ll}\p{Ll}|[oa])")
# Only such words meet the rules for pronouns, which then seldom need to load.
_MAY_HAVE_PRONOUNS = lazy_regex(r"l-[oa]s?\b|[aeio]-l[oa]s?\b|-\w+-(?:h|a[so]?$)")


class WrittenWords:
    def __init__(self, rulebook: Rulebook, words: WordList) -> None:
        self._rulebook, self._words = rulebook, words
        self.file = rulebook.read(FILE, SECTIONS)
        self._single = SingleWords(words, self.file)
        if is_overlaid(rulebook, FILE):  # A fault in the user's file should show now.
            _ = self.pronouns, self.accents

    def restored(self, text: str, writing: Writing) -> Restoration | None:
        if text.isalpha():
            return self._piece(text, writing)
        lines: list[Line] = []
        verb = (
            rewritten(text.lower(), self.pronouns, lines) if _MAY_HAVE_PRONOUNS.search(text.lower()) else ""
        )
        pieces = _JOINER.split(with_capitals(verb, text) if lines else text)
        found = {piece: each for piece in pieces if piece.isalpha() and (each := self._piece(piece, writing))}
        word = "".join([found[piece].spelling if piece in found else piece for piece in pieces])
        spelling = "-".join(map(self._contracted, word.split("-")))
        if spelling == text:
            return None
        if len(spelling) < len(word) or bare(word) != bare(text):
            found[text] = Restoration(spelling, "old", (), "old" if text[1:].islower() else "modern")
        *_, last = Restoration(spelling, "accents"), *found.values()
        lines += [line for each in found.values() for line in each.lines]
        return Restoration(spelling, last.reason, tuple(lines), last.shows)

    def finished(self, spelling: str, text: str) -> str:
        """The spelling with the variety's accents, and with the capitals of the text."""
        return with_capitals(rewritten(spelling.lower(), self.accents), text)

    def _piece(self, text: str, writing: Writing) -> Restoration | None:
        found = self._single.restored(text, writing)
        if found is None or (writing != "old" and text.lower() in self._listed_elsewhere):
            return None
        return found._replace(spelling=self.finished(found.spelling, text))

    def _contracted(self, piece: str) -> str:
        """d'ele and n'um are one word today, and d'água is not."""
        joined = _ELISION.sub("", piece)
        return joined if joined != piece and joined.lower() in self._words.spellings(bare(joined)) else piece

    @cached_property
    def pronouns(self) -> Cascade:
        return Cascade(self.file.lines("pronouns"), self._notation)

    @cached_property
    def accents(self) -> Cascade:
        return Cascade(self.file.lines("accents"), self._notation)

    @cached_property
    def _notation(self) -> Notation:
        return Notation({*LETTERS, "-"}, self.file.table("classes"))

    @cached_property
    def _listed_elsewhere(self) -> Collection[str]:
        """The loans, and the words to which the user's rules give a vowel. They are read as they stand."""
        paths = [
            path for name in _VOWEL_FILES for path in self._rulebook.paths(name) if RULES not in path.parents
        ]
        lines = chain.from_iterable(RuleFile(paths).sections.values())
        return {
            *self._rulebook.read(LOANS).table("words"),
            *(unaccented(word) for line in lines for word in line.text.split()),
        }


def with_capitals(spelling: str, text: str) -> str:
    if text.isupper() and len(text) > 1:
        return spelling.upper()
    return spelling.capitalize() if text[0].isupper() else spelling
