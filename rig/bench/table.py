"""A bench's wiring as rows, for whoever holds the screwdriver."""

from rig.bench.wiring import Wiring

TITLES = ("Signal", "Driven by", "Read on", "Through", "Scope")


def wiring_rows(wiring: Wiring) -> list[tuple[str, ...]]:
    probes = (
        {n: f"channel {p.channel}" for n, p in wiring.scope.probes.items()} if wiring.scope else {}
    )
    supply = f"supply channel {wiring.supply.channel}"
    rows: list[tuple[str, ...]] = [
        (name, supply, str(entry.channel), f"divider 1:{entry.divider:g}", "")
        for name, entry in wiring.voltages.items()
    ]
    rows += [
        (n, supply, str(c.channel), f"{c.sense:g} V/A", "") for n, c in wiring.currents.items()
    ]
    for name, entry in wiring.recorded.items():
        through = entry.interface + ", inverted" * entry.inverted
        rows.append(
            (
                name,
                str(getattr(entry, "drive", "the crossing")),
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
