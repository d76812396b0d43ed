"""Controllers that do nothing, or one thing only. No plan may let one pass a clause by test."""

from rig.equipment.crossing import signals
from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.editing import Edited, Outputs
from rig.equipment.crossing.virtual.listing import Listing

LISTED = Listing()


@LISTED.add(inert=True)
class Dead(Edited):
    """Never moves a wire."""

    def edit(self, outputs: Outputs) -> None:
        outputs |= dict.fromkeys(outputs, False)
        self.flashing.clear()


@LISTED.add(inert=True)
class DeadAtRest(Edited):
    """Sets every wire as it should be at rest, and then never moves one."""

    def edit(self, outputs: Outputs) -> None:
        at_rest = (".permit", "desk.entry_up", "desk.exit_up", ":alive")
        outputs |= {wire: wire.endswith(at_rest) for wire in outputs}
        self.flashing.clear()


@LISTED.add(inert=True)
class AlwaysWarning(Edited):
    """Flashes, sounds and keeps the booms down, whatever happens."""

    def edit(self, outputs: Outputs) -> None:
        sounds = (field.feed(signals.BELL), field.feed("sound_1.stop"))
        outputs |= {wire: wire.endswith(sounds) for wire in outputs}
        for barrier in self.barriers:
            outputs[signals.barrier_wire(barrier.name, "lowering")] = not self.at(barrier, "down")
        alternates = self.crossing.family == "road"
        self.flashing = {feed: n % 2 * alternates for n, feed in enumerate(self._all_flashing)}
