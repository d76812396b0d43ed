"""A delay read from a scope shot, and held against the DAQ's reading of the same two edges."""

import numpy as np

from rig.judge.checks import Check, Reading
from rig.judge.delays import judge_delay, judge_interval
from rig.judge.terms import Event
from rig.judge.uncertainty import Instant
from rig.judge.verdicts import Verdict
from rig.recordings.edges import find_transitions
from rig.recordings.lamps import LampFilter
from rig.recordings.recording import Recording, Waveform


def judge_scope_delay(check: Check, recording: Recording) -> Reading:
    """The reading's span is in the scope's time, from its trigger."""
    assert check.start is not None and check.end is not None
    if check.shot is None or check.shot >= len(recording.shots):
        return Reading(verdict=Verdict.INCONCLUSIVE, note="the scope took no shot")
    shot = recording.shots[check.shot]
    cause, effect = shot[probed_wire(check.start)], shot[probed_wire(check.end)]
    start, end = (
        _first_edge(event, waveform, recording.wires[probed_wire(event)].filtered)
        for event, waveform in ((check.start, cause), (check.end, effect))
    )
    daq = judge_delay(check, recording)
    if start is None:
        return _disagree(f'the scope does not show "{check.start}"')
    if end is None:
        doubt = (daq.uncertainty or 0.0) + 2 * effect.interval
        first, last = effect.first + doubt, float(effect.times[-1]) - doubt
        if daq.verdict is Verdict.PASS or (
            daq.value is not None and first < start.time + daq.value < last
        ):
            return _disagree(f'the DAQ saw "{check.end}" and the scope did not')
        note = f'the scope did not show "{check.end}" in {last - start.time:.3f} s'
        return Reading(verdict=daq.verdict, span=(start.time, last), note=note)
    reading = judge_interval(check, start, end, cause.timebase_error)
    if daq.value is None or daq.uncertainty is None:
        return _disagree(f"the scope saw both edges, and to the DAQ {daq.note}")
    assert reading.value is not None and reading.uncertainty is not None
    if abs(reading.value - daq.value) > reading.uncertainty + daq.uncertainty:
        return _disagree(
            f"the scope read {reading.value:.5f} s ± {reading.uncertainty:.5f} s and the DAQ "
            f"{daq.value:.5f} s ± {daq.uncertainty:.5f} s"
        )
    return reading


def probed_wire(event: Event) -> str:
    """The wire whose edge `event` is; empty if it is anything more than that."""
    return "" if event.state is None or event.shift else event.state.wire


def _first_edge(event: Event, waveform: Waveform, filtered: float) -> Instant | None:
    """What the DAQ left out of a lamp is left out of its shot too."""
    swing = waveform.active - waveform.inactive
    crossings = find_transitions(
        waveform.times, waveform.volts, waveform.inactive + swing / 2, abs(swing)
    )
    if filtered:
        lamp = LampFilter(crossings.initial == (swing > 0), 1.25 * filtered, 1.0, waveform.interval)
        sure = lamp.add(crossings.times.tolist(), float(waveform.times[-1]))
        crossings = crossings._replace(times=np.array(sure))
    times = crossings.rising if (event.op == "starts") == (swing > 0) else crossings.falling
    return Instant(float(times[0]), waveform.interval, debounce=filtered) if len(times) else None


def _disagree(how: str) -> Reading:
    return Reading(
        verdict=Verdict.ERROR,
        note=f"{how}. Check the probes, and the channel delays in the bench file",
    )
