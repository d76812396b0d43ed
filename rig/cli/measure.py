from pathlib import Path
from typing import Annotated

from typer import Exit, Option

from rig.cli import options
from rig.cli.output import show
from rig.model.errors import InputError


def measure(
    capture: options.Capture,
    channel: Annotated[str | None, Option(metavar="NAME", help="Only this one.")] = None,
    threshold: Annotated[
        list[str] | None,
        Option(metavar="VOLTS", help="The level that edges pass, or CH1=1.5. Default: automatic."),
    ] = None,
    cause: Annotated[
        str | None, Option("--from", metavar="EDGE", help="Such as CH1:rising or CH1:falling:2.")
    ] = None,
    effect: Annotated[
        str | None, Option("--to", metavar="EDGE", help="The same, counted from that edge.")
    ] = None,
    as_json: options.Json = False,
    plot: options.Plot = None,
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
    """Sum up the channels of a saved capture, time two edges, or judge it against a mask.

    With --mask it exits 1 if a band fails, and otherwise 3 if one is inconclusive.
    """
    if (cause is None) != (effect is None):
        raise InputError("A delay needs both --from and --to.")
    if mask is None and (scale or accuracy):
        raise InputError("--scale and --accuracy are for a mask. Add --mask, or leave them out.")
    if mask is not None and (threshold or cause):
        raise InputError("--mask judges a spectrum, and takes no --threshold, --from or --to.")
    if mask is not None:
        _against_mask(capture, mask, channel, scale, accuracy, plot, as_json)
    from rig.recordings import measuring
    from rig.reporting import capture_plot, svg

    opened = measuring.open_capture(capture, threshold or ())
    channels, kind = opened.capture.channels, opened.capture.format
    names, marks = [opened.name(channel)] if channel else [*channels], []
    if cause is not None and effect is not None:
        found = opened.delay(cause, effect)
        lines, ends = [measuring.delay_line(found)], (found["from"], found["to"])
        names, marks = [end["channel"] for end in ends], [end["time_s"] for end in ends]
    else:
        summaries = [opened.summary(name) for name in names]
        whole = {"format": kind, "channels": summaries}
        found = summaries[0] | {"channel": channel} if channel else whole
        lines = [f"{capture.name}: {kind}"]
        lines += [line for summary in summaries for line in measuring.lines(summary)]
    if plot is not None:
        shown = {name: channels[name] for name in names}
        levels = {name: opened.levels(name).threshold for name in names}
        svg.write(plot, capture_plot.draw(capture.name, shown, levels, marks), capture)
    show(as_json, found, *lines)


def _against_mask(
    capture: Path,
    mask: str,
    channel: str | None,
    scale: str | None,
    accuracy: str | None,
    plot: Path | None,
    as_json: bool,
) -> None:
    from rig.judge.emission import ACCURACY
    from rig.reporting import mask_plot, svg
    from rig.rules.catalogues import Catalogues
    from rig.runs.emission import against_mask

    found = against_mask(capture, mask, Catalogues(), channel, scale, accuracy or ACCURACY)
    if plot is not None:
        svg.write(plot, mask_plot.draw(found.readings, found.source.waveform), capture)
    show(as_json, found.as_json(), *found.lines())
    raise Exit({"pass": 0, "fail": 1}.get(found.verdict, 3))
