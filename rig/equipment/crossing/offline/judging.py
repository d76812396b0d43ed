"""The tests that a recording gives rise to, with their readings."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

from rig.equipment.crossing.offline import trains
from rig.equipment.crossing.offline.checks import RECOGNISED, SETTLING, RuleChecks, within
from rig.equipment.crossing.offline.cycles import LEAD, UNSEEN_START, Cycle, cycles
from rig.equipment.crossing.offline.recording import cut
from rig.equipment.crossing.offline.upsets import (
    spans,
    switched_off,
    upsets,
    without_a_partial_desk,
)
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.stimuli import TrainStimuli, Visit
from rig.evidence.entries import PlannedTest, Step
from rig.files.loading import Loaded
from rig.judge.checks import Check, Judged
from rig.judge.evaluate import evaluate
from rig.judge.pairs import pairs_of
from rig.judge.terms import wire
from rig.judge.verdicts import Verdict
from rig.recordings.recording import Recording
from rig.rules.catalogues import Catalogues
from rig.rules.judging import BREACHES, in_its_situation, one_for_each_output
from rig.rules.specification import Specification

OF_THE_OPENING = ("longest_warning", "hold_after_train", "release")  # limits
IN_ANY_CYCLE = "pre_warning"  # this limit is the same whatever closed the road


@dataclass(frozen=True)
class Derived:
    test: PlannedTest
    recording: Recording
    checks: list[Judged]
    steps: list[Step]


@dataclass(frozen=True)
class Judgement:
    tests: list[Derived]
    specification: Specification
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
        site = self._site = crossing.model
        self._recording, self._offset = recording, offset
        self._routes = [r for r in site.routes if not self._missing(*self._wires_of(r))]
        self._counted = {r: trains.occupations(site, r, recording) for r in self._routes}
        visits = [
            visit
            for route, found in self._counted.items()
            for visit in trains.visits(site, route, found, recording)
        ]
        self._ignored = switched_off(site, visits, recording)
        for visit in self._ignored:
            visit.uncounted_from, visit.on_road, visit.completes = visit.strikes_in, None, False
        signs = upsets(site, self._routes, visits, recording)
        self._cycles = [*cycles(site, self._routed(visits), signs, recording)]
        for cycle in (cycle for cycle in self._cycles if cycle.unjudged == UNSEEN_START):
            # The axles of a train from before the recording may be taken for theirs.
            for visit in (visit for visit in visits if visit.strikes_in <= cycle.ends):
                visit.uncounted_from = min(visit.uncounted_from, visit.arrives)
                visit.on_road = None
        unexplained = [(sign.begins - LEAD, sign.ends + LEAD) for sign in signs]
        unexplained += (span for cycle in self._cycles for span in cycle.unexplained)
        stimuli = TrainStimuli(
            visits,
            whole=not self._missing(*site.wire_list().faults),
            unexplained=unexplained,
        )
        settled = RECOGNISED * any(cycle.unjudged == UNSEEN_START for cycle in self._cycles)
        settled = SETTLING if any(sign.begins == 0 for sign in signs) else settled
        judged = without_a_partial_desk(site, recording)
        self._rules = RuleChecks(crossing, catalogues, stimuli, judged, settled)
        self._specification = self._rules.specification

    def _missing(self, *names: str) -> set[str]:
        return set(names) - set(self._recording.wires)

    def _wires_of(self, route: trains.Route) -> list[str]:
        lock = self._site.wire_list().route_locks.get(route)
        return [*trains.channels_of(self._site, route), *filter(None, [lock])]

    def _routed(self, visits: list[Visit]) -> list[Visit]:
        """Where an interlocking has a say, only a train on a locked route asks for a warning."""
        locks = self._site.wire_list().route_locks
        locked = {r: spans(wire(locks[r]), self._recording) for r in self._routes if r in locks}
        return [
            visit
            for visit in visits
            if visit.route not in locked
            or any(first <= visit.strikes_in < last for first, last in locked[visit.route])
        ]

    def judge(self) -> Judgement:
        whole = self._whole()
        breached = [j.check for j in whole.checks if j.reading.verdict in BREACHES]
        checks = [check for check in self._rules.checks if check.limit.name or check in breached]
        phases = [
            derived
            for number, cycle in enumerate(self._cycles, start=1)
            if not cycle.unjudged
            for derived in self._phases(number, cycle, checks)
            if derived.checks
        ]
        in_part = self._in_part([j.check for derived in (whole, *phases) for j in derived.checks])
        return Judgement([whole, *phases], self._specification, in_part, [*self._remarks()])

    @cached_property
    def _lacking(self) -> dict[str, set[str]]:
        """For each clause that a reading could pass, the signals with no channel."""
        groups = self._specification.groups
        watched = {track for track, _ in self._routes}
        unwatched = (route for route in self._site.routes if route[0] not in watched)
        # A train on such a track may be what holds the crossing closed.
        blind = self._missing(*chain(*map(self._wires_of, unwatched)))
        lacking = {group.clause: set[str]() for group in groups if group.limit.name}
        for group in (group for group in groups if group.clause in lacking):
            lacking[group.clause] |= self._rules.lacking(group)
            if blind and self._rules.speaks_of_trains(group):
                lacking[group.clause] |= blind
        return {clause: names for clause, names in lacking.items() if names}

    def _in_part(self, made: list[Check]) -> set[str]:
        """A pass needs a reading of every output that a rule holds to a limit of the clause."""
        own = [] if self._ignored else [check for check in made if not check.rule]
        read = {(c.clause, c.kind, c.limit, str(a), str(b)) for c in own for a, b in pairs_of(c)}
        if any(cycle.is_held_closed for cycle in self._cycles):
            read = {each for each in read if each[2].name not in OF_THE_OPENING}
        due = {
            (group.clause, group.kind, group.limit, str(pair.output), pair.label)
            for group in self._specification.groups
            for pair in group.pairs
            if group.limit.name
        }
        return {*self._lacking, *(clause for clause, *_ in due - read)}

    def _remarks(self) -> Iterator[str]:
        if names := sorted(set().union(*self._lacking.values())):
            yield f"A clause that needs these signals has no pass: {', '.join(names)}."
        if causes := [cycle.unjudged for cycle in self._cycles if cycle.unjudged]:
            yield (
                f"Only the standing rules judge {len(causes)} of {len(self._cycles)} cycles: "
                f"{'; '.join(dict.fromkeys(causes))}."
            )
        if held := [f"{self._offset + c.begins:.3f} s" for c in self._cycles if c.is_held_closed]:
            yield (
                f"The road stayed closed after the train, or closed again, in the cycle at "
                f"{', '.join(held)}. That is a defect unless it was ordered closed, which no wire "
                "shows. The clauses on the opening have no pass."
            )
        if self._ignored:
            times = ", ".join(f"{self._offset + train.strikes_in:.3f} s" for train in self._ignored)
            yield (
                f"A train struck in at {times} with Osp1 shown and no fault reported. Its track's "
                "sensors are taken to be off, so no warning is asked for it. No clause has a pass."
            )

    def _phases(self, number: int, cycle: Cycle, checks: list[Check]) -> Iterator[Derived]:
        """A reading against a limit is the cycle's own check, and so can earn a pass."""
        recording, openings = cut(self._recording, *cycle.extent), cycle.openings
        routes = ", ".join(dict.fromkeys(" ".join(train.route) for train in cycle.trains))
        at = f"{self._offset + cycle.begins:.3f} s"
        origin = f"Time 0 is {self._offset + cycle.extent[0]:.6f} s in the capture"
        for phase in ("closing", "opening"):

            def is_in_phase(time: float, opening: bool = phase == "opening") -> bool:
                return opening == any(first <= time < last for first, last in openings)

            judged: list[Judged] = []
            for check in (within(check, cycle.extent, is_in_phase) for check in checks):
                if check.limit.name:
                    own = (c.model_copy(update={"rule": ""}) for c in one_for_each_output(check))
                    read = (Judged(check=c, reading=evaluate(c, recording)) for c in own)
                    judged += (j for j in read if j.reading.value is not None)
                elif (reading := evaluate(check, recording)).verdict in BREACHES:
                    judged.append(Judged(check=check, reading=reading))
            test = PlannedTest(
                id=f"recording::cycle_{number}_{phase}",
                title=f"Cycle {number} at {at}, {routes or 'not by a train'}: {phase}",
                description="",
                parameters={},
                clauses=tuple(dict.fromkeys(j.check.clause for j in judged if not j.check.rule)),
            )
            yield Derived(test, recording, judged, [Step(time=0, text=origin)])

    def _whole(self) -> Derived:
        """A rule that is kept here earns its clause nothing, but for a measured pre-warning."""
        judged = []
        for check in self._rules.checks:
            reading = evaluate(check, self._recording)
            if reading.verdict in BREACHES:
                reading = in_its_situation(check, reading, self._rules.situations)
            if reading.value is not None or reading.verdict is Verdict.ERROR:
                judged.append(Judged(check=check, reading=reading))
        own = [
            Judged(check=j.check.model_copy(update={"rule": ""}), reading=j.reading)
            for j in judged
            if j.check.limit.name == IN_ANY_CYCLE and j.reading.verdict is Verdict.PASS
        ]
        waivers, groups = {**self._specification.unjudged}, self._specification.groups
        for name in [name for name in self._specification.rules if name not in waivers]:
            if any(j.check.rule == name for j in judged):
                continue
            its = [group for group in groups if group.rule == name]
            if names := ", ".join(sorted(set().union(*map(self._rules.lacking, its)))):
                waivers[name] = f"The map has no channel for {names}."
            else:
                check = its[0].check()
                judged.append(Judged(check=check, reading=evaluate(check, self._recording)))
        test = PlannedTest(
            id="recording::standing_rules",
            title="The whole recording: standing rules",
            description="",
            parameters={},
            clauses=tuple(dict.fromkeys(j.check.clause for j in own)),
            waivers=waivers,
        )
        return Derived(test, self._recording, [*judged, *own], [*self._steps()])

    def _steps(self) -> Iterator[Step]:
        yield Step(time=0, text=f"Time 0 is {self._offset:.6f} s in the capture")
        for route in (route for route in self._site.routes if route not in self._routes):
            names = ", ".join(sorted(self._missing(*self._wires_of(route))))
            yield Step(
                time=0, text=f"Trains on {' '.join(route)} are not seen, for want of {names}"
            )
        steps = [
            Step(
                time=train.strikes_in,
                text=f"{len(train.arrivals)} axles strike in on {' '.join(train.route)}",
            )
            for train in chain(*self._counted.values())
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
