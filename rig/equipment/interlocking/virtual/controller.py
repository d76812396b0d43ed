"""The reference interlocking. Each small method is a decision that a variant may change."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from rig.equipment.interlocking import wires
from rig.equipment.interlocking.model import Station
from rig.equipment.interlocking.virtual.table import Entry, table_of
from rig.equipment.interlocking.wires import ABANDON, CONFIRM, POSITIONS, is_special
from rig.virtual.plc import Timers

Outputs = dict[str, float]
ORDER, REPORT = "order:", "report:"


@dataclass
class Locking:
    """A route, from its command until its release."""

    entry: Entry
    is_locked: bool = False
    shows: bool = False
    entered: int = 0  # how many of its sections the train has reached
    left: int = 0  # and how many it has freed
    ends_at: float = math.inf
    ends_by_command: bool = False


@dataclass
class Throw:
    to: str
    ends_at: float
    may_reverse: bool = False


@dataclass
class Memory:
    routes: dict[str, Locking] = field(default_factory=dict)
    throws: dict[str, Throw] = field(default_factory=dict)
    # Such as "closed.1" or "permits.west", each with the time at which it ends by itself.
    marks: dict[str, float] = field(default_factory=dict)
    selected: str = ""  # the special command that waits for its second step


class Controller:
    def __init__(
        self, station: Station, inputs: Iterable[str], figures: Mapping[str, float]
    ) -> None:
        self.inputs, self.wake = inputs, 0.0
        self.station, self.figures, self.table = station, figures, table_of(station)
        self.level: dict[str, float] = dict.fromkeys(inputs, 0)
        self.timers, self.now, self.memory = Timers(0), 0.0, Memory()
        self._orders: list[str] = []
        self._coupled = {name: station.coupled(name) for name in station.points}
        self._aspects = {name: wires.aspects(station, name) for name in station.signals}

    def sense(self, wire: str, value: float, now: float) -> None:
        if value and not self.level[wire] and wire.startswith(ORDER):
            self._orders.append(wire.removeprefix(ORDER))
        self.level[wire], self.wake = value, min(self.wake, now + self.figures["scan"])

    def update(self, now: float) -> Outputs:
        self.now, orders, self._orders = now, self._orders, []
        self.timers.begin_scan(now)
        for order in orders:
            self.take(order)
        self._work_points()
        for name, locking in [*self.memory.routes.items()]:
            self._work_route(name, locking)
        self._work_marks()
        outputs = self.edit(self._outputs())
        self.wake = self.timers.due
        return outputs

    # Commands

    def take(self, order: str) -> None:
        memory, selected = self.memory, self.memory.selected
        if order in (CONFIRM, ABANDON):
            memory.selected = ""
            if selected and order == CONFIRM:
                self.obey(*selected.partition(".")[::2])
        elif not selected and is_special(order):
            memory.selected = order
        elif not selected:
            self.obey(*order.partition(".")[::2])

    def obey(self, verb: str, part: str) -> None:
        marks = self.memory.marks
        sets = {"close": "closed", "block": "blocked", "power_off": "off"}
        clears = {"reopen": "closed", "unblock": "blocked", "untrail": "trailed", "power_on": "off"}
        if verb in sets:
            marks[f"{sets[verb]}.{part}"] = math.inf
        elif verb in clears:
            marks.pop(f"{clears[verb]}.{part}", None)
        elif part in self.station.points:
            if self.may_throw(part, is_forced := verb.startswith("force_")):
                self.throw(part, verb.removeprefix("force_" * is_forced), is_single=True)
        elif part in self.table:
            self._order_route(verb, part)
        elif part in self.station.signals:
            self._order_signal(verb, part)
        elif part in self.station.areas:
            self._order_area(verb, part)
        elif verb == "permit" and self.may_permit(part):
            marks[f"permits.{part}"] = math.inf
        elif verb == "emergency" or (verb == "withdraw" and not self.level.get(f"{part}.used")):
            marks.pop(f"permits.{part}", None)

    def _order_route(self, verb: str, name: str) -> None:
        entry, locking = self.table[name], self.memory.routes.get(name)
        if verb == "set" and locking is None and self.may_set(name):
            for point, at in entry.points.items():
                self.throw(point, at, is_single=False)
            self.memory.routes[name] = Locking(entry)
        elif verb != "set" and locking is not None:
            delay = self.release_delay(entry.approach, is_timed=verb == "release")
            locking.shows, locking.ends_by_command = False, True
            locking.ends_at = self.now + delay

    def _order_signal(self, verb: str, signal: str) -> None:
        if verb == "substitute":
            self.memory.marks[f"substitute.{signal}"] = self.now + self.figures["substitute_time"]
        elif verb == "stop":
            self.memory.marks.pop(f"substitute.{signal}", None)
        for locking in self.lockings_of(signal) if verb != "substitute" else ():
            locking.shows = verb == "clear" and self.may_clear(locking)

    def _order_area(self, verb: str, area: str) -> None:
        if verb == "set" or self.has(f"locked.{area}"):
            delay = math.inf if verb == "set" else self.area_delay(area)
            self.memory.marks[f"locked.{area}"] = self.now + delay

    # What it knows

    def has(self, mark: str) -> bool:
        return mark in self.memory.marks

    def is_occupied(self, section: str) -> bool:
        return bool(self.level[f"{section}.occupied"])

    def lies(self, point: str, at: str) -> bool:
        return all(self.level[f"{each}.{at}"] for each in self.coupled(point))

    def coupled(self, point: str) -> list[str]:
        return self._coupled[point]

    def lockings_of(self, signal: str) -> list[Locking]:
        return [each for each in self.memory.routes.values() if each.entry.signal == signal]

    def shows(self, signal: str, shunting: bool) -> bool:
        return any(x.shows and x.entry.shunting == shunting for x in self.lockings_of(signal))

    # Its decisions

    def holds(self, locking: Locking, point: str) -> bool:
        entry = locking.entry
        if point not in entry.points or point in entry.overlap:
            return point in entry.points
        ahead = entry.sections[locking.left :]
        return (
            self.station.points[point].section in ahead if point in entry.running else bool(ahead)
        )

    def is_blocked(self, point: str) -> bool:
        return self.has("off.") or any(self.has(f"blocked.{p}") for p in self.coupled(point))

    def is_under_a_vehicle(self, point: str) -> bool:
        return any(self.is_occupied(self.station.points[p].section) for p in self.coupled(point))

    def may_throw(self, point: str, is_forced: bool = False) -> bool:
        lockings = self.memory.routes.values()
        is_locked = any(self.holds(each, p) for each in lockings for p in self.coupled(point))
        is_free = is_forced or not self.is_under_a_vehicle(point)
        return is_free and not is_locked and not self.is_blocked(point)

    def is_closed(self, entry: Entry) -> bool:
        return any(self.has(f"closed.{point}") for point in entry.running)

    def may_set(self, name: str) -> bool:
        entry = self.table[name]
        can_lie = all(self.lies(p, at) or self.may_throw(p) for p, at in entry.points.items())
        return (
            can_lie and not self.is_closed(entry) and entry.conflicts.isdisjoint(self.memory.routes)
        )

    def is_offered(self, entry: Entry) -> bool:
        """By the line block."""
        if entry.line is None:
            return True
        is_clear = not self.is_occupied(self.station.lines[entry.line].section)
        return is_clear and bool(self.level[f"{entry.line}.permission"])

    def may_clear(self, locking: Locking) -> bool:
        entry = locking.entry
        is_unused = locking.is_locked and not locking.entered and locking.ends_at == math.inf
        is_ready = entry.crossing is None or bool(self.level[f"{entry.crossing}.ready"])
        is_clear = not any(map(self.is_occupied, entry.clear))
        return is_unused and is_ready and is_clear and self.may_go_on_showing(locking)

    def is_detected(self, entry: Entry) -> bool:
        return all(self.lies(point, at) for point, at in entry.points.items())

    def is_passed(self, locking: Locking) -> bool:
        entry = locking.entry
        if entry.shunting:
            return locking.entered > 0 and not self.is_occupied(entry.sections[0])
        return any(map(self.is_occupied, entry.clear))

    def may_go_on_showing(self, locking: Locking) -> bool:
        entry = locking.entry
        return self.is_detected(entry) and self.is_offered(entry) and not self.is_passed(locking)

    def release_delay(self, approach: str, is_timed: bool = False) -> float:
        is_delayed = is_timed or self.is_occupied(approach)
        return self.figures["release_delay" if is_delayed else "clear_release_delay"]

    def area_delay(self, area: str) -> float:
        return self.release_delay(self.station.areas[area].approach)

    def halts_release(self, locking: Locking) -> bool:
        return any(map(self.is_occupied, locking.entry.sections))

    def follow_train(self, locking: Locking) -> None:
        sections, points = locking.entry.sections, self.station.points
        while locking.entered < len(sections) and self.is_occupied(sections[locking.entered]):
            locking.entered += 1
        while locking.left < locking.entered:
            section, is_last = sections[locking.left], locking.left == len(sections) - 1
            is_a_track = all(points[p].section != section for p in locking.entry.running)
            has_moved_on = not self.is_occupied(section) and (
                is_last or locking.entered > locking.left + 1
            )
            if not (has_moved_on or (is_last and is_a_track and locking.left)):
                return
            locking.left += 1

    def may_permit(self, part: str) -> bool:
        if (line := self.station.lines.get(part)) is None:
            return True
        is_in_use = self.is_occupied(line.section) or self.level[f"{part}.route_set"]
        return not is_in_use and not self.shows(line.home, shunting=False)

    def locks_block(self, name: str, first_sections: set[str]) -> bool:
        line = self.station.lines[name]
        return self.is_occupied(line.section) and any(map(self.is_occupied, first_sections))

    def frees_block(self, name: str, first_sections: set[str]) -> bool:
        line = self.station.lines[name]
        is_clear = not any(map(self.is_occupied, (line.section, *first_sections)))
        return is_clear and not self.shows(line.home, shunting=False)

    def is_trailed(self, point: str) -> bool:
        return self.is_lost(point) and self.is_occupied(self.station.points[point].section)

    def is_lost(self, point: str) -> bool:
        is_detected = any(self.level[f"{point}.{at}"] for at in POSITIONS)
        return not is_detected and point not in self.memory.throws

    def ends_substitute(self, signal: str) -> bool:
        return any(self.is_occupied(each.entry.sections[0]) for each in self.lockings_of(signal))

    def edit(self, outputs: Outputs) -> Outputs:
        return outputs

    # One scan

    def throw(self, point: str, to: str, is_single: bool) -> None:
        reverses = is_single and "auto_reverse" in self.station.has
        for each in (p for p in self.coupled(point) if not self.level[f"{p}.{to}"]):
            self.memory.throws[each] = Throw(to, self.now + self.figures["throw_limit"], reverses)

    def _work_points(self) -> None:
        throws = self.memory.throws
        for point, throw in [*throws.items()]:
            if self.level[f"{point}.{throw.to}"] or not self.timers.before(throw.ends_at):
                del throws[point]
                if throw.may_reverse and not self.level[f"{point}.{throw.to}"]:
                    self.throw(point, POSITIONS[throw.to == "plus"], is_single=False)
                    self.timers.before(self.now + self.figures["throw_limit"])

    def _work_route(self, name: str, locking: Locking) -> None:
        entry, routes = locking.entry, self.memory.routes
        if not locking.is_locked:
            locking.is_locked = all(self.lies(point, at) for point, at in entry.points.items())
            moving = (
                p in self.memory.throws for point in entry.points for p in self.coupled(point)
            )
            if not locking.is_locked and not any(moving):
                self.cancel(name)
                return
        self.follow_train(locking)
        locking.shows &= self.may_go_on_showing(locking)
        if locking.ends_by_command and self.halts_release(locking):
            locking.ends_at, locking.ends_by_command = math.inf, False
        if locking.left == len(entry.sections) and locking.ends_at == math.inf:
            locking.ends_at = self.now + self.figures["clearing_delay"] * bool(entry.overlap)
        if not self.timers.before(locking.ends_at):
            del routes[name]

    def cancel(self, name: str) -> None:
        del self.memory.routes[name]

    def _work_marks(self) -> None:
        marks, station = self.memory.marks, self.station
        marks |= {
            f"trailed.{point}": math.inf for point in station.points if self.is_trailed(point)
        }
        for name, line in station.lines.items():
            first = {
                entry.sections[0] for entry in self.table.values() if entry.signal == line.home
            }
            if self.locks_block(name, first):
                marks[f"blocked.{name}"] = math.inf
            elif self.has(f"blocked.{name}") and self.frees_block(name, first):
                marks |= dict.fromkeys((f"blocked.{name}", f"permits.{name}"), self.now)
        marks |= {f"substitute.{s}": self.now for s in station.signals if self.ends_substitute(s)}
        self.memory.marks = {mark: end for mark, end in marks.items() if self.timers.before(end)}

    def _outputs(self) -> Outputs:
        station, throws, outputs = self.station, self.memory.throws, Outputs()
        for point in station.points:
            for at in POSITIONS:
                outputs[f"{point}.to_{at}"] = point in throws and throws[point].to == at
            outputs[f"{REPORT}moving.{point}"] = point in throws
            outputs[f"{REPORT}lost.{point}"] = self.is_lost(point)
            outputs[f"{REPORT}trailed.{point}"] = self.has(f"trailed.{point}")
        for signal, aspects in self._aspects.items():
            proceed, shunt = self.shows(signal, False), self.shows(signal, True)
            shown = {"proceed": proceed, "distant": proceed, "shunt": shunt}
            shown["substitute"] = self.has(f"substitute.{signal}")
            outputs |= {f"{signal}.{aspect}": shown[aspect] for aspect in aspects}
            outputs[f"{signal}.stop"] = not (proceed or shunt)
            outputs[f"{REPORT}cleared.{signal}"] = proceed or shunt
        outputs |= {f"{REPORT}occupied.{name}": self.is_occupied(name) for name in station.sections}
        for mark, parts in (
            ("permits", (*station.lines, *station.consents)),
            ("blocked", station.lines),
            ("locked", station.areas),
        ):
            outputs |= {f"{part}.{mark}": self.has(f"{mark}.{part}") for part in parts}
        return outputs
