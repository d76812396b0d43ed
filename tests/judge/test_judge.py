from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rig.judge.checks import Check
from rig.judge.evaluate import evaluate
from rig.judge.terms import Voltage, flashing, mark, wire
from rig.judge.timeline import timeline, when
from rig.judge.verdicts import Limit, worst
from rig.recordings import store
from rig.recordings.edges import debounce, find_transitions
from rig.recordings.recording import Envelope, Waveform

from support import RATE, recording

A, B = wire("a"), wire("b")
BATTERY = Voltage(name="battery", label="battery")


def judge(kind, seen, *states, unit="s", min=None, max=None, **details):
    limit = Limit(unit=unit, min=min, max=max)
    check = Check(kind=kind, clause="X/1", name="x", limit=limit, states=states, **details)
    return evaluate(Check.model_validate_json(check.model_dump_json()), seen)


def flashes(period, first, last, lit=0.5):
    return [t + part for t in np.arange(first, last, period) for part in (0, period * lit)]


@pytest.mark.parametrize(
    ("a", "b", "limit", "verdict"),
    [
        ([1], [14.5], {"min": 13}, "pass"),
        ([1], [13.9], {"min": 13}, "fail"),
        ([1], [14.0], {"min": 13}, "inconclusive"),
        ([1], [14.0004], {"min": 13}, "inconclusive"),
        ([1], [13.9996], {"min": 13}, "inconclusive"),
        ([1], [11.1], {"max": 10}, "fail"),
        ([1], [], {"max": 10}, "fail"),
        ([1], [], {"min": 13}, "fail"),
        ([95], [], {"max": 10}, "inconclusive"),
        ([95], [], {"min": 1}, "inconclusive"),
        ([], [], {"max": 10}, "inconclusive"),
        ([], [5], {"max": 10}, "fail"),
        ([5], [2, 3, 6], {"max": 10}, "fail"),
        ([5], [2, 3, 20], {"min": 13}, "fail"),
        ([5], [True], {"max": 10}, "fail"),
    ],
)
def test_delay(a, b, limit, verdict):
    seen = recording(100, a=a, b=b)
    assert judge("delay", seen, start=A.starts, end=B.starts, **limit).verdict == verdict


def test_an_effect_may_be_early_only_when_the_check_says_so():
    ends = {"start": A.starts, "end": B.starts, "max": 1, "allow_early": 2}
    assert judge("delay", recording(9, a=[5], b=[4]), **ends).verdict == "pass"
    assert judge("delay", recording(9, a=[5], b=[2]), **ends).verdict == "fail"
    assert judge("delay", recording(9, a=[], b=[4]), **ends).verdict == "inconclusive"


def test_a_delay_fails_if_what_must_hold_lapses_in_between():
    ends = {"start": A.starts, "end": B.starts, "min": 3}
    assert judge("delay", recording(9, a=[1], b=[5]), A, **ends).verdict == "pass"
    assert judge("delay", recording(9, a=[1, 2, 4], b=[5]), A, **ends).verdict == "fail"


def test_uncertainty_is_the_root_sum_of_its_budget():
    seen = recording(100, debounce=0.003, a=[1], b=[61])
    wires = {"a": replace(seen.wires["a"], delay=0.01, tolerance=0.002), "b": seen.wires["b"]}
    reading = judge("delay", replace(seen, wires=wires), start=A.starts, end=B.starts, min=1)
    squares = 2 * 0.00005**2 + (60.01 * 50e-6) ** 2 + 0.002**2 + 2 * 0.003**2
    assert reading.value == pytest.approx(60.01)
    assert reading.uncertainty == pytest.approx(2 * (squares / 3) ** 0.5)
    assert list(reading.budget) == ["sample period", "timebase", "channel delay", "debounce"]


@pytest.mark.parametrize("value", [float("nan"), float("inf")])
def test_no_number_is_no_pass(value):
    assert Limit(unit="s", min=1).decide(value, 0.1) == "error"


def test_no_verdicts_are_no_pass():
    assert worst([]) == "not_tested"


@pytest.mark.parametrize(
    ("a", "b", "verdict"),
    [
        ([1, 9], [2, 8], "pass"),
        ([True], [2, 8], "pass"),
        ([1, 5, 5.01, 9], [2, 8], "fail"),
        ([3, 9], [2, 8], "fail"),
        ([], [2, 8], "fail"),
        ([1, 5, 5.0001, 9], [2, 8], "fail"),
        ([1, 9], [], "inconclusive"),
        ([True], [2], "inconclusive"),
        ([1, 9], [2], "fail"),
    ],
)
def test_holds_and_never(a, b, verdict):
    seen, window = recording(10, a=a, b=b), {"start": B.starts, "end": B.ends, "max": 0}
    assert judge("holds", seen, A, **window).verdict == verdict
    assert judge("never", seen, ~A, **window).verdict == verdict


def test_a_breach_within_the_uncertainty_of_a_window_s_end_is_inconclusive():
    seen = recording(10, debounce=0.003, a=[1, 8.002], b=[2, 8])
    assert judge("holds", seen, A, start=B.starts, end=B.ends, max=0).verdict == "inconclusive"
    assert judge("holds", seen, A, start=A.starts, end=A.ends, max=0).verdict == "pass"


@pytest.mark.parametrize(
    ("start", "end"),
    [(mark(5), mark(5)), (mark(6), mark(5)), (mark(5), mark(11)), (mark(-1), None)],
)
def test_an_empty_or_cut_window_never_passes(start, end):
    reading = judge("never", recording(10, a=[]), A, start=start, end=end, max=0)
    assert reading.verdict == "inconclusive"


def test_a_flashing_lamp_warns_through_its_dark_half_periods_and_not_through_a_missed_flash():
    warning = flashing(A, 0.75, "warning")
    window = {"start": mark(3), "end": mark(9), "max": 0}
    steady, missed = flashes(1, 2, 12), flashes(1, 2, 5) + flashes(1, 6, 12)
    assert judge("holds", recording(20, a=steady), warning, **window).verdict == "pass"
    assert judge("holds", recording(20, a=steady), A, **window).verdict == "fail"
    assert judge("holds", recording(20, a=missed), warning, **window).verdict == "fail"
    assert when(warning.ends, recording(20, a=steady)).time == pytest.approx(11.5, abs=1e-3)
    assert when(warning.ends, recording(11.9, a=steady)) is None


@pytest.mark.parametrize(
    ("a", "verdict"),
    [
        (flashes(1, 0.5, 20), "pass"),
        (flashes(60 / 49.5, 0.5, 20), "fail"),
        (flashes(60 / 70.5, 0.5, 20), "fail"),
        (flashes(60 / 50, 0.5, 20), "inconclusive"),
        (flashes(1, 0.5, 9) + flashes(1, 10.5, 20), "fail"),
        (flashes(1, 0.5, 12), "fail"),
        (flashes(1, 6, 20), "fail"),
        ([0.5], "fail"),
        ([], "fail"),
    ],
)
def test_flash_rate(a, verdict):
    limits = {"unit": "1/min", "min": 50, "max": 70, "start": mark(2), "end": mark(18)}
    assert judge("flash_rate", recording(22, a=a), A, **limits).verdict == verdict


def test_two_flashes_are_too_few_for_a_rate():
    limits = {"unit": "1/min", "min": 50, "max": 70, "start": mark(2), "end": mark(4)}
    reading = judge("flash_rate", recording(9, a=flashes(1, 0.5, 8)), A, **limits)
    assert reading.verdict == "inconclusive"


@pytest.mark.parametrize(
    ("a", "b", "verdict"),
    [
        (flashes(1, 1, 20), flashes(1, 1.5, 20), "pass"),
        (flashes(1, 1, 20, 0.4), flashes(1, 1.5, 20, 0.4), "pass"),
        (flashes(1, 1, 20), flashes(1, 1, 20), "fail"),
        (flashes(1, 1, 20, 0.6), flashes(1, 1.5, 20), "fail"),
        (flashes(1, 1, 20), [], "fail"),
        (flashes(1, 1, 10), flashes(1, 1.5, 10), "fail"),
        ([1], [1], "fail"),
        ([], [], "inconclusive"),
    ],
)
def test_alternation(a, b, verdict):
    window = {"start": mark(2.2), "end": mark(18), "max": 0.05}
    assert judge("alternation", recording(22, a=a, b=b), A, B, **window).verdict == verdict


def with_battery(volts):
    volts = np.array(volts, np.float32)
    return replace(
        recording(len(volts) / 100), voltages={"battery": Envelope(0.01, volts, volts, 0.05)}
    )


@pytest.mark.parametrize(
    ("odd", "verdict"),
    [(24, "pass"), (20, "fail"), (27, "fail"), (21.01, "inconclusive"), (np.nan, "error")],
)
def test_level_sees_a_single_interval(odd, verdict):
    seen = with_battery([24] * 50 + [odd] + [24] * 50)
    assert judge("level", seen, voltage=BATTERY, unit="V", min=21, max=26).verdict == verdict


@pytest.mark.parametrize(("samples", "verdict"), [(500, "pass"), (50, "inconclusive")])
def test_a_level_stays_away_only_where_it_was_sampled(samples, verdict):
    seen = replace(recording(5), voltages=with_battery([24] * samples).voltages)
    ends = {"start": mark(1), "end": BATTERY.falls_below(20), "may_not_come": True}
    assert judge("delay", seen, min=1, if_visible=True, **ends).verdict == verdict


def test_a_slow_voltage_edge_is_as_uncertain_as_it_is_slow():
    step = when(BATTERY.falls_below(22), with_battery([24] * 50 + [20] * 50))
    ramp = when(BATTERY.falls_below(22), with_battery(np.linspace(22.5, 21.5, 100)))
    assert step.time == pytest.approx(0.5, abs=1e-3)
    assert step.sampling < 1e-3
    assert ramp.sampling == pytest.approx(0.05, abs=0.01)
    assert when(BATTERY.falls_below(22), with_battery([20] * 50)) is None


def with_shot(daq, scope):
    def wave(edge):
        times = -0.05 + 1e-5 * np.arange(50_000)
        return Waveform(-0.05, 1e-5, np.where(times > edge, 24, 0).astype("f4"), 0, 24, 50e-6)

    return replace(recording(9, a=[1], b=daq), shots=({"a": wave(0), "b": wave(scope)},))


@pytest.mark.parametrize(
    ("daq", "scope", "verdict"),
    [
        ([1.1], 0.1, "pass"),
        ([1.3], 0.3, "fail"),
        ([1.101], 0.1, "error"),
        ([1.1], 9, "error"),
        ([1.3], 9, "error"),
        ([], 0.1, "error"),
        ([], 9, "fail"),
        ([3], 2, "fail"),
    ],
)
def test_scope_and_daq_must_agree(daq, scope, verdict):
    ends = {"start": A.starts, "end": B.starts, "max": 0.2, "shot": 0}
    assert judge("scope_delay", with_shot(daq, scope), **ends).verdict == verdict


def test_a_stored_recording_gives_the_same_reading(tmp_path):
    seen = replace(with_shot([1.1], 0.1), voltages=with_battery([24] * 900).voltages)
    store.save(seen, tmp_path / "r.npz")
    again = store.load(tmp_path / "r.npz")
    for kind, details in (
        ("scope_delay", {"start": A.starts, "end": B.starts, "shot": 0}),
        ("level", {"voltage": BATTERY}),
    ):
        assert judge(kind, again, max=30, **details) == judge(kind, seen, max=30, **details)


def test_debounce_drops_bounce_and_keeps_chatter():
    assert debounce(np.array([1, 1.001, 1.002, 2, 2.001]), 0.003).tolist() == [1]
    chatter = np.arange(1, 1.1, 0.001)
    assert len(debounce(chatter, 0.003)) == len(chatter)


def test_noise_inside_the_hysteresis_makes_no_edge():
    volts = np.array([0, 0, 0.45, 0.55, 0.45, 0.55, 1, 1, 0.45, 1, 0])
    crossings = find_transitions(np.arange(11.0), volts, 0.5, 1)
    assert (crossings.rising.tolist(), crossings.falling.tolist()) == ([4.5], [9.5])


def test_a_state_cannot_be_asserted():
    with pytest.raises(TypeError, match="not true or false"):
        assert A


@given(st.lists(st.tuples(st.booleans(), st.booleans()), min_size=1, max_size=40))
def test_combined_states_match_the_samples(samples):
    def changes(levels):
        return [True] * levels[0] + [
            n / RATE for n in range(1, len(levels)) if levels[n] != levels[n - 1]
        ]

    a, b = zip(*samples, strict=True)
    seen = recording(len(samples) / RATE, a=changes(a), b=changes(b))
    for state, expected in (
        (A & ~B, [x and not y for x, y in samples]),
        (A | B, [x or y for x, y in samples]),
    ):
        line = timeline(state, seen)
        levels = [line.initial != bool((line.times < n / RATE).sum() % 2) for n in range(len(a))]
        assert levels == expected
        assert (np.diff(line.times) > 0).all()
