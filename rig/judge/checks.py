"""A check is data; a reading is what a recording makes of it."""

from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from rig.judge.curves import Curve
from rig.judge.terms import Event, State, Voltage
from rig.judge.uncertainty import Budget, expanded
from rig.judge.verdicts import Limit, Verdict

CheckKind = Literal[
    "delay",
    "duration",
    "order",
    "lead",
    "scope_delay",
    "holds",
    "never",
    "flash_rate",
    "alternation",
    "phase",
    "level",
    "charge",
    "emission",
    "observed",
    "supplied",
    "calculated",
    "on",
    "off",
    "response",
    "every_lead",
    "every_period",
]

# The checks of standing rules. Their states come in pairs: an output, and when it is judged.
PAIRED: tuple[CheckKind, ...] = ("on", "off", "response", "every_lead", "every_period")

STEADY: tuple[CheckKind, ...] = ("holds", "never", "on", "off")  # their limit is "no breach"

INTERVALS = ("delay", "duration", "order", "scope_delay")
MADE_BY_RIG = "it judges only wires that the rig drives. Put it under expect.preconditions()"


class Check(BaseModel):
    """`start` and `end` are the two ends of a delay, or of the window that is watched."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    kind: CheckKind
    clause: str
    name: str
    limit: Limit
    start: Event | None = None
    end: Event | None = None
    states: tuple[State, ...] = ()
    voltage: Voltage | None = None
    shot: int | None = None
    allow_early: float = 0.0  # seconds by which the end may come before the start
    may_not_come: bool = False  # the end need not come at all, only not too soon
    figure: float | None = None  # what was observed, supplied or calculated
    resolution: float = 0.0  # for an emission, as a share of the reading
    formula: str = ""
    precondition: bool = False  # it sets the scene, and says nothing of the controller
    uncredited: str = ""  # why its reading proves nothing
    lacks: tuple[str, ...] = ()  # the wires and ports that it needs, and the bench has not
    asked: bool = False  # the operator gave its figure
    rule: str = ""  # the standing rule that made it: it can fail its clause, and earns no pass
    given: Event | State | None = None  # the situation, without which it proves nothing
    relies_on: tuple[str, ...] = ()  # outputs that would pass it by never working at all
    if_visible: bool = False  # an effect is missing only if the recording could have shown it
    by_flash: bool = False  # two lamps' flashes are compared, whatever the limit allows
    curve: Curve | None = None  # the sweep that gave its figure
    unused: bool = False  # the operator says that the permission is not used

    def wires(self) -> list[str]:
        """All that it reads."""
        terms = (
            term for term in (self.start, self.end, *self.states, self.given) if term is not None
        )
        each = (term.wires() if isinstance(term, State) else term.all_wires() for term in terms)
        analogue = [] if self.voltage is None else [self.voltage.name]
        return [*(name for names in each for name in names), *analogue]

    @property
    def method(self) -> str:
        return (
            "inspection"
            if self.asked
            else "analysis"
            if self.kind in ("calculated", "charge")
            else "test"
        )


class Reading(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    verdict: Verdict
    value: float | None = None
    uncertainty: float | None = None
    budget: Budget = Field(default_factory=dict)
    span: tuple[float, float] | None = None
    note: str = ""
    pair: int = 0  # which of a paired check's outputs gave it

    def overruled(self, verdict: Verdict, note: str) -> "Reading":
        return self.model_copy(update={"verdict": verdict, "note": note})


class Judged(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    check: Check
    reading: Reading


def measured(
    limit: Limit, value: float, budget: Budget, span: tuple[float, float] | None
) -> Reading:
    uncertainty = expanded(budget)
    verdict = limit.decide(value, uncertainty)
    side = "pass" if limit.margin(value) >= 0 else "fail"
    near = "nearer the limit than its uncertainty" * (abs(limit.margin(value)) < uncertainty)
    note = (
        f"conditional {side}: {near or 'on the edge'}" if verdict is Verdict.INCONCLUSIVE else near
    )
    return Reading(
        verdict=verdict, value=value, uncertainty=uncertainty, budget=budget, span=span, note=note
    )


def on_a_sound_limit(check: Check, reading: Reading) -> Reading:
    """A maker's figure beyond its bound can still be missed, but meeting it shows nothing."""
    if check.limit.beyond and reading.verdict is Verdict.PASS and not check.rule:
        return reading.overruled(Verdict.INCONCLUSIVE, check.limit.beyond)
    return reading
