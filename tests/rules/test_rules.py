"""The standing rules: each can fail, none earns a pass, and a waiver is on record."""

import json
import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rig.files.shipped import ROOT
from rig.judge.terms import during, since, stretched, wire
from rig.judge.timeline import constant, timeline
from rig.runs.assembly import Choices
from rig.runs.request import Request
from rig.runs.testbed import Testbed as Bed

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
    assert re.search(f'FAIL  {clause}(, \\S+)?  standing rule "{rule}"', ran.out)
    (shown,) = (result for result in ran.allure if result["fullName"].endswith(clause))
    assert shown["status"] == "failed"
    assert "Exceptions:" in shown["descriptionHtml"]


def test_rules_that_are_kept_earn_no_pass(run_own):
    ran = run_own(BYSTANDER.format(marks=""))
    assert ran.code == 0
    kept = ran.results["tests"][0]["rules"]
    assert kept == {rule["name"]: "pass" for rule in ran.results["rules"]}
    assert kept.keys() > {rule for _, rule, _ in BREACHES}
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
    (line,) = (line for line in ran.out.splitlines() if "WAIVED" in line)
    assert '"road-protected"' in line
    assert line.endswith(": The crossing file declares no minimum_voltage.")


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
    verdicts = {check["verdict"] for check in ran.checks if "road-protected" in check["name"]}
    assert verdicts - {"pass"} == {verdict} - {"pass"} and verdicts


def test_a_breach_gives_its_wire_time_situation_and_count_and_is_printed_once(run_own):
    source = BYSTANDER.format(marks="").replace(
        "with crossing.closing()", "with crossing.mains_off(), crossing.closing()"
    )
    twice = source + source.replace("test_bell", "test_again")
    ran = run_own(twice, "--defect", "flashes-fast-on-battery", "-v")
    while_running = ran.out.partition("\n\n")[0]
    (line,) = (line for line in while_running.splitlines() if "Ie-119/11.12  standing rule" in line)
    assert re.search(r'"lights-flash": 7[12]\.\d+ /min ± [\d.]+ /min, needs 50 to 70 /min', line)
    assert re.search(r"lamp s\S+ had that rate at [\d.]+ s, when the crossing warns", line)
    assert re.search(r"\d{3} times in this test, also on .* and 4 more", line)
    assert line.endswith("situation: pre-warning, category 2 fault, on battery)")
    assert 'FAIL  as before, standing rule "lights-flash"' in ran.out
    assert 'BROKEN  standing rule "lights-flash", in 2 tests.' in ran.out
    shown = next(result for result in ran.allure if result["fullName"].endswith("11.12"))
    (picture,) = (a for step in shown["steps"] for a in step.get("attachments", ()))
    assert "the crossing warns" in (ran.folder / "allure-results" / picture["source"]).read_text()


def test_a_waiver_covers_the_rules_that_took_over_a_part_of_it(run_own):
    """The boom that never falls breaks rules that were once within road-protected."""
    source = """
        {marks}
        @pytest.mark.start("any")
        @pytest.mark.clause("Ie-119/12.1")
        def test_train(crossing, expect):
            train = crossing.send_train("express")
            crossing.wait_for(train.clears_road)
            expect.holds(crossing.bell, train.strikes_in.plus("1 s"), train.reaches_road)
    """
    slow = ("--set", "pre_warning=40 s")
    (test,) = run_own(source.format(marks=""), *slow).results["tests"]
    broken = {name for name, verdict in test["rules"].items() if verdict == "fail"}
    assert broken == {"road-protected", "closed-before-train"}
    marks = '@pytest.mark.waive("road-protected", reason="A long timer is fitted")'
    assert run_own(source.format(marks=marks), *slow, out="two").code == 0


def test_a_missing_figure_switches_off_only_the_rules_that_need_it(run_own, tmp_path):
    crossing = edited(tmp_path, "crossing", "cat-c", "  self_test_time: 2 s", "")
    (test,) = run_own(BYSTANDER.format(marks=""), crossing=crossing).results["tests"]
    assert "category-2-reported" in test["waivers"]
    assert test["rules"]["road-protected"] == test["rules"]["category-1-reported"] == "pass"


OWN_RULE = """
from rig.rules import lasting, off, rule

@rule("quiet-night", "Ie-119/12.9", needs="automatic")
def quiet_night(crossing):
    \"\"\"The bell stops within 30 s.\"\"\"
    yield off(crossing.bell, lasting(crossing.trains.in_zone(), 30))
"""


def test_a_laboratory_adds_a_rule_beside_its_tests(run_own, rig, tmp_path):
    (tmp_path / "standing_rules.py").write_text(OWN_RULE)
    ran = run_own(BYSTANDER.format(marks=""))
    assert 'FAIL  Ie-119/12.9  standing rule "quiet-night"' in ran.out
    assert (ran.folder / "inputs" / "tests" / "standing_rules.py.txt").read_text() == OWN_RULE
    marks = '@pytest.mark.waive("quiet-night", reason="By day")'
    assert run_own(BYSTANDER.format(marks=marks), out="two").code == 0
    (tmp_path / "standing_rules.py").unlink()
    assert json.loads(rig("verify", "run", "--json").out)["problems"] == []


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("12.9", "12.99", 'no clause "Ie-119/12.99"'),
        ('"automatic"', '"automatc"', 'Did you mean "automatic"'),
        ("quiet-night", "bell-rings", 'has a rule "bell-rings" too'),
        ("crossing.bell", 'crossing.signal("belll")', 'Did you mean "bell"'),
        ("crossing.bell", "crossing.gong", "standing_rules.py:7: AttributeError"),
        ("crossing.bell", "crossing.bell.starts", "is not a state"),
        ("30))", '30), within="reactio")', 'no limit "reactio"'),
        ("30))", '30), within="stroke_rate")', "This needs a longest time"),
        ("30))", '30), clause="Ie-119/12.1")', "is none of its clauses"),
        ("yield off(crossing.bell,", "yield (crossing.bell,", "a rule yields expectations"),
        ('    """The bell stops within 30 s."""\n', "", "docstring"),
        ("def quiet", "def 1quiet", "standing_rules.py:5: SyntaxError"),
    ],
)
def test_a_bad_rule_stops_the_run_and_names_its_line(run_own, tmp_path, old, new, words):
    (tmp_path / "standing_rules.py").write_text(OWN_RULE.replace(old, new))
    ran = run_own(BYSTANDER.format(marks=""))
    assert ran.code == 2
    assert words in ran.err
    assert re.search(r"standing_rules\.py:\d+: ", ran.err)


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


@pytest.mark.parametrize("crossing", ["cat-b4", "cat-b2", "cat-c", "cat-a", "vzpk-barriers"])
def test_the_manual_names_every_rule(crossing):
    manual = "".join(page.read_text(encoding="utf-8") for page in (ROOT / "docs").rglob("*.md"))
    rules = Bed(Request(Choices(crossing, None, True))).specification.rules
    assert [name for name in rules if f"`{name}`" not in manual] == []
