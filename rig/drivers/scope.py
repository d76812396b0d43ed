"""Single shots on an oscilloscope."""

import math
from collections.abc import Sequence

import numpy as np

from rig.drivers.profiles import ScopeProfile
from rig.drivers.protocols import Probe
from rig.drivers.scpi import Link
from rig.errors import BenchError, NotTestable
from rig.trace.recording import Waveform


def _round_up(value: float) -> float:
    """The next step of the 1, 2, 5 series, which every scope accepts as a scale."""
    decade = 10.0 ** math.floor(math.log10(value))
    return next(step * decade for step in (1, 2, 5, 10) if step * decade >= value * (1 - 1e-9))


class ScpiScope:
    def __init__(self, link: Link, profile: ScopeProfile) -> None:
        self._link = link
        self._profile = profile

    def arm(self, probes: Sequence[Probe], to_active: bool, after: float) -> float:
        """Trigger on the first probe and record for `after` seconds or more; return how long."""
        link, profile = self._link, self._profile
        width = profile.divisions.horizontal
        per_division = _round_up(after / (width - 1))
        if per_division * width > profile.longest_record:
            raise NotTestable(f"The {profile.model} cannot record for {after:g} s.")
        for setting in profile.prepare:
            link.apply(setting)
        for probe in probes:
            self._set_up(probe)
        link.apply(profile.time_scale, per_division)
        link.apply(profile.time_offset, per_division * (width / 2 - 1))  # one division before
        trigger = probes[0]
        link.apply(profile.trigger_source, channel=trigger.channel)
        link.apply(profile.trigger_level, (trigger.inactive + trigger.active) / 2, trigger.channel)
        link.apply(profile.trigger_slope, to_active == (trigger.active > trigger.inactive))
        for command in profile.arm:
            (link.query if command.endswith("?") else link.write)(command)
        return per_division * width

    def is_armed(self) -> bool:
        return self._link.flag(self._profile.armed)

    def is_complete(self) -> bool:
        if self._link.flag(self._profile.running):
            return False
        if not self._link.flag(self._profile.triggered):
            raise BenchError(f"{self._link.name} stopped without a trigger.")
        return True

    def read(self, probe: Probe) -> Waveform:
        link, profile = self._link, self._profile
        for setting in profile.prepare_read:
            link.apply(setting, channel=probe.channel)
        link.write(profile.request_points.format(value=profile.points))
        points, _, x_step, x_origin, x_ref, y_step, y_origin, y_ref = self._preamble()[2:]
        codes = np.frombuffer(link.block(profile.data), np.uint8)
        if len(codes) != points or points < 2 or x_step <= 0 or y_step <= 0:
            raise BenchError(f"{link.name} sent {len(codes)} points of {points:g}, or no scale.")
        if codes.min() <= 1 or codes.max() == 255:
            raise BenchError(
                f"{link.name}: channel {probe.channel} is clipped or has holes. "
                "Check the probe's levels in the bench file."
            )
        volts = ((codes - y_ref) * y_step + y_origin).astype(np.float32)
        first, error = x_origin - x_ref * x_step, profile.timebase_accuracy * 1e-6
        return Waveform(first, x_step, volts, probe.inactive, probe.active, error)

    def _set_up(self, probe: Probe) -> None:
        link, profile = self._link, self._profile
        for setting in profile.prepare_channel:
            link.apply(setting, channel=probe.channel)
        link.apply(profile.attenuation, probe.attenuation, probe.channel)  # it rescales the rest
        swing = abs(probe.active - probe.inactive)
        link.apply(
            profile.scale, _round_up(1.5 * swing / profile.divisions.vertical), probe.channel
        )
        link.apply(profile.offset, (probe.active + probe.inactive) / 2, probe.channel)

    def _preamble(self) -> list[float]:
        command = self._profile.preamble
        for _ in range(2):  # some models answer "+0" once
            if len(fields := self._link.query(command).split(",")) == 10:
                return [self._link.parse(field, command) for field in fields]
        raise BenchError(f'{self._link.name} answered "{command}" with "{",".join(fields)}".')
