"""A retest: which of an earlier run's verdicts still count, and so which tests are left to run."""

from pathlib import Path

from rig.evidence import seal
from rig.evidence.combined import differing_inputs
from rig.evidence.entries import RunStarted
from rig.evidence.folder import RunFolder
from rig.evidence.results import Results
from rig.evidence.retests import read_run
from rig.judge.verdicts import Verdict
from rig.model.errors import InputError

_SETTLED = (Verdict.PASS, Verdict.NOT_APPLICABLE)


def run_to_retest(path: Path) -> Results:
    folder = RunFolder(path.absolute())
    results = read_run(folder)
    run = results.run
    if not run.command:
        raise InputError(f"{path} was not started by rig run or the console. Start a new run.")
    if run.endurance or run.is_spread:
        what = "is an endurance run" if run.endurance else "shared its tests between several units"
        raise InputError(f"{path} {what}, so it cannot be retested. Start a new run.")
    if results.parts[-1].end is None or not folder.sums.exists():
        raise InputError(f'{path} has not ended. Finish it first: rig run --resume "{path}"')
    seal.refuse_if_damaged(folder)
    return results


def why_passes_lapse(earlier: Results, firmware: str) -> str:
    """Empty if the earlier run's passes still count on this firmware."""
    before = earlier.run.particulars.unit.firmware
    if firmware == before and (before or not earlier.has_firmware):
        return ""
    cause = (
        f'The firmware has changed from "{before}" to "{firmware}"'
        if before
        else "The earlier run does not record its firmware"
    )
    lapse = f"the passes of run {earlier.run.id} no longer count"
    return f"{cause}, so {lapse}. The whole plan runs again."


def settled_tests(earlier: Results) -> frozenset[str]:
    """The ids of those that need not run again."""
    ids = {outcome.test.id: outcome.verdict in _SETTLED for outcome in earlier.outcomes}
    # Tests of one name are numbered only once they are selected, so they all run again.
    twins = {name.rpartition(" (")[0] for name in ids}
    return frozenset(name for name, is_settled in ids.items() if is_settled and name not in twins)


def steps_to_repeat(earlier: Results) -> set[str]:
    return {o.test.id for o in earlier.outcomes if o.is_a_step and o.verdict not in _SETTLED}


def refuse_another_unit(earlier: Results, serial: str) -> None:
    if serial != earlier.run.unit:
        raise InputError(
            f'Run {earlier.run.id} was of the unit "{earlier.run.unit}", and a retest is of the '
            "same unit. State it again with --unit, or start a new run."
        )


def refuse_what_cannot_be_combined(earlier: Results, now: RunStarted) -> None:
    before = earlier.run
    changed = [
        *differing_inputs(now.equipment_file, *(p.run.inputs for p in earlier.parts), now.inputs)
    ]
    for what, was, is_now in (
        ("the plan", before.inputs.get("plan.yaml"), now.inputs.get("plan.yaml")),
        ("the seed", before.seed, now.seed),
        ("--controller", not before.command.get("controller"), not now.command.get("controller")),
        ("the kind of equipment", before.kind, now.kind),
        ("whether the bench is virtual", earlier.virtual, now.virtual),
        ("the bench, which now lacks wires", set(), {*now.unwired} - {*before.unwired}),
        ("the decision rule", before.decision, now.decision),
        ("the number of benches", False, now.is_spread),
        ("the unit's maker", before.particulars.unit.maker, now.particulars.unit.maker),
        ("the unit's type", before.particulars.unit.type, now.particulars.unit.type),
    ):
        changed += [what] * (was != is_now)
    if changed:
        raise InputError(
            f"The passes of run {before.id} do not count for this run. Changed since then: "
            f"{', '.join(dict.fromkeys(changed))}. Put that back, or start a new run."
        )
