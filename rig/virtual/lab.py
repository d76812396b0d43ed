"""A whole virtual bench, wired as a bench file says."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from random import Random

from rig.bench.setup import Setup
from rig.bench.wiring import Input, ProbeSection
from rig.crossing import signals
from rig.crossing.site import Crossing
from rig.drivers.profiles import Profile
from rig.drivers.protocols import Transport
from rig.errors import InputError
from rig.virtual import field
from rig.virtual.daq_device import PRODUCT, Cards
from rig.virtual.daq_service import DaqService, direct_options
from rig.virtual.figures import Figures
from rig.virtual.hmp4040 import Hmp4040
from rig.virtual.infiniivision import InfiniiVision
from rig.virtual.plc import Controller, plug_in
from rig.virtual.scpi import Instrument, listening
from rig.virtual.world import World

CLOCK_ERROR = 50e-6


class Lab:
    """`seed` draws each clock's error and each channel's true delay, within their tolerances."""

    def __init__(
        self,
        setup: Setup,
        crossing: Crossing,
        controller: Controller,
        figures: Figures,
        seed: int = 0,
    ) -> None:
        self.world = world = World()
        self.controller = controller
        self._wiring = wiring = setup.wiring
        self._random = random = Random(seed)
        self.cards = Cards(world, wiring.daq.devices, random.uniform(-CLOCK_ERROR, CLOCK_ERROR))
        self.service = DaqService(self.cards)
        self.supply = Hmp4040(world, wiring.supply.channel)
        self.scope = InfiniiVision(world, random.uniform(-CLOCK_ERROR, CLOCK_ERROR))
        for profile in setup.devices.values():
            _require_twin(profile, PRODUCT)
        _require_twin(setup.supply, "HMP4040")
        if setup.scope is not None:
            _require_twin(setup.scope, "DSO-X 3024T")
        self._wire_up()
        self._add_field_equipment(crossing, figures)
        plug_in(world, controller)

    @contextmanager
    def serving(self) -> Iterator[Transport]:
        instruments: dict[str, Instrument] = {"supply": self.supply, "scope": self.scope}
        with ExitStack() as stack:
            addresses = {
                role: stack.enter_context(listening(twin)) for role, twin in instruments.items()
            }
            yield Transport(direct_options(self.service), addresses)

    def _wire_up(self) -> None:
        world, wiring = self.world, self._wiring
        for name, output in wiring.axles.items():
            world.listen(str(output.drive), partial(world.set, name))
        for name, output in wiring.relays.items():
            world.listen(str(output.drive), partial(world.set, field.coil(name)))
        for name, entry in wiring.recorded.items():
            self._connect_input(name, entry)
        for name, voltage in wiring.voltages.items():
            world.listen(name, partial(self._divide, voltage.channel, voltage.divider))
        for name, probe in wiring.scope.probes.items() if wiring.scope else ():
            self.scope.core.channels[probe.channel].fitted = probe.attenuation
            world.listen(name, partial(self._probe, probe))
            self._probe(probe, False)

    def _connect_input(self, name: str, entry: Input) -> None:
        via = self._wiring.interfaces[entry.interface]
        delay = max(0.0, via.delay + self._random.uniform(-via.tolerance, via.tolerance))
        world, set_pin = self.world, partial(self.cards.set_line, entry.line.bank, entry.line.bit)
        world.listen(
            name, lambda level: world.at(world.now + delay, set_pin, bool(level) != entry.inverted)
        )
        set_pin(entry.inverted)

    def _divide(self, channel: str, divider: float, volts: float) -> None:
        self.cards.set_input(channel, volts / divider)

    def _probe(self, probe: ProbeSection, level: float) -> None:
        self.scope.core.touch(probe.channel, probe.active if level else probe.inactive)

    def _add_field_equipment(self, crossing: Crossing, figures: Figures) -> None:
        world, lamps = self.world, signals.lamps(crossing)
        for relay in self._wiring.relays:
            field.add_relay(world, relay, self._random)
        for lamp in lamps:
            field.add_lamp(world, lamp)
        for barrier in crossing.barriers:
            field.Drive(world, barrier, figures)
        motors = [
            signals.barrier_wire(barrier, way)
            for barrier in crossing.barriers
            for way in ("lowering", "raising")
        ]
        field.add_power(world, crossing.battery, lamps, motors)


def _require_twin(profile: Profile, model: str) -> None:
    if not profile.matches(model):
        raise InputError(
            f"The virtual bench has no {profile.model}. Rehearse with a shipped profile."
        )
