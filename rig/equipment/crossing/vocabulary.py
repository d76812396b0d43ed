"""The parts and states of a crossing, by the names that tests and standing rules both use."""

from typing import Any, TypeVar

from rig.equipment.crossing import parts, signals
from rig.equipment.crossing.parts import Approach, Barrier, Lamp, Part
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.wires import CrossingWires
from rig.judge.terms import State, all_of, any_of, during, wire
from rig.model.errors import InputError, suggest
from rig.rules.vocabulary import Vocabulary

Named = TypeVar("Named", bound=Part)


class CrossingVocabulary(Vocabulary):
    _wire_list: CrossingWires

    def __init__(self, site: Crossing) -> None:
        super().__init__(site)
        self._site = site

        self.approaches = [parts.approach(site, *route) for route in site.routes]
        self.top_signals = [a.top for a in self.approaches if a.top is not None]
        self.road_signals = [parts.road_signal(site, name) for name in site.road_signals]
        self.road_lamps = [parts.lamp(name) for name in signals.road_lamps(site)]
        self.top_lamps = [parts.lamp(name) for name in signals.top_lamps(site)]
        self.barriers = [parts.barrier(site, name) for name in site.barriers]
        self.entry_barriers, self.exit_barriers, self.footway_barriers = (
            [barrier for barrier in self.barriers if site.barriers[barrier.name] == role]
            for role in ("entry", "exit", "footway")
        )

        none = [during((), "no signal")]
        self.warning = all_of([signal.warning for signal in self.road_signals] or none, "warning")
        flashes = [parts.flashes_of(site, name) for name in site.road_signals]
        self.any_warning = any_of(flashes or none, "warning on any signal")
        self.protected = all_of([self.warning, *(b.down for b in self.barriers)], "road closed")
        self.sounders = [*map(parts.sounder, signals.sounders(site))]
        sounds = [sounder.sounds for sounder in self.sounders]
        self.bell = all_of(sounds, "every sounder") if len(sounds) > 1 else wire(signals.BELL)
        self.lights_or_bell = any_of([self.any_warning, *sounds], "lights or bell")
        self.fault = parts.faults(site)

    @property
    def all_down(self) -> State:
        return all_of((barrier.down for barrier in self.barriers), "all booms down")

    @property
    def all_up(self) -> State:
        return all_of((barrier.up for barrier in self.barriers), "all booms up")

    @property
    def foot(self) -> Any:
        raise InputError('This is no foot crossing. Mark the test with needs("foot").')

    def approach(self, track: str, direction: str) -> Approach:
        return pick(f"{track}.{direction}", self.approaches)

    def lamp(self, name: str) -> Lamp:
        return pick(name, [parts.lamp(lamp) for lamp in self._wire_list.lamps])

    def barrier(self, name: str) -> Barrier:
        return pick(name, self.barriers)


def pick(name: str, among: list[Named]) -> Named:
    known = {part.name: part for part in among}
    if name not in known:
        raise InputError(f'This crossing has no "{name}". {suggest(name, known)}')
    return known[name]
