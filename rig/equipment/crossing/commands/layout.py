from typing import Annotated

from typer import Argument, Exit, Option

from rig.cli import options
from rig.cli.output import show
from rig.model.errors import InputError, writing


def layout(
    named: Annotated[
        str | None, Argument(metavar="C", help="This is the crossing's file, or its shipped name.")
    ] = None,
    crossing: Annotated[
        str | None,
        Option(
            "--equipment",
            "--crossing",
            metavar="FILE",
            help="Name the crossing as other commands do, in place of C.",
        ),
    ] = None,
    plot: options.Plot = None,
    as_json: options.Json = False,
) -> None:
    """Check a crossing's site by calculation, and draw its track plan.

    It exits with 1 if a calculation fails.
    """
    from rig.equipment.crossing import track_plan
    from rig.equipment.crossing.kind import load_crossing
    from rig.files.kinds import kind_of
    from rig.judge.calculations import judge_calculations
    from rig.model.units import Figure
    from rig.reporting import text
    from rig.rules.catalogues import Catalogues

    if named and crossing:
        raise InputError("Name the crossing once: by itself, or with --crossing.")
    if not (crossing := named or crossing):
        raise InputError("Name a crossing, as in: rig layout cat-b4")
    site = load_crossing(crossing, "rig layout").model
    calculations = kind_of(site).calculations(Catalogues().clauses)
    results = [next(iter(judge_calculations([item])), None) for item in calculations]
    if plot is not None:
        if plot.suffix.casefold() != ".svg" and plot.is_file():
            raise InputError(f"{plot} exists, and is no SVG file. Name one such as plan.svg.")
        with writing(plot):
            plot.write_text(track_plan.as_svg(site), encoding="utf-8")
    listed, lines = [], [track_plan.as_text(site), ""]
    for item, judged in zip(calculations, results, strict=True):
        listed.append(item._asdict() | {"verdict": judged and judged.reading.verdict})
        verdict = text.heading(judged.reading.verdict) if judged else ""
        needs = f", needs {text.needs(judged)}" if judged else ""
        figure = Figure(round(item.value, 2), item.unit)
        lines += [
            f"{verdict:<5} {item.clause}  {item.name}: {figure}{needs}",
            f"      {item.formula}",
        ]
    show(as_json, {"crossing": site.name, "calculations": listed}, *lines)
    raise Exit(1 if any(judged and judged.reading.verdict != "pass" for judged in results) else 0)
