"""The blind-spot map must show what a plan misses, and what its rules leave free."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rig.judge.terms import wire
from rig.judge.timeline import timeline
from rig.plugin.qualify.falsifying import falsified, only_outlasts, without

from support import recording

ONE_CLOSING = """
    {marks}
    @pytest.mark.clause("Ie-119/17.8")
    def test_closing(crossing, expect):
        with crossing.closing() as axles:
            crossing.wait("20 s")
        crossing.wait_until_idle()
        expect.delay(axles.strikes_in, crossing.warning.starts, within="reaction")
        {more}
"""
NO_BELL_RULES = '@pytest.mark.waive("bell-rings", "bell-stops", "bell-strikes", reason="x")'


def mapped(rig, project, marks="", more=""):
    plan = project(ONE_CLOSING.format(marks=marks, more=more))
    ran = rig("qualify", plan, "--crossing", "cat-c", "--blind-spots", "--json")
    found = json.loads(ran.out)["map"]
    return ran.code, found, {(c["output"], c["situation"]): c for c in found["cells"]}


def test_a_situation_that_never_arises_is_a_hole(rig, project):
    code, found, cells = mapped(rig, project)
    assert code == 1
    assert {"on battery", "manual", "critical fault"} < set(found["holes"])
    assert cells["bell", "closed"]["state"] == cells["s1.left", "hold"]["state"] == "watched"
    assert cells["bell", "manual"]["state"] == "blind"
    assert found["watched"] + found["free"] + found["blind"] == len(cells)


def test_a_waived_rule_leaves_a_blind_cell_and_a_test_s_own_check_fills_it(rig, project):
    cell = mapped(rig, project, NO_BELL_RULES)[2]["bell", "closed"]
    assert (cell["state"], "invert" in cell["unnoticed"]) == ("blind", True)
    own = 'expect.holds(crossing.bell, axles.strikes_in.plus("1 s"), axles.strikes_in.plus("9 s"))'
    assert (
        "invert" not in mapped(rig, project, NO_BELL_RULES, own)[2]["bell", "closed"]["unnoticed"]
    )


def test_a_laboratory_gives_its_own_reason_for_a_free_cell(rig, project, tmp_path):
    (tmp_path / "standing_rules.py").write_text(
        'from rig.rules import free\nFREE = [free("bell", "closed", "Our bell is a horn.")]\n'
    )
    plan = project(ONE_CLOSING.format(marks=NO_BELL_RULES, more=""))
    lines = rig("qualify", plan, "--crossing", "cat-c", "--blind-spots").out.splitlines()
    (number,) = (line.split()[0] for line in lines if line.endswith("  Our bell is a horn."))
    assert number in next(line for line in lines if line.startswith("bell ")).split()
    assert "HOLE  manual: No recording holds this situation." in lines


def test_the_map_tries_no_defect(rig):
    ran = rig("qualify", "fat", "--crossing", "cat-c", "--blind-spots", "--sample", 3)
    assert (ran.code, "--blind-spots tries no defect" in ran.err) == (2, True)


@given(st.lists(st.integers(1, 39), unique=True, max_size=8).map(sorted), st.integers(2, 30))
def test_inverting_and_freezing_change_the_situation_alone(edges, first):
    seen, last = recording(40, a=edges), first + 5

    def levels(of):
        line = timeline(wire("a"), of or seen)
        return [line.initial != (line.times < t + 0.5).sum() % 2 for t in range(40)]

    true, spans = levels(seen), ((first + 0.1, last + 0.1),)
    inside = range(first, last)
    inverted = levels(falsified(seen, "a", spans, "invert", 0))
    frozen = levels(falsified(seen, "a", spans, "freeze", 0))
    assert inverted == [level != (t in inside) for t, level in enumerate(true)]
    assert frozen == [true[first] if t in inside else level for t, level in enumerate(true)]


@pytest.mark.parametrize(("change", "times"), [("early", [5, 7, 30]), ("late", [5, 13, 30])])
def test_an_edge_in_the_situation_is_moved(change, times):
    wrong = falsified(recording(40, a=[5, 10, 30]), "a", ((8, 12),), change, 3)
    assert timeline(wire("a"), wrong).times.round().tolist() == times


@pytest.mark.parametrize(
    ("span", "change", "outlasts"),
    [((8, 12), "late", True), ((8, 12), "early", False), ((4, 12), "late", False)],
)
def test_only_a_later_end_outlasts(span, change, outlasts):
    right = recording(40, a=[5, 10, 30])
    wrong = falsified(right, "a", (span,), change, 3)
    assert only_outlasts(right.wires["a"], wrong.wires["a"]) is outlasts


def test_one_situation_is_taken_out_of_another():
    assert without(((0, 10), (20, 30)), ((2, 3), (8, 22), (25, 40))) == ((0, 2), (3, 8), (22, 25))


def test_a_moment_of_a_situation_is_not_falsified():
    assert falsified(recording(40, a=[10]), "a", ((9.9, 10.1),), "late", 3) is None


@pytest.mark.slow
def test_fat_has_no_blind_cell(rig):
    """`benchmarks qualification` maps the other crossings."""
    ran = rig("qualify", "fat", "--crossing", "cat-c", "--blind-spots", "--json")
    assert (ran.code, json.loads(ran.out)["map"]["blind"]) == (0, 0)


def test_an_inversion_makes_no_edge_on_the_border_of_its_situation():
    """The checks of the situation next to it would see that edge, and the cell seem watched."""
    seen = recording(40, a=[])
    begins, ends = falsified(seen, "a", ((8, 12),), "invert", 0).wires["a"].changes / seen.rate
    assert 8 < begins < 8.1 and 11.9 < ends < 12
