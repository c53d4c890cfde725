"""The places in a word where a tone can put a pitch target."""

from functools import cache
from typing import NamedTuple

from toada.phones import PRIMARY, having, syllable_of

LANDMARKS = ("first", "before", "onset", "stress", "offset", "after", "tail", "end")

_VOICED = having("voiced")
_GLIDES = having("glide")


class Form(NamedTuple):
    """What a word has around its stressed vowel."""

    two_syllables_before: bool
    syllable_before: bool
    phone_before: bool
    glide: bool
    tail: bool


_shared_form = cache(Form)

Outline = tuple[Form, tuple[int, ...], tuple[str, ...]]
"""A word's form, the index of the phone at each landmark, and its phones."""


def outline(ipa: str) -> Outline:
    """The word must have phones."""
    phones: tuple[str, ...] = ()
    vowels: list[int] = []
    stress = None
    for sounds, level, nucleus in map(syllable_of, ipa.split(".")):
        if nucleus is not None:
            if level == PRIMARY:
                stress = len(vowels)
            vowels.append(len(phones) + nucleus)
        phones += sounds
    # A lone consonant does for a vowel, and a clitic is taken as stressed on its last vowel but one.
    vowels = vowels or [0]
    if stress is None:
        stress = max(len(vowels) - 2, 0)
    vowel, end = vowels[stress], len(phones) - 1
    before = vowels[stress - 1] if stress else 0
    after = vowels[stress + 1] if stress + 1 < len(vowels) else vowel
    offset = vowel + 1 if vowel < end and phones[vowel + 1] in _GLIDES else vowel
    while end > vowel and phones[end] not in _VOICED:
        end -= 1
    form = _shared_form(stress > 1, stress > 0, vowel > 0, offset > vowel, after > vowel)
    return form, (vowels[0], before, vowel, vowel, offset, after, end, end), phones


def place(landmark: str, form: Form) -> tuple[int, int] | None:
    """The number of the landmark that serves for this one, if any does, and how far into its phone it lies.

    That is in percent, and keeps off a word's edges, where a neighbour's target would make a step.
    """
    serving = {
        "first": "first" if form.two_syllables_before else None,
        "before": "before" if form.phone_before else "onset",
        "after": "after" if form.tail else "offset",
        "tail": "end" if form.tail else None,
    }.get(landmark, landmark)
    if serving is None:
        return None
    percent = {
        "before": 50 if form.syllable_before else 15,
        "onset": 15,
        "stress": 45,
        "offset": 50 if form.glide else 85,
        "end": 100,
    }.get(serving, 50)
    return LANDMARKS.index(serving), percent
