"""When the booms of a worked crossing move, and when they stand."""

from rig.rules import both, either, lasting, off, on, rule, unless, until, widened

IE = "Ie-119/"
WORKED = "semi_automatic"
CLAUSES_OF = {
    "close": ("16.4.2",),
    "close_now": ("16.4.6",),
    "panel close": ("16.7",),
    "panel close_now": ("16.7",),
    "open": ("16.4.2", "16.10.3"),
    "override": ("16.6",),
    "panel open": ("16.7",),
}


def ids(*numbers):
    return tuple(IE + number for number in numbers)


def obeys(crossing, boom, motor, end, orders):
    excused = widened(end, crossing.reaction), crossing.drive_may_fail(boom)
    for name, order in orders.items():
        yield on(motor, unless(order, excused), within="reaction", clause=ids(*CLAUSES_OF[name]))


@rule(
    "booms-close",
    *ids("16.4.2", "16.4.6", "16.7"),
    needs=WORKED,
    exceptions="A faulty drive; orders that contradict each other. The pre-warning may last 30 s, "
    "and exit booms may wait for 10 s more than any declared delay.",
    waived_with="road-protected",
)
def booms_close(crossing):
    """A boom is lowered for as long as that is ordered, until it is down."""
    for group, booms in crossing.groups.items():
        for boom in booms:
            yield from obeys(crossing, boom, boom.lowering, boom.down, crossing.must_lower(group))


@rule(
    "booms-open",
    *ids("16.4.2", "16.10.3", "16.6", "16.7"),
    needs=WORKED,
    exceptions="A faulty drive; orders that contradict each other. Without the special command: "
    "a train in the zone, a faulty sensor, or a count in doubt after a fault or a restart.",
)
def booms_open(crossing):
    """A boom is raised for as long as that is ordered, until it is up."""
    for group, booms in crossing.groups.items():
        for boom in booms:
            yield from obeys(crossing, boom, boom.raising, boom.up, crossing.opening_orders(group))


@rule(
    "booms-stand",
    *ids("16.4.2", "16.7", "16.6", "16.10.2"),
    needs=WORKED,
    exceptions="An emergency closing may run to its end. Booms may fall in a restart, and with a "
    "flat battery.",
    waived_with=("pre-warning", "no-early-rise", "road-protected"),
)
def booms_stand(crossing):
    """A motor runs only while its own button is held, or the panel's order stands."""
    reaction, stop = crossing.reaction, crossing.panel("stop")
    alone = crossing.without_the_key("close_now")
    for group, booms in crossing.groups.items():
        no_close = (~crossing.may_lower(group)).named("nothing orders it down")
        may_rise = either(crossing.open_is_pressed(group), crossing.history_is_unknown)
        no_open = (~may_rise).named("nothing orders it up")
        still = lasting(no_close, reaction)
        for boom in booms:
            for motor, idle in ((boom.lowering, no_close), (boom.raising, no_open)):
                yield off(motor, idle, within="reaction", clause=IE + "16.4.2")
                stopped = both(stop, idle).named(stop.label)
                yield off(motor, stopped, within="reaction", clause=IE + "16.7")
            yield off(boom.lowering, both(still, alone).named(alone.label), clause=IE + "16.6")
            if group == "exit":
                yield off(boom.lowering, still, clause=IE + "16.10.2")
            # An end switch opens only after the boom has moved.
            for end, idle in ((boom.up, no_close), (boom.down, no_open)):
                moves = widened(~idle, 0.0, 1.0), crossing.drive_may_fail(boom)
                yield on(end, until(end, moves).named(idle.label))


@rule(
    "no-early-rise",
    IE + "16.5",
    needs=(WORKED, "top_signals"),
    exceptions="The special command (16.6) and the local panel (16.7). A train that the controller "
    "cannot know of, and those in the zone of its track with it: after a reset or a loss of "
    "power, a miscounted axle, or a strike-in over a faulty sensor.",
)
def no_early_rise(crossing):
    """No boom is raised while a train is in the zone of a route that has a Top signal."""
    for group, booms in crossing.groups.items():
        blocked = unless(crossing.train_blocks_opening, crossing.may_override(group))
        for boom in booms:
            yield off(boom.raising, lasting(blocked, crossing.reaction))


@rule(
    "exit-booms-wait",
    IE + "16.10.2",
    needs=WORKED,
    exceptions="The declared reaction time.",
    waived_with="pre-warning",
)
def exit_booms_wait(crossing):
    """An exit boom starts to fall only when the entry booms are down."""
    waits = lasting(~crossing.entry_booms_down, crossing.reaction)
    for boom in crossing.exit_barriers:
        yield off(boom.lowering, until(~boom.lowering, ~waits).named("an entry boom is not down"))
        stands = until(both(boom.up, ~boom.lowering), widened(~waits, 0.0, 1.0))
        yield on(boom.up, stands.named("an entry boom is not down"))


@rule(
    "footway-with-entry",
    IE + "16.10.4",
    needs=WORKED,
    exceptions="A faulty drive; the declared reaction time.",
)
def footway_with_entry(crossing):
    """A footway boom moves whenever all the entry booms move, and the same way."""
    entries, reaction = crossing.entry_barriers, crossing.reaction
    for boom in crossing.footway_barriers:
        for motor, end in (("lowering", boom.down), ("raising", boom.up)):
            moving = widened(both(getattr(entry, motor) for entry in entries), 0.0, -reaction)
            due = unless(moving, widened(end, reaction), crossing.drive_may_fail(boom))
            due = due.named(f"the entry booms are {motor}")
            yield on(getattr(boom, motor), due, within="reaction")
