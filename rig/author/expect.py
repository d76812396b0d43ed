"""The `expect` fixture. Each call notes a check; all are judged when the test's recording ends."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rig.author.exercise import Exercise
from rig.author.limits import Clauses, Limits
from rig.bench.shots import scope_shot
from rig.captures.spectral import for_a_mask
from rig.errors import InputError, suggest
from rig.judge.checks import Check, Kind
from rig.judge.emission import ACCURACY, CAPTURE, band_check
from rig.judge.scope import probed_wire
from rig.judge.terms import Event, Fact, Measured, State, Voltage, as_event, as_state
from rig.judge.timeline import when
from rig.judge.verdicts import IN_ORDER, NO, NO_BREACH, YES, Limit
from rig.units import amount


@dataclass
class Shot:
    counts: bool = True


class Expect:
    """`within` names a limit, and the check counts for each of the test's clauses that has it."""

    def __init__(self, exercise: Exercise, limits: Limits, near: Path) -> None:
        """`near` is the test's folder."""
        self._near = near
        self._exercise = exercise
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
        )

    def holds(
        self,
        state: State,
        start: Event | None = None,
        end: Event | None = None,
        *,
        name: str = "",
        clause: Clauses = "",
    ) -> None:
        """`state` is true throughout; by default, from the start of the test to its end."""
        limits = self._limits.implied(NO_BREACH, clause)
        self._watch("holds", name or f"{state} holds", limits, start, end, state)

    def never(
        self,
        state: State,
        start: Event | None = None,
        end: Event | None = None,
        *,
        name: str = "",
        clause: Clauses = "",
    ) -> None:
        limits = self._limits.implied(NO_BREACH, clause)
        self._watch("never", name or f"never {state}", limits, start, end, state)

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
        self._watch(
            "alternation", name, self._limits.named(within, "s", clause), start, end, one, other
        )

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
        self._watch("phase", name, self._limits.named(within, "s", clause), start, end, one, other)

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
        limits = self._limits.named(within, "V", clause)
        if not isinstance(voltage, Voltage):
            raise InputError(f'"{voltage}" is not a voltage. Use one such as crossing.battery.')
        self._watch("level", name or f"{voltage} voltage", limits, start, end, voltage=voltage)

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
        limits = self._limits.named(within, "Ah", clause)
        self._watch(
            "charge", f"analysis: {name or 'charge drawn'}", limits, start, end, voltage=current
        )

    def yes(self, fact: Fact | bool, *, name: str = "", clause: Clauses = "") -> None:
        self._fact(fact, name, self._limits.implied(YES, clause))

    def no(self, fact: Fact | bool, *, name: str = "", clause: Clauses = "") -> None:
        self._fact(fact, name, self._limits.implied(NO, clause))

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
        limits = self._limits.named(within, "V", clause)
        self._add(
            "observed", name or str(reading), limits, figure=reading.volts, resolution=reading.bound
        )

    def emission(
        self,
        capture: Path | str,
        *,
        channel: str | None = None,
        scale: str | None = None,
        accuracy: str = ACCURACY,
        clause: Clauses = "",
    ) -> None:
        """A saved capture, band by band, against the mask of each clause."""
        bands = self._limits.bands(clause)
        source = for_a_mask(self._near / capture, channel, bands[0][1].unit, scale)
        shots = self._exercise.station.shots
        self._exercise.step(f"Read {Path(capture).name}: {source.description}")
        shots.append({CAPTURE: source.waveform})
        for number, limit, doubt in bands:
            self._exercise.add(band_check(number, limit, len(shots) - 1, accuracy, doubt))

    def rule(self, name: str, *, may_not_come: bool = False) -> None:
        """Make a standing rule one of this test's own checks, so that keeping it earns a pass.

        With `may_not_come`, a rule on a lead is also kept if there was nothing to lead.
        """
        if name not in (rules := self._exercise.rules):
            raise InputError(f'No rule "{name}" is in force here. {suggest(name, rules)}')
        if (clause := rules[name].clause) not in self._limits:
            raise InputError(f'Rule "{name}" is of {clause}. Mark the test with that clause.')
        self._exercise.claimed[name] = may_not_come

    def least(self, within: str) -> float:
        """A limit's minimum in seconds, for a test that must last that long."""
        return max(limit.min or 0.0 for limit in self._limits.named(within, "s", "").values())

    def figure(self, name: str) -> float:
        """One of the `figures` of the test's clauses, in seconds, metres or the like."""
        if name not in (known := self._limits.figures):
            raise InputError(
                f'No clause of this test has a figure "{name}". {suggest(name, known)}'
            )
        return known[name].value

    def _fact(self, fact: Fact | bool, name: str, limits: dict[str, Limit]) -> None:
        if not isinstance(fact, Fact) and not (isinstance(fact, bool) and name):
            raise InputError("Give yes() and no() a port's answer, or True or False with a name.")
        value = fact.value if isinstance(fact, Fact) else fact
        self._add("observed", name or str(fact), limits, figure=float(value))

    def scope_delay(
        self,
        cause: Event,
        effect: Event,
        *,
        within: str,
        unless: Event | None = None,
        name: str = "",
        clause: Clauses = "",
    ) -> AbstractContextManager[Shot]:
        """Arm the scope, let the block stimulate, and time the delay on both scope and DAQ.

        If `unless` comes before the effect, the scope watched the wrong wire and makes no check.
        """
        shot = self._shoot(cause, effect, unless, self._limits.named(within, "s", clause), name)
        return self._exercise.block("scope_delay", shot)

    @contextmanager
    def _shoot(
        self, cause: Event, effect: Event, unless: Event | None, limits: dict[str, Limit], name: str
    ) -> Iterator[Shot]:
        wires = [probed_wire(as_event(event)) for event in (cause, effect)]
        if (
            not all(wires)
            or wires[0] == wires[1]
            or any(e.following or e.pinned for e in (cause, effect))
        ):
            raise InputError("A scope times the first edges of two different wires. Name those.")
        longest = max(max(limit.max or 0, limit.min or 0, 0.01) for limit in limits.values())
        name = name or f"{cause} to {effect}"
        exercise = self._exercise
        exercise.step(f"Arm the scope on {wires[0]} and {wires[1]}")
        with (
            exercise.using_bench() as station,
            scope_shot(station, wires[0], cause.op == "starts", wires[1], 1.5 * longest) as shot,
        ):
            armed, first, result = station.now(), len(exercise.checks), Shot()
            ends = {
                "start": cause.after(armed).named(cause.label),
                "end": effect.after(armed).named(effect.label),
            }
            self._add("scope_delay", f"{name}, by scope", limits, shot=shot, **ends)
            self._add("delay", f"{name}, by DAQ", limits, **ends)
            own = slice(first, len(exercise.checks))
            yield result
        exercise.step("Read the scope")
        if unless is not None:
            other, timed = (when(e.after(armed), station.recording()) for e in (unless, effect))
            if other is not None and timed is not None and other < timed:
                exercise.step(f'"{unless}" came first, so this shot does not count')
                del exercise.checks[own]
                result.counts = False

    def _watch(
        self,
        kind: Kind,
        name: str,
        limits: dict[str, Limit],
        start: Event | None,
        end: Event | None,
        *states: State,
        voltage: Voltage | None = None,
    ) -> None:
        start, end = (None if event is None else as_event(event) for event in (start, end))
        watched = tuple(map(as_state, states))
        self._add(kind, name, limits, start=start, end=end, states=watched, voltage=voltage)

    def _add(self, kind: Kind, name: str, limits: dict[str, Limit], **details: Any) -> None:
        for clause, limit in limits.items():
            self._exercise.add(
                Check(
                    kind=kind,
                    clause=clause,
                    name=name,
                    limit=limit,
                    precondition=self._limits.setting_scene,
                    **details,
                )
            )
