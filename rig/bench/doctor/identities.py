"""Who answers, and whether they are in calibration."""

from contextlib import closing
from datetime import date

from rig.bench.doctor.notes import Note
from rig.bench.instruments import Instruments
from rig.bench.setup import Setup
from rig.drivers.transport import Transport
from rig.model.errors import BenchError


def identify(setup: Setup, transport: Transport) -> tuple[list[Note], bool]:
    """The notes, and whether every instrument is there."""
    notes, missing = [], set()
    with closing(Instruments(setup, transport)) as instruments:
        for name in instruments.names:
            try:
                identity = instruments.identify(name)
            except BenchError as error:
                if str(error) not in missing:
                    remedy = " Check its power, its cable and its address." * (
                        name in instruments.links
                    )
                    notes.append(Note("fix", name, f"{str(error).rstrip('.')}.{remedy}"))
                missing.add(str(error))
                continue
            notes += [Note("ok", name, identity), *_calibration(instruments, name)]
    if setup.wiring.remote is not None:
        notes.append(Note("unproved", "remote", "not tried. Run fat with -k log to try it."))
    return notes, not missing


def _calibration(instruments: Instruments, name: str) -> list[Note]:
    due, subject = instruments.setup.wiring.calibration_due.get(name), f"{name} calibration"
    if name not in instruments.links:
        due = due or instruments.devices.calibration_due(name)
        profile = instruments.setup.devices[name]
        if due is None and not (profile.analogue_inputs or profile.analogue_outputs):
            return []
    if due is None:
        return [Note("unproved", subject, f'no date. Add "{name}" under calibration_due.')]
    if due < date.today():
        return [Note("fix", subject, f"expired on {due}. Have it calibrated.")]
    return [Note("ok", subject, f"due on {due}")]
