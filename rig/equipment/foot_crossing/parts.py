"""The lamps, sound sources, booms and sensors of a foot crossing, and their faults."""

from collections.abc import Iterable
from functools import cache, cached_property

from rig.equipment.crossing.parts import Approach, Barrier, Part
from rig.equipment.crossing.situation import CrossingSituation
from rig.equipment.foot_crossing import wires as foot
from rig.equipment.foot_crossing.signals import LONGEST_TICK, FootLamp, FootVocabulary, Mast
from rig.judge.terms import State, below
from rig.model.wires import BATTERY
from rig.rules import NEVER, as_long_as, both, either, starting, unless, widened

MENDING = 1.5  # seconds that a controller may take to believe that a fault has gone
LONGEST_PAUSE = 4.0  # seconds from the neighbour's button; a rule of its own holds it to 3.2


def changing(state: State) -> State:
    return either(starting(state), starting(~state))


class Parts(CrossingSituation, FootVocabulary):
    def relay(self, name: str) -> State:
        """It is never operated on a crossing that does not have it."""
        return self.operated(name).named(name) if name in self._relays else NEVER

    def of_route(self, approach: Approach, name: str) -> State:
        return self.relay(f"{approach}.{name}")

    @cached_property
    def without_power(self) -> State:
        """The standard asks nothing of a crossing below its maker's minimum voltage."""
        low = below(BATTERY, self.declared("minimum_voltage"))
        return both(either(self.on_battery, self.unknown), low).named("there is no power")

    @property
    def dark(self) -> float:
        """Seconds: longer than the darkness between two flashes."""
        return self.flash / 2

    # Lamps and sound sources

    @cache  # noqa: B019 - a situation lasts as long as its run
    def is_faulty(self, part: Part) -> State:
        return self.operated(self.faults_of(part)).named(f"{part} is faulty")

    @cached_property
    def pairs(self) -> list[tuple[Part, ...]]:
        """The parts that stand in for each other: the sections of a lamp, the sources of a mast."""
        lamps = [(lamp.main, lamp.spare) for lamp in self.foot.lamps]
        return [*lamps, *(mast.sources for mast in self.foot.masts)]

    def _disabled(self, pair: Iterable[Part], gap: float) -> State:
        """Both parts are faulty, or the one is taking over from the other."""
        faults = [*map(self.is_faulty, pair)]
        return widened(either(both(faults), map(changing, faults)), gap, self.detection + gap)

    def _found_in_use(self, pair: Iterable[Part], signal: State) -> State:
        """A part whose current is all that is watched is found faulty only when it is needed."""
        time = self.detection + self.reaction
        return both(either(map(self.is_faulty, pair)), widened(starting(signal), time, time))

    @cache  # noqa: B019
    def lamp_is_disabled(self, lamp: FootLamp) -> State:
        return self._disabled((lamp.main, lamp.spare), self.dark)

    @cache  # noqa: B019
    def lamp_may_be_dark(self, lamp: FootLamp) -> State:
        late = self._found_in_use((lamp.main, lamp.spare), self.any_warning)
        return either(self.lamp_is_disabled(lamp), widened(late, 0.0, self.dark))

    @cached_property
    def neighbour_presses(self) -> State:
        return starting(self.relay(foot.NEIGHBOUR)).named("the neighbour's button is pressed")

    def is_paused(self, mast: Mast) -> State:
        near = mast is self.foot.beside_neighbour
        return widened(self.neighbour_presses, LONGEST_TICK, LONGEST_PAUSE) if near else NEVER

    @cache  # noqa: B019
    def mast_is_disabled(self, mast: Mast) -> State:
        return self._disabled(mast.sources, LONGEST_TICK)

    @cache  # noqa: B019
    def mast_may_be_silent(self, mast: Mast) -> State:
        late = self._found_in_use(mast.sources, mast.stop_sound)
        return either(self.mast_is_disabled(mast), self.is_paused(mast), late)

    # Booms

    @cache  # noqa: B019
    def drive_may_fail(self, boom: Barrier) -> State:
        """Jammed, broken or lifted; to the end of that movement, and while it is reported."""
        fault = widened(self.operated(self.faults_of(boom)), self.reaction, MENDING)
        moves = widened(either(boom.lowering, boom.raising), 0.0, self.detection)
        goes_on = either(moves, self.foot.failure)
        return as_long_as(fault, goes_on).named(f"the drive of {boom} is faulty")

    @cached_property
    def any_drive_may_fail(self) -> State:
        return either(map(self.drive_may_fail, self.barriers))

    @cached_property
    def booms_rise(self) -> State:
        return either(boom.raising for boom in self.barriers).named("the booms rise")

    def leaves_top(self, boom: Barrier) -> State:
        """An end switch opens only after the boom has moved, so the motor counts if sooner."""
        return starting(either(~boom.up, boom.lowering)).named(f"boom {boom} leaves the top")

    # Sensors, and the controller itself

    @cache  # noqa: B019
    def sensor_fault(self, track: str) -> State:
        names = (f"{track}.{sensor}" for sensor in self.site.tracks[track].sensors)
        return self.operated(relay for name in names for relay in self.faults_of(name))

    def approach_is_unseen(self, approach: Approach) -> State:
        sensors = approach.strike_in_sensor, approach.switch_off_sensor
        relays = (r for name in sensors for r in self.faults_of(f"{approach.track}.{name}"))
        return self.operated(relays).named(f"a sensor of {approach} is faulty")

    @cached_property
    def interlocking_failed(self) -> State:
        return self.relay(foot.SZZ_FAILED).named("the interlocking has failed")

    @cached_property
    def derailer_is_lost(self) -> State:
        return self.relay(foot.DERAILER_LOST).named("the derailer is out of place")

    # The two states that tell of faults

    @cache  # noqa: B019
    def may_seem_faulty(self, part: Part) -> State:
        """2.24 and 2.27 set no time in which the mending must be noticed."""
        fault = widened(self.is_faulty(part), self.reaction, MENDING)
        return as_long_as(fault, either(self.foot.emergency, self.foot.failure))

    @cached_property
    def serious_fault(self) -> State:
        """One for which the maker may choose the failure state, or Stůj."""
        return either(self.own_serious_fault, self.interlocking_failed)

    @cached_property
    def own_serious_fault(self) -> State:
        return either(self.own_serious_faults)

    @cached_property
    def own_serious_faults(self) -> list[State]:
        return [
            *(both(map(self.may_seem_faulty, pair)) for pair in self.pairs),
            *map(self.sensor_fault, self.site.tracks),
            *(self.operated(foot.CHANNEL_FAULTS), self.any_drive_may_fail, self.out_of_service),
            *(self.derailer_is_lost, both(self.on_battery, self.battery_may_be_low)),
        ]

    @cached_property
    def lesser_fault(self) -> State:
        parts = (self.is_faulty(part) for pair in self.pairs for part in pair)
        others = self.on_battery, self.battery_may_be_low, self.relay(foot.ANNOUNCER_FAILED)
        return either(parts, others)

    def in_full_swing(self, state: State, *exceptions: State) -> State:
        """A flasher that runs freely may cut the first flash short, and the last may be lost."""
        return widened(unless(state, self.out_of_service, exceptions), -self.dark, -self.lost_flash)
