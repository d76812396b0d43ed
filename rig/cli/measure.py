import json
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from rig.cli import options
from rig.errors import InputError, suggest


def measure(
    capture: Annotated[Path, Argument(metavar="CAPTURE", help="A file that an instrument saved.")],
    channel: Annotated[str | None, Option(metavar="NAME", help="Only this one.")] = None,
    threshold: Annotated[
        str | None, Option(metavar="VOLTS", help="The level that edges pass.")
    ] = None,
    as_json: options.Json = False,
    plot: Annotated[Path | None, Option(metavar="FILE", help="Also draw it, as SVG.")] = None,
    mask: Annotated[
        str | None, Option(metavar="ID", help="Judge it against a table, such as UTK-S-02/T10.")
    ] = None,
    scale: Annotated[
        str | None, Option(metavar="V/A", help='With --mask: the probe, such as "100 mV/A".')
    ] = None,
    accuracy: Annotated[
        str | None, Option(metavar="%", help='With --mask: of probe and scope. Default: "2 %".')
    ] = None,
) -> None:
    """Count and time the edges in a saved waveform, or judge its spectrum against a mask.

    With --mask it exits 1 if a band fails, and otherwise 3 if one is inconclusive.
    """
    if mask is not None:
        _against_mask(capture, mask, channel, scale, accuracy, plot, as_json)
    from rig.files.text import decode, read_bytes
    from rig.trace.captures import parse_rigol_csv
    from rig.trace.edges import find_crossings
    from rig.trace.pulses import summarise
    from rig.units import amount

    assert threshold and channel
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


def _against_mask(
    capture: Path,
    mask: str,
    channel: str | None,
    scale: str | None,
    accuracy: str | None,
    plot: Path | None,
    as_json: bool,
) -> None:
    from rig.catalogues import Catalogues
    from rig.judge.emission import ACCURACY
    from rig.masking import against_mask
    from rig.reporting import mask_plot, svg, text

    found = against_mask(capture, mask, Catalogues(), channel, scale, accuracy or ACCURACY)
    if plot is not None:
        svg.write(plot, mask_plot.draw(found.readings, found.source.waveform), capture)
    print(
        json.dumps(found.as_json(), indent=1)
        if as_json
        else text.printable("\n".join(found.lines()))
    )
    raise Exit({"pass": 0, "fail": 1}.get(found.verdict, 3))
