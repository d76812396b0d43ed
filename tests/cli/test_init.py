"""rig init, as a new user meets it."""

import errno
import json
import re
import shlex
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator

from rig.bench.wiring import Wiring
from rig.files.loading import load
from rig.files.shipped import load_equipment, shipped

RUN = ("run", "plan.yaml", "--crossing", "crossing.yaml", "--bench", "bench.yaml", "--virtual")
QUICKLY = ("--no-report", "--out", "run")


def edit(name, pattern, new):
    text, count = re.subn(pattern, new, Path(name).read_text(encoding="utf-8"), flags=re.M)
    assert count
    Path(name).write_text(text, encoding="utf-8")


def test_the_printed_commands_run_a_changed_crossing(rig, monkeypatch):
    *_, cd, run = map(shlex.split, rig("init", "Przejazd Łódź").out.splitlines())
    monkeypatch.chdir(cd[1])
    edit("crossing.yaml", "120 km/h", "140 km/h")
    ran = rig(*run[1:], "--no-report", "--json")
    tests = json.loads(ran.out)["tests"]
    assert (ran.code, {test["verdict"] for test in tests}) == (0, {"pass"})
    assert "test_example.py" in {test["id"].split("::")[0] for test in tests}


@pytest.mark.slow
def test_a_speed_too_high_for_the_site_fails_and_gives_the_distance(rig):
    rig("init", ".")
    edit("crossing.yaml", "120 km/h", "160 km/h")
    ran = rig(*RUN, *QUICKLY)
    assert ran.code == 1
    assert ran.verdicts["test_warning_starts_long_enough_before_the_train[t1-a_to_b]"] == "fail"
    assert "strike-in to road, t1, a_to_b: 1246 m, needs at least 1342" in ran.out


@pytest.mark.slow
@pytest.mark.parametrize(
    "like", [n for n, p in shipped("equipment").items() if p.parent.name == "crossings"]
)
def test_every_shipped_crossing_passes_at_once_and_can_take_in_fat(rig, like):
    assert rig("init", ".", "--like", like).code == 0
    ran = rig(*RUN, *QUICKLY)
    own = {t["verdict"] for t in ran.results["tests"] if t["id"].startswith("test_example.py")}
    assert (ran.code, own) == (0, {"pass"})

    edit("plan.yaml", r"^# (  - |covers:|formal:)", r"\1")
    ours, fat = (
        {
            t["id"]
            for t in json.loads(rig("run", plan, *RUN[2:], "--dry-run", "--json").out)["tests"]
        }
        for plan in ("plan.yaml", "fat")
    )
    assert fat < ours


@pytest.mark.parametrize("like", ["cat-b2", "vzpk"])
def test_each_file_fits_its_schema_and_the_bench_leads_nowhere(rig, like):
    rig("init", ".", "--like", like)
    names = ("crossing.yaml", "bench.yaml", "plan.yaml")
    assert rig("check", *names).code == 0
    for text in (Path(name).read_text(encoding="utf-8") for name in names):
        schema = Path(re.match(r"# yaml-language-server: \$schema=(.*)", text)[1]).read_bytes()
        assert Draft7Validator(json.loads(schema)).is_valid(yaml.safe_load(text))
    bench = load(Path("bench.yaml"), Wiring).model
    assert all(".invalid:" in part.address for part in (*bench.instruments.values(), bench.remote))
    assert all(device.startswith("YourDev") for device in bench.daq.devices)


@pytest.mark.parametrize("name", ["17.10", "a #b {c} 'd' &e $f", "Žďár 🚂", "-x"])
def test_the_folders_name_stays_text(rig, name):
    cd = shlex.split(rig("init", "--", name).out.splitlines()[-2])
    assert not cd[1].startswith("-")
    assert load_equipment(Path(cd[1], "crossing.yaml")).model.name == name


@pytest.mark.parametrize("taken", ["plan.yaml", "schemas", "schemas/train.json"])
def test_nothing_is_overwritten_or_left(rig, tmp_path, taken):
    Path(taken).parent.mkdir(exist_ok=True)
    Path(taken).write_text("mine")
    before = set(tmp_path.rglob("*"))
    ran = rig("init", ".")
    assert (ran.code, str(Path(taken)) in ran.err) == (2, True)
    assert (set(tmp_path.rglob("*")), Path(taken).read_text()) == (before, "mine")


def test_a_full_disk_leaves_nothing(rig, tmp_path, monkeypatch):
    def opening(path, *arguments, real=Path.open, **options):
        if path.name == "train.json":
            raise OSError(errno.ENOSPC, "No space left on device")
        return real(path, *arguments, **options)

    monkeypatch.setattr(Path, "open", opening)
    ran = rig("init", "new/deeper")
    assert (ran.code, "No space left" in ran.err, list(tmp_path.iterdir())) == (2, True, [])


def test_what_could_not_run_is_refused(rig, tmp_path):
    ran, said = rig("init", "new", "--like", "vzkp"), 'Did you mean "vzpk"'
    assert (ran.code, said in ran.err, list(tmp_path.iterdir())) == (2, True, [])
