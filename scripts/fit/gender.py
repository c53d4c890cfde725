"""Rebuild rules/common/grammar/gender.txt from MorphoBr.

    python scripts/fit/gender.py DATA_FOLDER

Endings are fitted to every noun and adjective of MorphoBr; the words in use that they get wrong are then
listed. Where MorphoBr gives a word both genders (caixa, grama), the treebanks say if one prevails.
"""

import argparse
import textwrap
from collections import Counter, defaultdict
from pathlib import Path

from morphobr import inflected

from toada.grammar.gender import GENDERS, LONGEST_ENDING, Gender, look_up
from toada.rulebook import RULES

HEADER = """\
# The gender of nouns and adjectives. An entry like -ção is an ending, and the longest that fits decides;
# a whole word wins over its ending. An entry like ex- is the first part of a compound.
# Built by scripts/fit/gender.py from MorphoBr, the UD Bosque and Porttinari treebanks and a few
# model-labelled corrections. To change it, lay a grammar/gender.txt of your own over it.
format = 1
"""
# An ending earns its line by the weight of the words that it puts right. A word in use weighs 1.
LEAST_GAIN = 3.0
RARE_WEIGHT = 0.04
PREVAILING = 0.8

# Model-labelled: what a number most often counts where MorphoBr allows both genders, is wrong, or lacks
# a recent loan. Each also stands for its plural in -s.
CORRECTIONS: dict[Gender, str] = {
    "feminine": """
        aba abóbora admissões ala api areia baguete banana besta bike bunda bíblia cabeceira cabra calcinha
        capitais capital careta carona carraça cartola casaca cassete catedrais catedral chaga cola coleira
        commodities componente comuna corrente cpi credenciais credencial disquete dor dores dst engenhoca
        estatais estatal fezes fiança filiais filial finais fintech flauta foca fragata frigideira gaivota
        gangue gaze goela gordura gíria holding hélice jaqueta lama lan laranja liminar liminares linguiça
        live loira loura maleta marreta minhoca missa moto mousse muda multinacionais multinacional navalha
        news newsletter nádega ong palheta password patente pec peste picareta playlist pme porcaria quiche
        ratazana regata reserva rosca selfie semifinais semifinal shirt startup suíte síndrome tag tartaruga
        teta thread tira trombeta trompa tumba tv térmita ufir upa upp url urv uti vagina variante variáveis
        variável violeta vogais vogal webcam zebra águia
    """,
    "masculine": """
        acorde acre alerta alien balde brownie case coma cookie corações cupcake diagrama diploma drive
        fusca giga gigahertz grama hertz kwanza mega megahertz micrograma milhares miligrama ohm planeta
        quilograma quilohertz romance shake spa strike take tera trauma uniforme website
    """,
    "either": "polícia segurança guarda defesa personagem personagens",
}
# The first part of a compound: a prefix passes the question on, and a verb makes the whole masculine.
PREFIXES: dict[Gender, str] = {
    "either": "ex vice auto pré pós pró co anti mini micro mega super contra pseudo inter agro sub semi e t",
    "masculine": "porta guarda para pára caça quebra saca lava arranha abre conta ponta",
}


def listed_genders(data: Path, part: str) -> dict[str, set[str]]:
    genders = defaultdict(set)
    for word, analysis in inflected(data, part):
        tags = set(analysis.split("+")[1:])
        if word.isalpha() and word.islower() and tags.isdisjoint(("DIM", "AUG", "SUPER")):
            genders[word] |= tags & {"M", "F"} or {"M", "F"}
    return genders


def treebank_counts(folder: Path) -> dict[str, Counter[str]]:
    """How often each noun has each gender, and how often the word is an adjective."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for path in sorted(folder.glob("*.conllu")):
        for line in path.read_text("utf-8").splitlines():
            cells = line.split("\t")
            if len(cells) > 5 and cells[3] in ("NOUN", "ADJ"):
                gender = "F" if "Gender=Fem" in cells[5] else "M" if "Gender=Masc" in cells[5] else "?"
                counts[cells[1].lower()][gender if cells[3] == "NOUN" else "adjective"] += 1
    return counts


def gender_of(word: str, noun: set[str], adjective: set[str], counts: dict[str, Counter[str]]) -> Gender:
    singular = word.removesuffix("s")
    seen = sum((counts.get(form, Counter()) for form in {word, singular, singular + "s"}), Counter())
    as_noun = seen["M"] + seen["F"]
    found = adjective if adjective and (not noun or seen["adjective"] > as_noun) else noun
    if word.endswith("ções") and "F" in found:
        found = {"F"}
    elif len(found) == 2 and found is noun and as_noun >= 3:
        # Newspapers write mostly of men, so only the feminine of a word for people can be trusted to prevail.
        if seen["F"] >= PREVAILING * as_noun:
            found = {"F"}
        elif not seen["F"] and as_noun >= 10 and not word.endswith(("ista", "istas", "nte", "ntes")):
            found = {"M"}
    return "either" if len(found) == 2 else "feminine" if "F" in found else "masculine"


def fit(genders: dict[str, Gender], in_use: set[str]) -> dict[str, Gender]:
    table: dict[str, Gender] = {}
    for size in range(1, LONGEST_ENDING + 1):
        votes: dict[str, dict[Gender, float]] = defaultdict(lambda: dict.fromkeys(GENDERS, 0.0))
        for word, gender in genders.items():
            if len(word) >= size:
                votes[word[-size:]][gender] += 1 if word in in_use else RARE_WEIGHT
        for ending, weights in votes.items():
            best = max(weights, key=weights.__getitem__)
            if weights[best] - weights[look_up(ending, table)] >= LEAST_GAIN:
                table[f"-{ending}"] = best
    return table | {word: genders[word] for word in in_use if look_up(word, table) != genders[word]}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    data = parser.parse_args().data
    nouns, adjectives = (listed_genders(data, part) for part in ("nouns", "adjectives"))
    counts = treebank_counts(data / "train")
    genders = {
        word: gender_of(word, nouns.get(word, set()), adjectives.get(word, set()), counts)
        for word in sorted(nouns.keys() | adjectives.keys())
    }
    corrected = {
        word + ending: gender
        for gender, words in CORRECTIONS.items()
        for word in words.split()
        for ending in ("", "" if word.endswith(("s", "z", "al", "el")) else "s")
    }
    genders |= corrected
    lists = sorted((data / "text").glob("frequency-*.txt"))
    in_use = {line.split()[0] for path in lists for line in path.read_text("utf-8").splitlines()} | set(
        counts
    )
    in_use = (in_use | {word + "s" for word in in_use}) & genders.keys() | corrected.keys()
    table = fit(genders, in_use)
    table |= {f"{prefix}-": gender for gender, words in PREFIXES.items() for prefix in words.split()}

    text = HEADER
    for gender in GENDERS:
        entries = sorted(entry for entry, found in table.items() if found == gender)
        text += f"\n[{gender}]\n"
        for part in ([e for e in entries if e[0] == "-"], [e for e in entries if e[0] != "-"]):
            text += textwrap.fill(" ".join(part), 110, break_on_hyphens=False) + "\n"
    (RULES / "common" / "grammar" / "gender.txt").write_text(text, "utf-8")

    rare = [word for word in genders if word not in in_use]
    right = sum((look_up(word, table) == "feminine") == (genders[word] == "feminine") for word in rare)
    print(
        f"{len(table)} entries; feminine or not: right for {right / len(rare):.1%} of {len(rare)} rare words"
    )


if __name__ == "__main__":
    main()
