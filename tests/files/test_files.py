import json

import pytest

from rig.files.shipped import shipped
from rig.model.errors import InputError
from rig.model.units import parse_figure

from support import edited

KINDS = ("equipment", "bench", "plan", "train", "catalogue", "instrument")
CATALOGUE = """\
format: 1
kind: catalogue
document: Own
title: no
edition: 010
clauses:
  17.1: {summary: first}
  17.10: {summary: tenth, limits: {time: {min: "13,5 s", max: 2 min}}}
"""


@pytest.mark.parametrize(
    "path",
    [p for k in KINDS for p in shipped(k).values()],
    ids=lambda path: f"{path.parent.name}/{path.name}",
)
def test_every_shipped_file_is_valid_and_its_json_reads_back_the_same(rig, tmp_path, path):
    first = rig("check", path, "--json")
    assert first.code == 0
    (tmp_path / "again.yaml").write_text(first.out, encoding="utf-8")
    assert rig("check", "again.yaml", "--json").out == first.out


def test_yaml_changes_no_value(rig, tmp_path):
    (tmp_path / "own.yaml").write_text(CATALOGUE)
    understood = json.loads(rig("check", "own.yaml", "--json").out)
    assert (understood["title"], understood["edition"]) == ("no", "010")
    assert list(understood["clauses"]) == ["17.1", "17.10"]
    assert understood["clauses"]["17.10"]["limits"]["time"] == {"min": "13.5 s", "max": "120 s"}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_saved_by_windows_read_the_same(rig, tmp_path, encoding):
    text = shipped("train")["railbus"].read_text(encoding="utf-8")
    (tmp_path / "t.yaml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert rig("check", "t.yaml", "--json").out == rig("check", "railbus", "--json").out


@pytest.mark.parametrize(
    ("kind", "name", "old", "new", "words"),
    [
        ("crossing", "cat-b4", "line_speed:", "line_sped:", 'Did you mean "line_speed"'),
        ("crossing", "cat-b4", "road_width: 8 m", "category: B", "appears twice"),
        ("crossing", "cat-b4", "160 km/h", "160", 'no unit. Write it like "160 km/h"'),
        ("crossing", "cat-b4", "160 km/h", "160 V", "wrong kind of unit"),
        ("crossing", "cat-b4", "160 km/h", "260 km/h", "less than or equal to 200"),
        ("crossing", "cat-b4", "road_width: 8 m", "road_width: 8,000 m", "decimals or thousands"),
        ("crossing", "cat-b4", "road_width: 8 m", "road_width:", "has no value"),
        ("crossing", "cat-b4", "switch_off: road_b", "switch_off: road_c", 'no sensor "road_c"'),
        ("crossing", "cat-b4", "top_signal: -1305 m", "top_signal: 1305 m", "must stand between"),
        ("crossing", "cat-b4", "top_signal: -1305 m", "top: -1305 m", 'unknown key "top"'),
        ("crossing", "cat-b4", "spacing: 100 mm", "spacing: 300 mm", "would not overlap"),
        ("crossing", "cat-b4", "[s1, s2,", "[s1, s1,", "is taken"),
        ("crossing", "cat-b4", "format: 1", "format: 99", "upgrade"),
        ("crossing", "cat-b4", "  detection_length", "\tdetection_length", "not tabs"),
        ("train", "railbus", "[8 m]", "[18 m]", "Correct the gaps"),
        ("plan", "demo", "- ie-119", "- ie-118", "does not exist"),
        ("plan", "demo", "test_warning.", "test_warnig.", 'mean "ie-119/test_warning.py"?'),
        ("catalogue", "ie-119", "max: 70 /min", "max: ", "has no value"),
        ("catalogue", "ie-119", "{min: 6 s}", "{min: 6, 5 s}", "a comma parts two values"),
        ("bench", "cat-b4-cdaq", "cDAQ1Mod7: ni", "cDAQ1Mod9: ni", "one of its slots"),
        ("bench", "cat-b4-cdaq", "10 kHz", "20 kHz", "manages 14706 Hz"),
        ("bench", "cat-b4-cdaq", "cDAQ1Mod3/ao0", "cDAQ1Mod7/port0/line31", "hardware-timed"),
        ("bench", "cat-b4-cdaq", "Mod7/port0/line0", "Mod6/port0/line31", "static output"),
        ("bench", "cat-b4-cdaq", "clear: 3 mA", "clear: 9 mA", "must rise in the order"),
        ("bench", "cat-b4-cdaq", "frequency: 50 Hz", "frequency: 16 Hz", "takes 40.0 to 500.0"),
        ("bench", "cat-b4-cdaq", "ai1, interface: loop", "ai1, interface: direct", "needs sense"),
        ("bench", "cat-b4-cdaq", "\nloops:", "safe_order: [{release: main}]\nloops:", '"mains"?'),
        ("catalogue", "ie-119", "{max: 10 s}", "{}", "could never fail"),
        ("catalogue", "ie-119", "min: 50 /min", "min: 80 /min", "nothing lies between"),
        ("bench", "demo-bench", "drive: Dev1/port0/line0,", "drive: Dev2/port2/line7,",
         "cannot be hardware-timed. Axle pulses need a timed line or an analogue output. Free"),
        ("bench", "demo-bench", "Dev1/port0/line2,", "Dev1/port0/line0,", "already uses"),
        ("bench", "demo-bench", "Dev1/port0/line2,", "Dev9/port0/line2,", "no device"),
        ("bench", "demo-bench", "max_voltage: 30 V", "max_voltage: 36 V", "at most 32.05 V"),
        ("bench", "demo-bench", "divider: 4", "divider: 2", "more than 10 V"),
        ("bench", "demo-bench", "profile: rs-hmp4040", "profile: rs-hmp404", "Did you mean"),
        ("bench", "demo-bench", "{channel: 2,", "{channel: 1,", "is taken"),
    ],
)  # fmt: skip
def test_a_fault_is_reported_with_file_line_cause_and_remedy(
    rig, tmp_path, kind, name, old, new, words
):
    text = shipped(kind.replace("crossing", "equipment"))[name].read_text(encoding="utf-8")
    line = text.count("\n", 0, text.index(old)) + 1
    path = edited(tmp_path, kind, name, old, new)
    ran = rig("check", path)
    assert ran.code == 2
    assert any(m.startswith(f"{path}:{line}: ") and words in m for m in ran.err.splitlines())


@pytest.mark.parametrize(
    "content",
    [b"", b"[1, 2]", b"\xff\x00\x80", b"a: &a [*a]", b"[" * 5000, b"a: \x07", b"? [a]\n: b"],
)
def test_rubbish_is_refused_plainly(rig, tmp_path, content):
    (tmp_path / "x.yaml").write_bytes(content)
    ran = rig("check", "x.yaml", "--json")
    assert ran.code == 2
    assert json.loads(ran.out)["errors"][0].startswith("x.yaml:")


def test_a_bench_is_held_against_the_crossing_named_with_it(rig, tmp_path):
    crossing = edited(tmp_path, "crossing", "cat-b4", "s1, s2,", "s1, s5,")
    table = rig("check", "demo-bench").out.splitlines()
    assert table[3].split()[:3] == ["t1.approach_a.1", "Dev1/port0/line0", "Dev1/port0/line1"]
    ran = rig("check", crossing, "demo-bench")
    assert ran.code == 2
    stray = next(line for line in ran.err.splitlines() if '"s2.left" does not belong' in line)
    assert stray.endswith('Did you mean "s5.left"? If the unit has no such wire, remove it.')


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [("250 ms", "s", 0.25), ("8h", "s", 28800), ("1 Hz", "1/min", 60), ("10 m/s", "km/h", 36)],
)
def test_units_convert(text, unit, value):
    assert parse_figure(text, unit).value == value


@pytest.mark.parametrize("text", ["nan s", "1e999 s", "1:30", "5 m", "2 s + 3 s", "2 1 s", ""])
def test_what_is_not_a_time_is_refused(text):
    with pytest.raises(InputError):
        parse_figure(text, "s")
