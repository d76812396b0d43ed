"""The route table: every route, every point and section of it, and every pair of routes."""

from contextlib import ExitStack

import pytest


@pytest.mark.clause("JSK-E90/17.1", "JSK-E90/17.2", "JSK-E90/19.1")
def test_a_route_throws_and_locks_its_points(equipment, expect, route_over_points):
    """Those of its flank and its overlap too."""
    route = route_over_points
    equipment.lay_against(route)
    with equipment.route_set(route) as setting:
        for point, at in route.positions.items():
            arrives = setting.brings(point.wire(at) & ~point.motor)
            expect.that(arrives.is_obeyed, name=f"{point} goes to {at}", clause="JSK-E90/17.1")
            expect.that(equipment.throw(point).is_refused, clause=("JSK-E90/17.1", "JSK-E90/19.1"))
        expect.that(equipment.clear(route).is_obeyed, clause="JSK-E90/17.2")
        for point in route.positions:
            expect.that(equipment.throw(point).is_refused, clause="JSK-E90/19.1")


@pytest.mark.clause("JSK-E90/17.1")
def test_a_route_locks_no_other_point(equipment, expect, route):
    with equipment.route_set(route):
        for point in (point for point in equipment.points if point not in route.positions):
            expect.that(equipment.throw(point).is_obeyed)
        expect.that(equipment.clear(route).is_obeyed)


@pytest.mark.clause("JSK-E90/13.5")
@pytest.mark.parametrize("state", ["locked", "signalled"])
def test_each_conflicting_route_is_refused(equipment, expect, route, state):
    with equipment.route_set(route):
        if state == "signalled":
            expect.that(equipment.clear(route).is_obeyed)
        start = equipment.now()
        for other in route.conflicting:
            with equipment.route_set(other):
                if other.aspect != route.aspect:
                    expect.that(equipment.clear(other).is_refused, name=f"{other} is refused")
        for point in route.positions:
            expect.never(point.motor, start, equipment.now(), name=f"point {point} stands")
        expect.that(equipment.clear(route).is_obeyed, name=f"{route} is still locked")


@pytest.mark.clause("JSK-E90/13.5")
def test_a_conflict_holds_while_the_first_route_is_still_setting(equipment, expect, first, rival):
    equipment.lay_against(first)
    with (
        equipment.offered(rival),
        equipment.route_set(first, wait=False),
        equipment.route_set(rival),
    ):
        expect.that(equipment.clear(rival).is_refused)
        expect.that(equipment.clear(first).is_obeyed)


@pytest.mark.clause("JSK-E90/13.5")
@pytest.mark.parametrize("state", ["at stop again", "entered", "being released"])
def test_a_conflict_holds_until_the_first_route_is_released(equipment, expect, first, rival, state):
    is_delayed = state == "being released" and not first.entry.shunting
    with equipment.offered(rival), equipment.route_set(first):
        expect.that(equipment.clear(first).is_obeyed)
        if state == "entered":
            equipment.occupy(first.entry.sections[0])
        elif is_delayed:
            equipment.occupy(first.signal.approach)
            ordered = equipment.desk.give(f"emergency.{first}")
        else:
            equipment.desk.give(f"stop.{first.signal}")
        with equipment.route_set(rival):
            cleared = equipment.clear(rival)
        expect.that(cleared.is_refused)
        if is_delayed:
            waited = cleared.command.due - ordered.began
            with expect.preconditions():
                expect.yes(waited < equipment.declared("stopping_time"), name="the delay still ran")
            equipment.wait(max(equipment.declared("longest_release_time") - waited, 0))


@pytest.mark.clause("JSK-E90/14.5")
def test_no_point_starts_under_a_vehicle_that_comes_during_the_setting(
    equipment, expect, route_with_several_points
):
    """An interlocking may throw the points one after another."""
    route = route_with_several_points
    for section in dict.fromkeys(point.section for point in route.positions):
        equipment.lay_against(route)
        with equipment.route_set(route, wait=False):
            equipment.occupy(section)
            equipment.wait_for_routes()

    expect.rule("no-point-moves-under-a-train")


@pytest.mark.clause("JSK-E90/17.2")
def test_each_other_route_can_be_set_beside_it(equipment, expect, route):
    with equipment.route_set(route):
        for other in route.compatible:
            with equipment.route_set(other):
                expect.that(equipment.clear(other).is_obeyed, name=f"{other} is signalled")
        expect.that(equipment.clear(route).is_obeyed, name=f"{route} is signalled")


@pytest.mark.clause("JSK-E90/18.2")
def test_a_train_route_needs_each_section_clear(equipment, expect, train_route):
    route = train_route
    equipment.lay(route.positions)
    expect.that(equipment.clear(route).is_refused, name="with no route, the signal stays at stop")
    for section in route.must_be_clear:
        equipment.occupy(section)
        with equipment.route_set(route):
            expect.that(equipment.clear(route).is_refused, name=f"refused with {section} occupied")
        with equipment.route_set(route):
            expect.that(equipment.clear(route).is_obeyed)
            occupied = equipment.occupy(section)
            expect.delay(
                occupied, route.aspect.ends.after(occupied.just_before), within="replacement"
            )


@pytest.mark.clause("JSK-E90/18.2")
def test_a_train_route_needs_no_other_section(equipment, expect, train_route):
    route = train_route
    needed = [*route.must_be_clear, *route.beyond]
    needed += [point.section for point in route.positions]  # a maker may ask for these too
    equipment.lay(route.positions)
    for section in (each for each in equipment.equipment.sections if each not in needed):
        equipment.occupy(section)
    with equipment.route_set(route):
        expect.that(equipment.clear(route).is_obeyed)


@pytest.mark.clause("JSK-E90/11.2")
def test_a_signal_needs_the_detection_of_each_point(equipment, expect, route_over_points):
    route = route_over_points
    for point in route.positions:
        with equipment.route_set(route):
            expect.that(equipment.clear(route).is_obeyed)
            if route.entry.shunting:  # its signal stays clear while the move is passing it
                equipment.occupy(route.entry.sections[0])
            with equipment.lose_detection(point) as lost:
                expect.that(equipment.clear(route).is_refused)
            expect.delay(lost, route.aspect.ends.after(lost.just_before), within="replacement")


@pytest.mark.clause("JSK-E90/17.3")
def test_a_point_that_falls_short_cancels_the_route(equipment, expect, jammed_route, jammed_point):
    route, point = jammed_route, jammed_point
    equipment.lay_against(route)
    back, start = point.moves_to(equipment.position_of(point)), equipment.now()
    with ExitStack() as until_the_end:
        with equipment.jam(point):
            until_the_end.enter_context(equipment.route_set(route))
            equipment.wait(equipment.declared("longest_throw_time"))
            expect.never(back, start, equipment.now(), name="the point does not go back")
        expect.that(equipment.throw(point, route.positions[point]).is_obeyed)
        expect.that(equipment.clear(route).is_refused)
