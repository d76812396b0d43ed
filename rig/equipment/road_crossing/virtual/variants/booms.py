"""Defects in how the barriers are worked."""

from collections.abc import Iterable

from rig.equipment.crossing import signals
from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.listing import Listing
from rig.equipment.crossing.virtual.scanning import Barrier
from rig.equipment.road_crossing.virtual.automatic import AutomaticController
from rig.equipment.road_crossing.virtual.variants.hooks import Changed, Outputs

LISTED = Listing()
defect = LISTED.add
BARRIERS: tuple[str, ...] = ("barriers",)


@defect("13.7 18.5.2.a", hints="jammed")
class NoTravelTimeout(Changed):
    """Never reports a boom that fails to arrive."""

    def is_overdue(self, barrier: Barrier, moving: bool) -> bool:
        return False


@defect("13.7 18.5.2.a", hints="bottom boom_jams")
class LastBoomUnwatchedRising(Changed):
    """The last boom's travel time is watched only on its way down."""

    def is_overdue(self, barrier: Barrier, moving: bool) -> bool:
        unwatched = barrier is self.barriers[-1] and barrier.order == "raise"
        return super().is_overdue(barrier, moving and not unwatched)


@defect("13.7 18.5.2.a", hints="mid_travel")
class LeavingAnEndWillDo(Changed):
    """A boom that has left its end position is taken to arrive."""

    def is_overdue(self, barrier: Barrier, moving: bool) -> bool:
        at_an_end = self.at(barrier, "up") or self.at(barrier, "down")
        return super().is_overdue(barrier, moving and at_an_end)


@defect("DzU/53.2.3 18.5.2.a", needs=BARRIERS, hints="remembered")
class ForgetsAJam(Changed):
    """A drive's fault is forgotten when the warning ends."""

    def drive(self, barrier: Barrier) -> Outputs:
        barrier.on_trial |= barrier.faulty and not self.lit
        return super().drive(barrier)


@defect("17.15.2 16.10.2 DzU/73", needs=("exit_barriers",), hints="exit")
class ExitBoomsWithEntryBooms(Changed):
    """The exit booms set off once the entry booms have left the top."""

    def all_at(self, barriers: Iterable[Barrier], end: str) -> bool:
        if barriers is self.entries and end == "down":
            return not any(self.at(barrier, "up") for barrier in barriers)
        return super().all_at(barriers, end)


@defect("17.15.2 DzU/73", needs=("exit_barriers",), hints="jammed_entry")
class ExitBoomsByTheClock(AutomaticController):
    """The exit booms follow after a fixed time, whether or not the entry booms are down."""

    def all_at(self, barriers: Iterable[Barrier], end: str) -> bool:
        if end == "down":
            return self.timers.held("guess", self.phase == "closed", 9)
        return super().all_at(barriers, end)


@defect("17.15.2 16.10.2 DzU/73", needs=("exit_barriers",), hints="jammed_entry")
class FirstEntryBoomWillDo(Changed):
    """The exit booms wait for the first entry boom alone."""

    def all_at(self, barriers: Iterable[Barrier], end: str) -> bool:
        first_only = barriers is self.entries and end == "down"
        return super().all_at(self.entries[:1] if first_only else barriers, end)


@defect("17.13", needs=BARRIERS, hints="bottom")
class AnyBoomUpWillDo(AutomaticController):
    """The warning ends when one boom is up."""

    def all_at(self, barriers: Iterable[Barrier], end: str) -> bool:
        if end == "up":
            return any(self.at(barrier, end) for barrier in barriers)
        return super().all_at(barriers, end)


@defect("14.17", hints="broken_boom")
class WorksABrokenBoom(Changed):
    """The last drive goes on working after its boom has broken."""

    def drive(self, barrier: Barrier) -> Outputs:
        wire = signals.barrier_wire(barrier.name, "broken")
        broken = self.levels[wire]
        self.levels[wire] = broken and barrier is not self.barriers[-1]
        outputs = super().drive(barrier)
        self.levels[wire] = broken
        return outputs


@defect("17.16 16.10.4", needs=("footway_barriers",), hints="footway")
class FootwayBoomLags(Changed):
    """The footway boom starts down half a second after the entry booms."""

    def drive(self, barrier: Barrier) -> Outputs:
        outputs = super().drive(barrier)
        if self.crossing.barriers[barrier.name] == "footway":
            motor = signals.barrier_wire(barrier.name, "lowering")
            outputs[motor] = self.timers.held("lag", outputs[motor], 0.5)
        return outputs


@defect("DzU/69.2.2", needs=BARRIERS)
class BoomTwitches(Changed, AutomaticController):
    """The last boom's motor is fed upwards for 30 ms, 3 s after it is down."""

    def edit(self, outputs: Outputs) -> None:
        last = self.barriers[-1]
        twitch = self.blip(self.at(last, "down"), 3, 0.03)
        outputs[signals.barrier_wire(last.name, "raising")] |= twitch


@defect("DzU/70.6.1 DzU/60", needs=BARRIERS, hints="battery")
class NoPreWarningOnBattery(Changed):
    """Without the mains the pre-warning is cut to 5 s."""

    def find_faults(self) -> dict[str, bool]:
        self.figures = self.figures._replace(pre_warning=5 if self.on_battery else 13.5)
        return super().find_faults()


@defect("DzU/70.6.1 DzU/60", needs=BARRIERS, hints="battery")
class NoPreWarningAfterAnOutage(Changed):
    """Once the mains has failed and come back, the pre-warning is 5 s."""

    def find_faults(self) -> dict[str, bool]:
        short = self.after("outage", self.on_battery and self.timers.now > 5)
        self.figures = self.figures._replace(pre_warning=5 if short else 13.5)
        return super().find_faults()


@defect("17.3.2 16.1", needs=BARRIERS, hints="mended")
class MendedDriveStaysOff(Changed):
    """A drive whose boom was once broken is not worked again after the repair."""

    def drive(self, barrier: Barrier) -> Outputs:
        outputs = super().drive(barrier)
        if self.ever(barrier.name, self.at(barrier, "broken")):
            barrier.faulty = False
            outputs[signals.barrier_wire(barrier.name, "lowering")] = False
        return outputs

    def is_overdue(self, barrier: Barrier, moving: bool) -> bool:
        return super().is_overdue(barrier, moving and barrier.name not in self.seen)


@defect("13.2", hints="without_power")
class EntryBoomsStayUp(field.Drive):
    """No boom falls when the power goes."""

    def falls(self, role: str) -> bool:
        return False


@defect("13.2", needs=("exit_barriers",), hints="without_power")
class ExitBoomsFall(field.Drive):
    """The exit booms fall when the power goes, and shut vehicles in."""

    def falls(self, role: str) -> bool:
        return True
