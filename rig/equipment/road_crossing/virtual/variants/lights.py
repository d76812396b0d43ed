"""Defects of the road lights, the boom lamps, the bell and the Top signals."""

from rig.equipment.crossing import signals
from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.listing import Listing
from rig.equipment.road_crossing.virtual.automatic import AutomaticController
from rig.equipment.road_crossing.virtual.variants.hooks import Changed, Outputs, ScansAtEveryWheel

LISTED = Listing()
defect = LISTED.add
BELL = field.feed(signals.BELL)


@defect("11.12", hints="alternate")
class OneSignalInPhase(Changed):
    """The two lamps of the last road signal flash together."""

    def edit(self, outputs: Outputs) -> None:
        if (feed := field.feed(self.lamps["road_lamp"][-1])) in self.flashing:
            self.flashing[feed] = 0


@defect("11.1 11.12 17.8", hints="alternate")
class LightsDropOut(Changed):
    """The last road signal is dark for a second, 37 s into a warning."""

    def edit(self, outputs: Outputs) -> None:
        if self.blip(self.lit, 37, 1):
            self.darken(self.lamps["road_lamp"][-2:])


@defect("17.3.1", hints="rest")
class FlashInIdle(Changed, AutomaticController):
    """One road lamp lights for 20 ms after 15 s of idle."""

    def edit(self, outputs: Outputs) -> None:
        if self.blip(not self.lit, 15, 0.02):
            self.flashing[field.feed(self.lamps["road_lamp"][-1])] = 0
            self.flashing_since = self.timers.now


@defect("17.13 DzU/60", needs=("barriers",), hints="booms_are_up")
class LightsOutAsBoomsStart(Changed):
    """The road lights go out as soon as the booms start to rise."""

    def edit(self, outputs: Outputs) -> None:
        if any(b.order == "raise" and not self.at(b, "up") for b in self.barriers):
            self.darken(self.lamps["road_lamp"])


@defect("11.21", hints="dead_road_signal")
class OneLampDarkensAll(Changed):
    """A failed road lamp puts every road signal out."""

    def edit(self, outputs: Outputs) -> None:
        if "road_lamp" in self.faults:
            self.darken(self.lamps["road_lamp"])


@defect("11.21", needs=("filament_lamps",), hints=".shorted")
class ShortSilencesTheBell(Changed):
    """A shorted bulb blows the fuse that the bell shares."""

    def edit(self, outputs: Outputs) -> None:
        outputs[BELL] &= all(self.levels[field.share(n)] <= 1.5 for n in self.lamps["road_lamp"])


@defect("DzU/74 13.8", needs=("barriers",), hints="lifted")
class DriveFaultDarkensTheRoad(Changed):
    """A boom out of position puts the road lights out."""

    def edit(self, outputs: Outputs) -> None:
        if "drive_position" in self.faults:
            self.darken(self.lamps["road_lamp"])


@defect("13.8", needs=("barriers",), hints="lifted")
class LiftedBoomDarkensTheRoad(Changed):
    """The road lights go out while a lowered boom is lifted."""

    def edit(self, outputs: Outputs) -> None:
        for barrier in self.barriers:
            if barrier.order == "raise":
                self.seen.discard(barrier.name)
            elif self.after(barrier.name, self.at(barrier, "down")):
                self.darken(self.lamps["road_lamp"])


@defect("12.1", hints="second_train")
class BellStopsForTheFirstTrain(ScansAtEveryWheel, AutomaticController):
    """The bell stops when any train reaches the road, though another is coming."""

    def edit(self, outputs: Outputs) -> None:
        outputs[BELL] &= not any(approach.leaving for approach in self.approaches)


@defect("12.1", hints="bell")
class BellDropsOut(Changed):
    """The bell's feed drops for 30 ms, 11 s into a warning."""

    def edit(self, outputs: Outputs) -> None:
        outputs[BELL] &= not self.blip(self.lit, 11, 0.03)


@defect("12.1", hints="battery")
class NoBellOnBattery(Changed):
    """The bell is shed when the mains fails."""

    def edit(self, outputs: Outputs) -> None:
        outputs[BELL] &= not self.on_battery


@defect("14.8.1", needs=("barriers",), hints="boom_lamps")
class TipLampFlashes(Changed):
    """The tip lamp of the last boom flashes with the others."""

    def update(self, now: float) -> Outputs:
        outputs = super().update(now)
        tip, lamps = map(field.feed, self.lamps["boom_lamp"][-2:])
        return outputs | {tip: outputs[lamps]}


@defect("14.9", hints="boom_lamps")
class BoomLampsWithTheLights(Changed):
    """The tip lamps light with the road signals, while the booms are still upright."""

    def edit(self, outputs: Outputs) -> None:
        outputs |= dict.fromkeys(map(field.feed, self.lamps["boom_lamp"][::2]), self.lit)


@defect("14.10", needs=("barriers",), hints="boom_lamps")
class BoomLampsOutEarly(Changed):
    """The flashing lamps of the last boom go out as it starts to rise."""

    def edit(self, outputs: Outputs) -> None:
        if self.barriers[-1].order == "raise":
            self.darken(self.lamps["boom_lamp"][-1:])


@defect("15.5", hints="osp2_shows")
class Osp2ForEveryRoute(Changed):
    """Every Top signal shows Osp2 for any train."""

    def top_signal(self, route: tuple[str, str], osp1: bool, osp2: bool) -> Outputs:
        any_train = any(approach.occupied for approach in self.approaches)
        return super().top_signal(route, osp1 or (any_train and not self.lit), any_train)


@defect("15.2.1", hints="osp2_shows")
class OneTopStaysDark(Changed):
    """The last Top signal never shows Osp2."""

    def top_signal(self, route: tuple[str, str], osp1: bool, osp2: bool) -> Outputs:
        return super().top_signal(route, osp1, osp2 and route != self.crossing.top_routes[-1])


@defect("15.3 15.2.1", needs=("top_signals",), hints="rest")
class Osp2GlitchInIdle(Changed):
    """The last Top signal shows Osp2 for 20 ms after 4 s of idle."""

    def edit(self, outputs: Outputs) -> None:
        outputs[field.feed(self.lamps["top_lamp"][-1])] |= self.blip(not self.lit, 4, 0.02)


@defect("15.2.2 17.4 16.8.1 16.8.2 16.8.4", needs=("top_signals",), hints="closed_road")
class Osp2DespiteFaults(Changed):
    """Once a Top signal shows Osp2 for a train, no fault turns it to Osp1."""

    def top_signal(self, route: tuple[str, str], osp1: bool, osp2: bool) -> Outputs:
        if not osp2:
            self.seen.discard(route)
        shown = self.ever(route, osp2 and not osp1)
        return super().top_signal(route, osp1 and not shown, osp2)


@defect("15.2.2 16.8.4", needs=("top_signals",), hints="every_top osp2_to_osp1")
class LastTopIgnoresFaults(Changed):
    """The last Top signal alone shows Osp2 for its train whatever is faulty."""

    def top_signal(self, route: tuple[str, str], osp1: bool, osp2: bool) -> Outputs:
        careless = route == self.crossing.top_routes[-1] and osp2 and self.is_unfit
        return super().top_signal(route, osp1 and not careless, osp2)
