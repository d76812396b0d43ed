"""A run ends on its failed clauses, by their likely cause."""

import re

import pytest

from rig.evidence.folder import RunFolder
from rig.evidence.retests import read_run
from rig.judge.checks import Check, Judged, Reading
from rig.judge.verdicts import NO_BREACH, Limit, Verdict
from rig.reporting.failures import causes, time_of_breach

COLD = "--defect", "no-cold-filament-test"


def failed_in(lines):
    rows = (re.match(r"  FAIL  (.*?)  ", line) for line in lines)
    return [clause for row in rows if row for clause in row[1].split(", ")]


def test_the_demo_s_failures_are_few_lines_and_come_last(rig):
    ran = rig("demo", *COLD, "--no-report", "--out", "run")
    lines, failed = ran.out.splitlines(), ran.results["counts"]["failed"]
    assert (ran.code, len(lines) <= 80, "PASS " in ran.out) == (1, True, False)
    last = lines[-20:]
    assert f"{failed} clauses failed, with 1 likely cause." in last
    assert sum(f"passed, {failed} failed and" in line for line in lines) == 1
    breached = [clause.id for clause in read_run(RunFolder(ran.folder)).breached]
    assert sorted(failed_in(last)) == sorted(breached)
    assert 'after "filament of s1.left breaks"' in "\n".join(last)

    delays = [c for c in ran.checks if c["clause"] == "Ie-119/11.22" and c["verdict"] == "fail"]
    worst = max(check["value"] or 0 for check in delays)
    at = next(n for n, line in enumerate(last) if "Ie-119/11.22" in failed_in([line]))
    assert f": {worst:.3f} s ± " in last[at]
    assert re.match(r' +at \d+\.\d{3} s in "Filament breaks', last[at + 1])
    assert f'  To see it in the replay: rig console "{ran.folder}" --clause Ie-119/11.22' in last


def test_verbose_gives_the_rest(rig):
    ran = rig("demo", *COLD, "-k", "s1.left", "-v", "--no-report", "--out", "run")
    assert "PASS  Filament breaks [s1.left, warning]" in ran.out
    assert ("BROKEN  standing rule" in ran.out, "Summary" in ran.out) == (True, True)


def test_two_defects_are_two_causes_though_one_shows_in_every_test(rig):
    tests = "-k", "s1.left or s2.left or stay_down or pre_warning"
    ran = rig("demo", *COLD, "--set", "pre_warning=12 s", *tests, "--no-report", "--out", "run")
    results = read_run(RunFolder(ran.folder))
    found = causes(results)
    (early,) = (cause for cause in found if "DzU-2015-1744/70.6.1" in cause.worst)
    (cold,) = (cause for cause in found if "Ie-119/11.22" in cause.worst)
    assert (early is cold, early.fault, cold.fault) == (False, "", "filament of s1.left breaks")
    assert "Ie-119/17.15.1" in early.worst
    every = [clause for cause in found for clause in (*cause.worst, *cause.following)]
    assert sorted(every) == sorted(clause.id for clause in results.breached)


@pytest.mark.parametrize(
    ("kind", "limit", "value", "due"),
    [
        ("delay", Limit(unit="s", max=2), 5, 12),
        ("delay", Limit(unit="s", max=2), None, 12),
        ("delay", Limit(unit="s", min=6, max=9), 5, 15),
        ("holds", NO_BREACH, 5, 10),
        ("level", Limit(unit="V", max=2), 5, 10),
    ],
    ids=["late", "missing", "early", "a state", "a level"],
)
def test_the_moment_of_a_breach(kind, limit, value, due):
    check = Check(kind=kind, clause="Lab/1", name="it", limit=limit)
    reading = Reading(verdict=Verdict.FAIL, value=value, span=(10, 15))
    assert time_of_breach(Judged(check=check, reading=reading), ()) == due


def test_a_failure_with_no_recording_has_no_moment(laboratory, rig):
    ran = laboratory.run(answers={"Lab/3": "3.00 m", "Lab/5": "white"})
    assert "2 clauses failed, with 2 likely causes." in ran.out
    assert ("3.000 m" in ran.out, "rig console" in ran.out) == (True, False)
    for clause, words in (
        ("Lab/3", "no recording"),
        ("Lab/1", "not failed"),
        ("Lab/9", "no clause"),
    ):
        refused = rig("console", "run", "--clause", clause)
        assert (refused.code, words in refused.err) == (2, True)
