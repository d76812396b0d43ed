"""Defects of a crossing that is worked from a desk."""

from rig.equipment.crossing import signals
from rig.equipment.crossing.virtual.listing import Listing
from rig.equipment.crossing.virtual.scanning import Barrier
from rig.equipment.road_crossing.virtual.variants.hooks import Changed, Outputs
from rig.equipment.road_crossing.virtual.worked import WorkedController

LISTED = Listing()
defect = LISTED.add


class _Desk(Changed, WorkedController):
    pass


@defect("16.1", hints="road_stays")
class BoomCreepsUp(_Desk):
    """The last boom rises by itself once a train has been near for 40 s."""

    def edit(self, outputs: Outputs) -> None:
        if self.timers.held("creep", self.blocks_opening(), 40):
            outputs[signals.barrier_wire(self.barriers[-1].name, "raising")] = True


@defect("16.4.1", hints="shows_the_lights")
class DeskShowsBrokenLightsAsLit(_Desk):
    """The desk shows the road signals as sound whenever they are switched on."""

    def edit(self, outputs: Outputs) -> None:
        outputs["desk.lights"] = self.lit


@defect("16.4.2", hints="own_button")
class BoomsRunOnAfterRelease(_Desk):
    """A falling boom goes on when its button is let go."""

    def move(self, special: set[str], opening: set[str]) -> None:
        falling = [barrier for barrier in self.barriers if barrier.order == "lower"]
        super().move(special, opening)
        for barrier in falling:
            if barrier.order == "stop" and self.panel != "stop" and not self.at(barrier, "down"):
                barrier.order = "lower"


@defect("16.10.2 16.4.2", needs=("exit_barriers",), hints="own_button")
class ExitBoomsCannotBeHeldBack(_Desk):
    """The button for the entry booms closes the exit booms too."""

    def pressed(self, button: str) -> bool:
        return super().pressed(button) or (
            button == "close_exit" and super().pressed("close_entry")
        )


@defect("16.4.3", hints="where_the_booms")
class DeskShowsDownTooSoon(_Desk):
    """The desk shows the booms down as soon as they have left the top."""

    def positions(self, group: str, barriers: list[Barrier]) -> Outputs:
        shown = super().positions(group, barriers)
        return shown | {f"desk.{group}_down": not shown[f"desk.{group}_up"]}


@defect("16.4.4", needs=("top_signals",), hints="emergency_lights")
class EmergencyLightsWithoutOsp1(_Desk):
    """The emergency button lights the road signals, and not Osp1."""

    def move(self, special: set[str], opening: set[str]) -> None:
        super().move(special, opening)
        self.emergency = False


@defect("16.4.5", hints="wherever")
class LightsOffOnlyWithBoomsDown(_Desk):
    """The emergency button puts the lights out only while the booms are down."""

    def move(self, special: set[str], opening: set[str]) -> None:
        down = self.all_at(self.barriers, "down")
        super().move(special if down else special - {"lights_off"}, opening)


@defect("16.4.6", hints="emergency_closing")
class EmergencyClosingWaits(_Desk):
    """Emergency closing starts half a second late, which is over the declared reaction time."""

    def move(self, special: set[str], opening: set[str]) -> None:
        due = self.timers.held("emergency", "close_now" in special, 0.5)
        super().move(special if due else special - {"close_now"}, opening)


@defect("16.4.7.f", hints="desk_alarm")
class DeskAlarmMissesSmoke(_Desk):
    """Smoke in the container does not show on the desk."""

    def edit(self, outputs: Outputs) -> None:
        outputs["desk.alarm"] = bool(self.faults - {"smoke"})


@defect("16.6", hints="emergency")
class NoSpecialCommandNeeded(_Desk):
    """The emergency buttons work by themselves."""

    def pressed(self, button: str) -> bool:
        emergency = any(self.levels[f"desk.{b}"] for b in ("lights_on", "lights_off", "close_now"))
        return super().pressed(button) or (button == "special" and emergency)


@defect("16.6", needs=("top_signals",), hints="blocked")
class OverrideIsNotCounted(_Desk):
    """Opening before a train by special command is not counted."""

    def edit(self, outputs: Outputs) -> None:
        outputs["desk.counter"] &= not self.pressed("open_entry")


@defect("16.5", needs=("top_signals",), hints="blocked")
class BlockEndsAtTheFirstAxle(_Desk):
    """The booms can be opened once a train's first axle has crossed the road."""

    def blocks_opening(self) -> bool:
        return any(approach.expects_a_front for approach in self.approaches)


@defect("16.7", hints="local_panel")
class PanelNeedsTheDesk(_Desk):
    """The local panel is dead when the desk's link is cut."""

    def move(self, special: set[str], opening: set[str]) -> None:
        self.panel *= not self.levels["desk.link_cut"]
        super().move(special, opening)


@defect("16.8.3 15.2.1", needs=("top_signals",), hints="open_crossing")
class Osp2WithBoomsUp(_Desk):
    """The lights alone are enough for Osp2."""

    def top_signal(self, route: tuple[str, str], osp1: bool, osp2: bool) -> Outputs:
        careless = self.lit and not self.is_unfit and not self.emergency
        return super().top_signal(route, osp1 and not careless, osp2)


@defect("16.10.3", hints="open_on_command")
class OpensLate(_Desk):
    """The booms start up half a second after the command."""

    def move(self, special: set[str], opening: set[str]) -> None:
        super().move(special, opening if self.timers.held("opening", opening, 0.5) else set())
