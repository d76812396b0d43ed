"""What the situations of all road crossings share: lamps, booms, sensors and their faults."""

from abc import abstractmethod
from functools import cached_property

from rig.equipment.crossing import parts, signals
from rig.equipment.crossing.parts import Barrier, Lamp, RoadSignal
from rig.equipment.crossing.situation import CrossingSituation
from rig.judge.terms import State
from rig.rules import NEVER, as_long_as, both, either, starting, unless, widened

WORN = "under_third_dark"  # such a lamp still shows, and the maker need not report it
MENDING = 1.5  # seconds that a controller may take to believe that a fault has gone


class RoadSituation(CrossingSituation):
    @property
    @abstractmethod
    def lights_may_be_out(self) -> State:
        """The controller is out of service, or staff may have put the lights out."""

    @property
    @abstractmethod
    def lights_may_be_steady(self) -> State:
        """Ie-119 11.1 allows a steady red after a critical fault."""

    @property
    @abstractmethod
    def warning_may_restart(self) -> State:
        """Around a new warning that may come just after the lights went out, with a new beat."""

    @property
    @abstractmethod
    def descent_may_pause(self) -> State:
        """A boom that has started to fall may be stopped or turned back."""

    @property
    def serious_report(self) -> State:
        """What tells that a fault of a road lamp, a boom or a sensor is still reported."""
        return self.fault.category_1

    # Lamps

    def lamp_fault(self, lamp: Lamp) -> State:
        """One that leaves it dark, or too dim."""
        relays = (relay for relay in self.faults_of(lamp) if not relay.endswith(WORN))
        return self.operated(relays).named(f"{lamp} is faulty")

    def lamp_may_fail(self, lamp: Lamp) -> State:
        fault = widened(self.lamp_fault(lamp), self.flash, max(self.flash, MENDING))
        is_road_lamp = lamp.name in signals.road_lamps(self.site)
        report = self.fault.category_1 if is_road_lamp else self.fault.category_2
        return either(fault, self.unrecorded_fault(report))

    def signal_may_fail(self, signal: RoadSignal) -> State:
        return either(map(self.lamp_may_fail, signal.lamps))

    @cached_property
    def is_open(self) -> State:
        """With no boom, and every lamp faulty, nothing shows that."""
        if self.barriers:
            return super().is_open
        hidden = widened(both(map(self.lamp_fault, self.road_lamps)), self.flash, self.flash)
        return unless(super().is_open, hidden).named("the road is open")

    def signal_is_shorted(self, signal: RoadSignal) -> State:
        """A short circuit may take the other lamp of the same signal with it."""
        relays = (r for lamp in signal.lamps for r in self.faults_of(lamp))
        shorted = self.operated(relay for relay in relays if relay.endswith(".shorted"))
        return widened(shorted, self.flash, max(self.flash, MENDING))

    @cached_property
    def no_signal_is_sound(self) -> State:
        return both(map(self.signal_may_fail, self.road_signals))

    @cached_property
    def any_bell_fault(self) -> State:
        return self.operated(signals.filament_relay(sounder.name) for sounder in self.sounders)

    @cached_property
    def bell_may_fail(self) -> State:
        """Several sounders may share a driver (12.5), so a fault of one excuses them all."""
        fault = widened(self.any_bell_fault, self.reaction, MENDING)
        return either(fault, self.unrecorded_fault(self.fault.category_2))

    @cached_property
    def boom_lamps(self) -> list[Lamp]:
        return [parts.lamp(name) for name in signals.boom_lamps(self.site)]

    # Booms

    def is_broken(self, barrier: Barrier) -> State:
        relay = signals.fault_relay(barrier.name, "broken")
        return self.operated(relay).named(f"boom {barrier} is broken")

    def may_be_broken(self, barrier: Barrier) -> State:
        fault = widened(self.is_broken(barrier), self.reaction, MENDING)
        return either(fault, self.unrecorded_fault(self.fault.category_1))

    def may_drop(self, barrier: Barrier) -> State:
        """A broken boom is taken out of control (14.17). One that a magnet holds up then falls."""
        return self.may_be_broken(barrier) if self.site.falls_by_weight(barrier.name) else NEVER

    @cached_property
    def a_boom_may_drop(self) -> State:
        return either(map(self.may_drop, self.barriers))

    def drive_may_fail(self, barrier: Barrier) -> State:
        """Jammed, broken or lifted; and while that is reported, as 14.17 names no way back."""
        fault = widened(self.operated(self.faults_of(barrier)), self.reaction, MENDING)
        fault = either(fault, self.unrecorded_fault(self.fault.category_1))
        return as_long_as(fault, self.serious_report).named(f"the drive of {barrier} is faulty")

    def may_be_held_up(self, barrier: Barrier) -> State:
        """By its own drive; or an exit boom by that of a boom for which it waits."""
        awaited = self.first_barriers if barrier in self.exit_barriers else []
        return either(map(self.drive_may_fail, (barrier, *awaited)))

    @cached_property
    def any_drive_may_fail(self) -> State:
        return either(map(self.drive_may_fail, self.barriers))

    @cached_property
    def first_barriers(self) -> list[Barrier]:
        """Those that fall after the pre-warning."""
        return [*self.entry_barriers, *self.footway_barriers]

    @cached_property
    def entry_booms_down(self) -> State:
        return both(barrier.down for barrier in self.entry_barriers).named("entry booms down")

    @cached_property
    def booms_rise(self) -> State:
        return either(barrier.raising for barrier in self.barriers).named("the booms rise")

    def leaves_top(self, barrier: Barrier) -> State:
        """An end switch opens only after the boom has moved, so the motor counts if sooner."""
        leaving = starting(either(~barrier.up, barrier.lowering))
        return leaving.named(f"boom {barrier} leaves the top")

    # Wheel sensors

    def sensor_fault(self, track: str | None, *roles: str) -> State:
        """On either channel of the sensors that have these roles, on a track or on any."""
        site = self.site
        sensors = {
            f"{route[0]}.{name}": 0
            for route in site.routes
            for role in roles
            if track in (None, route[0]) and (name := getattr(site.way(*route), role))
        }
        return self.operated(relay for sensor in sensors for relay in self.faults_of(sensor))

    def entrance_fault(self, track: str | None = None) -> State:
        fault = self.sensor_fault(track, "strike_in", "intermediate")
        return fault.named("a strike-in sensor is faulty")

    def switch_off_fault(self, track: str | None = None) -> State:
        return self.sensor_fault(track, "switch_off").named("a switch-off sensor is faulty")
