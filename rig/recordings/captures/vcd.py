"""The changes of a value change dump (IEEE 1364)."""

import math
import re
from array import array
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from rig.recordings.captures import limits
from rig.recordings.captures.capture import Analogue, Capture
from rig.recordings.captures.cells import to_number
from rig.recordings.captures.channels import (
    UNKNOWN,
    Channel,
    Floats,
    analogue,
    by_name,
    changed_logic,
    last_at_each_time,
    shortest_names,
    unknown_spans,
)
from rig.recordings.captures.labels import Unit
from rig.recordings.captures.lines import numbered
from rig.recordings.captures.refusal import AGAIN, Refusal, quoted
from rig.recordings.captures.vcd_header import IGNORED, OPENING, REAL, Header, Signal, read_header

# VHDL simulators add weak levels, and more ways to be unknown.
_LEVELS = dict.fromkeys("0lL", 0) | dict.fromkeys("1hH", 1) | dict.fromkeys("xXzZuUwW-", UNKNOWN)
_TICKS = re.compile(r"#([0-9]{1,24})(?:\.0*)?")
_SECTIONS = ("$dumpvars", "$dumpall", "$dumpon", "$dumpoff")


def is_vcd(text: str) -> bool:
    return bool(OPENING.search(text, 0, 1 << 16))


def read_vcd(text: str) -> Capture:
    header = read_header(text)
    dump = _Dump(header)
    dump.read(text)
    names = shortest_names([(s.name, f"{s.scope}.{s.name}".lstrip(".")) for s in header.signals])
    channels = zip(names, map(dump.channel, header.signals), strict=True)
    named = by_name((name, channel) for name, channel in channels if channel is not None)
    return Capture("VCD", named, "\n".join(filter(None, header.comments)))


class _Dump:
    def __init__(self, header: Header) -> None:
        self.header = header
        self.ticks = {code: array("d") for code in header.widths}
        self.bits = {code: bytearray() for code, width in header.widths.items() if width > 0}
        self.reals = {code: array("d") for code, width in header.widths.items() if width == REAL}
        self.start: int | None = None
        self.now = self.line = self.stored = 0
        self.section = ""

    def _words(self, text: str) -> Iterator[str]:
        for number, line in numbered(text, self.header.end):
            self.line = number
            yield from line.split()

    def read(self, text: str) -> None:
        words = self._words(text)
        for word in words:
            mark = word[0]
            if mark == "#":
                self._advance(word)
            elif mark in _LEVELS:
                self._change(word[1:] or next(words, ""), mark, word)
            elif mark in "bBrRsS":
                self._change(next(words, ""), word[1:], word)
            else:
                self._command(word, words)
        if self.section:
            raise Refusal(f"the file ends inside {self.section}. {AGAIN}", self.line)
        if not self.stored:
            raise Refusal(f"no value follows the declarations. {AGAIN}", self.line)

    def _advance(self, word: str) -> None:
        match = _TICKS.fullmatch(word)
        if match is None:
            raise Refusal(f"{quoted(word)} is not a time. {AGAIN}", self.line)
        ticks = int(match[1])
        if ticks < self.now:
            raise Refusal(f"time runs backwards, from #{self.now} to {word}. {AGAIN}", self.line)
        if self.start is None:
            self.start = 0 if self.stored else ticks
        self.now, self.section = ticks, ""

    def _command(self, word: str, words: Iterator[str]) -> None:
        keyword = word.lower()
        if keyword == "$comment":
            comment = []
            while (following := next(words, "")).lower() != "$end":
                if not following:
                    raise Refusal(f"the file ends inside $comment. {AGAIN}", self.line)
                comment.append(following)
            self.header.comments.append(" ".join(comment))
        elif keyword == "$end":
            self.section = ""
        elif keyword in _SECTIONS:
            self.section = keyword
            if keyword == "$dumpoff":
                for code in self.header.widths:
                    self._change(code, "x", word)
        else:
            raise Refusal(f"{quoted(word)} is not a change of value. {AGAIN}", self.line)

    def _change(self, code: str, value: str, word: str) -> None:
        width = self.header.widths.get(code)
        if width is None:
            raise Refusal(f"{quoted(word)} changes no declared variable. {AGAIN}", self.line)
        if width == IGNORED:
            return
        off = self.section == "$dumpoff"
        if width == REAL:
            number = math.nan if off else to_number(value) if word[0] in "rR" else None
            if number is None:
                raise Refusal(f"{quoted(word)} is not a real number. {AGAIN}", self.line)
            self.reals[code].append(number)
        elif width == 1 and word[0] in _LEVELS and not off:
            self.bits[code].append(_LEVELS[value])
        else:
            self.bits[code] += bytes([UNKNOWN]) * width if off else self._vector(value, width, word)
        self.ticks[code].append(self.now)
        self.stored += width or 1
        if self.stored > limits.VALUES.most:
            limits.VALUES.check(self.stored, self.line)

    def _vector(self, value: str, width: int, word: str) -> bytes:
        if not 0 < len(value) <= width or word[0] in "rRsS" or set(value) - _LEVELS.keys():
            raise Refusal(f"{quoted(word)} is no value of {width} bits. {AGAIN}", self.line)
        levels = bytes(map(_LEVELS.__getitem__, value))
        return levels.rjust(width, bytes([UNKNOWN if levels[0] == UNKNOWN else 0]))

    def _seconds(self, ticks: Floats) -> Floats:
        tick = self.header.tick
        return (ticks + self.header.zero) * float(tick.numerator) / float(tick.denominator)

    def channel(self, signal: Signal) -> Channel | None:
        start, end = self._seconds(np.array([self.start or 0, self.now], dtype=np.float64)).tolist()
        times = self._seconds(np.array(self.ticks[signal.code]))
        if signal.code in self.reals:
            return self._real(signal, times, end) if len(times) else None
        width = self.header.widths[signal.code]
        levels = np.frombuffer(self.bits[signal.code], np.uint8)[signal.bit :: width]
        levels = np.concatenate((np.array([UNKNOWN], np.uint8), levels))
        return changed_logic(np.append(start, times), levels, end, float(self.header.tick))

    def _real(self, signal: Signal, times: Floats, end: float) -> Analogue | None:
        last = last_at_each_time(times)
        times, values = times[last], np.array(self.reals[signal.code])[last]
        off = np.isnan(values)
        if off.all():
            return None
        channel = analogue(signal.name, times[~off], values[~off], Unit())
        return replace(channel, stepped=True, unknown=unknown_spans(times, off, end))
