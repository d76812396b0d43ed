"""The rig's end of the protocol by which a program stands in for the controller.

docs/guides/test-your-firmware.md defines it.
"""

import math
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from rig.model.errors import BenchError, suggest
from rig.virtual.equipment import VirtualEquipment
from rig.virtual.process import Broken, Log, Process, arguments_of
from rig.virtual.world import World

# Programs compare this line or echo it, so it never changes. The answer chooses the version.
HELLO = "crossing-rig-controller 1"
VERSIONS = {HELLO: 1, "crossing-rig-controller 2": 2}
START_SECONDS = 30.0  # of host time, which times nothing else
REPLY_SECONDS = 10.0
MOST_STEPS = 20_000  # in one second of bench time


class Program:
    """Once the program has failed, `verify` refuses every further sample."""

    def __init__(
        self, command: str, path: Path, unit: VirtualEquipment, log: Log | None = None
    ) -> None:
        inputs, self._outputs = unit.terminals()
        self.inputs: Iterable[str] = inputs
        self.wake = math.inf
        self._command, self._arguments = command, arguments_of(command)
        self._log = log
        self._analogue = unit.equipment.wire_list().plain_wires("controller", analogue=True)
        self._hello = [
            HELLO,
            f"crossing {path.resolve()}",
            f"inputs {' '.join(self.inputs)}",
            f"outputs {' '.join(self._outputs)}",
        ]
        self._settings: dict[str, tuple[str, float]] = {
            f"{wire}={level:d}": (wire, level) for wire in self._outputs for level in (False, True)
        }
        self._version = 1
        self._changes: list[str] = []
        self._reached = 0.0  # the program's own time, which may be ahead of the world's
        self._ahead: tuple[float, dict[str, float]] | None = None  # its wake time and outputs then
        self._steps = 0
        self._busy_since, self._busy_steps = 0.0, 0
        self._failure = ""

    def verify(self) -> None:
        if self._failure:
            raise BenchError(self._failure)

    @contextmanager
    def running(self, world: World) -> Iterator[None]:
        self._world = world
        self._process = Process(self._command, self._arguments, self._log)
        try:
            self._greet()
            yield
        finally:
            self._process.end(patience=0 if self._failure else 2)

    def sense(self, wire: str, value: float, now: float) -> None:
        self._changes.append(f" {wire}={float(value)!r}".removesuffix(".0"))
        # The program is ahead of an input only if an interruption has cut a run of the world short.
        self.wake = min(self.wake, max(now, self._reached))

    def update(self, now: float) -> Mapping[str, float]:
        if self._ahead is not None:
            (wake, outputs), self._ahead = self._ahead, None
            self.wake = now if self._changes else wake
            return outputs
        changes, self._changes, self.wake = "".join(self._changes), [], math.inf
        if self._failure:
            return {}
        self._steps += 1
        try:
            if now - self._busy_since > 1:
                self._busy_since, self._busy_steps = now, self._steps
            if self._steps - self._busy_steps > MOST_STEPS:
                raise Broken("asks to be woken so often that time stands still")
            if self._version == 1:
                until, question = now, f"{self._steps} {now!r}{changes}"
            else:
                until = self._world.quiet_until()
                question = f"{self._steps} {now!r} {until!r}{changes}"
            reply = self._process.ask(question, REPLY_SECONDS)
            self._reached, self.wake, outputs = self._read(reply, now, until)
        except Broken as error:
            self._fail(f"{error}, at {now:.3f} s of bench time")
            return {}
        if outputs and self._reached > now:  # they wait until the world has caught up
            self._ahead, self.wake = (self.wake, outputs), self._reached
            return {}
        return outputs

    def _greet(self) -> None:
        try:
            if (reply := self._process.ask("\n".join(self._hello), START_SECONDS)) not in VERSIONS:
                known = " or ".join(f'"{line}"' for line in VERSIONS)
                raise Broken(f"greeted with {reply[:80]!r}, and not with {known}")
            self._version = VERSIONS[reply]
        except Broken as error:
            self._fail(str(error))

    def _read(self, reply: str, now: float, until: float) -> tuple[float, float, dict[str, float]]:
        """The time that the program has reached, its wake time, and its outputs."""
        words = iter(reply.split())
        if next(words, "") != str(self._steps):
            why = "a reply starts with its step's number, and other text goes to stderr"
            raise self._refusal(reply, why)
        reached = now if self._version == 1 else _number(next(words, ""))
        if reached != now and not now < reached < until:
            later = f", or later but before {until!r}" * (until > now)
            raise self._refusal(reply, f"the time that it has reached must be {now!r}{later}")
        if not (wake := _number(next(words, ""))) >= reached:
            raise self._refusal(reply, f'its wake time must be "never", or {reached!r} or later')
        return reached, wake, dict([self._settings.get(w) or self._value(w, reply) for w in words])

    def _value(self, word: str, reply: str) -> tuple[str, float]:
        """Of an analogue output."""
        wire, _, text = word.partition("=")
        if wire in self._analogue:
            if math.isfinite(value := _number(text)):
                return wire, value
            raise self._refusal(reply, f"the value of {wire} must be a decimal number")
        if wire in self._outputs:
            raise self._refusal(reply, f"the level of {wire} must be 0 or 1")
        why = f'there is no output "{wire[:80]}" ({suggest(wire, self._outputs)})'
        raise self._refusal(reply, why)

    def _refusal(self, reply: str, why: str) -> Broken:
        return Broken(f"replied {reply[:80]!r} to step {self._steps}: {why}")

    def _fail(self, what: str) -> None:
        self._process.end(patience=0)
        said = self._process.last_words()
        self._failure = (
            f'The controller "{self._command}" {what}.' + f" Its last words: {said}" * bool(said)
        )


def _number(word: str) -> float:
    """NaN for a word that is no number."""
    try:
        return math.inf if word == "never" else float(word)
    except ValueError:
        return math.nan
