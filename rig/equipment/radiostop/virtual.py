"""Two virtual radios and a brake valve, with their defects and their conforming variants."""

import math
from collections import deque
from collections.abc import Iterable, Iterator, Mapping

from rig.equipment.radiostop.model import AUDIO, BRAKE, CANCEL, MOVING, RADIOS, Radiostop, Tone
from rig.virtual.equipment import VirtualEquipment
from rig.virtual.plc import Timers
from rig.virtual.variant import Variant

FIGURES = {
    "transmit_delay": 0.15,
    "brake_delay": 0.1,  # once the last tone is known
    "pitch": 100.0,  # of its tones, in per cent
    "tempo": 1.0,
    "bandwidth": 0.03,  # of its receiver, to either side
    "sequences": math.inf,  # that it sends
}
PERIODS = 8  # over which its receiver measures


class Controller:
    def __init__(
        self, unit: Radiostop, inputs: Iterable[str], figures: Mapping[str, float]
    ) -> None:
        self.inputs, self.wake = inputs, math.inf
        self.unit, self.figures = unit, figures
        self.level: dict[str, float] = dict.fromkeys(inputs, 0)
        self._timers = Timers(0)
        self._raised: set[str] = set()
        self._sending: dict[str, tuple[float, bool, Iterator[float]]] = {}  # its next edge
        self._rises: deque[float] = deque(maxlen=PERIODS + 1)
        self._known, self._since = 0, math.inf  # how many tones, and since when it hears the next
        self._was_heard = False

    def sense(self, wire: str, value: float, now: float) -> None:
        self.level[wire] = value
        if wire != AUDIO or (value and self._listen(now)):
            self.wake = now

    def _listen(self, now: float) -> bool:
        """Whether the last tone has just been recognised."""
        if self._rises and now - self._rises[-1] > 0.03:
            self._known = 0
        self._rises.append(now)
        due, hertz = self.unit.tones[self._known], PERIODS / (now - self._rises[0] or 1)
        fits = abs(hertz / due.frequency - 1) < self.figures["bandwidth"]
        self._since = min(self._since, now) if fits else math.inf
        if now - self._since < due.length * 0.4:
            return False
        self._known, self._since = (self._known + 1) % len(self.unit.tones), math.inf
        self._was_heard |= not self._known
        return not self._known

    def update(self, now: float) -> dict[str, float]:
        timers, outputs = self._timers, dict[str, float]()
        timers.begin_scan(now)
        self._raised |= {radio for radio in RADIOS if self.is_pressed(radio)}
        if self.level[CANCEL]:
            self._raised, self._sending, self._was_heard = set(), {}, False
        for radio in RADIOS:
            is_on = timers.held(radio, radio in self._raised, self.figures["transmit_delay"])
            outputs[f"{radio}.transmits"] = is_on and self.keys()
            outputs[f"{radio}.tone"] = is_on and self._tone(radio, now)
        cause = self.brakes(self._was_heard, "cab" in self._raised and self.unit.brakes_own_vehicle)
        outputs[BRAKE] = timers.held(BRAKE, cause, self.figures["brake_delay"])
        self.wake = timers.due
        return outputs

    def _tone(self, radio: str, now: float) -> bool:
        due, level, edges = self._sending.get(radio) or (now, True, self._edges(now + 0.02))
        while not self._timers.before(due):
            due, level = next(edges, math.inf), not level
        self._sending[radio] = due, level, edges
        return level

    def _edges(self, time: float) -> Iterator[float]:
        figures, sent = self.figures, 0
        while (sent := sent + 1) <= figures["sequences"]:
            for tone in self.tones():
                half = 50 / figures["pitch"] / tone.frequency
                for _ in range(2 * round(tone.length * figures["tempo"] / half / 2)):
                    yield (time := time + half)
            time += self.unit.pause

    def is_pressed(self, radio: str) -> bool:
        return bool(self.level[f"{radio}.alarm"])

    def keys(self) -> bool:
        return True

    def tones(self) -> tuple[Tone, ...]:
        return self.unit.tones

    def brakes(self, was_heard: bool, is_its_own: bool) -> bool:
        return was_heard or is_its_own


class NoCarrier(Controller):
    """It makes the tones, and does not switch its transmitter on."""

    def keys(self) -> bool:
        return False


class LastToneIsMissing(Controller):
    """It sends one tone too few."""

    def tones(self) -> tuple[Tone, ...]:
        return self.unit.tones[:-1]


class DeadFixedButton(Controller):
    """The signaller's button does nothing."""

    def is_pressed(self, radio: str) -> bool:
        return radio == "cab" and super().is_pressed(radio)


class DeafWhileMoving(Controller):
    """An alarm brakes it only at a stand."""

    def brakes(self, was_heard: bool, is_its_own: bool) -> bool:
        return (was_heard and not self.level[MOVING]) or is_its_own


class BrakesBriefly(Controller):
    """It lets the brake go after a second."""

    def brakes(self, was_heard: bool, is_its_own: bool) -> bool:
        return (was_heard and not self._timers.held("brief", was_heard, 1)) or is_its_own


class OwnVehicleRunsOn(Controller):
    """Its own alarm does not brake it, though its maker says so."""

    NEEDS = ("brakes_own_vehicle",)

    def brakes(self, was_heard: bool, is_its_own: bool) -> bool:
        return was_heard


class OwnBrakingIsBrief(Controller):
    """Its own alarm brakes it for only a moment."""

    NEEDS = ("brakes_own_vehicle",)

    def brakes(self, was_heard: bool, is_its_own: bool) -> bool:
        return was_heard or (is_its_own and not self._timers.held("brief", is_its_own, 0.2))


class Dead(Controller):
    """It moves no wire."""

    def update(self, now: float) -> dict[str, float]:
        self.wake = math.inf
        return {}


def _of(number: str) -> tuple[str, ...]:
    return (f"UTK-S-04/radiostop.{number}",)


class VirtualRadiostop(VirtualEquipment):
    equipment: Radiostop
    settable = {  # noqa: RUF012
        "transmit_delay": (0, 30, "s"),
        "brake_delay": (0, 30, "s"),
        "pitch": (50, 200, "%"),
    }

    def __init__(self, equipment: Radiostop) -> None:
        super().__init__(equipment)
        self.inputs += [AUDIO]
        self.outputs += [f"{radio}.tone" for radio in RADIOS]

    def controller(self, variant: Variant) -> Controller:
        build: type[Controller] = variant.change or Controller
        return build(self.equipment, self.terminals()[0], {**FIGURES, **variant.figures})

    def variants(self) -> Iterable[Variant]:
        for name, summary, breaks, figures in (
            ("slightly-sharp", "Its tones are 0.3% high.", (), {"pitch": 100.3}),
            ("prompt", "It reacts at once.", (), {"transmit_delay": 0.01, "brake_delay": 0.01}),
            ("sends-late", "It transmits after 3.5 s.", _of("2"), {"transmit_delay": 3.5}),
            ("flat", "Its tones are 3.2% low.", _of("2"), {"pitch": 96.8}),
            ("short-tones", "Its tones have half their length.", _of("2"), {"tempo": 0.5}),
            ("sends-once", "It sends its tones only once.", _of("2"), {"sequences": 1}),
            ("brakes-late", "It brakes after 5.5 s.", _of("7"), {"brake_delay": 5.5}),
            ("narrow", "It misses a sender that is 0.4% out.", _of("7"), {"bandwidth": 0.004}),
        ):
            yield Variant(name, summary, breaks, figures)
        yield Variant.of(NoCarrier, _of("2"))
        yield Variant.of(LastToneIsMissing, _of("2"))
        yield Variant.of(DeadFixedButton, _of("6"))
        yield Variant.of(DeafWhileMoving, _of("7"))
        yield Variant.of(BrakesBriefly, _of("7"))
        yield Variant.of(OwnVehicleRunsOn, _of("tests.1"))
        yield Variant.of(OwnBrakingIsBrief, _of("tests.1"))
        yield Variant.of(Dead, inert=True)
