"""How the booms fall and rise."""

from rig.equipment.foot_crossing.signals import LONGEST_TICK
from rig.rules import (
    both,
    either,
    lasting,
    leads,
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


@rule(
    "pre-warning",
    TS + "2.11.7",
    needs="barriers",
    exceptions=f"A reset or a loss of all power; up to {LONGEST_TICK:g} s after the last flash or "
    "tick. A lamp or a mast with both of its parts faulty, or while one takes over.",
)
def pre_warning(crossing):
    """No boom leaves the top before Stůj has been given for the pre-warning time."""
    foot = crossing.foot
    lit = (either(lamp.flashes, crossing.lamp_is_disabled(lamp)) for lamp in foot.lamps)
    heard = (
        either(mast.stop_sound, crossing.mast_is_disabled(mast), crossing.is_paused(mast))
        for mast in foot.masts
    )
    # A Stůj that is just ending has had its last tick.
    given = widened(both(lit, heard), 0.0, LONGEST_TICK).named("Stůj by light and sound")
    for boom in crossing.barriers:
        yield leads(given, crossing.in_service(crossing.leaves_top(boom)), within="pre_warning")


@rule(
    "no-early-rise",
    TS + "3.3",
    needs="barriers",
    exceptions="A faulty drive; the declared reaction time; and whatever ends the Stůj of a train "
    'in "stop-is-given".',
)
def no_early_rise(crossing):
    """No boom starts to rise while Stůj is due for a train."""
    due = lasting(crossing.train_is_due, crossing.reaction)
    for boom in crossing.barriers:
        rises = starting(boom.raising).named(f"the start of {boom}'s rise")
        yield off(rises, unless(due, crossing.drive_may_fail(boom)))


@rule(
    "booms-close",
    TS + "3.3",
    needs="barriers",
    exceptions="A faulty drive; a boom that was already rising may go on to the top.",
    waived_with=("stop-is-given", "no-early-rise"),
)
def booms_close(crossing):
    """While Stůj is due the booms go down before the fastest train could come, and stay there."""
    site, allowed = crossing.site, {}
    for a in crossing.approaches:
        metres = abs(site.tracks[a.track].sensors[a.strike_in_sensor]) - site.road_width / 2
        allowed[a] = metres / (site.line_speed / 3.6) - a.delay
    causes = [(crossing.train_is_due_on(a), seconds) for a, seconds in allowed.items()]
    causes.append((crossing.must_stop, max(allowed.values())))
    due = unless(lasting(crossing.must_stop, crossing.reaction), crossing.any_drive_may_fail)
    for boom in crossing.barriers:
        faulty = crossing.drive_may_fail(boom)
        late = either(lasting(unless(cause, faulty), seconds) for cause, seconds in causes)
        stays = until(both(boom.down, ~boom.raising), ~due)
        closed = either(late, stays).named("Stůj is due")
        yield on(boom.down, closed)
        yield off(boom.up, closed)
        yield off(boom.raising, until(~boom.raising, ~due).named("Stůj is due"))


@rule(
    "lights-with-booms",
    TS + "2.7.1",
    needs="barriers",
    exceptions="A lamp with both sections faulty; a faulty drive; a reset or a loss of power.",
    waived_with=("stop-is-given", "pre-warning"),
)
def lights_with_booms(crossing):
    """A boom never gives Stůj alone: the lamps flash while it falls and while it is down."""
    barring = either(
        unless(either(boom.lowering, boom.down), boom.raising, crossing.drive_may_fail(boom))
        for boom in crossing.barriers
    )
    due = widened(crossing.in_service(barring), 0.0, -crossing.dark).named("a boom bars the way")
    for lamp in crossing.foot.lamps:
        yield on(lamp.flashes, unless(due, crossing.lamp_may_be_dark(lamp)))


@rule(
    "lowering-time",
    TS + "2.11.3",
    exceptions="A faulty drive; a boom that turns back; a reset or a loss of power.",
)
def lowering_time(crossing):
    """A boom that leaves the top is down within the lowering time."""
    for boom in crossing.barriers:
        ends = boom.raising, crossing.drive_may_fail(boom), crossing.out_of_service
        falls = until(crossing.leaves_top(boom), ends, lasting(boom.down, crossing.reaction))
        yield responds(boom.down, falls.named(f"boom {boom} falls"), within="lowering_time")


@rule(
    "raising-time",
    TS + "2.11.5",
    TS + "2.11.6",
    exceptions="A faulty drive; a boom that turns back; a reset or a loss of power.",
)
def raising_time(crossing):
    """A boom that starts to rise is up within the raising time, which is longer on the battery."""
    for boom in crossing.barriers:
        sets_off = either(starting(either(~boom.down, boom.raising)), starting(boom.raising))
        stopped = unless(crossing.must_stop, boom.raising)
        ends = boom.lowering, stopped, crossing.drive_may_fail(boom), crossing.out_of_service
        rises = until(sets_off, ends, lasting(boom.up, crossing.reaction))
        rises = rises.named(f"boom {boom} rises")
        on_battery = until(crossing.on_battery, ~rises).named(f"{rises} on the battery")
        yield responds(
            boom.up, unless(rises, on_battery), within="raising_time", clause=TS + "2.11.5"
        )
        yield responds(boom.up, on_battery, within="raising_time", clause=TS + "2.11.6")
