"""Plays the events of a scene on the bench: each begins at its moment, and is undone at another."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import AbstractContextManager, ExitStack
from typing import Self

from rig.equipment.crossing.booms import as_if_usual
from rig.equipment.crossing.stimuli import Visit
from rig.equipment.crossing.under_test import CrossingUnderTest
from rig.equipment.crossing.visits import visits_of
from rig.judge.verdicts import Verdict
from rig.model.errors import InputError, NotTestable

LOOK = 0.5  # seconds between looks at the wires
HEADWAY = 5.0  # seconds that a train keeps behind the one before
MOST_DELAY = 600.0

Levels = Mapping[str, bool]


class _Seen(dict[str, bool]):
    """The levels by which a scene is steered. One that the bench lacks reads as off."""

    lacked: Callable[[str], object]

    def __missing__(self, name: str) -> bool:
        self.lacked(name)
        return False


class Player(ExitStack):
    """Whatever has been begun is undone when its block ends, however that comes about."""

    def __init__(self, crossing: CrossingUnderTest) -> None:
        super().__init__()
        self.crossing = crossing
        self.context = crossing._context
        self.bench = crossing._bench
        self.site = self.bench.crossing
        self._begun: dict[object, ExitStack] = {}
        self._agenda: list[tuple[float, Callable[[], object]]] = []

    def __enter__(self) -> Self:
        self.enter_context(self.context.using_bench())
        return self

    @property
    def now(self) -> float:
        return self.bench.now().value

    @property
    def levels(self) -> Levels:
        """Each drive's are given as those of the usual design."""
        seen = _Seen(levels := self.bench.pump.levels)
        seen.lacked = lambda name: self.attempt(lambda: self.bench.require([name]))
        for barrier in self.site.barriers if self.site.has else ():
            seen |= as_if_usual(self.site, barrier, levels)
        return seen

    def begin(self, key: object, *blocks: Callable[[], AbstractContextManager[object]]) -> bool:
        """What the bench cannot do is left out. The rest is played, and the scene has no pass."""
        self._begun[key] = stack = self.enter_context(ExitStack())
        return self.attempt(lambda: [stack.enter_context(block()) for block in blocks])

    def attempt(self, action: Callable[[], object]) -> bool:
        try:
            action()
        except NotTestable as error:
            if all(finding.message != str(error) for finding in self.context.findings):
                self.context.find(Verdict.NOT_TESTED, str(error))
            return False
        return True

    def undo(self, key: object) -> None:
        if (stack := self._begun.pop(key, None)) is not None:
            stack.close()

    def is_on(self, relay: str) -> bool:
        return self.bench.switches.get(relay, False)

    def later(self, seconds: float, action: Callable[[], object]) -> None:
        """During some wait."""
        self._agenda.append((self.now + seconds, action))

    def wait_until(self, time: float) -> None:
        while due := min(
            (e for e in self._agenda if e[0] <= time), key=lambda e: e[0], default=None
        ):
            self._agenda.remove(due)
            self.bench.pump.run_to(due[0])
            due[1]()
        self.bench.pump.run_to(time)

    def wait(self, seconds: float) -> None:
        self.wait_until(self.now + seconds)

    def wait_for(
        self, condition: Callable[[Levels], bool], deadline: float, every: float = LOOK
    ) -> bool:
        """It steers the scene and proves nothing: the rules judge what did not come."""
        while not (came := condition(self.levels)) and self.now < deadline - 0.01:
            self.wait_until(min(self.now + every, deadline))
        return came

    def finish_agenda(self) -> None:
        while self._agenda:
            self.wait_until(max(time for time, _ in self._agenda))

    def send(self, train: str, route: tuple[str, str], **how: object) -> Visit:
        """As soon as the track is free for it."""
        bench, site = self.bench, self.site
        passages = [p for p in bench.line.passages if p.track == route[0]]
        clear = max((p.start + p.train.length / p.speed + HEADWAY for p in passages), default=0.0)
        after = max(clear - self.now, 0.0)
        model = bench.find_train(train, self.context.near)
        kmh = min(site.line_speed, model.max_speed)
        while True:
            try:
                self.crossing.send_train(train, *route, f"{kmh:.12g} km/h", after, **how)  # type: ignore[arg-type]
            except InputError as error:
                if "run into" not in str(error) or after > MOST_DELAY:
                    raise
                after += HEADWAY
            else:
                self.context.awaited.pop()  # an event need not last until this train comes
                return visits_of(bench)[len(bench.line.passages) - 1]


def any_on(names: Iterable[str]) -> Callable[[Levels], bool]:
    listed = list(names)
    return lambda levels: any(levels[name] for name in listed)


def all_on(names: Iterable[str]) -> Callable[[Levels], bool]:
    listed = list(names)
    return lambda levels: all(levels[name] for name in listed)
