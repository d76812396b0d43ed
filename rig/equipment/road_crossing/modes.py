"""Why an automatic road crossing must warn, or may: its trains, commands, modes and restarts."""

from abc import abstractmethod
from collections.abc import Callable
from functools import cached_property, wraps

from rig.equipment.crossing.parts import Approach
from rig.equipment.road_crossing.situation import MENDING, RoadSituation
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

PROVED_AFTER = 8.0  # seconds from the proving train until its track surely counts again
EARLY = 1.0  # seconds by which a controller may find an approach occupied too long


def _for_each_track(make: Callable[["Modes", str], State]) -> Callable[["Modes", str], State]:
    """Like cached_property, for a state of one track."""

    @wraps(make)
    def made_once(situation: "Modes", track: str) -> State:
        states: dict[str, State] = vars(situation).setdefault(f"_{make.__name__}", {})
        if track not in states:
            states[track] = make(situation, track)
        return states[track]

    return made_once


class Modes(RoadSituation):
    @property
    @abstractmethod
    def must_warn(self) -> State: ...

    @property
    @abstractmethod
    def may_have_cause(self) -> State: ...

    # The controller's two channels

    @cached_property
    def stopped(self) -> State:
        no_channel = both(self.operated("channel_a.lost"), self.operated("channel_b.lost"))
        return either(self.without_power, self.operated("reset"), no_channel)

    @cached_property
    def channels_lose_touch(self) -> State:
        return self.operated("channels.link_cut", "channel_a.lost", "channel_b.lost")

    @cached_property
    def any_channel_is_blind(self) -> State:
        return self.operated("channel_a.blind", "channel_b.blind")

    @cached_property
    def both_channels_are_blind(self) -> State:
        return both(self.operated("channel_a.blind"), self.operated("channel_b.blind"))

    @cached_property
    def possible_critical_fault(self) -> State:
        missed = both(self.any_channel_is_blind, self.trains.on_track())
        # Channels that count differently may not disagree until the train leaves.
        missed = as_long_as(missed, self.trains.on_track())
        unseen = both(self.history_is_unknown, widened(self.fault.critical, self.detection))
        causes = self.channels_lose_touch, missed, self.battery_may_be_low, unseen
        cause = widened(either(causes), self.reaction, MENDING)
        return as_long_as(cause, self.fault.critical).named("there may be a critical fault")

    # Local control

    @cached_property
    def manual(self) -> State:
        return self.in_service(self.operated("local.manual")).named("it is under manual control")

    @cached_property
    def may_be_manual(self) -> State:
        return widened(self.operated("local.manual"), self.reaction, self.reaction)

    @cached_property
    def closed_by_hand(self) -> State:
        return both(self.manual, self.operated("local.close")).named("it is closed by hand")

    # Commands from the remote unit

    @cached_property
    def link_is_cut(self) -> State:
        return self.operated("uzk.link_cut")

    def _on_its_way(self, command: State) -> State:
        return widened(command, 0.0, self.remote_delay)

    def _obeyed(self, command: State) -> State:
        """The moment by which it has surely been carried out."""
        delay = self.remote_delay
        deaf = either(self.link_is_cut, self.out_of_service, self.may_be_manual)
        return widened(unless(command, widened(deaf, delay, delay)), -delay, delay)

    def _ordered(self, trains: State) -> tuple[State, State]:
        """The warning by command, and the commands to open that these trains do not block."""
        blocking = widened(trains, -self.reaction, -self.remote_delay)
        opening = self._on_its_way(unless(self.command("open"), blocking))
        close = self._obeyed(self.command("close"))
        return until(close, opening, self.out_of_service, self.may_be_manual), opening

    def _blocking(self, train: State, track: str) -> State:
        """Without the switch-off sensor, the command is the way to open (18.5.3.b)."""
        return unless(train, both(self.misses_departure(track), ~self.trains.approaching(track)))

    @cached_property
    def _opened_for_trains(self) -> State:
        """Ie-119 17.10 blocks the command to open only in a warning that was itself ordered."""
        counted = either(self._blocking(self.counted_train(t), t) for t in self.site.tracks)
        ordered, opening = self._ordered(counted)
        return either(opening, self._on_its_way(unless(self.command("open"), ordered)))

    @cached_property
    def ordered_closed(self) -> State:
        trains = either(self._blocking(self.known_train(t), t) for t in self.site.tracks)
        return self._ordered(trains)[0].named("it is ordered closed")

    @cached_property
    def ordered_open(self) -> State:
        """The moment by which a command to open has arrived, with nothing to block it."""
        trains = widened(self.trains.in_zone(), self.remote_delay, self.reaction)
        return self._obeyed(unless(self.command("open"), trains))

    @cached_property
    def may_be_ordered_closed(self) -> State:
        close = self._on_its_way(self.command("close"))
        return as_long_as(close, ~either(self.ordered_open, self.stopped))

    # A track's sensors (18.21.1, 18.21.2)

    @_for_each_track
    def sensors_off(self, track: str) -> State:
        off, on = self.command(f"sensors_off.{track}"), self.command(f"sensors_on.{track}")
        state = until(self._obeyed(off), self._on_its_way(on), self.out_of_service)
        return state.named(f"the sensors of {track} are off")

    @_for_each_track
    def ignores_trains(self, track: str) -> State:
        """While its sensors are off, and until the first train after that has left."""
        off = self.sensors_off(track)
        left = unless(ending(self.trains.on_sensor(track)), off)
        return until(off, left, self.out_of_service).named(f"trains on {track} are to be ignored")

    @_for_each_track
    def sensors_may_be_off(self, track: str) -> State:
        off = self._on_its_way(self.command(f"sensors_off.{track}"))
        on = until(self._obeyed(self.command(f"sensors_on.{track}")), off)
        train = self.trains.in_zone(track)
        proving = until(unless(both(on, starting(train)), self.count_may_be_wrong(track)), off)
        proved = lasting(unless(proving, train, self.count_may_be_wrong(track)), PROVED_AFTER)
        return as_long_as(off, ~either(proved, self.stopped))

    # Trains that the controller must know of

    @_for_each_track
    def misses_departure(self, track: str) -> State:
        fault = widened(self.switch_off_fault(track), self.reaction, MENDING)
        return until(fault, ~self.trains.on_track(track))

    @_for_each_track
    def count_may_be_wrong(self, track: str) -> State:
        """Something has come between a train on this track and the controller."""
        fault = widened(self.entrance_fault(track), self.reaction, MENDING)
        causes = fault, self.out_of_service, self.any_channel_is_blind, self.trains.irregular(track)
        return either(
            until(either(causes), ~self.trains.on_track(track)), self.misses_departure(track)
        )

    @_for_each_track
    def counted_train(self, track: str) -> State:
        """No controller can protect a train that it cannot know of, or one counted with it."""
        trains = self.trains
        unseen = either(
            both(
                widened(self.entrance_fault(track), self.reaction, MENDING),
                trains.striking_in(track),
            ),
            (self.out_of_service, self.both_channels_are_blind, trains.miscounted(track)),
            self.sensors_may_be_off(track),
        )
        return unless(trains.in_zone(track), until(unseen, ~trains.in_zone(track)))

    @_for_each_track
    def known_train(self, track: str) -> State:
        """Counted, and not given up by a command to open."""
        given_up = until(self._opened_for_trains, ~self.trains.in_zone(track))
        return unless(self.counted_train(track), given_up)

    def known(self, where: str, approach: Approach | None = None) -> State:
        """One of the states of `trains`, such as "expected", for those that it must protect."""
        tracks = [approach.track] if approach else self.site.tracks
        states = [getattr(self.trains, where)(approach or track) for track in tracks]
        found = (both(state, self.known_train(t)) for state, t in zip(states, tracks, strict=True))
        return unless(either(found), self.may_be_manual).named(states[0].label)

    @cached_property
    def count_is_in_doubt(self) -> State:
        """The crossing may then stay closed. Once it has opened by itself, the doubt is over."""
        trains = self.trains
        causes = (
            either(
                self.count_may_be_wrong(track),
                both(
                    self._on_its_way(self.command(f"sensors_off.{track}")), trains.on_track(track)
                ),
                both(self._on_its_way(self.command(f"sensors_on.{track}")), trains.on_track(track)),
            )
            for track in self.site.tracks
        )
        return as_long_as(either(causes), ~self._opens_by_itself).named(
            "the axle count is in doubt"
        )

    @cached_property
    def _opens_by_itself(self) -> State:
        return lasting(unless(self.is_open, self.out_of_service, self.may_be_manual), self.flash)

    @_for_each_track
    def may_hold_axles(self, track: str) -> State:
        """A train has left that was not counted out, so the zone may still seem occupied."""
        missed = both(self.misses_departure(track), self.trains.on_sensor(track))
        return as_long_as(missed, ~either(self._opens_by_itself, self.stopped))

    # An approach that is occupied too long (17.17)

    def _stays(self, seconds: float, alone: bool) -> State:
        if not self.has("timed_approach"):
            return NEVER
        allowed = self.declared("occupancy_time") + seconds
        if not alone:
            return either(lasting(self.trains.in_zone(a), allowed) for a in self.approaches)
        sure = (unless(self.known("in_zone", a), self.trains.several) for a in self.approaches)
        return either(lasting(train, allowed) for train in sure)

    @cached_property
    def overdue(self) -> State:
        return self._stays(0.0, alone=True)

    @cached_property
    def may_be_overdue(self) -> State:
        return self._stays(-EARLY, alone=False)

    # A restart (17.19)

    @cached_property
    def after_reset(self) -> State:
        ends = self.trains.on_sensor(), self._on_its_way(self.command("open")), self.may_be_manual
        stops = self.without_power, self.channels_lose_touch
        state = until(self.operated("reset"), ends, stops, self.unknown)
        return self.in_service(state).named("it has been reset")

    @cached_property
    def may_await_proof(self) -> State:
        """After a restart or a fault of 17.4, until a train has passed or staff have opened it.

        After a restart a controller may wait for a train on each track, if it stays closed.
        """
        fault = widened(either(self.entrance_fault(), self.may_be_overdue), self.reaction, MENDING)
        cause = either(self.out_of_service, as_long_as(fault, self.fault.category_1))
        spoilt = until(cause, ~self.trains.in_zone())
        passed = unless(both(ending(self.trains.in_zone()), self.known("in_zone")), spoilt)
        proved = self.ordered_open, self._opens_by_itself
        each_track = (
            as_long_as(self.out_of_service, ~either(proved, both(passed, self.trains.in_zone(t))))
            for t in self.site.tracks
            if self.has("several_tracks")
        )
        return either(as_long_as(cause, ~either(self.ordered_open, passed)), each_track)
