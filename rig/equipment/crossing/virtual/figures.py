"""The figures of the virtual crossing. `--set` can change those in RANGES."""

from typing import NamedTuple


class Figures(NamedTuple):
    pre_warning: float = 13.5
    exit_delay: float = 3.0
    hold_after_train: float = 6.5
    lowering_time: float = 6.5
    raising_time: float = 7.0
    flash_rate: float = 60.0
    stroke_rate: float = 75.0
    scan: float = 0.01
    detection: float = 0.1  # for which a critical or category 1 fault must last
    self_test: float = 0.1  # the same for category 2
    travel_allowed: float = 12.0
    low_bus: float = 21 / 24  # of the nominal voltage
    slowest_train: float = 5.5  # m/s, on a timed approach
    link_delay: float = 0.3
    standing_amperes: float = 0.3  # a small load, so that a 1 A supply can stand in for the battery
    lamp_volts: float = 11.5
    mains_volts: float = 230.0
    # A foot crossing's. Those that are 0 here come from its crossing file.
    stop_rate: float = 90.0
    free_rate: float = 480.0
    free_time: float = 120.0
    interruption: float = 2.5
    inhibition: float = 601.0  # of Volno, after a calling-on signal
    long_warning: float = 300.5
    registration: float = 1200.0
    signal_delay: float = 0.0  # from the driver's start to the aspect
    aspect_time: float = 0.0
    limit_warning_time: float = 0.0
    opening_time: float = 0.0


RANGES = {
    "pre_warning": (0, 180, "s"),
    "exit_delay": (0, 60, "s"),
    "hold_after_train": (0, 90, "s"),
    "lowering_time": (1, 60, "s"),
    "raising_time": (1, 25, "s"),
    "flash_rate": (5, 600, "1/min"),
    "stop_rate": (10, 600, "1/min"),
    "free_rate": (10, 720, "1/min"),
    "free_time": (1, 170, "s"),
    "interruption": (0, 60, "s"),
}


OF_THE_DRIVES = ("lowering_time", "raising_time")
OUTSIDE_THE_CONTROLLER = (
    *OF_THE_DRIVES,
    "stroke_rate",
    "stop_rate",
    "free_rate",
    "link_delay",
    "standing_amperes",
    "lamp_volts",
    "mains_volts",
)
