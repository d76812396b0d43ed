"""The standing rules: what must hold in every recording, whatever its test is about."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace

from rig.author.rules import foot, road
from rig.author.rules.circumstances import Circumstances
from rig.author.rules.rule import Rule
from rig.author.scene import Scene
from rig.crossing.site import Crossing, Family
from rig.judge.checks import Check
from rig.judge.verdicts import Limit
from rig.trace.recording import Recording

__all__ = ["Rule", "checks_of", "obstacle", "rule_names", "rules_for"]

FIGURES = ("reaction_time", "fault_detection_time", "minimum_voltage")
_FAMILIES: dict[Family, tuple[Callable[[Crossing], list[Rule]], type[Circumstances]]] = {
    "road": (road.rules, road.RoadCircumstances),
    "foot": (foot.rules, foot.FootCircumstances),
}


def rule_names(site: Crossing) -> list[str]:
    """Of every family, as a test that waives one may be collected for any crossing."""
    return [*{rule.name: 0 for rules, _ in _FAMILIES.values() for rule in rules(site)}]


def rules_for(site: Crossing, limits: Callable[[str], Mapping[str, Limit]]) -> list[Rule]:
    """`limits` gives a clause's limits by name."""
    return [
        replace(rule, limit=limits(rule.clause)[rule.lead]) if rule.lead else rule
        for rule in _FAMILIES[site.family][0](site)
        if site.features.issuperset(rule.needs)
    ]


def obstacle(site: Crossing) -> str:
    """Why no rule can be judged on this crossing, if that is so."""
    missing = [name for name in FIGURES if name not in site.declared]
    return f"The crossing file declares no {' and no '.join(missing)}." if missing else ""


def checks_of(
    rules: Iterable[Rule], site: Crossing, scene: Scene, recording: Recording
) -> list[Check]:
    now = _FAMILIES[site.family][1](site, scene, recording)
    return [
        Check(
            kind="lead" if rule.lead else "never",
            clause=rule.clause,
            name=f'standing rule "{rule.name}"',
            limit=rule.limit,
            states=rule.states(now),
            rule=rule.name,
        )
        for rule in rules
    ]
