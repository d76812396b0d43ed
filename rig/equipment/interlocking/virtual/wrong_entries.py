"""One defect for each entry of a station's route table: that entry is wrong in the controller."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from itertools import combinations

from rig.equipment.interlocking.model import Station
from rig.equipment.interlocking.virtual.controller import Controller
from rig.equipment.interlocking.virtual.table import Entry, table_of
from rig.virtual.variant import Variant

Table = dict[str, Entry]


def _variant(
    name: str,
    summary: str,
    clause: str,
    route: str,
    edit: Callable[[Table], object],
    first: str = "",
) -> Variant:
    """The tests of the route that is set `first` are the likeliest to catch it."""

    class Edited(Controller):
        def __init__(
            self, station: Station, inputs: Iterable[str], figures: Mapping[str, float]
        ) -> None:
            super().__init__(station, inputs, figures)
            edit(self.table)

    hints = f"[{first or route}]", f"[{first or route}-signalled]"
    return Variant(
        f"{route}.{name}", summary, (clause,), change=Edited, hints=hints, mechanical=True
    )


def _drop_points(route: str, points: list[str], table: Table) -> None:
    table[route].points = {p: at for p, at in table[route].points.items() if p not in points}


def _turn_points(route: str, points: list[str], table: Table) -> None:
    own = table[route].points
    own |= {p: "plus" if at == "minus" else "minus" for p, at in own.items() if p in points}


def _add_point(route: str, point: str, table: Table) -> None:
    table[route].points[point] = "plus"


def _drop_section(route: str, section: str, table: Table) -> None:
    table[route].clear.remove(section)


def _set(route: str, key: str, value: object, table: Table) -> None:
    setattr(table[route], key, value)


def _swap_conflict(route: str, other: str, table: Table) -> None:
    table[route].conflicts ^= {other}


def wrong_entries(station: Station) -> Iterator[Variant]:
    table = table_of(station)
    for route, entry in table.items():
        edits: list[tuple[str, str, str, Callable[[Table], object]]] = []
        locked = {*station.positions(route)}
        for point in (p for p in station.points if p == min(station.coupled(p))):
            group = station.coupled(point)
            if point in locked:
                edits += [
                    (
                        f"no-point-{point}",
                        f"lacks point {point}",
                        "JSK-E90/17.1",
                        partial(_drop_points, route, group),
                    ),
                    (
                        f"turned-{point}",
                        f"has point {point} the wrong way",
                        "JSK-E90/17.1",
                        partial(_turn_points, route, group),
                    ),
                ]
            else:
                edits.append(
                    (
                        f"extra-point-{point}",
                        f"locks point {point} too",
                        "JSK-E90/17.1",
                        partial(_add_point, route, point),
                    )
                )
        for section in sorted(entry.clear) if not entry.shunting else ():
            edits.append(
                (
                    f"no-section-{section}",
                    f"ignores {section}",
                    "JSK-E90/18.2",
                    partial(_drop_section, route, section),
                )
            )
        for key, clause in (("line", "JSK-E90/16.4"), ("crossing", "JSK-E90/11.8.station")):
            if getattr(entry, key) and not entry.shunting:
                edits.append(
                    (f"no-{key}", f"ignores its {key}", clause, partial(_set, route, key, None))
                )
        for name, fault, clause, edit in edits:
            yield _variant(name, f"Route {route} {fault}.", clause, route, edit)
    for pair in combinations(table, 2):
        if not station.differ(*pair):  # or else the points exclude it
            for route, rival in (pair, pair[::-1]):
                edit = partial(_swap_conflict, route, rival)
                if rival in table[route].conflicts:
                    summary = f"Route {route} can be set while {rival} is."
                    yield _variant(f"with-{rival}", summary, "JSK-E90/13.5", route, edit, rival)
                else:
                    summary = f"Route {route} cannot be set while {rival} is."
                    yield _variant(f"not-with-{rival}", summary, "JSK-E90/17.2", route, edit, rival)
