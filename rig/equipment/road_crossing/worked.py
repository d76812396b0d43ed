"""The situation of a road crossing of category A, which an attendant works."""

from collections.abc import Mapping
from functools import cache, cached_property

from rig.equipment.crossing.parts import Approach, Barrier
from rig.equipment.road_crossing.situation import MENDING
from rig.equipment.road_crossing.worked_orders import GROUPS, WorkedOrders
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

JUST_OPENED = 5.0  # seconds
# The text sets no longest time for these. After them, a held button must move its booms.
LONGEST_PRE_WARNING = 30.0
LONGEST_EXIT_DELAY = 10.0  # beyond any that the crossing file declares


class WorkedSituation(WorkedOrders):
    # The warning

    @cached_property
    def may_warn(self) -> State:
        """From a cause until the road is open again."""
        causes = self.may_start_a_warning, self.out_of_service, self.possible_critical_fault
        goes_on = either(~self.is_open, self.no_signal_is_sound)
        cause = widened(either(causes, self.a_boom_may_drop), 0.0, MENDING)
        return self.just(as_long_as(cause, goes_on))

    @cached_property
    def must_be_idle(self) -> State:
        return (~self.may_warn).named("no warning has been ordered")

    @cached_property
    def warns(self) -> State:
        """It has been ordered to, or is seen to, with no break that the flashing could hide."""
        seen = unless(self.any_warning, self.lights_may_be_out, self.warning_may_restart)
        return either(self.must_warn, seen).named("the crossing warns")

    @cached_property
    def all_booms_down(self) -> State:
        return self.all_down.named("all booms are down")

    # The drives

    @cache  # noqa: B019 - a situation lasts as long as its run
    def is_ready_to_fall(self, group: str) -> State:
        """The wait of 16.10 is over: it has lasted too long, or one of the booms has set off."""
        falls = either(barrier.lowering for barrier in self.groups[group])
        if group == "entry":
            unbroken = unless(self.warns, self.warning_may_restart)
            falls = unless(falls, self.just(self.may_close_at_once))
            return either(lasting(unbroken, LONGEST_PRE_WARNING), until(falls, ~unbroken))
        declared = self.declared("exit_delay") if "exit_delay" in self.site.declared else 0.0
        down = self.in_service(both(barrier.down for barrier in self.first_barriers))
        return either(lasting(down, declared + LONGEST_EXIT_DELAY), until(falls, ~down))

    @cache  # noqa: B019
    def must_lower(self, group: str) -> dict[str, State]:
        """For each order, from when the booms of the group are due to move."""
        ready = self.is_ready_to_fall(group)
        return {
            name: order
            if group == "entry" and name.endswith("close_now")
            else both(order, ready).named(order.label)
            for name, order in self.closing_orders(group).items()
        }

    def overdue(self, barrier: Barrier) -> State:
        """It has been driven for longer than its declared time, and has not arrived (13.7)."""
        if "barrier_fault_time" not in self.site.declared:
            return NEVER
        group, broken = self.group_of(barrier), self.may_be_broken(barrier)
        closing, opening = self.must_lower(group).values(), self.opening_orders(group).values()
        stops = broken, ~self.trains.begun  # a travel counts from the start of the recording
        falling = until(barrier.lowering, barrier.down, ~either(closing), stops)
        rising = until(barrier.raising, barrier.up, ~either(opening), stops)
        seconds = self.declared("barrier_fault_time")
        late = either(lasting(falling, seconds), lasting(rising, seconds))
        return late.named(f"boom {barrier} has not arrived")

    def failed_last_time(self, barrier: Barrier) -> State:
        """From when it is overdue until the end of its next closing (DzU 53.2.3)."""
        forgets = self.out_of_service, self.may_be_broken(barrier)
        sets_off = both(starting(barrier.lowering), barrier.up)
        remembered = until(self.overdue(barrier), sets_off, forgets)
        ends = self.booms_rise, self.lights_may_be_out, self.may_open
        next_closing = until(widened(remembered, 0.0, 2 * MOMENT), forgets, ends)
        return either(remembered, next_closing).named(f"boom {barrier} has been out of position")

    def is_lifted(self, barrier: Barrier) -> State:
        """By hand, from the bottom."""
        raised = self.just(self.may_raise(self.group_of(barrier)))
        lowered = until(lasting(barrier.down, self.reaction), raised, self.out_of_service)
        lifted = both(self.operated(f"{barrier}.lifted"), lowered, ~barrier.down)
        return lifted.named(f"boom {barrier} is lifted")

    # The Top signals

    @cached_property
    def is_closed(self) -> State:
        return both(self.any_warning, self.all_booms_down).named("the road is closed")

    @cached_property
    def may_distrust(self) -> State:
        """Anything but an open road for which a Top signal may show Osp1, even to a whole train."""
        causes = self.possible_fault, self.may_show_emergency, self.lights_may_be_out
        return self.just(as_long_as(either(causes), self.trains.in_zone()))

    def top_may_show(self, approach: Approach) -> State:
        own = widened(self.trains.in_zone(approach), self.reaction, 2 * JUST_OPENED)
        return either(own, self.count_is_in_doubt, self.history_is_unknown)

    # What the rules of every road crossing ask

    @cached_property
    def lights_may_be_out(self) -> State:
        """After the special command of 16.4.5, until they are next lit."""
        pressed = widened(self.touched("special", "lights_off"), self.flash, self.flash)
        return either(
            self.out_of_service, widened(as_long_as(pressed, ~self.any_warning), 0, MOMENT)
        )

    @cached_property
    def lights_may_be_steady(self) -> State:
        return widened(self.may_be_in_safe_state, self.flash, self.flash)

    @cached_property
    def warning_may_restart(self) -> State:
        opened = widened(both(self.may_open, self.booms_up), self.reaction, self.flash)
        anew = starting(self.may_start_a_warning)  # a reaction time before the button is pressed
        return widened(both(opened, anew), self.flash, self.flash + self.reaction)

    @cached_property
    def descent_may_pause(self) -> State:
        """Where a motor stops short of the bottom. Another rule asks whether it was told to."""
        stops = (
            unless(ending(barrier.lowering), widened(barrier.down, self.reaction))
            for barrier in self.barriers
        )
        return either(stops, self.out_of_service)

    # For reports and for the blind-spot map

    @cached_property
    def situations(self) -> Mapping[str, State]:
        named = self._phases() | self._circumstances()
        working = {name: self.in_service(state) for name, state in named.items()}
        return working | {"starting": self.out_of_service}

    def _phases(self) -> dict[str, State]:
        trains, closed = self.trains, self.is_closed
        dark = self.lights_may_be_out
        just_opened = unless(both(self.is_open, widened(~self.is_open, 0.0, JUST_OPENED)), dark)
        falling = either(barrier.lowering for barrier in self.barriers)
        passing = either(trains.on_road(), trains.on_sensor())
        left = unless(until(ending(trains.in_zone()), ~closed), trains.in_zone())
        standing = unless(~self.booms_up, self.all_booms_down, falling, self.booms_rise, dark)
        rose = until(self.booms_rise, self.booms_up, self.all_booms_down)
        phases = {
            "idle": unless(self.is_open, just_opened, dark),
            "pre-warning": both(self.any_warning, self.booms_up),
            "entry booms falling": either(b.lowering for b in self.first_barriers),
        }
        if self.exit_barriers:
            phases["exit booms falling"] = either(b.lowering for b in self.exit_barriers)
        return phases | {
            "booms stopped": lasting(standing, self.reaction),
            "closed": unless(closed, passing, left),
            "train on the road": trains.on_road(),
            "train on the switch-off sensor": trains.on_sensor(),
            "after the train": left,
            "rising": self.booms_rise,
            "closing again": both(rose, falling),
            "just opened": just_opened,
        }

    def _circumstances(self) -> dict[str, State]:
        standing = either(self.serious_fault, self.lesser_fault)
        overrides = (self.opening_orders(group)["override"] for group in GROUPS)
        return {
            "train approaching": self.trains.approaching(),
            "several trains": self.trains.several,
            "category 1 fault": self.found(self.serious_fault),
            "category 2 fault": self.lesser_fault,
            "boom lifted": either(map(self.is_lifted, self.barriers)),
            "fault mended": unless(until(standing), standing),
            "on battery": self.on_battery,
            "low battery": self.battery_is_flat,
            "after a reset": as_long_as(self.out_of_service, ~self.is_open),
            "emergency lights": self.emergency_lights,
            "lights switched off": self.switched_off,
            "emergency closing": self.held("special", "close_now"),
            "opening by special command": either(overrides),
            "link cut": self.link_is_cut,
        }
