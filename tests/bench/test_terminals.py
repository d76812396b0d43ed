"""A laboratory's own labels in the wiring table, and the table as CSV."""

import csv

import pytest

from support import edited

ANALOGUE = """
currents:
  battery_current: {channel: Dev1/ai1, sense: 1 ohm, accuracy: 10 mA, terminal: 12}
analogue_inputs:
  heat: {channel: Dev1/ai2, per_volt: 10 W, accuracy: 1 W, terminal: "Żółty; 2"}
analogue_outputs:
  level: {channel: Dev1/ai3, drive: Dev1/ao0, per_volt: 1 V, accuracy: 10 mV, max: 5 V,
    terminal: 1e3, drive_terminal: -X2:1}
voltages:
  battery: {channel: Dev1/ai0, divider: 4, accuracy: 50 mV, terminal: 1.10}
"""
BENCH = f"""
format: 1
kind: bench
name: ours
daq: {{sample_rate: 10 kHz, devices: {{Dev1: ni-6323}}}}
interfaces: {{plain: {{delay: 20 us, tolerance: 10 us}}}}
{ANALOGUE}
axles:
  wheel: {{drive: Dev1/port0/line0, line: Dev1/port0/line1, interface: plain, terminal: X1:12}}
relays:
  reset: {{drive: Dev1/port1/line0, line: Dev1/port0/line2, interface: plain, drive_terminal: 007}}
inputs:
  =bell: {{line: Dev1/port0/line3, interface: plain, terminal: no}}
"""
PINS = {
    "battery": ["the unit", "Dev1/ai0 [1.10]"],
    "battery_current": ["the unit", "Dev1/ai1 [12]"],
    "heat": ["the unit", "Dev1/ai2 [Żółty; 2]"],
    "level": ["Dev1/ao0 [-X2:1]", "Dev1/ai3 [1e3]"],
    "wheel": ["Dev1/port0/line0", "Dev1/port0/line1 [X1:12]"],
    "reset": ["Dev1/port1/line0 [007]", "Dev1/port0/line2"],
    "'=bell": ["the unit", "Dev1/port0/line3 [no]"],
}


@pytest.fixture
def bench(tmp_path):
    (path := tmp_path / "bench.txt").write_text(BENCH, encoding="utf-8")
    return path


def test_labels_stay_as_typed_in_the_table_and_in_its_csv(rig, bench, tmp_path):
    ran = rig("check", bench, "--csv", "wiring.csv")
    assert (ran.code, ran.err) == (0, "")
    assert all(pin in ran.out for pins in PINS.values() for pin in pins)
    saved = (tmp_path / "wiring.csv").read_text(encoding="utf-8")
    head, *rows = csv.reader(saved.splitlines(), delimiter=";")
    assert head[:2] == ["\ufeffSignal", "Driven by"]
    assert {row[0]: row[1:3] for row in rows} == PINS


@pytest.mark.parametrize(
    ("added", "words"),
    [('terminal: "a\\nb"', "one line of text"), ("drive_terminal: 1", "drive_terminal")],
)
def test_a_label_that_cannot_be_shown_is_refused(rig, tmp_path, added, words):
    ran = rig("check", edited(tmp_path, "bench", "demo-bench", "  bell: {", f"  bell: {{{added}, "))
    assert (ran.code, words in ran.err) == (2, True)


@pytest.mark.parametrize(
    ("files", "target", "words"),
    [
        (["express"], "wiring.csv", "none is named"),
        (["bench.txt", "demo-bench"], "wiring.csv", "2 are named (bench.txt, demo-bench)"),
        (["bench.txt", "absent.yaml"], "wiring.csv", "was not written"),
        (["bench.txt"], "absent/wiring.csv", "cannot be written"),
        (["bench.txt"], "./bench.txt", "one of the files being checked"),
        (["bench.txt"], "crossing.yaml", "a name for a YAML file"),
    ],
)
def test_a_csv_that_cannot_be_saved_changes_no_file(rig, bench, tmp_path, files, target, words):
    ran = rig("check", *files, "--csv", target)
    assert (ran.code, words in ran.err) == (2, True)
    assert ([*tmp_path.iterdir()], bench.read_text(encoding="utf-8")) == ([bench], BENCH)
