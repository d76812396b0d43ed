from pathlib import Path
from typing import Annotated

from typer import Option

from rig.cli import options
from rig.model.errors import InputError, writing


def serve(
    equipment: options.Equipment,
    write_bench: Annotated[
        Path, Option(metavar="FILE", help="Write the bench file for these instruments here.")
    ],
    bench: options.OptionalBench = None,
    defect: options.Defect = None,
    settings: options.Settings = None,
    miswire: options.Miswire = None,
) -> None:
    """Run the virtual instruments in real time, in a process of their own.

    They listen on this PC only, until you press Ctrl-C. They are wired as --bench says. With no
    --bench, the wiring is derived from the unit's file.
    """
    import time
    from contextlib import suppress

    from rig.evidence.folder import replace_text
    from rig.runs.assembly import Choices, serving
    from rig.runs.owner import handling

    mark = "# Written by rig serve. Its addresses last as long as that process.\n"
    if write_bench.exists() and not (
        write_bench.is_file() and b"\nvirtual: true" in write_bench.read_bytes()
    ):
        raise InputError(f"{write_bench} exists, and rig serve did not write it. Choose another.")

    def stop(*_: object) -> None:
        raise KeyboardInterrupt

    changes = defect, tuple(settings or ()), tuple(miswire or ())
    with (
        suppress(KeyboardInterrupt),
        handling(stop),
        serving(Choices(equipment, bench, True, True, *changes)) as text,
    ):
        with writing(write_bench):
            replace_text(write_bench, mark + text)
        print(
            f"Serving on loopback. The bench file is {write_bench}. Stop with Ctrl-C.", flush=True
        )
        while True:
            time.sleep(1)
