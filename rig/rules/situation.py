"""What the standing rules of any unit can speak of. A kind of equipment adds its own states."""

from collections.abc import Iterable, Mapping

from rig.judge.graph import Spans
from rig.judge.terms import State, wire
from rig.model.stimuli import Stimuli
from rig.model.wires import BATTERY, MAINS, SUPPLY
from rig.recordings.recording import Recording
from rig.rules.vocabulary import Vocabulary
from rig.rules.words import ALWAYS, either


class Situation(Vocabulary):
    @property
    def obstacle(self) -> str:
        """Why no rule can be judged on this unit, if that is so."""
        return ""

    @property
    def outputs(self) -> list[str]:
        """Every digital wire that the unit drives."""
        return [*self._wire_list.outputs]

    @property
    def situations(self) -> Mapping[str, State]:
        """The phases, and the other things that may be so, by the names that reports use."""
        return {ALWAYS.label: ALWAYS}

    def operated(self, *relays: str | Iterable[str]) -> State:
        """Any of these relays of the rig."""
        names = [n for each in relays for n in ([each] if isinstance(each, str) else each)]
        known = self._wire_list.operable
        for name in names:
            self._require(name, known)
        return either(map(wire, names))

    def faults_that_move(self, output: str) -> list[str]:
        """The relays that can change an output without the controller."""
        return []

    @property
    def settled(self) -> Mapping[str, bool]:
        """The names whose level is the same in every recording that the rig makes."""
        return {}

    def means_of(self, name: str) -> Iterable[str]:
        """The wires and ports that a bench needs, to read or to bring about what is so named."""
        wires = self._wire_list
        if name == BATTERY:
            return BATTERY, SUPPLY
        return [name] * (name in (*wires.outputs, *wires.operable, *wires.analogue))

    def given(self, stimuli: Stimuli, recording: Recording) -> Mapping[str, Spans | bool]:
        """The course of each name that is no output. A relay that the bench lacks is at rest."""
        powered = set(self._wire_list.power) & {MAINS}
        return {relay: relay in powered for relay in self._wire_list.operable}
