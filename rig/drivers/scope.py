"""Single shots on an oscilloscope."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rig.drivers.profiles import ScopeProfile, Transfer
from rig.drivers.scpi import Link
from rig.model.errors import BenchError
from rig.recordings.recording import Waveform


class Probe(NamedTuple):
    channel: int
    attenuation: float
    inactive: float
    active: float


def _round_up(value: float, steps: Sequence[float] = (1, 2, 5)) -> float:
    decade = 10.0 ** math.floor(math.log10(value))
    return next(step * decade for step in (*steps, 10) if step * decade >= value * (1 - 1e-9))


def scale(
    codes: NDArray[Any], terms: Mapping[str, float], transfer: Transfer
) -> tuple[float, NDArray[np.float64]]:
    """The time of the first sample, and the volts."""
    steps = codes.astype(np.float64) - terms["y_ref"]
    if transfer.y_origin_in == "codes":
        volts = (steps - terms["y_origin"]) * terms["y_step"]
    else:
        volts = steps * terms["y_step"] + terms["y_origin"]
    return terms["x_origin"] - terms["x_ref"] * terms["x_step"], volts


class Scope:
    def __init__(self, link: Link, profile: ScopeProfile) -> None:
        self._link = link
        self._profile = profile
        self._was_armed = False

    def arm(self, probes: Sequence[Probe], to_active: bool, after: float) -> float:
        """Trigger on the first probe and record for `after` seconds or more; return how long."""
        link, profile = self._link, self._profile
        self._was_armed = False
        for probe in probes:
            self._set_up(probe)
        for channel in set(range(1, profile.channels + 1)) - {probe.channel for probe in probes}:
            link.run(profile.unused_channel, channel=channel)
        link.run(profile.prepare)
        width = profile.divisions.horizontal
        per_division = _round_up(after / (width - 1), profile.time_steps)
        link.apply(profile.time_scale, per_division)
        if profile.time_offset is not None:  # one division before the trigger
            link.apply(profile.time_offset, per_division * (width / 2 - 1))
        trigger = probes[0]
        link.run([profile.trigger_source], channel=trigger.channel)
        link.apply(profile.trigger_level, (trigger.inactive + trigger.active) / 2, trigger.channel)
        link.apply(profile.trigger_slope, to_active == (trigger.active > trigger.inactive))
        link.run(profile.arm)
        return per_division * width

    def is_armed(self) -> bool:
        self._was_armed = self._was_armed or self._link.flag(self._profile.armed)
        return self._was_armed

    def is_complete(self) -> bool:
        """A scope that was never seen armed may still be showing an old record."""
        if not self._was_armed or self._link.flag(self._profile.running):
            return False
        if self._profile.triggered and not self._link.flag(self._profile.triggered):
            raise BenchError(f"{self._link.name} stopped without a trigger.")
        return True

    def read(self, probe: Probe) -> Waveform:
        link, transfer = self._link, self._profile.waveform
        link.run(transfer.prepare, channel=probe.channel)
        terms = self._preamble()
        if terms["points"] < 2 or terms["x_step"] <= 0 or terms["y_step"] <= 0:
            raise BenchError(f"{link.name} has no record, or gives it no scale.")
        codes = self._codes(int(terms["points"]))
        if codes.min() < transfer.unclipped[0] or codes.max() > transfer.unclipped[1]:
            raise BenchError(
                f"{link.name}: channel {probe.channel} is clipped or has holes. "
                "Check the probe's levels in the bench file."
            )
        first, volts = scale(codes, terms, transfer)
        error = self._profile.timebase_accuracy * 1e-6
        return Waveform(
            first, terms["x_step"], volts.astype(np.float32), probe.inactive, probe.active, error
        )

    def _set_up(self, probe: Probe) -> None:
        link, profile, channel = self._link, self._profile, probe.channel
        link.run(profile.prepare_channel, channel=channel)
        if profile.attenuation is not None:  # first, because it rescales the rest
            link.apply(profile.attenuation, probe.attenuation, channel)
        swing = abs(probe.active - probe.inactive)
        link.apply(profile.scale, _round_up(1.5 * swing / profile.divisions.vertical), channel)
        link.apply(
            profile.offset, profile.offset_sign * (probe.active + probe.inactive) / 2, channel
        )

    def _preamble(self) -> dict[str, float]:
        link = self._link
        terms: dict[str, float] = {}
        for query, names in self._profile.waveform.preamble.items():
            if len(fields := link.query(query).split(",")) != len(names):
                fields = link.query(query).split(",")  # some models answer "+0" once
            if len(fields) != len(names):
                raise BenchError(f'{link.name} answered "{query}" with "{",".join(fields)}".')
            terms |= {
                str(n): link.parse(f, query) for n, f in zip(names, fields, strict=True) if n != "-"
            }
        return terms

    def _codes(self, points: int) -> NDArray[Any]:
        link, transfer = self._link, self._profile.waveform
        kind, size = np.dtype(transfer.samples), transfer.chunk or points
        data = b""
        for first in range(0, points, size):
            count = min(size, points - first)
            if transfer.first is not None and transfer.last is not None:
                link.apply(transfer.first, first + 1)
                link.apply(transfer.last, first + count)
            if len(chunk := link.block(transfer.data)) != count * kind.itemsize:
                raise BenchError(f"{link.name} sent {len(chunk)} bytes for {count} points.")
            data += chunk
        return np.frombuffer(data, kind)
