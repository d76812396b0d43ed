"""The profile of an NI card, chassis or module."""

from collections.abc import Iterator
from typing import Literal

from pydantic import Field

from rig.drivers.profiles.common import Profile
from rig.model.schema import Problem, Reference, Section
from rig.model.units import AnyFigure, Hertz, Ppm, Seconds


class Port(Section):
    lines: int = Field(ge=1, le=32)
    """The port has this many lines."""
    timed: bool
    """Write `true` if the sample clock can time them."""
    direction: Literal["input", "output", "both"] = "both"
    """The lines work in this direction."""


class Converters(Section):
    channels: int = Field(ge=1)
    """The device has this many channels."""
    range: AnyFigure
    """Each one reaches this voltage or current."""
    max_rate: Hertz
    """This is the highest sample rate. Inputs share it."""


class DaqProfile(Profile):
    kind: Literal["daq"]
    form: Literal["card", "chassis", "module"] = "card"
    """The device has this form."""
    slots: int = 0
    """A chassis holds this many modules."""
    transfer: Literal["serial", "parallel"] | None = None
    """A digital module moves its data in this way. Timed outputs cannot mix the two."""
    ports: dict[str, Port] = Field(default_factory=dict)
    """List the digital ports, such as `port0`."""
    analogue_inputs: Converters | None = None
    """Give this if the device has such channels."""
    analogue_outputs: Converters | None = None
    """Give this if the device has such channels."""
    timebase_accuracy: Ppm = 0.0
    """The clock may be out by this much. A card or a chassis must give it."""
    watchdog: tuple[Literal["digital", "analogue"], ...] = ()
    """The watchdog can make these outputs safe."""
    reset_time: Seconds | None = Field(default=None, ge=0, le=30)
    """The rig leaves the device alone this long after a reset. The default is 3 s for a chassis,
    and otherwise zero."""

    @property
    def rest_after_reset(self) -> float:
        """A chassis that is spoken to too soon may lose its modules."""
        usual = 3.0 if self.form == "chassis" else 0.0
        return usual if self.reset_time is None else self.reset_time

    def references(self) -> Iterator[Reference]:
        for name in self.ports:
            yield Reference(("ports", name), [name.lower()], is_key=True)

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if self.form != "module" and self.timebase_accuracy <= 0:
            yield Problem(("timebase_accuracy",), "a card or chassis needs its timebase_accuracy.")
