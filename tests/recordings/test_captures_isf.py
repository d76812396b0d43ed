"""Tektronix ISF."""

import pytest
from pytest import approx

from saved_captures import isf


@pytest.mark.parametrize("dtype", ["i1", "u1", ">i2", "<i2", ">u2", "<u4", ">i4", ">f4", "<f4", ""])
def test_isf_of_each_sample_type(read, dtype):
    last = 200 if "u" in dtype else -100
    for short in (False, True):
        channel = read(isf((1, 2, last), dtype, short)).channels["Ch1"]
        assert channel.times == approx([0.499, 0.5, 0.501])
        assert (channel.values.tolist(), channel.unit) == ([0.5, 1, last / 2], "V")


def test_isf_with_several_records_leaves_out_an_envelope(read):
    capture = read(isf() + isf(PT_Fmt="ENV") + b"\n" + isf(dtype="", WFId='"Ch2"') + b";" + isf())
    assert list(capture.channels) == ["Ch1", "Ch2", "Ch1 (2)"]
    assert "envelope" in capture.comment
    assert list(read(isf(dtype="").decode().encode("utf-16")).channels) == ["Ch1"]
