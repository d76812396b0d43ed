"""A lamp as the eye sees it, from a feed that also carries test pulses and a dimming carrier."""

import math
from collections.abc import Iterable

LONGEST_PERIOD = 1 / 80  # seconds; a slower carrier is seen to flicker
LEAST_DUTY = 0.1  # with less, the lamp counts as dark
BOUNCE = 0.003  # seconds; a pulse that is so near another edge is the bounce of a contact
REGULAR = 0.2  # by which two periods of a carrier may differ


class LampFilter:
    """It leaves out two things, and keeps every other edge as it came.

    A test pulse is lit for no longer than `pulse`. A carrier's gap is one of a row of pulses with
    a regular period, and is shorter than that period. So a lone gap stays, however short.
    Times are in any one unit, of which a second has `rate`. `slack` is their resolution.
    """

    def __init__(self, is_lit: bool, pulse: float, rate: float, slack: float) -> None:
        self._longest = 0.0
        self._last_pulse = 0.0  # its length, for as long as it may prove to be a first flash
        self._ends: list[float] = []  # of that pulse, and of the flashes after it
        self._pulse = pulse * rate + slack if pulse else 0.0
        self._reach = LONGEST_PERIOD * rate + slack
        self._bounce = BOUNCE * rate
        self._slack = slack
        self._period = 0.0
        self._edges = [-math.inf] * 3  # the three before those that are still open, and those
        self._is_lit = is_lit  # before the first open one
        self._rose: float | None = None  # it has not been lit for long enough to be sure
        self._flashes = -math.inf, -math.inf  # when the last two began

    @property
    def longest(self) -> float:
        """Of the pulses and the periods that it has left out."""
        return max(self._longest, self._last_pulse)

    def count_anew(self) -> None:
        self._longest = self._last_pulse = 0.0

    @property
    def open_since(self) -> float | None:
        """From this time on, the lamp's course is not yet known."""
        if self._rose is not None:
            return self._rose
        return self._edges[3] if len(self._edges) > 3 else None

    def add(self, changes: Iterable[float], now: float) -> list[float]:
        """Takes the feed's changes up to `now`, and gives the lamp's that have become sure."""
        edges, at, sure = self._edges, 3, list[float]()
        edges += changes
        last = len(edges) - (0 if now - edges[-1] > self._reach else 3)
        while at < last:
            time = edges[at]
            if not self._is_lit:
                self._rose = time
            elif at + 1 < len(edges) and self._is_carrier(at):
                at += 2
                continue
            elif self._rose is None:
                sure.append(self._end_of_flash(time))
            else:
                if time - self._rose > self._pulse:
                    sure += self._flash(self._rose), self._end_of_flash(time)
                elif not (self._is_a_cut_flash(self._rose) or self._is_bounce(at)):
                    self._longest = self.longest
                    self._last_pulse, self._ends = time - self._rose, [time]
                self._rose = None
            self._is_lit = not self._is_lit
            at += 1
        known = edges[at] if at < len(edges) else now
        if self._rose is not None and known - self._rose > self._pulse:
            sure.append(self._flash(self._rose))
            self._rose = None
        del edges[: at - 3]
        return sure

    def _flash(self, begins: float) -> float:
        self._flashes = self._flashes[1], begins
        return begins

    def _end_of_flash(self, time: float) -> float:
        """A lamp may be switched on just as a flash ends. The next two flashes then show that."""
        if self._ends:
            self._ends.append(time)
        if len(self._ends) == 3:
            pulse, first, second = self._ends
            self._ends = []
            if abs((second - first) - (first - pulse)) <= 2 * self._slack:
                self._last_pulse = 0.0
        return time

    def _is_a_cut_flash(self, begins: float) -> bool:
        """A warning may end just as a flash begins. That shows no test pulse near other edges."""
        earlier, last = self._flashes
        return abs((begins - last) - (last - earlier)) <= 2 * self._slack

    def _is_bounce(self, at: int) -> bool:
        """Of the pulse that ends with that edge. A test pulse stands alone in the dark."""
        edges = self._edges
        rises_again = edges[at + 1] if at + 1 < len(edges) else math.inf
        return min(edges[at - 1] - edges[at - 2], rises_again - edges[at]) <= self._bounce

    def _is_carrier(self, at: int) -> bool:
        """Of the gap that begins with that edge."""
        edges, slack = self._edges, self._slack
        ends, next_fall, next_rise = (*edges[at + 1 : at + 4], math.inf, math.inf)[:3]
        period = ends - edges[at - 1]
        if period <= self._reach and abs(period - self._period) > slack:
            others = edges[at - 1] - edges[at - 3], next_rise - ends
            if any(abs(other - period) <= REGULAR * period + slack for other in others):
                self._period = period
        most = self._period * (1 + REGULAR) + slack
        is_in_a_row = period <= most or next_fall - ends <= most
        fits = self._period > 0 and ends - edges[at] <= (1 - LEAST_DUTY) * self._period + slack
        if fits and is_in_a_row and self._period > self._longest:
            self._longest = self._period
        return fits and is_in_a_row
