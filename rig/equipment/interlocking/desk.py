"""The interlocking's desk, as a test works it: by Modbus, by contacts or through the operator."""

from dataclasses import dataclass, replace

from rig.drivers.remote import LogEntry
from rig.equipment.interlocking.bench import STEP_SECONDS, StationBench
from rig.equipment.interlocking.wires import ABANDON
from rig.judge.terms import Claim, Event, Fact, State, during, mark, since
from rig.model.errors import InputError, suggest
from rig.model.stimuli import LATER
from rig.plugin.author.context import TestContext

LOOK_SECONDS = 0.3  # for which the result of a command is watched
SPARE_SECONDS = 0.1  # after that, so that what comes next is clearly later


@dataclass(frozen=True)
class Command:
    """A person takes time over it, so it lies somewhere between `began` and `done`."""

    name: str
    began: float
    done: float
    due: float  # by when it must have worked

    @property
    def given(self) -> Event:
        return mark(self.done).named(f"the command {self.name}")

    def by(self, moment: Event) -> "Command":
        """With until that mark to work."""
        return replace(self, due=max(self.due, moment.value))

    def brings(self, effect: State, lasts: bool = True) -> "Attempt":
        """An effect that does not last, such as a motor's run, need only have come."""
        began, due, end = map(mark, (self.began, self.due, self.due + LOOK_SECONDS))
        since_then = since(effect, during([(self.began, LATER)], self.name))
        seen = effect if lasts else since_then.named(f'{effect} since "{self.name}"')
        return Attempt(
            self,
            Claim(f'"{self.name}" gives {effect}', seen, True, due, end),
            Claim(f'"{self.name}" is refused', effect, False, began, end),
        )


@dataclass(frozen=True)
class Attempt:
    command: Command
    is_obeyed: Claim
    is_refused: Claim


class Desk:
    def __init__(self, context: TestContext, bench: StationBench, delay: float) -> None:
        self._context, self._bench, self._delay = context, bench, delay

    def give(self, name: str) -> Command:
        """With its second step, if it is special. It returns once the result has been watched."""
        self._announce(name)
        with self._context.using_bench():
            return self._watched(name, *self._bench.give(self._context.port(), name))

    def start(self, name: str) -> Command:
        """The same, but it returns at once, so that the test can act while the command works."""
        self._announce(name)
        with self._context.using_bench() as bench:
            began, done = self._bench.give(self._context.port(), name)
            bench.pump.run_to(done + STEP_SECONDS)
        return Command(name, began, done, done + self._delay)

    def press(self, name: str) -> Command:
        """One step alone. The standing rules take it that nothing was ordered."""
        self._announce(name, ", as one step")
        with self._context.using_bench() as bench:
            began = bench.now().value
            self._context.port().press(name)
            return self._watched(name, began, bench.now().value)

    def abandon(self, name: str) -> Command:
        """The first step of a special command, which is then given up."""
        first, last = self.press(name), self.press(ABANDON)
        return Command(f"{name}, not confirmed", first.began, last.done, last.due)

    def shows(self, indication: str) -> Fact:
        if indication not in (known := self._bench.wire_list.indications):
            raise InputError(f'No indication "{indication}". {suggest(indication, known)}')
        output = self._bench.wire_list.remote_contact(indication)
        with self._context.using_bench() as bench:
            bench.now()
            if is_shown := self._context.port().shows(indication):
                bench.movement.add(output)
        self._context.step(f"The desk shows {indication}: {'yes' if is_shown else 'no'}")
        return Fact(label=f"the desk shows {indication}", value=is_shown, output=output)

    def skip_log(self) -> None:
        with self._context.using_bench():
            self._context.port().skip_entries()

    def log(self) -> list[LogEntry]:
        """The entries since this, or `skip_log`, was last called."""
        with self._context.using_bench():
            entries = self._context.port().new_entries()
        self._context.step(f"The log has: {', '.join(e.event for e in entries) or 'nothing new'}")
        return entries

    def _announce(self, name: str, how: str = "") -> None:
        if name not in (known := self._bench.wire_list.commands):
            raise InputError(f'No command "{name}". {suggest(name, known)}')
        self._context.step(f"At the desk: {name}{how}")

    def _watched(self, name: str, began: float, done: float) -> Command:
        self._bench.pump.run_to(done + self._delay + LOOK_SECONDS + SPARE_SECONDS)
        return Command(name, began, done, done + self._delay)
