"""Puts a bench together from the user's choices. Nothing else knows of the virtual one."""

import sys
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import yaml

from rig.bench.derive import derive_bench
from rig.bench.setup import Setup
from rig.bench.validation import check_bench
from rig.bench.wiring import Pc, Wiring
from rig.equipment.crossing.site import Crossing
from rig.drivers.transport import Transport, connect
from rig.model.errors import InputError
from rig.files.loading import Loaded, load
from rig.files.shipped import locate

if TYPE_CHECKING:
    from rig.virtual.bench import VirtualBench
    from rig.virtual.plc import Controller
    from rig.virtual.variant import Variant


@dataclass(frozen=True)
class Choices:
    crossing: str
    bench: str | None = None
    virtual: bool = False
    real_time: bool = False
    defect: str | None = None
    settings: tuple[str, ...] = ()
    miswiring: tuple[str, ...] = ()
    controller: str | None = None  # a command


@dataclass(frozen=True)
class Assembly:
    crossing: Loaded[Crossing]
    bench: Loaded[Wiring]
    setup: Setup
    private: bool  # its instruments live and die with this process, so it needs no lock or guardian
    connect: Callable[[], AbstractContextManager[Transport]]
    elsewhere: Pc | None = None  # the PC that has the bench, if this is another

    @property
    def virtual(self) -> bool:
        return self.private or self.bench.model.virtual


def assemble(choices: Choices) -> Assembly:
    """Reads and checks everything; opens nothing."""
    crossing, bench, setup = _read(choices)
    elsewhere = pc if (pc := bench.model.pc) and not pc.is_this_one else None
    if choices.virtual:
        virtual_bench = _virtual_bench(choices, crossing, setup)
        return Assembly(crossing, bench, setup, True, virtual_bench.connected, elsewhere)
    if choices != Choices(choices.crossing, choices.bench):
        raise InputError(
            "--controller, --defect, --set, --real-time and --miswire are for the virtual bench. "
            "Add --virtual."
        )
    transport = partial(connect, bench.model.daq.server)
    return Assembly(crossing, bench, setup, False, transport, elsewhere)


def with_variant(assembly: Assembly, name: str) -> Assembly:
    """The same virtual bench, new, around another controller."""
    choices = Choices(str(assembly.crossing.path), virtual=True, defect=name)
    return replace(assembly, connect=_virtual_bench(choices, assembly.crossing, assembly.setup).connected)


@contextmanager
def serving(choices: Choices) -> Iterator[str]:
    """Runs the virtual instruments on loopback, and yields a bench file for them."""
    crossing, bench, setup = _read(choices)
    with _virtual_bench(choices, crossing, setup).listening() as (server, addresses):
        data = bench.model.model_dump(mode="json", exclude_defaults=True)
        changes = [f"--defect {choices.defect}"] * bool(choices.defect) + [*choices.settings]
        data["description"] = ", ".join([f"rig serve for {crossing.model.name}", *changes])
        data["crossing"] = str(crossing.path.resolve())
        data["daq"]["server"] = server
        data["daq"]["output_lead"] = "1 s"  # these instruments share the PC with the run
        data.pop("pc", None)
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


def variants(crossing: Crossing) -> list["Variant"]:
    """The conforming and the defective controllers that the virtual bench has for a crossing."""
    from rig.virtual.equipment import variants_for

    return list(variants_for(crossing))


def act_as_controller(defect: str | None, settings: tuple[str, ...], version: int) -> None:
    """Be the reference controller, as a program on standard input and output."""
    from rig.virtual.answering import Greeting, answer
    from rig.virtual.equipment import kit_of

    def build(greeting: Greeting) -> "Controller":
        crossing = load(Path(greeting.crossing), Crossing).model
        return kit_of(crossing).controller_alone(_variant(crossing, defect, settings))

    answer(sys.stdin, sys.stdout, build, version)


def _variant(crossing: Crossing, defect: str | None, settings: tuple[str, ...]) -> "Variant":
    from rig.equipment.crossing.virtual.figures import read_settings
    from rig.virtual.equipment import find
    from rig.virtual.equipment import kit_of
    from rig.virtual.variant import REFERENCE

    variant = REFERENCE if defect is None else find(defect, crossing)
    changed = read_settings(settings, kit_of(crossing).settable)
    return replace(variant, figures={**variant.figures, **changed})


def _virtual_bench(choices: Choices, crossing: Loaded[Crossing], setup: Setup) -> "VirtualBench":
    from rig.equipment.crossing.virtual.figures import OF_THE_DRIVES
    from rig.equipment.crossing.virtual.figures import read_settings
    from rig.virtual.harness import read_miswiring
    from rig.virtual.equipment import kit_of
    from rig.virtual.bench import VirtualBench
    from rig.virtual.program import Program

    program, kit = None, kit_of(crossing.model)
    if choices.controller is not None:
        if choices.defect or set(read_settings(choices.settings, kit.settable)) - set(
            OF_THE_DRIVES
        ):
            raise InputError(
                "--defect and --set change the built-in controller, which --controller replaces. "
                f"Only {' and '.join(OF_THE_DRIVES)} can be set."
            )
        program = Program(choices.controller, crossing.path, kit)
    return VirtualBench(
        setup,
        crossing.model,
        _variant(crossing.model, choices.defect, choices.settings),
        program,
        real_time=choices.real_time,
        miswiring=read_miswiring(choices.miswiring, setup.wiring),
    )
