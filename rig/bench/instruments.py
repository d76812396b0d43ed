"""A bench's drivers. Making them opens nothing; each connects when it is first used."""

from functools import cached_property

from rig.bench.setup import Setup
from rig.drivers import profiles
from rig.drivers.daq import NiDaq
from rig.drivers.daq_devices import Devices
from rig.drivers.meter import Meter
from rig.drivers.scope import Scope
from rig.drivers.scpi import Link
from rig.drivers.sources import AcSource, Generator, Source
from rig.drivers.supply import Supply
from rig.drivers.transport import Transport


class Instruments:
    def __init__(self, setup: Setup, transport: Transport) -> None:
        self.setup = setup
        self.transport = transport
        wiring = setup.wiring
        self.devices = Devices(setup.devices, transport.daq_channel)
        self.daq = NiDaq(self.devices, wiring.channels)
        self.links = links = {
            role: Link(
                transport.addresses.get(role, entry.address), setup.instruments[role], entry.timeout
            )
            for role, entry in wiring.instruments.items()
        }
        profile = setup.profile("supply", profiles.SupplyProfile)
        self.supply = Supply(
            links["supply"], profile, wiring.supply.channel, wiring.supply.max_voltage
        )
        self.ac_source = self.generator = self.scope = self.meter = None
        if ac := wiring.ac_source:
            described = setup.profile("ac_source", profiles.AcSourceProfile)
            self.ac_source = AcSource(links["ac_source"], described, ac.channel, ac.max_voltage)
        if entry := wiring.generator:
            kind = setup.profile("generator", profiles.GeneratorProfile)
            self.generator = Generator(links["generator"], kind, entry.channel, entry.max_voltage)
        if wiring.scope:
            self.scope = Scope(links["scope"], setup.profile("scope", profiles.ScopeProfile))
        if wiring.meter:
            self.meter = Meter(links["meter"], setup.profile("meter", profiles.MeterProfile))

    @cached_property
    def sources(self) -> dict[str, Source[profiles.SourceProfile]]:
        found: dict[str, Source[profiles.SourceProfile] | None] = {
            "supply": self.supply,
            "ac_source": self.ac_source,
            "generator": self.generator,
        }
        return {role: source for role, source in found.items() if source is not None}

    def identify(self, name: str) -> str:
        return self.links[name].identify() if name in self.links else self.devices.identify(name)

    @property
    def names(self) -> list[str]:
        return [*self.setup.devices, *self.links]

    def close(self) -> None:
        for link in self.links.values():
            link.close()
