"""The ways to bring a crossing back to idle."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from rig.bench import idle
from rig.bench.ports import PRESS_SECONDS, can_command, give_commands
from rig.equipment.crossing import cycle, signals
from rig.equipment.crossing.detection import Route
from rig.equipment.crossing.passage import Passage
from rig.model.errors import NotTestable
from rig.model.wires import RESET

if TYPE_CHECKING:
    from rig.equipment.crossing.bench import CrossingBench
    from rig.equipment.crossing.recovery_steps import Step

CLEARING_TRAIN = "express"
USUAL_REMOTE_DELAY = 2.0  # seconds, if the maker declares none


def remedies(bench: CrossingBench) -> Iterator[idle.Remedy]:
    """The quickest come first. A command or a train ends the warning that follows a start."""
    restart = partial(idle.reset if RESET in bench.switches else idle.power_cycle, bench)
    restarted = "reset the controller" if RESET in bench.switches else idle.POWER_CYCLED
    words, end_warning = _way_to_open(bench)
    trains = partial(_send_trains, bench, bench.crossing.routes)
    is_in_doubt = bench.needs_reset or bench.pump.levels.get(bench.wire_list.lock_out)
    if not is_in_doubt and not bench.is_new:
        yield idle.waiting(bench)
    if steps := bench.crossing.recovery:
        ways = (partial(_take, bench, step) for step in steps)
        yield 'took the steps under "recovery"', _in_turn(*ways)
    # An attendant's opening comes before a reset, which would erase what a fault has left behind.
    if not is_in_doubt and (bench.is_new or not bench.crossing.automatic):
        yield words, end_warning
    yield restarted, _in_turn(restart, end_warning)
    if "open" in bench.wire_list.commands and can_command(bench):
        on = (name for name in bench.wire_list.commands if name.startswith("sensors_on"))
        yield "gave the remote commands", partial(_command, bench, "acknowledge", *on, "open")
    yield "ran a closing cycle", partial(_pass_axles, bench, True)
    if bench.crossing.automatic:
        yield "sent a train on each route", trains
        yield f"{restarted} and sent trains", _in_turn(restart, trains)
    if RESET in bench.switches:
        then = trains if bench.crossing.automatic else end_warning
        yield idle.POWER_CYCLED, _in_turn(partial(idle.power_cycle, bench), then)
    if bench.backed_out and not bench.crossing.by_sections:
        yield "counted out the axles that had backed out", partial(cycle.count_out, bench)


def demonstrations(bench: CrossingBench) -> Iterator[idle.Remedy]:
    """Ways to make the crossing warn, for as long as no road lamp has been seen to work."""
    site, ways = bench.crossing, [("ran a closing cycle", partial(_pass_axles, bench, True))]
    ways += [("sent a train", partial(_send_trains, bench, site.routes[:1]))] * site.automatic
    lamps = [name for name in signals.road_lamps(site) if name in bench.outputs]
    return (way for way in ways if lamps and not any(name in bench.movement for name in lamps))


def _in_turn(*actions: Callable[[], None]) -> Callable[[], None]:
    def act() -> None:
        for action in actions:
            action()

    return act


def _way_to_open(bench: CrossingBench) -> idle.Remedy:
    if not bench.crossing.automatic:
        return "opened the barriers", partial(cycle.open_by_hand, bench)
    if (button := bench.wire_list.opening_button) in bench.switches:
        return f"pressed {button}", partial(_press, bench, button)

    def by_command() -> None:
        try:
            _command(bench, "open")
        except NotTestable:
            _pass_axles(bench, False)

    if "open" in bench.wire_list.commands and can_command(bench):
        return "gave the command to open", by_command
    return "passed two axles", partial(_pass_axles, bench, False)


def _command(bench: CrossingBench, *names: str) -> None:
    declared = bench.crossing.declared.get("remote_delay")
    give_commands(bench, names, declared.value if declared else USUAL_REMOTE_DELAY)


def _press(bench: CrossingBench, relay: str) -> None:
    bench.press(relay, PRESS_SECONDS)


def _playable(bench: CrossingBench, routes: list[Route]) -> list[Route]:
    found = []
    for route in routes:
        with suppress(NotTestable):
            bench.line.require(route[0])
            found.append(route)
    return found or routes


def _pass_axles(bench: CrossingBench, whole_cycle: bool) -> None:
    axles = cycle.begin(bench, _playable(bench, bench.crossing.routes)[0])
    cycle.wait_for_booms(bench, "down", 2 * idle.SETTLE_SECONDS * whole_cycle)
    cycle.end(bench, axles)


def _send_trains(bench: CrossingBench, routes: list[Route]) -> None:
    """One on each track at a time."""
    site, train, waiting = bench.crossing, bench.shipped_train(CLEARING_TRAIN), [*routes]
    fastest = bench.line.fastest_kmh(float(np.diff(train.axles).min()))
    kmh = min(site.line_speed, train.max_speed, fastest)
    while wave := dict(reversed(waiting)).items():
        for route in wave:
            waiting.remove(route)
            bench.send(Passage(site, train, *route, kmh, 0.0))
        bench.pump.run_to(bench.clear_at)


def _take(bench: CrossingBench, step: Step) -> None:
    pump = bench.pump
    if step.verb == "wait":
        pump.run_to(pump.now + step.seconds)
    elif step.verb == "command":
        _command(bench, step.name)
    elif step.verb == "press":
        _press(bench, step.name)
    elif step.verb == "train":
        routes = bench.crossing.routes
        _send_trains(bench, [route for route in routes if step.name in ("", ".".join(route))])
    else:
        (idle.reset if step.verb == "reset" else idle.power_cycle)(bench)
