"""The faults of category 1 (18.5.2), in idle and in warning, with the reactions of 17.4."""

from contextlib import ExitStack, nullcontext

import pytest

clause = pytest.mark.clause
in_both_states = pytest.mark.parametrize("when", ["idle", "warning"])
automatic = pytest.mark.needs("automatic")
of_category_1 = clause("Ie-119/17.4", "Ie-119/15.2.2")
road_lamp = clause("Ie-119/11.22", "Ie-119/18.5.2.c", "Ie-119/16.8.1")
TOP_CLAUSES = ("Ie-119/17.4", "Ie-119/15.2.2", "Ie-119/16.8")
FORCED_WARNING = ("Ie-119/17.4", "SSP-2oo2/3.i")


def remote_of(crossing):
    return crossing.remote if crossing.has("automatic") else None


def osp1_shows(crossing, expect, tops, since):
    # Until its booms are down, a worked crossing shows Osp1 anyway.
    crossing.wait("3 s" if crossing.has("automatic") else "30 s")
    for top in filter(None, tops):
        expect.holds(
            top.osp1.lit & ~top.osp2.lit,
            since,
            crossing.now(),
            name=f"Osp1 on {top}",
            clause=TOP_CLAUSES,
        )


def warnings_without(crossing, lamp):
    """A signal that has no other lamp cannot warn."""
    able = [signal for signal in crossing.road_signals if signal.lamps != [lamp]]
    return [crossing.warning] if able == crossing.road_signals else [s.warning for s in able]


def category_1(crossing, expect, fault, when, starts_a_warning=False, may_warn=False, lamp=None):
    remote = remote_of(crossing)
    reported = crossing.fault.category_1 if remote else crossing.any_fault_report
    own_top, found = [crossing.approaches[0].top], crossing.declared("fault_detection_time")
    with crossing.closing(backs_out=True) if when == "warning" else nullcontext():
        crossing.wait("2 s")
        with fault as injected:
            crossing.wait(found + 2)
            if remote:
                expect.yes(remote.alarm("category_1"), clause="Ie-119/18.5")
            if when == "warning":
                osp1_shows(crossing, expect, own_top, injected.starts.plus(found))
                for warning in warnings_without(crossing, lamp):
                    expect.holds(warning, injected.starts, crossing.now(), clause="Ie-119/17.4")
            elif starts_a_warning:
                expect.delay(injected.starts, crossing.warning.starts, within="fault_detection")
                osp1_shows(crossing, expect, crossing.top_signals, injected.starts.plus(found))
                crossing.wait_for(crossing.protected.starts.plus("2 s"))
                lights = crossing.warning
                expect.holds(lights, lights.starts, crossing.now(), clause=FORCED_WARNING)
            else:
                if not may_warn:
                    expect.never(
                        crossing.lights_or_bell,
                        end=crossing.now(),
                        name="it stays idle",
                        clause="Ie-119/17.4",
                    )
                with crossing.closing(backs_out=True) as axles:
                    shown = axles.strikes_in.plus(crossing.declared("reaction_time"))
                    osp1_shows(crossing, expect, own_top, shown)
    crossing.recover()

    expect.delay(injected.starts, reported.starts, within="fault_detection")
    expect.holds(reported, reported.starts, injected.ends.just_before, clause="Ie-119/18.5")


@pytest.mark.swept(keep=2)
@of_category_1
@road_lamp
@in_both_states
def test_filament_breaks(crossing, expect, lamp, when):
    category_1(crossing, expect, crossing.break_filament(lamp), when, lamp=lamp)


@pytest.mark.swept(keep=1, last=1)
@of_category_1
@road_lamp
@in_both_states
@pytest.mark.parametrize("fault", ["shorted", "missing"])
def test_bulb_is_shorted_or_missing(crossing, expect, filament_lamp, fault, when):
    category_1(crossing, expect, crossing.inject(filament_lamp, fault), when, lamp=filament_lamp)


@pytest.mark.swept(keep=1)
@of_category_1
@road_lamp
@clause("Ie-119/11.15")
@in_both_states
def test_led_unit_is_over_a_third_dark(crossing, expect, led_lamp, when):
    category_1(crossing, expect, crossing.inject(led_lamp, "over_third_dark"), when, lamp=led_lamp)


@pytest.mark.swept(keep=1)
@clause("Ie-119/11.15", "Ie-119/11.21")
def test_led_unit_under_a_third_dark_goes_on_flashing(crossing, expect, led_lamp):
    """Whether it is reported is the maker's choice."""
    with crossing.inject(led_lamp, "under_third_dark"), crossing.closing(backs_out=True) as axles:
        crossing.wait("8 s")
        both, start = ("Ie-119/11.15", "Ie-119/11.21"), axles.strikes_in.plus("3 s")
        expect.order(axles.strikes_in, led_lamp.lit.starts.after(start), clause=both)
        expect.holds(crossing.warning, start, crossing.now(), clause=both)


@pytest.mark.thorough(keep=1)
@clause("Ie-119/11.21")
def test_dead_road_signal_leaves_the_rest_working(crossing, expect, road_signal):
    with ExitStack() as faults:
        for lamp in road_signal.lamps:
            faults.enter_context(crossing.break_filament(lamp))
        the_rest_works(crossing, expect, road_signal)


def the_rest_works(crossing, expect, damaged):
    with crossing.closing(backs_out=True) as axles:
        crossing.wait("45 s")
        start, end = axles.strikes_in.plus("3 s"), crossing.now()

    for signal in (s for s in crossing.road_signals if s != damaged):
        expect.holds(signal.warning, start, end)
    for sounder in crossing.sounders:
        expect.holds(sounder.sounds, start, start.plus("10 s"))
    for barrier in crossing.barriers:
        expect.holds(barrier.down, end.plus("-1 s"), end)


@automatic
@clause("Ie-119/17.4", "Ie-119/18.5.2.c", "Ie-119/11.22")
def test_filament_break_to_fault_output_by_scope(crossing, expect):
    lamp = crossing.probed(crossing.road_lamps)
    reported = crossing.fault.category_1.starts

    with (
        expect.scope_delay(lamp.breaks, reported, within="fault_detection"),
        crossing.break_filament(lamp),
    ):
        crossing.wait(2 * crossing.declared("fault_detection_time"))


@pytest.mark.swept(keep=2)
@of_category_1
@pytest.mark.needs("boom_supervision")
@clause("Ie-119/14.16", "Ie-119/18.5.2.b", "Ie-119/16.8.2")
@in_both_states
def test_boom_breaks(crossing, expect, barrier, when):
    """Taken out of control (14.17), a boom that a magnet holds up may fall, and need the lights."""
    may_warn = barrier.falls_by_weight
    category_1(crossing, expect, crossing.inject(barrier, "broken"), when, may_warn=may_warn)


@of_category_1
@clause("Ie-119/18.5.2.f", "Ie-119/16.8")
@in_both_states
def test_smoke(crossing, expect, when):
    category_1(crossing, expect, crossing.inject("smoke"), when)


@pytest.mark.swept(keep=3)
@of_category_1
@clause("Ie-119/18.5.2.d", "Ie-119/16.8.4", "SSP-2oo2/3.i")
@pytest.mark.parametrize(
    ("fault", "when"),
    [
        pytest.param("open", "idle", marks=automatic),
        pytest.param("shorted", "idle", marks=automatic),
        ("open", "warning"),
        ("shorted", "warning"),
    ],
)
def test_strike_in_sensor_fails(crossing, expect, strike_in_sensor, fault, when):
    category_1(
        crossing, expect, crossing.inject(strike_in_sensor, fault), when, starts_a_warning=True
    )


def osp2_gives_way(crossing, expect, approach, fault):
    """With the booms down, where nothing else calls for Osp1."""
    top = approach.top
    with crossing.closing(approach.track, approach.direction, backs_out=True):
        crossing.wait_for(crossing.protected.starts.plus("2 s"))
        with fault as injected:
            crossing.wait((found := crossing.declared("fault_detection_time")) + 3)
            end = crossing.now()
    crossing.recover()

    with expect.preconditions():
        expect.holds(top.osp2.lit, injected.starts.plus("-1 s"), injected.starts.just_before)
    shown = top.osp1.lit & ~top.osp2.lit
    expect.holds(shown, injected.starts.plus(found), end, clause="Ie-119")


@pytest.mark.thorough(keep=1)
@pytest.mark.swept
@of_category_1
@clause("Ie-119/16.8")
def test_smoke_at_a_closed_road_turns_osp2_to_osp1(crossing, expect, approach_with_top):
    osp2_gives_way(crossing, expect, approach_with_top, crossing.inject("smoke"))
