"""Which outputs a check relies on: those that would meet it by never working at all.

"The bell must not sound" is met by a bell that cannot sound. So such a check earns its clause a
pass only if the same run has seen that output work.
"""

from collections.abc import Iterable, Iterator, Mapping

from rig.judge.checks import Check
from rig.judge.terms import Event, State


def relied_on(check: Check, idle_levels: Mapping[str, bool | None], was_idle: bool) -> set[str]:
    """An output may be stuck at either level if it has none at rest, or the unit was not idle.

    An analogue output that does not work reads zero.
    """
    found = _stuck(_breaches(check), idle_levels, was_idle)
    if check.voltage is not None and check.voltage.name in idle_levels:
        found |= {check.voltage.name} if check.limit.margin(0.0) >= 0 else set()
    if check.may_not_come and check.end is not None:
        found |= needed_for(check.end, idle_levels, was_idle)
    return found


def needed_for(event: Event, idle_levels: Mapping[str, bool | None], was_idle: bool) -> set[str]:
    """The outputs that would keep an event away by never working."""
    if event.state is None:
        return {event.voltage} & idle_levels.keys()
    return _stuck([(event.state, event.op == "starts")], idle_levels, was_idle)


def _stuck(
    breaches: Iterable[tuple[State, bool]], idle_levels: Mapping[str, bool | None], was_idle: bool
) -> set[str]:
    found = set()
    for state, level in breaches:
        for atom, wrong in _atoms(state, level):
            if atom.op == "ticking":
                found |= {name_of(atom)} if wrong or not was_idle else set()
            elif atom.wire in idle_levels and (wrong != idle_levels[atom.wire] or not was_idle):
                found.add(atom.wire)
    return found


def patterns_in(check: Check) -> list[State]:
    """The sounds that it speaks of. Several share one wire, so each must be seen by itself."""
    events = (term for term in (check.start, check.end, check.given) if isinstance(term, Event))
    states = [*check.states, *(event.state for event in events if event.state is not None)]
    states += [check.given] if isinstance(check.given, State) else []
    return [atom for state in states for atom, _ in _atoms(state, True) if atom.op == "ticking"]


def name_of(pattern: State) -> str:
    return f"ticks at most {pattern.dark:g} s apart on {' or '.join(pattern.wires())}"


def _breaches(check: Check) -> Iterator[tuple[State, bool]]:
    """The states that must stay away, each with the level that would fail the check."""
    if check.kind in ("holds", "never", "on", "off"):
        yield from ((state, check.kind in ("never", "off")) for state in check.states[::2])
    elif check.kind == "delay":
        yield from ((state, False) for state in check.states)


def _atoms(state: State, level: bool) -> Iterator[tuple[State, bool]]:
    if state.op in ("wire", "ticking"):
        yield state, level
    else:
        for part in state.of:
            yield from _atoms(part, level != (state.op == "not"))
