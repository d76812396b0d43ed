"""A scenario: calls on the `crossing` fixture, which can be played and written as a test."""

import json
import re
import textwrap
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any

from rig.equipment.crossing.bench import CrossingBench
from rig.equipment.crossing.under_test import CrossingUnderTest
from rig.judge.checks import Check
from rig.model.errors import InputError, NotTestable
from rig.rules.rule import Rule


@dataclass(frozen=True)
class Step:
    call: str
    arguments: tuple[object, ...] = ()
    keywords: tuple[tuple[str, object], ...] = ()
    body: "Steps | None" = None  # of a `with` block
    track: str = ""  # on which it moves axles

    def __str__(self) -> str:
        given = [*map(_literal, self.arguments), *(f"{k}={_literal(v)}" for k, v in self.keywords)]
        return f"crossing.{self.call}({', '.join(given)})"


Steps = tuple[Step, ...]

ENDING = (Step("wait_until_clear"), Step("wait", ("10 s",)))


def _literal(value: object) -> str:
    return json.dumps(value, ensure_ascii=False) if isinstance(value, str) else repr(value)


def lines(steps: Iterable[Step]) -> Iterator[str]:
    for step in steps:
        if step.body is None:
            yield str(step)
        else:
            yield f"with {step}:"
            yield from (f"    {line}" for line in [*lines(step.body)] or ["pass"])


def simpler(steps: Steps) -> Iterator[Steps]:
    """Each way to drop one step, one block's frame, or a train's peculiarity."""
    for index, step in enumerate(steps):
        instead: list[Steps] = [()]
        if step.body is not None:
            instead += [step.body, *((replace(step, body=body),) for body in simpler(step.body))]
        elif step.keywords:
            instead.append((replace(step, keywords=()),))
        yield from ((*steps[:index], *part, *steps[index + 1 :]) for part in instead)


class Player:
    """A step that cannot be done at its moment is left out: trains would collide, for one."""

    def __init__(self, crossing: CrossingUnderTest, bench: CrossingBench) -> None:
        self._crossing = crossing
        self._bench = bench
        self._waiting: set[str] = set()  # tracks on which two axles wait
        self._clear_at: dict[str, float] = {}

    def play(self, steps: Steps) -> Steps:
        """Returns the steps that were done."""
        done = []
        for step in steps:
            with ExitStack() as block:
                if self._begin(step, block):
                    done.append(
                        step if step.body is None else replace(step, body=self.play(step.body))
                    )
        return tuple(done)

    def _begin(self, step: Step, block: ExitStack) -> bool:
        in_use = self._clear_at.get(step.track, 0.0) > self._bench.pump.now
        if step.track in self._waiting or (in_use and step.body is not None):
            return False
        try:
            call: Any = reduce(getattr, step.call.split("."), self._crossing)
            result = call(*step.arguments, **dict(step.keywords))
            if step.body is not None:
                block.enter_context(result)
        except (InputError, NotTestable):
            return False
        if step.track and step.body is not None:
            self._waiting.add(step.track)
            block.callback(self._waiting.remove, step.track)
        elif step.track:
            self._clear_at[step.track] = self._bench.clear_at
        return True


def _docstring(text: str) -> list[str]:
    quoted = f'"""{json.dumps(text, ensure_ascii=False)[1:-1]}"""'
    return textwrap.wrap(
        quoted, 100, initial_indent="    ", subsequent_indent="    ", break_long_words=False
    )


def as_test(steps: Steps, rule: Rule, failed: Check, origin: str) -> str:
    """The text of a pytest file. It fails for as long as the controller breaks the rule."""
    # A sound controller may need longer than the faulty one did, to give something to time.
    least = failed.limit.min if failed.limit.unit == "s" else None
    longer = [Step("wait", (f"{least:g} s",))] if least else []
    # It may also never get into the situation in which the faulty one was timed.
    claim = f"expect.rule({_literal(rule.name)}, may_not_come=True)"
    body = [*lines((*steps, *ENDING, *longer)), "", claim]
    name = re.sub(r"\W", "_", rule.name)
    return "\n".join(
        [
            f"# {' '.join(origin.split())}",
            "",
            "import pytest",
            "",
            "",
            '@pytest.mark.start("reset")',
            f"@pytest.mark.clause({_literal(failed.clause)})",
            f"def test_scenario_keeps_{name}(crossing, expect):",
            *_docstring(rule.statement),
            *(f"    {line}".rstrip() for line in body),
            "",
        ]
    )
