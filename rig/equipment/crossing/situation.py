"""The situation of any crossing at each moment, from the recording and from what the rig did.

A rule gets one of these as its `crossing`. Many facts come in two forms. The *sure* form leaves out
the time that the controller has to notice, and says when an output is due. The *possible* form
starts early and ends late, and says when an output is allowed.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from functools import cached_property

from rig.equipment.crossing import detection, parts, signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.trains import Trains
from rig.equipment.crossing.vocabulary import CrossingVocabulary
from rig.judge.graph import Spans
from rig.judge.terms import State, below, wire
from rig.model.errors import InputError, suggest
from rig.model.stimuli import Stimuli
from rig.model.wires import BATTERY, MAINS, REMOTE, RESET
from rig.recordings.recording import Recording
from rig.rules import as_long_as, both, either, lasting, unless, widened
from rig.rules.situation import Situation
from rig.rules.words import MOMENT

FIGURES = ("reaction_time", "fault_detection_time", "minimum_voltage")  # no rule can do without
VOLTS_IN_DOUBT = 0.25  # on either side of the minimum voltage, for the leads and the controller
WORKS_DOWN_TO = 0.9  # of the minimum voltage; below that, a controller may be dead
_UNKNOWN = "(things were done that the recording does not show)"
_WHOLE = "(every fault is recorded)"
REPORTED_WITHIN = 60.0  # seconds; a lamp's fault may be found only in the next warning


class CrossingSituation(CrossingVocabulary, Situation, ABC):
    def __init__(self, site: Crossing) -> None:
        super().__init__(site)
        self.site = site
        self.trains = Trains(site)
        self.flash = 2 * parts.LONGEST_DARK * 60 / site.flash_rate  # longer than any period
        self.unknown = wire(_UNKNOWN)
        self._relays = self._wire_list.operable

    @property
    def obstacle(self) -> str:
        missing = [name for name in FIGURES if name not in self.site.declared]
        if missing:
            return f"The crossing file declares no {' and no '.join(missing)}."
        return self.site.obstacle

    @property
    def settled(self) -> Mapping[str, bool]:
        return {_WHOLE: True, _UNKNOWN: False}

    def means_of(self, name: str) -> Iterable[str]:
        return self._means.get(name) or super().means_of(name)

    @cached_property
    def _means(self) -> dict[str, list[str]]:
        wires, confirm = self._wire_list, signals.remote_relay("confirm")
        means = {_command(c): [REMOTE, signals.remote_relay(c), confirm] for c in wires.commands}
        means |= {name: [REMOTE, name] for name in map(signals.remote_contact, wires.indications)}
        return means | {n: detection.wires(self.site, t) for n, t in self.trains.names.items()}

    @property
    @abstractmethod
    def situations(self) -> Mapping[str, State]:
        """The phases, and the other things that may be so, by the names that reports use."""

    def given(self, stimuli: Stimuli, recording: Recording) -> Mapping[str, Spans | bool]:
        commands = {
            _command(name): tuple((t, t + MOMENT) for t, given in stimuli.commands if given == name)
            for name in self._wire_list.commands
        }
        known = {**super().given(stimuli, recording), _WHOLE: stimuli.whole}
        unknown = {_UNKNOWN: tuple(stimuli.unexplained)}
        return {**known, **commands, **self.trains.given(stimuli), **unknown}

    @property
    def reaction(self) -> float:
        return self.declared("reaction_time")

    @property
    def lost_flash(self) -> float:
        """Seconds: a last flash that is cut to this length is filtered out as a test pulse."""
        return self.site.test_pulse

    @property
    def detection(self) -> float:
        return self.declared("fault_detection_time")

    @property
    def remote_delay(self) -> float:
        """Without the figure, no test can give a command."""
        return self.declared("remote_delay") if "remote_delay" in self.site.declared else 0.0

    # What the rig did

    def faults_of(self, part: parts.Part | str) -> list[str]:
        """The relays that make a fault of one lamp, boom or sensor."""
        prefix = f"{part}."
        own = (name for name in self._relays if name.startswith(prefix))
        sensor = any(c.startswith(prefix) for c in signals.axle_outputs(self.site))
        return [name for name in own if sensor or "." not in name.removeprefix(prefix)]

    def unrecorded_fault(self, report: State) -> State:
        """Around a report, in a recording that lacks the relay which may have caused it."""
        return unless(widened(report, REPORTED_WITHIN, self.flash), wire(_WHOLE))

    def faults_that_move(self, output: str) -> list[str]:
        """Those of a lamp, and of the boom or the bell that an output belongs to."""
        owner = output.rpartition(".")[0]
        return [
            *self.faults_of(output),
            *self.faults_of(owner) * (owner in (*self.site.barriers, *signals.sounders(self.site))),
        ]

    def command(self, name: str) -> State:
        """The moment at which it is confirmed on the remote unit, such as "sensors_off.t1"."""
        if name not in (known := self._wire_list.commands):
            raise InputError(f'No button "{name}". {suggest(name, known)}')
        return wire(_command(name), f"the command {name}")

    # Power

    @cached_property
    def on_battery(self) -> State:
        failed = self.operated(relay for relay in self._relays if relay == "charger.failed")
        return either(~wire(MAINS), failed).named("it runs on the battery")

    def _battery_below(self, volts: float) -> State:
        return below(BATTERY, volts)

    @cached_property
    def battery_may_be_low(self) -> State:
        low = self._battery_below(self.declared("minimum_voltage") + VOLTS_IN_DOUBT)
        return widened(low, self.reaction, self.reaction)

    @cached_property
    def supply_is_low(self) -> State:
        low = self._battery_below(self.declared("minimum_voltage") - VOLTS_IN_DOUBT)
        return both(self.on_battery, low).named("the supply is too low")

    @cached_property
    def without_power(self) -> State:
        dead = self._battery_below(WORKS_DOWN_TO * self.declared("minimum_voltage"))
        return both(either(self.on_battery, self.unknown), dead).named("there is no power")

    @cached_property
    def stopped(self) -> State:
        """Held in reset, or without power."""
        return either(self.without_power, self.operated(RESET))

    @cached_property
    def out_of_service(self) -> State:
        """Stopped, and until it has started again. The last flash may come well before."""
        restart = self.start_up_time + self.reaction + self.flash
        return widened(self.stopped, self.flash, restart).named("it is out of service")

    def in_service(self, state: State, *exceptions: State | Iterable[State]) -> State:
        return unless(state, self.out_of_service, *exceptions)

    # The crossing as a whole

    @cached_property
    def booms_up(self) -> State:
        """True too where there are none."""
        return both(barrier.up for barrier in self.barriers).named("all booms are up")

    @cached_property
    def is_open(self) -> State:
        return both(~self.any_warning, self.booms_up).named("the road is open")

    @cached_property
    def history_is_unknown(self) -> State:
        """A recording may begin in the middle of something, and tell nothing of its cause."""
        start = ~lasting(self.trains.begun, self.flash)
        cause = both(start, either(~self.booms_up, (lamp.lit for lamp in self.road_lamps)))
        return either(self.unknown, as_long_as(cause, ~self.is_open))


def _command(name: str) -> str:
    return f"(command {name})"
