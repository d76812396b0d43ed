"""The faults of an automatic road crossing, in the three classes of Ie-119 18.5."""

from functools import cached_property

from rig.equipment.crossing.parts import Barrier, Lamp
from rig.equipment.road_crossing.modes import Modes
from rig.equipment.road_crossing.situation import MENDING, WORN
from rig.judge.terms import State
from rig.rules import (
    NEVER,
    as_long_as,
    both,
    either,
    ending,
    lasting,
    starting,
    unless,
    until,
    widened,
)
from rig.rules.words import MOMENT

_BOOM_LAMP = "a boom lamp is faulty"


class Faults(Modes):
    """Each table gives, for each kind of fault, the time from which the controller can know it."""

    @cached_property
    def critical_faults(self) -> dict[str, State]:
        """They last until the controller next stops (§ 3, point 20)."""
        one_is_blind = unless(self.any_channel_is_blind, self.both_channels_are_blind)
        # Where both channels take the zone for occupied, one more train need not part them.
        unseen = (
            until(
                unless(starting(self.trains.in_zone(track)), self.may_hold_axles(track)),
                ~one_is_blind,
                ~self.counted_train(track),
            )
            for track in self.site.tracks
        )
        causes = {
            "the channels lose touch": self.channels_lose_touch,
            "the channels disagree": either(unseen),
            "the supply is too low": self.supply_is_low,
        }
        return {name: self._latched(self.in_service(c)).named(name) for name, c in causes.items()}

    def _latched(self, cause: State) -> State:
        """From its start, if it lasts for long enough to be found."""
        found = widened(lasting(cause, self.detection), self.detection)
        return until(found, self.out_of_service)

    @cached_property
    def category_1_causes(self) -> dict[str, State]:
        """Also while it restarts, when it need not report them yet, but may."""
        return {
            "a road lamp is faulty": either(map(self.lamp_fault, self.road_lamps)),
            "a boom is broken": either(map(self.is_broken, self.barriers)),
            "a strike-in sensor is faulty": self.entrance_fault(),
            "there is smoke": self.operated("smoke"),
            "the approach is occupied too long": self.overdue,
        }

    @cached_property
    def category_1_faults(self) -> dict[str, State]:
        causes = self.category_1_causes
        return {name: self.in_service(cause).named(name) for name, cause in causes.items()}

    @cached_property
    def category_2_causes(self) -> dict[str, State]:
        causes = {
            "a Top lamp is faulty": either(map(self.lamp_fault, self.top_lamps)),
            "a switch-off sensor is faulty": self.switch_off_fault(),
            "the bell is faulty": self.any_bell_fault,
            _BOOM_LAMP: either(map(self.lamp_fault, self.boom_lamps)),
            "the battery is not charging": self.on_battery,
            "a door is open": self.operated("door.open"),
            "the container is too hot": self.operated("overheated"),
        }
        return {name: self.in_service(cause).named(name) for name, cause in causes.items()}

    @cached_property
    def category_2_faults(self) -> dict[str, State]:
        """Ie-119 17.6 allows until the first warning. We take the moment that the road is closed.

        A fault that is reported sooner stays so, for as long as none is mended.
        """
        booms_down = both(barrier.down for barrier in self.barriers)
        closed, causes = both(self.any_warning, booms_down), self.category_2_causes
        parts = [*map(self.lamp_fault, (*self.top_lamps, *self.boom_lamps)), *causes.values()]
        mended = widened(either(map(ending, parts)), 0.0, MENDING)
        other_cause = either(mended, self.possible_critical_fault, self._other_lesser_cause)
        reported = until(starting(self.fault.category_2), other_cause)
        reported = NEVER if self.fault.is_one_contact else reported
        found = {name: until(either(closed, reported), ~cause) for name, cause in causes.items()}
        tested = [
            self._was_switched_on(b, lamp) for b in self.barriers for lamp in (b.tip, b.lamps)
        ]
        alone = ~either(cause for name, cause in causes.items() if name != _BOOM_LAMP)
        told = until(both(reported, alone), ~causes[_BOOM_LAMP])
        # A report while the road is closed shows that it watches lit lamps too, so that is timed.
        tested.append(widened(both(told, closed), self.declared("self_test_time") + 1.0))
        found[_BOOM_LAMP] = either(both(found[_BOOM_LAMP], either(tested)), told)
        return {name: state.named(name) for name, state in found.items()}

    def _was_switched_on(self, barrier: Barrier, lamp: Lamp) -> State:
        """Since its fault began. Ie-119 14.11 asks for a test at that moment, and at no other.

        If the boom turns back at once, the lamp may go out before the test is over.
        """
        seconds = self.declared("self_test_time")
        sets_off = both(barrier.up, barrier.lowering)
        stays_on = widened(lasting(until(sets_off, barrier.raising), seconds), seconds)
        return until(both(sets_off, stays_on), ~self.lamp_fault(lamp), self.out_of_service)

    # A boom that overruns its travel time

    def travel(self, barrier: Barrier) -> State:
        """From the start of its motor, for as long as it must go on and has not arrived."""
        stops = self.out_of_service, self.may_be_broken(barrier)
        waits = ~self.entry_booms_down if barrier in self.exit_barriers else NEVER
        lifted = both(self.operated(f"{barrier}.lifted"), widened(barrier.down, 0.0, MOMENT))
        falls = either(starting(barrier.lowering), lifted)
        falling = until(falls, barrier.down, ~self.must_warn, waits, stops)
        rising = until(starting(barrier.raising), barrier.up, self.may_have_cause, stops)
        return either(falling, rising).named(f"boom {barrier} has not arrived")

    def out_of_position(self, barrier: Barrier) -> State:
        """Found at the latest now, and not yet disproved by the next closing (18.5.2.a)."""
        if "barrier_fault_time" not in self.site.declared:
            return NEVER
        found = lasting(self.travel(barrier), self.declared("barrier_fault_time"))
        sets_off = both(starting(barrier.lowering), barrier.up)
        remembered = until(found, sets_off, self.out_of_service)
        next_closing = until(
            widened(remembered, 0.0, MOMENT), barrier.down, ~self.must_warn, self.out_of_service
        )
        return either(remembered, next_closing).named(f"boom {barrier} was out of position")

    # Sure: the controller has had the time that the maker declares

    @cached_property
    def critical_kinds(self) -> dict[str, State]:
        return {n: lasting(fault, self.detection) for n, fault in self.critical_faults.items()}

    @cached_property
    def critical_fault(self) -> State:
        return either(self.critical_kinds.values()).named("there is a critical fault")

    @cached_property
    def category_1_kinds(self) -> dict[str, State]:
        found = {n: lasting(fault, self.detection) for n, fault in self.category_1_faults.items()}
        return found | {
            "a boom is out of position": either(map(self.out_of_position, self.barriers))
        }

    @cached_property
    def category_1_fault(self) -> State:
        return either(self.category_1_kinds.values()).named("there is a category 1 fault")

    @cached_property
    def category_2_kinds(self) -> dict[str, State]:
        seconds = self.declared("self_test_time")
        return {name: lasting(fault, seconds) for name, fault in self.category_2_faults.items()}

    @cached_property
    def category_2_fault(self) -> State:
        return either(self.category_2_kinds.values()).named("there is a category 2 fault")

    # Possible: no clause says how soon a report must end once its fault is mended

    def _reportable(self, report: State, *causes: State) -> State:
        cause = widened(either(*causes, self.history_is_unknown), self.reaction, MENDING)
        return as_long_as(cause, report)

    @cached_property
    def _worn_lamp(self) -> State:
        relays = (relay for lamp in self.road_lamps for relay in self.faults_of(lamp))
        return self.operated(relay for relay in relays if relay.endswith(WORN))

    @cached_property
    def _other_lesser_cause(self) -> State:
        """What the maker may count as category 2, beyond the list of 18.5.3."""
        broken = either(map(self.is_broken, self.barriers))  # its lamps' circuit runs through it
        return either(self._worn_lamp, self.battery_may_be_low, self.link_is_cut, broken)

    @cached_property
    def cause_for_category_1(self) -> State:
        return either(
            self.category_1_causes.values(),
            (self.operated(self.faults_of(barrier)) for barrier in self.barriers),
            (self._worn_lamp, self.battery_may_be_low, self.possible_critical_fault),
            (self.may_be_overdue, self.count_is_in_doubt),
            widened(self.without_power, 0.0, self.start_up_time + self.flash),  # booms have fallen
        )

    @cached_property
    def possible_category_1_fault(self) -> State:
        # A jam is reported only at the end of the travel time, which may be after its release.
        jams = (
            as_long_as(self.operated(self.faults_of(b)), either(b.lowering, b.raising))
            for b in self.barriers
        )
        return self._reportable(self.fault.category_1, either(jams), self.cause_for_category_1)

    @cached_property
    def possible_category_2_fault(self) -> State:
        faults = either(self.category_2_causes.values())
        others = self._other_lesser_cause, self.possible_critical_fault, self.out_of_service
        return self._reportable(self.fault.category_2, faults, *others)
