"""Virtual R&S HMP4040 and NGP800 supplies."""

from rig.virtual.twins.scpi import ScpiError, number, switch, within
from rig.virtual.twins.supply_core import Output, SupplyTwin
from rig.virtual.world import World


class _RohdeSchwarz(SupplyTwin):
    FIGURES_A_POINT, MOST_POINTS, DWELL = 3, 128, (0.06, 10.0)

    def __init__(self, world: World, wired: int) -> None:
        super().__init__(world, wired)
        self._table: list[tuple[float, float]] = []
        self._chosen: set[int] = set()
        self.setting("[SOURce:]VOLTage[:LEVel]", "volts")
        self.setting("[SOURce:]CURRent[:LEVel]", "amperes")
        self.setting("VOLTage:PROTection:LEVel", "overvoltage")
        self.setting("OUTPut[:STATe]", "on")
        self.measurements("MEASure[:SCALar]:VOLTage[:DC]?", "MEASure[:SCALar]:CURRent[:DC]?")
        self.on("OUTPut:SELect", self._choose)
        self.on("OUTPut:SELect?", lambda: f"{self.selected in self._chosen:d}")
        self.keep("OUTPut:GENeral", "general", self._general, False)
        self.on("VOLTage:PROTection:TRIPped?", lambda: f"{self._output.tripped:d}")
        self.on("VOLTage:PROTection:CLEar", self.clear_trip)
        self.on("STATus:QUEStionable:INSTrument:ISUMmary#:CONDition?", self.condition)
        self.on("ARBitrary:DATA", self._data)
        self.keep("ARBitrary:REPetitions", "repetitions", within(0, 255), 0)

    @property
    def _output(self) -> Output:
        return self.outputs[self.selected]

    def _choose(self, text: str) -> None:
        (self._chosen.add if switch(text) else self._chosen.discard)(self.selected)

    def _general(self, text: str) -> bool:
        for channel in self._chosen:
            self.outputs[channel].on = switch(text)
            self.deliver(self.outputs[channel])
        return switch(text)

    def _data(self, *figures: str) -> None:
        size = self.FIGURES_A_POINT
        if len(figures) % size or len(figures) > size * self.MOST_POINTS:
            raise ScpiError(-108, "Parameter not allowed")
        rows = zip(figures[::size], figures[2::size], strict=True)
        self._table = [(number(v, 0, self.RANGES[0][0]), number(t, *self.DWELL)) for v, t in rows]

    def _transfer(self, output: Output) -> None:
        output.points = self._table * int(self.values["repetitions"] or 255)


class Hmp4040(_RohdeSchwarz):
    IDENTITY = "HAMEG,HMP4040,VIRTUAL,HW50020001/SW2.51"
    RANGES = ((32.05, 10.01),) * 4

    def __init__(self, world: World, wired: int) -> None:
        super().__init__(world, wired)
        self.on("ARBitrary:TRANsfer", lambda n: self._transfer(self.outputs[self.exists(n)]))
        self.on("ARBitrary:STARt", lambda n: self.start(self.outputs[self.exists(n)], False))
        self.on("ARBitrary:STOP", lambda n: self.stop(self.outputs[self.exists(n)]))


class Ngp800(_RohdeSchwarz):
    IDENTITY = "Rohde&Schwarz,NGP804,VIRTUAL,02.025"
    RANGES = ((32.05, 20.01),) * 4
    RESPONSE_SECONDS = 0.002
    FIGURES_A_POINT, MOST_POINTS, DWELL = 4, 1024, (0.001, 60.0)

    def __init__(self, world: World, wired: int) -> None:
        super().__init__(world, wired)
        for output in self.outputs.values():
            output.protected = False
        self.setting("VOLTage:PROTection[:STATe]", "protected")
        self.on("ARBitrary:TRANsfer", lambda _: self._transfer(self._output))
        self.choice("ARBitrary:BEHavior:END", "end", "OFF", "HOLD")
        self.keep("ARBitrary[:STATe]", "playing", self._play, False)

    def _play(self, text: str) -> bool:
        if switch(text):
            self.start(self._output, self.values["end"] == "HOLD")
        else:
            self.stop(self._output)
        return switch(text)
