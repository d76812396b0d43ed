"""The closing cycles of a recording, each cut into what can be judged alone."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from rig.author import parts
from rig.author.parts import NEVER
from rig.crossing import signals
from rig.crossing.families import outfit_of
from rig.crossing.site import Crossing
from rig.judge.terms import Event, State, any_of, during, wire
from rig.judge.timeline import timeline, when
from rig.outside.recording import cut
from rig.outside.trains import Edge, Occupation
from rig.trace.recording import Recording

Phase = Literal["closing", "opening"]

LEAD = 2.0  # seconds of rest that a cycle's recording begins with
AFTERMATH = 5.0  # seconds for which a fault or a command still counts
_HARMLESS = ("desk.warning", "transmitter")


@dataclass(frozen=True)
class Seen:
    """One phase of one cycle. Its recording ends where the next thing was asked of the crossing."""

    site: Crossing
    phase: Phase
    recording: Recording
    start: float  # in the whole recording
    trains: list[Occupation]

    def has(self, *states: State) -> bool:
        return all(name in self.recording.wires for state in states for name in state.wires())

    def happened(self, event: Event) -> bool:
        return set(event.wires()) <= set(self.recording.wires) and bool(when(event, self.recording))

    def _event(self, edge: Edge, rises: bool, label: str) -> Event:
        event = wire(edge.wire).starts if rises else wire(edge.wire).ends
        pinned = edge.time - self.start - 1 / self.recording.rate
        return event.model_copy(update={"pinned": pinned, "label": label})

    @property
    def strikes_in(self) -> Event:
        return self._event(self.trains[0].strikes_in, True, "the first axle strikes in")

    @property
    def reaches_switch_off(self) -> Event:
        edge = max(train.departures[0].comes for train in self.trains)
        return self._event(edge, True, "the train reaches the switch-off sensor")

    def reaches_road(self, train: Occupation) -> Event | None:
        """None for a train above the line speed, for which the site is not laid out."""
        if (on_road := train.visit(self.site).on_road) is None:
            return None
        edge = train.departures[0].comes
        at_sensor = self._event(edge, True, "")
        return at_sensor.plus(on_road[0] - edge.time).named("the train reaches the road")

    @property
    def last_axle_clears(self) -> Event:
        edge = max(train.departures[-1].goes for train in self.trains)
        return self._event(edge, False, "the last axle clears")


@dataclass(frozen=True)
class Cycle:
    begins: float
    phases: list[Seen]
    unjudged: str = ""  # why it has no phases


def cycles(site: Crossing, trains: list[Occupation], recording: Recording) -> Iterator[Cycle]:
    """A cycle lasts for as long as a train is counted in, a light shows or a boom is not up."""
    warnings = [parts.road_signal(site, name).warning for name in site.road_signals]
    moved = [~parts.barrier(name).up for name in site.barriers]
    shown = [s for s in (*warnings, *moved) if set(s.wires()) <= set(recording.wires)]
    present = during(((train.strikes_in.time, train.leaves) for train in trains), "a train")
    busy = timeline(any_of([present, *shown], "busy"), recording)
    spans = [(first.time, last.time) for first, last in busy.spells()]
    upsets = [*_upsets(site, recording)]
    for number, (begins, ends) in enumerate(spans):
        following = spans[number + 1][0] if number + 1 < len(spans) else recording.duration
        start = max(begins - LEAD, spans[number - 1][1] if number else 0.0)
        inside = sorted(
            (train for train in trains if begins <= train.strikes_in.time <= ends),
            key=lambda train: train.strikes_in,
        )
        upset = next(
            (name for name, first, last in upsets if first < ends and last + AFTERMATH > begins), ""
        )
        stays = (min(train.leaves, ends) - train.strikes_in.time for train in inside)
        if upset:
            yield Cycle(begins, [], f"{upset} was operated")
        elif "timed_approach" in site.features and max(stays, default=0) > _occupancy(site):
            yield Cycle(begins, [], "a train stayed beyond the occupancy time")
        elif not number and busy.initial:
            yield Cycle(begins, [], "the recording does not begin at rest")
        else:
            whole = Seen(site, "closing", cut(recording, start, following), start, inside)
            yield Cycle(begins, [*_phases(whole, recording, begins, following)])


def _occupancy(site: Crossing) -> float:
    declared = site.declared.get("occupancy_time")
    return declared.value if declared else NEVER


def _phases(whole: Seen, recording: Recording, begins: float, following: float) -> Iterator[Seen]:
    site, start, group = whole.site, whole.start, whole.trains[:1]
    for train in whole.trains[1:]:
        if train.strikes_in.time > max(earlier.leaves for earlier in group):
            following = train.strikes_in.time  # it comes while the crossing opens
            break
        group.append(train)
    leaves = max((train.leaves for train in group), default=NEVER)
    if not group or group[0].strikes_in.time > begins or not site.automatic:
        # Staff closed it, so only the crossing itself shows when they let it open.
        lights = (parts.road_signal(site, name).warning.ends for name in site.road_signals)
        events = (*lights, *(parts.barrier(name).raising.starts for name in site.barriers))
        ends = (when(event, whole.recording) for event in events if whole.happened(event))
        leaves, group = start + min((end.time for end in ends if end), default=NEVER), []
    yield Seen(site, "closing", cut(recording, start, min(leaves, following)), start, group)
    if group and leaves < following and all(train.plain for train in group):
        yield Seen(site, "opening", cut(recording, start, following), start, group)


def _upsets(site: Crossing, recording: Recording) -> Iterator[tuple[str, float, float]]:
    """Each time that a fault was made, or staff stepped in."""
    outfit = outfit_of(site)
    usual = {*outfit.essential_relays, *_HARMLESS}
    states = {name: wire(name) for name in outfit.relays if name not in usual}
    states |= {name: wire(name) for name in signals.sensor_faults(signals.axle_outputs(site))}
    states[signals.MAINS] = ~wire(signals.MAINS)
    for name in (name for name in states if name in recording.wires):
        for first, last in timeline(states[name], recording).spells():
            yield name, first.time, last.time
