"""From pytest's items to planned tests."""

import inspect
from collections import Counter, deque
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import cast, get_args

import pytest

from rig.bench.idle import Start
from rig.equipment import scenes_of
from rig.equipment.crossing import parts, signals
from rig.equipment.crossing.site import Crossing, Feature
from rig.equipment.crossing.sweep import Depth, Scene
from rig.equipment.crossing.wires import wires_of_crossing
from rig.equipment.foot_crossing.signals import Foot
from rig.evidence.entries import PlannedTest
from rig.files.shipped import TEST_PLANS
from rig.model.clauses import Clause
from rig.model.errors import InputError, suggest
from rig.runs.estimate import function_of

BENCH_FIXTURES = ("crossing", "expect")
REPETITION = "rig_repetition"
_drawn: deque[tuple[Crossing, Depth, list[Scene]]] = deque(maxlen=16)


def parametrise(
    metafunc: pytest.Metafunc,
    crossing: Crossing,
    clauses: Mapping[str, Clause],
    repetitions: int,
    depth: Depth,
) -> None:
    """A test that names a part runs once for each that the crossing has."""
    wanted = set(metafunc.fixturenames) - set(metafunc._arg2fixturedefs)
    for marker in metafunc.definition.iter_markers("parametrize"):
        names = marker.args[0] if marker.args else marker.kwargs["argnames"]
        wanted -= set(names.replace(",", " ").split() if isinstance(names, str) else names)
    cited = [c for marker in metafunc.definition.iter_markers("clause") for c in marker.args]
    masks = [clauses[c].mask for c in cited if c in clauses]
    wire_list, foot = (
        wires_of_crossing(crossing),
        Foot(crossing) if crossing.family == "foot" else None,
    )
    cases: dict[str, list[object]] = {
        "approach": [parts.approach(crossing, *route) for route in crossing.routes],
        "band": [band for mask in masks if mask for band in mask.bands],
        "single_fault": [*wire_list.faults],
        "mast": [*foot.masts] if foot else [],
        "foot_lamp": [*foot.lamps] if foot else [],
        "sound_source": [*foot.sources] if foot else [],
        "track": list(crossing.tracks),
        "direction": list(dict.fromkeys(direction for _, direction in crossing.routes)),
        "road_signal": [parts.road_signal(crossing, name) for name in crossing.road_signals],
        "lamp": [parts.lamp(name) for name in signals.road_lamps(crossing)],
        "filament_lamp": [parts.lamp(name) for name in signals.road_lamps(crossing, led=False)],
        "led_lamp": [parts.lamp(name) for name in signals.road_lamps(crossing, led=True)],
        "top_lamp": [parts.lamp(name) for name in signals.top_lamps(crossing)],
        "boom_lamp": [parts.lamp(n) for n in signals.boom_lamps(crossing) if n in wire_list.lamps],
        "strike_in_sensor": [*parts.sensors(crossing, "strike_in", "intermediate")],
        "switch_off_sensor": [*parts.sensors(crossing, "switch_off")],
        "barrier": [parts.barrier(name) for name in crossing.barriers],
        "entry_barrier": [parts.barrier(n) for n, r in crossing.barriers.items() if r == "entry"],
        "unlocked_barrier": [
            parts.barrier(name)
            for name, role in crossing.barriers.items()
            if role == "exit" or "station_link" not in crossing.features  # Ie-119 13.3
        ],
        "approach_with_top": [parts.approach(crossing, *route) for route in crossing.top_routes],
    }
    if "scene" in wanted:
        applies = _has_what_it_needs(metafunc.definition, crossing)
        cases["scene"] = [*_scenes(crossing, depth)] if applies else []
    if {"track", "direction"} <= wanted:
        metafunc.parametrize(("track", "direction"), crossing.routes)
        wanted -= {"track", "direction"}
    for name, values in cases.items():
        if name in wanted:
            metafunc.parametrize(name, values, ids=str)
    if repetitions > 1:
        metafunc.fixturenames.append(REPETITION)
        metafunc.parametrize(REPETITION, range(1, repetitions + 1), ids="run{}".format)


def _scenes(crossing: Crossing, depth: Depth) -> list[Scene]:
    """Drawing a sweep takes some tenths of a second, and one process may start many runs."""
    scenes = next((drawn for *key, drawn in _drawn if key == [crossing, depth]), None)
    if scenes is None:
        scenes = scenes_of(crossing, depth)
        _drawn.append((crossing, depth, scenes))
    return [replace(scene, events=[*scene.events]) for scene in scenes]


def is_acceptance_test(item: pytest.Item) -> bool:
    uses = getattr(item, "fixturenames", ())
    return item.get_closest_marker("clause") is not None or any(
        f in uses for f in (*BENCH_FIXTURES, "layout")
    )


def uses_bench(item: pytest.Item) -> bool:
    return any(name in getattr(item, "fixturenames", ()) for name in BENCH_FIXTURES)


def suits(item: pytest.Item, crossing: Crossing) -> bool:
    """Whether the crossing has what the test needs, and a part for each that it names."""
    given = getattr(getattr(item, "callspec", None), "params", {})
    has_parts = not any(repr(value) == "<NotSetType.token: 0>" for value in given.values())
    return _has_what_it_needs(item, crossing) and has_parts


def _has_what_it_needs(item: pytest.Item, crossing: Crossing) -> bool:
    return has_what_they_need(item.iter_markers("needs"), crossing, place(item))


def has_what_they_need(markers: Iterable[pytest.Mark], crossing: Crossing, where: str) -> bool:
    fits = True
    for marker in (marker for marker in markers if marker.name == "needs"):
        unless = [marker.kwargs["unless"]] if "unless" in marker.kwargs else []
        for feature in {*marker.args, *unless} - set(get_args(Feature)):
            raise InputError(
                f'{where}: no feature "{feature}". {suggest(str(feature), get_args(Feature))}'
            )
        fits &= crossing.features.issuperset(marker.args) and crossing.features.isdisjoint(unless)
    return fits


def is_a_sweep(item: pytest.Item) -> bool:
    return "scene" in getattr(item, "fixturenames", ())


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
            'Mark it like @pytest.mark.clause("Ie-119/17.8").'
        )
    return tuple(dict.fromkeys(ids))


def waivers_of(item: pytest.Item, known: list[str]) -> dict[str, str]:
    """`known` are the rules of every kind of crossing, as a test may be collected for any."""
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


def source_name(path: Path, root: Path) -> str:
    """A test file's name in ids and in the run folder, the same on every PC."""
    return _source_name(path.absolute(), root.absolute())


@lru_cache(maxsize=256)  # it is asked for each of a file's cases
def _source_name(path: Path, root: Path) -> str:
    for base in (TEST_PLANS, root):
        if path.resolve().is_relative_to(base.resolve()):
            return path.resolve().relative_to(base.resolve()).as_posix()
    return f"{path.parent.name}/{path.name}".lstrip("/")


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
        events = scene.description if isinstance(scene := given.get("scene"), Scene) else ""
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
