"""Courses with few edges take a way of their own, which must give the same."""

from unittest.mock import patch

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from rig.judge import few_edges, intervals

TIMES = st.integers(0, 12).map(float)  # so few that they often coincide
ERRORS = st.sampled_from([0.0, 0.1])
MARGINS = st.integers(-3, 3).map(float)


@st.composite
def lines(draw):
    times = sorted(draw(st.sets(TIMES, max_size=6)))
    edges = np.array([[time, draw(ERRORS), draw(ERRORS), 0.0] for time in times]).reshape(-1, 4)
    start, end = draw(st.sampled_from([0.0, 2.0])), draw(st.sampled_from([10.0, 13.0]))
    return intervals.Timeline(draw(st.booleans()), edges, start, end)


def of_spans(spans):
    rows = intervals.exactly(np.ravel(spans))
    return intervals.from_spells(rows[::2], rows[1::2], 1.0, 11.0)


PARTS = st.lists(lines(), min_size=1, max_size=3)
CALLS = st.one_of(
    st.tuples(st.just(intervals.at_least), st.integers(1, 3), PARTS),
    st.tuples(st.just(intervals.stretch), lines(), MARGINS, MARGINS),
    st.tuples(st.just(intervals.since), lines(), lines()),
    st.tuples(st.just(of_spans), st.lists(st.tuples(TIMES, TIMES), max_size=5)),
)


@settings(max_examples=1000)
@given(CALLS)
def test_lists_and_arrays_agree(call):
    def result():
        line = call[0](*call[1:])
        return line.initial, line.edges.shape, line.edges.tolist(), line.start, line.end

    by_lists = result()
    with patch.object(few_edges, "MOST_EDGES", -1):
        assert by_lists == result()
