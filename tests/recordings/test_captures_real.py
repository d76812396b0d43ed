"""Files that instruments saved, against their known answers."""

import subprocess
import sys

import numpy as np
import pytest
from pytest import approx

from rig.model.errors import InputError
from rig.recordings.captures import read_capture
from rig.recordings.captures.capture import Logic
from rig.recordings.edges import Transitions, find_transitions

from saved_captures import levels


@pytest.fixture
def real(shared):
    return lambda name: read_capture(shared / "captures" / name)


def edges(channel, threshold=None):
    if isinstance(channel, Logic):
        return Transitions(channel.initial, channel.edges)
    return find_transitions(channel.times, channel.values, threshold, np.ptp(channel.values))


def counts(found):
    return len(found.rising), len(found.falling)


def highs(found):
    falling = found.falling[int(found.initial) :]
    return falling - found.rising[: len(falling)]


def frequency(found):
    return (len(found.rising) - 1) / (found.rising[-1] - found.rising[0])


def axis(channel):
    return len(channel.times), channel.times[0], np.median(np.diff(channel.times))


def test_real_keysight(real):
    capture = real("keysight/scope_3.csv")
    assert (capture.format, list(capture.channels)) == ("Keysight CSV", ["1", "2"])
    assert axis(capture.channels["1"]) == approx((999, -1e-3, 2e-6))
    found = edges(capture.channels["1"], 1.3)
    assert counts(found) == (3, 2)
    assert found.rising[0] == approx(-832.97e-6, abs=1e-8)
    assert (frequency(found), np.median(highs(found))) == approx((1200.5, 415.9e-6), rel=2e-4)


def test_real_rigol_with_an_index(real):
    capture = real("rigol/DS1054Z-ch1SquareCH2Uart.csv")
    assert (capture.format, list(capture.channels)) == ("Rigol CSV", ["CH1", "CH2"])
    assert axis(capture.channels["CH1"]) == approx((60000, -1.2e-3, 40e-9))
    square, uart = edges(capture.channels["CH1"], 1.5), edges(capture.channels["CH2"], 1.6)
    assert (counts(square), counts(uart)) == ((2, 3), (12, 12))
    assert (square.rising[0], highs(uart).min()) == approx((-405.80e-6, 8.66e-6), abs=1e-8)
    assert frequency(square) == approx(1000.0, abs=0.05)


def test_real_rigol_with_times(real):
    one, two = real("rigol/DS1102E-D.csv").channels.values()
    assert axis(one) == approx((600, -600e-6, 2e-6), rel=1e-4)
    one, two = edges(one, 1.6), edges(two, 2.6)
    assert counts(one) == counts(two) == (5, 5)
    figures = 1 / frequency(one), np.median(highs(one)), np.median(highs(two))
    assert figures == approx((240e-6, 116e-6, 124.1e-6), abs=1e-7)


def test_real_tektronix_isf_equals_the_scopes_own_csv(real):
    binary, text = real("tektronix/tek0000CH2.isf"), real("tektronix/RTC.csv")
    assert (binary.format, text.format) == ("Tektronix ISF", "Tektronix CSV")
    clock = binary.channels["Ch2"]
    assert axis(clock) == approx((100000, -403e-6, 20e-9))
    assert clock.unit == text.channels["CH2"].unit == "V"
    assert np.abs(clock.values - text.channels["CH2"].values).max() < 1e-14
    assert np.abs(clock.times - text.channels["CH2"].times).max() < 1e-14
    found = edges(clock, 2.5)
    assert (counts(found), counts(edges(text.channels["CH1"], 2.6))) == ((92, 92), (24, 24))
    figures = found.rising[0], np.median(np.diff(found.rising)), np.median(highs(found))
    assert figures == approx((4.5044e-6, 10.0006e-6, 5.036e-6), abs=1e-9)


def test_real_sigrok(real):
    channels = real("sigrok/dcf77_20s.sr").channels
    assert list(channels) == ["PON", "DATA"] and levels(channels["PON"]) == (False, [])
    data = channels["DATA"]
    assert (data.initial, data.start, data.end, data.resolution) == (True, 0, 20, 1e-6)
    found = edges(data)
    assert counts(found) == (19, 19)
    figures = found.falling[0], found.rising[0], highs(found)[0], np.diff(found.rising).max()
    assert figures == approx((0.091449, 1.000050, 0.186912, 2.011104), abs=1e-9)


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="reads the peak memory from /proc")
def test_real_sigrok_of_480_million_samples_fits_in_300_mb(shared, tmp_path):
    script = (
        "import sys, numpy; from pathlib import Path\n"
        "from rig.recordings.captures import read_capture\n"
        "data = read_capture(Path(sys.argv[1])).channels['DATA']\n"
        "numpy.save(sys.argv[2], data.edges)\n"
        "print(data.initial, data.end, Path('/proc/self/status').read_text().split('VmHWM:')[1])"
    )
    paths = shared / "captures/sigrok/dcf77_480s_interrupted.sr", tmp_path / "edges.npy"
    printed = subprocess.check_output([sys.executable, "-c", script, *paths], text=True)
    initial, end, kilobytes = printed.split()[:3]
    assert float(end) == 480 and int(kilobytes) < 300_000
    found = Transitions(initial == "True", np.load(paths[1]))
    assert counts(found) == (537, 537)
    assert np.histogram(highs(found), [0, 0.05, 0.15, 0.25, 2])[0].tolist() == [123, 290, 122, 2]
    assert np.diff(found.rising).max() == approx(64.660764, abs=1e-9)


def test_real_vcd(real):
    capture = real("vcd/libsigrok.vcd")
    channels = capture.channels
    assert list(channels) == ["RESET", "TDI", "TMS", "ASEBRK", "TDO", "TRST", "TCK"]
    assert capture.comment == "Acquisition with 7/8 channels at 8 MHz"
    assert levels(channels["RESET"]) == (False, [1.63578625])
    assert levels(channels["TRST"]) == (False, [2.025914125])
    assert (counts(edges(channels["TCK"])), channels["TCK"].end) == ((4771, 4772), 2.213166625)


def test_real_saleae(real):
    capture = real("saleae/digital.csv")
    found = {name: edges(channel) for name, channel in capture.channels.items()}
    assert capture.format == "Saleae CSV"
    assert {name: len(f.rising) for name, f in found.items()} == {"SER": 15, "CLK": 113, "RCK": 10}
    figures = found["RCK"].rising[0], highs(found["RCK"])[0], capture.channels["RCK"].end
    assert figures == approx((634.572e-6, 499.001e-6, 13.908435e-3), abs=1e-13)


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("keysight/scope_0.txt", "not a waveform"),
        ("ni/AdditionalProperties.tdms", "no time series"),
    ],
)
def test_real_files_that_are_no_captures(real, name, cause):
    with pytest.raises(InputError, match=cause):
        real(name)
