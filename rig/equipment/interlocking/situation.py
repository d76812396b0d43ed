"""What the standing rules of an interlocking speak of."""

from collections.abc import Mapping

from rig.equipment.interlocking.bench import DONE
from rig.equipment.interlocking.model import Station
from rig.equipment.interlocking.parts import Parts, occupied
from rig.judge.graph import Spans
from rig.judge.terms import State, wire
from rig.model.stimuli import Stimuli
from rig.recordings.recording import Recording
from rig.rules.situation import Situation
from rig.rules.words import MOMENT, either, ending, widened


class StationSituation(Parts, Situation):
    equipment: Station

    def occupied(self, *sections: str) -> State:
        return either(map(occupied, sections))

    def ordered(self, *commands: str) -> State:
        """While one of them is given, and then for the declared command_time."""
        for name in commands:
            self._require(name, self._wire_list.commands)
        given = either(wire(f"command:{name}", f"the command {name}") for name in commands)
        return widened(given, after=self.declared("command_time"))

    def carried_out(self, *commands: str) -> State:
        """The moment by which one of them must have worked."""
        return ending(self.ordered(*commands))

    def given(self, stimuli: Stimuli, recording: Recording) -> Mapping[str, Spans | bool]:
        spans: dict[str, Spans] = {f"command:{name}": () for name in self._wire_list.commands}
        began: dict[str, float] = {}
        for time, entry in stimuli.commands:
            began[entry] = time
            if (name := entry.removeprefix(DONE)) != entry:
                spans[f"command:{name}"] += ((began[name], time + MOMENT),)
        return {**super().given(stimuli, recording), **spans}
