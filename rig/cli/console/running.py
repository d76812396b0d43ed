"""A run in the console's bench process. It is `rig run`, with the page for its operator."""

from pathlib import Path

from rich.console import Console

from rig.cli.console.connection import Line
from rig.cli.console.traces import site_of
from rig.plugin.hooks import Hooks
from rig.plugin.launch import launch, request_for
from rig.reporting.terminal import Terminal
from rig.reporting.views import NO_PAGE


def run(line: Line) -> None:
    order = line.order
    request, tests = request_for(order["asked"], Path(order["folder"]), order["resume"])
    hooks = Hooks(request, Terminal(Console(quiet=True)))
    hooks.run.id = order.get("id") or hooks.run.id
    assert request.plan is not None
    asks = not request.plan.model.unattended if order["ask"] is None else order["ask"]
    hooks.run.respondent.person = line.ask if asks else None
    assembly = hooks.run.assembly
    line.say(
        site=site_of(hooks.run.crossing),
        virtual=assembly.virtual,
        benches=[
            str(a.bench.path.resolve()) for a in hooks.run.benches.assemblies if not a.private
        ],
        paced=request.bench.real_time or not assembly.private,
    )
    line.attach(hooks.run.lease, hooks.venue)
    try:
        launch(hooks, tests)
    finally:
        line.say(unsafe=hooks.venue.unsafe)
    if hooks.results is None:
        line.say(error=hooks.closing_line)
    no_page = [hooks.closing_line] * hooks.closing_line.startswith(NO_PAGE)
    line.say(warnings=[*no_page, *hooks.warnings])
