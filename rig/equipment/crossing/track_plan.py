"""The track plan of a crossing. Things stand in their true order, and are not to scale."""

from typing import NamedTuple

from rig.equipment.crossing.site import Crossing
from rig.reporting.svg import FAINT, INK, label

_STEP, _ROW, _EDGE = 120, 110, 70
_WAYS = {"road": "road", "foot": "footway"}
_MIDDLE = 'text-anchor="middle"'


class Mark(NamedTuple):
    position: float
    symbol: str
    name: str


def _marks(crossing: Crossing, track: str) -> list[Mark]:
    line = crossing.tracks[track]
    marks = [Mark(at, "o", name) for name, at in line.sensors.items()]
    for name, way in line.directions.items():
        if way.top_signal is not None:
            marks.append(
                Mark(way.top_signal, ">" if line.heading(name) > 0 else "<", f"Top {name}")
            )
        if way.shp_magnet is not None:
            marks.append(Mark(way.shp_magnet, "=", "SHP"))
    return marks


def _columns(crossing: Crossing) -> list[float]:
    return sorted({0.0, *(mark.position for t in crossing.tracks for mark in _marks(crossing, t))})


def _legend(crossing: Crossing) -> list[str]:
    barriers = ", ".join(f"{name} ({role})" for name, role in crossing.barriers.items())
    station = "; ".join(", ".join(route) for route in crossing.station_routes)
    lines = {
        "Signals": ", ".join(crossing.road_signals),
        "Barriers": barriers,
        "From the station": station,
    }
    return [f"{title}: {names}" for title, names in lines.items() if names]


def as_text(crossing: Crossing) -> str:
    columns, width = _columns(crossing), max(map(len, crossing.tracks))
    lines = [" " * width + "".join(f"{at:g} m".center(10) for at in columns)]
    for track in crossing.tracks:
        symbols = {0.0: "||"} | {mark.position: mark.symbol for mark in _marks(crossing, track)}
        lines.append(
            track.ljust(width) + "".join(symbols.get(at, "").center(10, "-") for at in columns)
        )
    used = "".join(m.symbol for track in crossing.tracks for m in _marks(crossing, track))
    sensor = "o end of a section" if crossing.by_sections else "o wheel sensor"
    key = {"o": sensor, ">": "> Top signal", "<": "< Top signal", "=": "= SHP magnet"}
    shown = [
        *(words for symbol, words in key.items() if symbol in used),
        f"|| {_WAYS[crossing.family]}",
    ]
    return "\n".join([*lines, f"{'   '.join(shown)}   (not to scale)", *_legend(crossing)])


def as_svg(crossing: Crossing) -> str:
    columns = _columns(crossing)
    x = {at: _EDGE + 50 + _STEP * index for index, at in enumerate(columns)}
    width, bottom = max(x[columns[-1]] + _EDGE, 640), 70 + _ROW * len(crossing.tracks)
    title = (
        f"{crossing.name}: category {crossing.category}, "
        f"{crossing.line_speed:g} km/h (not to scale)"
    )
    legend = _legend(crossing)
    height = bottom + 50 + 18 * len(legend)
    parts = [
        f'<rect width="{width}" height="{height}" fill="#fff"/>',
        label(10, 22, title, more='font-weight="bold"'),
        f'<rect x="{x[0] - 28}" y="40" width="56" height="{bottom - 40}" fill="#e4e7eb"/>',
        *(
            label(x[at], bottom + 18, f"{at:g} m" if at else _WAYS[crossing.family], FAINT, _MIDDLE)
            for at in columns
        ),
        *(label(10, bottom + 48 + 18 * row, line) for row, line in enumerate(legend)),
    ]
    booms = [
        (role, index)
        for role in ("entry", "exit")
        for index in range(min(2, list(crossing.barriers.values()).count(role)))
    ]
    for role, side in booms:  # road traffic keeps to the right
        left = x[0] - 28 * (side == (role == "exit"))
        parts.append(
            f'<path d="M{left} {(52, bottom - 12)[side]}h28" stroke="#c62828" stroke-width="4"/>'
        )
    for row, track in enumerate(crossing.tracks):
        y = 110 + _ROW * row
        parts += [
            f'<path d="M50 {y}H{width - 10}" stroke="{INK}" stroke-width="2"/>',
            label(10, y + 4, track),
        ]
        for mark in _marks(crossing, track):
            at = x[mark.position]
            if mark.symbol == "o":
                parts += [
                    f'<circle cx="{at}" cy="{y}" r="6" fill="#1565c0"/>',
                    label(at, y + 24, mark.name, more=_MIDDLE),
                ]
            elif mark.symbol == "=":
                parts += [
                    f'<rect x="{at - 8}" y="{y + 4}" width="16" height="7" fill="{FAINT}"/>',
                    label(at, y + 24, mark.name, more=_MIDDLE),
                ]
            else:
                tip = 14 if mark.symbol == ">" else -14
                parts += [
                    f'<path d="M{at} {y}v-28l{tip} 7l{-tip} 7" fill="#ef8f00" stroke="{INK}"/>',
                    label(at, y - 34, mark.name, more=_MIDDLE),
                ]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" '
        f'font-family="sans-serif" font-size="13">{"".join(parts)}</svg>\n'
    )
