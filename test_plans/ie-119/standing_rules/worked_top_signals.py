"""What a worked crossing tells drivers and the station."""

from rig.rules import both, either, lasting, off, on, rule, unless, widened

IE, DZU = "Ie-119/", "DzU-2015-1744/"
WORKED = "semi_automatic"
FAULT_CLAUSES = tuple(IE + number for number in ("16.8", "16.8.1", "16.8.2", "16.8.4"))


def tops(crossing):
    return [(approach, approach.top) for approach in crossing.approaches if approach.top]


def faults(crossing, approach):
    """Each fault of 16.8, by its clause."""
    kinds = crossing.smoke, crossing.road_lamp_fault, crossing.broken_boom
    return zip(FAULT_CLAUSES, (*kinds, crossing.own_sensor_fault(approach)), strict=True)


def lights_are_out(crossing):
    reaction = crossing.reaction
    warned = widened(crossing.any_warning, reaction, reaction + crossing.flash / 1.5)
    return (~warned).named("the road lights are out")


def road_is_open(crossing):
    """A boom that is lifted is a fault, which takes longer to find than an order."""
    down = widened(crossing.entry_booms_down, 0.0, crossing.detection)
    return (~down).named("an entry boom is not down")


@rule(
    "osp2-protected",
    IE + "15.2.1",
    IE + "16.8.1",
    IE + "16.8.3",
    needs=WORKED,
    exceptions="The declared reaction time, or for a boom the declared fault detection time.",
)
def osp2_protected(crossing):
    """Osp2 shows only during a warning with the entry booms down."""
    for _, top in tops(crossing):
        yield off(top.osp2.lit, lights_are_out(crossing), clause=(IE + "15.2.1", IE + "16.8.1"))
        yield off(top.osp2.lit, road_is_open(crossing), clause=(IE + "15.2.1", IE + "16.8.3"))


@rule(
    "osp2-healthy",
    IE + "15.2.2",
    *FAULT_CLAUSES,
    needs=WORKED,
    exceptions="The declared fault detection time; a sensor that serves another Top signal (16.9).",
)
def osp2_healthy(crossing):
    """Osp2 never shows with a faulty road lamp, boom or wheel sensor, or with smoke."""
    for approach, top in tops(crossing):
        for clause, fault in faults(crossing, approach):
            found = lasting(fault, crossing.detection)
            yield off(top.osp2.lit, found, clause=(IE + "15.2.2", clause))


@rule(
    "osp2-after-a-late-boom",
    DZU + "53.2.3",
    needs=WORKED,
    exceptions="A restart; a boom that is broken meanwhile.",
    waived_with="osp2-healthy",
)
def osp2_after_a_late_boom(crossing):
    """After a boom has overrun its travel time, Osp2 does not show in the next closing."""
    failed = either(map(crossing.failed_last_time, crossing.barriers))
    for _, top in tops(crossing):
        yield off(top.osp2.lit, failed.named("a boom has been out of position"))


@rule(
    "osp2-shows",
    IE + "15.2.1",
    needs=WORKED,
    exceptions="Any fault of a part, a restart or an emergency command, until the zone is empty; "
    "a train that the controller cannot know of.",
    waived_with="road-protected",
)
def osp2_shows(crossing):
    """A Top signal shows Osp2 to a train for which the road is closed, and some aspect to all."""
    reaction = crossing.reaction
    closed = widened(crossing.is_closed, 0.0, -reaction)
    for approach, top in tops(crossing):
        train = crossing.known("approaching", approach)
        earned = lasting(unless(both(train, closed), crossing.may_distrust), reaction)
        yield on(top.osp2.lit, earned.named(f"a train on {approach} has earned Osp2"))
        aspect = widened(top.osp1.lit | top.osp2.lit, 0.0, reaction).named(f"Top {top}")
        faulty = map(crossing.lamp_may_fail, (top.osp1, top.osp2))
        yield on(aspect, lasting(unless(train, faulty), reaction))


@rule(
    "osp1-shows",
    *(IE + number for number in ("15.2.2", "16.8.3", "16.4.4")),
    *FAULT_CLAUSES,
    needs=WORKED,
    exceptions="A faulty lamp; the declared reaction and detection times; a train that the "
    "controller cannot know of.",
    waived_with=("osp2-healthy", "osp2-protected"),
)
def osp1_shows(crossing):
    """Osp1 shows to a train while the road is not closed, or a part is faulty.

    It shows with no train too by the emergency command, and while its strike-in sensor is faulty.
    """
    reaction = crossing.reaction
    for approach, top in tops(crossing):
        train = lasting(crossing.known("approaching", approach), reaction)
        blind = crossing.own_sensor_fault(approach, approach.strike_in_sensor)
        causes = [
            *(((IE + "15.2.2", c), crossing.found(f)) for c, f in faults(crossing, approach)),
            (IE + "16.8.1", lights_are_out(crossing)),
            (IE + "16.8.3", road_is_open(crossing)),
        ]
        causes = [(clause, both(cause, train).named(cause.label)) for clause, cause in causes]
        causes += [
            ((IE + "15.2.2", IE + "16.8.4"), crossing.found(blind)),
            (IE + "16.4.4", lasting(crossing.emergency_lights, reaction)),
        ]
        for clause, cause in causes:
            yield on(top.osp1.lit, unless(cause, crossing.lamp_may_fail(top.osp1)), clause=clause)


@rule(
    "top-signals-dark",
    *(IE + number for number in ("15.3", "15.5", "15.2.1", "16.4.4")),
    needs=WORKED,
    exceptions="Osp2 may stay for 10 s after its train. Osp1 may show on every Top signal (16.9) "
    "with a fault, after a restart or an emergency command, and while the road is not yet closed "
    "for a warning or a train.",
    waived_with=("osp2-protected", "osp2-healthy"),
)
def top_signals_dark(crossing):
    """A Top signal shows one aspect at a time, for its own route, and Osp1 only with a cause."""
    idle, reaction = crossing.must_be_idle, crossing.reaction
    any_train = either(map(crossing.top_may_show, crossing.approaches))
    at_rest = unless(idle, any_train, crossing.may_distrust).named("the crossing is at rest")
    closed = widened(crossing.is_closed, -reaction, -reaction)
    closed = unless(closed, crossing.may_distrust).named("the road is closed, with nothing wrong")
    for approach, top in tops(crossing):
        no_train = (~crossing.top_may_show(approach)).named(f"no train is on {approach}")
        yield off(top.osp1.lit, at_rest, clause=IE + "15.3")
        yield off(top.osp2.lit, both(no_train, idle).named(at_rest.label), clause=IE + "15.3")
        yield off(top.osp2.lit, unless(no_train, idle), clause=IE + "15.5")
        yield off(top.osp1.lit, both(closed, no_train).named(no_train.label), clause=IE + "15.5")
        yield off(top.osp1.lit, unless(closed, no_train), clause=IE + "15.2.1")
        osp1 = widened(top.osp1.lit, -reaction, -reaction).named(f"{top} shows Osp1")
        yield off(top.osp2.lit, osp1, clause=IE + "15.2.1")
        yield off(top.osp2.lit, lasting(crossing.emergency_lights, reaction), clause=IE + "16.4.4")


@rule(
    "station-permit",
    IE + "16.1",
    IE + "13.3.permit",
    DZU + "61.3.states",
    needs=(WORKED, "station_link"),
    exceptions="The declared fault detection time. Any fault of a part, a restart or an emergency "
    "command may withhold the permit.",
)
def station_permit(crossing):
    """The station has its permit while the road is closed, and nothing is wrong.

    It has none while a boom of 13.3 is up, or with a fault that would turn Osp2 to Osp1.
    """
    down = both(boom.down for boom in crossing.first_barriers)
    is_open = (~widened(down, 0.0, crossing.detection)).named("the road is not closed")
    closed = widened(crossing.is_closed, -crossing.reaction, -crossing.reaction)
    for approach in (a for a in crossing.approaches if a.permit is not None):
        yield off(approach.permit, is_open, clause=(IE + "16.1", IE + "13.3.permit"))
        for _, fault in faults(crossing, approach):
            yield off(approach.permit, crossing.found(fault), clause=DZU + "61.3.states")
        yield on(approach.permit, unless(closed, crossing.may_distrust))
