import json
from datetime import date

import pytest

from rig.runs.assembly import Choices, assemble
from rig.runs.doctor import examine

from support import edited, is_safe, setup


@pytest.fixture
def doctor(rig):
    def examine(*faults, bench="demo-bench"):
        ran = rig(
            "doctor", "--bench", bench, "--virtual", "--json", *(f"--miswire={f}" for f in faults)
        )
        notes = json.loads(ran.out)["notes"]
        return ran.code, {n["subject"]: n["text"] for n in notes if n["status"] == "fix"}, notes

    return examine


def test_a_sound_bench_is_proved_signal_by_signal_and_left_safe(doctor, labs):
    code, _, notes = doctor()
    proved = {note["subject"] for note in notes if note["status"] == "ok"}
    assert code == 0
    assert proved >= {*setup().wiring.recorded, "supply", "scope", "Dev3", "interface isolator"}
    assert is_safe(labs[0])


def test_the_power_is_off_while_a_note_is_printed(labs):
    notes = examine(assemble(Choices("cat-c", None, True)))
    assert {note.subject: is_safe(labs[0]) for note in notes}["bell"]


@pytest.mark.parametrize("crossing", ["cat-b4", "cat-b2", "cat-c", "cat-a"])
def test_each_shipped_bench_has_nothing_to_fix(doctor, labs, crossing):
    assert doctor(bench=f"{crossing}-bench")[:2] == (0, {})
    assert is_safe(labs[0])


def test_input_faults_are_told_apart_all_at_once(doctor):
    pairs = [("s1.left", "s3.left"), ("A.near_up", "B.near_up"), ("C.raising", "D.raising")]
    code, fixes, _ = doctor(*(f"swap={a},{b}" for a, b in pairs), "open=A.down", "invert=bell")
    assert code == 1
    for one, other in pairs:
        assert f"swapped: it arrives on {setup().wiring.inputs[other].line}" in fixes.pop(one)
        assert f'"{one}"' in fixes.pop(other)
    assert "open wire" in fixes.pop("A.down")
    assert "is inverted" in fixes.pop("bell")
    assert not fixes


def test_output_faults_are_found_with_the_power_off(doctor, labs):
    powered = []
    labs.tamper = lambda lab: lab.world.listen("bus.volts", powered.append)
    _, fixes, _ = doctor("swap=t1.road_a.1,t1.road_a.2", "open=B.jammed", "invert=t2.road_b.2")
    assert {
        name: text.split()[0 if "swap" in text else 2]
        for name, text in fixes.items()
        if "." in name
    } == {
        "t1.road_a.1": "swapped:",
        "t1.road_a.2": "swapped:",
        "B.jammed": "changed.",
        "t2.road_b.2": "inverted.",
    }
    assert not powered


def test_an_expired_calibration_and_a_wrong_delay_are_to_be_fixed(doctor, labs, tmp_path):
    def age(lab):
        lab.service.calibrated = date(2001, 11, 30)
        set_line, world = lab.cards.set_line, lab.world
        lab.cards.set_line = lambda *pin: world.at(world.now + 4.5e-4, set_line, *pin)

    labs.tamper = age
    dates = "calibration_due: {supply: 2020-01-31, scope: 2999-01-01}\ndaq:"
    code, fixes, _ = doctor(bench=edited(tmp_path, "bench", "demo-bench", "daq:", dates))
    assert code == 1
    assert "2020-01-31" in fixes["supply calibration"]
    assert "2003-11-28" in fixes["Dev1 calibration"]
    assert "scope calibration" not in fixes
    assert "Write delay: 450 us, tolerance: 50 us" in fixes["interface isolator"]


def test_a_missing_instrument_stops_it_before_anything_is_driven(doctor, labs):
    labs.tamper = lambda lab: setattr(lab.supply, "IDENTITY", "ACME,PS1,0,0")
    code, fixes, _ = doctor()
    assert (code, list(fixes), labs[0].world.now) == (1, ["supply"], 0)


@pytest.mark.slow
@pytest.mark.parametrize("offset", range(6))
def test_every_input_is_found_open_inverted_and_swapped_with_its_neighbour(doctor, offset):
    names = list(setup().wiring.inputs)
    for name, neighbour in list(zip(names, names[1:] + names[:1], strict=True))[offset::6]:
        assert set(doctor(f"swap={name},{neighbour}")[1]) == {name, neighbour}
    for kind, words in (("open", "open wire"), ("invert", "is inverted")):
        fixes = doctor(*(f"{kind}={name}" for name in names[offset::6]))[1]
        assert (
            {name for name, text in fixes.items() if words in text}
            == set(fixes)
            == set(names[offset::6])
        )
