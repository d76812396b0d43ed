"""The profile of a multimeter."""

from collections.abc import Iterator
from typing import Literal, get_args

from pydantic import Field

from rig.drivers.profiles.common import Command, ScpiProfile, Step
from rig.model.schema import Name, Problem, Section
from rig.model.units import Constant, Ppm

UsualFunction = Literal[
    "dc_volts",
    "ac_volts",
    "signal_volts",
    "dc_amperes",
    "ac_amperes",
    "ohms",
    "ohms_4_wire",
    "hertz",
]
_METER_UNITS = {"volts": "V", "amperes": "A", "ohms": "ohm", "hertz": "Hz"}


class MeterFunction(Section):
    prepare: tuple[Step, ...]
    """These steps choose the function."""
    of_reading: Ppm
    """A reading may be out by this share of itself."""
    floor: Constant
    """It may also be out by this much. The readings have the unit of this figure."""


class MeterProfile(ScpiProfile):
    kind: Literal["meter"]
    read: Command
    """This query takes a reading."""
    functions: dict[UsualFunction, MeterFunction]
    """List the usual functions that the meter has."""
    own_functions: dict[Name, MeterFunction] = Field(default_factory=dict)
    """Add functions under names of your own."""

    @property
    def all_functions(self) -> dict[str, MeterFunction]:
        return self.own_functions | {str(name): each for name, each in self.functions.items()}

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        for name, function in self.functions.items():
            unit = next(unit for word, unit in _METER_UNITS.items() if word in name)
            if function.floor.unit != unit:
                yield Problem(("functions", name, "floor"), f"give a figure in {unit}.")
        for usual in self.own_functions.keys() & get_args(UsualFunction):
            yield Problem(("own_functions", usual), 'move this one to "functions".')
