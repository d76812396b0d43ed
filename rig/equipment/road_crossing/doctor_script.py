"""The doctor's script for a road crossing."""

from rig.equipment.crossing import cycle, signals
from rig.equipment.crossing.doctor_script import Level, Script
from rig.model.wires import MAINS


class RoadScript(Script):
    def _at_first(self) -> None:
        sounders = signals.sounders(self._crossing)
        self.alike.update(sounders[1:], map(signals.stroke, sounders[1:]))
        sounding: dict[str, Level] = dict.fromkeys(sounders, "high")
        sounding |= dict.fromkeys(map(signals.stroke, sounders), "flashing")
        self._look(sounding | {signals.CRITICAL: "low"})

    def _after_the_axles(self) -> None:
        if self._crossing.automatic:
            self._look(dict.fromkeys(signals.sounders(self._crossing), "low"))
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
            axles = cycle.strike_in(bench, route, backs_out=True)
            self._look(
                {name: "high" if name == lit else "low" for name in signals.top_lamps(crossing)}
            )
            cycle.go_on(bench, axles)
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
        if bench.missing([MAINS]):
            return
        bench.switch(MAINS, False)
        self._look({signals.CATEGORY_2: "high", signals.CRITICAL: "low"})
        minimum = self._crossing.declared.get("minimum_voltage")
        if self._crossing.automatic and minimum and bench.feeds_the_battery:
            bench.battery.set(minimum.value * 0.95)
            self._look({signals.CRITICAL: "high"})
