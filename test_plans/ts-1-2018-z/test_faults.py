"""No single fault is dangerous, and each gives the right state."""

from contextlib import ExitStack, nullcontext

import pytest

TS = "TS-1-2018-Z/"


def clause(*numbers):
    return pytest.mark.clause(*(TS + number for number in numbers))


@clause("2.11.7", "2.22", "2.23", "2.25.1")
@pytest.mark.parametrize("when", ["idle", pytest.param("warning", marks=pytest.mark.thorough)])
def test_single_fault_is_not_dangerous(crossing, expect, single_fault, when):
    approach = next(
        (
            a
            for a in crossing.approaches
            if single_fault.startswith(f"{a.track}.{a.strike_in_sensor}.")
        ),
        crossing.approaches[0],
    )
    of_a_source = any(single_fault.startswith(f"{source}.") for source in crossing.foot.sources)
    survives(crossing, expect, crossing.inject(single_fault), when, approach, 1 + of_a_source)


@clause("2.11.7", "2.22", "2.23", "2.25.1")
@pytest.mark.parametrize("when", ["idle", "warning"])
@pytest.mark.parametrize("supply", ["mains", "battery"])
def test_loss_of_one_supply_is_not_dangerous(crossing, expect, supply, when):
    fault = crossing.mains_off() if supply == "mains" else crossing.battery_at("0 V")
    survives(crossing, expect, fault, when, crossing.approaches[0])


def survives(crossing, expect, fault, when, approach, turns=2):
    """Volno is not given unasked, nor when asked during Stůj. Each turn has the other source."""
    foot, found = crossing.foot, crossing.declared("fault_detection_time")
    with ExitStack() as faulty:
        if when == "idle":
            faulty.enter_context(fault)
            crossing.wait(found + 2)
        for turn in range(turns):
            with crossing.closing(approach.track, approach.direction, backs_out=True) as axles:
                start = axles.warning_due.plus(found + 1)
                if when == "warning" and not turn:
                    crossing.wait("2 s")
                    start = faulty.enter_context(fault).starts.plus(found + 1)
                if turn == turns - 1:
                    asked = crossing.press("transmitter")
                crossing.wait(crossing.declared("pre_warning") + 4 if crossing.barriers else 6)
                end = crossing.now()
            crossing.wait(10 if crossing.barriers else 4)

            expect.holds(foot.stop_light, start, end.plus("-1 s"), clause=TS + "2.23")
            expect.holds(foot.stop_sound_or_closed, start, end.plus("-1 s"), clause=TS + "2.25.1")
    expect.never(foot.any_free, end=end.named(f"Stůj ends, after {asked}"), clause=TS + "2.22")
    if crossing.barriers:
        expect.rule("pre-warning", may_not_come=True)


@clause("2.25.1")
@pytest.mark.parametrize("fault", ["broken", "shorted"])
def test_free_outlives_one_source(crossing, expect, mast, fault):
    """Each source fails in turn during one Volno, so one of them fails while it sounds."""
    found = crossing.declared("fault_detection_time")
    crossing.press("transmitter")
    for source in mast.sources:
        crossing.wait("4 s")
        with crossing.inject(source, fault) as faulty:
            crossing.wait(found + 5)
        expect.holds(crossing.foot.free, faulty.starts.plus(found + 1), faulty.ends.plus("-1 s"))
    crossing.wait("2 s")


@clause("2.25.3")
def test_sources_take_turns_at_stop(crossing, expect):
    foot, used = crossing.foot, []
    for is_last in (False, False, True):
        with crossing.closing(backs_out=is_last) as axles:
            crossing.wait("5 s")
            end = crossing.now()
        if not is_last:
            crossing.wait_until_idle()

        expect.holds(foot.stop_sound, axles.warning_due.plus("1 s"), end.plus("-1 s"))
        for source in used:
            expect.never(source.ticks, axles.strikes_in, end, name=f"{source} rests")
        used = [
            s for s in foot.sources if crossing.happened(s.ticks.starts.after(axles.strikes_in))
        ]


def state_lasts(crossing, expect, state, fault, first=None):
    """The fault comes during Stůj, and its state must outlast that. Returns the fault's events."""
    with ExitStack() as faulty:
        with crossing.closing(backs_out=True):
            crossing.wait("2 s")
            faulty.enter_context(first or nullcontext())
            crossing.wait("2 s")
            injected = faulty.enter_context(fault)
            crossing.wait("3 s")
        crossing.wait("15 s")

    expect.delay(injected.starts, state.starts, within="fault_detection")
    expect.holds(state, state.starts, injected.ends.just_before)
    return injected


@clause("2.24.1")
@pytest.mark.parametrize("fault", ["broken", "shorted"])
@pytest.mark.parametrize(
    "section", ["main", pytest.param("spare", marks=pytest.mark.needs("led_lamps"))]
)
def test_one_section_gives_the_emergency_state(crossing, expect, foot_lamp, section, fault):
    """A spare filament need not be watched while it is cold."""
    part = getattr(foot_lamp, section)
    state_lasts(crossing, expect, crossing.foot.emergency, crossing.inject(part, fault))

    expect.never(crossing.foot.failure)


@clause("2.24.2")
def test_both_sections_give_the_failure_state(crossing, expect, foot_lamp):
    main, spare = (crossing.inject(part, "broken") for part in (foot_lamp.main, foot_lamp.spare))
    state_lasts(crossing, expect, crossing.foot.failure, spare, first=main)


def its_turn_is_next(crossing, source, backs_out):
    """Gives Stůj until the other source has it. Axles that back out may leave it on, though."""
    for _ in range(2):
        with crossing.closing(backs_out=backs_out) as axles:
            crossing.wait("3 s")
        crossing.wait(10 if crossing.barriers else 4)
        if backs_out and not crossing.happened(crossing.any_warning.ends.after(axles.strikes_in)):
            return False
        crossing.wait_until_idle()
        if not crossing.happened(source.ticks.starts.after(axles.strikes_in)):
            break
    return True


@clause("2.27")
@pytest.mark.parametrize("fault", ["broken", "shorted"])
def test_one_source_gives_the_emergency_state(crossing, expect, sound_source, fault):
    """It fails while it sounds, as its current is all that need be watched (2.26)."""
    if not its_turn_is_next(crossing, sound_source, backs_out=True):
        crossing.recover()
        its_turn_is_next(crossing, sound_source, backs_out=False)
    state_lasts(crossing, expect, crossing.foot.emergency, crossing.inject(sound_source, fault))

    expect.never(crossing.foot.failure)


@clause("2.28")
def test_silent_mast_gives_the_failure_state(crossing, expect, mast):
    one, other = (crossing.inject(source, "broken") for source in mast.sources)
    state_lasts(crossing, expect, crossing.foot.failure, other, first=one)
