"""Recordings on disk: a NumPy archive whose `index` entry describes the other arrays."""

import json
from dataclasses import fields
from pathlib import Path
from typing import Any

import numpy as np

from rig.errors import InputError
from rig.trace.recording import Envelope, Recording, Waveform, Wire

FORMAT = 1
_HEADER_BYTES = 128  # of an array in NumPy's format


def save(recording: Recording, path: Path) -> None:
    arrays: dict[str, Any] = {}

    def describe(part: Wire | Envelope | Waveform) -> dict[str, object]:
        values = {field.name: getattr(part, field.name) for field in fields(part)}
        for name, value in values.items():
            if isinstance(value, np.ndarray):
                values[name] = key = f"array{len(arrays)}"
                arrays[key] = value
        return values

    index = {
        "format": FORMAT,
        "rate": recording.rate,
        "samples": recording.samples,
        "timebase_error": recording.timebase_error,
        "wires": {name: describe(wire) for name, wire in recording.wires.items()},
        "voltages": {name: describe(series) for name, series in recording.voltages.items()},
        "shots": [{name: describe(w) for name, w in shot.items()} for shot in recording.shots],
    }
    with path.open("xb") as file:
        np.savez_compressed(file, index=np.frombuffer(json.dumps(index).encode(), "u1"), **arrays)


def load(path: Path) -> Recording:
    try:
        with np.load(path, allow_pickle=False) as archive:
            return _rebuild(archive)
    except Exception as error:  # zipfile alone has six kinds for a damaged archive
        raise InputError(f"{path}: the recording cannot be read ({error}).") from None


def _rebuild(archive: Any) -> Recording:
    index = json.loads(archive["index"].tobytes())
    if index["format"] != FORMAT:
        raise ValueError(f"format {index['format']} needs a newer crossing-rig")

    def array(key: str) -> Any:
        """Most wires never change, and reading an empty array costs as much as a full one."""
        is_empty = archive.zip.getinfo(f"{key}.npy").file_size == _HEADER_BYTES
        return np.empty(0, np.int64) if is_empty else archive[key]

    def parts(kind: type, described: dict[str, dict[str, object]]) -> dict[str, Any]:
        return {
            name: kind(**{k: array(v) if isinstance(v, str) else v for k, v in values.items()})
            for name, values in described.items()
        }

    return Recording(
        index["rate"],
        index["samples"],
        index["timebase_error"],
        parts(Wire, index["wires"]),
        parts(Envelope, index["voltages"]),
        tuple(parts(Waveform, shot) for shot in index["shots"]),
    )
