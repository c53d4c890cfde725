"""Workers change nothing but the time."""

import os
import pickle
import signal
import subprocess
import time
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from pathlib import Path

import pytest
from support import TOADA, heed_signals, toada

from toada import Frontend, ToadaError
from toada.support.workers import ordered_map

LINES = [
    f"Na rua {number}, eu gosto do gosto do café, e o menino corre para casa antes da chuva. Quem vem?"
    for number in range(560)
]
LINES[500] += " 🙂"
TEXT = "".join(f"{line}\n" + "\n" * (number % 7 == 0) for number, line in enumerate(LINES))


class Counting(ThreadPoolExecutor):
    tasks = 0

    def submit(self, *args):
        self.tasks += 1
        return super().submit(*args)


@pytest.mark.parametrize(
    "command",
    [["phonemes", "--lines"], ["pho"], ["labels", "--lines"], ["analyze", "--format", "srt", "--lines"]],
    ids=" ".join,
)
def test_processes_give_the_same_bytes_and_warnings(command, tmp_path):
    (tmp_path / "long.txt").write_text(TEXT, "utf-8")
    one, two = (toada(*command, "-i", tmp_path / "long.txt", "--jobs", jobs) for jobs in (1, 2))
    assert (two.returncode, two.raw, two.stderr) == (0, one.raw, one.stderr)


@pytest.mark.filterwarnings("ignore::toada.ToadaWarning")
def test_only_a_long_text_reaches_the_executor():
    with Counting(2) as threads:
        frontend = Frontend(executor=threads)
        assert frontend.normalize("São 2.") == "São dois."
        assert threads.tasks == 0
        assert frontend.normalize(TEXT) == Frontend().normalize(TEXT)
        assert threads.tasks > 0
        threads.tasks = 0
        assert frontend.denormalize(f"onze{' ' * 100}\n\n" * 600).split() == ["11"] * 600
        assert threads.tasks > 0


def test_lines_before_a_bad_one_are_answered(tmp_path):
    lines = [f"<speak>{line}</speak>" for line in LINES[:450]] + ["<speak><oops></speak>"] * 9
    (tmp_path / "long.txt").write_text("\n".join(lines), "utf-8")
    done = toada("normalize", "--ssml", "--lines", "-i", "long.txt", "-j", 2, cwd=tmp_path)
    assert (done.returncode, done.stdout.count("\n")) == (1, 450)
    assert "long.txt:451: " in done.stderr


def test_many_texts_give_many_answers():
    frontend = Frontend()
    texts = ["1 casa", "", "2.\n\n3."]
    assert list(frontend.render_each("normalize", texts)) == ["uma casa", "", "dois.\n\ntrês."]
    with pytest.raises(ToadaError, match="a list of strings"):
        frontend.render_each("normalize", "one text")


def test_a_process_builds_a_frontend_only_once():
    sent = pickle.dumps(Frontend(rate=2))
    assert pickle.loads(sent)._pipeline is pickle.loads(sent)._pipeline


def test_a_pickle_of_the_first_release_still_loads():
    frontend = Frontend.__new__(Frontend)
    frontend.__setstate__(
        {
            "lang": "pt-PT",
            "voice": None,
            "rate": 1,
            "pitch": 1,
            "durations": None,
            "lexicon": [],
            "rules": None,
        }
    )
    assert frontend.normalize("16") == "dezasseis"


@pytest.mark.skipif(not Path("/proc/self/task").exists(), reason="it finds the workers through /proc")
@pytest.mark.parametrize(("victim", "status"), [("worker", 1), ("command", 130)])
def test_a_dead_worker_or_an_interrupt_ends_it_cleanly(victim, status, tmp_path):
    (tmp_path / "long.txt").write_text(TEXT.replace("🙂", "") * 100, "utf-8")
    command = [*TOADA, "labels", "--lines", "-i", "long.txt", "-o", "out.lab", "--jobs", "2"]
    process = subprocess.Popen(
        command, cwd=tmp_path, stderr=subprocess.PIPE, text=True, preexec_fn=heed_signals
    )
    while not any(file.stat().st_size > 6_000_000 for file in tmp_path.glob(".toada-*")):
        assert process.poll() is None
        time.sleep(0.02)
    if victim == "worker":
        os.kill(_leaves(process.pid)[-1], signal.SIGKILL)
    else:
        process.send_signal(signal.SIGINT)
    _, errors = process.communicate(timeout=120)
    assert process.returncode == status
    assert "Traceback" not in errors
    assert ("a worker was killed" in errors) == (victim == "worker")
    assert [file.name for file in tmp_path.iterdir()] == ["long.txt"]


def _leaves(pid):
    children = [
        int(child)
        for file in Path(f"/proc/{pid}/task").glob("*/children")
        for child in file.read_text().split()
    ]
    return [leaf for child in children for leaf in _leaves(child)] or [pid]


def test_a_slow_reader_leaves_work_for_the_workers():
    submitted = []

    class Stalled(Executor):
        """Its first three tasks end together, when the fourth comes."""

        def submit(self, work, item):
            submitted.append(Future())
            if item >= 3:
                for number, future in enumerate(submitted):
                    if not future.done():
                        future.set_result(work(number))
            return submitted[-1]

    ahead = [len(submitted) - result for result in ordered_map(Stalled(), int, range(10), ahead=4)]
    assert ahead == [4, 4, 4, 4, 4, 4, 4, 3, 2, 1]


@pytest.mark.skipif(not Path("/proc/self/task").is_dir(), reason="only Linux lists a process's threads")
def test_numpy_starts_no_threads_that_would_compete_with_the_workers():
    environment = {name: value for name, value in os.environ.items() if not name.endswith("_NUM_THREADS")}
    command = [*TOADA, "speak", "--voice", "voz-br", "--lines", "-o", "-"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment) as process:
        process.stdin.write(b"Bom dia.\n")
        process.stdin.flush()
        assert process.stdout.read(4) == b"RIFF"
        threads = len(list(Path(f"/proc/{process.pid}/task").iterdir()))
        process.communicate()
    assert threads == 1
