"""With the power off, each output is pulsed alone, and must come back on its own input."""

from collections.abc import Iterator
from functools import partial
from typing import Literal

import numpy as np

from rig.bench.doctor.notes import Behaviour, Note, diagnose, timelines
from rig.bench.running import RELAY_SECONDS, RunningBench
from rig.judge.timeline import Timeline
from rig.model.errors import BenchError
from rig.model.wires import MAINS
from rig.recordings.recording import Recording

SLOT_SECONDS = 0.5  # for each sensor channel
RELAY_PULSE_SECONDS = 0.3

Pulse = tuple[float, float]


def prove_outputs(bench: RunningBench) -> list[Note]:
    """The mains contactor would power the unit, so it is proved last."""
    wiring, pump = bench.wiring, bench.pump
    pump.run_to(pump.now + RELAY_SECONDS)
    bench.begin_recording()
    pulses: dict[str, Pulse] = {}
    with pump.lock:
        first = bench.soonest()
        for slot, name in enumerate(wiring.axles):
            pulses[name] = first + slot * SLOT_SECONDS, first + (slot + 0.5) * SLOT_SECONDS
            bench.queue({name: np.array(pulses[name])})
    pump.run_to(bench.clear_at)
    pulses |= {name: _pulse(bench, name) for name in wiring.relays if name != MAINS}
    notes = _diagnosis(bench, pulses)
    delays = [] if notes else list(_delays(bench, pulses, bench.recording()))
    if not notes and MAINS in wiring.relays:
        bench.begin_recording()
        pulses[MAINS] = _pulse(bench, MAINS)
        notes = _diagnosis(bench, {MAINS: pulses[MAINS]})
    levels = [_level(bench, name) for name in wiring.analogue_outputs]
    outputs = wiring.axles | wiring.relays
    routes = {name: f"{outputs[name].drive} reads back on {outputs[name].line}" for name in pulses}
    return (
        [notes.get(name, Note("ok", name, route)) for name, route in routes.items()]
        + delays
        + levels
    )


def _level(bench: RunningBench, name: str) -> Note:
    """It is set just far enough from zero to be told from it."""
    output, series = bench.wiring.analogue_outputs[name], bench.wiring.series[name]
    value = min(output.span[1], 4 * series.tolerance)
    try:
        try:
            bench.set_output(name, value)
        finally:
            bench.set_output(name, 0.0)
    except BenchError as error:
        return Note("fix", name, str(error))
    status: Literal["ok", "unproved"] = "ok" if value > 2 * series.tolerance else "unproved"
    return Note(status, name, f"{output.drive} reads back on {output.channel}")


def _pulse(bench: RunningBench, relay: str) -> Pulse:
    times = []
    for level in (True, False):
        times.append(bench.now().value)
        bench.drive(relay, level)
        bench.pump.run_to(times[-1] + RELAY_PULSE_SECONDS)
    return times[0], times[1]


def _diagnosis(bench: RunningBench, pulses: dict[str, Pulse]) -> dict[str, Note]:
    expected: dict[str, Behaviour] = {name: partial(_follows, p) for name, p in pulses.items()}
    return diagnose(bench.wiring, expected, timelines(bench.wiring, bench.recording()))


def _follows(pulse: Pulse, seen: Timeline) -> bool:
    width = pulse[1] - pulse[0]
    lags = seen.times - pulse if len(seen.times) == 2 else np.array([np.inf])
    return not seen.initial and bool(((lags > -width / 4) & (lags < width * 0.7)).all())


def _delays(bench: RunningBench, pulses: dict[str, Pulse], recording: Recording) -> Iterator[Note]:
    wiring, period = bench.wiring, 1 / recording.rate
    for name, via in wiring.interfaces.items():
        # An edge that is seen n samples after it was sent took between n - 1 and n periods.
        lags = [
            int(seen - round(sent / period))
            for axle, entry in wiring.axles.items()
            if entry.interface == name
            for seen, sent in zip(recording.wires[axle].changes[[0, -1]], pulses[axle], strict=True)
        ]
        if lags:
            low, high = max(min(lags) - 1, 0) * period, max(lags) * period
            fits = (
                min(lags) * period >= via.delay - via.tolerance
                and high - period <= via.delay + via.tolerance
            )
            text = (
                f"the loopback takes {low * 1e6:.0f} to {high * 1e6:.0f} us, and the file says "
                f"{via.delay * 1e6:.0f} us ± {via.tolerance * 1e6:.0f} us."
            )
            middle, half = (low + high) * 5e5, (high - low) * 5e5
            remedy = f" Write delay: {middle:.0f} us, tolerance: {half:.0f} us."
            yield Note("ok" if fits else "fix", f"interface {name}", text + remedy * (not fits))
    seen = timelines(wiring, recording)
    if relays := [name for name in pulses if name in wiring.relays]:
        slowest = max(float((seen[name].times - pulses[name]).max()) for name in relays)
        edges = [recording.wires[name].changes * period for name in relays]
        bounce = max(float(np.ptp(e[e < pulses[n][1]])) for n, e in zip(relays, edges, strict=True))
        text = f"they follow in {slowest * 1e3:.0f} ms, and bounce for {bounce * 1e3:.1f} ms."
        yield Note("ok", "relays", text)
