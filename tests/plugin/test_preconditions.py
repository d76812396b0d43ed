"""A check that something does not happen counts only if it could have happened."""

import json

import pytest

from support import lab_catalogue

NO_FAULT = """
    @pytest.mark.clause("Lab/1")
    def test_no_fault(crossing, expect):
        crossing.wait("1 s")
        expect.never(crossing.fault.category_1)
"""
FAULT = """
    @pytest.mark.clause("Lab/2")
    def test_fault(crossing, expect):
        with crossing.break_filament("s1.left") as broken:
            crossing.wait("2 s")
        expect.holds(crossing.fault.category_1, broken.starts.plus("1 s"), broken.ends.just_before)
"""
GIVEN = """
    @pytest.mark.clause("Lab/1")
    def test_with_no_train(crossing, expect):
        crossing.wait("1 s")
        expect.never(crossing.bell & ~crossing.warning, given=crossing.warning)

    @pytest.mark.clause("Lab/2")
    def test_with_a_train(crossing, expect):
        with crossing.closing() as axles:
            crossing.wait("3 s")
        since, given = axles.strikes_in.plus("1 s"), crossing.warning.starts
        expect.never(crossing.bell & ~crossing.warning, since, since.plus("1 s"), given=given)
"""


@pytest.fixture(autouse=True)
def catalogue(tmp_path):
    lab_catalogue(tmp_path, "1: {summary: One}\n2: {summary: Two}")


def test_an_output_at_rest_earns_a_pass_only_once_the_run_has_seen_it_work(run_own):
    alone = run_own(NO_FAULT, crossing="cat-c", out="alone")
    assert alone.clauses["Lab/1"] == "not_tested"
    assert alone.results["clauses"][0]["gaps"] == [{"why": "unseen", "names": ["fault.category_1"]}]
    assert set(run_own(NO_FAULT + FAULT, crossing="cat-c").clauses.values()) == {"pass"}
    stuck = run_own(
        NO_FAULT + FAULT, "--defect", "fault.category_1-stuck-low", crossing="cat-c", out="stuck"
    )
    assert (stuck.clauses["Lab/1"], stuck.clauses["Lab/2"]) == ("not_tested", "fail")


def test_a_check_whose_situation_never_came_is_inconclusive(run_own):
    ran = run_own(GIVEN, crossing="cat-c")
    assert (ran.code, ran.clauses) == (3, {"Lab/1": "inconclusive", "Lab/2": "pass"})


@pytest.mark.parametrize("defect", ["dead", "dead-at-rest", "always-warning"])
def test_an_inert_controller_earns_nothing_by_keeping_still(run_own, defect):
    ran = run_own(NO_FAULT + GIVEN, "--defect", defect, crossing="cat-c")
    assert ran.code != 0
    assert "pass" not in ran.clauses.values()


def test_a_broken_standing_rule_does_not_hide_that_the_controller_is_dead(rig):
    options = ("--crossing", "cat-b4", "--virtual", "--no-report", "--defect", "dead")
    ran = rig("run", "jsk-e90", *options, "-k", "mains_voltage", "--out", "run")
    assert (ran.code, ran.clauses["JSK-E90/31.8.8"]) == (1, "inconclusive")


@pytest.mark.slow
def test_qualify_names_a_clause_that_an_inert_controller_passes(rig, project):
    plan = project("""
        @pytest.mark.clause("Ie-119/11.12")
        @pytest.mark.start("any")
        def test_rate_alone(crossing, expect):
            with crossing.closing():
                start = crossing.now().plus("1 s")
                crossing.wait("6 s")
                end = crossing.now()
            expect.flash_rate(crossing.road_lamps[0].lit, start, end, within="flash_rate")
    """)
    ran = rig("qualify", plan, "--crossing", "cat-c", "--defect", "always-warning", "--json")
    assert (ran.code, json.loads(ran.out)["unearned"]) == (1, {"always-warning": ["Ie-119/11.12"]})


@pytest.mark.slow
@pytest.mark.parametrize("crossing", ["cat-c", "vzpk"])
def test_a_dead_controller_passes_no_clause_by_test(rig, crossing):
    """The qualification does the same on every shipped crossing."""
    options = ("--virtual", "--no-report", "--defect", "dead", "--out", "run")
    clauses = rig("run", "fat", "--crossing", crossing, *options).results["clauses"]
    tested = [c for whole in clauses for c in (whole, *whole.get("demands", ()))]
    tested = {c["id"]: c["verdict"] for c in tested if c["method"] == "test"}
    assert len(tested) > 30
    assert [clause for clause, verdict in tested.items() if verdict == "pass"] == []
