"""A bench file together with the profiles that it names."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypeVar

from rig.bench.wiring import ROLES, Wiring
from rig.drivers import profiles
from rig.drivers.profiles import DaqProfile, Profile, ScpiProfile
from rig.files.loading import Loaded, load
from rig.files.shipped import locate
from rig.model.errors import InputError
from rig.model.schema import FORMAT, Place, Problem

P = TypeVar("P", bound=Profile)

_KINDS: dict[str, type[ScpiProfile]] = {
    "supply": profiles.SupplyProfile,
    "ac_source": profiles.AcSourceProfile,
    "generator": profiles.GeneratorProfile,
    "scope": profiles.ScopeProfile,
    "meter": profiles.MeterProfile,
}


@dataclass(frozen=True)
class Setup:
    wiring: Wiring
    devices: dict[str, DaqProfile]
    instruments: dict[str, ScpiProfile]
    remote: profiles.RemoteProfile | None
    files: list[Loaded[Profile]]

    @property
    def timebase_error(self) -> float:
        return max(profile.timebase_accuracy for profile in self.devices.values()) * 1e-6

    @property
    def full_scales(self) -> dict[str, float]:
        """The most that each analogue signal can show, in its own unit."""
        return {
            name: converters.range.value * series.per_volt
            for name, series in self.wiring.series.items()
            if (converters := self.devices[series.channel.device].analogue_inputs)
        }

    def profile(self, role: str, kind: type[P]) -> P:
        profile = self.instruments[role]
        assert isinstance(profile, kind)
        return profile


def read_profiles(bench: Loaded[Wiring]) -> Setup:
    wiring = bench.model
    files: dict[str, Loaded[Profile]] = {}
    bench.refuse(_name_problems(wiring))

    def read(name: str, kind: type[P], place: Place) -> P:
        try:
            path = locate(name, "instrument", near=bench.path.parent)
        except InputError as error:
            raise InputError(f"{bench.outline.where(place)}: {error}") from None
        files[name] = loaded = load(path, kind)
        return loaded.model

    devices = {
        device: read(name, DaqProfile, ("daq", "devices", device))
        for device, name in wiring.daq.devices.items()
    }
    instruments = {
        role: read(section.profile, _KINDS[role], (role, "profile"))
        for role, section in wiring.profiled.items()
    }
    for name, further in wiring.instruments.items():
        instruments[name] = ScpiProfile(
            format=FORMAT,
            kind="instrument",
            model=further.model,
            identity=re.escape(further.model),
            errors=further.errors,
        )
    remote = None
    if wiring.remote is not None and wiring.remote.via == "modbus":
        if wiring.remote.profile is None or wiring.remote.address is None:
            raise InputError(
                f"{bench.outline.where(('remote',))}: Modbus needs a profile and an address."
            )
        remote = read(wiring.remote.profile, profiles.RemoteProfile, ("remote", "profile"))
    return Setup(wiring, devices, instruments, remote, list(files.values()))


def _name_problems(wiring: Wiring) -> Iterator[Problem]:
    taken = {name.casefold() for name in (*ROLES, "daq", "remote", *wiring.daq.devices)}
    for place, names in (
        (("supply", "spare"), wiring.spare),
        (("instruments",), wiring.instruments),
    ):
        for name in names:
            if name.casefold() in taken:
                yield Problem((*place, name), f'the name "{name}" is taken. Choose another.')
            taken.add(name.casefold())
