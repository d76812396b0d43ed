"""A wheelset, from tread to tread."""

import numpy as np
import pytest


@pytest.mark.clause("UTK-S-05/wheelset.1")
@pytest.mark.parametrize("polarity", ["forward", "reversed"])
def test_resistance_between_the_treads(equipment, expect, polarity):
    volts = (expect.least("open_circuit", "V") + expect.most("open_circuit", "V")) / 2
    found = equipment.resistance(volts, reverse=polarity == "reversed")

    with expect.preconditions():
        expect.value(found.open_circuit, within="open_circuit")
    expect.yes(found.reading is not None, name="a current flows through the wheelset")
    if found.reading is not None:
        expect.value(found.reading, within="resistance")


@pytest.mark.clause("UTK-S-05/wheelset.2")
@pytest.mark.thorough(keep=1)
@pytest.mark.parametrize("frequencies", [8, 25])
def test_reactance_stays_below_its_line(equipment, expect, frequencies):
    """The limit grows in proportion to the frequency, so each reading is for one kilohertz."""
    ends = expect.figure("lowest_frequency"), expect.figure("highest_frequency")
    steps = np.geomspace(*ends, frequencies).round(-1).tolist()
    sweep = [equipment.reactance(expect.figure("voltage"), hertz) for hertz in steps]
    limit = expect.most("reactance", "mΩ/kHz")
    readings = equipment.plotted(sweep, limit)

    with expect.preconditions():
        for point in (sweep[0], sweep[-1]):
            expect.value(point.open_circuit, within="open_circuit")
        # A wheelset that is over its limit may keep the current down by itself.
        if readings and readings[0].value <= limit:
            expect.value(sweep[0].current, within="current")
    expect.yes(len(readings) == len(sweep), name="a current flows through the wheelset")
    for reading in readings:
        expect.value(reading, within="reactance")
