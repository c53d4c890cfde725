"""What the tagger knows of a word's place in its sentence, as a list of named features."""

from collections.abc import Mapping, Sequence
from functools import lru_cache

from toada.grammar.tagger_words import TaggerWords
from toada.utterance import Word

EDGE = "#"
FINITE = "FIN"
FIRST_PERSON = "FIN1"
SUBORDINATORS = ("sconj", "wh")
LONGEST_SUFFIX = 5

_NAME = "NAME"
_VERBS = (FINITE, FIRST_PERSON)
_NOUN_OR_VERB = frozenset(("NOUN", *_VERBS))
_CLAUSE_ENDS = frozenset((*_VERBS, *SUBORDINATORS, EDGE))
_CLOSED_CLASSES = frozenset((*SUBORDINATORS, "cconj", "det", "prep", "pron", "clitic"))
_OPENERS = frozenset((*SUBORDINATORS, "cconj", EDGE, ",", "ADV"))
_REACH = 12

Neighbour = tuple[str, str]
"""A spelling and a tag. A pause counts as a neighbour."""


class UsualTags:
    """A word's commonest tag: by the word, else by its longest known ending, written `-ando`."""

    def __init__(self, tags: Mapping[str, str]) -> None:
        self._tags = tags

    def of(self, spelling: str) -> str:
        if spelling in self._tags:
            return self._tags[spelling]
        for size in range(LONGEST_SUFFIX, 0, -1):
            if tag := self._tags.get(f"-{spelling[-size:]}"):
                return tag
        return "NOUN"


class Context:
    def __init__(self, usual: UsualTags, listed: TaggerWords) -> None:
        self._usual = usual
        self._listed = listed
        self._alone = lru_cache(1 << 13)(self._neighbour)

    def features(self, words: Sequence[Word], index: int) -> list[str]:
        """In their names, l and r are the left and right neighbours, ll and rr the next, and t a tag."""
        before, after = self._side(words, index, -1), self._side(words, index, 1)
        (left, left_tag), (far_left, far_left_tag), *_ = before
        (right, right_tag), (far_right, far_right_tag), *_ = after
        (verb_before, start), (verb_after, _) = _clause(before), _clause(after)
        opens = left_tag if left_tag in _OPENERS else ""
        spellings, tags = zip(*before, *after, strict=True)
        # Each subordinate clause takes one finite verb, and the main clause needs one more.
        spare_verbs = sum(map(tags.count, _VERBS)) - sum(map(tags.count, SUBORDINATORS))
        is_personal = FIRST_PERSON in tags or not set(spellings).isdisjoint(self._listed.first_person)
        return [
            "bias",
            f"l:{left}",
            f"r:{right}",
            f"lt:{left_tag}",
            f"rt:{right_tag}",
            f"ll:{far_left}",
            f"rr:{far_right}",
            f"ll.l:{far_left[:5]}.{left}",
            f"llt.l:{far_left_tag}.{left}",
            f"ll.lt:{far_left}.{left_tag}",
            f"llt.lt:{far_left_tag}.{left_tag}",
            f"r.rr:{right}.{far_right}",
            f"r.rrt:{right}.{far_right_tag}",
            f"rt.rrt:{right_tag}.{far_right_tag}",
            f"lt.rt:{left_tag}.{right_tag}",
            f"lt.rt.rrt:{left_tag}.{right_tag}.{far_right_tag}",
            f"lt.r:{left_tag}.{right}",
            f"l.rt:{left}.{right_tag}",
            f"lt.end:{left_tag}.{left[-1:]}",
            f"rt.end:{right_tag}.{right[-1:]}",
            f"before:{verb_before}.{left_tag}",
            f"after:{verb_after}.{opens}",
            f"both:{verb_before}.{verb_after}",
            f"both.rt:{FINITE in verb_before}.{FINITE in verb_after}.{right_tag}",
            f"first:{verb_before}.{before[start - 1][1] if start else ''}.{bool(opens)}",
            f"opener:{before[start][0]}.{FINITE in verb_after}",
            f"openers:{before[start + 1][0][:5]}.{before[start][0]}",
            f"spare:{max(-1, min(spare_verbs, 2))}.{opens}",
            f"personal:{is_personal}.{opens}",
            *{f"adverb:{word}" for word, tag in before[:start] if tag == "ADV"},
        ]

    def usual_tag(self, text: str) -> str:
        return self._neighbour(text, "content")[1]

    def _side(self, words: Sequence[Word], index: int, step: int) -> list[Neighbour]:
        """The neighbours on one side, nearest first."""
        found: list[Neighbour] = []
        last = words[index]
        for at in range(index + step, len(words) if step > 0 else -1, step)[:_REACH]:
            word = words[at]
            marks = last.after + word.before if step > 0 else word.after + last.before
            if marks and marks.strip("\"'«»“”‘’ "):
                found.append((",", ",") if "," in marks else (EDGE, EDGE))
            spelling, tag = self._alone(word.spelling if at else word.spelling.lower(), word.word_class)
            if tag in _NOUN_OR_VERB and at not in (0, index + 1) and word.word_class == "content":
                tag = self._after(words[at - 1], tag)
            found.append((spelling, tag))
            last = word
        return [*found, (EDGE, EDGE), (EDGE, EDGE)]

    def _neighbour(self, text: str, word_class: str) -> Neighbour:
        spelling = text.lower().partition("-")[0]
        if word_class in _CLOSED_CLASSES:
            return spelling, word_class
        return (_NAME, _NAME) if text.istitle() else (spelling, self._usual.of(spelling))

    def _after(self, previous: Word, tag: str) -> str:
        """A noun's or a verb's usual tag, mended where the word before it rules that out."""
        spelling = previous.spelling.lower()
        if previous.after:
            return tag
        if tag == "NOUN":
            return (
                FINITE if spelling in self._listed.before_a_verb or previous.word_class == "clitic" else tag
            )
        return "NOUN" if spelling in self._listed.before_no_verb else tag


def _clause(side: Sequence[Neighbour]) -> tuple[str, int]:
    """What comes first on this side, and how far off: a finite verb, or the end of the clause."""
    passed, far = "", 0
    while (tag := side[far][1]) not in _CLAUSE_ENDS:
        if tag in (",", "cconj"):
            passed = tag
        elif passed == "cconj" and tag not in ("ADV", "pron", "clitic"):
            passed = "list"  # It joined two nouns, or opened a clause with its own subject.
        far += 1
    return passed + tag, far
