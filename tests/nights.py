"""Simulated nights: a barrier's closing time with noise, beside readings that stay as they are."""

from datetime import UTC, datetime, timedelta

import numpy as np

from rig.evidence.history.findings import examine
from rig.evidence.history.records import Point, Quantity, Record, Sitting, Subject

FIRST_NIGHT = datetime(2027, 1, 1, 12, tzinfo=UTC)
NIGHTS, LIMIT, DRIFT = 30, 10.0, 0.03
NOISES = {
    "normal": lambda random, shape: random.normal(size=shape),
    "uniform": lambda random, shape: random.uniform(-1.73, 1.73, shape),
    "two levels": lambda random, shape: random.choice([-1.0, 1.0], shape),
    "heavy tails": lambda random, shape: random.standard_t(4, shape) / 1.41,
}


def record(rows, firmwares=None):
    """Each row is one reading, night by night."""
    firmwares = firmwares or ["1.0"] * len(rows[0])
    sittings = [
        Sitting(f"run{n}", FIRST_NIGHT + timedelta(days=n), "", "nightly", firmware, "", "", "", 0)
        for n, firmware in enumerate(firmwares[: len(rows[0])])
    ]
    series = {
        Quantity("test", "Ie-119/13.15", f"reading {number}", "s"): [
            Point(sitting, float(value), 0.002, 0.005, None, LIMIT)
            for sitting, value in zip(sittings, row, strict=True)
        ]
        for number, row in enumerate(rows)
    }
    return Record(Subject("real", "cat-b4", "", "SN1"), sittings, {}, series)


def steady(seed, deviation, readings, noise="normal"):
    return 9.25 + deviation * NOISES[noise](np.random.default_rng(seed), (readings, NIGHTS))


def raises_any_alarm(rows):
    """On any night. The firmware changes twice, and changes nothing."""
    firmwares = [f"1.{night // 10}" for night in range(NIGHTS)]
    return any(examine(record(rows[:, :n], firmwares)) for n in range(2, NIGHTS + 1))


def nights_of_notice(rows):
    """Between the first warning of the first reading's drift and its first failure."""
    rows = rows.copy()
    rows[0] += DRIFT * np.arange(NIGHTS)
    fails = int(np.argmax(rows[0] > LIMIT))
    assert fails
    for night in range(fails):
        drifts = examine(record(rows[:, : night + 1])).drifts
        if any(drift.quantity.name == "reading 0" for drift in drifts):
            return fails - night
    return 0
