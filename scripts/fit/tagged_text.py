"""Reads what the tagger learns from: the treebanks, MorphoBr, and plain text."""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from morphobr import inflected

from toada.grammar.context import FINITE
from toada.grammar.word_classes import WordClasses
from toada.rulebook import Rulebook
from toada.utterance import Word

CLASSES = WordClasses(Rulebook("pt-BR"))
PRESENT, SUBJUNCTIVE, PAST_SUBJUNCTIVE, YOU_DID = "PRS+3+SG", "SBJR+3+SG", "SBJP+3+SG", "PRF+2+SG"


class Token(NamedTuple):
    id: int
    text: str
    tag: str
    lemma: str = ""
    head: int = 0
    relation: str = ""


def treebank(path: Path) -> Iterator[list[Token]]:
    """Sentences as written: a contraction is one token, with the analysis of its first part."""
    for block in path.read_text("utf-8").strip().split("\n\n"):
        tokens, written, last = [], "", 0
        for row in (line.split("\t") for line in block.splitlines() if line[0] != "#"):
            if "-" in row[0]:
                written, last = row[1], int(row[0].partition("-")[2])
            elif row[0].isdigit() and (written or int(row[0]) > last):
                form = re.search(r"VerbForm=(\w+)", row[5])
                tag = (
                    form[1].upper() if form and row[3] in ("VERB", "AUX") else row[3].replace("PROPN", "NOUN")
                )
                tokens.append(Token(int(row[0]), written or row[1], tag, row[2], int(row[6]), row[7]))
                written = ""
        yield tokens


def untagged(sentence: str) -> list[Token]:
    return [Token(number, text, "") for number, text in enumerate(re.findall(r"[\w-]+|\S", sentence), 1)]


def as_words(tokens: list[Token]) -> list[tuple[Word, Token]]:
    """As the normalizer would leave them."""
    pairs: list[tuple[Word, Token]] = []
    for token in tokens:
        if re.search(r"\w", token.text):
            pairs.append((Word("dez" if re.search(r"\d", token.text) else token.text, (0, 0)), token))
        elif pairs:
            pairs[-1][0].after += token.text
    CLASSES.assign([word for word, _ in pairs])
    return pairs


class Dictionary:
    """MorphoBr."""

    def __init__(self, data: Path) -> None:
        self._tags: dict[str, set[str]] = defaultdict(set)
        self.feminine: set[str] = set()
        self.first_person: dict[str, str] = {}
        """Of each infinitive."""
        self._forms: dict[str, set[str]] = {
            name: set() for name in (PRESENT, SUBJUNCTIVE, PAST_SUBJUNCTIVE, YOU_DID)
        }
        for name, tag in (("nouns", "NOUN"), ("adjectives", "ADJ"), ("verbs", FINITE)):
            for form, analysis in inflected(data, name):
                self._add(form, tag, *analysis.split("+", 2)[::2])
        self.first_persons = set(self.first_person.values())

    def tags(self, spelling: str) -> set[str]:
        return self._tags.get(spelling, set())

    def inflects(self, spelling: str, inflection: str) -> bool:
        """The present comes first: pode is hardly ever the subjunctive of podar."""
        return spelling in self._forms[inflection] and spelling not in self._forms[PRESENT]

    def _add(self, form: str, tag: str, lemma: str, inflection: str = "") -> None:
        self._tags[form].add({"PTP": "PART", "GRD": "GER"}.get(inflection[:3], tag))
        if inflection in self._forms:
            self._forms[inflection].add(form)
        elif inflection == "PRS+1+SG" and form.endswith("o"):
            self.first_person[lemma] = form
        elif inflection == "F+SG" and tag == "NOUN":
            self.feminine.add(form)
