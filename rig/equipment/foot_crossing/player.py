"""Plays a scene of the sweep on a station foot crossing. The standing rules judge it."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial

from rig.equipment.crossing import signals
from rig.equipment.crossing.player import Levels, Player, all_on, any_on
from rig.equipment.crossing.stimuli import Visit
from rig.equipment.crossing.sweep import Event, Route, Scene
from rig.equipment.crossing.under_test import CrossingUnderTest
from rig.equipment.foot_crossing import wires as foot
from rig.equipment.foot_crossing.events import (
    AFTER_THE_WAIT,
    AT_THE_END,
    LATE_IN_THE_WAIT,
    SERIOUS,
    SPOILS_THE_COUNT,
    WAIT,
)
from rig.equipment.foot_crossing.station import STARTS
from rig.model.wires import MAINS

# Seconds that each phase is taken to last. A shorter one ends when the next comes.
LENGTH = {"idle": 2.0, "volno": 4.0, "pre_warning": 9.0, "falling": 4.5, "closed": 8.0}
LENGTH |= {"passing": 10.0, "rising": 2.5, "closing_again": 2.5, "just_opened": 3.0}
SLOT = 3.0  # seconds for one brief event
APART = 0.7  # seconds between two faults. Each may add a tick, and quick ticks make Volno.
LINGER = 8.0  # seconds that show Stůj to stay, or Volno to come or to stay away
ASKS_EVERY = 90.0  # seconds: less than Volno lasts
STANDS = 55.0  # seconds for which a train waits for its route
RELAYS = {
    "exclusion": foot.EXCLUSION,
    "emergency_open": foot.EMERGENCY_OPEN,
    "interlocking_fails": foot.SZZ_FAILED,
    "derailer_lost": foot.DERAILER_LOST,
}


def play(crossing: CrossingUnderTest, scene: Scene) -> None:
    with _Player(crossing, scene) as player:
        player.play()


class _Player(Player):
    def __init__(self, crossing: CrossingUnderTest, scene: Scene) -> None:
        super().__init__(crossing)
        self._scene = scene
        self._names = {event.name for event in scene.events}
        self._trains: list[Visit] = []
        self._may_stay_closed = False  # until ZUZ
        self._brief = crossing.declared("fault_detection_time") + 0.7

    def play(self) -> None:
        scene = self._scene
        if scene.power == "battery":
            self.begin("battery", self.crossing.mains_off)
        if "short_stop" in self._names:  # so that the other sound source has the next turn
            self._press(foot.of_route(scene.route, foot.starts(self.site)[0]))
            self.wait(1.5)
            self._press(foot.nup(scene.route[0]))
            self.wait(self.crossing.declared("release_time") + 1.0)
        self._phase("idle")
        self._ask(3.0)
        self._phase("volno")
        if scene.waits == "idle":
            self._begin_the_wait()
            self._pause(self.now + scene.pause)
            self._phase(AFTER_THE_WAIT)
            self._have_it_open(self._is_open)
            self._ask(LINGER)
        else:
            self._phase("before_the_train")
            self._close(self._send_first())
            self._open()
        self._end()

    # The course of a closing

    def _send(self, route: Route, **how: object) -> Visit:
        self._trains.append(self.send(self._scene.train, route, **how))
        return self._trains[-1]

    def _send_first(self) -> Visit:
        """A train whose route is cancelled, or not yet set, stops before the crossing."""
        scene = self._scene
        if self._names.isdisjoint(("no_route_yet", "route_cancelled")):
            stops = {"stop": scene.waits, "stop_for": scene.pause} if scene.waits else {}
            return self._send(scene.route, routed="no_route" not in self._names, **stops)
        self._lock("no_route_yet" not in self._names)
        train = self._send(scene.route, stop="approach", stop_for=STANDS, routed=False)
        self.later(train.leaves - self.now, partial(self._lock, False))
        if "no_route_yet" in self._names:
            self.wait_until(train.strikes_in + STANDS - 2 * LINGER)
            self._lock(True)
        return train

    def _lock(self, locked: bool, holder: str = "train") -> None:
        self.context.step(f"{'Set' if locked else 'Release'} the route {self._scene.route[1]}")
        self.bench.interlocking.hold(self._scene.route, holder, locked)

    @property
    def _zone_clears(self) -> float:
        return max((train.leaves for train in self._trains), default=0.0)

    def _booms(self, wire: str) -> list[str]:
        return [signals.barrier_wire(name, wire) for name in self.site.barriers]

    def _close(self, train: Visit) -> None:
        """A phase that has not come when the train is near is taken to have come."""
        self.wait_until(train.strikes_in + 0.3)
        due = self.now + self.site.way(*train.route).delay
        latest = min(train.nears_road - 4, due + 30)
        self._phase("delay", due - 0.5)
        self.wait_until(due)
        if self.site.barriers:
            self._phase("pre_warning", latest)
            self.wait_for(lambda levels: not all_on(self._booms("up"))(levels), latest)
            self._phase("falling", latest)
            self.wait_for(all_on(self._booms("down")), latest)
        self._phase("closed", train.nears_road - 1)
        if self._scene.waits == "road":
            self.wait_until(train.nears_road + 2)
        if self._scene.waits:
            until = self.now + self._scene.pause - 2 * LINGER
            self._begin_the_wait()
            self._pause(until)
        self.wait_until(train.nears_road + 0.3)
        self._phase("passing", train.leaves)

    def _open(self) -> None:
        scene, turns_back = self._scene, self._matters("closing_again")
        self.wait_until(self._zone_clears)
        if turns_back or self._matters("rising"):
            self._have_it_open(any_on(self._booms("raising")))
            self._phase("rising")
        if turns_back and scene.next_route:
            self.wait(0.0 if self._matters("rising") else 1.0)
            self.wait_until(self._send(scene.next_route).strikes_in + 0.3)
            self._phase("closing_again")
        if self._matters("just_opened"):
            self._have_it_open(self._is_open)
            self._phase("just_opened")

    def _is_open(self, levels: Levels) -> bool:
        """With no booms, a dark lamp may be between two flashes. Those open in the release time."""
        if self.site.barriers:
            return all_on(self._booms("up"))(levels)
        self.wait(self.crossing.declared("release_time") if self.now < self._zone_clears + 1 else 0)
        return not self._may_stay_closed

    def _have_it_open(self, sign: Callable[[Levels], bool]) -> None:
        """With ZUZ, if something has happened that may need it."""
        self.wait_until(self._zone_clears)
        if self._may_stay_closed and not self.wait_for(sign, self.now + LINGER / 2, every=0.25):
            self._may_stay_closed = False
            self._press(foot.ZUZ)
        self.wait_for(sign, self.now + 2 * LINGER, every=0.25)

    def _end(self) -> None:
        """The last train takes long to reach the last sensor, which gives time to look on."""
        scene = self._scene
        if self._matters(AT_THE_END):
            self.wait(max(self._zone_clears - self.now, 0.0) + LINGER)
        if scene.next_route and not self._matters("closing_again"):
            if scene.events[0].share < 0.5:
                self._phase(AT_THE_END)
                self._have_it_open(self._is_open)
            self.wait(LINGER / 2)
            self.wait_until(self._send(scene.next_route).leaves + LINGER)
        self.wait_until(self.bench.clear_at - 2 * LINGER)
        self._ask(LINGER / 2)
        self._phase(AT_THE_END)
        self.finish_agenda()
        self._have_it_open(self._is_open)
        self.undo("battery")
        self.wait_until(max(self.now + LINGER - 1.0, self.bench.clear_at))
        self.bench.needs_reset |= not self._names.isdisjoint(SERIOUS)

    # Events

    def _matters(self, phase: str) -> bool:
        return any(phase in (event.phase, event.ends) for event in self._scene.events)

    def _phase(self, phase: str, latest: float = float("inf")) -> None:
        """Each event at its own moment of the phase."""
        began, events = self.now, [event for event in self._scene.events if event.name != "asks"]
        length = min(LENGTH.get(phase, float("inf")), max(latest - began, 0.0))
        if self._matters(phase):
            self.context.step(f"Phase: {phase.replace('_', ' ')}")
        for event in (event for event in events if event.ends == phase):
            self._undo(event)

        own = [event for event in events if event.phase == phase]
        for moment, event in sorted(self._moments(own, length), key=lambda each: each[0]):
            self.wait_until(began + moment)
            if event.brief:
                self._begin_brief(event, self._brief)
            else:
                self._begin(event)
        if own and phase in ("idle", "volno"):
            self.wait(SLOT + 1.0)

    def _moments(self, events: list[Event], length: float) -> Iterator[tuple[float, Event]]:
        """Brief events of one lane share the phase out, so that none hides the next."""
        for event in events:
            if not event.brief:
                yield event.share * length, event
                continue
            lane = [other for other in events if other.brief and other.lane == event.lane]
            slot = max(length / len(lane), SLOT)
            yield lane.index(event) * slot + event.share * (slot - SLOT + 0.5), event

    def _press(self, button: str) -> None:
        self._hold(button, 0.3)
        self.wait(0.4)

    def _hold(self, relay: str, seconds: float) -> None:
        if not self.is_on(relay) and self.begin(relay, partial(self.crossing.inject, relay)):
            self.later(seconds, partial(self.undo, relay))

    def _ask(self, then: float) -> None:
        if "asks" in self._names:
            self._press(foot.TRANSMITTER)
            self.wait(then)

    def _begin_brief(self, event: Event, seconds: float) -> None:
        name, part = event.name, event.part
        if name == MAINS:
            self._change_power()
            self.later(seconds, self._change_power)
        elif name == "both_fail":
            pair = (foot.sources if part in self.site.road_signals else foot.sections)([part])
            first, second = pair if event.share < 0.5 else pair[::-1]
            self._may_stay_closed = True
            self._hold(f"{first}.broken", self._brief + APART)
            self.later(APART, partial(self._hold, f"{second}.shorted", self._brief + APART))
        elif name in self.bench.wire_list.buttons:
            self._hold(name, 0.3)
        else:
            self._hold(".".join(filter(None, (part, name))), seconds)

    def _begin(self, event: Event) -> None:
        crossing, name, part = self.crossing, event.name, event.part
        self._may_stay_closed |= name in SERIOUS
        if name == "other_train":
            track, direction = part.split(".")
            self._send((track, direction))
        elif name == "following_train":
            self.later(0.0 if self._trains else 25.0, partial(self._send, self._scene.route))
            self.wait(0.0)
        elif name == "route_cancelled":
            self._lock(False)
            self.later(1.5 * LINGER, partial(self._hold, foot.ZUZ, 0.3))
            self.later(3.5 * LINGER, partial(self._lock, True))
        elif name == "route_set":
            self._lock(True, name)
        elif name == "reset":
            self.attempt(crossing.reset)
        elif name == "blackout":
            self.begin(event, self._on_battery, partial(crossing.battery_at, 0.0))
            self.wait(1.0 + 3.0 * event.share)
            self.undo(event)
        elif name == "weak_battery":
            weak = crossing.declared("minimum_voltage") + 0.5
            self.begin(event, partial(crossing.battery_at, weak))
            if self.is_on(MAINS):
                self._change_power()
        elif name in STARTS:
            self._hold(f"{part}.{name}", 0.3)
        elif name in ("calling_on", "emergency_shunt"):
            self._give_authority(event)
        elif name != "no_route_yet":
            relay = self._on_this_bench(RELAYS.get(name, part))
            if not self.is_on(relay):
                self.begin(event, partial(crossing.inject, relay))

    def _on_this_bench(self, relay: str) -> str:
        """A sensor's first channel stands in for its second, where that has no relay."""
        lacking = relay in self.bench.wire_list.optional_faults and relay not in self.bench.switches
        return relay.replace(".2.", ".1.") if lacking else relay

    def _fail_with_a_locked_route(self, relay: str) -> None:
        """With no train, the fault is all that calls for Stůj."""
        self._lock(True)
        seconds = self.site.way(*self._scene.route).delay + self._brief + 1.5
        self._hold(self._on_this_bench(relay), seconds)
        self.wait(seconds + 1.0)
        self._lock(False)
        self._press(foot.ZUZ)
        self.wait(self.crossing.declared("release_time"))
        self._have_it_open(self._is_open)

    def _give_authority(self, event: Event) -> None:
        """The signal goes out, or the route is released, long before the ban on Volno ends."""
        if event.name == "calling_on" and "emergency_routes" in self.site.features:
            self.begin(event, partial(self.crossing.hold, f"{event.part}.emergency_route"))
        self._hold(f"{event.part}.{event.name}", 2.0 + LINGER * event.share)

    def _undo(self, event: Event) -> None:
        name, nup = event.name, foot.nup(event.part.partition(".")[0])
        if name in ("calling_on", "emergency_shunt"):
            self.undo(f"{event.part}.{name}")
            self.wait(0.5)
        self.undo(event)
        if name == "route_set":
            self._lock(False, name)
        elif name in STARTS or (
            name == "calling_on" and "emergency_routes" not in self.site.features
        ):
            self._press(nup)
        elif name == "emergency_shunt":
            self._press(foot.ZUZ)
        self._may_stay_closed |= name in SERIOUS
        if name in SPOILS_THE_COUNT and event.ends == "before_the_train":
            self.wait(2.0)

    def _change_power(self) -> None:
        if self.is_on(MAINS):
            self.begin("battery", self.crossing.mains_off)
        else:
            self.undo("battery")

    @contextmanager
    def _on_battery(self) -> Iterator[None]:
        if self.is_on(MAINS):
            with self.crossing.mains_off():
                yield
        else:
            yield

    # Long waits

    def _begin_the_wait(self) -> None:
        for event in (event for event in self._scene.events if event.phase == WAIT):
            if event.name == "sensor_fails":
                self._fail_with_a_locked_route(event.part)
            elif event.name == "two_faults":
                self._make_two_faults(*event.part.split("+"))
            elif event.name == MAINS:
                self._change_power()
            else:
                self._begin(event)
                self.wait(SLOT)
                if event.ends not in ("", AFTER_THE_WAIT):
                    self._call_off(event)

    def _make_two_faults(self, first: str, second: str) -> None:
        """They come together, and are mended in turn."""
        self._may_stay_closed |= foot.SZZ_FAILED in (first, second)
        self._hold(first, 2 * self._brief)
        self.wait(self._brief)
        self._hold(second, 2 * self._brief)
        self.wait(2 * self._brief + 1.5)

    def _call_off(self, event: Event) -> None:
        if event.ends == "soon":
            self.wait(20.0)
        elif event.ends == "falling":
            self.wait_for(lambda levels: not all_on(self._booms("up"))(levels), self.now + 30)
        elif event.ends == "closed":
            self.wait_for(all_on(self._booms("down")), self.now + 40)
        self.wait(1.0)
        self._undo(event)
        self.wait(LINGER)
        self._have_it_open(self._is_open)
        self._ask(LINGER / 2)

    def _pause(self, until: float) -> None:
        """Meanwhile the transmitter asks."""
        self.context.step(f"Wait {until - self.now:.0f} s")
        late = [event for event in self._scene.events if event.phase == LATE_IN_THE_WAIT]
        each = self._brief + 2 * SLOT  # time to take over, and to show that it has
        until -= len(late) * each
        while self.now < until - 0.01:
            self._ask(0.0)
            self.wait_until(min(self.now + ASKS_EVERY, until))
        for event in late:
            began = self.now
            self._begin_brief(event, self._brief + SLOT)
            self._ask(0.0)
            self.wait_until(began + each)
