"""An energised bench: the stimuli that it can make, each of them read back."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from rig.bench.pulses import PulseQueue
from rig.bench.pump import POLL, Pump
from rig.bench.readback import Ledger
from rig.bench.recorder import Recorder
from rig.bench.setup import Setup
from rig.crossing import signals
from rig.crossing.passage import Passage, shortest_state
from rig.crossing.site import Crossing
from rig.crossing.trains import Train
from rig.drivers.protocols import Daq, Probe, Scope, Supply
from rig.errors import BenchError, InputError, NotTestable
from rig.judge.terms import Event, mark, wire
from rig.judge.timeline import timeline
from rig.trace.recording import Recording, Waveform

FEWEST_SAMPLES = 4  # for each state of a sensor's two channels
RELAY_SECONDS = 0.5  # the longest that a relay may take to follow its coil
SUPPLY_SECONDS = 3.0  # the longest that the battery voltage may take to settle
SUPPLY_DROP = 0.4  # volts that the leads may lose
READ_BACK_SECONDS = 0.25  # no less than the longest delay and tolerance of an interface
TAIL_SECONDS = 1.0


class Station:
    def __init__(
        self, setup: Setup, crossing: Crossing, daq: Daq, supply: Supply, scope: Scope | None
    ) -> None:
        self.wiring = wiring = setup.wiring
        self.crossing = crossing
        self.battery = crossing.battery
        recorder = Recorder(wiring, daq.rate, setup.timebase_error)
        self.pump = Pump(daq, recorder, PulseQueue(wiring.channels.outputs))
        self._daq = daq
        self._supply = supply
        self._scope = scope
        self._ledger = Ledger(dict.fromkeys([*wiring.axles, *wiring.relays], False))
        self._passages: list[Passage] = []
        self._shots: list[dict[str, Waveform]] = []

    def energise(self) -> None:
        """The outputs are proved to be at rest before any power goes on."""
        self.pump.start()
        self.pump.run_to(RELAY_SECONDS)
        self.begin_recording()
        self.pump.run_to(POLL)
        self._ledger.verify(self.pump.snapshot())
        self._supply.switch_on(self.battery)
        self.set_battery(self.battery)
        self.switch(signals.MAINS, True)

    def begin_recording(self) -> None:
        with self.pump.lock:
            outputs = [*self.wiring.axles, *self.wiring.relays]
            self._ledger = Ledger({name: self._ledger.level(name) for name in outputs})
            self._passages, self._shots = [], []
            self.pump.begin_recording()

    def recording(self) -> Recording:
        return replace(self.pump.snapshot(), shots=tuple(self._shots))

    def finish(self) -> None:
        """Let the trains run out, then prove that the bench did what it was asked."""
        self.pump.catch_up()
        self.pump.run_to(max(self.clear_at, self.pump.now) + TAIL_SECONDS)
        self.verify()

    def verify(self) -> None:
        self._ledger.verify(self.pump.snapshot())
        self._supply.confirm_on()

    @property
    def clear_at(self) -> float:
        """When the last wheel will have been seen to leave the last sensor."""
        ends = [times[-1] for passage in self._passages for times in passage.edges.values()]
        return float(max(ends)) + READ_BACK_SECONDS if ends else 0.0

    def send(self, passage: Passage) -> Passage:
        """Queue a train. Its `start` counts from the first sample that can still be changed."""
        self._refuse_short_pulses(passage)
        pump = self.pump
        with pump.lock:
            pump.catch_up()
            soonest = (pump.pulses.written + 1 - pump.origin) / pump.rate
            passage = replace(passage, start=soonest + passage.start)
            if any(passage.collides_with(other) for other in self._passages):
                raise InputError(
                    f"This train would run into another on track {passage.track}. "
                    "Send it later, more slowly or on another track."
                )
            for name, times in passage.edges.items():
                entry = self.wiring.axles[name]
                samples = np.rint(times * pump.rate).astype(np.int64)
                pump.pulses.add(entry.drive, (samples + pump.origin).tolist())
                slack = 3 / pump.rate + self.wiring.interfaces[entry.interface].tolerance
                self._ledger.expect(name, samples / pump.rate, slack, slack)
            self._passages.append(passage)
        return passage

    def fastest_kmh(self, train: Train) -> float:
        """The speed above which this bench cannot make the train's pulses."""
        sensors = [self.wiring.interfaces[entry.interface] for entry in self.wiring.axles.values()]
        needed = FEWEST_SAMPLES / self.pump.rate + max(via.debounce for via in sensors)
        return shortest_state(self.crossing, train) / needed * 3.6

    def _refuse_short_pulses(self, passage: Passage) -> None:
        if (fastest := self.fastest_kmh(passage.train)) <= 0:
            raise InputError(
                f"Two axles of {passage.train.name} would cover one sensor together. "
                "Check the axle gaps and the crossing's wheel_sensors."
            )
        if passage.kmh > fastest:
            raise InputError(
                f"At {passage.kmh:g} km/h the axle pulses are too short for {self.pump.rate:g} "
                f"samples a second. Raise sample_rate in the bench file, or keep to "
                f"{int(fastest)} km/h."
            )

    def is_operated(self, relay: str) -> bool:
        if relay not in self.wiring.relays:
            raise NotTestable(f'This bench has no relay "{relay}". Add it to the bench file.')
        return self._ledger.level(relay)

    def drive(self, relay: str, level: bool) -> None:
        """Switch a relay's coil without waiting for its contact."""
        with self.pump.lock:
            if self.is_operated(relay) != level:
                self._daq.set_static(self.wiring.relays[relay].drive, level)
                self._ledger.expect(relay, [self.pump.now], 0.0, RELAY_SECONDS)

    def switch(self, relay: str, level: bool) -> None:
        """Switch a relay, and wait until its contact has followed."""
        with self.pump.lock:
            self.drive(relay, level)
            deadline = self.pump.now + RELAY_SECONDS
        if not self.pump.run_until(
            lambda recording: timeline(wire(relay), recording).final == level, deadline
        ):
            raise BenchError(
                f'Relay "{relay}" did not {"operate" if level else "release"}. '
                "Check its coil, its supply and its read-back contact."
            )

    def now(self) -> Event:
        self.pump.catch_up()
        return mark(self.pump.now)

    def set_battery(self, volts: float) -> None:
        """Set the supply, and wait until the DAQ sees the battery terminals there."""
        self._supply.set_voltage(volts)
        self.battery = volts

        def settled(recording: Recording) -> bool:
            series = recording.voltages[signals.BATTERY]
            latest = np.concatenate((series.low[-1:], series.high[-1:]))
            return len(latest) > 0 and bool(abs(latest - volts).max() <= SUPPLY_DROP)

        self.pump.run_to(self.pump.now + POLL)
        if not self.pump.run_until(settled, self.pump.now + SUPPLY_SECONDS):
            seen = self.pump.snapshot().voltages[signals.BATTERY].low[-1]
            raise BenchError(
                f"The supply is set to {volts:g} V and the battery terminals show {seen:.2f} V. "
                "Check the leads, the divider and the current limit."
            )

    def has_probe(self, name: str) -> bool:
        return self.wiring.scope is not None and name in self.wiring.scope.probes

    @contextmanager
    def scope_shot(self, cause: str, rising: bool, effect: str, seconds: float) -> Iterator[int]:
        """Arm, confirm, let the block stimulate, confirm, read. Yields the shot's number."""
        scope, section, pump = self._scope, self.wiring.scope, self.pump
        for name in (cause, effect):
            if not self.has_probe(name):
                raise NotTestable(f'No scope probe is on "{name}". Add one to the bench file.')
        assert scope is not None and section is not None
        probes = {name: Probe(**dict(section.probes[name])) for name in (cause, effect)}
        length = scope.arm(list(probes.values()), rising, seconds)
        if not pump.run_until(lambda _: scope.is_armed(), pump.now + length + 5):
            raise BenchError("The scope did not arm.")
        armed = self.now().value
        yield len(self._shots)

        def stimulated(recording: Recording) -> bool:
            return bool((timeline(wire(cause), recording).edges_to(rising)[:, 0] > armed).any())

        if not pump.run_until(stimulated, max(self.clear_at, pump.now) + length):
            return  # With no shot, the check is inconclusive.
        if not pump.run_until(lambda _: scope.is_complete(), pump.now + length + 5):
            raise BenchError(f'The DAQ saw "{cause}" and the scope did not. Check the probe.')
        self._shots.append({name: scope.read(probe) for name, probe in probes.items()})
