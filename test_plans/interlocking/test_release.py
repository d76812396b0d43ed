"""How a route is released: by its train, by a command, and after its delay.

No wire shows that a route is locked. So the tests try to throw its points.
"""

from itertools import pairwise

import pytest


def runs_through(route, equipment, expect):
    sections = [*route.entry.sections]
    path = [route.signal.approach, *sections, *route.beyond]
    flank, overlap = route.points_under("flank"), route.points_under("overlap_points")
    ends_on_a_track = not route.beyond and sections[1:] and not route.points_held_for(sections[-1:])
    with equipment.route_set(route):
        equipment.occupy(path[0])
        expect.that(equipment.clear(route).is_obeyed)
        for number, section in enumerate(path[:-1] if ends_on_a_track or route.beyond else path):
            ahead, on = sections[number:], path[number + 1 : number + 2]
            for next_section in on:
                equipment.occupy(next_section)
            equipment.vacate(section)
            for point in route.points_outside(*on):
                if point in route.points_held_for(ahead) or (point in flank and not number):
                    expect.that(equipment.throw(point).is_refused, name=f"{point} is still locked")
                elif point in route.points_held_for([section]) and point not in (*flank, *overlap):
                    expect.that(equipment.throw(point).is_obeyed, name=f"{point} is free")
        for point in (point for point in flank if not overlap and not point.is_in(*on)):
            expect.that(equipment.throw(point).is_obeyed, name=f"{point} is free")
        equipment.vacate_all()
        expect.that(equipment.clear(route).is_refused, name="the signal does not clear again")


@pytest.mark.clause("JSK-E90/19.2")
def test_a_train_releases_its_route_section_by_section(equipment, expect, train_route):
    runs_through(train_route, equipment, expect)


@pytest.mark.clause("JSK-E90/19.5")
def test_a_shunting_move_releases_its_route(equipment, expect, shunting_route):
    runs_through(shunting_route, equipment, expect)


@pytest.mark.clause("JSK-E90/19.2")
def test_no_section_is_released_before_the_one_behind_it(equipment, expect, released_route):
    """A vehicle shows on each later section in turn, and none has passed the signal."""
    route = released_route
    later = [*route.entry.sections[1:], *route.beyond]
    with equipment.route_set(route):
        expect.that(equipment.clear(route).is_obeyed)
        for behind, section in zip([None, *later], later, strict=False):
            equipment.occupy(section)
            if behind:
                equipment.vacate(behind)
        equipment.vacate_all()
        for point in route.positions:
            expect.that(equipment.throw(point).is_refused)


def is_released_by_command(route, equipment, expect):
    point = next(iter(route.positions))
    for verb, longest in (("release", "longest_release_time"), ("emergency", "clear_release_time")):
        with equipment.route_set(route):
            equipment.desk.abandon(f"emergency.{route}")
            equipment.wait(equipment.declared("clear_release_time"))
            expect.that(equipment.throw(point).is_refused)
            equipment.desk.give(f"{verb}.{route}")
            equipment.wait(equipment.declared(longest))
            expect.that(equipment.throw(point).is_obeyed, name=f'"{verb}" frees the route')


@pytest.mark.clause("JSK-E90/19.3")
@pytest.mark.thorough(keep=2)
def test_a_command_releases_a_train_route(equipment, expect, released_route):
    is_released_by_command(released_route, equipment, expect)


@pytest.mark.clause("JSK-E90/19.6")
def test_a_command_releases_a_shunting_route(equipment, expect, released_shunting_route):
    is_released_by_command(released_shunting_route, equipment, expect)


@pytest.mark.clause("UTK-S-01/1.a")
def test_emergency_release_with_the_approach_clear(equipment, expect, released_route):
    route = released_route
    with equipment.route_set(route):
        expect.that(equipment.clear(route).is_obeyed)
        equipment.desk.give(f"emergency.{route}")
        equipment.wait(equipment.declared("clear_release_time"))
        expect.that(equipment.throw(next(iter(route.positions))).is_obeyed)


def waits_for_the_train(route, equipment, expect, before=(), after=()):
    """The points of its flank and its overlap wait too."""
    points, least = route.points_outside(route.signal.approach), expect.least("release_delay")
    trying_all = len(points) * (equipment.declared("command_time") + 1)
    with equipment.route_set(route):
        expect.that(equipment.clear(route).is_obeyed)
        equipment.occupy(route.signal.approach)
        for command in before:
            equipment.desk.give(command)
        ordered = equipment.desk.give(f"emergency.{route}")
        for command in after:
            equipment.desk.give(command)
        for moment in (0, least - trying_all - 5):
            equipment.wait(max(ordered.done + moment - equipment.now().value, 0))
            for point in points:
                if (thrown := equipment.throw(point)).command.due < ordered.began + least:
                    expect.that(thrown.is_refused)
        delay = equipment.time_until_free(points[0], ordered.given, least)
        if not after:  # or else a second delay may still be running
            equipment.vacate_all()

    expect.yes(delay is not None, name="the route is released in the end")
    if delay is not None:
        expect.value(delay, within="release_delay")


@pytest.mark.clause("UTK-S-01/1.b")
def test_emergency_release_waits_for_an_approaching_train(equipment, expect, released_route):
    waits_for_the_train(released_route, equipment, expect)


@pytest.mark.clause("UTK-S-01/1.b")
@pytest.mark.thorough(keep=1, last=1)
def test_it_waits_though_the_signal_was_put_to_stop_first(equipment, expect, released_route):
    waits_for_the_train(released_route, equipment, expect, before=[f"stop.{released_route.signal}"])


@pytest.mark.clause("UTK-S-01/1.b")
@pytest.mark.thorough(keep=1, last=1)
def test_a_second_emergency_command_does_not_skip_the_wait(equipment, expect, released_route):
    waits_for_the_train(released_route, equipment, expect, after=[f"emergency.{released_route}"])


@pytest.mark.clause("UTK-S-01/2")
@pytest.mark.thorough(keep=2, last=1)
def test_a_train_in_the_route_halts_the_release(equipment, expect, halted_route, section):
    route = halted_route
    with equipment.route_set(route):
        expect.that(equipment.clear(route).is_obeyed)
        equipment.occupy(route.signal.approach)
        equipment.desk.give(f"emergency.{route}")
        equipment.wait(equipment.declared("stopping_time") / 2)
        equipment.occupy(section)
        equipment.wait(equipment.declared("longest_release_time"))
        for point in route.points_outside(route.signal.approach, section):
            expect.that(equipment.throw(point).is_refused)


@pytest.mark.clause("UTK-S-01/3")
def test_a_shunting_area_waits_for_an_approaching_train(equipment, expect, area):
    locked, approach = area.wire("locked"), equipment.equipment.areas[area.name].approach
    with equipment.ordered(f"set.{area}", undo=f"emergency.{area}") as setting:
        equipment.occupy(approach)
        ordered = equipment.desk.give(f"emergency.{area}")
        equipment.wait_for(locked.ends, timeout=equipment.declared("longest_release_time"))
        equipment.vacate(approach)

    expect.that(setting.brings(locked).is_obeyed)
    expect.delay(ordered.given, locked.ends, within="release_delay")


@pytest.mark.clause("UTK-S-01/4")
def test_the_overlap_stays_locked_after_the_train_is_in(equipment, expect, route_with_overlap):
    route = route_with_overlap
    path = [route.signal.approach, *route.entry.sections]
    with equipment.route_set(route):
        expect.that(equipment.clear(route).is_obeyed)
        equipment.occupy(path[0])
        for behind, section in pairwise(path):
            equipment.occupy(section)
            left = equipment.vacate(behind)
        point = route.points_under("overlap_points")[0]
        delay = equipment.time_until_free(point, left, expect.least("clearing_delay"))

    expect.yes(delay is not None, name="the overlap is released in the end")
    if delay is not None:
        expect.value(delay, within="clearing_delay")
