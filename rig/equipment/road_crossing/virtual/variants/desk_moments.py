"""Defects of a worked crossing that need a moment, a history or a combination to show."""

from rig.equipment.crossing import signals
from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.listing import Listing
from rig.equipment.crossing.virtual.scanning import Barrier
from rig.equipment.road_crossing.virtual.variants.hooks import Changed, Outputs
from rig.equipment.road_crossing.virtual.worked import WorkedController

LISTED = Listing()
defect = LISTED.add
TOP: tuple[str, ...] = ("top_signals",)


class _Desk(Changed, WorkedController):
    @property
    def rises(self) -> bool:
        return any(barrier.order == "raise" for barrier in self.barriers)


@defect("16.4.3", hints="where_the_booms")
class DeskShowsDownForOneBoom(_Desk):
    """The desk shows the entry booms down once any one of them is."""

    def positions(self, group: str, barriers: list[Barrier]) -> Outputs:
        down = any(self.at(barrier, "down") for barrier in barriers)
        return super().positions(group, barriers) | {f"desk.{group}_down": down}


@defect("16.4.3", hints="where_the_booms")
class DeskShowsDownWhileRising(_Desk):
    """The desk goes on showing the booms down until they are all up again."""

    def positions(self, group: str, barriers: list[Barrier]) -> Outputs:
        shown = super().positions(group, barriers)
        if shown[f"desk.{group}_up"]:
            self.seen.discard(group)
        return shown | {f"desk.{group}_down": self.ever(group, shown[f"desk.{group}_down"])}


@defect("16.4.3", hints="desk_scene")
class LiftedBoomIsSilentWithATrain(_Desk):
    """The desk does not sound for a lifted boom while a train is in the zone."""

    def edit(self, outputs: Outputs) -> None:
        for group in ("entry", "exit"):
            outputs[f"desk.{group}_lifted"] &= not any(a.occupied for a in self.approaches)


@defect("16.7", hints="local_panel")
class PanelStopsTheFirstBoomOnly(_Desk):
    """After "stop" on the panel, all falling booms but the first go on."""

    def move(self, special: set[str], opening: set[str]) -> None:
        falling = [barrier for barrier in self.barriers[1:] if barrier.order == "lower"]
        super().move(special, opening)
        for barrier in falling if self.panel == "stop" else ():
            barrier.order = "stop" if self.at(barrier, "down") else "lower"


@defect("16.4.1", hints="long_pre_warning")
class PreWarningTimesOut(_Desk):
    """A warning with the booms up ends by itself after 5 min."""

    def move(self, special: set[str], opening: set[str]) -> None:
        waits = self.warning and not self.emergency and self.all_at(self.barriers, "up")
        self.warning &= not self.timers.held("forgotten", waits, 300)
        super().move(special, opening)


@defect("16.4.5", hints="long_with_the_lights_off")
class LightsComeBackByThemselves(_Desk):
    """Lights that were switched off come on again after 4 min."""

    def move(self, special: set[str], opening: set[str]) -> None:
        self.dark &= not self.timers.held("dark", self.dark, 240)
        super().move(special, opening)


@defect("16.4.1", hints="desk_scene")
class OutageStartsAWarning(_Desk):
    """The return of the mains starts a warning."""

    def move(self, special: set[str], opening: set[str]) -> None:
        if self.after("outage", self.on_battery):
            self.seen.discard("outage")
            self.warning = True
        super().move(special, opening)


@defect("DzU/60", hints="desk_scene")
class LightsLingerOnBattery(_Desk):
    """On the battery the lights go out 0.4 s after the booms are up."""

    def move(self, special: set[str], opening: set[str]) -> None:
        up = self.all_at(self.barriers, "up")
        waited = self.timers.held("up", up, 0.4) or not self.on_battery
        super().move(special, opening if waited or not up else set())


@defect("12.1", hints="desk_scene")
class BellStopsWithTheButton(_Desk):
    """The bell falls silent while the entry booms stand between their ends."""

    def edit(self, outputs: Outputs) -> None:
        halted = all(b.order == "stop" and not self.at(b, "up") for b in self.entries)
        outputs[field.feed(signals.BELL)] &= not halted


@defect("12.1", hints="desk_scene")
class TrainRingsTheBellAgain(_Desk):
    """A train that strikes in at a closed road starts the bell again."""

    def edit(self, outputs: Outputs) -> None:
        entering = any(approach.entering for approach in self.approaches)
        if self.all_at(self.barriers, "down") and self.lit:
            outputs[field.feed(signals.BELL)] |= self.ever("rings", entering)
        else:
            self.seen.discard("rings")


@defect("16.4.2", hints="closing_again")
class CannotCloseAgain(_Desk):
    """Booms that have begun to rise must reach the top before they can be lowered."""

    def move(self, special: set[str], opening: set[str]) -> None:
        super().move(special, opening)
        if self.all_at(self.barriers, "up"):
            self.seen.discard("rose")
        if self.ever("rose", self.rises and not self.all_at(self.barriers, "up")):
            for barrier in (b for b in self.barriers if b.order == "lower"):
                barrier.order = "stop"


@defect("16.5", needs=TOP, hints="following_train-in-rising")
class RisingBoomsIgnoreATrain(_Desk):
    """Opening is blocked only until the booms have set off."""

    def blocks_opening(self) -> bool:
        return super().blocks_opening() and not self.rises


@defect("16.5", needs=TOP, hints="waits_on_the_approach")
class BlockTimesOut(_Desk):
    """Opening is no longer blocked once a train has been in the zone for 5 min."""

    def blocks_opening(self) -> bool:
        blocks = super().blocks_opening()
        return blocks and not self.timers.held("block", blocks, 300)


@defect("16.6", hints="lights_off")
class NoCountOnBattery(_Desk):
    """Special commands are not counted without the mains."""

    def edit(self, outputs: Outputs) -> None:
        outputs["desk.counter"] &= not self.on_battery


@defect("16.4.7.f", needs=TOP, hints="waits_on_the_approach")
class MendingOneFaultClearsTheAlarm(_Desk):
    """With smoke and another fault, mending the other clears the desk's alarm."""

    def edit(self, outputs: Outputs) -> None:
        if "smoke" not in self.faults:
            self.seen.discard("two")
        other = self.faults - {"smoke", "no_charging"}
        outputs["desk.alarm"] &= not self.after("two", "smoke" in self.faults and other)


@defect("16.4.7", hints="closing_again")
class AlarmWhenBoomsTurnBack(_Desk):
    """The desk's alarm shows while booms fall that have not been right up."""

    def edit(self, outputs: Outputs) -> None:
        if self.all_at(self.barriers, "up") or self.all_at(self.barriers, "down"):
            self.seen.discard("rose")
        falls = any(barrier.order == "lower" for barrier in self.barriers)
        outputs["desk.alarm"] |= self.ever("rose", self.rises) and falls


@defect("15.2.1", needs=TOP, hints="waits_on_the_approach")
class Osp2TimesOut(_Desk):
    """Osp2 goes dark once it has shown for 4 min."""

    def top_signal(self, route: tuple[str, str], osp1: bool, osp2: bool) -> Outputs:
        late = self.timers.held(route, osp2 and not osp1, 240)
        return super().top_signal(route, osp1, osp2 and not late)


@defect("16.4.4", needs=TOP, hints="long_emergency_lights")
class EmergencyOsp1TimesOut(_Desk):
    """Osp1 by the emergency command goes dark after 5 min."""

    def move(self, special: set[str], opening: set[str]) -> None:
        self.emergency &= not self.timers.held("emergency", self.emergency, 300)
        super().move(special, opening)


@defect("16.1", needs=("station_link",), hints="lifted")
class PermitWithTheBoomsUp(_Desk):
    """The station has its permit as soon as the warning is on."""

    def edit(self, outputs: Outputs) -> None:
        outputs |= {signals.permit(*route): self.lit for route in self.crossing.station_routes}


@defect("DzU/61.3", needs=("station_link",), hints="takes_the_permit")
class PermitDespiteSmoke(_Desk):
    """The station keeps its permit with smoke in the cabinet."""

    def edit(self, outputs: Outputs) -> None:
        closed = self.lit and self.all_at(self.entries, "down")
        for route in self.crossing.station_routes:
            outputs[signals.permit(*route)] |= closed and self.faults == {"smoke"}
