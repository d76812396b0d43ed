import json
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from rig.cli import options
from rig.errors import InputError, suggest


def measure(
    capture: Annotated[Path, Argument(metavar="CAPTURE", help="A CSV file from a Rigol scope.")],
    channel: Annotated[str, Option(metavar="NAME", help="The column, such as CH1.")],
    threshold: Annotated[str, Option(metavar="VOLTS", help="The level that edges pass.")],
    as_json: options.Json = False,
) -> None:
    """Count and time the edges in a saved waveform, with the judge's own edge code."""
    from rig.files.text import decode, read_bytes
    from rig.trace.captures import parse_rigol_csv
    from rig.trace.edges import find_crossings
    from rig.trace.pulses import summarise
    from rig.units import amount

    level = amount(f"{threshold} V" if threshold[-1:].isdigit() else threshold, "V")
    saved = parse_rigol_csv(decode(read_bytes(capture), capture), str(capture))
    channels = {name.casefold(): volts for name, volts in saved.channels.items()}
    if (volts := channels.get(channel.casefold())) is None:
        raise InputError(
            f'{capture} has no channel "{channel}". {suggest(channel, saved.channels)}'
        )
    summary = summarise(find_crossings(saved.times, volts, level, volts.max() - volts.min()))
    if as_json:
        print(json.dumps({"channel": channel, "threshold_v": level, **summary}, indent=1))
    else:
        for name, value in summary.items():
            print(f"{name:<14} {'none' if value is None else format(value, '.6g')}")
