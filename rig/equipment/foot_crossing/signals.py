"""`crossing.foot`: the signals of a station foot crossing. Stůj is "stop", and Volno "free"."""

from dataclasses import dataclass
from functools import cached_property

from rig.equipment.crossing import parts, signals
from rig.equipment.crossing.parts import Lamp, Part
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.vocabulary import CrossingVocabulary
from rig.equipment.foot_crossing import wires as foot
from rig.equipment.foot_crossing.site import station_of
from rig.judge.terms import State, all_of, any_of, flashing, stretched, ticking, wire

# Seconds from tick to tick. They only tell the signals apart, and are no limits: Stůj has 0.67 s
# and Volno 0.125 s.
LONGEST_TICK = 1.0
LONGEST_FREE_TICK = 0.29
FEWEST_FREE_PERIODS = 3  # a source that fails and one that takes over can make two between them


@dataclass(frozen=True, repr=False)
class FootLamp(Lamp):
    flashes: State
    main: Part
    spare: Part


@dataclass(frozen=True, repr=False)
class Source(Part):
    ticks: State
    mast: str


@dataclass(frozen=True, repr=False)
class Mast(Part):
    lamps: tuple[FootLamp, ...]
    sources: tuple[Source, ...]
    ticks: State
    stop_sound: State
    free_sound: State


def _lamp(site: Crossing, name: str) -> FootLamp:
    lit, dark = parts.lamp(name).lit, parts.LONGEST_DARK * 60 / site.flash_rate
    main, spare = map(Part, foot.sections([name]))
    return FootLamp(name, lit, flashing(lit, dark, f"Stůj by light on {name}"), main, spare)


def _mast(site: Crossing, name: str) -> Mast:
    lamps = tuple(_lamp(site, signals.road_lamp(name, side)) for side in signals.SIDES)
    sources = tuple(Source(source, wire(source), name) for source in foot.sources([name]))
    ticks = any_of((source.ticks for source in sources), f"ticks on {name}")
    free = ticking(ticks, LONGEST_FREE_TICK, FEWEST_FREE_PERIODS, f"Volno on {name}")
    stop = (ticking(ticks, LONGEST_TICK, 1, "") & ~free).named(f"Stůj by sound on {name}")
    return Mast(name, lamps, sources, ticks, stop, free)


class Foot:
    def __init__(self, site: Crossing) -> None:
        self.masts = masts = [_mast(site, name) for name in site.road_signals]
        self.lamps = [lamp for mast in masts for lamp in mast.lamps]
        self.sources = [source for mast in masts for source in mast.sources]
        near = station_of(site).neighbour
        self.beside_neighbour = next((mast for mast in masts if mast.name == near), None)
        self.stop_light = all_of((lamp.flashes for lamp in self.lamps), "Stůj by light")
        self.stop_sound = all_of((mast.stop_sound for mast in masts), "Stůj by sound")
        downs = [parts.barrier(site, name).down for name in site.barriers]
        # The sound may stop while the booms are down; its ticks come a period before and after.
        self.closed = (
            [stretched(all_of(downs, "all booms down"), LONGEST_TICK, LONGEST_TICK)]
            if downs
            else []
        )
        self.stop_sound_or_closed = any_of(
            [self.stop_sound, *self.closed], "Stůj by sound" + ", or booms down" * bool(downs)
        )
        self.free = all_of((mast.free_sound for mast in masts), "Volno")
        self.any_free = any_of((mast.free_sound for mast in masts), "Volno on any mast")
        self.any_sound = any_of((mast.ticks for mast in masts), "any sound")
        self.any_light = any_of((lamp.lit for lamp in self.lamps), "any light")
        self.emergency = wire(foot.EMERGENCY, "emergency state")
        self.failure = wire(foot.FAILURE, "failure state")


class FootVocabulary(CrossingVocabulary):
    @cached_property
    def foot(self) -> Foot:
        return Foot(self._site)
