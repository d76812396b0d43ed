"""The reference controller of a station foot crossing: when it gives Stůj, and when Volno."""

from collections import defaultdict
from typing import Literal

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.counting import Approach, Route
from rig.equipment.crossing.virtual.figures import Figures
from rig.equipment.crossing.virtual.remote_unit import report
from rig.equipment.crossing.virtual.scanning import Scanning
from rig.equipment.foot_crossing import wires as foot
from rig.equipment.foot_crossing.site import station_of
from rig.equipment.foot_crossing.station import STARTS
from rig.equipment.foot_crossing.virtual import terminals

FAILURES = ("lamp", "mast", "drive_position", "boom", "sensor", "channel", "interlocking")
EMERGENCIES = ("section", "source", "no_charging")


def site_figures(crossing: Crossing) -> Figures:
    """It is set a little above each time of its site, as at commissioning."""
    names = ("pre_warning", "signal_delay", "aspect_time", "limit_warning_time", "opening_time")
    times = {name: crossing.declared[name].value + 1 for name in names if name in crossing.declared}
    return Figures(lowering_time=6.0, raising_time=5.0, hold_after_train=0.5, **times)


class FootController(Scanning):
    def __init__(self, crossing: Crossing, figures: Figures) -> None:
        self.routes, self.lamps = crossing.routes, signals.road_lamps(crossing)
        self.masts = {mast: foot.sources([mast]) for mast in crossing.road_signals}
        self._balance = dict.fromkeys(crossing.tracks, 0)
        self._outputs_of_its_own = set(terminals.outputs(crossing))
        super().__init__(crossing, figures, terminals.inputs(crossing), foot.sections(self.lamps))
        self.levels = defaultdict(float)  # an input that the site does not have is at rest

    def restart(self) -> None:
        """It cannot know where the trains are, so it gives Stůj until one has passed."""
        super().restart()
        self.phase: Literal["idle", "pre_warning", "closed", "opening"] = "opening"
        self.unproved = True
        self.routed: set[Route] = set()  # each of these three holds Stůj
        self.called: dict[Route, int] = {}  # with the trains that had passed by then
        self.started: set[Route] = set()
        self.barred: set[Route] = set()  # by a calling-on signal
        self.shunted = self.commanded = self.registered = self.paused = False
        self.sound = ""
        self.turns = dict.fromkeys(terminals.SOUNDS, 0)
        self._counts = dict.fromkeys(self.routes, (0, 0))
        self._was: dict[str, bool] = {}
        for track in self.crossing.tracks:
            self._balance[track] += self.axles_inside(track)

    def sense(self, wire: str, value: float, now: float) -> None:
        super().sense(wire, value, now)
        self.book_scan(now)

    def axles_inside(self, track: str) -> int:
        """Between the two sensors beside the crossing."""
        one, other = (a.switch_off for r, a in self.approaches.items() if r[0] == track)
        return one.net - other.net - self._balance[track]

    @property
    def approaches(self) -> dict[Route, Approach]:
        return self.counters["channel_a"].approaches

    def input(self, route: Route, wire: str) -> bool:
        return bool(self.levels[foot.of_route(route, wire)])

    def rose(self, name: str, level: object) -> bool:
        was, self._was[name] = self._was.get(name, False), bool(level)
        return bool(level) and not was

    def is_whole(self, part: str) -> bool:
        return 2 / 3 <= self.levels[field.share(part)] <= 1.5

    def find_faults(self) -> dict[str, bool]:
        levels = self.levels
        lamps = [[*map(self.is_whole, foot.sections([lamp]))] for lamp in self.lamps]
        masts = [[*map(self.is_whole, sources)] for sources in self.masts.values()]
        return {
            "section": not all(map(all, lamps)),
            "lamp": not all(map(any, lamps)),
            "source": not all(map(all, masts)),
            "mast": not all(map(any, masts)),
            "boom": any(self.at(barrier, "broken") for barrier in self.barriers),
            "sensor": any(s.faulty for s, _, _ in self.counters["channel_a"].wires.values()),
            "channel": any(levels[fault] for fault in foot.CHANNEL_FAULTS),
            "interlocking": bool(levels[foot.SZZ_FAILED]),
            "no_charging": not levels[field.CHARGING],
        }

    @property
    def has_failed(self) -> bool:
        return not self.faults.isdisjoint(FAILURES)

    def decide(self) -> dict[str, bool]:
        for route in self.routes:
            self.follow_trains(route)
            self.obey_orders(route)
        demanded = self.is_demanded()
        wanted = not self.is_opened() and demanded
        self.sequence(wanted)
        self.lit = self.phase != "idle"
        self.listen()
        free = self.commanded and not self.lit and not demanded and self.allows_free()
        closed = bool(self.barriers) and self.all_at(self.barriers, "down")
        stop = self.phase in ("pre_warning", "closed") and not closed
        self.sound = "stop" if stop else "free" if free else ""
        self.turns["stop"] += self.rose("stop", self.lit)
        self.turns["free"] += self.rose("free", free)
        outputs = self.sounders() | self.tell_the_station()
        return {wire: level for wire, level in outputs.items() if wire in self._outputs_of_its_own}

    def follow_trains(self, route: Route) -> None:
        view, (departures, surpluses) = self.approaches[route], self._counts[route]
        self._counts[route] = view.departures, view.surpluses
        if view.departures > departures:
            self.unproved = False
            self.started.discard(route)
        self.unproved |= view.surpluses > surpluses or "sensor" in self.faults
        coming = self.input(route, "route") and view.occupied
        if self.timers.held((route, "delay"), coming, self.crossing.way(*route).delay):
            self.routed.add(route)
        elif not view.occupied:
            self.routed.discard(route)
        if self.input(route, "calling_on"):
            self.barred.add(route)
            if view.occupied:
                self.called.setdefault(route, view.departures)
        elif not view.occupied and view.departures > self.called.get(route, view.departures):
            del self.called[route]

    def obey_orders(self, route: Route) -> None:
        levels, held, figures = self.levels, self.timers.held, self.figures
        features = self.crossing.features
        nup, calling = levels[foot.nup(route[0])], self.input(route, "calling_on")
        if any(self.input(route, name) for name in STARTS):
            self.started.add(route)
        timed = route in self.started and "start_times_out" in features
        if held((route, "limit"), timed, figures.limit_warning_time) or nup:
            self.started.discard(route)
        if (nup or levels[foot.ZUZ]) and not calling:
            self.called.pop(route, None)
        if levels[foot.ZUZ]:
            self.unproved = "sensor" in self.faults
            self.shunted = False
            if not self.input(route, "route"):
                self.routed.discard(route)
        self.shunted |= any(self.input(each, "emergency_shunt") for each in self.routes)
        waited = held((route, "bar"), route in self.barred and not calling, figures.inhibition)
        over = (
            not self.input(route, "emergency_route")
            if "emergency_routes" in features
            else waited or nup
        )
        if over and not calling:
            self.barred.discard(route)

    def is_demanded(self) -> bool:
        trains = (self.routed or self.called) and not self.levels[foot.EXCLUSION]
        inside = any(map(self.axles_inside, self.crossing.tracks))
        faults = self.faults & {"sensor", "channel", "interlocking"}
        derailer = self.levels[foot.DERAILER_LOST]
        return bool(trains or inside or faults or derailer or self.started or self.unproved)

    def is_opened(self) -> bool:
        failed = "interlocking" in self.faults and "automatic_opening" in self.crossing.features
        by_itself = self.timers.held("opening", failed, self.figures.opening_time)
        return by_itself or bool(self.levels[foot.EMERGENCY_OPEN])

    def sequence(self, wanted: bool) -> None:
        held = self.timers.held
        if wanted and self.phase in ("idle", "opening"):
            any_up = any(self.at(barrier, "up") for barrier in self.barriers)
            self.phase = "pre_warning" if any_up else "closed"
        if held("hold", not wanted, self.figures.hold_after_train) and self.phase != "idle":
            self.phase = "opening"
        if held("pre-warning", self.phase == "pre_warning", self.figures.pre_warning):
            self.phase = "closed"
        if self.phase == "opening" and self.all_at(self.barriers, "up"):
            self.phase = "idle"
        for barrier in self.barriers:
            barrier.order = "lower" if self.phase == "closed" else "raise"

    def listen(self) -> None:
        """To the transmitter of a blind person, and to the button on the neighbour's mast."""
        held, figures, heard = self.timers.held, self.figures, bool(self.levels[foot.TRANSMITTER])
        self.commanded |= heard
        self.registered |= heard
        self.paused |= self.rose("button", self.levels[foot.NEIGHBOUR])
        self.commanded &= not held("command", self.commanded and not heard, figures.free_time)
        self.registered &= not held(
            "registered", self.registered and not heard, figures.registration
        )
        self.paused &= not held("pause", self.paused, figures.interruption)

    def allows_free(self) -> bool:
        approaches = self.approaches
        coming = any(self.input(r, "route") and approaches[r].occupied for r in self.routes)
        excluded = self.levels[foot.EXCLUSION]
        return not (coming or self.barred or self.shunted or self.has_failed or excluded)

    def source_on(self, mast: str) -> str:
        """The one whose turn it is, unless that has failed."""
        sources, turn = self.masts[mast], self.turns.get(self.sound, 0) % 2
        takes_over = "source" in self.faults and not self.is_whole(sources[turn])
        return sources[turn ^ takes_over]

    def is_paused(self, mast: str) -> bool:
        """A spoken message, where they are used, mutes only Volno (3.2.b)."""
        station = station_of(self.crossing)
        goes_on = self.sound == "stop" and "spoken_messages" in self.crossing.features
        return self.paused and station is not None and mast == station.neighbour and not goes_on

    def sounders(self) -> dict[str, bool]:
        sounding = [self.source_on(mast) for mast in self.masts if not self.is_paused(mast)]
        return {
            terminals.sound_feed(source, sound): sound == self.sound and source in sounding
            for source in foot.sources(self.masts)
            for sound in terminals.SOUNDS
        }

    def tell_the_station(self) -> dict[str, bool]:
        held, figures, levels = self.timers.held, self.figures, self.levels
        outputs = {
            foot.LONG_WARNING: held("long warning", self.lit, figures.long_warning),
            foot.REGISTERED: self.registered,
            report("stop"): self.lit,
            report("free"): self.sound == "free",
            report("command"): bool(levels[foot.TRANSMITTER]),
            report("announcement"): bool(levels[foot.ANNOUNCING]),
            report("announcer_fault"): bool(levels[foot.ANNOUNCER_FAILED]),
        }
        protected = self.lit and self.all_at(self.barriers, "down") and not self.has_failed
        for route in self.routes:
            started, timed = route in self.started, "start_times_out" in self.crossing.features
            due = held((route, "aspect"), started, figures.signal_delay)
            over = held((route, "aspect ends"), started and timed, figures.aspect_time)
            outputs[foot.of_route(route, "proceed")] = due and protected and not over
        return outputs

    def sections_of(self, lamp: str) -> list[str]:
        """Both groups of diodes are fed; a spare filament only once the main one has failed."""
        main, spare = foot.sections([lamp])
        if lamp.rpartition(".")[0] in self.crossing.led_signals:
            return [main, spare]
        return [spare] if "section" in self.faults and not self.is_whole(main) else [main]

    def show(self) -> dict[str, bool]:
        for lamp in self.lamps if self.lit else ():
            self.flashing |= dict.fromkeys(map(field.feed, self.sections_of(lamp)), 0)
        failure, emergency = self.has_failed, not self.faults.isdisjoint(EMERGENCIES)
        states = {foot.FAILURE: failure, foot.EMERGENCY: emergency}
        return states | {report("failure"): failure, report("emergency"): emergency}
