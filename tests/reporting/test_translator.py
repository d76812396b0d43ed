"""How a text is put together from phrases, and when it is left alone."""

import pytest

from rig.reporting.translator import LONGEST_TEXT, PhraseBook, Translator, joints

PHRASES = {
    "bell": "dzwon",
    "warning": "ostrzeganie",
    "warning starts": "początek ostrzegania",
    "a train approaches": "pociąg się zbliża",
    "a dip of {n} s": "zapad na {n} s",
    "{a} starts": "{a} (początek)",
    "{a} to {b}": "{a} → {b}",
    "{a} is pressed": "{a} – naciśnięcie",
    "{id}.nup is pressed": "NUP dla toru {id}",
    "{id} is down": "drąg {id} na dole",
    "Skipped: {text}": "Pominięto: {text}",
    "The lights are on.": "Światła świecą.",
}
WIRES = ("t2.b_to_a.osp2.broken", "t1.nup", "A.down", "north.left")


@pytest.fixture
def translate():
    return Translator(PhraseBook(joints("”") | PHRASES), WIRES)


@pytest.mark.parametrize(
    ("english", "polish"),
    [
        ("warning starts to bell starts", "początek ostrzegania → dzwon (początek)"),
        ('"bell", warning (bell)', "„dzwon”, ostrzeganie (dzwon)"),
        ("Bell starts", "Dzwon (początek)"),
        ("The lights are on", "Światła świecą"),
        ("The lights are on. A train approaches.", "Światła świecą. Pociąg się zbliża."),
        ("A dip of 0.5 s", "Zapad na 0,5 s"),
        ("A is down", "drąg A na dole"),
        ("A starts", "A (początek)"),
        ("north starts", "north (początek)"),
        ("t2.b to a.osp2.broken", "t2.b_to_a.osp2.broken"),
        ("t2.b to a.osp2.broken starts", "t2.b_to_a.osp2.broken (początek)"),
        ("t1.nup is pressed", "NUP dla toru t1"),
        ("bell+warning", "dzwon + ostrzeganie"),
        ("22.5 s + 8 s", "22,5 s + 8 s"),
        ("1.5e+05 Hz", "1,5e+05 Hz"),
        ("Ie-119/17.21: 0.2 s", "Ie-119/17.21: 0,2 s"),
        ("Skipped: our own words", "Pominięto: our own words"),
    ],
)
def test_a_text_is_made_of_its_phrases_and_keeps_its_names(translate, english, polish):
    assert (translate(english), translate.missing) == (polish, {})


@pytest.mark.parametrize(
    "text",
    ["bell never starts", "south starts", "a dip of some s", "bell, " * (LONGEST_TEXT // 6 + 1)],
    ids=["a word", "a name", "a number", "too long"],
)
def test_a_text_with_an_unknown_part_stays_whole_and_is_noted(translate, text):
    assert (translate(text), [*translate.missing]) == (text, [text])


def test_a_text_that_divides_in_very_many_ways_is_given_up(translate):
    assert translate.render("bell to " * 200 + "nothing known") is None
    assert translate("bell") == "dzwon"
