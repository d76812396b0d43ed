"""Limits that are missed narrowly. The standard's figures are written here a second time."""

from collections.abc import Iterator
from functools import partial

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.counting import Approach
from rig.equipment.crossing.virtual.figures import Figures
from rig.equipment.crossing.virtual.listing import aimed, clauses, with_figures
from rig.equipment.road_crossing.virtual.automatic import AutomaticController
from rig.virtual.cables import Cable
from rig.virtual.variant import Variant
from rig.virtual.world import World

SOUND = Figures()
_figure = partial(with_figures, SOUND, "")


class _WarnsLate(AutomaticController):
    seconds = 0.0

    def holds_closed(self, approach: Approach) -> bool:
        return self.timers.held(approach, approach.occupied, self.seconds)


class _LastDriveIsSlow(field.Drive):
    def __init__(self, world: World, crossing: Crossing, name: str, figures: Figures) -> None:
        slow = figures._replace(lowering_time=10.1)
        super().__init__(
            world, crossing, name, slow if name == [*crossing.barriers][-1] else figures
        )


def _late(name: str, breaks: str, hint: str, wire: str, seconds: float) -> Variant:
    cables = (Cable(wire, "late", seconds),)
    summary = f"{wire} is {seconds:.3g} s late."
    return Variant(name, summary, clauses(breaks), cables=cables, hints=(hint,))


def _warns_late(name: str, breaks: str, seconds: float) -> Variant:
    summary = f"The warning starts {seconds:.2f} s after the strike-in."
    return Variant(name, summary, clauses(breaks), change=aimed(_WarnsLate, seconds=seconds))


def made_for(crossing: Crossing) -> Iterator[Variant]:
    yield from _of_the_standard(crossing)
    declared = {name: figure.value for name, figure in crossing.declared.items()}
    if (reaction := declared.get("reaction_time")) is not None:
        yield _warns_late("reacts-late", "17.8 SSP/3.1.a", reaction + 0.03)
        yield _late("bell-late", "12.1", "bell", field.feed(signals.BELL), reaction + 0.03)
        for barrier in [*crossing.barriers][-1:]:
            yield _late("motor-overruns", "13.9", "motors", f"{barrier}.down", reaction + 0.03)
            yield _late(
                "lights-linger", "13.9 14.10", "booms_are_up", f"{barrier}.up", reaction + 0.03
            )
    if (overlap := declared.get("lamp_overlap")) is not None:
        lamp = field.feed(signals.road_lamps(crossing)[-1])
        yield _late("lamps-overlap", "11.12", "alternate", lamp, overlap + 0.01)
    if (delay := declared.get("exit_delay")) is not None:
        yield _figure("exit-delay-short", "DzU/73", "exit", "automatic", exit_delay=delay - 0.1)
    if (time := declared.get("barrier_fault_time")) is not None:
        yield _figure("jam-found-late", "13.7 18.5.2.a", "jammed", travel_allowed=time + 0.1)
    if (time := declared.get("remote_delay")) is not None:
        yield _figure("link-late", "18.5 18.6", "link", link_delay=time + 0.6)
    if (volts := declared.get("minimum_voltage")) is not None:
        low_bus = (volts - 0.6) / crossing.battery
        yield _figure("low-battery-found-late", "18.5.1.c 16.4.7.d", "battery", low_bus=low_bus)
    if (time := declared.get("occupancy_time")) is not None:
        for name, error in (("occupancy-time-short", -2), ("occupancy-time-long", 2)):
            speed = SOUND.slowest_train * time / (time + error)
            yield _figure(name, "17.17", "occupied", slowest_train=speed)


def _of_the_standard(crossing: Crossing) -> Iterator[Variant]:
    pre_warning = "DzU/70.6.1 17.15.1 16.10.1 DzU/60"
    yield _figure("pre-warning-short", pre_warning, "pre_warning", "barriers", pre_warning=12.9)
    yield _figure("closing-slow", "13.15 DzU/70.6.2", "in_time", lowering_time=10.1)
    summary = "Only the last drive takes 10.1 s to close."
    yield Variant("one-drive-slow", summary, clauses("13.15 DzU/70.6.2"), change=_LastDriveIsSlow)
    hold = "17.15.3 DzU/69.2.2" + " 17.13" * (not crossing.barriers)
    yield _figure("hold-short", hold, "last_axle", "automatic", hold_after_train=5.9)
    yield _figure("flash-slow", "11.12 14.8.1", "rate", flash_rate=49.5)
    yield _figure("flash-fast", "11.12 14.8.1", "rate", flash_rate=70.5)
    yield _figure("bell-slow", "12.9", "rate", stroke_rate=49.5)
    yield _figure("bell-fast", "12.9", "rate", stroke_rate=121)
    for barrier in [*crossing.barriers][-1:]:
        yield _late(
            "tip-lamp-late", "DzU/50.1.3.d", "boom_lamps", field.feed(f"{barrier}.tip"), 1.1
        )

    nearest = min(
        abs(crossing.tracks[track].sensors[crossing.way(track, direction).strike_in])
        for track, direction in crossing.routes
    )
    warning = (nearest - crossing.road_width / 2) / crossing.line_speed * 3.6
    exits = "exit_barriers" in crossing.features
    if exits and warning > 46:
        yield _warns_late("warning-under-46-s", "DzU/70.5.2 17.8", warning - 45.9)
    if warning > 30:
        yield _warns_late("warning-under-30-s", "DzU/70.5.1 SSP/2.1.a 17.8", warning - 29.9)
    closing = SOUND.lowering_time + (SOUND.exit_delay + SOUND.lowering_time) * exits
    yield _figure("booms-down-late", "DzU/70.6.3", "too_short", pre_warning=warning - closing - 6.9)
