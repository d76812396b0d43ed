"""Puts a bench together from the user's choices. Nothing else knows of the virtual one."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import yaml

from rig.bench.derive import derive_bench
from rig.bench.setup import Setup
from rig.bench.soundness import check_bench
from rig.bench.wiring import Wiring
from rig.crossing.site import Crossing
from rig.drivers.transport import Transport, connect
from rig.errors import InputError
from rig.files.loading import Loaded, load
from rig.files.shipped import locate

if TYPE_CHECKING:
    from rig.virtual.lab import Lab


@dataclass(frozen=True)
class Choices:
    crossing: str
    bench: str | None = None
    virtual: bool = False
    real_time: bool = False
    defect: str | None = None
    settings: tuple[str, ...] = ()
    miswiring: tuple[str, ...] = ()


@dataclass(frozen=True)
class Assembly:
    crossing: Loaded[Crossing]
    bench: Loaded[Wiring]
    setup: Setup
    private: bool  # its instruments live and die with this process, so it needs no lock or guardian
    connect: Callable[[], AbstractContextManager[Transport]]

    @property
    def virtual(self) -> bool:
        return self.private or self.bench.model.virtual


def assemble(choices: Choices) -> Assembly:
    """Reads and checks everything; opens nothing."""
    crossing, bench, setup = _read(choices)
    if choices.virtual:
        return Assembly(
            crossing, bench, setup, True, _lab(choices, crossing.model, setup).connected
        )
    if choices.defect or choices.settings or choices.real_time or choices.miswiring:
        raise InputError(
            "--defect, --set, --real-time and --miswire are for the virtual bench. Add --virtual."
        )
    return Assembly(crossing, bench, setup, False, partial(connect, bench.model.daq.server))


@contextmanager
def serving(choices: Choices) -> Iterator[str]:
    """Runs the virtual instruments on loopback, and yields a bench file for them."""
    crossing, bench, setup = _read(choices)
    with _lab(choices, crossing.model, setup).listening() as (server, addresses):
        data = bench.model.model_dump(mode="json", exclude_defaults=True)
        changes = [f"--defect {choices.defect}"] * bool(choices.defect) + [*choices.settings]
        data["description"] = ", ".join([f"rig serve for {crossing.model.name}", *changes])
        data["crossing"] = str(crossing.path.resolve())
        data["daq"]["server"] = server
        for role, address in addresses.items():
            data[role]["address"] = address
            if (own := bench.path.parent / data[role]["profile"]).is_file():
                data[role]["profile"] = str(own.resolve())
        data = {"format": data["format"], "kind": data["kind"], "virtual": True} | data
        yield yaml.safe_dump(
            data, sort_keys=False, default_flow_style=None, allow_unicode=True, width=120
        )


def crossing_of(bench_name: str | None) -> str:
    """The crossing that a bench file says it is wired for."""
    bench = load(locate(bench_name, "bench"), Wiring) if bench_name else None
    if bench is None or bench.model.crossing is None:
        raise InputError('Name the crossing with --crossing, or as "crossing:" in a --bench file.')
    return str(locate(bench.model.crossing, "crossing", near=bench.path.parent))


def _read(choices: Choices) -> tuple[Loaded[Crossing], Loaded[Wiring], Setup]:
    crossing = load(locate(choices.crossing, "crossing"), Crossing)
    if choices.bench is not None:
        bench = load(locate(choices.bench, "bench"), Wiring)
    elif choices.virtual:
        text = derive_bench(crossing.model)
        bench = load(Path("derived-bench.yaml"), Wiring, content=text.encode())
    else:
        raise InputError("Name the bench file with --bench, or add --virtual.")
    return crossing, bench, check_bench(bench, crossing.model)


def _lab(choices: Choices, crossing: Crossing, setup: Setup) -> "Lab":
    from rig.virtual.defects import controller_for
    from rig.virtual.figures import read_figures
    from rig.virtual.harness import read_miswiring
    from rig.virtual.lab import Lab

    figures = read_figures(choices.settings)
    controller = controller_for(crossing, figures, choices.defect)
    miswiring = read_miswiring(choices.miswiring, setup.wiring)
    return Lab(
        setup, crossing, controller, figures, real_time=choices.real_time, miswiring=miswiring
    )
