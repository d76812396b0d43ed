"""The pytest plugin. Without --rig-equipment it adds its options and does nothing else."""

import sys
from pathlib import Path
from typing import Any

import pytest

from rig.model.errors import InputError

PLUGIN_NAME = "crossing-rig-run"
_SWITCH = ("--rig-equipment", "--rig-crossing")
_OPTIONS: dict[str, dict[str, str]] = {
    "bench": {
        "action": "append",
        "metavar": "BENCH",
        "help": "Name the bench. Repeat this option to share the tests between benches.",
    },
    "virtual": {"action": "store_true", "help": "Use the virtual bench."},
    "real-time": {"action": "store_true", "help": "Pace the virtual bench by the wall clock."},
    "unit": {
        "action": "append",
        "metavar": "SERIAL",
        "help": "Record the unit's serial number. Give one for each bench.",
    },
    "firmware": {
        "action": "append",
        "metavar": "VERSION",
        "help": "Record the unit's firmware. Give one for all benches, or one for each.",
    },
    "particulars": {
        "metavar": "FILE",
        "help": "Read the unit, the people and the place from this file.",
    },
    "answers": {"metavar": "FILE", "help": "Read the operator's answers from this file."},
    "ask": {
        "action": "store_true",
        "help": "Ask the operator in the terminal. This needs pytest's -s.",
    },
    "resume": {
        "metavar": "DIR",
        "help": "Continue the interrupted run in this folder. Give the other options again.",
    },
    "catalogue": {
        "action": "append",
        "metavar": "FILE",
        "help": "Add this catalogue of clauses, as a plan's catalogues do.",
    },
    "clause": {
        "action": "append",
        "metavar": "ID",
        "help": "Take only this clause and the clauses below it.",
    },
    "out": {
        "metavar": "DIR",
        "help": "Keep the run in this folder. The default is a new folder under runs/.",
    },
    "no-report": {"action": "store_true", "help": "Do not make report.html."},
    "controller": {
        "metavar": "CMD",
        "help": "Run this program in place of the virtual controller.",
    },
    "defect": {"metavar": "NAME", "help": "Give the virtual controller this defect."},
    "set": {
        "action": "append",
        "metavar": "NAME=VALUE",
        "help": "Change a figure of the virtual unit.",
    },
}


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("crossing-rig")
    group.addoption(
        *_SWITCH,
        dest="rig_crossing",
        metavar="FILE",
        help="Name the unit under test. Without this option the plugin does nothing.",
    )
    for name, details in _OPTIONS.items():
        group.addoption(f"--rig-{name}", **details)


@pytest.hookimpl(tryfirst=True)
def pytest_cmdline_main(config: pytest.Config) -> int | None:
    option = config.option
    if option.help or option.version or config.pluginmanager.has_plugin(PLUGIN_NAME):
        return None
    try:
        if option.rig_crossing is not None:
            _switch_on(config)
        elif given := [n for n in _OPTIONS if getattr(option, f"rig_{n.replace('-', '_')}")]:
            raise InputError(f"--rig-{given[0]} needs --rig-crossing or --rig-equipment.")
    except InputError as error:
        print(error, file=sys.stderr)
        return 2
    return None


def _switch_on(config: pytest.Config) -> None:
    from rig.plugin.hooks import Hooks
    from rig.runs.assembly import Choices
    from rig.runs.request import Request, benches_and_units

    option = config.option
    copies = getattr(option, "numprocesses", None) or None
    if isinstance(copies, str):
        copies = config.hook.pytest_xdist_auto_num_workers(config=config)
    if copies is None and getattr(option, "tx", None):
        raise InputError('Leave out --tx. A bench file names its own gateway, under "pc".')
    units, firmwares = option.rig_unit or (), option.rig_firmware or ()
    places = benches_and_units(option.rig_bench or (), copies, option.rig_virtual, units, firmwares)
    if not hasattr(option, "allure_report_dir"):
        raise InputError("The rig needs the allure-pytest plugin. Do not switch it off.")
    if option.allure_report_dir:
        raise InputError("Leave out --alluredir: the run folder gets its own allure-results.")
    bench = Choices(
        option.rig_crossing,
        places[0].bench,
        option.rig_virtual,
        option.rig_real_time,
        option.rig_defect,
        tuple(option.rig_set or ()),
        controller=option.rig_controller,
    )
    out = option.rig_resume or option.rig_out
    request = Request(
        bench,
        catalogues=tuple(map(Path, option.rig_catalogue or ())),
        clauses=tuple(option.rig_clause or ()),
        places=places,
        out=Path(out) if out else None,
        resume=bool(option.rig_resume),
        page=not option.rig_no_report,
        particulars=option.rig_particulars and Path(option.rig_particulars),
        answers=option.rig_answers and Path(option.rig_answers),
        ask=option.rig_ask or None,
    )
    config.pluginmanager.register(Hooks(request), PLUGIN_NAME)


def pytest_collection_modifyitems(config: pytest.Config, items: list[pytest.Item]) -> None:
    """An acceptance test has asked for the rig, so it is told how to get it."""
    if config.pluginmanager.has_plugin(PLUGIN_NAME):
        return
    for item in items:
        info: Any = getattr(item, "_fixtureinfo", None)
        wanted = {"crossing", "equipment"}.intersection(info.names_closure if info else ())
        if wanted and item.get_closest_marker("clause") and wanted - info.name2fixturedefs.keys():
            raise pytest.UsageError(
                f"{item.nodeid} needs a bench. Add --rig-crossing or --rig-equipment, "
                "and --rig-bench BENCH or --rig-virtual."
            )
