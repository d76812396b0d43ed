"""All the standing rules of one unit, and the checks that they make of a recording.

The rules are worked out once. Each check then holds the very times at which its outputs were
judged, so it can be read again from the journal without the rule that made it.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from inspect import signature
from pathlib import Path
from typing import NamedTuple

from rig.judge.checks import Check, CheckKind
from rig.judge.graph import Course, Graph, Spans, fixed, spans_of
from rig.judge.terms import State, since
from rig.judge.verdicts import NO_BREACH, Limit
from rig.model.clauses import Clause, is_within
from rig.model.errors import InputError, suggest
from rig.model.stimuli import Stimuli
from rig.recordings.recording import Recording
from rig.rules.expectations import Expectation
from rig.rules.figures import Figures
from rig.rules.loading import RuleFile, refusal
from rig.rules.rule import Rule
from rig.rules.situation import Situation
from rig.rules.vocabulary import NotDeclared
from rig.rules.words import both, lasting


class Pair(NamedTuple):
    output: State
    course: int  # of the output, in the graph
    when: int
    label: str
    wires: frozenset[str]  # of the output, if it is made of the equipment's wires alone


@dataclass
class Group:
    """The expectations of one rule that make one check."""

    rule: str
    clause: str
    kind: CheckKind
    limit: Limit
    pairs: list[Pair] = field(default_factory=list)

    def check(self, states: Iterable[State] = ()) -> Check:
        return Check(
            kind=self.kind,
            clause=self.clause,
            name=f'standing rule "{self.rule}"',
            limit=self.limit,
            states=tuple(states),
            rule=self.rule,
        )


class Specification:
    def __init__(
        self,
        situation: Situation,
        files: Iterable[RuleFile],
        clauses: Mapping[str, Clause],
        limits: Callable[[str], Mapping[str, Limit]],
    ) -> None:
        """`limits` gives a clause's limits by name."""
        self.situation, self.files = situation, list(files)
        self.names = [*{rule.name: 0 for file in self.files for rule in file.rules}]
        self.rules: dict[str, Rule] = {}  # those in force, with the clauses that apply
        self.unjudged: dict[str, str] = {}  # why each of them can never be judged, if that is so
        self.groups: list[Group] = []
        self.graph = Graph()
        self._limits, self._outputs = limits, set(situation.outputs)
        in_force: dict[Path, bool] = {}  # by folder: whether it has a rule for this unit
        for file in self.files:
            before = len(self.rules)
            for rule in file.rules:
                try:
                    self._take(rule, clauses)
                except Exception as error:
                    raise refusal(str(file.path), _placed(rule, error)) from None
                folder = file.path.parent
                in_force[folder] = in_force.get(folder) or len(self.rules) > before
        self.files = [file for file in self.files if in_force.get(file.path.parent, True)]
        known: Mapping[str, State] = {}
        with suppress(NotDeclared):
            known = situation.situations
        self._situations = {name: self.graph.add(state) for name, state in known.items()}
        self._check_wires()

    def _take(self, rule: Rule, clauses: Mapping[str, Clause]) -> None:
        equipment = self.situation.equipment
        for given, known, what in (
            (rule.clauses, clauses, "clause"),
            (rule.needs, self.situation.known_features, "feature"),
            (rule.waived_with, self.names, "standing rule"),
        ):
            for name in (name for name in given if name not in known):
                raise InputError(f'no {what} "{name}". {suggest(str(name), known)}')
        applying = tuple(c for c in rule.clauses if clauses[c].uses_own_method_on(equipment))
        if not applying or not equipment.features.issuperset(rule.needs):
            return
        if rule.name in self.rules:
            other = self.rules[rule.name].place
            raise InputError(f'{other} has a rule "{rule.name}" too. Choose another name.')
        self.rules[rule.name] = replace(rule, clauses=applying)
        if self.situation.obstacle:
            self.unjudged[rule.name] = self.situation.obstacle
            return
        try:
            limits = {clause: self._limits_of(clause) for clause in applying}
            figures = Figures(limits.values(), (clauses[clause] for clause in applying))
            arguments = [self.situation, figures][: len(signature(rule.expectations).parameters)]
            expectations = list(rule.expectations(*arguments) or ())
        except NotDeclared as error:
            self.unjudged[rule.name] = str(error)
            return
        if not all(isinstance(expectation, Expectation) for expectation in expectations):
            raise InputError("a rule yields expectations, such as on(crossing.bell, when=...).")
        groups: dict[object, Group] = {}
        for expectation in expectations:
            for clause, limit in _limits_of(expectation, rule, limits):
                for kind, output, when, own in _parts_of(expectation, limit):
                    new = Group(rule.name, clause, kind, own)
                    groups.setdefault((clause, kind, own), new).pairs.append(
                        self._pair(output, when)
                    )
        if not groups:
            del self.rules[rule.name]
        self.groups += groups.values()

    def _limits_of(self, clause: str) -> Mapping[str, Limit]:
        try:
            return self._limits(clause)
        except InputError:
            raise NotDeclared(
                f"The {self.situation.equipment.noun} file lacks a figure that {clause} needs."
            ) from None

    def _pair(self, output: State, when: State) -> Pair:
        course = self.graph.add(output)
        wires = frozenset(self.graph.wires([course]))
        plain = wires if wires <= self._outputs else frozenset()
        return Pair(output, course, self.graph.add(when), when.label, plain)

    def _check_wires(self) -> None:
        """A misspelt name would otherwise count as a wire that the bench lacks."""
        nothing = Recording(1.0, 0, 0.0, {})
        known = {*self._outputs, *self.situation.given(Stimuli(), nothing)}
        for group in self.groups:
            for name in sorted(self.wires_of(group) - known):
                place = self.rules[group.rule].place
                raise InputError(f'{place}: no wire "{name}". {suggest(name, known)}')

    def wires_of(self, group: Group) -> set[str]:
        return self.graph.wires(place for pair in group.pairs for place in pair[1:3])

    def groups_on(self, wire: str) -> list[Group]:
        """Cut down to the expectations that use the wire; first those of which it is the output."""
        users = set(self.graph.users(wire))
        groups = (
            replace(g, pairs=[p for p in g.pairs if p.course in users or p.when in users])
            for g in self.groups
        )
        found = [group for group in groups if group.pairs]
        return sorted(found, key=lambda g: not any(pair.course in users for pair in g.pairs))

    def covered_by(self, waivers: Mapping[str, str]) -> dict[str, str]:
        """The reason for each rule that these waivers switch off."""
        narrower = {
            rule.name: waivers[wider]
            for rule in self.rules.values()
            for wider in rule.waived_with
            if wider in waivers
        }
        return narrower | dict(waivers)

    def find(self, stimuli: Stimuli, recording: Recording) -> list[Course]:
        return self.graph.find(recording, self.situation.given(stimuli, recording))

    def checks(
        self, courses: list[Course], recording: Recording, groups: Iterable[Group]
    ) -> Iterator[Check]:
        """One for each group that has something to judge, on wires that were recorded."""
        states: dict[tuple[int, str], State] = {}

        def state(place: int, label: str) -> State:
            if (place, label) not in states:
                states[place, label] = fixed(courses[place], recording, label)
            return states[place, label]

        for group in groups:
            found: list[State] = []
            for pair in group.pairs:
                if courses[pair.when] and _is_recorded(pair, courses, recording):
                    output = pair.output if pair.wires else state(pair.course, pair.output.label)
                    if (when := state(pair.when, pair.label)).spans:
                        found += output, when
            if found:
                yield group.check(found)

    def lacking(self, courses: list[Course], recording: Recording, group: Group) -> set[str]:
        """The wires for want of which some of a group's expectations cannot be judged."""
        pairs = (p for p in group.pairs if not _is_recorded(p, courses, recording))
        wires = self.graph.wires(place for pair in pairs for place in pair[1:3])
        return (wires & self._outputs) - recording.wires.keys()

    def situations(self, courses: list[Course], recording: Recording) -> dict[str, Spans]:
        return {name: spans_of(courses[at], recording) for name, at in self._situations.items()}


def _is_recorded(pair: Pair, courses: list[Course], recording: Recording) -> bool:
    known = courses[pair.course] is not None and courses[pair.when] is not None
    return known and all(name in recording.wires for name in pair.wires)


def _placed(rule: Rule, error: Exception) -> Exception:
    return InputError(f"{rule.place}: {error}") if isinstance(error, InputError) else error


def _limits_of(
    expectation: Expectation, rule: Rule, limits: Mapping[str, Mapping[str, Limit]]
) -> list[tuple[str, Limit]]:
    """The clauses that an expectation counts for, of those that apply to the unit."""
    named: Collection[str] = (
        (expectation.clause,) if isinstance(expectation.clause, str) else expectation.clause
    )
    chosen = [*limits]
    if expectation.clause:
        for name in (n for n in named if not any(is_within(c, n) for c in rule.clauses)):
            raise InputError(f'"{name}" is none of its clauses. {suggest(name, rule.clauses)}')
        chosen = [clause for clause in limits if clause in named]
    if not expectation.within:
        return [(clause, NO_BREACH) for clause in (chosen if expectation.clause else chosen[:1])]
    found = [(c, limits[c][expectation.within]) for c in chosen if expectation.within in limits[c]]
    if chosen and not found:
        known = [name for clause in chosen for name in limits[clause]]
        remedy = suggest(expectation.within, known)
        raise InputError(f'no limit "{expectation.within}" in {", ".join(chosen)}. {remedy}')
    unit = "1/min" if expectation.kind == "every_period" else "s"
    for clause, limit in found:
        if limit.unit != unit or (expectation.delayed and limit.max is None):
            wanted = "a longest time" if expectation.delayed else f"a limit in {unit}"
            raise InputError(f'"{expectation.within}" of {clause} is {limit}. This needs {wanted}.')
    return found


def _parts_of(
    expectation: Expectation, limit: Limit
) -> Iterator[tuple[CheckKind, State, State, Limit]]:
    """An output that has time to follow is timed, and must then stay as it is."""
    output, when = expectation.output, expectation.when
    if not expectation.delayed:
        yield expectation.kind, output, when, limit
        return
    right = output if expectation.kind == "on" else (~output).named(f"the end of {output}")
    yield "response", right, when, limit
    later = both(lasting(when, limit.max or 0.0), since(right, when)).named(when.label)
    yield expectation.kind, output, later, NO_BREACH
