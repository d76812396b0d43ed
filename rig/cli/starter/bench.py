"""A bench file to edit: the derived wiring, with comments, and leading to no instrument."""

import re
from typing import Any

import yaml

from rig.bench.derive import derive_bench
from rig.bench.wiring import ROLES
from rig.model.equipment import Equipment

# The comment above each section. One that has none follows the section before it.
_COMMENTS = {
    "format": """\
Which instruments there are, and which channel carries which signal. `rig check bench.yaml` prints
the wiring table. With --virtual the rig builds these instruments itself, and opens no address.
As written, the file leads to no real instrument. For hardware:
  1. Replace "YourDev" throughout, so that the cards have their names from NI MAX, such as Dev1.
  2. Replace each host that ends in ".invalid" with the instrument's address.
  3. Correct the lines, delays and accuracies, which are placeholders too.
  4. Run `rig doctor --bench bench.yaml`. Never connect the rig to equipment in service.""",
    "daq": "The first card gives the clock. Join the cards by a chassis or an RTSI cable.",
    "supply": "Its `channel` stands in for any battery. Fit a diode if a charger could feed it.",
    "scope": "Optional. Each probe has the voltages of its signal's two states.",
    "meter": "Optional. A test that needs the meter or the generator is not tested without it.",
    "remote": "Optional. The remote control unit, or the desk: via modbus, contacts or operator.",
    "safe_order": "However a run ends, the rig takes these steps, and then switches all else off.",
    "interfaces": "What lies between a signal and its input. The delay is taken off each reading,\n"
    "and the tolerance adds to its uncertainty.",
    "voltages": "The battery terminals, through an isolated divider and a shunt.",
    "axles": "The timed outputs, such as the two channels of a wheel sensor. `drive` is high for\n"
    "a pulse, and `line` reads it back from the unit's side of the isolator.",
    "relays": "`drive` is high to operate a relay, and `line` reads its spare contact. With all\n"
    "released any mains is off. Remove a relay that you lack: its tests are then not tested.",
    "inputs": "What the unit drives. High means what the name says; add `inverted: true`\n"
    "where your wiring gives the opposite.",
}


def bench_text(unit: Equipment, unit_file: str) -> str:
    # Dev1 is what NI calls the first card in any PC, and `rig safe` would reset it.
    derived = re.sub(r"\bDev(?=[0-9])", "YourDev", derive_bench(unit))
    bench: dict[str, Any] = yaml.safe_load(derived)
    for role in bench.keys() & {*ROLES, "remote"}:
        host = f"{role.replace('_', '-')}.invalid"  # a domain that is reserved never to exist
        bench[role]["address"] = f"{host}:502" if role == "remote" else _socket(host)
    head = {key: bench.pop(key) for key in ("format", "kind", "name")}
    head |= {"name": "bench", "equipment": unit_file}
    text = _comment("format") + yaml.safe_dump(head, sort_keys=False)
    for key, section in bench.items():
        nested = isinstance(section, list) or dict in map(type, section.values())
        text += f"\n{_comment(key)}" if key in _COMMENTS else ""
        text += yaml.safe_dump(
            {key: section},
            sort_keys=False,
            default_flow_style=None if nested else False,
            allow_unicode=True,
            width=200,
        )
    return text


def _socket(host: str) -> str:
    return f"TCPIP::{host}::5025::SOCKET"


def _comment(key: str) -> str:
    return "".join(f"# {line}\n" for line in _COMMENTS[key].splitlines())
