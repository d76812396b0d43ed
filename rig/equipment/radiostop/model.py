"""The file of a RADIOSTOP installation, and its wires."""

from collections.abc import Iterator
from itertools import combinations
from typing import Literal

from pydantic import Field

from rig.model.equipment import Equipment
from rig.model.schema import Problem, Section
from rig.model.units import Hertz, Seconds
from rig.model.wires import WireList, WireSpec

RADIOS = ("cab", "fixed")
AUDIO, MOVING, CANCEL, BRAKE = "audio", "moving", "cancel", "brake"
LEAST_PERIODS = 24


class Tone(Section):
    frequency: Hertz = Field(ge=300, le=3400)
    """The tones must differ by 10% or more."""
    length: Seconds = Field(ge=0.04, le=2)
    """A tone must last for 24 periods or more."""


class Radiostop(Equipment):
    FEATURES = ("brakes_own_vehicle",)

    kind: Literal["radiostop"]
    tones: tuple[Tone, ...] = Field(min_length=1, max_length=8)
    """The alarm sends these tones, with no gap between them."""
    pause: Seconds = Field(ge=0.05, le=5)
    """The radio is silent this long before it sends them again."""
    brakes_own_vehicle: bool
    """Write `true` if the driver's own alarm brakes the vehicle."""

    @property
    def noun(self) -> str:
        return "RADIOSTOP unit"

    @property
    def period(self) -> float:
        return self.pause + sum(tone.length for tone in self.tones)

    def derived_features(self) -> set[str]:
        return {"brakes_own_vehicle"} if self.brakes_own_vehicle else set()

    def fixed_wires(self) -> dict[str, WireSpec]:
        switches = *(f"{radio}.alarm" for radio in RADIOS), MOVING, CANCEL
        outputs = *(f"{radio}.transmits" for radio in RADIOS), BRAKE
        return dict.fromkeys(switches, WireSpec(driven_by="rig")) | dict.fromkeys(
            outputs, WireSpec(driven_by="controller", at_rest="low")
        )

    def wires_with_roles(self) -> WireList:
        return WireList(
            measured=super().wires_with_roles().measured,
            pulses=[AUDIO],
            idle_levels={f"{radio}.tone": None for radio in RADIOS},  # through a comparator
            instruments=(),
            pressed_for_safety=[CANCEL],
            sample_rate="50 kHz",
        )

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        for index, tone in enumerate(self.tones):
            if tone.frequency * tone.length < LEAST_PERIODS:
                message = f"the rig needs {LEAST_PERIODS} periods or more to measure a tone."
                yield Problem(("tones", index), message)
        for (first, one), (second, other) in combinations(enumerate(self.tones), 2):
            low, high = sorted((one.frequency, other.frequency))
            if high < low * 1.1 and not (low == high and second > first + 1):
                message = "the rig cannot tell it from an earlier tone. They must differ by 10%."
                yield Problem(("tones", second), message)
