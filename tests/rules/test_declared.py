"""A maker's figure beyond its bound opens, warns, and passes nothing."""

import pytest

from rig.files.shipped import load_equipment
from rig.reporting.words import Words
from rig.rules.catalogues import Catalogues

from support import edited, lab_catalogue, pdf_pages

BOUND = "declared:\n  reaction_time: {max: %s, reason: Nobody waits longer.}\n"
CLAUSE = "1: {summary: Quick, limits: {reaction: {max: declared.reaction_time}}}"
QUICK = """
    @pytest.mark.clause("Lab/1")
    def test_quick(crossing, expect):
        with crossing.closing() as axles:
            crossing.wait("2 s")
        expect.delay(axles.strikes_in, crossing.warning.starts, within="reaction")
"""


def test_a_wide_overlap_is_warned_of_and_passes_no_lamps(rig, tmp_path):
    site = edited(tmp_path, "crossing", "cat-c", "lamp_overlap: 50 ms", "lamp_overlap: 600 ms")
    checked = rig("check", site)
    assert (checked.code, rig("check", "cat-c").err) == (0, "")
    assert all(part in checked.err for part in ("lamp_overlap", "Ie-119/11.12", "do not alternate"))
    options = ("--crossing", site, "--virtual", "--no-report", "--clause", "Ie-119/11.12")
    sound = rig("run", "fat", *options, "--out", "sound")
    in_phase = rig("run", "fat", *options, "--defect", "one-signal-in-phase", "--out", "in-phase")
    assert (sound.code, sound.clauses["Ie-119/11.12"]) == (3, "inconclusive")
    assert (in_phase.code, in_phase.clauses["Ie-119/11.12"]) == (1, "fail")


@pytest.mark.parametrize(("bound", "verdict"), [("200 ms", "pass"), ("190 ms", "inconclusive")])
def test_a_laboratory_s_own_bound_decides_and_is_in_the_dossier(
    run_own, rig, tmp_path, bound, verdict
):
    lab_catalogue(tmp_path, CLAUSE, BOUND % bound)
    ran = run_own(QUICK, crossing="cat-c")
    assert ran.clauses["Lab/1"] == verdict
    assert rig("report", "run", "--pdf").code == 0
    parts = (Words()("declared"), "Nobody waits longer.", verdict.capitalize())
    assert any(all(p in page for p in parts) for page in pdf_pages(ran.folder / "dossier.pdf"))


@pytest.mark.parametrize("name", ["cat-b4", "cat-b2", "cat-c", "cat-a", "vzpk", "vzpk-barriers"])
def test_every_figure_of_a_shipped_crossing_has_a_bound_and_lies_within_it(name):
    site = load_equipment(name).model
    catalogues = Catalogues()
    figures = catalogues.declared_records(catalogues.clauses, site)
    assert {figure.name for figure in figures if figure.reason} == set(site.declared)
    assert not any(figure.beyond for figure in figures)


@pytest.mark.parametrize(
    ("bound", "words"),
    [
        ("{reason: None}", "it bounds nothing"),
        ("{min: 2 s, max: 1 s, reason: None}", "nothing lies between"),
        ("{max: 1 s}", "reason"),
    ],
)
def test_a_bad_bound_is_refused(rig, tmp_path, bound, words):
    ran = rig("check", lab_catalogue(tmp_path, CLAUSE, f"declared: {{reaction_time: {bound}}}\n"))
    assert (ran.code, words in ran.err) == (2, True)
