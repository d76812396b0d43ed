"""sigrok sessions."""

import struct

import numpy as np
import pytest

from saved_captures import levels, session


@pytest.mark.parametrize("width", [1, 2, 3, 4, 9])
def test_sigrok_chunks_in_numeric_order_with_disabled_probes(read, width):
    top = 8 * width
    words = [1 | (n % 2) << 1 | (n >= 10) << top - 1 for n in range(12)]
    members = {f"logic-1-{n + 1}": word.to_bytes(width, "little") for n, word in enumerate(words)}
    members[f"analog-1-{top + 1}-1"] = struct.pack("<2f", 0.5, 1.5)
    members[f"analog-1-{top + 1}-2"] = struct.pack("<f", -2)
    device = f"capturefile=logic-1\nunitsize={width}\nprobe1=on\nprobe{top}=top\nanalog{top + 1}=U"
    channels = read(session(dict(sorted(members.items())), device, rate="2.5 kHz")).channels
    assert list(channels) == ["on", "top", "U"]
    assert (levels(channels["on"]), levels(channels["top"])) == ((True, []), (False, [0.004]))
    assert channels["U"].values.tolist() == [0.5, 1.5, -2]
    assert channels["U"].times.tolist() == [0, 0.0004, 0.0008]


def test_sigrok_samples_that_straddle_two_blocks(read):
    samples = np.zeros((800_000, 3), np.uint8)
    samples[699_050:699_052, 2] = 1
    capture = read(session({"logic-1": samples.tobytes()}, "unitsize = 3\nprobe17 = A", "1"))
    assert levels(capture.channels["A"]) == (False, [699.050, 699.052])
