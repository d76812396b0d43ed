"""Bytes become the letters that were typed, or are refused."""

from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rig.files.text import decode
from rig.model.errors import InputError

PATH = Path("a.txt")
POLISH = "name: x\r\nnote: Światła są zgaszone, PÓŁROGATKA wisi źle\r\n"
CZECH = "name: x\r\nnote: Výstražník má šedý plášť, TÉMĚŘ VYŠŠÍ\r\n"
SIGNS = "note: „Łukasz Dvořák” – 21 °C, 2 m±5 mm, 50 µs, § 3, Müller, Frauscher®, w\xa0hali…"
UNICODE = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]


@pytest.mark.parametrize("encoding", [*UNICODE, "cp1250"])
@pytest.mark.parametrize(
    "text", [POLISH, CZECH, SIGNS, "PROTOKÓŁ"], ids=["pl", "cs", "signs", "by chance"]
)
def test_each_encoding_gives_the_same_text(text, encoding):
    assert decode(text.encode(encoding), PATH) == text


@pytest.mark.parametrize("text", ["Δt", "tΔ", "Переезд", "pr\u030cejezd", "a汉", "ok😀"])
def test_utf_8_with_no_latin_accents_stays_utf_8(text):
    assert decode(text.encode(), PATH) == text


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (POLISH.encode("iso8859-2"), ':2: .* is "Światła" in ISO-8859-2'),
        (CZECH.encode("iso8859-2"), ":2: .* in ISO-8859-2"),
        ("zkouška".encode("iso8859-2"), '"zkouąka" in Windows-1250 is "zkouška"'),
        (POLISH.encode("cp852"), ":2: .* in CP852"),
        (CZECH.encode("cp852"), ":2: .* in CP852"),
        ("España, à São Paulo".encode("cp1252"), "in Windows-1252"),
        ("Переезд закрыт".encode("cp1251"), "code page is in doubt"),
        (POLISH.encode() + b"x: caf\xe9", ":3: this line is not UTF-8"),
        (b"\xef\xbb\xbf" + CZECH.encode("cp1250"), ":2: this line is not UTF-8"),
        ("note: hał".encode()[:-1], "code page is in doubt"),
        (CZECH.encode("utf-16")[:-1], ":3: this line is not UTF-16"),
        (b"name: a long first line\r" + "b: c".encode("utf-16-le"), ":2: holds a zero byte"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_other_code_pages_and_damage_are_refused(content, cause):
    with pytest.raises(InputError, match=cause):
        decode(content, PATH)


@settings(max_examples=100)
@given(st.sampled_from([POLISH, CZECH]), st.integers(0, 80), st.integers(0x80, 0xFF))
def test_damaged_utf_8_is_never_taken_for_a_code_page(text, at, byte):
    content = text.encode()[:at] + bytes([byte]) + text.encode()[at:]
    with pytest.raises(InputError, match="not UTF-8, as the rest"):
        decode(content, PATH)
