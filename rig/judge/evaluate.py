"""The judge's one entry point."""

from collections.abc import Callable

from rig.judge.checks import Check, Kind, Reading
from rig.judge.delays import judge_delay
from rig.judge.flashing import judge_alternation, judge_flash_rate
from rig.judge.scope import judge_scope_delay
from rig.judge.steady import judge_level, judge_steady
from rig.trace.recording import Recording

_JUDGES: dict[Kind, Callable[[Check, Recording], Reading]] = {
    "delay": judge_delay,
    "duration": judge_delay,
    "order": judge_delay,
    "scope_delay": judge_scope_delay,
    "holds": judge_steady,
    "never": judge_steady,
    "flash_rate": judge_flash_rate,
    "alternation": judge_alternation,
    "level": judge_level,
}


def evaluate(check: Check, recording: Recording) -> Reading:
    return _JUDGES[check.kind](check, recording)
