"""What the motors of the barriers may do, on every road crossing."""

from rig.rules import ALWAYS, both, lasting, off, responds, rule, unless, until, widened


@rule("motors-stop", "Ie-119/13.9", exceptions="The declared reaction time.")
def motors_stop(crossing):
    """A motor stops at each end position, and is never driven both ways at once."""
    for boom in crossing.barriers:
        lifted = widened(crossing.operated(f"{boom}.lifted"), 0.05, 0.05)  # its switch may bounce
        down = unless(boom.down, lifted).named(f"boom {boom} is down")
        yield off(boom.lowering, down, within="reaction")
        yield off(boom.raising, boom.up.named(f"boom {boom} is up"), within="reaction")
        clash = lasting(boom.lowering & boom.raising, 0.02)  # longer than a changeover
        yield off(clash.named(f"both motor wires of {boom}"), ALWAYS)


@rule(
    "broken-boom-stands",
    "Ie-119/14.17",
    exceptions="The declared fault detection time, from the break or from a restart.",
)
def broken_boom_stands(crossing):
    """The motor of a broken boom does not run, in either direction."""
    for boom in crossing.barriers:
        starting_up = widened(crossing.stopped, 0.0, crossing.start_up_time)
        found = lasting(unless(crossing.is_broken(boom), starting_up), crossing.detection)
        if not crossing.site.falls_by_weight(boom.name):  # out of control, such a boom falls
            yield off(boom.lowering, found)
        yield off(boom.raising, found)


@rule(
    "closing-time",
    "Ie-119/13.15",
    "DzU-2015-1744/70.6.2",
    exceptions="A faulty drive; an exit boom behind a faulty entry boom; a closing that is given "
    "up, or stopped by the attendant; a reset or a loss of power.",
    waived_with="road-protected",
)
def closing_time(crossing):
    """A boom that leaves the top is down within the closing time."""
    for boom in crossing.barriers:
        sets_off = both(crossing.leaves_top(boom), boom.lowering)
        pauses = boom.raising, crossing.descent_may_pause, crossing.may_be_held_up(boom)
        falls = until(unless(sets_off, pauses), pauses, lasting(boom.down, crossing.reaction))
        yield responds(boom.down, falls.named(f"boom {boom} falls"), within="closing_time")
