"""Each script must find a pattern that was planted in its data."""

import shutil

import pytest

from toada import Frontend
from toada.prosody.profile import load_profile
from toada.prosody.tunes import Tunes
from toada.rulebook import Rulebook, RuleFile

TEXTS = [
    "A menina lavou a lona, e depois saiu.",
    "Quando chove, o gato dorme na sala.",
    "O sapo pulou da pedra para o lago.",
    "Se fizer frio, a tia fecha a janela.",
    "Ontem, o vizinho pintou a casa toda.",
]
OVERLAY = {
    "durations.txt": "[factors]\nconsonant that starts a word = 0.4 phone:consonant phone-in-word:first",
    "intonation.txt": "[end tones]\nL-H% = after:2 end:3.5",
}


@pytest.fixture
def data(tmp_path):
    """A European speaker with short consonants at the start of words, who does not rise at commas."""
    for folder in "speaker/prosody", "data/dev/european", "data/text":
        (tmp_path / folder).mkdir(parents=True)
    for name, text in OVERLAY.items():
        (tmp_path / "speaker" / "prosody" / name).write_text(text, "utf-8")
    speaker = Frontend("pt-PT", rules=tmp_path / "speaker")
    sentences, speech = ["id\ttext"], ["id\tphone\tstart_ms\tend_ms\tf0_hz"]
    for name, text in enumerate(TEXTS * 3):
        sentences.append(f"{name}\t{text}")
        for word in next(speaker.analyze(text)).words:
            for phone in word.phones:
                hertz = phone.pitch[-1][1] if phone.pitch else ""
                speech.append(
                    f"{name}\t{phone.symbol}\t{phone.start * 1000:.0f}\t{phone.end * 1000:.0f}\t{hertz}"
                )
    files = {
        "dev/european/sentences.tsv": sentences,
        "dev/european/speech.tsv": speech,
        "text/news-pt-PT.txt": TEXTS,
    }
    for name, lines in files.items():
        (tmp_path / "data" / name).write_text("\n".join(lines), "utf-8")
    return tmp_path / "data"


def test_durations(fit, data, tmp_path):
    assert "held out" in fit("durations.py", data, "pt-PT")
    profile = load_profile(Rulebook("pt-PT"), tmp_path / "rules" / "pt-PT" / "prosody" / "durations.txt")
    factors = {rule.name: rule.numbers[0] for rule in profile.factors}
    assert factors["consonant that starts a word"] < 0.85
    assert factors["emphasized word"] == 1.3


def test_tunes(fit, data, tmp_path):
    fit("tunes.py", data, "pt-PT")
    shutil.copy(tmp_path / "rules" / "pt-PT" / "prosody" / "intonation.txt", tmp_path / "speaker" / "prosody")
    before, after = Tunes(Rulebook("pt-PT")), Tunes(Rulebook("pt-PT", tmp_path / "speaker"))
    assert after.tones["L-H%"]["end"] < before.tones["L-H%"]["end"] - 3
    assert after.tones["H-H%"] == before.tones["H-H%"]


@pytest.mark.parametrize(
    ("script", "file"), [("durations.py", "durations.txt"), ("tunes.py", "intonation.txt")]
)
def test_a_dry_run_measures_and_writes_nothing(fit, data, tmp_path, script, file):
    path = tmp_path / "rules" / "pt-PT" / "prosody" / file
    before = path.read_bytes()
    assert "held out" in fit(script, data, "pt-PT", "--dry-run")
    assert path.read_bytes() == before


def test_breaks(fit, tmp_path):
    tree = (
        "O DET 3 det|velho ADJ 3 amod|dono NOUN 6 nsubj|de ADP 5 case|carros NOUN 3 nmod|chegou VERB 0 root"
    )
    rows = [
        f"{number}\t{form}\t_\t{tag}\t_\t_\t{head}\t{relation}\t_\t_"
        for number, (form, tag, head, relation) in enumerate(map(str.split, tree.split("|")), 1)
    ]
    (tmp_path / "data" / "train").mkdir(parents=True)
    (tmp_path / "data" / "train" / "a.conllu").write_text("\n\n".join(["\n".join(rows)] * 100), "utf-8")
    fit("breaks.py", tmp_path / "data")
    patterns = RuleFile([tmp_path / "rules" / "common" / "prosody" / "syntax.txt"]).table("patterns")
    assert int(patterns["SUBJECT … | FIN … VERB"].value) > 0
    assert all(int(points) < 0 for pattern, (points, _) in patterns.items() if '"de"' in pattern)
