import sys
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit, Option

from rig.cli import options
from rig.cli.output import show
from rig.model.errors import BenchError, InputError

if TYPE_CHECKING:
    from rig.plugin.qualify.trial import Subject


def qualify(
    plan: Annotated[
        str, Argument(metavar="PLAN", help="This is a plan's file, or its shipped name.")
    ],
    equipment: options.Equipment,
    bench: options.OptionalBench = None,
    sample: Annotated[
        int | None, Option(metavar="N", help="Try only N of the defects, chosen at random.")
    ] = None,
    seed: options.Seed = 0,
    patterns: Annotated[
        list[str] | None,
        Option(
            "--defect",
            metavar="NAME",
            help="Try only this defect. A * stands for any letters. You can repeat this option.",
        ),
    ] = None,
    only_list: Annotated[
        bool, Option("--list", help="List the virtual controllers, and try none of them.")
    ] = False,
    only_map: Annotated[
        bool, Option("--blind-spots", help="Make only the blind-spot map, and try no defect.")
    ] = False,
    as_json: options.Json = False,
) -> None:
    """Measure which defects a plan catches, on virtual controllers.

    It tries the controllers that have no defect, and then each defect. A whole qualification ends
    with the blind-spot map, which shows the outputs that no check watches.

    It exits with 1 if a defect survives, if there is a false alarm, or if a dead controller passes
    a clause. With --blind-spots it exits with 1 if a cell is blind. It exits with 3 if it could not
    finish.
    """
    from rig.plugin import qualify as qualifying
    from rig.plugin.qualify import map_views
    from rig.plugin.qualify.blind_spots import map_of
    from rig.plugin.qualify.findings import FORMAT
    from rig.plugin.qualify.subjects import matching, sampled, subjects_of

    if sample is not None and patterns:
        raise InputError("Give --sample or --defect, and not both.")
    if only_map and (sample is not None or patterns or only_list):
        raise InputError("--blind-spots tries no defect. Leave out --sample, --defect and --list.")
    asked = {"plan": plan, "crossing": equipment, "bench": bench, "virtual": True, "seed": seed}
    subjects = subjects_of(asked)
    chosen = matching(subjects.every, patterns) if patterns else subjects.every
    chosen = chosen if sample is None else sampled(chosen, sample, seed)
    if only_list:
        _list(chosen, as_json)
        return
    findings = found = None
    try:
        if not only_map:
            findings = qualifying.qualify(asked, subjects, chosen)
        if only_map or (chosen is subjects.every and subjects.can_be_mapped):
            found = map_of(asked)
    except (BenchError, KeyboardInterrupt) as error:
        print(f"The qualification did not finish. {error}", file=sys.stderr)
        raise Exit(3) from None
    about = {"format": FORMAT, "plan": subjects.plan, "crossing": subjects.equipment}
    data = findings.as_json() if findings else about
    mapped = [*map_views.lines(found)] if found else []
    tried = [*findings.lines()] if findings else []
    show(
        as_json,
        data | {"map": found and map_views.as_json(found)},
        *tried[:-1],
        *mapped,
        *tried[-1:],
    )
    raise Exit(findings.exit_code if findings else int(bool(found and found.blind)))


def _list(subjects: list["Subject"], as_json: bool) -> None:
    keys = ("name", "summary", "breaks", "mechanical", "apart", "inert")
    listed = [{key: getattr(subject, key) for key in keys} for subject in subjects]
    lines = (
        f"{s.name}: {s.summary} "
        f"[{s.apart or ', '.join(s.breaks) or ('must pass nothing' if s.inert else 'conforms')}]"
        for s in subjects
    )
    show(as_json, {"controllers": listed}, *lines)
