"""A kind of equipment that a package brings. CI also installs this one for real."""

import json
import os
import subprocess
import tomllib
from pathlib import Path
from types import SimpleNamespace

import pytest
import yaml
from jsonschema import Draft7Validator

from rig.equipment.api import VirtualEquipment

from served import RIG
from support import lab_catalogue, pdf_pages

EXAMPLE = Path(__file__).parents[2] / "examples" / "flasher"
RUN = "run", "flasher", "--equipment", "flasher-2", "--virtual", "--no-report", "--out", "run"


@pytest.fixture
def rig_with(tmp_path):
    """The command in a process of its own, in which the example is installed."""
    project = tomllib.loads((EXAMPLE / "pyproject.toml").read_text())["project"]
    [(group, points)] = project["entry-points"].items()
    (installed := tmp_path / "site" / "rig_flasher-1.dist-info").mkdir(parents=True)
    (installed / "METADATA").write_text("Name: rig-flasher\nVersion: 1\n")

    def call(*arguments, **more):
        lines = (f"{name} = {target}\n" for name, target in (points | more).items())
        (installed / "entry_points.txt").write_text(f"[{group}]\n{''.join(lines)}")
        path = os.pathsep.join(map(str, (installed.parent, EXAMPLE)))
        environment = os.environ | {"PYTHONPATH": path, "PYTHONUTF8": "1"}
        return subprocess.run(
            [*RIG, *arguments], cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8"
        )

    return call


def test_it_runs_through_to_a_dossier(rig_with, rig, tmp_path):
    assert rig_with(*RUN).returncode == 0
    results = json.loads((tmp_path / "run" / "results.json").read_text())
    assert {c["id"]: c["verdict"] for c in results["clauses"]} == {
        f"FL-1/{number}": "pass" for number in (1, 2, 3, 4)
    }
    assert rig_with("verify", "run").returncode == 0
    without = rig("verify", "run")
    assert (without.code, "Install the package" in without.err) == (2, True)
    assert rig("report", "run", "--pdf", "--lang", "pl").code == 0  # which needs no package
    pages = pdf_pages(tmp_path / "run" / "dossier.pdf")
    assert "Przerywacz świateł: flasher-2" in pages[0]
    assert "dark-at-rest" in "".join(pages) and "ie-119" not in "".join(pages).lower()


def test_its_tests_and_its_rule_catch_each_of_its_defects(rig_with):
    ran = rig_with("qualify", "flasher", "--equipment", "flasher-2")
    assert (ran.returncode, "4 of 4 defects caught" in ran.stdout) == (0, True), ran.stdout
    assert "dark-at-rest" not in ran.stdout  # as a rule that no defect broke
    ran = rig_with(*RUN, "--defect", "runs-on", "-k", "starts_soon", "-v")
    assert (ran.returncode, 'BROKEN  standing rule "dark-at-rest"' in ran.stdout) == (1, True)


def test_its_unit_file_gets_a_schema(rig_with, tmp_path):
    assert rig_with("schemas", ".").returncode == 0
    schema = json.loads((tmp_path / "schemas" / "flasher.json").read_text(encoding="utf-8"))
    unit = yaml.safe_load((EXAMPLE / "rig_flasher" / "equipment" / "flasher-2.yaml").read_text())
    validator = Draft7Validator(schema)
    assert (validator.is_valid(unit), validator.is_valid(unit | {"lamp": []})) == (True, False)


def test_a_broken_package_is_named_and_stops_no_other_kind(rig_with):
    ran = rig_with("check", "cat-c", "flasher-2", broken="no_such_module:Kind")
    assert (ran.returncode, '"broken"' in ran.stderr, "Traceback" in ran.stderr) == (0, True, False)


def test_the_example_imports_only_what_is_public():
    lines = (line.split() for file in EXAMPLE.rglob("*.py") for line in file.open(encoding="utf-8"))
    modules = {words[1] for words in lines if words[:1] in (["from"], ["import"])}
    assert {m for m in modules if m.split(".")[0] == "rig"} == {"rig.equipment.api", "rig.rules"}


def test_a_misspelt_output_of_a_virtual_controller_is_an_error(run_own, monkeypatch, tmp_path):
    misspelt = SimpleNamespace(inputs=(), wake=0.0, update=lambda now: {"heatr": 1})
    monkeypatch.setattr(VirtualEquipment, "controller", lambda *_: misspelt)
    unit = "format: 1\nkind: equipment\nname: box\nwires: {heater: {driven_by: controller}}\n"
    (tmp_path / "box.yaml").write_text(unit)
    lab_catalogue(tmp_path, "1: {summary: It heats.}")
    test = '@pytest.mark.clause("Lab/1")\ndef test_it(equipment): equipment.wait(1)'
    ran = run_own(test, crossing="box.yaml")
    assert (ran.code, 'no output "heatr". Did you mean "heater"?' in ran.out + ran.err) == (3, True)
