"""What the rig did in a test, as the states that the standing rules speak of.

Trains are taken at the times that the rig gave them; the read-back proves that they came then.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field

from rig.author import parts
from rig.author.parts import NEVER
from rig.crossing import signals
from rig.crossing.passage import Passage
from rig.crossing.site import Crossing
from rig.judge.terms import State, any_of, below, during, since, stretched, wire
from rig.trace.recording import Recording

CONFIRMED_WITHIN = 30.0  # seconds that an operator may take over a command's second step
NOTHING = during((), "nothing")

Span = tuple[float, float]


@dataclass
class Visit:
    """One train between its strike-in sensor and its switch-off sensor."""

    route: tuple[str, str]
    strikes_in: float = NEVER
    leaves: float = NEVER
    on_road: Span | None = None  # only if the site is laid out to close in time for this train
    countable: bool = True  # every axle passes a sensor that starts the warning, and the last one


@dataclass
class Scene:
    visits: list[Visit] = field(default_factory=list)
    presses: list[tuple[float, str]] = field(default_factory=list)  # on the remote control unit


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
    countable = seen_by is not None and passage.miscount is None
    return Visit(route, min(times(entrance)), leaves, road if in_time else None, countable)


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

    # Trains

    @property
    def visits(self) -> list[Visit]:
        """Those that the crossing must answer: a worked one knows only of its Top routes."""
        off = [(time, name) for time, name in self._scene.presses if name.startswith("sensors_off")]
        return [
            visit
            for visit in self._scene.visits
            if self.site.automatic or visit.route in self.site.top_routes
            if not any(t < visit.leaves and name.endswith(f".{visit.route[0]}") for t, name in off)
        ]

    @property
    def approaching(self) -> State:
        reaction = self.declared("reaction_time")
        spans = ((visit.strikes_in + reaction, visit.leaves) for visit in self.visits)
        return during(spans, "a train approaches")

    @property
    def on_road(self) -> State:
        return during((v.on_road for v in self.visits if v.on_road), "a train is on the road")

    def while_trains_remain(self, cause: State) -> State:
        """From `cause` until no train is left on any approach."""
        busy = during(((v.strikes_in, v.leaves) for v in self._scene.visits), "trains")
        return cause if cause is NOTHING else since(cause, busy)

    # Exceptions

    @property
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

    @property
    def lights_switched_off(self) -> State:
        return widened(self.operated("lights off", ["desk.lights_off"]), self._flash, NEVER)

    @property
    def released(self) -> State:
        """The crossing has lost count of the trains, or staff have taken it over."""
        blind = [self.operated("blind", [f"channel_{c}.blind"]) for c in "ab"]
        cables = self.operated(
            "sensor fault", signals.sensor_faults(signals.axle_outputs(self.site))
        )
        spans = [(v.strikes_in, v.leaves) for v in self._scene.visits if not v.countable]
        spans += self._openings()
        causes = (
            self.out_of_service,
            self.lights_switched_off,
            self.operated("by hand", ["local.manual", "desk.special", "panel.open"]),
            NOTHING if any(one is NOTHING for one in blind) else blind[0] & blind[1],
            NOTHING if cables is NOTHING else stretched(cables, after=0.1) & ~cables,
            during(spans, "miscount or command") if spans else NOTHING,
        )
        return self.while_trains_remain(either("released", causes))

    def _openings(self) -> list[Span]:
        """Ie-119 17.10 blocks the command to open only for a warning that was itself ordered."""
        orders = [(time, name) for time, name in self._scene.presses if name in ("open", "close")]
        return [
            (time, time + CONFIRMED_WITHIN)
            for (time, name), (_, last) in zip(orders, [(0.0, ""), *orders], strict=False)
            if name == "open" and last != "close"
        ]

    def lamp_faults(self, signal: parts.RoadSignal) -> State:
        kinds = {*signals.FILAMENT_FAULTS, *signals.LED_FAULTS} - {"under_third_dark"}
        lamps = signal.left.name, signal.right.name
        relays = (signals.fault_relay(lamp, kind) for lamp in lamps for kind in sorted(kinds))
        return self.operated(f"lamp fault on {signal}", relays)

    @property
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
        return self.while_trains_remain(widened(self.operated("drive fault", relays), 0.0, 1.0))
