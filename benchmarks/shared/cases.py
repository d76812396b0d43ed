"""Generated traces, each with a check for the judge and the same requirement for rtamt.

Times are in samples. Besides its formula a case has a stricter and a laxer one, which differ
from it by the trace's uncertainty.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from random import Random

import numpy as np

from benchmarks.shared import stl
from rig.judge.checks import Check
from rig.judge.terms import mark, wire
from rig.judge.verdicts import NO_BREACH, Limit
from rig.recordings.recording import Recording, Wire

SAMPLES = 300
LAST = SAMPLES - 1


@dataclass(frozen=True)
class Draw:
    random: Random
    tolerance: int  # of each channel's delay

    @property
    def band(self) -> int:
        """No less than the expanded uncertainty between two edges, worked out here afresh."""
        return math.ceil(2 * math.sqrt(2 * (0.5**2 + self.tolerance**2) / 3))

    def near(self, *limits: int) -> int:
        """Half of the time within the uncertainty of a limit, or just outside it."""
        spread = self.random.choice((self.band + 2, 25))
        return self.random.choice(limits) + self.random.randint(-spread, spread)


@dataclass(frozen=True)
class Case:
    check: Check
    a: stl.Levels
    b: stl.Levels
    tolerance: int
    formula: str
    stricter: str
    laxer: str
    cut_short: bool  # the recording ends before the requirement is settled
    no_edge: bool = False
    swapped: bool = False  # the response leads its cause, by less than the uncertainty

    @property
    def recording(self) -> Recording:
        wires = {
            name: Wire(bool(x[0]), np.flatnonzero(np.diff(x)) + 1, 0.0, self.tolerance / stl.RATE)
            for name, x in (("a", self.a), ("b", self.b))
        }
        return Recording(stl.RATE, SAMPLES, stl.TIMEBASE_ERROR, wires)

    @cached_property
    def satisfied(self) -> bool:
        return self._satisfies(self.formula)

    @cached_property
    def on_the_edge(self) -> bool:
        return self._satisfies(self.laxer) and not self._satisfies(self.stricter)

    def _satisfies(self, formula: str) -> bool:
        return stl.is_satisfied(stl.monitor(formula).evaluate(stl.dataset(self.a, self.b)))


def _pulses(*spans: tuple[int, int]) -> stl.Levels:
    levels = np.zeros(SAMPLES, np.bool_)
    for first, length in spans:
        levels[max(first, 0) : max(first + length, 0)] = True
    return levels


def _first_rise(name: str) -> str:
    rise = f"(({name}>0) and (once[1:1]({name}<0)))"
    return f"({rise} and (not (once[1:{SAMPLES}] {rise})))"


def _delay(draw: Draw) -> Case:
    random, band = draw.random, draw.band
    least, most = random.choice((None, 30)), 60
    cause = random.choice((random.randint(40, 200), random.randint(230, LAST)))
    effect = cause + draw.near(least or 0, most)
    a = _pulses(*[(cause, 9), (cause + 20, 9)] * (random.random() < 0.85))
    b = _pulses(*[(effect, 9), (effect + 20, 9)] * (random.random() < 0.85))
    limit = Limit(unit="s", min=least and least / stl.RATE, max=most / stl.RATE)
    check = Check(
        kind="delay", clause="", name="", limit=limit, start=wire("a").starts, end=wire("b").starts
    )

    def formula(slack: int) -> str:
        start, end, first = _first_rise("a"), _first_rise("b"), max((least or 0) - slack, 0)
        timely = f"eventually[{first if least else 0}:{most + slack}] {end}"
        return f"(always({start} implies ({timely}))) and (always({end} implies (once {start})))"

    return Case(
        check,
        a,
        b,
        draw.tolerance,
        formula(0),
        formula(-band),
        formula(band),
        cut_short=bool(a.any()) and not b.any() and cause + most + band > LAST,
        no_edge=not a.any() and not b.any(),
        swapped=least is None and bool(a.any() and b.any()) and 0 < cause - effect < band,
    )


def _steady(kind: str, draw: Draw) -> Case:
    random, band = draw.random, draw.band
    first, last = random.randint(40, 80), random.choice((random.randint(180, 250), SAMPLES + 20))
    spans = []
    for _ in range(random.randrange(3)):
        length = random.choice((1, 2, band, band + 2, 30))
        spans.append((draw.near(first - length, (first + last) // 2, last), length))
    breach, bad = _pulses(*spans), "(a<0)" if kind == "holds" else "(a>0)"
    window = {"start": mark(first / stl.RATE), "end": mark(last / stl.RATE)}
    check = Check.model_validate(
        {"kind": kind, "clause": "", "name": "", "limit": NO_BREACH, "states": [wire("a")]} | window
    )
    return Case(
        check,
        breach != (kind == "holds"),
        _pulses(),
        draw.tolerance,
        f"always[{first}:{last}](not {bad})",
        f"always[{first - band}:{last + band}](not {bad})",
        f"always[{first + band + 1}:{last}](not (historically[0:{band + 1}] {bad}))",
        cut_short=last > LAST,
    )


def _response(draw: Draw) -> Case:
    random, band, bound = draw.random, draw.band, 20
    causes = [n * 70 + random.randint(5, 15) for n in range(4) if random.random() < 0.8]
    odd = random.choice([*causes, None])
    delays = [draw.near(bound) if cause == odd else random.randint(1, 10) for cause in causes]
    last = random.choice((LAST - 10, LAST - 10, SAMPLES + 20))
    return Case(
        stl.response_check(bound, last),
        _pulses(*((cause, 15) for cause in causes)),
        _pulses(*((cause + delay, 25) for cause, delay in zip(causes, delays, strict=True))),
        draw.tolerance,
        stl.response_formula(bound, last),
        stl.response_formula(bound - band, last),
        stl.response_formula(bound + band, last),
        cut_short=last > LAST,
    )


KINDS: dict[str, Callable[[Draw], Case]] = {
    "delay": _delay,
    "holds": lambda draw: _steady("holds", draw),
    "never": lambda draw: _steady("never", draw),
    "bounded response": _response,
}


def generate(kind: str, seed: int) -> Case:
    random = Random(f"{kind} {seed}")
    return KINDS[kind](Draw(random, random.choice((0, 2))))
