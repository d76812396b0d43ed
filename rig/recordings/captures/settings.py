"""What a scope wrote of its own set-up, above or beside the samples."""

import re
from collections.abc import Iterable

from rig.recordings.captures.cells import to_number
from rig.recordings.captures.labels import Unit, parse_unit
from rig.recordings.captures.refusal import ENVELOPE, Refusal, quoted
from rig.recordings.captures.sheet import Row

_TAGGED = re.compile(r"\b([A-Za-z]+\d?):\s*(\S+)")
_DIGITAL = re.compile(r"(?:CH\d_)?D\d+", re.I)


def _key(cell: str) -> str:
    return cell.rstrip(" :=").casefold()


class Settings:
    def __init__(self, rows: Iterable[Row]) -> None:
        self._rows: dict[str, Row] = {}
        for line, cells in rows:
            if cells:
                name, _, value = cells[0].partition(":")
                # A Tektronix MSO 4, 5 or 6 repeats the key before each channel's value.
                values = [c for c in (value.strip(), *cells[1:]) if c and _key(c) != _key(name)]
                self._rows.setdefault(_key(name), Row(line, values))

    def __contains__(self, key: str) -> bool:
        return key in self._rows

    def row(self, *keys: str) -> Row:
        return next((self._rows[key] for key in keys if key in self._rows), Row(0, []))

    def text(self, *keys: str) -> str:
        return next(iter(self.row(*keys).cells), "")

    def number(self, *keys: str) -> float | None:
        """Siglent writes "Analog:14000" and "CH1:0.000002"."""
        text = self.text(*keys)
        return to_number(match[2] if (match := _TAGGED.match(text)) else text)

    def tagged(self, *keys: str) -> dict[str, str]:
        return dict(_TAGGED.findall(" ".join(self.row(*keys).cells)))

    def unit(self, name: str, position: int, count: int) -> Unit:
        """The unit of one of `count` channels."""
        keys = ("vertical units", "yunits")
        cells, tagged = self.row(*keys).cells, self.tagged(*keys)
        if _DIGITAL.fullmatch(name):
            return Unit()
        if name in tagged:
            return parse_unit(tagged[name])
        cells = list(tagged.values()) or cells
        if len(cells) == count:
            return parse_unit(cells[position])
        return parse_unit(cells[0]) if len(set(cells)) == 1 else Unit()

    def check_is_waveform(self) -> None:
        line, units = self.row("horizontal units", "xunits")
        if units and parse_unit(units[0]).symbol not in ("s", ""):
            raise Refusal(
                f"the horizontal axis is in {quoted(units[0])}, not in time. "
                "Save the channel itself, not a spectrum or an XY plot.",
                line,
            )
        line, formats = self.row("point format", "pt fmt")
        if formats and formats[0].upper().startswith("ENV"):
            raise Refusal(ENVELOPE, line)
        if "time since seg 1" in self or (self.number("segments", "fastframe count") or 1) > 1:
            raise Refusal(
                "the file holds several acquisitions. Save one segment at a time.",
                self.row("time since seg 1", "segments", "fastframe count").line,
            )

    def check_length(self, rows: int) -> None:
        keys = ("record length", "points", "number of data points")
        declared = self.number(*keys)
        gating = re.findall(r"\d+(?:[.,]\d+)?", self.text("gating"))
        whole = [to_number(bound) for bound in gating] in ([], [0, 100])
        if declared and whole and rows < declared - 1:
            raise Refusal(
                f"the header promises {declared:.0f} samples, but the file ends after {rows}. "
                "Save it again, or correct this figure if rows were removed on purpose.",
                self.row(*keys).line,
            )
