"""Try `toada align` or `toada train` on the recordings of one part of the data.

    python scripts/measure/voice.py DATA align [--part dev] [options for toada]
    python scripts/measure/voice.py DATA joined [--part dev]
    python scripts/measure/voice.py DATA train -o VOICE.htsvoice [--part train]

`align` first spoils ten prompts, as people do, and wants just those left out. Its boundaries are
compared with another aligner's, which are not the truth. `joined` aligns them as one long recording.
"""

import bisect
import json
import os
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

import soundfile
from common import TOADA, parser_for, table
from praatio import textgrid


def run(command: str, texts: dict[str, str], audio: Path, scratch: Path, *args: str) -> dict[str, float]:
    prompts = scratch / "metadata.csv"
    prompts.write_text("".join(f"{name}|{text}\n" for name, text in texts.items()), "utf-8")
    seconds = sum(soundfile.info(f).duration for f in audio.iterdir() if f.stem in texts)
    return cost([command, prompts, audio, *args], seconds)


def align_joined(texts: dict[str, str], audio: Path, scratch: Path, *args: str) -> dict[str, float]:
    """All the recordings, end to end in one file, with their text in another."""
    text, whole = scratch / "whole.txt", scratch / "whole.flac"
    files = sorted(file for file in audio.iterdir() if file.stem in texts)
    text.write_text("\n\n".join(texts[file.stem] for file in files), "utf-8")
    with soundfile.SoundFile(whole, "w", soundfile.info(files[0]).samplerate, 1) as joined:
        for file in files:
            joined.write(soundfile.read(file)[0])
    command = ["align", text, whole, scratch / "out", "--keep-mismatched", *args]
    scores = cost(command, soundfile.info(whole).duration)
    grid = textgrid.openTextgrid(str(scratch / "out" / "whole.TextGrid"), False)
    return scores | {"words": len(grid.getTier("words").entries)}


def cost(args: list[str | Path], seconds: float) -> dict[str, float]:
    process = subprocess.Popen([*TOADA, *args], stdout=sys.stderr)
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        sys.exit(f"toada {args[0]} failed")
    return {
        "minutes of speech": round(seconds / 60, 1),
        "times real time, by CPU time": round(seconds / (usage.ru_utime + usage.ru_stime), 1),
        "peak MiB": usage.ru_maxrss >> 10,
    }


def spoiled(texts: dict[str, str]) -> dict[str, str]:
    """Four prompts swapped, three that lack their last four words, three with four words too many."""
    names = [name for name, text in texts.items() if len(text.split()) >= 9][3::4][:10]
    wrong = {a: texts[b] for a, b in zip(names[:4], [names[1], names[0], names[3], names[2]], strict=True)}
    wrong |= {name: " ".join(texts[name].split()[:-4]) + "." for name in names[4:7]}
    return wrong | {name: texts[name].rstrip(".") + " durante toda aquela semana." for name in names[7:]}


def near(times: list[float], others: list[float]) -> list[bool]:
    neighbours = (others[max(0, (i := bisect.bisect(others, t)) - 1) : i + 1] for t in times)
    return [
        any(abs(t - other) <= 20.5 for other in around) for t, around in zip(times, neighbours, strict=True)
    ]


def agreement(folder: Path, data: Path, skip: dict[str, str]) -> float:
    """Phone boundaries, ours and theirs, that have one of the other's within 20 ms."""
    theirs, hits = defaultdict(set), []
    for row in table(data / "speech.tsv"):
        theirs[row["id"]] |= {float(row["start_ms"]), float(row["end_ms"])}
    for file in folder.glob("*.TextGrid"):
        if file.stem in theirs and file.stem not in skip:
            phones = textgrid.openTextgrid(str(file), False).getTier("phones").entries
            ours = sorted({round(t * 1000) for p in phones if p.label not in ("sil", "pau") for t in p[:2]})
            hits += near(ours, sorted(theirs[file.stem])) + near(sorted(theirs[file.stem]), ours)
    return round(100 * sum(hits) / len(hits), 1)


if __name__ == "__main__":
    parser = parser_for(__doc__)
    parser.add_argument("task", choices=["align", "joined", "train"])
    parser.add_argument("--part", default="dev", help="train, dev or dev/european")
    parser.add_argument("-o", default="voice.htsvoice")
    parser.add_argument("--last", type=int, default=0, help="use only so many recordings")
    options, extra = parser.parse_known_args()
    part = options.data / options.part
    audio = part / "audio" if (part / "audio").is_dir() else options.data / "corpus" / "audio"
    texts = {row["id"]: row["text"] for row in table(part / "sentences.tsv")[-options.last :]}
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        if options.task == "align":
            wrong = spoiled(texts)
            scores = run("align", texts | wrong, audio, scratch, str(scratch / "out"), *extra)
            kept = {file.stem for file in (scratch / "out").glob("*.TextGrid")}
            scores["boundaries agree"] = agreement(scratch / "out", part, wrong)
            scores["spoiled left out"] = len(wrong.keys() - kept)
            scores["good kept"] = round(100 * len(kept - wrong.keys()) / (len(texts) - len(wrong)), 1)
        elif options.task == "joined":
            scores = align_joined(texts, audio, scratch, *extra)
        else:
            scores = run("train", texts, audio, scratch, "-o", options.o, *extra)
            scores["voice kB"] = Path(options.o).stat().st_size >> 10
    print(json.dumps(scores))
