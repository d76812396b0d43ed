"""A program in the reference controller's place."""

import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from rig.virtual import program

EXAMPLE = Path(__file__).parents[2] / "examples" / "controller.c"
REFERENCE = shlex.join([sys.executable, "-m", "rig", "controller"])

# It only says that it is alive, which is all that these tests want, until it goes wrong at 3 s.
IDLER = """
import os, sys, time
hello = [input() for _ in range(4)][0]
print(hello, flush=True)
for line in sys.stdin:
    step, now = line.split()[:2]
    if float(now) >= 3:
        {misdeed}
    print(step, float(now) + 0.5, "report:alive=1", flush=True)
"""
QUIET = """
    @pytest.mark.clause("Ie-119/17.3.1")
    @pytest.mark.parametrize("number", range(5))
    def test_quiet(crossing, expect, number):
        crossing.wait("5 s")
        expect.never(crossing.any_warning)
"""


def idler(tmp_path, misdeed):
    (path := tmp_path / "my controller.py").write_text(IDLER.format(misdeed=misdeed))
    return shlex.join([sys.executable, str(path)])


def fat(rig, crossing, out, *options):
    return rig(
        "run", "fat", "--crossing", crossing, "--virtual", "--no-report", "--out", out, *options
    )


@pytest.mark.slow
@pytest.mark.parametrize(
    ("crossing", "keyword"),
    [
        ("cat-b2", "first_axle or low_battery or two_steps"),
        ("cat-b4", "test_trains or test_critical or jammed and A-"),
        ("cat-a", "emergency or local_panel"),
    ],
)
def test_the_reference_gives_the_same_readings_as_a_program(rig, crossing, keyword):
    inside = fat(rig, crossing, "inside", "-k", keyword)
    outside = fat(rig, crossing, "outside", "-k", keyword, "--controller", REFERENCE)
    assert (outside.code, outside.verdicts, outside.clauses) == (0, inside.verdicts, inside.clauses)
    values = [[check["value"] for check in ran.checks] for ran in (inside, outside)]
    assert values[1] == pytest.approx(values[0], abs=0.02)
    assert f"--controller {REFERENCE}" in outside.results["run"]["options"]


def test_a_defect_fails_through_the_protocol_too(rig):
    command = f"{REFERENCE} --protocol 1 --defect no-cold-filament-test"
    ran = fat(
        rig, "cat-c", "run", "-k", "filament_breaks and s1.left-idle", "--controller", command
    )
    assert (ran.code, ran.clauses["Ie-119/11.22"]) == (1, "fail")


def test_a_program_that_behaves_gives_no_error_and_earns_nothing_by_idling(run_own, tmp_path):
    ran = run_own(QUIET, "--controller", idler(tmp_path, "pass"), crossing="cat-c")
    assert (ran.code, set(ran.verdicts.values())) == (3, {"inconclusive"})


@pytest.mark.slow
@pytest.mark.parametrize(
    ("misdeed", "words"),
    [
        ("time.sleep(60)", "gave no reply in 1 s"),
        ("sys.exit('out of cheese')", "ended with status 1, at 3."),
        ("sys.exit('out of cheese')", "Its last words: out of cheese"),
        ("sys.exit(0)", "ended with status 0"),
        ("os.close(1); time.sleep(60)", "closed its output"),
        ("print('debug: here')", "other text goes to stderr"),
        ("print(flush=True)", "starts with its step's number"),
        ("print(step, 'nan')", "wake time"),
        ("print(step, 1)", "wake time"),
        ("print(step, 'never bell=1')", 'Did you mean "bell:feed"'),
        ("print(step, 'never bell:feed=on')", "must be 0 or 1"),
        ("print(step, now, flush=True); continue", "time stands still"),
        ("print('x' * 100_000)", "a line of over"),
        ("sys.stdout.buffer.write(b'\\xff\\x00\\n')", "starts with its step's number"),
    ],
)
def test_a_program_that_goes_wrong_passes_nothing(run_own, tmp_path, monkeypatch, misdeed, words):
    monkeypatch.setattr(program, "REPLY_SECONDS", 1.0 if "sleep" in misdeed[:10] else 10.0)
    ran = run_own(QUIET, "--controller", idler(tmp_path, misdeed), crossing="cat-c")
    assert ran.code == 3
    assert set(ran.verdicts.values()) == {"error", "not_tested"}
    assert words in ran.out
    assert "ENERGISED" not in ran.out + ran.err


def test_a_program_of_another_version_is_refused(run_own):
    command = shlex.join([sys.executable, "-c", "print('crossing-rig-controller 3')"])
    ran = run_own(QUIET, "--controller", command, crossing="cat-c")
    assert ran.code == 3
    assert 'not with "crossing-rig-controller 1" or "crossing-rig-controller 2"' in ran.out


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--controller", "no-such-program"], "not a program that can be run"),
        (["--controller", ""], "not a program that can be run"),
        (["--controller", "'open"], "Check the quotes"),
        (["--controller", REFERENCE, "--defect", "denver"], "built-in controller"),
        (["--controller", REFERENCE, "--set", "pre_warning=9 s"], "built-in controller"),
    ],
)
def test_bad_options_exit_2(run_own, options, words):
    ran = run_own(QUIET, *options)
    assert ran.code == 2
    assert words in ran.err


def test_a_program_is_not_for_a_real_bench(rig):
    ran = rig("run", "fat", "--crossing", "cat-c", "--bench", "cat-c-bench", "--controller", "x")
    assert (ran.code, "Add --virtual" in ran.err) == (2, True)


@pytest.mark.skipif(not shutil.which("cc"), reason="there is no C compiler")
def test_the_c_example_warns_and_fails_what_it_does_not_do(rig, tmp_path):
    subprocess.run(["cc", "-Wall", "-Werror", "-o", tmp_path / "controller", EXAMPLE], check=True)
    keyword = "first_axle or every_route or right_rate or test_smoke and idle"
    ran = fat(rig, "cat-c", "run", "--controller", "./controller", "-k", keyword)
    assert ran.clauses["Ie-119/11.12"] == "pass"
    assert [name for name, verdict in ran.verdicts.items() if verdict != "pass"] == [
        "test_smoke[idle]"
    ]
