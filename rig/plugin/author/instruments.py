"""The `instruments` fixture: what a test may do with the bench's instruments by itself."""

from collections.abc import Callable, Collection, Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import partial

from rig.bench import metering
from rig.bench.battery import DROP
from rig.drivers.further import FurtherInstrument
from rig.judge.terms import Measured, Voltage
from rig.model.errors import InputError, NotTestable, suggest
from rig.model.units import amount
from rig.model.wires import selector
from rig.plugin.author.context import TestContext
from rig.plugin.author.injections import Injection, undoing

SUPPLY_SECONDS = 0.5  # for a channel to come up


class InstrumentControls:
    """What a block switches on is switched off when it ends."""

    def __init__(self, context: TestContext) -> None:
        self._context = context
        self._bench = context.bench
        self._on: set[str] = set()

    def write(self, instrument: str, command: str) -> None:
        """The instrument gets its safe command when the test ends."""
        with self._speaking_to(instrument, command) as further:
            further.write(command)

    def query(self, instrument: str, query: str) -> str:
        with self._speaking_to(instrument, query) as further:
            reply = further.query(query)
        self._context.step(f"{instrument} answers: {reply}")
        return reply

    def meter(self, function: str, at: str | None = None) -> Measured:
        """With `at`, the relay of that point puts the leads there."""
        if at is not None and selector(at) not in (known := self._bench.wire_list.selectors):
            points = (name.removeprefix(selector("")) for name in known)
            raise InputError(f'The meter has no point "{at}". {suggest(at, points)}')
        with self._context.using_bench() as bench:
            unit = metering.meter_of(bench).unit_of(function)
            spec = bench.wire_list.plain.get(at or "")
            if at is not None and unit != (carried := spec.measured_in if spec else "V"):
                raise InputError(f'"{at}" is in {carried}, and "{function}" reads {unit}.')
            value, bound = metering.read(bench, function, at)
        where = f" on {at}" * (at is not None)
        self._context.step(f"The meter reads {value:.6g} {unit}{where}")
        label = function.replace("_", " ") + where
        source = at if at and spec else f"the meter's {label}"
        bench.movement.note_level(source, value, bound)
        return Measured(
            label=label,
            value=value,
            bound=bound,
            unit=unit,
            source=source,
            is_made_by_rig=spec is not None and spec.driven_by == "rig",
        )

    def generator(
        self, peak_to_peak: float | str, frequency: float | str
    ) -> AbstractContextManager[None]:
        """A sine wave, into a high impedance."""
        if (generator := self._bench.instruments.generator) is None:
            raise NotTestable('This bench has no generator. Add "generator" to the bench file.')
        volts, hertz = amount(peak_to_peak, "V"), amount(frequency, "Hz")
        what = f"generator at {volts:g} V peak to peak, {hertz:g} Hz"

        @contextmanager
        def giving() -> Iterator[None]:
            with self._source_on("generator", what, generator.switch_off):
                generator.switch_on(volts, hertz)
                yield
                generator.confirm_on()

        return self._context.block("generator", giving())

    def supply(self, name: str, volts: float | str) -> AbstractContextManager[Injection | None]:
        """A spare channel. The block gives its two events only if the DAQ records that name."""
        bench = self._bench
        _require(name, bench.wiring.spare, "spare supply channel", '"spare", under "supply"')
        supply, level = bench.instruments.spare[name], amount(volts, "V")
        what, is_recorded = f"{name} at {level:g} V", name in bench.wiring.series

        @contextmanager
        def giving() -> Iterator[Injection | None]:
            with self._source_on(name, what, supply.switch_off):
                events = self._passing(name, 0.0, level, what) if is_recorded else None
                supply.switch_on(level, bench.wiring.spare[name].current_limit)
                if is_recorded:
                    bench.require_level(name, level, DROP)
                else:
                    bench.pump.run_to(bench.now().value + SUPPLY_SECONDS)
                yield events
                supply.confirm_on()
            with self._context.using_bench():
                bench.pump.run_to(bench.now().value + SUPPLY_SECONDS)

        return self._context.block("supply", giving())

    def output(self, name: str, value: float | str) -> AbstractContextManager[Injection]:
        """An analogue output. After the block it has the value that it had before."""
        bench, context = self._bench, self._context
        _require(name, bench.wiring.analogue_outputs, "analogue output", '"analogue_outputs"')
        unit = bench.wiring.series[name].unit
        what = f"{name} at {(level := amount(value, unit)):g} {unit}"

        @contextmanager
        def giving() -> Iterator[Injection]:
            before = bench.output_levels[name]
            with undoing(context, what, partial(bench.set_output, name, before)):
                context.step(f"Set: {what}")
                events = self._passing(name, before, level, what)
                bench.set_output(name, level)
                yield events
                bench.require_level(name, level, bench.wiring.series[name].tolerance)

        return context.block("output", giving())

    @contextmanager
    def _speaking_to(self, name: str, message: str) -> Iterator[FurtherInstrument]:
        _require(name, self._bench.instruments.further, "instrument", '"instruments"')
        with self._context.using_bench() as bench:
            bench.pump.catch_up()
            self._context.speak_to(name, message)
            yield bench.instruments.further[name]

    @contextmanager
    def _source_on(self, name: str, what: str, switch_off: Callable[[], None]) -> Iterator[None]:
        if name in self._on:
            raise InputError(f'"{name}" is already on. Leave that block first.')
        self._on.add(name)
        try:
            with undoing(self._context, what, switch_off):
                self._context.step(f"Set: {what}")
                yield
        finally:
            self._on.remove(name)

    def _passing(self, name: str, before: float, after: float, what: str) -> Injection:
        """Half way there, and half way back."""
        series = self._bench.wiring.series[name]
        signal, middle = Voltage(name=name, label=name, unit=series.unit), (before + after) / 2
        if abs(after - before) < 2 * series.tolerance:
            raise InputError(
                f"A step from {before:g} to {after:g} {series.unit} is too small to read back. "
                f"Make it {2 * series.tolerance:g} {series.unit} or more."
            )
        ways = signal.rises_above(middle), signal.falls_below(middle)
        there, back = ways if after > before else ways[::-1]
        starts = there.after(self._bench.now())
        return Injection(starts.named(what), back.after(starts).named(f"end of: {what}"))


def _require(name: str, known: Collection[str], what: str, key: str) -> None:
    if name not in known:
        remedy = f" {suggest(str(name), known)}" * bool(known)
        raise NotTestable(f'This bench has no {what} "{name}". Add it under {key}.{remedy}')
