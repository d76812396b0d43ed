"""The reference controller's axle counting. It sees every edge: a pulse is shorter than a scan."""

from collections import deque

NEW_TRAIN_METRES = 60  # a longer gap between axles parts two trains
_PHASES = {(False, False): 0, (True, False): 1, (True, True): 2, (False, True): 3}


class Sensor:
    """Follows a wheel through two overlapping channels."""

    def __init__(self) -> None:
        self.channels = [False, False]
        self.progress = 0  # positive from channel 1 towards channel 2
        self.entered = 0.0

    def change(self, channel: int, level: bool, now: float) -> int:
        """+1 or -1 once a wheel has gone right through in that direction; otherwise 0."""
        before = _PHASES[self.channels[0], self.channels[1]]
        self.channels[channel] = level
        phase = _PHASES[self.channels[0], self.channels[1]]
        if before == 0:
            self.entered = now
        self.progress += (0, 1, 0, -1)[(phase - before) % 4]
        if phase:
            return 0
        passed, self.progress = int(self.progress / 4), 0
        return passed


class Approach:
    """The trains between one strike-in sensor and its switch-off sensor."""

    def __init__(self, heading: int, strike_in: Sensor, switch_off: Sensor, reach: float) -> None:
        self.heading = heading
        self.strike_in = strike_in
        self.switch_off = switch_off
        self.trains: deque[int] = deque()  # the axles of each, oldest first
        self.leaving = False  # the oldest has begun to pass the switch-off sensor
        self._reach = reach
        self._last_in = 0.0

    @property
    def occupied(self) -> bool:
        return bool(self.trains) or self.strike_in.progress * self.heading > 0

    @property
    def expects_a_front(self) -> bool:
        """Whether some train has yet to touch the switch-off sensor."""
        touched = self.leaving or self.switch_off.progress * self.heading > 0
        entering = self.strike_in.progress * self.heading > 0
        return len(self.trains) > touched or (entering and not self.trains)

    def count_in(self, now: float) -> None:
        speed = self._reach / max(now - self.strike_in.entered, 1e-6)
        if not self.trains or (now - self._last_in) * speed > NEW_TRAIN_METRES:
            self.trains.append(0)
        self.trains[-1] += 1
        self._last_in = now

    def count_out(self) -> None:
        if self.trains:
            self.trains[0] -= 1
            self.leaving = self.trains[0] > 0
            if not self.leaving:
                self.trains.popleft()

    def reset(self) -> None:
        self.trains.clear()
        self.leaving = False
