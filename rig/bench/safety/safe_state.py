"""The safe state: sources off, relays released, sensor and analogue outputs at zero.

The run, its guardian and `rig safe` all come here, perhaps at once, so each waits for a DAQ that
is in use. Each instrument has a thread of its own, so a dead one holds up no other.
"""

import random
import threading
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial

from rig.bench.instruments import Instruments
from rig.bench.taps import taps
from rig.bench.wiring import SafeStep
from rig.model.errors import BenchError, DaqInUse, UnsafeBench
from rig.model.wires import wire_break

TRIES = 3
STEP_SECONDS = 0.5  # how long a declared step may hold up the next
LONGEST_SECONDS = 60.0
LOOKS = 25  # at the read-backs, while relays fall
IN_USE_SECONDS = 10.0  # how long the DAQ may be in use by another process that makes it safe
PAUSE_SECONDS = 0.02

Work = Callable[[], object]


class Energised(BenchError):
    """An instrument answers, and is not in its safe state."""


def make_safe(instruments: Instruments) -> None:
    """Follow the bench file's order, switch off whatever is left, and read it all back."""
    for step in instruments.setup.wiring.safe_order:
        if step.wait is not None:
            time.sleep(step.wait)
        else:
            _together({"step": _step(instruments, step)}, STEP_SECONDS)
    if failures := _together(_switching_off(instruments, confirm=True), LONGEST_SECONDS):
        lines = "".join(f"\n{name}: {error}" for name, error in failures.items())
        raise UnsafeBench(f"THE BENCH MAY STILL BE ENERGISED. Switch it off by hand.{lines}")


def start_safe(instruments: Instruments) -> None:
    """Clear away whatever an earlier run left, an expired watchdog included."""
    instruments.devices.drop_tasks()
    instruments.devices.reset()
    for error in _together(_switching_off(instruments, confirm=False), LONGEST_SECONDS).values():
        raise BenchError(str(error))


def read_back(
    instruments: Instruments, may_change: bool = False, patience: float = IN_USE_SECONDS
) -> dict[str, Exception | None]:
    """For each source and for the DAQ, what is wrong, if anything.

    `patience` is the seconds to wait for a DAQ that is in use.
    An instrument that has no query for its safe state can only show that it takes the command.
    """

    further = instruments.setup.wiring.instruments

    def look_at(role: str) -> None:
        if may_change and role in further and further[role].confirm is None:
            instruments.sources[role].switch_off()
        elif instruments.sources[role].is_on():
            raise Energised("its output is on")

    work: dict[str, Work] = {role: partial(look_at, role) for role in instruments.sources}
    work["daq"] = partial(_retried, partial(_look_at_outputs, instruments), 1, patience)
    return dict.fromkeys(work) | _together(work, LONGEST_SECONDS)


def _switching_off(instruments: Instruments, confirm: bool) -> dict[str, Work]:
    work: dict[str, Work] = {
        role: partial(_retried, source.switch_off) for role, source in instruments.sources.items()
    }
    return work | {"daq": partial(_release_outputs, instruments, confirm)}


def _step(instruments: Instruments, step: SafeStep) -> Work:
    if step.switch_off is not None:
        return instruments.sources[step.switch_off].switch_off
    name, relays = step.operate or step.release, instruments.setup.wiring.relays
    lines = [relay.drive for label, relay in relays.items() if name in (label, "relays")]

    def switch() -> None:
        _take_over(instruments)
        instruments.devices.put(lines, step.operate is not None)

    return switch


def _take_over(instruments: Instruments) -> None:
    instruments.daq.close()
    instruments.devices.drop_tasks()


def _release_outputs(instruments: Instruments, confirm: bool) -> None:
    channels, devices = instruments.setup.wiring.channels, instruments.devices

    def release() -> None:
        with suppress(BenchError):
            _take_over(instruments)
        try:
            devices.put([*channels.static, *channels.outputs])
        except BenchError:  # another process holds the lines, or a watchdog has locked them
            devices.reset()
            devices.put([*channels.static, *channels.outputs])

    _retried(release)
    if confirm:
        _retried(partial(_look_at_outputs, instruments), LOOKS)


def _look_at_outputs(instruments: Instruments) -> None:
    wiring = instruments.setup.wiring
    outputs, tapped = wiring.relays | wiring.axles, taps(wiring)
    levels = {name: wiring.series[name] for name in wiring.analogue_outputs}
    lines = [*(output.line for output in outputs.values()), *(s.channel for s in levels.values())]
    samples = instruments.devices.get(lines)
    # A loop at rest carries no current, which is what its wire-break tap looks for.
    driven = [
        name
        for name, output in outputs.items()
        if (
            not tapped[wire_break(name)].level(samples[output.line])
            if output.drive.analogue
            else tapped[name].level(samples[output.line])
        )
    ]
    driven += [n for n, s in levels.items() if abs(samples[s.channel] * s.per_volt) > s.tolerance]
    if driven:
        raise Energised(f"these read back as operated: {', '.join(driven)}")


def _retried(work: Work, tries: int = TRIES, patience: float = IN_USE_SECONDS) -> None:
    """For `patience` seconds, a try that finds the DAQ in use does not count."""
    deadline = time.monotonic() + patience
    while True:
        try:
            work()
            return
        except BenchError as error:
            if isinstance(error, DaqInUse) and time.monotonic() < deadline:
                # At random, or two processes could keep meeting.
                time.sleep(random.uniform(PAUSE_SECONDS, 10 * PAUSE_SECONDS))
            elif tries := tries - 1:
                time.sleep(PAUSE_SECONDS)
            else:
                raise


def _together(work: Mapping[str, Work], seconds: float) -> dict[str, Exception]:
    failures: dict[str, Exception] = dict.fromkeys(work, BenchError("it did not answer in time"))

    def attempt(name: str) -> None:
        try:
            work[name]()
            del failures[name]
        except Exception as error:
            failures[name] = error

    threads = [threading.Thread(target=attempt, args=[name], daemon=True) for name in work]
    deadline = time.monotonic() + seconds
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join(max(0.0, deadline - time.monotonic()))
    return dict(failures)
