"""A virtual Keysight InfiniiVision scope."""

from collections.abc import Callable

import numpy as np

from rig.virtual.scope_core import Channel, ScopeCore
from rig.virtual.scpi import Instrument, ScpiError, number, switch, word
from rig.virtual.world import World

_SOURCES = [f"CHANnel{channel}" for channel in (1, 2, 3, 4)]
_CODES_PER_DIVISION = 25
_RUN_BIT = 8


class InfiniiVision(Instrument):
    def __init__(self, world: World, clock_error: float) -> None:
        super().__init__(world, "KEYSIGHT TECHNOLOGIES,DSO-X 3024T,VIRTUAL,07.50")
        self.core = core = ScopeCore(world, 10, clock_error)
        self._words: dict[str, str] = {}
        self._points = 1000
        self._unread = {"arm": False, "trigger": False}
        for header, choices in {
            "TIMebase:MODE": ("MAIN", "WINDow", "XY", "ROLL"),
            "TIMebase:REFerence": ("CENTer",),
            "ACQuire:TYPE": ("NORMal", "AVERage", "HRESolution", "PEAK"),
            "TRIGger:MODE": ("EDGE", "GLITch", "PATTern"),
            "TRIGger:SWEep": ("AUTO", "NORMal"),
            "TRIGger[:EDGE]:SOURce": _SOURCES,
            "TRIGger[:EDGE]:SLOPe": ("POSitive", "NEGative"),
            "WAVeform:SOURce": _SOURCES,
            "WAVeform:FORMat": ("BYTE",),
            "WAVeform:UNSigned": ("1",),
            "WAVeform:POINts:MODE": ("NORMal", "MAXimum", "RAW"),
        }.items():
            self._choice(header, *choices)
        self._figure("TIMebase:SCALe", "time_scale", 2e-9, 50)
        self._figure("TIMebase:POSition", "time_offset", -500, 500)
        self._figure("TRIGger[:EDGE]:LEVel", "level", -400, 400)
        self._per_channel("DISPlay", "shown", switch)
        self._per_channel("PROBe", "attenuation", lambda text: number(text, 0.1, 10_000))
        self._per_channel("SCALe", "scale", lambda text: number(text, 1e-3, 50))
        self._per_channel("OFFSet", "offset", lambda text: number(text, -500, 500))
        self.on("CHANnel#:COUPling", lambda n, text: self._words.update({f"{n}": word(text, "DC")}))
        self.on("CHANnel#:COUPling?", lambda _: "DC")
        self.on("STOP", core.stop)
        self.on("SINGle", self._single)
        self.on("AER?", lambda: self._event("arm", core.armed))
        self.on("TER?", lambda: self._event("trigger", core.triggered_at is not None))
        self.on("OPERegister:CONDition?", lambda: f"+{_RUN_BIT * core.running}")
        self.on("WAVeform:POINts", self._set_points)
        self.on("WAVeform:POINts?", lambda: f"+{self._length}")
        self.on("WAVeform:PREamble?", self._preamble)
        self.on("WAVeform:DATA?", self._data)

    def _choice(self, header: str, *choices: str) -> None:
        self._words[header] = word(choices[0], *choices)
        self.on(header, lambda text: self._words.update({header: word(text, *choices)}))
        self.on(f"{header}?", lambda: self._words[header])

    def _figure(self, header: str, name: str, low: float, high: float) -> None:
        self.on(header, lambda text: setattr(self.core, name, number(text, low, high)))
        self.on(f"{header}?", lambda: f"{getattr(self.core, name):+.6E}")

    def _per_channel(self, node: str, name: str, parse: Callable[[str], float]) -> None:
        self.on(f"CHANnel#:{node}", lambda n, text: setattr(self._channel(n), name, parse(text)))
        self.on(f"CHANnel#:{node}?", lambda n: f"{getattr(self._channel(n), name):g}")

    def _channel(self, channel: int) -> Channel:
        if channel not in self.core.channels:
            raise ScpiError(-114, "Header suffix out of range")
        return self.core.channels[channel]

    def _single(self) -> None:
        core = self.core
        core.source = int(self._words["TRIGger[:EDGE]:SOURce"][-1])
        core.rising = self._words["TRIGger[:EDGE]:SLOPe"] == "POS"
        core.single()
        if self._words["TRIGger:SWEep"] == "AUTO":
            core.triggered_at = core.ready_at
        self._unread = dict.fromkeys(self._unread, True)

    def _event(self, register: str, happened: bool) -> str:
        """An event register clears when it is read."""
        if happened and self._unread[register]:
            self._unread[register] = False
            return "+1"
        return "+0"

    def _set_points(self, text: str) -> None:
        self._points = int(number(text, 100, 4e6))

    @property
    def _length(self) -> int:
        on_screen = self._words["WAVeform:POINts:MODE"] == "NORM"
        return min(self._points, 1000 if on_screen else 62_500)

    @property
    def _source(self) -> int:
        return int(self._words["WAVeform:SOURce"][-1])

    def _preamble(self) -> str:
        core, channel = self.core, self._channel(self._source)
        return (
            f"+0,+0,+{self._length},+1,{core.width / self._length:+.8E},{core.left:+.8E},+0,"
            f"{channel.scale / _CODES_PER_DIVISION:+.8E},{channel.offset:+.8E},+128"
        )

    def _data(self) -> bytes:
        channel = self._channel(self._source)
        if not self.core.complete or not channel.shown:
            raise ScpiError(109, "No Data For Operation")
        divisions = (self.core.record(self._source, self._length) - channel.offset) / channel.scale
        codes = np.clip(np.rint(divisions * _CODES_PER_DIVISION + 128), 1, 255).astype(np.uint8)
        return b"#8%08d" % len(codes) + codes.tobytes()
