import json

import pytest


def measure(rig, path, channel="CH1", threshold=1.5):
    return rig("measure", path, "--channel", channel, "--threshold", threshold, "--json")


def test_a_real_ds1054z_capture_gives_its_known_answer(rig, shared):
    found = json.loads(measure(rig, shared / "captures/rigol/DS1054Z-ch1SquareCH2Uart.csv").out)
    assert (found["rising"], found["falling"]) == (2, 3)
    assert found["first_rise_s"] == pytest.approx(-405.80e-6, abs=40e-9)
    assert found["frequency_hz"] == pytest.approx(1000.0, abs=0.1)
    assert found["median_high_s"] == pytest.approx(499.92e-6, abs=80e-9)


def test_a_real_ds1102e_capture_gives_its_known_answer(rig, shared):
    found = json.loads(measure(rig, shared / "captures/rigol/DS1102E-D.csv", "ch2", 2.6).out)
    assert (found["rising"], found["falling"]) == (5, 5)
    assert found["median_high_s"] == pytest.approx(124.1e-6, abs=2e-6)


def test_a_level_that_is_never_passed_gives_no_figures(rig, tmp_path):
    (tmp_path / "flat.csv").write_text("X,CH1\nSecond,Volt\n0,0.1\n1,0.2\n2,0.1\n")
    found = json.loads(measure(rig, "flat.csv").out)
    assert (found["rising"], found["frequency_hz"], found["first_rise_s"]) == (0, None, None)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("hello", "x.csv:1: "),
        ("X,CH1\nSecond,Volt\n0,1\n1,nan\n", "x.csv:4: expected 2 numbers"),
        ("X,CH1\nSecond,Volt\n0,1\n0,2\n", "x.csv:4: time does not move"),
        ("X,CH2\nSecond,Volt\n0,1\n1,2\n", 'no channel "CH1"'),
    ],
)
def test_a_bad_capture_is_refused(rig, tmp_path, text, words):
    (tmp_path / "x.csv").write_text(text)
    ran = measure(rig, "x.csv")
    assert (ran.code, words in ran.err) == (2, True)
