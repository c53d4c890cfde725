"""Tells how a text is spelt, from the sentences so far.

One short sentence often cannot show it: "Ele e meu amigo" may be right, but not after "Nao sei".
"""

import re
from collections.abc import Collection, Iterable, Iterator

from toada.support.lazy_patterns import lazy_re
from toada.text.sentence import Sentence

ACCENT = lazy_re("[áàâãéêíóôõúÁÀÂÃÉÊÍÓÔÕÚ]")

# Portuguese has an accent in every 35 characters or so.
_TOO_LONG_WITHOUT_ACCENTS = 400
# So many characters after a sign of old spelling are taken to be old too. One sign alone may be a quotation.
_REACH_OF_OLD_SIGNS = 3000


class Survey:
    def __init__(self, old_signs: Collection[str], bare_signs: Collection[str]) -> None:
        self._old, self._bare = _any_of(old_signs), _any_of(bare_signs)

    def marked(self, sentences: Iterable[Sentence]) -> Iterator[Sentence]:
        """Sets each one's `writing` from those before it. Reading ahead would make a pipe wait."""
        length = last_accent = 0
        older_sign = last_sign = -_REACH_OF_OLD_SIGNS
        previous, is_bare = "", False
        for sentence in sentences:
            if previous:
                text = f" {previous.lower()}"
                length += len(previous)
                if re.search(self._old, text):
                    older_sign, last_sign = last_sign, length
                if ACCENT.search(text):
                    is_bare, last_accent = False, length
                elif length - last_accent > _TOO_LONG_WITHOUT_ACCENTS or re.search(self._bare, text):
                    is_bare = True
                is_old = length - older_sign < _REACH_OF_OLD_SIGNS
                sentence.writing = "old" if is_old else "bare" if is_bare else "modern"
            previous = sentence.text
            yield sentence


def _any_of(words: Collection[str]) -> str:
    """A pattern for whole words, and for endings that are written -cao."""
    whole = "|".join(re.escape(word) for word in words if word[0] != "-") or "(?!)"
    endings = [re.escape(word[1:]) for word in words if word[0] == "-"]
    return rf"(?:{'|'.join([f' (?:{whole})', *endings])})\b"
