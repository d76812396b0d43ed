"""Named, small changes to the reference controller."""

from rig.errors import InputError, suggest
from rig.virtual.controller import Barrier, ReferenceController
from rig.virtual.counting import Approach


class OpensOnFirstAxle(ReferenceController):
    """Times the hold from the first axle, not the last (Ie-119/17.15.3)."""

    def holds_closed(self, approach: Approach) -> bool:
        return approach.expects_a_front


class NoColdFilamentTest(ReferenceController):
    """Notices a broken filament only during a warning (Ie-119/11.22)."""

    def any_open(self, lamps: list[str]) -> bool:
        return self.phase != "idle" and super().any_open(lamps)


class NoTravelTimeout(ReferenceController):
    """Never reports a boom that fails to arrive (Ie-119/13.7)."""

    def is_overdue(self, barrier: Barrier, moving: bool) -> bool:
        return False


class IgnoresLowBattery(ReferenceController):
    """Carries on below its minimum voltage (Ie-119/18.5.1.c)."""

    def supply_is_low(self) -> bool:
        return False


DEFECTS: dict[str, type[ReferenceController]] = {
    "opens-on-first-axle": OpensOnFirstAxle,
    "no-cold-filament-test": NoColdFilamentTest,
    "no-travel-timeout": NoTravelTimeout,
    "ignores-low-battery": IgnoresLowBattery,
}


def controller_with(defect: str | None) -> type[ReferenceController]:
    if defect is None:
        return ReferenceController
    if defect not in DEFECTS:
        raise InputError(f'--defect: there is no "{defect}". {suggest(defect, DEFECTS)}')
    return DEFECTS[defect]
