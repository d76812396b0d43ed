"""A run in the console's bench process. It is `rig run`, with the page for its operator."""

from pathlib import Path

from rich.console import Console

from rig.cli.console.connection import Connection
from rig.cli.console.traces import site_of
from rig.plugin.asked import request_for
from rig.plugin.hooks import Hooks
from rig.plugin.launch import launch
from rig.reporting.terminal import Terminal
from rig.reporting.views import NO_PAGE


def run(connection: Connection) -> None:
    order = connection.order
    request, tests = request_for(order["asked"], Path(order["folder"]), order["resume"])
    hooks = Hooks(request, Terminal(Console(quiet=True)))
    hooks.run.id = order.get("id") or hooks.run.id
    assert request.plan is not None
    asks = not request.plan.model.unattended if order["ask"] is None else order["ask"]
    hooks.run.respondent.person = connection.ask if asks else None
    assembly = hooks.run.assembly
    connection.say(
        site=site_of(hooks.run.equipment),
        virtual=assembly.virtual,
        benches=[
            str(a.bench.path.resolve()) for a in hooks.run.benches.assemblies if not a.private
        ],
        paced=request.bench.real_time or not assembly.private,
    )
    hooks.warned = lambda: connection.say(warnings=hooks.warnings)
    connection.attach(hooks.run.owner, hooks.executor)
    try:
        launch(hooks, tests)
    finally:
        connection.say(unsafe=hooks.executor.unsafe)
    if hooks.results is None:
        connection.say(error=hooks.closing_line)
    no_page = [hooks.closing_line] * hooks.closing_line.startswith(NO_PAGE)
    connection.say(warnings=[*no_page, *hooks.warnings])
