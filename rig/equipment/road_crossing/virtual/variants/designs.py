"""Ordinary choices of other makers. They need no declaration, and no plan may fail one."""

import math
from collections import defaultdict

from rig.equipment.crossing import detection, signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.figures import Figures
from rig.equipment.crossing.virtual.listing import Listing
from rig.equipment.crossing.virtual.remote_unit import order
from rig.equipment.road_crossing.virtual.automatic import AutomaticController
from rig.equipment.road_crossing.virtual.variants.hooks import Changed, Outputs
from rig.virtual.variant import Variant

LISTED = Listing()
conforms = LISTED.add
LISTED.append(
    Variant(
        "quick-drives",
        "The drives take 3 s.",
        figures={"lowering_time": 3.0, "raising_time": 3.0},
        needs=("barriers",),
    )
)


@conforms()
class LatchesFaults(Changed):
    """A fault stays until a reset, but for an open door and a lost charge."""

    def find_faults(self) -> dict[str, bool]:
        kept = self.faults - {"door", "no_charging"}
        return {name: there or name in kept for name, there in super().find_faults().items()}


@conforms(needs=("wheel_sensors",))
class DistrustsImpossibleAxles(Changed):
    """A wheel that comes to a sensor sooner than the line speed allows is a sensor fault."""

    def __init__(self, crossing: Crossing, figures: Figures) -> None:
        self._passed: dict[tuple[str, str, int], list[float]] = defaultdict(list)
        super().__init__(crossing, figures)

    def sense(self, wire: str, value: float, now: float) -> None:
        """It times each wheel from the sensor before, whatever else it does or has forgotten."""
        super().sense(wire, value, now)
        if wire not in self.counters["channel_a"].wires or not value:
            return
        (track, label, channel), site = wire.split("."), self.crossing
        heading, places = (1, -1)[channel == "1"], site.tracks[track].sensors
        if not self.levels[detection.sensor_channel(track, label, 3 - int(channel))]:
            return
        self._passed[track, label, heading].append(now)
        order = detection.in_order(site, track, heading)
        if (at := order.index(label)) and (seen := self._passed[track, order[at - 1], heading]):
            least = abs(places[label] - places[order[at - 1]]) / max(site.line_speed, 160) * 3.6
            self.ever("impossible", now - seen.pop(0) < 0.95 * least)

    def find_faults(self) -> dict[str, bool]:
        found = super().find_faults()
        return found | {"strike_in_sensor": found["strike_in_sensor"] or "impossible" in self.seen}


@conforms()
class RedWhileStarting(Changed):
    """The road lamps show a steady red from the first moment, through a self test of 0.6 s."""

    _alive_since = math.inf

    def sense(self, wire: str, value: float, now: float) -> None:
        super().sense(wire, value, now)
        if wire == "reset":
            self.wake = now

    @property
    def running(self) -> bool:
        return super().running and self._now >= self._alive_since + 0.6 - 1e-9

    def update(self, now: float) -> Outputs:
        self._now, is_alive = now, super().running
        self._alive_since = min(self._alive_since, now) if is_alive else math.inf
        outputs = super().update(now)
        if is_alive and not self.running:
            self.book_scan(self._alive_since + 0.6)
            outputs |= dict.fromkeys(map(field.feed, self.lamps["road_lamp"]), True)
        return outputs


@conforms(needs=("several_tracks",))
class ProvesEachTrack(Changed, AutomaticController):
    """After a restart it warns until a train has passed on each track, or staff open it (17.19)."""

    def follow_trains(self) -> None:
        super().follow_trains()
        left = {route[0] for route in self.crossing.routes if self.views(route)[0].departures}
        is_opened = self.levels[order("open")] and not any(a.occupied for a in self.approaches)
        self.unproved |= not self.ever("proved", is_opened or left == {*self.crossing.tracks})


@conforms(needs=("barriers", "automatic"))
class TestsBoomLampsAtSwitchOn(Changed):
    """It tests the boom lamps only from 0.7 s to 1 s after they come on (14.11)."""

    def find_faults(self) -> dict[str, bool]:
        found = super().find_faults()
        leaving = [b.name for b in self.barriers if b.order == "lower" or not self.at(b, "up")]
        for name in self.crossing.barriers:
            is_due = self.timers.held((name, "test begins"), name in leaving, 0.7)
            if not self.timers.held((name, "test ends"), name in leaving, 1.0) and is_due:
                lamps = (signals.barrier_wire(name, lamp) for lamp in signals.BOOM_LAMPS)
                self.seen.discard(name)
                self.ever(name, any(self.levels[field.share(lamp)] < 0.7 for lamp in lamps))
        return found | {"boom_lamp": not self.seen.isdisjoint(self.crossing.barriers)}


@conforms()
class PulsesAndDims(Changed):
    """The first road signal has test pulses of 2 ms while dark (11.22), and a dimming carrier.

    The carrier is of 100 Hz. It lasts for the first 60 ms of each flash, as a soft start.
    """

    _steady: Outputs | None = None
    _due = _lit_at = 0.0

    def book_scan(self, now: float) -> None:
        super().book_scan(now)
        self._due = min(self._due, self.wake)

    def update(self, now: float) -> Outputs:
        feeds, outputs = [*map(field.feed, self.lamps["road_lamp"][:2])], Outputs()
        if self._steady is None or now >= self._due:
            outputs, before = super().update(now), self._steady
            self._steady, self._due = {feed: outputs[feed] for feed in feeds}, self.wake
            self._lit_at = now if before != self._steady else self._lit_at
        if any(self._steady.values()):
            period = math.floor((now - self._lit_at) / 0.01 + 1e-6)
            begins, length, width = self._lit_at + period * 0.01, 0.01, 0.003 + period * 0.001
            chosen, is_chopped = [feed for feed in feeds if self._steady[feed]], period < 6
        else:
            begins, length, width = math.floor(now / 0.9 + 1e-6) * 0.9, 0.9, 0.002
            chosen, is_chopped = feeds, self.running and not self.lit
        is_high = now < begins + width - 1e-8
        edge = begins + (width if is_high else length)
        self.wake = min(self._due, edge) if is_chopped else self._due
        return outputs | self._steady | (dict.fromkeys(chosen, is_high) if is_chopped else {})
