"""The hooks that come before a run: collecting its tests, and refusing what is wrong with them."""

from collections.abc import Generator, Iterable
from pathlib import Path
from random import Random
from typing import NoReturn

import pytest

from rig.evidence.entries import PlannedTest
from rig.files.shipped import CATALOGUE_FILE
from rig.model.clauses import is_within
from rig.model.errors import InputError, LimitLacksFigure, suggest
from rig.model.plans import Depth
from rig.model.schema import Problem
from rig.plugin import collection
from rig.plugin.definitions import refuse_a_constructor, refuse_a_name_used_twice
from rig.plugin.survey import Survey
from rig.rules.missing_figures import missing_figures
from rig.runs.operator.inspections import check_answers, steps_of
from rig.runs.testbed import Testbed

# pytest only warns of these, and the test would pass.
_WARNINGS = ("PytestReturnNotNoneWarning", "PytestUnhandledThreadExceptionWarning")


class Selection:
    def __init__(self, testbed: Testbed) -> None:
        self.refusals: list[str] = []
        self.collected: list[pytest.Item] = []  # the acceptance tests, before any is deselected
        self.survey = Survey()
        self.thorough: set[str] = set()  # clauses of which a thorough plan has more tests
        self._left_out: list[pytest.Item] = []  # those tests
        self._testbed = testbed

    def refuse(self, error: InputError) -> NoReturn:
        self.refusals.append(str(error))
        pytest.exit("\n".join(self.refusals), returncode=2)

    def pytest_generate_tests(self, metafunc: pytest.Metafunc) -> None:
        if metafunc.definition.get_closest_marker("clause"):
            testbed, plan = self._testbed, self._testbed.request.plan
            if {"band", collection.SCENE} & {*metafunc.fixturenames} and not self.survey.is_looking:
                self._take_catalogue(metafunc.definition.path.parent)
            repetitions = plan.model.repetitions if plan else 1
            depth = Depth(not plan or plan.model.thorough, testbed.request.seed or 0)
            try:
                collection.parametrise(metafunc, testbed, repetitions, depth)
            except InputError as error:
                if self.survey.is_looking:
                    raise
                self.refuse(error)

    def _take_catalogue(self, folder: Path) -> None:
        if (folder / CATALOGUE_FILE).is_file():
            self._testbed.catalogues.add(folder / CATALOGUE_FILE)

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
            request = self._testbed.request
            self._refuse_lost_tests(items)
            self.collected = list(filter(collection.is_acceptance_test, items))
            wanted = self._testbed.catalogues.proving(request.clauses)

            def is_wanted(item: pytest.Item) -> bool:
                cited = (c for marker in item.iter_markers("clause") for c in marker.args)
                return not request.clauses or any(str(clause) in wanted for clause in cited)

            if request.plan is not None and not request.plan.model.thorough:
                has_sweep = any(collection.is_a_sweep(item) and is_wanted(item) for item in items)
                kept = collection.without_thorough(items, has_sweep)
                # A clause that has only long tests gets them if it is asked for by name.
                if request.clauses and (named := {*request.clauses} - self._cited(kept)):
                    usual = set(kept)
                    kept = [item for item in items if item in usual or named & self._cited([item])]
                self._left_out = [*set(items) - set(kept)]
                marks = (m for item in self._left_out for m in item.iter_markers("clause"))
                self.thorough, items[:] = {str(c) for marker in marks for c in marker.args}, kept
            tests = list(filter(collection.is_acceptance_test, items))
            self._check_clauses(tests)
            foreign = set(filter(self._is_foreign, tests))
            tests, items[:] = ([i for i in each if i not in foreign] for each in (tests, items))
            yield
            if request.clauses:
                config.hook.pytest_deselected(items=[item for item in items if not is_wanted(item)])
                items[:] = filter(is_wanted, items)
            only_steps = bool(request.clauses and steps_of(self._testbed))
            if (settled := self._testbed.settled) and (items or only_steps):
                root, selected = self.root(config), filter(collection.is_acceptance_test, items)
                items[:] = [i for i in selected if collection.id_of(i, root) not in settled]
                only_steps = any(step.id not in settled for step in steps_of(self._testbed))
                if not items and not only_steps:
                    raise InputError(
                        "Every test and step has passed, so nothing is left to retest."
                    )
            if not only_steps and not any(map(collection.is_acceptance_test, items)):
                raise InputError(
                    "No acceptance test is selected. Check the paths, -k and --clause"
                    + f", and that the plan is for this kind of {self._testbed.equipment.noun}"
                    * bool(foreign)
                    + "."
                )
        except LimitLacksFigure as error:
            self.refuse(InputError(self._missing_figures(tests) or str(error)))
        except InputError as error:
            self.refuse(error)
        if request.shuffle is not None:
            Random(request.shuffle).shuffle(items)
        for item in tests:
            item.add_marker(pytest.mark.filterwarnings(*(f"error::pytest.{w}" for w in _WARNINGS)))

    def warnings(self, items: Iterable[pytest.Item]) -> list[str]:
        """What the user should know before the run."""
        return [*filter(None, (self._of_figures(items), self._of_long_tests()))]

    def _of_long_tests(self) -> str:
        """Of the clauses without which a formal run cannot show conformity, and that it lacks."""
        testbed, request = self._testbed, self._testbed.request
        if not request.plan or not request.plan.model.formal or request.clauses or request.keyword:
            return ""
        clauses, covered = testbed.catalogues.clauses, testbed.catalogues.proving(testbed.covers)
        kept = {*self.collected} - {*self._left_out}
        lacking = sorted(
            name
            for name in self._cited(self._left_out) - self._cited(kept)
            if name in covered and clauses[name].obligation == "must"
            if clauses[name].applies_to(testbed.equipment)
            if clauses[name].uses_own_method_on(testbed.equipment)
        )
        options = " ".join(f"--clause {name}" for name in lacking)
        return (
            f"This plan leaves out the long tests of {', '.join(lacking)}. To show conformity, "
            f"add them after this run: rig run --retest RUN {options}"
        ) * bool(lacking)

    def _cited(self, items: Iterable[pytest.Item]) -> set[str]:
        tests = filter(self.applies, filter(collection.is_acceptance_test, items))
        return {clause for item in tests for clause in collection.clauses_of(item)}

    def _of_figures(self, items: Iterable[pytest.Item]) -> str:
        """Of the maker's figures that are missing, and without which the run can go on."""
        tests = [item for item in items if collection.is_acceptance_test(item)]
        listed = self._missing_figures(filter(self.applies, tests), warning=True)
        return listed and (
            f"{listed}\nThe run goes on. A test that asks for a missing figure is not tested, "
            "and a standing rule that needs one is waived."
        )

    def _missing_figures(self, tests: Iterable[pytest.Item], warning: bool = False) -> str:
        testbed, catalogues = self._testbed, self._testbed.catalogues
        scope = {str(c) for item in tests for m in item.iter_markers("clause") for c in m.args}
        scope.update(c for rule in testbed.specification.rules.values() for c in rule.clauses)
        if warning:  # of the operator's steps too
            covered = catalogues.proving(testbed.request.clauses or testbed.covers)
            scope.update(c for c in covered if catalogues.clauses[c].method != "test")
        else:  # so that the maker is asked only once
            scope |= catalogues.proving(testbed.covers)
        return missing_figures(catalogues, scope, testbed.assembly.equipment, warning)

    def _refuse_lost_tests(self, items: list[pytest.Item]) -> None:
        for node in self.survey.classes:
            refuse_a_constructor(node)
        for path in dict.fromkeys(i.path for i in items if collection.is_acceptance_test(i)):
            refuse_a_name_used_twice(path)

    def _is_foreign(self, item: pytest.Item) -> bool:
        foreign = {name.partition("/")[0] for name in self._testbed.foreign}
        return foreign.issuperset(c.partition("/")[0] for c in collection.clauses_of(item))

    def _check_clauses(self, tests: list[pytest.Item]) -> None:
        catalogues = self._testbed.catalogues
        for folder in dict.fromkeys(item.path.parent for item in tests):
            self._take_catalogue(folder)
        file, known = self._testbed.assembly.equipment, sorted(catalogues.features)
        file.refuse(
            Problem(("has", index), f'no catalogue has a feature "{name}". {suggest(name, known)}')
            for index, name in enumerate(file.model.has)
            if name not in known
        )
        self._testbed.take_rules_from(dict.fromkeys(item.path.parent for item in tests))
        for item in tests:
            collection.suits(item, self._testbed)
            collection.waivers_of(item, self._testbed.specification.names)
            collection.start_of(item)
            for clause in collection.clauses_of(item):
                self._require(clause, item)
        check_answers(self._testbed)
        for wanted in self._testbed.request.clauses:
            if not any(is_within(clause, wanted) for clause in catalogues.clauses):
                remedy = suggest(wanted, catalogues.clauses)
                raise InputError(f'--clause: no catalogue has "{wanted}". {remedy}')

    def _require(self, clause_id: str, item: pytest.Item) -> None:
        clauses, place = self._testbed.catalogues.clauses, collection.place(item)
        if clause_id not in clauses:
            raise InputError(
                f'{place}: no catalogue has a clause "{clause_id}". {suggest(clause_id, clauses)}'
            )
        method = clauses[clause_id].method
        if method == "none" and (demands := clauses[clause_id].demands):
            ids = ", ".join(f"{clause_id}.{name}" for name in demands)
            raise InputError(f"{place}: {clause_id} is shown by its demands. Name one: {ids}.")
        asks = method != "analysis" and "operator" in getattr(item, "fixturenames", ())
        if method != "test" and not asks and (method != "analysis" or collection.uses_bench(item)):
            raise InputError(
                f"{place}: {clause_id} is proved by {method}, so this test cannot pass it. "
                "Remove it from the marker."
            )
        self._testbed.limits(clause_id)

    def root(self, config: pytest.Config) -> Path:
        plan = self._testbed.request.plan
        return plan.path.parent if plan else config.rootpath

    def planned(self, session: pytest.Session) -> dict[pytest.Item, PlannedTest]:
        items = list(filter(collection.is_acceptance_test, session.items))
        specification = self._testbed.specification
        return collection.plan_tests(
            items,
            self.root(session.config),
            self.applies,
            lambda item: specification.unjudged | collection.waivers_of(item, specification.names),
        )

    def applies(self, item: pytest.Item) -> bool:
        clauses, equipment = self._testbed.catalogues.clauses, self._testbed.equipment
        cited = (clauses[clause] for clause in collection.clauses_of(item))
        counts = any(clause.uses_own_method_on(equipment) for clause in cited)
        return counts and collection.suits(item, self._testbed)
