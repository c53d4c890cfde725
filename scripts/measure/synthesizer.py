"""How fast our own synthesizer speaks, and how well its audio keeps to the words' times.

    python scripts/measure/synthesizer.py DATA [--voice voz-br]

It speaks the sentences of DATA/dev. The speed is by CPU time, start-up included. A word is heard once its
level comes within 30 dB of the loudest, which can be told only after a pause.
"""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

import numpy as np
import soundfile
from common import TOADA, parser_for, table

from toada import Frontend, Word
from toada.phones import having

FRAME, PAUSE = 0.005, 0.2
"""In seconds."""
HEARD_DB = -30


def times_real_time(text: str, voice: str) -> float:
    with tempfile.TemporaryDirectory() as folder:
        wav = Path(folder, "speech.wav")
        _, status, usage = os.wait4(
            subprocess.Popen([*TOADA, "speak", "--voice", voice, text, "-o", wav]).pid, 0
        )
        if status:
            sys.exit("toada speak failed")
        return soundfile.info(wav).duration / (usage.ru_utime + usage.ru_stime)


def delays(text: str, voice: str) -> Iterator[tuple[Word, float]]:
    """Each word that follows a pause, and how many ms after its time it is heard."""
    frontend = Frontend(voice=voice)
    audio = frontend.speak(text)
    size = round(FRAME * audio.sample_rate)
    frames = audio.samples[: len(audio.samples) // size * size].reshape(-1, size).astype(float)
    power = np.mean(frames**2, axis=1)
    is_heard = power > power.max() * 10 ** (HEARD_DB / 10)
    words = [word for utterance in frontend.analyze(text) for word in utterance.words if word.ipa]
    for before, word in pairwise(words):
        if word.start - before.end >= PAUSE:
            first = round((word.start - PAUSE / 2) / FRAME)
            yield word, 1000 * ((first + is_heard[first:].argmax()) * size / audio.sample_rate - word.start)


if __name__ == "__main__":
    parser = parser_for(__doc__)
    parser.add_argument("--voice", default="voz-br")
    options = parser.parse_args()
    text = "\n\n".join(row["text"] for row in table(options.data / "dev" / "sentences.tsv"))
    scores: dict[str, object] = {"times real time": round(times_real_time(text, options.voice))}
    found, voiced = list(delays(text, options.voice)), having("voiced")
    for name, is_voiced in ("voiced", True), ("voiceless", False):
        late = [ms for word, ms in found if (word.shape.phones[0] in voiced) == is_voiced]
        low, median, high = np.percentile(late, [5, 50, 95]).round()
        scores[name] = {"words": len(late), "ms late": median, "nine in ten": [low, high]}
    print(json.dumps(scores))
