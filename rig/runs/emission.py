"""A saved capture against a catalogue's mask, with no bench and no run."""

from dataclasses import dataclass
from pathlib import Path

from rig.judge.checks import Judged
from rig.judge.emission import band_check, judge_band
from rig.judge.spectra import peak_spectrum
from rig.judge.verdicts import Verdict, worst
from rig.model.clauses import is_within
from rig.model.errors import InputError, suggest
from rig.model.masks import Band, in_hertz
from rig.recordings.captures.spectral import Source, for_a_mask
from rig.reporting import mask_plot, text
from rig.rules.catalogues import Catalogues, band_limits

NOTABLE = 0.05  # of the lowest limit: a weaker component outside the bands is not named


@dataclass(frozen=True)
class Masked:
    mask: str
    source: Source
    readings: list[Judged]
    unreadable: list[tuple[str, Band]]  # the bands whose limits are lost, with their clauses

    @property
    def verdict(self) -> Verdict:
        doubts = [Verdict.INCONCLUSIVE] * len(self.unreadable)
        return worst([*(judged.reading.verdict for judged in self.readings), *doubts])

    def outside(self) -> tuple[float, float] | None:
        """The hertz and RMS value of the strongest peak that lies in no band."""
        if not (bands := [j.check.limit.band for j in self.readings if j.check.limit.band]):
            return None
        hertz, rms = peak_spectrum(self.source.waveform, lasting := bands[0][2])
        peaks = (rms[1:-1] > rms[:-2]) & (rms[1:-1] >= rms[2:])
        hertz, rms = hertz[1:-1][peaks], rms[1:-1][peaks]
        free = rms > NOTABLE * min(j.check.limit.max or 0 for j in self.readings)
        free &= rms > 0.05 * rms.max(initial=0)  # above the side lobes of the strongest
        for low, high, _ in bands:
            free &= (hertz < low - 0.3 / lasting) | (hertz > high + 0.3 / lasting)
        top = (rms * free).argmax() if free.any() else None
        return None if top is None else (float(hertz[top]), float(rms[top]))

    def lines(self) -> list[str]:
        lines = [f"{self.mask}: {self.source.description}. Levels are RMS."]
        lines += [
            f"{text.heading(j.reading.verdict):<5} {j.check.clause}  {text.describe(j)}"
            for j in self.readings
        ]
        lines += [
            f'INCONCLUSIVE {clause}  {band}: printed as "{band.printed}" ({band.doubt})'
            for clause, band in self.unreadable
        ]
        remark = "A frequency outside these bands has no limit."
        if found := self.outside():
            unit = self.readings[0].check.limit.unit
            remark += f" The strongest such is {found[1]:.3g} {unit} at {in_hertz(found[0])}."
        return [*lines, remark, mask_plot.margin_line(self.readings), text.heading(self.verdict)]

    def as_json(self) -> dict[str, object]:
        def band(judged: Judged) -> dict[str, object]:
            limit, reading = judged.check.limit, judged.reading
            ends = dict(zip(("low_hz", "high_hz"), limit.band or (), strict=False))
            figures = reading.model_dump(include={"value", "uncertainty", "verdict", "note"})
            given = {"clause": judged.check.clause, **ends, "max": limit.max, "unit": limit.unit}
            return given | figures | {"margin_db": mask_plot.margin_db(judged)}

        nearest, found = mask_plot.worst_margin(self.readings), self.outside()
        lost = {"verdict": Verdict.INCONCLUSIVE, "max": None}
        return {
            "mask": self.mask,
            "capture": self.source.description,
            "verdict": self.verdict,
            "worst": nearest and band(nearest),
            "outside": found and {"hz": found[0], "value": found[1], "note": "no limit"},
            "bands": [
                *map(band, self.readings),
                *(
                    {"clause": clause, "low_hz": b.low, "high_hz": b.high, "note": b.doubt} | lost
                    for clause, b in self.unreadable
                ),
            ],
        }


def against_mask(
    path: Path,
    name: str,
    catalogues: Catalogues,
    channel: str | None,
    scale: str | None,
    accuracy: str,
) -> Masked:
    """A table's name stands for all of its parts."""
    known = {clause_id: c.mask for clause_id, c in catalogues.clauses.items() if c.mask}
    masks = {
        c: mask for c, mask in known.items() if is_within(c.casefold(), name.strip().casefold())
    }
    bands = [(clause, band) for clause, mask in masks.items() for band in mask.bands]
    units = {band.max.unit for _, band in bands if band.max}
    if not masks or "/" not in name or len(units) > 1:
        raise InputError(f'--mask: "{name}" is not one table. {suggest(name, known)}')
    source = for_a_mask(path, channel, units.pop() if units else "", scale)
    checks = [
        band_check(clause, limit, 0, accuracy, band.doubt)
        for clause, mask in masks.items()
        for band, limit in band_limits(mask, "four_way")
    ]
    readings = [Judged(check=check, reading=judge_band(check, source.waveform)) for check in checks]
    return Masked(name, source, readings, [(c, band) for c, band in bands if band.max is None])
