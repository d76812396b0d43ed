"""Defects in when a foot crossing gives Volno, how it obeys its orders, and what it logs."""

from rig.equipment.crossing.virtual.counting import Route
from rig.equipment.crossing.virtual.editing import Outputs
from rig.equipment.crossing.virtual.listing import Listing
from rig.equipment.foot_crossing import wires as foot
from rig.equipment.foot_crossing.site import station_of
from rig.equipment.foot_crossing.virtual.event_log import EventLog
from rig.equipment.foot_crossing.virtual.variants.hooks import Changed, Ignores

LISTED = Listing("TS")
defect = LISTED.add


@defect("3.8.a", hints="for_a_train")
class FreeAfterEveryTrain(Changed):
    """Gives Volno for 3 s after Stůj, though nobody has asked."""

    def sounders(self) -> Outputs:
        if self.blip(self.after("stop", self.lit), 0, 3):
            self.sound = "free"
        return super().sounders()


@defect("3.8.b", hints="gives_way")
class FreeRunsItsTime(Changed):
    """Volno goes on for a second into Stůj."""

    def sounders(self) -> Outputs:
        if self.commanded and not self.timers.held("overrun", self.lit, 1) and self.lit:
            self.sound = "free"
        return super().sounders()


@defect("3.8.c", hints="vehicle")
class BlindToAVehicleWithNoRoute(Changed):
    """Takes no notice of axles between the sensors beside the crossing."""

    def axles_inside(self, track: str) -> int:
        return 0


@defect("3.11", hints="stands")
class NoFreeBesideAStandingTrain(Changed):
    """A train at the platform stops Volno, though it has no route."""

    def allows_free(self) -> bool:
        return super().allows_free() and not any(v.occupied for v in self.approaches.values())


@defect("3.13.a 3.14.1 3.14.2 3.19", hints="calling_on")
class FreeDespiteCallingOn(Changed):
    """A calling-on signal does not stop Volno."""

    def allows_free(self) -> bool:
        self.barred.clear()
        return super().allows_free()


@defect("3.14.1 3.14.2", hints="no_free")
class FreeWhenCallingOnGoesOut(Changed):
    """Volno is allowed again 5 s after the calling-on signal has gone out."""

    def obey_orders(self, route: Route) -> None:
        super().obey_orders(route)
        if self.timers.held((route, "out"), not self.input(route, "calling_on"), 5):
            self.barred.discard(route)


@defect("3.13.b", hints="calling_on_starts")
class CallingOnMissesALaterTrain(Changed):
    """A calling-on signal starts Stůj only for a train that is there already."""

    def follow_trains(self, route: Route) -> None:
        was = route in self.called
        super().follow_trains(route)
        if not self.rose(f"{route} called", self.input(route, "calling_on")) and not was:
            self.called.pop(route, None)


@defect("3.15.1 3.15.2 3.13.b", hints="ends_behind")
class StopEndsWithCallingOn(Changed):
    """Stůj ends when the calling-on signal goes out, though the train has yet to come."""

    def obey_orders(self, route: Route) -> None:
        super().obey_orders(route)
        if not self.input(route, "calling_on"):
            self.called.pop(route, None)


@defect("3.15.1 3.15.2", hints="ends_behind")
class CallingOnNeedsZuz(Changed):
    """After a calling-on signal the train's passage does not end Stůj."""

    def follow_trains(self, route: Route) -> None:
        called = dict(self.called)
        super().follow_trains(route)
        self.called |= called


@defect("3.16", hints="derailer")
class DerailerIsIgnored(Ignores):
    """A derailer that is out of place starts no Stůj."""

    endings = (foot.DERAILER_LOST,)


@defect("3.17", hints="shunting")
class FreeAfterShuntingWithNoZuz(Changed):
    """Volno comes back as soon as the emergency shunting route has gone."""

    def allows_free(self) -> bool:
        self.shunted = any(self.input(route, "emergency_shunt") for route in self.routes)
        return super().allows_free()


@defect("3.19", hints="emergency_opening failed_interlocking")
class FreeOnceOpened(Changed):
    """Once the crossing has been opened against a demand, it gives Volno on command."""

    def sounders(self) -> Outputs:
        self.sound = "free" if self.is_opened() and self.commanded and not self.lit else self.sound
        return super().sounders()


@defect("3.19", needs=("start_by_hand",), hints="nup")
class NupGivesFree(Changed):
    """NUP counts as a transmitter's command."""

    def listen(self) -> None:
        self.commanded |= any(self.levels[foot.nup(track)] for track in self.crossing.tracks)
        super().listen()


@defect("3.19", needs=("start_times_out",), hints="time_out")
class TimeOutGivesFree(Changed):
    """Once a start has timed out, it gives Volno on command though a calling-on signal is lit."""

    def obey_orders(self, route: Route) -> None:
        was_started = route in self.started
        super().obey_orders(route)
        self.ever(
            "timed out", was_started and not self.started and not self.levels[foot.nup(route[0])]
        )
        if not self.barred:
            self.seen.discard("timed out")

    def allows_free(self) -> bool:
        return super().allows_free() or ("timed out" in self.seen and not self.has_failed)


@defect("3.2.b", needs=("neighbour",), hints="spoken")
class MessageSilencesStop(Changed):
    """A spoken message interrupts Stůj as well as Volno."""

    def is_paused(self, mast: str) -> bool:
        station = station_of(self.crossing)
        return self.paused and station is not None and mast == station.neighbour


@defect("3.6.1", hints="emergency_opening")
class FailedInterlockingCannotBeOpened(Changed):
    """Emergency opening does nothing while the interlocking has failed."""

    def is_opened(self) -> bool:
        return super().is_opened() and "interlocking" not in self.faults


@defect("3.4.1", hints="radio")
class AspectBeforeStop(Changed):
    """The driver's aspect shows for 3 s before the radio's command starts Stůj."""

    def sequence(self, wanted: bool) -> None:
        waited = self.timers.held("lag", self.started, 3)
        super().sequence(wanted and (waited or not self.started))

    def edit(self, outputs: Outputs) -> None:
        outputs |= {foot.of_route(route, "proceed"): True for route in self.started}


@defect("3.5.1", hints="button")
class ButtonTimeIsShort(Changed):
    """A start by the driver ends after 40 s."""

    def obey_orders(self, route: Route) -> None:
        super().obey_orders(route)
        if self.timers.held((route, "short"), route in self.started, 40):
            self.started.discard(route)


@defect("3.6.2", hints="radio")
class PassageLeavesTheStart(Changed):
    """The train's passage does not end the Stůj that its driver started."""

    def follow_trains(self, route: Route) -> None:
        started = set(self.started)
        super().follow_trains(route)
        self.started |= started


@defect("3.6.3", hints="nup_cancels")
class AspectOutlivesNup(Changed):
    """The driver's aspect shows for half a second after NUP."""

    def edit(self, outputs: Outputs) -> None:
        for wire in (foot.of_route(route, "proceed") for route in self.routes):
            gone = self.after(wire, outputs.get(wire))
            if gone and not self.timers.held((wire, "lag"), gone, 0.5):
                outputs[wire] = True
            elif gone:
                self.seen.discard(wire)
                self.timers.held((wire, "lag"), False, 0)


@defect("3.6.4", hints="own_track")
class NupIsForEveryTrack(Changed):
    """Any track's NUP cancels every start."""

    def is_demanded(self) -> bool:
        if any(self.levels[foot.nup(track)] for track in self.crossing.tracks):
            self.started.clear()
        return super().is_demanded()


@defect("3.6.5", hints="exclusion")
class ExclusionIsNeverLifted(Changed):
    """After an exclusion, trains start no Stůj until a restart."""

    def is_demanded(self) -> bool:
        if self.ever("excluded", self.levels[foot.EXCLUSION]):
            self.routed.clear()
        return super().is_demanded()


@defect("3.7.2", hints="failed")
class OpensWithNoFailureState(Changed):
    """The failure state ends when the crossing opens by itself."""

    def edit(self, outputs: Outputs) -> None:
        outputs[foot.FAILURE] &= not self.is_opened()


@defect("3.20.1", hints="log")
class CommandsAreNotLogged(EventLog):
    """The log does not have the transmitter's commands."""

    def note(self, name: str, level: bool) -> None:
        if name != "command":
            super().note(name, level)


@defect("3.20.1", hints="log")
class LogClockShowsMinutes(EventLog):
    """The log's times are to the minute."""

    def clock(self) -> float:
        return super().clock() // 60 * 60


@defect("3.20.a 3.20.b", hints="log")
class AnnouncerIsNotLogged(Ignores):
    """The log has nothing of the announcer."""

    endings = (foot.ANNOUNCING, foot.ANNOUNCER_FAILED)
