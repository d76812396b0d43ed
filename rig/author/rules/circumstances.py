"""What the rig did in a test, as the states that the standing rules speak of."""

from collections.abc import Iterable
from functools import cached_property

from rig.author import parts
from rig.author.parts import NEVER
from rig.author.scene import Scene, Visit
from rig.crossing import signals
from rig.crossing.site import Crossing
from rig.judge.terms import State, all_of, any_of, below, during, since, stretched, wire
from rig.trace.recording import Recording

NOTHING = during((), "nothing")
MOMENT = 0.05  # seconds for which a boom's start counts; far above any edge's uncertainty


def either(label: str, states: Iterable[State]) -> State:
    real = [state for state in states if state is not NOTHING]
    return any_of(real, label) if real else NOTHING


def widened(state: State, before: float, after: float) -> State:
    return state if state is NOTHING else stretched(state, before, after)


def unless(state: State, *exceptions: State) -> State:
    excused = either("an exception", exceptions)
    return state if excused is NOTHING else (state & ~excused).named(state.label)


def starting(state: State) -> State:
    return state & stretched(~state, after=MOMENT)


class Circumstances:
    """A wire that the test never operated is left out, which keeps the checks small."""

    DRIVE_REPORT: str  # the wire that tells of a faulty drive

    def __init__(self, site: Crossing, scene: Scene, recording: Recording) -> None:
        self.site = site
        self.signals = [parts.road_signal(site, name) for name in site.road_signals]
        self.barriers = [parts.barrier(name) for name in site.barriers]
        self.any_warning = any_of((signal.warning for signal in self.signals), "warning")
        self._scene = scene
        self._recording = recording
        self._flash = 2 * parts.LONGEST_DARK * 60 / site.flash_rate

    def declared(self, name: str) -> float:
        return self.site.declared[name].value

    def operated(self, label: str, names: Iterable[str]) -> State:
        wires = self._recording.wires
        used = (n for n in names if n in wires and (wires[n].initial or len(wires[n].changes)))
        return either(label, map(wire, used))

    def together(self, *names: str) -> State:
        states = [self.operated(name, [name]) for name in names]
        return (
            NOTHING if any(s is NOTHING for s in states) else all_of(states, " with ".join(names))
        )

    def _lost_count(self, track: str, visits: list[Visit]) -> State:
        """An automatic crossing warns while a cable is faulty, and loses count at the mend."""
        channels = (c for c in signals.axle_outputs(self.site) if c.startswith(f"{track}."))
        cables = self.operated("sensor fault", signals.sensor_faults(channels))
        if cables is not NOTHING and self.site.automatic:
            cables = stretched(cables, after=0.1) & ~cables
        spans = [(v.uncounted_from, v.leaves) for v in visits if v.uncounted_from < NEVER]
        cause = either("lost count", (cables, during(spans, "miscount") if spans else NOTHING))
        return _until_gone(cause, visits)

    def while_trains_remain(self, cause: State) -> State:
        return _until_gone(cause, self._scene.visits)

    # Exceptions

    @cached_property
    def out_of_service(self) -> State:
        """Held in reset or without power, and until it has started again."""
        low = below(signals.BATTERY, self.declared("minimum_voltage"))
        low = low if signals.BATTERY in self._recording.voltages else NOTHING
        wires = self._recording.wires
        on_mains = signals.MAINS in wires and wires[signals.MAINS].initial
        if on_mains:
            outage = ~wire(signals.MAINS) if len(wires[signals.MAINS].changes) else NOTHING
            backup = either("on battery", (outage, self.operated("", ["charger.failed"])))
            low = NOTHING if backup is NOTHING or low is NOTHING else backup & low
        down = either("out of service", (low, self.operated("reset", [signals.RESET])))
        restart = self.site.start_up_time + self.declared("reaction_time")
        return widened(down, self._flash, restart + self._flash)

    def drive_faults(self, barrier: parts.Barrier) -> State:
        """An exit boom waits for the entry booms, so their faults are its own too."""
        roles = self.site.barriers
        awaited = [
            name for name in roles if roles[name] == "entry" and roles[barrier.name] == "exit"
        ]
        relays = (
            signals.fault_relay(name, fault)
            for name in (barrier.name, *awaited)
            for fault in signals.BARRIER_FAULTS
        )
        fault = widened(self.operated("drive fault", relays), 0.0, 1.0)
        if fault is NOTHING:
            return fault
        # 14.17 does not say that a drive comes back by itself.
        return self.while_trains_remain(since(fault, fault | wire(self.DRIVE_REPORT)))


def _until_gone(cause: State, visits: list[Visit]) -> State:
    """From `cause` until none of these trains is left on an approach."""
    busy = during(((visit.strikes_in, visit.leaves) for visit in visits), "trains")
    return cause if cause is NOTHING else since(cause, busy)
