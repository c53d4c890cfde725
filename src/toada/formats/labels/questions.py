"""Question files.

HTS, Merlin and nnmnkwii disagree on wildcards, so a file keeps to what all of them read alike: unique names,
explicit stars, no `?`, no spaces inside the braces, and no comments.
"""

from collections.abc import Container, Iterator
from typing import get_args

from toada.formats.labels import FULL_CONTEXT
from toada.formats.labels import measures as m
from toada.formats.labels.conventions import Convention
from toada.formats.labels.layouts import Field, Layout, layout_named
from toada.formats.labels.units import Level
from toada.phones import PHONES, VOWELS, having
from toada.prosody.tunes import TONES
from toada.support.arguments import checked_choice
from toada.support.writing import Destination, write_pieces
from toada.utterance import WordClass

TOOLS = ("hts", "merlin", "gv")
_NEIGHBOURS = {-2: "LL", -1: "L", 0: "C", 1: "R", 2: "RR"}
_LEVELS = dict(zip(Level, ("Phone", "Syl", "Word", "Phrase", "Utt"), strict=True))
_NUMBER = r"(\d+)"
_NARROWED = ("vowel", "glide", "consonant", "stop", "fricative")

Classes = dict[str, list[str]]
"""A question's name, and the values for which the answer is yes."""


def questions(format: str = "hts", *, tool: str = "hts", file: Destination | None = None) -> str:
    """The question file for a label format: for HTS's trees, for "merlin", or for HTS's "gv".

    It is also written to `file`, if one is given.
    """
    layout = layout_named(format, FULL_CONTEXT)
    text = question_file(layout, checked_choice("tool", tool, TOOLS))
    if file is not None:
        write_pieces([text], file)
    return text


def question_file(layout: Layout, tool: str) -> str:
    binary, numeric = [], []
    for field, follower in zip(layout.fields, layout.followers, strict=True):
        if tool == "gv" and field.row.group.level is not Level.UTTERANCE:
            continue
        if tool == "merlin" and field.measure.asked is not None:
            numeric.append(f'CQS "{field_name(field)}" {{{pattern(field, _NUMBER, follower)}}}\n')
            continue
        for name, values in value_classes(field, layout.convention).items():
            patterns = ",".join(pattern(field, value, follower) for value in values)
            binary.append(f'QS "{field_name(field)}{name}" {{{patterns}}}\n')
    return "".join(binary + numeric)


def pattern(field: Field, value: str, follower: str) -> str:
    """It matches the labels that have this value in the field."""
    return (field.delimiter and f"*{field.delimiter}") + value + (follower and f"{follower}*")


def field_name(field: Field) -> str:
    level = field.row.group.level
    neighbour = "" if level is Level.UTTERANCE else f"{_NEIGHBOURS[field.row.offset]}-"
    return f"{neighbour}{_LEVELS[level]}_{field.measure.name}"


def value_classes(field: Field, convention: Convention) -> Classes:
    measure = field.measure
    if measure.asked is not None:
        zero_means_none = field.row.absent == "0" or (measure.is_distance and convention.no_distance == "0")
        classes = _numbers(range(measure.asked.stop) if zero_means_none else measure.asked)
    elif measure is m.NAME:
        silences = list(dict.fromkeys([convention.silence, convention.pause]))
        classes = {"==silence": silences} | _phones(PHONES, convention)
        classes |= {f"=={name}": [name] for name in silences if len(silences) > 1}
    elif measure is m.VOWEL:
        classes = _phones(VOWELS, convention)
    elif measure is m.CLASS:
        classes = {f"=={name}": [name] for name in get_args(WordClass) if convention.classifies_words}
    else:
        classes = {f"=={tone}": [tone] for tone in TONES}
    if field.row.group.level is not Level.UTTERANCE:
        absent = field.row.absent or convention.undefined
        classes[f"=={absent}"] = [absent]
    return classes


def _numbers(asked: range) -> Classes:
    values = list(map(str, asked))
    equal = {f"=={value}": [value] for value in values}
    if asked == m.FLAG:
        return equal
    return equal | {f"<={value}": values[: at + 1] for at, value in enumerate(values) if at}


def _phones(symbols: Container[str], convention: Convention) -> Classes:
    """Each natural class that no earlier one equals, then each phone."""
    # A name that stands for several phones has the features of the first.
    owners: dict[str, str] = {}
    for names in (convention.names, convention.coda_names):
        for symbol in PHONES:
            if symbol in symbols:
                owners.setdefault(names[symbol], symbol)
    classes: Classes = {}
    for label, members in _natural_classes():
        values = [name for name, symbol in owners.items() if symbol in members]
        if len(values) > 1 and values not in classes.values():
            classes[f"=={label}"] = values
    return classes | {f"=={name}": [name] for name in owners}


def _natural_classes() -> Iterator[tuple[str, frozenset[str]]]:
    features = sorted({feature for phone in PHONES.values() for feature in phone.features})
    for feature in (*_NARROWED, *features):
        yield feature, having(feature)
    for kind in _NARROWED:
        for feature in features:
            yield f"{feature}_{kind}", having(kind) & having(feature)
