"""Chooses between words that differ only in accents (e, é; critica, crítica), from their neighbours.

It is a linear model, fitted by scripts/fit/orthography.py.
"""

from collections.abc import Sequence
from functools import cached_property
from itertools import takewhile

from toada.grammar.word_patterns import STRESS_ACCENTS
from toada.phonology.orthography.word_list import bare
from toada.rulebook import RULES, RuleFile
from toada.support.lazy_patterns import lazy_re

CHOICES = RULES / "accent-choices.model"
TOKEN = lazy_re(r"\w+|\S")

_EDGE = "#"
_REACH, _CLAUSE_WORDS = 80, 6
_ACCENT_BEFORE_THE_END = lazy_re(f"[{STRESS_ACCENTS}].*[aeiou]")


def context_of(tokens: Sequence[str], index: int) -> list[str]:
    """Tokens are words and punctuation. In the names, l and r are the neighbours, and ll and rr the next."""
    far_left, left, _, right, far_right = (
        bare(tokens[at]) if 0 <= at < len(tokens) else _EDGE for at in range(index - 2, index + 3)
    )
    nearest = [tokens[at] if 0 <= at < len(tokens) else _EDGE for at in range(index - 1, index + 2)]
    capitals = "".join(f"{token[0].isupper():d}" for token in nearest)
    before, after = _clause(tokens[:index][::-1]), _clause(tokens[index + 1 :])
    return [
        "bias",
        f"capitals:{capitals}{left == _EDGE:d}",
        f"l:{left}",
        f"r:{right}",
        f"ll:{far_left}",
        f"rr:{far_right}",
        f"ll.l:{far_left}.{left}",
        f"r.rr:{right}.{far_right}",
        f"l.r:{left}.{right}",
        f"ends:{left[-1]}.{right[-1]}",
        f"ends:{left[-2:]}.{right[-2:]}",
        *(f"l-{size}:{left[-size:]}" for size in (1, 2, 3)),
        *(f"r-{size}:{right[-size:]}" for size in (1, 2, 3)),
        f"l+:{left[:5]}",
        f"ll-:{far_left[-2:]}",
        f"rr-:{far_right[-2:]}",
        f"clause:{len(before)}.{len(after)}",
        f"opens:{before[-1] if before else _EDGE}.{len(before)}",
        *{f"before:{word}" for word in before[1:]},
        *{f"after:{word}" for word in after[1:]},
        *{f"before-:{word[-2:]}" for word in before[1:] if len(word) > 3},
    ]


def _clause(side: Sequence[str]) -> list[str]:
    """The nearest words, up to any punctuation. Another verb among them makes é less likely."""
    return list(map(bare, takewhile(str.isalnum, side[:_CLAUSE_WORDS])))


def features_of(spelling: str, rank: int, context: list[str]) -> list[tuple[str, str]]:
    """A spelling has weights of its own, and those of its kind, which serve pairs that were never seen."""
    kind = _kind(spelling)
    return [(kind, f"rank:{rank}"), *((owner, name) for owner in (spelling, kind) for name in context)]


def _kind(spelling: str) -> str:
    if not spelling.islower():
        return "+name"
    if spelling.isascii():
        return "+plain"
    return "+early" if is_early(spelling) else "+late"


def is_early(spelling: str) -> bool:
    """Whether it has an accent before its last vowel, as crítica has and está has not."""
    return _ACCENT_BEFORE_THE_END.search(spelling) is not None


class AccentChooser:
    def choose(self, spellings: Sequence[str], sentence: str, start: int) -> str:
        """The spellings come commonest first, and the word stands at `start` in the sentence."""
        before = TOKEN.findall(sentence, max(start - _REACH, 0), start)
        context = context_of(before + TOKEN.findall(sentence, start, start + _REACH), len(before))

        def score(spelling: str) -> int:
            features = features_of(spelling, spellings.index(spelling), context)
            return sum(self._weights.get(feature, 0) for feature in features)

        return max(spellings, key=score)

    @cached_property
    def _weights(self) -> dict[tuple[str, str], int]:
        """A section holds one spelling's or kind's weights. Each line opens with that of its features."""
        return {
            (owner, name): int(weight)
            for owner, lines in RuleFile([CHOICES]).sections.items()
            for weight, *names in (line.text.split() for line in lines)
            for name in names
        }
