"""Why a foot crossing must give Stůj, or may: its trains, its orders and its faults."""

from collections.abc import Mapping
from functools import cache, cached_property

from rig.equipment.crossing.parts import Approach
from rig.equipment.crossing.stimuli import visits_in
from rig.equipment.foot_crossing import wires as foot
from rig.equipment.foot_crossing.parts import MENDING, Parts
from rig.equipment.foot_crossing.station import STARTS
from rig.judge.graph import Spans
from rig.judge.terms import State, wire
from rig.model.stimuli import Stimuli
from rig.recordings.recording import Recording
from rig.rules import NEVER, as_long_as, both, either, lasting, starting, unless, until, widened


class Causes(Parts):
    def given(self, stimuli: Stimuli, recording: Recording) -> Mapping[str, Spans | bool]:
        """A recording made elsewhere may lack the routes. Each train is then taken to have one."""
        given = {**super().given(stimuli, recording)}
        for route in self.site.routes:
            own = [visit for visit in visits_in(stimuli) if visit.route == route]
            near = ((v.nears_road, v.leaves) for v in own if v.nears_road < v.leaves)
            given[_at_the_crossing(".".join(route))] = tuple(near)
            if not stimuli.whole:
                given[foot.of_route(route, "route")] = tuple((v.strikes_in, v.leaves) for v in own)
        return given

    def _around(self, state: State) -> State:
        return widened(state, self.reaction, self.reaction)

    def _beside(self, approach: Approach) -> list[Approach]:
        """All those of its track."""
        return [other for other in self.approaches if other.track == approach.track]

    # Trains

    def at_the_crossing(self, approach: Approach) -> State:
        """From the last sensor before the crossing until it has left the switch-off sensor."""
        return wire(_at_the_crossing(approach.name), "a vehicle is at the crossing")

    @cached_property
    def any_at_the_crossing(self) -> State:
        return either(map(self.at_the_crossing, self.approaches))

    def has_passed(self, where: Approach | str) -> State:
        """The moment after a train's last axle has left the switch-off sensor."""
        return starting(~self.trains.on_sensor(where)).named("the train has passed")

    @cache  # noqa: B019 - a situation lasts as long as its run
    def is_counted(self, track: str) -> State:
        """No controller can protect a train that it cannot know of, or one counted with it."""
        in_zone = self.trains.in_zone(track)
        causes = self.sensor_fault(track), self.out_of_service, self.trains.miscounted(track)
        return unless(in_zone, until(either(causes), ~in_zone))

    def known_train(self, approach: Approach) -> State:
        return both(self.trains.in_zone(approach), self.is_counted(approach.track))

    @cached_property
    def count_may_be_wrong(self) -> State:
        """The standard names no way back, so this lasts until a restart with the track empty."""
        doubts = []
        for track in self.site.tracks:
            upset = either(self._around(self.sensor_fault(track)), self.out_of_service)
            cause = either(both(upset, self.trains.on_track(track)), self.trains.irregular(track))
            doubts.append(as_long_as(cause, ~self.stopped))
        return either(doubts).named("the axle count is in doubt")

    # The station's orders

    def nup(self, approach: Approach) -> State:
        return self.relay(foot.nup(approach.track)).named(f"NUP is given for {approach.track}")

    @cached_property
    def zuz(self) -> State:
        return self.relay(foot.ZUZ)

    def _cancelled(self, approach: Approach) -> State:
        return either(self.zuz, self.nup(approach))

    @cached_property
    def excluded(self) -> State:
        return self.relay(foot.EXCLUSION).named("its control is excluded")

    @cached_property
    def opened_by_staff(self) -> State:
        return self.relay(foot.EMERGENCY_OPEN).named("staff have opened it")

    @cached_property
    def may_be_opened(self) -> State:
        """By staff, or by itself once the interlocking has been failed for long enough (3.7)."""
        by_itself = NEVER
        if self.has("automatic_opening"):
            by_itself = lasting(self.interlocking_failed, self.declared("opening_time"))
        return widened(either(self.opened_by_staff, by_itself), 0.0, self.detection)

    # When Stůj is due. Each counts from its cause, with no time allowed to react.

    def _routed(self, approach: Approach, *ends: State) -> State:
        """A route that is cancelled in front of its train leaves Stůj until ZUZ or NUP."""
        train = unless(self.known_train(approach), ends)
        locked = self.of_route(approach, "route")
        given_up = unless(self._around(self._cancelled(approach)), locked)
        return until(lasting(both(train, locked), approach.delay), ~train, given_up)

    @cached_property
    def train_has_its_route(self) -> State:
        """Whatever staff have ordered."""
        return either(map(self._routed, self.approaches)).named("a train is on a locked route")

    def train_is_due_on(self, approach: Approach) -> State:
        due = unless(self._routed(approach, self.excluded), self.may_be_opened)
        return due.named("a train is on a locked route")

    @cached_property
    def train_is_due(self) -> State:
        due = either(map(self.train_is_due_on, self.approaches))
        return due.named("a train is on a locked route")

    @cached_property
    def train_is_called_on(self) -> State:
        called = []
        for approach in self.approaches:
            train = unless(self.known_train(approach), self.excluded)
            begins = starting(both(train, self.of_route(approach, "calling_on")))
            called.append(until(begins, ~train, self._around(self._cancelled(approach))))
        return unless(either(called), self.may_be_opened).named("a train is called on")

    @cached_property
    def route_is_unseen(self) -> State:
        blind = (
            lasting(both(self.approach_is_unseen(a), self.of_route(a, "route")), a.delay)
            for a in self.approaches
        )
        due = self.in_service(either(blind), self.may_be_opened, self.excluded)
        return due.named("a sensor of a locked route is faulty")

    @cached_property
    def interlocking_calls_for_stop(self) -> State:
        return self.in_service(self.interlocking_failed, self.may_be_opened, self.excluded)

    @cached_property
    def derailer_calls_for_stop(self) -> State:
        return self.in_service(self.derailer_is_lost, self.may_be_opened, self.excluded)

    @cached_property
    def must_stop(self) -> State:
        faults = either(self.route_is_unseen, self.interlocking_calls_for_stop)
        starts = (self.started(a, by) for a in self.approaches for by in STARTS)
        return either(
            (self.train_is_due, self.train_is_called_on, self.derailer_calls_for_stop),
            (lasting(faults, self.detection), *starts),
        ).named("Stůj is due")

    # The driver's start

    def driver_presses(self, approach: Approach) -> State:
        return either(self.of_route(approach, by) for by in STARTS)

    @cache  # noqa: B019
    def start_stands(self, approach: Approach) -> State:
        """Until its train has passed or NUP is given, with no thought of a time limit."""
        ends = either(self.has_passed(approach), self.nup(approach))
        return as_long_as(widened(self.driver_presses(approach), 0.0, self.reaction), ~ends)

    def start_is_older(self, approach: Approach, seconds: float) -> State:
        """The last one, as a controller may time them from that."""
        return ~widened(self.driver_presses(approach), 0.0, seconds)

    @cache  # noqa: B019
    def may_be_started(self, approach: Approach) -> State:
        if not self.has("start_times_out"):
            return self.start_stands(approach)
        limit = self.declared("limit_warning_time") + self.declared("timer_tolerance")
        return unless(self.start_stands(approach), self.start_is_older(approach, limit))

    def first_start(self, approach: Approach) -> State:
        """A controller may time a repeated start from the first one."""
        return starting(self.may_be_started(approach))

    @cache  # noqa: B019
    def started(self, approach: Approach, by: str) -> State:
        """By "driver_radio", "driver_button" or "departure_button". "driver_" may be left out."""
        by = by if by in STARTS else f"driver_{by}"
        if by not in self.site.features:
            return NEVER
        begins = starting(self.of_route(approach, by))
        ends = self._around(either(self.has_passed(approach.track), self.nup(approach)))
        # A passage may also be seen in a count that is wrong.
        miscounted = both(self.count_may_be_wrong, self.trains.on_track(approach.track))
        state = until(begins, ends, miscounted, self.out_of_service)
        lasts = self.declared("button_time") if by == "driver_button" else None
        if lasts is None and self.has("start_times_out"):
            lasts = self.declared("limit_warning_time") - self.declared("timer_tolerance")
        if lasts is not None:
            state = both(state, widened(self.first_start(approach), 0.0, lasts - 0.05))
        return unless(state, self.may_be_opened).named(
            f"Stůj was started by {by.replace('_', ' ')}"
        )

    # When Stůj may be given

    def _may_hold(self, approach: Approach, signal: State, goes_on: State) -> State:
        """A train that leaves the other way is on this approach too."""
        others = (self.trains.on_track(a) for a in self._beside(approach) if a is not approach)
        occupied = either(self.trains.in_zone(approach), others)
        cause = unless(both(signal, occupied), lasting(self.excluded, self.reaction))
        return as_long_as(cause, goes_on)

    def may_be_routed(self, approach: Approach) -> State:
        locked = either(self.of_route(approach, name) for name in ("route", "emergency_route"))
        return self._may_hold(approach, locked, self.trains.in_zone(approach))

    @cached_property
    def may_be_called_on(self) -> State:
        """Until the signal is out, and the train has passed or staff have cancelled it.

        3.15 lets either ZUZ or NUP be the command that does so. Only both are sure to.
        """
        states = []
        for approach in self.approaches:
            lit = self.of_route(approach, "calling_on")
            train = self.trains.in_zone(approach)
            given = (until(order, lit, ~train) for order in (self.zuz, self.nup(approach)))
            waits = unless(train, both(given))
            states.append(self._may_hold(approach, lit, either(lit, waits)))
        return either(states)

    @cached_property
    def may_be_shunted(self) -> State:
        shunting = either(self.of_route(a, "emergency_shunt") for a in self.approaches)
        return as_long_as(widened(shunting, 0.0, self.reaction), ~self.zuz)

    @cached_property
    def may_await_staff(self) -> State:
        """After a restart or a serious fault. Once it has opened by itself, the wait is over."""
        settled = lasting(self.is_open, self.flash)
        return as_long_as(widened(self.serious_fault, self.reaction, MENDING), ~settled)

    @cached_property
    def possible_causes(self) -> dict[str, State]:
        """Those that the recording shows."""
        trains = either(map(self.may_be_routed, self.approaches))
        return {
            "train": either(unless(trains, self.opened_by_staff), self.any_at_the_crossing),
            "calling-on": unless(self.may_be_called_on, self.opened_by_staff),
            "driver": either(map(self.may_be_started, self.approaches)),
            "shunting": self.may_be_shunted,
            "fault": either(self.may_await_staff, self.count_may_be_wrong),
        }

    def has_cause(self, *, but: str = "") -> State:
        return either(cause for name, cause in self.possible_causes.items() if name != but)

    @cached_property
    def must_be_idle(self) -> State:
        """A Stůj that had a cause may run its course."""
        cause = widened(either(self.has_cause(), self.history_is_unknown), self.reaction, MENDING)
        warning = widened(as_long_as(cause, ~self.is_open), 0.0, self.reaction)
        return (~warning).named("nothing calls for Stůj")

    @cached_property
    def stop_may_restart(self) -> State:
        """Around a new Stůj that may come just after the last one ended, with a new beat."""
        causes = [*map(self.may_be_routed, self.approaches), self.train_is_due]
        causes += [*map(self.driver_presses, self.approaches), self.any_at_the_crossing]
        causes += [self.may_be_called_on, self.may_be_shunted, self.route_is_unseen]
        causes += [*self.own_serious_faults, self.interlocking_failed]
        causes += [~self.may_be_opened, ~self.excluded]
        ended = widened(~lasting(self.must_stop, self.detection), 0.0, self.flash)
        surplus = both(self.count_may_be_wrong, self.any_at_the_crossing)  # with any axle
        anew = both(
            either(map(starting, causes), surplus), ended, widened(self.booms_up, 0.0, self.flash)
        )
        return widened(anew, self.flash, self.detection)


def _at_the_crossing(approach: str) -> str:
    return f"(a vehicle is at the crossing on {approach})"
