"""What keeps a long recording cheap must not change what it shows."""

import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rig.drivers.packing import packed
from rig.judge import intervals
from rig.judge.terms import flashing, since, stretched, wire
from rig.judge.timeline import timeline
from rig.model.errors import InputError
from rig.recordings import store
from rig.recordings.edges import find_changes

from support import recording

A, B = wire("a"), wire("b")
STATES = (A, ~A & B, flashing(A, 0.5, "") | B, ~flashing(A & B, 90, ""), since(A, stretched(B, 99)))


@given(st.integers(0, 1000), st.floats(0, 600), st.sampled_from([0, 0.1, 0.5]))
def test_leaving_out_the_past_changes_nothing_after_it(seed, moment, debounce):
    a, b = np.random.default_rng(seed).choice(600_000, (2, 1500), replace=False) / 1000
    seen = recording(600, debounce, a=sorted(a), b=sorted(b))
    for state in STATES:
        whole, late = timeline(state, seen), timeline(state, seen, moment)
        assert whole.final == late.final
        assert np.array_equal(whole.edges[whole.times > moment], late.edges[late.times > moment])


def test_the_past_is_left_out():
    seen = recording(6000, a=list(range(1, 6000)))
    assert len(timeline(A, seen, 5990).edges) < 400 < len(timeline(A, seen).edges)


@given(st.lists(st.tuples(st.integers(-2, 22), st.integers(-2, 22)), max_size=8))
def test_spells_in_any_order_make_their_union(spans):
    rows = intervals.exactly(np.ravel(spans))
    line = intervals.from_spells(rows[::2], rows[1::2], 0.0, 20.0)
    assert (np.diff([0, *line.times, 20]) > 0).all()
    for time in np.arange(0.5, 20):
        level = (line.initial + (line.times < time).sum()) % 2
        assert level == any(first < time < last for first, last in spans)


def test_a_change_between_two_blocks_is_found():
    words = np.array([0b01, 0b01, 0b11, 1 << 31], np.uint32)
    assert find_changes(words, 0) == {0: [0, 3], 1: [2, 3], 31: [3]}


@pytest.mark.parametrize("count", [1, 16, 32, 4096, 100_000])
@pytest.mark.parametrize("values", [np.array([0, 2**32 - 1], np.uint32), np.array([-1.5, 1e-9])])
def test_packed_samples_are_the_same_samples(values, count):
    samples = np.resize(values, (3, count)).T
    assert list(packed(samples)) == samples.ravel().tolist()


def test_an_index_that_reaches_beyond_its_array_is_refused(tmp_path):
    store.save(recording(9, a=[1, 2], b=[3]), path := tmp_path / "r.npz")
    with np.load(path) as archive:
        arrays = dict(archive)
    assert json.loads(arrays["index"].tobytes())["wires"]["b"]["changes"] == ["int64", 2, 3]
    np.savez(path, **arrays | {"int64": arrays["int64"][:2]})
    with pytest.raises(InputError, match="beyond its array"):
        store.load(path)
