import sys
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit, Option

from rig.cli import options
from rig.cli.output import show
from rig.model.errors import InputError, suggest, writing

if TYPE_CHECKING:
    from rig.evidence.history.findings import Findings
    from rig.evidence.history.records import Record

MOST_LINES = 20


def history(
    runs: Annotated[
        Path, Argument(metavar="DIR", help="This is the folder that holds the run folders.")
    ] = Path("runs"),
    unit: Annotated[
        str | None, Option(metavar="SERIAL", help="Show only the unit with this serial number.")
    ] = None,
    clauses: options.Clauses = None,
    last: Annotated[
        int | None,
        Option(
            metavar="N", min=1, help="Show only the latest N runs of each unit. The default is 90."
        ),
    ] = None,
    out: Annotated[
        Path | None,
        Option(
            metavar="FILE", help="Save the charts in this file. The default is DIR/history.html."
        ),
    ] = None,
    rebuild: Annotated[
        bool, Option("--rebuild", help="Make the history again from the run folders.")
    ] = False,
    strict: Annotated[
        bool, Option("--strict", help="Exit with 1 if there is a drift, or a recent step or flip.")
    ] = False,
    as_json: options.Json = False,
) -> None:
    """Chart each reading across runs and firmware versions.

    It warns of a reading that drifts or makes a step, and of a verdict that flips.
    """
    from rig.evidence.folder import RunFolder, replace_text
    from rig.evidence.history import store
    from rig.evidence.history.findings import LAST_RUNS, current, examine, narrowed
    from rig.reporting import history_page, history_text
    from rig.reporting.progress import counting
    from rig.reporting.text import printable

    if RunFolder(runs).journal.exists():
        raise InputError(f"{runs} is one run. Name the folder that holds it.")
    if not (runs / store.FILE).is_file() and not any(runs.glob("*/journal.jsonl")):
        raise InputError(f"{runs} holds no run folder. Name the folder that does.")
    if out is not None and out.suffix.casefold() != ".html":
        raise InputError(f"The charts are a page. Name a file such as {out.stem}.html.")
    reading = partial(counting, "runs read")
    problems = store.rebuild(runs, reading) if rebuild else []
    with store.opened(runs) as kept:
        problems = problems or kept.catch_up(reading)
        subjects = [subject for subject in kept.subjects() if unit in (None, subject.serial)]
        if unit is not None and not subjects:
            known = (subject.serial for subject in kept.subjects() if subject.serial)
            raise InputError(f'--unit: no run is of "{unit}". {suggest(unit, known)}')
        records = [kept.record(subject, last or LAST_RUNS) for subject in subjects]
    shown = [narrowed(record, examine(record), clauses or ()) for record in records]
    if clauses and not any(record.series for record, _ in shown):
        raise InputError(f"--clause: no run has a reading of {', '.join(clauses)}.")
    page = (out or runs / "history.html").absolute()
    with writing(page):
        replace_text(page, history_page.page(shown))
    for problem in problems:
        print(printable(problem), file=sys.stderr)
    units = [history_text.as_json(*pair) for pair in shown]
    lines = [line for pair in shown for line in (*_lines(*pair), "")]
    show(
        as_json,
        {"units": units, "left_out": problems, "page": str(page)},
        *lines,
        f"Charts: {page}",
    )
    raise Exit(int(strict and any(current(*pair) for pair in shown)))


def _lines(record: "Record", found: "Findings") -> list[str]:
    from rig.reporting import history_text

    lines = [f"{record.subject}: {history_text.headline(record)}"]
    if record.subject.is_known:
        series = list(record.series.items())
        lines += [history_text.reading_line(*pair) for pair in series[:MOST_LINES]]
        if len(series) > MOST_LINES:
            lines.append(f"  and {len(series) - MOST_LINES} more readings: see the charts.")
        lines += list(history_text.warning_lines(found, MOST_LINES)) or ["No warnings."]
    return lines
