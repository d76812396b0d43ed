"""Defects that need a moment, a history or a combination to show."""

from abc import abstractmethod

from rig.equipment.crossing import signals
from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.listing import Listing
from rig.equipment.crossing.virtual.remote_unit import order
from rig.equipment.crossing.virtual.scanning import Barrier
from rig.equipment.road_crossing.virtual.automatic import AutomaticController
from rig.equipment.road_crossing.virtual.terminals import CATEGORY_1
from rig.equipment.road_crossing.virtual.variants.hooks import Changed, Outputs
from rig.model.wires import sensor_faults

LISTED = Listing()
defect = LISTED.add


@defect("17.8", hints="waits_on_the_approach")
class GivesUpAfterFiveMinutes(Changed, AutomaticController):
    """The warning ends by itself after 300 s, with a train stopped on the approach."""

    def decide(self) -> Outputs:
        if self.timers.held("long wait", any(a.occupied for a in self.approaches), 300):
            self.forget_trains()
        return super().decide()


@defect("11.12", hints="battery")
class FlashesFastOnBattery(Changed):
    """The lamps flash 72 times a minute, but only on the battery."""

    def edit(self, outputs: Outputs) -> None:
        self.figures = self.figures._replace(flash_rate=72.0 if self.on_battery else 60.0)


@defect("12.1", hints="train-in-hold train-in-rising closing_again")
class BellRingsOnce(Changed, AutomaticController):
    """The bell does not start again for a train that strikes in during the hold or the raising."""

    def edit(self, outputs: Outputs) -> None:
        bell = field.feed(signals.BELL)
        if not self.lit:
            self.seen.clear()
        if self.ever("has stopped", self.after("has rung", outputs[bell])):
            outputs[bell] &= bool(self.critical) or self.unproved or self.ordered_closed


@defect("14.17", needs=("barriers",), hints="broken-in-rising")
class BrokenBoomRisesOn(Changed):
    """A boom that breaks on its way up is reported, but its motor runs on."""

    def drive(self, barrier: Barrier) -> Outputs:
        outputs, wire = super().drive(barrier), signals.barrier_wire(barrier.name, "raising")
        goes_on = barrier.order == "raise" and not self.at(barrier, "up")
        outputs[wire] |= goes_on and self._outputs.get(wire, False)
        return outputs


@defect("18.14 18.5.2.c 18.5.2.f", hints="long_warning_by_command")
class OneMendClearsBoth(Changed, AutomaticController):
    """With two kinds of category 1 fault, mending one clears the indication of both."""

    def restart(self) -> None:
        super().restart()
        self._before: set[str] = set()
        self._cleared: set[str] = set()

    def find_faults(self) -> dict[str, bool]:
        found = super().find_faults()
        present = {name for name in CATEGORY_1 if found.get(name)}
        self._cleared = present if self._before - present else self._cleared & present
        self._before = present
        return found | dict.fromkeys(self._cleared, False)


@defect("18.5.2.d 18.5.3.b", hints=".2.open .2.shorted")
class SecondChannelUnsupervised(Changed, AutomaticController):
    """The cable of each wheel sensor's second channel is not supervised."""

    def find_faults(self) -> dict[str, bool]:
        for wire, (sensor, channel, _) in self.counters["channel_a"].wires.items():
            if channel == 0:
                sensor.faulty = any(self.levels[name] for name in sensor_faults([wire]))
        return super().find_faults()


@defect("17.10", needs=("several_tracks",), hints="close-in")
class OnlyFirstTrackBlocksOpening(Changed, AutomaticController):
    """Only a train on the first track blocks the remote command to open."""

    def obey_orders(self) -> None:
        first = next(iter(self.crossing.tracks))
        routes = (route for route in self.crossing.routes if route[0] == first)
        if self.levels[order("open")] and not any(self.views(r)[0].occupied for r in routes):
            self.ordered_closed = False
        super().obey_orders()


@defect("11.12", hints="broken")
class BrokenFilamentFreezesNeighbour(Changed):
    """A broken filament on one road signal freezes the flashing of its neighbour."""

    def update(self, now: float) -> Outputs:
        outputs, names = super().update(now), self.crossing.road_signals
        for name, neighbour in zip(names, (*names[1:], names[0]), strict=True):
            lamps = (signals.road_lamp(name, side) for side in signals.SIDES)
            if self.lit and any(self.levels[field.share(lamp)] == 0 for lamp in lamps):
                left, right = (field.feed(signals.road_lamp(neighbour, s)) for s in signals.SIDES)
                outputs |= {left: True, right: False}
        return outputs


@defect("17.10", hints="cannot_be_ended waits")
class OpenIsBlockedForTwentySeconds(Changed, AutomaticController):
    """A train blocks the command to open for 20 s only. The booms then rise in front of it."""

    def obey_orders(self) -> None:
        lapsed = self.timers.held("block", any(a.occupied for a in self.approaches), 20)
        if lapsed and self.ordered_closed and self.levels[order("open")]:
            self.forget_trains()
        super().obey_orders()


class _SilentWarning(Changed, AutomaticController):
    @abstractmethod
    def is_silent(self) -> bool: ...

    def edit(self, outputs: Outputs) -> None:
        if self.is_silent() and not any(approach.occupied for approach in self.approaches):
            outputs[field.feed(signals.BELL)] = False


@defect("12.1", hints="close-in-idle")
class NoBellByCommand(_SilentWarning):
    """The bell stays silent in a warning that is ordered from the remote control unit."""

    def is_silent(self) -> bool:
        return self.ordered_closed


@defect("12.1", hints="manual_close-in-just_opened")
class NoBellByHand(_SilentWarning):
    """The bell stays silent in a warning that is ordered from the local control unit."""

    def is_silent(self) -> bool:
        return bool(self.levels["local.manual"])


@defect("12.1", hints="lose_touch")
class NoBellInTheSafeState(_SilentWarning):
    """The bell stays silent in the warning that follows a critical fault."""

    def is_silent(self) -> bool:
        return bool(self.critical)


@defect("17.5", needs=("station_link",), hints="own_track shorted")
class ShortedSensorKeepsThePermit(Changed, AutomaticController):
    """Only a broken cable of a strike-in sensor takes the permit away, and no short circuit."""

    def tell_drivers(self, manual: bool) -> Outputs:
        outputs = super().tell_drivers(manual)
        cut = any(
            level for wire, level in self.levels.items() if wire.endswith((".1.open", ".2.open"))
        )
        other = (
            self.critical or manual or self.faults.intersection(CATEGORY_1) - {"strike_in_sensor"}
        )
        for track, direction in () if cut or other else self.crossing.station_routes:
            outputs[signals.permit(track, direction)] = self.tracks[track] == "on"
        return outputs


@defect("17.5", needs=("station_link", "several_tracks"), hints="own_track")
class SensorFaultTakesEveryPermit(Changed, AutomaticController):
    """A faulty strike-in sensor takes the permit from the other tracks too."""

    def edit(self, outputs: Outputs) -> None:
        for route in self.crossing.station_routes:
            outputs[signals.permit(*route)] &= "strike_in_sensor" not in self.faults
