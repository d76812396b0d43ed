"""The line block and the station block. The rig plays the next station."""

from contextlib import ExitStack
from itertools import pairwise

import pytest


@pytest.mark.clause("JSK-E90/16.4")
@pytest.mark.parametrize("obstacle", ["none", "line occupied", "their route", "home signal"])
def test_permission_needs_its_three_conditions(equipment, expect, line, obstacle):
    with ExitStack() as scene:
        if obstacle == "line occupied":
            equipment.occupy(line.section)
        elif obstacle == "their route":
            scene.enter_context(equipment.hold(f"{line}.route_set"))
            equipment.wait(equipment.declared("command_time"))
        elif obstacle == "home signal":
            scene.enter_context(equipment.route_set(line.way_in))
            expect.that(equipment.clear(line.way_in).is_obeyed)
        with equipment.ordered(f"permit.{line}", undo=f"withdraw.{line}") as ordered:
            permitted = ordered.brings(line.wire("permits"))

    expect.that(permitted.is_obeyed if obstacle == "none" else permitted.is_refused)


@pytest.mark.clause("JSK-E90/16.4")
def test_a_departure_needs_permission_and_a_clear_line(equipment, expect, exit_route):
    route = exit_route
    with equipment.route_set(route, without="permission"):
        expect.that(equipment.clear(route).is_refused, name="refused with no permission")
    equipment.occupy(route.beyond[0])
    with equipment.route_set(route):
        expect.that(equipment.clear(route).is_refused, name="refused with the line occupied")
    with equipment.route_set(route):
        expect.that(equipment.clear(route).is_obeyed)


@pytest.mark.clause("JSK-E90/16.4")
def test_the_home_signal_does_not_depend_on_the_block(equipment, expect, line):
    with equipment.hold(f"{line}.permission"):
        equipment.occupy(line.section)
        with equipment.route_set(line.way_in):
            expect.that(equipment.clear(line.way_in).is_obeyed)


@pytest.mark.clause("JSK-E90/16.5", "JSK-E90/16.6")
@pytest.mark.parametrize("last", ["the line", "the first section", "the home signal"])
def test_the_block_locks_and_is_freed_by_its_last_condition(equipment, expect, line, last):
    route, blocked = line.way_in, line.wire("blocked")
    first, second = route.entry.sections[:2]
    with equipment.ordered(f"permit.{line}", undo=f"withdraw.{line}"), equipment.route_set(route):
        with equipment.hold(f"{line}.route_set"):
            equipment.occupy(line.section)
        equipment.clear(route)
        locks = equipment.occupy(first).plus(equipment.declared("command_time"))
        equipment.occupy(second)
        equipment.vacate(line.section if last == "the first section" else first)
        if last == "the home signal":  # it is cleared again, for a second train on the line
            for behind, section in pairwise(route.entry.sections[1:]):
                equipment.occupy(section)
                equipment.vacate(behind)
            equipment.vacate(route.entry.sections[-1])
            if route.entry.overlap or route.entry.overlap_points:
                equipment.wait(equipment.declared("longest_release_time"))
            equipment.desk.give(f"set.{route}")
            equipment.wait(equipment.declared("route_setting_time"))
            with expect.preconditions():
                expect.that(equipment.clear(route).is_obeyed)
            equipment.vacate(line.section)
        until = equipment.now()
        if last == "the home signal":
            equipment.desk.give(f"stop.{route.signal}")
        else:
            equipment.vacate(first if last == "the first section" else line.section)
        freed = equipment.now()
        equipment.wait("1 s")

    expect.holds(blocked, locks, locks.plus("0.2 s"), clause="JSK-E90/16.5")
    expect.holds(blocked, locks, until.just_before, clause="JSK-E90/16.6")
    expect.never(blocked, freed, freed.plus("0.5 s"), clause="JSK-E90")


@pytest.mark.clause("JSK-E90/15.2")
def test_a_consent_can_be_taken_back(equipment, expect, consent):
    desk, given = equipment.desk, consent.wire("permits")
    with equipment.ordered(f"permit.{consent}", undo=f"emergency.{consent}") as ordered:
        expect.that(ordered.brings(given).is_obeyed)
        expect.that(desk.give(f"withdraw.{consent}").brings(~given).is_obeyed)

        expect.that(desk.give(f"permit.{consent}").brings(given).is_obeyed)
        with equipment.hold(f"{consent}.used"):
            equipment.wait(equipment.declared("command_time"))
            expect.that(desk.give(f"withdraw.{consent}").brings(~given).is_refused)
            expect.that(desk.give(f"emergency.{consent}").brings(~given).is_obeyed)
