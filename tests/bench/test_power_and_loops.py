"""Ramps and dips on each supply, current loops, and emulated drives."""

import pytest

from rig.files.shipped import shipped
from rig.recordings import store

from support import bench_with, edited, is_safe

POWER = """
    pytestmark = pytest.mark.clause("Ie-119/17.4")

    def test_ramp(crossing, expect):
        with crossing.battery_at("12 V", over="24 s"):
            expect.order(crossing.battery.falls_below(22.6), crossing.battery.falls_below(13.6))

    def test_dip(crossing, expect):
        dip = crossing.battery_dip("0 V", "{shortest} s")
        expect.order(dip.starts, dip.ends)

    def test_too_short(crossing):
        crossing.battery_dip("0 V", {shortest} / 2)
"""


@pytest.mark.parametrize(
    ("supply", "shortest"),
    [("rs-hmp4040", 0.06), ("rs-ngp800", 0.001), ("keysight-e36312a", 0.01), ("rigol-dp832", 1)],
)
def test_each_supply_ramps_and_dips_by_its_own_sequencer(run_own, labs, tmp_path, supply, shortest):
    ran = run_own(POWER.format(shortest=shortest), "--bench", bench_with(tmp_path, supply))
    ramp, dip = ran.checks
    assert ramp["value"] == pytest.approx(18, abs=1.1)
    assert dip["value"] == pytest.approx(shortest, abs=0.015)
    assert (ramp["verdict"], ran.verdicts["test_too_short"]) == ("pass", "not_tested")
    assert "cannot make a dip" in ran.messages
    assert len(labs[0].supply.outputs[labs[0].setup.wiring.supply.channel].points) == 3
    assert is_safe(labs[0])


def test_a_new_supply_is_a_yaml_file_and_without_a_sequencer_it_is_stepped(run_own, tmp_path):
    (tmp_path / "ours.yaml").write_text("""
        format: 1
        kind: supply
        model: Our supply
        identity: HMP4
        channels: {1: {max_voltage: 32 V, max_current: 5 A}}
        select: {set: "INSTrument:NSELect {value}", get: "INSTrument:NSELect?"}
        voltage: {set: "SOURce:VOLTage {value}", get: "SOURce:VOLTage?", resolution: 0.01}
        current_limit: {set: "SOURce:CURRent {value}", get: "SOURce:CURRent?"}
        overvoltage: {set: "VOLT:PROT:LEV {value}", get: "VOLT:PROT:LEV?"}
        output: {set: "OUTPut:STATe {value}", get: "OUTPut:STATe?", words: [OFF, ON]}
        limiting: {get: "STAT:QUES:INST:ISUM{channel}:COND?"}
    """)
    ran = run_own(POWER.format(shortest=1), "--bench", bench_with(tmp_path, "ours.yaml"))
    assert list(ran.verdicts.values()) == ["pass", "pass", "not_tested"]


def test_a_dip_that_does_not_reach_the_terminals_is_a_bench_error(run_own, labs):
    labs.tamper = lambda lab: setattr(lab.supply, "start", lambda *_: None)
    ran = run_own(POWER.format(shortest=1), "-k", "test_dip")
    assert (ran.verdicts, "reached only" in ran.messages) == ({"test_dip": "error"}, True)


def test_loops_carry_wheels_breaks_and_shorts_and_lamps_are_sensed_by_current(run_own, labs):
    amperes = set()
    labs.tamper = lambda lab: lab.world.listen("t2.approach_b.2:amperes", amperes.add)
    ran = run_own("""
        @pytest.mark.clause("Ie-119/17.4")
        def test_it(crossing, expect):
            with crossing.inject("t2.road_a.1", "shorted") as short:
                crossing.wait(1)
            expect.delay(short.starts, crossing.fault.category_2.starts, within="fault_detection")
            train = crossing.send_train("express", "t2", "b_to_a")
            crossing.wait(3)
            with crossing.inject("t2.approach_b.2", "open") as cut:
                crossing.wait(1)
            with crossing.inject("t2.approach_b.2", "shorted"):
                pass
            expect.delay(train.strikes_in, crossing.warning.starts, within="fault_detection")
            expect.delay(cut.starts, crossing.fault.category_1.starts, within="fault_detection")
    """, "--bench", "cat-b4-cdaq")  # fmt: skip
    assert ran.code == 0
    assert amperes == {0, 0.0008, 0.003, 0.008}
    lamp = store.load(ran.folder / ran.results["tests"][0]["recording"]).wires["s1.left"]
    assert lamp.tolerance == pytest.approx(150e-6), "the converters' skew must be in the budget"
    assert is_safe(labs[0])


def test_a_loop_on_a_voltage_output_has_its_own_levels(run_own, labs, tmp_path):
    bench = edited(
        tmp_path, "bench", "demo-bench",
        "Dev1/port0/line0, line: Dev1/port0/line1, interface: isolator",
        "Dev2/ao1, line: Dev3/ai5, interface: loop",
        "interfaces:\n",
        "loops: {occupied: 2 mA, clear: 5 mA, short_circuit: 12 mA}\ninterfaces:\n"
        "  loop: {delay: 50 us, tolerance: 50 us, sense: 500 ohm, drive: 400 ohm}\n",
    )  # fmt: skip
    volts = set()
    labs.tamper = lambda lab: lab.world.listen("Dev2/ao1", volts.add)
    ran = run_own("""
        @pytest.mark.clause("Ie-119/17.8")
        def test_it(crossing, expect):
            train = crossing.send_train("express")
            expect.delay(train.strikes_in, crossing.bell.starts, within="reaction")
    """, "--bench", bench)  # fmt: skip
    assert (ran.code, volts) == (0, {0, 0.8, 2})


def test_emulated_drives_work_the_sequence_and_earn_no_travel_time(rig, tmp_path):
    text = shipped("bench")["demo-bench"].read_text(encoding="utf-8")
    moved = [
        line for line in text.splitlines() if line.startswith(("  A.up", "  A.down", "  A.near"))
    ]
    for bit, line in enumerate(moved):
        relay = line.replace("{", f"{{drive: Dev3/port1/line{bit}, ")
        text = text.replace(f"{line}\n", "").replace("\nrelays:\n", f"\nrelays:\n{relay}\n")
    (tmp_path / "b.yaml").write_text(
        text + "emulated_drives: {A: {lowering_time: 6 s, raising_time: 6 s}}"
    )
    keyword = "in_time or t1-a and (exit or down or too_short) or A-mid"
    options = ("--bench", "b.yaml", "--virtual", "-k", keyword, "--no-report", "--out", "run")
    ran = rig("run", "demo", "--crossing", "cat-b4", *options)
    refused = {
        (c["clause"].partition("/")[2], c["name"][:23])
        for c in ran.checks
        if c["verdict"] != "pass"
    }
    assert refused == {
        ("13.15", "closing time, barrier A"),
        ("70.6.2", "closing time, barrier A"),
        ("70.6.3", "barrier A is down to ex"),
    }
    assert (ran.code, ran.clauses["Ie-119/13.15"]) == (3, "not_tested")
    assert [
        n for n in rig("doctor", "--bench", "b.yaml", "--virtual").out.split("\n") if "FIX" in n
    ] == []


@pytest.mark.parametrize(
    ("capacity", "mains", "verdict"),
    [("1 Ah", "off", "pass"), ("0.001 Ah", "off", "fail"), ("1 Ah", "on", "inconclusive")],
)
def test_the_charge_drawn_is_held_against_the_capacity(run_own, tmp_path, capacity, mains, verdict):
    site = edited(tmp_path, "crossing", "cat-b4", "100 Ah", capacity)
    ran = run_own(f"""
        @pytest.mark.clause("Ie-119/17.21")
        def test_it(crossing, expect):
            with crossing.{"mains_off()" if mains == "off" else 'inject("door.open")'} as block:
                crossing.wait(60)
            expect.charge(crossing.battery_current, block.starts, block.ends, within="charge")
    """, crossing=site)  # fmt: skip
    assert [check["verdict"] for check in ran.checks] == [verdict]
