"""The trains that the rig sent in a test, for the standing rules.

Trains are taken at the times that the rig gave them; the read-back proves that they came then.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

from rig.model.stimuli import LATER, Span, Stimuli


class Roll(NamedTuple):
    """Two axles went over the strike-in sensor, or over all the sensors that follow it."""

    route: tuple[str, str]
    entering: bool
    touched: dict[str, float]  # when they came to each sensor
    left: dict[str, float]


@dataclass
class Visit:
    """One train between its strike-in sensor and its switch-off sensor."""

    route: tuple[str, str]
    strikes_in: float = LATER
    leaves: float = LATER
    on_road: Span | None = None  # only if the site is laid out to close in time for this train
    uncounted_from: float = LATER  # when its sensors begin to mislead, if they do
    completes: bool = True  # its passage, with every axle counted
    entered: float = LATER  # its last axle is past the strike-in sensor
    nears_road: float = LATER  # its first axle touches the next sensor beyond the Top signal
    arrives: float = LATER  # and then the switch-off sensor
    gone: float = LATER  # its last axle is past every sensor
    at_line_speed: bool = False  # all the way
    close_behind: bool = False  # the train before it, so that the two may pass for one


@dataclass
class TrainStimuli(Stimuli):
    visits: list[Visit] = field(default_factory=list)


def visits_in(stimuli: Stimuli) -> list[Visit]:
    return stimuli.visits if isinstance(stimuli, TrainStimuli) else []
