"""Finds, before anything is energised, why a bench cannot work."""

from rig.bench.lacking import lacking_wires
from rig.bench.setup import Setup, read_profiles
from rig.bench.validation.fit import fit_problems, signal_references
from rig.bench.validation.instruments import instrument_problems, power_problems
from rig.bench.validation.lines import line_problems
from rig.bench.wiring import Wiring
from rig.files.loading import Loaded
from rig.model.equipment import Equipment
from rig.model.wires import WireList


def check_bench(bench: Loaded[Wiring], equipment: Equipment | None) -> Setup:
    """The setup's wiring spells each signal as the unit's file does."""
    if equipment:
        bench = bench.following(signal_references(bench.model, equipment))
    setup = read_profiles(bench)
    fit = fit_problems(bench.model, equipment) if equipment else ()
    wires = equipment.wire_list() if equipment else WireList()
    others = {*lacking_wires(bench.model, wires), *wires.waves}
    power = power_problems(setup, equipment.battery if equipment else None)
    bench.refuse([*line_problems(setup), *instrument_problems(setup, others), *power, *fit])
    return setup
