"""All the English that is shipped has its Polish and its Czech.

The texts of whole runs are checked where those runs are made, with `untranslated_in_run`.
"""

import pytest

from rig.files.loading import load
from rig.files.translations import shipped_files
from rig.model.translations import FIELD, Translations
from rig.reporting.words import LANGUAGES, Words

import phrases
from laboratory import typed


def differing(files):
    """The phrases that have two translations. A full stop makes no other phrase."""
    found = {}
    for path in files:
        for phrase, said in load(path, Translations).model.phrases.items():
            both = said.pl.removesuffix("."), said.cs.removesuffix(".")
            found.setdefault(phrase.removesuffix("."), set()).add(both)
    return [phrase for phrase, translations in found.items() if len(translations) > 1]


def test_each_text_in_the_source_and_in_a_catalogue_has_a_translation():
    """Add it to a translations.yaml. For one that is not shown as it is, see phrases.py."""
    texts = phrases.in_source() | phrases.in_catalogues()
    assert len(texts) > 1000
    assert {text: texts[text] for text in phrases.untranslated(texts, Words("pl"))} == {}


def test_each_clause_and_each_bound_is_given_in_every_language():
    lacking = []
    for name, catalogue in phrases.catalogues().items():
        for *place, clause in catalogue.entries:
            notes = (clause.note_pl, clause.note_cs) if clause.note else ()
            lacking += [(name, place)] * (not all((clause.summary, clause.pl, clause.cs, *notes)))
        for key, figure in catalogue.declared.items():
            lacking += [(name, key)] * (bool(figure.reason) and not (figure.pl and figure.cs))
    assert lacking == []


def test_each_shipped_phrase_has_both_languages_and_one_meaning():
    for path in shipped_files():
        said = load(path, Translations).model.phrases
        assert [phrase for phrase in said if not (said[phrase].pl and said[phrase].cs)] == []
    assert differing(shipped_files()) == []


def test_a_phrase_with_two_meanings_is_found(tmp_path):
    own = typed(tmp_path / "own.yaml", "translations", phrases={"bell.": {"pl": "gong"}})
    assert differing([*shipped_files(), own]) == ["bell"]


def test_the_fixed_words_have_the_same_keys_and_fields_in_every_language():
    def shape(words):
        if isinstance(words, dict):
            return {key: shape(value) for key, value in words.items()}
        return sorted(FIELD.findall(words))

    assert all(shape(Words(language).all) == shape(Words().all) for language in LANGUAGES)


@pytest.mark.parametrize(
    "text",
    ["the gong strikes", "no-gong", "gong_fails-in-closing", "reset-in-twilight", "lamp gong"],
)
def test_an_unknown_word_is_found_also_where_it_passes_for_a_name(text):
    assert [*phrases.untranslated([text, "lamp s1.left"], Words("pl"))] == [text]


def test_a_new_text_in_the_source_is_found(monkeypatch, tmp_path):
    (tmp_path / "test_free.py").write_text(
        'def test_gong_strikes(expect):\n    expect.yes(True, name=f"gong {1} is heard")\n'
    )
    monkeypatch.setattr(phrases, "ROOT", tmp_path)
    monkeypatch.setattr(phrases, "SOURCES", ("*.py",))
    found = phrases.untranslated(phrases.in_source(), Words("pl"))
    assert [*found] == ["Gong strikes", "gong 0 is heard"]
