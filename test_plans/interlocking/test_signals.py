"""Main, distant, shunting and substitute signals, the link to a crossing, and the power."""

import pytest


@pytest.mark.clause("JSK-E90/18.3", "UTK-S-06/replacement.1")
def test_the_first_axle_puts_the_signal_to_stop(equipment, expect, train_route):
    route, stop = train_route, train_route.signal.aspect("stop")
    with equipment.route_set(route):
        equipment.clear(route)
        equipment.occupy(route.signal.approach)
        passes = equipment.occupy(route.entry.sections[0])

    expect.delay(passes, route.aspect.ends, within="replacement")
    expect.delay(passes, stop.starts, within="replacement")


@pytest.mark.clause("JSK-E90/18.3")
def test_a_command_puts_the_signal_to_stop(equipment, expect, route):
    with equipment.route_set(route):
        expect.that(equipment.clear(route).is_obeyed)
        stopped = equipment.desk.give(f"stop.{route.signal}")
        expect.that(stopped.brings(route.signal.aspect("stop") & ~route.aspect).is_obeyed)


@pytest.mark.clause("JSK-E90/18.4")
def test_the_distant_signal_follows(equipment, expect, signal_with_distant):
    route = signal_with_distant.train_routes[0]
    with equipment.route_set(route):
        expect.that(equipment.clear(route).is_obeyed)
        equipment.wait("3 s")
        equipment.occupy(route.entry.sections[0])
        equipment.wait("3 s")

    main, distant, lead = route.aspect, route.signal.aspect("distant"), expect.most("following")
    expect.delay(main.starts, distant.starts, within="following", allow_early=lead)
    expect.delay(main.ends, distant.ends, within="following", allow_early=lead)


@pytest.mark.clause("JSK-E90/18.5", "JSK-E90/18.6")
def test_a_shunting_signal_shows_until_the_last_axle(equipment, expect, shunting_route):
    route, (first, *rest) = shunting_route, shunting_route.entry.sections
    equipment.lay(route.positions)
    expect.that(equipment.clear(route).is_refused, clause="JSK-E90/18.5")
    equipment.occupy(route.signal.approach)
    with equipment.route_set(route):
        expect.that(equipment.clear(route).is_obeyed, clause="JSK-E90/18.5")
        equipment.occupy(first)
        equipment.vacate(route.signal.approach)
        for section in rest[:1]:
            equipment.occupy(section)
        left = equipment.vacate(first)
        equipment.wait("3 s")

    expect.delay(left, route.aspect.ends, within="replacement", clause="JSK-E90/18.6")


@pytest.mark.clause("JSK-E90/18.7")
def test_the_substitute_signal_ends_in_time(equipment, expect, signal_with_substitute):
    signal = signal_with_substitute
    lamp, show, route = signal.aspect("substitute"), f"substitute.{signal}", signal.train_routes[0]
    expect.that(equipment.desk.abandon(show).brings(lamp).is_refused)
    with equipment.ordered(show, undo=f"stop.{signal}"):
        equipment.wait(expect.most("lit_for") + 1)
        expect.duration(lamp, within="lit_for")

        expect.that(equipment.desk.give(show).brings(lamp).is_obeyed)
        expect.that(equipment.desk.give(f"stop.{signal}").brings(~lamp).is_obeyed)

        with equipment.route_set(route):
            expect.that(equipment.desk.give(show).brings(lamp).is_obeyed)
            passes = equipment.occupy(route.entry.sections[0])
            expect.delay(passes, lamp.ends.after(passes.just_before), within="replacement")


@pytest.mark.clause("JSK-E90/11.8.station")
def test_the_exit_signal_needs_the_link_to_be_ready(equipment, expect, linked_route):
    route, signal = linked_route, linked_route.signal
    with equipment.route_set(route, without="ready"):
        expect.that(equipment.clear(route).is_refused)
        if (lamp := signal.aspect("substitute")).wires():
            with equipment.ordered(f"substitute.{signal}", undo=f"stop.{signal}") as ordered:
                expect.that(ordered.brings(lamp).is_obeyed)
    with equipment.route_set(route):
        expect.that(equipment.clear(route).is_obeyed)


@pytest.mark.clause("JSK-E90/11.9")
def test_the_loss_of_a_feed_changes_nothing(equipment, expect):
    route, changeover = equipment.routes[0], equipment.declared("changeover_time")
    with equipment.route_set(route):
        equipment.clear(route)
        with equipment.feed_off("mains") as lost:
            equipment.wait(changeover)
            with equipment.feed_off("reserve"):
                equipment.wait(changeover)
            equipment.wait("5 s")
        equipment.wait("5 s")
        expect.holds(route.aspect, lost.starts, equipment.now().just_before)
