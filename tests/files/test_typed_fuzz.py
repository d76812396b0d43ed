"""However a typed file or a list is damaged, it is read or gives an InputError with its place."""

import csv
import io

import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from typed_files import SAMPLES, loaded, meaning

from rig.model.errors import InputError
from rig.model.units import EXAMPLES, parse_figure
from rig.reporting.exchange.requirements import as_catalogue

LIST = 'Punkt;Treść;limit;min;max\r\n3.10;"Światło; szybko";t;;0,2 s\r\n3.11;Maszt;;;\r\n'
PIECES = [*"\n\t ,:;-#&*!|>\"'[]{}?%\\0\xa0\x85\ufeff", "", ": ", "---\n", "<<: ", "1e999", "[]"]
EDITS = st.lists(
    st.tuples(
        st.integers(0, 9000),
        st.integers(0, 8),
        st.sampled_from(PIECES).map(str.encode) | st.binary(max_size=2),
    ),
    min_size=1,
    max_size=3,
)
TEXT = st.text(
    st.characters(categories=("L", "N", "P", "S")) | st.sampled_from(' ,;:"#0'), min_size=1
)


def damaged(content, edits):
    content = bytearray(content)
    for at, length, piece in edits:
        at %= len(content) + 1
        content[at : at + length] = piece
    return bytes(content)


@settings(max_examples=150)
@given(st.sampled_from(list(SAMPLES)), EDITS)
def test_a_damaged_file(kind, edits):
    try:
        assert loaded(damaged(SAMPLES[kind].encode(), edits)).model.kind == kind
    except InputError as error:
        assert str(error).startswith("a.yaml:")


@settings(max_examples=100)
@given(st.sampled_from(["utf-8", "cp1250", "utf-16"]), EDITS)
def test_a_damaged_list(tmp_path_factory, encoding, edits):
    path = tmp_path_factory.getbasetemp() / "list.csv"
    path.write_bytes(damaged(LIST.encode(encoding), edits))
    try:
        assert meaning(as_catalogue(path, "Lab", "1")[0].encode())["clauses"]
    except InputError as error:
        assert str(error).startswith(str(path))


@settings(max_examples=60)
@given(st.lists(TEXT.filter(str.strip), max_size=3), st.booleans())
def test_any_text_that_yaml_writes_comes_back(texts, in_brackets):
    data = {"format": 1, "kind": "particulars", "witnesses": texts}
    text = yaml.safe_dump(data, allow_unicode=True, default_flow_style=in_brackets)
    assert meaning(text.encode())["witnesses"] == [one.strip() for one in texts]


@settings(max_examples=40)
@given(TEXT.filter(str.strip), st.sampled_from(",;\t"))
def test_any_text_that_csv_writes_comes_back(tmp_path_factory, summary, separator):
    path, saved = tmp_path_factory.getbasetemp() / "list.csv", io.StringIO()
    csv.writer(saved, delimiter=separator).writerows([["clause", "summary"], ["1", summary]])
    path.write_bytes(saved.getvalue().encode())
    clauses = meaning(as_catalogue(path, "Lab", "1")[0].encode())["clauses"]
    assert clauses["1"]["summary"] == " ".join(summary.split())


@settings(max_examples=100)
@given(
    st.sampled_from([*EXAMPLES.values(), "250 ms", "3 mA", "2 km", "50 us"]),
    st.sampled_from([str.lower, str.title, str.upper]),
)
def test_letter_case_never_changes_a_figure(figure, respell):
    typed = respell(figure).replace(".", ",")
    try:
        assert parse_figure(typed) == parse_figure(figure)
    except InputError as error:
        assert "milli" in str(error) and "mega" in str(error)
