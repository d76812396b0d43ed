"""The `crossing` fixture: the crossing under test, in railway terms."""

from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager
from typing import TypeVar

from rig.author import injections, parts
from rig.author.exercise import Exercise
from rig.author.parts import Approach, Barrier, Injection, Lamp
from rig.bench import idle
from rig.bench.battery import BATTERY
from rig.bench.shots import has_probe
from rig.crossing import signals
from rig.crossing.passage import Passage
from rig.crossing.trains import Train
from rig.errors import InputError, NotTestable, suggest
from rig.judge.scope import probed_wire
from rig.judge.terms import Event, all_of, any_of, as_event, wire
from rig.judge.timeline import when
from rig.judge.verdicts import Verdict
from rig.units import amount, parse_figure

LONGEST_WAIT = 180.0  # seconds after the last train has left

Probed = TypeVar("Probed", Lamp, Approach)
Named = TypeVar("Named", bound=parts.Part)


class CrossingUnderTest:
    def __init__(self, exercise: Exercise, find_train: Callable[[str], Train]) -> None:
        self._exercise = exercise
        self._find_train = find_train
        self._site = site = exercise.station.crossing

        self.approaches = [parts.approach(site, *route) for route in site.routes]
        self.road_signals = [parts.road_signal(site, name) for name in site.road_signals]
        self.road_lamps = [parts.lamp(name) for name in signals.road_lamps(site)]
        self.top_lamps = [parts.lamp(name) for name in signals.top_lamps(site)]
        self.barriers = [parts.barrier(name) for name in site.barriers]
        self.entry_barriers = [b for b in self.barriers if site.barriers[b.name] == "entry"]
        self.exit_barriers = [b for b in self.barriers if site.barriers[b.name] == "exit"]

        shown = [signal.warning for signal in self.road_signals]
        self.warning = all_of(shown, "warning")
        self.any_warning = any_of(shown, "warning on any signal")
        self.all_down = all_of((barrier.down for barrier in self.barriers), "all booms down")
        self.all_up = all_of((barrier.up for barrier in self.barriers), "all booms up")
        self.bell = wire(signals.BELL)
        self.fault = parts.FAULTS
        self.battery = BATTERY

    @property
    def line_speed(self) -> str:
        return f"{self._site.line_speed:.12g} km/h"

    def approach(self, track: str, direction: str) -> Approach:
        return _pick(f"{track}.{direction}", self.approaches)

    def lamp(self, name: str) -> Lamp:
        return _pick(name, self.road_lamps + self.top_lamps)

    def barrier(self, name: str) -> Barrier:
        return _pick(name, self.barriers)

    def declared(self, name: str) -> float:
        """One of the maker's figures, in seconds, volts, metres or km/h."""
        if name not in self._site.declared:
            raise InputError(
                f'The crossing file declares no "{name}". {suggest(name, self._site.declared)}'
            )
        return self._site.declared[name].value

    def probed(self, candidates: Iterable[Probed]) -> Probed:
        """The first of some lamps or approaches that has a scope probe on it."""
        for part in candidates:
            name = probed_wire(part.strike_in) if isinstance(part, Approach) else str(part)
            if has_probe(self._exercise.station, name):
                return part
        raise NotTestable("The bench file has no scope probe where this test needs one.")

    def send_train(
        self,
        train: str,
        track: str | None = None,
        direction: str | None = None,
        speed: str | None = None,
        after: float | str = 0,
    ) -> parts.Train:
        """Start a train and return at once. By default it runs as fast as it and the line allow."""
        site, model = self._site, self._find_train(train)
        track = track or site.routes[0][0]
        direction = direction or next((way for on, way in site.routes if on == track), "")
        fastest = min(site.line_speed, model.max_speed)
        kmh = fastest if speed is None else parse_figure(speed, "km/h").value
        passage = Passage(site, model, track, direction, kmh, _duration(after))
        with self._exercise.using_bench() as station:
            passage = station.send(passage)
        self._exercise.step(f"Send {model.name} on {track}, {direction}, at {kmh:g} km/h")
        sent = parts.train(passage)
        self._exercise.strike_ins.append(sent.strikes_in)
        return sent

    def break_filament(self, lamp: Lamp | str) -> AbstractContextManager[Injection]:
        name = self.lamp(str(lamp)).name
        relay = signals.filament_relay(name)
        return self._exercise.block(
            "break_filament",
            injections.by_relay(self._exercise, relay, True, f"filament of {name} breaks"),
        )

    def jam(
        self, barrier: Barrier | str, at: injections.Position
    ) -> AbstractContextManager[Injection]:
        return self._exercise.block(
            "jam", injections.jam(self._exercise, self.barrier(str(barrier)), at)
        )

    def mains_off(self) -> AbstractContextManager[Injection]:
        return self._exercise.block(
            "mains_off", injections.by_relay(self._exercise, signals.MAINS, False, "mains fails")
        )

    def battery_at(
        self, volts: float | str, over: float | str | None = None
    ) -> AbstractContextManager[Injection]:
        ramp = None if over is None else _duration(over)
        return self._exercise.block(
            "battery_at", injections.battery_at(self._exercise, amount(volts, "V"), ramp)
        )

    def battery_dip(self, volts: float | str, lasting: float | str) -> Injection:
        """Returns once the dip is over. A dip to 0 V is an interruption."""
        return injections.battery_dip(self._exercise, amount(volts, "V"), _duration(lasting))

    def break_sensor_wire(
        self, track: str, sensor: str, channel: int = 1
    ) -> AbstractContextManager[Injection]:
        name = self._sensor_channel(track, sensor, channel)
        return self._exercise.block(
            "break_sensor_wire",
            injections.by_relay(
                self._exercise, signals.wire_break(name), True, f"wire of {name} breaks"
            ),
        )

    def short_sensor(
        self, track: str, sensor: str, channel: int = 1
    ) -> AbstractContextManager[Injection]:
        name = self._sensor_channel(track, sensor, channel)
        return self._exercise.block(
            "short_sensor",
            injections.by_relay(
                self._exercise, signals.short_circuit(name), True, f"{name} is shorted"
            ),
        )

    def _sensor_channel(self, track: str, sensor: str, channel: int) -> str:
        known = [parts.Part(name) for name in signals.axle_outputs(self._site)]
        return _pick(signals.sensor_channel(track, sensor, channel), known).name

    def now(self) -> Event:
        with self._exercise.using_bench() as station:
            return station.now()

    def happened(self, event: Event) -> bool:
        """Whether the recording shows `event` so far. It steers a test and proves nothing."""
        with self._exercise.using_bench() as station:
            station.pump.catch_up()
            return when(as_event(event), station.pump.snapshot()) is not None

    def wait(self, time: float | str) -> None:
        seconds = _duration(time)
        self._exercise.step(f"Wait {seconds:g} s")
        with self._exercise.using_bench() as station:
            station.pump.run_to(station.now().value + seconds)

    def wait_for(self, event: Event, timeout: float | str | None = None) -> bool:
        """If the event does not come, the test fails and carries on."""
        self._exercise.step(f"Wait for: {as_event(event)}")
        with self._exercise.using_bench() as station:
            pump, began = station.pump, station.now().value
            deadline = self._deadline(began, timeout, event.not_before)
            pump.run_to(event.not_before)
            came = pump.run_until(lambda recording: when(event, recording) is not None, deadline)
        if not came:
            self._exercise.find(
                Verdict.FAIL, f'"{event}" did not come in {pump.now - began:.0f} s.'
            )
        return came

    def wait_until_clear(self) -> None:
        """Wait until every train has left the last sensor."""
        self._exercise.step("Wait until the trains have left")
        with self._exercise.using_bench() as station:
            station.pump.run_to(station.clear_at)

    def wait_until_idle(self, timeout: float | str | None = None) -> bool:
        """Wait until the trains have left, the booms are up and nothing is lit or reported."""
        self._exercise.step("Wait until the crossing is idle")
        with self._exercise.using_bench() as station:
            began = station.now().value
            deadline = self._deadline(began, timeout, station.clear_at)
            station.pump.run_to(station.clear_at)
            restless = idle.wait(station, deadline)
        if restless:
            waited = station.pump.now - began
            self._exercise.find(Verdict.FAIL, f"Not idle after {waited:.0f} s: {restless}.")
        return not restless

    def _deadline(self, now: float, timeout: float | str | None, soonest: float) -> float:
        if timeout is None:
            return max(now, soonest, self._exercise.station.clear_at) + LONGEST_WAIT
        if now + _duration(timeout) < soonest:
            raise InputError(
                f"The rig's own train or mark is {soonest - now:.0f} s away, so a timeout of "
                f"{_duration(timeout):g} s would blame the controller. Lengthen it."
            )
        return now + _duration(timeout)


def _pick(name: str, among: list[Named]) -> Named:
    known = {part.name: part for part in among}
    if name not in known:
        raise InputError(f'This crossing has no "{name}". {suggest(name, known)}')
    return known[name]


def _duration(time: float | str) -> float:
    if (seconds := amount(time, "s")) < 0:
        raise InputError(f"A time cannot be negative: {time}.")
    return seconds
