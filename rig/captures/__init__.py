"""Files that instruments saved, recognised by their content."""

from pathlib import Path

from rig.captures.capture import Analogue, Capture
from rig.files.text import decode, read_bytes
from rig.trace.captures import parse_rigol_csv


def read_capture(path: Path) -> Capture:
    saved = parse_rigol_csv(decode(read_bytes(path), path), str(path))
    channels = {name: Analogue(saved.times, volts, "V") for name, volts in saved.channels.items()}
    return Capture("Rigol CSV", dict(channels))
