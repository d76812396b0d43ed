"""The doctor's script for a road crossing."""

from rig.equipment.crossing import cycle, signals
from rig.equipment.crossing.doctor_script import LONGEST_SECONDS, Level, Script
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

    def _at_rest(self) -> None:
        self._tops("osp2")
        self._tops("osp1")
        self._power()

    def _tops(self, aspect: str) -> None:
        """Osp1 needs a fault, or on a worked crossing an open road."""
        bench, crossing = self._bench, self._crossing
        relays = map(signals.filament_relay, signals.road_lamps(crossing))
        faults = [relay for relay in relays if relay in bench.switches][: aspect == "osp1"]
        if aspect == "osp1" and not faults:
            return
        for fault in faults:
            bench.switch(fault, True)
        for route in crossing.top_routes:
            lit = signals.top_lamp(*route, aspect)
            bench.pump.run_to(bench.clear_at)
            # A section that clears shows no direction, so there the axles must pass the road.
            axles = cycle.strike_in(bench, route, backs_out=not crossing.by_sections)
            if aspect == "osp2":
                cycle.hold_buttons(bench, "close")
                cycle.wait_for_booms(bench, "down", LONGEST_SECONDS)
            self._look(
                {name: "high" if name == lit else "low" for name in signals.top_lamps(crossing)}
            )
            cycle.end(bench, axles)
        for fault in faults:
            bench.switch(fault, False)

    def _while_closed(self) -> None:
        bench, crossing = self._bench, self._crossing
        road, boom = signals.road_lamps(crossing), signals.boom_lamps(crossing)
        lit: dict[str, Level] = {n: "high" if n in boom[::2] else "flashing" for n in boom + road}
        self._look(lit | {signals.CATEGORY_1: "low"})
        for lamp in lit:  # those of the booms come first, because a report may stay
            if (relay := signals.filament_relay(lamp)) in bench.switches:
                report: dict[str, Level] = {signals.CATEGORY_1: "high" if lamp in road else "low"}
                is_known = lamp in road or "one_fault_contact" not in crossing.has
                bench.switch(relay, True)
                self._look({**lit, lamp: "low", **(report if is_known else {})})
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
