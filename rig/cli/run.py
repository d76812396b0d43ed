import json
import sys
from typing import Annotated

from typer import Argument, Exit, Option

from rig.cli import options


def run(
    plan: Annotated[str, Argument(metavar="PLAN", help="A plan file, or a shipped plan's name.")],
    crossing: Annotated[str, Option(metavar="C", help="The crossing file, or a shipped name.")],
    bench: Annotated[str | None, Option(metavar="B", help="The bench file.")] = None,
    virtual: Annotated[bool, Option("--virtual", help="Run on the virtual bench.")] = False,
    clauses: options.Clauses = None,
    keyword: options.Keyword = "",
    out: options.Out = None,
    no_report: options.NoReport = False,
    defect: options.Defect = None,
    settings: options.Settings = None,
    as_json: options.Json = False,
) -> None:
    """Run a plan's acceptance tests.

    Exit codes: 0 all passed; 1 a test failed; 2 bad input, and nothing was energised;
    3 nothing failed, but something is inconclusive, errored or did not run.
    """
    from rich.console import Console

    from rig.crossing.plans import Plan
    from rig.files.loading import load
    from rig.files.plans import plan_paths
    from rig.files.shipped import locate
    from rig.plugin.launch import launch
    from rig.plugin.request import Request
    from rig.reporting.terminal import Terminal

    loaded = load(locate(plan, "plan"), Plan)
    tests, catalogues = plan_paths(loaded)
    request = Request(
        crossing=crossing,
        bench=bench,
        virtual=virtual,
        plan=loaded,
        catalogues=catalogues,
        clauses=tuple(clauses or ()),
        out=out,
        page=not no_report,
        defect=defect,
        settings=tuple(settings or ()),
    )
    terminal = Terminal(Console(file=sys.stdout, quiet=as_json))
    hooks = launch(request, tests, keyword, terminal)
    results = hooks.results
    assert results is not None
    terminal.summarise(results)
    terminal.say(hooks.closing_line)
    if as_json:
        print(json.dumps(results.as_json() | {"folder": str(hooks.run.folder.path)}, indent=1))
    if results.end and results.end.unsafe:
        print(results.end.unsafe, file=sys.stderr)
    raise Exit(results.exit_code)
