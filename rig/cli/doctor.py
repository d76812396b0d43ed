import json
from dataclasses import asdict
from typing import Annotated

from typer import Exit, Option

from rig.cli import options


def doctor(
    bench: options.OptionalBench = None,
    equipment: options.OptionalEquipment = None,
    virtual: options.Virtual = False,
    miswire: options.Miswire = None,
    as_json: options.Json = False,
    tasks: Annotated[
        bool,
        Option(
            "--tasks",
            help="Only try the DAQ's tasks. This powers nothing, and needs no wiring and no "
            "other instrument. NI's simulated devices are enough.",
        ),
    ] = False,
) -> None:
    """Examine a bench's instruments, and prove its wiring signal by signal.

    It identifies each instrument and checks its calibration. It powers the controller and moves any
    booms. The unit is the one that the bench file names, unless you give --equipment.

    It exits with 0 if all is well, with 1 if there is something to fix, and with 3 if it could not
    finish.
    """
    from rig.reporting.text import printable
    from rig.runs.assembly import Choices, assemble, wired_for
    from rig.runs.doctor import examine, examine_tasks, examine_tasks_alone

    if tasks and bench and not (equipment or virtual or miswire):
        found, is_virtual = examine_tasks_alone(bench), False
    else:
        unit, miswiring = equipment or wired_for(bench), tuple(miswire or ())
        assembly = assemble(Choices(unit, bench, virtual, miswiring=miswiring))
        found, is_virtual = (examine_tasks if tasks else examine)(assembly), assembly.virtual
    notes = []
    for note in found:
        notes.append(note)
        if not as_json:
            print(printable(f"{note.status.upper():<8} {note.subject}: {note.text}"), flush=True)
    statuses = [note.status for note in notes]
    code = 1 if "fix" in statuses else 3 if "stopped" in statuses else 0
    if as_json:
        listed = [asdict(note) for note in notes]
        print(json.dumps({"ok": not code, "virtual": is_virtual, "notes": listed}, indent=1))
    else:
        counts = (
            f"{statuses.count(s)} {s}"
            for s in ("ok", "unproved", "fix", "stopped")
            if s in statuses
        )
        print(f"{', '.join(counts)}.{' This was the virtual bench.' * is_virtual}")
    raise Exit(code)
