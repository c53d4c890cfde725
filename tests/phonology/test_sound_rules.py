"""Every sound rule fires on its own example, and leaves what the example says."""

from functools import cache

import pytest

from toada.grammar.homographs import Homographs
from toada.grammar.word_classes import WordClasses
from toada.phonology.pronouncer import Pronouncer
from toada.phonology.respelling import Respeller
from toada.phonology.sandhi import Sandhi
from toada.phonology.sound_rules import SoundRules
from toada.phonology.syllables import Syllabifier
from toada.rulebook import Rulebook, RuleFile, find_varieties
from toada.utterance import Word

SYLLABLES = "phonology/syllables.txt"
FILES = {
    "syllables.txt": ("syllables", "stress", "spoken"),
    "sounds.txt": ("phonemes", "phones", "phonemic", "given"),
    "sandhi.txt": ("sandhi",),
}


def every_rule():
    """A rule that several varieties have is shown in the first."""
    found = {}
    for variety in find_varieties():
        rules = SoundRules(Rulebook(variety))
        for file, sections in FILES.items():
            for section, cascade in zip(sections, rules.read(file, *sections), strict=True):
                for rule in cascade.rules:
                    found.setdefault(
                        rule.line, pytest.param(variety, section, rule, id=f"{variety} {section} {rule.name}")
                    )
    return list(found.values())


@cache
def stages(variety):
    book = Rulebook(variety)
    return (
        WordClasses(book),
        Pronouncer(book, Homographs(book)),
        Sandhi(SoundRules(book)),
        Syllabifier(SoundRules(book)),
    )


def steps(variety, section, text):
    classes, pronouncer, sandhi, syllabifier = stages(variety)
    trace = []
    words = [Word(each, (0, 0), trace=trace) for each in text.split()]
    classes.assign(words)
    if section == "spoken":
        syllabifier.as_spoken(syllabifier.stress(syllabifier.divide([text])), trace)
    elif section == "given":
        pronouncer.phonemic([Word("x", (0, 0), ipa=text, trace=trace)])
    elif section == "phonemic":
        pronouncer.phonemic(words)
    else:
        pronouncer.pronounce(words)
        sandhi.join(words)
    return [step for step in trace if step.stage == section]


@pytest.mark.parametrize(("variety", "section", "rule"), every_rule())
def test_example(variety, section, rule, monkeypatch):
    # An example is in regular spelling, so that no word list can keep its rule from firing.
    monkeypatch.setattr(Respeller, "regular", lambda self, word, origin, lines=None: word)
    for example in rule.example.split(", "):
        text, _, expected = example.partition(" = ")
        assert expected, f"{rule.line.place}: end the rule with '; word = result'"
        fired = steps(variety, section, text)
        assert rule.line in [step.line for step in fired], f"{rule.line.place}: does not fire on {text!r}"
        assert fired[-1].result == expected, rule.line.place


@pytest.mark.parametrize(
    "line", [line for line in Rulebook("pt-BR").read(SYLLABLES).lines("syllables") if line.text[0] == "/"]
)
def test_each_listed_stem_changes_its_example(line, monkeypatch):
    lines = RuleFile.lines
    monkeypatch.setattr(RuleFile, "lines", lambda *args: [each for each in lines(*args) if each != line])
    word, expected = line.text.partition(" ; ")[2].split(" = ")
    assert Syllabifier(SoundRules(Rulebook("pt-BR"))).divide([word]) != [f".{expected}"]
