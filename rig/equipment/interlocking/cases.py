"""The arguments for which a test runs once on each such part of a station."""

from rig.equipment.interlocking.model import Station
from rig.equipment.interlocking.parts import Line, Part, Point, Route, Signal
from rig.equipment.kind import Cases


def cases_of(station: Station) -> Cases:
    routes = [Route(name, station) for name in station.routes]
    trains = [route for route in routes if not route.entry.shunting]
    signals = {Signal(name, station): entry for name, entry in station.signals.items()}
    return {
        "point": [Point(name, station) for name in station.points],
        "route": routes,
        "train_route": trains,
        "shunting_route": [route for route in routes if route.entry.shunting],
        "exit_route": [route for route in trains if route.entry.line],
        "linked_route": [route for route in trains if route.entry.crossing],
        "route_with_overlap": [
            route for route in trains if route.entry.overlap_points and route.entry.sections[1:]
        ],
        "route_over_points": [route for route in routes if route.positions],
        "first,rival": [(route, rival) for route in routes for rival in route.rivals],
        "route_with_several_points": [route for route in routes if len(route.positions) > 1],
        "jammed_route,jammed_point": [
            (route, point) for point, route in {p: r for r in routes for p in r.positions}.items()
        ],
        "released_route": [r for r in trains if r.points_outside(r.signal.approach)],
        "released_shunting_route": [r for r in routes if r.entry.shunting and r.positions],
        "halted_route,section": [
            (route, section)
            for route in trains
            for section in route.entry.sections
            if route.points_outside(route.signal.approach, section)
        ],
        "signal_with_distant": [signal for signal, entry in signals.items() if entry.distant],
        "signal_with_substitute": [signal for signal, entry in signals.items() if entry.substitute],
        "line": [Line(name, station) for name in station.lines],
        "consent": [Part(name, station) for name in station.consents],
        "area": [Part(name, station) for name in station.areas],
    }
