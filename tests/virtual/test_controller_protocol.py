"""Version 2 of the controller protocol, and the pipes under both versions."""

import shlex
import sys
from pathlib import Path

import pytest

from rig.recordings import store
from rig.virtual import pipes
from rig.virtual.process import Broken, Process

ROOT = Path(__file__).parents[2]
# On the battery, so that the lamps and motors act on the bus as well as on the end switches.
CLOSING = """
    @pytest.mark.clause("Ie-119/17.3.1")
    def test_closing(crossing, expect):
        with crossing.mains_off():
            crossing.send_train("railbus")
            crossing.wait_for(crossing.protected.starts)
            with crossing.break_filament("s1.left"):
                crossing.wait("2 s")
            crossing.wait_until_clear()
"""
QUIET = """
    @pytest.mark.clause("Ie-119/17.3.1")
    def test_quiet(crossing, expect):
        crossing.wait("5 s")
        expect.never(crossing.any_warning)
"""
IDLER = """
import sys
[input() for _ in range(4)]
print("crossing-rig-controller 2", flush=True)
for line in sys.stdin:
    step, now, until = line.split()[:3]
    now, until = float(now), float(until)
    if now >= 3 and until > now:
        print(step, {reply}, flush=True)
    else:
        print(step, now, now + 0.5, "report:alive=1", flush=True)
"""


@pytest.mark.slow
def test_running_ahead_gives_the_same_edges_in_far_fewer_steps(run_own, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    ask, steps, edges = Process.ask, [], []
    monkeypatch.setattr(Process, "ask", lambda *given: steps[-1].append(None) or ask(*given))
    for version in "12":
        steps.append([])
        command = shlex.join([sys.executable, "-m", "benchmarks.shared.fixed_scan", version])
        ran = run_own(CLOSING, "--controller", command, out=version)
        assert ran.verdicts["test_closing"] not in ("error", "fail", "not_tested")
        wires = store.load(ran.folder / "recordings" / "0001.npz").wires
        edges.append({name: wire.changes.tolist() for name, wire in wires.items()})
    assert edges[0] == edges[1]
    assert edges[0]["A.down"]
    assert len(steps[1]) < len(steps[0]) / 5


@pytest.mark.parametrize(
    ("reply", "words"),
    [
        ("(now + until) / 2, until", ""),
        ("until, 'never'", "or later but before"),
        ("now - 0.1, 'never'", "the time that it has reached must be"),
        ("'never'", "the time that it has reached must be"),
        ("'nan never'", "the time that it has reached must be"),
        ("now", "its wake time must be"),
        ("(now + until) / 2, now", "its wake time must be"),
        ("now, 'never bell:feed=2'", "must be 0 or 1"),
    ],
)
def test_a_reply_is_held_to_its_times(run_own, tmp_path, reply, words):
    (path := tmp_path / "idler.py").write_text(IDLER.format(reply=reply))
    command = shlex.join([sys.executable, str(path)])
    ran = run_own(QUIET, "--controller", command, crossing="cat-c")
    # A sound reply is no error. The idler has never shown a warning, so it earns no pass.
    assert (ran.code, ran.verdicts["test_quiet"]) == (3, "error" if words else "inconclusive")
    assert words in " ".join(ran.out.split())


@pytest.fixture(params=["this system's", "Windows'"])
def start(request, monkeypatch):
    if request.param == "Windows'":
        monkeypatch.setattr(pipes, "pipes_of", pipes.Threaded)
    started = []

    def start(source):
        started.append(Process("program", [sys.executable, "-u", "-c", source]))
        return started[-1]

    yield start
    for process in started:
        process.end(patience=0)


def test_a_reply_may_come_in_pieces_or_early(start):
    process = start("import time; print('o', end=''); time.sleep(0.1); print('ne\\ntwo'); input()")
    assert [process.ask("?", 30), process.ask("?", 30)] == ["one", "two"]


def test_a_question_may_be_longer_than_the_pipe(start):
    assert start("print(len(input()))").ask("x" * 500_000, 30) == "500000"


@pytest.mark.parametrize(
    ("source", "question", "seconds", "words"),
    [
        ("import time; time.sleep(60)", "?", 0.2, "gave no reply"),
        ("import time; time.sleep(60)", "x" * 500_000, 0.2, "gave no reply"),
        ("import time\nwhile True: print(end='.'); time.sleep(0.01)", "?", 0.5, "gave no reply"),
        ("print('x' * 100_000); input()", "?", 30, "a line of over"),
        ("print(end='half'); exit(4)", "x" * 500_000, 30, "ended with status 4"),
    ],
    ids=["silent", "deaf", "endless", "long", "ended"],
)
def test_nothing_that_a_program_does_holds_the_rig_up(start, source, question, seconds, words):
    with pytest.raises(Broken, match=words):
        start(source).ask(question, seconds)
