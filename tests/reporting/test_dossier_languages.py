"""A Polish or a Czech dossier has no English, but for what its users typed."""

import shutil
from pathlib import Path

import pytest

from rig.reporting.words import Words

from laboratory import ALL_ANSWERS, UNIT, typed
from phrases import english_in_pdf, untranslated_in_run
from support import pdf_pages

NOTE = "the bell is down; at most 2.5 m"  # it would translate
OWN = {
    "Ours": {"pl": "Nasze wymagania", "cs": "Naše požadavky"},
    "first": {"pl": "wydanie pierwsze", "cs": "první vydání"},
    "Lights start": {"pl": "Światła się zapalają", "cs": "Světla se rozsvítí"},
    "The lights start at once.": {"cs": "Světla se rozsvítí ihned."},
    "The mast is striped.": {"pl": "Maszt ma pasy.", "cs": "Stožár má pruhy."},
    "The lamps are high enough.": {
        "pl": "Lampy są wysoko.",
        "cs": "Světla jsou vysoko.",
    },
    "There is a safety case.": {"pl": "Jest dowód bezpieczeństwa.", "cs": "Je důkaz bezpečnosti."},
    "The head is dark.": {"pl": "Głowica jest ciemna.", "cs": "Skříň je tmavá."},
    "black": {"pl": "czarna", "cs": "černá"},
    "white": {"pl": "biała", "cs": "bílá"},
}


def test_a_laboratory_s_own_phrases_reach_its_dossier_and_a_note_stays(laboratory, rig, tmp_path):
    own = typed(tmp_path / "translations.yaml", "translations", phrases=OWN)
    answers = ALL_ANSWERS | {"Lab/2": {"answer": "no", "note": NOTE}, "Lab/3": "2.45 m"}
    folder = laboratory.run("--defect", "reacts-late", answers=answers).folder
    own.unlink()  # the journal has kept it
    assert untranslated_in_run(folder) == {}
    expected = {
        "pl": ("Lab: Nasze wymagania. wydanie pierwsze", "operator: czarna", "operator: 2,45 m"),
        "cs": ("Lab: Naše požadavky. první vydání", "obsluha: černá", "obsluha: ne; "),
    }
    for language, parts in expected.items():
        ran = rig("report", "run", "--pdf", "--lang", language)
        assert (ran.code, ran.err) == (0, "")
        whole = " ".join(pdf_pages(folder / "dossier.pdf"))
        wanted = *parts, NOTE, f"T1 {OWN['Lights start'][language]}", "0,2 s"
        assert [part for part in wanted if part not in whole] == []
        assert [part for part in ("test_lights_start", "0.2 s", "--defect") if part in whole] == []
        own_texts = NOTE, UNIT["maker"], "Operator 1", "own"  # the last is the plan's name
        assert english_in_pdf(folder / "dossier.pdf", language, own_texts) == set()


def test_texts_without_a_translation_stay_in_english_and_the_user_is_told(laboratory, rig):
    folder = laboratory.run(answers=ALL_ANSWERS).folder
    assert "Lights start" in untranslated_in_run(folder)
    assert rig("report", "run", "--pdf").err == ""
    ran = rig("report", "run", "--pdf", "--lang", "pl")
    said = " ".join(ran.err.split())
    assert ran.code == 0
    assert 'has 9 texts in English, for want of a "pl" translation: "Ours" "first"' in said
    assert "and 4 more Add them to a translations.yaml beside the tests" in said
    assert {"the", "lights", "mast"} <= english_in_pdf(folder / "dossier.pdf", "pl")


def test_a_run_from_before_the_titles_were_kept_makes_a_translated_dossier(rig, tmp_path):
    shutil.copytree(Path(__file__).parents[1] / "data" / "run-format-8", tmp_path / "run")
    assert rig("report", "run", "--pdf", "--lang", "pl", "--out", "old.pdf").code == 0
    cover = pdf_pages(tmp_path / "old.pdf")[0]
    assert "Elektromagnes torowy SHP: shp-magnet" in cover
    assert "Dokumenty odniesienia Lab: 1 " in cover


@pytest.mark.parametrize(("language", "sign"), [("en", "−0.5 ohm"), ("cs", "−0,5 Ω")])
def test_a_figure_takes_the_language_s_decimal_mark_and_units(language, sign):
    assert Words(language).number("-0.5 ohm") == sign
