"""The figures of the virtual crossing. `--set` can change those in RANGES."""

from collections.abc import Iterable
from typing import NamedTuple

from rig.errors import InputError, suggest
from rig.units import parse_figure


class Figures(NamedTuple):
    pre_warning: float = 13.5
    exit_delay: float = 3.0
    hold_after_train: float = 6.5
    lowering_time: float = 8.0
    raising_time: float = 7.0
    flash_rate: float = 60.0
    stroke_rate: float = 75.0
    scan: float = 0.01
    detection: float = 0.1  # for which a critical or category 1 fault must last
    self_test: float = 0.1  # the same for category 2
    travel_allowed: float = 12.0
    low_bus: float = 21 / 24  # of the nominal voltage
    slowest_train: float = 5.5  # m/s, on a timed approach
    link_delay: float = 0.3
    standing_amperes: float = 0.3  # a small load, so that a 1 A supply can stand in for the battery


RANGES = {
    "pre_warning": (0, 180, "s"),
    "exit_delay": (0, 60, "s"),
    "hold_after_train": (0, 90, "s"),
    "lowering_time": (1, 60, "s"),
    "raising_time": (1, 25, "s"),
    "flash_rate": (5, 600, "1/min"),
}


OF_THE_DRIVES = ("lowering_time", "raising_time")


def read_settings(settings: Iterable[str]) -> dict[str, float]:
    """Each setting is NAME=VALUE, such as `pre_warning=12.9 s`."""
    values = {}
    for setting in settings:
        name, _, text = (part.strip() for part in setting.partition("="))
        if name not in RANGES:
            raise InputError(f'--set {setting}: no figure "{name}". {suggest(name, RANGES)}')
        low, high, unit = RANGES[name]
        try:
            values[name] = parse_figure(text, unit).value
        except InputError as error:
            raise InputError(f"--set {name}: {error}") from None
        if not low <= values[name] <= high:
            raise InputError(f"--set {name}: choose from {low} to {high} {unit.lstrip('1')}.")
    return values
