"""What a unit has and a bench does not. Every wire is optional."""

from rig.bench.wiring import Wiring
from rig.model.wires import REMOTE, SUPPLY, WireList, sensor_faults

SCOPE = "scope"


def wires_and_ports(wiring: Wiring) -> set[str]:
    """All that the bench has. A current loop makes its own faults."""
    loops = (name for name, output in wiring.axles.items() if output.drive.analogue)
    ports = (port for port in (SUPPLY, REMOTE, SCOPE) if getattr(wiring, port))
    return {*wiring.recorded, *wiring.series, *sensor_faults(loops), *ports}


def of_a_whole_bench(wires: WireList) -> list[str]:
    """The wires and ports, in the order of the unit's parts."""
    ports = [SUPPLY] * bool(wires.measured) + [REMOTE] * bool(wires.remote_profile)
    names = *wires.outputs, *wires.pulses, *wires.relays, *wires.analogue, *wires.plain_wires("rig")
    return [*names, *ports]


def lacking_wires(wiring: Wiring, wires: WireList) -> frozenset[str]:
    """With the ports. Those that a whole bench may do without are not among them."""
    whole = {*of_a_whole_bench(wires)}
    if wiring.remote is not None and wiring.remote.via == "contacts":
        whole.update(map(wires.remote_contact, wires.indications))
        whole.update(map(wires.remote_relay, wires.commands))
    return frozenset(whole - wires_and_ports(wiring) - {*wires.optional_inputs, *wiring.spare})
