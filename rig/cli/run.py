import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Exit, Option

from rig.cli import options
from rig.errors import InputError

if TYPE_CHECKING:
    from rig.plugin.request import Request


def run(
    plan: Annotated[
        str | None, Argument(metavar="PLAN", help="A plan file, or a shipped plan's name.")
    ] = None,
    crossing: options.OptionalCrossing = None,
    bench: options.OptionalBench = None,
    virtual: options.Virtual = False,
    real_time: Annotated[
        bool, Option("--real-time", help="Pace the virtual bench by the wall clock.")
    ] = False,
    unit: options.Unit = "",
    resume: Annotated[
        Path | None, Option(metavar="DIR", help="Continue the interrupted run in this folder.")
    ] = None,
    dry_run: Annotated[
        bool, Option("--dry-run", help="List the tests and the estimated bench time; run nothing.")
    ] = False,
    shuffle: Annotated[
        int | None, Option(metavar="SEED", help="Run the tests in a random order.")
    ] = None,
    clauses: options.Clauses = None,
    keyword: options.Keyword = "",
    out: options.Out = None,
    no_report: options.NoReport = False,
    defect: options.Defect = None,
    settings: options.Settings = None,
    as_json: options.Json = False,
    controller: options.Controller = None,
    particulars: Annotated[
        Path | None, Option(metavar="FILE", help="The unit, the people and the place.")
    ] = None,
    answers: Annotated[
        Path | None, Option(metavar="FILE", help="The operator's answers, for an unattended run.")
    ] = None,
    ask: Annotated[
        bool | None,
        Option(
            "--ask/--no-ask",
            help="Ask the operator in the terminal. Default: on hardware, with no --answers.",
        ),
    ] = None,
) -> None:
    """Run a plan's acceptance tests.

    Exit codes: 0 all passed; 1 a test failed; 2 bad input, and nothing was energised;
    3 nothing failed, but something is inconclusive, errored or did not run.
    """
    from rich.console import Console

    from rig.plugin.launch import launch, request_for
    from rig.reporting.terminal import Terminal

    asked: dict[str, Any] = {
        "plan": plan,
        "crossing": crossing,
        "bench": bench,
        "virtual": virtual or (dry_run and bench is None),
        "shuffle": shuffle,
        "real_time": real_time,
        "clauses": clauses or None,
        "keyword": keyword,
        "defect": defect,
        "controller": controller,
        "particulars": particulars,
        "answers": answers,
        "ask": ask,
        "settings": settings or None,
    }
    if resume is not None and out is not None and resume.resolve() != out.resolve():
        raise InputError("A resumed run stays in its own folder. Leave out --out.")
    request, tests = request_for(asked, unit, resume or out, resume is not None, not no_report)
    if dry_run:
        _list_tests(request, tests, as_json)
        return
    terminal = Terminal(Console(file=sys.stdout, quiet=as_json))
    hooks = launch(request, tests, terminal)
    if (results := hooks.results) is not None:
        terminal.summarise(results)
        if as_json:
            print(json.dumps(results.as_json() | {"folder": str(hooks.run.folder.path)}, indent=1))
    terminal.say(hooks.closing_line)
    if alarm := hooks.run.lease.unsafe or (hooks.closing_line if as_json and not results else ""):
        print(alarm, file=sys.stderr)
    raise Exit(hooks.exit_code)


def _list_tests(request: "Request", paths: list[str], as_json: bool) -> None:
    from rig.plugin.estimate import estimate
    from rig.plugin.launch import collect
    from rig.reporting.text import printable

    hooks = collect(request, paths)
    tests = [test for test in hooks.planned.values() if test.applies]
    seconds = estimate(tests, hooks.run.crossing)
    total = sum(seconds.values())
    if as_json:
        listed = [{"id": t.id, "clauses": t.clauses, "bench_time_s": seconds[t.id]} for t in tests]
        print(json.dumps({"tests": listed, "bench_time_s": total}, indent=1))
    else:
        for test in tests:
            print(printable(f"{seconds[test.id]:7.0f} s  {test.title}"))
        print(f"{len(tests)} tests, about {total / 3600:.1f} h of bench time.")
