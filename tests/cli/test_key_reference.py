"""The descriptions of the files' keys, and the manual's page that is made of them."""

import re

from manual import Page
from pydantic import Field

from rig.model.descriptions import description_of
from rig.model.schema import Section
from tools import key_reference


class Heater(Section):
    power: int
    """It draws
    this much.

    - `0`: it is
      off.
    - `1`: it is on.
    """
    fuse: int = Field(description="It has this fuse.")
    colour: str


class BigHeater(Heater):
    power: int = 2


def test_the_page_is_up_to_date():
    is_current = key_reference.PAGE.read_text(encoding="utf-8") == key_reference.page()
    assert is_current, "The page is out of date. Run: python tools/key_reference.py"


def test_every_key_has_a_description():
    missing = key_reference.undescribed(key_reference.sections())
    assert missing == [], "Put a docstring of one or two whole sentences below each of these keys."


def test_a_key_with_no_description_is_found():
    assert key_reference.undescribed([Heater, BigHeater]) == ["Heater.colour", "BigHeater.colour"]


def test_a_description_is_unwrapped_and_inherited():
    expected = "It draws this much.\n\n- `0`: it is off.\n- `1`: it is on."
    assert description_of(BigHeater, "power") == expected


def test_no_two_sections_share_a_heading_so_that_each_link_finds_its_own():
    page = Page(key_reference.PAGE)
    headings = re.findall(r"^#+ (.*)", page.text, re.M)
    assert len({heading.casefold() for heading in headings}) == len(headings)
    assert {link.removeprefix("#") for link in page.links} <= {*page.anchors}


def test_a_default_is_shown_as_it_is_typed():
    text = key_reference.PAGE.read_text(encoding="utf-8")
    assert "| `test_pulse` | 0 s to 15 ms | `5 ms` |" in text
    assert "| `occupied` | current | `0.8 mA` |" in text
    assert "| `line_speed` | 1 km/h to 200 km/h | required |" in text
