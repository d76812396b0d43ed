"""What a digital scope does, whoever made it: probes, a trigger and one record."""

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from rig.virtual.field import NO_SINE, Sine
from rig.virtual.twins.scpi import Instrument, ScpiError, as_number, word
from rig.virtual.world import World


@dataclass
class Channel:
    scale: float = 5.0
    offset: float = 0.0
    attenuation: float = 1.0
    shown: bool = False
    inverted: bool = False
    coupling: str = "DC"
    fitted: float = 1.0  # the attenuation of the probe that is really there
    wave: Callable[[], Sine] | None = None  # at the probe's tip, on top of the steps
    sine: Sine = NO_SINE  # as it was for the latest shot
    steps: deque[tuple[float, float]] = field(default_factory=lambda: deque([(-1e9, 0.0)]))


class ScopeTwin(Instrument):
    DIVISIONS = 10

    def __init__(self, world: World, clock_error: float) -> None:
        super().__init__(world)
        self.channels = {number: Channel() for number in (1, 2, 3, 4)}
        self.time_scale = 1e-3
        self.time_offset = 0.0  # from the trigger to the middle of the screen
        self.source, self.level, self.rising = 1, 0.0, True
        self.ready_at: float | None = None
        self.triggered_at: float | None = None
        self._clock_error = clock_error

    def channel(self, number: int) -> Channel:
        if number not in self.channels:
            raise ScpiError(-114, "Header suffix out of range")
        return self.channels[number]

    def figure(self, header: str, name: str, parse: Callable[[str], float]) -> None:
        self.on(header, lambda *given: setattr(self, name, parse(given[-1])))
        self.on(f"{header}?", lambda *_: f"{getattr(self, name):+.6E}")

    def per_channel(self, header: str, name: str, parse: Callable[[str], object]) -> None:
        self.on(header, lambda n, text: setattr(self.channel(n), name, parse(text)))
        self.on(f"{header}?", lambda n: as_number(getattr(self.channel(n), name)))

    def coupling(self, header: str) -> None:
        self.per_channel(header, "coupling", lambda text: word(text, "DC"))

    @property
    def is_busy(self) -> bool:
        return self.running

    def be_awkward(self) -> None:
        super().be_awkward()
        self.ready_at, self.level = 0.0, 1e3  # a single shot whose trigger never comes

    @property
    def width(self) -> float:
        return self.time_scale * self.DIVISIONS

    @property
    def left(self) -> float:
        return self.time_offset - self.width / 2

    @property
    def armed(self) -> bool:
        return self.ready_at is not None and self.world.now >= self.ready_at

    @property
    def complete(self) -> bool:
        at = self.triggered_at
        return at is not None and self.world.now >= at + self.left + self.width

    @property
    def running(self) -> bool:
        return self.ready_at is not None and not self.complete

    def single(self) -> None:
        """A trigger is accepted only once the memory before it has filled."""
        self.source = int(self.values["trigger source"][-1])
        self.rising = self.values["slope"] in ("POS", "RIS")
        self.ready_at = self.world.now + max(-self.left, 0.0)
        self.triggered_at = None
        for channel in self.channels.values():
            channel.steps = deque([(-1e9, channel.steps[-1][1])])
            channel.sine = channel.wave() if channel.wave else NO_SINE
        source = self.channels[self.source]
        level = self.level * source.fitted / source.attenuation
        self.triggered_at = source.sine.passes(level, self.rising, self.ready_at)

    def stop(self) -> None:
        if self.running:
            self.ready_at = self.triggered_at = None

    def touch(self, number: int, volts: float) -> None:
        """The voltage at a probe's tip has changed."""
        channel = self.channels[number]
        if not self.running and len(channel.steps) > 1 and channel.steps[-1][0] > self._end():
            channel.steps.pop()
        gain = channel.attenuation / channel.fitted
        was_high, is_high = (v * gain > self.level for v in (channel.steps[-1][1], volts))
        channel.steps.append((self.world.now, volts))
        fires = number == self.source and was_high != is_high and is_high == self.rising
        if fires and self.armed and self.triggered_at is None:
            self.triggered_at = self.world.now

    def _end(self) -> float:
        return -1e9 if self.triggered_at is None else self.triggered_at + self.left + self.width

    def record(self, number: int, points: int) -> NDArray[np.float64]:
        """The volts that the screen shows, from its left edge."""
        channel = self.channels[number]
        if self.triggered_at is None or not self.complete or not channel.shown:
            raise ScpiError(-230, "No data")
        random = np.random.default_rng([number, round(self.triggered_at * 1e6)])
        nominal = self.left + (np.arange(points) + random.uniform(-0.4, 0.4)) * self.width / points
        times, volts = np.array(channel.steps).T
        true = self.triggered_at + nominal * (1 + self._clock_error)
        at_tip = volts[np.searchsorted(times, true, side="right") - 1] + channel.sine.at(true)
        noise = random.normal(0, channel.scale / 50, points)
        gain = channel.attenuation / channel.fitted * (-1 if channel.inverted else 1)
        return np.asarray(at_tip * gain + noise)
