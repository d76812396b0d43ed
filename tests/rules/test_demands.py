"""A clause passes only whole, and only what is mandatory can fail a run."""

import pytest

from laboratory import typed
from support import lab_catalogue

CLAUSES = """
    1:
      summary: The lights start at once, and the cabinet is sealed.
      note: The seal's make is not judged.
      method: test
      limits: {reaction: {max: 200 ms}}
      demands:
        seal: {summary: The cabinet is sealed., method: inspection}
        booms: {summary: The booms are striped., method: inspection, needs: [barriers]}
    2:
      summary: It is quiet, and has a manual.
      demands:
        quiet: {summary: It is quiet.}
        manual: {summary: It has a manual., method: inspection}
    3:
      summary: It has booms, or a sign that says that it has none.
      method: test
      demands:
        sign: {summary: It has the sign., method: inspection, unless: [barriers], instead: yes}
    4: {summary: It may have a roof., obligation: permitted, method: inspection}
    5:
      summary: It may have a heater, if that is fused.
      obligation: permitted
      method: inspection
      demands:
        fuse: {summary: The heater is fused., method: inspection}
    6: {summary: It should be green., obligation: recommended, method: inspection}
"""
TESTS = """
    @pytest.mark.clause("Lab/1")
    def test_lights(crossing, expect):
        with crossing.closing() as axles:
            crossing.wait("1 s")
        expect.delay(axles.strikes_in, crossing.warning.starts, within="reaction")

    @pytest.mark.clause("Lab/2.quiet")
    def test_quiet(crossing, expect):
        crossing.wait("1 s")
        expect.never(crossing.bell)
"""
WHOLE = {"1.seal": "yes", "2.manual": "yes", "3.sign": "yes"}


@pytest.fixture
def answered(run_own, tmp_path):
    def run(answers, tests=TESTS):
        lab_catalogue(tmp_path, CLAUSES)
        given = {f"Lab/{number}": answer for number, answer in answers.items()}
        options = ("--answers", typed(tmp_path / "answers.yaml", "answers", answers=given))
        plan = "catalogues: [clauses.yaml]\ncovers: [Lab]\n"
        return run_own(tests, *options, crossing="cat-c", plan=plan)

    return run


def test_a_passed_test_does_not_pass_a_clause_whose_demand_is_unanswered(answered):
    ran = answered({"4": "yes"})
    assert set(ran.verdicts.values()) == {"pass"}
    assert [ran.clauses[f"Lab/{n}"] for n in "123"] == ["not_tested"] * 3
    first = ran.results["clauses"][0]
    assert first["note"] == "The seal's make is not judged."
    assert {demand["id"]: demand["verdict"] for demand in first["demands"]} == {
        "Lab/1.seal": "not_tested",
        "Lab/1.booms": "not_applicable",
    }
    (part,) = (result for result in ran.whole_allure if result["fullName"] == "Lab/1 as a whole")
    assert (part["status"], "1.seal" in part["statusDetails"]["message"]) == ("broken", True)


def test_an_unused_permission_and_a_missed_recommendation_fail_nothing(answered):
    ran = answered(WHOLE | {"4": "no", "5": "nie", "6": "no"})
    assert [*ran.clauses.values()] == [*["pass"] * 3, *["not_applicable"] * 2, "fail"]
    assert ran.code == 0
    assert "clauses (3), 3 passed, 0 failed and 0 not shown." in ran.out


def test_a_failed_demand_or_condition_fails_its_clause(answered):
    ran = answered(WHOLE | {"1.seal": "no", "5": "yes", "5.fuse": "no"})
    assert (ran.code, ran.clauses["Lab/1"], ran.clauses["Lab/5"]) == (1, "fail", "fail")
    assert "does not conform to Lab: of the mandatory clauses (4), 2 passed, 2 failed" in ran.out


def test_a_used_permission_waits_for_its_conditions(answered):
    ran = answered(WHOLE | {"5": "yes"})
    assert (ran.code, ran.clauses["Lab/5"]) == (0, "not_tested")
    assert "3 passed, 0 failed and 1 not shown" in ran.out


def test_a_test_must_say_which_demand_it_shows(answered):
    ran = answered(WHOLE, TESTS.replace("Lab/2.quiet", "Lab/2"))
    assert (ran.code, "Lab/2.quiet" in ran.err) == (2, True)


@pytest.mark.parametrize(
    ("clauses", "words"),
    [
        ("1: {summary: A, demands: {a: {summary: B, method: none}}}", "nothing would show"),
        ("1: {summary: A, demands: {a: {summary: B, demands: {b: {summary: C}}}}}", "no demands"),
        ("1: {summary: A, demands: {a: {summary: B}}}\n1.a: {summary: C}", "is a clause too"),
        ("1: {summary: A, limits: {t: {max: 1 s}}, demands: {a: {summary: B}}}", "a method"),
    ],
)
def test_a_demand_that_cannot_be_shown_is_refused(rig, tmp_path, clauses, words):
    ran = rig("check", lab_catalogue(tmp_path, clauses))
    assert ran.code == 2
    assert words in ran.err
