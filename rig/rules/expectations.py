"""What a standing rule can ask of one output. `within` names a limit of the rule's clauses."""

from dataclasses import dataclass

from rig.judge.checks import CheckKind
from rig.judge.terms import State, as_state

Clauses = str | tuple[str, ...]


@dataclass(frozen=True)
class Expectation:
    kind: CheckKind
    output: State
    when: State
    within: str = ""
    clause: Clauses = ""  # by default all that have the limit, or else the rule's first
    delayed: bool = False  # `within` is the time that the output has to follow

    def __post_init__(self) -> None:
        as_state(self.output), as_state(self.when)


def on(output: State, when: State, *, within: str = "", clause: Clauses = "") -> Expectation:
    """The output is on all through the situation; with `within`, from that long after its start."""
    return Expectation("on", output, when, within, clause, bool(within))


def off(output: State, when: State, *, within: str = "", clause: Clauses = "") -> Expectation:
    """The same for an output that must be off."""
    return Expectation("off", output, when, within, clause, bool(within))


def responds(output: State, when: State, *, within: str, clause: Clauses = "") -> Expectation:
    """The time from each start of the situation until the output is on."""
    return Expectation("response", output, when, within, clause)


def leads(output: State, when: State, *, within: str, clause: Clauses = "") -> Expectation:
    """For how long the output has been on, at each start of the situation."""
    return Expectation("every_lead", output, when, within, clause)


def lasts(output: State, when: State, *, within: str, clause: Clauses = "") -> Expectation:
    """The longest time for which the output stays on during the situation."""
    return Expectation("off", output, when, within, clause)


def flashes(output: State, when: State, *, within: str, clause: Clauses = "") -> Expectation:
    """The output flashes all through the situation, and every period keeps to the rate."""
    return Expectation("every_period", output, when, within, clause)
