"""What the rig did in a test, as far as no wire shows it to the standing rules."""

from dataclasses import dataclass, field

LATER = 1e12  # seconds: the time of what never happens
Span = tuple[float, float]


@dataclass(kw_only=True)
class Stimuli:
    # On the remote unit: each command as it was confirmed, and each "acknowledge".
    commands: list[tuple[float, str]] = field(default_factory=list)
    # The rest is for a recording made elsewhere.
    whole: bool = True  # every relay that makes a fault has a channel
    unexplained: list[Span] = field(default_factory=list)  # when more may have been done
    unwired: frozenset[str] = frozenset()  # the wires and ports that the bench lacks
