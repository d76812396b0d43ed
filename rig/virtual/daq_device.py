"""X Series cards on one trigger bus: their pins, tasks, buffers and refusals."""

import math
import re
from collections import defaultdict, deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

import numpy as np
from nidaqmx.error_codes import DAQmxErrors as Code
from numpy.typing import NDArray

from rig.virtual.world import World

PRODUCT = "PCIe-6363"
PORTS = {"port0": 32, "port1": 8, "port2": 8}
TIMEBASE = 100e6
OUTPUT_LAG = 1e-6  # so an input on the same clock edge sees a change one sample later
NOISE_VOLTS = 0.0005

Run = tuple[float, int]  # a value, and the number of samples that have it


class Refusal(Exception):
    def __init__(self, code: int, message: str) -> None:
        super().__init__(message)
        self.code = int(code)


@dataclass(eq=False)
class Task:
    name: str
    kind: str = ""  # "ai", "di" or "do"
    device: str = ""
    sources: list[str] = field(default_factory=list)  # one port, or the analogue inputs
    mask: int = 0
    rate: float = 0.0  # 0 for a static task
    clock: str = ""
    buffer: int = 0
    regenerates: bool = True
    running: bool = False
    failure: Refusal | None = None
    clocked: int = 0  # samples acquired or generated
    handled: int = 0  # samples that the client has read or written
    # For each source, the sample at which it takes each value; oldest first.
    changes: dict[str, deque[tuple[int, float]]] = field(default_factory=dict)


def pin(bank: str, bit: int) -> str:
    return f"{bank}/line{bit}"


class Cards:
    """Each pin is a wire in the world, under its NI name."""

    def __init__(self, world: World, devices: Iterable[str], clock_error: float) -> None:
        self.world = world
        self.devices = list(devices)
        self.tasks: dict[str, Task] = {}
        self._clock_error = clock_error
        self._master: Task | None = None
        self._zero = self._period = 0.0
        self._values: dict[str, float] = defaultdict(int)
        self._readers: dict[str, Task] = {}
        self._random = np.random.default_rng(0)
        self._noise = np.empty(0)

    def set_line(self, bank: str, bit: int, level: bool) -> None:
        self.set_input(bank, int(self._values[bank]) & ~(1 << bit) | level << bit)

    def set_input(self, source: str, value: float) -> None:
        self._values[source] = value
        if (task := self._readers.get(source)) and self._master:
            sample = math.ceil((self.world.now - self._zero) / self._period)
            task.changes[source].append((max(sample, task.clocked), value))

    def add_channels(self, task: Task, kind: str, names: str) -> None:
        for name in names.split(","):
            match = re.fullmatch(r"([^/]+)/(?:ai(\d+)|(port\d)/line(\d+))", name.strip())
            if match is None or match[1] not in self.devices:
                raise Refusal(Code.INVALID_DEVICE_ID, f"Device identifier is invalid: {name}")
            device, analogue, port, bit = match.groups()
            exists = int(analogue) < 32 if analogue else int(bit) < PORTS.get(port, 0)
            if not exists or (kind == "ai") != bool(analogue):
                raise Refusal(Code.PHYSICAL_CHAN_DOES_NOT_EXIST, f"No physical channel {name}")
            if task.sources and (task.kind, task.device) != (kind, device):
                raise Refusal(Code.MULTIPLE_DEVS_IN_TASK, "One device and one kind to a task.")
            task.kind, task.device = kind, device
            source = name.strip() if analogue else f"{device}/{port}"
            if source not in task.sources:
                task.sources.append(source)
            task.mask |= 0 if analogue else 1 << int(bit)

    def set_clock(self, task: Task, rate: float, source: str, buffer: int) -> None:
        if task.kind != "ai" and task.sources != [f"{task.device}/port0"]:
            raise Refusal(Code.INVALID_ATTRIBUTE_VALUE, "Only port0 can be hardware-timed.")
        if not 0 < rate * len(task.sources) <= 1e6:
            raise Refusal(Code.INVALID_ATTRIBUTE_VALUE, "The sample rate is out of range.")
        task.rate = TIMEBASE / round(TIMEBASE / rate)
        task.clock = source
        task.buffer = max(buffer, 10_000) if task.kind != "do" else 0

    def start(self, task: Task) -> None:
        for other in self.tasks.values():
            if other is not task and other.running and _compete(task, other):
                raise Refusal(Code.PAL_RESOURCE_RESERVED, "The specified resource is reserved.")
        if task.kind == "do" and task.rate and not task.handled:
            raise Refusal(Code.OUTPUT_BUFFER_EMPTY, "Write data before starting a generation.")
        if task.kind == "do" and task.rate and task.regenerates:
            raise Refusal(Code.INVALID_ATTRIBUTE_VALUE, "Regeneration is not modelled.")
        if task.rate and self._master:
            raise Refusal(Code.PAL_RESOURCE_RESERVED, "Start followers before their clock.")
        task.running = True
        if task.rate and not task.clock:
            self._start_clock(task)

    def _start_clock(self, master: Task) -> None:
        self._master = master
        self._zero = self.world.now + 1e-4
        self._period = 1 / (master.rate * (1 + self._clock_error))
        for task in self._clocked():
            if task.kind != "do":
                self._readers |= dict.fromkeys(task.sources, task)
                task.changes = {s: deque([(0, self._values[s])]) for s in task.sources}

    def _clocked(self) -> list[Task]:
        if self._master is None:
            return []
        terminal = clock_terminal(self._master)
        return [
            task
            for task in self.tasks.values()
            if task.running and (task is self._master or task.clock == terminal)
        ]

    def stop(self, task: Task) -> None:
        """Output pins keep their last level."""
        task.running = False
        self._readers = {s: reader for s, reader in self._readers.items() if reader is not task}
        if task is self._master:
            self._master = None

    def write_static(self, task: Task, word: int) -> None:
        if not task.running:
            self.start(task)
        self._put(task, word, task.mask)

    def _put(self, task: Task, word: int, changed: int) -> None:
        changed &= task.mask
        while changed:
            bit = changed.bit_length() - 1
            changed ^= 1 << bit
            self.world.set(pin(task.sources[0], bit), word >> bit & 1)

    def write(self, task: Task, words: NDArray[np.uint32]) -> None:
        if task.failure:
            raise task.failure
        task.buffer = task.buffer or len(words)
        if task.handled + len(words) - task.clocked > task.buffer:
            raise Refusal(Code.SAMPLES_CAN_NOT_YET_BE_WRITTEN, "No space in the buffer.")
        queue = task.changes.setdefault(task.sources[0], deque())
        for index in [0, *(np.flatnonzero(words[1:] != words[:-1]) + 1).tolist()]:
            queue.append((task.handled + index, int(words[index])))
        task.handled += len(words)

    def tick(self, count: int) -> None:
        """Let the sample clock run."""
        if self._master is None:
            return
        end = self._master.clocked + count
        tasks = self._clocked()
        for task in tasks:
            if task.kind == "do" and not task.failure:
                self._generate(task, end)
        self.world.run_to(self._zero + (end - 1) * self._period)
        for task in tasks:
            task.clocked = end
            if task.kind != "do" and end - task.handled > task.buffer:
                task.failure = Refusal(
                    Code.SAMPLES_NO_LONGER_AVAILABLE, "The input buffer was overwritten."
                )

    def _generate(self, task: Task, end: int) -> None:
        queue = task.changes[task.sources[0]]
        key = f"{task.sources[0]} output"
        while queue and queue[0][0] < end:
            sample, word = queue.popleft()
            changed = task.mask if sample == 0 else int(self._values[key]) ^ int(word)
            self._values[key] = word
            if changed:
                time = self._zero + sample * self._period + OUTPUT_LAG
                self.world.at(time, self._put, task, word, changed)
        if end > task.handled:
            task.failure = Refusal(
                Code.GEN_STOPPED_TO_PREVENT_REGEN_OF_OLD_SAMPLES, "The output buffer ran empty."
            )

    def read(self, task: Task, count: int) -> list[Run] | None:
        """One source after another; None if the samples will never come."""
        if task not in self._clocked():
            return None
        if (missing := task.handled + count - task.clocked) > 0:
            self.tick(missing)
        if task.failure:
            raise task.failure
        runs = [run for s in task.sources for run in _take(task.changes[s], task.handled, count)]
        task.handled += count
        return [(int(word) & task.mask, n) for word, n in runs] if task.kind == "di" else runs

    def digitise(self, runs: list[Run]) -> NDArray[np.float64]:
        values, counts = zip(*runs, strict=True)
        volts = np.repeat(np.clip(np.array(values, np.float64), -10, 10), counts)
        if len(volts) > len(self._noise) // 2:
            self._noise = self._random.normal(0, NOISE_VOLTS, 4 * len(volts))
        first = self._random.integers(len(self._noise) - len(volts))
        return volts + self._noise[first : first + len(volts)]


def clock_terminal(task: Task) -> str:
    return task.clock or f"/{task.device}/{task.kind}/SampleClock"


def _compete(one: Task, other: Task) -> bool:
    if one.device != other.device:
        return False
    same_engine = one.kind == other.kind and bool(one.rate and other.rate)
    return same_engine or (one.sources == other.sources and bool(one.mask & other.mask))


def _take(changes: deque[tuple[int, float]], first: int, count: int) -> Iterator[Run]:
    end = first + count
    while len(changes) > 1 and changes[1][0] < end:
        if (length := changes[1][0] - first) > 0:
            yield changes[0][1], length
            first += length
        changes.popleft()
    yield changes[0][1], end - first
