from datetime import timedelta

import numpy as np
import pytest

from rig.evidence.history.findings import changes_between, examine
from rig.evidence.history.fits import chance

import nights
from nights import record, steady


@pytest.mark.parametrize(
    ("score", "freedom", "both_tails"),
    [(12.706, 1, 0.05), (4.303, 2, 0.05), (5.841, 3, 0.01), (4.587, 10, 0.001), (3.659, 29, 0.001)],
)
def test_student_s_t_agrees_with_its_table(score, freedom, both_tails):
    assert chance(score, freedom) == pytest.approx(both_tails, rel=0.003)


@pytest.mark.parametrize("deviation", [0.005, 0.05])
def test_a_drifting_barrier_is_flagged_five_nights_early(deviation):
    assert min(nights.nights_of_notice(steady(seed, deviation, 4)) for seed in range(10)) >= 5


@pytest.mark.parametrize("noise", nights.NOISES)
def test_steady_histories_raise_no_alarm(noise):
    assert sum(nights.raises_any_alarm(steady(seed, 0.03, 2, noise)) for seed in range(20)) <= 1


def test_the_date_of_failure_is_where_the_line_meets_the_limit():
    rows = steady(1, 0.01, 1)[:, :15] + 0.03 * np.arange(15)
    found = examine(record(rows))
    (drift,) = found.drifts
    assert abs(drift.due - nights.FIRST_NIGHT - timedelta(days=25)) < timedelta(days=1)
    assert drift.per_run == pytest.approx(0.03, abs=0.002)
    assert drift.runs_left in (10, 11)
    assert not found.steps


def test_a_drift_away_from_the_limit_or_too_slow_for_it_is_no_warning():
    assert not examine(record(steady(1, 0.01, 1) - 0.03 * np.arange(30)))
    assert not examine(record(steady(1, 0.001, 1) - 8 + 0.003 * np.arange(30)))


def test_a_drift_is_seen_after_a_long_steady_time_and_through_one_bad_night():
    row = np.concatenate((steady(2, 0.02, 2).ravel(), steady(3, 0.02, 1)[0, :14]))
    row[60:] += 0.03 * np.arange(14)
    row[70] -= 1.5
    (drift,) = examine(record([row])).drifts
    assert drift.per_run == pytest.approx(0.03, abs=0.008)


@pytest.mark.parametrize("since", [1, 2, 10])
def test_a_step_is_tied_to_its_firmware_and_is_no_drift(since):
    row = steady(4, 0.02, 1)[0, : 12 + since] + 0.4 * (np.arange(12 + since) >= 12)
    found = examine(record([row], ["1.0"] * 6 + ["1.1"] * 6 + ["2.0"] * since))
    (step,) = found.steps
    assert changes_between(step.last_before, step.first_after) == ["firmware 1.1 to 2.0"]
    assert step.after - step.before == pytest.approx(0.4, abs=0.06)
    assert not found.drifts


def test_a_step_that_came_two_nights_after_the_firmware_is_not_blamed_on_it():
    row = steady(5, 0.02, 1)[0] + 0.4 * (np.arange(30) >= 17)
    (step,) = examine(record([row], ["1.0"] * 15 + ["2.0"] * 15)).steps
    assert step.first_after.run == "run17"
    assert changes_between(step.last_before, step.first_after) == []


def test_a_step_and_its_undoing_are_both_found_and_so_is_a_step_on_a_drift():
    night, firmwares = np.arange(30), ["1"] * 10 + ["2"] * 10 + ["3"] * 10
    there_and_back = steady(6, 0.01, 1)[0] + 0.4 * (night // 10 == 1)
    steps = examine(record([there_and_back], firmwares)).steps
    assert [step.first_after.firmware for step in steps] == ["3", "2"]
    found = examine(
        record([steady(7, 0.01, 1)[0] - 1 + 0.03 * night + 0.3 * (night >= 10)], firmwares)
    )
    assert [step.first_after.firmware for step in found.steps] == ["2"]
    assert found.drifts[0].per_run == pytest.approx(0.03, abs=0.003)
