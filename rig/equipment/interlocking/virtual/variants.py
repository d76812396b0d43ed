"""The virtual interlocking's defects of logic, and its conforming variants."""

from collections.abc import Iterator

from rig.equipment.interlocking.model import Station
from rig.equipment.interlocking.virtual import changes, designs
from rig.equipment.interlocking.virtual.controller import Controller
from rig.equipment.interlocking.virtual.table import table_of
from rig.virtual.variant import Variant


def _of(numbers: str) -> tuple[str, ...]:
    return tuple(n if "/" in n else f"JSK-E90/{n}" for n in numbers.split())


_SMALL = (
    (
        "ignores-detection",
        "A signal stays clear with no detection.",
        "11.2",
        changes.always("is_detected", True),
    ),
    ("never-throws", "It ignores a single point's command.", "14.1", changes.ignoring("minus")),
    (
        "no-current-shown",
        "The desk never shows that a motor runs.",
        "14.3",
        changes.stuck("report:moving.*"),
    ),
    (
        "throws-under-a-train",
        "It ignores a vehicle on a point.",
        "14.5",
        changes.always("is_under_a_vehicle", False),
    ),
    (
        "cannot-force",
        "It ignores the command to throw an occupied point.",
        "14.5",
        changes.ignoring("force_*"),
    ),
    ("cannot-close", "It ignores the command to close a point.", "14.6", changes.ignoring("close")),
    ("reopens-in-one-step", "Reopening needs no second step.", "14.6", changes.one_step("reopen")),
    ("cannot-block", "It ignores the command to block a point.", "14.7", changes.ignoring("block")),
    (
        "unblocks-in-one-step",
        "Unblocking needs no second step.",
        "14.7",
        changes.one_step("unblock"),
    ),
    (
        "power-stays-on",
        "It cannot cut the power of the points.",
        "14.8",
        changes.ignoring("power_off"),
    ),
    (
        "forces-in-one-step",
        "A forced throw needs no second step.",
        "13.6",
        changes.one_step("force"),
    ),
    ("cannot-withdraw", "A consent cannot be taken back.", "15.2", changes.ignoring("withdraw")),
    (
        "permits-on-an-occupied-line",
        "It gives permission with a train on the line.",
        "16.4",
        changes.blind("may_permit", "*.occupied"),
    ),
    (
        "permits-against-a-route",
        "It ignores the next station's route.",
        "16.4",
        changes.blind("may_permit", "*.route_set"),
    ),
    (
        "leaves-with-no-permission",
        "An exit signal needs no permission.",
        "16.4",
        changes.blind("is_offered", "*.permission", 1),
    ),
    (
        "leaves-onto-a-train",
        "An exit signal ignores a train on the line.",
        "16.4",
        changes.blind("is_offered", "*.occupied"),
    ),
    (
        "block-never-locks",
        "The line block never locks.",
        "16.5",
        changes.always("locks_block", False),
    ),
    (
        "block-ignores-the-line",
        "The block is freed with a vehicle on the line.",
        "16.6",
        changes.frees_block_but_for("line"),
    ),
    (
        "block-ignores-the-section",
        "The block is freed before the train is in.",
        "16.6",
        changes.frees_block_but_for("section"),
    ),
    (
        "route-is-not-cancelled",
        "A route waits for a point that fell short.",
        "17.3",
        changes.always("cancel", None),
    ),
    (
        "late-stop",
        "A signal shows proceed for 3.5 s too long.",
        "18.3 UTK-S-06/replacement.1",
        changes.late("*.proceed", 3.5),
    ),
    ("cannot-stop", "It ignores the command for stop.", "18.3", changes.ignoring("stop")),
    (
        "late-distant",
        "A distant signal follows after 2.5 s.",
        "18.4",
        changes.late("*.distant", 2.5),
    ),
    ("dead-shunting-signal", "No shunting signal clears.", "18.5", changes.stuck("*.shunt")),
    (
        "late-shunting-stop",
        "A shunting signal stays clear for 3.5 s.",
        "18.6",
        changes.late("*.shunt", 3.5),
    ),
    (
        "substitute-stays",
        "The train does not put out the substitute signal.",
        "18.7",
        changes.always("ends_substitute", False),
    ),
    (
        "substitute-in-one-step",
        "The substitute signal needs no second step.",
        "18.7",
        changes.one_step("substitute"),
    ),
    (
        "never-released",
        "A train does not release its route.",
        "19.2 19.5",
        changes.always("follow_train", None),
    ),
    ("no-timed-release", "It ignores the timed release.", "19.3 19.6", changes.ignoring("release")),
    (
        "emergency-in-one-step",
        "An emergency release needs no second step.",
        "19.3",
        changes.one_step("emergency"),
    ),
    (
        "faults-unlogged",
        "A loss of detection is not logged.",
        "20.3",
        changes.stuck("report:lost.*"),
    ),
    (
        "never-trailed",
        "No point ever shows as trailed.",
        "21.1",
        changes.always("is_trailed", False),
    ),
    (
        "trailed-when-clear",
        "Every loss of detection shows as trailed.",
        "21.1",
        changes.changed(is_trailed=Controller.is_lost),
    ),
    (
        "ignores-the-approach",
        "An emergency release is always immediate.",
        "UTK-S-01/1.b",
        changes.blind("release_delay", "*.occupied"),
    ),
    (
        "timer-runs-on",
        "A train in the route does not halt the release.",
        "UTK-S-01/2",
        changes.always("halts_release", False),
    ),
    (
        "area-at-once",
        "A shunting area is always released at once.",
        "UTK-S-01/3",
        changes.always("area_delay", 0.0),
    ),
)


_CLASSES = (
    (designs.NoBackup, "11.9"),
    (designs.ObeysWhileSelecting, "13.6"),
    (designs.CannotAbandon, "13.6"),
    (designs.SecondSpecialReplaces, "13.6"),
    (designs.NoDelayAfterStop, "UTK-S-01/1.b"),
    (designs.FreesTheRestAtOnce, "UTK-S-01/1.b"),
    (designs.NoReversal, "14.4"),
    (designs.FreesTheBlockAtProceed, "16.6"),
    (designs.ReversesInARoute, "17.3"),
    (designs.ClearsByItself, "18.2"),
    (designs.ClearsWithNoRoute, "18.2 18.5"),
    (designs.ShuntingEndsAtTheFirstAxle, "18.6"),
    (designs.LocksOnlyWhenCleared, "19.1"),
    (designs.UnlocksWhenCleared, "19.1"),
    (designs.ReleasesOutOfOrder, "19.2"),
)


def variants_of(station: Station) -> Iterator[Variant]:
    declared = {name: figure.value for name, figure in station.declared.items()}
    stopping, clearing = declared.get("stopping_time", 90), declared.get("clearing_delay", 30)
    slow = {"scan": min(declared.get(n, 0.5) for n in ("replacement_time", "command_time")) * 0.8}
    too_late = {"clear_release_delay": declared.get("clear_release_time", 1) + 10}
    for name, summary, clauses, figures in (
        ("slow-scan", "It takes most of its declared times.", "", slow),
        (
            "tight-timers",
            "Its timers are 1 s over.",
            "",
            {"release_delay": stopping + 1, "clearing_delay": clearing + 1},
        ),
        (
            "early-release",
            "Its release is 3 s early.",
            "UTK-S-01/1.b",
            {"release_delay": stopping - 3},
        ),
        ("slow-release", "It is slow with the approach clear.", "UTK-S-01/1.a", too_late),
        (
            "overlap-at-once",
            "An overlap is freed with no delay.",
            "UTK-S-01/4",
            {"clearing_delay": 0},
        ),
        (
            "long-substitute",
            "The substitute signal shows for 96 s.",
            "18.7",
            {"substitute_time": 96},
        ),
        (
            "short-substitute",
            "The substitute signal shows for 84 s.",
            "18.7",
            {"substitute_time": 84},
        ),
    ):
        yield Variant(name, summary, _of(clauses), figures)
    yield from (
        Variant(name, summary, _of(c), change=change) for name, summary, c, change in _SMALL
    )
    yield from (Variant.of(change, _of(clauses)) for change, clauses in _CLASSES)
    pairs = [group for group in map(station.coupled, station.points) if len(group) > 1]
    if pairs and declared.get("route_setting_time", 0) >= 7:  # which is enough for two throws
        yield Variant.of(designs.ThrowsOneAtATime)
    if pairs:
        yield Variant.of(designs.BlocksOnlyItself, _of("14.7"))
    if any(
        len({*group} & {*r.points}) == 1 and not {*group} & {*r.flank, *r.overlap_points}
        for group in pairs
        for r in station.routes.values()
    ):
        yield Variant.of(designs.ClosesThePartnerToo, _of("14.6"))
    if len(station.points) > len(station.coupled(next(iter(station.points)))):
        yield Variant.of(designs.ThrowsAnotherPoint, _of("14.1"))
        yield Variant.of(designs.UnblocksAll, _of("14.7"))
    table = table_of(station)
    rivals = [
        entry
        for name, entry in table.items()
        for other in entry.conflicts
        if table[other].signal != entry.signal
        if station.positions(name).keys().isdisjoint(station.positions(other))
    ]
    for name, moment, when, is_possible in (
        (
            "setting",
            "its points still move",
            lambda x: not x.is_locked,
            any(r.points for r in rivals),
        ),
        (
            "releasing",
            "its release is timed",
            lambda x: x.ends_by_command,
            any(not r.shunting for r in rivals),
        ),
    ):
        if is_possible:
            summary = f"A route excludes no other while {moment}."
            yield Variant(
                f"conflict-while-{name}", summary, _of("13.5"), change=changes.conflicts_lapse(when)
            )
    yield Variant("dead", "It moves no wire.", change=changes.stuck("*"), inert=True)
    yield Variant.of(designs.DeadAtRest, inert=True)
