"""A bench's wiring as rows, for whoever holds the screwdriver."""

from rig.bench.wiring import Output, Wiring
from rig.drivers.channels import Line
from rig.model.wires import BATTERY, BATTERY_CURRENT

TITLES = ("Signal", "Driven by", "Read on", "Through", "Scope")


def _pin(line: Line, label: str | None) -> str:
    """In a cell of its own, a spreadsheet would take 007 for a number and 1.10 for a date."""
    return f"{line} [{label}]" if label else str(line)


def wiring_rows(wiring: Wiring) -> list[tuple[str, ...]]:
    probes = (
        {n: f"channel {p.channel}" for n, p in wiring.scope.probes.items()} if wiring.scope else {}
    )
    supplied = {n: f"supply channel {spare.channel}" for n, spare in wiring.spare.items()}
    drivers = supplied | {
        n: _pin(o.drive, o.drive_terminal) for n, o in wiring.analogue_outputs.items()
    }
    if wiring.supply is not None:
        drivers |= dict.fromkeys(
            (BATTERY, BATTERY_CURRENT), f"supply channel {wiring.supply.channel}"
        )
    scales = {n: f"{s.per_volt:g} {s.unit} per volt" for n, s in wiring.series.items()}
    scales |= {n: f"divider 1:{entry.divider:g}" for n, entry in wiring.voltages.items()}
    scales |= {n: f"{entry.sense:g} V/A" for n, entry in wiring.currents.items()}
    rows: list[tuple[str, ...]] = [
        (
            name,
            drivers.get(name, "the unit"),
            _pin(series.channel, series.terminal),
            scales[name],
            "",
        )
        for name, series in wiring.series.items()
    ]
    rows += [(name, supply, "", "", "") for name, supply in supplied.items() if name not in scales]
    for name, entry in wiring.recorded.items():
        through = entry.interface + ", inverted" * entry.inverted
        drive = _pin(entry.drive, entry.drive_terminal) if isinstance(entry, Output) else "the unit"
        rows.append((name, drive, _pin(entry.line, entry.terminal), through, probes.get(name, "")))
    return rows


def wiring_table(wiring: Wiring) -> str:
    rows = [TITLES, *wiring_rows(wiring)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
