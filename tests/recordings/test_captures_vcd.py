"""Value change dumps."""

import pytest

from saved_captures import ONE_WIRE, SAVED_AS, VCD, levels


@pytest.mark.parametrize("way", ["as it is", "bom and crlf", "utf-16", "spaces", "title"])
def test_vcd(read, way):
    capture = read(SAVED_AS[way](VCD))
    found = capture.channels
    assert list(found) == ["top.clk", "bus[4]", "bus[3]", "bus[2]", "volts", "top.sub.clk", "late"]
    assert capture.comment.split() == ["two", "lines", "0!"]
    clock, volts = found["top.clk"], found["volts"]
    assert levels(clock) == levels(found["top.sub.clk"]) == (False, [2, 4])
    assert (clock.start, clock.end, clock.resolution) == (1, 7, 0.01)
    assert clock.unknown == ((3, 4), (5, 6))
    assert (levels(found["bus[4]"]), levels(found["bus[2]"])) == ((False, [3]), (True, [3]))
    assert levels(found["late"]) == (True, [])
    assert found["late"].unknown == found["bus[4]"].unknown == ((1, 2), (5, 6))
    assert (volts.times.tolist(), volts.values.tolist()) == ([1, 3, 6], [1.5, 2.5, 3])
    assert (volts.stepped, volts.unknown) == (True, ((5, 6),))


def test_every_vcd_timescale(read):
    for power, unit in enumerate(["s", "ms", "us", "ns", "ps", "fs"]):
        for number in (1, 10, 100):
            text = ONE_WIRE.replace("1 s", f"\n {number} {unit.upper()}\n") + "#0 0! #3 1!"
            assert read(text).channels["a"].edges[0] == 3 * number / 1000**power
