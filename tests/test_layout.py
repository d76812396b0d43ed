"""`rig layout`, against figures worked out apart from it."""

import json
from xml.etree import ElementTree

import pytest

from support import edited


def calculations(rig, crossing):
    ran = rig("layout", crossing, "--json")
    return ran.code, json.loads(ran.out)["calculations"]


@pytest.mark.parametrize("crossing", ["cat-b4", "cat-b2", "cat-c", "cat-a"])
def test_the_shipped_sites_pass(rig, crossing):
    assert rig("layout", crossing).code == 0


@pytest.mark.parametrize(
    ("clause", "value", "least"),
    [
        ("Ie-119/15.8", 845, 400 + 8.889),  # 10 · 160 / 4, and 0.2 s at 44.44 m/s
        ("Ie-119/15.4", 1301, 1300),
        ("DzU-2015-1744/70.2", 3 + 20 + 22, None),
        ("DzU-2015-1744/70.3", 22.5, None),
        ("DzU-2015-1744/70.4", 48.085, 30.5),  # 2146 m at 44.44 m/s, less 0.2 s
        ("DzU-2015-1744/70.5.2", 48.085, 46),
        ("Ie-119/17.11", 2146, 2053.33),
    ],
)
def test_the_figures_of_cat_b4(rig, clause, value, least):
    item = next(item for item in calculations(rig, "cat-b4")[1] if item["clause"] == clause)
    assert (item["value"], item["min"]) == pytest.approx((value, least), abs=0.01)


@pytest.mark.parametrize(
    ("name", "old", "new", "clause"),
    [
        ("cat-b4", "top_signal: -1305 m", "top_signal: -1750 m", "Ie-119/15.8"),
        ("cat-b4", "top_signal: -1305 m", "top_signal: -1303 m", "Ie-119/15.4"),
        ("cat-b4", "approach_a: -2150 m", "approach_a: -2050 m", "Ie-119/17.11"),
        ("cat-b4", "approach_a: -2150 m", "approach_a: -5400 m", "DzU-2015-1744/70.7"),
        ("cat-b4", "crossing_length: 20 m", "crossing_length: 60 m", "DzU-2015-1744/70.4"),
        ("cat-c", "longest_train: 750 m", "longest_train: 700 m", "Ie-119/17.17"),
    ],
)
def test_a_wrong_site_fails_in_the_command_and_in_a_run(rig, tmp_path, name, old, new, clause):
    site = edited(tmp_path, "crossing", name, old, new)
    code, items = calculations(rig, site)
    assert code == 1
    assert clause in {item["clause"] for item in items if item["verdict"] == "fail"}
    options = ("--virtual", "--no-report", "--out", "run", "-k", "test_layout.py")
    ran = rig("run", "fat", "--crossing", site, *options)
    assert (ran.code, ran.clauses[clause]) == (1, "fail")


def test_the_drawing_keeps_a_name_as_text(rig, tmp_path):
    site = edited(tmp_path, "crossing", "cat-b4", "name: cat-b4", 'name: "<b>Łódź & co"')
    assert rig("layout", site, "--svg", "plan.svg").code == 0
    assert "<b>Łódź & co" in "".join(ElementTree.parse(tmp_path / "plan.svg").getroot().itertext())
