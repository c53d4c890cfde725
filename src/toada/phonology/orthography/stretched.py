"""Letters that are repeated for effect: Goool, nããão."""

from itertools import islice, product

from toada.phonology.orthography.word_list import WordList, bare
from toada.phonology.sound_rules import VOWEL_LETTERS
from toada.support.lazy_patterns import lazy_re

STRETCH = lazy_re(r"(.)\1{2,}")
_MOST_TRIED = 16


def unstretched(word: str, words: WordList) -> str:
    """Each run is one letter, or two where that makes a word. One with no vowel, such as brrr, is a noise."""
    if VOWEL_LETTERS.isdisjoint(word):
        return word
    choices, at = [], 0
    for run in STRETCH.finditer(bare(word)):
        letter = max(word[run.start() : run.end()])  # The one with an accent, as in caféee.
        choices += [[word[at : run.start()]], [letter, 2 * letter][:: -1 if letter in "rs" else 1]]
        at = run.end()
    candidates = ["".join(each) + word[at:] for each in islice(product(*choices), _MOST_TRIED)]
    shortest = min(candidates, key=len)
    return next((each for each in candidates if words.spellings(bare(each))), shortest)
