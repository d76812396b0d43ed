"""The full bench of cat-c, with wires or ports taken away."""

from pathlib import Path
from typing import Any

import yaml

from rig.files.shipped import shipped

PORTS = ("supply", "scope", "remote")
SECTIONS = ("voltages", "currents", "inputs", "relays", "axles")


def _read() -> dict[str, Any]:
    return dict(yaml.safe_load(shipped("bench")["cat-c-bench"].read_bytes()))


def wires_and_ports() -> list[str]:
    full = _read()
    return [*PORTS, *(name for key in SECTIONS for name in full[key])]


def without(folder: Path, *names: str) -> Path:
    less = _read()
    for section in (less, *(less[key] for key in SECTIONS)):
        for name in names:
            section.pop(name, None)
    (path := folder / "less.yaml").write_text(yaml.safe_dump(less), encoding="utf-8")
    return path
