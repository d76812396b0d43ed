"""The checks that the standing rules make of a recording which may lack any wire."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

from rig.equipment.crossing import parts, signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.trains import Trains
from rig.files.kinds import kind_of
from rig.files.loading import Loaded
from rig.judge.checks import Check
from rig.judge.graph import Spans
from rig.judge.pairs import pairs_of
from rig.judge.terms import State
from rig.model.stimuli import Span, Stimuli
from rig.recordings.recording import Recording
from rig.rules.catalogues import Catalogues
from rig.rules.loading import rule_files
from rig.rules.specification import Group, Specification

RECOGNISED = 2.0  # seconds
SETTLING = 60.0  # seconds, in which the crossing has done whatever a fault asks of it
MOMENTARY = ("response", "every_lead")  # such a check reads one time at each start of a situation
# The rules that hold for each signal and boom, whatever the others do.
OF_EACH_PART = (
    *("road-protected", "no-early-rise", "pre-warning", "osp2-protected", "osp2-healthy"),
    *("lights-with-booms", "lights-flash", "bell-rings", "closing-time", "exit-booms-wait"),
    *("exit-delay", "warning-time", "closed-before-train", "hold-after-train"),
    *("lamps-in-phase", "lowering-time", "raising-time", "no-free-with-stop"),
)
# And those that hold for each signal, given every boom.
OF_EACH_SIGNAL = ("opening-goes-on", "stop-is-given", "stop-ends", "sounds-keep-time")


class RuleChecks:
    def __init__(
        self,
        crossing: Loaded[Crossing],
        catalogues: Catalogues,
        stimuli: Stimuli,
        recording: Recording,
        settled: float,
    ) -> None:
        """Until `settled`, the crossing may be following something from before the recording."""
        self._settled = settled
        self._crossing, self._catalogues = crossing, catalogues
        self._stimuli, self._recording = stimuli, recording
        self.specification = self._specification(crossing.model)
        self._courses = self.specification.find(stimuli, recording)

    def _specification(self, site: Crossing) -> Specification:
        catalogues = self._catalogues
        return Specification(
            kind_of(site).situation(),
            rule_files(file.path.parent for file in catalogues.files.values()),
            catalogues.clauses,
            lambda clause: catalogues.limits(clause, self._crossing),
        )

    def lacking(self, group: Group) -> set[str]:
        return self.specification.lacking(self._courses, self._recording, group)

    def speaks_of_trains(self, group: Group) -> bool:
        given = Trains(self._crossing.model).given(Stimuli())
        return not self.specification.wires_of(group).isdisjoint(given)

    @cached_property
    def situations(self) -> Mapping[str, Spans]:
        return self.specification.situations(self._courses, self._recording)

    @cached_property
    def checks(self) -> list[Check]:
        """What the whole crossing gives, and then what its recorded signals and booms add."""
        full = self.specification
        found = {_key(c): c for c in full.checks(self._courses, self._recording, full.groups)}
        for check in self._of_part():
            had = pairs_of(found[_key(check)]) if _key(check) in found else []
            names = {(output.label, when.label) for output, when in had}
            more = (pair for pair in pairs_of(check) if (pair[0].label, pair[1].label) not in names)
            found[_key(check)] = _with_pairs(check, [*had, *more])
        return [_with_pairs(check, self._as_measured(check)) for check in found.values()]

    def _of_part(self) -> Iterator[Check]:
        """Most rules ask whether the road is open, which needs every signal and boom."""
        site, recording = self._crossing.model, self._recording
        part = _recorded_part(site, recording)
        if not part.road_signals or _parts_of(part) == _parts_of(site):
            return
        rules = {*OF_EACH_PART}
        if part.barriers == site.barriers or {"automatic", "road"} <= site.features:
            rules |= {"bell-stops", "warning-ends"}  # on category A, these wait for the booms
        if part.barriers == site.barriers:
            rules.update(OF_EACH_SIGNAL)
        specification = self._specification(part)
        courses = specification.find(replace(self._stimuli, whole=False), recording)
        groups = (group for group in specification.groups if group.rule in rules)
        yield from specification.checks(courses, recording, groups)

    @cached_property
    def _sensor_errors(self) -> tuple[float, float, float]:
        wires = self._recording.wires
        sensors = [wires[n] for n in signals.axle_outputs(self._crossing.model) if n in wires]
        tolerance = max((sensor.tolerance for sensor in sensors), default=0.0)
        debounce = max((sensor.debounce for sensor in sensors), default=0.0)
        return 0.5 / self._recording.rate, tolerance, debounce

    def _as_measured(self, check: Check) -> Iterator[tuple[State, State]]:
        """The times of the trains were measured here, and are as uncertain as their sensors."""
        for output, when in pairs_of(check):
            errors = tuple(map(max, when.errors, self._sensor_errors))
            if spans := tuple(self._once_settled(check, when.spans)):
                yield output, when.model_copy(update={"errors": errors, "spans": spans})

    def _once_settled(self, check: Check, spans: Spans) -> Iterator[Span]:
        """A sound or a flash that was going on is recognised only some time into the recording."""
        recognised = min(self._settled, RECOGNISED)
        if check.kind in MOMENTARY:
            lead = (check.limit.min or 0.0) * (check.kind == "every_lead") * bool(recognised)
            return (span for span in spans if span[0] >= recognised + lead)
        later = ((max(a, recognised) if a else self._settled, b) for a, b in spans)
        return (span for span in later if span[0] < span[1])


def _key(check: Check) -> object:
    return check.rule, check.clause, check.kind, check.limit


def _with_pairs(check: Check, pairs: Iterable[tuple[State, State]]) -> Check:
    return check.model_copy(update={"states": tuple(state for pair in pairs for state in pair)})


def _parts_of(site: Crossing) -> set[str]:
    return {*site.road_signals, *site.barriers}


def _recorded_part(site: Crossing, recording: Recording) -> Crossing:
    """Without the signals and booms that lack a channel. The same clauses apply to it."""

    def has(names: Iterable[str]) -> bool:
        return recording.wires.keys() >= set(names)

    ends = (*signals.MOTOR_WIRES, "up", "down")
    lit = tuple(n for n in site.road_signals if has(parts.road_signal(site, n).warning.wires()))
    booms = [n for n in site.barriers if has(signals.barrier_wire(n, end) for end in ends)]
    fields: dict[str, Any] = {name: getattr(site, name) for name in type(site).model_fields}
    fields |= {
        "road_signals": lit,
        "led_signals": tuple(name for name in site.led_signals if name in lit),
        "barriers": {name: site.barriers[name] for name in booms},
    }
    part = type(site).model_construct(**fields)
    vars(part)["features"] = site.features
    return part


def within(check: Check, extent: Span, wanted: Callable[[float], bool]) -> Check:
    """For a recording that is cut to `extent`, and only for the situations that start as wanted."""
    pairs = []
    for output, when in pairs_of(check):
        found = _touching(when.spans, extent)
        if check.kind in MOMENTARY:
            found = tuple(span for span in found if span[0] > extent[0])
        if found := tuple(span for span in found if wanted(max(span[0], extent[0]))):
            own = _moved(output, _touching(output.spans, extent), extent)
            pairs.append((own, _moved(when, found, extent)))
    return _with_pairs(check, pairs)


def _touching(spans: Spans, extent: Span) -> Spans:
    first = bisect_right(spans, extent[0], key=lambda span: span[1])
    return spans[first : bisect_left(spans, extent[1], key=lambda span: span[0])]


def _moved(state: State, spans: Spans, extent: Span) -> State:
    start, end = extent
    inside = tuple((max(first, start) - start, min(last, end) - start) for first, last in spans)
    return state.model_copy(update={"spans": inside})
