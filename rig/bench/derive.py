"""A wiring for any crossing, on as many X Series cards as it takes."""

from collections.abc import Iterator
from itertools import count

import yaml

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.wires import wires_of_crossing
from rig.model.schema import FORMAT

_INTERFACES = {
    "isolator": {"delay": "20 us", "tolerance": "10 us"},
    "detector": {"delay": "300 us", "tolerance": "200 us"},
    "contact": {"delay": "20 us", "tolerance": "10 us", "debounce": "3 ms"},
}


def _lines(ports: dict[str, int]) -> Iterator[str]:
    for card in count(1):
        for port, width in ports.items():
            yield from (f"Dev{card}/{port}/line{bit}" for bit in range(width))


def derive_bench(crossing: Crossing) -> str:
    """The text of a bench file."""
    timed, static = _lines({"port0": 32}), _lines({"port1": 8, "port2": 8})
    wire_list = wires_of_crossing(crossing)
    remote = {"via": "modbus", "profile": wire_list.remote_profile, "address": "127.0.0.1:502"}
    axles = {
        name: {"drive": next(timed), "line": next(timed), "interface": "isolator"}
        for name in signals.axle_outputs(crossing)
    }
    relays = {
        name: {"drive": next(static), "line": next(timed), "interface": "contact"}
        for name in (*wire_list.relays, *wire_list.selectors, *wire_list.optional_faults)
    }
    cams = signals.position_wires(crossing.barriers)
    inputs = {
        name: {"line": next(timed), "interface": "contact" if name in cams else "detector"}
        for name in wire_list.idle_levels
    }
    lines = [
        entry[key]
        for entry in (*axles.values(), *relays.values(), *inputs.values())
        for key in ("drive", "line")
        if key in entry
    ]
    cards = sorted({line.partition("/")[0] for line in lines}, key=lambda card: int(card[3:]))
    max_voltage = min(crossing.battery * 1.25, 32)
    bench = {
        "format": FORMAT,
        "kind": "bench",
        "name": f"derived from {crossing.name}",
        "daq": {"sample_rate": "10 kHz", "devices": dict.fromkeys(cards, "ni-6363")},
        "supply": {
            "profile": "rs-hmp4040",
            "address": "TCPIP::127.0.0.1::5025::SOCKET",
            "channel": 1,
            "max_voltage": f"{max_voltage:g} V",
            "current_limit": "5 A",
        },
        "scope": {
            "profile": "keysight-infiniivision",
            "address": "TCPIP::127.0.0.1::5026::SOCKET",
            "probes": _probes(crossing, wire_list.probed),
        },
        "meter": {"profile": "keysight-34461a", "address": "TCPIP::127.0.0.1::5027::SOCKET"},
        "generator": {
            "profile": "keysight-33500",
            "address": "TCPIP::127.0.0.1::5028::SOCKET",
            "max_voltage": "12 V",
            "coupling": "2 ohm",
            "sense": "1 ohm",
        },
        **({"remote": remote} if wire_list.remote_profile else {}),
        "interfaces": _INTERFACES,
        "voltages": {signals.BATTERY: {"channel": "Dev1/ai0", "divider": 4, "accuracy": "50 mV"}},
        "currents": {
            signals.BATTERY_CURRENT: {"channel": "Dev1/ai1", "sense": "1 ohm", "accuracy": "20 mA"}
        },
        "axles": axles,
        "relays": relays,
        "inputs": inputs,
    }
    return yaml.safe_dump(
        bench, sort_keys=False, default_flow_style=None, allow_unicode=True, width=120
    )


def _probes(crossing: Crossing, own: dict[str, float]) -> dict[str, dict[str, object]]:
    volts = {signals.strike_in_channel(crossing, *crossing.routes[0]): 24, **own}
    return {
        name: {"channel": channel, "inactive": "0 V", "active": f"{active} V"}
        for channel, (name, active) in enumerate(volts.items(), start=1)
    }
