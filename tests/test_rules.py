"""The standing rules: each can fail, none earns a pass, and a waiver is on record."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rig.judge.terms import during, since, stretched, wire
from rig.judge.timeline import constant, timeline

from support import edited, recording

# It passes on every controller below, and looks at nothing that they get wrong.
BYSTANDER = """
    {marks}
    @pytest.mark.clause("Ie-119/12.9")
    def test_bell(crossing, expect):
        with crossing.closing():
            start = crossing.now().plus("1 s")
            crossing.wait("6 s")
            strokes = crossing.signal("bell.stroke")
            expect.flash_rate(strokes, start, crossing.now(), within="stroke_rate")
            crossing.wait("34 s")
            with crossing.inject("smoke"):
                crossing.wait("2 s")
        crossing.wait("20 s")
"""
BREACHES = [
    ("lights-drop-out", "road-protected", "Ie-119/17.8"),
    ("pre-warning-short", "pre-warning", "DzU-2015-1744/70.6.1"),
    ("boom-twitches", "no-early-rise", "DzU-2015-1744/69.2.2"),
    ("lights-out-as-booms-start", "lights-with-booms", "Ie-119/17.13"),
    ("osp2-glitch-in-idle", "osp2-protected", "Ie-119/15.2.1"),
    ("osp2-despite-faults", "osp2-healthy", "Ie-119/15.2.2"),
]


@pytest.mark.parametrize(("defect", "rule", "clause"), BREACHES)
def test_a_rule_fails_a_test_that_is_about_something_else(run_own, defect, rule, clause):
    ran = run_own(BYSTANDER.format(marks=""), "--defect", defect)
    (test,) = ran.results["tests"]
    assert (ran.code, test["verdict"], test["rules"][rule]) == (1, "fail", "fail")
    assert (ran.clauses[clause], ran.clauses["Ie-119/12.9"]) == ("fail", "pass")
    assert f'FAIL  {clause}  standing rule "{rule}"' in ran.out
    (shown,) = (result for result in ran.allure if result["fullName"].endswith(clause))
    assert shown["status"] == "failed"
    assert "Exceptions:" in shown["descriptionHtml"]


def test_rules_that_are_kept_earn_no_pass(run_own):
    ran = run_own(BYSTANDER.format(marks=""))
    assert ran.code == 0
    assert ran.results["tests"][0]["rules"] == {rule: "pass" for _, rule, _ in BREACHES}
    assert {ran.clauses.get(clause, "not_tested") for _, _, clause in BREACHES} == {"not_tested"}


def test_a_rule_is_no_check_for_a_test_that_makes_none(run_own):
    ran = run_own("""
        @pytest.mark.clause("Ie-119/15.2.1")
        def test_idle(crossing, expect):
            crossing.wait("1 s")

        @pytest.mark.clause("Ie-119/15.2.1")
        def test_claimed(crossing, expect):
            expect.rule("osp2-protected")

        @pytest.mark.clause("Ie-119/15.2.1")
        def test_of_another_clause(crossing, expect):
            expect.rule("pre-warning")

        @pytest.mark.clause("DzU-2015-1744/70.6.1")
        def test_with_no_boom_to_time(crossing, expect):
            expect.rule("pre-warning")
    """)
    assert list(ran.verdicts.values()) == ["inconclusive", "pass", "error", "inconclusive"]


def test_a_waiver_is_printed_and_covers_its_own_rule_alone(run_own):
    marks = '@pytest.mark.waive("pre-warning", reason="A <b>short</b> timer is fitted")'
    ran = run_own(BYSTANDER.format(marks=marks), "--defect", "pre-warning-short")
    assert ran.code == 0
    assert 'WAIVED  standing rule "pre-warning": A <b>short</b> timer is fitted' in ran.out
    assert ran.results["tests"][0]["waivers"] == {"pre-warning": "A <b>short</b> timer is fitted"}
    assert "A &lt;b&gt;short&lt;/b&gt; timer" in ran.allure[0]["descriptionHtml"]
    assert run_own(BYSTANDER.format(marks=marks), "--defect", "boom-twitches", out="two").code == 1


@pytest.mark.parametrize(
    ("marker", "words"),
    [
        ('waive("pre-warning")', "a reason"),
        ('waive("pre-warning", reason=" ")', "a reason"),
        ('waive(reason="all of them")', "needs a rule"),
        ('waive("prewarning", reason="x")', 'Did you mean "pre-warning"'),
        ('start("rest")', 'Did you mean "reset"'),
    ],
)
def test_a_bad_marker_stops_the_run(run_own, marker, words):
    ran = run_own(BYSTANDER.format(marks=f"@pytest.mark.{marker}"))
    assert ran.code == 2
    assert words in ran.err


def test_a_crossing_without_the_declared_figures_says_that_the_rules_are_off(run_own, tmp_path):
    crossing = edited(tmp_path, "crossing", "cat-c", "  minimum_voltage: 21 V", "")
    ran = run_own(BYSTANDER.format(marks=""), crossing=crossing)
    assert ran.code == 0
    assert '"road-protected": The crossing file declares no minimum_voltage.' in ran.out


@pytest.mark.parametrize(
    ("cause", "verdict"),
    [
        ('crossing.hold("local.manual")', "pass"),
        ('crossing.jam("A", at="top")', "pass"),
        ('crossing.inject("channel_a.blind")', "fail"),
        ('crossing.break_filament("s1.left")', "fail"),
    ],
)
def test_an_exception_excuses_only_what_it_explains(run_own, cause, verdict):
    """Boom A is never lowered on this controller."""
    source = f"""
        @pytest.mark.clause("Ie-119/17.8")
        @pytest.mark.start("any")
        def test_train(crossing, expect):
            with {cause}:
                crossing.wait_for(crossing.send_train("express").clears_road)
            expect.rule("road-protected")
    """
    ran = run_own(source, "--defect", "A.lowering-stuck-low", crossing="cat-b2")
    assert [check["verdict"] for check in ran.checks if "road-protected" in check["name"]] == [
        verdict
    ]


TICKS = st.lists(st.integers(1, 39), unique=True, max_size=8).map(sorted)


def sampled(state, seen):
    line = timeline(state, seen)
    return (np.searchsorted(line.times, np.arange(40) + 0.5) + line.initial) % 2 == 1


@given(TICKS, TICKS, st.integers(0, 4), st.integers(0, 4))
def test_the_rules_operators_agree_with_a_second_by_second_reading(a, b, before, after):
    seen = recording(40, a=a, b=b)
    cause, scope = sampled(wire("a"), seen), sampled(wire("b"), seen)
    widened = [cause[max(0, t - after) : t + before + 1].any() for t in range(40)]
    lasting = [t >= before and cause[t - before : t + 1].all() for t in range(40)]
    latched = []
    for t in range(40):
        latched.append(scope[t] and (cause[t] or (t > 0 and latched[-1])))
    assert list(sampled(stretched(wire("a"), before, after), seen)) == widened
    assert list(sampled(stretched(wire("a"), -before), seen)) == lasting
    assert list(sampled(since(wire("a"), wire("b")), seen)) == latched
    spans = [(t, t + 3) for t in a]
    assert list(sampled(during(spans, ""), seen)) == [
        any(x <= t < y for x, y in spans) for t in range(40)
    ]
    for state in (wire("a") & ~wire("b"), wire("a") | wire("b")):
        assert constant(state, seen) is None or set(sampled(state, seen)) == {constant(state, seen)}
