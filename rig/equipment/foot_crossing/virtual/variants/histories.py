"""Defects of a foot crossing that need a moment, a long wait, or two things at once."""

from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.counting import Route
from rig.equipment.crossing.virtual.editing import Outputs
from rig.equipment.crossing.virtual.listing import Listing
from rig.equipment.foot_crossing import wires as foot
from rig.equipment.foot_crossing.virtual.variants.hooks import Changed, Ignores

LISTED = Listing("TS")
defect = LISTED.add


@defect("3.17", hints="after_emergency_shunt")
class ShuntingIsForgotten(Changed):
    """Volno comes back ten minutes after an emergency shunting route, with no ZUZ."""

    def allows_free(self) -> bool:
        self.shunted &= not self.timers.held("shunted", self.shunted, 600)
        return super().allows_free()


@defect("3.14.1", hints="long_wait_after_calling_on")
class EmergencyRouteIsForgotten(Changed):
    """Volno comes back ten minutes after a calling-on signal, with its route still locked."""

    def obey_orders(self, route: Route) -> None:
        super().obey_orders(route)
        if self.timers.held((route, "patience"), route in self.barred, 600):
            self.barred.discard(route)


@defect("3.6.a 3.6.b", hints="wait_after_driver_button")
class ButtonNeverTimesOut(Changed):
    """Only a start by radio ends with the limit warning time."""

    def obey_orders(self, route: Route) -> None:
        if route not in self.started:
            self.seen.discard(route)
        if self.ever(route, self.input(route, "driver_button")):
            self.timers.held((route, "limit"), False, 0)
        super().obey_orders(route)


@defect("2.25.1", hints="outlives shorted")
class ShortSilencesFree(Changed):
    """One shorted sound source silences Volno on every mast."""

    def allows_free(self) -> bool:
        shorted = any(self.levels[field.share(s)] > 1.5 for s in foot.sources(self.masts))
        return super().allows_free() and not shorted


@defect("3.8.a", hints="calling_on-")
class StopCancelsTheCommand(Changed):
    """Volno does not come back after a Stůj, though its two minutes are not over."""

    def listen(self) -> None:
        self.commanded &= not self.lit
        super().listen()


@defect("3.3", hints="second_channels")
class SecondChannelIsNotWatched(Ignores):
    """A fault in the cable of a wheel sensor's second channel is not found."""

    endings = (".2.open", ".2.shorted")


@defect("3.3", hints="route_cancelled")
class StopEndsWithTheRoute(Changed):
    """Stůj ends as soon as the route is cancelled in front of a train."""

    def obey_orders(self, route: Route) -> None:
        super().obey_orders(route)
        if not self.input(route, "route") and self.approaches[route].expects_a_front:
            self.routed.discard(route)


@defect("3.3", hints="nup-in-closed")
class NupEndsATrainsStop(Changed):
    """NUP also ends the Stůj of a train on a locked route."""

    def obey_orders(self, route: Route) -> None:
        super().obey_orders(route)
        if self.levels[foot.nup(route[0])] and route in self.routed:
            self.forget_trains(route[0])


@defect("3.3", needs=("barriers",), hints="closing_again")
class BoomsStayUpAfterTurningBack(Changed):
    """For a train that comes while the booms rise, they go to the top and stay there."""

    def sequence(self, wanted: bool) -> None:
        if not wanted:
            self.seen.discard("turned")
        turned = self.ever("turned", wanted and self.phase == "opening" and not self.unproved)
        super().sequence(wanted)
        for barrier in self.barriers if turned else ():
            barrier.order = "raise"


@defect("2.7.1", needs=("barriers",), hints="channel_fails")
class BoomsAloneWithALostChannel(Changed):
    """With a channel lost, the lamps go out once the booms are down."""

    def edit(self, outputs: Outputs) -> None:
        if "channel" in self.faults and self.all_at(self.barriers, "down"):
            self.flashing.clear()


@defect("2.7.1", hints="for_a_train")
class SoundOutlastsTheLights(Changed):
    """Stůj sounds for 4 s after the lamps have gone out."""

    def sounders(self) -> Outputs:
        if self.blip(self.after("stop", self.lit), 0, 4):
            self.sound = "stop"
        return super().sounders()


@defect("2.9.1", hints="battery")
class FlashesFastOnBattery(Changed):
    """On the battery the lamps flash 72 times a minute."""

    def edit(self, outputs: Outputs) -> None:
        self.figures = self.figures._replace(flash_rate=72 if self.on_battery else 60)


@defect("2.24.1 2.27", hints="train_waits_on_the_approach")
class MendingOneClearsBoth(Changed):
    """With a lamp section and a sound source faulty, mending one ends the emergency state."""

    def edit(self, outputs: Outputs) -> None:
        standing = self.faults & {"section", "source"}
        if not standing:
            self.seen.discard("both")
        if self.after("both", len(standing) == 2):
            outputs[foot.EMERGENCY] = False


@defect("3.18", hints="wait_after_driver_radio wait_after_derailer_lost")
class AlarmOnlyForATrain(Changed):
    """A long Stůj raises no alarm unless a train has caused it."""

    def edit(self, outputs: Outputs) -> None:
        outputs[foot.LONG_WARNING] &= bool(self.routed)


@defect("3.4.1", hints="aspect")
class NoAspectOnBattery(Changed):
    """The driver's aspect is shed when the mains fails."""

    def edit(self, outputs: Outputs) -> None:
        for wire in (foot.of_route(route, "proceed") for route in self.routes):
            if self.on_battery and wire in outputs:
                outputs[wire] = False
