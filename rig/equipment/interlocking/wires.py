"""The wires and the commands that follow from a station file."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from rig.model.wires import MAINS, WireList, WireSpec

if TYPE_CHECKING:
    from rig.equipment.interlocking.model import Station

DESK, RESERVE = "desk", "reserve"  # the second is the contactor of the reserve feed
POSITIONS = ("plus", "minus")
CONFIRM, ABANDON = "confirm", "abandon"
SPECIAL = (  # each needs its second step
    *("force_plus", "force_minus", "reopen", "unblock", "untrail"),
    *("emergency", "substitute", "power_off", "power_on"),
)
_VERBS = {
    "points": "plus minus force_plus force_minus close reopen block unblock untrail",
    "signals": "clear stop substitute",
    "routes": "set release emergency",
    "lines": "permit withdraw",
    "consents": "permit withdraw emergency",
    "areas": "set emergency",
}


def is_special(command: str) -> bool:
    return command.partition(".")[0] in SPECIAL


def aspects(station: Station, signal: str) -> list[str]:
    """Beside stop."""
    entry = station.signals[signal]
    kinds = {route.shunting for route in station.routes.values() if route.signal == signal}
    has = {"proceed": False in kinds, "shunt": True in kinds}
    has |= {"substitute": entry.substitute, "distant": entry.distant}
    return [aspect for aspect, is_there in has.items() if is_there]


def plain_wires(station: Station) -> dict[str, WireSpec]:
    by_rig = [
        *(f"{section}.occupied" for section in station.sections),
        *(f"{point}.{at}" for point in station.points for at in POSITIONS),
        *(f"{line}.{name}" for line in station.lines for name in ("permission", "route_set")),
        *(f"{consent}.used" for consent in station.consents),
        *(f"{crossing}.ready" for crossing in station.crossings),
    ]
    low = [
        *(f"{point}.to_{at}" for point in station.points for at in POSITIONS),
        *(f"{name}.{aspect}" for name in station.signals for aspect in aspects(station, name)),
        *(f"{line}.{name}" for line in station.lines for name in ("permits", "blocked")),
        *(f"{consent}.permits" for consent in station.consents),
        *(f"{area}.locked" for area in station.areas),
    ]
    return (
        dict.fromkeys(by_rig, WireSpec(driven_by="rig"))
        | dict.fromkeys(low, WireSpec(driven_by="controller", at_rest="low"))
        | {f"{s}.stop": WireSpec(driven_by="controller", at_rest="high") for s in station.signals}
    )


def with_roles(station: Station, usual: WireList) -> WireList:
    commands = [
        f"{verb}.{part}"
        for table, verbs in _VERBS.items()
        for part in getattr(station, table)
        for verb in verbs.split()
        if verb != "substitute" or station.signals[part].substitute
    ]
    shown = ["trailed", *["moving"] * ("current_indication" in station.has)]
    return replace(
        usual,
        power=[MAINS],
        routine=[RESERVE],
        remote_name=DESK,
        remote_profile="reference-desk",
        commands=[*commands, "power_off", "power_on", CONFIRM, ABANDON],
        indications=tuple(f"{name}.{point}" for name in shown for point in station.points),
        parts=[part for table in _VERBS for part in getattr(station, table)],
        instruments=(),
        sample_rate="1 kHz",
    )
