from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument

from rig.cli import options
from rig.cli.output import show

if TYPE_CHECKING:
    from rig.evidence.history.comparing import Comparison


def compare(
    before: Annotated[Path, Argument(metavar="RUN", help="This is the folder of the earlier run.")],
    after: Annotated[Path, Argument(metavar="LATER", help="This is the folder of the later run.")],
    as_json: options.Json = False,
) -> None:
    """Show what changed between two runs.

    It lists the changed verdicts, and the readings that moved by more than their uncertainty. It
    exits with 0 once the runs are compared, whatever has changed.
    """
    from rig.evidence.folder import RunFolder
    from rig.evidence.history import comparing
    from rig.evidence.retests import read_run

    runs = [read_run(RunFolder(path)) for path in (before, after)]
    found = comparing.compare(*runs)
    data = {
        "runs": [results.run.id for results in runs],
        "circumstances": found.circumstances,
        "tests": [change._asdict() for change in found.tests],
        "clauses": [change._asdict() for change in found.clauses],
        "readings": [
            m.quantity._asdict()
            | {"before": m.before, "after": m.after, "uncertainty": m.uncertainty}
            for m in found.moved
        ],
        "compared": found.compared,
        "unmatched": found.unmatched,
    }
    show(as_json, data, *_lines(found))


def _lines(found: "Comparison") -> Iterator[str]:
    from rig.reporting.history_text import figure, named
    from rig.reporting.text import heading

    if "origin" in found.circumstances:
        yield "ONE RUN IS VIRTUAL AND ONE IS REAL."
    for name, (one, other) in found.circumstances.items():
        yield f"{name}: {one or '(none)'} -> {other or '(none)'}"
    for kind, changes in (("Tests", found.tests), ("Clauses", found.clauses)):
        both = [change for change in changes if change.before and change.after]
        alone = len(changes) - len(both)
        yield f"{kind} with a changed verdict: {len(both)}. In one run only: {alone}."
        for name, was, is_now in changes if kind == "Tests" else both:
            yield f"  {' -> '.join(heading(v) if v else 'absent' for v in (was, is_now))}  {name}"
    yield (
        f"Readings that moved by more than their uncertainty: {len(found.moved)} of "
        f"{found.compared}. In one run only: {found.unmatched}."
    )
    for quantity, start, end, uncertainty in found.moved:
        yield (
            f"  {quantity.clause}  {named(quantity)}: {start:.5g} -> {figure(end, quantity.unit)} "
            f"({end - start:+.3g} ± {uncertainty:.2g})"
        )
