import sys
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit, Option

from rig.cli import options
from rig.cli.output import show
from rig.errors import BenchError, InputError

if TYPE_CHECKING:
    from rig.qualify.trial import Subject


def qualify(
    plan: Annotated[str, Argument(metavar="PLAN", help="A plan file, or a shipped plan's name.")],
    crossing: options.Crossing,
    bench: options.OptionalBench = None,
    sample: Annotated[
        int | None, Option(metavar="N", help="Try N of the defects, and nothing else.")
    ] = None,
    seed: options.Seed = 0,
    patterns: Annotated[
        list[str] | None,
        Option("--defect", metavar="NAME", help="Try only this one; * is a wildcard. Repeatable."),
    ] = None,
    only_list: Annotated[bool, Option("--list", help="List the controllers; try none.")] = False,
    as_json: options.Json = False,
) -> None:
    """Measure what a plan catches, on virtual controllers with and without defects.

    Exits 1 for a survivor or a false alarm, 3 if it could not finish, and otherwise 0.
    """
    from rig import qualify as qualifying
    from rig.qualify.subjects import matching, sampled, subjects_of
    from rig.reporting.terminal import counting

    if sample is not None and patterns:
        raise InputError("Give --sample or --defect, and not both.")
    asked = {"plan": plan, "crossing": crossing, "bench": bench, "virtual": True, "seed": seed}
    subjects = subjects_of(asked)
    chosen = matching(subjects.every, patterns) if patterns else subjects.every
    chosen = chosen if sample is None else sampled(chosen, sample, seed)
    if only_list:
        _list(chosen, as_json)
        return
    try:
        with counting("controllers tried", len(chosen)) as advance:
            findings = qualifying.qualify(asked, subjects, chosen, advance)
    except (BenchError, KeyboardInterrupt) as error:
        print(f"The qualification did not finish. {error}", file=sys.stderr)
        raise Exit(3) from None
    show(as_json, findings.as_json(), *findings.lines())
    raise Exit(findings.exit_code)


def _list(subjects: list["Subject"], as_json: bool) -> None:
    keys = ("name", "summary", "breaks", "mechanical", "apart")
    listed = [{key: getattr(subject, key) for key in keys} for subject in subjects]
    lines = (
        f"{s.name}: {s.summary} [{s.apart or ', '.join(s.breaks) or 'conforms'}]" for s in subjects
    )
    show(as_json, {"controllers": listed}, *lines)
