"""How the lamps flash and the masts sound, whatever the cause."""

from rig.equipment.foot_crossing.parts import LONGEST_PAUSE, changing
from rig.equipment.foot_crossing.signals import LONGEST_FREE_TICK, LONGEST_TICK
from rig.equipment.foot_crossing.situation import FREE_STARTS
from rig.judge.terms import ticking
from rig.rules import (
    ALWAYS,
    both,
    either,
    flashes,
    lasting,
    lasts,
    off,
    on,
    responds,
    rule,
    starting,
    unless,
    until,
    widened,
)

TS = "TS-1-2018-Z/"
TAKING_OVER = "A lamp or a mast with both of its parts faulty, or while one takes over."


@rule(
    "light-with-sound",
    TS + "2.7.1",
    TS + "2.23",
    TS + "2.25.1",
    exceptions=f"{TAKING_OVER} The sound once the booms are down or turn back, or interrupted for "
    "a neighbour (3.2). A reset or a loss of power.",
    waived_with="stop-is-given",
)
def light_with_sound(crossing):
    """While one lamp gives Stůj, all lamps and all masts give it, with one faulty part too."""
    foot, lit = crossing.foot, crossing.any_warning.named("the lights give Stůj")
    for lamp in foot.lamps:
        due = crossing.in_full_swing(widened(lit, 0.0, -crossing.dark))
        due = unless(due, crossing.lamp_may_be_dark(lamp), crossing.stop_may_restart)
        faulty = either(map(crossing.is_faulty, (lamp.main, lamp.spare)))
        yield on(lamp.flashes, due)
        yield on(lamp.flashes, both(due, faulty).named("one section is faulty"), clause=TS + "2.23")
    for mast in foot.masts:
        due = crossing.must_sound(mast, lasting(crossing.lights_call_for_sound, crossing.reaction))
        faulty = both(due, either(map(crossing.is_faulty, mast.sources)))
        yield on(mast.stop_sound, due)
        yield on(mast.stop_sound, faulty.named("one source is faulty"), clause=TS + "2.25.1")


@rule("no-stop-by-sound-alone", TS + "2.7.1", waived_with="stop-is-given")
def no_stop_by_sound_alone(crossing):
    """No mast sounds Stůj while the lamps are dark, and no source is held on."""
    dark = (~widened(crossing.any_warning, crossing.flash, crossing.flash)).named(
        "the lamps are dark"
    )
    for mast in crossing.foot.masts:
        # One gap in Volno is as long as a period of Stůj.
        yield off(lasting(mast.stop_sound, LONGEST_TICK), dark)
    for source in crossing.foot.sources:
        yield off(lasting(source.ticks, LONGEST_TICK).named(f"a steady {source}"), ALWAYS)


@rule(
    "lights-flash",
    TS + "2.9.1",
    exceptions=f"{TAKING_OVER} The first flash of Stůj.",
    waived_with="stop-is-given",
)
def lights_flash(crossing):
    """In Stůj every lamp flashes, and every period keeps to the declared rate."""
    lit = crossing.any_warning.named("the lights give Stůj")
    for lamp in crossing.foot.lamps:
        due = crossing.in_full_swing(
            lit, crossing.stop_may_restart, crossing.lamp_may_be_dark(lamp)
        )
        yield flashes(lamp.lit, due, within="flash_rate")


@rule("lamps-in-phase", TS + "2.19", exceptions=TAKING_OVER, waived_with="stop-is-given")
def lamps_in_phase(crossing):
    """The two lamps that face one way are lit together."""
    for mast in crossing.foot.masts:
        left, right = (lamp.lit for lamp in mast.lamps)
        alone = either(left & ~right, right & ~left).named(f"one lamp of {mast} alone")
        sound = crossing.in_service(ALWAYS, map(crossing.lamp_may_be_dark, mast.lamps))
        yield lasts(alone, sound.named("both lamps can light"), within="lamp_skew")


@rule(
    "sounds-keep-time",
    TS + "2.8.1",
    exceptions=f"{TAKING_OVER} The period in which a signal starts or ends, or Volno is asked for.",
    waived_with="stop-is-given",
)
def sounds_keep_time(crossing):
    """Every period of Stůj and of Volno keeps to the rate of its signal."""
    booms = (changing(state) for boom in crossing.barriers for state in (boom.down, boom.raising))
    may_resume = widened(either(booms), LONGEST_TICK, LONGEST_TICK)
    lit = crossing.in_service(
        widened(crossing.any_warning, -crossing.reaction, -LONGEST_FREE_TICK),
        (crossing.stop_may_restart, may_resume, crossing.any_drive_may_fail),
    )
    # A new Volno may come just after the last one has run out.
    asked = widened(starting(crossing.transmitter), LONGEST_FREE_TICK, crossing.reaction)
    for mast in crossing.foot.masts:
        excused = crossing.mast_may_be_silent(mast)
        stop = unless(both(mast.stop_sound, lit), excused).named(f"{mast} sounds Stůj")
        yield flashes(mast.ticks, stop, within="stop_rate")
        free = widened(mast.free_sound, -LONGEST_FREE_TICK, -LONGEST_FREE_TICK)
        free = unless(free, excused, asked)
        yield flashes(mast.ticks, free.named(f"{mast} sounds Volno"), within="free_rate")


def turns(crossing, mast, signal, begins, other_signal):
    """A tick at the very start or end of a signal may belong to the one next to it."""
    margin = crossing.reaction + LONGEST_FREE_TICK
    inside = widened(signal, -margin, -margin)
    upsets = either(map(crossing.may_seem_faulty, mast.sources), crossing.out_of_service)
    anew = starting(lasting(signal, margin / 2))
    for source, other in (mast.sources, mast.sources[::-1]):
        used = both(source.ticks, inside)
        last = until(used, both(other.ticks, inside), anew, other_signal, upsets)
        rests = both(until(both(starting(signal), begins, last), ~signal, ~begins, upsets), inside)
        yield off(source.ticks, rests.named(f"{source} gave the last such signal"))


@rule(
    "sources-take-turns",
    TS + "2.25.3",
    exceptions="A mast with a faulty source; a restart. A Stůj and a Volno may share one count, so "
    "only two signals of one kind in a row are compared.",
)
def sources_take_turns(crossing):
    """One source of a mast gives each signal, and the other gives the next."""
    lit, volno = crossing.any_warning, crossing.foot.any_free
    due = widened(crossing.must_stop, crossing.reaction)
    asked = widened(crossing.transmitter, 0.0, 2 * FREE_STARTS)
    for mast in crossing.foot.masts:
        yield from turns(crossing, mast, lit, due, volno)
        yield from turns(
            crossing,
            mast,
            volno,
            unless(asked, crossing.is_paused(mast)),
            either(lit, crossing.is_paused(mast)),
        )
        together = both(ticking(source.ticks, LONGEST_TICK, 1, "") for source in mast.sources)
        sound = ~either(map(crossing.may_seem_faulty, mast.sources))
        yield off(
            lasting(together, LONGEST_TICK).named(f"both sources of {mast}"),
            sound.named("neither is faulty"),
        )


@rule(
    "neighbour-interrupts",
    TS + "3.2.a",
    exceptions="A press that comes during the last one's pause; a signal that ends meanwhile; a "
    "faulty source.",
    waived_with="stop-is-given",
)
def neighbour_interrupts(crossing):
    """The neighbour's button silences the mast beside it for the time of an interruption."""
    foot, press = crossing.foot, crossing.neighbour_presses
    mast = foot.beside_neighbour
    stop = unless(widened(crossing.lights_call_for_sound, 0.0, -LONGEST_TICK), foot.closed)
    volno = either(other.free_sound for other in foot.masts if other is not mast)
    pause = widened(press, 0.0, LONGEST_PAUSE)
    first = starting(pause)
    again = unless(press, widened(first, 0.0, crossing.reaction))
    ends = ~pause, again, *map(crossing.may_seem_faulty, mast.sources)
    heard = unless(mast.ticks, widened(press, crossing.reaction, crossing.reaction))
    for signal in (stop, volno):
        due = until(both(first, lasting(signal, LONGEST_TICK)), ~signal, ends).named(press.label)
        yield responds(heard.named(f"the return of {mast}"), due, within="interruption")
