"""The checks that need nothing but a recording. Each call notes one, to be judged later."""

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from rig.judge.checks import MADE_BY_RIG, Check, CheckKind
from rig.judge.terms import (
    Claim,
    Event,
    Fact,
    Measured,
    NoAnswer,
    State,
    Voltage,
    all_of,
    as_event,
    as_state,
    during,
    wire,
)
from rig.judge.uncertainty import half_width
from rig.judge.verdicts import IN_ORDER, NO, NO_BREACH, YES, Limit
from rig.model.errors import InputError, suggest
from rig.model.units import amount, parse_figure, parse_uncertainty, shown_in
from rig.plugin.author.limits import Clauses, Limits

Answer = Fact | NoAnswer
Given = Event | State | Answer
_TRUTH = (bool, np.bool_)
_OVERLOAD = 1e20  # instruments answer 9.9E37, and a change of unit may have scaled that down


class Checks:
    """`within` names a limit, and the check counts for each of the test's clauses that has it."""

    def __init__(
        self, note: Callable[[Check], None], limits: Limits, absent: Collection[str] = ()
    ) -> None:
        """`absent` grows with the outputs that the test has looked for in vain."""
        self._note = note
        self._absent = absent
        self._limits = limits

    @contextmanager
    def preconditions(self) -> Iterator[None]:
        """Checks in this block are about the test's scene. If one is unmet, it is inconclusive."""
        self._limits.setting_scene = True
        try:
            yield
        finally:
            self._limits.setting_scene = False

    def delay(
        self,
        cause: Event,
        effect: Event,
        *,
        within: str,
        holding: State | None = None,
        allow_early: float | str = 0,
        may_not_come: bool = False,
        name: str = "",
        clause: Clauses = "",
    ) -> None:
        """It fails if `holding` lapses between the two, or the effect comes too early."""
        self._add(
            "delay",
            name or f"{cause} to {effect}",
            self._limits.named(within, "s", clause),
            start=as_event(cause),
            end=as_event(effect),
            states=() if holding is None else (as_state(holding),),
            may_not_come=may_not_come,
            allow_early=amount(allow_early, "s"),
            if_visible=True,
        )

    def duration(self, state: State, *, within: str, name: str = "", clause: Clauses = "") -> None:
        """How long `state` lasts, the first time that it starts."""
        starts = as_state(state).starts
        limits = self._limits.named(within, "s", clause)
        name = name or f"length of {state}"
        self._add("duration", name, limits, start=starts, end=state.ends.after(starts))

    def order(self, first: Event, second: Event, *, name: str = "", clause: Clauses = "") -> None:
        self._add(
            "order",
            name or f"{first}, then {second}",
            self._limits.implied(IN_ORDER, clause),
            start=as_event(first),
            end=as_event(second),
            if_visible=True,
        )

    def holds(
        self,
        state: State,
        start: Event | None = None,
        end: Event | None = None,
        *,
        given: Given | None = None,
        name: str = "",
        clause: Clauses = "",
    ) -> None:
        """`state` is true throughout; by default, from the start of the test to its end.

        The check is inconclusive unless the situation that is `given` comes about in the test.
        """
        limits, name = self._limits.implied(NO_BREACH, clause), name or f"{state} holds"
        self._watch("holds", name, limits, start, end, state, given=_as_given(given))

    def never(
        self,
        state: State,
        start: Event | None = None,
        end: Event | None = None,
        *,
        given: Given | None = None,
        name: str = "",
        clause: Clauses = "",
    ) -> None:
        limits, name = self._limits.implied(NO_BREACH, clause), name or f"never {state}"
        self._watch("never", name, limits, start, end, state, given=_as_given(given))

    def that(self, claim: Claim, *, name: str = "", clause: Clauses = "") -> None:
        """`holds` or `never`, with the state and the window that an action has given."""
        if not isinstance(claim, Claim):
            raise InputError(f'"{claim}" is no claim. For a state, use expect.holds.')
        check = self.holds if claim.level else self.never
        check(claim.state, claim.start, claim.end, name=name or claim.label, clause=clause)

    def flash_rate(
        self,
        lit: State,
        start: Event,
        end: Event,
        *,
        within: str,
        name: str = "",
        clause: Clauses = "",
    ) -> None:
        limits = self._limits.named(within, "1/min", clause)
        self._watch("flash_rate", name or f"flash rate of {lit}", limits, start, end, lit)

    def alternation(
        self,
        one: State,
        other: State,
        start: Event,
        end: Event,
        *,
        within: str,
        name: str = "",
        clause: Clauses = "",
    ) -> None:
        """Two lamps take turns; `within` limits the time for which both are lit."""
        name = name or f"{one} and {other} alternate"
        limits = self._limits.named(within, "s", clause)
        self._watch("alternation", name, limits, start, end, one, other, by_flash=True)

    def in_phase(
        self,
        one: State,
        other: State,
        start: Event,
        end: Event,
        *,
        within: str,
        name: str = "",
        clause: Clauses = "",
    ) -> None:
        """Two lamps flash together; `within` limits the time for which one is lit alone."""
        name = name or f"{one} and {other} are in phase"
        limits = self._limits.named(within, "s", clause)
        self._watch("phase", name, limits, start, end, one, other, by_flash=True)

    def level(
        self,
        voltage: Voltage,
        start: Event | None = None,
        end: Event | None = None,
        *,
        within: str,
        name: str = "",
        clause: Clauses = "",
    ) -> None:
        """An analogue signal, in any unit, stays within the limit."""
        limits = self._limits.named(within, _as_series(voltage).unit, clause)
        name = name or f"{voltage} {'voltage' if voltage.unit == 'V' else 'level'}"
        self._watch("level", name, limits, start, end, voltage=voltage)

    def charge(
        self,
        current: Voltage,
        start: Event,
        end: Event,
        *,
        within: str,
        name: str = "",
        clause: Clauses = "",
    ) -> None:
        """The current summed over time. Reports label it an analysis."""
        if _as_series(current).unit != "A":
            raise InputError(f'"{current}" is in {current.unit}, and a charge needs a current.')
        limits = self._limits.named(within, "Ah", clause)
        self._watch(
            "charge", f"analysis: {name or 'charge drawn'}", limits, start, end, voltage=current
        )

    def yes(
        self,
        fact: Answer | bool | tuple[Answer, ...],
        *,
        given: Given | None = None,
        name: str = "",
        clause: Clauses = "",
    ) -> None:
        """Several answers make a check each."""
        for each in fact if isinstance(fact, tuple) and fact else [fact]:
            self._fact(each, name, self._limits.implied(YES, clause), given=_as_given(given))

    def no(
        self,
        fact: Answer | bool,
        *,
        given: Given | None = None,
        name: str = "",
        clause: Clauses = "",
    ) -> None:
        limits = self._limits.implied(NO, clause)
        outputs = (fact.output,) if isinstance(fact, Fact) and fact.output else ()
        self._fact(fact, name, limits, given=_as_given(given), relies_on=outputs)

    def seconds(
        self, figure: float, *, resolution: float, within: str, name: str, clause: Clauses = ""
    ) -> None:
        """A time that a port gave, good to within `resolution`."""
        limits = self._limits.named(within, "s", clause)
        self._add("observed", name, limits, figure=amount(figure, "s"), resolution=resolution)

    def volts(
        self, reading: Measured, *, within: str, name: str = "", clause: Clauses = ""
    ) -> None:
        if not isinstance(reading, Measured):
            raise InputError(f'"{reading}" is no reading. Take one with crossing.meter().')
        self._read(reading, reading.volts, name, self._limits.named(within, "V", clause))

    def value(
        self,
        figure: str | Measured,
        *,
        uncertainty: str | None = None,
        within: str,
        name: str = "",
        clause: Clauses = "",
    ) -> None:
        """A figure that the test got elsewhere, with its unit and its expanded uncertainty.

        A reading of the bench's meter has its own uncertainty.
        """
        if isinstance(figure, Measured) and uncertainty is None:
            self._read(figure, figure.value, name, self._limits.named(within, figure.unit, clause))
            return
        if not isinstance(figure, str) or not isinstance(uncertainty, str):
            raise InputError(
                "Give the figure and its uncertainty as text with a unit, as in "
                'value("3.21 A", uncertainty="0.02 A", ...). A reading of the meter comes alone.'
            )
        for number, limit in self._limits.named(within, None, clause).items():
            limit = limit.in_unit(shown_in(figure, limit.unit))
            value = parse_figure(figure, limit.unit).value
            if abs(value) >= _OVERLOAD:
                raise InputError(f'"{figure}" is what an instrument answers when it has no value.')
            self._add(
                "supplied",
                name or within.replace("_", " "),
                {number: limit},
                figure=value,
                resolution=half_width(parse_uncertainty(uncertainty, limit.unit)),
                formula="supplied by the test",
            )

    def least(self, within: str, unit: str = "s") -> float:
        """A limit's minimum in that unit, for a test that must last so long or go so far."""
        return max(limit.min or 0.0 for limit in self._limits.named(within, unit, "").values())

    def most(self, within: str, unit: str = "s") -> float:
        """The same for its maximum."""
        ends = [limit.max for limit in self._limits.named(within, unit, "").values()]
        if not (given := [end for end in ends if end is not None]):
            raise InputError(f'Limit "{within}" has no max.')
        return min(given)

    def figure(self, name: str) -> float:
        """One of the `figures` of the test's clauses, in seconds, metres or the like."""
        if name not in (known := self._limits.figures):
            raise InputError(
                f'No clause of this test has a figure "{name}". {suggest(name, known)}'
            )
        return known[name].value

    def _read(self, reading: Measured, value: float, name: str, limits: dict[str, Limit]) -> None:
        """An output that does not work reads zero, and so do leads that are on nothing."""
        is_uncredited = reading.is_made_by_rig and not self._limits.setting_scene
        for clause, limit in limits.items():
            self._add(
                "observed",
                name or str(reading),
                {clause: limit},
                figure=value,
                resolution=reading.bound,
                relies_on=(reading.source,) if reading.source and limit.margin(0.0) >= 0 else (),
                uncredited=MADE_BY_RIG * is_uncredited,
                curve=reading.curve,
            )

    def _fact(self, fact: object, name: str, limits: dict[str, Limit], **details: Any) -> None:
        if isinstance(fact, NoAnswer):
            details["lacks"] = fact.lacks
            self._add("observed", name or str(fact), limits, **details)
            return
        if not isinstance(fact, Fact) and not (isinstance(fact, _TRUTH) and name):
            raise InputError("Give yes() and no() a port's answer, or True or False with a name.")
        value = fact.value if isinstance(fact, Fact) else bool(fact)
        if not isinstance(fact, Fact):  # it may say no more than that one of those stayed away
            details["relies_on"] = tuple(sorted(self._absent))
        self._add("observed", name or str(fact), limits, figure=float(value), **details)

    def _watch(
        self,
        kind: CheckKind,
        name: str,
        limits: dict[str, Limit],
        start: Event | None,
        end: Event | None,
        *states: State,
        **details: Any,
    ) -> None:
        start, end = (None if event is None else as_event(event) for event in (start, end))
        watched = tuple(map(as_state, states))
        self._add(kind, name, limits, start=start, end=end, states=watched, **details)

    def _add(self, kind: CheckKind, name: str, limits: dict[str, Limit], **details: Any) -> None:
        for clause, limit in limits.items():
            self._note(
                Check(
                    kind=kind,
                    clause=clause,
                    name=name,
                    limit=limit,
                    precondition=self._limits.setting_scene,
                    **details,
                )
            )


def _as_series(given: object) -> Voltage:
    if not isinstance(given, Voltage):
        raise InputError(
            f'"{given}" is not a voltage or another analogue signal. Use one such as the battery.'
        )
    return given


def _as_given(situation: Given | None) -> Event | State | None:
    """A port's answer is in no recording, so a no becomes a state that is never true."""
    if isinstance(situation, NoAnswer):
        return all_of(map(wire, situation.lacks), situation.label)
    if isinstance(situation, Fact):
        return None if situation.value else during((), situation.label)
    if situation is not None and not isinstance(situation, Event | State):
        raise InputError(f'given="{situation}" is no event, state or answer of a port.')
    return situation
