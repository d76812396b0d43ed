"""Further SCPI instruments, and the outputs and meter functions that a test sets by itself."""

import json

import pytest

from rig.virtual.twins.further import FurtherTwin
from rig.virtual.twins.scpi import ScpiError

from served import RIG, eventually, process
from support import is_safe, lab_catalogue, pdf_pages

UNIT = """
format: 1
kind: equipment
name: box
battery: 24 V
wires:
  level: {driven_by: rig, measured_in: °C}
  aux: {driven_by: rig, measured_in: V}
"""
BENCH = """
format: 1
kind: bench
name: ours
equipment: box.yaml
daq: {sample_rate: 10 kHz, devices: {Dev1: ni-6363}}
supply:
  profile: rs-hmp4040
  address: TCPIP::127.0.0.1::5025::SOCKET
  max_voltage: 30 V
  current_limit: 5 A
  spare:
    aux: {channel: 2, max_voltage: 13 V, current_limit: 1 A}
meter: {profile: keysight-34461a, address: "TCPIP::127.0.0.1::5027::SOCKET"}
generator: {profile: keysight-33500, address: "TCPIP::127.0.0.1::5028::SOCKET", max_voltage: 5 V}
instruments:
  load:
    address: TCPIP::127.0.0.1::5029::SOCKET
    model: EL-300
    safe: INP OFF
    confirm: {get: "INP?", value: 0}
    virtual_replies: {"MEAS:VOLT?": "{battery}"}
calibration_due: {load: 2099-01-01}
voltages:
  battery: {channel: Dev1/ai0, divider: 4, accuracy: 50 mV}
  aux: {channel: Dev1/ai1, divider: 2, accuracy: 20 mV}
analogue_outputs:
  level: {drive: Dev1/ao0, channel: Dev1/ai2, per_volt: 10 °C, accuracy: 0.1 °C, max: 60 °C}
"""
CLAUSES = """
1:
  summary: It is so.
  limits:
    volts: {min: 23 V, max: 25 V}
    aux: {min: 11 V, max: 13 V}
    warm: {min: 39 °C, max: 41 °C}
    pitch: {min: 990 Hz, max: 1010 Hz}
"""
LOADED = """
instruments.write("load", "INP ON")
volts = instruments.query("load", "MEAS:VOLT?")
expect.value(f"{volts} V", uncertainty="0.1 V", within="volts")
"""


@pytest.fixture
def run_body(run_own, tmp_path):
    """Runs one test for each body."""
    lab_catalogue(tmp_path, CLAUSES)
    (tmp_path / "box.yaml").write_text(UNIT, encoding="utf-8")
    (tmp_path / "bench.yaml").write_text(BENCH, encoding="utf-8")

    def run(*bodies):
        head = '@pytest.mark.clause("Lab/1")\ndef test_{}(equipment, expect, instruments):'
        lines = (
            line
            for number, body in enumerate(bodies)
            for line in (head.format(number), *(f"    {x}" for x in body.strip().splitlines()))
        )
        return run_own("\n".join(lines), "--bench", "bench.yaml", crossing="box.yaml")

    return run


def changed(tmp_path, old, new):
    assert old in BENCH
    (tmp_path / "bench.yaml").write_text(BENCH.replace(old, new), encoding="utf-8")


def test_the_exchange_is_journalled_and_the_instrument_identified(run_body, rig, labs):
    ran = run_body(LOADED)
    assert ran.verdicts == {"test_0": "pass"}
    journal = (ran.folder / "journal.jsonl").read_text(encoding="utf-8")
    for words in ("To load: INP ON", "To load: MEAS:VOLT?", "load answers: 2", "Make load safe"):
        assert words in journal
    assert rig("report", "run", "--pdf").code == 0
    pdf = " ".join(pdf_pages(ran.folder / "dossier.pdf"))
    assert "EL-300" in pdf and "2099-01-01" in pdf
    assert is_safe(labs[0])


@pytest.mark.parametrize("end", ["pass", "assert False", "raise KeyboardInterrupt", "1 / 0"])
def test_it_is_made_safe_however_the_test_ends(run_body, labs, end):
    check = 'assert instruments.query("load", "INP?") in ("0", "OFF")'
    ran = run_body(f'instruments.write("load", "INP ON")\n{end}', check + LOADED)
    assert labs[0].twins["load"].values["INP"] in ("0", "OFF")
    assert ran.verdicts["test_1"] == ("not_tested" if "Keyboard" in end else "pass")


HELD = """
import pathlib
import pytest

@pytest.mark.clause("Lab/1")
def test_held(equipment, instruments):
    instruments.write("load", "INP ON")
    with instruments.supply("aux", "12 V"), instruments.output("level", "40 °C"):
        pathlib.Path("inside").touch()
        equipment.wait("10 min")
"""


@pytest.mark.slow
@pytest.mark.parametrize("ending", ["killed", "rig safe"])
def test_all_is_made_safe_from_outside_the_run(run_body, rig, tmp_path, ending):
    def states():
        ran = rig("safe", "--bench", "served.yaml", "--check", "--json")
        return {name: part["state"] for name, part in json.loads(ran.out)["instruments"].items()}

    (tmp_path / "test_held.py").write_text(HELD, encoding="utf-8")
    (tmp_path / "held.yaml").write_text("format: 1\nkind: plan\nname: p\ntests: [test_held.py]\n")
    unit = ["--equipment", "box.yaml", "--bench"]
    with process([*RIG, "serve", *unit, "bench.yaml", "--write-bench", "served.yaml"], tmp_path):
        eventually((tmp_path / "served.yaml").exists)
        with process([*RIG, "run", "held.yaml", *unit, "served.yaml"], tmp_path) as run:
            eventually((tmp_path / "inside").exists)
            assert (states()["load"], states()["supply"]) == ("energised", "energised")
            if ending == "killed":
                run.kill()
            else:
                assert rig("safe", "--bench", "served.yaml").code == 0
            eventually(lambda: set(states().values()) == {"safe"})


def test_one_that_stays_on_is_reported_as_energised(run_body, monkeypatch):
    answer = FurtherTwin.answer

    def deaf(self, message):
        is_on = self.values.get("INP") == "ON"
        return b"" if is_on and "INP OFF" in message else answer(self, message)

    monkeypatch.setattr(FurtherTwin, "answer", deaf)
    ran = run_body(LOADED)
    assert (ran.code, ran.verdicts) == (3, {"test_0": "error"})
    assert "MAY STILL BE ENERGISED" in ran.out + ran.err


def test_a_refused_command_is_no_pass_even_if_the_test_catches_it(run_body, monkeypatch):
    run = FurtherTwin._run

    def refusing(self, header, arguments):
        if header.startswith("CURR"):
            raise ScpiError(-222, "Data out of range")
        return run(self, header, arguments)

    monkeypatch.setattr(FurtherTwin, "_run", refusing)
    caught = 'try:\n    instruments.write("load", "CURR 900")\nexcept Exception:\n    pass'
    ran = run_body(caught + LOADED)
    assert (ran.verdicts, "Data out of range" in ran.messages) == ({"test_0": "error"}, True)


def test_another_model_at_its_address_stops_the_run(run_body, labs):
    labs.tamper = lambda lab: setattr(lab.twins["load"], "IDENTITY", "Other,PS-1,7,0")
    ran = run_body(LOADED)
    assert (ran.code, "PS-1" in ran.out + ran.err) == (3, True)
    assert "pass" not in ran.verdicts.values()


def test_the_doctor_checks_its_calibration(run_body, rig, tmp_path):
    changed(tmp_path, "2099", "2001")
    ran = rig("doctor", "--bench", "bench.yaml", "--virtual")
    assert "OK       load: Virtual,EL-300" in ran.out
    assert "FIX      load calibration" in ran.out
    assert "OK       level" in ran.out


def test_a_test_sets_the_outputs_and_reads_the_meter(run_body, labs):
    ran = run_body(
        """
with instruments.supply("aux", "12 V") as on:
    equipment.wait("1 s")
with expect.preconditions():
    expect.level(equipment.signal("aux"), on.starts.plus(0.3), on.ends.plus(-0.3), within="aux")
"""
        + LOADED,
        """
with instruments.output("level", "40 °C") as warm:
    equipment.wait("1 s")
level = equipment.signal("level")
with expect.preconditions():
    expect.level(level, warm.starts.plus(0.1), warm.ends.plus(-0.1), within="warm")
"""
        + LOADED,
        """
with instruments.generator("2 V", "1 kHz"):
    expect.value(instruments.meter("hertz"), within="pitch")
""",
        'expect.value(instruments.meter("dc_volts"), within="volts")',
        'expect.value(instruments.meter("hertz"), within="pitch")',
    )
    assert [*ran.verdicts.values()] == ["pass"] * 4 + ["fail"], ran.out
    assert is_safe(labs[0])


def test_the_meter_s_zero_proves_nothing_while_its_leads_may_be_open(run_body, tmp_path):
    lab_catalogue(tmp_path, "1: {summary: It leaks little., limits: {leak: {max: 1 A}}}")
    ran = run_body('expect.value(instruments.meter("dc_amperes"), within="leak")')
    assert (ran.verdicts, ran.clauses["Lab/1"]) == ({"test_0": "pass"}, "not_tested")


REFUSED = {
    'with instruments.supply("aux", "13 V"): pass': "error",
    'with instruments.supply("aux", "-1 V"): pass': "error",
    'with instruments.output("level", "61 °C"): pass': "error",
    'with instruments.output("level", "-5 °C"): pass': "error",
    'with instruments.output("level", "5 V"): pass': "error",
    'with instruments.generator("6 V", "1 kHz"): pass': "error",
    'instruments.supply("aux", "12 V")': "error",
    'instruments.write("load", "INP?")': "error",
    'instruments.write("load", "INP ON\\nINP?")': "error",
    'instruments.query("load", "INP ON")': "error",
    'instruments.write("supply", "VOLT 32")': "not_tested",
    'instruments.write("laod", "INP ON")': "not_tested",
    'instruments.meter("farads")': "not_tested",
    'with instruments.supply("other", "1 V"): pass': "not_tested",
}


def test_what_the_bench_file_does_not_allow_is_refused(run_body, labs):
    ran = run_body(*(body + LOADED for body in REFUSED))
    assert dict(zip(REFUSED, ran.verdicts.values(), strict=True)) == REFUSED
    assert "Traceback" not in json.dumps(ran.results)
    assert all(map(is_safe, labs))


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("    safe: INP OFF\n", "", '"safe"'),
        ("safe: INP OFF", 'safe: "INP?"', "is a query"),
        ("safe: INP OFF", "safe: []", '"none"'),
        ("5029", "5025", "has this address too"),
        ("  load:", "  supply:", "supply"),
        ("channel: 2,", "channel: 1,", "is taken"),
        ("max_voltage: 13 V", "max_voltage: 40 V", "at most"),
        ("max: 60 °C", "max: 160 °C", "10 V"),
        ("max: 60 °C", "max: 6 V", "per_volt"),
        ("Dev1/ai2", "Dev1/ai1", "already uses"),
    ],
)
def test_a_wrong_bench_file_is_refused(run_body, rig, tmp_path, old, new, words):
    changed(tmp_path, old, new)
    ran = rig("check", "bench.yaml")
    assert (ran.code, ran.err.startswith("bench.yaml:"), words in ran.err) == (2, True, True)
