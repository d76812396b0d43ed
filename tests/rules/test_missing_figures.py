"""The maker's figures that a crossing file lacks are reported together."""

import re
from dataclasses import replace

import pytest

from rig.files.shipped import load_equipment, shipped
from rig.model.units import parse_figure
from rig.rules.catalogues import Catalogues
from rig.rules.missing_figures import missing_figures

from support import edited, lab_catalogue

CROSSINGS = ["cat-b4", "cat-b2", "cat-c", "cat-a", "vzpk", "vzpk-barriers", "ts-1-2018-z-annex-b"]
CLAUSES = """
    1: {summary: Quick, limits: {reaction: {max: declared.%s}}}
    2: {summary: Patient}
"""
DECLARED = """declared:
  warm_up: {meaning: Until it works., example: 4 min, used_by: [2]}
  lag: {max: 2 s, reason: Nobody waits.}
  boom_mass: {used_by: [2], needs: [barriers]}
"""
TESTS = """
    @pytest.mark.clause("Lab/1", "Lab/2")
    def test_patient(crossing, expect):
        crossing.wait(crossing.declared("warm_up"))
"""
WARM_UP = '  warm_up: Until it works.\n    Write it like "warm_up: 4 min".\n    Needed by Lab/2.\n'


def test_a_refusal_lists_the_figures_of_limits_and_of_tests(run_own, tmp_path):
    lab_catalogue(tmp_path, CLAUSES % "lag", DECLARED)
    ran = run_own(TESTS, crossing="cat-c")
    assert (ran.code, "2 figures are missing" in ran.err) == (2, True)
    assert f'  lag\n    Write it like "lag: 2 s".\n    Needed by Lab/1.\n{WARM_UP}' in ran.err


def test_without_a_figure_that_is_in_no_limit_the_test_is_not_tested(run_own, tmp_path):
    lab_catalogue(tmp_path, CLAUSES % "reaction_time", DECLARED)
    ran = run_own(TESTS, crossing="cat-c")
    assert ran.verdicts == {"test_patient": "not_tested"}
    assert (ran.out.count(WARM_UP), "warning: 1 figure is missing" in ran.out) == (1, True)


def test_rig_check_warns_of_all_at_once(rig, tmp_path):
    changes = ("train_interval:", "trains_interval:", "  lamp_overlap: 50 ms", "")
    ran = rig("check", edited(tmp_path, "crossing", "cat-a", *changes))
    assert (ran.code, "warning: 2 figures are missing" in ran.err) == (0, True)
    parts = (
        '"lamp_overlap: 50 ms"',
        "by Ie-119/11.12.",
        "by Ie-119/16.13.",
        'is "trains_interval"',
    )
    assert all(part in ran.err for part in parts)


def test_a_shipped_crossing_lacks_nothing_and_each_of_its_figures_would_be_missed(rig):
    assert rig("check", *CROSSINGS).err == ""
    catalogues = Catalogues()
    for file in map(load_equipment, CROSSINGS):
        bare = replace(file, model=file.model.model_copy(update={"declared": {}}))
        listed = missing_figures(catalogues, catalogues.clauses, bare)
        unused = set(file.model.declared) - set(re.findall(r"^  (\w+): ", listed, re.MULTILINE))
        has_no_backup_test = file.model.features >= {"foot", "electronic_interlocking"}
        assert unused == ({"train_interval", "battery_capacity"} if has_no_backup_test else set())


def test_shipped_catalogues_describe_each_figure_that_their_tests_ask_for():
    catalogues = Catalogues()
    entries = [pair for f in catalogues.files.values() for pair in f.model.declared.items()]
    assert all(entry.meaning and entry.example for _, entry in entries)
    for _, entry in entries:
        bound = entry.min or entry.max
        assert not bound or entry.of or parse_figure(entry.example).like(bound).unit == bound.unit
    sources = (p for path in shipped("catalogue").values() for p in path.parent.rglob("*.py"))
    asked = {n for p in sources for n in re.findall(r'declared\("(\w+)"', p.read_text("utf-8"))}
    assert asked <= {name for name, _ in entries}


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ("{used_by: [3]}", 'no clause "3"'),
        ("{used_by: [2], needs: [barrier]}", 'Did you mean "barriers"'),
        ("{meaning: Slow., example: 4}", "has no unit"),
    ],
)
def test_a_bad_entry_is_refused(rig, tmp_path, entry, words):
    ran = rig("check", lab_catalogue(tmp_path, CLAUSES % "lag", f"declared: {{lag: {entry}}}\n"))
    assert (ran.code, words in ran.err) == (2, True)
