"""The attendant of a worked crossing, who holds buttons and watches the booms."""

from collections.abc import Iterable
from functools import partial

from rig.equipment.crossing import signals
from rig.equipment.crossing.player import Player, all_on, any_on
from rig.equipment.crossing.under_test import CrossingUnderTest

LONGEST_WAIT = 31.0  # seconds after which the rules fail a boom that has not set off
TRAVEL = 12.0  # seconds, if the crossing file declares no time for a boom to arrive
ROLES = {"entry": ("entry", "footway"), "exit": ("exit",)}


class Attendant(Player):
    """Whatever an event has done to the booms, the attendant goes on from where they are."""

    def __init__(self, crossing: CrossingUnderTest) -> None:
        super().__init__(crossing)
        self.groups = [group for group in ROLES if self.wires("up", group)]
        self.at_the_panel = False
        self._course: tuple[str, ...] = ()  # the buttons that the closing itself needs
        self._besides: dict[object, tuple[tuple[str, ...], bool]] = {}
        self._held: list[str] = []
        self.press_time = max(0.5, 2 * self.figure("reaction_time"))

    def figure(self, name: str, default: float = 0.0) -> float:
        return self.site.declared[name].value if name in self.site.declared else default

    def wires(self, wire: str, *groups: str) -> list[str]:
        roles = [role for group in groups or ROLES for role in ROLES[group]]
        names = (name for name, role in self.site.barriers.items() if role in roles)
        return [signals.barrier_wire(name, wire) for name in names]

    def all_are(self, wire: str, *groups: str) -> bool:
        return all_on(self.wires(wire, *groups))(self.levels)

    # Buttons

    def hold(self, *buttons: str) -> None:
        """These, and no others, until the next call."""
        self._course = buttons
        self._operate()

    def press(self, buttons: Iterable[str], seconds: float, *, instead: bool = False) -> None:
        """It returns at once. The buttons are released during some later wait."""
        self._besides[key := object()] = tuple(buttons), instead
        self._operate()
        self.later(seconds, partial(self._release, key))

    def press_and_wait(self, *buttons: str, seconds: float = 0.0, then: float = 0.0) -> None:
        seconds = seconds or self.press_time
        self.press((), seconds + then, instead=True)
        self.press(buttons, seconds)
        self.wait(seconds + then + 0.05)

    def _release(self, key: object) -> None:
        del self._besides[key]
        self._operate()

    def _operate(self) -> None:
        """The key for special commands is turned first, and turned back last."""
        lets_go = any(instead for _, instead in self._besides.values())
        wanted = [*(() if lets_go else self._course)]
        wanted += [button for buttons, _ in self._besides.values() for button in buttons]
        for button in sorted(set(self._held) - set(wanted), key=lambda b: (b == "special", b)):
            self._held.remove(button)
            self.undo(("button", button))
        for button in sorted(set(wanted) - set(self._held), key=lambda b: (b != "special", b)):
            self._held.append(button)
            relay = button if "." in button else f"desk.{button}"
            self.begin(("button", button), partial(self.crossing.hold, relay))

    # Booms

    def order(self, verb: str, *groups: str) -> None:
        if self.at_the_panel:
            self.press_and_wait(f"panel.{verb}")
        else:
            self.hold(*(f"{verb}_{group}" for group in groups or self.groups))

    def sees_them_start(self, motor: str, end: str, *groups: str, within: float) -> bool:
        runs, there = any_on(self.wires(motor, *groups)), all_on(self.wires(end, *groups))
        return self.wait_for(lambda now: runs(now) or there(now), self.now + within, every=0.25)

    def sees_them_arrive(self, end: str, *groups: str) -> bool:
        """Long enough for a boom that does not arrive to be reported."""
        longest = self.figure("barrier_fault_time", TRAVEL) + 1.5
        return self.wait_for(all_on(self.wires(end, *groups)), self.now + longest)

    def close(self) -> None:
        if not self.all_are("down"):
            self.order("close")
            for group in self.groups:
                starts = self.sees_them_start("lowering", "down", group, within=self.patience)
                if not starts or not self.sees_them_arrive("down", group):
                    break
        self.hold()

    @property
    def patience(self) -> float:
        """A broken boom will never set off."""
        return 1.0 if any(map(self.is_on, self.wires("broken"))) else LONGEST_WAIT

    def start_opening(self, *groups: str) -> None:
        """By special command, if the controller believes that a train is still there."""
        self.order("open", *groups)
        if not self.sees_them_start("raising", "up", *groups, within=2.5):
            self.hold("special", *self._course)

    def open(self, *groups: str) -> None:
        self.start_opening(*groups)
        self.sees_them_arrive("up", *groups)
        self.wait(self.press_time)
        self.hold()
