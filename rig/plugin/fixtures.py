"""The fixtures that acceptance tests ask for."""

from collections.abc import Callable

import pytest

from rig.bench import idle
from rig.judge.calculations import judge_calculations
from rig.judge.verdicts import Verdict
from rig.model.errors import BenchError, InputError
from rig.plugin.attempt import Attempt
from rig.plugin.author.context import TestContext
from rig.plugin.author.expect import Expect
from rig.plugin.author.instruments import InstrumentControls
from rig.plugin.author.limits import Limits
from rig.plugin.author.operator import Operator
from rig.plugin.author.unit import UnitUnderTest
from rig.plugin.collection import start_of
from rig.runs.testbed import Testbed

ATTEMPT = pytest.StashKey[Attempt]()
MOST_FAILED_OPENINGS = 3


class Fixtures:
    def __init__(self, testbed: Testbed) -> None:
        self._testbed = testbed
        self._failed_openings = 0

    @pytest.fixture
    def _rig_context(self, request: pytest.FixtureRequest) -> TestContext:
        if ATTEMPT not in request.node.stash:
            raise InputError("Only a test marked with a clause can use the bench.")
        testbed = self._testbed
        try:
            bench, self._failed_openings = testbed.open_bench(), 0
        except BenchError as error:
            self._failed_openings += 1
            if not testbed.owner.openings or self._failed_openings >= MOST_FAILED_OPENINGS:
                request.session.shouldfail = f"The bench could not be opened: {error}"
            request.node.stash[ATTEMPT].never_began = True
            raise
        how = idle.restore(bench, start_of(request.node))
        context: TestContext = request.node.stash[ATTEMPT].begin(bench, request.path.parent)
        context.step(how)
        context.watch_remote_unit()
        if request.node.stash[ATTEMPT].cycle and bench.unforeseen:
            message = (
                f"Before this cycle it was not idle until the rig {', '.join(bench.unforeseen)}."
            )
            context.find(Verdict.INCONCLUSIVE, message)
        return context

    @pytest.fixture
    def equipment(self, _rig_context: TestContext) -> UnitUnderTest:
        """The unit under test, of whatever kind, proved idle."""
        return self._testbed.kind.under_test(_rig_context)

    @pytest.fixture
    def crossing(self, _rig_context: TestContext) -> UnitUnderTest:
        """The same as `equipment`."""
        return self._testbed.kind.under_test(_rig_context)

    @pytest.fixture
    def instruments(self, _rig_context: TestContext) -> InstrumentControls:
        """The bench's further instruments, spare outputs, generator and meter."""
        return InstrumentControls(_rig_context)

    @pytest.fixture
    def expect(self, request: pytest.FixtureRequest, _rig_context: TestContext) -> Expect:
        """Checks against the test's clauses."""
        return Expect(_rig_context, self._limits(request))

    @pytest.fixture
    def operator(self, request: pytest.FixtureRequest) -> Operator:
        """Questions to the person at the bench."""
        return Operator(request.node.stash[ATTEMPT].answered, self._limits(request))

    @pytest.fixture
    def cycle_number(self, request: pytest.FixtureRequest) -> int:
        """In an endurance run, which cycle this is. A test's first cycle gets 1."""
        return request.node.stash[ATTEMPT].cycle or 1

    def _limits(self, request: pytest.FixtureRequest) -> Limits:
        cited, clauses = request.node.stash[ATTEMPT].test.clauses, self._testbed.catalogues.clauses
        return Limits({c: self._testbed.limits(c) for c in cited}, clauses)

    @pytest.fixture
    def layout(self, request: pytest.FixtureRequest) -> Callable[[], None]:
        """Call it to put the unit's calculations for the test's clauses on record."""
        attempt, testbed = request.node.stash[ATTEMPT], self._testbed

        def check() -> None:
            calculations = testbed.kind.calculations(testbed.catalogues.clauses)
            attempt.checks += judge_calculations(
                c for c in calculations if c.clause in attempt.test.clauses
            )

        return check
