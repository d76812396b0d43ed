"""The roles that only the wires of a crossing have."""

from dataclasses import dataclass, field

from rig.model.wires import WireList


@dataclass(frozen=True, kw_only=True)
class CrossingWires(WireList):
    ordinary_relays: list[str] = field(default_factory=list)  # an undisturbed closing needs these
    opening_button: str = ""  # with which staff end the warning that follows a start
    lock_out: str = ""  # the wire that shows a state which only a reset ends
    route_locks: dict[tuple[str, str], str] = field(default_factory=dict)
