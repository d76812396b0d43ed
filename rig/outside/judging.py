"""The tests that a recording gives rise to, with their readings."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from typing import Any

from rig.author import parts
from rig.author.checks import Checks
from rig.author.limits import Limits
from rig.author.rules import Rule, checks_of, obstacle, rules_for
from rig.author.scene import Scene
from rig.catalogues import Catalogues
from rig.crossing import signals
from rig.crossing.families import outfit_of
from rig.crossing.site import Crossing
from rig.evidence.entries import Judged, PlannedTest, Step
from rig.files.loading import Loaded
from rig.judge.checks import Check, Reading
from rig.judge.evaluate import evaluate
from rig.judge.terms import wire
from rig.judge.timeline import timeline
from rig.judge.verdicts import Limit, Verdict
from rig.outside import trains
from rig.outside.cycles import Cycle, Seen, cycles
from rig.outside.sequences import SEQUENCES
from rig.trace.recording import Recording


@dataclass(frozen=True)
class Derived:
    test: PlannedTest
    recording: Recording
    checks: list[Judged]
    steps: list[Step]


@dataclass(frozen=True)
class Judgement:
    tests: list[Derived]
    rules: list[Rule]
    in_part: set[str]  # the clauses of which the tests could not read everything
    remarks: list[str]  # on what could not be judged


def judge_recording(
    crossing: Loaded[Crossing], catalogues: Catalogues, recording: Recording, offset: float
) -> Judgement:
    """`offset` is the capture's time at the start of the recording."""
    return _Judging(crossing, catalogues, recording, offset).judge()


class _Judging:
    def __init__(
        self,
        crossing: Loaded[Crossing],
        catalogues: Catalogues,
        recording: Recording,
        offset: float,
    ) -> None:
        self._catalogues = catalogues
        self._crossing, self._site = crossing, crossing.model
        self._recording, self._offset = recording, offset
        self._lacking: dict[str, set[str]] = {}  # for each clause, the signals with no channel
        self._read: dict[tuple[str, str], bool] = {}  # whether any cycle read each clause's check
        self._rules = rules_for(self._site, self._limits)
        self._routes = [r for r in self._site.routes if not self._missing(*self._wires_of(r))]
        self._trains = [
            t for r in self._routes for t in trains.occupations(self._site, r, recording)
        ]
        watched = {track for track, _ in self._routes}
        unwatched = (route for route in self._site.routes if route[0] not in watched)
        # A train on such a track may be what holds the crossing closed.
        self._blind = self._missing(*chain(*map(self._wires_of, unwatched)))
        demanding = [train for train in self._trains if self._is_routed(train)]
        self._cycles = [*cycles(self._site, demanding, recording)]

    def _limits(self, clause: str) -> dict[str, Limit]:
        return self._catalogues.limits(clause, self._crossing)

    def _missing(self, *names: str) -> set[str]:
        return set(names) - set(self._recording.wires)

    def _wires_of(self, route: trains.Route) -> list[str]:
        lock = outfit_of(self._site).route_locks.get(route)
        return [*trains.channels_of(self._site, route), *filter(None, [lock])]

    def _is_routed(self, train: trains.Occupation) -> bool:
        """Where an interlocking has a say, only a train on a locked route asks for a warning."""
        if (lock := outfit_of(self._site).route_locks.get(train.route)) is None:
            return True
        spells = timeline(wire(lock), self._recording).spells()
        return any(first.time <= train.strikes_in.time < last.time for first, last in spells)

    def judge(self) -> Judgement:
        phases = [
            derived
            for number, cycle in enumerate(self._cycles, start=1)
            for seen in cycle.phases
            if (derived := self._phase(number, cycle, seen)).checks
        ]
        tests = [self._whole(), *phases]  # making them finds out what is lacking or unread
        return Judgement(tests, [*self._rules], self._in_part(), [*self._remarks()])

    def _remarks(self) -> Iterator[str]:
        if names := sorted(set().union(*self._lacking.values())):
            yield f"A clause that needs these signals has no pass: {', '.join(names)}."
        if causes := [cycle.unjudged for cycle in self._cycles if cycle.unjudged]:
            yield (
                f"Only the standing rules judge {len(causes)} of {len(self._cycles)} cycles: "
                f"{'; '.join(dict.fromkeys(causes))}."
            )

    def _in_part(self) -> set[str]:
        opens = any(seen.phase == "opening" for cycle in self._cycles for seen in cycle.phases)
        unopened = (c for s in SEQUENCES if s.phase == "opening" and not opens for c in s.clauses)
        unread = (clause for (clause, _), read in self._read.items() if not read)
        return {*self._lacking, *unopened, *unread}

    def _phase(self, number: int, cycle: Cycle, seen: Seen) -> Derived:
        checks, known = list[Check](), self._catalogues.clauses
        for sequence in SEQUENCES:
            if sequence.phase == seen.phase and sequence.needs in self._site.features:
                limits = Limits({c: self._limits(c) for c in sequence.clauses}, known)
                sequence.step(seen, Checks(checks.append, limits))
        judged = []
        for check in checks:
            if known[check.clause].applies_to(self._site) and self._is_wired(check):
                reading, key = evaluate(check, seen.recording), (check.clause, check.name)
                judged += [Judged(check=check, reading=reading)] * _is_a_reading(reading)
                self._read[key] = self._read.get(key, False) or _is_a_reading(reading)
        for each in judged if self._blind and seen.phase == "opening" else ():
            self._lacking.setdefault(each.check.clause, set()).update(self._blind)
        routes = ", ".join(dict.fromkeys(" ".join(train.route) for train in seen.trains))
        at = f"{self._offset + cycle.begins:.3f} s"
        test = PlannedTest(
            id=f"recording::cycle_{number}_{seen.phase}",
            title=f"Cycle {number} at {at}, {routes or 'not by a train'}: {seen.phase}",
            description="",
            parameters={},
            clauses=tuple(dict.fromkeys(j.check.clause for j in judged)),
        )
        origin = f"Time 0 is {self._offset + seen.start:.6f} s in the capture"
        return Derived(test, seen.recording, judged, [Step(time=0, text=origin)])

    def _is_wired(self, check: Check) -> bool:
        events = (event.wires() for event in (check.start, check.end) if event is not None)
        missing = self._missing(*chain(*events, *(state.wires() for state in check.states)))
        if missing:
            self._lacking.setdefault(check.clause, set()).update(missing)
        return not missing

    def _whole(self) -> Derived:
        """A rule that is kept earns its clause nothing, unless it measured its figure."""
        site, unseen = self._recorded_site()
        scene = Scene([train.visit(self._site) for train in self._trains])
        judged, waivers = [], {}
        for rule in self._rules:
            check = None if obstacle(site) else self._check_of(rule, site, scene)
            if unseen | self._blind:
                self._lacking.setdefault(rule.clause, set()).update(unseen | self._blind)
            if check is None or not self._is_wired(check):
                names = ", ".join(sorted(self._lacking.get(rule.clause, ())))
                waivers[rule.name] = obstacle(site) or f"The map has no channel for {names}."
                continue
            reading = evaluate(check, self._recording)
            judged.append(Judged(check=check, reading=reading))
            if rule.lead and reading.verdict is Verdict.PASS and reading.value is not None:
                judged.append(Judged(check=check.model_copy(update={"rule": ""}), reading=reading))
        own = [j.check.clause for j in judged if not j.check.rule]
        test = PlannedTest(
            id="recording::standing_rules",
            title="The whole recording: standing rules",
            description="",
            parameters={},
            clauses=tuple(dict.fromkeys(own)),
            waivers=waivers,
        )
        return Derived(test, self._recording, judged, [*self._steps()])

    def _check_of(self, rule: Rule, site: Crossing, scene: Scene) -> Check | None:
        if not site.road_signals or not site.features.issuperset(rule.needs):
            return None
        return checks_of([rule], site, scene, self._recording)[0]

    def _recorded_site(self) -> tuple[Crossing, set[str]]:
        """Without the signals and barriers that lack a channel; and the names of those channels."""
        site = self._site
        lamps = {
            n: self._missing(*parts.road_signal(site, n).warning.wires()) for n in site.road_signals
        }
        ends = ("lowering", "raising", "up", "down")
        booms = {
            n: self._missing(*(signals.barrier_wire(n, e) for e in ends)) for n in site.barriers
        }
        fields: dict[str, Any] = {name: getattr(site, name) for name in Crossing.model_fields}
        fields |= {
            "road_signals": tuple(name for name in site.road_signals if not lamps[name]),
            "barriers": {name: role for name, role in site.barriers.items() if not booms[name]},
        }
        return Crossing.model_construct(**fields), set().union(*lamps.values(), *booms.values())

    def _steps(self) -> Iterator[Step]:
        yield Step(time=0, text=f"Time 0 is {self._offset:.6f} s in the capture")
        for route in (route for route in self._site.routes if route not in self._routes):
            names = ", ".join(sorted(self._missing(*self._wires_of(route))))
            yield Step(
                time=0, text=f"Trains on {' '.join(route)} are not seen, for want of {names}"
            )
        steps = [
            Step(
                time=train.strikes_in.time,
                text=f"{len(train.arrivals)} axles strike in on {' '.join(train.route)}",
            )
            for train in self._trains
        ]
        steps += [
            Step(
                time=cycle.begins,
                text=f"Only the standing rules judge this cycle: {cycle.unjudged}",
            )
            for cycle in self._cycles
            if cycle.unjudged
        ]
        yield from sorted(steps, key=lambda step: step.time)


def _is_a_reading(reading: Reading) -> bool:
    """A phase that ended before something was due says nothing about it."""
    return reading.verdict is not Verdict.INCONCLUSIVE or reading.value is not None
