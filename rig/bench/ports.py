"""Chooses the port to the remote control unit, and is the one for dry contacts."""

from collections.abc import Callable

from rig.bench.running import RunningBench
from rig.drivers.remote import LogEntry, ModbusPort, OperatorPort, Port
from rig.judge.terms import wire
from rig.judge.timeline import timeline
from rig.model.errors import NotTestable

PRESS_SECONDS = 0.3


class ContactPort:
    def __init__(self, bench: RunningBench) -> None:
        self._bench = bench

    def shows(self, indication: str) -> bool:
        if (
            name := self._bench.wire_list.remote_contact(indication)
        ) not in self._bench.wiring.inputs:
            raise NotTestable(f'This bench has no input "{name}". Add it to the bench file.')
        return timeline(wire(name), self._bench.recording()).final

    def offers(self, button: str) -> bool:
        raise NotTestable("Dry contacts cannot tell which commands the unit has.")

    def press(self, button: str) -> None:
        bench = self._bench
        bench.switch(bench.wire_list.remote_relay(button), True)
        bench.pump.run_to(bench.pump.now + PRESS_SECONDS)
        bench.switch(bench.wire_list.remote_relay(button), False)

    def new_entries(self) -> list[LogEntry]:
        raise NotTestable("Dry contacts carry no log.")

    def skip_entries(self) -> None:
        """There is no log."""

    def close(self) -> None:
        """There is no connection."""


def open_port(bench: RunningBench, ask: Callable[[str], str]) -> Port:
    section, instruments = bench.wiring.remote, bench.instruments
    if section is None:
        raise NotTestable('This bench has no remote control unit. Add "remote" to the bench file.')
    if section.via == "modbus":
        assert section.address is not None and instruments.setup.remote is not None
        address = instruments.transport.addresses.get("remote", section.address)
        connection = direct() if (direct := instruments.transport.remote_socket) else None
        tracks = bench.wire_list.tracks
        return ModbusPort(address, instruments.setup.remote, tracks, section.timeout, connection)
    return ContactPort(bench) if section.via == "contacts" else OperatorPort(ask)
