"""What `rig export` writes reads back."""

import numpy as np
import pytest
from pytest import approx

from rig.recordings.captures import read_capture
from rig.recordings.recording import Envelope, Recording, Waveform, Wire
from rig.reporting.exchange.recordings import write_csv, write_tdms, write_vcd

from saved_captures import levels


@pytest.mark.parametrize(
    ("write", "suffix"), [(write_vcd, ".vcd"), (write_csv, ".csv"), (write_tdms, ".tdms")]
)
def test_the_rigs_own_exports_read_back(tmp_path, write, suffix):
    wires = {"s1.left": Wire(False, np.array([1234, 5678])), "idle": Wire(True, np.array([], int))}
    volts = np.float32([24, 24, 21.5])
    voltages = {"battery": Envelope(0.25, volts, volts + 1, 0.1)}
    shots = ({"s1.left": Waveform(-0.1, 0.1, volts, 0, 24, 0)},)
    write(Recording(10_000, 10_000, 0, wires, voltages, shots), tmp_path / "1", "a run")
    capture = read_capture(tmp_path / f"1{suffix}")
    lamp = capture.channels["s1.left"]
    assert (lamp.initial, lamp.edges, lamp.unknown) == (False, approx([0.12335, 0.56775]), ())
    assert levels(capture.channels["idle"]) == (True, [])
    if suffix == ".csv":
        low = read_capture(tmp_path / "1-analogue1.csv").channels["battery low"]
        assert (low.stepped, low.unit) == (True, "V")
        assert read_capture(tmp_path / "1-scope1.csv").channels["s1.left"].unit == "V"
    else:
        low = capture.channels["battery.low"]
        assert (capture.comment, lamp.end) == ("a run", 1)
    assert (low.times[-1], low.values[-1]) == (0.5, 21.5)
