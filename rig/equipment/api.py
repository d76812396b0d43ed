"""All that a package with its own kind of equipment may import.

docs/guides/add-a-kind-of-equipment.md lists it.
"""

from rig.equipment.kind import Kind
from rig.model.equipment import Equipment
from rig.model.errors import InputError, NotTestable
from rig.model.schema import Name, Problem, Section
from rig.model.units import Amperes, AnyFigure, Hertz, Metres, Ohms, Seconds, Volts
from rig.model.wires import WireSpec
from rig.plugin.author.unit import UnitUnderTest
from rig.rules.situation import Situation
from rig.virtual.equipment import VirtualEquipment
from rig.virtual.plc import Controller
from rig.virtual.variant import Variant

__all__ = [
    "Amperes",
    "AnyFigure",
    "Controller",
    "Equipment",
    "Hertz",
    "InputError",
    "Kind",
    "Metres",
    "Name",
    "NotTestable",
    "Ohms",
    "Problem",
    "Seconds",
    "Section",
    "Situation",
    "UnitUnderTest",
    "Variant",
    "VirtualEquipment",
    "Volts",
    "WireSpec",
]
