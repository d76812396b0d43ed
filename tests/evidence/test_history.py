import json
import re
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from datetime import timedelta
from pathlib import Path

import pytest

from rig.evidence import entries as journalled
from rig.evidence import journal
from rig.evidence.folder import RunFolder
from rig.evidence.results import Results
from rig.judge.checks import measured
from rig.reporting.trend import allure_history

from nights import FIRST_NIGHT

CLOSING = ("demo", "--crossing", "cat-b4", "--virtual", "--no-report", "-k", "close_in_time")


@pytest.fixture(scope="module")
def template(tmp_path_factory):
    folder = tmp_path_factory.mktemp("template") / "run"
    command = [sys.executable, "-m", "rig", "run", *CLOSING, "--out", folder]
    subprocess.run(command, check=True, capture_output=True)
    return journal.read(folder / "journal.jsonl")


@pytest.fixture
def night(template, tmp_path):
    """Writes the template's journal again, on another date and with another closing time."""

    def write(number, seconds, unit="SN1", firmware="1.0", virtual=False):
        name = f"{unit or 'none'}-{'virtual-' * virtual}{number:02}".replace("<", "").replace(
            ">", ""
        )
        (folder := tmp_path / "runs" / name).mkdir(parents=True)
        for entry in template:
            changes = {"at": FIRST_NIGHT + timedelta(days=number)}
            if isinstance(entry, journalled.RunStarted):
                given = entry.particulars.unit.model_copy(update={"firmware": firmware})
                particulars = entry.particulars.model_copy(update={"unit": given})
                changes |= {
                    "id": name,
                    "unit": unit,
                    "virtual": virtual,
                    "particulars": particulars,
                }
            elif isinstance(entry, journalled.BenchOpened):
                changes |= {"instruments": {}}
            elif isinstance(entry, journalled.TestFinished):
                changes |= {"checks": tuple(timed(judged, seconds) for judged in entry.checks)}
            journal.append(folder / "journal.jsonl", entry.model_copy(update=changes))
        return folder

    return write


def timed(judged, seconds):
    if judged.check.name != "closing time, barrier A":
        return judged
    reading = measured(judged.check.limit, seconds, judged.reading.budget, None)
    return judged.model_copy(update={"reading": reading})


def units(rig, *options):
    ran = rig("history", "--json", *options)
    assert ran.code == 0, ran.err
    return json.loads(ran.out)["units"]


def test_a_slowing_barrier_is_flagged_with_its_date_while_it_passes(rig, night, tmp_path):
    for number in range(12):
        night(number, 9.265 + 0.03 * number)
    ran = rig("history")
    assert ran.code == 0
    (line,) = re.findall("DRIFT.*", ran.out)
    assert "barrier A" in line and "+0.03 s a run" in line and "10 s on 2027-01-25" in line
    assert {run["exit_code"] for run in units(rig)[0]["runs"]} == {0}
    assert rig("history", "--strict").code == 1
    assert (tmp_path / "runs" / "history.html").read_text().count("<svg") == 1 + 8
    assert rig("history", "--strict", "--last", "3").code == 0


def test_units_and_virtual_runs_never_mix(rig, night):
    """Taken together in the order of their dates, they would be one steady drift."""
    kinds = [{"unit": "SN1"}, {"unit": "SN2"}, {"unit": "SN1", "virtual": True}]
    for number in range(12):
        night(number, 9.0 + 0.2 * (number // 4), **kinds[number // 4])
        night(number, 9.0 + 0.05 * number, unit="")
    found = units(rig)
    assert [(u["origin"], u["serial"], len(u["runs"])) for u in found] == [
        ("real", "", 12),
        ("real", "SN1", 4),
        ("real", "SN2", 4),
        ("virtual", "SN1", 4),
    ]
    assert not any(u["drifts"] or u["steps"] or u["flips"] for u in found)
    assert not found[0]["readings"]
    assert len(units(rig, "--unit", "SN2")) == 1


def test_a_step_names_its_firmware_and_flips_are_listed(rig, night, tmp_path):
    for number in range(8):
        night(number, 8.0 + 0.5 * (number >= 5), firmware="<b>2</b>" if number >= 5 else "1.0")
    for number, seconds in enumerate((9.9, 10.1, 9.9, 9.9)):
        night(number, seconds, unit="SN2")
    out = rig("history").out
    assert (
        "from 8 s to 8.5 s on 2027-01-06 (run SN1-05), with a change of firmware 1.0 to <b>2" in out
    )
    assert (
        "changed 2 times in 4 runs, last from FAIL to PASS on 2027-01-03, with no recorded" in out
    )
    assert rig("history", "--strict", "--unit", "SN1").code == 1
    for number in range(8, 10):
        night(number, 8.5, firmware="<b>2</b>")
    assert rig("history", "--strict", "--unit", "SN1").code == 1
    night(10, 8.5, firmware="<b>2</b>")
    later = rig("history", "--strict", "--unit", "SN1")
    assert (later.code, "STEP" in later.out) == (0, True)
    assert "<b>" not in (tmp_path / "runs" / "history.html").read_text()


def test_the_history_is_rebuilt_from_the_folders_and_the_old_one_is_kept(rig, night, tmp_path):
    folders = [night(number, 8.0 + number / 100) for number in range(3)]
    whole, file = units(rig), tmp_path / "runs" / "history.sqlite"
    file.unlink()
    assert units(rig) == whole
    shutil.rmtree(folders[0])
    assert units(rig) == whole
    assert len(units(rig, "--rebuild")[0]["runs"]) == 2
    assert len(list(file.parent.glob("history-until-*.sqlite"))) == 1
    file.write_text("not a database, and long enough to be looked at")
    assert "--rebuild" in rig("history").err
    (folders[1] / "journal.jsonl").write_text("{\n")
    ran = rig("history", "--rebuild")
    assert (ran.code, "1 runs" in ran.out, "Left out" in ran.err) == (0, True, True)
    with closing(sqlite3.connect(file)) as database:
        database.execute("pragma user_version = 99")
    assert "needs a newer" in rig("history").err


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["nowhere"], "holds no run folder"),
        (["runs/SN1-00"], "is one run"),
        (["--unit", "SN"], 'Did you mean "SN1"'),
        (["--clause", "Ie-119/99"], "no run has a reading"),
        (["--out", "runs/history.sqlite"], "history.html"),
    ],
)
def test_bad_input_is_explained(rig, night, options, words):
    night(0, 8.0)
    ran = rig("history", *options)
    assert (ran.code, words in ran.err) == (2, True), ran.err


def test_a_run_enters_the_history_and_a_broken_history_fails_no_run(rig, tmp_path):
    assert rig("run", *CLOSING, "--firmware", "1.0", "--out", "runs/a").code == 0
    slow = rig(
        "run", *CLOSING, "--firmware", "1.1", "--set", "lowering_time=11 s", "--out", "runs/b"
    )
    assert (slow.code, "from PASS to FAIL" in slow.out, "1.0 to 1.1" in slow.out) == (1, True, True)
    (tmp_path / "runs" / "history.sqlite").write_text("not a database, and long enough to be read")
    ran = rig("run", *CLOSING, "--out", "runs/c")
    assert (ran.code, "has not entered the history" in ran.out) == (0, True)


def test_the_trend_holds_the_earlier_runs_of_the_same_unit_only(rig, night):
    folders = [night(number, seconds) for number, seconds in enumerate((8, 11, 8, 8))]
    night(1, 8, unit="SN2"), night(1, 8, virtual=True)
    rig("history")
    third = RunFolder(folders[2])
    lines = allure_history(third, Results(journal.read(third.journal))).splitlines()
    statuses = [{r["status"] for r in json.loads(line)["testResults"].values()} for line in lines]
    assert statuses == [{"passed"}, {"failed"}]


def test_compare_shows_verdicts_and_only_readings_that_moved_enough(rig, night):
    base, near, far = night(0, 9.9), night(1, 9.9005), night(2, 10.2, firmware="2.0")
    same = json.loads(rig("compare", base, near, "--json").out)
    assert (same["tests"], same["readings"], same["compared"]) == ([], [], 8)
    ran = rig("compare", base, far)
    assert ran.code == 0
    assert "firmware: 1.0 -> 2.0" in ran.out
    assert "PASS -> FAIL  ie-119/test_barriers.py::test_barriers_close_in_time" in ran.out
    assert ran.out.count("9.9 -> 10.2 s") == 2
    assert "ONE RUN IS VIRTUAL" in rig("compare", base, night(3, 9.9, virtual=True)).out
    assert rig("compare", base, "nowhere").code == 2


def test_a_run_of_the_first_format_enters_the_history(rig, tmp_path):
    shutil.copytree(Path(__file__).parents[1] / "data" / "run-format-1", tmp_path / "runs" / "old")
    assert units(rig)[0]["readings"]
