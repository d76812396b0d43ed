import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Exit, Option

from rig.cli import options
from rig.model.errors import InputError

if TYPE_CHECKING:
    from rig.runs.request import Request


def run(
    plan: Annotated[
        str | None, Argument(metavar="PLAN", help="Name the plan, by its file or its shipped name.")
    ] = None,
    equipment: options.OptionalEquipment = None,
    bench: Annotated[
        list[str] | None,
        Option(
            metavar="B",
            help="Name the bench, by its file or its shipped name. Repeat this option to share the "
            "tests between benches.",
        ),
    ] = None,
    virtual: options.Virtual = False,
    copies: Annotated[
        int | None, Option("-n", metavar="N", help="Share the tests between N virtual benches.")
    ] = None,
    real_time: Annotated[
        bool, Option("--real-time", help="Pace the virtual bench by the wall clock.")
    ] = False,
    awkward: Annotated[
        bool, Option("--awkward", help="Make each virtual instrument as slow and odd as it can be.")
    ] = False,
    unit: Annotated[
        list[str] | None,
        Option(metavar="SERIAL", help="Record the unit's serial number. Give one for each bench."),
    ] = None,
    firmware: Annotated[
        list[str] | None,
        Option(
            metavar="VERSION",
            help="Record the unit's firmware. Give one for all benches, or one for each.",
        ),
    ] = None,
    budget: Annotated[
        str | None, Option(metavar="TIME", help='Stop in this time, such as "6 h".')
    ] = None,
    cycles: Annotated[
        int | None, Option(metavar="N", help="Run this many cycles of an endurance plan.")
    ] = None,
    resume: Annotated[
        Path | None,
        Option(
            metavar="DIR",
            help="Continue the interrupted run in this folder. It keeps its options and its "
            "verdicts, and is refused if a file that it used has changed.",
        ),
    ] = None,
    dry_run: Annotated[
        bool,
        Option("--dry-run", help="List the tests and their estimated bench time, and run nothing."),
    ] = False,
    shuffle: Annotated[
        int | None,
        Option(metavar="SEED", help="Run the tests in the random order that this seed gives."),
    ] = None,
    seed: Annotated[
        int | None,
        Option("--seed", metavar="SEED", help="Draw the sweep's scenes from this seed."),
    ] = None,
    clauses: options.Clauses = None,
    keyword: options.Keyword = "",
    exit_first: Annotated[
        bool,
        Option(
            "-x",
            help="Stop after the first test that fails or has an error.",
        ),
    ] = False,
    out: options.Out = None,
    no_report: options.NoReport = False,
    defect: options.Defect = None,
    settings: options.Settings = None,
    as_json: options.Json = False,
    controller: options.Controller = None,
    particulars: Annotated[
        Path | None,
        Option(metavar="FILE", help="Read the unit, the people and the place from this file."),
    ] = None,
    answers: Annotated[
        Path | None,
        Option(
            metavar="FILE",
            help="Read the operator's answers from this answers file, or from this checklist.",
        ),
    ] = None,
    ask: Annotated[
        bool | None,
        Option(
            "--ask/--no-ask",
            help="Ask the operator in the terminal. By default it asks only on hardware, and only "
            "if there is no --answers.",
        ),
    ] = None,
    retest: Annotated[
        Path | None,
        Option(
            metavar="RUN",
            help="Run again what did not pass in this run, and combine the results. If the "
            "firmware has changed, the whole plan runs again.",
        ),
    ] = None,
    documents_from: Annotated[
        Path | None,
        Option(
            metavar="RUN",
            help="Take the documents of the type from this run of another unit of the same type.",
        ),
    ] = None,
    checklist: Annotated[
        Path | None,
        Option(
            metavar="FILE",
            help="With --dry-run, write the operator's checklist to this XLSX file.",
        ),
    ] = None,
    lang: Annotated[
        options.Language | None,
        Option(help="Write the checklist in this language. The default is en."),
    ] = None,
    verbose: options.Verbose = False,
) -> None:
    """Run a plan's acceptance tests.

    It exits with 0 if every test passed, and with 1 if a test failed. It exits with 2 for bad
    input, and has then energised nothing. It exits with 3 if nothing failed, but a test was
    inconclusive, had an error or did not run. A run stops if less than 50 MB of its disk is free.
    """
    from rich.console import Console

    from rig.evidence.results_json import results_json
    from rig.plugin.asked import request_for
    from rig.plugin.hooks import Hooks
    from rig.plugin.launch import launch
    from rig.reporting.terminal import Terminal

    asked: dict[str, Any] = {
        "plan": plan,
        "crossing": equipment,
        "bench": bench or None,
        "copies": copies,
        "unit": unit,
        "firmware": firmware,
        "budget": None if budget is None else _seconds(budget),
        "cycles": cycles,
        "virtual": virtual or (dry_run and not bench and not retest),
        "shuffle": shuffle,
        "seed": seed,
        "real_time": real_time,
        "awkward": awkward,
        "clauses": clauses or None,
        "keyword": keyword,
        "exit_first": exit_first,
        "defect": defect,
        "controller": controller,
        "particulars": particulars,
        "answers": answers,
        "ask": ask,
        "settings": settings or None,
        "retest": retest,
        "documents_from": documents_from,
    }
    if resume is not None and retest is not None:
        raise InputError("Give --resume or --retest, and not both.")
    if (checklist and not dry_run) or (lang and not checklist):
        raise InputError("To write the checklist, give --dry-run and --checklist FILE.xlsx.")
    if resume is not None and out is not None and resume.resolve() != out.resolve():
        raise InputError("A resumed run stays in its own folder. Leave out --out.")
    request, tests = request_for(asked, resume or out, resume is not None, not no_report)
    if dry_run:
        _list_tests(request, tests, as_json, checklist, lang or "en")
        return
    terminal = Terminal(Console(file=sys.stdout, quiet=as_json), verbose)
    launch(hooks := Hooks(request, terminal), tests)
    if (results := hooks.results) is not None:
        terminal.summarise(results, hooks.run.folder.path, hooks.warnings)
        if as_json:
            print(
                json.dumps(results_json(results) | {"folder": str(hooks.run.folder.path)}, indent=1)
            )
    terminal.say(hooks.closing_line)
    if alarm := hooks.executor.unsafe or (hooks.closing_line if as_json and not results else ""):
        print(alarm, file=sys.stderr)
    raise Exit(hooks.exit_code)


def _seconds(budget: str) -> float:
    from rig.model.units import parse_figure

    try:
        if (seconds := parse_figure(budget, "s").value) > 0:
            return seconds
    except InputError as error:
        raise InputError(f"--budget: {error}") from None
    raise InputError("--budget: it must be above zero.")


def _list_tests(
    request: "Request", paths: list[str], as_json: bool, checklist: Path | None, language: str
) -> None:
    from rig.plugin.launch import collect
    from rig.reporting.text import count, printable
    from rig.runs.estimate import estimate
    from rig.runs.operator.sheet_writer import write_checklist

    hooks = collect(request, paths)
    for warning in hooks.selection.warnings(hooks.planned):
        print(printable(warning), file=sys.stderr)
    tests = [test for test in hooks.planned.values() if test.applies]
    seconds = estimate(tests, hooks.run.equipment, request.plan)
    total = sum(seconds.values())
    if hooks.run.endurance and tests:
        total *= hooks.run.endurance.cycles / len(tests)
    serial = hooks.run.run_particulars.particulars.unit.serial
    steps = write_checklist(hooks.run, checklist, language, serial) if checklist else 0
    if as_json:
        listed = [{"id": t.id, "clauses": t.clauses, "bench_time_s": seconds[t.id]} for t in tests]
        print(json.dumps({"tests": listed, "bench_time_s": total}, indent=1))
    else:
        for test in tests:
            print(printable(f"{seconds[test.id]:7.0f} s  {test.title}"))
        print(f"{count(len(tests), 'test')}, about {total / 3600:.1f} h of bench time.")
        if checklist:
            print(printable(f"The operator's checklist has {steps} steps, and is in {checklist}"))
