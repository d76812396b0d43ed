"""CSV with a row for each change of one signal, as `rig export` writes it."""

import re
from array import array

import numpy as np

from rig.recordings.captures import limits
from rig.recordings.captures.capture import Capture
from rig.recordings.captures.cells import split, to_number, trimmed
from rig.recordings.captures.channels import OVERRANGE, by_name, changed_logic, time_grid
from rig.recordings.captures.lines import numbered
from rig.recordings.captures.refusal import AGAIN, Refusal, quoted

COARSEST = 1e-3  # a few changes at round times do not mean that the recorder was slower
_HEADER = re.compile(
    r'^[ "]*time_s[ "]*([,;\t])[ "]*signal[ "]*\1[ "]*level[ ",;\t]*$', re.I | re.MULTILINE
)
_GUARDED = re.compile(r"^'(?=\s*[-=+@])")


def read_changes(text: str) -> Capture | None:
    header = _HEADER.search(text, 0, 1 << 16)
    if header is None:
        return None
    signals: dict[str, tuple[array[float], bytearray]] = {}
    for count, (number, line) in enumerate(numbered(text, header.end())):
        if not (cells := trimmed(split(line, header[1], number))):
            continue
        time = to_number(cells[0])
        level = to_number(cells[2]) if len(cells) == 3 and cells[1] else None
        if time is None or not abs(time) < OVERRANGE or level not in (0, 1):
            raise Refusal(
                f"expected a time, a signal and 0 or 1, found {quoted(line)}. {AGAIN}", number
            )
        if cells[1] not in signals:
            signals[cells[1]] = array("d"), bytearray()
            limits.CHANNELS.check(len(signals), number)
        times, levels = signals[cells[1]]
        if times and time < times[-1]:
            raise Refusal("time runs backwards. Sort the rows by time.", number)
        limits.EDGES.check(count, number)
        times.append(time)
        levels.append(level == 1)
    if not signals:
        raise Refusal(f"no row follows the header. {AGAIN}", text.count("\n", 0, header.end()) + 1)
    moments = np.sort(np.concatenate([times for times, _ in signals.values()]))
    end, step = float(moments[-1]), min(time_grid(moments), COARSEST)
    channels = (
        (_GUARDED.sub("", name), changed_logic(np.array(times), np.array(levels), end, step))
        for name, (times, levels) in signals.items()
    )
    return Capture("CSV of changes", by_name(channels))
