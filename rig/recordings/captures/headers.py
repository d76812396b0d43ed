"""The ordinary CSV header: a row of names, a row of units, both or neither."""

import re

from rig.recordings.captures.cells import is_stamp
from rig.recordings.captures.labels import (
    Label,
    Unit,
    is_time,
    is_unit,
    known_unit,
    parse_label,
    parse_unit,
    time_unit,
)
from rig.recordings.captures.layout import Axis, Column, Layout
from rig.recordings.captures.refusal import Refusal, quoted
from rig.recordings.captures.settings import Settings
from rig.recordings.captures.sheet import BESIDE, Row, Sheet
from rig.recordings.captures.vendors import vendor_layout

NAME_THE_TIME = 'Put the times first, under a heading such as "time [s]" or "time [ms]".'
_ABOVE_TIME = ("", "x", "source", "channel data")
_COUNTER = re.compile(r"|#|n|n[or]\.?|lp\.?|index|samples?(?:[ _]?(?:number|no\.?))?", re.I)
_SCOPE_CHANNEL = re.compile(r"CH ?\d", re.I)
_NO_UNIT = re.compile(r"value|CH?\d", re.I)
# "in ms" but not "100 ms"; and sigrok's CSV counts in a unit that depends on the sample rate.
_OTHER_UNIT = re.compile(r"(?<![^\W_])(?<!\d )[munµμ]s\b|\blibsigrok\b", re.I)


def find_layout(sheet: Sheet) -> Layout:
    header = [Row(line, cells[sheet.margin :]) for line, cells in sheet.above]
    header = [row for row in header if row.cells]
    settings = _settings(sheet)
    settings.check_is_waveform()
    if layout := vendor_layout(sheet, header, settings):
        return layout
    if not header or (len(header[-1].cells) == 1 and not _heads_times(header[-1].cells[0])):
        layout = _without_header(sheet, header, settings)
    else:
        layout = _with_header(sheet, header, settings)
        header = header[:-1]
    if layout.columns[0].axis.assumed and layout.format == "CSV":
        for line, cells in header:
            if _OTHER_UNIT.search(title := " ".join(cells)):
                raise Refusal(
                    f"{quoted(title)} suggests that the times are not in seconds. {NAME_THE_TIME}",
                    line,
                )
    return layout


def _settings(sheet: Sheet) -> Settings:
    if sheet.beside:
        return Settings(Row(line, cells[:BESIDE]) for line, cells in sheet.above + sheet.first)
    return Settings(
        Row(line, cells if any(cells[: sheet.margin]) else cells[sheet.margin :])
        for line, cells in sheet.above
    )


def _heads_times(cell: str) -> bool:
    return bool(time_unit(parse_label(cell)))


def _without_header(sheet: Sheet, titles: list[Row], settings: Settings) -> Layout:
    for line, cells in titles:
        if len(cells) > 1 and _heads_times(cells[0]):
            raise Refusal(
                f"{quoted(' '.join(cells))} may say what the columns are, but is not a header "
                f"right above them. {NAME_THE_TIME}",
                line,
            )
    width = max(len(row.cells) for row in sheet.first[:3])
    if width - sheet.margin < 2:
        raise Refusal(f"there is only one column. {NAME_THE_TIME}", sheet.first[0].line)
    axis = Axis(sheet.margin, assumed=True, named=False)
    columns = [
        Column(at, f"CH{at - sheet.margin}", Unit(), axis) for at in range(sheet.margin + 1, width)
    ]
    return Layout("CSV", columns, width, settings)


def _with_header(sheet: Sheet, header: list[Row], settings: Settings) -> Layout:
    line, labels = _labels(header, settings)
    opening = sheet.first[0].cells[sheet.margin :] + [""] * len(labels)
    first = _time_column(labels)
    time = labels[first]
    on_scope = time.name.casefold() == "x" and _SCOPE_CHANNEL.match(labels[-1].name)
    unit = time_unit(time)
    if is_stamp(opening[first]) or (on_scope and not time.unit.symbol):
        unit = Unit("s")
    if unit is None:
        heading = f"{time.name} {time.unit.symbol}".strip()
        raise Refusal(f"the first column, {quoted(heading)}, is not a time. {NAME_THE_TIME}", line)
    named = bool(time_unit(time))
    assumed = not time.unit.symbol and not is_stamp(opening[first])
    axis = Axis(sheet.margin + first, unit.factor, assumed=assumed, named=named)
    places = []
    for at, label in enumerate(labels):
        if at == first or (at == 0 and _COUNTER.fullmatch(label.name)):
            continue
        if label.unit.symbol.casefold() in ("hex", "bin", "dec"):
            raise Refusal(
                "the channels are packed into one number. Export one column for each.", line
            )
        if label.name == time.name and (own := time_unit(label)):
            axis = Axis(sheet.margin + at, own.factor)
        elif label.name or opening[at]:
            places.append((sheet.margin + at, label.name or f"CH{at}", label.unit, axis))
    if not places:
        raise Refusal("the header names no channel. Give each column a heading.", line)
    columns = [
        Column(index, name, own if own.symbol else settings.unit(name, at, len(places)), axis)
        for at, (index, name, own, axis) in enumerate(places)
    ]
    stepped = [column.name.rpartition(" ")[2] for column in columns] == ["low", "high"]
    return Layout(
        _format(header, settings),
        columns,
        sheet.margin + len(labels),
        settings,
        stepped and header[-1].cells[0].casefold() == "time_s",
    )


def _time_column(labels: list[Label]) -> int:
    """The first, unless it is no time and another is called one."""
    if time_unit(labels[0]):
        return 0
    timed = (at for at, label in enumerate(labels) if time_unit(label) and is_time(label.name))
    return next(timed, 0)


def _labels(header: list[Row], settings: Settings) -> tuple[int, list[Label]]:
    line, last = header[-1]
    last = [last[0].lstrip("#%/ ") or last[0], *last[1:]]
    before = header[-2].cells if len(header) > 1 else []
    titled = len(before) > 1 and (before[0].casefold() in _ABOVE_TIME or _heads_times(before[0]))
    only_units = all(known_unit(cell) or cell.casefold() in ("", "value") for cell in last)
    bracketed = last[0][:1] in ("(", "[") and len(before) == len(last)
    opens_units = known_unit(last[0]) or last[0].casefold() == "sequence"
    no_time_unit = last[0] in ("", "-") and all(map(is_unit, filter(None, last)))
    if bracketed or (titled and (only_units or opens_units or no_time_unit)):
        names = [parse_label(cell) for cell in before]
        names += [Label("")] * (len(last) - len(names))
    elif only_units and last[0] and len(last) > 1 and "record length" in settings:
        tagged = list(settings.tagged("vertical scale"))
        if len(tagged) != len(last) - 1:
            tagged = [f"CH{number}" for number in range(1, len(last))]
        names = [Label(name) for name in ("time", *tagged)]
    else:
        labels = [parse_label(cell) for cell in last]
        if len(given := settings.row("channel data").cells) == len(labels) - 1:
            labels[1:] = [Label(n, own.unit) for n, own in zip(given, labels[1:], strict=True)]
        return line, labels
    units = [parse_unit("" if _NO_UNIT.fullmatch(cell) else cell) for cell in last]
    units += [Unit()] * (len(names) - len(units))
    return line, [
        Label(name.name, unit if unit.symbol else name.unit)
        for name, unit in zip(names, units, strict=True)
    ]


def _format(header: list[Row], settings: Settings) -> str:
    last = [cell.casefold() for cell in header[-1].cells]
    corners = {row.cells[0].casefold() for row in header[-2:]}
    if "x-axis" in corners or "xinc" in settings:
        return "Keysight CSV"
    if last[0] == "second" and ("record length" in settings or "source" in corners):
        return "Siglent CSV"
    if last[0] == "time" and ("record length" in settings or "sample interval" in settings):
        return "Tektronix CSV"
    scope_like = _SCOPE_CHANNEL.match(last[-1]) or last[0] == "second"
    if scope_like and corners & {"x", "", "time(s)"}:
        return "Rigol CSV"
    return "Saleae CSV" if last[0] in ("time [s]", "time[s]") else "CSV"
