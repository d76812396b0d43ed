"""Foot crossings that differ where the standard leaves freedom. No plan may fail one."""

from collections.abc import Iterator

from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.counting import Route
from rig.equipment.crossing.virtual.editing import Outputs
from rig.equipment.crossing.virtual.listing import Listing
from rig.equipment.foot_crossing import wires as foot
from rig.equipment.foot_crossing.virtual.controller import site_figures
from rig.equipment.foot_crossing.virtual.variants.hooks import Changed, SlowOnBattery
from rig.virtual.variant import Variant

LISTED = Listing("TS")
conforms = LISTED.add


@conforms(needs=("barriers",))
class SoundsThroughout(Changed):
    """Stůj goes on sounding while the booms are down, and until they are up."""

    def sounders(self) -> Outputs:
        self.sound = "stop" if self.lit else self.sound
        return super().sounders()


@conforms(needs=("barriers",))
class NineSecondsOnBattery(SlowOnBattery):
    """Without the mains the booms take 9.9 s to rise (2.11)."""

    seconds = 9.9


@conforms(needs=("barriers",))
class ForcedLowering(field.Drive):
    """No boom falls by its own weight (2.11)."""

    def falls(self, role: str) -> bool:
        return False


@conforms()
class WatchesOnlyTheCurrent(Changed):
    """Finds a fault of a lamp or a sound source only while it is in use (2.24, 2.26)."""

    def is_whole(self, part: str) -> bool:
        mast, whole = part.partition(".")[0], super().is_whole(part)
        if whole:
            self.seen.discard(part)
        sources = self.masts[mast]
        first = sources[self.turns.get(self.sound, 0) % 2]
        in_use = bool(self.sound) and (part == first or first in self.seen)
        return not self.ever(part, not whole and (in_use if part in sources else self.lit))


@conforms()
class SecondSourceFirst(Changed):
    """The other sound source has the first turn."""

    def restart(self) -> None:
        super().restart()
        self.turns = dict.fromkeys(self.turns, 1)


@conforms()
class FeedsBothSections(Changed):
    """Both sections of every lamp are lit together."""

    def sections_of(self, lamp: str) -> list[str]:
        return foot.sections([lamp])


@conforms()
class LostChannelIsOnlyReported(Changed):
    """With one channel lost it reports a failure, and goes on with the other."""

    def is_demanded(self) -> bool:
        lost = self.faults & {"channel"}
        self.faults -= lost
        demanded = super().is_demanded()
        self.faults |= lost
        return demanded


class CallingOnEndsByOneCommand(Changed):
    deaf_to = ""

    def obey_orders(self, route: Route) -> None:
        called = dict(self.called)
        super().obey_orders(route)
        if self.levels[foot.ZUZ if self.deaf_to == "zuz" else foot.nup(route[0])]:
            self.called = called


@conforms()
class CallingOnEndsByNupAlone(CallingOnEndsByOneCommand):
    """ZUZ does not end the Stůj of a calling-on signal whose train stays away. NUP does (3.15)."""

    deaf_to = "zuz"


@conforms()
class CallingOnEndsByZuzAlone(CallingOnEndsByOneCommand):
    """NUP does not end the Stůj of a calling-on signal whose train stays away. ZUZ does (3.15)."""

    deaf_to = "nup"


def made_for(crossing: Crossing) -> Iterator[Variant]:
    sound, found = site_figures(crossing), crossing.declared.get("fault_detection_time")
    shortest = {"free_time": 108.5, "interruption": 2.1, "inhibition": 600.1, "long_warning": 299.0}
    longest = {"free_time": 131.0, "interruption": 2.9, "inhibition": 630.0, "long_warning": 301.5}
    for name, summary, figures in (
        (
            "short-times",
            "Each time is near its minimum.",
            shortest | {"pre_warning": sound.pre_warning - 0.95, "hold_after_train": 0.0},
        ),
        (
            "long-times",
            "Each time is near its maximum.",
            longest
            | {"pre_warning": sound.pre_warning + 2, "hold_after_train": 1.9}
            | {"limit_warning_time": sound.limit_warning_time - 1},  # the hold comes on top
        ),
        ("slow-scan", "A scan of 50 ms.", {"scan": 0.05}),
        (
            "slowest-rates",
            "The lights, the sounds and the drives are as slow as allowed.",
            {"flash_rate": 50.2, "stop_rate": 81.2, "free_rate": 434.0}
            | {"lowering_time": 6.95, "raising_time": 6.95},
        ),
        (
            "fastest-rates",
            "They are as quick as allowed.",
            {"flash_rate": 69.8, "stop_rate": 98.8, "free_rate": 525.0}
            | {"lowering_time": 5.05, "raising_time": 3.0},
        ),
        (
            "slow-to-report",
            "Faults are found just within the declared time.",
            {"detection": found.value - 0.1} if found else {},
        ),
    ):
        yield Variant(name, summary, figures=figures)
