"""history.html: each reading over time, as charts. The page has no script, and requests nothing."""

from collections.abc import Iterator
from datetime import datetime
from html import escape
from itertools import groupby, pairwise

from rig.evidence.history.findings import Drift, Findings
from rig.evidence.history.records import Point, Quantity, Record
from rig.judge.verdicts import Verdict
from rig.reporting import history_text, svg, text
from rig.reporting.history_text import day

WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM = 560, 190, 62, 548, 22, 166
_STYLE = """
body { font: 15px/1.45 system-ui, sans-serif; color: #1f2933; margin: 1.5em auto; max-width: 1180px;
  padding: 0 1em }
.charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 480px), 1fr));
  gap: 1em }
figure { margin: 0; padding: .5em; border: 1px solid #d9dee3; overflow-wrap: anywhere }
svg { width: 100%; font-size: 11px } summary { cursor: pointer; padding: .2em 0 }
.virtual { background: #fff3cd; padding: .4em .8em; font-weight: 600 }
td, th { text-align: left; padding: .1em 1em .1em 0 }
"""
_EXITS = {0: "passed", 1: "FAILED", 3: "NOT PASSED"}


def _words(words: str) -> str:
    return escape(text.printable(words))


def page(subjects: list[tuple[Record, Findings]]) -> str:
    body = "".join(part for record, found in subjects for part in _section(record, found))
    return (
        '<!doctype html><html lang="en"><meta charset="utf-8"><title>History</title>'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        '<meta http-equiv="Content-Security-Policy" '
        "content=\"default-src 'none'; style-src 'unsafe-inline'\">"
        f"<style>{_STYLE}</style><h1>History</h1>{body}</html>"
    )


def _section(record: Record, found: Findings) -> Iterator[str]:
    yield f"<h2>{_words(str(record.subject))}</h2><p>{_words(history_text.headline(record))}</p>"
    if record.subject.origin.startswith("virtual"):
        yield f'<p class="virtual">{text.VIRTUAL}</p>'
    yield "<details><summary>Runs</summary><table>"
    yield "<tr><th>Date<th>Run<th>Plan<th>Firmware<th>Bench<th>Result"
    for s in reversed(record.sittings):
        cells = day(s.at), s.folder, s.plan, s.firmware, s.bench, _EXITS[s.exit_code]
        yield f"<tr>{''.join(f'<td>{_words(cell)}' for cell in cells)}"
    yield "</table></details>"
    if not record.subject.is_known:
        return
    yield f'<h3>{"Warnings" if found else "No warnings"}</h3><div class="charts">'
    for drift, clauses in history_text.once_each(found.drifts):
        yield _figure(history_text.drift_line(drift, clauses), record.series[drift.quantity], drift)
    for step, clauses in history_text.once_each(found.steps):
        yield _figure(history_text.step_line(step, clauses), record.series[step.quantity])
    flips = "".join(f"<li>{_words(history_text.flip_line(flip))}" for flip in found.flips)
    yield f"</div><ul>{flips}</ul>"
    yield "<h3>Every reading</h3>"
    for test, quantities in groupby(sorted(record.series), key=lambda quantity: quantity.test):
        yield f'<details><summary>{_words(test)}</summary><div class="charts">'
        yield from (_figure(_title(quantity), record.series[quantity]) for quantity in quantities)
        yield "</div></details>"


def _title(quantity: Quantity) -> str:
    return f"{quantity.clause}: {quantity.name}, in {quantity.unit}"


def _figure(caption: str, points: list[Point], drift: Drift | None = None) -> str:
    return f"<figure><figcaption>{_words(caption)}</figcaption>{chart(points, drift)}</figure>"


def chart(points: list[Point], drift: Drift | None = None) -> str:
    """A limit is drawn if it is near; one far off would flatten the readings, and is only named."""
    last, values = points[-1], [point.value for point in points]
    span = max(max(values) - min(values), 4 * last.noise)
    limits = {name: v for name, v in (("min", last.min), ("max", last.max)) if v is not None}
    near = {
        n: v
        for n, v in limits.items()
        if abs(v - last.value) < 6 * span or (drift and v == drift.limit)
    }
    reach = [*values, *near.values()]
    margin = max(max(reach) - min(reach), span) * 0.12 + last.uncertainty + 2 * last.noise
    low, high = min(reach) - margin, max(reach) + margin
    start, end = points[0].sitting.at, drift.due if drift else last.sitting.at

    def x(moment: datetime) -> float:
        share = (moment - start) / (end - start) if end > start else 0.5
        return LEFT + 8 + (RIGHT - LEFT - 16) * share

    def y(value: float) -> float:
        return BOTTOM - (BOTTOM - TOP) * (value - low) / (high - low)

    ticks = svg.ticks(low, high).tolist()
    parts = [
        f'<path d="{"".join(f"M{LEFT} {y(t):.0f}H{RIGHT}" for t in ticks)}" stroke="#e4e7eb"/>'
    ]
    parts += [
        svg.label(LEFT - 6, y(t) + 4, f"{t:.6g}", svg.FAINT, 'text-anchor="end"') for t in ticks
    ]
    parts += [svg.label(LEFT, HEIGHT - 6, day(start), svg.FAINT)]
    parts += [svg.label(RIGHT, HEIGHT - 6, day(end), svg.FAINT, 'text-anchor="end"')]
    red = svg.COLOURS[Verdict.FAIL]
    parts += [f'<path d="M{LEFT} {y(v):.1f}H{RIGHT}" stroke="{red}"/>' for v in near.values()]
    stated = ", ".join(f"{name} {value:.6g}" for name, value in limits.items())
    parts += [
        svg.label((LEFT + RIGHT) / 2, HEIGHT - 6, f"limit: {stated}", red, 'text-anchor="middle"')
    ]
    changes = [b for a, b in pairwise(points) if a.sitting.firmware != b.sitting.firmware]
    taken = 0.0
    for point in (points[0], *changes):
        at, firmware = x(point.sitting.at), point.sitting.firmware[:20]
        parts += [f'<path d="M{at:.0f} 8V{BOTTOM}" stroke="{svg.FAINT}" stroke-dasharray="2 3"/>']
        if firmware and at >= taken:
            taken = at + 7 * len(firmware) + 6
            parts += [svg.label(min(at + 3, WIDTH - 7 * len(firmware)), 15, firmware)]
    if drift is not None:
        began = (
            drift.latest
            - drift.per_day * (last.sitting.at - drift.since.at).total_seconds() / 86_400
        )
        ends = drift.latest + drift.per_day * (drift.due - last.sitting.at).total_seconds() / 86_400
        line = f"M{x(drift.since.at):.1f} {y(began):.1f}L{x(drift.due):.1f} {y(ends):.1f}"
        parts += [f'<path d="{line}" stroke="{svg.DOUBT}" stroke-dasharray="6 4"/>']
    places = [f"{x(point.sitting.at):.0f} {y(point.value):.1f}" for point in points]
    parts += [
        f'<path d="M{"L".join(places)}" fill="none" stroke="{svg.FAINT}"/>',
        f'<path d="M{"h0M".join(places)}h0" stroke="{svg.INK}" stroke-width="5" '
        'stroke-linecap="round"/>',
    ]
    spoken = f"From {values[0]:.6g} to {values[-1]:.6g}, in {len(values)} runs"
    frame = f'viewBox="0 0 {WIDTH} {HEIGHT}" role="img" aria-label="{spoken}"'
    return f"<svg {frame}>{''.join(parts)}</svg>"
