"""Measure every figure of docs/figures.md, and print each.

    pip install -e ".[dev]"
    pip install torch transformers faster-whisper num2words nnmnkwii setuptools onnxruntime phonemizer
    pip install --no-deps distillmos xls-r-sqa
    python scripts/measure/figures.py DATA [GROUP ...] [--kokoro-voice FILE] [--suite FILE ...]

The default is every group, which takes about an hour. It needs espeak-ng, hts_engine, Praat,
speech-dispatcher, mbrola and its voices, and an otherwise idle machine. Two figures need files of other
projects: kokoro.py and denormalization.py say which.
"""

import os
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

from common import VOICES, parser_for
from score import TASKS

HERE = Path(__file__).parent
FIT = HERE.parent / "fit"
Command = list[str | Path]


def commands(
    data: Path, scratch: Path, kokoro_voice: Path | None, suite: list[Path]
) -> dict[str, list[Command]]:
    score, listen, voice = ([HERE / f"{name}.py", data] for name in ("score", "listen", "voice"))
    whole, part, european = (scratch / f"{name}.htsvoice" for name in ("whole", "part", "european"))
    kokoro: list[Command] = [
        [HERE / "kokoro.py", data, kokoro_voice or "", scratch],
        *([*listen, scratch / phonemes] for phonemes in ("toada", "espeak-ng")),
    ]
    return {
        "scores": [*([*score, task] for task in TASKS), [*score, "prosody", "--durations", "cairo"]],
        "denormalization": [[HERE / "denormalization.py", data, *(["--suite", *suite] if suite else [])]],
        "breaks": [[HERE / "break_edges.py", data]],
        "held-out": [
            *([FIT / f"{name}.py", data, "pt-PT", "--dry-run"] for name in ("durations", "tunes")),
            [FIT / "english_trees.py", data, "--hold-out", "-o", scratch / "english.model"],
        ],
        "documents": [
            [HERE / "commonmark.py", data],
            *([HERE / "documents.py", data, task] for task in ("agreement", "hyphens", "cost")),
        ],
        "speed": [[HERE / "benchmark.py", data / "text" / "news-pt-BR.txt"], [HERE / "long_jobs.py", data]],
        "reader": [[HERE / "reader.py"]],
        "aligning": [
            *([*voice, "align", "--part", part] for part in ("dev", "train")),
            [*voice, "joined", "--part", "train"],
            [*voice, "align", "--part", "dev/european", "--lang", "pt-PT"],
            *([HERE / "imitation.py", data, "--voice", voice] for voice in ("br3", "pt1")),
            [HERE / "imitation.py", data, "--voice", "voz-br", "--sentences", "15"],
        ],
        "voices": [
            [*voice, "train", "--part", "train", "-o", whole],
            [*voice, "train", "--part", "train", "--last", "200", "-o", part],
            [*voice, "train", "--part", "dev/european", "--lang", "pt-PT", "-o", european],
            *([*listen, trained, "--labels", "hts"] for trained in (whole, part)),
            [*listen, european, "--speak"],
            [HERE / "synthesizer.py", data],
        ],
        "kokoro": kokoro if kokoro_voice else [],
        "export": [[HERE / "learn.py", data], [HERE / "label_agreement.py", data]],
        "listening": [
            *([*listen, voice] for voice in (*VOICES, data / "corpus" / "anderson1000.htsvoice")),
            [*listen, "voz-br", "--speak"],
        ],
        "espeak": [[*score, task] for task in ("g2p", "vowels", "prosody", "diphones")],
    }


def main() -> None:
    parser = parser_for(__doc__)
    parser.add_argument("groups", nargs="*")
    parser.add_argument("--kokoro-voice", type=Path)
    parser.add_argument("--suite", type=Path, nargs="+", default=[])
    options = parser.parse_args()
    peer = {"TOADA": shlex.join([sys.executable, str(HERE / "espeak_peer.py")])}
    with tempfile.TemporaryDirectory() as scratch:
        groups = commands(options.data, Path(scratch), options.kokoro_voice, options.suite)
        if unknown := set(options.groups) - groups.keys():
            parser.error(f"unknown group {unknown.pop()!r}: use {', '.join(groups)}")
        for group in options.groups or groups:
            for command in groups[group]:
                names = " ".join(Path(part).name for part in command if part != options.data)
                print(f"{group}: {names}", flush=True)
                environment = os.environ | (peer if group == "espeak" else {})
                subprocess.run([sys.executable, *command], env=environment, check=True)


if __name__ == "__main__":
    main()
