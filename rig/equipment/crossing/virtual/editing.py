"""What the changes to any reference controller build on."""

from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.scanning import Scanning

Outputs = dict[str, bool]


class Edited(Scanning):
    """It can edit each scan's outputs, and has a memory that a restart clears."""

    def restart(self) -> None:
        super().restart()
        self.seen: set[object] = set()

    def scan(self, now: float) -> Outputs:
        outputs = super().scan(now)
        if self.running:
            self.edit(outputs)
        return outputs

    def edit(self, outputs: Outputs) -> None:
        pass

    def ever(self, name: object, condition: object) -> bool:
        """Whether `condition` has been true since the last restart."""
        if condition:
            self.seen.add(name)
        return name in self.seen

    def after(self, name: object, condition: object) -> bool:
        """Whether `condition` has been true, and is so no longer."""
        return self.ever(name, condition) and not condition

    def blip(self, condition: object, at: float, lasting: float) -> bool:
        """True for a moment, once `condition` has held for `at` seconds."""
        begun = self.timers.held("blip", condition, at)
        return not self.timers.held("blip ends", condition, at + lasting) and begun

    def darken(self, lamps: list[str]) -> None:
        for lamp in lamps:
            self.flashing.pop(field.feed(lamp), None)

    def forget_trains(self, track: str | None = None) -> None:
        for counter in self.counters.values():
            for route, approach in counter.approaches.items():
                if track in (None, route[0]):
                    approach.trains.clear()
                    approach.leaving = False

    @property
    def on_battery(self) -> bool:
        return not self.levels[field.CHARGING]
