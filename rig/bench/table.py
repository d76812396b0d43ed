"""A bench's wiring as rows, for whoever holds the screwdriver."""

from rig.bench.wiring import Wiring
from rig.model.wires import BATTERY, BATTERY_CURRENT

TITLES = ("Signal", "Driven by", "Read on", "Through", "Scope")


def wiring_rows(wiring: Wiring) -> list[tuple[str, ...]]:
    probes = (
        {n: f"channel {p.channel}" for n, p in wiring.scope.probes.items()} if wiring.scope else {}
    )
    supplied = {n: f"supply channel {spare.channel}" for n, spare in wiring.spare.items()}
    drivers = supplied | {n: str(output.drive) for n, output in wiring.analogue_outputs.items()}
    if wiring.supply is not None:
        drivers |= dict.fromkeys(
            (BATTERY, BATTERY_CURRENT), f"supply channel {wiring.supply.channel}"
        )
    scales = {n: f"{s.per_volt:g} {s.unit} per volt" for n, s in wiring.series.items()}
    scales |= {n: f"divider 1:{entry.divider:g}" for n, entry in wiring.voltages.items()}
    scales |= {n: f"{entry.sense:g} V/A" for n, entry in wiring.currents.items()}
    rows: list[tuple[str, ...]] = [
        (name, drivers.get(name, "the unit"), str(series.channel), scales[name], "")
        for name, series in wiring.series.items()
    ]
    rows += [(name, supply, "", "", "") for name, supply in supplied.items() if name not in scales]
    for name, entry in wiring.recorded.items():
        through = entry.interface + ", inverted" * entry.inverted
        rows.append(
            (
                name,
                str(getattr(entry, "drive", "the unit")),
                str(entry.line),
                through,
                probes.get(name, ""),
            )
        )
    return rows


def wiring_table(wiring: Wiring) -> str:
    rows = [TITLES, *wiring_rows(wiring)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
