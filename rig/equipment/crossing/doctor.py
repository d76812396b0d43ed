"""With the power on, each input must behave as its signal does and as no other."""

from dataclasses import replace
from functools import partial
from statistics import median

from rig.bench.doctor.notes import Behaviour, Note, diagnose, inverted, timelines
from rig.equipment.crossing import signals
from rig.equipment.crossing.bench import CrossingBench
from rig.equipment.crossing.doctor_script import Level, Script
from rig.equipment.crossing.site import Crossing
from rig.judge.timeline import Timeline
from rig.model.errors import NotTestable


def prove_inputs(bench: CrossingBench, script: Script) -> list[Note]:
    wiring = bench.wiring
    try:
        script.run()
    except NotTestable as error:
        return [Note("unproved", "inputs", f"the crossing could not be worked. {error}")]
    bench.verify()
    seen = timelines(wiring, bench.recording())
    expected: dict[str, Behaviour] = {
        name: partial(_shows, looks)
        for name, looks in script.looks.items()
        if name in wiring.inputs
    }
    told_apart = {name for name in expected if len({look[2] for look in script.looks[name]}) > 1}
    booms = _Booms(bench.crossing, script, seen)
    for name, behaves in booms.behaviours().items():
        if name in wiring.inputs:
            expected[name] = behaves
            told_apart.add(name)
    told_apart -= script.alike | booms.alike
    notes = diagnose(wiring, expected, {name: seen[name] for name in wiring.inputs})
    return [
        notes.get(name)
        or (
            Note("ok", name, f"seen on {entry.line}")
            if name in told_apart
            else Note(
                "unproved", name, f"nothing on this bench tells {entry.line} from its neighbours."
            )
        )
        for name, entry in wiring.inputs.items()
        if name not in bench.wire_list.plain or name in notes
    ]


def _between(seen: Timeline, first: float, last: float) -> Timeline:
    initial = seen.initial != bool((seen.times < first).sum() % 2)
    return replace(
        seen, initial=initial, edges=seen.edges[(seen.times >= first) & (seen.times < last)]
    )


def _shows(looks: list[tuple[float, float, Level]], seen: Timeline) -> bool:
    parts = ((_between(seen, first, last), level) for first, last, level in looks)
    return all(
        len(part.times) >= 2
        if level == "flashing"
        else not len(part.times) and part.initial == (level == "high")
        for part, level in parts
    )


def _takes_turns(on: float, off: float, seen: Timeline) -> bool:
    return _between(seen, on, on).initial and not _between(seen, off, off).initial


class _Booms:
    """Each wire of a barrier changes twice in the cycle, at times that its own jam decided.

    A motor is held against whichever input behaved as its end switch, so that one miswired switch
    does not put the blame on the motor too.
    """

    def __init__(self, crossing: Crossing, script: Script, seen: dict[str, Timeline]) -> None:
        self._crossing = crossing
        self._script = script
        self._seen = seen
        self.alike: set[str] = set()  # commands that stay on, which no jam shortens

    def behaviours(self) -> dict[str, Behaviour]:
        released = self._script.released
        found: dict[str, Behaviour] = {}
        barriers = list(dict.fromkeys(barrier for barrier, _ in released))
        cams = [
            edges[0] - released[b, "lowering"]
            for b in barriers
            if (cam := self._seen.get(signals.barrier_wire(b, "near_up")))
            and (edges := self._edges(cam, True))
        ]
        for barrier in barriers:
            lowered, raised = released[barrier, "lowering"], released[barrier, "raising"]
            soon = self._script.stagger / 2
            switches: dict[str, Behaviour] = {
                "up": partial(self._changes, True, 0, lowered + soon),
                "down": partial(self._changes, False, 1, raised + soon),
                "near_up": partial(self._changes, True, 0, lowered + median(cams or [0])),
            }
            found |= {signals.barrier_wire(barrier, wire): does for wire, does in switches.items()}
        sound = {
            name for name, does in found.items() if name in self._seen and does(self._seen[name])
        }
        strays = [seen for name, seen in self._seen.items() if name not in sound]
        for (barrier, motor), time in released.items():
            if self._crossing.stops_itself(barrier):
                name, level = signals.drive_command(self._crossing, barrier, motor)
                other = released[barrier, "raising" if motor == "lowering" else "lowering"]
                on, off = (time, other) if level else (other, time)
                found[name] = partial(_takes_turns, on, off)
                self.alike.add(name)
                continue
            switch = signals.barrier_wire(barrier, "up" if motor == "raising" else "down")
            lines = [self._seen[switch]] if switch in sound else strays
            arrivals = [
                float(_between(seen, *self._script.cycle).times[int(motor == "raising")])
                for seen in lines
                if found[switch](seen) or found[switch](inverted(seen))
            ]
            found[signals.barrier_wire(barrier, motor)] = partial(self._runs, time, arrivals)
        return found

    def _edges(self, seen: Timeline, initial: bool) -> list[float]:
        part = _between(seen, *self._script.cycle)
        return part.times.tolist() if part.initial == initial and len(part.times) == 2 else []

    def _changes(self, initial: bool, edge: int, about: float, seen: Timeline) -> bool:
        edges = self._edges(seen, initial)
        return bool(edges) and abs(edges[edge] - about) < self._script.stagger / 2

    def _runs(self, released: float, arrivals: list[float], seen: Timeline) -> bool:
        if not (edges := self._edges(seen, False)) or not edges[0] < released < edges[1]:
            return False
        return not arrivals or any(abs(edges[1] - t) < self._script.stagger / 2 for t in arrivals)
