import numpy as np
import pytest

from rig.equipment.crossing.passage import Passage
from rig.judge.terms import wire
from rig.judge.timeline import timeline
from rig.model.errors import InputError

from support import bench_on, new_lab, site, train


def passage(name="freight", track="t1", direction="a_to_b", kmh=72, start=0.0, **more):
    return Passage(site(), train(name), track, direction, kmh, start, **more)


def test_pulses_follow_the_vehicles_geometry():
    edges = passage().edges
    first, second = edges["t1.approach_a.1"], edges["t1.approach_a.2"]
    assert len(first) == 2 * 164
    gaps = np.diff(first[::2])[:8] * 20
    assert gaps == pytest.approx([3.05, 5.5, 3.05, 3.7775, 1.8, 7.2, 1.8, 3.24])
    assert [first[0], second[0], first[1], second[1]] == pytest.approx([0, 0.005, 0.01, 0.015])
    assert edges["t1.road_a.1"][0] == pytest.approx(2140 / 20)


def test_a_stop_holds_up_only_what_lies_ahead():
    plain, halted = passage().edges, passage(stop="road", stop_for=100).edges
    delay = {wire: set(np.round(halted[wire] - plain[wire], 6)) for wire in plain}
    assert delay["t1.approach_a.1"] == {0}
    assert delay["t1.road_b.1"] == {0, 100}
    assert delay["t1.approach_b.1"] == {100}


def test_a_train_that_reverses_leaves_over_the_inner_channel_first_and_never_reaches_the_road():
    edges = passage(stop="approach", stop_for=10, reverses=True).edges
    outer, inner = edges["t1.approach_a.1"], edges["t1.approach_a.2"]
    assert len(outer) == 4 * 164
    assert outer[0] < inner[0] < inner[-1] < outer[-1]
    assert len(edges["t1.road_a.1"]) == 0


@pytest.mark.parametrize("change", [-1, 1])
def test_a_miscount_is_one_axle_at_one_sensor(change):
    edges = passage(miscount=("road_b", change)).edges
    counts = {wire: len(times) // 2 - 164 for wire, times in edges.items() if len(times) != 328}
    assert counts == {"t1.road_b.1": change, "t1.road_b.2": change}


def test_the_other_direction_covers_the_other_channel_first():
    edges = passage(direction="b_to_a").edges
    assert edges["t1.approach_b.2"][0] == pytest.approx(0)
    assert edges["t1.approach_b.1"][0] == pytest.approx(0.005)


@pytest.mark.parametrize(
    ("other", "collides"),
    [
        ({"track": "t2"}, False),
        ({"start": 40}, False),
        ({"start": 20}, True),
        ({"start": 40, "kmh": 160}, True),
        ({"start": 100, "direction": "b_to_a"}, True),
        ({"start": 260, "direction": "b_to_a"}, False),
    ],
)
def test_trains_cannot_pass_through_each_other(other, collides):
    assert passage().collides_with(passage(**other)) is collides


@pytest.mark.parametrize(
    "wrong", [{"kmh": 0.9}, {"kmh": 201}, {"track": "t9"}, {"direction": "up"}]
)
def test_an_impossible_train_is_refused(wrong):
    with pytest.raises(InputError):
        passage(**wrong)


def test_trains_at_both_ends_of_the_speed_range_are_read_back_together():
    with bench_on(new_lab()) as bench:
        bench.begin_recording()
        slow = bench.send(passage("railbus", kmh=1))
        fast = bench.send(passage("express", "t2", "b_to_a", 200))
        bench.pump.run_to(85)
        seen = bench.recording()
    for name, sent in (*fast.edges.items(), ("t1.approach_a.2", slow.edges["t1.approach_a.2"])):
        assert timeline(wire(name), seen).times == pytest.approx(sent, abs=2e-4)
