"""A standing rule."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from rig.crossing.site import Feature
from rig.evidence.entries import ClauseRecord, RuleRecord
from rig.judge.terms import State
from rig.judge.verdicts import NO_BREACH, Limit

States = tuple[State, ...]  # what is judged, and then what a diagram should show beside it


@dataclass(frozen=True)
class Rule:
    name: str
    clause: str
    statement: str
    exceptions: str
    states: Callable[[Any], States]  # of its own family's circumstances
    needs: tuple[Feature, ...] = ()
    lead: str = ""  # the clause's limit on how long the second state must lead the first
    limit: Limit = NO_BREACH

    def record(self, clause: ClauseRecord) -> RuleRecord:
        return RuleRecord(
            name=self.name, statement=self.statement, exceptions=self.exceptions, clause=clause
        )
