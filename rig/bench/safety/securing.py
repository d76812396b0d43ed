"""Making a bench safe from outside the run that has it, and saying how it reads back."""

from contextlib import closing, suppress
from typing import NamedTuple

from rig.bench.instruments import Instruments
from rig.bench.safety.locks import ask_owner_to_stop, wait_for_owner
from rig.bench.safety.safe_state import IN_USE_SECONDS, Energised, make_safe, read_back
from rig.bench.validation import check_bench
from rig.bench.wiring import Wiring
from rig.drivers.transport import connect
from rig.files.loading import Loaded
from rig.model.errors import UnsafeBench

OWNER_SECONDS = 5.0
CHECK_SECONDS = 2.0  # short, as a run that goes on never frees the DAQ


class State(NamedTuple):
    state: str  # safe, energised or unknown
    detail: str


def secure(bench: Loaded[Wiring], change: bool = True) -> dict[str, State]:
    """For each source, and for the DAQ."""
    setup = check_bench(bench, None)
    with connect(setup.wiring.daq.server) as way, closing(Instruments(setup, way)) as instruments:
        if change:
            ask_owner_to_stop(setup.wiring)
            with suppress(UnsafeBench):  # the read-back says why
                make_safe(instruments)
            # The run follows the bench file's order too, which may operate a relay once more.
            wait_for_owner(setup.wiring, OWNER_SECONDS)
        faults = read_back(instruments, change, IN_USE_SECONDS if change else CHECK_SECONDS)
    return {name: _state(fault) for name, fault in faults.items()}


def _state(fault: Exception | None) -> State:
    if fault is None:
        return State("safe", "")
    return State("energised" if isinstance(fault, Energised) else "unknown", str(fault))
