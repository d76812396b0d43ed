"""Named, small changes to the automatic reference controller."""

from rig.crossing.site import Crossing
from rig.errors import InputError, suggest
from rig.virtual.automatic import AutomaticController
from rig.virtual.controller import Barrier, ReferenceController
from rig.virtual.counting import Approach
from rig.virtual.figures import Figures
from rig.virtual.worked import WorkedController


class OpensOnFirstAxle(AutomaticController):
    """Times the hold from the first axle, not the last (Ie-119/17.15.3)."""

    def holds_closed(self, approach: Approach) -> bool:
        return approach.expects_a_front


class NoColdFilamentTest(AutomaticController):
    """Notices a broken filament only during a warning (Ie-119/11.22)."""

    def lamp_has_failed(self, kind: str) -> bool:
        return (self.lit or kind != "road_lamp") and super().lamp_has_failed(kind)


class NoTravelTimeout(AutomaticController):
    """Never reports a boom that fails to arrive (Ie-119/13.7)."""

    def is_overdue(self, barrier: Barrier, moving: bool) -> bool:
        return False


class IgnoresLowBattery(AutomaticController):
    """Carries on below its minimum voltage (Ie-119/18.5.1.c)."""

    def supply_is_low(self) -> bool:
        return False


DEFECTS: dict[str, type[AutomaticController]] = {
    "opens-on-first-axle": OpensOnFirstAxle,
    "no-cold-filament-test": NoColdFilamentTest,
    "no-travel-timeout": NoTravelTimeout,
    "ignores-low-battery": IgnoresLowBattery,
}


def controller_for(crossing: Crossing, figures: Figures, defect: str | None) -> ReferenceController:
    if defect is None:
        return (AutomaticController if crossing.automatic else WorkedController)(crossing, figures)
    if defect not in DEFECTS:
        raise InputError(f'--defect: there is no "{defect}". {suggest(defect, DEFECTS)}')
    if not crossing.automatic:
        raise InputError(f'--defect: "{defect}" is for categories B and C. Choose such a crossing.')
    return DEFECTS[defect](crossing, figures)
