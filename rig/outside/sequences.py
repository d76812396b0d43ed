"""What a sound crossing does in every cycle. These mirror the shipped tests of the same clauses."""

from collections.abc import Callable
from dataclasses import dataclass

from rig.author import parts
from rig.author.checks import Checks
from rig.author.foot import LONGEST_FREE_TICK, Foot
from rig.author.parts import Barrier, RoadSignal
from rig.crossing import signals
from rig.crossing.site import Feature
from rig.judge.terms import Event, all_of, mark, wire
from rig.judge.timeline import when
from rig.outside.cycles import Phase, Seen

Step = Callable[[Seen, Checks], None]
TS = "TS-1-2018-Z/"
AT_LINE_SPEED = 0.98


@dataclass(frozen=True)
class Sequence:
    phase: Phase
    needs: Feature
    clauses: tuple[str, ...]
    step: Step


SEQUENCES: list[Sequence] = []


def _in(phase: Phase, needs: Feature, *clauses: str) -> Callable[[Step], None]:
    return lambda step: SEQUENCES.append(Sequence(phase, needs, clauses, step))


def _signals(seen: Seen) -> list[RoadSignal]:
    return [parts.road_signal(seen.site, name) for name in seen.site.road_signals]


def _booms(seen: Seen, *roles: str) -> list[Barrier]:
    return [
        parts.barrier(n) for n, role in seen.site.barriers.items() if not roles or role in roles
    ]


def _closed_booms(seen: Seen) -> list[Barrier]:
    """All of them, or none if one was not down when the train left: the rules judge that."""
    left, booms = when(seen.last_axle_clears, seen.recording), _booms(seen)
    downs = (when(boom.reaches_bottom, seen.recording) for boom in booms if seen.has(boom.down))
    return booms if all(down and left and down < left for down in downs) else []


def _end(seen: Seen) -> Event:
    """Of a window that must not hold the reaction to whatever ended the phase."""
    return mark(max(seen.recording.duration - 1, 0.0)).named("the end of the phase")


# Road crossings


@_in("closing", "road", "Ie-119/17.8", "Ie-119/12.1")
def _strike_in(seen: Seen, expect: Checks) -> None:
    if seen.trains:
        for signal in _signals(seen):
            lit = signal.warning
            expect.delay(seen.strikes_in, lit.starts, within="reaction", clause="Ie-119/17.8")
            expect.holds(lit, lit.starts, _end(seen), clause="Ie-119/17.8")
        bell = wire(signals.BELL).starts
        expect.delay(seen.strikes_in, bell, within="reaction", clause="Ie-119/12.1")


@_in("closing", "road", "Ie-119/11.12")
def _flashing(seen: Seen, expect: Checks) -> None:
    for signal in _signals(seen):
        start, end = signal.warning.starts.plus("1 s"), _end(seen)
        left, right = signal.left.lit, signal.right.lit
        expect.flash_rate(left, start, end, within="flash_rate")
        expect.flash_rate(right, start, end, within="flash_rate")
        expect.alternation(left, right, start, end, within="lamp_overlap")


@_in("closing", "road", "Ie-119/17.15.1", "Ie-119/16.10.1", "DzU-2015-1744/60")
def _pre_warning(seen: Seen, expect: Checks) -> None:
    for boom in _booms(seen, "entry"):
        if seen.trains or seen.happened(boom.starts_lowering):
            for lights in (signal.warning for signal in _signals(seen)):
                name = f"pre-warning, {lights} to barrier {boom}"
                lowers = boom.starts_lowering
                expect.delay(lights.starts, lowers, within="pre_warning", holding=lights, name=name)


@_in("closing", "road", "Ie-119/13.15", "DzU-2015-1744/70.6.2")
def _closing_time(seen: Seen, expect: Checks) -> None:
    for boom in _booms(seen):
        name = f"closing time, barrier {boom}"
        expect.delay(boom.starts_lowering, boom.reaches_bottom, within="closing_time", name=name)


@_in("closing", "automatic", "Ie-119/17.15.2", "DzU-2015-1744/73")
def _exit_barriers(seen: Seen, expect: Checks) -> None:
    for entry in _booms(seen, "entry"):
        for boom in _booms(seen, "exit"):
            expect.order(entry.reaches_bottom, boom.starts_lowering, clause="Ie-119/17.15.2")
            expect.delay(entry.reaches_bottom, boom.starts_lowering, within="exit_delay")


@_in("closing", "road", *(f"DzU-2015-1744/70.{number}" for number in ("5.1", "5.2", "6.3", "7")))
def _warning_time(seen: Seen, expect: Checks) -> None:
    if not seen.trains or (arrives := seen.reaches_road(seen.trains[0])) is None:
        return
    for lights in (signal.warning for signal in _signals(seen)):
        expect.delay(lights.starts, arrives, within="warning_time", holding=lights)
        if seen.trains[0].share_of_line_speed(seen.site) > AT_LINE_SPEED:
            expect.delay(lights.starts, arrives, within="longest_warning")
    for boom in _booms(seen):
        expect.delay(boom.reaches_bottom, arrives, within="closed_before_train", holding=boom.down)


@_in("opening", "road", "Ie-119/12.1")
def _bell_stops(seen: Seen, expect: Checks) -> None:
    if all(train.is_one_train for train in seen.trains):
        bell = wire(signals.BELL)
        expect.delay(seen.reaches_switch_off, bell.ends, within="reaction")


@_in("opening", "road", "Ie-119/17.15.3", "DzU-2015-1744/69.2.2")
def _hold(seen: Seen, expect: Checks) -> None:
    for boom in _closed_booms(seen):
        name = f"hold after the train, barrier {boom}"
        expect.delay(
            seen.last_axle_clears, boom.starts_rising, within="hold_after_train", name=name
        )


@_in("opening", "road", "Ie-119/17.13", "DzU-2015-1744/69.2.2")
def _lights_go_out(seen: Seen, expect: Checks) -> None:
    booms = _booms(seen)
    for lights in (signal.warning for signal in _signals(seen)):
        if not booms:
            expect.delay(seen.last_axle_clears, lights.ends, within="lights_after_train")
            expect.delay(seen.last_axle_clears, lights.ends, within="hold_after_train")
        elif _closed_booms(seen):
            for boom in booms:
                upright = boom.near_up.starts.named(f"barrier {boom} is within 15 degrees")
                expect.order(upright, lights.ends, clause="Ie-119/17.13")
            up = all_of((boom.up for boom in booms), "all booms up").starts
            expect.delay(up, lights.ends, within="reaction", allow_early="5 s")


# Foot crossings


@_in("closing", "foot", TS + "3.3")
def _stop_starts(seen: Seen, expect: Checks) -> None:
    if seen.trains:
        wait, station = seen.site.way(*seen.trains[0].route).delay, Foot(seen.site)
        due = seen.strikes_in.plus(wait).named("the warning is due")
        early = wait + LONGEST_FREE_TICK  # the last tick of Volno passes for the first of Stůj
        sounds = (mast.stop_sound for mast in station.masts)
        for state in (*(lamp.lit for lamp in station.lamps), *sounds):
            expect.delay(due, state.starts, within="reaction", allow_early=early)


@_in("closing", "foot", TS + "2.8.1", TS + "2.9.1", TS + "2.19")
def _stop_s_rates(seen: Seen, expect: Checks) -> None:
    """The sound may stop once the booms are down."""
    down = [boom.reaches_bottom for boom in _booms(seen) if seen.happened(boom.reaches_bottom)]
    for mast in Foot(seen.site).masts:
        left, right = (lamp.lit for lamp in mast.lamps)
        start, end = (left | right).starts.plus("1 s"), _end(seen)
        expect.in_phase(left, right, start, end, within="lamp_skew")
        for lit in (left, right):
            expect.flash_rate(lit, start, end, within="flash_rate")
        if down or all(seen.has(boom.down) for boom in _booms(seen)):
            until = down[0].plus("-1 s") if down else end
            expect.flash_rate(mast.ticks, start, until, within="stop_rate", name=f"Stůj on {mast}")


@_in("closing", "foot", TS + "2.11.3", TS + "2.11.7")
def _booms_fall(seen: Seen, expect: Checks) -> None:
    station = Foot(seen.site)
    for boom in _booms(seen):
        expect.delay(boom.starts_lowering, boom.reaches_bottom, within="lowering_time")
        for signal in (station.stop_light, station.stop_sound):
            expect.delay(signal.starts, boom.starts_lowering, within="pre_warning", holding=signal)


@_in("opening", "foot", TS + "3.11", TS + "2.11.5")
def _stop_ends(seen: Seen, expect: Checks) -> None:
    """The last flash may be half a period before the end."""
    booms = _closed_booms(seen)
    lights = [] if seen.site.barriers else [signal.warning.ends for signal in _signals(seen)]
    for opening in (*lights, *(boom.starts_rising for boom in booms)):
        expect.delay(seen.last_axle_clears, opening, within="release", allow_early="0.6 s")
    for boom in booms:
        expect.delay(boom.starts_rising, boom.reaches_top, within="raising_time")
