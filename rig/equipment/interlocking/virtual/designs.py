"""Controllers whose change needs a class of its own. Each docstring is its summary."""

import math

from rig.equipment.interlocking.virtual.controller import Controller, Locking, Outputs
from rig.equipment.interlocking.virtual.table import Entry
from rig.equipment.interlocking.wires import RESERVE, is_special
from rig.model.wires import MAINS


class NoBackup(Controller):
    """It restarts if both feeds are off for 5 s."""

    def edit(self, outputs: Outputs) -> Outputs:
        if self.timers.held(MAINS, not self.level[MAINS] and not self.level[RESERVE], 5):
            self.memory.routes.clear()
            return dict.fromkeys(outputs, 0)
        return outputs


class ObeysWhileSelecting(Controller):
    """It takes a basic command while a special one waits for its second step."""

    def take(self, order: str) -> None:
        if self.memory.selected and order.startswith(("plus", "minus")):
            self.obey(*order.partition(".")[::2])
        else:
            super().take(order)


class CannotAbandon(Controller):
    """A special command that was given up can still be confirmed."""

    abandoned = ""

    def take(self, order: str) -> None:
        if order == "confirm":
            self.memory.selected = self.memory.selected or self.abandoned
        self.abandoned = self.memory.selected if order == "abandon" else ""
        super().take(order)


class NoReversal(Controller):
    """A point that falls short stays there."""

    def throw(self, point: str, to: str, is_single: bool) -> None:
        super().throw(point, to, is_single=False)


class ReversesInARoute(Controller):
    """A point that falls short goes back in route setting too."""

    NEEDS = ("auto_reverse",)

    def throw(self, point: str, to: str, is_single: bool) -> None:
        super().throw(point, to, is_single or self.is_setting)

    def obey(self, verb: str, part: str) -> None:
        self.is_setting = verb == "set"
        super().obey(verb, part)
        self.is_setting = False


class ThrowsAnotherPoint(Controller):
    """The command for one point throws all the free ones."""

    def throw(self, point: str, to: str, is_single: bool) -> None:
        for each in filter(self.may_throw, self.station.points) if is_single else ():
            super().throw(each, to, is_single)
        super().throw(point, to, is_single)


class ClearsByItself(Controller):
    """A signal clears as soon as its route is locked."""

    def follow_train(self, locking: Locking) -> None:
        locking.shows |= self.may_clear(locking)
        super().follow_train(locking)


class ClearsWithNoRoute(Controller):
    """A signal clears on command, though no route is set."""

    def obey(self, verb: str, part: str) -> None:
        if verb == "clear" and not self.lockings_of(part):
            own = ((name, e) for name, e in self.table.items() if e.signal == part)
            self.memory.routes |= {n: Locking(e, True) for n, e in own if self.is_detected(e)}
        super().obey(verb, part)


class LocksOnlyWhenCleared(Controller):
    """A route locks its points only once its signal shows."""

    def holds(self, locking: Locking, point: str) -> bool:
        is_in_use = locking.shows or locking.entered > 0 or locking.ends_at < math.inf
        return is_in_use and super().holds(locking, point)


class UnlocksWhenCleared(Controller):
    """The points of a route are free while its signal shows."""

    def holds(self, locking: Locking, point: str) -> bool:
        return not locking.shows and super().holds(locking, point)


class ReleasesOutOfOrder(Controller):
    """A vehicle on any later section frees the sections before it."""

    def follow_train(self, locking: Locking) -> None:
        sections = locking.entry.sections
        reached = (n + 1 for n, section in enumerate(sections) if self.is_occupied(section))
        locking.entered = max([locking.entered, *reached])
        super().follow_train(locking)


class ShuntingEndsAtTheFirstAxle(Controller):
    """A shunting signal returns to stop in front of a driver who is propelling."""

    def is_passed(self, locking: Locking) -> bool:
        return locking.entered > 0 or super().is_passed(locking)


class ClosesThePartnerToo(Controller):
    """A point that is closed to traffic closes its partner too."""

    def is_closed(self, entry: Entry) -> bool:
        return any(self.has(f"closed.{p}") for each in entry.running for p in self.coupled(each))


class BlocksOnlyItself(Controller):
    """The partner of a blocked point can be thrown."""

    def is_blocked(self, point: str) -> bool:
        return self.has("off.") or self.has(f"blocked.{point}")


class FreesTheBlockAtProceed(Controller):
    """The block is freed while the home signal shows proceed."""

    def frees_block(self, name: str, first_sections: set[str]) -> bool:
        return not any(map(self.is_occupied, (self.station.lines[name].section, *first_sections)))


class ThrowsOneAtATime(Controller):
    """The two points of a pair move one after the other."""

    is_forced = False

    def obey(self, verb: str, part: str) -> None:
        self.is_forced = verb.startswith("force_")
        super().obey(verb, part)

    def edit(self, outputs: Outputs) -> Outputs:
        throws = self.memory.throws
        for point, throw in [*throws.items()]:
            if waits := any(p < point and p in throws for p in self.coupled(point)):
                throw.ends_at = math.inf  # its own time has not begun
            elif throw.ends_at == math.inf:
                throw.ends_at = self.now + self.figures["throw_limit"]
                self.timers.before(throw.ends_at)
                if waits := self.is_under_a_vehicle(point) and not self.is_forced:
                    del throws[point]
            outputs[f"{point}.to_{throw.to}"] = not waits
        return outputs


class NoDelayAfterStop(Controller):
    """An emergency release is immediate if the signal already shows stop."""

    def obey(self, verb: str, part: str) -> None:
        if (
            verb == "emergency"
            and part in self.memory.routes
            and not self.memory.routes[part].shows
        ):
            del self.memory.routes[part]
        super().obey(verb, part)


class FreesTheRestAtOnce(Controller):
    """During the delay of a release, only the points under the route stay locked."""

    NEEDS = ("overlap_points",)

    def holds(self, locking: Locking, point: str) -> bool:
        is_free = locking.ends_by_command and point not in locking.entry.running
        return not is_free and super().holds(locking, point)


class UnblocksAll(Controller):
    """To free one blocked point frees them all."""

    def obey(self, verb: str, part: str) -> None:
        for each in self.station.points if verb == "unblock" else [part]:
            super().obey(verb, each)


class SecondSpecialReplaces(Controller):
    """A second special command takes the place of the one that waits."""

    def take(self, order: str) -> None:
        self.memory.selected = "" if is_special(order) else self.memory.selected
        super().take(order)


class DeadAtRest(Controller):
    """Every signal shows stop, and no wire ever moves."""

    def edit(self, outputs: Outputs) -> Outputs:
        return {name: name.endswith(".stop") for name in outputs}
