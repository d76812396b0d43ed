"""Defects that the inspections of JSK-E90 are to find."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.counting import Approach
from rig.equipment.crossing.virtual.figures import Figures
from rig.equipment.crossing.virtual.listing import Listing, aimed, clauses, with_figures
from rig.equipment.crossing.virtual.remote_unit import order
from rig.equipment.road_crossing.virtual.automatic import AutomaticController
from rig.equipment.road_crossing.virtual.variants.hooks import Changed, ScansAtEveryWheel
from rig.virtual.variant import Variant
from rig.virtual.world import World

LISTED = Listing("JSK")
defect = LISTED.add
SOUND = Figures()


@defect("11.5", hints="surplus")
class NextTrainClearsASurplus(AutomaticController):
    """An axle too many is forgotten once a further train has passed."""

    def follow_trains(self) -> None:
        super().follow_trains()
        self.miscounted = False


@defect("11.5", hints="deficit")
class OneAxleIsForgiven(ScansAtEveryWheel, AutomaticController):
    """An approach that has had one axle left on it for a minute counts as clear."""

    def holds_closed(self, approach: Approach) -> bool:
        forgiven = self.timers.held(approach, sum(approach.trains) == 1, 60)
        return approach.occupied and not forgiven


@defect("11.5", hints="backed_out")
class CountsOneWayOnly(Changed, AutomaticController):
    """Axles that leave the way they came are not counted out."""

    def holds_closed(self, approach: Approach) -> bool:
        count = approach, approach.arrivals, approach.departures
        return self.ever(count, approach.trains) or approach.occupied


@defect("16.7", hints="after_a_reset")
class AnyPassageWillDoAfterAReset(ScansAtEveryWheel, AutomaticController):
    """The first train after a reset clears the approach, whatever its count."""

    def follow_trains(self) -> None:
        super().follow_trains()
        first = sum(approach.arrivals for approach in self.approaches) == 1
        if first and self.timers.held("gone", any(a.leaving for a in self.approaches), 15):
            self.forget_trains()
            self.unproved = False


@defect("31.8.12", hints="close_and_open")
class OpenCommandIsLost(AutomaticController):
    """The command to open does not end an ordered warning."""

    def sense(self, wire: str, value: float, now: float) -> None:
        super().sense(wire, value * (wire != order("open")), now)


class _RisesSlowly(field.Drive):
    role, seconds = "", 0.0

    def __init__(self, world: World, crossing: Crossing, name: str, figures: Figures) -> None:
        last = [barrier for barrier, role in crossing.barriers.items() if role == self.role][-1]
        slow = figures._replace(raising_time=self.seconds)
        super().__init__(world, crossing, name, slow if name == last else figures)


def made_for(crossing: Crossing) -> Iterator[Variant]:
    """The document's figures are written here a second time."""
    figure = partial(with_figures, SOUND, "JSK")
    exits, lowering = "exit_barriers" in crossing.features, "31.3.4.a"
    if exits:
        delay = 30.1 - SOUND.pre_warning - 2 * SOUND.lowering_time
        yield figure("exit-booms-over-30-s", lowering, "in_time", exit_delay=delay)
    yield figure(
        "entry-booms-over-23-s", lowering, "in_time", pre_warning=23.1 - SOUND.lowering_time
    )
    for role, seconds in [("entry", 25.1), *[("exit", 20.1)] * exits] if crossing.barriers else ():
        yield Variant(
            f"{role}-boom-rises-slowly",
            f"The last {role} boom takes {seconds:g} s to rise.",
            clauses("JSK/31.3.4.b"),
            {"travel_allowed": 26.0},
            aimed(_RisesSlowly, role=role, seconds=seconds),
        )
    for part, number, key in (("lamp", "31.6.4", "lamp_volts"), ("mains", "31.8.8", "mains_volts")):
        for word, bound, factor in (("low", "lowest", 0.99), ("high", "highest", 1.01)):
            if (declared := crossing.declared.get(f"{bound}_{part}_voltage")) is not None:
                yield figure(
                    f"{part}-voltage-{word}", number, part, **{key: declared.value * factor}
                )


# The clauses of JSK-E90 that variants made for other documents break too.
_ALSO = {
    "bell-late": "31.2.3",
    "cannot-be-closed-by-hand": "31.3.3",
    "flash-slow": "31.6.5",
    "flash-fast": "31.6.5",
    "one-signal-in-phase": "31.6.5",
    "slow-to-find-smoke": "31.8.3",
    "slow-to-find-boom-broken": "31.8.6",
    "last-track-stays-on": "31.8.12",
    "alarm-cannot-be-silenced": "31.8.12",
    "opens-on-first-axle": "11.5",
    "sensor-fault-leaves-the-road-open": "11.5",
    "madison": "16.7",
    "start-up-warning-times-out": "16.7",
    "permit-despite-faults": "11.8",
}


def also_judged(variant: Variant, crossing: Crossing) -> Variant:
    """A controller that conforms to Ie-119 may still close too slowly for JSK-E90."""
    if variant.breaks:
        return replace(variant, breaks=variant.breaks + clauses(_ALSO.get(variant.name, ""), "JSK"))
    figures = SOUND._replace(**variant.figures)
    entry = figures.pre_warning + figures.lowering_time
    last = entry + figures.exit_delay + figures.lowering_time
    if entry > 23 or (last > 30 and "exit_barriers" in crossing.features):
        return replace(variant, breaks=clauses("JSK/31.3.4.a"), otherwise_sound=True)
    return variant
