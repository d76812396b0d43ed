"""Single shots on an oscilloscope."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rig.drivers.profiles import ScopeProfile
from rig.drivers.scope_records import read_record
from rig.drivers.scpi import Link
from rig.model.errors import BenchError
from rig.recordings.recording import Waveform

MOST_SCALES = 3  # that are tried, as a scope takes the nearest of its own


class Probe(NamedTuple):
    channel: int
    attenuation: float
    inactive: float
    active: float

    @property
    def middle(self) -> float:
        return (self.active + self.inactive) / 2


def _round_up(value: float, steps: Sequence[float] = (1, 2, 5)) -> float:
    decade = 10.0 ** math.floor(math.log10(value))
    return next(step * decade for step in (*steps, 10) if step * decade >= value * (1 - 1e-9))


class Scope:
    def __init__(self, link: Link, profile: ScopeProfile) -> None:
        self._link = link
        self._profile = profile
        self._was_armed = False
        self._length = 0.0  # the seconds on its screen
        self._channel = 1  # the trigger's, for any command that has no channel of its own

    def arm(self, probes: Sequence[Probe], to_active: bool, after: float) -> float:
        """Trigger on the first probe and record for `after` seconds or more; return how long."""
        link, profile, trigger = self._link, self._profile, probes[0]
        self._channel = channel = trigger.channel
        self.disarm()  # a killed run may have left it waiting
        for probe in probes:
            self._set_up(probe)
        for unused in set(range(1, profile.channels + 1)) - {probe.channel for probe in probes}:
            link.run(profile.unused_channel, channel=unused)
        link.run(profile.prepare, channel=channel)
        width = profile.divisions.horizontal
        per_division = self._set_time_scale(after / (width - 1))
        if profile.time_offset is not None:  # one division before the trigger
            link.apply(profile.time_offset, per_division * (width / 2 - 1), channel)
        link.run([profile.trigger_source], channel=channel)
        link.apply(profile.trigger_level, trigger.middle, channel)
        link.apply(profile.trigger_slope, to_active == (trigger.active > trigger.inactive), channel)
        link.run(profile.arm, channel=channel)
        # On some models a later setting, such as the record's length, changes the scale.
        link.confirm(profile.time_scale, f"{per_division:.9g}", channel=channel)
        self._length = per_division * width
        return self._length

    def _set_time_scale(self, least: float) -> float:
        link, profile = self._link, self._profile
        query, asked = profile.time_scale.get.format(channel=self._channel), least
        for _ in range(MOST_SCALES):
            link.request(
                profile.time_scale, asked := _round_up(asked, profile.time_steps), self._channel
            )
            if least * (1 - 1e-4) <= (taken := link.parse(link.value(query), query)) <= 3 * asked:
                return taken
            asked *= 1.01
        raise BenchError(f"{link.name} reads back {taken:g} s a division, and needs {least:g} s.")

    def disarm(self) -> None:
        self._was_armed = False
        self._link.run(self._profile.stop, channel=self._channel)

    def is_armed(self) -> bool:
        self._was_armed = self._was_armed or self._link.flag(self._profile.armed, self._channel)
        return self._was_armed

    def is_complete(self) -> bool:
        """A scope that was never seen armed may still be showing an old record."""
        return self._was_armed and self.has_stopped()

    def has_stopped(self) -> bool:
        """A steady wave triggers before arming can be seen. Its record must prove itself new."""
        link, profile = self._link, self._profile
        if link.flag(profile.running, self._channel):
            return False
        if profile.triggered and not link.flag(profile.triggered, self._channel):
            raise BenchError(f"{link.name} stopped without a trigger.")
        return True

    def read(self, probe: Probe) -> Waveform:
        profile = self._profile
        record = read_record(self._link, profile.waveform, probe.channel)
        if (length := len(record.codes) * record.step) < 0.9 * self._length:
            raise BenchError(
                f"{self._link.name} gave {length:g} s of a record of {self._length:g} s. "
                'Check where its profile takes "points" from.'
            )
        if (unclipped := profile.waveform.unclipped) is not None:
            is_clipped = record.codes.min() < unclipped[0] or record.codes.max() > unclipped[1]
        else:
            half_screen = self._scale_for(probe) * profile.divisions.vertical / 2
            is_clipped = abs(record.volts - probe.middle).max() > half_screen
        if is_clipped:
            raise BenchError(
                f"{self._link.name}: channel {probe.channel} is clipped or has holes. "
                "Check the probe's levels in the bench file."
            )
        volts, error = record.volts.astype(np.float32), profile.timebase_accuracy * 1e-6
        return Waveform(record.first, record.step, volts, probe.inactive, probe.active, error)

    def _scale_for(self, probe: Probe) -> float:
        return _round_up(
            1.5 * abs(probe.active - probe.inactive) / self._profile.divisions.vertical
        )

    def _set_up(self, probe: Probe) -> None:
        link, profile, channel = self._link, self._profile, probe.channel
        link.run(profile.prepare_channel, channel=channel)
        if profile.attenuation is not None:  # first, because it rescales the rest
            link.apply(profile.attenuation, probe.attenuation, channel)
        link.apply(profile.scale, self._scale_for(probe), channel)
        link.apply(profile.offset, profile.offset_sign * probe.middle, channel)
