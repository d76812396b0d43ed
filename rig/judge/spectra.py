"""The level that lasts in a frequency band. docs/guides/judge-a-recording.md gives the method."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from rig.recordings.recording import Waveform

# Each of these is in units of the time for which a level must last, or of one over that.
GUARD = 20.0  # taken on each side of a band, so that a burst keeps its length
EDGE = 0.2  # by which a tone may be placed outside a band and still count
HOP = 1 / 40
GATE = (0.05, 0.15)  # of a frame, from each of its ends
BLOCK = 1 << 21  # values that are transformed at once

Floats = NDArray[np.float64]


class Level(NamedTuple):
    rms: float
    start: float  # of the frame that has it, from the first sample
    hertz: float


@lru_cache(maxsize=2)
def _spectrum(waveform: Waveform, lasting: float) -> tuple[NDArray[np.complex128], float]:
    """Of the whole capture, scaled to RMS; and the seconds that it spans with its padding."""
    least = len(waveform.volts) + math.ceil(lasting / waveform.interval)
    step = 1 << max(least.bit_length() - 4, 0)  # a length with a large prime factor is slow
    size = -(-least // step) * step
    values = waveform.volts.astype(np.float64)
    return np.fft.rfft(values - values.mean(), size) * (
        math.sqrt(2) / size
    ), size * waveform.interval


def _baseband(
    waveform: Waveform, low: float, high: float, lasting: float
) -> tuple[NDArray[np.complex128], float, float]:
    """The band and its guards, shifted down. Also its sample rate, and the shift in hertz."""
    spectrum, span = _spectrum(waveform, lasting)
    guard = GUARD / lasting
    first, last = math.floor((low - guard) * span), math.ceil((high + guard) * span)
    bins = np.arange(max(first, 1), min(last, len(spectrum)))
    outside = np.maximum(low - bins / span, bins / span - high) / guard
    shifted = np.zeros(2 * (last - first), np.complex128)
    shifted[bins - first] = spectrum[bins] * np.cos(np.pi * np.clip(outside - 0.5, 0, 0.5)) ** 2
    rate = len(shifted) / span
    length = math.floor(len(waveform.volts) * waveform.interval * rate)
    return np.fft.ifft(shifted, norm="forward")[:length], rate, first / span


def lasting_level(waveform: Waveform, low: float, high: float, lasting: float) -> Level:
    """The highest RMS value that the band has throughout some stretch of `lasting` seconds."""
    signal, rate, shift = _baseband(waveform, low, high, lasting)
    width = min(round(lasting * rate), len(signal) - 1)
    window = np.sin(np.pi * (np.arange(width) + 0.5) / width) ** 2
    starts = np.arange(0, len(signal) - width, max(1, round(HOP * width)))
    energy = np.concatenate(([0.0], np.cumsum(np.abs(signal) ** 2)))
    near, far = (round(share * width) for share in GATE)
    gates = np.minimum(
        energy[starts + far] - energy[starts + near],
        energy[starts + width - near] - energy[starts + width - far],
    ) / (far - near)
    frames, best = sliding_window_view(signal, width), Level(0.0, 0.0, (low + high) / 2)
    # No frame can read more than its gates, so the most promising ones settle the rest.
    order = np.argsort(-gates)
    for block in np.array_split(order, math.ceil(len(order) * width / BLOCK)):
        if not len(block) or gates[block[0]] <= best.rms**2:
            break
        now, then = (np.fft.fft(frames[starts[block] + lag] * window) for lag in (0, 1))
        # A bin's turn of phase in one sample tells the frequency that its energy comes from.
        hertz = shift + np.angle(then * now.conj()) % (2 * np.pi) * rate / (2 * np.pi)
        inside = (hertz >= low - EDGE / lasting) & (hertz <= high + EDGE / lasting)
        power = np.abs(now) ** 2 * inside / (width * (window**2).sum())
        levels = np.minimum(power.sum(axis=1), gates[block])
        if levels[top := int(levels.argmax())] > best.rms**2:
            peak = float(hertz[top, power[top].argmax()])
            best = Level(math.sqrt(levels[top]), float(starts[block[top]] / rate), peak)
    return best


@lru_cache(maxsize=2)
def peak_spectrum(waveform: Waveform, lasting: float) -> tuple[Floats, Floats]:
    """Hertz, and the highest RMS value that any frame has there, however briefly."""
    values = waveform.volts.astype(np.float64)
    width = max(2, min(round(lasting / waveform.interval), len(values)))
    window, mean = np.sin(np.pi * (np.arange(width) + 0.5) / width) ** 2, values.mean()
    highest = np.zeros(width + 1)
    for frame in sliding_window_view(values, width)[:: max(1, width // 4)]:
        np.maximum(highest, np.abs(np.fft.rfft((frame - mean) * window, 2 * width)), out=highest)
    hertz = np.arange(width + 1, dtype=np.float64) / (2 * width * waveform.interval)
    return hertz, highest * math.sqrt(2) / window.sum()
