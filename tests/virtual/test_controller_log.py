"""The standard error of a controller program, in the run folder."""

import shlex
import sys

import pytest

from rig.evidence import bounded_log

PROGRAM = """
import sys
print([input() for _ in range(4)][0], flush=True)
sys.stderr.write({first!r})
sys.stderr.flush()
for line in sys.stdin:
    step, now = line.split()[:2]
    if float(now) >= {crashes_at}:
        sys.exit("stack overflow")
    print(step, float(now) + 0.5, "report:alive=1", flush=True)
sys.stderr.write({last!r})
"""
QUIET = """
    @pytest.mark.clause("Ie-119/17.3.1")
    @pytest.mark.parametrize("number", range(2))
    def test_quiet(crossing, expect, number):
        crossing.wait("1 s")
        expect.never(crossing.any_warning)
"""


@pytest.fixture
def run_program(run_own, tmp_path):
    def run(*options, first="begun\n", last="ended\n", crashes_at=1000):
        source = PROGRAM.format(first=first, last=last, crashes_at=crashes_at)
        (path := tmp_path / "program.py").write_text(source)
        command = shlex.join([sys.executable, "-S", str(path)])
        return run_own(QUIET, "--controller", command, *options, crossing="cat-c")

    return run


def logs(ran):
    return {path.name: path.read_text() for path in ran.folder.glob("controller*")}


@pytest.mark.parametrize(
    ("written", "kept"),
    [
        (b"abcdefgh", b"abcdefgh"),
        (b"abcdefghijk", b"abcd\n[crossing-rig left out 3 bytes here]\nhijk"),
    ],
)
@pytest.mark.parametrize("step", [1, 3, 20])
def test_a_long_log_keeps_its_start_and_its_end(monkeypatch, written, kept, step):
    monkeypatch.setattr(bounded_log, "KEPT_BYTES", 4)
    log, pieces = bounded_log.BoundedLog(), b""
    for at in range(0, len(written), step):
        log.add(written[at : at + step])
        pieces += log.take()
    assert pieces + log.take(is_last=True) == kept


def test_the_log_of_a_crash_is_sealed_and_a_resumed_run_appends_to_it(run_program, rig):
    ran = run_program(crashes_at=0)
    assert logs(ran) == {"controller.log": "begun\nstack overflow\n"}
    assert rig("run", "--resume", "run", "-k", "0").code == 2
    assert logs(ran) == {"controller.log": "begun\nstack overflow\n"}
    rig("run", "--resume", "run", "--no-report")
    assert logs(ran) == {"controller.log": "begun\nstack overflow\n" * 2}
    assert "  controller.log\n" in (ran.folder / "SHA256SUMS").read_text()
    assert rig("verify", "run").code == 0


def test_a_silent_program_gets_no_file(run_program):
    ran = run_program("-k", "0", first="", last="")
    assert (ran.verdicts != {}, logs(ran)) == (True, {})


@pytest.mark.slow
def test_each_copy_has_its_own_log_up_to_its_last_words(run_program, rig):
    ran = run_program("-n", "2")
    due = dict.fromkeys(["controller-1.log", "controller-2.log"], "begun\nended\n")
    assert logs(ran) == due
    assert rig("run", "--resume", "run", "-k", "0").code == 2
    assert (logs(ran), rig("verify", "run").code) == (due, 0)


@pytest.mark.slow
def test_a_flood_is_cut_in_the_middle(run_program):
    (log,) = logs(run_program(first="begun\n" + "x" * 5_000_000)).values()
    assert log.startswith("begun\n") and log.endswith("xended\n")
    assert "left out 1000012 bytes" in log and len(log) < 4_000_100
