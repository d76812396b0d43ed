"""A running bench: the stimuli that it can make, each of them read back."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from rig.bench import idle
from rig.bench.battery import Battery, settle
from rig.bench.instruments import Instruments
from rig.bench.lacking import lacking_wires, wires_and_ports
from rig.bench.movement import Movement
from rig.bench.pulses import PulseQueue
from rig.bench.pump import POLL, Pump
from rig.bench.readback import ExpectedChanges
from rig.bench.recorder import Recorder
from rig.drivers.remote import Port
from rig.files.loading import load
from rig.files.shipped import locate
from rig.judge.terms import Event, mark, wire
from rig.judge.timeline import timeline
from rig.judge.waiting import EventSearch
from rig.model.equipment import Equipment
from rig.model.errors import BenchError, InputError, Unwired
from rig.model.stimuli import Stimuli
from rig.model.trains import Journey, Train
from rig.model.wires import BATTERY, MAINS, SUPPLY
from rig.recordings.recording import Recording, Waveform

RELAY_SECONDS = 0.5  # the longest that a relay may take to follow its coil
READ_BACK_SECONDS = 0.25  # no less than the longest delay and tolerance of an interface
TAIL_SECONDS = 1.0


def _find_train(name: str, near: Path) -> Train:
    return load(locate(name, "train", near=near), Train).model


class RunningBench:
    """A kind of equipment adds its own stimuli, and its own ways back to idle."""

    def __init__(
        self, instruments: Instruments, equipment: Equipment, identities: dict[str, str]
    ) -> None:
        setup = instruments.setup
        self.instruments = instruments
        self.wiring = wiring = setup.wiring
        self.equipment = equipment
        self.identities = identities
        self.find_train: Callable[[str, Path], Train] = _find_train  # a run notes those in use
        self.wire_list = wires = equipment.wire_list()
        self.lacking = lacking_wires(wiring, wires)
        self.asked_for: set[str] = set()  # the wires and ports that this test could not do without
        rate = instruments.daq.rate
        recorder = Recorder(wiring, rate, setup.timebase_error, setup.full_scales, wires)
        pulses = PulseQueue(wiring, self._sent)
        lead, is_free_running = wiring.daq.output_lead, instruments.transport.is_free_running
        self.pump = Pump(instruments.daq, recorder, pulses, lead, is_free_running)
        self.is_new = True  # no test has had it since it was switched on
        self.needs_reset = False  # a test has left a state that no wire shows
        self.unforeseen: list[str] = []  # remedies that it should not have needed for idle
        self.past = idle.Past()
        self.port: Port | None = None  # to the remote control unit, while a test has it open
        self.commands: list[tuple[float, str]] = []  # given there, in this recording
        self.emulated = [name for drive in wiring.emulated_drives for name in wires.drives[drive]]
        outputs = wires.outputs
        # The unit's outputs that this bench records. Not all have a level at rest.
        self.outputs = {name: outputs[name] for name in wiring.recorded if name in outputs}
        analogue = wires.plain_wires("controller", analogue=True)
        self.outputs |= {name: None for name in analogue if name in wiring.series}
        self.idle_levels = {n: level for n, level in self.outputs.items() if level is not None}
        self.movement = Movement(self.outputs, wires.passive)
        self.is_proved_idle = False  # at the start of this recording
        self.shots: list[dict[str, Waveform]] = []
        self.clear_at = 0.0  # when the last timed pulse will have been read back
        self.busy_until = 0.0  # and the last of those that keep the unit from being idle
        # Relays, and the faults of current loops, which are switched like them.
        faults = [name for name in pulses.channels if name not in wiring.axles]
        self.switches = dict.fromkeys([*wiring.relays, *faults], False)
        self.output_levels = dict.fromkeys(wiring.analogue_outputs, 0.0)
        self._expected = ExpectedChanges([*wiring.axles, *self.switches])
        self._has = wires_and_ports(wiring)
        # Without a contact that reports it, nothing shows that the unit has kept a fault.
        is_blind = not self.lacking.isdisjoint(wires.reports)
        self._lingering = {*wires.lingering, *(wires.faults if is_blind else ())}

    @property
    def battery(self) -> Battery:
        if self.equipment.battery is None:
            raise InputError(f'The {self.equipment.noun} file gives no "battery". Add it.')
        self.require([SUPPLY])
        return self._battery

    @cached_property
    def _battery(self) -> Battery:
        assert self.instruments.supply is not None
        return Battery(self.instruments.supply, self.pump, BATTERY in self.wiring.series)

    @property
    def feeds_the_battery(self) -> bool:
        return bool(self.equipment.battery and self.wiring.supply)

    @property
    def reports_that_may_stay(self) -> list[str]:
        wires, seen = self.wire_list, self.pump.snapshot().wires
        faults = (seen[name] for name in (*wires.faults, *wires.optional_faults) if name in seen)
        return wires.reports if any(len(fault.changes) for fault in faults) else []

    def missing(self, names: Iterable[str]) -> tuple[str, ...]:
        """Those of some wires and ports that this bench does not have."""
        return tuple(name for name in dict.fromkeys(names) if name not in self._has)

    def require(self, names: Iterable[str]) -> None:
        self.asked_for.update(listed := list(names))
        if missing := self.missing(listed):
            raise Unwired(missing)

    @contextmanager
    def optionally(self) -> Iterator[None]:
        """For steps that a test can do without, so that their wires are not `asked_for`."""
        asked = {*self.asked_for}
        try:
            yield
        finally:
            self.asked_for = asked

    def energise(self) -> None:
        """The outputs are proved to be at rest before any power goes on."""
        wiring, pump = self.wiring, self.pump
        pump.run_to(pump.now + RELAY_SECONDS)
        self.begin_recording()
        pump.run_to(POLL)
        self.verify_outputs()
        self._start_emulating()
        if (volts := self.equipment.battery) and wiring.supply:
            self.battery.supply.switch_on(volts, wiring.supply.current_limit)
            self.battery.set(volts)
        if (source := self.instruments.ac_source) and (ac := wiring.ac_source):
            source.switch_on(ac.voltage, ac.frequency, ac.current_limit)
        if MAINS in self.wire_list.power and MAINS in self.switches:
            self.switch(MAINS, True)
        pump.run_to(pump.now + self.equipment.start_up_time)  # till then, dark does not mean idle

    # What a kind of equipment may change

    def _start_emulating(self) -> None:
        """Any parts of the unit that the rig plays itself."""

    def _forget_stimuli(self) -> None:
        self.shots, self.commands, self.clear_at, self.busy_until = [], [], 0.0, 0.0

    def stimuli(self) -> Stimuli:
        """What was done in the current recording, for the standing rules."""
        return Stimuli(commands=self.commands, unwired=self.lacking)

    def journeys(self) -> list[Journey]:
        """The trains of the current recording, for drawing."""
        return []

    def send_by_hand(self, train: str, track: str, direction: str, speed: str) -> None:
        raise InputError(f"No train can be sent to {self.equipment.name}.")

    def undo_injections(self) -> None:
        volts = self.equipment.battery
        if volts and self.feeds_the_battery and self.battery.volts != volts:
            self.battery.set(volts)
        on = set(self.wire_list.power) & {MAINS}
        for relay, operated in list(self.switches.items()):
            if relay not in self.emulated and operated != (relay in on):
                self.switch(relay, not operated)

    def remedies(self) -> Iterator[idle.Remedy]:
        """The ways back to idle, the gentlest first. Each has its words for the report."""
        if not self.needs_reset:
            yield idle.waiting(self)
        if self.equipment.battery:
            yield idle.POWER_CYCLED, partial(idle.power_cycle, self)

    def demonstrations(self) -> Iterator[idle.Remedy]:
        """Ways to show that the outputs of a unit work, once it has been switched on."""
        return iter(())

    # The recording

    def begin_recording(self) -> None:
        pump = self.pump
        with pump.lock:
            pump.catch_up()
            pump.run_until(lambda _: self._expected.is_settled(pump.now), pump.now + 10)
            self._expected.restart(pump.now)
            self._forget_stimuli()
            pump.begin_recording()

    def recording(self) -> Recording:
        return replace(self.pump.snapshot(), shots=tuple(self.shots))

    def now(self) -> Event:
        with self.pump.lock:
            doubt = self.pump.catch_up()
            return mark(self.pump.now, doubt)

    def wait_for(self, event: Event, deadline: float, every: float = POLL) -> bool:
        """Whether the recording showed it by the deadline."""
        search = EventSearch(event)
        return self.pump.run_until(search.has_come, deadline, every, search.wires)

    def finish(self) -> None:
        """Let the timed pulses run out, then prove that the bench did what it was asked."""
        self.pump.run_to(max(self.clear_at, self.now().value) + TAIL_SECONDS)
        self.verify()

    def verify(self) -> None:
        self.verify_outputs()
        if self.feeds_the_battery:
            self._battery.supply.confirm_on()
        if self.instruments.ac_source is not None:
            self.instruments.ac_source.confirm_on()

    def verify_outputs(self) -> None:
        if doubt := self.instruments.devices.status.doubt:
            raise BenchError(doubt)
        with self.pump.lock:
            self._expected.verify(self.pump.snapshot())

    # Timed outputs

    def soonest(self) -> float:
        """The first time at which a timed output can still be changed. Hold the pump's lock."""
        self.pump.catch_up()
        return (self.pump.pulses.written + 1 - self.pump.origin) / self.pump.rate

    def queue(self, edges: Mapping[str, NDArray[np.float64]], is_awaited: bool = True) -> None:
        pump = self.pump
        for name, times in edges.items():
            pump.pulses.add(name, (np.rint(times * pump.rate).astype(int) + pump.origin).tolist())
            self.clear_at = max([self.clear_at, *(times[-1:] + READ_BACK_SECONDS).tolist()])
        self.busy_until = self.clear_at if is_awaited else self.busy_until

    def _sent(self, name: str, sample: int) -> None:
        pump, wiring = self.pump, self.wiring
        via = wiring.interfaces[wiring.axles[pump.pulses.channels[name]].interface]
        time, slack = (sample - pump.origin) / pump.rate, 3 / pump.rate + via.tolerance
        self._expected.expect(name, time - slack, time + slack)

    # Analogue outputs

    def set_output(self, name: str, value: float) -> None:
        """Returns once its input has read it back."""
        output, series = self.wiring.analogue_outputs[name], self.wiring.series[name]
        low, high = output.span
        if not low <= value <= high:
            raise InputError(
                f"{value:g} {series.unit} is outside what the bench file allows for {name}. "
                f"Ask for {low:g} to {high:g} {series.unit}."
            )
        with self.pump.lock:
            due = self.soonest()
            self.pump.pulses.set_volts(output.drive.bank, value / series.per_volt)
        self.pump.run_to(due)
        self.output_levels[name] = value
        self.require_level(name, value, series.tolerance)

    def require_level(self, name: str, value: float, tolerance: float) -> None:
        if (seen := settle(self.pump, name, value, tolerance)) is not None:
            unit = self.wiring.series[name].unit
            raise BenchError(
                f'"{name}" is set to {value:g} {unit} and reads back as {seen:.4g} {unit}. '
                "Check its wiring and its scale in the bench file."
            )

    # Relays

    def is_operated(self, relay: str) -> bool:
        self.asked_for.add(relay)
        if self.missing([relay]):
            raise Unwired([relay], "relay")
        return self.switches[relay]

    def drive(self, relay: str, level: bool) -> None:
        """Switch a relay's coil without waiting for its contact."""
        pump = self.pump
        with pump.lock:
            if self.is_operated(relay) == level:
                return
            if level and relay in self.wire_list.locking:
                idle.require_a_restart(self)
            self.switches[relay] = level
            self.needs_reset |= relay in self._lingering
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

    def press(self, relay: str, seconds: float) -> None:
        self.switch(relay, True)
        self.pump.run_to(self.pump.now + seconds)
        self.switch(relay, False)
