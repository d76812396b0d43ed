"""A typed file means the same however it is saved, or the message names the cause."""

import json
import re
from pathlib import Path

import pytest
import yaml
from typed_files import SAMPLES, meaning, with_keys

from rig.bench.validation import check_bench
from rig.bench.wiring import Wiring
from rig.drivers.remote_words import WORDS
from rig.files import nodes
from rig.files.loading import load
from rig.files.outline import LARGEST, parse
from rig.files.shipped import load_equipment, locate, shipped
from rig.model.errors import InputError
from rig.model.units import parse_figure
from rig.runs.checking import models
from rig.runs.operator.questions import Answer, Question

from laboratory import CATALOGUE, PLAN
from support import edited, setup, site

SAVED_AS = {
    "bom and crlf": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 with no bom": lambda text: text.encode("utf-16-le"),
    "windows-1250": lambda text: text.encode("cp1250"),
    "title": lambda text: f"Próba, 31.03.2026 10:00\n=====\n\n---\n{text}---\n".encode(),
    "stray spaces": lambda text: text.replace("\n", "  \n\n \t\xa0\n").encode(),
    "decimal comma": lambda text: re.sub(
        r"(\d)\.(\d\d? [a-zA-Z]+\b)(?=[]}\n]|, \d[\d.]* m\b)", r"\1,\2", text
    ).encode(),
    "capital keys": lambda text: with_keys(text, str.upper).encode(),
}
OWN = "format: 1\nkind: catalogue\ndocument: Own\ntitle: T\nedition: 1\nclauses:\n"
PARTICULARS = "format: 1\nkind: particulars\n"


def read(text):
    return load(Path("a.yaml"), *models(), content=text.encode()).model


@pytest.mark.parametrize("kind", SAMPLES)
def test_each_kind_of_file_however_it_is_saved(kind):
    expected = meaning(SAMPLES[kind].encode())
    for way, save in SAVED_AS.items():
        assert meaning(save(SAMPLES[kind])) == expected, way


@pytest.mark.parametrize("typed", ["on", "No", "17.10", "010", "1:30", "0042", "~", "1e3", "a\tb"])
def test_text_stays_as_typed(typed):
    quoted = f'"{typed}"' if "\t" in typed else typed
    assert read(f"{PARTICULARS}UNIT: {{Serial: {quoted}}}").unit.serial == typed


def test_words_and_references_in_another_case(tmp_path):
    changes = (
        "kind: crossing",
        "Kind: Crossing",
        "category: B",
        "category: b",
        ": entry",
        ": Entry",
    )
    changes += ("strike_in: approach_a", "strike_in: Approach_A", "160 km/h", "160 KM/H")
    assert load_equipment(edited(tmp_path, "crossing", "cat-b4", *changes)).model == site()


def test_a_bench_takes_the_spelling_of_its_crossing(tmp_path):
    changes = ("\n  s1.left:", "\n  S1.Left:", "Dev1/port0/line2,", "DEV1/PORT0/line2,")
    changes += ("interface: contact", "interface: Contact", "divider: 4", "divider: 4,0")
    bench = load(edited(tmp_path, "bench", "demo-bench", *changes), Wiring)
    assert check_bench(bench, site()).wiring == setup().wiring


def test_names_that_differ_in_case_alone_stay_apart():
    text = OWN + "  1.ab: {summary: x}\n  1.AB: {summary: y}\n  2: {summary: z, follows: [1.AB]}"
    assert read(text).clauses["2"].follows == ("1.AB",)
    assert read(text.replace("[1.AB]", "[1.Ab]")).clauses["2"].follows == ("1.Ab",)


def test_choices_that_differ_in_case_alone_stay_apart():
    question = Question("k", "choose", "", choices=("ok", "OK"), passing=("ok",))
    assert question.check(Answer("OK"), "").figure == 0
    with pytest.raises(InputError, match="Letter case counts"):
        question.choice(Answer("Ok"))


def test_a_declared_figure_in_another_case():
    clause = read(OWN + "  1: {summary: x, limits: {t: {max: Declared.Reaction_Time}}}").clauses[
        "1"
    ]
    assert clause.limits["t"].on(site())[1] == site().declared["reaction_time"]


@pytest.mark.parametrize("name", ["reference-uzk", "reference-vzpk"])
def test_a_register_map_in_capitals(name):
    text = shipped("instrument")[name].read_text(encoding="utf-8")
    fields = {"indications", "buttons", "track_buttons", "log"}
    assert read(text.upper()).model_dump(include=fields) == read(text).model_dump(include=fields)
    assert set(read(text).log.events.values()) <= WORDS


def test_dates_as_poles_and_czechs_write_them():
    for typed in ("2.3.2026", "02.03.2026", "2. 3. 2026"):
        assert str(read(f"{PARTICULARS}unit: {{received: {typed}}}").unit.received) == "2026-03-02"


def test_harmless_yaml_still_reads():
    text = PARTICULARS + 'place: &p !!str 010\ncustomer: *p\noperator: "\\ud83d\\ude00"'
    assert (read(text).customer, read(text).operator) == ("010", "😀")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (PARTICULARS + "place: a\nPlace: b", ':4: "Place" appears twice'),
        (PARTICULARS + "place: !not ready", ':3: "!not" is a YAML tag'),
        (PARTICULARS + "place: *hall", ":3: .* YAML alias"),
        (PARTICULARS + "unit: {<<: {maker: a}}", ':3: "<<" merges keys'),
        (PARTICULARS + "---\nplace: a", ":4: a second document"),
        (PARTICULARS + "witnesses:\n  - A\n   - B", ":5: this item is indented more"),
        (PARTICULARS + "unit: {received: 0}", ':3: "0" is no date'),
        (PARTICULARS + "unit: {received: 02/03/2026}", ":3: .* is no date"),
        (PARTICULARS + "unit: {maker: A, and sons}", ":3: .* a comma parts two values"),
        (PARTICULARS + 'place: "C:\\Users\\x"', ":3: .* single quotes"),
        (PARTICULARS + 'place: "\\UFFFFFFFF"', ":3: .* out of range"),
        ("Title\n" + PARTICULARS + "plaec: a", ':4: .* Did you mean "place"'),
        ("Protocol: 12\n" + PARTICULARS, ':1: .* start it with "#"'),
        ("operator Nowak\n" + PARTICULARS, ':1: .* the key "operator" without its colon'),
        ("operator:Nowak\n" + PARTICULARS, ":2: not valid YAML"),
        (OWN + "  1: {summary: x, method: inspektion}", ':7: .* Did you mean "inspection"'),
        (OWN + "  1: {summary: x, needs: [road; barriers]}", ":7: .* not semicolons"),
        (OWN + "  1: {summary: x, limits: {t: {max: 1,500 s}}}", ":7: .* decimals or thousands"),
        (OWN + "  1: {summary: x, limits: {t: {MAX: 50 MV}}}", ":7: .* milli or mega"),
        (SAMPLES["remote"].replace("2: warning_off", "01: warning_off"), '"01" appears twice'),
        (SAMPLES["bench"].replace("divider: 4", "divider: 4,000"), "could mark thousands"),
    ],
    ids=lambda value: "" if "\n" in value else value,
)
def test_what_is_ambiguous_names_its_line_and_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [("13,5 S", "s", 13.5), ("2 KM", "m", 2000), ("10 khz", "Hz", 1e4), ("1 Mohm", "ohm", 1e6)],
)
def test_units_in_another_case(text, unit, value):
    assert parse_figure(text, unit).value == value


@pytest.mark.parametrize("text", ["5 MS", "5 mS", "5 MM", "5 mv", "5 ma", "5 MHZ", "5 MOHM"])
def test_a_prefix_whose_case_is_in_doubt_is_refused(text):
    with pytest.raises(InputError, match="milli from mega"):
        parse_figure(text)


def doubling(first, levels):
    return f"k0: &k0 {first}\n" + "".join(
        f"k{n + 1}: &k{n + 1} [{', '.join([f'*k{n}'] * 9)}]\n" for n in range(levels)
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[" * 200_000, "nested more than 20"),
        ("- " * 200_000, "nested more than 20"),
        (doubling("x", 9), "alias that repeats"),
        (doubling("x" * 200_000, 2), "alias that repeats"),
    ],
    ids=["brackets", "dashes", "values", "characters"],
)
def test_limits(text, cause):
    with pytest.raises(InputError, match=cause):
        parse(text, Path("a.yaml"))


def test_the_limits_on_size_and_values(tmp_path, monkeypatch):
    (tmp_path / "a.yaml").write_bytes(b"#" * (LARGEST + 1))
    with pytest.raises(InputError, match="over 10 MB"):
        load_equipment(tmp_path / "a.yaml")
    monkeypatch.setattr(nodes, "MOST_VALUES", 3)
    with pytest.raises(InputError, match="more than 3 values"):
        parse("[a, b, c, d, e, f, g]", Path("a.yaml"))


def test_both_yaml_parsers_give_the_same(monkeypatch):
    texts = [SAVED_AS["decimal comma"](text).decode() for text in SAMPLES.values()]
    fast = [parse(text, Path("a.yaml")) for text in texts]
    monkeypatch.setattr(nodes, "_FAST", yaml.BaseLoader)
    assert [parse(text, Path("a.yaml")) for text in texts] == fast


def test_a_run_from_windows_files_verifies(laboratory, rig, tmp_path):
    files = {
        "clauses.yaml": ("Katalog wymagań" + CATALOGUE.replace("max:", "Max:"), "cp1250"),
        "plan.yaml": (PLAN, "utf-16"),
        "site.yaml": (locate("cat-c", "equipment").read_text(encoding="utf-8"), "utf-16-le"),
        "who.yaml": (PARTICULARS + "operator: Jiří Šťastný", "cp1250"),
        "said.yaml": ("format: 1\nkind: answers\nanswers: {Lab/3: 2,45 m}", "utf-16"),
    }
    for name, (text, encoding) in files.items():
        (tmp_path / name).write_text(text, encoding=encoding, newline="\r\n")
    given = ("--crossing", "site.yaml", "--particulars", "who.yaml", "--answers", "said.yaml")
    ran = rig("run", "plan.yaml", *given, "--virtual", "--no-report", "--out", "run")
    assert (ran.clauses["Lab/1"], ran.clauses["Lab/3"]) == ("pass", "pass")
    assert "Jiří Šťastný" in json.dumps(ran.results, ensure_ascii=False)
    kept = ran.folder / "inputs" / "catalogues" / "Lab.yaml"
    assert kept.read_bytes() == (tmp_path / "clauses.yaml").read_bytes()
    assert rig("verify", "run").code == 0
