"""From a reader's arrays to channels that keep the promises of their types."""

from collections import Counter
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rig.recordings.captures import limits
from rig.recordings.captures.capture import Analogue, Logic
from rig.recordings.captures.labels import Unit
from rig.recordings.captures.refusal import AGAIN, Refusal, quoted

Floats = NDArray[np.float64]
Channel = Analogue | Logic
Spans = tuple[tuple[float, float], ...]

OVERRANGE = 9e37  # SCPI writes 9.9E37 for a reading out of range, and 9.91E37 for none
OVERRANGE_REMEDY = "Widen the vertical range and capture again."
UNKNOWN = 2  # a level that is neither 0 nor 1


def check_times(name: str, times: Floats) -> None:
    wrong = ~np.isfinite(times)
    wrong[1:] |= times[1:] <= times[:-1]
    if wrong.any():
        raise Refusal(
            f"the time of {quoted(name)} does not move forward at sample {wrong.argmax() + 1}. "
            + AGAIN
        )


def analogue(name: str, times: Floats, samples: NDArray[Any], unit: Unit) -> Analogue:
    check_times(name, times)
    values = samples.astype(np.float64)
    if (wrong := ~(np.abs(values) < OVERRANGE)).any():
        at = int(wrong.argmax())
        raise Refusal(
            f"sample {at + 1} of {quoted(name)} is {values[at]:g}, which is no reading. "
            + OVERRANGE_REMEDY
        )
    if unit.symbol in ("V", "A", "s"):
        values *= unit.factor
    return Analogue(times, values, unit.symbol)


def is_binary(values: NDArray[Any]) -> bool:
    return bool(((values == 0) | (values == 1)).all())


def sampled_logic(name: str, times: Floats, levels: NDArray[Any], resolution: float) -> Logic:
    check_times(name, times)
    edges = times[1:][levels[1:] != levels[:-1]]
    return Logic(bool(levels[0]), edges, float(times[0]), float(times[-1]), resolution)


def last_at_each_time(times: Floats) -> NDArray[np.bool_]:
    return np.append(times[1:] != times[:-1], True)


def unknown_spans(times: Floats, unknown: NDArray[np.bool_], end: float) -> Spans:
    bounds = np.append(times, end)[np.flatnonzero(np.diff(unknown, prepend=False, append=False))]
    return tuple(zip(bounds[::2].tolist(), bounds[1::2].tolist(), strict=True))


def changed_logic(times: Floats, levels: NDArray[np.uint8], end: float, step: float) -> Logic:
    """A level that differs after an unknown span has its edge where the span ends."""
    last = last_at_each_time(times)
    times, levels = times[last], levels[last]
    unknown = levels == UNKNOWN
    known = levels[~unknown]
    edges = times[~unknown][1:][known[1:] != known[:-1]]
    spans = unknown_spans(times, unknown, end)
    return Logic(bool(known[:1].any()), edges, float(times[0]), end, step, spans)


def time_grid(times: Floats) -> float:
    """The largest step, in whole nanoseconds, that every one of the times lies on."""
    ticks = (times - times[0]) * 1e9
    if not ticks[-1] < 2**53:
        return 1e-6
    return max(int(np.gcd.reduce(ticks.round().astype(np.int64))), 1) / 1e9


def shortest_names(names: list[tuple[str, str]]) -> list[str]:
    """Of each bare and full name, the bare one unless it is shared."""
    counts = Counter(bare for bare, _ in names)
    return [bare if counts[bare] == 1 else full for bare, full in names]


def by_name(channels: Iterable[tuple[str, Channel]]) -> dict[str, Channel]:
    """A name that repeats is numbered, so that no channel hides another."""
    named: dict[str, Channel] = {}
    counts: Counter[str] = Counter()
    edges = 0
    for name, channel in channels:
        name = "".join(letter if letter.isprintable() else "?" for letter in name)
        unique = name
        while unique in named:
            counts[name] += 1
            unique = f"{name} ({counts[name] + 1})"
        named[unique] = channel
        edges += len(channel.edges) if isinstance(channel, Logic) else 0
        limits.CHANNELS.check(len(named))
        limits.EDGES.check(edges)
    if not named:
        raise Refusal("the file holds no channel with samples. Enable one and capture again.")
    return named
