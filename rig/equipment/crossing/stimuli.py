"""What the rig did in a test, as far as no wire shows it to the standing rules.

Trains are taken at the times that the rig gave them; the read-back proves that they came then.
"""

from dataclasses import dataclass, field

LATER = 1e12  # seconds: the time of what never happens

Span = tuple[float, float]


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
class Stimuli:
    visits: list[Visit] = field(default_factory=list)
    # On the remote unit: each command as it was confirmed, and each "acknowledge".
    commands: list[tuple[float, str]] = field(default_factory=list)
    # The rest is for a recording made elsewhere.
    whole: bool = True  # every relay that makes a fault has a channel
    unexplained: list[Span] = field(default_factory=list)  # when more may have been done
