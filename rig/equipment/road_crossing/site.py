"""The file of a road crossing: category A, B or C."""

from collections.abc import Collection, Iterator, Mapping
from typing import Literal, get_args

from rig.equipment.crossing.site import FEATURES, Crossing, place_of
from rig.equipment.crossing.wires import CrossingWires
from rig.equipment.road_crossing.wires import wires_of
from rig.model.schema import Place, Problem

RoadOption = Literal[
    "horn",
    "inside_station",
    "worked_on_the_spot",
    "no_boom_supervision",
    "one_fault_contact",
    "contacts_closed_when_healthy",
    "no_cam",
    "command_stays_on",
    "gravity_booms",
    "occupancy_inputs",
]


def _only_on_foot(place: Place) -> Problem:
    return Problem(place, f'only category VZPK has a "{place[-1]}". Remove it.')


class RoadCrossing(Crossing):
    FEATURES = ("road", *get_args(RoadOption), *FEATURES)
    family = "road"

    has: tuple[RoadOption, ...] = ()
    """These words say how a road crossing differs from the usual design.

    - `horn`: the sounder has no strokes.
    - `inside_station`: the crossing lies inside a station.
    - `worked_on_the_spot`: the attendant of a category A crossing works at the crossing itself.
    - `no_boom_supervision`: such a crossing does not detect a broken boom (Ie-119 14.16).
    - `one_fault_contact`: one contact reports every fault. Wire it as `fault.category_1`.
    - `contacts_closed_when_healthy`: a fault contact opens on a fault. The rig inverts it, so do
      not add `inverted`.
    - `no_cam`: the drives have no 15° cam, so there is no `.near_up` wire.
    - `command_stays_on`: each drive cuts its own motor, so `.lowering` and `.raising` are commands.
    - `gravity_booms`: a boom falls by its weight, so it has no `.lowering` wire. Exit booms keep
      their motors.
    - `occupancy_inputs`: a separate axle counter or a track circuit says whether each section is
      occupied.
    """

    @classmethod
    def suits(cls, header: Mapping[str, str]) -> bool:
        return header.get("category", "").casefold() != "vzpk"

    @classmethod
    def key_problems(cls, keys: Collection[str]) -> Iterator[Problem]:
        return (_only_on_foot((key,)) for key in keys if key.casefold() in ("station", "table"))

    def wires_with_roles(self) -> CrossingWires:
        return wires_of(self)

    def family_problems(self) -> Iterator[Problem]:
        places = [(*place_of(route), "delay") for route in self.routes if self.way(*route).delay]
        places += [("tracks", n, "platform") for n, t in self.tracks.items() if t.platform]
        yield from map(_only_on_foot, places)
        is_unsaid = "approach_detection" not in self.model_fields_set
        if "occupancy_inputs" in self.has and self.automatic and is_unsaid:
            yield Problem(
                ("has",),
                "say what detects the trains, as Ie-119 17.17 depends on that. Add "
                '"approach_detection: axle_counting" for a separate axle counter, or '
                '"approach_detection: timed" for anything else, such as track circuits.',
            )
        if "worked_on_the_spot" in self.has and self.automatic:
            yield Problem(("has",), "only category A is worked on the spot. Remove that.")
        if "no_boom_supervision" in self.has and "worked_on_the_spot" not in self.has:
            yield Problem(
                ("has",),
                "only a crossing that is worked on the spot may go without boom supervision "
                '(Ie-119 14.16). Add "worked_on_the_spot" if it is one.',
            )
