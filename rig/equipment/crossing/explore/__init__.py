"""Searches for a breach of a standing rule in scenarios that nobody scripted."""

import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

import hypothesis
from hypothesis.configuration import set_hypothesis_home_dir

from rig.bench import idle
from rig.equipment.crossing.bench import CrossingBench
from rig.equipment.crossing.explore.scenario import ENDING, Player, Steps, lines, simpler
from rig.equipment.crossing.explore.strategies import scenarios
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.under_test import CrossingUnderTest
from rig.judge.checks import Judged
from rig.judge.verdicts import Verdict
from rig.model.errors import BenchError, InputError, NotTestable
from rig.plugin.author.context import TestContext
from rig.rules.rule import Rule
from rig.runs.testbed import Testbed


@dataclass(frozen=True)
class Breach:
    steps: Steps
    rule: Rule
    judged: Judged
    bench_time: float

    @property
    def size(self) -> tuple[int, int, float]:
        text = [*lines(self.steps)]
        return len(text), sum(line.count("=") for line in text), self.bench_time


def _comes_at(breach: Judged) -> float:
    first, last = breach.reading.span or (0.0, 0.0)
    return last if breach.check.kind == "every_lead" else first


class _Enough(BaseException):
    """Hypothesis lets this through, and takes any Exception for a finding."""


class _Breached(Exception):
    pass


class Search:
    """`breach` is the shortest so far, so a search that is cut off still has something to show."""

    def __init__(self, testbed: Testbed, seed: int, seconds: float, most: int) -> None:
        if reason := testbed.specification.situation.obstacle:
            raise InputError(f"{reason} The standing rules need that, so add it.")
        self.tried = 0  # scenarios, up to the first breach
        self.shrinks = 0  # and after it
        self.doubtful = 0  # those in which a rule was too near its limit to judge
        self.breach: Breach | None = None
        self.shrunk = False
        self.trouble = ""  # why it could not go on
        assert isinstance(testbed.equipment, Crossing)
        self._crossing = testbed.equipment
        self._testbed = testbed
        self._seed = seed
        self._most = most
        self._seconds = seconds
        self._known: dict[Steps, bool] = {}

    def run(self, advance: Callable[[], None]) -> None:
        deadline = time.monotonic() + self._seconds

        def keeps_the_rules(steps: Steps) -> None:
            if steps not in self._known:
                if time.monotonic() > deadline or (self.tried >= self._most and not self.breach):
                    raise _Enough
                try:
                    self._known[steps] = self._breaks_a_rule(steps)
                except (BenchError, NotTestable) as error:
                    self.trouble = str(error)
                    raise _Enough from None
                advance()
            if self._known[steps]:
                raise _Breached

        settings = hypothesis.settings(
            parent=hypothesis.settings.get_profile("default"),
            max_examples=10**9,
            deadline=None,
            database=None,
            derandomize=False,
            phases=(hypothesis.Phase.generate, hypothesis.Phase.shrink),
            suppress_health_check=list(hypothesis.HealthCheck),
            report_multiple_bugs=False,
            verbosity=hypothesis.Verbosity.quiet,
        )
        with tempfile.TemporaryDirectory() as cache, self._testbed.owner.held(), suppress(_Enough):
            set_hypothesis_home_dir(cache)
            try:
                every = scenarios(self._crossing, self._testbed.open_bench().switches)
                hypothesis.seed(self._seed)(settings(hypothesis.given(every)(keeps_the_rules)))()
            except _Breached:
                self._prune(keeps_the_rules)
            finally:
                set_hypothesis_home_dir(None)

    def _prune(self, keeps_the_rules: Callable[[Steps], None]) -> None:
        """Hypothesis shrinks its draws, which leaves the steps that are always drawn together."""
        shortest = None
        while self.breach is not None and self.breach is not shortest:
            shortest = self.breach
            for steps in simpler(shortest.steps):
                with suppress(_Breached):
                    keeps_the_rules(steps)
                if self.breach is not shortest:
                    break
        self.shrunk = True

    def _breaks_a_rule(self, steps: Steps) -> bool:
        """Each scenario starts from a reset, so that it does not depend on those before it."""
        testbed = self._testbed
        idle.restore(bench := testbed.open_bench(), "reset")
        specification = testbed.specification
        context = TestContext(
            bench,
            lambda _: None,
            specification,
            specification.unjudged,
            ask=testbed.ask_at_the_port,
        )
        context.watch_remote_unit()
        crossing = testbed.kind.under_test(context)
        assert isinstance(crossing, CrossingUnderTest) and isinstance(bench, CrossingBench)
        player = Player(crossing, bench)
        done = player.play(steps)
        player.play(ENDING)
        recording, checks = context.judge(False)
        if context.bench_error:
            raise BenchError(context.bench_error)
        self.shrinks += self.breach is not None
        self.tried += self.breach is None
        self.doubtful += any(j.reading.verdict is Verdict.INCONCLUSIVE for j in checks)
        breaches = (j for j in checks if j.reading.verdict is Verdict.FAIL)
        failed = min(breaches, key=_comes_at, default=None)  # the later ones may follow from it
        # With a finding, the written test could not pass on a sound controller.
        if failed is not None and not (context.findings and self.breach):
            found = Breach(done, context.rules[failed.check.rule], failed, recording.duration)
            self.breach = min(self.breach or found, found, key=lambda breach: breach.size)
        return failed is not None
