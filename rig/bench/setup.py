"""A bench file together with the profiles that it names."""

from dataclasses import dataclass
from typing import TypeVar

from rig.bench.wiring import Wiring
from rig.drivers.profiles import DaqProfile, Profile, ScopeProfile, SupplyProfile
from rig.errors import InputError
from rig.files.loading import Loaded, load
from rig.files.shipped import locate
from rig.schema import Place

P = TypeVar("P", bound=Profile)


@dataclass(frozen=True)
class Setup:
    wiring: Wiring
    devices: dict[str, DaqProfile]
    supply: SupplyProfile
    scope: ScopeProfile | None
    profiles: list[Loaded[Profile]]

    @property
    def timebase_error(self) -> float:
        return max(profile.timebase_accuracy for profile in self.devices.values()) * 1e-6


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
    supply = read(wiring.supply.profile, SupplyProfile, ("supply", "profile"))
    scope = read(wiring.scope.profile, ScopeProfile, ("scope", "profile")) if wiring.scope else None
    return Setup(wiring, devices, supply, scope, list(files.values()))
