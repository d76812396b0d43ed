"""How the lamps flash and the bell strikes, on every road crossing."""

from rig.rules import (
    both,
    either,
    flashes,
    lasting,
    lasts,
    off,
    on,
    responds,
    rule,
    unless,
    widened,
)


def in_full_swing(crossing, state, *exceptions):
    """A flasher that runs freely may cut the first flash short, and the last may be lost."""
    due = unless(state, crossing.lights_may_be_out, crossing.warning_may_restart, exceptions)
    return widened(due, -crossing.flash / 2, -crossing.lost_flash)


@rule(
    "lights-flash",
    "Ie-119/11.12",
    "Ie-119/11.21",
    exceptions="A faulty lamp, and the other lamp of a shorted one's signal. A steady red after a "
    "critical fault (11.1), or while the controller starts. The first flash of a warning.",
    waived_with="road-protected",
)
def lights_flash(crossing):
    """In a warning the two lamps of each road signal flash in turn, and keep to their rate."""
    any_fault = either(map(crossing.lamp_fault, crossing.road_lamps))
    warning = crossing.any_warning.named("the crossing warns")
    for signal in crossing.road_signals:
        flash, lamps = crossing.flash, [lamp.lit for lamp in signal.lamps]
        steady = widened(either(lasting(lit, flash) for lit in lamps), 2 * flash, flash)
        excused = both(crossing.lights_may_be_steady, steady), crossing.signal_is_shorted(signal)
        for lamp in signal.lamps:
            sound = in_full_swing(crossing, warning, *excused, crossing.lamp_may_fail(lamp))
            yield flashes(lamp.lit, sound, within="flash_rate")
        if len(lamps) > 1:
            together = both(lamps).named(f"both lamps of {signal}")
            flashing = crossing.in_service(warning, excused)
            yield lasts(together, flashing, within="lamp_overlap")
        # A damaged signal must not put a sound one out.
        sound = unless(both(any_fault, warning), crossing.signal_may_fail(signal))
        due = widened(in_full_swing(crossing, sound), 0.0, -crossing.flash)
        yield on(signal.warning, due.named("another signal is damaged"), clause="Ie-119/11.21")


@rule(
    "lights-with-booms",
    "Ie-119/17.13",
    "DzU-2015-1744/60",
    "Ie-119/13.8",
    "DzU-2015-1744/74",
    needs="barriers",
    exceptions="A faulty signal; a reset or a loss of power; emergency switching off (16.4.5); the "
    "reaction time after a broken boom has fallen by its weight.",
)
def lights_with_booms(crossing):
    """The road lights are on while any boom is not upright: within 15 degrees, or on A fully."""
    ends = {b: b.near_up if crossing.has("automatic") else b.up for b in crossing.barriers}
    upright = (
        either(end, both(crossing.may_drop(boom), widened(end, 0.0, crossing.reaction)))
        for boom, end in ends.items()
    )
    lowered = (~both(upright)).named("a boom is not upright")
    lifted = crossing.operated(f"{barrier}.lifted" for barrier in crossing.barriers)
    faulty = crossing.operated(r for b in crossing.barriers for r in crossing.faults_of(b))
    for signal in crossing.road_signals:
        due = unless(lowered, crossing.lights_may_be_out, crossing.signal_may_fail(signal))
        yield on(signal.warning, due)
        yield on(signal.warning, both(due, lifted).named("a boom is lifted"), clause="Ie-119/13.8")
        damaged = both(due, faulty).named("a barrier is damaged")
        yield on(signal.warning, damaged, clause="DzU-2015-1744/74")


@rule(
    "boom-lamps-on",
    "Ie-119/14.10",
    "Ie-119/14.8.1",
    "DzU-2015-1744/50.1.3.d",
    exceptions="A faulty lamp or a broken boom; a reset or a loss of power.",
)
def boom_lamps_on(crossing):
    """Beyond 15 degrees from upright a boom's tip lamp is steady, and its other lamps flash."""
    for boom in crossing.barriers:
        excused = crossing.out_of_service, crossing.may_be_broken(boom)
        tilted = unless(~boom.near_up, excused).named(f"boom {boom} is beyond 15 degrees")
        tip, lamps = (unless(tilted, crossing.lamp_may_fail(x)) for x in (boom.tip, boom.lamps))
        yield on(boom.tip.lit, tip)
        yield flashes(boom.lamps.lit, lamps, within="flash_rate")
        falls = both(boom.lowering, ~boom.up).named(f"boom {boom} falls")
        for lamp in (boom.tip, boom.lamps):
            sound = unless(falls, excused, crossing.lamp_may_fail(lamp))
            yield responds(lamp.lit, sound, within="lamps_on")


@rule(
    "boom-lamps-off",
    "Ie-119/14.9",
    exceptions="The declared reaction time; the second before the boom's motor starts.",
)
def boom_lamps_off(crossing):
    """The lamps of an upright boom are dark."""
    for boom in crossing.barriers:
        moves = widened(boom.lowering | ~boom.up, 1.0, crossing.reaction)
        upright = unless(~moves, crossing.drive_may_fail(boom)).named(f"boom {boom} is upright")
        yield off(boom.tip.lit, upright)
        yield off(boom.lamps.lit, upright)


@rule("bell-strikes", "Ie-119/12.9", exceptions="A faulty bell.")
def bell_strikes(crossing):
    """The bell strikes at its rate for as long as it is on, and never otherwise."""
    for bell in crossing.sounders:
        sound = unless(lasting(bell.sounds, 0.05).named("the bell is on"), crossing.bell_may_fail)
        yield flashes(bell.stroke, sound, within="stroke_rate")
        rings = widened(bell.sounds, crossing.reaction, crossing.flash)
        yield off(bell.stroke, (~rings).named("the bell is off"))
