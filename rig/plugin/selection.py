"""The hooks that come before a run: collecting its tests, and refusing what is wrong with them."""

from collections.abc import Generator
from random import Random
from typing import NoReturn

import pytest

from rig.crossing.clauses import is_within
from rig.errors import InputError, suggest
from rig.files.shipped import CATALOGUE_FILE
from rig.plugin import collection
from rig.plugin.run import Run

# pytest only warns of these, and the test would pass.
_WARNINGS = ("PytestReturnNotNoneWarning", "PytestUnhandledThreadExceptionWarning")


class Selection:
    def __init__(self, run: Run) -> None:
        self.refusals: list[str] = []
        self.left_out: set[str] = set()  # clauses of which some test was deselected
        self._run = run

    def refuse(self, error: InputError) -> NoReturn:
        self.refusals.append(str(error))
        pytest.exit("\n".join(self.refusals), returncode=2)

    def pytest_generate_tests(self, metafunc: pytest.Metafunc) -> None:
        if metafunc.definition.get_closest_marker("clause"):
            plan = self._run.request.plan
            collection.parametrise(
                metafunc, self._run.crossing, plan.model.repetitions if plan else 1
            )

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        """A file that is skipped whole would drop its tests from the plan without a trace."""
        if report.failed:
            self.refusals.append(report.longreprtext)
        elif report.skipped:
            self.refusals.append(
                f"{report.nodeid} skips itself whole. Skip its tests one by one, "
                "so that they are reported as not tested."
            )

    @pytest.hookimpl(wrapper=True)
    def pytest_collection_modifyitems(
        self, config: pytest.Config, items: list[pytest.Item]
    ) -> Generator[None, None, None]:
        try:
            if self.refusals:
                raise InputError("Nothing was run.")
            request = self._run.request
            if request.plan is not None and not request.plan.model.thorough:
                items[:] = collection.without_thorough(items)
            tests = list(filter(collection.is_acceptance_test, items))
            self._check_clauses(tests)
            yield
            if wanted := self._run.catalogues.proving(request.clauses):
                chosen = {
                    item for item in tests if wanted.intersection(collection.clauses_of(item))
                }
                config.hook.pytest_deselected(items=[item for item in items if item not in chosen])
                items[:] = [item for item in items if item in chosen]
            if not any(map(collection.is_acceptance_test, items)):
                raise InputError(
                    "No acceptance test is selected. Check the paths, -k and --clause."
                )
        except InputError as error:
            self.refuse(error)
        self.left_out = {
            c
            for item in filter(self.applies, set(tests) - set(items))
            for c in collection.clauses_of(item)
        }
        if request.shuffle is not None:
            Random(request.shuffle).shuffle(items)
        for item in tests:
            item.add_marker(pytest.mark.filterwarnings(*(f"error::pytest.{w}" for w in _WARNINGS)))

    def _check_clauses(self, tests: list[pytest.Item]) -> None:
        catalogues = self._run.catalogues
        for folder in dict.fromkeys(item.path.parent for item in tests):
            if (folder / CATALOGUE_FILE).is_file():
                catalogues.add(folder / CATALOGUE_FILE)
        for item in tests:
            collection.suits(item, self._run.crossing)
            for clause in collection.clauses_of(item):
                self._require(clause, item)
        for wanted in self._run.request.clauses:
            if not any(is_within(clause, wanted) for clause in catalogues.clauses):
                remedy = suggest(wanted, catalogues.clauses)
                raise InputError(f'--clause: no catalogue has "{wanted}". {remedy}')

    def _require(self, clause_id: str, item: pytest.Item) -> None:
        clauses, place = self._run.catalogues.clauses, collection.place(item)
        if clause_id not in clauses:
            raise InputError(
                f'{place}: no catalogue has a clause "{clause_id}". {suggest(clause_id, clauses)}'
            )
        method = clauses[clause_id].method
        if method != "test" and (method != "analysis" or collection.uses_bench(item)):
            raise InputError(
                f"{place}: {clause_id} is proved by {method}, so this test cannot pass it. "
                "Remove it from the marker."
            )
        self._run.limits(clause_id)

    def applies(self, item: pytest.Item) -> bool:
        clauses, crossing = self._run.catalogues.clauses, self._run.crossing
        cited = (clauses[clause] for clause in collection.clauses_of(item))
        return any(c.applies_to(crossing) for c in cited) and collection.suits(item, crossing)
