"""Gives a reference controller the terminals that its crossing file declares."""

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.editing import Outputs
from rig.equipment.crossing.virtual.scanning import Scanning

_OPTIONS = (
    "one_fault_contact",
    "contacts_closed_when_healthy",
    "command_stays_on",
    "gravity_booms",
)


def is_usual(crossing: Crossing) -> bool:
    return crossing.sounders == 1 and {*crossing.has}.isdisjoint(_OPTIONS)


class AsDeclared(Scanning):
    """It comes after any variant's change, so that the variants need know of no design."""

    def update(self, now: float) -> Outputs:
        outputs, site, running = super().update(now), self.crossing, self.running
        if signals.CATEGORY_1 not in outputs:  # there was no scan
            return outputs
        ringing = outputs.pop(field.feed(signals.BELL), False)
        outputs |= dict.fromkeys(map(field.feed, signals.sounders(site)), ringing)
        if "one_fault_contact" in site.has:
            reports = [outputs.pop(name, False) for name in signals.FAULT_CONTACTS]
            outputs[signals.CATEGORY_1] = any(reports)
        if "contacts_closed_when_healthy" in site.has:
            outputs |= {n: running and not outputs.get(n) for n in signals.fault_contacts(site)}
        for barrier in self.barriers:
            lowering, raising = (signals.barrier_wire(barrier.name, w) for w in signals.MOTOR_WIRES)
            if site.stops_itself(barrier.name) and running:
                falls, rises = outputs[lowering], outputs[raising]
                outputs[lowering] |= self.at(barrier, "down") and not rises
                outputs[raising] |= self.at(barrier, "up") and not falls
            if site.falls_by_weight(barrier.name):
                del outputs[lowering]
        return outputs
