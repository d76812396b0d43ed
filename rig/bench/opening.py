"""Opening a bench's instruments, and leaving them safe however that ends."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from rig.bench.setup import Setup
from rig.bench.station import Station
from rig.crossing.site import Crossing
from rig.drivers.cleanup import attempt_all
from rig.drivers.daq import NiDaq
from rig.drivers.protocols import Transport
from rig.drivers.scope import ScpiScope
from rig.drivers.scpi import Link
from rig.drivers.supply import ScpiSupply
from rig.errors import UnsafeBench


@contextmanager
def open_station(
    setup: Setup, crossing: Crossing, transport: Transport
) -> Iterator[tuple[Station, dict[str, str]]]:
    """Yields the energised bench, and each instrument's identity."""
    wiring = setup.wiring
    safe_state: list[Callable[[], object]] = []
    closing: list[Callable[[], object]] = []
    try:
        daq = NiDaq(setup.devices, wiring.channels, transport.grpc_options)
        identities = daq.identify()
        safe_state.append(daq.close)
        daq.configure()

        section = wiring.supply
        link = Link(transport.addresses.get("supply", section.address), setup.supply)
        closing.append(link.close)
        identities["supply"] = link.identify()
        supply = ScpiSupply(
            link, setup.supply, section.channel, section.max_voltage, section.current_limit
        )
        safe_state.append(supply.switch_off)
        supply.switch_off()

        scope = None
        if wiring.scope is not None and setup.scope is not None:
            link = Link(transport.addresses.get("scope", wiring.scope.address), setup.scope)
            closing.append(link.close)
            identities["scope"] = link.identify()
            scope = ScpiScope(link, setup.scope)

        station = Station(setup, crossing, daq, supply, scope)
        safe_state.insert(0, station.pump.stop)
        station.energise()
        yield station, identities
    finally:
        try:
            attempt_all(safe_state + closing)
        except Exception as error:
            raise UnsafeBench(
                f"THE BENCH MAY STILL BE ENERGISED. Switch it off by hand.\n{error}"
            ) from None
