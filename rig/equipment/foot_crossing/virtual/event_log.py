"""A virtual foot crossing's recorder."""

from functools import partial

from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual.figures import Figures
from rig.equipment.crossing.virtual.remote_unit import RemoteUnit, report
from rig.equipment.foot_crossing.virtual.terminals import LOGGED
from rig.virtual.world import World


class EventLog(RemoteUnit):
    def __init__(self, world: World, crossing: Crossing, figures: Figures) -> None:
        super().__init__(world, crossing, figures)
        for name in LOGGED:
            world.listen(report(name), partial(self._send, name))

    def _send(self, name: str, level: float) -> None:
        self._world.at(self._world.now + self._delay, self.note, name, bool(level))

    def note(self, name: str, level: bool) -> None:
        self.write(0, 2 * LOGGED.index(name) + 1 + (not level))
