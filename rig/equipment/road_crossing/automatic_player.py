"""Plays a scene of the sweep on an automatic road crossing. The standing rules judge it."""

from collections.abc import Callable

from rig.equipment.crossing import signals
from rig.equipment.crossing.player import Levels, all_on, any_on
from rig.equipment.crossing.stimuli import Visit
from rig.equipment.crossing.sweep import Event, Scene
from rig.equipment.crossing.under_test import CrossingUnderTest
from rig.equipment.crossing.visits import visits_of
from rig.equipment.road_crossing.automatic_actions import LINGER, Actions
from rig.equipment.road_crossing.automatic_events import (
    AFTER_THE_TRAIN,
    AT_THE_END,
    EARLY,
    NEXT,
    WAIT,
    phases_of,
)
from rig.model.wires import sensor_faults

# Seconds that each phase lasts at the least, on any crossing that keeps to the regulation.
SHORTEST = dict.fromkeys(("entry_falling", "exit_falling", "passing", "rising"), 4.0)
SHORTEST |= {"idle": 3.0, "pre_warning": 12.0, "closed": 7.0, "hold": 5.5}
SHORTEST |= {"closing_again": 5.0, "just_opened": 3.0}
INTERRUPTION = 5.0  # seconds
LONGEST_OPENING = 125.0  # seconds after which the rules fail a warning that has no cause
NEAR_THE_TOP = 0.7  # of the rising phase; a later event waits for the 15 degree cam


def play(crossing: CrossingUnderTest, scene: Scene) -> None:
    with _Player(crossing, scene) as player:
        player.play()
    if player.is_restless:
        crossing.recover()


class _Player(Actions):
    def play(self) -> None:
        scene, phases = self._scene, phases_of(self.site)
        if scene.power == "battery":
            self.begin("battery", self.crossing.mains_off)
        self._phase("idle")
        if scene.waits == "idle":
            self._pause(self.now + scene.pause)
        for ahead in (train for train in self._trains if train.route == scene.route):
            # So far behind that a controller which loses one would open the road between them.
            self.wait_until(ahead.arrives - (ahead.entered - ahead.strikes_in))
        stops = (
            {"stop": scene.waits, "stop_for": scene.pause}
            if scene.waits not in ("", "idle")
            else {}
        )
        self._close(self._send(scene.route, scene.train, **stops), "", phases)
        self._open(phases)
        self._end()

    # The course of a closing

    def _close(self, train: Visit, prefix: str, phases: list[str]) -> None:
        """A phase that has not come when the train is near is taken to have come."""
        road = train.on_road[0] if train.on_road else train.arrives
        latest = min(road - 4, train.strikes_in + 60)
        signs = {
            "pre_warning": all_on(()),
            "entry_falling": any_on(
                self._wires("lowering", "entry") + self._wires("down", "entry")
            ),
            "exit_falling": all_on(self._wires("down", "entry")),
            "closed": all_on(self._wires("down")),
        }
        self.wait_until(train.strikes_in + 0.3)
        for phase in (phase for phase in phases if phase in EARLY[1:]):
            if self._matters(prefix + phase) or self._ordered:
                self.wait_for(signs[phase], latest, 1.0 if phase == "entry_falling" else 0.5)
                self._phase(prefix + phase, road - 1)
        if self._scene.waits == "approach":
            self.wait_for(signs["closed"], latest)
            self._in_doubt |= "timed_approach" in self.site.features
            self._pause(train.strikes_in + self._scene.pause)
        if not prefix:
            self.wait_until(road - 0.3)
            self._phase("passing", train.leaves)
        if self._scene.waits in ("road", "tail"):
            self._pause(road + self._scene.pause)

    def _open(self, phases: list[str]) -> None:
        scene = self._scene
        self.wait_until(self._zone_clears + 0.2)
        self._phase("hold", self.now + SHORTEST["hold"])
        if self._matters(AFTER_THE_TRAIN):
            self.wait_until(self._zone_clears + LINGER)
            self._phase(AFTER_THE_TRAIN)
        turns_back = self._matters("closing_again")
        if turns_back or self._matters("rising") or self._matters("just_opened"):
            self._have_it_open(
                any_on(self._wires("raising")) if self.site.barriers else self._is_open
            )
            self._phase("rising")
            if self._matters("just_opened"):
                self._have_it_open(self._is_open)
                self._phase("just_opened")
        if scene.next_route is not None:
            self.wait(0.0 if turns_back else 4.0)
            train = self._send(scene.next_route)
            if turns_back:
                self.wait_until(train.strikes_in + 0.3)
                self._phase("closing_again")
            self._close(train, NEXT, phases)
        elif self._trains[-1].strikes_in > self._trains[0].leaves and self._ordered:
            self._close(self._trains[-1], NEXT, phases)

    def _is_open(self, levels: Levels) -> bool:
        """One look may fall between two flashes, so the last flash counts too."""
        lamps = signals.road_lamps(self.site)
        if any_on(lamps)(levels) or not all_on(self._wires("up"))(levels):
            return False
        seen = self.bench.pump.snapshot()
        changes = (seen.wires[name].changes for name in lamps if name in seen.wires)
        last = max((int(each.max(initial=0)) for each in changes), default=0)
        return bool(self.site.barriers) or seen.samples - last > 0.7 * seen.rate

    def _have_it_open(self, sign: Callable[[Levels], bool]) -> bool:
        """With the command to open, if something has happened that may need one."""
        self.wait_until(self._zone_clears)
        if self.bench.pump.levels.get(signals.CRITICAL):
            self.wait(LINGER)
            return False
        forced, self._forced = self._forced, False
        opening = any_on(self._wires("raising"))
        if forced and not self.wait_for(lambda now: sign(now) or opening(now), self.now + LINGER):
            self.finish_agenda()
            self.wait(2.0)  # for the controller to believe that a fault has gone
            self._command("open")
        return self.wait_for(sign, self.now + (2 * LINGER if self._in_doubt else LONGEST_OPENING))

    def _end(self) -> None:
        """The departing train takes long to reach the last sensor, which gives time to look on."""
        if self._matters(AT_THE_END):
            begun = max(self.now, self._zone_clears)
            self.wait_until(begun + (2 * LINGER if self._scene.next_route is None else LINGER))
            self._phase(AT_THE_END)
        self.finish_agenda()
        self.undo("battery")
        self._ordered = False
        opened = self._have_it_open(self._is_open)
        unseen = any(event.name in ("sensors_off", "channel_fails") for event in self._scene.events)
        needs_reset = unseen or not opened or self._is_reported() or self._left_uncounted()
        if needs_reset and self.attempt(self.crossing.reset):
            needs_reset = False
            self.wait(2.0)
            self._command("open")
            self.wait_for(self._is_open, self.now + 3 * LINGER)
        self.wait_until(max(self.now + 1.0, self.bench.clear_at))
        self.bench.needs_reset = needs_reset  # whatever the events did has been undone

    def _is_reported(self) -> bool:
        """A controller may keep a mended fault until it is reset."""
        reports = self.bench.wire_list.reports
        return not self.wait_for(lambda now: not any_on(reports)(now), self.now + 3.0)

    def _left_uncounted(self) -> bool:
        """A train has left over a faulty sensor. No wire shows that its axles are still held."""
        site, wires = self.site, self.bench.pump.snapshot().wires
        routes = {visit.route for visit in visits_of(self.bench)}
        exits = {
            f"{track}.{name}"
            for track, direction in site.routes
            if any(other[0] == track and other[1] != direction for other in routes)
            for way in [site.way(track, direction)]
            for name in (way.strike_in, way.intermediate)
        }
        cables = (c for c in signals.sensor_cables(site) if c.rpartition(".")[0] in exits)
        return any(
            (wires[relay].changes.searchsorted(wires[cable].changes) % 2).any()
            for cable in wires.keys() & cables
            for relay in wires.keys() & sensor_faults([cable])
        )

    @property
    def is_restless(self) -> bool:
        levels = self.bench.pump.levels
        return any(levels[name] != level for name, level in self.bench.idle_levels.items())

    # Phases and long waits

    def _matters(self, phase: str) -> bool:
        return any(phase in (event.phase, event.ends) for event in self._scene.events)

    def _phase(self, phase: str, latest: float = float("inf")) -> None:
        """Each event at its own moment of the phase."""
        began, events = self.now, self._scene.events
        length = min(SHORTEST.get(phase.removeprefix(NEXT), 0.0), max(latest - began, 0.0))
        if self._matters(phase):
            self.context.step(f"Phase: {phase.replace('_', ' ')}")
        for event in (event for event in events if event.ends == phase):
            self._undo(event)
        self._try_to_open()

        def moment(event: Event) -> float:
            return event.share * (max(length - self._brief, 0.0) if event.brief else length)

        for event in sorted((event for event in events if event.phase == phase), key=moment):
            self.wait_until(began + moment(event))
            if not event.brief and phase == "rising" and event.share > NEAR_THE_TOP:
                self.wait_for(all_on(self._wires("near_up")), self.now + LINGER, every=0.1)
            elif phase == "exit_falling" and (event.brief or event.share > 0.3):
                self.wait_for(any_on(self._wires("lowering", "exit")), min(latest, began + 7))
            self._begin(event)
        if phase == "idle" and self._matters(phase):
            self.finish_agenda()
            self.wait(2.0)

    def _pause(self, until: float) -> None:
        """Faults first, alone or two together. Then the wait, and at its end the interruptions."""
        self.context.step(f"Wait {until - self.now:.0f} s")
        events = [event for event in self._scene.events if event.phase == WAIT]
        if events and self._scene.waits == "idle" and self._forced:
            self.wait_for(all_on(self._wires("down")), self.now + 4 * LINGER)
        for event in (event for event in events if event.brief):
            if event.name == "trains":
                self._use_every_route()
            else:
                self._make_faults(event.part.split("+"))
        for event in (event for event in self._scene.events if event.ends == WAIT):
            self.undo(event)  # and no more: a critical fault must outlast its cause
        interruptions = [event for event in events if not event.brief]
        self.wait_until(until - len(interruptions) * (INTERRUPTION + LINGER))
        for event in interruptions:
            self._begin(event)
            self.wait(INTERRUPTION)
            if event.name == "close" and self._trains:  # the train must block it
                self._try_to_open()
            else:
                self._undo(event)
            self.wait(LINGER)
        self.wait_until(until)

    def _use_every_route(self) -> None:
        """One train on each track at a time. Each in turn must block the command to open."""
        tracks = self.site.tracks
        for turn in range(max(len(track.directions) for track in tracks.values())):
            routes = (
                (name, [*track.directions][turn : turn + 1]) for name, track in tracks.items()
            )
            wave = []
            for track, direction in ((name, ways[0]) for name, ways in routes if ways):
                wave.append(self._send((track, direction)))
                self.wait(LINGER)
            for time in sorted(
                t for train in wave for t in (train.strikes_in + 20, train.leaves - 3)
            ):
                self.wait_until(time)
                self._try_to_open()
            self.wait_until(max(train.gone for train in wave))
        self._trains.clear()
