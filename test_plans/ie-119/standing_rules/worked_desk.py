"""What a worked crossing shows on its desk, and reports on its fault contacts."""

from rig.rules import both, either, lasting, off, on, responds, rule, unless, widened

IE = "Ie-119/"
WORKED = "semi_automatic"
AT_THE_DESK = "A cut link, and the 5 s after it; a restart."
ANY_REPORT = f"The desk's alarm or any fault contact will do. {AT_THE_DESK}"
LONGEST_COUNT = 2.0  # seconds that the counter's pulse may outlast its command


@rule(
    "desk-shows-lights",
    IE + "16.4.1",
    needs=WORKED,
    exceptions=f"A lamp that is worn, or mended and still reported. {AT_THE_DESK}",
)
def desk_shows_lights(crossing):
    """The desk shows the road signals as lit while they all flash, and not otherwise."""
    shown, reaction = crossing.signal("desk.lights"), crossing.reaction
    doubt = crossing.possible_road_lamp_fault
    yield on(shown, crossing.at_the_desk(crossing.warns, doubt), within="reaction")
    dark = (~widened(crossing.any_warning, reaction)).named("the road lights are out")
    yield off(shown, crossing.at_the_desk(dark, doubt), within="reaction")
    yield off(shown, crossing.at_the_desk(crossing.found(crossing.road_lamp_fault)))
    yield off(shown, crossing.at_the_desk(crossing.must_be_idle))


@rule(
    "desk-shows-booms",
    IE + "16.4.3",
    needs=WORKED,
    exceptions=f"A broken boom may lose its end position. {AT_THE_DESK}",
)
def desk_shows_booms(crossing):
    """The desk shows an end position only while all the booms of the group are there.

    It shows the middle position while any of them is between its ends.
    """
    how, reaction = {"within": "fault_detection"}, crossing.reaction
    for group, booms in crossing.groups.items():
        between = crossing.signal(f"desk.{group}_between")
        broken = either(map(crossing.may_be_broken, booms))
        for end, leaving in (("up", "lowering"), ("down", "raising")):
            shown = crossing.signal(f"desk.{group}_{end}")
            there = both(getattr(boom, end) for boom in booms)
            sets_off = widened(either(getattr(boom, leaving) for boom in booms), reaction, reaction)
            rests = unless(widened(there, 0.0, -reaction), sets_off, broken)
            rests = crossing.at_the_desk(rests.named(f"the {group} booms are {end}"))
            away = (~widened(there, reaction)).named(f"one of the {group} booms is not {end}")
            yield on(shown, rests, **how)
            yield off(between, rests, **how)
            yield off(shown, crossing.at_the_desk(away), **how)
        midway = widened(either(both(~boom.up, ~boom.down) for boom in booms), 0.0, -reaction)
        yield on(
            between, crossing.at_the_desk(midway.named(f"the {group} booms are midway")), **how
        )


@rule(
    "desk-sounds-for-a-lifted-boom",
    IE + "16.4.3",
    needs=WORKED,
    exceptions=f"A locked boom (13.3). The sound may last until the road opens. {AT_THE_DESK}",
)
def desk_sounds_for_a_lifted_boom(crossing):
    """The desk sounds for the group of a boom that is lifted by hand, and for no other."""
    for group, booms in crossing.groups.items():
        sound = crossing.signal(f"desk.{group}_lifted")
        for boom in booms if group == "exit" or not crossing.has("station_link") else ():
            yield on(
                sound, crossing.at_the_desk(crossing.is_lifted(boom)), within="fault_detection"
            )
        faults = crossing.operated(f"{b}.{fault}" for b in booms for fault in ("lifted", "broken"))
        possible = crossing.while_reported(both(sound, ~crossing.is_open), faults)
        yield off(sound, crossing.at_the_desk((~possible).named(f"no {group} boom is lifted")))


@rule(
    "desk-alarm",
    *(f"{IE}16.4.7.{letter}" for letter in "abcdef"),
    needs=WORKED,
    exceptions="A boom lamp, until it is switched on (14.11). A failed charger, until the battery "
    f"is nearly at its minimum voltage. {AT_THE_DESK}",
)
def desk_alarm(crossing):
    """The desk shows each condition of 16.4.7 in time, and for as long as it lasts."""
    serious = crossing.road_lamp_fault, crossing.broken_boom, crossing.any_sensor_fault
    conditions = {
        "a": [crossing.mains_is_off],
        "b": [crossing.battery_runs_down],
        "c": [crossing.mains_is_off.named("it runs on the battery")],
        "d": [crossing.battery_is_flat],
        "e": crossing.boom_lamp_faults,
        "f": [*serious, crossing.smoke],
    }
    alarm = crossing.signal("desk.alarm")
    for letter, states in conditions.items():
        for state in states:
            due = crossing.at_the_desk(state)
            yield on(alarm, due, within="self_test", clause=f"{IE}16.4.7.{letter}")


@rule(
    "special-commands-counted",
    IE + "16.6",
    needs=WORKED,
    exceptions=f"Opening by special command may be counted with no train too. {AT_THE_DESK}",
)
def special_commands_counted(crossing):
    """The counter steps for each special command, and for nothing else."""
    counter, emergency = crossing.signal("desk.counter"), ("lights_on", "lights_off", "close_now")
    for button in emergency:
        yield responds(counter, crossing.held("special", button), within="reaction")
    for group, booms in crossing.groups.items():
        held, lowered = crossing.held("special", f"open_{group}"), ~both(b.up for b in booms)
        override = both(held, crossing.train_blocks_opening, lowered).named(held.label)
        yield responds(counter, override, within="reaction")
    buttons = (*emergency, "open_entry", "open_exit")
    given = either(crossing.touched("special", button) for button in buttons)
    by_panel = both(crossing.touched("special"), crossing.panel_may("open"))
    uncounted = crossing.operated("panel.close_now", "panel.open")
    possible = widened(either(given, by_panel, uncounted, crossing.unknown), 0.0, LONGEST_COUNT)
    yield off(counter, crossing.at_the_desk((~possible).named("there is no special command")))


@rule(
    "category-1-reported",
    *(IE + number for number in ("11.22", "14.16")),
    needs=WORKED,
    exceptions=ANY_REPORT,
)
def category_1_reported(crossing):
    """A faulty road lamp or a broken boom is reported in time, and for as long as it lasts."""
    for number, fault in (("11.22", crossing.road_lamp_fault), ("14.16", crossing.broken_boom)):
        due = crossing.must_be_reported(fault)
        yield on(crossing.any_fault_report, due, within="fault_detection", clause=IE + number)


@rule(
    "late-boom-reported",
    IE + "13.7",
    needs=WORKED,
    exceptions=f"A broken boom; a travel that the attendant interrupts. {ANY_REPORT}",
)
def late_boom_reported(crossing):
    """A boom that is driven for longer than its travel time is reported."""
    for boom in crossing.barriers:
        yield on(crossing.any_fault_report, crossing.must_be_reported(crossing.overdue(boom)))


@rule(
    "category-2-reported",
    IE + "12.10",
    IE + "14.11",
    needs=WORKED,
    exceptions=f"Until the faulty circuit is first at work. {ANY_REPORT}",
)
def category_2_reported(crossing):
    """A faulty bell or boom lamp is reported in time, and for as long as it lasts."""
    report, broken = crossing.any_fault_report, crossing.any_bell_fault
    live = lasting(crossing.warns, crossing.reaction)
    bell = crossing.once_live(broken.named("the bell is faulty"), live)
    yield on(report, crossing.must_be_reported(bell), within="self_test", clause=IE + "12.10")
    for fault in crossing.boom_lamp_faults:
        yield on(report, crossing.must_be_reported(fault), within="self_test", clause=IE + "14.11")


@rule(
    "no-false-report",
    IE + "16.4.7",
    needs=WORKED,
    exceptions="A report may outlast its fault. Any fault may be reported on any contact. "
    "A restart may be reported until a train has passed.",
)
def no_false_report(crossing):
    """Neither the desk nor a fault contact reports a fault without a cause."""
    fault = crossing.fault
    causes = crossing.possible_fault, crossing.on_battery, crossing.link_is_cut
    possible = crossing.while_reported(crossing.any_fault_report, *causes)
    for report in (fault.critical, fault.category_1, fault.category_2):
        may_report = either(possible, crossing.out_of_service)
        yield off(report, (~may_report).named("there is no such fault"))
    yield off(crossing.signal("desk.alarm"), (~possible).named("there is no such fault"))
