"""The doctor's script for a road crossing."""

from rig.equipment.crossing import cycle, signals
from rig.equipment.crossing.doctor_script import Level, Script
from rig.model.wires import MAINS


class RoadScript(Script):
    def _at_first(self) -> None:
        self._look({signals.BELL: "high", signals.STROKE: "flashing", signals.CRITICAL: "low"})

    def _after_the_axles(self) -> None:
        if self._crossing.automatic:
            self._look({signals.BELL: "low"})
        self._tops("osp2")

    def _at_rest(self) -> None:
        self._tops("osp1")
        self._power()

    def _tops(self, aspect: str) -> None:
        """Osp1 needs a fault, or on a worked crossing an open road."""
        bench, crossing = self._bench, self._crossing
        fault = signals.filament_relay(signals.road_lamps(crossing)[0])
        if aspect == "osp1" and fault not in bench.switches:
            return
        if aspect == "osp1":
            bench.switch(fault, True)
        for route in crossing.top_routes:
            lit = signals.top_lamp(*route, aspect)
            cycle.roll(bench, route, entering=True)
            self._look(
                {name: "high" if name == lit else "low" for name in signals.top_lamps(crossing)}
            )
            cycle.roll(bench, route, entering=False)
        if aspect == "osp1":
            bench.switch(fault, False)

    def _while_closed(self) -> None:
        bench, crossing = self._bench, self._crossing
        road, boom = signals.road_lamps(crossing), signals.boom_lamps(crossing)
        lit: dict[str, Level] = {n: "high" if n in boom[::2] else "flashing" for n in road + boom}
        self._look(lit | {signals.CATEGORY_1: "low"})
        for lamp in lit:
            if (relay := signals.filament_relay(lamp)) in bench.switches:
                bench.switch(relay, True)
                self._look(
                    lit | {lamp: "low", signals.CATEGORY_1: "high" if lamp in road else "low"}
                )
                bench.switch(relay, False)
            else:
                self.alike.add(lamp)

    def _power(self) -> None:
        bench = self._bench
        bench.switch(MAINS, False)
        self._look({signals.CATEGORY_2: "high", signals.CRITICAL: "low"})
        if self._crossing.automatic and (minimum := self._crossing.declared.get("minimum_voltage")):
            bench.battery.set(minimum.value * 0.95)
            self._look({signals.CRITICAL: "high"})
