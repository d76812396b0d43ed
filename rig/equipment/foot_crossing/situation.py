"""The situation of a station foot crossing. Stůj is "stop", and Volno "free"."""

from collections.abc import Mapping
from functools import cached_property

from rig.equipment.crossing.parts import Approach
from rig.equipment.foot_crossing import wires as foot
from rig.equipment.foot_crossing.causes import Causes
from rig.equipment.foot_crossing.parts import MENDING
from rig.equipment.foot_crossing.signals import LONGEST_TICK, Mast
from rig.judge.terms import State
from rig.rules import as_long_as, both, either, lasting, starting, unless, until, widened

JUST_OPENED = 5.0  # seconds
FREE_STARTS = 2.0  # seconds that Volno has to start. The standard gives no time, so this is ours.


class FootSituation(Causes):
    # Stůj by sound

    def must_sound(self, mast: Mast, due: State) -> State:
        """The last tick comes up to a period before the end."""
        due = widened(due, 0.0, -LONGEST_TICK)
        return unless(due, self.mast_may_be_silent(mast), self.foot.closed)

    @cached_property
    def lights_call_for_sound(self) -> State:
        """Until the booms are down or turn back. From then on only a cause of Stůj calls for it."""
        over = either(self.foot.closed, self.booms_rise, self.any_drive_may_fail)
        lit = unless(self.any_warning, until(over, ~self.any_warning), self.stop_may_restart)
        return self.in_service(lit).named("the lights give Stůj")

    # Volno

    @cached_property
    def transmitter(self) -> State:
        return self.relay(foot.TRANSMITTER)

    def asked_within(self, seconds: float) -> State:
        """Surely: a restart may forget the command."""
        command = starting(self.transmitter)
        return both(until(command, self.out_of_service), widened(command, 0.0, seconds))

    def may_be_asked_within(self, seconds: float) -> State:
        return either(widened(self.transmitter, self.reaction, seconds), self.unknown)

    def _may_be_barred(self, approach: Approach) -> State:
        """3.14 gives a shortest wait and no longest, so the wait may last until Volno is heard."""
        lit, route = (self.of_route(approach, name) for name in ("calling_on", "emergency_route"))
        over = starting(~route) if self.has("emergency_routes") else self.nup(approach)
        barred = as_long_as(widened(lit, 0.0, self.reaction), ~either(over, self.foot.any_free))
        return either(barred, route)

    @cached_property
    def may_be_failure(self) -> State:
        cause = either(self.serious_fault, self.count_may_be_wrong, self.history_is_unknown)
        return as_long_as(widened(cause, self.reaction, MENDING), self.foot.failure)

    @cached_property
    def may_be_emergency(self) -> State:
        cause = either(widened(self.lesser_fault, self.reaction, MENDING), self.may_be_failure)
        return as_long_as(cause, self.foot.emergency)

    @cached_property
    def free_may_be_withheld(self) -> State:
        """TS 3/2007-Z may withhold it for any locked route, and for a train that is leaving."""
        leaving = (
            unless(self.trains.on_track(a), self.trains.approaching(a)) for a in self.approaches
        )
        return either(
            (~self.must_be_idle, self.may_be_failure, self.excluded, self.may_be_opened),
            (self.of_route(approach, "route") for approach in self.approaches),
            map(self._may_be_barred, self.approaches),
            leaving,
        )

    def free_is_due(self, seconds: float) -> State:
        """Within so many seconds of a command."""
        due = unless(self.asked_within(seconds), self.free_may_be_withheld)
        return widened(due, -FREE_STARTS, -LONGEST_TICK / 2).named("Volno is due")

    # For reports and for the blind-spot map

    @cached_property
    def situations(self) -> Mapping[str, State]:
        return self._phases() | self._circumstances()

    def _phases(self) -> dict[str, State]:
        closed = both(self.any_warning, (boom.down for boom in self.barriers))
        just_opened = both(self.is_open, widened(~self.is_open, 0.0, JUST_OPENED))
        passing, volno = self.any_at_the_crossing, self.foot.any_free
        phases = {"idle": unless(self.is_open, just_opened, volno), "Volno": volno}
        if waiting := [a for a in self.approaches if a.delay]:
            coming = (both(self.trains.in_zone(a), self.of_route(a, "route")) for a in waiting)
            phases["delay"] = both(self.is_open, either(coming))
        if self.barriers:
            phases["pre-warning"] = both(self.any_warning, self.booms_up)
            phases["booms falling"] = either(boom.lowering for boom in self.barriers)
        phases["closed"] = unless(closed, passing)
        phases["train at the crossing"] = passing
        if self.barriers:
            phases["rising"] = self.booms_rise
            turned = both(starting(self.must_stop), widened(self.booms_rise, 0.0, self.reaction))
            phases["closing again"] = until(turned, closed, ~self.must_stop)
        return phases | {"just opened": just_opened}

    def _circumstances(self) -> dict[str, State]:
        def on_any_route(name: str) -> State:
            return either(self.of_route(approach, name) for approach in self.approaches)

        one_part = either(self.is_faulty(part) for pair in self.pairs for part in pair)
        both_parts = either(both(map(self.is_faulty, pair)) for pair in self.pairs)
        sensors = either(map(self.sensor_fault, self.site.tracks))
        standing = either(one_part, sensors, self.interlocking_failed)
        unrouted = (
            unless(self.trains.approaching(a), self.of_route(a, "route")) for a in self.approaches
        )
        found = {
            "several trains": self.trains.several,
            "train with no route": lasting(either(unrouted), self.reaction),
            "calling-on": on_any_route("calling_on"),
            "one part faulty": unless(one_part, both_parts),
            "both parts faulty": both_parts,
            "sensor faulty": sensors,
            "channel lost": self.operated(foot.CHANNEL_FAULTS),
            "interlocking failed": self.interlocking_failed,
            "fault mended": unless(until(standing), standing),
            "on battery": self.in_service(self.on_battery),
            "starting": self.out_of_service,
        }
        if self.barriers:
            faults = (relay for boom in self.barriers for relay in self.faults_of(boom))
            found["drive faulty"] = self.operated(faults)
        if self.has("emergency_routes"):
            found["emergency shunting"] = self.may_be_shunted
        if self.has("start_by_hand"):
            found["driver's start"] = self.possible_causes["driver"]
        if self.has("derailer"):
            found["derailer lost"] = self.derailer_is_lost
        if self.has("electronic_interlocking"):
            found["excluded"] = self.excluded
        if not self.has("automatic_opening"):
            found["opened by staff"] = self.opened_by_staff
        if self.foot.beside_neighbour is not None:
            found["neighbour's pause"] = self.is_paused(self.foot.beside_neighbour)
        return found
