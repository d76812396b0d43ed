"""NI TDMS."""

import pytest
from pytest import approx

from saved_captures import NOON, WAVEFORMS, levels, tdms


def test_tdms_waveforms(read):
    capture = read(WAVEFORMS)
    assert list(capture.channels) == ["a/U", "b/U", "relay", "T"] and "gain" in capture.comment
    scaled, later, relay, _ = capture.channels.values()
    assert (scaled.times.tolist(), scaled.unit) == ([-1, -0.5, 0], "V")
    assert scaled.values == approx([0.010, 0.012, 0.014])
    assert later.times.tolist() == [2, 3]
    assert (levels(relay), relay.resolution) == ((True, [0]), 0.5)


@pytest.mark.parametrize(
    "clock",
    [
        ("g/Time", [0.0, 250.0, 1000.0], {"unit_string": "ms"}),
        ("g/t [ms]", [0, 250, 1000], {"wf_increment": 1.0}),
        ("g/When", [NOON, NOON + 250_000, NOON + 1_000_000], {}),
    ],
)
def test_tdms_with_a_channel_of_times(read, clock):
    (channel,) = read(
        tdms(clock, ("g/I", [1.0, 2.0, 3.0], {"unit_string": "Amps"}))
    ).channels.values()
    assert (channel.times, channel.unit) == (approx([0, 0.25, 1], abs=2e-6), "A")
