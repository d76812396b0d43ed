import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Exit, Option

from rig.cli import options
from rig.cli.output import show
from rig.model.errors import BenchError, InputError

if TYPE_CHECKING:
    from rig.equipment.crossing.explore import Search


def explore(
    crossing: options.Equipment,
    bench: options.OptionalBench = None,
    virtual: Annotated[
        bool,
        Option("--virtual", help="Use the virtual bench. This is the default with no --bench."),
    ] = False,
    seed: options.Seed = 0,
    budget: Annotated[
        str,
        Option(
            "--time", metavar="TIME", help="Start no scenario after this time, by the PC's clock."
        ),
    ] = "5 min",
    most: Annotated[
        int,
        Option("--scenarios", metavar="N", min=1, help="Stop after N scenarios with no breach."),
    ] = 1000,
    out: Annotated[
        Path | None,
        Option(
            metavar="FILE",
            help="Write the test into this new file. The default is test_explored_N.py.",
        ),
    ] = None,
    controller: options.Controller = None,
    defect: options.Defect = None,
    settings: options.Settings = None,
    as_json: options.Json = False,
) -> None:
    """Search random scenarios for a breach of a crossing's standing rules.

    It writes the shortest scenario of a breach as a test. It exits with 0 if it found nothing, with
    1 if it found a breach, and with 3 if it could not finish or is in doubt.
    """
    from itertools import count

    from rig.equipment.crossing.explore import Search
    from rig.equipment.crossing.kind import load_crossing
    from rig.model.units import parse_figure
    from rig.reporting.progress import counting
    from rig.runs.assembly import Choices
    from rig.runs.request import Request
    from rig.runs.testbed import Testbed

    try:
        seconds = parse_figure(budget, "s").value
    except InputError as error:
        raise InputError(f"--time: {error}") from None
    if seconds <= 0:
        raise InputError('--time: give it some time, such as "5 min".')
    out = out or next(p for n in count(1) if not (p := Path(f"test_explored_{n}.py")).exists())
    if out.exists() or not out.parent.is_dir():
        raise InputError(f"--out: {out} exists, or its folder does not. Name a new file.")
    load_crossing(crossing, "rig explore")
    changes = defect, tuple(settings or ()), (), controller
    testbed = Testbed(Request(Choices(crossing, bench, virtual or not bench, False, *changes)))
    search = Search(testbed, seed, seconds, most)
    try:
        with counting("scenarios tried", most, seconds) as advance:
            search.run(advance)
    except (BenchError, KeyboardInterrupt) as error:
        search.trouble = str(error) or "It was stopped."
    search.trouble = " ".join(filter(None, (search.trouble, testbed.owner.unsafe)))
    origin = f"Found by rig explore on {testbed.equipment.name}, with seed {seed}."
    summary = _summary(search, out, origin) | {"seed": seed, "virtual": testbed.assembly.virtual}
    summary["bench_time_s"] = round(testbed.owner.bench_time, 1)
    summary["trouble"] = search.trouble
    show(as_json, summary, *_in_words(summary))
    if search.trouble:
        print(f"It could not go on. {search.trouble}", file=sys.stderr)
    raise Exit(
        1 if search.breach else 3 if search.trouble or search.doubtful or not search.tried else 0
    )


def _summary(search: "Search", out: Path, origin: str) -> dict[str, Any]:
    """Writes the test, if there is one."""
    from rig.equipment.crossing.explore.scenario import as_test, lines
    from rig.reporting.text import describe

    summary = {"format": 1, "scenarios": search.tried, "inconclusive": search.doubtful}
    if (breach := search.breach) is None:
        return summary | {"violation": None}
    try:
        with out.open("x", encoding="utf-8") as file:
            file.write(as_test(breach.steps, breach.rule, breach.judged.check, origin))
        written = str(out)
    except OSError as error:
        written = None
        print(f"{out} cannot be written ({error.strerror}). Copy the steps.", file=sys.stderr)
    return summary | {
        "violation": {
            "rule": breach.rule.name,
            "clause": breach.judged.check.clause,
            "reading": describe(breach.judged),
            "steps": [*lines(breach.steps)],
            "shrink_runs": search.shrinks,
            "fully_shrunk": search.shrunk,
            "file": written,
        }
    }


def _in_words(summary: dict[str, Any]) -> list[str]:
    from rig.reporting.text import VIRTUAL

    if (found := summary["violation"]) is None:
        said = [f"No breach in {summary['scenarios']} scenarios."]
        if summary["inconclusive"]:
            said.append(f"In {summary['inconclusive']} a rule was too near its limit to judge.")
    else:
        runs = found["shrink_runs"]
        shortest = "the shortest" if found["fully_shrunk"] else "the shortest so far"
        said = [
            f"FAIL  {found['clause']}  {found['reading']}",
            f"Found in scenario {summary['scenarios']}. After {runs} more, {shortest} is:",
            *(f"    {line}" for line in found["steps"]),
            *([f"The test is in {found['file']}"] if found["file"] else []),
        ]
    said.append(f"{summary['bench_time_s']:.0f} s of bench time, with seed {summary['seed']}.")
    return [*said, *[VIRTUAL] * summary["virtual"]]
