"""RADIOSTOP, by wire only. On the air, its signal stops real trains."""

from contextlib import nullcontext

import pytest

RADIOSTOP = "UTK-S-04/radiostop"
at_a_stand_and_moving = pytest.mark.parametrize("vehicle", ["standing", "moving"])


def sends_the_alarm(radio, equipment, expect):
    with equipment.alarm_raised(radio) as alarm:
        transmits = equipment.transmits(radio)

    expect.delay(alarm.pressed, transmits.starts, within="transmitting")
    expect.delay(alarm.pressed, alarm.tone_starts, within="transmitting")
    expect.yes(alarm.is_in_order, name="the declared tones come in their order, again and again")
    for start, end in alarm.sequences:
        expect.holds(transmits, start, end, name="it transmits while the tones sound")
    for error in alarm.frequency_errors:
        expect.value(error, within="tone_error")
    for error in alarm.time_errors:
        expect.value(error, within="tone_time_error")


@pytest.mark.clause(f"{RADIOSTOP}.2")
@at_a_stand_and_moving
def test_the_alarm_button_sends_the_tones(equipment, expect, vehicle):
    with equipment.hold("moving") if vehicle == "moving" else nullcontext():
        sends_the_alarm("cab", equipment, expect)


@pytest.mark.clause(f"{RADIOSTOP}.6")
def test_driver_and_signaller_can_raise_the_alarm(equipment, expect, radio):
    sends_the_alarm(radio, equipment, expect)


@pytest.mark.clause(f"{RADIOSTOP}.7")
@at_a_stand_and_moving
@pytest.mark.parametrize("sender", ["exact", "low", "high"])
def test_a_received_alarm_applies_the_brake(equipment, expect, vehicle, sender):
    """A sender may be out by the declared tolerance, so the receiver must accept that."""
    error = {"exact": 0, "low": -1, "high": 1}[sender] * equipment.declared("tone_tolerance") / 1e6
    with equipment.hold("moving") if vehicle == "moving" else nullcontext():
        heard = equipment.play_alarm(expect.most("braking"), detuned_by=error)
        equipment.wait("3 s")

    expect.delay(heard, equipment.brake.starts, within="braking")
    expect.holds(equipment.brake, heard.plus(expect.most("braking")))


@pytest.mark.clause(f"{RADIOSTOP}.tests.1")
@at_a_stand_and_moving
def test_the_vehicle_reacts_to_its_own_alarm_as_declared(equipment, expect, vehicle):
    speed = equipment.hold("moving") if vehicle == "moving" else nullcontext()
    with speed, equipment.alarm_raised("cab") as alarm:
        equipment.wait(expect.most("braking") + 3)
        end = equipment.now().just_before

    if equipment.has("brakes_own_vehicle"):
        expect.delay(alarm.pressed, equipment.brake.starts, within="braking")
        expect.holds(equipment.brake, alarm.pressed.plus(expect.most("braking")), end)
    else:
        expect.never(equipment.brake, given=equipment.transmits("cab"))
