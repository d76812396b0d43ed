"""Single points, and the two steps of a special command. The rig plays the point machines."""

import pytest

OTHER = {"plus": "minus", "minus": "plus"}


@pytest.mark.clause("JSK-E90/14.1")
def test_a_command_throws_the_point(equipment, expect, point):
    for _ in ("there", "back"):
        to = OTHER[equipment.position_of(point)]
        thrown = equipment.throw(point, to)
        stands = equipment.now()
        equipment.wait("1 s")

        expect.that(thrown.is_obeyed)
        for each in point.coupled:
            expect.that(thrown.command.by(stands).brings(each.moves_to(to), lasts=False).is_obeyed)
            expect.holds(each.wire(to) & ~each.motor, stands, equipment.now().just_before)


@pytest.mark.clause("JSK-E90/14.3")
def test_the_desk_shows_that_the_motor_runs(equipment, expect, point):
    expect.no(equipment.desk.shows(f"moving.{point}"))
    equipment.desk.give(f"{OTHER[equipment.position_of(point)]}.{point}")
    if not equipment.happened(point.motor.starts):  # its partner goes first
        equipment.wait_for(point.motor.starts, timeout=equipment.declared("longest_throw_time"))
        equipment.wait(equipment.declared("command_time"))
    expect.yes(equipment.desk.shows(f"moving.{point}"))
    with expect.preconditions():  # the desk was read in time
        expect.holds(point.motor, point.motor.starts.plus("0.1 s"), equipment.now())
    equipment.wait_until_idle()


@pytest.mark.clause("JSK-E90/14.4")
def test_a_point_that_falls_short_goes_back(equipment, expect, point):
    start = equipment.position_of(point)
    with equipment.jam(point):
        thrown = equipment.throw(point)
        equipment.wait("1 s")
        end = equipment.now()
        equipment.wait("1 s")

    expect.that(thrown.is_obeyed)
    expect.holds(point.wire(start) & ~point.motor, end, end.plus("0.5 s"))


@pytest.mark.clause("JSK-E90/14.5")
def test_only_the_special_command_throws_an_occupied_point(equipment, expect, point):
    for route in point.routes[:1]:
        equipment.lay_against(route)
    equipment.occupy(point.section)
    expect.that(equipment.throw(point).is_refused)
    expect.that(equipment.throw(point, force=True).is_obeyed)
    equipment.throw(point, force=True)
    for route in point.routes[:1]:
        with equipment.route_set(route) as setting:
            expect.that(setting.brings(point.motor).is_refused)


@pytest.mark.clause("JSK-E90/14.6")
def test_a_closed_point_moves_and_takes_no_route(equipment, expect, point):
    beside = [
        route
        for partner in point.coupled[1:]
        for route in partner.routes
        if point.name not in {*route.entry.points, *route.entry.flank, *route.entry.overlap_points}
    ]
    with equipment.ordered(f"close.{point}", undo=f"reopen.{point}"):
        expect.that(equipment.throw(point).is_obeyed)
        equipment.desk.abandon(f"reopen.{point}")
        for other in [other for other in equipment.points if other not in point.coupled][:1]:
            with equipment.ordered(f"close.{other}", undo=f"reopen.{other}"):
                pass  # To reopen another point must not reopen this one.
        for route in point.routes:
            with equipment.route_set(route):
                expect.that(equipment.clear(route).is_refused, name=f"{route} is refused")
        for route in beside[:1]:
            with equipment.route_set(route):
                expect.that(equipment.clear(route).is_obeyed, name=f"{route}, over its partner")
    for route in point.routes[:1]:
        with equipment.route_set(route):
            expect.that(equipment.clear(route).is_obeyed, name=f"{route}, once it is reopened")


@pytest.mark.clause("JSK-E90/14.7")
def test_a_blocked_point_stands_and_takes_a_route(equipment, expect, point):
    for route in point.routes[:1]:
        equipment.lay(route.positions)
    lies = equipment.position_of(point)
    with equipment.ordered(f"block.{point}", undo=f"unblock.{point}"):
        equipment.desk.abandon(f"unblock.{point}")
        for other in [other for other in equipment.points if other not in point.coupled][:1]:
            with equipment.ordered(f"block.{other}", undo=f"unblock.{other}"):
                pass  # To free another point must not free this one.
        for each in point.coupled:
            expect.that(equipment.throw(each).is_refused)
        for route in point.routes[:1]:
            with equipment.route_set(route):
                expect.that(equipment.clear(route).is_obeyed)
        for route in [route for route in point.routes if route.positions[point] != lies][:1]:
            with equipment.route_set(route) as setting:
                expect.that(setting.brings(point.motor).is_refused)
    expect.that(equipment.throw(point).is_obeyed)


@pytest.mark.clause("JSK-E90/14.8")
def test_no_point_moves_with_its_power_off(equipment, expect):
    first = equipment.points[0]
    equipment.desk.abandon("power_off")
    expect.that(equipment.throw(first).is_obeyed)
    with equipment.ordered("power_off", undo="power_on"):
        equipment.desk.abandon("power_on")
        for point in equipment.points:
            expect.that(equipment.throw(point).is_refused)
    expect.that(equipment.throw(first).is_obeyed)


@pytest.mark.clause("JSK-E90/13.6")
def test_a_special_command_takes_two_steps(equipment, expect):
    desk, point = equipment.desk, equipment.points[0]
    to = OTHER[equipment.position_of(point)]

    expect.that(desk.press(f"force_{to}.{point}").brings(point.motor).is_refused)
    expect.that(desk.press(f"{to}.{point}").brings(point.motor).is_refused)
    desk.press("abandon")
    expect.that(desk.press("confirm").brings(point.motor).is_refused)
    desk.press(f"untrail.{point}")
    desk.press(f"force_{to}.{point}")
    expect.that(desk.press("confirm").brings(point.motor).is_refused, name="no second one")
    expect.that(equipment.throw(point).is_obeyed)
    expect.that(equipment.throw(point, force=True).is_obeyed)


@pytest.mark.clause("JSK-E90/21.1")
def test_lost_detection_under_a_vehicle_shows_as_trailed(equipment, expect, point):
    equipment.throw(point)
    with equipment.lose_detection(point):
        expect.no(equipment.desk.shows(f"trailed.{point}"))
    equipment.occupy(point.section)
    with equipment.lose_detection(point):
        expect.yes(equipment.desk.shows(f"trailed.{point}"))


@pytest.mark.clause("JSK-E90/20.3")
def test_changes_and_faults_are_logged(equipment, expect):
    route, point = equipment.routes[0], equipment.points[0]

    def is_logged(event):
        events = [entry.event for entry in equipment.desk.log()]
        expect.yes(event in events, name=f'the log has "{event}"')

    equipment.desk.skip_log()
    equipment.throw(point)
    is_logged("moving")
    with equipment.lose_detection(point):
        is_logged("lost")
    with equipment.route_set(route):
        equipment.clear(route)
        is_logged("cleared")
        equipment.occupy(route.entry.sections[0])
        is_logged("occupied")
