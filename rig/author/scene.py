"""What the rig did in a test, as the states that the standing rules speak of.

Trains are taken at the times that the rig gave them; the read-back proves that they came then.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property

from rig.author import parts
from rig.author.parts import NEVER
from rig.crossing import signals
from rig.crossing.passage import Passage
from rig.crossing.site import Crossing
from rig.judge.terms import State, all_of, any_of, below, during, since, stretched, wire
from rig.trace.recording import Recording

NOTHING = during((), "nothing")

Span = tuple[float, float]


@dataclass
class Visit:
    """One train between its strike-in sensor and its switch-off sensor."""

    route: tuple[str, str]
    strikes_in: float = NEVER
    leaves: float = NEVER
    on_road: Span | None = None  # only if the site is laid out to close in time for this train
    uncounted_from: float = NEVER  # when its sensors begin to mislead, if they do
    completes: bool = True  # its passage, with every axle counted


@dataclass
class Scene:
    visits: list[Visit] = field(default_factory=list)
    commands: list[tuple[float, str]] = field(default_factory=list)  # remote ones, as confirmed


def visit_of(passage: Passage) -> Visit:
    site, route = passage.crossing, (passage.track, passage.direction)
    way, kerb = site.way(*route), site.road_width / 2
    seen_by = next((s for s in (way.strike_in, way.intermediate) if s in passage.sensors), None)
    entrance = seen_by or min(passage.sensors, key=passage.sensors.__getitem__)

    def times(sensor: str) -> list[float]:
        wires = passage.channels(sensor) if sensor in passage.sensors else []
        return [time for name in wires for time in passage.edges[name].tolist()] or [passage.start]

    leaves = max(times(entrance if passage.reverses else way.switch_off))
    road = min(passage.front_at(-kerb), leaves), min(passage.tail_at(kerb), leaves)
    in_time = seen_by == way.strike_in and passage.kmh <= site.line_speed
    strikes_in = min(times(entrance))
    miscounted = min(*times(way.switch_off), leaves) if passage.miscount else NEVER
    uncounted = strikes_in if seen_by is None else miscounted
    return Visit(
        route,
        strikes_in,
        leaves,
        road if in_time else None,
        uncounted,
        uncounted >= NEVER and not passage.reverses,
    )


def either(label: str, states: Iterable[State]) -> State:
    real = [state for state in states if state is not NOTHING]
    return any_of(real, label) if real else NOTHING


def widened(state: State, before: float, after: float) -> State:
    return state if state is NOTHING else stretched(state, before, after)


def unless(state: State, *exceptions: State) -> State:
    excused = either("an exception", exceptions)
    return state if excused is NOTHING else (state & ~excused).named(state.label)


class Circumstances:
    """A wire that the test never operated is left out, which keeps the checks small."""

    def __init__(self, site: Crossing, scene: Scene, recording: Recording) -> None:
        self.site = site
        self.signals = [parts.road_signal(site, name) for name in site.road_signals]
        self.barriers = [parts.barrier(name) for name in site.barriers]
        self.any_warning = any_of((signal.warning for signal in self.signals), "warning")
        self._scene = scene
        self._recording = recording
        self._flash = 2 * parts.LONGEST_DARK * 60 / site.flash_rate

    def declared(self, name: str) -> float:
        return self.site.declared[name].value

    def operated(self, label: str, names: Iterable[str]) -> State:
        wires = self._recording.wires
        used = (n for n in names if n in wires and (wires[n].initial or len(wires[n].changes)))
        return either(label, map(wire, used))

    def together(self, *names: str) -> State:
        states = [self.operated(name, [name]) for name in names]
        return (
            NOTHING if any(s is NOTHING for s in states) else all_of(states, " with ".join(names))
        )

    # Trains that the crossing must answer for

    @cached_property
    def approaching(self) -> State:
        reaction = self.declared("reaction_time")
        return self._trains("a train approaches", lambda v: (v.strikes_in + reaction, v.leaves))

    @cached_property
    def on_road(self) -> State:
        return self._trains("a train is on the road", lambda visit: visit.on_road)

    def _trains(self, label: str, span_of: Callable[[Visit], Span | None]) -> State:
        """A worked crossing knows only of the trains on its Top routes."""
        site, states = self.site, []
        for track in site.tracks:
            visits = [visit for visit in self._scene.visits if visit.route[0] == track]
            off = self._switched_off(track, visits)
            spans = [
                span
                for visit in visits
                if site.automatic or visit.route in site.top_routes
                if not any(first < visit.leaves and visit.strikes_in < last for first, last in off)
                if (span := span_of(visit))
            ]
            if spans:
                states.append(unless(during(spans, label), self._lost_count(track, visits)))
        return either(label, states)

    def _switched_off(self, track: str, visits: list[Visit]) -> list[Span]:
        """Until the proving train of Ie-119 18.21.2 has left."""
        commands, spans = self._scene.commands, []
        for off in (time for time, name in commands if name == f"sensors_off.{track}"):
            ons = (time for time, name in commands if name == f"sensors_on.{track}" and time > off)
            on = next(ons, NEVER) + self.declared("remote_delay")
            proved = (v.leaves for v in visits if v.strikes_in > on and v.completes)
            spans.append((off, min(proved, default=NEVER)))
        return spans

    def _lost_count(self, track: str, visits: list[Visit]) -> State:
        """An automatic crossing warns while a cable is faulty, and loses count at the mend."""
        channels = (c for c in signals.axle_outputs(self.site) if c.startswith(f"{track}."))
        cables = self.operated("sensor fault", signals.sensor_faults(channels))
        if cables is not NOTHING and self.site.automatic:
            cables = stretched(cables, after=0.1) & ~cables
        spans = [(v.uncounted_from, v.leaves) for v in visits if v.uncounted_from < NEVER]
        cause = either("lost count", (cables, during(spans, "miscount") if spans else NOTHING))
        return _until_gone(cause, visits)

    def while_trains_remain(self, cause: State) -> State:
        return _until_gone(cause, self._scene.visits)

    # Exceptions

    @cached_property
    def out_of_service(self) -> State:
        """Held in reset or without power, and until it has started again."""
        low = below(signals.BATTERY, self.declared("minimum_voltage"))
        wires = self._recording.wires
        on_mains = signals.MAINS in wires and wires[signals.MAINS].initial
        if on_mains:
            outage = ~wire(signals.MAINS) if len(wires[signals.MAINS].changes) else NOTHING
            backup = either("on battery", (outage, self.operated("", ["charger.failed"])))
            low = NOTHING if backup is NOTHING else backup & low
        down = either("out of service", (low, self.operated("reset", [signals.RESET])))
        restart = self.site.start_up_time + self.declared("reaction_time")
        return widened(down, self._flash, restart + self._flash)

    @cached_property
    def lights_switched_off(self) -> State:
        """By special command, until they are next lit."""
        off = widened(self.together("desk.special", "desk.lights_off"), self._flash, self._flash)
        return off if off is NOTHING else since(off, off | ~self.any_warning)

    @cached_property
    def released(self) -> State:
        """The crossing has forgotten its trains, or staff have taken it over."""
        openings = self._openings()
        causes = (
            self.out_of_service,
            self.lights_switched_off,
            self.operated("by hand", ["local.manual", "panel.open"]),
            *(self.together("desk.special", f"desk.open_{group}") for group in ("entry", "exit")),
            self.together("channel_a.blind", "channel_b.blind"),
            during(openings, "open command") if openings else NOTHING,
        )
        return self.while_trains_remain(either("released", causes))

    def _openings(self) -> list[Span]:
        """Ie-119 17.10 blocks the command to open only for a warning that was itself ordered."""
        spans, ordered = [], False
        for time, name in self._scene.commands:
            span = time, time + self.declared("remote_delay")
            if name == "open" and not ordered:
                spans.append(span)
            blocked = any(v.strikes_in < time and span[1] < v.leaves for v in self._scene.visits)
            ordered = name == "close" or (ordered and (name != "open" or blocked))
        return spans

    def lamp_faults(self, signal: parts.RoadSignal) -> State:
        kinds = {*signals.FILAMENT_FAULTS, *signals.LED_FAULTS} - {"under_third_dark"}
        lamps = signal.left.name, signal.right.name
        relays = (signals.fault_relay(lamp, kind) for lamp in lamps for kind in sorted(kinds))
        return self.operated(f"lamp fault on {signal}", relays)

    @cached_property
    def sound_signal_is_dark(self) -> State:
        dark = (
            unless(~signal.warning, widened(self.lamp_faults(signal), self._flash, self._flash))
            for signal in self.signals
        )
        return any_of(dark, "a sound road signal is dark")

    def drive_faults(self, barrier: parts.Barrier) -> State:
        """An exit boom waits for the entry booms, so their faults are its own too."""
        roles = self.site.barriers
        awaited = [
            name for name in roles if roles[name] == "entry" and roles[barrier.name] == "exit"
        ]
        relays = (
            signals.fault_relay(name, fault)
            for name in (barrier.name, *awaited)
            for fault in signals.BARRIER_FAULTS
        )
        fault = widened(self.operated("drive fault", relays), 0.0, 1.0)
        if fault is NOTHING:
            return fault
        # 14.17 does not say that a drive comes back by itself.
        return self.while_trains_remain(since(fault, fault | wire(signals.CATEGORY_1)))


def _until_gone(cause: State, visits: list[Visit]) -> State:
    """From `cause` until none of these trains is left on an approach."""
    busy = during(((visit.strikes_in, visit.leaves) for visit in visits), "trains")
    return cause if cause is NOTHING else since(cause, busy)
