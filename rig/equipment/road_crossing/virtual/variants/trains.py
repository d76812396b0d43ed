"""Defects that need a particular train, route, speed or history."""

from rig.equipment.crossing.virtual.counting import Approach
from rig.equipment.crossing.virtual.listing import Listing
from rig.equipment.road_crossing.virtual.automatic import AutomaticController
from rig.equipment.road_crossing.virtual.variants.hooks import (
    Changed,
    DeafToOneRoute,
    Outputs,
    ScansAtEveryWheel,
    TimesWheels,
)

LISTED = Listing()
defect = LISTED.add
EARLY = "17.15.3 DzU/69.2.2"


@defect(EARLY, hints="last_axle")
class OpensOnFirstAxle(AutomaticController):
    """Times the hold from the first axle, not the last."""

    def holds_closed(self, approach: Approach) -> bool:
        return approach.expects_a_front


@defect(EARLY, hints="last_axle")
class HoldShortOnOneRoute(Changed, AutomaticController):
    """After a train on the last route, the hold is 5.9 s."""

    def sequence(self, wanted: bool, hold: float) -> None:
        if wanted:
            self.seen = {self.views(self.crossing.routes[-1])[0].occupied}
        super().sequence(wanted, min(hold, 5.9) if True in self.seen else hold)


@defect("8.1", hints="highest_speed first_axle road_stays")
class LosesCountAtSpeed(TimesWheels):
    """Loses its count of a train that runs at over 150 km/h."""

    def find_faults(self) -> dict[str, bool]:
        if self.kmh > 150:
            self.forget_trains()
        return super().find_faults()


@defect(EARLY, hints="railbus")
class HoldShortAtMiddlingSpeed(TimesWheels, AutomaticController):
    """After a train at 60 to 90 km/h, the hold is 4 s."""

    def sequence(self, wanted: bool, hold: float) -> None:
        super().sequence(wanted, min(hold, 4) if 60 < self.kmh < 90 else hold)


@defect(f"17.8 {EARLY}", hints="heavy_traffic")
class AxleCounterOverflows(Changed, AutomaticController):
    """The count starts again at the 200th axle of a train."""

    def sense(self, wire: str, value: float, now: float) -> None:
        super().sense(wire, value, now)
        for counter in self.counters.values():
            for approach in counter.approaches.values():
                if approach.trains and approach.trains[-1] >= 200:
                    approach.trains[-1] = 1

    def follow_trains(self) -> None:
        unproved = self.unproved
        super().follow_trains()
        self.unproved &= unproved or "strike_in_sensor" in self.faults


@defect("8.4", hints="every_route")
class OneDirectionOnly(DeafToOneRoute):
    """Does not see trains strike in on the last route."""


@defect(f"17.8 {EARLY}", needs=("several_tracks",), hints="two_tracks")
class FirstTrainOpensForAll(Changed, AutomaticController):
    """A train that leaves clears the count of every other track."""

    def follow_trains(self) -> None:
        for route in self.crossing.routes:
            view = self.views(route)[0]
            if view.departures and (left := (route, view.departures)) not in self.seen:
                self.seen.add(left)
                for track in set(self.tracks) - {route[0]}:
                    self.forget_trains(track)
        super().follow_trains()


@defect(f"17.8 {EARLY}", hints="following")
class FollowingTrainIsLost(Changed, AutomaticController):
    """A second train on the same approach is forgotten when the first leaves."""

    def follow_trains(self) -> None:
        for route in self.crossing.routes:
            view = self.views(route)[0]
            if view.departures and (left := (route, view.departures)) not in self.seen:
                self.seen.add(left)
                self.forget_trains(route[0])
        super().follow_trains()


@defect(f"17.8 {EARLY}", needs=("barriers",), hints="during_the_hold")
class HoldTimerRunsOn(Changed, AutomaticController):
    """A train that strikes in during the hold does not stop it, and the road opens first."""

    def sequence(self, wanted: bool, hold: float) -> None:
        if self.phase == "idle":
            self.seen.clear()
        holding = self.ever("hold", self.phase == "closed" and not wanted)
        super().sequence(wanted and not holding, hold)
        if holding and self.phase == "idle":
            self.timers.due = self.timers.now


@defect("17.14 17.8", needs=("barriers",), hints="booms_rise")
class DeafWhileRising(Changed, AutomaticController):
    """A train that strikes in while the booms rise is not counted."""

    def follow_trains(self) -> None:
        near = any(approach.occupied for approach in self.approaches)
        missed = self.ever("missed", self.phase == "opening" and near)
        if self.timers.held("its last axle is past", missed, 15):
            self.seen.clear()
        if missed:
            self.forget_trains()
        super().follow_trains()


@defect("17.14", needs=("barriers",), hints="closing_again")
class SlowToTurnBack(Changed, AutomaticController):
    """For a second train the booms rise for one more second, and then turn back."""

    def sequence(self, wanted: bool, hold: float) -> None:
        rises = wanted and self.phase == "opening"
        late = self.timers.held("turning back", rises, 1.0)
        super().sequence(wanted and (late or not rises), hold)


@defect("17.8", hints="first_axle")
class EveryFourthWarningIsDark(Changed, AutomaticController):
    """In every fourth warning since a restart, the last road signal stays dark."""

    def edit(self, outputs: Outputs) -> None:
        if self.lit:
            self.seen.add(self.flashing_since)
            if len(self.seen) % 4 == 0:
                self.darken(self.lamps["road_lamp"][-2:])


@defect("17.8", hints="first_axle")
class SlowAfterAChangeOfDirection(ScansAtEveryWheel, AutomaticController):
    """Warns 2 s late for a train that runs against the one before it on its track."""

    def holds_closed(self, approach: Approach) -> bool:
        if approach.occupied and approach.leaving:
            self.seen = self.seen - {approach.opposite} | {approach}
        delay = 2 * (approach.opposite in self.seen)
        return self.timers.held(approach, approach.occupied, delay)


@defect("17.8", hints="reverses")
class DeafAfterAReversal(Changed, AutomaticController):
    """After a train has backed out of an approach, that approach starts no warning."""

    def holds_closed(self, approach: Approach) -> bool:
        count = approach, approach.arrivals, approach.departures
        if approach.trains:
            self.seen.add(count)
        reversed_out = self.ever(approach, count in self.seen and not approach.occupied)
        return approach.occupied and not reversed_out


@defect("17.17 18.5.2.e", hints="occupied")
class NoOccupancyTimeout(AutomaticController):
    """An approach may stay occupied for ever."""

    def stays_too_long(self, route: tuple[str, str], view: Approach) -> bool:
        return False


@defect("16.13 17.21", hints="backup")
class BackupGivesOutEarly(Changed):
    """Shuts down after 7 h on the battery."""

    def edit(self, outputs: Outputs) -> None:
        if self.timers.held("backup", self.on_battery, 7 * 3600):
            outputs |= dict.fromkeys(outputs, False)
            self.flashing.clear()
