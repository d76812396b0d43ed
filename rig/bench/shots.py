"""Taking a scope shot while the pump runs."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from rig.bench.lacking import SCOPE
from rig.bench.running import RunningBench
from rig.drivers.scope import Probe
from rig.judge.terms import wire
from rig.judge.timeline import timeline
from rig.model.errors import BenchError, NotTestable
from rig.recordings.recording import Recording, Waveform

SPARE_SECONDS = 5.0
ARMING_SECONDS = 1.0


def has_probe(bench: RunningBench, name: str) -> bool:
    scope = bench.wiring.scope
    return scope is not None and name in scope.probes and not bench.missing([name])


def steady_waves(bench: RunningBench, peaks: Mapping[str, float], seconds: float) -> list[Waveform]:
    """One shot of waves that swing about zero by those volts. The first gives the trigger."""
    scope, section, pump = bench.instruments.scope, bench.wiring.scope, bench.pump
    bench.require([SCOPE])
    assert scope is not None and section is not None
    for name in (name for name in peaks if name not in section.probes):
        raise NotTestable(f'No scope probe is on "{name}". Add one to the bench file.')
    probes = [
        Probe(section.probes[name].channel, section.probes[name].attenuation, -peak, peak)
        for name, peak in peaks.items()
    ]
    length = scope.arm(probes, True, seconds)
    pump.run_to(bench.now().value + length + ARMING_SECONDS)
    if not pump.run_until(lambda _: scope.has_stopped(), pump.now + SPARE_SECONDS):
        scope.disarm()
        raise BenchError(f'The scope saw no wave on "{next(iter(peaks))}". Check the probe.')
    return [scope.read(probe) for probe in probes]


@contextmanager
def scope_shot(
    bench: RunningBench, cause: str, rising: bool, effect: str, seconds: float
) -> Iterator[int]:
    """Arm, confirm, let the block stimulate, confirm, read. Yields the shot's number."""
    scope, section, pump = bench.instruments.scope, bench.wiring.scope, bench.pump
    bench.require([SCOPE, cause, effect])
    for name in (cause, effect):
        if not has_probe(bench, name):
            raise NotTestable(f'No scope probe is on "{name}". Add one to the bench file.')
    assert scope is not None and section is not None
    probes = {name: Probe(**dict(section.probes[name])) for name in (cause, effect)}
    length = scope.arm(list(probes.values()), rising, seconds)
    if not pump.run_until(lambda _: scope.is_armed(), bench.now().value + length + SPARE_SECONDS):
        raise BenchError("The scope did not arm.")
    armed = bench.now().value
    yield len(bench.shots)

    def stimulated(recording: Recording) -> bool:
        return bool((timeline(wire(cause), recording).edges_to(rising)[:, 0] > armed).any())

    if not pump.run_until(stimulated, max(bench.clear_at, pump.now) + length):
        scope.disarm()
        return  # With no shot, the check is inconclusive.
    if not pump.run_until(lambda _: scope.is_complete(), pump.now + length + SPARE_SECONDS):
        scope.disarm()
        raise BenchError(f'The DAQ saw "{cause}" and the scope did not. Check the probe.')
    bench.shots.append({name: scope.read(probe) for name, probe in probes.items()})
