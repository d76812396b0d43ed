"""Controllers that differ where the standard leaves freedom. No plan may fail one."""

from collections.abc import Iterable, Iterator

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.figures import Figures
from rig.equipment.crossing.virtual.listing import Listing
from rig.equipment.crossing.virtual.scanning import Barrier
from rig.equipment.road_crossing.virtual.automatic import AutomaticController
from rig.equipment.road_crossing.virtual.variants.hooks import Changed, Outputs
from rig.equipment.road_crossing.virtual.worked import WorkedController
from rig.model.wires import BATTERY, MAINS
from rig.virtual.variant import Variant

LISTED = Listing()
conforms = LISTED.add


@conforms(needs=("barriers",))
class FinishesRising(AutomaticController):
    """For a second train the booms go right up, and close after a whole pre-warning (17.14).

    It does not wait for a boom that cannot arrive, as it would then lose the warning time.
    """

    def sequence(self, wanted: bool, hold: float) -> None:
        opening = self.phase == "opening"
        one_is_up = opening and any(self.at(barrier, "up") for barrier in self.barriers)
        one_lags = self.timers.held("a boom lags", one_is_up, 2.0)
        is_sound = not one_lags and self.faults.isdisjoint(("drive_position", "boom_broken"))
        rises = opening and is_sound
        super().sequence(wanted and not rises, hold)
        if wanted and self.phase == "idle":
            super().sequence(wanted, hold)


@conforms(needs=("cam",))
class LightsOutNearTheTop(Changed, AutomaticController):
    """The road lights go out 50 ms after the last boom is within 15 degrees of upright (17.13)."""

    def edit(self, outputs: Outputs) -> None:
        near = self.phase == "opening" and self.all_at(self.barriers, "near_up")
        if self.timers.held("near the top", near, 0.05):
            self.darken(self.lamps["road_lamp"])


@conforms()
class FreeRunningFlasher(Changed):
    """The flasher never stops, so a warning may start at any point of a flash."""

    def edit(self, outputs: Outputs) -> None:
        period = 60 / self.figures.flash_rate
        self.flashing_since = self.timers.now // period * period


@conforms()
class TestsCircuitsWhenLive(Changed):
    """Finds a fault of the bell or of a boom lamp only during a warning (12.10, 14.11, 17.6)."""

    def find_faults(self) -> dict[str, bool]:
        found = super().find_faults()
        return found | {
            name: found[name] and (self.lit or name in self.faults)
            for name in ("bell", "boom_lamp")
        }


@conforms()
class SteadyRedWhenCritical(Changed, AutomaticController):
    """After a critical fault the road signals show a steady red (11.1)."""

    def update(self, now: float) -> Outputs:
        outputs = super().update(now)
        steady = dict.fromkeys(map(field.feed, self.lamps["road_lamp"]), True)
        return outputs | steady if self.critical else outputs


@conforms(needs=("top_signals", "semi_automatic"))
class Osp1Everywhere(Changed):
    """A category 1 fault lights Osp1 on every Top signal, train or none (16.9)."""

    def top_signal(self, route: tuple[str, str], osp1: bool, osp2: bool) -> Outputs:
        return super().top_signal(route, osp1 or self.is_unfit, osp2)


@conforms()
class RemembersFaults(Changed):
    """A broken road lamp stays reported until a warning has ended with it mended."""

    def find_faults(self) -> dict[str, bool]:
        found = super().find_faults()
        if self.after("warned", self.lit and "broken" in self.seen):
            self.seen.clear()
        self.ever("broken", found["road_lamp"] and "road_lamp" in self.faults)
        return found | {"road_lamp": found["road_lamp"] or "broken" in self.seen}


@conforms(needs=("barriers",))
class BoomsRiseInTurn(AutomaticController):
    """The first boom sets off a tenth of a second before the others."""

    def drive(self, barrier: Barrier) -> Outputs:
        rising = barrier.order == "raise"
        waited = self.timers.held((barrier.name, "turn"), rising, 0.1)
        outputs = super().drive(barrier)
        outputs[signals.barrier_wire(barrier.name, "raising")] &= (
            waited or barrier is self.barriers[0]
        )
        return outputs


@conforms()
class ReportsAWornLamp(Changed):
    """Reports a lamp with under a third of its points dark, which the maker may choose (11.15)."""

    def lamp_has_failed(self, kind: str) -> bool:
        worn = any(self.levels[field.share(lamp)] < 0.9 for lamp in self.lamps[kind])
        return worn or super().lamp_has_failed(kind)


@conforms()
class OnlyTheDeskReports(Changed, WorkedController):
    """It has no fault contacts. One alarm on the desk tells of every fault (16.4.7)."""

    def edit(self, outputs: Outputs) -> None:
        outputs |= dict.fromkeys((signals.CATEGORY_1, signals.CATEGORY_2), False)


@conforms()
class ChargerAlarmWaitsForTheVoltage(WorkedController):
    """A failed charger is shown only when the battery is 2 V above its minimum (16.4.7 b)."""

    def __init__(self, crossing: Crossing, figures: Figures) -> None:
        super().__init__(crossing, figures)
        self.inputs = [*self.inputs, MAINS]

    def find_faults(self) -> dict[str, bool]:
        found, levels = super().find_faults(), self.levels
        low = levels[BATTERY] < self.figures.low_bus * self.crossing.battery + 2
        return found | {"no_charging": found["no_charging"] and (low or not levels[MAINS])}


def _declared(
    crossing: Crossing, name: str, less: float, figures: Iterable[str]
) -> dict[str, float]:
    known = name in crossing.declared
    return dict.fromkeys(figures, crossing.declared[name].value - less) if known else {}


def made_for(crossing: Crossing) -> Iterator[Variant]:
    slow_to_report = (
        _declared(crossing, "fault_detection_time", 0.15, ["detection"])
        | _declared(crossing, "self_test_time", 0.05, ["self_test"])
        | _declared(crossing, "barrier_fault_time", 0.05, ["travel_allowed"])
    )
    for name, summary, figures in (
        (
            "short-times",
            "Each time is 50 ms above its minimum.",
            {"pre_warning": 13.05, "hold_after_train": 6.05}
            | _declared(crossing, "exit_delay", -0.05, ["exit_delay"]),
        ),
        (
            "long-times",
            "A longer pre-warning, exit barrier delay and hold.",
            {"pre_warning": 15.0, "exit_delay": 6.0, "hold_after_train": 10.0},
        ),
        ("slow-scan", "A scan of 50 ms.", {"scan": 0.05}),
        (
            "slowest-rates",
            "The lights, the bell and the drives are as slow as allowed.",
            {"flash_rate": 50.2, "stroke_rate": 50.2, "lowering_time": 9.9, "raising_time": 9.9},
        ),
        (
            "fastest-rates",
            "The lights and the bell are as quick as allowed, and the drives take 5 s.",
            {"flash_rate": 69.8, "stroke_rate": 119.5, "lowering_time": 5.0, "raising_time": 5.0},
        ),
        ("slow-to-report", "Faults are found just within the declared times.", slow_to_report),
        (
            "quick-to-report",
            "A scan of 2 ms, and faults are believed after 20 ms.",
            {"scan": 0.002, "detection": 0.02, "self_test": 0.02},
        ),
    ):
        yield Variant(name, summary, figures=figures)
    if slow_link := _declared(crossing, "remote_delay", 0.2, ["link_delay"]):
        summary = "The remote control unit lags by nearly its declared delay."
        yield Variant("slow-link", summary, figures=slow_link, needs=("automatic",))
