"""From pytest's items to planned tests."""

import inspect
from collections import Counter
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import cast, get_args

import pytest

from rig.bench.idle import Start
from rig.evidence.entries import PlannedTest
from rig.files.shipped import source_name
from rig.model.errors import InputError, suggest
from rig.model.plans import Depth
from rig.runs.estimate import function_of
from rig.runs.testbed import Testbed

BENCH_FIXTURE = "_rig_context"  # every fixture that uses the bench asks for it
REPETITION = "rig_repetition"
SCENE = "scene"


def parametrise(
    metafunc: pytest.Metafunc, testbed: Testbed, repetitions: int, depth: Depth
) -> None:
    """A test that names a part runs once for each that the unit has."""
    wanted = set(metafunc.fixturenames) - set(metafunc._arg2fixturedefs)
    for marker in metafunc.definition.iter_markers("parametrize"):
        names = marker.args[0] if marker.args else marker.kwargs["argnames"]
        wanted -= set(names.replace(",", " ").split() if isinstance(names, str) else names)
    cited = [c for marker in metafunc.definition.iter_markers("clause") for c in marker.args]
    clauses = testbed.catalogues.clauses
    masks = [clauses[c].mask for c in cited if c in clauses]
    # Drawing a sweep takes a while, so a test that does not apply gets none.
    unplayed = [n for n in wanted & {SCENE} if not _has_what_it_needs(metafunc.definition, testbed)]
    cases = testbed.kind.cases(wanted.difference(unplayed), depth) | dict.fromkeys(unplayed, ())
    cases["band"] = [band for mask in masks if mask for band in mask.bands]
    for names, values in cases.items():
        if wanted >= (together := set(names.split(","))):
            metafunc.parametrize(names, values, ids=str)
            wanted -= together
    if repetitions > 1:
        metafunc.fixturenames.append(REPETITION)
        metafunc.parametrize(REPETITION, range(1, repetitions + 1), ids="run{}".format)


def is_acceptance_test(item: pytest.Item) -> bool:
    uses = getattr(item, "fixturenames", ())
    return item.get_closest_marker("clause") is not None or "layout" in uses or uses_bench(item)


def uses_bench(item: pytest.Item) -> bool:
    return BENCH_FIXTURE in getattr(item, "fixturenames", ())


def suits(item: pytest.Item, testbed: Testbed) -> bool:
    """Whether the unit has what the test needs, and a part for each that it names."""
    given = getattr(getattr(item, "callspec", None), "params", {})
    has_parts = not any(repr(value) == "<NotSetType.token: 0>" for value in given.values())
    return _has_what_it_needs(item, testbed) and has_parts


def _has_what_it_needs(item: pytest.Item, testbed: Testbed) -> bool:
    return has_what_they_need(item.iter_markers("needs"), testbed, place(item))


def has_what_they_need(markers: Iterable[pytest.Mark], testbed: Testbed, where: str) -> bool:
    fits, equipment = True, testbed.equipment
    known = testbed.catalogues.features | equipment.features
    for marker in (marker for marker in markers if marker.name == "needs"):
        unless = [marker.kwargs["unless"]] if "unless" in marker.kwargs else []
        for feature in {*marker.args, *unless} - known:
            raise InputError(
                f'{where}: no feature "{feature}". {suggest(str(feature), sorted(known))}'
            )
        fits &= equipment.features.issuperset(marker.args) and equipment.features.isdisjoint(unless)
    return fits


def is_a_sweep(item: pytest.Item) -> bool:
    return SCENE in getattr(item, "fixturenames", ())


def without_thorough(items: list[pytest.Item], has_sweep: bool) -> list[pytest.Item]:
    """Of a test marked thorough, or swept if there is a sweep, only its first and last cases."""
    markers = [
        (has_sweep and item.get_closest_marker("swept")) or item.get_closest_marker("thorough")
        for item in items
    ]
    pairs = [*zip(items, markers, strict=True)]
    cases = Counter(function_of(item.nodeid) for item, marker in pairs if marker)
    seen: Counter[str] = Counter()
    kept = []
    for item, marker in pairs:
        seen[function := function_of(item.nodeid)] += marker is not None
        if (
            marker is None
            or seen[function] <= marker.kwargs.get("keep", 0)
            or cases[function] - seen[function] < marker.kwargs.get("last", 0)
        ):
            kept.append(item)
    return kept


def place(item: pytest.Item) -> str:
    return f"{item.path}:{(item.location[1] or 0) + 1}"


def clauses_of(item: pytest.Item) -> tuple[str, ...]:
    ids = [argument for marker in item.iter_markers("clause") for argument in marker.args]
    if not ids or not all(isinstance(clause, str) for clause in ids):
        raise InputError(
            f"{place(item)}: {item.name} must name the clauses that it tests. "
            'Mark it like @pytest.mark.clause("Lab/17.8").'
        )
    return tuple(dict.fromkeys(ids))


def waivers_of(item: pytest.Item, known: list[str]) -> dict[str, str]:
    """`known` are the rules of every kind of equipment, as a test may be collected for any."""
    waivers = {}
    for marker in item.iter_markers("waive"):
        reason = marker.kwargs.get("reason")
        if not marker.args or not isinstance(reason, str) or not reason.strip():
            raise InputError(
                f"{place(item)}: a waiver needs a rule, and a reason for the report. "
                'Write it like @pytest.mark.waive("pre-warning", reason="...").'
            )
        for name in marker.args:
            if name not in known:
                remedy = suggest(str(name), known)
                raise InputError(f'{place(item)}: no standing rule "{name}". {remedy}')
            waivers[name] = reason.strip()
    return waivers


def start_of(item: pytest.Item) -> Start:
    marker, known = item.get_closest_marker("start"), get_args(Start)
    start = "idle" if marker is None else (*marker.args, "")[0]
    if start not in known:
        raise InputError(f'{place(item)}: no start "{start}". {suggest(str(start), known)}')
    return cast(Start, start)


def id_of(item: pytest.Item, root: Path) -> str:
    classes = [node.name for node in item.listchain() if isinstance(node, pytest.Class)]
    return "::".join([source_name(item.path, root), *classes, item.name])


def sources_of(items: Iterable[pytest.Item], root: Path) -> dict[Path, str]:
    files = dict.fromkeys(p for i in items for p in (i.path, i.path.with_name("conftest.py")))
    return {path: source_name(path, root) for path in files if path.is_file()}


def plan_tests(
    items: list[pytest.Item],
    root: Path,
    applies: Callable[[pytest.Item], bool],
    waivers: Callable[[pytest.Item], dict[str, str]],
) -> dict[pytest.Item, PlannedTest]:
    planned: dict[pytest.Item, PlannedTest] = {}
    taken: set[str] = set()
    for item in items:
        test_id = base = id_of(item, root)
        while test_id in taken:
            test_id = f"{base} ({sum(other.startswith(base) for other in taken) + 1})"
        taken.add(test_id)
        function = getattr(item, "function", None)
        given = getattr(getattr(item, "callspec", None), "params", {})
        parameters = {name.replace(REPETITION, "repetition"): str(v) for name, v in given.items()}
        words = getattr(item, "originalname", item.name).removeprefix("test_").replace("_", " ")
        title = getattr(function, "__allure_display_name__", None) or words[:1].upper() + words[1:]
        for name, value in parameters.items():
            title = title.replace(f"{{{name}}}", value)
        docstring = inspect.getdoc(function) if function else ""
        events = str(getattr(given.get(SCENE), "description", ""))
        planned[item] = PlannedTest(
            id=test_id,
            title=f"{title} [{', '.join(parameters.values())}]" if parameters else title,
            description=" ".join(" ".join(filter(None, (docstring, events))).split()),
            parameters=parameters,
            clauses=clauses_of(item),
            applies=applies(item),
            uses_bench=uses_bench(item),
            waivers=waivers(item),
        )
    return planned
