"""What a test does to a RADIOSTOP unit, and how the rig brings it back to rest."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from itertools import pairwise
from typing import cast

import numpy as np

from rig.bench import idle
from rig.bench.running import RunningBench
from rig.equipment.radiostop.model import AUDIO, BRAKE, CANCEL, RADIOS, Radiostop, Tone
from rig.equipment.radiostop.tones import WINDOW, Heard, edges_of, sequences_in
from rig.judge.terms import Event, Measured, State, mark, wire
from rig.judge.timeline import timeline
from rig.plugin.author.context import TestContext
from rig.plugin.author.injections import undoing
from rig.plugin.author.unit import UnitUnderTest

SEQUENCES = 3  # that are judged


@dataclass(frozen=True)
class Alarm:
    """What a radio sent. Each figure is the greatest error of its kind."""

    pressed: Event
    sequences: list[tuple[Event, Event]]  # from just after the start of each to just before its end
    is_in_order: bool  # it sent the declared tones, several times over
    tone_starts: Event
    frequency_errors: list[Measured]
    time_errors: list[Measured]


class RadiostopBench(RunningBench):
    def remedies(self) -> Iterator[idle.Remedy]:
        yield "cancelled the alarm", self.cancel
        yield from super().remedies()

    def cancel(self) -> None:
        self.press(CANCEL, 1)


class RadiostopUnderTest(UnitUnderTest):
    equipment: Radiostop

    def __init__(self, context: TestContext) -> None:
        super().__init__(context)
        self.brake = wire(BRAKE)

    def transmits(self, radio: str) -> State:
        self._require(radio, RADIOS)
        return wire(f"{radio}.transmits")

    def play_alarm(self, seconds: float, detuned_by: float = 0.0) -> Event:
        """The declared tones into the cab's receiver, again and again. It returns after them."""
        unit = self.equipment
        self._context.step(f"Play the alarm for {seconds:g} s, detuned by {detuned_by:+.1%}")
        with self._context.using_bench() as bench:
            bench.require([AUDIO])
            starts = np.arange(0, seconds, unit.period)
            edges = np.concatenate([edges_of(unit.tones, each, 1 + detuned_by) for each in starts])
            with bench.pump.lock:
                bench.queue({AUDIO: edges + (first := bench.soonest() + 0.1)})
            bench.pump.run_to(max(bench.clear_at, first + seconds + 0.5))
        return wire(AUDIO).starts.after(mark(first - 0.01)).named("the alarm is heard")

    def alarm_raised(self, radio: str) -> AbstractContextManager[Alarm]:
        """Presses that radio's button, and listens at its modulator. The block's end cancels it."""
        return self._context.block("alarm_raised", self._raised(radio))

    @contextmanager
    def _raised(self, radio: str) -> Iterator[Alarm]:
        bench = cast(RadiostopBench, self._context.bench)
        bench.require([CANCEL])
        with undoing(self._context, f"the alarm of the {radio} radio", bench.cancel):
            yield self._listen(radio)

    def _listen(self, radio: str) -> Alarm:
        unit, tone = self.equipment, wire(f"{radio}.tone")
        with self.hold(f"{radio}.alarm") as held:
            began = self.now().value
            self.wait(self.declared("alarm_press_time"))
        self.wait(self.declared("transmit_delay") + (SEQUENCES + 0.5) * unit.period)
        pressed, ends = held.starts.named(f"Alarm on the {radio} radio"), self.now()
        self._context.require(tone.starts)
        recording = self._context.bench.recording()
        rises = timeline(tone, recording).edges_to(True)[:, 0]
        sent = [*sequences_in(rises[rises > began - 0.5], unit.tones, ends.value)]
        for sequence in sent[:SEQUENCES]:
            listed = (f"{t.hertz:.1f} Hz for {1000 * (t.ends - t.starts):.0f} ms" for t in sequence)
            self._context.step(f"The radio sent {', '.join(listed) or 'no steady tone'}")
        declared = [each.frequency for each in unit.tones]
        is_in_order = len(sent) >= SEQUENCES and all([t.like for t in s] == declared for s in sent)
        frequencies, times = [], []
        for number, due in enumerate(unit.tones if is_in_order else ()):
            heard = [sequence[number] for sequence in sent]
            frequencies.append(
                _frequency_error(due, heard, recording.rate, recording.timebase_error)
            )
            lengths = [each.ends - each.starts for each in heard]
            times.append(
                _time_error(f"tone of {due.frequency:g} Hz", due.length, lengths, declared)
            )
        if is_in_order:
            pauses = [b[0].starts - a[-1].ends for a, b in pairwise(sent)]
            times.append(_time_error("pause", unit.pause, pauses, declared))
        starts = tone.starts.after(pressed.just_before).named("the first tone")
        spans = [(mark(s[0].starts + 0.02), mark(s[-1].ends - 0.02)) for s in sent if s]
        return Alarm(pressed, spans, is_in_order, starts, frequencies, times)


def _frequency_error(due: Tone, heard: list[Heard], rate: float, timebase: float) -> Measured:
    worst = max(heard, key=lambda each: abs(each.hertz - due.frequency))
    return Measured(
        label=f"error of the tone of {due.frequency:g} Hz",
        value=100 * abs(worst.hertz / due.frequency - 1),
        bound=100 * (2 / rate / worst.span + timebase),
        unit="%",
    )


def _time_error(what: str, due: float, lengths: list[float], declared: list[float]) -> Measured:
    worst = max(lengths, key=lambda length: abs(length - due))
    label = f"error in the length of the {what}"
    return Measured(label=label, value=abs(worst - due), bound=WINDOW / min(declared), unit="s")
