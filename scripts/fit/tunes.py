"""Refit the heights in each variety's prosody/intonation.txt to its speaker's vowels.

python scripts/fit/tunes.py DATA [VARIETY ...] [--dry-run]

DATA holds train/ and dev/european/, each with sentences.tsv and speech.tsv. The fit is least squares.
A corpus gives one pitch for each phone, so the targets inside one vowel move together and keep their slope.
It prints the mean correlation in a passage, as fitted and cross-validated.
"""

from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import numpy as np
import regex
from speech_corpus import FOLDS, Pair, Passage, arguments, passages

from toada.phones import VOWELS
from toada.prosody.pitch import Pitch
from toada.prosody.tunes import Tunes
from toada.rulebook import RULES, Line, Rulebook, RuleFile
from toada.support.writing import write_text

# A speaker's median and lowest usual pitch become these heights, so that only the pattern is fitted.
MEDIAN, FLOOR, FLOOR_PERCENTILE = 7.6, 1, 3
# Today's height counts as this many vowels, so that one which the corpus lacks stays as it is.
PRIOR = 1
TOGETHER = {
    "accents": [("first",), ("before",), ("onset", "stress", "offset"), ("after", "tail", "end")],
    "end tones": [("after", "tail", "end")],
    "unaccented": [("stress",)],
    "range": [("",)],
    "vowels": [("",)],
}
NUMBER = regex.compile(r"(?<=(?:(\w+):| = ))-?[\d.]+")


class Knob(NamedTuple):
    """Numbers of one line that move together."""

    line: Line
    landmarks: tuple[str, ...]


def main() -> None:
    options = arguments(__doc__)
    for variety in options.varieties:
        path = RULES / variety / "prosody" / "intonation.txt"
        fitted = refitted(path, variety, passages(variety, options.data))
        if not options.dry_run:
            write_text(path, fitted)


def refitted(path: Path, variety: str, speech: list[Passage]) -> str:
    speech = [passage._replace(pairs=voiced_vowels(passage)) for passage in speech]
    knobs, original = list(knobs_of(path)), path.read_text("utf-8")
    ours, theirs = our_heights(variety, original, speech), their_heights(speech)
    slopes = np.transpose(
        [our_heights(variety, turned(original, {knob: 1}), speech) - ours for knob in knobs]
    )
    passage = np.repeat(np.arange(len(speech)), [len(each.pairs) for each in speech])

    def turns(chosen: np.ndarray) -> np.ndarray:
        curvature = slopes[chosen].T @ slopes[chosen] + PRIOR * np.eye(len(knobs))
        return np.linalg.solve(curvature, slopes[chosen].T @ (theirs - ours)[chosen])

    def mean_r(heights: np.ndarray) -> float:
        each = [np.corrcoef(heights[passage == at], theirs[passage == at])[0, 1] for at in set(passage)]
        return float(np.mean(each))

    held_out = np.choose(passage % FOLDS, [ours + slopes @ turns(passage % FOLDS != k) for k in range(FOLDS)])
    fitted = turned(original, dict(zip(knobs, turns(passage >= 0), strict=True)))
    r = mean_r(our_heights(variety, fitted, speech))
    print(f"{variety}: pitch r {r:.3f}, held out {mean_r(held_out):.3f}")
    return fitted


def voiced_vowels(passage: Passage) -> list[Pair]:
    return [
        pair for pair in passage.pairs if pair.row["f0_hz"] and pair.word.shape.phones[pair.place] in VOWELS
    ]


def knobs_of(path: Path) -> Iterator[Knob]:
    file = RuleFile([path])
    for section, groups in TOGETHER.items():
        for line in file.lines(section):
            present = set(NUMBER.findall(line.text))
            yield from (Knob(line, group) for group in groups if present.intersection(group))


def turned(text: str, turns: dict[Knob, float]) -> str:
    lines = text.splitlines(keepends=True)
    for (line, landmarks), turn in turns.items():
        at = line.number - 1
        for number in reversed(list(NUMBER.finditer(lines[at]))):
            if (number[1] or "") in landmarks:
                height = round(float(number[0]) + turn, 1) + 0.0
                lines[at] = f"{lines[at][: number.start()]}{height:g}{lines[at][number.end() :]}"
    return "".join(lines)


def our_heights(variety: str, text: str, speech: list[Passage]) -> np.ndarray:
    """In the middle of each vowel, in a voice of one octave, where the tunes' semitones are true ones."""
    with TemporaryDirectory() as overlay:
        Path(overlay, "prosody").mkdir()
        Path(overlay, "prosody", "intonation.txt").write_text(text, "utf-8")
        pitch, heights = Pitch(Tunes(Rulebook(variety, overlay)), 250, 500), []
    for utterances, pairs in speech:
        for utterance in utterances:
            pitch.assign(utterance)
        phones = {word: word.phones for utterance in utterances for word in utterance.words}
        times, hertz = np.transpose(
            [point for each in phones.values() for phone in each for point in phone.pitch]
        )
        middles = [(phones[word][place].start + phones[word][place].end) / 2 for word, place, _ in pairs]
        heights.append(12 * np.log2(np.interp(middles, times, hertz) / 250))
    return np.concatenate(heights)


def their_heights(speech: list[Passage]) -> np.ndarray:
    semitones = [12 * np.log2([float(pair.row["f0_hz"]) for pair in each.pairs]) for each in speech]
    centred = np.concatenate([each - np.median(each) for each in semitones])
    heights = MEDIAN + centred * (FLOOR - MEDIAN) / np.percentile(centred, FLOOR_PERCENTILE)
    return np.clip(heights, 0, None)


if __name__ == "__main__":
    main()
