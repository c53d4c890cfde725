"""Rebuilds rules/common/text/hyphens.txt, which tells guarda-⏎chuva from guarda-⏎do."""

import argparse
import textwrap
from collections import Counter
from pathlib import Path

import regex
from morphobr import inflected

from toada.documents.layout.layout_words import LayoutWords
from toada.rulebook import Rulebook

_TARGET = Path(__file__).parents[2] / "rules" / "common" / "text" / "hyphens.txt"
_WORD = regex.compile(r"\p{Ll}+(?:-\p{Ll}+)*")
# Where a typesetter may break a word: before a syllable's onset, or between two vowels.
_SYLLABLE_START = regex.compile(r"(?:[bcdfgptv][lr]|[cln]h|[^aeiouáàâãéêíóôõú])?[aeiouáàâãéêíóôõú]")
_VOWEL = regex.compile(r"[aeiouáàâãéêíóôõú]")
_LEAST_COMPOUNDS = 4
_PRODUCTIVE = 30
"""A first part with this many compounds in use makes new ones freely, as ex- does."""
_PRESS_WEIGHT = 100
"""What a word of the press counts for beside one of the subtitles, which are far longer."""
_COMMONEST = 25_000

_HEADER = """\
# Whether a hyphen at the end of a line belongs to the word. scripts/fit/hyphens.py makes this file.
format = 1
"""
_COMMENTS = {
    "first parts": "The hyphen stays after these,",
    "compounds": "and in these,",
    "whole words": "but never in these, though some look like a compound or like a verb and its pronoun.",
}


def counts_in(data: Path) -> Counter[str]:
    """The commonest words of subtitles, and all those of the press, which has more compounds."""
    counts: Counter[str] = Counter()
    for path in sorted((data / "text").glob("frequency-*.txt")):
        for line in path.read_text("utf-8").splitlines()[:_COMMONEST]:
            word, count = line.split()
            if _WORD.fullmatch(word):
                counts[word] += int(count)
    for path in sorted((data / "text").glob("news-*.txt")):
        for word in regex.findall(r"[\w-]+", path.read_text("utf-8")):
            if _WORD.fullmatch(word):
                counts[word] += _PRESS_WEIGHT
    return counts


def dictionary_in(data: Path) -> set[str]:
    return {analysis.partition("+")[0] for _, analysis in inflected(data, "nouns")}


def breaks(word: str) -> list[tuple[str, str]]:
    return [
        (word[:cut], word[cut:])
        for cut in range(2, len(word) - 1)
        if _SYLLABLE_START.match(word, cut)
        and _VOWEL.search(word, 0, cut)
        and not (_VOWEL.match(word, cut) and not _VOWEL.match(word, cut - 1))
    ]


def fitted(counts: Counter[str], dictionary: set[str]) -> dict[str, list[str]]:
    is_enclisis = LayoutWords(Rulebook("pt-BR")).hyphens.is_enclisis
    solid = [word for word in counts if "-" not in word]
    pairs = {
        pair
        for word in counts
        if len(pair := tuple(word.split("-")[:2])) == 2 and counts[word] > counts["".join(pair)]
    }
    listed = {tuple(word.split("-")[:2]) for word in dictionary if "-" in word}
    compounds = {pair for pair in pairs if not is_enclisis(*pair)}
    in_use = Counter(left for left, _ in compounds)
    with_hyphen = Counter(left for left, _ in compounds | listed)
    without = Counter(left for word in {*solid, *dictionary} if "-" not in word for left, _ in breaks(word))
    first_parts = {
        left
        for left, count in in_use.items()
        if count >= _PRODUCTIVE
        or (with_hyphen[left] >= _LEAST_COMPOUNDS and with_hyphen[left] > without[left])
    }
    # One that the press has once, and no dictionary, is a coinage or a slip.
    compounds = {pair for pair in compounds if pair in listed or counts["-".join(pair)] != _PRESS_WEIGHT}
    whole_words = [
        word
        for word in solid
        if any(
            (left in first_parts or is_enclisis(left, right)) and (left, right) not in pairs
            for left, right in breaks(word)
        )
    ]
    return {
        "first parts": sorted(first_parts),
        "compounds": sorted(f"{left}-{right}" for left, right in compounds if left not in first_parts),
        "whole words": sorted(whole_words),
    }


def written(sections: dict[str, list[str]]) -> str:
    return _HEADER + "".join(
        f"\n[{name}]\n# {_COMMENTS[name]}\n{textwrap.fill(' '.join(words), 110, break_on_hyphens=False)}\n"
        for name, words in sections.items()
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the data folder that docs/figures.md describes")
    parser.add_argument("-o", "--output", type=Path, default=_TARGET)
    arguments = parser.parse_args()
    sections = fitted(counts_in(arguments.data), dictionary_in(arguments.data))
    arguments.output.write_text(written(sections), "utf-8")


if __name__ == "__main__":
    main()
