"""The words and names of today's Portuguese, found by their letters without accents."""

from bisect import bisect_left
from collections.abc import Iterable
from functools import cached_property
from itertools import groupby
from pathlib import Path

from toada.rulebook import RULES
from toada.support.memo import Memo

WORD_LIST = RULES / "words.model"

_ENCODING = "latin-1"
# In characters: how much of a line one search reads, and more than any word has.
_PAGE, _LONGEST = 256, 64
_ACCENTED, _PLAIN = "áàâãéêíóôõúüç", "aaaaeeiooouuc"
_TO_BARE = str.maketrans(_ACCENTED, _PLAIN)
_BYTES_TO_BARE = bytes.maketrans((_ACCENTED + _ACCENTED.upper()).encode(_ENCODING), 2 * _PLAIN.encode())


def bare(word: str) -> str:
    """The word in lower case, with no Portuguese accent or cedilla."""
    return word.lower() if word.isascii() else word.lower().translate(_TO_BARE)


class _SortedWords:
    """A line of words, searched as it stands. Splitting the lines would add 4% to a run, and 15 MiB."""

    def __init__(self, line: bytes) -> None:
        line = b" %b " % line
        self._words = line.decode(_ENCODING)
        self._letters = letters = line.translate(_BYTES_TO_BARE).lower().decode(_ENCODING)
        self._pages = [letters.rindex(" ", 0, at) for at in range(1, len(letters), _PAGE)]
        self._page_heads = [letters[at : at + _LONGEST] for at in self._pages]

    def find(self, wanted: str) -> int:
        """Where a space and some bare letters first stand, or -1."""
        start = self._pages[bisect_left(self._page_heads, wanted, 1) - 1]
        return self._letters.find(wanted, start, start + _PAGE + 2 * _LONGEST)

    def spellings(self, letters: str) -> list[str]:
        wanted = f" {letters} "
        start = end = self.find(wanted)
        while self._letters.startswith(wanted, end):
            end += len(letters) + 1
        return self._words[start:end].split()


class WordList:
    """The file has a line for each two opening letters, which is decoded when a word first needs it."""

    def __init__(self, path: Path = WORD_LIST) -> None:
        self._path = path
        self._parts: Memo[str, _SortedWords] = Memo(
            lambda opening: _SortedWords(self._lines.get(opening, b""))
        )

    def spellings(self, letters: str) -> list[str]:
        """The words with these bare letters, the commonest first. Names and foreign words have a capital."""
        return self._parts[letters[:2]].spellings(letters)

    def has_stem(self, letters: str) -> bool:
        """Whether any word opens with these bare letters."""
        return self._parts[letters[:2]].find(f" {letters}") >= 0

    @cached_property
    def _lines(self) -> dict[str, bytes]:
        with self._path.open("rb") as file:
            pairs = (line.partition(b"\t") for line in file)
            return {opening.decode(): words.rstrip() for opening, _, words in pairs}


def write_word_list(commonest_first: Iterable[str], path: Path = WORD_LIST) -> None:
    groups = groupby(sorted(commonest_first, key=bare), lambda word: bare(word)[:2])
    path.write_bytes(
        "".join(f"{opening}\t{' '.join(words)}\n" for opening, words in groups).encode(_ENCODING)
    )
