"""The SHP track magnet, with the generator and the meter."""

import pytest


@pytest.mark.clause("UTK-S-04/magnet.4", "UTK-S-04/magnet.5")
def test_resonance_and_dynamic_resistance(equipment, expect):
    """The resonance is the peak of the impedance, and the dynamic resistance is its height."""
    found = equipment.sweep(expect.least("resonance", "Hz"), expect.most("resonance", "Hz"))

    name = "the impedance has a peak within 15% of the nominal frequency"
    expect.yes(found is not None, name=name, clause="UTK-S-04/magnet.4")
    if found:
        expect.value(found.frequency, within="resonance")
        expect.value(found.dynamic_resistance, within="dynamic_resistance")


@pytest.mark.clause("UTK-S-04/magnet.6")
def test_coupling_to_the_reference_coil(equipment, expect):
    coupling = equipment.coupling(expect.figure("frequency"))

    expect.yes(coupling is not None, name="the magnet's coil is neither open nor shorted")
    if coupling is not None:
        limit = "coupling_of_elm_2003" if equipment.has("elm_2003") else "coupling_of_elm_2005"
        expect.value(coupling, within=limit)
