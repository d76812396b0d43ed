"""Thirty simulated nights: how early a barrier that slows by 30 ms a night is flagged, and how
often a steady history raises an alarm on any night.
"""

import importlib
from collections.abc import Iterator

import benchmarks.shared.serving  # noqa: F401  (it puts the tests' helpers on the path)
from benchmarks.shared.figures import Figure

nights = importlib.import_module("nights")

READINGS = 20  # in each history


def measure() -> Iterator[Figure]:
    for deviation, must in ((0.01, 5), (0.03, 5), (0.05, 5), (0.1, None)):
        notice = min(
            nights.nights_of_notice(nights.steady(seed, deviation, READINGS, noise))
            for noise in nights.NOISES
            for seed in range(25)
        )
        name = f"Least notice in 100 histories with {deviation * 1000:.0f} ms of noise"
        yield Figure(name, notice, "nights", must=must, sense="at least")
    for noise in nights.NOISES:
        for readings, count in ((1, 200), (READINGS, 100), (500, 5)):
            histories = (nights.steady(seed, 0.03, readings, noise) for seed in range(count))
            share = 100 * sum(map(nights.raises_any_alarm, histories)) / count
            name = f"Of {count} steady histories of {readings} readings ({noise}), with an alarm"
            yield Figure(name, share, "%", must=5)
