"""The judge's one entry point."""

from collections.abc import Callable, Sequence

from rig.judge.checks import PAIRED, Check, CheckKind, Reading, on_a_sound_limit
from rig.judge.delays import judge_delay, judge_lead
from rig.judge.emission import judge_emission
from rig.judge.figures import judge_charge, judge_figure
from rig.judge.flashing import judge_alternation, judge_flash_rate, judge_phase
from rig.judge.pairs import judge_pairs
from rig.judge.scope import judge_scope_delay
from rig.judge.steady import judge_level, judge_steady
from rig.judge.terms import Event, State
from rig.judge.timeline import timeline, when
from rig.judge.verdicts import Verdict
from rig.model.errors import InputError, lack_of
from rig.recordings.recording import Recording

_JUDGES: dict[CheckKind, Callable[[Check, Recording], Reading]] = {
    "delay": judge_delay,
    "duration": judge_delay,
    "order": judge_delay,
    "lead": judge_lead,
    "scope_delay": judge_scope_delay,
    "holds": judge_steady,
    "never": judge_steady,
    "flash_rate": judge_flash_rate,
    "alternation": judge_alternation,
    "phase": judge_phase,
    "level": judge_level,
    "charge": judge_charge,
    "emission": judge_emission,
    "observed": judge_figure,
    "supplied": judge_figure,
    "calculated": judge_figure,
    **dict.fromkeys(PAIRED, judge_pairs),
}


def evaluate(check: Check, recording: Recording) -> Reading:
    if check.lacks:
        return Reading(verdict=Verdict.NOT_TESTED, note=lack_of(check.lacks))
    try:
        reading = _JUDGES[check.kind](check, recording)
        if reading.verdict is not Verdict.ERROR and not _arose(check.given, recording):
            return reading.overruled(Verdict.INCONCLUSIVE, f'"{check.given}" never came about')
    except InputError as error:
        return Reading(verdict=Verdict.ERROR, note=str(error))
    if check.uncredited and reading.verdict is not Verdict.ERROR:
        return reading.overruled(Verdict.NOT_TESTED, f"not credited: {check.uncredited}")
    return on_a_sound_limit(check, reading)


def _arose(situation: Event | State | None, recording: Recording) -> bool:
    if isinstance(situation, Event):
        return when(situation, recording) is not None
    return situation is None or bool(timeline(situation, recording).intervals())


def evaluate_all(checks: Sequence[Check], recording: Recording) -> list[Reading]:
    """The checks of one test."""
    return with_preconditions(checks, [evaluate(check, recording) for check in checks])


def with_preconditions(checks: Sequence[Check], readings: list[Reading]) -> list[Reading]:
    """If a test did not set its scene, none of its own checks proves anything."""
    for check, reading in zip(checks, readings, strict=True):
        if check.precondition and reading.verdict is not Verdict.PASS:
            note = f'the precondition "{check.name}" was not met'
            doubt = (reading.verdict, reading.note) if check.lacks else (Verdict.INCONCLUSIVE, note)
            return [
                r if r.verdict is Verdict.ERROR or c.rule or c.lacks else r.overruled(*doubt)
                for c, r in zip(checks, readings, strict=True)
            ]
    return readings
