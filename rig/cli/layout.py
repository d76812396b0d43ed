import json
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from rig.cli import options
from rig.errors import writing


def layout(
    crossing: Annotated[
        str, Argument(metavar="CROSSING", help="A crossing file, or a shipped name.")
    ],
    svg: Annotated[Path | None, Option(metavar="FILE", help="Also draw the plan as SVG.")] = None,
    as_json: options.Json = False,
) -> None:
    """Check a site by calculation, and draw its track plan. Exits 1 if a calculation fails."""
    from rig.author.layout import judge_calculations
    from rig.catalogues import Catalogues
    from rig.crossing.layout import calculate
    from rig.crossing.site import Crossing
    from rig.files.loading import load
    from rig.files.shipped import locate
    from rig.reporting import text, track_plan
    from rig.units import Figure

    site = load(locate(crossing, "crossing"), Crossing).model
    calculations = calculate(site, Catalogues().clauses)
    results = [next(iter(judge_calculations([item])), None) for item in calculations]
    if svg is not None:
        with writing(svg):
            svg.write_text(track_plan.as_svg(site), encoding="utf-8")
    pairs = list(zip(calculations, results, strict=True))
    if as_json:
        listed = [
            item._asdict() | {"verdict": judged and judged.reading.verdict}
            for item, judged in pairs
        ]
        print(json.dumps({"crossing": site.name, "calculations": listed}, indent=1))
    else:
        print(text.printable(track_plan.as_text(site)), end="\n\n")
        for item, judged in pairs:
            verdict, needs = (
                (text.heading(judged.reading.verdict), f", needs {text.needs(judged)}")
                if judged
                else ("", "")
            )
            print(
                f"{verdict:<5} {item.clause}  {item.name}: "
                f"{Figure(round(item.value, 2), item.unit)}{needs}"
            )
            print(f"      {item.formula}")
    raise Exit(1 if any(judged and judged.reading.verdict != "pass" for judged in results) else 0)
