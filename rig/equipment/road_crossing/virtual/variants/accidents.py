"""A controller for each of twelve reported accidents and near misses.

Each is our own reading of what a controller would have to do wrong to allow the like. Several of
the events were human or design errors, and none is a finding about the equipment there.
"""

from rig.equipment.crossing.virtual.counting import Approach
from rig.equipment.crossing.virtual.listing import Listing
from rig.equipment.crossing.virtual.scanning import Barrier
from rig.equipment.road_crossing.virtual.automatic import AutomaticController
from rig.equipment.road_crossing.virtual.variants.hooks import (
    Changed,
    DeafToOneRoute,
    Outputs,
    ScansAtEveryWheel,
)
from rig.equipment.road_crossing.virtual.worked import WorkedController
from rig.model.wires import RESET

LISTED = Listing()
defect = LISTED.add
EARLY = "17.8 17.15.3 DzU/69.2.2"


@defect(EARLY, hints="waits_on_the_approach")
class NorwichRoad(Changed, AutomaticController):
    """Gives up on a train that has not reached the road in 100 s."""

    def follow_trains(self) -> None:
        waiting = any(approach.expects_a_front for approach in self.approaches)
        if self.timers.held("patience", waiting, 100):
            self.forget_trains()
        super().follow_trains()


@defect(EARLY, hints="stops tail")
class StainforthRoad(ScansAtEveryWheel, AutomaticController):
    """Takes a train for gone while its last bogie is short of the switch-off sensor."""

    def holds_closed(self, approach: Approach) -> bool:
        return approach.occupied and not (approach.leaving and sum(approach.trains) <= 2)


@defect("17.8 11.1 15.2.1", hints="blackout")
class Butterswood(Changed):
    """After a total loss of power, the road lights stay dark until somebody resets it."""

    has_run = blacked_out = False

    def scan(self, now: float) -> Outputs:
        self.has_run |= self.running
        self.blacked_out = (self.blacked_out or not self.running) and self.has_run
        self.blacked_out &= not self.levels[RESET]
        return super().scan(now)

    def edit(self, outputs: Outputs) -> None:
        if self.blacked_out:
            self.darken(self.lamps["road_lamp"])


@defect("18.5.2.a 16.8.3 16.4.3", needs=("barriers",), hints="lifted")
class Lydney(Changed):
    """A boom that has once been down counts as down, though it is lifted by hand."""

    def at(self, barrier: Barrier, wire: str) -> bool:
        if barrier.order == "raise":
            self.seen.discard(barrier.name)
        level = super().at(barrier, wire)
        return self.ever(barrier.name, level) if wire == "down" else level


@defect("17.10", hints="cannot_be_ended")
class MoretonOnLugg(Changed, AutomaticController):
    """Obeys the command to open with a train approaching."""

    def obey_orders(self) -> None:
        if self.levels["order:open"]:
            self.forget_trains()
        super().obey_orders()


@defect("16.5", needs=("top_signals",), hints="blocked")
class MoretonOnLuggDesk(WorkedController):
    """Lets the attendant open the road with a train approaching."""

    def blocks_opening(self) -> bool:
        return False


@defect("DzU/70.6.1", needs=("barriers",), hints="second_strike_in")
class NowaSucha(Changed, AutomaticController):
    """For a train within 5 s of the lights going out, the booms fall with no pre-warning."""

    def sequence(self, wanted: bool, hold: float) -> None:
        idle = self.phase == "idle"
        if not self.timers.held("rested", idle, 5) and idle and wanted:
            self.phase = "closed"
        super().sequence(wanted, hold)
        self.timers.held("rested", self.phase == "idle", 5)


@defect("17.8", hints="railbus_waits")
class CzechMiscount(ScansAtEveryWheel, AutomaticController):
    """When an axle is left over for 20 s, it switches that track's sensors off."""

    def follow_trains(self) -> None:
        super().follow_trains()
        for route in self.crossing.routes:
            view = self.views(route)[0]
            if self.timers.held((route, "left over"), view.leaving and len(view.trains) == 1, 20):
                self.tracks[route[0]] = "off"


@defect("17.8", hints="first_axle")
class Zabreh(Changed, AutomaticController):
    """On the last route the lights flash for 8 s, and the crossing then goes back to idle."""

    def follow_trains(self) -> None:
        super().follow_trains()
        route = self.crossing.routes[-1]
        if self.timers.held("brief", self.views(route)[0].occupied, 8):
            self.forget_trains(route[0])
            self.phase = "opening"


@defect("17.8 8.4", hints="first_axle road_stays")
class Werribee(DeafToOneRoute):
    """A jumper left after maintenance holds the strike-in of one route at clear."""


@defect("17.8", hints="manual-in-idle")
class Colac(Changed, AutomaticController):
    """After manual control, the wheel sensors stay isolated."""

    def holds_closed(self, approach: Approach) -> bool:
        return approach.occupied and "manual" not in self.seen

    def edit(self, outputs: Outputs) -> None:
        self.ever("manual", self.levels["local.manual"])


@defect("17.19", hints="reset")
class Madison(AutomaticController):
    """Comes out of a restart idle, though it cannot know where the trains are."""

    def restart(self) -> None:
        super().restart()
        self.unproved, self.phase = False, "opening"


@defect("17.20", hints="intermediate")
class Marshall(Changed, AutomaticController):
    """A train that starts inside the strike-in sensor starts no warning."""

    def sense(self, wire: str, value: float, now: float) -> None:
        routes = self.crossing.routes
        inner = (f"{r[0]}.{self.crossing.way(*r).intermediate}." for r in routes)
        deaf = wire.startswith(tuple(inner)) and wire.endswith(("1", "2"))
        super().sense(wire, value * (not deaf), now)

    def follow_trains(self) -> None:
        unproved = self.unproved
        super().follow_trains()
        self.unproved &= unproved or self.overdue or "strike_in_sensor" in self.faults


@defect("DzU/70.7", hints="left_on", figures={"hold_after_train": 150})
class Denver(AutomaticController):
    """Holds the warning for 150 s after each train, and so into the next one's."""
