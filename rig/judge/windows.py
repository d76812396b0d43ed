"""The stretch of a recording that a check watches."""

from dataclasses import dataclass

from rig.judge.checks import Check, Reading
from rig.judge.timeline import when
from rig.judge.uncertainty import Instant, expanded, interval_budget
from rig.judge.verdicts import Verdict
from rig.recordings.recording import Recording


@dataclass(frozen=True)
class Window:
    start: Instant
    end: Instant
    cut_short: str

    @property
    def span(self) -> tuple[float, float]:
        return self.start.time, self.end.time

    def qualify(self, reading: Reading) -> Reading:
        """What was seen in part of a window can fail, and cannot pass."""
        if self.cut_short and reading.verdict is Verdict.PASS:
            return reading.overruled(Verdict.INCONCLUSIVE, self.cut_short)
        return reading


def find_window(check: Check, recording: Recording, first: float, last: float) -> Window | Reading:
    """The check's window within the known time, or the reading that says why it has none."""
    start = Instant(first) if check.start is None else when(check.start, recording)
    end = Instant(last) if check.end is None else when(check.end, recording)
    if start is None:
        return Reading(verdict=Verdict.INCONCLUSIVE, note=f'"{check.start}" never came')
    cut_short = ""
    if end is None:
        assert check.end is not None
        end = Instant(last + min(check.end.shift, 0.0))
        cut_short = f'the recording ends before "{check.end}"'
    if start.time < first or end.time > last:
        start, end = max(start, Instant(first)), min(end, Instant(last))
        cut_short = "the window reaches beyond the recording"
    if end.time - start.time <= expanded(interval_budget(start, end, recording.timebase_error)):
        return Reading(verdict=Verdict.INCONCLUSIVE, note="the window is empty")
    return Window(start, end, cut_short)
