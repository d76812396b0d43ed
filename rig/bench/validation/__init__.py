"""Finds, before anything is energised, why a bench cannot work."""

from rig.bench.setup import Setup, read_profiles
from rig.bench.validation.fit import fit_problems, signal_references
from rig.bench.validation.instruments import instrument_problems
from rig.bench.validation.lines import line_problems
from rig.bench.wiring import Wiring
from rig.equipment.crossing.site import Crossing
from rig.files.loading import Loaded


def check_bench(bench: Loaded[Wiring], crossing: Crossing | None) -> Setup:
    """The setup's wiring spells each signal as the crossing does."""
    if crossing:
        bench = bench.following(signal_references(bench.model, crossing))
    setup = read_profiles(bench)
    fit = fit_problems(bench.model, crossing) if crossing else ()
    bench.refuse([*line_problems(setup), *instrument_problems(setup), *fit])
    return setup
