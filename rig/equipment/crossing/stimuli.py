"""The trains that the rig sent in a test, for the standing rules.

Trains are taken at the times that the rig gave them; the read-back proves that they came then.
"""

from dataclasses import dataclass, field

from rig.equipment.crossing import detection
from rig.equipment.crossing.site import Crossing
from rig.model.stimuli import LATER, Span, Stimuli

LAST_MOMENT = 0.01  # seconds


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
    turns_back: float = LATER  # two axles, which could have gone on until then

    def arrive(self, site: Crossing, time: float) -> None:
        """Where no section begins, a controller knows of it only when the last one clears."""
        is_seen = detection.front_wire(site, self.route, detection.arrival_sensor(site, self.route))
        self.arrives = min(time, self.leaves) if is_seen else self.leaves - LAST_MOMENT


@dataclass
class TrainStimuli(Stimuli):
    visits: list[Visit] = field(default_factory=list)


def visits_in(stimuli: Stimuli) -> list[Visit]:
    return stimuli.visits if isinstance(stimuli, TrainStimuli) else []
