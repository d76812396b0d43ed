"""How the virtual interlocking meets the virtual bench."""

from collections.abc import Iterable

from rig.bench.wiring import Wiring
from rig.equipment.interlocking.model import Station
from rig.equipment.interlocking.virtual.controller import ORDER, Controller
from rig.equipment.interlocking.virtual.desk import Desk, reports_of
from rig.equipment.interlocking.virtual.variants import variants_of
from rig.equipment.interlocking.virtual.wrong_entries import wrong_entries
from rig.equipment.interlocking.wires import RESERVE
from rig.model.wires import MAINS
from rig.virtual.equipment import Parts, VirtualEquipment
from rig.virtual.variant import Variant
from rig.virtual.world import World

MARGIN = 3.0  # seconds by which its timers outlast what is declared


class VirtualInterlocking(VirtualEquipment):
    equipment: Station
    settable = {  # noqa: RUF012
        "release_delay": (0, 1000, "s"),
        "clearing_delay": (0, 1000, "s"),
        "substitute_time": (1, 1000, "s"),
    }

    def __init__(self, station: Station) -> None:
        super().__init__(station)
        self.inputs += [MAINS, RESERVE, *(ORDER + name for name in station.wire_list().commands)]
        self.outputs += reports_of(station)
        declared = {name: figure.value for name, figure in station.declared.items()}
        self._figures = {
            "scan": 0.05,
            "substitute_time": 90.0,
            "clear_release_delay": 0.0,
            "throw_limit": declared.get("longest_throw_time", 8) - 0.5,
            "release_delay": declared.get("stopping_time", 90) + MARGIN,
            "clearing_delay": declared.get("clearing_delay", 30) + MARGIN,
        }

    def controller(self, variant: Variant) -> Controller:
        build: type[Controller] = variant.change or Controller
        return build(self.equipment, self.terminals()[0], {**self._figures, **variant.figures})

    def add_parts(self, world: World, wiring: Wiring, variant: Variant) -> Parts:
        super().add_parts(world, wiring, variant)
        return Parts(remote=Desk(world, self.equipment).converse)

    def variants(self) -> Iterable[Variant]:
        yield from variants_of(self.equipment)
        yield from wrong_entries(self.equipment)
