"""How long tests take on a bench, from how long they took on the virtual one."""

import json
from collections.abc import Iterable

from rig.evidence.entries import PlannedTest
from rig.files.loading import Loaded
from rig.files.plans import split_id
from rig.files.shipped import TEST_PLANS
from rig.model.equipment import Equipment
from rig.model.plans import Plan

DURATIONS = TEST_PLANS / "durations.json"
THOROUGH = " (thorough)"  # after a function whose cases take longer in a thorough plan


def function_of(test_id: str) -> str:
    """The id without its case."""
    _, bracket, case = split_id(test_id)[1].partition("[")
    return test_id.removesuffix(bracket + case)


def estimate(
    tests: Iterable[PlannedTest], equipment: Equipment, plan: Loaded[Plan] | None
) -> dict[str, float]:
    """Another unit gets the longest time measured, and an unknown test the usual one."""
    depth = THOROUGH * (plan is None or plan.model.thorough)
    measured: dict[str, dict[str, float]] = json.loads(DURATIONS.read_bytes())
    seconds = {}
    for test in tests:
        function = function_of(test.id)
        times = measured.get(function, {}) | measured.get(function + depth, {})
        seconds[test.id] = times.get(
            equipment.name, max(times.values(), default=equipment.usual_test_seconds)
        )
    return seconds
