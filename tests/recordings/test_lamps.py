"""The filter must leave out test pulses and a carrier, and nothing else."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rig.recordings.lamps import LampFilter

RATE = 10_000


def filtered(changes, pulse=0.005, is_lit=False):
    lamp = LampFilter(is_lit, pulse, RATE, 1)
    return lamp.add(changes, max(changes) + RATE), lamp.longest / RATE


def carrier(begins, ends, period=50, lit=25):
    return [edge for time in range(begins, ends, period) for edge in (time, time + lit)]


def test_test_pulses_are_left_out_and_counted():
    assert filtered([1000, 1020, 5000, 10000, 12000, 12020]) == ([5000, 10000], 0.002)


@pytest.mark.parametrize(("length", "pulse"), [(60, 0.005), (200, 0.015), (2, 0.0)])
def test_a_flash_longer_than_a_test_pulse_is_kept(length, pulse):
    assert filtered([1000, 1000 + length], pulse) == ([1000, 1000 + length], 0)


@pytest.mark.parametrize("gap", [1, 20, 200])
def test_a_lone_gap_in_a_lit_lamp_is_kept_however_short(gap):
    changes = [1000, 3000, 3000 + gap, 6000]
    assert filtered(changes) == (changes, 0)


def test_a_dimmed_flash_is_one_flash_and_its_period_is_counted():
    assert filtered(carrier(1000, 6000)) == ([1000, 5975], 0.005)


def test_a_gap_in_a_dimmed_flash_is_kept():
    changes, _ = filtered([*carrier(1000, 3000), *carrier(3200, 6000)])
    assert changes == [1000, 2975, 3200, 5975]


def test_a_carrier_that_is_too_slow_or_too_dim_is_no_steady_light():
    slow = carrier(1000, 6000, period=200, lit=100)
    assert filtered(slow)[0] == slow
    assert filtered(carrier(1000, 6000, period=100, lit=5))[0] == []


def test_a_last_flash_that_is_cut_short_adds_no_uncertainty():
    flashes = [0, 5000, 10000, 15000]
    assert filtered([*flashes, 20000, 20040]) == (flashes, 0)


@pytest.mark.parametrize(("ends", "counted"), [(5000, 0), (5100, 0.004)])
def test_a_first_flash_that_is_cut_short_adds_no_uncertainty(ends, counted):
    flashes = [10000, 15000, 20000, 25000]
    assert filtered([ends - 40, ends, *flashes]) == (flashes, counted)


def test_the_bounce_of_a_contact_adds_no_uncertainty():
    assert filtered([1000, 1008, 1012, 6000, 6003, 6015]) == ([1012, 6000], 0)
    assert filtered([1000, 1008, 1100, 6000]) == ([1100, 6000], 0.0008)


@given(
    st.lists(st.sampled_from([10, 25, 25, 25, 40, 60, 300, 5000]), min_size=1, max_size=40),
    st.integers(20, 700),
)
def test_the_size_of_the_blocks_changes_nothing(steps, block):
    changes = [sum(steps[: n + 1]) for n in range(len(steps))]
    lamp, found = LampFilter(False, 0.005, RATE, 1), []
    for end in range(block, changes[-1] + RATE, block):
        found += lamp.add([time for time in changes if end - block <= time < end], end)
    assert found == filtered(changes)[0]
