"""The virtual interlocking's defects of logic, and its conforming variants."""

import math
from collections.abc import Callable, Iterator
from fnmatch import fnmatchcase

from rig.equipment.interlocking.model import Station
from rig.equipment.interlocking.virtual.controller import Controller, Locking, Outputs
from rig.equipment.interlocking.virtual.table import Entry
from rig.equipment.interlocking.wires import RESERVE
from rig.model.wires import MAINS
from rig.virtual.variant import Variant


def _changed(**methods: Callable[..., object]) -> type[Controller]:
    return type("Changed", (Controller,), methods)


def _always(method: str, answer: object) -> type[Controller]:
    return _changed(**{method: lambda *_, **__: answer})


def _ignoring(ignored: str) -> type[Controller]:
    def obey(self: Controller, verb: str, part: str) -> None:
        if not fnmatchcase(verb, ignored):
            Controller.obey(self, verb, part)

    return _changed(obey=obey)


def _blind(method: str, pattern: str, level: float = 0) -> type[Controller]:
    """In that one decision, it takes those inputs to have that level."""

    def decide(self: Controller, *arguments: object, **options: object) -> object:
        true = self.level
        self.level = {n: level if fnmatchcase(n, pattern) else v for n, v in true.items()}
        answer, self.level = getattr(Controller, method)(self, *arguments, **options), true
        return answer

    return _changed(**{method: decide})


def _stuck(pattern: str, level: float = 0) -> type[Controller]:
    def edit(self: Controller, outputs: Outputs) -> Outputs:
        return {n: level if fnmatchcase(n, pattern) else v for n, v in outputs.items()}

    return _changed(edit=edit)


def _one_step(special: str) -> type[Controller]:
    def take(self: Controller, order: str) -> None:
        if fnmatchcase(order, f"{special}*"):
            self.obey(*order.partition(".")[::2])
        else:
            Controller.take(self, order)

    return _changed(take=take)


def _late(pattern: str, seconds: float) -> type[Controller]:
    """Those outputs end late."""

    def edit(self: Controller, outputs: Outputs) -> Outputs:
        for name in (name for name in outputs if fnmatchcase(name, pattern)):
            if outputs[name]:
                self.memory.marks[name] = math.inf
            elif self.has(name):
                self.memory.marks[name] = end = min(self.memory.marks[name], self.now + seconds)
                outputs[name] = self.timers.before(end)
        return outputs

    return _changed(edit=edit)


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

    def edit(self, outputs: Outputs) -> Outputs:
        for point in self.memory.throws:
            if any(p < point and p in self.memory.throws for p in self.coupled(point)):
                outputs |= dict.fromkeys((f"{point}.to_plus", f"{point}.to_minus"), 0)
        return outputs


class DeadAtRest(Controller):
    """Every signal shows stop, and no wire ever moves."""

    def edit(self, outputs: Outputs) -> Outputs:
        return {name: name.endswith(".stop") for name in outputs}


def _frees_block_but_for(ignored: str) -> type[Controller]:
    def frees(self: Controller, name: str, first: set[str]) -> bool:
        line = self.station.lines[name]
        watched = first if ignored == "line" else {line.section}
        return not any(map(self.is_occupied, watched)) and not self.shows(line.home, False)

    return _changed(frees_block=frees)


def _of(numbers: str) -> tuple[str, ...]:
    return tuple(n if "/" in n else f"JSK-E90/{n}" for n in numbers.split())


_SMALL = (
    (
        "ignores-detection",
        "A signal stays clear with no detection.",
        "11.2",
        _always("is_detected", True),
    ),
    ("never-throws", "It ignores a single point's command.", "14.1", _ignoring("minus")),
    (
        "no-current-shown",
        "The desk never shows that a motor runs.",
        "14.3",
        _stuck("report:moving.*"),
    ),
    (
        "throws-under-a-train",
        "It ignores a vehicle on a point.",
        "14.5",
        _always("is_under_a_vehicle", False),
    ),
    (
        "cannot-force",
        "It ignores the command to throw an occupied point.",
        "14.5",
        _ignoring("force_*"),
    ),
    ("cannot-close", "It ignores the command to close a point.", "14.6", _ignoring("close")),
    ("reopens-in-one-step", "Reopening needs no second step.", "14.6", _one_step("reopen")),
    ("cannot-block", "It ignores the command to block a point.", "14.7", _ignoring("block")),
    ("unblocks-in-one-step", "Unblocking needs no second step.", "14.7", _one_step("unblock")),
    ("power-stays-on", "It cannot cut the power of the points.", "14.8", _ignoring("power_off")),
    ("forces-in-one-step", "A forced throw needs no second step.", "13.6", _one_step("force")),
    ("cannot-withdraw", "A consent cannot be taken back.", "15.2", _ignoring("withdraw")),
    (
        "permits-on-an-occupied-line",
        "It gives permission with a train on the line.",
        "16.4",
        _blind("may_permit", "*.occupied"),
    ),
    (
        "permits-against-a-route",
        "It ignores the next station's route.",
        "16.4",
        _blind("may_permit", "*.route_set"),
    ),
    (
        "leaves-with-no-permission",
        "An exit signal needs no permission.",
        "16.4",
        _blind("is_offered", "*.permission", 1),
    ),
    (
        "leaves-onto-a-train",
        "An exit signal ignores a train on the line.",
        "16.4",
        _blind("is_offered", "*.occupied"),
    ),
    ("block-never-locks", "The line block never locks.", "16.5", _always("locks_block", False)),
    (
        "block-ignores-the-line",
        "The block is freed with a vehicle on the line.",
        "16.6",
        _frees_block_but_for("line"),
    ),
    (
        "block-ignores-the-section",
        "The block is freed before the train is in.",
        "16.6",
        _frees_block_but_for("section"),
    ),
    (
        "route-is-not-cancelled",
        "A route waits for a point that fell short.",
        "17.3",
        _always("cancel", None),
    ),
    (
        "late-stop",
        "A signal shows proceed for 3.5 s too long.",
        "18.3 UTK-S-06/replacement.1",
        _late("*.proceed", 3.5),
    ),
    ("cannot-stop", "It ignores the command for stop.", "18.3", _ignoring("stop")),
    ("late-distant", "A distant signal follows after 2.5 s.", "18.4", _late("*.distant", 2.5)),
    ("dead-shunting-signal", "No shunting signal clears.", "18.5", _stuck("*.shunt")),
    (
        "late-shunting-stop",
        "A shunting signal stays clear for 3.5 s.",
        "18.6",
        _late("*.shunt", 3.5),
    ),
    (
        "substitute-stays",
        "The train does not put out the substitute signal.",
        "18.7",
        _always("ends_substitute", False),
    ),
    (
        "substitute-in-one-step",
        "The substitute signal needs no second step.",
        "18.7",
        _one_step("substitute"),
    ),
    (
        "never-released",
        "A train does not release its route.",
        "19.2 19.5",
        _always("follow_train", None),
    ),
    ("no-timed-release", "It ignores the timed release.", "19.3 19.6", _ignoring("release")),
    (
        "emergency-in-one-step",
        "An emergency release needs no second step.",
        "19.3",
        _one_step("emergency"),
    ),
    ("faults-unlogged", "A loss of detection is not logged.", "20.3", _stuck("report:lost.*")),
    ("never-trailed", "No point ever shows as trailed.", "21.1", _always("is_trailed", False)),
    (
        "trailed-when-clear",
        "Every loss of detection shows as trailed.",
        "21.1",
        _changed(is_trailed=Controller.is_lost),
    ),
    (
        "ignores-the-approach",
        "An emergency release is always immediate.",
        "UTK-S-01/1.b",
        _blind("release_delay", "*.occupied"),
    ),
    (
        "timer-runs-on",
        "A train in the route does not halt the release.",
        "UTK-S-01/2",
        _always("halts_release", False),
    ),
    (
        "area-at-once",
        "A shunting area is always released at once.",
        "UTK-S-01/3",
        _always("area_delay", 0.0),
    ),
)
_CLASSES = (
    (NoBackup, "11.9"),
    (ObeysWhileSelecting, "13.6"),
    (CannotAbandon, "13.6"),
    (NoReversal, "14.4"),
    (FreesTheBlockAtProceed, "16.6"),
    (ReversesInARoute, "17.3"),
    (ClearsByItself, "18.2"),
    (ClearsWithNoRoute, "18.2 18.5"),
    (ShuntingEndsAtTheFirstAxle, "18.6"),
    (LocksOnlyWhenCleared, "19.1"),
    (UnlocksWhenCleared, "19.1"),
    (ReleasesOutOfOrder, "19.2"),
)


def variants_of(station: Station) -> Iterator[Variant]:
    declared = {name: figure.value for name, figure in station.declared.items()}
    stopping, clearing = declared.get("stopping_time", 90), declared.get("clearing_delay", 30)
    slow = {"scan": min(declared.get(n, 0.5) for n in ("replacement_time", "command_time")) * 0.8}
    too_late = {"clear_release_delay": declared.get("clear_release_time", 1) + 10}
    for name, summary, clauses, figures in (
        ("slow-scan", "It takes most of its declared times.", "", slow),
        (
            "tight-timers",
            "Its timers are 1 s over.",
            "",
            {"release_delay": stopping + 1, "clearing_delay": clearing + 1},
        ),
        (
            "early-release",
            "Its release is 3 s early.",
            "UTK-S-01/1.b",
            {"release_delay": stopping - 3},
        ),
        ("slow-release", "It is slow with the approach clear.", "UTK-S-01/1.a", too_late),
        (
            "overlap-at-once",
            "An overlap is freed with no delay.",
            "UTK-S-01/4",
            {"clearing_delay": 0},
        ),
        (
            "long-substitute",
            "The substitute signal shows for 96 s.",
            "18.7",
            {"substitute_time": 96},
        ),
        (
            "short-substitute",
            "The substitute signal shows for 84 s.",
            "18.7",
            {"substitute_time": 84},
        ),
    ):
        yield Variant(name, summary, _of(clauses), figures)
    yield from (
        Variant(name, summary, _of(c), change=change) for name, summary, c, change in _SMALL
    )
    yield from (Variant.of(change, _of(clauses)) for change, clauses in _CLASSES)
    pairs = [group for group in map(station.coupled, station.points) if len(group) > 1]
    if pairs:
        yield Variant.of(ThrowsOneAtATime)
        yield Variant.of(BlocksOnlyItself, _of("14.7"))
    if any(
        len({*group} & {*r.points}) == 1 and not {*group} & {*r.flank, *r.overlap_points}
        for group in pairs
        for r in station.routes.values()
    ):
        yield Variant.of(ClosesThePartnerToo, _of("14.6"))
    if len(station.points) > len(station.coupled(next(iter(station.points)))):
        yield Variant.of(ThrowsAnotherPoint, _of("14.1"))
    yield Variant("dead", "It moves no wire.", change=_stuck("*"), inert=True)
    yield Variant.of(DeadAtRest, inert=True)
