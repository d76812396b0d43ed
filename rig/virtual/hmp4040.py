"""A virtual R&S HMP4040. One of its channels stands in for the crossing's battery."""

from collections.abc import Callable
from dataclasses import dataclass

from rig.virtual import field
from rig.virtual.scpi import Instrument, number, switch
from rig.virtual.world import World

RESPONSE_SECONDS = 0.02


@dataclass
class Output:
    volts: float = 0.0
    amperes: float = 1.0
    overvoltage: float = 32.5
    on: bool = False
    tripped: bool = False


class Hmp4040(Instrument):
    def __init__(self, world: World, wired: int) -> None:
        super().__init__(world, "ROHDE&SCHWARZ,HMP4040,VIRTUAL,SW2.62")
        self.outputs = {channel: Output() for channel in (1, 2, 3, 4)}
        self._wired = wired
        self._selected = 1
        self.on("INSTrument:NSELect", self._select)
        self.on("INSTrument:NSELect?", lambda: str(self._selected))
        self._setting("[SOURce:]VOLTage[:LEVel]", "volts", lambda t: round(number(t, 0, 32.05), 3))
        self._setting("[SOURce:]CURRent[:LEVel]", "amperes", lambda t: number(t, 0.001, 10.01))
        self._setting("VOLTage:PROTection[:LEVel]", "overvoltage", lambda t: number(t, 0.1, 32.5))
        self._setting("OUTPut[:STATe]", "on", switch)
        self.on("VOLTage:PROTection:TRIPped?", lambda: f"{self.outputs[self._selected].tripped:d}")
        self.on("STATus:QUEStionable:INSTrument:ISUMmary#:CONDition?", self._condition)

    def _select(self, text: str) -> None:
        self._selected = int(number(text, 1, 4))

    def _setting(self, header: str, name: str, parse: Callable[[str], float]) -> None:
        def change(text: str) -> None:
            output = self.outputs[self._selected]
            setattr(output, name, parse(text))
            if output.on:
                output.tripped = output.volts > output.overvoltage
                output.on = not output.tripped
            self._deliver()

        self.on(header, change)
        self.on(f"{header}?", lambda: f"{getattr(self.outputs[self._selected], name):g}")

    def _deliver(self) -> None:
        output, world = self.outputs[self._wired], self.world
        due = world.now + RESPONSE_SECONDS
        world.at(due, world.set, field.SUPPLY_LIMIT, output.amperes)
        world.at(due, world.set, field.SUPPLY_VOLTS, output.volts * output.on)

    def _condition(self, channel: int) -> str:
        output = self.outputs[int(number(str(channel), 1, 4))]
        limiting = channel == self._wired and self.world[field.LOAD] >= output.amperes
        return "0" if not output.on else "1" if limiting else "2"
