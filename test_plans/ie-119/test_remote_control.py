"""The remote control unit (UZK): alarms, commands and the log."""

from itertools import pairwise

import pytest

clause = pytest.mark.clause


@clause("Ie-119/18.6", "Ie-119/18.7", "Ie-119/18.8", "Ie-119/18.10", "Ie-119/18.14")
@pytest.mark.parametrize(
    ("fault", "kind", "another"),
    [("smoke", "category_1", "door.open"), ("door.open", "category_2", "smoke")],
)
def test_alarm_sounds_until_acknowledged_and_shows_until_put_right(
    crossing, expect, fault, kind, another
):
    remote, found = crossing.remote, crossing.declared("self_test_time")
    with expect.preconditions():
        remote.wait()
        expect.no(remote.shows("sound"))
        expect.no(remote.shows(kind))
    with crossing.inject(fault):
        crossing.wait(found if kind == "category_2" else crossing.declared("fault_detection_time"))
        expect.yes(remote.alarm(kind), clause="Ie-119/18.6")
        for _ in range(3):
            crossing.wait("25 s")
            expect.yes(sounding := remote.shows("sound"), clause="Ie-119/18.7")
        remote.press("acknowledge")
        crossing.wait("2 s")
        expect.no(remote.shows("sound"), given=sounding, clause="Ie-119/18.8")
        expect.yes(remote.shows(kind), clause="Ie-119/18.14")
        with crossing.inject(another):
            crossing.wait(found)
            remote.wait()
            expect.yes(remote.shows("sound"), clause=("Ie-119/18.7", "Ie-119/18.10"))
        crossing.wait("10 s")
        expect.yes(
            remote.shows("sound"),
            name="it sounds on for a fault that has gone",
            clause="Ie-119/18.7",
        )
        expect.yes(remote.shows(kind), clause="Ie-119/18.14")
    crossing.recover()
    remote.wait()
    expect.no(remote.shows(kind), clause="Ie-119/18.14")


@clause("Ie-119/18.5")
def test_lost_link_is_shown(crossing, expect):
    remote = crossing.remote
    expect.no(remote.shows("link_lost"))
    with crossing.inject("uzk.link_cut"):
        remote.wait()
        expect.yes(remote.shows("link_lost"))
    remote.wait()
    expect.no(remote.shows("link_lost"))


@clause("Ie-119/18.21.3", "Ie-119/18.23")
def test_special_commands_take_two_steps(crossing, expect):
    remote, lights = crossing.remote, crossing.warning
    remote.press("close")
    crossing.wait("30 s")
    expect.never(crossing.any_warning, end=crossing.now(), clause="Ie-119/18.23")
    remote.command("close")
    closed = crossing.now()
    crossing.wait("40 s")
    remote.press("open")
    crossing.wait("30 s")
    expect.holds(lights, closed, crossing.now(), clause=("Ie-119/18.21.3", "Ie-119/18.23"))
    ordered = crossing.now()
    remote.command("open")
    crossing.wait_until_idle()

    expect.order(ordered, crossing.any_warning.ends, clause="Ie-119/18.21.3")


@pytest.mark.thorough
@clause("Ie-119/17.9")
def test_ordered_warning_outlasts_a_train(crossing, expect, track, direction):
    axles, end = ordered_warning(crossing, track, direction, try_to_end_it=False)

    expect.holds(crossing.protected, axles.strikes_in, end)


@pytest.mark.thorough(keep=1)
@clause("Ie-119/17.10", "Ie-119/17.9")
def test_ordered_warning_cannot_be_ended_before_a_train(crossing, expect, track, direction):
    axles, end = ordered_warning(crossing, track, direction, try_to_end_it=True)

    expect.holds(crossing.protected, axles.strikes_in, end, clause=("Ie-119/17.10", "Ie-119/17.9"))


def ordered_warning(crossing, track, direction, try_to_end_it):
    remote = crossing.remote
    remote.command("close")
    crossing.wait_for(crossing.protected.starts)
    with crossing.closing(track, direction) as axles:
        if try_to_end_it:
            remote.command("open")
        crossing.wait("10 s")
    crossing.wait("25 s")
    end = crossing.now()
    remote.command("open")
    crossing.wait_until_idle()
    return axles, end


@pytest.mark.swept(keep=1)
@clause("Ie-119/18.21.1", "Ie-119/18.21.2")
def test_sensors_of_a_track_are_switched_off_and_on(crossing, expect, track, direction):
    remote = crossing.remote
    remote.command("sensors_off", track)
    off = crossing.now()
    with crossing.closing(track, direction, backs_out=True):
        crossing.wait("3 s")
    crossing.wait("3 s")
    on = crossing.now()
    remote.command("sensors_on", track)
    with crossing.closing(track, direction):  # the proving train
        crossing.wait("3 s")
    crossing.wait("10 s")
    with crossing.closing(track, direction, backs_out=True) as axles:
        crossing.wait("4 s")

    proved, again = axles.strikes_in.just_before, "Ie-119/18.21.2"
    works = crossing.warning.starts.after(proved).named("a warning with the sensors on")
    expect.never(crossing.any_warning, end=on, given=works, clause="Ie-119/18.21.1")
    for top in (a.top for a in crossing.approaches if a.track == track and a.top):
        expect.holds(top.osp1.lit & ~top.osp2.lit, off, on, clause="Ie-119/18.21.1")
        expect.never(top.osp2.lit, on, proved, clause=again)
    expect.never(crossing.any_warning, on, proved, clause=again)
    expect.holds(
        crossing.warning, axles.strikes_in.plus("1 s"), axles.last_axle_clears, clause=again
    )


@clause("Ie-119/18.23")
def test_sensor_commands_take_two_steps_and_all_commands_are_logged(crossing, expect):
    remote, track = crossing.remote, crossing.approaches[0].track

    def after_one_step(button, backs_out=False):
        remote.press(button, track)
        crossing.wait("30 s")
        with crossing.closing(track, backs_out=backs_out) as axles:
            crossing.wait("3 s")
        return axles.strikes_in.plus("1 s"), axles.last_axle_clears

    expect.holds(crossing.warning, *after_one_step("sensors_off", backs_out=True))
    crossing.recover()
    remote.command("sensors_off", track)
    after_one_step("sensors_on")  # if it had been obeyed, this would be the proving train
    expect.never(crossing.any_warning, *after_one_step("sensors_on", backs_out=True))
    entries = remote.log()
    for command in (("sensors_on", track), ("close",), ("open",)):
        remote.command(*command)
        entries += remote.log()

    logged = {entry.event.partition(".")[0] for entry in entries if entry.category == "command"}
    for command in ("sensors_off", "sensors_on", "close", "open"):
        expect.yes(command in logged, name=f"{command} is logged")


@clause("Ie-119/18.16.3")
def test_log_names_each_lesser_fault(crossing, expect):
    remote = crossing.remote
    faults = {"bell": f"{crossing.sounders[-1]}.broken"} if crossing.sounders else {}
    faults |= {"no_charging": "charger.failed", "door": "door.open", "temperature": "overheated"}
    if crossing.top_lamps:
        faults["top_lamp"] = f"{crossing.top_lamps[-1]}.broken"

    def make(event, relay, until=None):
        with crossing.inject(relay):
            if until is not None:
                crossing.wait_for(until)
            crossing.wait(crossing.declared("self_test_time"))
            remote.wait()
        logged = [(entry.event, entry.category) for entry in remote.log()]
        expect.yes((event, "category_2") in logged, name=f"{relay} is logged as {event}")

    with crossing.closing(backs_out=True):
        for barrier in crossing.barriers[:1]:  # its lamps may be tested only as they come on
            make("boom_lamp", f"{barrier.tip}.broken", until=barrier.reaches_bottom)
        crossing.wait_for(crossing.protected.starts.plus("1 s"))
        for event, relay in faults.items():
            make(event, relay)


@clause("Ie-119/18.16.3", "Ie-119/18.11")
def test_log_names_each_serious_fault(crossing, expect):
    """The critical fault comes last, as it lasts until a reset."""
    remote, approach = crossing.remote, crossing.approaches[0]
    faults = {"road_lamp": f"{crossing.road_lamps[0]}.broken", "smoke": "smoke"}
    if crossing.barriers:
        faults["boom_broken"] = f"{crossing.barriers[0]}.broken"
    if crossing.has("wheel_sensors"):
        faults["strike_in_sensor"] = f"{approach.track}.{approach.strike_in_sensor}.1.open"
    faults["channel_link"] = "channels.link_cut"
    for event, relay in faults.items():
        with crossing.inject(relay):
            crossing.wait(crossing.declared("fault_detection_time"))
            remote.wait()
        kind = "critical" if event == "channel_link" else "category_1"
        logged = [(entry.event, entry.category) for entry in remote.log()]
        expect.yes((event, kind) in logged, name=f"{relay} is logged as {event}", clause="Ie-119")


@clause("Ie-119/18.6", "Ie-119/18.11", "Ie-119/18.13", "Ie-119/18.19", "Ie-119/18.23")
@clause("Ie-119/18.16.1", "Ie-119/18.16.2", "Ie-119/18.16.3")
def test_log_holds_what_happened_in_order_with_time_and_place(crossing, expect):
    remote, times = crossing.remote, {}

    def note(event):
        times[event] = crossing.now().value
        crossing.wait("8 s")

    sent = crossing.now().value
    with crossing.closing(backs_out=True) as axles:
        note("warning_on")
        # They struck in about midway between being sent and having passed the sensor.
        times["warning_on"] = (sent + times["warning_on"]) / 2
        entries = remote.log()
        with crossing.inject("smoke"):
            note("smoke")
        with crossing.inject("door.open"):
            note("door")
        expect.holds(
            crossing.warning, axles.strikes_in.plus("1 s"), crossing.now(), clause="Ie-119/18.19"
        )
    remote.press("close")
    remote.press("confirm")
    note("close")
    entries += remote.log()

    kinds = {"warning_on": "state", "smoke": "category_1", "door": "category_2", "close": "command"}
    found = {entry.event: entry for entry in reversed(entries) if entry.event in kinds}
    order = list(dict.fromkeys(entry.event for entry in entries if entry.event in kinds))
    for event, kind in kinds.items():
        also = {"command": ("Ie-119/18.23",), "state": ()}.get(
            kind, ("Ie-119/18.6", "Ie-119/18.19")
        )
        expect.yes(event in found, name=f"{event} is logged", clause=("Ie-119/18.11", *also))
        entry = found.get(event)
        expect.yes(bool(entry and entry.time), name=f"{event} is dated", clause="Ie-119/18.16.1")
        placed = bool(entry) and abs(entry.metres - crossing.kilometre) <= 1
        expect.yes(placed, name=f"{event} has the kilometre", clause="Ie-119/18.16.2")
        expect.yes(
            bool(entry) and entry.category == kind,
            name=f"{event} is {kind}",
            clause="Ie-119/18.16.3",
        )
    expect.yes(order == list(kinds), name="the entries are in order", clause="Ie-119/18.13")
    dated = [event for event in kinds if event in found and found[event].time]
    for first, second in pairwise(dated):
        error = (found[second].time - found[first].time).total_seconds() - (
            times[second] - times[first]
        )
        # A category 2 fault may be logged as late as its self-test.
        error = max(
            abs(error) - crossing.declared("self_test_time") * ("door" in (first, second)), 0
        )
        expect.seconds(
            error, resolution=0.5, within="clock", name=f"error from {first} to {second}"
        )
