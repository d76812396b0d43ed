"""A wait reads and searches less than it might, and must come out the same."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rig.equipment.crossing.passage import Passage
from rig.judge.terms import flashing, mark, stretched, wire
from rig.judge.timeline import when
from rig.judge.waiting import EventSearch
from rig.model.errors import BenchError
from rig.recordings.recording import Recording, Wire

from support import bench_on, new_lab, site, train

RATE = 100
WIRES = st.sampled_from("abc").map(wire)
LAMPS = st.builds(
    flashing,
    WIRES | st.builds(lambda a, b: a | b, WIRES, WIRES),
    st.sampled_from([0.1, 0.35]),
    st.just("lamp"),
)
STATES = st.recursive(
    WIRES | LAMPS,
    lambda s: st.one_of(
        s.map(lambda a: ~a),
        st.builds(lambda a, b: a & b, s, s),
        st.builds(lambda a, b: a | b, s, s),
    ),
    max_leaves=3,
)
EDGES = st.builds(getattr, STATES, st.sampled_from(["starts", "ends"]))
EVENTS = st.one_of(
    EDGES,
    st.builds(lambda a, b: a.after(b), EDGES, EDGES | st.just(mark(0.7))),
    st.builds(lambda a, shift: a.plus(shift), EDGES, st.sampled_from([-0.2, 0.2])),
)
RECORDED = st.builds(
    Wire,
    st.booleans(),
    st.sets(st.integers(1, 200), max_size=8).map(lambda s: np.array(sorted(s), np.int64)),
    delay=st.sampled_from([0.0, 0.06]),
    debounce=st.sampled_from([0.0, 0.05]),
)


@settings(max_examples=500)
@given(EVENTS, st.tuples(RECORDED, RECORDED, RECORDED))
def test_a_lookout_sees_an_event_at_the_same_look_as_a_search(event, whole):
    search, wires = EventSearch(event), {}
    for samples in range(0, 280, 2):
        for name, final in zip("abc", whole, strict=True):
            changes = final.changes[final.changes < samples]
            if name not in wires or len(changes) > len(wires[name].changes):
                wires[name] = replace(final, changes=changes)
        recording = Recording(RATE, samples, 0.0, dict(wires))
        assert search.has_come(recording) == (when(event, recording) is not None)


def test_a_lookout_names_no_wires_for_what_it_cannot_foresee():
    assert EventSearch((wire("a") | ~wire("b")).starts).wires == {"a", "b"}
    assert not EventSearch(stretched(wire("a"), after=1).ends).wires


def after_a_strike_in(wait):
    with bench_on(new_lab()) as bench:
        bench.begin_recording()
        bench.send(Passage(site(), train("railbus"), "t1", "a_to_b", 80, 0))
        wait(bench, wire("A.down").starts)
        return bench.recording()


def test_the_cards_that_a_wait_leaves_out_lose_nothing():
    quick = after_a_strike_in(lambda bench, event: bench.wait_for(event, 60))
    plain = after_a_strike_in(
        lambda bench, event: bench.pump.run_until(lambda r: when(event, r) is not None, 60)
    )
    assert quick.samples == plain.samples < 50 * quick.rate
    for name, recorded in plain.wires.items():
        assert quick.wires[name].changes.tolist() == recorded.changes.tolist()
    for name, volts in plain.voltages.items():
        assert quick.voltages[name].low == pytest.approx(volts.low, abs=volts.accuracy)


def test_a_wait_that_is_cut_off_keeps_only_what_it_has_of_every_card():
    with bench_on(new_lab()) as bench:
        pump = bench.pump
        bench.begin_recording()

        def stop_the_pump(recording):
            if recording.duration > 1.45:
                pump.stop()

        with pytest.raises(BenchError, match="shut down"):
            pump.run_until(stop_the_pump, 5, wires={"s1.left"})
        recording = pump.snapshot()
    assert recording.duration == 1
    assert all((w.changes < recording.samples).all() for w in recording.wires.values())
