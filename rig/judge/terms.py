"""States and events: descriptions of things to find in a recording. They hold no result."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Literal, NamedTuple, NoReturn, Self

from pydantic import BaseModel, ConfigDict

from rig.judge.curves import Curve
from rig.model.errors import InputError, Unwired
from rig.model.units import amount

JUST_BEFORE = 0.05  # seconds; no less than the longest debounce


class Term(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    label: str

    def named(self, label: str) -> Self:
        """The same thing, under the name that reports should use."""
        return self.model_copy(update={"label": label})

    def __str__(self) -> str:
        return self.label

    def __bool__(self) -> NoReturn:
        # `assert crossing.warning` would otherwise hold whatever the crossing does.
        raise TypeError(
            f'"{self.label}" is a description, not true or false. Judge it with `expect`, '
            "combine states with & | ~, or ask crossing.happened(event)."
        )


class State(Term):
    """Something that is true or false at every moment."""

    op: Literal[
        "wire", "not", "all", "any", "flashing", "ticking", "during", "below", "stretched", "since"
    ]
    wire: str = ""  # or the voltage that is below `volts`
    of: tuple[State, ...] = ()
    dark: float = 0.0
    periods: int = 0
    volts: float = 0.0
    spans: tuple[tuple[float, float], ...] = ()
    errors: tuple[float, float, float] = (0.0, 0.0, 0.0)  # of the spans' ends, as in an Instant
    margins: tuple[float, float] = (0.0, 0.0)

    @property
    def starts(self) -> Event:
        return Event(op="starts", state=self, label=f"{self.label} starts")

    @property
    def ends(self) -> Event:
        return Event(op="ends", state=self, label=f"{self.label} ends")

    def __invert__(self) -> State:
        return State(op="not", of=(self,), label=f"not ({self.label})")

    def __and__(self, other: State) -> State:
        return all_of((self, as_state(other)), f"{self} and {other}")

    def __or__(self, other: State) -> State:
        return any_of((self, as_state(other)), f"{self} or {other}")

    def wires(self) -> list[str]:
        return [self.wire] if self.op == "wire" else [w for part in self.of for w in part.wires()]


class Event(Term):
    """The first time in the test that something happens, so an early one is never overlooked."""

    op: Literal["starts", "ends", "falls_below", "rises_above", "mark"]
    state: State | None = None
    voltage: str = ""
    value: float = 0.0  # the volts to pass, or the seconds of a mark
    pinned: float | None = None  # it is the first edge after this time, and no later one
    following: tuple[Event, ...] = ()
    shift: float = 0.0
    doubt: float = 0.0  # the seconds by which a mark may miss the moment that it stands for

    def after(self, other: Event) -> Event:
        """The first time that this happens later than `other`."""
        following = (*self.following, as_event(other))
        return self.model_copy(update={"following": following, "label": f"{self} after {other}"})

    def plus(self, time: float | str) -> Event:
        seconds = amount(time, "s")
        label = f"{abs(seconds):g} s {'before' if seconds < 0 else 'after'} {self.label}"
        return self.model_copy(update={"shift": self.shift + seconds, "label": label})

    @property
    def just_before(self) -> Event:
        """For the end of a window in which the reaction to this event must not be counted."""
        return self.plus(-JUST_BEFORE).named(f"just before {self.label}")

    def wires(self) -> list[str]:
        return [] if self.state is None else self.state.wires()

    def all_wires(self) -> list[str]:
        """With its analogue signal, and those of the events that it follows."""
        earlier = (name for event in self.following for name in event.all_wires())
        return [*self.wires(), *filter(None, [self.voltage]), *earlier]

    @property
    def not_before(self) -> float:
        """The earliest time at which a recording could show this."""
        own = self.value if self.op == "mark" else self.pinned or 0.0
        return max([own, *(event.not_before for event in self.following)]) + max(self.shift, 0.0)


class Fact(Term):
    """A yes or a no, as a port gave it at one moment."""

    value: bool
    output: str = ""  # the indication that was read, if it is one


class NoAnswer(Term):
    """In place of a Fact, from a port that the bench lacks. A check of it is not tested."""

    lacks: tuple[str, ...]

    @property
    def value(self) -> NoReturn:
        raise Unwired(self.lacks)


class Measured(Term):
    """What a meter read, or a figure made of several readings, and the bound of its error."""

    value: float
    bound: float
    unit: str = "V"
    source: str = ""  # what must have been seen away from zero, before a zero proves anything
    is_made_by_rig: bool = False
    curve: Curve | None = None

    @property
    def volts(self) -> float:
        if self.unit != "V":
            raise InputError(f'"{self.label}" is in {self.unit}, and is no voltage.')
        return self.value


class Voltage(Term):
    """An analogue signal, which may have any unit."""

    name: str
    unit: str = "V"

    def falls_below(self, level: float | str) -> Event:
        value = amount(level, self.unit)
        label = f"{self.label} falls below {value:g} {self.unit}"
        return Event(op="falls_below", voltage=self.name, value=value, label=label)

    def rises_above(self, level: float | str) -> Event:
        value = amount(level, self.unit)
        label = f"{self.label} rises above {value:g} {self.unit}"
        return Event(op="rises_above", voltage=self.name, value=value, label=label)


class Claim(NamedTuple):
    """That a state has one level from `start` to `end`. A kind's actions may return these."""

    label: str
    state: State
    level: bool
    start: Event
    end: Event


def as_event(given: object) -> Event:
    if not isinstance(given, Event):
        raise InputError(f'"{given}" is not an event. For a state, add .starts or .ends.')
    return given


def as_state(given: object) -> State:
    if not isinstance(given, State):
        raise InputError(f'"{given}" is not a state. Use one such as lamp.lit or barrier.down.')
    return given


def wire(name: str, label: str = "") -> State:
    return State(op="wire", wire=name, label=label or name)


def mark(seconds: float, doubt: float = 0.0) -> Event:
    return Event(op="mark", value=seconds, doubt=doubt, label=f"{seconds:.3f} s into the test")


def flashing(lit: State, dark: float, label: str) -> State:
    """True from a first flash to a last one, through gaps of up to `dark` seconds."""
    return State(op="flashing", of=(lit,), dark=dark, label=label)


def ticking(ticks: State, longest: float, periods: int, label: str) -> State:
    """True from the first tick to the last of so many periods or more, none over `longest`."""
    return State(op="ticking", of=(ticks,), dark=longest, periods=periods, label=label)


def during(spans: Iterable[tuple[float, float]], label: str) -> State:
    """Stretches of the test's own time. They may overlap."""
    return State(op="during", spans=tuple(spans), label=label)


def below(voltage: str, volts: float) -> State:
    return State(op="below", wire=voltage, volts=volts, label=f"{voltage} below {volts:g} V")


def stretched(state: State, before: float = 0.0, after: float = 0.0) -> State:
    """Each interval starts sooner and ends later by so many seconds, which may be negative."""
    return State(op="stretched", of=(state,), margins=(before, after), label=state.label)


def since(cause: State, scope: State) -> State:
    """In each interval of `scope`: from the first moment that `cause` is true, to its end."""
    return State(op="since", of=(cause, scope), label=f"since {cause}")


def all_of(states: Iterable[State], label: str) -> State:
    return State(op="all", of=_at_least_one(states, label), label=label)


def any_of(states: Iterable[State], label: str) -> State:
    return State(op="any", of=_at_least_one(states, label), label=label)


def _at_least_one(states: Iterable[State], label: str) -> tuple[State, ...]:
    if not (parts := tuple(states)):
        raise InputError(f'"{label}" would be made of nothing on this unit.')
    return parts
