"""The reference controller of category A: worked from a desk, or from a panel on the spot."""

from rig.equipment.crossing import signals
from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.scanning import Barrier
from rig.equipment.road_crossing.virtual.controller import ReferenceController


class WorkedController(ReferenceController):
    NEEDS = ("semi_automatic",)

    def restart(self) -> None:
        super().restart()
        self.warning = self.emergency = self.dark = self.silenced = False
        self.panel = ""  # the local panel's standing order
        self.lowered: set[str] = set()

    def find_faults(self) -> dict[str, bool]:
        """16.8.4 makes no difference between the wheel sensors."""
        found = super().find_faults()
        return found | {"strike_in_sensor": found["strike_in_sensor"] or found["switch_off_sensor"]}

    def at(self, barrier: Barrier, wire: str) -> bool:
        is_wired = wire != "broken" or "boom_supervision" in self.crossing.features
        return is_wired and super().at(barrier, wire)

    def pressed(self, button: str) -> bool:
        return bool(self.levels[f"desk.{button}"]) and not self.levels["desk.link_cut"]

    def blocks_opening(self) -> bool:
        approaches = self.counters["channel_a"].approaches
        return any(approaches[route].occupied for route in self.crossing.top_routes)

    def decide(self) -> dict[str, bool]:
        pressed = self.pressed
        for order in ("close", "close_now", "open", "stop"):
            self.panel = order if self.levels[f"panel.{order}"] else self.panel
        special = {
            b for b in ("lights_on", "lights_off", "close_now") if pressed(b) and pressed("special")
        }
        approaches, train = self.counters["channel_a"].approaches, self.blocks_opening()
        opening = {g for g in ("entry", "exit") if pressed(f"open_{g}") or self.panel == "open"}
        overriding = bool(opening) and train and pressed("special")
        self.move(special, opening if overriding or not train else set())

        protected = self.lit and not self.is_unfit and self.all_at(self.entries, "down")
        outputs = {
            field.feed(signals.BELL): self.lit and not self.silenced,
            "desk.lights": self.lit and "road_lamp" not in self.faults,
            "desk.alarm": bool(self.faults),
            "desk.counter": bool(special) or overriding,
        }
        for route in self.crossing.top_routes:
            near, blind = approaches[route].occupied, "strike_in_sensor" in self.faults
            outputs |= self.top_signal(
                route, self.emergency or blind or (near and not protected), near
            )
        for route in self.crossing.station_routes:
            outputs[signals.permit(*route)] = protected
        exits = [barrier for barrier in self.barriers if barrier.is_exit]
        return outputs | self.positions("entry", self.entries) | self.positions("exit", exits)

    def move(self, special: set[str], opening: set[str]) -> None:
        at_once = "close_now" in special or self.panel == "close_now"
        closing = {
            g
            for g in ("entry", "exit")
            if self.pressed(f"close_{g}") or at_once or self.panel == "close"
        }
        all_up = self.all_at(self.barriers, "up")
        self.emergency |= "lights_on" in special
        if self.pressed("warning") or "entry" in closing or "lights_on" in special:
            self.warning, self.dark = True, False
        elif opening and all_up:
            self.warning = self.emergency = self.dark = self.silenced = False
            self.panel = ""
        self.warning |= not all_up
        self.dark |= "lights_off" in special
        self.silenced |= self.all_at(self.barriers, "down")
        self.lit = self.warning and not self.dark
        warned = self.timers.held("pre-warning", self.lit, self.figures.pre_warning) or at_once
        for barrier in self.barriers:
            group = "exit" if barrier.is_exit else "entry"
            due = self.all_at(self.entries, "down") if barrier.is_exit else warned
            barrier.order = (
                "lower" if group in closing and due else "raise" if group in opening else "stop"
            )
            if barrier.order == "raise":
                self.lowered.discard(barrier.name)
            elif self.at(barrier, "down"):
                self.lowered.add(barrier.name)

    def positions(self, group: str, barriers: list[Barrier]) -> dict[str, bool]:
        up, down = self.all_at(barriers, "up"), self.all_at(barriers, "down")
        lifted = any(b.name in self.lowered and not self.at(b, "down") for b in barriers)
        levels = zip(signals.DESK_POSITIONS, (up, not up and not down, down, lifted), strict=True)
        return {f"desk.{group}_{position}": level for position, level in levels}
