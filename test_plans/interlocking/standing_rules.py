"""What an interlocking must keep to at every moment, whatever the test is about."""

from rig.rules import (
    as_long_as,
    both,
    either,
    lasting,
    off,
    on,
    rule,
    starting,
    unless,
    until,
    widened,
)

CLEARLY = 0.1  # seconds, so that an output is not judged at its own edge


@rule("proceed-needs-a-locked-route", "JSK-E90/18.2", "JSK-E90/18.5")
def proceed_needs_a_locked_route(station):
    """A signal shows proceed or shunt only while a route of it is set, with all points detected."""
    for signal in station.signals:
        for shunting, clause in ((False, "JSK-E90/18.2"), (True, "JSK-E90/18.5")):
            if routes := [route for route in signal.routes if route.entry.shunting == shunting]:
                has_one = either(both(is_set(station, route), route.lies) for route in routes)
                has_none = (~has_one).named(f"{signal} has no locked route")
                yield off(routes[0].aspect, when=has_none, within="replacement", clause=clause)


def is_set(station, route):
    released = station.carried_out(f"release.{route}", f"emergency.{route}")
    return until(station.ordered(f"set.{route}"), released)


@rule("proceed-needs-a-clear-route", "JSK-E90/18.2")
def proceed_needs_a_clear_route(station):
    """No signal shows proceed over an occupied section of its route, its overlap or its line."""
    for route in (route for route in station.routes if not route.entry.shunting):
        occupied = both(route.lies, station.occupied(*route.must_be_clear, *route.beyond))
        yield off(route.aspect, when=occupied.named(f"{route} is occupied"), within="replacement")


@rule("no-conflicting-signals", "JSK-E90/13.5")
def no_conflicting_signals(station):
    """Two routes that are in conflict are never signalled together."""
    for route in station.routes:
        others = [other for other in route.conflicting if other.aspect != route.aspect]
        if others:
            rival = both(route.lies, either(other.is_signalled for other in others))
            yield off(route.aspect, when=rival.named(f"a route against {route} is signalled"))


@rule("aspects-need-a-command", "JSK-E90/18.2", "JSK-E90/18.5", "JSK-E90/18.7")
def aspects_need_a_command(station):
    """A signal clears only on its command, and does not clear again by itself."""
    for signal in station.signals:
        for name, verb, clause in (
            ("proceed", "clear", "JSK-E90/18.2"),
            ("shunt", "clear", "JSK-E90/18.5"),
            ("substitute", "substitute", "JSK-E90/18.7"),
        ):
            if (aspect := signal.aspect(name)).wires():
                asked = as_long_as(station.ordered(f"{verb}.{signal}"), aspect)
                unasked = lasting(~asked, CLEARLY).named("no command was given")
                yield off(aspect, when=unasked, clause=clause)


@rule("stop-shows", "JSK-E90/18.3")
def stop_shows(station):
    """A signal shows stop exactly while it is not cleared."""
    for signal in station.signals:
        stop, cleared = signal.aspect("stop"), either(map(signal.aspect, ("proceed", "shunt")))
        yield on(stop, when=(~cleared).named(f"{signal} is not cleared"), within="replacement")
        yield off(stop, when=cleared.named(f"{signal} is cleared"), within="replacement")


@rule("distant-follows", "JSK-E90/18.4")
def distant_follows(station):
    """A distant signal is clear exactly while its main signal shows proceed."""
    for signal in station.signals:
        if (distant := signal.aspect("distant")).wires():
            proceed = signal.aspect("proceed")
            yield on(distant, when=proceed, within="following")
            yield off(distant, when=~proceed, within="following")


@rule(
    "no-point-moves-under-a-train",
    "JSK-E90/14.5",
    exceptions="The special command. A throw that has begun may end.",
)
def no_point_moves_under_a_train(station):
    """No motor starts while its point's section is occupied."""
    for point in station.points:
        occupied = station.occupied(point.section)
        forced = station.ordered(
            *(f"force_{at}.{p}" for p in point.coupled for at in ("plus", "minus"))
        )
        just_now = widened(starting(occupied), after=station.declared("command_time"))
        may_run = as_long_as(either(just_now, forced), either(p.motor for p in point.coupled))
        yield off(point.motor, when=lasting(unless(occupied, may_run), CLEARLY))


@rule("locked-points-stand", "JSK-E90/19.1")
def locked_points_stand(station):
    """No point of a route, of its flank or of its overlap moves while the route is signalled."""
    for point in station.points:
        routes = [route for route in station.routes if point in route.positions]
        locked = either(route.is_signalled for route in routes)
        yield off(point.motor, when=locked.named("a route that locks it is signalled"))


@rule("points-need-a-command", "JSK-E90/14.1")
def points_need_a_command(station):
    """A motor runs only after a command for its point, its partner, or a route of theirs."""
    longest = station.declared("route_setting_time") + 2 * station.declared("longest_throw_time")
    for point in station.points:
        verbs = "plus", "minus", "force_plus", "force_minus"
        commands = [f"{verb}.{each}" for each in point.coupled for verb in verbs]
        commands += [f"set.{route}" for route in station.routes if point in route.positions]
        asked = widened(station.ordered(*commands), after=longest)
        yield off(point.motor, when=(~asked).named("no command was given"))
