"""The situation of an automatic road crossing, of category B or C."""

from collections.abc import Mapping
from functools import cached_property

from rig.equipment.crossing import signals
from rig.equipment.crossing.parts import Approach, Barrier
from rig.equipment.road_crossing.faults import Faults
from rig.equipment.road_crossing.situation import MENDING
from rig.judge.graph import Spans
from rig.judge.terms import State, wire
from rig.model.stimuli import Stimuli
from rig.recordings.recording import Recording
from rig.rules import (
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

JUST_OPENED = 5.0  # seconds


class AutomaticSituation(Faults):
    @property
    def outputs(self) -> list[str]:
        return [*super().outputs, *map(signals.remote_contact, self._wire_list.indications)]

    def given(self, stimuli: Stimuli, recording: Recording) -> Mapping[str, Spans | bool]:
        """A recording made elsewhere may lack the fault contacts. Contacts need no polling."""
        absent = signals.CRITICAL, signals.CATEGORY_1, signals.CATEGORY_2, signals.REMOTE_UNREAD
        levels = {name: False for name in absent if name not in stimuli.unwired}
        levels[signals.REMOTE_READ] = True
        return {**super().given(stimuli, recording), **levels}

    def shows(self, indication: str) -> State:
        """On the remote unit. Judge it only in situations made with `when_read`."""
        return wire(signals.remote_contact(indication))

    def when_read(self, state: State) -> State:
        """From the first reading in each stretch of the state, where the indications are known."""
        read = until(wire(signals.REMOTE_READ), ~state).named(state.label)
        return unless(read, wire(signals.REMOTE_UNREAD))

    # When it must warn. Each counts from its cause, with no time allowed to react.

    @cached_property
    def train_is_due(self) -> State:
        return self.known("in_zone")

    @cached_property
    def fault_forces_a_warning(self) -> State:
        """Ie-119 17.4, on a track whose sensors are in use."""
        faults = (
            unless(self.entrance_fault(track), self.sensors_may_be_off(track))
            for track in self.site.tracks
        )
        found = lasting(self.in_service(either(faults, self.overdue)), self.detection)
        return unless(found, self.may_be_manual).named("a fault calls for a warning")

    @cached_property
    def in_safe_state(self) -> State:
        return self.critical_fault.named("it must be in the safe state")

    @cached_property
    def must_warn_without_a_train(self) -> State:
        return either(
            (self.ordered_closed, self.after_reset, self.closed_by_hand),
            (self.fault_forces_a_warning, self.in_safe_state),
        ).named("a warning is due with no train")

    @cached_property
    def must_warn(self) -> State:
        return either(self.train_is_due, self.must_warn_without_a_train).named("a warning is due")

    def undisturbed(self, state: State) -> State:
        """Only while the crossing has had the whole warning time for each train in the zone."""
        trains = self.trains.in_zone()
        upsets = unless(trains, self.train_is_due), self.out_of_service, self.no_signal_is_sound
        return unless(state, until(either(upsets), ~trains))

    def may_be_late(self, barrier: Barrier) -> State:
        """After a fault, for the trains that were in the zone then."""
        causes = [self.may_be_held_up(barrier)]
        causes += [self.possible_critical_fault] * (barrier in self.exit_barriers)  # § 3, point 9
        return as_long_as(either(causes), self.trains.in_zone())

    @cached_property
    def closing_allowance(self) -> float:
        """Seconds from the strike-in to the road for the fastest train, on the longest approach."""
        site = self.site
        metres = (abs(site.tracks[t].sensors[site.way(t, d).strike_in]) for t, d in site.routes)
        return max(metres) / (site.line_speed / 3.6)

    # When it may warn

    @cached_property
    def may_have_other_cause(self) -> State:
        """Than a train that it has counted."""
        by_hand = widened(self.operated("local.close"), self.reaction, self.reaction)
        return either(
            (self.may_be_ordered_closed, self.may_await_proof, self.possible_critical_fault),
            (self.count_is_in_doubt, by_hand, self.history_is_unknown, self.a_boom_may_drop),
        )

    @cached_property
    def may_have_cause(self) -> State:
        trains = (
            unless(self.trains.in_zone(track), self.ignores_trains(track))
            for track in self.site.tracks
        )
        return either(widened(either(trains), self.reaction), self.may_have_other_cause)

    @cached_property
    def may_warn(self) -> State:
        """From a cause until the road is open again."""
        warning = as_long_as(widened(self.may_have_cause, 0.0, MENDING), ~self.is_open)
        return widened(warning, 0.0, self.reaction)

    @cached_property
    def must_be_idle(self) -> State:
        return (~self.may_warn).named("nothing calls for a warning")

    @cached_property
    def is_opening(self) -> State:
        """The booms have started to rise, and nothing has called for a warning since."""
        return until(starting(self.booms_rise), self.may_have_cause).named("the crossing opens")

    def top_may_show(self, approach: Approach) -> State:
        """For its own train; and after it until the road opens, unless that waits for another."""
        own = widened(self.trains.in_zone(approach), self.reaction, 2 * JUST_OPENED)
        return either(
            as_long_as(own, unless(~self.is_open, self.trains.in_zone())),
            (self.count_is_in_doubt, self.history_is_unknown),
        )

    def may_distrust(self, approach: Approach) -> State:
        """Anything for which its Top signal may show Osp1."""
        causes = either(
            (self.possible_category_1_fault, self.possible_critical_fault, self.may_be_manual),
            (self.may_await_proof, self.count_is_in_doubt, self.sensors_may_be_off(approach.track)),
        )
        # What ends with a train may be kept up through its hold.
        proof = as_long_as(self.may_await_proof, unless(~self.is_open, self.trains.in_zone()))
        return widened(either(causes, proof), 0.0, self.reaction)

    def may_withhold_permit(self, track: str) -> State:
        """Anything wrong but a strike-in sensor of another track (17.5)."""
        kinds = (f for name, f in self.category_1_faults.items() if "strike-in" not in name)
        causes = either(
            (*kinds, self.entrance_fault(track), self.any_drive_may_fail, self._worn_lamp),
            (self.possible_critical_fault, self.may_be_manual, self.out_of_service),
            (self.sensors_may_be_off(track), self.count_may_be_wrong(track), self.may_be_overdue),
        )
        return as_long_as(widened(causes, self.reaction, MENDING), self.fault.category_1)

    # What the rules of every road crossing ask

    @property
    def lights_may_be_out(self) -> State:
        return self.out_of_service

    @property
    def lights_may_be_steady(self) -> State:
        return widened(self.possible_critical_fault, self.flash, self.flash)

    @cached_property
    def warning_may_restart(self) -> State:
        manual = self.operated("local.manual")
        causes = [*map(self.trains.in_zone, self.site.tracks), manual, ~manual]
        causes += self.operated("local.close"), self.entrance_fault()
        causes += self.channels_lose_touch, self.battery_may_be_low
        commands = widened(self.command("close"), 0.0, self.remote_delay)
        anew = either(map(starting, causes))
        upright = widened(both(barrier.near_up for barrier in self.barriers), 0.0, self.flash)
        return widened(
            both(either(anew, commands), upright), self.flash, self.detection + self.flash
        )

    @property
    def descent_may_pause(self) -> State:
        # With no known cause, only the motors show that a closing goes on.
        goes_on = both(self.unknown, either(barrier.lowering for barrier in self.barriers))
        return either(unless(~self.must_warn, goes_on), self.out_of_service)

    # For reports and for the blind-spot map

    @cached_property
    def situations(self) -> Mapping[str, State]:
        """A controller that has stopped is in no phase, whatever its wires show."""
        running = self._phases() | self._circumstances()
        starts = {"starting": self.out_of_service}
        return {name: self.in_service(state) for name, state in running.items()} | starts

    def _phases(self) -> dict[str, State]:
        trains, closed = self.trains, both(self.any_warning, (b.down for b in self.barriers))
        just_opened = both(self.is_open, widened(~self.is_open, 0.0, JUST_OPENED))
        passing = either(trains.on_road(), trains.on_sensor())
        left = until(ending(trains.in_zone()), ~closed, self.may_have_other_cause)
        hold = unless(left, trains.in_zone())
        phases = {"idle": unless(self.is_open, just_opened)}
        if self.barriers:
            phases["pre-warning"] = both(self.any_warning, self.booms_up)
            phases["entry booms falling"] = either(b.lowering for b in self.first_barriers)
        if self.exit_barriers:
            phases["exit booms falling"] = either(b.lowering for b in self.exit_barriers)
        phases["closed"] = unless(closed, passing, hold)
        phases["train on the road"] = trains.on_road()
        phases["train on the switch-off sensor"] = trains.on_sensor()
        phases["hold"] = hold
        if self.barriers:
            phases["rising"] = self.booms_rise
            turned = both(starting(self.must_warn), widened(self.booms_rise, 0.0, self.reaction))
            phases["closing again"] = until(turned, closed, ~self.must_warn)
        return phases | {"just opened": just_opened}

    def _circumstances(self) -> dict[str, State]:
        tracks, lesser = self.site.tracks, self.category_2_causes
        standing = either(
            self.category_1_faults.values(),
            (cause for name, cause in lesser.items() if "charging" not in name),
        )
        return {
            "several trains": self.trains.several,
            "category 1 fault": self.category_1_fault,
            "category 2 fault": either(lesser.values()),
            "critical fault": self.critical_fault,
            "fault mended": unless(until(standing), standing),
            "on battery": self.on_battery,
            "low battery": self.supply_is_low,
            "ordered closed": self.ordered_closed,
            "manual": self.manual,
            "sensors off": either(map(self.sensors_off, tracks)),
            "after a reset": self.after_reset,
        }
