"""A virtual Siglent SDS2000X Plus scope. Its preamble is binary, and leaves the probe out."""

import struct

import numpy as np

from rig.virtual.twins.scope_core import ScopeTwin
from rig.virtual.twins.scpi import ScpiError, number, switch, within, word
from rig.virtual.world import World

_CODES_PER_DIVISION = 30
_DEPTHS = {"K": 1000, "M": 1_000_000}
_LONG = {"RIS": "RISing", "FALL": "FALLing", "NORM": "NORMal", "SING": "SINGle", "ONEM": "ONEMeg"}


class Sds2000x(ScopeTwin):
    IDENTITY = "Siglent Technologies,SDS2104X Plus,VIRTUAL,5.0.1.3.9R12,02-00"
    SLOWEST_SECONDS = 0.05

    def __init__(self, world: World, clock_error: float) -> None:
        super().__init__(world, clock_error)
        self._free_running = True
        self.lacks("SYSTem:ERRor[:NEXT]?")
        self.choice("ACQuire:MODE", "timebase", "YT", "XY", "ROLL")
        self.choice("ACQuire:TYPE", "acquisition", "NORMal", "PEAK")
        self.choice("CHANnel#:IMPedance", "impedance", "ONEMeg", "FIFTy")
        self.choice("TRIGger:TYPE", "trigger", "EDGE", "PULSE", "SLOPe")
        self.choice("TRIGger:EDGE:SOURce", "trigger source", "C1", "C2", "C3", "C4")
        self.choice("TRIGger:EDGE:SLOPe", "slope", "RISing", "FALLing")
        self.choice("WAVeform:SOURce", "source", "C1", "C2", "C3", "C4")
        self.choice("WAVeform:WIDTh", "width", "BYTE")
        self.keep("TRIGger:MODE", "sweep", self._set_mode, "AUTO")
        self.keep("ACQuire:MDEPth", "depth", self._depth, "20M")
        self.keep("WAVeform:STARt", "start", within(0, 2e8), 0)
        self.keep("WAVeform:POINt", "count", within(0, 2e8), 0)
        self.keep("WAVeform:INTerval", "interval", within(1, 1), 1)
        self.figure("TIMebase:SCALe", "time_scale", within(1e-9, 1000))
        self.figure("TIMebase:DELay", "time_offset", within(-5000, 5000))
        self.figure("TRIGger:EDGE:LEVel", "level", within(-400, 400))
        self.per_channel("CHANnel#:SWITch", "shown", switch)
        self.per_channel("CHANnel#:INVert", "inverted", switch)
        self.per_channel("CHANnel#:SCALe", "scale", within(5e-4, 100))
        self.per_channel("CHANnel#:OFFSet", "offset", within(-2000, 2000))
        self.coupling("CHANnel#:COUPling")
        self.on("CHANnel#:PROBe", self._set_probe)
        self.on("CHANnel#:PROBe?", lambda n: f"{self.channel(n).attenuation:.2E}")
        self.on("TRIGger:STOP", self.stop)
        self.on("TRIGger:STATus?", self._status)
        self.on("ACQuire:POINts?", lambda: f"{self._length:.2E}")
        self.on("WAVeform:PREamble?", self._preamble)
        self.on("WAVeform:DATA?", self._data)
        self.on("*ESR?", self.take_events)

    def _run(self, header: str, arguments: list[str]) -> str | bytes | None:
        reply = super()._run(header, arguments)
        return _LONG.get(reply, reply) if isinstance(reply, str) else reply

    def stop(self) -> None:
        super().stop()
        self._free_running = False

    def _set_mode(self, text: str) -> str:
        mode, was_waiting = word(text, "AUTO", "NORMal", "SINGle"), self.running
        self._free_running = mode != "SING"
        if mode == "SING":
            self.single()
            if was_waiting:  # a second one forces it
                self.triggered_at = self.ready_at
        return mode

    def _set_probe(self, channel: int, kind: str, text: str) -> None:
        word(kind, "VALue")
        self.channel(channel).attenuation = number(text, 1e-6, 1e6)

    def _depth(self, text: str) -> str:
        """Two channels of a pair share their memory."""
        shown = [channel.shown for channel in self.channels.values()]
        first = "1" if all(shown[:2]) or all(shown[2:]) else "2"
        offered = [f"{first}{rest}" for rest in ("0k", "00k", "M", "0M", "00M")]
        if not self._free_running or text.upper() not in map(str.upper, offered):
            raise ScpiError(-221, "Settings conflict")
        return text

    def _status(self) -> str:
        if self._free_running:
            return "Auto"
        if not self.running:
            return "Stop"
        return "Trig'd" if self.triggered_at is not None else "Ready" if self.armed else "Arm"

    @property
    def _length(self) -> int:
        depth = self.values["depth"].upper()
        return int(depth[:-1]) * _DEPTHS[depth[-1]]

    @property
    def _window(self) -> slice:
        first, count = int(self.values["start"]), int(self.values["count"]) or self._length
        return slice(first, min(first + count, self._length))

    def _preamble(self) -> bytes:
        channel, content = self.channel(int(self.values["source"][-1])), bytearray(346)
        probe, points = channel.attenuation, self._window.stop - self._window.start
        content[:8] = b"WAVEDESC"
        struct.pack_into("<i", content, 116, points)
        vertical = channel.scale / probe, channel.offset / probe, _CODES_PER_DIVISION
        struct.pack_into("<3f", content, 156, *vertical)
        struct.pack_into("<fd", content, 176, self.width / self._length, self.time_offset)
        struct.pack_into("<f", content, 328, probe)
        return b"DESC,#9%09d" % len(content) + content + b"\n"

    def _data(self) -> bytes:
        channel = self.channel(source := int(self.values["source"][-1]))
        volts = self.record(source, self._length)[self._window] + channel.offset
        codes = np.clip(np.rint(volts / channel.scale * _CODES_PER_DIVISION), -128, 127)
        return b"DAT2,#9%09d" % len(codes) + bytes(codes.astype(np.int8).view(np.uint8)) + b"\n"
