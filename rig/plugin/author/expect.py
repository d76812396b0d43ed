"""The `expect` fixture: the checks, and those that need the bench."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from pathlib import Path

from rig.bench.shots import scope_shot
from rig.judge.emission import ACCURACY, CAPTURE, band_check
from rig.judge.scope import probed_wire
from rig.judge.terms import Event, as_event
from rig.judge.timeline import when
from rig.judge.verdicts import Limit
from rig.model.errors import InputError, NotTestable, suggest
from rig.plugin.author.checks import Checks
from rig.plugin.author.context import TestContext
from rig.plugin.author.limits import Clauses, Limits
from rig.recordings.captures.spectral import for_a_mask


@dataclass
class Shot:
    counts: bool = True


class Expect(Checks):
    def __init__(self, context: TestContext, limits: Limits) -> None:
        super().__init__(context.add, limits, context.absent)
        self._context = context

    def emission(
        self,
        capture: Path | str,
        *,
        channel: str | None = None,
        scale: str | None = None,
        accuracy: str = ACCURACY,
        clause: Clauses = "",
    ) -> None:
        """A saved capture, band by band, against the mask of each clause."""
        bands = self._limits.bands(clause)
        source = for_a_mask(self._context.near / capture, channel, bands[0][1].unit, scale)
        shots = self._context.bench.shots
        self._context.step(f"Read {Path(capture).name}: {source.description}")
        shots.append({CAPTURE: source.waveform})
        for number, limit, doubt in bands:
            self._context.add(band_check(number, limit, len(shots) - 1, accuracy, doubt))

    def rule(self, name: str, *, may_not_come: bool = False) -> None:
        """Make a standing rule one of this test's own checks, so that keeping it earns a pass.

        With `may_not_come`, a rule on a lead is also kept if there was nothing to lead.
        """
        if name not in (rules := self._context.rules):
            raise InputError(f'No rule "{name}" is in force here. {suggest(name, rules)}')
        if not (cited := [clause for clause in rules[name].clauses if clause in self._limits]):
            clauses = ", ".join(rules[name].clauses)
            raise InputError(f'Rule "{name}" is of {clauses}. Mark the test with that clause.')
        self._context.rule_use.claimed |= {(name, clause): may_not_come for clause in cited}

    def scope_delay(
        self,
        cause: Event,
        effect: Event,
        *,
        within: str,
        unless: Event | None = None,
        name: str = "",
        clause: Clauses = "",
    ) -> AbstractContextManager[Shot]:
        """Arm the scope, let the block stimulate, and time the delay on both scope and DAQ.

        If `unless` comes before the effect, the scope watched the wrong wire and makes no check.
        """
        shot = self._shoot(cause, effect, unless, self._limits.named(within, "s", clause), name)
        return self._context.block("scope_delay", shot)

    @contextmanager
    def _shoot(
        self, cause: Event, effect: Event, unless: Event | None, limits: dict[str, Limit], name: str
    ) -> Iterator[Shot]:
        wires = [probed_wire(as_event(event)) for event in (cause, effect)]
        if (
            not all(wires)
            or wires[0] == wires[1]
            or any(e.following or e.pinned for e in (cause, effect))
        ):
            raise InputError("A scope times the first edges of two different wires. Name those.")
        longest = max(max(limit.max or 0, limit.min or 0, 0.01) for limit in limits.values())
        name = name or f"{cause} to {effect}"
        context = self._context
        if unless is not None:
            context.require(as_event(unless))
        context.step(f"Arm the scope on {wires[0]} and {wires[1]}")
        with (
            context.using_bench() as bench,
            scope_shot(bench, wires[0], cause.op == "starts", wires[1], 1.5 * longest) as shot,
        ):
            armed, first, result = bench.now(), len(context.checks), Shot()
            ends = {
                "start": cause.after(armed).named(cause.label),
                "end": effect.after(armed).named(effect.label),
            }
            self._add("scope_delay", f"{name}, by scope", limits, shot=shot, **ends)
            self._add("delay", f"{name}, by DAQ", limits, **ends)
            own = slice(first, len(context.checks))
            try:
                yield result
            except NotTestable:  # the stimulus was not made, so there is nothing to time
                del context.checks[own]
                raise
        context.step("Read the scope")
        if unless is not None:
            other, timed = (when(e.after(armed), bench.recording()) for e in (unless, effect))
            if other is not None and timed is not None and other < timed:
                context.step(f'"{unless}" came first, so this shot does not count')
                del context.checks[own]
                result.counts = False
