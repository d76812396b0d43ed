"""In real time, the share of bench time that is neither a stimulus nor a wait for the controller.

The host's share is timed on a few tests in real time. The rig's own waits are the same at either
pace, so they are counted over the whole of `fat` in lockstep.
"""

import json
from collections.abc import Iterator

from benchmarks.shared.commands import VIRTUAL, rig, scratch
from benchmarks.shared.figures import Figure

# A closing cycle, relay faults, the supply, the scope and the remote port. They are shorter than
# the plan's average test, so the host's work for each weighs more.
SAMPLE = (
    "test_motors_stop_at_both_ends",
    "test_bell_strikes_at_the_right_rate",
    "test_filament_break_to_fault_output_by_scope",
    "test_lost_link_is_shown",
    "test_crossing_is_at_rest",
)


def _shares(*options: str) -> dict[str, float]:
    with scratch() as folder:
        rig("run", "fat", *VIRTUAL, *options, folder=folder, module="benchmarks.shared.stopwatch")
        spent = json.loads((folder / "spent.json").read_text())
    return {name: 100 * seconds / spent["bench"] for name, seconds in spent.items()}


def measure() -> Iterator[Figure]:
    host = _shares("--real-time", "-k", " or ".join(SAMPLE))["host"]
    fat = _shares()
    overhead = host + fat["lead"] + fat["looks"]
    name = "Real-time pace: bench time that is neither stimulus nor waiting"
    yield Figure(name, overhead, "%", 3, 1, "under")
    yield Figure("  the host judges, stores, talks SCPI or runs pytest", host, "%")
    yield Figure("  the output lead before axle pulses", fat["lead"], "%")
    yield Figure("  from the controller's answer to the rig's next look", fat["looks"], "%")
    yield Figure("  not counted: watching for idle before each test", fat["idle proof"], "%")
    yield Figure("  not counted: watching after each test's last stimulus", fat["tail"], "%")
    yield Figure("  with those two counted", overhead + fat["idle proof"] + fat["tail"], "%")
