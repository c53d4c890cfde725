"""Reads a speech corpus: sentences.tsv (id, text) and speech.tsv (id, phone, start_ms, end_ms, f0_hz)."""

import argparse
import csv
from collections import defaultdict
from collections.abc import Iterator
from difflib import SequenceMatcher
from pathlib import Path
from typing import NamedTuple

from toada.frontend import Frontend
from toada.phones import PHONES
from toada.utterance import Utterance, Word

FOLDERS = {"pt-BR": "train", "pt-PT": "dev/european"}
FOLDS = 5

Row = dict[str, str]


class Pair(NamedTuple):
    """One of our phones, and the row of the speaker's."""

    word: Word
    place: int
    row: Row


class Passage(NamedTuple):
    utterances: list[Utterance]
    pairs: list[Pair]


def arguments(description: str) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=description, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("varieties", nargs="*", default=list(FOLDERS))
    parser.add_argument("--dry-run", action="store_true", help="print the figures, and change no file")
    return parser.parse_args()


def passages(variety: str, data: Path) -> list[Passage]:
    """The speaker's texts as we say them, with our own phrases and times."""
    frontend, folder, found = Frontend(variety), data / FOLDERS[variety], []
    phones = defaultdict(list)
    for row in _table(folder / "speech.tsv"):
        phones[row["id"]].append(row)
    for sentence in _table(folder / "sentences.tsv"):
        utterances, rows = list(frontend.analyze(sentence["text"])), phones[sentence["id"]]
        words = [word for utterance in utterances for word in utterance.words]
        places = [(word, place) for word in words for place in range(len(word.shape.phones))]
        names = [phone for word in words for phone in word.shape.phones]
        if variety == "pt-BR":
            names = [PHONES[phone].falabrasil for phone in names]
        matcher = SequenceMatcher(None, names, [row["phone"] for row in rows], autojunk=False)
        pairs = [
            Pair(*places[ours], rows[theirs])
            for _, start, end, first, last in matcher.get_opcodes()
            if end - start == last - first
            for ours, theirs in zip(range(start, end), range(first, last), strict=True)
        ]
        found.append(Passage(utterances, pairs))
    return found


def folds(items: list[Passage]) -> Iterator[tuple[list[Passage], list[Passage]]]:
    """For cross-validation: the passages to fit on, and those left out."""
    for fold in range(FOLDS):
        yield [each for at, each in enumerate(items) if at % FOLDS != fold], items[fold::FOLDS]


def _table(path: Path) -> list[Row]:
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
