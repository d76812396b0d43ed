"""The `rig` command. Each command imports what it needs when it runs, so that help is quick."""

import atexit
import gc
import os
import sys
from importlib.metadata import entry_points, version
from typing import Annotated

import typer

from rig.cli import (
    check,
    compare,
    console,
    controller,
    coverage,
    demo,
    deviate,
    doctor,
    export,
    history,
    importing,
    init,
    measure,
    qualify,
    report,
    run,
    safe,
    schemas,
    serve,
    setup,
    sign,
    verify,
)
from rig.cli.overview import Overview
from rig.cli.streams import lenient
from rig.cli.wildcards import expanded
from rig.model.errors import FileInUse, InputError

app = typer.Typer(
    cls=Overview,
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"crossing-rig {version('crossing-rig')}")
        raise typer.Exit


@app.callback()
def rig(
    _: Annotated[
        bool,
        typer.Option(
            "--version", callback=_print_version, is_eager=True, help="Show the version and exit."
        ),
    ] = False,
) -> None:
    """Run acceptance tests on a level crossing controller or other signalling equipment."""


app.command(epilog=demo.DEFECTS_HELP)(demo.demo)
for command in (
    init.init,
    schemas.schemas,
    setup.setup,
    run.run,
    console.console,
    qualify.qualify,
    controller.controller,
    check.check,
    coverage.coverage,
    doctor.doctor,
    safe.safe,
    serve.serve,
    report.report,
    history.history,
    compare.compare,
    deviate.deviate,
    sign.sign,
    verify.verify,
    export.export,
    measure.measure,
):
    app.command()(command)
app.command("import")(importing.import_list)
for point in entry_points(group="crossing_rig.commands"):  # those that are for one kind alone
    app.command(point.name)(point.load())


def main() -> None:
    gc.set_threshold(50_000)  # at Python's 700, the collector takes a twentieth of a virtual run
    atexit.register(gc.freeze)  # or it walks every object again, only to end the process
    sys.stdout, sys.stderr = lenient(sys.stdout), lenient(sys.stderr)
    try:
        arguments = expanded(sys.argv[1:]) if os.name == "nt" else sys.argv[1:]
        app(arguments, prog_name="rig")
    except (InputError, FileInUse) as error:
        print(error, file=sys.stderr)
        sys.exit(2)
