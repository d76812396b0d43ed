"""Whether a run may be taken up again."""

from hashlib import sha256
from pathlib import Path

from rig.evidence.entries import Entry, RunStarted, TrainUsed
from rig.model.errors import InputError


def fingerprint(content: bytes) -> str:
    return sha256(content).hexdigest()


def refuse_changes(entries: list[Entry], now: RunStarted) -> None:
    """One run folder holds evidence about one unit, made from one set of inputs."""
    before = entries[0]
    assert isinstance(before, RunStarted)
    changed = [
        name
        for name in before.inputs | now.inputs
        if before.inputs.get(name) != now.inputs.get(name)
    ]
    for entry in entries:
        if isinstance(entry, TrainUsed):
            path = Path(entry.path)
            if not path.is_file() or fingerprint(path.read_bytes()) != entry.sha256:
                changed.append(path.name)
    for what, was, is_now in (
        (f'the unit (it was "{before.unit}"; state it again with --unit)', before.unit, now.unit),
        ("the firmware", before.particulars.unit.firmware, now.particulars.unit.firmware),
        ("the benches", before.benches, now.benches),
        ("the number of cycles", before.endurance, now.endurance),
        ("the options", (before.options, before.virtual), (now.options, now.virtual)),
        ("the tests", {test.id for test in before.tests}, {test.id for test in now.tests}),
        ("the version of the rig", before.rig_version, now.rig_version),
    ):
        if was != is_now:
            changed.append(what)
    if changed:
        raise InputError(
            f"This run cannot be resumed. Changed since it started: {', '.join(changed)}. "
            "Put that back, or start a new run. An upgrade can change the shipped files: "
            "finish the run with the release that started it."
        )
