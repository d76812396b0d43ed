"""Puts a bench together from the user's choices. Nothing else knows of the virtual one."""

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from pathlib import Path

from rig.bench.derive import derive_bench
from rig.bench.setup import Setup, read_profiles
from rig.bench.soundness import bench_problems, fit_problems
from rig.bench.wiring import Wiring
from rig.crossing.site import Crossing
from rig.drivers.protocols import Transport
from rig.errors import InputError
from rig.files.loading import Loaded, load
from rig.files.shipped import locate


@dataclass(frozen=True)
class Assembly:
    crossing: Loaded[Crossing]
    bench: Loaded[Wiring]
    setup: Setup
    virtual: bool
    connect: Callable[[], AbstractContextManager[Transport]]


def check_bench(bench: Loaded[Wiring], crossing: Crossing | None) -> Setup:
    setup = read_profiles(bench)
    bench.refuse([*bench_problems(setup), *(fit_problems(setup, crossing) if crossing else ())])
    return setup


def assemble(
    crossing_name: str,
    bench_name: str | None,
    virtual: bool,
    defect: str | None = None,
    settings: Sequence[str] = (),
) -> Assembly:
    """Reads and checks everything; opens nothing."""
    crossing = load(locate(crossing_name, "crossing"), Crossing)
    if not virtual and (defect or settings):
        raise InputError("--defect and --set change the virtual crossing. Add --virtual.")
    if bench_name is not None:
        bench = load(locate(bench_name, "bench"), Wiring)
    elif virtual:
        text = derive_bench(crossing.model)
        bench = load(Path("derived-bench.yaml"), Wiring, content=text.encode())
    else:
        raise InputError("Name the bench file with --bench, or add --virtual.")
    setup = check_bench(bench, crossing.model)
    if not virtual:
        return Assembly(crossing, bench, setup, False, lambda: nullcontext(Transport()))

    from rig.virtual.defects import controller_with
    from rig.virtual.figures import read_figures
    from rig.virtual.lab import Lab

    figures = read_figures(settings)
    controller = controller_with(defect)(crossing.model, figures)
    lab = Lab(setup, crossing.model, controller, figures)
    return Assembly(crossing, bench, setup, True, lab.serving)
