"""What allure-pytest wrote down: a test's own steps, attachments, links and labels."""

import json
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from rig.evidence.folder import RunFolder

TEST_LABEL = "rig_test"
OUTSIDE_TESTS = "outside any test"

Json = dict[str, Any]


def _files(folder: RunFolder, pattern: str) -> Iterator[Json]:
    for path in sorted(folder.steps.glob(pattern)):
        with suppress(OSError, ValueError):
            yield json.loads(path.read_bytes())


def read_written(folder: RunFolder) -> dict[str, Json]:
    """By test id. Fixtures that made steps or attachments appear as steps."""
    by_uuid = {result["uuid"]: result for result in _files(folder, "*-result.json")}
    for container in _files(folder, "*-container.json"):
        before, after = (
            [step for fixture in container.get(key, []) for step in _steps_of(fixture)]
            for key in ("befores", "afters")
        )
        for result in filter(None, map(by_uuid.get, container.get("children", []))):
            result["steps"] = [*before, *result.get("steps", []), *after]
    return {
        label["value"]: result
        for result in sorted(by_uuid.values(), key=lambda result: result.get("start", 0))
        for label in result.get("labels", [])
        if label["name"] == TEST_LABEL
    }


def _steps_of(fixture: Json) -> list[Json]:
    """A user's fixture shows under its name, and the rig's own do not."""
    if fixture.get("name", "").startswith("_rig_"):
        return list(fixture.get("steps", []))
    return [fixture] if {"steps", "attachments"} & fixture.keys() else []


def read_globals(folder: RunFolder) -> list[Json]:
    return [
        file for found in _files(folder, "*-globals.json") for file in found.get("attachments", [])
    ]
