"""A virtual SHP unit, with its defects and its conforming variants."""

import math
from collections.abc import Iterable, Mapping
from fnmatch import fnmatchcase

from rig.equipment.shp_cab.model import BRAKE, CAB_B, RECORDED, RELEASE, SWITCHED_OFF, ShpCab
from rig.virtual.equipment import VirtualEquipment
from rig.virtual.plc import Timers
from rig.virtual.variant import Variant

FIGURES = {
    "shortest_pulse": 0.004,  # of a magnet, that it notices
    "light_delay": 0.02,
    "sound_delay": 0.1,
    "brake_delay": 5.0,  # from the first of those two
}
RECORDING_SECONDS = 0.3


class Controller:
    def __init__(self, unit: ShpCab, inputs: Iterable[str], figures: Mapping[str, float]) -> None:
        self.inputs, self.wake = inputs, math.inf
        self.unit, self.figures = unit, figures
        self.level: dict[str, float] = dict.fromkeys([*inputs, CAB_B, RELEASE], 0)
        self.timers = Timers(0)
        self.warns = self.brakes = False
        self._before: dict[str, bool] = {}
        self._recording: dict[str, float] = {}  # until when

    def sense(self, wire: str, value: float, now: float) -> None:
        self.level[wire], self.wake = value, now

    def update(self, now: float) -> dict[str, float]:
        held, figures = self.timers.held, self.figures
        self.timers.begin_scan(now)
        passed = self.rises("magnet", held("magnet", self.over_magnet(), figures["shortest_pulse"]))
        self.warns |= passed
        pressed = self.rises("button", self.is_pressed())
        if self.is_vigilant() or pressed:
            self.acknowledge()
        if self.rises("release", self.releases()) and self.brakes:
            self.warns = self.brakes = False
        self.warns &= self.is_on()
        delay = min(figures["light_delay"], figures["sound_delay"]) + figures["brake_delay"]
        self.brakes = held("brake", self.warns, delay)
        events = passed and self.is_on(), pressed, self.rises("brake", self.brakes)
        outputs = self._record(name for name, came in zip(RECORDED, events, strict=True) if came)
        for part, figure in (("lamp", "light_delay"), ("buzzer", "sound_delay")):
            is_on = held(part, self.warns, figures[figure])
            outputs |= {f"{c}.{part}": is_on and self.signals_in(c) for c in self.unit.cab_names}
        outputs = self.edit(outputs | {BRAKE: self.brakes})
        self.wake = self.timers.due
        return outputs

    def rises(self, name: str, level: bool) -> bool:
        before, self._before[name] = self._before.get(name), level
        return level and not before

    def _record(self, events: Iterable[str]) -> dict[str, float]:
        timers = self.timers
        self._recording |= dict.fromkeys(events, timers.now + RECORDING_SECONDS)
        return {f"recorder.{n}": timers.before(self._recording.get(n, 0)) for n in RECORDED}

    @property
    def cab(self) -> str:
        return "b" if self.level[CAB_B] else "a"

    def is_on(self) -> bool:
        return not self.level[SWITCHED_OFF]

    def over_magnet(self) -> bool:
        return bool(self.level[f"{self.cab}.magnet"])

    def is_pressed(self) -> bool:
        return any(self.level[f"{self.cab}.{control}"] for control in self.unit.controls)

    def is_vigilant(self) -> bool:
        """With no new press."""
        return False

    def acknowledge(self) -> None:
        self.warns &= self.brakes

    def releases(self) -> bool:
        by_button = self.unit.brake_release == "button" and self.is_pressed()
        return by_button or bool(self.level[RELEASE])

    def signals_in(self, cab: str) -> bool:
        return cab == self.cab

    def edit(self, outputs: dict[str, float]) -> dict[str, float]:
        return outputs


class HeldButtonCounts(Controller):
    """A button that is held down counts as vigilance."""

    def is_vigilant(self) -> bool:
        return self.is_pressed()


class EarlyPressCounts(Controller):
    """A press counts for two seconds more, so it can come before the magnet."""

    def is_vigilant(self) -> bool:
        is_old = self.timers.held("pressed", not self.is_pressed(), 2)
        return not is_old and not self.is_pressed()


class LatePressReleases(Controller):
    """The button ends a braking that has begun."""

    def acknowledge(self) -> None:
        self.warns = False


class LastPressIsLost(Controller):
    """It ignores a press that comes more than 4 s into the warning."""

    def is_vigilant(self) -> bool:
        self.timers.held("late", self.warns, 4)
        return False

    def acknowledge(self) -> None:
        self.warns &= self.brakes or self.timers.held("late", self.warns, 4)


class DeadPedal(Controller):
    """The pedals do nothing."""

    def is_pressed(self) -> bool:
        return bool(self.level[f"{self.cab}.button"])


class EitherButton(Controller):
    """The button of the unused cab acknowledges too."""

    def is_pressed(self) -> bool:
        cabs, controls = self.unit.cab_names, self.unit.controls
        return any(self.level[f"{cab}.{control}"] for cab in cabs for control in controls)


class EitherPickUp(Controller):
    """It hears both pick-ups, whichever cab is in use."""

    def over_magnet(self) -> bool:
        return any(self.level[f"{cab}.magnet"] for cab in self.unit.cab_names)


class SignalsInBothCabs(Controller):
    """The unused cab gets light and sound too."""

    def signals_in(self, cab: str) -> bool:
        return True


class DeafFromCabB(Controller):
    """It notices no magnet when it is driven from cab b."""

    def over_magnet(self) -> bool:
        return self.cab == "a" and super().over_magnet()


class NoRelease(Controller):
    """The release does nothing."""

    def releases(self) -> bool:
        return False


class HeldByTheMagnet(Controller):
    """It cannot be released while it stands over a magnet."""

    def releases(self) -> bool:
        return super().releases() and not self.over_magnet()


class AlwaysOn(Controller):
    """It cannot be switched off."""

    def is_on(self) -> bool:
        return True


class StaysOff(Controller):
    """Once it has been switched off, it does not start again."""

    was_off = False

    def is_on(self) -> bool:
        self.was_off |= not super().is_on()
        return not self.was_off


class BriefLight(Controller):
    """The lamp goes out after a second."""

    def edit(self, outputs: dict[str, float]) -> dict[str, float]:
        is_out = self.timers.held("brief", self.warns, 1)
        return {name: level and not (is_out and "lamp" in name) for name, level in outputs.items()}


class FlashingLight(Controller):
    """The lamp flashes."""

    def edit(self, outputs: dict[str, float]) -> dict[str, float]:
        halves = sum(self.timers.held(("half", n), self.warns, n / 2) for n in range(1, 12))
        return {n: level and not (halves % 2 and "lamp" in n) for n, level in outputs.items()}


class SelfTest(Controller):
    """It warns at each change of cab, until the driver has pressed the button."""

    NEEDS = ("two_cabs",)

    def is_on(self) -> bool:
        self.warns |= self.rises("a", self.cab == "a") | self.rises("b", self.cab == "b")
        return super().is_on()


class SecondMagnetRestarts(Controller):
    """Each magnet starts the five seconds again."""

    def is_on(self) -> bool:
        if self.rises("again", self.over_magnet()) and not self.brakes:
            self.timers.held("brake", False, 0)
        return super().is_on()


class NoBrakeAtSpeed(Controller):
    """After a magnet of under 13 ms it warns, and never brakes."""

    was_long = False

    def edit(self, outputs: dict[str, float]) -> dict[str, float]:
        is_long = self.timers.held("long", self.over_magnet(), 0.013)
        self.was_long = is_long or (self.warns and self.was_long)
        return outputs | {BRAKE: self.brakes and self.was_long}


class UnusedCabReleases(Controller):
    """The button of the unused cab ends a braking."""

    NEEDS = ("two_cabs",)

    def releases(self) -> bool:
        return super().releases() or bool(self.level["a.button" if self.cab == "b" else "b.button"])


def _without(pattern: str) -> type[Controller]:
    class Without(Controller):
        def edit(self, outputs: dict[str, float]) -> dict[str, float]:
            return {
                name: level and not fnmatchcase(name, pattern) for name, level in outputs.items()
            }

    return Without


def _of(*numbers: str) -> tuple[str, ...]:
    return tuple(f"UTK-S-04/shp.{number}" for number in numbers)


class VirtualShpCab(VirtualEquipment):
    equipment: ShpCab
    settable = {  # noqa: RUF012
        "light_delay": (0, 10, "s"),
        "sound_delay": (0, 10, "s"),
        "brake_delay": (0.1, 30, "s"),
        "shortest_pulse": (0.001, 1, "s"),
    }

    def __init__(self, equipment: ShpCab) -> None:
        super().__init__(equipment)
        self.inputs += equipment.wire_list().pulses

    def controller(self, variant: Variant) -> Controller:
        build: type[Controller] = variant.change or Controller
        return build(self.equipment, self.terminals()[0], {**FIGURES, **variant.figures})

    def variants(self) -> Iterable[Variant]:
        yield Variant("brakes-at-4.81-s", "It brakes after 4.81 s.", (), {"brake_delay": 4.81})
        yield Variant("brakes-at-5.19-s", "It brakes after 5.19 s.", (), {"brake_delay": 5.19})
        yield Variant("sound-first", "The sound comes before the light.", (), {"sound_delay": 0})
        yield Variant("brakes-early", "It brakes after 4.79 s.", _of("3"), {"brake_delay": 4.79})
        yield Variant("brakes-late", "It brakes after 5.21 s.", _of("3"), {"brake_delay": 5.21})
        yield Variant("late-light", "The lamp takes 1.1 s.", _of("2"), {"light_delay": 1.1})
        yield Variant("late-sound", "The buzzer takes 3.1 s.", _of("2"), {"sound_delay": 3.1})
        length = self.equipment.declared.get("magnet_length")
        at_150 = {"shortest_pulse": (length.value if length else 0.5) * 3.6 / 150}
        yield Variant("slow-pick-up", "It misses a magnet above 150 km/h.", _of("7"), at_150)
        for name, output, clause in (
            ("no-sound", "*.buzzer", "2"),
            ("no-brake", BRAKE, "5"),
            *((f"{event}-unrecorded", f"recorder.{event}", "10") for event in RECORDED),
        ):
            summary = f"Its output {output.strip('*.')} is dead."
            yield Variant(name, summary, _of(clause), change=_without(output))
        yield Variant("dead", "It moves no wire.", change=_without("*"), inert=True)
        unit = self.equipment
        for change, clauses, is_built in (
            (FlashingLight, (), True),
            (SelfTest, (), True),
            (SecondMagnetRestarts, ("3",), True),
            (NoBrakeAtSpeed, ("7",), True),
            (UnusedCabReleases, ("9",), True),
            (BriefLight, ("2",), True),
            (LastPressIsLost, ("4",), True),
            (DeadPedal, ("4",), unit.pedals),
            (EarlyPressCounts, ("5",), True),
            (LatePressReleases, ("5",), unit.brake_release != "button"),
            (NoRelease, ("6",), True),
            (DeafFromCabB, ("8",), True),
            (EitherButton, ("9",), True),
            (SignalsInBothCabs, ("9",), True),
            (StaysOff, ("tests.1.4",), True),
            (AlwaysOn, ("tests.1.5",), True),
            (EitherPickUp, ("tests.2.2.e", "tests.2.2.l"), True),
            (HeldByTheMagnet, ("tests.2.2.j",), True),
            (HeldButtonCounts, ("tests.2.2.k",), True),
        ):
            if is_built:
                yield Variant.of(change, _of(*clauses))
