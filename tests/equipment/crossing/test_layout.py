"""`rig layout`, against figures worked out apart from it."""

import json
from xml.etree import ElementTree

import pytest

from support import edited


def calculations(rig, crossing):
    ran = rig("layout", crossing, "--json")
    return ran.code, json.loads(ran.out)["calculations"]


@pytest.mark.parametrize(
    "crossing", ["cat-b4", "cat-b2", "cat-c", "cat-a", "vzpk", "vzpk-barriers"]
)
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


def annex_b(rig, tmp_path, *changes):
    code, items = calculations(rig, edited(tmp_path, "crossing", "ts-1-2018-z-annex-b", *changes))
    return code, {item["name"]: item["value"] for item in items}


ANNEX_B = ("t_v", "t_L", "L_p, A1 Lc2-2aK", "L_p, A1 L4-1TK", "L_p, calling-on and shunting")
ANNEX_B += ("t_zv, A1 Lc2-2aK", "t_zv, A1 L4-1TK", "t_zv, A2 L4-1TK", "t_ks")


@pytest.mark.parametrize(
    ("changes", "code", "figures"),
    [
        ((), 0, [16.86, 28.86, 481, 401, 321, 13, 21, 0, 520]),
        # 3 m less to walk is 3.6 s less, which is 60, 50 and 40 m.
        (("11.05 m", "8.05 m"), 0, [13.26, 25.26, 421, 351, 281, 16, 25, 3, 520]),
        # 100 m more of train is 18 s more at 20 km/h, and the declared 520 s no longer do.
        (("train: 350 m", "train: 450 m"), 1, [16.86, 28.86, 481, 401, 321, 13, 21, 0, 538]),
    ],
)
def test_the_table_of_annex_b_follows_its_inputs(rig, tmp_path, changes, code, figures):
    ran, found = annex_b(rig, tmp_path, *changes)
    assert (ran, [found[name] for name in ANNEX_B]) == (code, pytest.approx(figures))


def test_a_slower_walker_makes_an_approach_of_annex_b_too_short(rig, tmp_path):
    code, found = annex_b(rig, tmp_path, "walking_speed: 3 km/h", "walking_speed: 2.5 km/h")
    assert (code, found["t_v"], found["L_p, A2 L4-1TK"]) == (1, pytest.approx(20.232), 448)


@pytest.mark.parametrize(("place", "code"), [(-1499, 1), (-1501, 0), (-1509, 0), (-1511, 1)])
def test_the_shp_magnet_stands_195_to_205_m_before_its_top_signal(rig, tmp_path, place, code):
    site = edited(tmp_path, "crossing", "cat-b4", "shp_magnet: -1505 m", f"shp_magnet: {place} m")
    ran, items = calculations(rig, site)
    failed = {item["clause"] for item in items if item["verdict"] == "fail"}
    assert (ran, failed) == (code, {"UTK-S-04/placing.1"} if code else set())
