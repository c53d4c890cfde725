"""Each format's table of fields. A row spells a stretch of the label, and says what its fields hold."""

from collections.abc import Collection
from functools import cached_property
from typing import NamedTuple

import regex

from toada.errors import ToadaError
from toada.formats.labels import FORMATS
from toada.formats.labels import measures as m
from toada.formats.labels.conventions import Convention, FalaBrasil
from toada.formats.labels.measures import Group, Measure
from toada.support.arguments import checked_choice

_DELIMITER_AND_KEY = regex.compile(r"(/\w+:|[\W_]*)(\p{Ll}\d+)")


class LayoutRow(NamedTuple):
    spelling: str
    group: Group
    offset: int = 0
    """Which unit it describes: -1 is the previous one."""
    absent: str | None = None
    """Its values where there is no such unit, if not the format's undefined."""
    on_silence: str | None = None
    """Its values on every silence, where the format fixes them."""

    @property
    def fields(self) -> list["Field"]:
        spelt = zip(_DELIMITER_AND_KEY.findall(self.spelling), self.group.measures, strict=True)
        return [Field(delimiter, key, measure, self) for (delimiter, key), measure in spelt]


class Field(NamedTuple):
    delimiter: str
    key: str
    measure: Measure
    row: LayoutRow


class Layout:
    """Fields run from the phone up to the utterance, and no two stand between the same pair of delimiters."""

    def __init__(self, name: str, convention: Convention, *rows: LayoutRow) -> None:
        self.name, self.convention, self.rows = name, convention, rows
        self.fields = [field for row in rows for field in row.fields]
        self.followers = [field.delimiter for field in self.fields[1:]] + [""]

    @cached_property
    def monophones(self) -> "Layout":
        return Layout("mono", self.convention, LayoutRow("p3", m.PHONE_NAME))

    @cached_property
    def _pattern(self) -> regex.Pattern[str]:
        values, usual = {m.TONE: "[HL%-]+|xx"}, r"\p{Alnum}+~?|#"
        return regex.compile(
            "".join(
                f"{regex.escape(field.delimiter)}(?P<{field.key}>{values.get(field.measure, usual)})"
                for field in self.fields
            )
        )

    def parse(self, label: str) -> dict[str, str]:
        found = self._pattern.fullmatch(label)
        if not found:
            raise ToadaError(f"not a label in the {self.name} format: {label[:60]!r}")
        return found.groupdict()


def _five_phones(letter: str) -> list[LayoutRow]:
    return [
        LayoutRow(f"{mark}{letter}{at + 1}", m.PHONE_NAME, at - 2) for at, mark in enumerate(["", *"^-+="])
    ]


HTS = Layout(
    "hts",
    Convention(),
    *_five_phones("p"),
    LayoutRow("@p6_p7", m.PHONE_IN_SYLLABLE),
    LayoutRow("/A:a1_a2_a3", m.STRESS_ACCENT_SIZE, -1),
    LayoutRow("/B:b1-b2-b3", m.STRESS_ACCENT_SIZE),
    LayoutRow("@b4-b5", m.SYLLABLE_IN_WORD),
    LayoutRow("&b6-b7", m.SYLLABLE_IN_PHRASE),
    LayoutRow("#b8-b9", m.STRESS_COUNTS),
    LayoutRow("$b10-b11", m.ACCENT_COUNTS),
    LayoutRow("!b12-b13", m.STRESS_DISTANCES),
    LayoutRow(";b14-b15", m.ACCENT_DISTANCES),
    LayoutRow("|b16", m.SYLLABLE_VOWEL),
    LayoutRow("/C:c1+c2+c3", m.STRESS_ACCENT_SIZE, +1),
    LayoutRow("/D:d1_d2", m.CLASS_SIZE, -1),
    LayoutRow("/E:e1+e2", m.CLASS_SIZE),
    LayoutRow("@e3+e4", m.WORD_IN_PHRASE),
    LayoutRow("&e5+e6", m.CONTENT_COUNTS),
    LayoutRow("#e7+e8", m.CONTENT_DISTANCES),
    LayoutRow("/F:f1_f2", m.CLASS_SIZE, +1),
    LayoutRow("/G:g1_g2", m.PHRASE_SIZE, -1),
    LayoutRow("/H:h1=h2", m.PHRASE_SIZE),
    LayoutRow("^h3=h4", m.PHRASE_IN_UTTERANCE),
    LayoutRow("|h5", m.END_TONE),
    LayoutRow("/I:i1=i2", m.PHRASE_SIZE, +1),
    LayoutRow("/J:j1+j2-j3", m.TOTALS),
)

# What is odd here is so in the labels that the corpus's voice was trained on.
FALABRASIL = Layout(
    "falabrasil",
    FalaBrasil(),
    *_five_phones("m"),
    LayoutRow("/M2:m6_m7", m.PHONE_IN_SYLLABLE),
    LayoutRow("/S1:s1_@s2", m.STRESS_SIZE, -1, absent="0"),
    LayoutRow("-s3_@s4", m.STRESS_SIZE),
    LayoutRow("+s5_@s6", m.INNER_STRESS_SIZE, +1, absent="0", on_silence="0"),
    LayoutRow("/S2:s7_s8", m.SYLLABLE_IN_WORD),
    LayoutRow("/S3:s9_s10", m.SYLLABLE_IN_PHRASE),
    LayoutRow("/S4:s11_s12", m.STRESS_COUNTS),
    LayoutRow("/S5:s13_s14", m.STRESS_DISTANCES),
    LayoutRow("/S6:s15", m.SYLLABLE_VOWEL),
    LayoutRow("/W1:w1_#w2", m.CLASS_SIZE, -1),
    LayoutRow("-w3_#w4", m.CLASS_SIZE),
    LayoutRow("+w5_#w6", m.CLASS_SIZE, +1, on_silence="y"),
    LayoutRow("/W2:w7_w8", m.WORD_IN_PHRASE),
    LayoutRow("/W3:w9_w10", m.WORD_AMONG_CONTENT),
    LayoutRow("/W4:w11_w12", m.CONTENT_DISTANCES),
    LayoutRow("/W5:w13", m.QUESTION, on_silence="0"),
    LayoutRow("/P1:p1_!p2", m.PHRASE_SIZE, -1),
    LayoutRow("-p3_!p4", m.PHRASE_SIZE),
    LayoutRow("+p5_!p6", m.PHRASE_SIZE, +1, absent="1"),
    LayoutRow("/P2:p7_p8", m.PHRASE_IN_UTTERANCE),
    LayoutRow("/U:u1_$u2_&u3", m.TOTALS),
)

LAYOUTS = {layout.name: layout for layout in (HTS, FALABRASIL, HTS.monophones)}


def layout_named(name: str, among: Collection[str] = FORMATS) -> Layout:
    return LAYOUTS[checked_choice("label format", name, among)]
