from typing import Annotated

from typer import Exit, Option

from rig.cli import options
from rig.cli.output import show


def safe(
    bench: options.Bench,
    check: Annotated[
        bool, Option("--check", help="Only read the state of the bench, and change nothing.")
    ] = False,
    as_json: options.Json = False,
) -> None:
    """Make a bench safe now, and stop any run that is using it.

    It exits with 0 if the bench reads back as safe, with 1 if something is on, and with 3 if
    something does not answer.
    """
    import sys
    from contextlib import nullcontext
    from functools import partial

    from rig.bench.safety.securing import secure
    from rig.bench.wiring import Wiring
    from rig.files.loading import load
    from rig.files.shipped import locate
    from rig.runs.owner import handling

    file = load(locate(bench, "bench"), Wiring)
    if (pc := file.model.pc) and not pc.is_this_one:
        from rig.plugin.workers.gateways import secure_there

        parts = secure_there(pc, file, not check)
    else:
        with nullcontext() if check else handling(lambda *_: None):
            parts = secure(file, not check, partial(print, file=sys.stderr))
    states = [part.state for part in parts.values()]
    doubtful = [name for name, part in parts.items() if part.state != "safe"]
    code = 1 if "energised" in states else 3 if "unknown" in states else 0
    show(
        as_json,
        {"safe": not code, "instruments": {name: part._asdict() for name, part in parts.items()}},
        *(f"{name}: {state}{f' ({why})' * bool(why)}" for name, (state, why) in parts.items()),
        f"THE BENCH IS NOT KNOWN TO BE SAFE. Switch off by hand: {', '.join(doubtful)}."
        if code
        else "The bench is safe.",
    )
    raise Exit(code)
