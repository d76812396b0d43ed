"""Defects in how an automatic crossing obeys its remote and local control units."""

from rig.equipment.crossing import signals
from rig.equipment.crossing.virtual.listing import Listing
from rig.equipment.crossing.virtual.remote_unit import order, report
from rig.equipment.road_crossing.virtual.automatic import AutomaticController
from rig.equipment.road_crossing.virtual.variants.hooks import Changed, Outputs

LISTED = Listing()
defect = LISTED.add


@defect("17.9", hints="outlasts")
class TrainEndsAnOrderedWarning(AutomaticController):
    """A passing train ends a warning that was ordered."""

    def obey_orders(self) -> None:
        super().obey_orders()
        self.ordered_closed &= not any(self.views(r)[0].occupied for r in self.crossing.routes)


@defect("17.10", hints="cannot_be_ended")
class OpenCommandIsStored(Changed, AutomaticController):
    """Takes the command to open with a train approaching, and carries it out afterwards."""

    def obey_orders(self) -> None:
        super().obey_orders()
        self.ordered_closed &= not self.levels[order("open")]


@defect("18.21.3", hints="two_steps")
class OrderedWarningTimesOut(AutomaticController):
    """An ordered warning ends by itself after 50 s."""

    def obey_orders(self) -> None:
        super().obey_orders()
        self.ordered_closed &= not self.timers.held("ordered", self.ordered_closed, 50)


@defect("18.21.1", needs=("several_tracks",), hints="sensors_off")
class AllTracksSwitchOff(AutomaticController):
    """Switching one track's sensors off switches them all off."""

    def obey_orders(self) -> None:
        super().obey_orders()
        if "off" in self.tracks.values():
            self.tracks = dict.fromkeys(self.tracks, "off")


@defect("18.21.1", hints="switched_off")
class LastTrackStaysOn(AutomaticController):
    """The sensors of the last track cannot be switched off."""

    def obey_orders(self) -> None:
        super().obey_orders()
        self.tracks[[*self.tracks][-1]] = "on"


@defect("18.21.2", hints="switched_off")
class NoProvingTrain(AutomaticController):
    """Sensors that are switched on again work at once."""

    def obey_orders(self) -> None:
        super().obey_orders()
        self.tracks |= {track: "on" for track, mode in self.tracks.items() if mode == "proving"}


@defect("18.22", hints="only_the_reset")
class OpenCommandResets(AutomaticController):
    """The command to open also clears a critical fault."""

    def obey_orders(self) -> None:
        if self.levels[order("open")]:
            self.critical.clear()
        super().obey_orders()


@defect("17.19", hints="reset")
class StartUpWarningTimesOut(AutomaticController):
    """The warning after a reset ends by itself after 40 s."""

    def follow_trains(self) -> None:
        self.unproved &= not self.timers.held("unproved", self.unproved, 40)
        super().follow_trains()


@defect("19.2", hints="by_hand")
class CannotBeClosedByHand(AutomaticController):
    """The local unit's switch to close does nothing."""

    def sense(self, wire: str, value: float, now: float) -> None:
        super().sense(wire, value * (wire != "local.close"), now)


@defect("19.3.1 19.3.2 19.3.3 19.3.4", hints="manual_control")
class ManualControlIsNotReported(Changed, AutomaticController):
    """The remote control unit is not told of manual control."""

    def edit(self, outputs: Outputs) -> None:
        outputs[report("manual")] = False


@defect("19.3.1 19.3.2", needs=("top_signals",), hints="manual_control")
class NoOsp1UnderManualControl(AutomaticController):
    """The Top signals take no notice of manual control."""

    def tell_drivers(self, manual: bool) -> Outputs:
        return super().tell_drivers(False)


@defect("19.4", hints="permit")
class PermitUnderManualControl(Changed, AutomaticController):
    """Keeps the station's permit under manual control."""

    def edit(self, outputs: Outputs) -> None:
        if self.levels["local.manual"]:
            outputs |= {signals.permit(*route): True for route in self.crossing.station_routes}
