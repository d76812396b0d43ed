"""How any crossing meets the core. Each of the two kinds adds what is its own."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any, ClassVar, cast

from rig.equipment.crossing import detection, signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.kind import Cases, Kind
from rig.files.loading import Loaded
from rig.files.shipped import ROOT, load_equipment
from rig.model.errors import InputError
from rig.model.plans import Depth

if TYPE_CHECKING:
    from rig.bench.doctor.notes import Note
    from rig.bench.instruments import Instruments
    from rig.bench.running import RunningBench
    from rig.equipment.crossing.bench import CrossingBench
    from rig.equipment.crossing.doctor_script import Script
    from rig.equipment.crossing.sweep import Scene

_TEMPLATES = ROOT / "fixtures" / "starter"
_ABOUT_CROSSING = """\
# What is under test. The figures are those of the shipped crossing {like}: replace them with yours.
# Each needs its unit. After a change, run `rig check crossing.yaml bench.yaml`: a new sensor,
# signal or barrier needs its lines in the bench file too.
"""
_ABOUT_SPEED = """\
# With the speed, change braking_distance, and the strike-in sensors' positions under `tracks`: a
# faster train needs them further out. `rig layout crossing.yaml` gives the distances.
"""
_drawn: deque[tuple[Crossing, Depth, list[Scene]]] = deque(maxlen=16)


def load_crossing(name: str, command: str) -> Loaded[Crossing]:
    if not isinstance((file := load_equipment(name)).model, Crossing):
        raise InputError(f"{command} is for crossings, and {file.path} is of another kind.")
    return cast(Loaded[Crossing], file)


class CrossingKind(Kind[Crossing], ABC):
    title: ClassVar[Mapping[str, str]] = {}  # the reports' own words are those for a crossing

    @abstractmethod
    def draw_scenes(self, depth: Depth) -> list[Scene]: ...

    @abstractmethod
    def script(self, bench: CrossingBench) -> Script: ...

    @property
    @abstractmethod
    def example(self) -> str:
        """The name of its test for a new project."""

    def bench(self, instruments: Instruments, identities: dict[str, str]) -> RunningBench:
        from rig.equipment.crossing.bench import CrossingBench

        return CrossingBench(instruments, self.equipment, identities)

    def cases(self, wanted: Collection[str], depth: Depth) -> Cases:
        from rig.equipment.crossing.cases import cases_of

        return cases_of(self.equipment) | {"scene": self.scenes(depth) if "scene" in wanted else []}

    def scenes(self, depth: Depth) -> list[Scene]:
        """The same crossing and depth always give the same, and drawing them takes a while."""
        from rig.equipment.crossing.sweep import named_apart

        scenes = next((drawn for *key, drawn in _drawn if key == [self.equipment, depth]), None)
        if scenes is None:
            _drawn.append(
                (self.equipment, depth, scenes := [*named_apart(self.draw_scenes(depth))])
            )
        return [replace(scene, events=[*scene.events]) for scene in scenes]

    def prove_inputs(self, bench: RunningBench) -> list[Note]:
        from rig.equipment.crossing.doctor import prove_inputs

        own = cast("CrossingBench", bench)
        return prove_inputs(own, self.script(own))

    def drawing(self) -> dict[str, Any]:
        crossing = self.equipment
        return {
            "family": crossing.family,
            "roadWidth": crossing.road_width,
            "tracks": [
                {
                    "name": name,
                    "sensors": track.sensors,
                    "sections": detection.sections(crossing, name) if crossing.by_sections else [],
                    "directions": [
                        {"name": way, "heading": track.heading(way), "top": direction.top_signal}
                        for way, direction in track.directions.items()
                    ],
                }
                for name, track in crossing.tracks.items()
            ],
            "signals": crossing.road_signals,
            "lamps": {name: signals.lamps_of(crossing, name) for name in crossing.road_signals},
            "oneFaultContact": "one_fault_contact" in crossing.has,
            "barriers": [
                {"name": name, "role": role, "falls": crossing.falls_by_weight(name)}
                for name, role in crossing.barriers.items()
            ],
        }

    def starter(self, text: str) -> tuple[str, str, str]:
        about = _ABOUT_CROSSING.format(like=self.equipment.name)
        names = f"plan-{self.equipment.family}.yaml", f"example_{self.example}.py"
        plan, test = ((_TEMPLATES / name).read_text(encoding="utf-8") for name in names)
        return about + text.replace("\nline_speed:", f"\n{_ABOUT_SPEED}line_speed:"), plan, test
