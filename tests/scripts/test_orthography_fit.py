"""The fitting of the spelling's models, on a few made-up rows in the data's formats."""

import gzip

from toada.phonology.orthography.word_list import WordList
from toada.rulebook import RuleFile

NOUNS = [f"{start}ário" for start in ("sal", "hor", "sum", "arm", "cen", "di", "not", "ros", "ov")]


def test_it_lists_words_drops_slips_and_learns_endings_and_neighbours(fit, tmp_path):
    train, text = tmp_path / "data" / "train", tmp_path / "data" / "text"
    for folder in train, text:
        folder.mkdir(parents=True)
    rows = [f"{word}\t{word}+N+M+SG" for word in (*NOUNS, "e", "é")]
    (train / "morphobr-nouns.tsv.gz").write_bytes(gzip.compress("\n".join(rows).encode()))
    for part in "adjectives", "verbs":
        (train / f"morphobr-{part}.tsv.gz").write_bytes(gzip.compress(b""))
    (train / "cmudict.dict.gz").write_bytes(gzip.compress(b"cat K AE1 T"))
    (text / "frequency-pt-BR.txt").write_text(
        "".join(f"{word} 900\n" for word in NOUNS) + "salario 9", "utf-8"
    )
    sentences = [f"{start} {noun}." for noun in NOUNS for start in ("Isto é", "Não é", "Pão e", "Mel e")]
    (text / "commonvoice.txt").write_text("\n".join(sentences), "utf-8")

    fit("orthography.py", train.parent)

    rules = tmp_path / "rules"
    assert WordList(rules / "words.model").spellings("salario") == ["salário"]
    assert "ário" in RuleFile([rules / "accent-endings.model"]).words("sure")
    assert "l:isto" in (rules / "accent-choices.model").read_text("utf-8")
