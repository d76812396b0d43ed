"""Spare analogue inputs that read logic levels."""

import json

import pytest

from rig.bench.taps import taps

from support import edited, setup

CONTACT = "debounce: 3 ms}"
ON_ANALOGUE_INPUTS = (
    *("Dev1: ni-6363", "Dev1: ni-6323", "Dev3: ni-6363", "Dev3: ni-6343"),
    *("tolerance: 10 us}", "tolerance: 10 us, logic_threshold: 2.5 V}"),
    *(CONTACT, "debounce: 3 ms, logic_threshold: 8 V}"),
    *("line: Dev1/port0/line1,", "line: Dev1/ai1,"),
    *("line: Dev2/port0/line0,", "line: Dev1/ai2,"),
    *("line: Dev2/port0/line2,", "line: Dev2/ai0, inverted: true,"),
    *("line: Dev3/port0/line12,", "line: Dev3/ai0,"),
    *("line: Dev3/port0/line13,", "line: Dev3/ai1, inverted: true,"),
)
TRAIN = """
    @pytest.mark.clause("Ie-119/17.8")
    def test_train(crossing, expect):
        with crossing.inject("s1.left", "broken"):
            crossing.wait("1 s")
        with crossing.closing("t1", "a_to_b") as axles:
            crossing.wait("2 s")
        expect.delay(axles.strikes_in, crossing.warning.starts, within="reaction")
"""


@pytest.fixture
def bench(tmp_path):
    return edited(tmp_path, "bench", "demo-bench", *ON_ANALOGUE_INPUTS)


def test_a_wire_is_high_above_its_threshold(bench):
    tapped = taps(setup(bench).wiring)
    assert [tapped["t1.approach_a.1"].level(volts) for volts in (2.4, 2.6)] == [False, True]
    assert [tapped["A.down"].level(volts) for volts in (7.9, 8.1)] == [True, False]
    assert [tapped["B.down"].level(bit) for bit in (0, 1)] == [False, True]


def test_the_doctor_proves_axles_relays_and_inputs_that_are_read_so(rig, bench):
    ran = rig("doctor", "--bench", bench, "--virtual", "--json")
    proved = {note["subject"] for note in json.loads(ran.out)["notes"] if note["status"] == "ok"}
    assert ran.code == 0
    assert proved >= {"t1.approach_a.1", "mains", "s1.left.broken", "A.up", "A.down"}


def test_a_run_reads_its_stimuli_back_in_time(run_own, bench):
    assert run_own(TRAIN, "--bench", bench).verdicts == {"test_train": "pass"}


@pytest.mark.parametrize(
    ("added", "words"),
    [
        (", logic_threshold: 2.5 V, sense: 1 ohm", "make two interfaces"),
        (", logic_threshold: 2.5 V, threshold: 1 A", "make two interfaces"),
        (", logic_threshold: 12 V", "Dev3/ai0 reads at most 10 V"),
        (", logic_threshold: 9.5 V", "below 9.09 V"),
        ("", "or logic_threshold for a logic level"),
    ],
)
def test_an_interface_that_cannot_read_the_level_is_refused(rig, tmp_path, added, words):
    changes = (CONTACT, f"debounce: 3 ms{added}}}", "Dev3/port0/line12", "Dev3/ai0")
    ran = rig("check", edited(tmp_path, "bench", "demo-bench", *changes))
    assert (ran.code, words in ran.err) == (2, True)


def test_a_current_loop_is_no_logic_level(rig, tmp_path):
    loop = ("drive: Dev1/port0/line0", "drive: Dev1/ao0")
    ran = rig("check", edited(tmp_path, "bench", "demo-bench", *ON_ANALOGUE_INPUTS, *loop))
    assert (ran.code, "a current loop has four levels" in ran.err) == (2, True)
