"""The checks of standing rules, and the graph that finds their situations."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rig.judge.checks import Check
from rig.judge.evaluate import evaluate
from rig.judge.graph import Graph, as_timeline
from rig.judge.terms import during, wire
from rig.judge.timeline import timeline
from rig.judge.verdicts import NO_BREACH, Limit
from rig.rules import as_long_as, both, either, ending, lasting, starting, unless, until, widened

from support import recording

TICKS = st.lists(st.integers(1, 39), unique=True, max_size=8).map(sorted)
A, B, C = map(wire, "abc")


def judged(kind, limit, spans, edges):
    states = A, during(spans, "so")
    check = Check(kind=kind, clause="X/1", name="x", limit=limit, states=states, rule="x")
    return evaluate(check, recording(40, a=edges))


def sampled(line):
    return list((np.searchsorted(line.times, np.arange(40) + 0.5) + line.initial) % 2 == 1)


@given(TICKS, st.integers(0, 30), st.sampled_from(["on", "off"]))
def test_a_level_is_judged_as_a_second_by_second_reading_would(edges, first, kind):
    levels = sampled(timeline(A, recording(40, a=edges)))[first : first + 8]
    wrong = [level != (kind == "on") for level in levels]
    times = sum(now and not before for before, now in zip([False, *wrong], wrong, strict=False))
    reading = judged(kind, NO_BREACH, [(first + 0.25, first + 7.75)], edges)
    assert reading.verdict == ("fail" if times else "pass")
    assert (f"{times} times" in reading.note) == (times > 1)


@pytest.mark.parametrize(
    ("kind", "limit", "edges", "verdict", "value"),
    [
        ("response", Limit(unit="s", max=2), [11], "pass", 1),
        ("response", Limit(unit="s", max=2), [13], "fail", 3),
        ("response", Limit(unit="s", max=2), [], "fail", 10),
        ("response", Limit(unit="s", max=20), [], "pass", None),
        ("response", Limit(unit="s", max=2), [5], "pass", None),
        ("every_lead", Limit(unit="s", min=4), [5], "pass", 5),
        ("every_lead", Limit(unit="s", min=4), [2, 6, 7], "fail", 3),
        ("every_lead", Limit(unit="s", min=4), [2, 9], "fail", 0),
        ("off", Limit(unit="s", max=2), [11, 12, 14, 17], "fail", 3),
        ("every_period", Limit(unit="1/min", min=20, max=40), range(9, 23), "pass", 30),
        ("every_period", Limit(unit="1/min", min=35, max=70), range(9, 23), "fail", 30),
        ("every_period", Limit(unit="1/min", min=20, max=40), range(9, 15), "fail", 60 / 7),
        ("every_period", Limit(unit="1/min", min=20, max=40), [], "fail", 6),
    ],
)
def test_times_are_measured_in_the_situation(kind, limit, edges, verdict, value):
    reading = judged(kind, limit, [(10, 20)], list(edges))
    assert reading.verdict == verdict
    assert reading.value == (None if value is None else pytest.approx(value, abs=0.01))


@given(TICKS, TICKS, TICKS, TICKS)
def test_the_graph_agrees_with_the_plain_reading_of_each_state(a, b, c, other_a):
    states = [
        until(starting(A), B, lasting(C, 2)),
        as_long_as(unless(A, C), widened(either(B, ~C), 1, 3)),
        both(widened(ending(A), 0, 4), ~lasting(~B, 3)),
    ]
    graph, seen = Graph(), recording(40, a=a, b=b, c=c)
    places = [graph.add(state) for state in states]
    courses, changed = graph.find(seen, {}), recording(40, a=other_a, b=b, c=c)
    for found, of in ((courses, seen), (graph.find_again(courses, changed, "a"), changed)):
        for state, place in zip(states, places, strict=True):
            assert sampled(as_timeline(found[place], of)) == sampled(timeline(state, of))


def test_a_state_that_needs_a_missing_wire_is_unknown_unless_the_rest_settles_it():
    graph = Graph()
    places = [graph.add(state) for state in (A | B, A & B, A | C)]
    courses = graph.find(recording(40, a=[]), {"c": True})
    assert [courses[place] for place in places] == [None, False, True]
