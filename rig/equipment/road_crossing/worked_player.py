"""Plays a scene of the sweep on a worked crossing. The standing rules judge it."""

from functools import partial

from rig.equipment.crossing.player import any_on
from rig.equipment.crossing.stimuli import Visit
from rig.equipment.crossing.sweep import Event, Scene, draw
from rig.equipment.crossing.under_test import CrossingUnderTest
from rig.equipment.road_crossing.worked_attendant import LONGEST_WAIT, Attendant
from rig.equipment.road_crossing.worked_events import (
    AT_THE_END,
    BOOMS_DOWN,
    EARLY,
    FAULTS,
    INSTEAD,
    PANEL,
    RESTARTS,
    SPECIAL,
    STRIKES_IN,
    TRAINS,
    TURNS_BACK,
    WAIT,
)
from rig.model.wires import MAINS

# Seconds over which the events of a phase are spread. No closing that is allowed is quicker.
LENGTHS = {"pre_warning": 12.0, "closed": 6.0, "closing_again": 1.5, "after_the_train": 6.0}
LENGTH = 3.5
WATCH = 2.5  # seconds for which a button is held, or its effect is watched
HELD_BACK = 20.0  # seconds for which the train stops, so that a disturbed closing ends in time
PLACES = ("approach", "road", "tail")  # where a train may wait


def play(crossing: CrossingUnderTest, scene: Scene) -> None:
    with _Player(crossing, scene) as player:
        player.play()
    levels, bench = player.bench.pump.levels, player.bench
    if any(levels[name] != level for name, level in bench.idle_levels.items()):
        # Otherwise a closing comes first, which shows what a faulty drive has left behind.
        bench.needs_reset = any(event.upsets for event in scene.events)
        crossing.recover()


class _Player(Attendant):
    def __init__(self, crossing: CrossingUnderTest, scene: Scene) -> None:
        super().__init__(crossing)
        self._scene = scene
        self._habits = draw(0, *scene.events)  # attendants work the desk in different ways
        self._trains: list[Visit] = []
        self._phase_now = "idle"
        self._brief = 0.6 + max(map(self.figure, ("self_test_time", "fault_detection_time")))

    def play(self) -> None:
        if self._scene.power == "battery":
            self._change_power()
        self._phase("idle")
        self._lower_the_booms()
        self._let_the_train_pass()
        self._raise_the_booms()
        self._phase(AT_THE_END)
        self._serve_other_trains()
        self.wait(2.0)  # for the controller to believe that a fault has gone
        self.open()
        self.undo("link")
        self.undo("battery")
        self.wait_until(max(self.now + 2.0, self.bench.clear_at))

    # The course of a closing

    def _lower_the_booms(self) -> None:
        habit = self._habits.choice(("warning first", "entry first", "both buttons"))
        groups = self.groups if habit == "both buttons" else ["entry"]
        if (habit == "warning first" and not self.at_the_panel) or self._waits("pre_warning"):
            self.press_and_wait("warning")
        else:
            self.order("close", *groups)
        self._phase("pre_warning")
        self.order("close", *groups)
        self.sees_them_start("lowering", "down", "entry", within=LONGEST_WAIT)
        self._phase("entry_falling", length=2.0 if self._matters("stopped") else LENGTH)
        if self._matters("stopped"):
            if self._waits("stopped"):  # beyond 15 degrees, where the boom lamps must be lit
                near_the_top = any_on(self.wires("near_up", "entry"))
                self.wait_for(lambda now: not near_the_top(now), self.now + LENGTH)
            self.hold()
            self.wait(0.5)
            self._phase("stopped")
            self.order("close", *groups)
        self.sees_them_start("lowering", "down", "entry", within=self.patience)
        arrived = self.sees_them_arrive("down", "entry")
        if "exit" in self.groups:  # they are ordered down even behind a boom that is held up
            if habit != "both buttons":
                self.wait(1.0)  # in which the exit booms must stay up
                self.order("close", "exit")
            within = self.patience if arrived else WATCH
            self.sees_them_start("lowering", "down", "exit", within=within)
        self._phase("exit_falling")
        self.close()

    def _let_the_train_pass(self) -> None:
        scene = self._scene
        self._phase("closed")
        train = self._trains[0]
        road = train.on_road[0] if train.on_road else train.arrives
        if scene.waits in PLACES:
            self.wait_until(train.strikes_in + 1.0)
            self._try_to_open_until(train.strikes_in + scene.pause + 2 * WATCH)
            self._make_faults_while_it_waits()
            self._try_to_open_until(train.leaves + 2.0)
        self.wait_until(road - 0.3)
        self._phase("passing", length=max(train.leaves - self.now, 0.0))
        self._serve_other_trains()
        self._phase("after_the_train")
        self._serve_other_trains()

    def _raise_the_booms(self) -> None:
        turns_back = self._matters("closing_again")
        first = self._habits.choice([self.groups, self.groups, *([g] for g in self.groups)])
        self.start_opening(*(self.groups if turns_back else first))
        began = self.now
        self._phase("rising")
        if turns_back:
            self.wait_until(began + LENGTH)
            self.order("close")
            self._phase("closing_again")
        elif first != self.groups and not self._expects_a_train():
            self.open(*first)
        self._serve_other_trains()
        self.open()
        self._phase("just_opened")

    def _expects_a_train(self) -> bool:
        return any(train.leaves > self.now for train in self._trains)

    def _serve_other_trains(self) -> None:
        """The attendant tries to open just before each train has left."""
        if self._expects_a_train():
            self.wait(1.0)
            self.close()
        while self._expects_a_train():
            leaves = min(train.leaves for train in self._trains if train.leaves > self.now)
            if leaves - self.now > WATCH and not self.at_the_panel:
                self.wait_until(leaves - WATCH)
                self.press(("open_entry", "open_exit"), WATCH - 0.5)
            self.wait_until(leaves + 0.2)

    # Events

    def _waits(self, phase: str) -> bool:
        return self._scene.waits == phase

    def _matters(self, phase: str) -> bool:
        events = self._scene.events
        return self._waits(phase) or any(phase in (event.phase, event.ends) for event in events)

    def _phase(self, phase: str, length: float | None = None) -> None:
        """Each event at its own moment of the phase."""
        events, self._phase_now = self._scene.events, phase
        length = LENGTHS.get(phase, LENGTH) if length is None else length
        if self._matters(phase):
            self.context.step(f"Phase: {phase.replace('_', ' ')}")
        for event in (event for event in events if event.ends == phase):
            self.undo(event)
            if event.name.startswith("boom") and phase in BOOMS_DOWN:
                self.close()
        began = self.now

        def moment(event: Event) -> float:
            return 0.3 + event.share * max(length - 0.3 - self._brief * event.brief, 0.0)

        for event in sorted((event for event in events if event.phase == phase), key=moment):
            self.wait_until(began + moment(event))
            (self._begin_brief if event.brief else self._begin)(event)
        self.finish_agenda()
        if self._waits(phase):
            self.context.step(f"Wait {self._scene.pause:.0f} s")
            self.wait(self._scene.pause)
            self._make_faults_while_it_waits()
        elif self._matters(phase) and phase in ("idle", "stopped", "just_opened"):
            self.wait(1.5)
        elif phase in BOOMS_DOWN and not any(map(self.is_on, self.wires("jammed"))):
            self.close()

    def _begin_brief(self, event: Event) -> None:
        name = event.name
        if name == STRIKES_IN:
            self._send_own_train()
        elif name == "mains":
            self._change_power()
            self.later(self._brief, self._change_power)
        elif event.lane == "fault" or name == "link_cut":
            relay = "desk.link_cut" if name == "link_cut" else f"{event.part}.{name}".lstrip(".")
            self._inject(event, relay)
            self.later(self._brief, partial(self.undo, event))
            if name == "link_cut":  # the desk changes while the controller cannot see it
                self.later(self.press_time, partial(self.press, (), 1.5, instead=True))
        else:
            self.press([name] * (name != "release"), 1.5, instead=name in INSTEAD)

    def _begin(self, event: Event) -> None:
        crossing, name = self.crossing, event.name
        if name in TRAINS:
            self._send_own_train()
            track, direction = event.part.split(".") if event.part else self._scene.route
            self._trains.append(self.send(self._scene.train, (track, direction)))
        elif name in SPECIAL:
            button = f"open_{event.part}" if name == "override" else name
            if name.startswith("lights") and event.share < 0.5:  # with the other buttons held
                self.press(("special", button), WATCH)
            else:
                self.press_and_wait("special", button, seconds=WATCH, then=WATCH)
        elif name in PANEL:
            self._use_the_panel(event)
        elif name == "panel_only":
            self.at_the_panel = self._inject("link", "desk.link_cut")
        elif name in RESTARTS:
            self._restart(event)
        elif name == "low_battery":
            low = crossing.declared("minimum_voltage") - 0.6
            self.begin(event, partial(crossing.battery_at, low))
            self.wait(self._brief)
        elif name in FAULTS:
            self._inject(event, event.part)
            self.wait(self._brief)

    def _send_own_train(self) -> None:
        if self._trains:
            return
        scene, stop = self._scene, {}
        early = (e for e in scene.events if not e.brief and e.phase in EARLY[:-1])
        if scene.waits in PLACES:
            faults = sum(len(e.part.split("+")) for e in scene.events if e.phase == WAIT)
            stop = {"stop": scene.waits, "stop_for": scene.pause + faults * (self._brief + 1.7)}
            stop["reverse"] = any(event.part == TURNS_BACK for event in scene.events)
        elif self._phase_now in EARLY[:2] and any(e.name not in (*TRAINS, "fault") for e in early):
            stop = {"stop": "approach", "stop_for": HELD_BACK}
        self._trains.append(self.send(scene.train, scene.route, **stop))

    def _inject(self, key: object, relay: str) -> bool:
        if relay not in self.bench.switches and relay in self.bench.wire_list.optional_faults:
            relay = relay.replace(".2.", ".1.")
        return self.is_on(relay) or self.begin(key, partial(self.crossing.inject, relay))

    def _change_power(self) -> None:
        if self.is_on(MAINS):
            self.begin("battery", self.crossing.mains_off)
        else:
            self.undo("battery")

    def _restart(self, event: Event) -> None:
        if event.name == "reset":
            self.attempt(self.crossing.reset)
        else:
            mains = [self.crossing.mains_off] * self.is_on(MAINS)
            self.begin(event, *mains, partial(self.crossing.battery_at, 0.0))
            self.wait(1.0 + 3.0 * event.share)
            self.undo(event)
            self.wait(self.site.start_up_time)
        self.wait(2 * WATCH)

    def _use_the_panel(self, event: Event) -> None:
        """The desk is let go. Each order ends with "stop", which has an order before it."""
        course, order = self._course, event.name.removeprefix("panel_")
        self.hold()
        self._inject(event, "desk.link_cut")
        self.wait(self.press_time)
        if order == "stop":
            order = "open" if event.phase in ("after_the_train", "rising") else "close"
        self.press_and_wait(f"panel.{order}", then=1.0 if event.name == "panel_stop" else WATCH)
        if event.name == "panel_close":
            self.sees_them_start("lowering", "down", "entry", within=self.patience)
            self.wait(1.0)
        self.press_and_wait("panel.stop", then=WATCH)
        self.undo(event)
        self.hold(*course)

    # Long waits

    def _try_to_open_until(self, time: float) -> None:
        """At once, then once a minute, and all through the last seconds."""
        while time - self.now > 60.0 + WATCH:
            self.press_and_wait("open_entry", "open_exit", seconds=WATCH, then=60.0 - WATCH)
        self.press_and_wait("open_entry", "open_exit", seconds=max(time - self.now, WATCH))

    def _make_faults_while_it_waits(self) -> None:
        """One at a time, or two together, of which the first is mended first."""
        for event in (event for event in self._scene.events if event.phase == WAIT):
            relays = event.part.split("+")
            if event.part.endswith(".lifted") and not self.all_are("down"):
                continue
            for relay in relays:
                self._inject(relay, relay)
                self.wait(0.7)
            self.wait(self._brief - 0.7)
            for relay in relays:
                self.undo(relay)
                self.wait(1.5 if relay == relays[-1] else self._brief)
