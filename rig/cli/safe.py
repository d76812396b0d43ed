import json
from typing import Annotated

from typer import Exit, Option

from rig.cli import options


def safe(
    bench: options.Bench,
    check: Annotated[bool, Option("--check", help="Only read back; change nothing.")] = False,
    as_json: options.Json = False,
) -> None:
    """Make a bench safe now, and stop any run that has it.

    Exits 0 if it reads back as safe, 1 if something is on, and 3 if something does not answer.
    """
    from contextlib import closing, suppress

    from rig.bench.instruments import Instruments
    from rig.bench.ownership import ask_owner_to_stop
    from rig.bench.safety import Energised, make_safe, read_back
    from rig.bench.soundness import check_bench
    from rig.bench.wiring import Wiring
    from rig.drivers.transport import connect
    from rig.errors import UnsafeBench
    from rig.files.loading import load
    from rig.files.shipped import locate
    from rig.lease import handling

    setup = check_bench(load(locate(bench, "bench"), Wiring), None)
    with connect(setup.wiring.daq.server) as way, closing(Instruments(setup, way)) as instruments:
        if not check:
            ask_owner_to_stop(setup.wiring)
            with handling(lambda *_: None), suppress(UnsafeBench):  # the read-back says why
                make_safe(instruments)
        faults = read_back(instruments)
    states = {
        name: "safe"
        if fault is None
        else "energised"
        if isinstance(fault, Energised)
        else "unknown"
        for name, fault in faults.items()
    }
    code = 1 if "energised" in states.values() else 3 if "unknown" in states.values() else 0
    if as_json:
        parts = {
            name: {"state": states[name], "detail": str(f or "")} for name, f in faults.items()
        }
        print(json.dumps({"safe": not code, "instruments": parts}, indent=1))
    else:
        for name, fault in faults.items():
            print(f"{name}: {states[name]}{f' ({fault})' if fault else ''}")
        print("THE BENCH IS NOT KNOWN TO BE SAFE." if code else "The bench is safe.")
    raise Exit(code)
