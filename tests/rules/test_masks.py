"""The masks of UTK S-02, against each other and against the standard's text."""

import re
from decimal import Decimal

import pytest

from rig.model.masks import seams
from rig.rules.catalogues import Catalogues

PARTS = {4: 4, 5: 4, 6: 4, 7: 2, 8: 2, 9: 2}
FIELDS = ("T13", "T14", "T15")

# The step at which each mask is printed, in hertz: below 260 kHz, and above.
# In T1 to T3 neighbours share an end.
STEPS = {
    **dict.fromkeys(("T1", "T2", "T3"), (0, 0)),
    **{f"T{table}.{part}": (10, 0) for table in (4, 5, 6) for part in (1, 2, 3)},
    **{f"T{table}.4": (100, 0) for table in (4, 5, 6)},
    **{f"T{table}.{part}": (100, 0) for table in (7, 8, 9) for part in (1, 2)},
    **dict.fromkeys(("T10", "T11", "T12"), (20, 500)),
    "T13": (20, 0),
    "T14": (20, 100),
    "T15": (20, 200),
}
WIDE_GAPS = {
    **{f"T{table}.4": [(25_100, 25_300)] for table in (4, 5, 6)},
    **{
        f"T{table}": [(31_000, 41_420), (49_000, 249_500), (250_500, 275_000)]
        for table in (10, 11, 12)
    },
    "T13": [(31_000, 41_400)],
    "T14": [(32_000, 40_500), (48_900, 249_600), (250_500, 275_000)],
    "T15": [(32_000, 41_000), (48_800, 230_000)],
}

OWN_CATALOGUE = """\
format: 1
kind: catalogue
document: Lab-7
title: Our own mask
edition: first
clauses:
  T1:
    summary: Stray current stays within the mask.
    mask:
      lasting: 200 ms
      bands:
        - {low: 40 Hz, high: 50 Hz, max: 2 A}
        - {low: START, high: 60 Hz, max: 1 A}
"""


@pytest.fixture(scope="module")
def clauses():
    return {
        clause_id.partition("/")[2]: clause
        for clause_id, clause in Catalogues().clauses.items()
        if clause_id.startswith("UTK-S-02/")
    }


@pytest.fixture(scope="module")
def masks(clauses):
    return {number: clause.mask for number, clause in clauses.items() if clause.mask}


def printed_bands(text):
    """For each mask, the ends of each band in hertz, its row's label and its cell."""
    found = {}
    pieces = re.split(r"^Tabela (\d+)", text, flags=re.MULTILINE)
    for table, body in zip(pieces[1::2], pieces[2::2], strict=True):
        whole, *parts = re.split(r"^(?:SOT|EOC|EON).*\t$", body, flags=re.MULTILINE)
        named = {f"T{table}.{index}": part for index, part in enumerate(parts, 1)}
        for number, part in (named or {f"T{table}": whole}).items():
            rows = re.findall(r"^f \[(k?)Hz\]\t(.*)\n(.*?)\t(.*)", part, flags=re.MULTILINE)
            for kilo, spans, label, cells in rows:
                for span, cell in zip(spans.strip().split("\t"), cells.split(), strict=True):
                    ends = [Decimal(end) for end in span.replace(",", ".").split("-")]
                    ends = [float(end * (1000 if kilo else 1)) for end in ends]
                    band = (ends[0], ends[-1], label, cell.replace(",", "."))
                    found.setdefault(number, []).append(band)
    return found


def test_all_15_tables_are_there(clauses, masks):
    tables = {f"T{table}" for table in range(1, 16)}
    headings = {f"T{table}" for table in PARTS}
    parts = {f"T{table}.{part + 1}" for table, count in PARTS.items() for part in range(count)}
    assert set(clauses) == tables | parts | {"T10.count", "T10.report"}
    assert set(masks) == (tables - headings) | parts == set(STEPS)
    assert {number for number, clause in clauses.items() if clause.method == "none"} == headings
    assert {mask.lasting for mask in masks.values()} == {0.2}


@pytest.mark.parametrize("number", STEPS)
def test_a_mask_has_no_overlap_and_only_the_expected_gaps(masks, number):
    wide = []
    for seam in seams(masks[number].bands):
        assert seam.width >= 0, f"{seam.below} and {seam.above} overlap"
        if seam.width > STEPS[number][seam.below.high > 260_000]:
            wide.append((seam.below.high, seam.above.low))
    assert wide == WIDE_GAPS.get(number, [])


@pytest.mark.parametrize(("start", "code"), [("49 Hz", 2), ("50 Hz", 0)])
def test_rig_check_refuses_bands_that_overlap_but_not_ones_that_touch(rig, tmp_path, start, code):
    path = tmp_path / "clauses.yaml"
    path.write_text(OWN_CATALOGUE.replace("START", start), encoding="utf-8")
    ran = rig("check", path)
    assert ran.code == code
    assert ("40-50 Hz and 49-60 Hz overlap" in ran.out + ran.err) == bool(code)


def test_every_band_is_as_the_standard_prints_it(masks, shared):
    printed = printed_bands((shared / "standards" / "utk-annexes.txt").read_text(encoding="utf-8"))
    assert set(printed) == set(masks)
    for number, mask in masks.items():
        for band, (low, high, label, cell) in zip(mask.bands, printed[number], strict=True):
            where = f"{number}, {band}"
            assert (band.low, band.high) == (low, high), where
            if number in FIELDS:
                assert band.printed == cell, where
            else:
                unit = {"I [mA]": "A", "U [mV]": "V"}[label]
                assert band.max == (float(Decimal(cell) / 1000), unit), where


@pytest.mark.parametrize("number", FIELDS)
def test_a_table_of_fields_has_no_limit_and_a_doubt_on_every_band(clauses, number):
    clause = clauses[number]
    assert clause.method == "document"
    assert not clause.limits
    assert all(band.max is None and band.printed and band.doubt for band in clause.mask.bands)


def test_the_only_other_doubt_is_the_last_eon_3_cell(masks):
    doubtful = {
        (number, band.low, band.high, str(band.max))
        for number, mask in masks.items()
        for band in mask.bands
        if number not in FIELDS and (band.doubt or band.max is None)
    }
    assert doubtful == {
        ("T7.1", 10_500, 10_600, "0.16455 V"),
        ("T8.1", 10_500, 10_600, "0.08227 V"),
        ("T9.1", 10_500, 10_600, "0.02057 V"),
    }
