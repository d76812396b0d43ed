"""From what a command or the console asks for, to the request of a run."""

from collections import defaultdict
from pathlib import Path
from random import SystemRandom
from typing import Any

from rig.evidence import journal
from rig.evidence.folder import RunFolder
from rig.evidence.results import Results
from rig.files.loading import load
from rig.files.plans import plan_paths
from rig.files.shipped import load_equipment, locate_plan
from rig.model.errors import InputError
from rig.model.plans import Plan
from rig.runs.assembly import Choices
from rig.runs.request import Request, benches_and_units
from rig.runs.retest import run_to_retest

MOST_SEEDS = 1_000_000


def request_for(
    asked: dict[str, Any],
    out: Path | None = None,
    resume: bool = False,
    page: bool = True,
) -> tuple[Request, list[str]]:
    """The request and its test paths. A resumed run supplies whatever was not asked again."""
    asked = defaultdict(lambda: None, asked)
    if resume:
        assert out is not None
        earlier = Results(journal.read(RunFolder(out).journal)).run.command
        if not earlier:
            raise InputError(
                f"{out} was started by pytest. Give it the same options, and --rig-resume."
            )
        _fill_in(asked, earlier)
    elif asked["retest"]:
        _fill_in(asked, _as_for_a_retest(run_to_retest(Path(asked["retest"])), asked))
    if not asked["plan"] or not asked["crossing"]:
        raise InputError("Name a plan and a crossing or other unit: rig run PLAN --equipment FILE")
    plan = load(locate_plan(asked["plan"], load_equipment(asked["crossing"]).model), Plan)
    tests, catalogues = plan_paths(plan)
    places = benches_and_units(
        _listed(asked["bench"]),
        asked["copies"],
        bool(asked["virtual"]),
        _listed(asked["unit"]),
        _listed(asked["firmware"]),
    )
    bench = Choices(
        asked["crossing"],
        places[0].bench,
        bool(asked["virtual"]),
        bool(asked["real_time"]),
        asked["defect"],
        tuple(asked["settings"] or ()),
        controller=asked["controller"],
        awkward=bool(asked["awkward"]),
    )
    seed = asked["seed"]
    if seed is None and plan.model.scenes == "drawn" and not resume:
        seed = SystemRandom().randrange(1, MOST_SEEDS)
    return Request(
        bench,
        plan,
        catalogues,
        clauses=tuple(asked["clauses"] or ()),
        keyword=asked["keyword"] or "",
        shuffle=asked["shuffle"],
        places=places,
        out=out,
        resume=resume,
        retest=asked["retest"] and Path(asked["retest"]),
        documents_from=asked["documents_from"] and Path(asked["documents_from"]),
        page=page,
        particulars=asked["particulars"] and Path(asked["particulars"]),
        answers=asked["answers"] and Path(asked["answers"]),
        ask=asked["ask"],
        budget=asked["budget"],
        seed=seed,
        cycles=asked["cycles"],
        exit_first=bool(asked["exit_first"]),
    ), tests


def _fill_in(asked: dict[str, Any], earlier: dict[str, Any]) -> None:
    lacking = (n for n in earlier if asked[n] is None or asked[n] is False or asked[n] == "")
    asked.update({name: earlier[name] for name in lacking})


def _as_for_a_retest(earlier: Results, asked: dict[str, Any]) -> dict[str, Any]:
    """To leave out --defect and --set is how a virtual unit is repaired."""
    run = earlier.run
    repeated = {n: v for n, v in run.command.items() if n not in ("defect", "settings", "shuffle")}
    first = earlier.parts[0].run.command  # an earlier retest may have taken only a part
    repeated |= {name: first.get(name) for name in ("clauses", "keyword")}
    if earlier.has_firmware and not any(_listed(asked["firmware"])):
        raise InputError(
            "A repair may have changed the firmware. Read its version from the unit, and give it "
            "with --firmware."
        )
    if (answers := repeated.get("answers")) and not Path(str(answers)).exists():
        del repeated["answers"]  # what it said is on record
    unit = run.particulars.unit
    return repeated | ({"unit": unit.serial, "firmware": unit.firmware} if earlier.virtual else {})


def _listed(given: str | list[str] | None) -> list[str]:
    return [given] if isinstance(given, str) else given or []
