"""`rig qualify` must itself be able to fail."""

import json

import pytest

from rig.equipment.road_crossing.virtual.variants import accidents
from rig.files.kinds import kind_of
from rig.files.shipped import load_equipment
from rig.plugin.qualify.subjects import sampled, subjects_of
from rig.rules.catalogues import Catalogues

from support import site

CROSSINGS = ["cat-b4", "cat-b2", "cat-c", "cat-a", "vzpk", "vzpk-barriers"]
RATE = """
    @pytest.mark.clause("{clause}")
    def test_rate(crossing, expect):
        with crossing.closing():
            start = crossing.now().plus("1 s")
            crossing.wait("6 s")
            end = crossing.now()
        {check}
"""
ON_BATTERY = "flashes-fast-on-battery"  # which no test here meets
FLASH = 'expect.flash_rate(crossing.road_lamps[0].lit, start, end, within="flash_rate")'


def qualify(rig, plan, *options, crossing="cat-c"):
    ran = rig("qualify", plan, "--crossing", crossing, "--json", *options)
    return ran.code, json.loads(ran.out)


def only(*names):
    return [word for name in names for word in ("--defect", name)]


def test_a_defect_is_caught_survives_or_is_listed_apart(rig, project):
    plan = project(RATE.format(clause="Ie-119/11.12", check=FLASH))
    defects = only("reference", "flash-slow", "flash-fast", ON_BATTERY, "no-bell-on-battery")
    code, found = qualify(rig, plan, *defects)
    assert (code, found["defects"], found["caught"]) == (1, 3, 2)
    assert (found["survivors"], found["false_alarms"]) == ([ON_BATTERY], [])
    reason = "The plan leaves out Ie-119/12.1."
    assert found["apart"] == [{"defect": "no-bell-on-battery", "reason": reason}]
    assert found["matrix"][-1]["caught_by"] == {"Ie-119/11.12": "test_own.py::test_rate"}


@pytest.mark.slow
def test_an_error_or_a_fail_on_another_clause_is_no_catch(rig, project):
    source = RATE.format(clause="Ie-119/11.12", check="raise KeyError")
    source += RATE.format(clause="Ie-119/12.9", check="assert False").replace("rate", "other")
    code, found = qualify(rig, project(source), *only(ON_BATTERY))
    assert (code, found["caught"], found["survivors"]) == (1, 0, [ON_BATTERY])


@pytest.mark.slow
def test_a_test_that_always_fails_is_a_false_alarm_and_catches_nothing(rig, project):
    plan = project(RATE.format(clause="Ie-119/11.12", check="assert False"))
    ran = rig("qualify", plan, "--crossing", "cat-c", *only("reference", "flash-slow"))
    assert ran.code == 1
    assert "FALSE ALARM  reference" in ran.out
    assert "0 of 1 defects caught" in ran.out


@pytest.mark.slow
def test_a_test_that_asks_more_than_the_standard_is_a_false_alarm(rig, project):
    left = 'crossing.now().plus("9 s")'
    check = f'expect.never(crossing.any_warning, start={left}); crossing.wait("15 s")'
    plan = project(RATE.format(clause="Ie-119/17.3.1", check=check))
    code, found = qualify(rig, plan, *only("reference", "long-times"))
    assert (code, found["false_alarms"]) == (1, ["long-times"])


@pytest.mark.slow
def test_a_worker_that_dies_is_no_result(rig, project):
    plan = project(RATE.format(clause="Ie-119/11.12", check="import os; os._exit(0)"))
    ran = rig("qualify", plan, "--crossing", "cat-c", *only("flash-slow"))
    assert (ran.code, ran.out) == (3, "")
    assert 'while it tried "flash-slow"' in ran.err


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--sample", "0"], "1 or more"),
        (["--sample", "100000"], "up to that"),
        (["--defect", "flash-slo"], 'Did you mean "flash-slow"'),
        (["--sample", "1", "--defect", "denver"], "not both"),
    ],
)
def test_bad_options_exit_2(rig, options, words):
    ran = rig("qualify", "fat", "--crossing", "cat-c", *options)
    assert ran.code == 2
    assert words in ran.err


@pytest.mark.parametrize("crossing", CROSSINGS)
def test_every_clause_by_test_has_a_named_defect_and_ten_controllers_conform(crossing):
    subjects = subjects_of({"plan": "fat", "crossing": crossing, "virtual": True})
    named = [s for s in subjects.every if s.breaks and not s.mechanical]
    broken = {clause for subject in named for clause in subject.breaks}
    assert [c for c, provers in subjects.provers.items() if broken.isdisjoint(provers)] == []
    assert sum(not (s.breaks or s.inert) for s in subjects.every[1:]) >= 10
    wired = {
        v.name
        for v in [*kind_of(load_equipment(crossing).model).virtual().suitable_variants()]
        if v.mechanical
    }
    assert wired == {subject.name for subject in subjects.every if subject.mechanical}
    assert len({subject.name for subject in subjects.every}) == len(subjects.every)
    assert (
        sampled(subjects.every, 5, 1)
        == sampled(subjects.every, 5, 1)
        != sampled(subjects.every, 5, 2)
    )
    if crossing == "cat-b4":
        assert len(named) >= 80
        assert [s.name for s in named if s.apart and not s.harmless] == ["backup-gives-out-early"]


def test_defects_cite_real_clauses_and_each_wire_has_its_faults():
    every = [*kind_of(site()).virtual().suitable_variants()]
    assert {clause for v in every for clause in v.breaks} <= set(Catalogues().clauses)
    faults = {
        c.fault for v in every for c in v.cables if v.mechanical and "C.down" in (c.wire, c.other)
    }
    assert faults == {"stuck-low", "stuck-high", "inverted", "late", "glitching", "swapped"}
    assert len(accidents.LISTED) >= 12


@pytest.mark.slow
@pytest.mark.parametrize("crossing", CROSSINGS)
def test_fat_catches_a_sample(rig, crossing):
    code, found = qualify(rig, "fat", "--sample", 6, "--seed", 1, crossing=crossing)
    assert (code, found["defects"], found["caught"], found["conforming"]) == (0, 6, 6, [])


@pytest.mark.slow
def test_fat_catches_the_accidents(rig):
    names = [variant.name for variant in accidents.LISTED if "desk" not in variant.name]
    code, found = qualify(rig, "fat", *only(*names), crossing="cat-b2")
    assert (code, found["caught"]) == (0, len(names))


@pytest.mark.slow
@pytest.mark.parametrize(("crossing", "is_listed"), [("cat-b2", True), ("cat-c", False)])
def test_a_defect_is_not_tried_where_a_document_takes_the_place_of_its_test(
    rig, crossing, is_listed
):
    ran = rig("qualify", "fat", "--crossing", crossing, "--list")
    assert (ran.code, "marshall" in ran.out) == (0, is_listed)
