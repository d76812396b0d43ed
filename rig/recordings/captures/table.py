"""CSV with a row for each time, from a scope, a logic analyser or a logger."""

from dataclasses import replace

import numpy as np

from rig.recordings.captures.body import Body, read_body
from rig.recordings.captures.capture import Capture
from rig.recordings.captures.changes import COARSEST, read_changes
from rig.recordings.captures.channels import (
    Channel,
    Floats,
    analogue,
    by_name,
    is_binary,
    sampled_logic,
    time_grid,
)
from rig.recordings.captures.headers import NAME_THE_TIME, find_layout
from rig.recordings.captures.labels import Unit
from rig.recordings.captures.layout import Axis, Column, Layout
from rig.recordings.captures.refusal import AGAIN, Refusal, quoted
from rig.recordings.captures.sheet import survey

_SCOPES = ("Keysight CSV", "Rigol CSV", "Siglent CSV", "Tektronix CSV")
_LATEST = 1e10  # seconds since 1970 are less, and milliseconds more
_COUNTED_ROWS = 10
_FEWEST_REPEATS = 3  # fewer are rows written twice, not rounding


def read_csv(text: str) -> Capture:
    if changes := read_changes(text):
        return changes
    sheet = survey(text)
    layout = find_layout(sheet)
    if not layout.columns:
        raise Refusal(f"the header names no channel. {AGAIN}", sheet.first[0].line - 1)
    body = read_body(text, sheet, layout)
    layout.settings.check_length(len(body.lines))
    if len(body.lines) < 2 and not layout.stepped:
        raise Refusal(f"there is only one row of samples. {AGAIN}", int(body.lines[0]))
    if layout.format == "Saleae CSV" and not _is_saleae(layout, body):
        layout = replace(layout, format="CSV")
    channels: list[tuple[str, Channel]] = []
    for axis in dict.fromkeys(column.axis for column in layout.columns):
        columns = [column for column in layout.columns if column.axis == axis]
        channels += _channels(axis, columns, layout, body)
    model = layout.settings.text("model", "model number", "frame")
    return Capture(layout.format, by_name(channels), model)


def _is_saleae(layout: Layout, body: Body) -> bool:
    """Other programs write "Time [s]" too."""
    if any(column.unit.symbol for column in layout.columns):
        return False
    if body.stamped or any(c.name.casefold().startswith("channel ") for c in layout.columns):
        return True
    return _lists_changes([body.columns[column.index] for column in layout.columns])


def _lists_changes(columns: list[Floats]) -> bool:
    """Every row but the last changes a level, so the rows are not the samples."""
    moved = np.any([values[1:-1] != values[:-2] for values in columns], axis=0)
    return all(map(is_binary, columns)) and bool(moved.all())


def _filled(values: Floats, what: str, body: Body) -> slice:
    """Scopes leave cells empty before and after a record, but not inside it."""
    empty = np.isnan(values)
    if empty.all():
        return slice(0, 0)
    start, stop = int(empty.argmin()), len(empty) - int(empty[::-1].argmin())
    if (inside := empty[start:stop]).any():
        line = int(body.lines[start + inside.argmax()])
        raise Refusal(f"{what} is missing. Mend the row, or save the capture again.", line)
    return slice(start, stop)


def _channels(
    axis: Axis, columns: list[Column], layout: Layout, body: Body
) -> list[tuple[str, Channel]]:
    times = _times(axis, layout, body)
    timed = ~np.isnan(times)
    if not timed.any():
        return []
    saleae = layout.format == "Saleae CSV"
    resolution = None
    channels: list[tuple[str, Channel]] = []
    for column in columns:
        values = body.columns[column.index]
        rows = _filled(values, f"the value of {quoted(column.name)}", body)
        if not (dated := timed[rows]).all():
            line = int(body.lines[rows][dated.argmin()])
            raise Refusal(f"the row has a value and no time. {AGAIN}", line)
        if rows.start == rows.stop:
            continue
        if not column.unit.symbol and is_binary(values[rows]):
            resolution = resolution or _resolution(times, columns, body, saleae)
            channel: Channel = sampled_logic(column.name, times[rows], values[rows], resolution)
        else:
            unit = Unit("V") if saleae else column.unit
            channel = analogue(column.name, times[rows], values[rows], unit)
            channel = replace(channel, stepped=layout.stepped)
        channels.append((column.name, channel))
    return channels


def _resolution(times: Floats, columns: list[Column], body: Body, saleae: bool) -> float:
    timed = ~np.isnan(times)
    times, values = times[timed], [body.columns[column.index][timed] for column in columns]
    if len(times) < 2:
        return COARSEST
    steps = np.diff(times)
    if not any(column.unit.symbol for column in columns):
        if saleae and (len(steps) < _COUNTED_ROWS or steps.max() > 2 * steps.min()):
            return min(time_grid(times), COARSEST)
        if _lists_changes(values):
            return time_grid(times)
    return float(np.median(steps))


def _times(axis: Axis, layout: Layout, body: Body) -> Floats:
    if axis.column is None:
        return axis.start + axis.step * np.arange(len(body.lines), dtype=np.float64)
    written = body.columns[axis.column]
    rows = _filled(written, "the time", body)
    times = written if body.stamped else axis.start + axis.step * written
    steps, lines = np.diff(times[rows]), body.lines[rows]
    if axis.assumed and not body.stamped and len(steps):
        counts = not axis.named and len(lines) >= _COUNTED_ROWS and (steps == 1).all()
        if counts or abs(times[rows][0]) > _LATEST:
            raise Refusal(
                f"the first column has no unit, and may not be in seconds. {NAME_THE_TIME}",
                int(lines[0]),
            )
    if (steps > 0).all():
        return times
    if layout.format in _SCOPES and (steps >= 0).all():
        even = _unrounded(times[rows], layout.settings.number("sample interval", "xinc"))
        if even is not None:
            times[rows] = even
            return times
    at = int((steps > 0).argmin())
    raise Refusal(
        f"time does not move forward from line {lines[at]}. "
        "Save one capture to a file, with enough digits in its times.",
        int(lines[at + 1]),
    )


def _unrounded(times: Floats, interval: float | None) -> Floats | None:
    """A long record repeats times where the scope prints too few digits. Its samples are even."""
    steps, counts = np.diff(times), np.arange(len(times), dtype=np.float64)
    after_repeats = steps[1:][steps[:-1] == 0]
    if len(after_repeats) < _FEWEST_REPEATS:
        return None
    digit = after_repeats.max()
    centred = counts - counts.mean()
    interval = interval or float((centred * times).sum() / (centred * centred).sum())
    even = times.mean() + interval * centred
    explained = 0 < interval < 0.9 * digit and np.abs(even - times).max() <= digit
    return even if explained else None
