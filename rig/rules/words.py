"""Ways to make the situation of a rule from other states. Times are in seconds."""

from collections.abc import Iterable

from rig.judge.terms import State, all_of, any_of, as_state, during, since, stretched

NEVER = during((), "never")
ALWAYS = (~NEVER).named("the test runs")
MOMENT = 0.05  # for which a start or an end counts; far above any edge's uncertainty


def _listed(states: tuple[State | Iterable[State], ...]) -> list[State]:
    groups = ([each] if isinstance(each, State | str) else each for each in states)
    return [as_state(state) for group in groups for state in group]


def either(*states: State | Iterable[State]) -> State:
    """True while any of them is. With none, it is never true."""
    found = _listed(states)
    return any_of(found, " or ".join(map(str, found[:3]))) if found else NEVER


def both(*states: State | Iterable[State]) -> State:
    """True while all of them are. With none, it is always true."""
    found = _listed(states)
    return all_of(found, " and ".join(map(str, found[:3]))) if found else ALWAYS


def unless(state: State, *exceptions: State | Iterable[State]) -> State:
    return both(state, ~either(*exceptions)).named(state.label)


def lasting(state: State, seconds: float) -> State:
    """True once the state has been true for so long."""
    return stretched(as_state(state), -seconds)


def widened(state: State, before: float = 0.0, after: float = 0.0) -> State:
    """It starts sooner and ends later. Negative times do the opposite."""
    return stretched(as_state(state), before, after)


def starting(state: State) -> State:
    """The first moment of each time that the state is true."""
    return both(state, stretched(~state, after=MOMENT)).named(state.label)


def ending(state: State) -> State:
    """The last moment of each time that the state is true."""
    return both(state, stretched(~state, before=MOMENT)).named(state.label)


def until(cause: State, *ends: State | Iterable[State]) -> State:
    """From the cause, and for as long after it as none of the ends is true.

    While an end is true, the cause does not count.
    """
    return since(as_state(cause), ~either(*ends)).named(cause.label)


def as_long_as(cause: State, state: State) -> State:
    """During the cause, and after it for as long as the state goes on."""
    return since(as_state(cause), either(cause, state)).named(cause.label)
