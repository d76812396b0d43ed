"""When a worked crossing shows its lights and rings its bell, and when it does not."""

from rig.rules import (
    as_long_as,
    both,
    either,
    lasting,
    leads,
    off,
    on,
    rule,
    starting,
    unless,
    until,
    widened,
)

IE, DZU = "Ie-119/", "DzU-2015-1744/"
WORKED = "semi_automatic"
CLAUSE_OF = {
    "warning": "16.4.1",
    "close": "16.4.1",
    "lights_on": "16.4.4",
    "close_now": "16.4.6",
    "panel close": "16.7",
    "panel close_now": "16.7",
}


def any_lamp(crossing):
    return either(lamp.lit for lamp in crossing.road_lamps).named("a road lamp")


def lights_show(crossing, when, **how):
    for signal in crossing.road_signals:
        yield on(signal.warning, unless(when, crossing.signal_may_fail(signal)), **how)


@rule(
    "road-protected",
    IE + "16.1",
    needs=WORKED,
    exceptions="A faulty signal or drive; emergency switching off (16.4.5); an order to open that "
    "16.5 does not block.",
)
def road_protected(crossing):
    """A road that was closed for a train stays so until the train has left."""
    train = crossing.trains.in_zone()
    for boom in crossing.barriers:
        raised = widened(crossing.may_raise(crossing.group_of(boom)), 0.0, 1.0)
        stays = until(boom.down, ~train, raised, crossing.drive_may_fail(boom))
        yield on(boom.down, stays.named("the road was closed for a train"))
    closed = until(crossing.is_closed, ~train, crossing.may_open, crossing.lights_may_be_out)
    yield from lights_show(crossing, closed.named("the road was closed for a train"))


@rule(
    "pre-warning",
    DZU + "60",
    IE + "16.10.1",
    needs=WORKED,
    exceptions="A reset or a loss of power (13.2), a critical fault (DzU 75), an emergency closing "
    "(16.4.6, 16.7) or switching off (16.4.5), or a fault on every signal; and the booms that "
    "follow others which fell for one of these.",
)
def pre_warning(crossing):
    """No boom leaves the top without its pre-warning."""
    causes = either(
        (crossing.out_of_service, crossing.just(crossing.may_close_at_once)),
        (crossing.may_be_in_safe_state, widened(crossing.may_switch_off, crossing.flash)),
        widened(lasting(crossing.fault.surely_critical, 2.0), 2.0 + crossing.reaction),
        as_long_as(crossing.no_signal_is_sound, ~crossing.is_open),
    )
    lowered = lasting(~crossing.booms_up, crossing.reaction)
    follows = until(causes, ~lowered)
    warning = widened(crossing.any_warning, after=crossing.lost_flash).named("the warning")
    for boom in crossing.barriers:
        leaves = unless(crossing.leaves_top(boom), causes, follows)
        yield leads(warning, leaves, within="pre_warning")


@rule(
    "warning-on-command",
    *(IE + number for number in ("16.4.1", "16.4.4", "16.4.6", "16.7", "16.6", "11.1")),
    needs=WORKED,
    exceptions="A faulty signal; a later order to open, to stop or to switch off; a restart.",
    waived_with="road-protected",
)
def warning_on_command(crossing):
    """The lights show as soon as they are ordered, and until the road is opened."""
    for name, order in crossing.warning_orders.items():
        clause = IE + CLAUSE_OF[name]
        if name == "lights_on":
            yield from lights_show(crossing, lasting(order, crossing.reaction), clause=clause)
        else:
            yield from lights_show(crossing, order, within="reaction", clause=clause)
    lowered = unless(~crossing.booms_up, crossing.lights_may_be_out).named("a boom is not up")
    due = either(lasting(crossing.must_warn, crossing.reaction), lowered).named("a warning is due")
    yield from lights_show(crossing, due, clause=IE + "11.1")
    alone = crossing.without_the_key("lights_off")
    yield from lights_show(crossing, both(due, alone).named(alone.label), clause=IE + "16.6")


@rule(
    "lights-switched-off",
    IE + "16.4.5",
    needs=WORKED,
    exceptions="The declared reaction time; any later order.",
)
def lights_switched_off(crossing):
    """The special command puts the road lights out, whatever else holds."""
    yield off(any_lamp(crossing), lasting(crossing.switched_off, crossing.reaction))


@rule(
    "no-needless-warning",
    IE + "16.4.1",
    IE + "16.6",
    IE + "12.1",
    needs=WORKED,
    exceptions="A warning that had a cause may last until the road is opened. A restart and a "
    "flat battery count as causes.",
)
def no_needless_warning(crossing):
    """The lights and the bell are off until a warning is ordered."""
    idle, alone = crossing.must_be_idle, crossing.without_the_key("lights_on", "close_now")
    yield off(any_lamp(crossing), idle)
    for sounder in crossing.sounders:
        yield off(sounder.sounds, idle, clause=IE + "12.1")
    key = either(alone, crossing.touched("special")).named("no special command is complete")
    yield off(any_lamp(crossing), both(idle, key).named(key.label), clause=IE + "16.6")


@rule(
    "warning-ends",
    DZU + "60",
    needs=WORKED,
    exceptions="The declared reaction time; a new order; the emergency lights; a faulty drive.",
)
def warning_ends(crossing):
    """The lights and the bell are off once the booms have been raised to the top."""
    anew = (
        (crossing.may_start_a_warning, crossing.may_show_emergency, crossing.any_drive_may_fail),
        (crossing.out_of_service, crossing.possible_critical_fault),
    )
    orders = (o for group in crossing.groups for o in crossing.opening_orders(group).values())
    ordered = lasting(both(either(orders), crossing.booms_up), crossing.reaction / 2)
    arrived = until(both(starting(crossing.booms_up), crossing.just(crossing.booms_rise)), *anew)
    opened = until(both(arrived, ordered), *anew)
    opened = lasting(opened, crossing.reaction / 2).named("all booms are up again")
    yield off(any_lamp(crossing), opened)
    for sounder in crossing.sounders:
        yield off(sounder.sounds, opened)


@rule(
    "bell-rings",
    IE + "12.1",
    IE + "11.21",
    needs=WORKED,
    exceptions="A faulty bell; lights that are switched off; booms that have begun to rise.",
    waived_with="road-protected",
)
def bell_rings(crossing):
    """The bell rings from the start of a warning until the entry booms are down."""
    done = either(widened(crossing.entry_booms_down, crossing.reaction), crossing.booms_rise)
    over = as_long_as(done, ~crossing.is_open)
    due = unless(crossing.warns, over, crossing.bell_may_fail).named("the bell is due")
    for sounder in crossing.sounders:
        yield on(sounder.sounds, due, within="reaction", clause=IE + "12.1")
    damaged = both(lasting(due, crossing.reaction), crossing.road_lamp_fault)
    for sounder in crossing.sounders:
        yield on(sounder.sounds, damaged.named("a signal is damaged"), clause=IE + "11.21")


@rule(
    "bell-stops",
    IE + "12.1",
    needs=WORKED,
    exceptions="The emergency lights; a boom that leaves the bottom with a new order to close, or "
    "with a faulty drive.",
)
def bell_stops(crossing):
    """The bell is silent from when all the booms are down."""
    down = crossing.all_booms_down
    anew = both(~down, either(crossing.may_start_a_warning, crossing.any_drive_may_fail))
    others = crossing.may_show_emergency, crossing.out_of_service, crossing.possible_critical_fault
    for sounder in crossing.sounders:
        yield off(sounder.sounds, until(down, anew, others), within="reaction")
