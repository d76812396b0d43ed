"""A sigrok session: a zip of raw samples. Logic is reduced to edges as it is unpacked."""

import re
import struct
import zipfile
import zlib
from collections.abc import Iterator
from typing import BinaryIO

import numpy as np
from numpy.typing import NDArray

from rig.recordings.captures import limits
from rig.recordings.captures.capture import Capture, Logic
from rig.recordings.captures.channels import Channel, analogue, by_name
from rig.recordings.captures.labels import Unit
from rig.recordings.captures.refusal import AGAIN, NOT_A_CAPTURE, Refusal, quoted

_BLOCK = 1 << 21
_LONGEST_METADATA = 1 << 20
_RATE = re.compile(r"(\d{1,15}(?:[.,]\d{1,15})?)\s*([kmg]?)(?:hz)?", re.I | re.ASCII)
_MULTIPLES = {"": 1.0, "k": 1e3, "m": 1e6, "g": 1e9}
_ZIP_ERRORS = (
    zipfile.BadZipFile,
    zlib.error,
    struct.error,
    EOFError,
    OSError,
    OverflowError,
    RuntimeError,
    ValueError,
)

Device = dict[str, str]


def read_sigrok(file: BinaryIO) -> Capture:
    try:
        with zipfile.ZipFile(file) as archive:
            return _session(archive)
    except _ZIP_ERRORS as error:
        raise Refusal(
            f"the zip archive is damaged or cut short: {quoted(error)}. {AGAIN}"
        ) from None


def _session(archive: zipfile.ZipFile) -> Capture:
    members, names = archive.infolist(), archive.namelist()
    if not {"version", "metadata"} <= set(names):
        raise Refusal(f"the zip archive is no sigrok session, so {NOT_A_CAPTURE}")
    limits.UNPACKED.check(sum(member.file_size for member in members))
    # Other methods unpack a whole block of the input at once, however large it grows.
    if any(m.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for m in members):
        raise Refusal(f"the archive is not compressed as sigrok does it. {AGAIN}")
    if len(set(names)) != len(names):
        raise Refusal(f"two members of the archive have the same name. {AGAIN}")
    if (version := _text(archive, "version").strip()) not in ("1", "2"):
        raise Refusal(f"sigrok's container version {quoted(version)} is not read. Export as VCD.")
    channels: list[tuple[str, Channel]] = []
    devices = _devices(_text(archive, "metadata"))
    analogues = (member.file_size for member in members if member.filename.startswith("analog-"))
    limits.VALUES.check(sum(analogues) // 4)
    if len(devices) > 1:
        raise Refusal("the session has several devices, with no common clock. Save each alone.")
    for number, device in devices.items():
        rate = _rate(device)
        names_by_index = _numbered(device, "analog")
        limits.CHANNELS.check(len(names_by_index))
        channels += _logic(archive, device, rate)
        for index, name in names_by_index.items():
            raw = b"".join(_stream(archive, f"analog-{number}-{index}", 4))
            values = np.frombuffer(raw, "<f4")
            times = np.arange(len(values), dtype=np.float64) / rate
            channels.append((name, analogue(name, times, values, Unit())))
    driver = "".join(device.get("driver", "") for device in devices.values())
    return Capture("sigrok session", by_name(channels), driver)


def _text(archive: zipfile.ZipFile, name: str) -> str:
    if archive.getinfo(name).file_size > _LONGEST_METADATA:
        raise Refusal(f"the member {quoted(name)} is too long to be sigrok's. {AGAIN}")
    with archive.open(name) as member:
        return member.read(_LONGEST_METADATA).decode("utf-8-sig", "replace")


def _devices(metadata: str) -> dict[str, Device]:
    devices: dict[str, Device] = {}
    section: Device = {}
    for line in map(str.strip, metadata.splitlines()):
        if line.startswith("["):
            match = re.fullmatch(r"\[device (\d+)\]", line)
            section = devices.setdefault(match[1], {}) if match else {}
        elif "=" in line and not line.startswith("#"):
            key, _, value = line.partition("=")
            section[key.strip()] = value.strip().replace("\\s", " ").replace("\\\\", "\\")
    return devices


def _rate(device: Device) -> float:
    match = _RATE.fullmatch(device.get("samplerate", ""))
    rate = float(match[1].replace(",", ".")) * _MULTIPLES[match[2].lower()] if match else 0
    if not rate:
        raise Refusal("the session gives no sample rate. Set one and capture again.")
    return rate


def _count(device: Device, key: str) -> int:
    if not re.fullmatch(r"[1-9][0-9]{0,17}", device.get(key, "")):
        raise Refusal(f"the session's metadata has no valid {quoted(key)}. {AGAIN}")
    return int(device[key])


def _numbered(device: Device, kind: str) -> dict[int, str]:
    matches = ((re.fullmatch(rf"{kind}([0-9]{{1,9}})", key), name) for key, name in device.items())
    return dict(sorted((int(match[1]), name or match[0]) for match, name in matches if match))


def _chunks(archive: zipfile.ZipFile, stem: str) -> list[str]:
    names = set(archive.namelist())
    found = {name for name in names if name.startswith(f"{stem}-")}
    if stem in names and not found:
        return [stem]
    expected = [f"{stem}-{number}" for number in range(1, max(len(found), 1) + 1)]
    if stem in names:
        raise Refusal(f"the archive holds {quoted(stem)} both whole and in chunks. {AGAIN}")
    if missing := [name for name in expected if name not in found]:
        raise Refusal(f"the archive lacks the samples {quoted(missing[0])}. {AGAIN}")
    return expected


def _stream(archive: zipfile.ZipFile, stem: str, width: int) -> Iterator[bytes]:
    """Blocks of whole samples."""
    chunks = _chunks(archive, stem)
    rest, size = b"", 0
    for name in chunks:
        with archive.open(name) as member:
            while block := member.read(_BLOCK):
                size += len(block)
                block = rest + block
                whole = len(block) - len(block) % width
                rest = block[whole:]
                if whole:
                    yield block[:whole]
    if rest or not size or size != sum(archive.getinfo(name).file_size for name in chunks):
        raise Refusal(f"the samples {quoted(stem)} are empty or cut short. {AGAIN}")


def _logic(archive: zipfile.ZipFile, device: Device, rate: float) -> list[tuple[str, Channel]]:
    probes = _numbered(device, "probe")  # a disabled probe has a bit, but no name
    if not probes and "capturefile" not in device:
        return []
    width = _count(device, "unitsize")
    limits.CHANNELS.check(8 * width)
    if not probes:
        total = min(_count(device, "total probes"), 8 * width)
        probes = {bit + 1: str(bit) for bit in range(total)}
    if min(probes) < 1 or max(probes) > 8 * width:
        raise Refusal(f"the metadata names a probe that samples of {width} bytes lack. {AGAIN}")
    lanes: dict[int, dict[int, int]] = {}
    for probe in probes:
        lanes.setdefault((probe - 1) // 8, {})[probe] = 1 << (probe - 1) % 8
    found: dict[int, list[NDArray[np.float64]]] = {probe: [] for probe in probes}
    first = last = b""
    samples = edges = 0
    for block in _stream(archive, device.get("capturefile", "logic-1"), width):
        first = first or block[:width]
        rows = np.frombuffer((last or first) + block, np.uint8).reshape(-1, width)
        for lane, masks in lanes.items():
            flips = (rows[1:, lane] ^ rows[:-1, lane]) & sum(masks.values())
            moved = np.flatnonzero(flips != 0)
            flips = flips[moved]
            for probe, mask in masks.items():
                if len(own := moved[flips & mask != 0]):
                    edges += len(own)
                    limits.EDGES.check(edges)
                    found[probe].append((own + samples) / rate)
        samples, last = samples + len(rows) - 1, block[-width:]
    initial = int.from_bytes(first, "little")
    return [
        (
            name,
            Logic(
                bool(initial >> (probe - 1) & 1),
                np.concatenate([np.empty(0), *found.pop(probe)]),
                0.0,
                samples / rate,
                1 / rate,
            ),
        )
        for probe, name in probes.items()
    ]
