"""Each question is put to labels by each tool's own rules, and must answer as its name says."""

import re
from fnmatch import translate
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import toada
from utterances import fewer, scheduled, sentence, sentences, word

from toada.formats.labels.layouts import FALABRASIL, HTS
from toada.formats.labels.questions import TOOLS, field_name, question_file
from toada.formats.labels.writer import labels
from toada.phones import PHONES
from toada.utterance import Phrase

LINE = re.compile(r'(C?QS) "([^"\s]+)" \{([^\s"?{}]+)\}')
layouts = pytest.mark.parametrize("layout", [HTS, FALABRASIL], ids=lambda layout: layout.name)


def as_hts_reads(_name, pattern):
    """A shell pattern that must match the whole label."""
    return rf"\A{translate(pattern)}"


def as_merlin_reads(name, pattern):
    """A search, tied to an end only if the pattern has a star but none there, or the name has LL-."""
    start = r"\A" if "LL-" in name or ("*" in pattern and pattern[0] != "*") else ""
    end = r"\Z" if "*" in pattern and pattern[-1] != "*" else ""
    return start + re.escape(pattern.strip("*")).replace(re.escape(r"(\d+)"), r"(\d+)") + end


@cache
def loaded(layout, tool, reader):
    """The file's questions: each one's field, what it asks of the field, and its search."""
    keys = {field_name(field): field.key for field in layout.fields}
    found = []
    for line in question_file(layout, tool).splitlines():
        _, name, patterns = LINE.fullmatch(line).groups()
        field, *asked = re.split("([=<]=)", name)
        regex = re.compile("|".join(reader(name, pattern) for pattern in patterns.split(",")))
        found.append((name, keys[field], asked, regex.search))
    return found


@cache
def answer(layout, relation, wanted, value):
    if relation == "<=":
        return value.isdecimal() and int(value) <= int(wanted)
    if wanted == "silence":
        return value in ("sil", "pau", "#")
    named = [phone for phone in PHONES.values() if getattr(phone, layout.name) == value.replace("X", "r")]
    return value == wanted or (bool(named) and set(wanted.split("_")) <= named[0].features)


def check(layout, tool, reader, written):
    for label in written:
        fields = layout.parse(label)
        for name, key, asked, search in loaded(layout, tool, reader):
            found, value = search(label), fields[key]
            if asked:
                assert bool(found) == answer(layout, *asked, value), (name, label)
            else:
                assert (found and found[1]) == (value if value.isdecimal() else None), (name, label)


READERS = [("hts", as_hts_reads), ("gv", as_hts_reads), ("hts", as_merlin_reads), ("merlin", as_merlin_reads)]


@layouts
@fewer
@given(sentences(), st.data())
def test_each_question_matches_exactly_the_labels_that_it_should(layout, utterance, data):
    written = "".join(labels(scheduled(utterance), layout.name, times=False)).split()
    for tool, reader in READERS:
        check(layout, tool, reader, data.draw(st.lists(st.sampled_from(written), min_size=1, max_size=2)))


@layouts
def test_every_phone_in_every_place_and_numbers_of_two_digits(layout):
    words = [word(f"ˈa{phone}", accent="H*") for phone in PHONES]
    words += [word(f"{phone}.ˈa", "det") for phone in PHONES]
    phrases = [Phrase(words[:35], "comma", "H-", 100), Phrase(words[35:], "sentence", "H-H%")]
    written = "".join(labels(scheduled(sentence(*phrases)), layout.name, times=False)).split()
    check(layout, "merlin", as_merlin_reads, written)
    check(layout, "hts", as_hts_reads, written[::9])


@layouts
@pytest.mark.parametrize("tool", TOOLS)
def test_files_keep_to_what_every_tool_accepts(layout, tool):
    lines = question_file(layout, tool).splitlines()
    kinds, names, patterns = zip(*(LINE.fullmatch(line).groups() for line in lines), strict=True)
    assert len(set(names)) == len(names)
    assert ("CQS" in kinds) == (tool == "merlin")
    # HTK keeps a question's patterns in 1,024 bytes, and ends a bare pattern at a dot or a bracket.
    assert max(map(len, patterns)) < 1024
    assert tool == "merlin" or not re.search("[.()]", "".join(patterns))
    assert all("*" in pattern for each in patterns for pattern in each.split(","))


@layouts
def test_every_field_is_asked_about_and_gv_asks_only_about_the_utterance(layout):
    keys = [field.key for field in layout.fields]
    for tool, expected in [("hts", keys), ("merlin", keys), ("gv", keys[-3:])]:
        assert {key for _, key, _, _ in loaded(layout, tool, as_merlin_reads)} == set(expected)


def test_the_command():
    lines = toada("questions", "--for", "merlin").stdout.splitlines()
    assert 'QS "C-Phone_Name==nasal" {*-m+*,*-n+*,*-nh+*}' in lines
    assert lines[-1] == r'CQS "Utt_Num_Phrases" {*-(\d+)}'
    assert toada("questions", "--format", "mono").returncode == 2
