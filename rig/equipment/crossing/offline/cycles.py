"""The closing cycles of a recording, and what in them its wires do not explain."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from rig.equipment.crossing import parts
from rig.equipment.crossing.offline.upsets import Upset, controls, recorded, spans
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.stimuli import Visit
from rig.judge.terms import State, any_of, during
from rig.judge.timeline import timeline
from rig.model.stimuli import LATER, Span
from rig.recordings.recording import Recording

LEAD = 2.0  # seconds of rest that a cycle's recording begins with
AFTERMATH = 5.0  # seconds for which a fault or a command still counts
LONGEST_HOLD = 20.0  # seconds after the last axle; a road that stays closed may be ordered so
UNSEEN_START = "the recording does not begin at rest"


@dataclass(frozen=True)
class Cycle:
    begins: float
    ends: float
    extent: Span  # of its own recording: from the rest before it until the next cycle
    trains: list[Visit]
    unjudged: str  # why it has no tests of its own
    unexplained: list[Span]  # when something may have been done that no wire shows

    @property
    def is_held_closed(self) -> bool:
        """After its trains, by a command that no wire shows, or else by a defect."""
        plain = bool(self.trains) and all(train.completes for train in self.trains)
        return plain and not self.unjudged and bool(self.unexplained)

    @property
    def openings(self) -> list[Span]:
        """Each from when the last train reaches its switch-off sensor until the next strikes in."""
        return [(arrives, following) for arrives, _, following in _gaps(self.trains)]


def cycles(
    site: Crossing, trains: list[Visit], upsets: list[Upset], recording: Recording
) -> Iterator[Cycle]:
    """A cycle lasts for as long as a train is counted in, a light shows or a boom is not up."""
    warnings = [parts.road_signal(site, name).warning for name in site.road_signals]
    moved = [~parts.barrier(site, name).up for name in site.barriers]
    present = during(((train.strikes_in, train.leaves) for train in trains), "a train")
    busy = timeline(any_of([present, *recorded([*warnings, *moved], recording)], "busy"), recording)
    found = [(first.time, last.time) for first, last in busy.intervals()]
    motion = _Motion.of(site, recording)
    trains = sorted(trains, key=lambda train: train.strikes_in)
    for number, (begins, ends) in enumerate(found):
        following = found[number + 1][0] if number + 1 < len(found) else recording.duration
        start = max(begins - LEAD, found[number - 1][1] if number else 0.0)
        inside = [train for train in trains if begins <= train.strikes_in <= ends]
        causes = [u.cause for u in upsets if u.begins < ends and u.ends + AFTERMATH > begins]
        stays = (min(train.leaves, ends) - train.strikes_in for train in inside)
        if "timed_approach" in site.features and max(stays, default=0) > _occupancy(site):
            causes.append("a train stayed beyond the occupancy time")
        if not number and busy.initial:
            causes.insert(0, UNSEEN_START)
        if not inside or inside[0].strikes_in > begins or not site.automatic:
            inside = []  # staff closed it
        unexplained = [(start, ends + LEAD)]
        if not causes and not site.automatic and recording.wires.keys() >= set(controls(site)):
            unexplained = []
        elif not causes and inside and all(train.completes for train in inside):
            unexplained = [*motion.ordered_closed(inside, ends)]
        yield Cycle(begins, ends, (start, following), inside, next(iter(causes), ""), unexplained)


def _occupancy(site: Crossing) -> float:
    declared = site.declared.get("occupancy_time")
    return declared.value if declared else LATER


def _gaps(trains: list[Visit]) -> Iterator[tuple[float, float, float]]:
    """For each time that the zone empties: the last arrival, the last axle, the next strike-in."""
    arrives = leaves = 0.0
    for train, following in pairwise([*trains, Visit(("", ""))]):
        arrives, leaves = max(arrives, train.arrives), max(leaves, train.leaves)
        if leaves < following.strikes_in:
            yield arrives, leaves, following.strikes_in


@dataclass(frozen=True)
class _Motion:
    """The times at which some boom starts to rise, and to fall."""

    rises: list[float]
    falls: list[float]

    @classmethod
    def of(cls, site: Crossing, recording: Recording) -> "_Motion":
        def starts(states: list[State]) -> list[float]:
            return sorted(s[0] for x in recorded(states, recording) for s in spans(x, recording))

        booms = [parts.barrier(site, name) for name in site.barriers]
        rising = [state for boom in booms for state in (boom.raising, ~boom.down, boom.up)]
        return cls(starts(rising), starts([boom.lowering for boom in booms]))

    def ordered_closed(self, trains: list[Visit], ends: float) -> Iterator[Span]:
        """Where the road stays closed after its trains, or closes again with no new one."""
        for arrives, leaves, following in _gaps(trains):
            over = min(following, ends)
            opens = next((time for time in self.rises if arrives < time < over), over)
            if any(opens < time < over for time in self.falls):
                yield arrives, ends + LEAD
            elif opens - leaves > LONGEST_HOLD:
                # Once the booms rise, no order stands any more.
                yield arrives, opens - LEAD if opens < over else ends + LEAD
