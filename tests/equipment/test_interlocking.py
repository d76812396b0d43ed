"""The interlocking: other stations, other ports and other controllers."""

import os
import sys
from pathlib import Path

import pytest
import yaml

from rig.bench.derive import derive_bench
from rig.bench.pump import Pump
from rig.equipment.interlocking.virtual.table import table_of
from rig.files.shipped import load_equipment
from rig.runs import testbed

from phrases import untranslated_in_run
from support import edited, qualified

JUNCTION = Path(__file__).parents[1] / "data" / "junction.yaml"
QUICKLY = "--virtual", "--no-report", "--out", "run"


def run(rig, *options, station=JUNCTION, plan="fat"):
    return rig("run", plan, "--equipment", station, *QUICKLY, *options)


@pytest.mark.slow
def test_type_approval_passes_in_any_order(rig):
    options = "--bench", "interlocking-bench", "--shuffle", "1"
    ran = run(rig, *options, station="interlocking", plan="type-approval")
    assert (ran.code, set(ran.verdicts.values())) == (0, {"pass"})
    assert untranslated_in_run(ran.folder) == {}
    by_test = [c for c in ran.results["clauses"] if c["method"] == "test"]
    assert {c["verdict"] for c in by_test if c["id"] != "UTK-S-01/1"} == {"pass"}


@pytest.mark.slow
def test_another_station_passes_from_its_file_alone(rig):
    ran = run(rig)
    assert (ran.code, set(ran.verdicts.values())) == (0, {"pass", "not_applicable"})


@pytest.mark.slow
def test_defects_and_wrong_entries_of_its_table_are_caught():
    found = qualified(JUNCTION, sample=16)
    assert (len(found.defects), found.survivors) == (16, [])
    assert {trial.subject.mechanical for trial in found.defects} == {False, True}


@pytest.mark.slow
@pytest.mark.parametrize(("defect", "code"), [("reference", 0), ("out-1.no-point-12", 1)])
def test_a_program_takes_its_place(rig, monkeypatch, defect, code):
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    program = f"rig controller --defect {defect}"
    assert run(rig, "--controller", program, "-k", "locks_its_points and out-1").code == code


@pytest.mark.parametrize(
    ("defect", "rule"),
    [
        ("throws-under-a-train", "no-point-moves-under-a-train"),
        ("in-1.no-section-peron1", "proceed-needs-a-clear-route"),
    ],
)
def test_a_standing_rule_fails_a_test_that_is_about_something_else(run_own, defect, rule):
    source = """
        @pytest.mark.clause("JSK-E90/14.1")
        def test_other(equipment, expect):
            route, point = equipment.routes[0], equipment.points[1]
            expect.that(equipment.throw(point).is_obeyed)
            with equipment.route_set(route):
                equipment.clear(route)
                equipment.occupy("peron1")
                equipment.occupy(point.section)
                equipment.throw(point)
    """
    rules = Path(__file__).parents[2] / "test_plans" / "interlocking" / "standing_rules.py"
    Path(rules.name).write_bytes(rules.read_bytes())
    assert run_own(source, crossing=JUNCTION, out="sound").code == 0
    ran = run_own(source, "--defect", defect, crossing=JUNCTION)
    assert (ran.code, f'standing rule "{rule}"' in ran.out) == (1, True)


@pytest.mark.slow
def test_commands_go_through_contacts(rig, tmp_path):
    station = load_equipment(JUNCTION).model
    wires, bench = station.wire_list(), yaml.safe_load(derive_bench(station))
    timed = (f"Dev{card}/port0/line{bit}" for card in range(4, 9) for bit in range(32))
    static = (f"Dev{c}/port{p}/line{bit}" for c in range(4, 9) for p in (1, 2) for bit in range(8))
    for name in map(wires.remote_relay, wires.commands):
        bench["relays"][name] = {"drive": next(static), "line": next(timed), "interface": "contact"}
    for name in map(wires.remote_contact, wires.indications):
        bench["inputs"][name] = {"line": next(timed), "interface": "contact"}
    bench["daq"]["devices"] = {f"Dev{card}": "ni-6363" for card in range(1, 9)}
    text = yaml.safe_dump(bench | {"remote": {"via": "contacts"}}, allow_unicode=True)
    (tmp_path / "bench.yaml").write_text(text, encoding="utf-8")
    ran = run(rig, "--bench", "bench.yaml", "-k", "two_steps or trailed or (waits_for and in-1)")
    assert (ran.code, set(ran.verdicts.values())) == (0, {"pass"})


def test_commands_go_through_an_operator_who_is_slow(rig, labs, monkeypatch, tmp_path):
    def operator(_, prompt):
        world, order = labs[0].world, "order:" + prompt.split('"')[1]
        world.at(world.now + 4, world.set, order, True)
        world.at(world.now + 4.1, world.set, order, False)
        pumps[0].run_to(pumps[0].now + 7)
        return "y"

    pumps, start = [], Pump.start
    monkeypatch.setattr(Pump, "start", lambda pump: (pumps.append(pump), start(pump)))
    monkeypatch.setattr(testbed.Testbed, "ask_at_the_port", operator)
    bench = yaml.safe_load(derive_bench(load_equipment(JUNCTION).model))
    text = yaml.safe_dump(bench | {"remote": {"via": "operator"}}, allow_unicode=True)
    (tmp_path / "bench.yaml").write_text(text, encoding="utf-8")
    options = "--bench", "bench.yaml", "-k", "(locks_its or puts_the_signal) and in-2"
    ran = run(rig, *options)
    assert (ran.code, set(ran.verdicts.values())) == (0, {"pass"})


@pytest.mark.parametrize("name", ["interlocking", JUNCTION])
def test_the_tests_and_the_virtual_table_derive_the_same_conflicts(name):
    station = load_equipment(name).model
    for route, entry in table_of(station).items():
        own = station.positions(route)
        for other in station.routes.keys() - {route}:
            differs = any(own.get(p, at) != at for p, at in station.positions(other).items())
            assert station.are_in_conflict(route, other) == (differs or other in entry.conflicts)


def test_the_conflicts_of_a_route_are_those_of_the_track_plan():
    station = load_equipment("interlocking").model
    free = [name for name in station.routes if not station.are_in_conflict("A-1", name)]
    assert free == ["C1-E", "C2-siding", "Tm1-2"]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("sections: [z1, t2]", "sections: [z1, t3]", 'no such "t3"'),
        ("[z1, t2], points: {1: minus}", "[z1, t2]", 'point "1" lies in z1'),
        ("[z1, t2], points: {1: minus}", "[z1, t2], points: {1: plus}", "no point tells it"),
        ("{3: minus, 2: minus}", "{3: minus, 2: plus}", "both positions"),
        ("consents: [depot]", "consents: [t1]", 'is taken by "t1" under consents'),
        ("Wk1: {section: z2}", "Wk1: {section: z2, partner: 3}", "one other at most"),
        ("D1: {approach: t1}", "D1: {approach: z1}", "the approach lies before"),
    ],
)
def test_a_station_file_that_would_leave_something_untested_is_refused(
    rig, tmp_path, old, new, words
):
    ran = rig("check", edited(tmp_path, "equipment", "interlocking", old, new))
    assert (ran.code, words in ran.out + ran.err) == (2, True)
