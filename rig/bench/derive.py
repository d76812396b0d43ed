"""A wiring for any unit, on as many X Series cards as it takes."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import count

import yaml

from rig.model.equipment import Equipment
from rig.model.errors import InputError
from rig.model.schema import FORMAT
from rig.model.units import Figure
from rig.model.wires import BATTERY, BATTERY_CURRENT, WireList

Entries = dict[str, dict[str, object]]

_INTERFACES = {
    "isolator": {"delay": "20 us", "tolerance": "10 us"},
    "detector": {"delay": "300 us", "tolerance": "200 us"},
    "contact": {"delay": "20 us", "tolerance": "10 us", "debounce": "3 ms"},
}


def _lines(ports: dict[str, int]) -> Iterator[str]:
    for card in count(1):
        for port, width in ports.items():
            yield from (f"Dev{card}/{port}/line{bit}" for bit in range(width))


def _converters(kind: str, each: int) -> Iterator[str]:
    return (f"Dev{card}/{kind}{number}" for card in count(1) for number in range(each))


def derive_bench(equipment: Equipment) -> str:
    """The text of a bench file."""
    wires = equipment.wire_list()
    channels = _analogue(wires) | _digital(wires)
    lines = [
        str(entry[key])
        for section in channels.values()
        for entry in section.values()
        for key in entry.keys() & {"drive", "line", "channel"}
    ]
    cards = sorted({line.partition("/")[0] for line in lines}, key=lambda card: int(card[3:]))
    if not cards:
        raise InputError(
            f'{equipment.name} has nothing to record. List its "wires", or give it a "battery".'
        )
    remote = {"via": "modbus", "profile": wires.remote_profile, "address": "127.0.0.1:502"}
    bench = {
        "format": FORMAT,
        "kind": "bench",
        "name": f"derived from {equipment.name}",
        "daq": {"sample_rate": wires.sample_rate, "devices": dict.fromkeys(cards, "ni-6363")},
        "supply": _supply(equipment.battery, wires),
        **_measuring_instruments(wires),
        "remote": wires.remote_profile and remote,
        "safe_order": [
            step
            for relay in wires.pressed_for_safety
            for step in ({"operate": relay}, {"wait": "0.3 s"})
        ],
        "interfaces": _INTERFACES,
        **channels,
    }
    given = {key: section for key, section in bench.items() if section}
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    return yaml.dump(
        given,
        Dumper=dumper,
        sort_keys=False,
        default_flow_style=None,
        allow_unicode=True,
        width=120,
    )


def _supply(battery: float | None, wires: WireList) -> dict[str, object]:
    """Its first channel is for the battery, and stays off if there is none."""
    if not battery and not wires.supplied:
        return {}
    spare = {
        name: {"channel": channel, "max_voltage": f"{volts:g} V", "current_limit": f"{amperes:g} A"}
        for channel, (name, (volts, amperes)) in enumerate(wires.supplied.items(), 2)
    }
    return {
        "profile": "rs-hmp4040",
        "address": "TCPIP::127.0.0.1::5025::SOCKET",
        "channel": 1,
        "max_voltage": f"{min(battery * 1.25, 32) if battery else 1:g} V",
        "current_limit": "5 A",
        **({"spare": spare} if spare else {}),
    }


def _measuring_instruments(wires: WireList) -> Entries:
    probes = _probes(wires)
    into_sensors = {"coupling": "2 ohm", "sense": "1 ohm"} if wires.pulses else {}
    every: Entries = {
        "scope": {
            "profile": "keysight-infiniivision",
            "address": "TCPIP::127.0.0.1::5026::SOCKET",
            "probes": probes,
        }
        if len(probes) > 1
        else {},
        "meter": {"profile": "keysight-34461a", "address": "TCPIP::127.0.0.1::5027::SOCKET"},
        "generator": {
            "profile": "keysight-33500",
            "address": "TCPIP::127.0.0.1::5028::SOCKET",
            "max_voltage": "12 V",
            **into_sensors,
        },
    }
    return {role: section for role, section in every.items() if role in wires.instruments}


def _digital(wires: WireList) -> dict[str, Entries]:
    timed, static = _lines({"port0": 32}), _lines({"port1": 8, "port2": 8})
    selectors = wires.selectors * ("meter" in wires.instruments)
    relays = (*wires.relays, *selectors, *wires.optional_faults, *wires.plain_wires("rig"))
    contacts = {*wires.passive, *wires.plain}  # nothing says that a plain wire does not bounce
    return {
        "axles": {
            name: {"drive": next(timed), "line": next(timed), "interface": "isolator"}
            for name in wires.pulses
        },
        "relays": {
            name: {"drive": next(static), "line": next(timed), "interface": "contact"}
            for name in relays
        },
        "inputs": {
            name: {
                "line": next(timed),
                "interface": "contact" if name in contacts else "detector",
            }
            for name in wires.outputs
        },
    }


def _analogue(wires: WireList) -> dict[str, Entries]:
    inputs, outputs = _converters("ai", 32), _converters("ao", 4)
    found: dict[str, Entries] = defaultdict(dict)
    if BATTERY in wires.measured:
        found["voltages"][BATTERY] = {"channel": next(inputs), "divider": 4, "accuracy": "50 mV"}
        shunt = {"channel": next(inputs), "sense": "1 ohm", "accuracy": "20 mA"}
        found["currents"][BATTERY_CURRENT] = {**shunt}
    for name, spec in wires.plain.items():
        if (unit := spec.measured_in) is None:
            continue
        # Its whole range takes 8 V of the card's 10 V.
        scale, accuracy, most = (str(Figure(spec.range / n, unit)) for n in (8, 1000, 1))
        entry = {"channel": next(inputs), "per_volt": scale, "accuracy": accuracy}
        if spec.driven_by == "rig":
            found["analogue_outputs"][name] = {
                "drive": next(outputs),
                **entry,
                "min": f"-{most}",
                "max": most,
            }
        else:
            found["analogue_inputs"][name] = {**entry}
    return dict(found)


def _probes(wires: WireList) -> Entries:
    """A kind that names none gets them on its first two inputs and outputs."""
    plain = [*[*wires.plain_wires("rig")][:2], *[*wires.plain_wires("controller")][:2]]
    levels = {name: (-peak, peak) for name, peak in wires.waves.items()} or {
        name: (0, active) for name, active in (wires.probed or dict.fromkeys(plain, 24)).items()
    }
    return {
        name: {"channel": channel, "inactive": f"{low} V", "active": f"{high} V"}
        for channel, (name, (low, high)) in enumerate(levels.items(), 1)
    }
