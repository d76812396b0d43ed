"""The parts of a virtual foot crossing: lamps in two sections, and sound sources that tick."""

from collections.abc import Iterator
from itertools import count

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.equipment import VirtualCrossing
from rig.equipment.crossing.virtual.figures import OF_THE_DRIVES, Figures
from rig.equipment.foot_crossing import wires as foot
from rig.equipment.foot_crossing.virtual import terminals, variants
from rig.equipment.foot_crossing.virtual.controller import FootController, site_figures
from rig.equipment.foot_crossing.virtual.event_log import EventLog
from rig.virtual.variant import Variant
from rig.virtual.world import World

TICK_SECONDS = 0.04


def _add_lamp(world: World, name: str) -> None:
    sections = foot.sections([name])
    for section in sections:
        field.add_lamp(world, section)
        world.listen(section, lambda _: world.set(name, any(world[s] for s in sections)))


def _add_source(world: World, name: str, figures: Figures) -> None:
    """With both feeds on it gives Volno, which is the worse."""
    stop, free = (terminals.sound_feed(name, sound) for sound in terminals.SOUNDS)
    drawn, soundings, rate, current = field.share(name), count(), 0.0, 0

    def tick(sounding: int) -> None:
        if sounding == current:
            world.set(name, True)
            world.at(world.now + TICK_SECONDS, world.set, name, False)
            world.at(world.now + 60 / rate, tick, sounding)

    def update(_: float) -> None:
        nonlocal rate, current
        wanted = figures.free_rate if world[free] else figures.stop_rate * world[stop]
        if (wanted := wanted * (world[drawn] == 1)) != rate:
            rate, current = wanted, next(soundings)
            if rate:
                tick(current)

    field.add_share(world, name)
    for wire in (stop, free, drawn):
        world.listen(wire, update)


class VirtualFootCrossing(VirtualCrossing):
    reference = FootController
    remote_unit = EventLog

    def __init__(self, crossing: Crossing) -> None:
        own = ("stop_rate", "free_rate", "free_time", "interruption")
        settable = ("pre_warning", "hold_after_train", "flash_rate", *own, *OF_THE_DRIVES)
        super().__init__(crossing, site_figures(crossing), settable)
        self.inputs, self.outputs = terminals.inputs(crossing), terminals.outputs(crossing)

    def add_lamps_and_sounders(self, world: World, figures: Figures) -> None:
        for lamp in signals.road_lamps(self.crossing):
            _add_lamp(world, lamp)
        for source in foot.sources(self.crossing.road_signals):
            _add_source(world, source, figures)

    def own_variants(self) -> Iterator[Variant]:
        return variants.made_for(self.crossing)
