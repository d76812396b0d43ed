"""What the reference controllers of a road crossing share: lamps and fault finding."""

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.figures import Figures
from rig.equipment.crossing.virtual.scanning import Barrier, Scanning
from rig.equipment.road_crossing.virtual import terminals
from rig.equipment.road_crossing.virtual.terminals import CATEGORY_1, CATEGORY_2
from rig.model.wires import BATTERY


class ReferenceController(Scanning):
    def __init__(self, crossing: Crossing, figures: Figures) -> None:
        self.lamps = {
            "road_lamp": signals.road_lamps(crossing),
            "top_lamp": signals.top_lamps(crossing),
            "boom_lamp": signals.boom_lamps(crossing),
        }
        self._shares = {kind: list(map(field.share, lamps)) for kind, lamps in self.lamps.items()}
        self._sounders = signals.sounders(crossing)
        self._turns = {field.feed(n): int(n.endswith(".right")) for n in self.lamps["road_lamp"]}
        flashers = [*self.lamps["road_lamp"], *self.lamps["boom_lamp"][1::2]]
        super().__init__(crossing, figures, terminals.inputs(crossing), flashers)

    @property
    def is_unfit(self) -> bool:
        return not self.faults.isdisjoint(CATEGORY_1)

    def show(self) -> dict[str, bool]:
        if self.lit:
            self.flashing |= self._turns
        return {
            signals.CATEGORY_1: self.is_unfit,
            signals.CATEGORY_2: not self.faults.isdisjoint(CATEGORY_2),
        }

    def find_faults(self) -> dict[str, bool]:
        levels = self.levels
        approaches = self.counters["channel_a"].approaches.values()
        flat = levels[BATTERY] < self.figures.low_bus * self.crossing.battery
        return {kind: self.lamp_has_failed(kind) for kind in self.lamps} | {
            "boom_broken": any(self.at(barrier, "broken") for barrier in self.barriers),
            "strike_in_sensor": any(
                s.faulty for approach in approaches for s in approach.entrances
            ),
            "switch_off_sensor": any(approach.switch_off.faulty for approach in approaches),
            "smoke": bool(levels["smoke"]),
            "bell": any(levels[signals.filament_relay(name)] for name in self._sounders),
            "no_charging": flat or not levels[field.CHARGING],
        }

    def confirming_time(self, fault: str) -> float:
        return self.figures.self_test if fault in CATEGORY_2 else self.figures.detection

    def lamp_has_failed(self, kind: str) -> bool:
        return not all(2 / 3 <= self.levels[share] <= 1.5 for share in self._shares[kind])

    def drive(self, barrier: Barrier) -> dict[str, bool]:
        outputs = super().drive(barrier)
        lowering, up = (
            outputs[signals.barrier_wire(barrier.name, "lowering")],
            self.at(barrier, "up"),
        )
        tip, lamps = (field.feed(signals.barrier_wire(barrier.name, n)) for n in signals.BOOM_LAMPS)
        if lowering or not up:
            self.flashing[lamps] = 0
        return outputs | {tip: lowering or not up}

    def top_signal(self, route: tuple[str, str], osp1: bool, osp2: bool) -> dict[str, bool]:
        """Osp1 takes precedence."""
        feeds = (field.feed(signals.top_lamp(*route, aspect)) for aspect in signals.ASPECTS)
        return dict(zip(feeds, (osp1, osp2 and not osp1), strict=True))
