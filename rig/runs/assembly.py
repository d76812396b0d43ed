"""Puts a bench together from the user's choices. Nothing else knows of the virtual one."""

import sys
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import yaml

from rig.bench.derive import derive_bench
from rig.bench.setup import Setup
from rig.bench.validation import check_bench
from rig.bench.wiring import Pc, Wiring
from rig.drivers.transport import Transport, connect
from rig.evidence.bounded_log import BoundedLog
from rig.files.kinds import kind_of
from rig.files.loading import Loaded, load
from rig.files.shipped import load_equipment, locate
from rig.model.equipment import Equipment
from rig.model.errors import InputError

if TYPE_CHECKING:
    from rig.equipment.kind import Kind
    from rig.virtual.bench import VirtualBench
    from rig.virtual.plc import Controller


@dataclass(frozen=True)
class Choices:
    equipment: str
    bench: str | None = None
    virtual: bool = False
    real_time: bool = False
    defect: str | None = None
    settings: tuple[str, ...] = ()
    miswiring: tuple[str, ...] = ()
    controller: str | None = None  # a command
    awkward: bool = False


@dataclass(frozen=True)
class Assembly:
    equipment: Loaded[Equipment]
    bench: Loaded[Wiring]
    setup: Setup
    private: bool  # its instruments live and die with this process, so it needs no lock or guardian
    connect: Callable[[], AbstractContextManager[Transport]]
    elsewhere: Pc | None = None  # the PC that has the bench, if this is another
    controller_log: BoundedLog = field(default_factory=BoundedLog)  # a program's standard error

    @property
    def kind(self) -> "Kind[Any]":
        return kind_of(self.equipment.model)

    @property
    def virtual(self) -> bool:
        return self.private or self.bench.model.virtual


def assemble(choices: Choices) -> Assembly:
    """Reads and checks everything; opens nothing."""
    equipment, bench, setup = _read(choices)
    elsewhere = pc if (pc := bench.model.pc) and not pc.is_this_one else None
    if choices.virtual:
        log = BoundedLog()
        virtual_bench = _virtual_bench(choices, equipment, setup, log)
        return Assembly(equipment, bench, setup, True, virtual_bench.connected, elsewhere, log)
    if choices != Choices(choices.equipment, choices.bench):
        raise InputError(
            "--controller, --defect, --set, --real-time, --awkward and --miswire are for the "
            "virtual bench. Add --virtual."
        )
    transport = partial(connect, bench.model.daq.server)
    return Assembly(equipment, bench, setup, False, transport, elsewhere)


def cautions(choices: Choices, equipment: Equipment) -> Iterator[str]:
    """What may explain a run's verdicts, and is no fault of the unit."""
    is_built_in = choices.virtual and choices.controller is None
    if is_built_in and kind_of(equipment).virtual().lacks_a_controller:
        yield (
            f"The virtual bench has no controller for {equipment.name}, so nothing drove its "
            "outputs. Give it a program with --controller."
        )


def with_variant(assembly: Assembly, name: str) -> Assembly:
    """The same virtual bench, new, around another controller."""
    choices = Choices(str(assembly.equipment.path), virtual=True, defect=name)
    return replace(
        assembly, connect=_virtual_bench(choices, assembly.equipment, assembly.setup).connected
    )


@contextmanager
def serving(choices: Choices) -> Iterator[str]:
    """Runs the virtual instruments on loopback, and yields a bench file for them."""
    equipment, bench, setup = _read(choices)
    with _virtual_bench(choices, equipment, setup).listening() as (server, addresses):
        data = bench.model.model_dump(mode="json", exclude_defaults=True)
        changes = [f"--defect {choices.defect}"] * bool(choices.defect) + [*choices.settings]
        data["description"] = ", ".join([f"rig serve for {equipment.model.name}", *changes])
        data.pop("crossing", None)
        data["equipment"] = str(equipment.path.resolve())
        data["daq"]["server"] = server
        data["daq"]["output_lead"] = "1 s"  # these instruments share the PC with the run
        data.pop("pc", None)
        data.pop("visa_library", None)
        for role, address in addresses.items():
            section = data["instruments"][role] if role in setup.wiring.instruments else data[role]
            section["address"] = address
            section.pop("serial", None)
            section.pop("framing", None)
            if (own := bench.path.parent / section.get("profile", "")).is_file():
                section["profile"] = str(own.resolve())
        data = {"format": data["format"], "kind": data["kind"], "virtual": True} | data
        yield yaml.safe_dump(
            data, sort_keys=False, default_flow_style=None, allow_unicode=True, width=120
        )


def wired_for(bench_name: str | None) -> str:
    """The unit's file that a bench file names."""
    bench = load(locate(bench_name, "bench"), Wiring) if bench_name else None
    if bench is None or bench.model.wired_for is None:
        raise InputError(
            'Name the unit with --crossing or --equipment, or as "equipment:" in a --bench file.'
        )
    return str(locate(bench.model.wired_for, "equipment", near=bench.path.parent))


def _read(choices: Choices) -> tuple[Loaded[Equipment], Loaded[Wiring], Setup]:
    equipment = load_equipment(choices.equipment)
    if choices.bench is not None:
        bench = load(locate(choices.bench, "bench"), Wiring)
    elif choices.virtual:
        text = derive_bench(equipment.model)
        bench = load(Path("derived-bench.yaml"), Wiring, content=text.encode())
    else:
        raise InputError("Name the bench file with --bench, or add --virtual.")
    return equipment, bench, check_bench(bench, equipment.model)


def act_as_controller(defect: str | None, settings: tuple[str, ...], version: int) -> None:
    """Be the reference controller, as a program on standard input and output."""
    from rig.virtual.answering import Greeting, answer

    def build(greeting: Greeting) -> "Controller":
        unit = kind_of(load_equipment(Path(greeting.equipment)).model).virtual()
        return unit.controller_alone(unit.variant(defect, settings))

    answer(sys.stdin, sys.stdout, build, version)


def _virtual_bench(
    choices: Choices, equipment: Loaded[Equipment], setup: Setup, log: BoundedLog | None = None
) -> "VirtualBench":
    from rig.virtual.bench import VirtualBench
    from rig.virtual.harness import read_miswiring
    from rig.virtual.program import Program

    program, unit = None, kind_of(equipment.model).virtual()
    if choices.controller is not None:
        kept = [name for name in unit.settable if name in unit.outside_the_controller]
        if choices.defect or unit.read_settings(choices.settings).keys() - kept:
            raise InputError(
                "--defect and --set change the built-in controller, which --controller replaces."
                + f" Only {' and '.join(kept)} can be set." * bool(kept)
            )
        program = Program(choices.controller, equipment.path, unit, log.add if log else None)
    return VirtualBench(
        setup,
        unit,
        unit.variant(choices.defect, choices.settings),
        program,
        real_time=choices.real_time,
        miswiring=read_miswiring(choices.miswiring, setup.wiring),
        awkward=choices.awkward,
    )
