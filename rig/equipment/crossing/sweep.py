"""What the sweeps of all kinds of crossing share: events in phases, gathered into scenes.

A covering array pairs every phase, event, part, route and power state. Its rows are then packed
into as few scenes as will keep one event from hiding another.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from random import Random
from typing import Any, NamedTuple

from rig.equipment.crossing.under_test import CrossingUnderTest

Route = tuple[str, str]


@dataclass(frozen=True)
class Event:
    """One thing that is done to the crossing, and later undone."""

    phase: str
    name: str
    part: str = ""
    brief: bool = False  # it is undone after a few seconds
    share: float = 0.0  # how far into its phase it comes, from 0 to 1
    ends: str = ""  # the phase in which it is undone, if that is a later one
    lane: str = ""  # brief events of one lane would hide each other
    upsets: bool = False  # though brief, it frees the crossing from some rules afterwards

    @property
    def last_phase(self) -> str:
        return self.ends or self.phase

    def __str__(self) -> str:
        what = (self.part, self.name) if self.brief else (self.name, self.part)
        return f"{'-.'[self.brief].join(filter(None, what))}-in-{self.phase}"


@dataclass
class Scene:
    """A train on a route, and what happens meanwhile. Its name lists the lasting events."""

    route: Route
    power: str
    events: list[Event] = field(default_factory=list)
    title: str = ""  # in place of the lasting events
    train: str = "express"
    next_route: Route | None = None  # of a second train, which shows what the events left behind
    pause: float = 0.0  # seconds of a long wait
    waits: str = ""  # where: "idle" before the train comes, or the place at which it stops
    player: "Callable[[CrossingUnderTest, Scene], None] | None" = None

    def play(self, crossing: CrossingUnderTest) -> None:
        """It leaves the crossing at rest, and makes no check: the standing rules judge it."""
        assert self.player is not None
        self.player(crossing, self)

    @property
    def subject(self) -> str:
        lasting = "+".join(str(event) for event in self.events if not event.brief)
        return self.title or lasting or "brief_faults"

    @property
    def description(self) -> str:
        brief = [str(event) for event in self.events if event.brief and event.phase != "wait"]
        return f"Its brief events: {', '.join(brief)}." if brief else ""

    def __str__(self) -> str:
        return f"{self.subject}-{'.'.join(self.route)}-{self.power}"

    __repr__ = __str__


class Row(NamedTuple):
    phase: str
    name: str
    part: str
    route: Route
    power: str


def covering(factors: Mapping[str, Sequence[object]], seed: int) -> list[Row]:
    """Rows in which each value of every field of `Row` meets each value of every other."""
    from covertable import make

    if not all(factors.values()):
        return []
    # The library sorts by hashes of what it is given, so give it plain numbers.
    indices = [list(range(len(factors[name]))) for name in Row._fields]
    found = sorted(tuple(row) for row in make(indices, salt=str(seed)))
    values: list[Any] = [factors[name] for name in Row._fields]
    rows = [Row(*(each[i] for each, i in zip(values, row, strict=True))) for row in found]
    return _spread(rows, [*product(values[3], values[4])])


def pairs_of(row: Row) -> list[tuple[object, ...]]:
    """Those with its route or its power."""
    return [(a, row[a], b, row[b]) for b in (3, 4) for a in range(b)]


def _spread(rows: list[Row], settings: list[tuple[Route, str]]) -> list[Row]:
    """The library fills the places that no pair needs with first values. This uses all evenly."""
    counts = Counter(pair for row in rows for pair in pairs_of(row))
    for index, row in enumerate(rows):
        counts.subtract(pairs_of(row))
        needed = {pair for pair in pairs_of(row) if not counts[pair]}
        options = (row._replace(route=route, power=power) for route, power in settings)
        rows[index] = min(
            (option for option in options if needed.issubset(pairs_of(option))),
            key=lambda option: sum(counts[pair] for pair in pairs_of(option)),
        )
        counts.update(pairs_of(rows[index]))
    return rows


def draw(seed: int, *keys: object) -> Random:
    """The same for the same keys, whatever else has been drawn."""
    return Random(" ".join(map(str, (seed, *keys))))


def named_apart(scenes: Iterable[Scene]) -> Iterator[Scene]:
    """Scenes with one name are numbered."""
    seen: dict[str, int] = {}
    for scene in scenes:
        name = str(scene)
        seen[name] = seen.get(name, 0) + 1
        if seen[name] > 1:
            scene.title = f"{scene.subject}-{seen[name]}"
        yield scene
