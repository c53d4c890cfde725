"""Finds the set of duration rules that applies to each phone of an utterance.

What a word or a syllable decides by itself is worked out once, which saves a tenth of a run or more.
Only the phones at its edges depend on its neighbours.
"""

from collections.abc import Sequence
from operator import and_
from typing import NamedTuple

from toada.phones import PRIMARY, SECONDARY, syllable_of
from toada.prosody.asides import ASIDES
from toada.prosody.conditions import EMPHASES, FEATURES, MOST_SYLLABLES, Condition, allowed_by
from toada.support.memo import Memo
from toada.utterance import Boundary, Utterance, WordClass

_STRESSES = {PRIMARY: "stressed", SECONDARY: "secondary"}

_Stretch = tuple[Sequence[int], int, int]
"""The rules that a syllable or word allows: on each of its phones, on the phone before, and on the next."""


class Match(NamedTuple):
    rules: list[int]
    """The set for each phone."""
    edges: list[int]
    """How many phones come before each word, and in all."""


class Matcher:
    def __init__(self, rules: Sequence[Sequence[Condition]]) -> None:
        self._allowed = {feature: allowed_by(feature, rules) for feature in FEATURES}
        self._words = Memo(self._match_word, 1 << 16)
        self._syllables = Memo(self._match_syllable, 1 << 14)
        self._whole_words, self._endings = Memo(self._match_whole_word), Memo(self._match_ending)

    def match(self, utterance: Utterance) -> Match:
        allowed, words = self._allowed, self._words
        next_classes, at_start = allowed["next-class"], allowed["previous"]["none"]
        syllables = ".".join([word.ipa for word in utterance.words if word.ipa]).count(".") + 1
        sentence = allowed["sentence-syllables"][_count(syllables)]
        rules: list[int] = []
        # What follows a word bears on all its phones, so this list runs a word behind.
        by_what_follows: list[int] = []
        edges = [0]
        for phrase in utterance.phrases:
            in_phrase = sentence & allowed["phrase"][phrase.tune if phrase.tune in ASIDES else "main"]
            unbroken = in_phrase & allowed["break"]["none"] & allowed["pause"]["no"]
            previous, size = at_start, 0
            for word in phrase.words:
                if word.ipa:
                    own, before, after = words[word.base_ipa, word.word_class, word.style.emphasis]
                    if size:
                        rules[-1] &= before
                        by_what_follows += [unbroken & next_classes[word.word_class]] * size
                    size = len(own)
                    rules += own
                    rules[-size] &= previous
                    previous = after
                edges.append(len(rules))
            if size:
                rules[-1] &= allowed["next"]["none"]
                ending = self._endings[phrase.boundary, phrase.words[-1].pause_ms != 0]
                by_what_follows += [in_phrase & ending] * size
        return Match(list(map(and_, rules, by_what_follows)), edges)

    def _match_ending(self, ending: tuple[Boundary, bool]) -> int:
        """The rules allowed in a phrase's last word."""
        boundary, pauses = ending
        allowed = self._allowed
        return (
            allowed["break"][boundary]
            & allowed["pause"]["yes" if pauses else "no"]
            & allowed["next-class"]["none"]
        )

    def _match_word(self, word: tuple[str, WordClass, int]) -> _Stretch:
        ipa, word_class, emphasis = word
        syllables, known = ipa.split("."), self._syllables
        last = len(syllables) - 1
        shared = self._whole_words[word_class, emphasis, last + 1]
        side = "pretonic" if "ˈ" in ipa else "clitic"
        own, before_word, previous = known[syllables[0], side, True, not last, shared]
        rules = list(own)
        for index in range(1, last + 1):
            if syllables[index - 1][0] == "ˈ":
                side = "posttonic"
            own, before, after = known[syllables[index], side, False, index == last, shared]
            rules[-1] &= before
            rules += own
            rules[-len(own)] &= previous
            previous = after
        return tuple(rules), before_word, previous

    def _match_whole_word(self, word: tuple[WordClass, int, int]) -> int:
        """The rules allowed by the facts that all of a word's phones share."""
        word_class, emphasis, syllables = word
        allowed = self._allowed
        return (
            allowed["class"][word_class]
            & allowed["emphasis"][EMPHASES[emphasis]]
            & allowed["word-syllables"][_count(syllables)]
        )

    def _match_syllable(self, syllable: tuple[str, str, bool, bool, int]) -> _Stretch:
        """The key is its sounds, its side of the stress, if it is first and last, and its word's rules."""
        ipa, side, first, last, shared = syllable
        allowed = self._allowed
        phones, stress, vowel = syllable_of(ipa)
        nucleus = len(phones) if vowel is None else vowel
        shared &= (
            allowed["syllable"][_STRESSES.get(stress, side)]
            & allowed["syllable-in-word"][_place(first, last)]
            & allowed["coda"][phones[nucleus + 1] if nucleus + 1 < len(phones) else "none"]
        )
        found = []
        for index, phone in enumerate(phones):
            starts, ends = index == 0, index == len(phones) - 1
            role = "onset" if index < nucleus else "nucleus" if index == nucleus else "coda"
            rules = shared & allowed["phone"][phone] & allowed["role"][role]
            rules &= allowed["phone-in-word"][_place(first and starts, last and ends)]
            if not starts:
                rules &= allowed["previous"][phones[index - 1]]
            if not ends:
                rules &= allowed["next"][phones[index + 1]]
            found.append(rules)
        return tuple(found), allowed["next"][phones[0]], allowed["previous"][phones[-1]]


def _place(first: bool, last: bool) -> str:
    return ("only" if last else "first") if first else ("last" if last else "middle")


def _count(syllables: int) -> str:
    return str(min(syllables, MOST_SYLLABLES))
