"""A bench file together with the profiles that it names."""

from dataclasses import dataclass
from typing import TypeVar

from rig.bench.wiring import Wiring
from rig.drivers import profiles
from rig.drivers.profiles import DaqProfile, Profile, ScpiProfile
from rig.files.loading import Loaded, load
from rig.files.shipped import locate
from rig.model.errors import InputError
from rig.model.schema import Place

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

    def profile(self, role: str, kind: type[P]) -> P:
        profile = self.instruments[role]
        assert isinstance(profile, kind)
        return profile


def read_profiles(bench: Loaded[Wiring]) -> Setup:
    wiring = bench.model
    files: dict[str, Loaded[Profile]] = {}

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
        for role, section in wiring.instruments.items()
    }
    remote = None
    if wiring.remote is not None and wiring.remote.via == "modbus":
        if wiring.remote.profile is None or wiring.remote.address is None:
            raise InputError(
                f"{bench.outline.where(('remote',))}: Modbus needs a profile and an address."
            )
        remote = read(wiring.remote.profile, profiles.RemoteProfile, ("remote", "profile"))
    return Setup(wiring, devices, instruments, remote, list(files.values()))
