"""Chooses the port to the remote control unit, and is the one for dry contacts."""

from collections.abc import Callable, Iterable
from contextlib import closing, nullcontext

from rig.bench.running import RunningBench
from rig.drivers.addresses import SerialLine
from rig.drivers.modbus import ModbusWay
from rig.drivers.remote import LogEntry, ModbusPort, OperatorPort, Port
from rig.judge.terms import wire
from rig.judge.timeline import timeline
from rig.model.errors import BenchError, NotTestable, Unwired
from rig.model.wires import REMOTE

PRESS_SECONDS = 0.3


class ContactPort:
    def __init__(self, bench: RunningBench) -> None:
        self._bench = bench

    def shows(self, indication: str) -> bool:
        self._bench.require([name := self._bench.wire_list.remote_contact(indication)])
        return timeline(wire(name), self._bench.recording()).final

    def offers(self, button: str) -> bool:
        raise NotTestable("Dry contacts cannot tell which commands the unit has.")

    def press(self, button: str) -> None:
        self._bench.press(self._bench.wire_list.remote_relay(button), PRESS_SECONDS)

    def new_entries(self) -> list[LogEntry]:
        raise NotTestable("Dry contacts carry no log.")

    def skip_entries(self) -> None:
        """There is no log."""

    def close(self) -> None:
        """There is no connection."""


def open_port(bench: RunningBench, ask: Callable[[str], str]) -> Port:
    section, instruments = bench.wiring.remote, bench.instruments
    bench.require([REMOTE])
    assert section is not None
    if section.via == "modbus":
        assert section.address is not None and instruments.setup.remote is not None
        line, transport = section.serial or SerialLine(), instruments.transport
        way = ModbusWay(section.address, section.timeout, line, section.framing == "rtu")
        if address := transport.addresses.get("remote"):
            connection = transport.remote_socket() if transport.remote_socket else None
            way = ModbusWay(address, section.timeout, connection=connection)

        def wait(seconds: float) -> None:
            bench.pump.run_to(bench.now().value + seconds)

        return ModbusPort(way, instruments.setup.remote, bench.wire_list.parts, wait)
    return ContactPort(bench) if section.via == "contacts" else OperatorPort(ask)


def can_command(bench: RunningBench) -> bool:
    """With nobody at the remote control unit."""
    return bench.wiring.remote is not None and bench.wiring.remote.via != "operator"


def give_commands(bench: RunningBench, names: Iterable[str], delay: float) -> None:
    """For recovery, so a port that does not answer is only one way less. Each takes `delay`."""
    if not can_command(bench):
        raise Unwired([REMOTE])
    bench.pump.run_to(bench.pump.now + delay)  # after a restart, the link must come up first
    try:
        with nullcontext(bench.port) if bench.port else closing(open_port(bench, str)) as port:
            for name in names:
                if name != "acknowledge":
                    port.press(name)
                given = bench.now().value, name
                port.press(name if name == "acknowledge" else "confirm")
                bench.commands.append(given)
                bench.pump.run_to(bench.pump.now + delay)
    except BenchError as error:
        bench.verify()
        raise NotTestable(str(error)) from None
