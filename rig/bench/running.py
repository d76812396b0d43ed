"""A running bench: the stimuli that it can make, each of them read back."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rig.bench.battery import Battery
from rig.bench.instruments import Instruments
from rig.bench.movement import Movement
from rig.bench.pulses import PulseQueue
from rig.bench.pump import POLL, Pump
from rig.bench.readback import ExpectedChanges
from rig.bench.recorder import Recorder
from rig.equipment.crossing import signals
from rig.equipment.crossing.drives import Emulation
from rig.equipment.crossing.interlocking import Interlocking
from rig.equipment.crossing.passage import Passage, shortest_state
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.wires import wires_of_crossing
from rig.judge.terms import Event, mark, wire
from rig.judge.timeline import timeline
from rig.judge.waiting import EventSearch
from rig.model.errors import BenchError, InputError, NotTestable
from rig.model.trains import Train
from rig.recordings.recording import Recording, Waveform

FEWEST_SAMPLES = 4  # for each state of a sensor's two channels
RELAY_SECONDS = 0.5  # the longest that a relay may take to follow its coil
READ_BACK_SECONDS = 0.25  # no less than the longest delay and tolerance of an interface
TAIL_SECONDS = 1.0


class Roll(NamedTuple):
    """Two axles went over the strike-in sensor, or over all the sensors that follow it."""

    route: tuple[str, str]
    entering: bool
    touched: dict[str, float]  # when they came to each sensor
    left: dict[str, float]


class RunningBench:
    def __init__(
        self, instruments: Instruments, crossing: Crossing, identities: dict[str, str]
    ) -> None:
        self.instruments = instruments
        self.wiring = wiring = instruments.setup.wiring
        self.crossing = crossing
        self.identities = identities
        recorder = Recorder(wiring, instruments.daq.rate, instruments.setup.timebase_error)
        pulses = PulseQueue(wiring, self._sent)
        self.pump = Pump(instruments.daq, recorder, pulses, wiring.daq.output_lead)
        self.battery = Battery(instruments.supply, self.pump)
        self.is_new = True  # no test has had it since it was switched on
        self.needs_reset = False  # a test has left a state that no wire shows
        self.unforeseen: list[
            str
        ] = []  # remedies that the last return to idle should not have needed
        self.wire_list = wires_of_crossing(crossing)
        self.interlocking = Interlocking(self.wire_list.route_locks, self.pump, self.drive)
        levels = self.wire_list.idle_levels
        self.idle_levels = {name: levels[name] for name in wiring.recorded if name in levels}
        contacts = map(signals.remote_contact, self.wire_list.indications)
        indirect = [*signals.position_wires(crossing.barriers), *contacts]
        self.movement = Movement(self.idle_levels, indirect)
        self.is_proved_idle = False  # at the start of this recording
        self.shots: list[dict[str, Waveform]] = []
        self.clear_at = 0.0  # when the last wheel will have been seen to leave the last sensor
        # Relays, and the faults of current loops, which are switched like them.
        faults = [name for name in pulses.channels if name not in wiring.axles]
        self.switches = dict.fromkeys([*wiring.relays, *faults], False)
        self._expected = ExpectedChanges([*wiring.axles, *self.switches])
        self.passages: list[Passage] = []
        self.rolls: list[Roll] = []

    def energise(self) -> None:
        """The outputs are proved to be at rest before any power goes on."""
        wiring, pump = self.wiring, self.pump
        pump.run_to(pump.now + RELAY_SECONDS)
        self.begin_recording()
        pump.run_to(POLL)
        self.verify_outputs()
        with pump.lock:
            for name, drive in wiring.emulated_drives.items():
                pump.followers.append(Emulation(name, drive, self.drive).follow)
        self.instruments.supply.switch_on(self.crossing.battery, wiring.supply.current_limit)
        self.battery.set(self.crossing.battery)
        if (source := self.instruments.ac_source) and (ac := wiring.ac_source):
            source.switch_on(ac.voltage, ac.frequency, ac.current_limit)
        self.switch(signals.MAINS, True)
        pump.run_to(pump.now + self.crossing.start_up_time)  # till then, dark does not mean idle

    def begin_recording(self) -> None:
        pump = self.pump
        with pump.lock:
            pump.catch_up()
            pump.run_until(lambda _: self._expected.is_settled(pump.now), pump.now + 10)
            self._expected.restart(pump.now)
            self.passages, self.rolls, self.shots, self.clear_at = [], [], [], 0.0
            pump.begin_recording()

    def recording(self) -> Recording:
        return replace(self.pump.snapshot(), shots=tuple(self.shots))

    def now(self) -> Event:
        self.pump.catch_up()
        return mark(self.pump.now)

    def wait_for(self, event: Event, deadline: float, every: float = POLL) -> bool:
        """Whether the recording showed it by the deadline."""
        search = EventSearch(event)
        return self.pump.run_until(search.has_come, deadline, every, search.wires)

    def finish(self) -> None:
        """Let the trains run out, then prove that the bench did what it was asked."""
        self.pump.run_to(max(self.clear_at, self.now().value) + TAIL_SECONDS)
        self.verify()

    def verify(self) -> None:
        self.verify_outputs()
        self.instruments.supply.confirm_on()
        if self.instruments.ac_source is not None:
            self.instruments.ac_source.confirm_on()

    def verify_outputs(self) -> None:
        with self.pump.lock:
            self._expected.verify(self.pump.snapshot())

    # Wheel sensors

    def send(self, passage: Passage, routed: bool = True) -> Passage:
        """Queue a train. Its `start` counts from the first sample that can still be changed."""
        self._refuse_short_pulses(passage)
        with self.pump.lock:
            passage = replace(passage, start=self.soonest() + passage.start)
            if any(passage.collides_with(other) for other in self.passages):
                raise InputError(
                    f"This train would run into another on track {passage.track}. "
                    "Send it later, more slowly or on another track."
                )
            self.queue(passage.edges)
            self.passages.append(passage)
            if routed:
                self.interlocking.admit(passage)
        self.needs_reset |= passage.reverses or passage.miscount is not None
        return passage

    def soonest(self) -> float:
        """The first time at which a sensor can still be changed. Hold the pump's lock."""
        self.pump.catch_up()
        return (self.pump.pulses.written + 1 - self.pump.origin) / self.pump.rate

    def queue(self, edges: Mapping[str, NDArray[np.float64]]) -> None:
        pump = self.pump
        for name, times in edges.items():
            pump.pulses.add(name, (np.rint(times * pump.rate).astype(int) + pump.origin).tolist())
            self.clear_at = max([self.clear_at, *(times[-1:] + READ_BACK_SECONDS).tolist()])

    def _sent(self, name: str, sample: int) -> None:
        pump, wiring = self.pump, self.wiring
        via = wiring.interfaces[wiring.axles[pump.pulses.channels[name]].interface]
        time, slack = (sample - pump.origin) / pump.rate, 3 / pump.rate + via.tolerance
        self._expected.expect(name, time - slack, time + slack)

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

    # Relays

    def is_operated(self, relay: str) -> bool:
        if relay not in self.switches:
            raise NotTestable(f'This bench has no relay "{relay}". Add it to the bench file.')
        return self.switches[relay]

    def drive(self, relay: str, level: bool) -> None:
        """Switch a relay's coil without waiting for its contact."""
        pump = self.pump
        with pump.lock:
            if self.is_operated(relay) == level:
                return
            self.switches[relay] = level
            self.needs_reset |= relay in self.wire_list.lingering
            if relay in self.wiring.relays:
                self.instruments.daq.set_static(self.wiring.relays[relay].drive, level)
                self._expected.expect(
                    relay, pump.now - POLL / 10, pump.now + RELAY_SECONDS + pump.lag()
                )
            else:
                pump.pulses.add(relay, [pump.pulses.written])

    def switch(self, relay: str, level: bool) -> None:
        """Switch a relay, and wait until its contact has followed."""
        self.pump.catch_up()
        self.drive(relay, level)
        deadline = (
            self.now().value + RELAY_SECONDS + self.pump.lead * (relay not in self.wiring.relays)
        )
        if not self.pump.run_until(
            lambda recording: timeline(wire(relay), recording).final == level, deadline
        ):
            raise BenchError(
                f'Relay "{relay}" did not {"operate" if level else "release"}. '
                "Check its coil, its supply and its read-back contact."
            )
