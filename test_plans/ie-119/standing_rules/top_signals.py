"""What an automatic crossing tells drivers and the station."""

from rig.rules import NEVER, both, either, lasting, off, on, rule, unless, widened


def tops(crossing):
    return [(approach, approach.top) for approach in crossing.approaches if approach.top]


@rule(
    "osp2-protected",
    "Ie-119/15.2.1",
    needs="automatic",
    exceptions="The declared reaction time.",
)
def osp2_protected(crossing):
    """Osp2 shows only during a warning, and not under manual control."""
    reaction = crossing.reaction
    warned = widened(crossing.any_warning, reaction, reaction + crossing.flash)
    manual = widened(crossing.operated("local.manual"), -reaction, -reaction)
    unprotected = either(~warned, manual).named("the crossing does not protect the train")
    for _, top in tops(crossing):
        yield off(top.osp2.lit, unprotected)


@rule(
    "osp2-healthy",
    "Ie-119/15.2.2",
    "Ie-119/17.4",
    needs="automatic",
    exceptions="The declared fault detection time.",
)
def osp2_healthy(crossing):
    """Osp2 never shows with a category 1 fault or a critical one."""
    fault = crossing.fault
    serious = NEVER if fault.is_one_contact else fault.category_1 | fault.critical
    reported = widened(lasting(serious, crossing.detection), 0.0, -crossing.reaction)
    faulty = either(crossing.category_1_fault, crossing.critical_fault, reported)
    for _, top in tops(crossing):
        yield off(top.osp2.lit, faulty.named("there is a serious fault"))


@rule(
    "osp2-shows",
    "Ie-119/15.2.1",
    "Ie-119/17.6",
    needs="automatic",
    exceptions="A faulty lamp; one flash, in which the road lamps may be proved; anything that "
    "allows Osp1; a train that the controller cannot know of.",
    waived_with="road-protected",
)
def osp2_shows(crossing):
    """A Top signal shows Osp2 to a protected train, and some aspect to every train."""
    lesser = either(crossing.category_2_causes.values())
    for approach, top in tops(crossing):
        train = crossing.known("approaching", approach)
        earned = unless(train, crossing.may_distrust(approach), crossing.lamp_may_fail(top.osp2))
        earned = lasting(earned, crossing.flash).named(f"a train on {approach} has earned Osp2")
        yield on(top.osp2.lit, earned)
        yield on(top.osp2.lit, both(earned, lesser).named(earned.label), clause="Ie-119/17.6")
        faulty = map(crossing.lamp_may_fail, (top.osp1, top.osp2))
        aspect = widened(top.osp1.lit | top.osp2.lit, 0.0, crossing.reaction)
        yield on(aspect.named(f"Top {top}"), lasting(unless(train, faulty), crossing.flash))


@rule(
    "osp1-shows",
    "Ie-119/15.2.2",
    "Ie-119/17.4",
    "Ie-119/18.21.1",
    "Ie-119/19.3",
    needs="automatic",
    exceptions="A faulty lamp; the declared reaction, detection and remote delay times.",
    waived_with="osp2-healthy",
)
def osp1_shows(crossing):
    """Osp1 shows to a train after a serious fault.

    It shows with no train too after a fault of 17.4, under manual control, and on a track whose
    sensors are off.
    """
    reaction = crossing.reaction
    serious = either(crossing.category_1_fault, crossing.critical_fault)
    for approach, top in tops(crossing):
        train = lasting(crossing.known("approaching", approach), reaction)
        causes = {
            ("Ie-119/15.2.2", "Ie-119/17.4"): both(train, serious).named(
                "a train approaches a faulty crossing"
            ),
            "Ie-119/17.4": crossing.fault_forces_a_warning,
            "Ie-119/18.21.1": crossing.sensors_off(approach.track),
            "Ie-119/19.3": lasting(crossing.manual, reaction),
        }
        for clause, cause in causes.items():
            yield on(top.osp1.lit, unless(cause, crossing.lamp_may_fail(top.osp1)), clause=clause)


@rule(
    "top-signals-dark",
    "Ie-119/15.3",
    "Ie-119/15.5",
    "Ie-119/15.2.1",
    "Ie-119/18.21.1",
    needs="automatic",
    exceptions="Osp2 may stay until the road opens after its train. Osp1 may show after a serious "
    "fault, a restart or a miscount, under manual control, with the sensors off, and in a warning "
    "by command that no train is in.",
    waived_with=("osp2-protected", "osp2-healthy"),
)
def top_signals_dark(crossing):
    """A Top signal shows one aspect at a time, for its own route, and Osp1 only with a cause."""
    idle, reaction = crossing.must_be_idle, crossing.reaction
    for approach, top in tops(crossing):
        train = crossing.trains.in_zone(approach)
        ordered = unless(crossing.may_be_ordered_closed, lasting(train, reaction))
        ordered = both(crossing.may_warn, widened(ordered, 0.0, crossing.remote_delay), ~train)
        no_train = (~crossing.top_may_show(approach)).named(f"no train is on {approach}")
        sound = (~either(crossing.may_distrust(approach), ordered)).named("nothing is wrong")
        for lamp, dark in ((top.osp2, no_train), (top.osp1, sound)):
            yield off(lamp.lit, both(dark, idle).named(idle.label), clause="Ie-119/15.3")
            in_warning = unless(dark, idle, train)
            yield off(lamp.lit, in_warning, clause="Ie-119/15.5")
        yield off(top.osp1.lit, both(sound, train).named(sound.label), clause="Ie-119/15.2.1")
        osp1 = widened(top.osp1.lit, -reaction, -reaction).named(f"{top} shows Osp1")
        yield off(top.osp2.lit, osp1, clause="Ie-119/15.2.1")
        off_track = crossing.ignores_trains(approach.track)
        yield off(top.osp2.lit, off_track, clause="Ie-119/18.21.1")


@rule(
    "station-permit",
    "Ie-119/17.5",
    "Ie-119/19.4",
    "Ie-119/17.3.1",
    needs=("automatic", "station_link"),
    exceptions="The declared times. It is free after a restart or a miscount, with the track's "
    "sensors off, and while a mended fault is still reported.",
)
def station_permit(crossing):
    """The station has its permit while the crossing is sound, and not otherwise."""
    kinds = dict(crossing.category_1_kinds)
    any_sensor = kinds.pop("a strike-in sensor is faulty")
    for approach in (a for a in crossing.approaches if a.permit is not None):
        own = lasting(
            crossing.in_service(crossing.entrance_fault(approach.track)), crossing.detection
        )
        unfit = either(kinds.values(), own, crossing.critical_fault)
        yield off(approach.permit, unfit.named("there is a serious fault"), clause="Ie-119/17.5")
        yield off(approach.permit, crossing.manual, within="reaction", clause="Ie-119/19.4")
        sound = (~crossing.may_distrust(approach)).named("nothing is wrong")
        yield on(approach.permit, sound, clause="Ie-119/17.3.1")
        if crossing.has("several_tracks"):
            elsewhere = unless(any_sensor, crossing.may_withhold_permit(approach.track))
            yield on(approach.permit, elsewhere.named("only another track has a faulty sensor"))
