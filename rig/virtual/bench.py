"""A whole virtual bench."""

from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from random import Random
from typing import TypeVar

from rig.bench.setup import Setup
from rig.drivers.profiles import Profile
from rig.drivers.transport import Transport
from rig.model.errors import InputError
from rig.model.wires import MAINS
from rig.virtual import cables, daq_channels, field, harness
from rig.virtual.awkward import make_awkward
from rig.virtual.daq_device import Cards
from rig.virtual.daq_models import MODELS
from rig.virtual.daq_service import DaqService
from rig.virtual.equipment import VirtualEquipment
from rig.virtual.pace import Lockstep, RealTime
from rig.virtual.plc import plug_in
from rig.virtual.program import Program
from rig.virtual.sockets import HOST, DirectSocket, listening
from rig.virtual.twins import scpi
from rig.virtual.twins.cpx400 import Cpx400
from rig.virtual.twins.dp832 import Dp832
from rig.virtual.twins.ds1000z import Ds1000z
from rig.virtual.twins.e36312a import E36312a
from rig.virtual.twins.ea_ps9000 import EaPs9000
from rig.virtual.twins.further import FurtherTwin
from rig.virtual.twins.infiniivision import InfiniiVision
from rig.virtual.twins.keysight_bench import Ac6800, Generator33500, Meter34461a
from rig.virtual.twins.rs_supplies import Hmp4040, Ngp800
from rig.virtual.twins.rtb2004 import Rtb2004
from rig.virtual.twins.sds2000x import Sds2000x
from rig.virtual.twins.tek_mso import TekMso
from rig.virtual.variant import REFERENCE, Variant
from rig.virtual.world import World

CLOCK_ERROR = 50e-6
SUPPLIES = (Hmp4040, Ngp800, E36312a, Dp832, EaPs9000, Cpx400)
SCOPES = (InfiniiVision, Ds1000z, TekMso, Rtb2004, Sds2000x)
OTHERS = {"ac_source": Ac6800, "generator": Generator33500, "meter": Meter34461a}

Twin = TypeVar("Twin", bound=scpi.Instrument)


class VirtualBench:
    """`seed` draws each clock's error and each channel's true delay, within their tolerances.

    A `program` takes the place of the variant's controller.
    """

    def __init__(
        self,
        setup: Setup,
        unit: VirtualEquipment,
        variant: Variant = REFERENCE,
        program: Program | None = None,
        seed: int = 0,
        real_time: bool = False,
        miswiring: harness.Miswiring | None = None,
        awkward: bool = False,
    ) -> None:
        self.world = world = World()
        self.setup = setup
        self._program = program
        wiring, profiles, random = setup.wiring, setup.instruments, Random(seed)
        wires = unit.equipment.wire_list()
        products = {name: _model(profile, MODELS) for name, profile in setup.devices.items()}
        self.cards = Cards(world, products, random.uniform(-CLOCK_ERROR, CLOCK_ERROR))
        self._is_free_running = real_time or awkward
        self._pace = (RealTime if real_time else Lockstep)(self.cards)
        self.service = DaqService(self.cards, self._pace, program.verify if program else None)
        harness.lay(world, self.cards, wiring, random, miswiring or {})

        self.twins: dict[str, scpi.Instrument] = {}
        if wiring.supply is not None:
            self.supply = _twin(profiles["supply"], SUPPLIES)(world, wiring.supply.channel)
            self.supply.spare = {spare.channel: name for name, spare in wiring.spare.items()}
            self.twins["supply"] = self.supply
        if wiring.scope is not None:
            error = random.uniform(-CLOCK_ERROR, CLOCK_ERROR)
            self.twins["scope"] = scope = _twin(profiles["scope"], SCOPES)(world, error)
        for role in OTHERS.keys() & profiles.keys():
            self.twins[role] = _twin(profiles[role], [OTHERS[role]])(world)
        for name, section in wiring.instruments.items():
            self.twins[name] = FurtherTwin(world, section)
        if awkward:
            make_awkward(self.service, self.twins.values(), self._pace)
        for relay in wiring.relays:
            field.add_relay(world, relay, random)
        parts = unit.add_parts(world, wiring, variant)
        if parts.remote is not None:
            self._remote = parts.remote
        elif setup.remote is not None:
            name = unit.equipment.name
            raise InputError(
                f'The virtual {name} has no Modbus port. Remove "remote" from the bench.'
            )
        if isinstance(meter := self.twins.get("meter"), Meter34461a):
            harness.attach_meter(world, meter, wires, parts.meter_points)
        if wiring.scope is not None:
            harness.attach_probes(
                world, scope, wiring.scope.probes, wires.low_for_true, parts.waves
            )
        inputs, outputs = unit.terminals()
        ends = cables.lay(world, inputs, variant.cables, parts.highs)
        if MAINS in wires.power and MAINS not in wiring.relays:
            world.set(MAINS, True)
        plug_in(world, program or unit.controller(variant), ends, {*outputs})

    @contextmanager
    def connected(self) -> Iterator[Transport]:
        """For a run in this process."""
        with self._running() as addresses:
            channel = daq_channels.DirectChannel(self.service)
            yield Transport(
                channel, addresses, lambda: DirectSocket(self._remote), self._is_free_running
            )

    @contextmanager
    def listening(self) -> Iterator[tuple[str, dict[str, str]]]:
        """For other processes: the DAQ's server, and each instrument's address."""
        with self._running() as addresses, daq_channels.listening(self.service) as server:
            yield server, addresses

    @contextmanager
    def _running(self) -> Iterator[dict[str, str]]:
        with ExitStack() as stack:
            if self._program is not None:
                stack.enter_context(self._program.running(self.world))
            stack.enter_context(self._pace.running())
            addresses = {
                role: f"TCPIP::{HOST}::{stack.enter_context(listening(twin.converse))}::SOCKET"
                for role, twin in self.twins.items()
            }
            if self.setup.remote is not None:
                addresses["remote"] = f"{HOST}:{stack.enter_context(listening(self._remote))}"
            yield addresses


def _model(profile: Profile, models: Iterable[str]) -> str:
    for model in models:
        if profile.matches(model):
            return model
    raise InputError(f"The virtual bench has no {profile.model}. Rehearse with a shipped profile.")


def _twin(profile: Profile, twins: Iterable[type[Twin]]) -> type[Twin]:
    by_model = {twin.IDENTITY.split(",")[1].strip(): twin for twin in twins}
    return by_model[_model(profile, by_model)]
