"""Rebuild rules/tagger.model, in about a minute.

python scripts/fit/tagger.py DATA

It learns from the treebanks and MorphoBr in DATA/train, from DATA/text, and from tagger_examples.txt.
"""

import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from model_files import section
from scipy.sparse import csr_matrix
from sklearn.linear_model import LogisticRegression
from tagged_text import Dictionary, Token, as_words, treebank
from tagger_examples import TAGGER, Example, Examples

from toada.grammar.context import FINITE, FIRST_PERSON, LONGEST_SUFFIX, Context, UsualTags
from toada.grammar.tagger import ANY_KIND, MODEL, WEIGHTS, Weights, own_features
from toada.phonology.stressed_vowels import StressedVowels
from toada.rulebook import VARIETIES, Rulebook

HEADER = """\
# The tagger's model, made by scripts/fit/tagger.py. NOTICE credits the data that it learnt from.
# The first sections list the words and -endings that usually take each tag.
# The others give the weights for each kind of word, in tenths: for a verb against a noun, for a verb against
# an adjective, and then the features that have them.
"""
STRESSED_E_OR_O = re.compile("[^áéíóúâêôãõ]*([eo]i?[^aeiou]*u?[aeo]s?|[eo]r)")
# Newspapers say little about how often a word is a verb elsewhere, so its own features count less.
OWN_SCALE = 0.5
NEVER_AN_ADJECTIVE = 300
RAREST_FEATURE = 4


def usual_tags(
    data: Path, sentences: list[list[Token]], prompts: str, dictionary: Dictionary
) -> dict[str, str]:
    """Endings, the shortest first, and then the words that the endings get wrong."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for tokens in sentences:
        for word, token in as_words(tokens):
            if word.text.isalpha() and word.text.islower() and word.word_class in ("content", "aux"):
                counts[word.text][token.tag] += 1
    for spelling in [*re.findall(r"\w+", prompts.lower()), *commonest_words(data)]:
        tags = dictionary.tags(spelling)
        if spelling in dictionary.first_persons and set(counts[spelling]) <= {FINITE}:
            tags = {FINITE}  # A noun that no newspaper uses, such as aguardo, is the rarer of the two.
        if len(tags) == 1 and set(counts[spelling]) <= tags and not spelling.endswith("r"):
            counts[spelling].update(tags)
    commonest = {word: found.most_common(1)[0][0] for word, found in counts.items() if found}
    commonest |= {word: FIRST_PERSON for word in dictionary.first_persons if commonest.get(word) == FINITE}

    table: dict[str, str] = {}
    usual = UsualTags(table)
    for size in range(1, LONGEST_SUFFIX + 1):
        endings: dict[str, Counter[str]] = defaultdict(Counter)
        for spelling, tag in commonest.items():
            if len(spelling) > size:
                endings[spelling[-size:]][tag] += 1
        for ending, found in sorted(endings.items()):
            tag, count = found.most_common(1)[0]
            if count - found[usual.of(ending)] >= 3:
                table[f"-{ending}"] = tag
    return table | {
        word: tag for word, tag in commonest.items() if counts[word].total() > 1 and tag != usual.of(word)
    }


def commonest_words(data: Path) -> Iterator[str]:
    for path in sorted(data.glob("text/frequency-*.txt")):
        yield from (row.split()[0] for row in path.read_text("utf-8").splitlines()[:30_000])


def homographs(spellings: set[str]) -> set[str]:
    """Those that a variety reads in two ways."""
    vowels = [StressedVowels(Rulebook(variety)) for variety in VARIETIES]
    return {
        spelling
        for spelling in spellings
        if (stressed := STRESSED_E_OR_O.fullmatch(spelling))
        and any(len({*each.quality(spelling, stressed.start(1))[:2]}) == 2 for each in vowels)
    }


def weights(examples: list[Example], context: Context, pairs: set[str]) -> dict[str, Weights]:
    columns: dict[tuple[str, str], int] = defaultdict(lambda: len(columns))
    indices, ends = [], [0]
    for words, place, _, kinds, is_itself, _ in examples:
        names, spelling = context.features(words, place), words[place].text.lower()
        indices += [columns[kind, name] for kind in kinds for name in names]
        if is_itself and spelling in pairs and ANY_KIND in kinds:
            indices += [columns[ANY_KIND, name] for name in own_features(spelling, names)]
        ends.append(len(indices))
    scales = np.array([OWN_SCALE if name[0] == "=" else 1 for _, name in columns])
    matrix = csr_matrix((scales[indices], np.array(indices, np.int32), np.array(ends, np.int32)))
    tags = np.array([example.tag for example in examples])
    counts = np.array([example.weight for example in examples])
    common = np.flatnonzero(matrix.T @ counts >= RAREST_FEATURE)
    matrix = matrix[:, common]

    def against(rival: str, rows: np.ndarray, strength: float) -> np.ndarray:
        rows = rows & np.isin(tags, ("VERB", rival))
        model = LogisticRegression(
            C=strength, l1_ratio=1, solver="liblinear", fit_intercept=False, tol=0.001, random_state=0
        )
        fitted = model.fit(matrix[rows], tags[rows] == "VERB", counts[rows]).coef_[0]
        return np.array(np.round(10 * fitted * scales[common]), int)

    # The other kinds have no adjective for a rival.
    has_adjectives = {example.kinds for example in examples if example.tag == "ADJ"}
    over_noun = against("NOUN", np.full(len(examples), True), 0.45)
    over_adjective = against("ADJ", np.array([example.kinds in has_adjectives for example in examples]), 0.1)
    keys = list(columns)
    tables: dict[str, Weights] = defaultdict(dict)
    for column, *pair in zip(common, over_noun, over_adjective, strict=True):
        if any(pair):
            tables[keys[column][0]][keys[column][1]] = pair[0], pair[1]
    return tables


def main(data: Path) -> None:
    sentences = [tokens for path in sorted(data.glob("train/*.conllu")) for tokens in treebank(path)]
    dictionary = Dictionary(data)
    prompts = (data / "text" / "commonvoice.txt").read_text("utf-8")
    tags = usual_tags(data, sentences, prompts, dictionary)
    usual = UsualTags(tags)

    maker = Examples(dictionary, usual)
    examples = [*maker.of_treebank(sentences), *maker.of_plain_text(prompts.splitlines()), *maker.written()]
    pairs = homographs(dictionary.first_persons | {each.words[each.place].text.lower() for each in examples})
    tables = weights(examples, Context(usual, TAGGER.listed), pairs)
    adjectives = {
        each.words[each.place].text.lower() for each in examples if each.tag == "ADJ" and each.weight > 1
    }
    for spelling in pairs - adjectives:
        if not dictionary.tags(spelling) & {"ADJ", "PART"}:
            over_noun, _ = tables[ANY_KIND].get(f"={spelling}", (0, 0))
            tables[ANY_KIND][f"={spelling}"] = over_noun, NEVER_AN_ADJECTIVE

    text = HEADER
    for tag in sorted(set(tags.values())):
        text += section(tag, {"": [word for word in tags if tags[word] == tag]})
    for kind, table in sorted(tables.items()):
        by_weight = defaultdict(list)
        for name, (over_noun, over_adjective) in table.items():
            by_weight[f"{over_noun} {over_adjective} "].append(name)
        text += section(WEIGHTS + kind, by_weight)
    MODEL.write_text(text, "utf-8")
    print(
        f"{len(examples)} examples, {len(tags)} words and endings, {sum(map(len, tables.values()))} weights"
    )


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
