"""The orders of the driver and of the station, their time-outs, and the log."""

import pytest

TS = "TS-1-2018-Z/"


def clause(*numbers):
    return pytest.mark.clause(*(TS + number for number in numbers))


def opens(crossing, expect, cause, number):
    """The last flash may be half a period before the end."""
    for opening in crossing.openings:
        expect.delay(cause, opening, within="release", allow_early="0.6 s", clause=TS + number)


def first_way(crossing):
    return next(filter(crossing.has, ("driver_radio", "departure_button", "driver_button")))


def driver_starts(crossing, approach, by=None):
    """Returns the start, and the aspect that lets the driver go, once that shows."""
    aspect = crossing.signal(f"{approach}.proceed")
    started = crossing.press(f"{approach}.{by or first_way(crossing)}")
    crossing.wait_for(aspect.starts.plus("3 s"))
    return started, aspect


@pytest.mark.needs("driver_radio")
@clause("3.4.1", "3.6.2")
def test_driver_s_radio_starts_stop_and_the_passage_ends_it(crossing, expect, approach):
    started = passage_ends_it(crossing, expect, approach, "driver_radio", "3.4.1")

    expect.delay(started, crossing.foot.stop_light.starts, within="reaction")


@clause("3.6.2")
@pytest.mark.parametrize(
    "button",
    [
        pytest.param("departure_button", marks=pytest.mark.needs("departure_button")),
        pytest.param(
            "driver_button", marks=pytest.mark.needs("driver_button", unless="driver_radio")
        ),
    ],
)
def test_passage_ends_a_start_by_button(crossing, expect, approach, button):
    passage_ends_it(crossing, expect, approach, button, "3.6.2")


def passage_ends_it(crossing, expect, approach, by, number):
    with crossing.closing(approach.track, approach.direction, routed=False) as axles:
        started, aspect = driver_starts(crossing, approach, by)
    crossing.wait_until_idle(timeout="30 s")

    passed, ended = axles.reaches_switch_off, TS + "3.6.2"
    expect.holds(crossing.protected, aspect.starts, passed.plus("-1 s"), clause=TS + number)
    expect.holds(aspect, aspect.starts, passed.plus("-1 s"), clause=TS + number)
    gone = axles.last_axle_clears.plus(crossing.declared("release_time"))
    expect.never(aspect, gone, clause=ended)
    for opening in crossing.openings:
        expect.order(opening, gone, clause=ended)
    return started


@clause("3.5.1")
def test_driver_s_button_gives_stop_for_its_time(crossing, expect, approach):
    light = crossing.foot.stop_light
    pressed = crossing.press(f"{approach}.driver_button")
    crossing.wait(expect.least("button_time") + 3)
    crossing.press(f"{approach.track}.nup")

    expect.delay(pressed, light.starts, within="reaction")
    for opening in crossing.openings:
        expect.delay(light.starts, opening, within="button_time", may_not_come=True)


@pytest.mark.needs("start_times_out")
@clause("3.6.a", "3.6.b", "3.19")
def test_unused_start_times_out(crossing, expect, approach):
    """First the driver's aspect goes, and then Stůj."""
    tolerance, limit = crossing.declared("timer_tolerance"), crossing.declared("limit_warning_time")
    started, aspect = driver_starts(crossing, approach)
    crossing.wait_for(started.plus(limit + tolerance + 15))

    early = tolerance
    if first_way(crossing) == "driver_button":  # its own time may be the shorter (3.5)
        early += max(limit - crossing.declared("button_time"), 0)
    first = started.plus(crossing.declared("aspect_time")).named("the first part runs out")
    expect.delay(first, aspect.ends, within="timer", allow_early=early)
    for opening in crossing.openings:
        both = started.plus(limit).named("both parts run out")
        expect.delay(both, opening, within="timer", allow_early=early)
    expect.never(crossing.foot.any_free, clause=TS + "3.19")


@pytest.mark.needs("start_times_out")
@clause("3.19")
def test_no_free_after_the_time_out_while_a_condition_is_unmet(crossing, expect):
    """A transmitter asks just before the time runs out, and a calling-on signal is lit."""
    approach, foot = crossing.approaches[0], crossing.foot
    tolerance, limit = crossing.declared("timer_tolerance"), crossing.declared("limit_warning_time")
    with crossing.hold(f"{approach}.calling_on") as calling:
        started, _ = driver_starts(crossing, approach)
        crossing.wait_for(started.plus(limit - tolerance - 5))
        crossing.press("transmitter")
        crossing.wait(2 * tolerance + 25)

    expect.never(foot.any_free, end=calling.ends.just_before, given=foot.stop_light.ends)


@clause("3.6.3", "3.19")
def test_nup_cancels_the_driver_s_start(crossing, expect, approach):
    _, aspect = driver_starts(crossing, approach)
    nup = crossing.press(f"{approach.track}.nup")
    crossing.wait("15 s")

    expect.delay(nup, aspect.ends, within="reaction")
    opens(crossing, expect, nup, "3.6.3")
    expect.never(crossing.foot.any_free, clause=TS + "3.19")


@clause("3.6.4")
def test_nup_is_for_its_own_track(crossing, expect, track):
    approach = next(a for a in crossing.approaches if a.track == track)
    _, aspect = driver_starts(crossing, approach)
    for other in {a.track for a in crossing.approaches} - {track}:
        crossing.press(f"{other}.nup")
    crossing.wait("6 s")

    expect.holds(aspect & crossing.protected, aspect.starts, crossing.now())
    crossing.press(f"{track}.nup")


@pytest.mark.needs("start_by_hand")
@clause("3.19")
def test_no_free_after_nup_while_a_condition_is_unmet(crossing, expect):
    approach, foot = crossing.approaches[0], crossing.foot
    with crossing.hold(f"{approach}.calling_on") as calling:
        driver_starts(crossing, approach)
        crossing.press("transmitter")
        crossing.press(f"{approach.track}.nup")
        crossing.wait("20 s")

    with expect.preconditions():
        expect.order(foot.stop_light.ends, calling.ends.plus("-5 s"))
    expect.never(foot.any_free, end=calling.ends.just_before)


@pytest.mark.needs(unless="automatic_opening")
@clause("3.6.1", "3.19")
@pytest.mark.parametrize("cause", ["interlocking", "train"])
def test_emergency_opening_gives_no_free(crossing, expect, cause):
    foot = crossing.foot
    with crossing.inject("szz.failed") if cause == "interlocking" else crossing.closing():
        crossing.wait_for(crossing.protected.starts.plus("8 s"))
        crossing.press("transmitter")
        with crossing.hold("szz.emergency_open") as order:
            crossing.wait("20 s")
        crossing.wait("3 s")
        end = crossing.now()

    opened = TS + "3.6.1"
    expect.holds(foot.stop_light, foot.stop_light.starts, order.starts.plus("-1 s"), clause=opened)
    dark = order.starts.plus(crossing.declared("release_time") + 10 * crossing.has("barriers"))
    expect.never(foot.any_light, dark, order.ends.just_before, clause=opened)
    expect.never(foot.any_free, end=end, clause=TS + "3.19")


@pytest.mark.needs("automatic_opening")
@clause("3.7.2", "3.19")
def test_failed_interlocking_opens_the_crossing_only_after_its_time(crossing, expect):
    foot, time = crossing.foot, expect.least("opening_time")
    with crossing.inject("szz.failed") as failed:
        crossing.wait(time - 10)
        crossing.press("transmitter")
        crossing.wait_for(crossing.any_warning.ends.plus("8 s"), timeout="100 s")

    expect.delay(failed.starts, foot.failure.starts, within="fault_detection")
    expect.holds(foot.failure, foot.failure.starts, failed.ends.just_before, clause=TS + "3.7.2")
    for opening in crossing.openings:
        expect.delay(failed.starts, opening, within="opening_time")
    expect.never(foot.any_free, end=failed.ends.just_before, clause=TS + "3.19")


@clause("3.6.5")
def test_exclusion_takes_the_trains_out_of_control_and_back(crossing, expect):
    foot = crossing.foot
    with crossing.hold("szz.exclusion") as excluded, crossing.closing(backs_out=True) as unseen:
        crossing.wait("8 s")
        end = crossing.now()
    crossing.wait("2 s")
    with crossing.closing(backs_out=True) as axles:
        crossing.wait("10 s")

    expect.never(foot.any_light, excluded.starts, end, name=f"no Stůj for {unseen}")
    expect.holds(foot.stop_light, axles.warning_due.plus("1 s"), axles.last_axle_clears)


@clause("3.13.b")
@pytest.mark.parametrize("first", ["train", "signal"])
def test_calling_on_starts_stop_for_a_train(crossing, expect, approach, first):
    signal = crossing.hold(f"{approach}.calling_on")
    train = crossing.closing(approach.track, approach.direction, routed=False, backs_out=True)
    with train if first == "train" else signal:
        crossing.wait("4 s")
        with signal if first == "train" else train as second:
            crossing.wait("5 s")
            end = crossing.now()

    light, cause = (
        crossing.foot.stop_light,
        second.starts if first == "train" else second.strikes_in,
    )
    expect.delay(cause, light.starts, within="reaction")
    expect.holds(light & crossing.foot.stop_sound, cause.plus("1 s"), end.plus("-1 s"))


@clause("3.15.1", "3.15.2")
def test_stop_from_calling_on_ends_behind_the_train(crossing, expect, approach):
    with crossing.closing(approach.track, approach.direction, routed=False) as axles:
        with crossing.hold(f"{approach}.calling_on"):
            crossing.wait("25 s")
        crossing.wait("10 s")
    crossing.wait("15 s")

    opens(crossing, expect, axles.last_axle_clears, "3.15")


@clause("3.13.b", "3.15.1", "3.15.2")
@pytest.mark.parametrize("order", ["zuz", "nup"])
def test_stop_from_calling_on_lasts_until_it_is_cancelled(crossing, expect, order):
    """The train never comes. Either command may be the one that ends Stůj, so the other follows."""
    approach, light = crossing.approaches[0], crossing.foot.stop_light
    commands = ["szz.zuz", f"{approach.track}.nup"][:: 1 if order == "zuz" else -1]
    given = []
    with crossing.closing(routed=False, backs_out=True):
        with crossing.hold(f"{approach}.calling_on") as signal:
            crossing.wait("5 s")
        crossing.wait("20 s")
        while commands and not crossing.happened(crossing.openings[0]):
            given.append(crossing.press(commands.pop(0)))
            crossing.wait("15 s")
        given = given or [crossing.now()]

    expect.holds(light, signal.starts.plus("1 s"), given[0].plus("-1 s"), clause=TS + "3.13.b")
    for opening in crossing.openings:
        due = given[-1].plus(crossing.declared("release_time"))
        expect.order(opening, due, clause=TS + "3.15")


def is_logged(crossing, expect, remote, event):
    """Returns its entry."""
    remote.wait()
    entry = next((entry for entry in remote.log() if entry.event == event), None)
    expect.yes(entry is not None and entry.time is not None, name=f"the log has {event}")
    return entry


@clause("3.20.1")
def test_log_has_the_signals_the_states_and_the_commands(crossing, expect):
    remote, lamp, times = crossing.remote, crossing.foot.lamps[0], []
    crossing.press("transmitter")
    remote.wait()
    entries = remote.log()
    for event in ("command_on", "free_on"):
        expect.yes(any(entry.event == event for entry in entries), name=f"the log has {event}")
    with crossing.closing():
        times.append((crossing.now().value, is_logged(crossing, expect, remote, "stop_on")))
        with crossing.inject(lamp.main, "broken"):
            is_logged(crossing, expect, remote, "emergency_on")
            crossing.wait("15 s")
            with crossing.inject(lamp.spare, "broken"):
                times.append(
                    (crossing.now().value, is_logged(crossing, expect, remote, "failure_on"))
                )
    crossing.wait("15 s")
    is_logged(crossing, expect, remote, "stop_off")

    (began, first), (ended, last) = times
    if first and last and first.time and last.time:
        error = abs((last.time - first.time).total_seconds() - (ended - began))
        expect.seconds(error, resolution=0.5, within="log_time", name="error of the log's clock")


@clause("3.20.a")
def test_log_has_the_announcement(crossing, expect):
    announces(crossing, expect, "announcer.active", "announcement_on", "announcer.failed")


@clause("3.20.b")
def test_log_has_the_announcer_s_fault(crossing, expect):
    announces(crossing, expect, "announcer.failed", "announcer_fault_on", "announcer.active")


def announces(crossing, expect, relay, event, other):
    """At rest, and then in Stůj while the announcer's other input is on."""
    remote = crossing.remote
    crossing.wait("8 s")
    expect.no(any(entry.event == event for entry in remote.log()), name=f"{event} with no cause")
    with crossing.hold(relay):
        is_logged(crossing, expect, remote, event)
    with crossing.closing(backs_out=True), crossing.hold(other):
        crossing.wait("3 s")
        with crossing.hold(relay):
            is_logged(crossing, expect, remote, event)
