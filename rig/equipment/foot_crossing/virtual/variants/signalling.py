"""Defects of a foot crossing's lights, sounds and booms, and in finding their faults."""

from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.counting import Route
from rig.equipment.crossing.virtual.editing import Outputs
from rig.equipment.crossing.virtual.listing import Listing
from rig.equipment.foot_crossing import wires as foot
from rig.equipment.foot_crossing.virtual.terminals import sound_feed
from rig.equipment.foot_crossing.virtual.variants.hooks import Changed

LISTED = Listing("TS")
defect = LISTED.add


@defect("2.19", hints="phase")
class LampsAlternate(Changed):
    """The two lamps of the last signal take turns, as on a road."""

    def edit(self, outputs: Outputs) -> None:
        for feed in map(field.feed, foot.sections(self.lamps[-1:])):
            if feed in self.flashing:
                self.flashing[feed] = 1


@defect("2.9.1", hints="phase")
class SteadyRed(Changed):
    """The lamps do not flash."""

    def update(self, now: float) -> Outputs:
        return super().update(now) | dict.fromkeys(self.flashing, True)


@defect("2.7.1 3.3", hints="for_a_train")
class SoundDropsOut(Changed):
    """The sound stops for 1.5 s, 6 s into Stůj."""

    def sounders(self) -> Outputs:
        self.sound *= not self.blip(self.lit, 6, 1.5)
        return super().sounders()


@defect("2.7.1 3.3", hints="for_a_train")
class EndsAtTheFirstAxle(Changed):
    """Stůj ends when the front of the train is past the crossing."""

    def is_demanded(self) -> bool:
        leaving = any(view.leaving for view in self.approaches.values())
        return super().is_demanded() and (self.unproved or not leaving)


@defect("3.3", hints="waits_on_the_approach")
class GivesUpOnATrain(Changed):
    """Forgets a train that has not come in 100 s."""

    def follow_trains(self, route: Route) -> None:
        if self.timers.held((route, "patience"), self.approaches[route].expects_a_front, 100):
            self.approaches[route].trains.clear()
        super().follow_trains(route)


@defect("3.3", hints="standing")
class RouteMustComeFirst(Changed):
    """A train that stood on the approach before its route was locked starts no Stůj."""

    def follow_trains(self, route: Route) -> None:
        super().follow_trains(route)
        if not self.approaches[route].occupied:
            self.seen.discard(route)
        elif self.ever(route, not self.input(route, "route")):
            self.routed.discard(route)


@defect("3.3", needs=("several_tracks",), hints="other_train")
class FirstTrainOpensForAll(Changed):
    """A train that leaves clears the count of every track."""

    def follow_trains(self, route: Route) -> None:
        departures = self.approaches[route].departures
        if departures and (route, departures) not in self.seen:
            self.seen.add((route, departures))
            for other, view in self.approaches.items():
                if other[0] != route[0]:
                    view.trains.clear()
        super().follow_trains(route)


@defect("2.6", hints="on_command")
class FreeLightsALamp(Changed):
    """The last lamp flashes during Volno."""

    def edit(self, outputs: Outputs) -> None:
        if self.sound == "free":
            self.flashing[field.feed(foot.sections(self.lamps)[-2])] = 0


@defect("2.22", hints="single_fault sound_2.shorted")
class ShortTurnsStopIntoFree(Changed):
    """With a short in the last sound source, its neighbour gives Volno for Stůj."""

    def edit(self, outputs: Outputs) -> None:
        *_, other, last = foot.sources(self.masts)
        if self.levels[field.share(last)] > 1.5 and self.sound == "stop":
            outputs[sound_feed(other, "free")] = True


@defect("2.22", hints="channel_b")
class LostChannelGivesFree(Changed):
    """With channel B lost, a transmitter gets Volno whatever is coming."""

    def sounders(self) -> Outputs:
        self.sound = "free" if self.commanded and self.levels["channel_b.lost"] else self.sound
        return super().sounders()


@defect("2.23", hints="single_fault main")
class NoSpareSection(Changed):
    """The last lamp's spare section is never fed."""

    def sections_of(self, lamp: str) -> list[str]:
        return foot.sections([lamp])[:1] if lamp == self.lamps[-1] else super().sections_of(lamp)


@defect("2.23", hints="single_fault spare.shorted")
class ShortBlowsTheLamp(Changed):
    """A short in either section blows the fuse of the whole lamp."""

    def sections_of(self, lamp: str) -> list[str]:
        blown = any(self.levels[field.share(s)] > 1.5 for s in foot.sections([lamp]))
        return [] if blown else super().sections_of(lamp)


@defect("2.23 2.25.1", hints="single_fault open")
class SensorFaultIsIgnored(Changed):
    """A wheel sensor with a faulty cable counts as clear."""

    def find_faults(self) -> dict[str, bool]:
        return super().find_faults() | {"sensor": False}


@defect("2.25.1", hints="single_fault sound_")
class NoTakingOver(Changed):
    """A failed sound source keeps its turn."""

    def source_on(self, mast: str) -> str:
        return self.masts[mast][self.turns.get(self.sound, 0) % 2]


@defect("2.25.1", hints="outlives")
class NoFreeInTheEmergencyState(Changed):
    """One failed sound source stops Volno."""

    def allows_free(self) -> bool:
        return super().allows_free() and "source" not in self.faults


@defect("2.25.3", hints="turns")
class StopAlwaysFromOneSource(Changed):
    """The sources do not take turns at Stůj."""

    def sounders(self) -> Outputs:
        self.turns["stop"] = 0
        return super().sounders()


@defect("2.25.3", hints="in_turn")
class FreeAlwaysFromOneSource(Changed):
    """The sources do not take turns at Volno."""

    def sounders(self) -> Outputs:
        self.turns["free"] = 0
        return super().sounders()


@defect("2.11.7", needs=("barriers",), hints="single_fault channel")
class LostChannelDropsTheBooms(Changed):
    """When a channel is lost the booms fall at once."""

    def sequence(self, wanted: bool) -> None:
        self.phase = "closed" if "channel" in self.faults else self.phase
        super().sequence(wanted)


@defect("2.11.7", needs=("barriers",), hints="in_time")
class SilentPreWarning(Changed):
    """The sound starts 2 s after the light."""

    def sounders(self) -> Outputs:
        late = not self.timers.held("late", self.lit, 2)
        self.sound *= not (late and self.lit)
        return super().sounders()


@defect("2.24.1 2.27", hints="emergency_state")
class EmergencyIsAFailure(Changed):
    """One failed section or source gives the failure state."""

    @property
    def has_failed(self) -> bool:
        return super().has_failed or bool(self.faults & {"section", "source"})


@defect("2.24.2 2.28", hints="failure_state")
class FailureIsAnEmergency(Changed):
    """A dark lamp or a silent mast gives only the emergency state."""

    def find_faults(self) -> dict[str, bool]:
        return super().find_faults() | {"lamp": False, "mast": False}


@defect("2.24.1 2.24.2 2.27 2.28", hints="state")
class StatesEndWithStop(Changed):
    """The emergency and failure states show only during Stůj."""

    def edit(self, outputs: Outputs) -> None:
        outputs[foot.EMERGENCY] &= self.lit
        outputs[foot.FAILURE] &= self.lit


@defect("2.28", needs=("neighbour",), hints="neighbour")
class InterruptionIsAFailure(Changed):
    """Takes the interruption for a silent mast."""

    def edit(self, outputs: Outputs) -> None:
        outputs[foot.FAILURE] |= self.paused


@defect("3.2.a", hints="neighbour")
class InterruptsEveryMast(Changed):
    """The neighbour's button silences all the masts."""

    def is_paused(self, mast: str) -> bool:
        return self.paused


@defect("3.2.a", hints="neighbour")
class SilentWhileHeld(Changed):
    """The mast is silent for as long as the neighbour's button is held."""

    def listen(self) -> None:
        super().listen()
        self.paused |= bool(self.levels[foot.NEIGHBOUR])


@defect("3.21.1", hints="weak_battery")
class NoFreeOnBattery(Changed):
    """Volno is shed when the mains fails."""

    def allows_free(self) -> bool:
        return super().allows_free() and not self.on_battery


@defect("3.21.2", hints="backup")
class BackupGivesOutEarly(Changed):
    """Shuts down after 7 h on the battery."""

    def edit(self, outputs: Outputs) -> None:
        if self.timers.held("backup", self.on_battery, 7 * 3600):
            outputs |= dict.fromkeys(outputs, False)
            self.flashing.clear()
