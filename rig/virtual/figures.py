"""The figures of the virtual crossing that `--set` can change."""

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


RANGES = {
    "pre_warning": (0, 180, "s"),
    "exit_delay": (0, 60, "s"),
    "hold_after_train": (0, 90, "s"),
    "lowering_time": (1, 60, "s"),
    "raising_time": (1, 25, "s"),
    "flash_rate": (5, 600, "1/min"),
}


def read_figures(settings: Iterable[str]) -> Figures:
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
    return Figures(**values)
