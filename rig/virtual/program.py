"""Both ends of the protocol by which a program stands in for the controller.

docs/controller.md defines it.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

from rig.errors import BenchError, InputError, suggest
from rig.virtual.kit import Kit
from rig.virtual.plc import Controller
from rig.virtual.process import Broken, Process, arguments_of

HELLO = "crossing-rig-controller 1"
START_SECONDS = 30.0  # of host time, which times nothing else
REPLY_SECONDS = 10.0
MOST_STEPS = 20_000  # in one second of bench time


class Program:
    """The rig's end. Once the program has failed, `verify` refuses every further sample."""

    def __init__(self, command: str, path: Path, kit: Kit) -> None:
        self.inputs: Iterable[str] = kit.inputs
        self.wake = math.inf
        self._command, self._arguments = command, arguments_of(command)
        self._outputs = kit.outputs
        self._hello = [
            HELLO,
            f"crossing {path.resolve()}",
            f"inputs {' '.join(self.inputs)}",
            f"outputs {' '.join(self._outputs)}",
        ]
        self._changes: list[str] = []
        self._steps = 0
        self._busy_since, self._busy_steps = 0.0, 0
        self._failure = ""

    def verify(self) -> None:
        if self._failure:
            raise BenchError(self._failure)

    @contextmanager
    def running(self) -> Iterator[None]:
        self._process = Process(self._command, self._arguments)
        try:
            self._greet()
            yield
        finally:
            self._process.end(patience=0 if self._failure else 2)

    def sense(self, wire: str, value: float, now: float) -> None:
        self._changes.append(f"{wire}={float(value)!r}".removesuffix(".0"))
        self.wake = min(self.wake, now)

    def update(self, now: float) -> Mapping[str, bool]:
        changes, self._changes, self.wake = self._changes, [], math.inf
        if self._failure:
            return {}
        self._steps += 1
        try:
            if now - self._busy_since > 1:
                self._busy_since, self._busy_steps = now, self._steps
            if self._steps - self._busy_steps > MOST_STEPS:
                raise Broken("asks to be woken so often that time stands still")
            reply = self._process.ask(
                " ".join([str(self._steps), repr(now), *changes]), REPLY_SECONDS
            )
            self.wake, outputs = self._read(reply, now)
        except Broken as error:
            self._fail(f"{error}, at {now:.3f} s of bench time")
            return {}
        return outputs

    def _greet(self) -> None:
        try:
            if (reply := self._process.ask("\n".join(self._hello), START_SECONDS)) != HELLO:
                raise Broken(f'greeted with {reply[:80]!r}, and not with "{HELLO}"')
        except Broken as error:
            self._fail(str(error))

    def _read(self, reply: str, now: float) -> tuple[float, dict[str, bool]]:
        def bad(why: str) -> Broken:
            return Broken(f"replied {reply[:80]!r} to step {self._steps}: {why}")

        step, when, *pairs = *reply.split(), "", ""
        if step != str(self._steps):
            raise bad("a reply starts with its step's number, and other text goes to stderr")
        wake = math.inf if when == "never" else math.nan
        with suppress(ValueError):
            wake = float(when)
        if not wake >= now:
            raise bad(f'its wake time must be "never", or {now!r} or later')
        outputs = {}
        for wire, _, level in (pair.partition("=") for pair in pairs if pair):
            if wire not in self._outputs:
                raise bad(f'there is no output "{wire[:80]}" ({suggest(wire, self._outputs)})')
            if level not in ("0", "1"):
                raise bad(f"the level of {wire} must be 0 or 1")
            outputs[wire] = level == "1"
        return wake, outputs

    def _fail(self, what: str) -> None:
        self._process.end(patience=0)
        said = self._process.last_words()
        self._failure = (
            f'The controller "{self._command}" {what}.' + f" Its last words: {said}" * bool(said)
        )


def answer(heard: TextIO, told: TextIO, build: Callable[[str], Controller]) -> None:
    """The program's end. `build` gets the path of the crossing file."""
    if hasattr(heard, "reconfigure"):
        heard.reconfigure(encoding="utf-8")
    if heard.readline().strip() != HELLO:
        raise InputError(f'This program speaks "{HELLO}". Give it to rig run --controller.')
    controller = build(heard.readline().rstrip("\r\n").removeprefix("crossing "))
    heard.readline(), heard.readline()  # it knows its own terminals
    print(HELLO, file=told, flush=True)
    levels: dict[str, bool] = {}
    for line in heard:
        step, when, *pairs = line.split()
        now = float(when)
        for wire, _, value in (pair.partition("=") for pair in pairs):
            controller.sense(wire, float(value), now)
        outputs = controller.update(now) if now >= controller.wake else {}
        changed = [
            f"{wire}={level:d}"
            for wire, level in outputs.items()
            if levels.get(wire, False) != level
        ]
        levels |= outputs
        wake = "never" if math.isinf(controller.wake) else repr(controller.wake)
        print(step, wake, *changed, file=told, flush=True)
