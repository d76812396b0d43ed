"""The reference controller of categories B and C: two channels, worked by trains."""

from typing import Literal

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.counting import Approach, Route
from rig.equipment.crossing.virtual.figures import Figures
from rig.equipment.crossing.virtual.remote_unit import order, report
from rig.equipment.road_crossing.virtual.controller import ReferenceController
from rig.equipment.road_crossing.virtual.terminals import CATEGORY_1, CATEGORY_2, CRITICAL

CHANNEL_SKEW = 0.1  # seconds by which one channel may lag the other


class AutomaticController(ReferenceController):
    CHANNELS = ("channel_a", "channel_b")
    NEEDS: tuple[str, ...] = ("automatic",)

    def __init__(self, crossing: Crossing, figures: Figures) -> None:
        self._routes, self._top_routes = crossing.routes, crossing.top_routes
        super().__init__(crossing, figures)

    def restart(self) -> None:
        """It cannot know where the trains are, so it warns until one has passed (17.19)."""
        super().restart()
        self.phase: Literal["starting", "idle", "pre_warning", "closed", "opening"] = "starting"
        self.unproved = True
        self.ordered_closed = False
        self.called_off = False  # staff have ended the warning after a start, and no train came
        self.critical: set[str] = set()
        self.overdue = self.miscounted = False
        self.tracks = dict.fromkeys(self.crossing.tracks, "on")  # or "off", or "proving"
        self._counts = dict.fromkeys(self._routes, (0, 0))

    def views(self, route: Route) -> list[Approach]:
        return [counter.approaches[route] for counter in self.counters.values()]

    @property
    def _every_view(self) -> list[Approach]:
        return [view for route in self._routes for view in self.views(route)]

    def find_faults(self) -> dict[str, bool]:
        levels = self.levels
        return super().find_faults() | {
            "door": bool(levels["door.open"]),
            "temperature": bool(levels["overheated"]),
        }

    def supply_is_low(self) -> bool:
        return self.levels[field.BUS] < self.figures.low_bus * self.crossing.battery

    def holds_closed(self, approach: Approach) -> bool:
        return approach.occupied

    def decide(self) -> dict[str, bool]:
        self.find_critical_faults()
        self.follow_trains()
        self.obey_orders()
        live = [
            view
            for route in self._routes
            if self.tracks[route[0]] == "on"
            for view in self.views(route)
        ]
        manual = bool(self.levels["local.manual"]) and not self.critical
        forced = bool(self.critical) or self.unproved or self.ordered_closed
        if manual:
            wanted = ringing = bool(self.levels["local.close"])
        else:  # either channel is enough to close; `any` would skip a variant's timers
            wanted = sum(map(self.holds_closed, live)) > 0 or forced
            ringing = forced or any(view.expects_a_front for view in live)
        self.sequence(wanted, 0.0 if manual else self.figures.hold_after_train)
        self.lit = self.phase != "idle"
        states = {"warning": self.lit, "manual": manual, "alive": True}
        present = self.faults | self.critical
        states |= {name: name in present for name in (*CRITICAL, *CATEGORY_1, *CATEGORY_2)}
        outputs = {report(name): level for name, level in states.items()}
        outputs |= {signals.CRITICAL: bool(self.critical), field.feed(signals.BELL): ringing}
        return outputs | self.tell_drivers(manual)

    def find_critical_faults(self) -> None:
        levels, held = self.levels, self.timers.held
        lost = any(
            levels[name] for name in ("channels.link_cut", "channel_a.lost", "channel_b.lost")
        )
        differ = any(a.occupied != b.occupied for a, b in map(self.views, self._routes))
        found = {
            "channel_link": held("link", lost, self.confirming_time("channel_link")),
            "channels_disagree": held(
                "differ", differ, self.confirming_time("channels_disagree") + CHANNEL_SKEW
            ),
            "low_supply": held("low bus", self.supply_is_low(), self.confirming_time("low_supply")),
        }
        self.critical |= {name for name, there in found.items() if there}

    def follow_trains(self) -> None:
        for route in self._routes:
            view, (departures, surpluses) = self.views(route)[0], self._counts[route]
            self._counts[route] = view.departures, view.surpluses
            mode = self.tracks[route[0]]
            if view.departures > departures and mode == "proving":
                self.tracks[route[0]] = "on"
            elif view.departures > departures and mode == "on":
                self.unproved = self.overdue = False
            if mode == "on":
                # An axle that never struck in. After a restart that is to be expected.
                self.miscounted |= view.surpluses > surpluses and not self.unproved
                self.overdue |= self.stays_too_long(route, view)
        if self.overdue:
            self.faults.add("occupancy")
        self.unproved |= self.overdue or self.miscounted or "strike_in_sensor" in self.faults

    def stays_too_long(self, route: Route, view: Approach) -> bool:
        site, track = self.crossing, self.crossing.tracks[route[0]]
        if site.approach_detection != "timed":
            return False
        distance = abs(track.sensors[track.directions[route[1]].strike_in]) - site.road_width / 2
        allowed = (distance + site.longest_train) / self.figures.slowest_train
        return self.timers.held((route, view.arrivals), bool(view.trains), allowed)

    def obey_orders(self) -> None:
        levels = self.levels
        trains = any(view.occupied for view in self._every_view)
        if levels[order("close")]:
            self.ordered_closed = True
        elif levels[order("open")] and not trains:  # 17.10
            self.called_off |= self.unproved and not any(v.arrivals for v in self._every_view)
            self.ordered_closed = self.overdue = self.miscounted = False
            self.unproved = "strike_in_sensor" in self.faults
        self.called_off &= not trains and self.phase == "pre_warning"
        for track, mode in self.tracks.items():
            if levels[order(f"sensors_off.{track}")]:
                self.tracks[track] = "off"
            elif levels[order(f"sensors_on.{track}")] and mode == "off":
                self.tracks[track] = "proving"

    def sequence(self, wanted: bool, hold: float) -> None:
        timers, figures = self.timers, self.figures
        if self.phase == "starting" or (wanted and self.phase in ("idle", "opening")):
            # A boom that is up must not fall without a pre-warning; the rest turn back (17.14).
            any_up = any(self.at(barrier, "up") for barrier in self.entries)
            self.phase = "pre_warning" if any_up else "closed"
        clear = timers.held("hold", not wanted, hold)
        is_called_off = self.phase == "pre_warning" and self.called_off and not wanted
        if timers.held("pre-warning", self.phase == "pre_warning", figures.pre_warning):
            self.phase = "closed"
        elif is_called_off or (self.phase == "closed" and clear):
            self.phase = "opening"
        if self.phase == "opening" and self.all_at(self.barriers, "up"):
            self.phase = "idle"
        closed = self.phase == "closed"
        exits_due = timers.held(
            "exit delay", closed and self.all_at(self.entries, "down"), figures.exit_delay
        )
        for barrier in self.barriers:
            if not closed:
                barrier.order = "raise"
            else:
                barrier.order = "lower" if exits_due or not barrier.is_exit else "stop"

    def tell_drivers(self, manual: bool) -> dict[str, bool]:
        """The Top signals, and the station that stands in for one."""
        outputs: dict[str, bool] = {}
        faults = self.faults.intersection(CATEGORY_1)
        for route in self._top_routes:
            seen = [view.occupied for view in self.views(route)]
            untrusted = (
                bool(self.critical) or self.unproved or manual or self.tracks[route[0]] != "on"
            )
            outputs |= self.top_signal(route, untrusted or (any(seen) and bool(faults)), all(seen))
        for track, direction in self.crossing.station_routes:
            own = (
                view for route in self._routes if route[0] == track for view in self.views(route)
            )
            blind = "strike_in_sensor" in faults and any(s.faulty for v in own for s in v.entrances)
            unfit = self.critical or manual or blind or faults - {"strike_in_sensor"}
            outputs[signals.permit(track, direction)] = not unfit and self.tracks[track] == "on"
        return outputs
