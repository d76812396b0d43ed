"""A laboratory's own wires, on a crossing and on a unit that is nothing else."""

import json
import sys

import pytest

from support import edited, lab_catalogue, plain_pytest

WIRES = """\
wires:
  thermostat: {driven_by: rig}
  heater: {driven_by: controller}
  heater_current: {driven_by: controller, measured_in: A}
"""
UNIT = "format: 1\nkind: equipment\nname: box\ndeclared: {rating: 3.5 A}\n" + WIRES
CLAUSES = """
1: {summary: It follows., limits: {reaction: {max: 500 ms}}}
2: {summary: It draws its current., limits: {current: {min: 3 A, max: 3.5 A}}}
3: {summary: It is off when warm.}
4: {summary: It draws little., limits: {current: {max: 30 A}}}
"""
FOLLOWS = """
@pytest.mark.clause("Lab/1", "Lab/2")
def test_follows(equipment, expect):
    heater, current = equipment.signal("heater"), equipment.signal("heater_current")
    with equipment.hold("thermostat") as cold:
        equipment.wait("3 s")
    equipment.wait("1 s")
    expect.delay(cold.starts, heater.starts, within="reaction")
    expect.delay(cold.ends, heater.ends, within="reaction")
    expect.level(current, cold.starts.plus("1 s"), cold.ends.just_before, within="current")
"""
AT_REST = """
@pytest.mark.clause("Lab/3")
def test_off(equipment, expect):
    equipment.wait("1 s")
    expect.never(equipment.signal("heater"))

@pytest.mark.clause("Lab/4")
def test_little(equipment, expect):
    with equipment.hold("thermostat"):
        equipment.wait("1 s")
    expect.level(equipment.signal("heater_current"), within="current")
"""
PROGRAM = """
import math, sys
delay, amperes = map(float, sys.argv[1:])
greeting = [sys.stdin.readline().split() for _ in range(4)]
assert "thermostat" in greeting[2] and {"heater", "heater_current"} <= {*greeting[3]}
print("crossing-rig-controller 1", flush=True)
cold, due = False, math.inf
for line in sys.stdin:
    step, now, *changes = line.split()
    outputs = ["report:alive=1"] * ("report:alive" in greeting[3])
    if level := dict(change.split("=") for change in changes).get("thermostat"):
        cold, due = float(level) > 0, float(now) + delay
    if float(now) >= due:
        due, outputs = math.inf, [*outputs, f"heater={cold:d}", f"heater_current={amperes * cold}"]
    print(step, "never" if due == math.inf else due, *outputs, flush=True)
"""


@pytest.fixture
def box(tmp_path):
    lab_catalogue(tmp_path, CLAUSES)
    (tmp_path / "program.py").write_text(PROGRAM)
    (path := tmp_path / "box.yaml").write_text(UNIT)
    return path


@pytest.fixture
def heated(box, tmp_path):
    return edited(tmp_path, "crossing", "cat-c", "road_signals:", f"{WIRES}road_signals:")


def program(delay=0.1, amperes=3.2):
    return "--controller", f'"{sys.executable}" program.py {delay} {amperes}'


@pytest.mark.parametrize(
    ("delay", "amperes", "verdicts"),
    [
        (0.1, 3.2, ["pass", "pass"]),
        (0, 3.2, ["pass", "pass"]),  # it passes the bounce of the rig's relay on
        (0.6, 3.2, ["fail", "pass"]),
        (0.1, 3.7, ["pass", "fail"]),
    ],
)
def test_a_heater_is_judged_on_a_unit_of_wires_alone(run_own, rig, box, delay, amperes, verdicts):
    ran = run_own(FOLLOWS, *program(delay, amperes), crossing=box)
    assert [ran.clauses["Lab/1"], ran.clauses["Lab/2"]] == verdicts
    assert "The evidence holds." in rig("verify", "run").out


def test_a_crossing_s_heater_is_judged_and_drawn(run_own, heated):
    ran = run_own(FOLLOWS.replace("equipment", "crossing"), *program(), crossing=heated)
    assert (ran.code, ran.verdicts) == (0, {"test_follows": "pass"})
    diagrams = "".join(path.read_text() for path in ran.folder.glob("allure-results/*.svg"))
    assert all(f">{name}" in diagrams for name in ("thermostat", "heater<", "heater_current"))


def test_the_reference_controller_ignores_them_and_earns_no_pass_by_that(run_own, heated):
    ran = run_own(FOLLOWS + AT_REST, crossing=heated)
    assert ran.clauses["Lab/1"] == "fail"
    assert "pass" not in ran.clauses.values()
    assert ran.verdicts["test_off"] == "pass"  # but nothing has shown that the heater can be on


def test_an_output_at_rest_counts_once_it_has_been_seen_to_work(run_own, box):
    ran = run_own(FOLLOWS + AT_REST, *program(), crossing=box)
    assert ({*ran.clauses.values()}, "--controller" in ran.out) == ({"pass"}, False)


@pytest.mark.parametrize(("amperes", "verdict"), [(3.2, "pass"), (0, "not_tested")])
def test_the_meter_s_zero_counts_once_the_output_was_seen_to_work(run_own, box, amperes, verdict):
    test = """
    @pytest.mark.clause("Lab/4")
    def test_it(equipment, expect, instruments):
        with equipment.hold("thermostat"):
            expect.value(instruments.meter("dc_amperes", at="heater_current"), within="current")
    """
    ran = run_own(test, *program(amperes=amperes), crossing=box)
    assert (ran.verdicts, ran.clauses["Lab/4"]) == ({"test_it": "pass"}, verdict)


@pytest.mark.parametrize(
    "check",
    [
        'expect.no(equipment.happened(heater.starts), name="it came on")',
        'expect.yes(not equipment.happened(current.rises_above("1 A")), name="it stayed off")',
    ],
)
def test_an_event_that_stayed_away_counts_once_its_output_was_seen_to_work(run_own, heated, check):
    test = f"""
@pytest.mark.clause("Lab/3")
def test_off(equipment, expect):
    heater, current = equipment.signal("heater"), equipment.signal("heater_current")
    equipment.wait("1 s")
    {check}
"""
    dead = run_own(test, crossing=heated, out="dead")
    assert (dead.verdicts, dead.clauses["Lab/3"]) == ({"test_off": "pass"}, "not_tested")
    assert run_own(FOLLOWS + test, *program(), crossing="box.yaml").clauses["Lab/3"] == "pass"


@pytest.mark.parametrize(("amperes", "verdict"), [(3.2, "pass"), (9, "fail"), (0, "inconclusive")])
def test_a_charge_alone_can_show_a_clause(run_own, box, tmp_path, amperes, verdict):
    lab_catalogue(tmp_path, "1: {summary: It draws little., limits: {charge: {max: 5 mAh}}}")
    test = """
    @pytest.mark.clause("Lab/1")
    def test_it(equipment, expect):
        with equipment.hold("thermostat") as cold:
            equipment.wait("3.6 s")
        expect.charge(equipment.signal("heater_current"), cold.starts, cold.ends, within="charge")
    """
    assert run_own(test, *program(amperes=amperes), crossing=box).clauses["Lab/1"] == verdict


SLIPS = {
    'expect.delay(cold.starts, heater.starts, within="soon")': "pass",
    'expect.delay(cold.starts, thermostat.starts, within="soon")': "not_tested",
    "expect.holds(thermostat, heater.starts, heater.starts.plus(0.5))": "not_tested",
    'expect.delay(cold.starts, current.rises_above("1 A"), within="soon")': "pass",
    'expect.delay(cold.starts, current.rises_above("5 A"), within="soon")': "fail",
    'expect.delay(cold.starts, current.rises_above("1 mA"), within="soon")': "inconclusive",
    'expect.delay(cold.starts, current.rises_above("3.2 A"), within="soon")': "inconclusive",
    'expect.delay(cold.starts, current.rises_above("90 A"), within="soon")': "inconclusive",
    'expect.delay(cold.starts, current.rises_above("5 A"), **at_the_soonest)': "pass",
    'expect.delay(cold.starts, current.rises_above("3.2 A"), **at_the_soonest)': "inconclusive",
    'expect.delay(cold.starts, current.rises_above("-1 A"), **at_the_soonest)': "inconclusive",
    "expect.delay(t := cold.starts.plus(0.3), heater.starts.after(t), **at_the_soonest)": (
        "inconclusive"
    ),
    "expect.delay(cold.starts, (heater | ~heater).starts, **at_the_soonest)": "inconclusive",
    "expect.delay(cold.starts, (heater & ~heater).ends, **at_the_soonest)": "inconclusive",
    'expect.order(cold.starts, current.rises_above("5 A")); equipment.wait(61)': "fail",
    'expect.order(cold.starts, current.rises_above("90 A")); equipment.wait(61)': "inconclusive",
    'equipment.wait_for(current.rises_above("5 A"), 1); expect.yes(True, name="on")': "fail",
    'equipment.wait_for(current.rises_above("3.2 A"), 1); expect.yes(True, name="on")': (
        "inconclusive"
    ),
    'expect.value(instruments.meter("dc_volts", at="heater_current"), within="volts")': "error",
    'expect.value(instruments.meter("ac_amperes", at="heater_current"), within="low")': "fail",
}
AFTER_A_SWITCH_ON = """
@pytest.mark.clause("Lab/1")
def test_{}(equipment, expect, instruments):
    heater, current, thermostat = map(equipment.signal, ("heater", "heater_current", "thermostat"))
    at_the_soonest = dict(within="late", may_not_come=True)
    with equipment.hold("thermostat") as cold:
        equipment.wait("1 s")
        {}
    equipment.wait("1 s")
"""
LIMITS = "{soon: {max: 500 ms}, late: {min: 500 ms}, volts: {max: 1 V}, low: {max: 1 A}}"


def test_what_the_recording_cannot_show_neither_passes_nor_fails_the_unit(run_own, box, tmp_path):
    lab_catalogue(tmp_path, f"1: {{summary: It is so., limits: {LIMITS}}}")
    tests = "".join(AFTER_A_SWITCH_ON.format(*each) for each in enumerate(SLIPS))
    ran = run_own(tests, *program(), crossing=box)
    assert dict(zip(SLIPS, ran.verdicts.values(), strict=True)) == SLIPS


def test_an_output_that_is_on_already_does_not_pass_as_one_that_comes_late(run_own, box, tmp_path):
    lab_catalogue(tmp_path, f"1: {{summary: It is so., limits: {LIMITS}}}")
    sticking = PROGRAM.replace("heater={cold:d}", "heater=1")
    (tmp_path / "program.py").write_text(sticking)
    checks = next(iter(SLIPS)), "expect.delay(cold.starts, heater.starts, **at_the_soonest)"
    tests = "".join(AFTER_A_SWITCH_ON.format(*each) for each in enumerate(checks))
    assert run_own(tests, *program(), crossing=box).verdicts["test_1"] == "inconclusive"


def test_a_dead_unit_passes_nothing(run_own, box):
    ran = run_own(AT_REST, crossing=box)
    assert {*ran.verdicts.values()} == {"inconclusive"}
    assert "--controller" in ran.out


@pytest.mark.parametrize(
    "wires",
    [
        "a: {driven_by: rig}",
        "a: {driven_by: controller}",
        "a: {driven_by: rig, measured_in: V}",
        "a: {driven_by: controller, measured_in: bar}",
    ],
)
def test_a_unit_with_one_wire_of_any_sort_runs(run_own, rig, box, wires):
    box.write_text(f"format: 1\nkind: equipment\nname: box\nwires: {{{wires}}}")
    test = """
    @pytest.mark.clause("Lab/2")
    def test_it(equipment, expect):
        equipment.wait("1 s")
        expect.value("3.2 A", uncertainty="0.1 A", within="current")
    """
    assert run_own(test, crossing=box).verdicts == {"test_it": "pass"}
    assert rig("report", "run", "--pdf").code == rig("export", "run").code == 0
    assert rig("verify", "run").code == rig("doctor", "--equipment", box, "--virtual").code == 0


def test_a_current_beyond_the_input_s_range_is_no_pass(run_own, box):
    """The input shows 25 A at most, which is within the limit."""
    ran = run_own(AT_REST, *program(amperes=40), crossing=box)
    assert ran.verdicts["test_little"] == "inconclusive"


def test_a_bench_without_them_says_so(run_own, rig, heated):
    ran = run_own(FOLLOWS, "--bench", "cat-c-bench", crossing=heated)
    assert ran.verdicts == {"test_follows": "not_tested"}
    checked = rig("check", heated, "cat-c-bench")
    assert (checked.code, checked.err.count("is not in this file")) == (0, 3)


def test_a_new_project_has_them_in_its_bench_its_table_and_the_doctor(rig, box):
    assert rig("init", "new", "--like", box).code == 0
    table = rig("check", "new/bench.yaml").out
    assert {"thermostat", "heater", "heater_current"} <= {*table.split()}
    doctor = "doctor", "--bench", "new/bench.yaml", "--virtual"
    sound = rig(*doctor)
    assert (sound.code, "OK       thermostat" in sound.out) == (0, True)
    assert "UNPROVED heater:" in sound.out
    assert "FIX      thermostat" in rig(*doctor, "--miswire", "open=thermostat").out


def test_the_doctor_finds_an_own_output_that_is_not_at_rest(rig, box):
    box.write_text(UNIT.replace("controller}", "controller, at_rest: low}"))
    ran = rig("doctor", "--equipment", box, "--virtual", "--miswire", "invert=heater")
    assert (ran.code != 0, "FIX      heater" in ran.out) == (True, True)


def test_plain_pytest_takes_the_unit_by_its_new_option(box, project, tmp_path):
    project(FOLLOWS)
    options = "--rig-equipment", box, "--rig-virtual", "--rig-controller", program()[1]
    assert plain_pytest(tmp_path, "test_own.py", *options, "--rig-out", "run").returncode == 0
    assert json.loads((tmp_path / "run" / "results.json").read_text())["tests"][0]["checks"]


def test_no_shipped_test_passes_on_a_unit_that_is_no_crossing(rig, box):
    ran = rig("run", "type-approval", "--equipment", box, "--virtual", "--no-report", "--out", "r")
    assert ran.code != 0
    assert "PASS" not in ran.out and "ERROR" not in ran.out and "Traceback" not in ran.err


@pytest.mark.parametrize(
    ("wire", "words"),
    [
        ("bell: {driven_by: rig}", '"bell" is taken'),
        ("s1.extra: {driven_by: rig}", '"s1" is taken'),
        ("Mains: {driven_by: rig}", "is taken"),
        ("two words: {driven_by: rig}", "cannot be a name"),
        ("fan: {driven_by: fairy}", "controller"),
        ("fan: {}", "driven_by"),
        ("fan: {driven_by: controller, measured_in: mA}", "Write that"),
        ("fan: {driven_by: controller, measured_in: xyzzy}", "is no unit"),
        ("fan: {driven_by: rig, at_rest: low}", "level at rest"),
        ("fan: {driven_by: controller, measured_in: A, up_to: 5 V}", "above zero, in A"),
    ],
)
def test_a_wrong_wire_is_refused_at_its_line(rig, tmp_path, wire, words):
    path = edited(tmp_path, "crossing", "cat-c", "name:", f"wires:\n  {wire}\nname:")
    line = path.read_text().splitlines().index(f"  {wire}") + 1
    ran = rig("check", path)
    assert ran.code == 2
    assert ran.err.startswith(f"{path}:{line}: ") and words in ran.err


@pytest.mark.parametrize(
    ("call", "words"),
    [
        ('hold("heater")', "The controller drives"),
        ('hold("thermostst")', 'Did you mean "thermostat"'),
        ('signal("haeter")', 'Did you mean "heater"'),
    ],
)
def test_a_wrong_use_of_a_wire_is_an_error_that_says_why(run_own, box, call, words):
    test = f'@pytest.mark.clause("Lab/3")\ndef test_it(equipment):\n    equipment.{call}'
    ran = run_own(test, crossing=box)
    assert (ran.verdicts, words in ran.messages) == ({"test_it": "error"}, True)
