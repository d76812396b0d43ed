"""The readings of the standing rules on one recording, as the journal keeps them."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from rig.judge.checks import Check, Judged, Reading
from rig.judge.evaluate import evaluate
from rig.judge.graph import Spans
from rig.judge.pairs import pairs_of
from rig.judge.verdicts import Verdict
from rig.model.stimuli import Stimuli
from rig.recordings.recording import Recording
from rig.rules.specification import Specification

BREACHES = (Verdict.FAIL, Verdict.INCONCLUSIVE)
EMULATED = "the rig emulates this drive"


@dataclass
class RuleUse:
    """How one test stands to the rules."""

    waived: Collection[str] = ()
    # Each rule and clause that the test makes its own, with may_not_come.
    claimed: dict[tuple[str, str], bool] = field(default_factory=dict)
    emulated: Collection[str] = ()  # wires that the rig itself drives
    broken: set[str] = field(default_factory=set)  # once it is judged, claimed or not


def judge_rules(
    specification: Specification, stimuli: Stimuli, recording: Recording, rule_use: RuleUse
) -> list[Judged]:
    """Every rule in force has a reading, even one that had nothing to judge."""
    courses = specification.find(stimuli, recording)
    groups = [group for group in specification.groups if group.rule not in rule_use.waived]
    judged: list[Judged] = []
    situations: Mapping[str, Spans] = {}
    shown: set[tuple[str, str]] = set()
    for check in _apart_if_claimed(specification.checks(courses, recording, groups), rule_use):
        key = check.rule, check.clause
        if check.kind == "response" and _is_emulated(check, rule_use.emulated):
            check = check.model_copy(update={"uncredited": EMULATED})
        reading = evaluate(check, recording)
        if reading.value is None and reading.verdict is not Verdict.ERROR:
            continue  # the situation arose, and gave nothing to time
        if reading.verdict in BREACHES:
            situations = situations or specification.situations(courses, recording)
            reading = in_its_situation(check, reading, situations)
        if reading.verdict is Verdict.FAIL:
            rule_use.broken.add(check.rule)
        shown.add(key)
        judged.append(Judged(check=_as_claimed(check, key, rule_use), reading=reading))
    ruled = {rule for rule, _ in shown}
    # A level that had nothing to judge is kept. A time that had nothing to time earns no pass.
    for group in sorted(groups, key=lambda group: group.kind not in ("on", "off")):
        key = group.rule, group.clause
        unheard = key not in shown and (key in rule_use.claimed or group.rule not in ruled)
        if not unheard and key not in rule_use.claimed:
            continue
        check = _as_claimed(group.check(), key, rule_use)
        if lacking := sorted(specification.lacking(courses, recording, group)):
            cause = f"the bench has no input {', '.join(lacking[:3])}"
            check = check.model_copy(update={"uncredited": cause})
        if unheard or lacking:
            shown.add(key)
            ruled.add(group.rule)
            judged.append(Judged(check=check, reading=evaluate(check, recording)))
    return judged


def one_for_each_output(check: Check) -> Iterator[Check]:
    """Each has a name that is the same in every test, so that its reading can be followed."""
    for output, when in pairs_of(check):
        name = f"{check.name}, {output} when {when}"
        yield check.model_copy(update={"name": name, "states": (output, when)})


def _apart_if_claimed(checks: Iterable[Check], rule_use: RuleUse) -> Iterator[Check]:
    for check in checks:
        is_apart = check.limit.name and (check.rule, check.clause) in rule_use.claimed
        yield from one_for_each_output(check) if is_apart else [check]


def _is_emulated(check: Check, emulated: Collection[str]) -> bool:
    return any(name in emulated for output in check.states[::2] for name in output.wires())


def _as_claimed(check: Check, key: tuple[str, str], rule_use: RuleUse) -> Check:
    if key not in rule_use.claimed:
        return check
    return check.model_copy(update={"rule": "", "may_not_come": rule_use.claimed[key]})


def in_its_situation(check: Check, reading: Reading, situations: Mapping[str, Spans]) -> Reading:
    assert reading.span is not None
    time = reading.span[check.kind == "every_lead"]
    names = ", ".join(_at(time, situations)) or "none that has a name"
    return reading.overruled(reading.verdict, f"{reading.note}; situation: {names}")


def _at(time: float, situations: Mapping[str, Spans]) -> Iterator[str]:
    return (name for name, spans in situations.items() if any(a <= time < b for a, b in spans))
