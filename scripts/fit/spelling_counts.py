"""What the data says of each spelling: whether it is a word or a name, and how common it is."""

import gzip
import importlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

import regex
import wordfreq
from morphobr import CLASSES, inflected

from toada.phonology.orthography.stretched import STRETCH
from toada.phonology.orthography.word_list import bare

_WORD = regex.compile(r"\p{L}++(?!-l[oa]s?\b)")  # Not the comprá of comprá-lo.
_IN_MID_SENTENCE = regex.compile(r"(?<=[\p{L},] )\p{Lu}\p{Ll}+\b")
_BEFORE_A_NASAL = regex.compile("[éó](?=[mn][aeiou])")
# Spellings that only one country had, until 1990, and that sound as they do without the accent.
_NEEDLESS_ACCENT = regex.compile("[éó]i(?=[^s])|ô(?=os?$)|ê(?=em$)|(?<=..)á(?=mos$)")
_FAKER = {
    "person": ("first_names", "last_names"),
    "address": ("cities", "concelhos", "freguesias", "bairros"),
}
# Forms that no other word is spelt like, so their count tells how common a verb is.
_ONLY_A_VERB = ("INF", "GRD", "PRF+3+SG")
# How often the other forms are written, against those.
_SHARES = {"PRS+3+SG": 0.3, "PRS+1+SG": 0.1, "PRS+3+PL": 0.1, "SBJR+3+SG": 0.05}
_RARE_SHARE = 0.005
# A word of edited text counts as much as this many of the subtitles, which are far longer.
EDITED_WEIGHT = 100
_RAREST_ON_THE_WEB = 1e-7


def in_brazil(word: str) -> str:
    """The list holds one spelling of econômico and económico."""
    plain = _NEEDLESS_ACCENT.sub(lambda found: bare(found[0]), word) if not word.isascii() else word
    return (
        _BEFORE_A_NASAL.sub(lambda found: {"é": "ê", "ó": "ô"}[found[0]], plain)
        if not plain.isascii()
        else plain
    )


def is_spellable(word: str) -> bool:
    return word.isalpha() and bare(word).isascii()


class Counts:
    def __init__(self, data: Path) -> None:
        self.sentences = sorted(_sentences(data) - _scored_sentences(data))
        self.subtitles: Counter[str] = Counter()
        for path in sorted(data.glob("text/frequency-*.txt")):
            for word, count in map(str.split, path.read_text("utf-8").splitlines()):
                self.subtitles[in_brazil(word)] += int(count)
        text = "\n".join(self.sentences)
        self.edited = Counter(in_brazil(word) for word in _WORD.findall(text) if word.islower())
        self.names = Counter(map(in_brazil, [*_IN_MID_SENTENCE.findall(text), *_faker_names()]))
        self.on_the_web: Counter[str] = Counter()
        """In a billion words, with no capitals. It has many names that the rest lack."""
        for word, share in wordfreq.get_frequency_dict("pt", "large").items():
            if share >= _RAREST_ON_THE_WEB and is_spellable(word) and not STRETCH.search(bare(word)):
                self.on_the_web[in_brazil(word)] += round(share * 1e9)
        self.english = _english(data)
        self.wiktionary = _headwords(data.glob("train/g2p-*.tsv"))
        self.headwords = self.wiktionary | _headwords(data.glob("train/stress-lexicon.tsv"))
        self.forms: dict[str, float] = {}
        """MorphoBr's forms of the commoner lemmas, each with the count that its lemma suggests."""
        self.nouns: set[str] = set()
        self.verbs: set[str] = set()
        self.pluperfects: set[str] = set()
        self.dictionary = set(self.headwords)
        self._read_morphobr(data)

    def of(self, word: str) -> int:
        return self.subtitles[word] + EDITED_WEIGHT * self.edited[word]

    def _is_in_use(self, lemma: str) -> bool:
        lemma = lemma if lemma.isascii() else in_brazil(lemma)
        return lemma in self.subtitles or lemma in self.edited or lemma in self.on_the_web

    def _read_morphobr(self, data: Path) -> None:
        paradigms: dict[tuple[str, str], list[tuple[str, str]]] = defaultdict(list)
        for form, analysis in inflected(data, *CLASSES):
            lemma, kind, inflection = [*analysis.split("+", 2), ""][:3]
            if form in self.subtitles or (form == lemma and kind != "V"):
                self.dictionary.add(in_brazil(form))
            if self._is_in_use(lemma):
                paradigms[in_brazil(lemma), kind].append((in_brazil(form), inflection))
        for (lemma, kind), forms in paradigms.items():
            if kind == "V":
                count = sum(self.of(form) for form, inflection in forms if inflection in _ONLY_A_VERB)
            else:
                count = EDITED_WEIGHT * self.edited[lemma]
            for form, inflection in forms:
                (self.verbs if kind == "V" else self.nouns).add(form)
                if inflection == "PQP+3+SG":
                    self.pluperfects.add(form)
                if not inflection.startswith(("DIM", "AUG", "SUPER")) or form in self.subtitles:
                    share = _SHARES.get(inflection, _RARE_SHARE) if kind == "V" else 0.3
                    self.forms[form] = self.forms.get(form, 0) + count * share


def _sentences(data: Path) -> set[str]:
    lines = [line for path in data.glob("train/*.conllu") for line in path.read_text("utf-8").splitlines()]
    prompts = (data / "text" / "commonvoice.txt").read_text("utf-8").splitlines()
    return {*prompts, *(line.removeprefix("# text = ") for line in lines if line.startswith("# text = "))}


def _scored_sentences(data: Path) -> set[str]:
    """They come from the treebanks too, and a figure measured on them must not rest on them."""
    return {
        row.split("\t")[-1]
        for path in data.glob("dev/spelling.tsv")
        for row in path.read_text("utf-8").splitlines()
    }


def _headwords(paths: Iterable[Path]) -> set[str]:
    rows = (row for path in paths for row in path.read_text("utf-8").splitlines()[1:])
    return {in_brazil(row.partition("\t")[0]) for row in rows}


def _english(data: Path) -> set[str]:
    with gzip.open(data / "train" / "cmudict.dict.gz", "rt", encoding="utf-8") as rows:
        return {row.split()[0] for row in rows}


def _faker_names() -> Iterator[str]:
    for provider, lists in _FAKER.items():
        for locale in "pt_BR", "pt_PT":
            source = importlib.import_module(f"faker.providers.{provider}.{locale}").Provider
            names = " ".join(name for each in lists for name in getattr(source, each, ()))
            yield from sorted({word for word in _WORD.findall(names) if word.istitle()})
