"""How each event of a scene is done to an automatic road crossing, and how it is undone."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from itertools import pairwise

from rig.equipment.crossing import signals
from rig.equipment.crossing.player import Player
from rig.equipment.crossing.stimuli import Visit
from rig.equipment.crossing.sweep import Event, Scene
from rig.equipment.crossing.under_test import CrossingUnderTest
from rig.equipment.road_crossing.automatic_events import (
    FORCES_A_WARNING,
)
from rig.model.wires import MAINS

LINGER = 12.0  # seconds that show a crossing to stay closed: longer than a hold


class Actions(Player):
    def __init__(self, crossing: CrossingUnderTest, scene: Scene) -> None:
        super().__init__(crossing)
        self._scene = scene
        self._trains: list[Visit] = []
        self._ordered = False
        self._forced = False  # it may stay closed until the command to open
        self._in_doubt = False  # it may stay closed even then
        figures = (crossing.declared("fault_detection_time"), crossing.declared("self_test_time"))
        self._brief = max(figures) + 0.6  # seconds for which a brief event lasts

    def _send(self, route: tuple[str, str], train: str = "", **how: object) -> Visit:
        self._trains.append(self.send(train or "express", route, **how))
        return self._trains[-1]

    @property
    def _zone_clears(self) -> float:
        return max((train.leaves for train in self._trains), default=0.0)

    def _wires(self, wire: str, *roles: str) -> list[str]:
        names = (n for n, role in self.site.barriers.items() if not roles or role in roles)
        return [signals.barrier_wire(name, wire) for name in names]

    def _begin(self, event: Event) -> None:
        crossing, name = self.crossing, event.name
        self._forced |= name in FORCES_A_WARNING or event.upsets or name == "sensors_off"
        on_a_sensor = name == "switch_off_fails" or (event.upsets and "." in event.part)
        self._in_doubt |= on_a_sensor or "blind" in event.part
        if name == "other_train":
            track, direction = event.part.split(".")
            self._send((track, direction))
        elif name == "following_train":
            send = partial(self._send, self._scene.route, event.part)
            self.later(0.0 if self._trains else 10.0, send)
            self.wait(0.0)
        elif name == "reset":
            self.attempt(crossing.reset)
        elif name == "blackout":
            self.begin(event, self._on_battery, partial(crossing.battery_at, 0.0))
            self.wait(1.0 + 3.0 * event.share)
            self.undo(event)
        elif name == "low_battery":
            low = crossing.declared("minimum_voltage") - 0.6
            self.begin(event, self._on_battery, partial(crossing.battery_at, low))
        elif name in ("close", "open", "sensors_off"):
            self._ordered |= self._command(name, event.part or None) and name == "close"
        elif name == "acknowledge":
            self.attempt(lambda: crossing.remote.press("acknowledge"))
        elif name in ("manual", "manual_close"):
            self.begin(event, partial(crossing.hold, "local.manual"))
            closes = partial(self.begin, "local.close", partial(crossing.hold, "local.close"))
            if name == "manual_close":
                self.later(1.5 * (event.share < 0.5), closes)
                self.wait(0.0)
            elif event.share > 0.5:
                closes()
                self.later(1.5, partial(self.undo, "local.close"))
        elif name == "on_battery":
            self.begin(event, self._on_battery)
        elif name == "link_cut":
            self.begin(event, partial(crossing.inject, "uzk.link_cut"))
        elif name == "mains":
            self._change_power()
            self.later(self._brief, self._change_power)
        else:
            self._make_fault(event)

    def _make_fault(self, event: Event) -> None:
        relay = ".".join(filter(None, (event.part, event.name))) if event.brief else event.part
        if self._is_left_out(relay):
            relay = relay.replace(".2.", ".1.")
        if not self.is_on(relay):
            self.begin(event, partial(self.crossing.inject, relay))
        if event.brief and not event.ends:
            self._undo(event)

    def _undo(self, event: Event) -> None:
        if event.brief:
            # While the road is closed there is time for the remote unit to show it too.
            seconds = self._brief + (4.0 if event.last_phase == "closed" else 0.0)
            self.later(seconds, partial(self.undo, event))
            return
        if event.name in ("manual", "manual_close"):
            self.finish_agenda()
            if event.share < 0.5:  # either switch may be turned back first
                self.undo(event)
            self.undo("local.close")
        self.undo(event)
        if event.name == "sensors_off":
            self._command("sensors_on", event.part)
        elif event.name == "close":
            self._ordered = False
            if self.now > self._zone_clears:
                self._command("open")
        elif event.name in ("channel_fails", "low_battery"):
            # A critical fault must outlast its cause, and the command to open.
            self.wait(1.5)
            if self.now > self._zone_clears:
                self._command("open")
                self.wait(LINGER)
            self.wait(1.0)
            self.attempt(self.crossing.reset)
        self._forced |= event.name in FORCES_A_WARNING

    def _command(self, name: str, track: str | None = None) -> bool:
        def give() -> None:
            if self.is_on("uzk.link_cut"):
                self.finish_agenda()
            self.crossing.remote.press(name, track)
            self.crossing.remote.press("confirm")

        return self.attempt(give)

    def _try_to_open(self) -> None:
        """Only while a train must block that."""
        now, delay = self.now, self.site.declared.get("remote_delay")
        margin = 0.5 + (delay.value if delay else 0.0)
        if self._ordered and any(
            t.strikes_in + 0.3 < now < t.leaves - margin for t in self._trains
        ):
            self._command("open")

    def _change_power(self) -> None:
        if self.is_on(MAINS):
            self.begin("battery", self.crossing.mains_off)
        else:
            self.undo("battery")

    @contextmanager
    def _on_battery(self) -> Iterator[None]:
        if any(event.name == "mains" for event in self._scene.events):
            self.finish_agenda()
        if self.is_on(MAINS):
            with self.crossing.mains_off():
                yield
        else:
            yield

    def _make_faults(self, relays: list[str]) -> None:
        """Each is mended once the next has come, which must then be reported alone."""
        relays = [relay for relay in relays if not self._is_left_out(relay)]
        for before, relay in pairwise(["", *relays]):
            self.begin(relay, partial(self.crossing.inject, relay))
            if before:
                self.wait(self.crossing.declared("fault_detection_time") + 0.1)
                self.undo(before)
            self.wait(self._brief)
        for relay in relays[-1:]:
            self.undo(relay)
        self.wait(1.3)  # for the report to end
        self._forced = True

    def _is_left_out(self, relay: str) -> bool:
        """A bench need not have fault relays on a sensor's second channel."""
        bench = self.bench
        if absent := relay in bench.wire_list.optional_faults and relay not in bench.switches:
            self.context.step(f'Left out: the bench has no relay "{relay}"')
        return absent
