import pytest


@pytest.mark.clause("FL-1/1", "FL-1/2")
def test_a_lamp_starts_soon_and_keeps_its_rate(equipment, expect, lamp_name):
    lamp = equipment.lamp(lamp_name)
    with equipment.running() as run:
        equipment.wait("6 s")
    equipment.wait_until_idle()

    expect.delay(run.starts, lamp.starts, within="first_flash")
    expect.flash_rate(lamp, lamp.starts, run.ends, within="rate")


@pytest.mark.clause("FL-1/3")
def test_the_lamps_go_out(equipment, expect):
    with equipment.running():
        equipment.wait("2.2 s")
    equipment.wait("3 s")

    expect.rule("dark-at-rest")


@pytest.mark.clause("FL-1/4")
def test_the_current_stays_within_the_rating(equipment, expect):
    with equipment.running() as run:
        equipment.wait("3 s")

    expect.level(equipment.signal("feed_current"), run.starts, run.ends, within="current")
