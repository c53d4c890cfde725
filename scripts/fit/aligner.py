"""Fit the aligner's seed model to FalaBrasil's speaker.

python scripts/fit/aligner.py DATA [-o FILE]

DATA holds train/sentences.tsv, and each of its recordings in corpus/audio with its times in corpus/mono.
"""

import argparse
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from toada import Frontend
from toada.acoustics.cepstra import FRAME_MS, SAMPLE_RATE, cepstra, mel_spectra
from toada.acoustics.gaussians import Gaussians, Moments
from toada.acoustics.signals import Floats
from toada.acoustics.viterbi import state_edges
from toada.aligning.aligner.seed import QUIET, SEED_FILE, STATE_COUNT, STATES, STATES_IN_A_PHONE
from toada.corpus.batch_work import Workers
from toada.corpus.inputs import CorpusInputs
from toada.corpus.recordings.takes import timed_takes
from toada.support.writing import write_text

PASSES = 3
# The speaker is Brazilian, so these European phones start as a blend of others. [ɨ] is often devoiced.
BLENDS = {"ɨ": "ɐ i u e ʃ ʁ", "ɫ": "w l"}
PRIOR_FRAMES = 100
HEADING = """\
# The aligner's seed model, made by scripts/fit/aligner.py. NOTICE credits the recordings that it learnt from.
# A line is one of a phone's three states: the mean of each feature, then the standard deviation of each.
"""

Token = tuple[str, Floats]
"""A phone or a silence, and its frames."""


def tokens_of(data: Path) -> Iterator[Token]:
    """Our phones, at the times of the corpus's own alignments."""
    folders = data / "corpus" / "audio", data / "corpus" / "mono"
    takes, _ = timed_takes(
        CorpusInputs(Frontend("pt-BR"), data / "train" / "sentences.tsv", *folders), Workers()
    )
    for take in takes:
        features, last = cepstra(mel_spectra([take.file.samples(SAMPLE_RATE)])), 0
        for phone in (
            phone for sentence in take.sentences for word in sentence.words for phone in word.phones
        ):
            start, end = (round(time * 1000 / FRAME_MS) for time in (phone.start, phone.end))
            yield QUIET, features[last:start]
            yield phone.symbol, features[start:end]
            last = end
        yield QUIET, features[last:]


def moments_of(tokens: list[Token], model: Gaussians | None) -> Moments:
    """The corpus gives the edges of each phone, and the model those of the states inside it."""
    states = []
    for name, frames in tokens:
        rows = STATES[name]
        if model:
            edges = state_edges(Gaussians(model.means[rows], model.variances[rows]).scores(frames))
        else:
            edge = min(len(frames) // STATES_IN_A_PHONE, 3 if name == QUIET else len(frames))
            edges = [0, edge, len(frames) - edge, len(frames)]
        states.append(np.repeat(rows, np.diff(edges)))
    return Moments.of(np.vstack([frames for _, frames in tokens]), np.concatenate(states), STATE_COUNT)


def fitted(moments: Moments) -> Gaussians:
    counts = np.maximum(moments.counts, 1)
    means, squares = moments.sums / counts, moments.squares / counts
    for phone, neighbours in BLENDS.items():
        for table in means, squares, counts:
            table[STATES[phone]] = np.mean([table[STATES[each]] for each in neighbours.split()], axis=0)
    scatter = counts * (squares - means**2)
    # A rare phone leans on the variance that all have in common.
    common = scatter.sum(axis=0) / counts.sum()
    return Gaussians(means, (scatter + PRIOR_FRAMES * common) / (counts + PRIOR_FRAMES))


def model_text(model: Gaussians) -> str:
    numbers = np.hstack([model.means, np.sqrt(model.variances)])
    rows = (
        [name, *(f"{x:.3g}" for x in numbers[state])] for name, states in STATES.items() for state in states
    )
    return HEADING + "".join(" ".join(row) + "\n" for row in rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("-o", "--output", type=Path, default=SEED_FILE)
    options = parser.parse_args()
    tokens = [(name, frames) for name, frames in tokens_of(options.data) if len(frames) >= STATES_IN_A_PHONE]
    model = fitted(moments_of(tokens, None))
    for _ in range(PASSES):
        model = fitted(moments_of(tokens, model))
    write_text(options.output, model_text(model))


if __name__ == "__main__":
    main()
