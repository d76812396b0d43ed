"""Each way in which pytest or allure-pytest, left alone, shows a pass that was not earned."""

import json
import signal
import subprocess
import sys

import pytest

from rig.evidence.folder import RunFolder
from rig.reporting.views import publish

from support import is_safe

AROUND = """
    import os, signal

    @pytest.mark.clause("Ie-119/12.1")
    def test_1_before(crossing, expect):
        expect.never(crossing.bell)

    @pytest.mark.clause("Ie-119/17.8")
    def test_2_ended(crossing, expect):
        expect.never(crossing.bell)
        with crossing.break_filament("s1.left"), crossing.mains_off():
            {ending}

    @pytest.mark.clause("Ie-119/11.12")
    def test_3_after(crossing, expect):
        expect.never(crossing.bell)
"""
CUT_OFF = {"test_1_before": "pass", "test_2_ended": "error", "test_3_after": "not_tested"}


def statuses(ran):
    return [result["status"] for result in ran.allure]


def labels(result, name):
    return [label["value"] for label in result["labels"] if label["name"] == name]


@pytest.mark.parametrize(
    "ending",
    [
        "raise KeyboardInterrupt",
        'pytest.exit("done", returncode=0)',
        "signal.raise_signal(signal.SIGTERM)",
    ],
)
def test_an_interrupted_test_is_no_pass_and_later_tests_do_not_vanish(run_own, labs, ending):
    ran = run_own(AROUND.format(ending=ending))
    assert (ran.code, ran.verdicts) == (3, CUT_OFF)
    assert statuses(ran) == ["passed", "broken", "broken"]
    assert not ran.results["run"]["complete"]
    assert is_safe(labs[0])
    assert signal.getsignal(signal.SIGTERM) is signal.SIG_DFL


def test_a_killed_run_shows_no_pass_that_it_did_not_earn(project, rig, tmp_path):
    plan = project(AROUND.format(ending="os._exit(0)"))
    command = ["-m", "rig", "run", plan, "--crossing", "cat-b4", "--virtual", "--out", "run"]
    subprocess.run([sys.executable, *command], cwd=tmp_path, capture_output=True, check=True)
    ran = rig("check", "demo", "--out", "run")
    assert "pass" not in ran.verdicts.values()
    with (ran.folder / "journal.jsonl").open("ab") as file:
        file.write(b'{"entry": "test_fin')
    results, _ = publish(RunFolder(ran.folder), False, print)
    assert (results.exit_code, results.complete, ran.verdicts) == (3, False, CUT_OFF)
    assert statuses(ran) == ["passed", "broken", "broken"]


def test_a_failure_does_not_hide_behind_an_equal_parameter_set(run_own):
    ran = run_own("""
        turns = iter(["holds", "never"])

        @pytest.mark.clause("Ie-119/17.8")
        @pytest.mark.parametrize("speed", [80, 80])
        def test_it(crossing, expect, speed):
            getattr(expect, next(turns))(crossing.bell)
    """)
    assert statuses(ran) == ["failed", "passed"]
    for key in ("historyId", "testCaseId", "fullName", "uuid"):
        assert len({result[key] for result in ran.allure}) == 2


@pytest.mark.parametrize("fixture", ["raise OSError('no')", "yield; raise OSError('no')"])
def test_a_failed_fixture_keeps_its_clause_and_title(run_own, fixture):
    ran = run_own(f"""
        @pytest.fixture
        def fragile():
            {fixture}

        @allure.title("A title of my own")
        @pytest.mark.clause("Ie-119/17.8")
        def test_it(fragile, crossing, expect):
            expect.never(crossing.bell)
    """)
    (result,) = ran.allure
    assert (ran.code, result["status"], result["name"]) == (3, "broken", "A title of my own")
    assert labels(result, "clause")[0].startswith("17.8 ")


def test_a_failed_check_is_failed_whatever_is_raised_after_it(run_own):
    ran = run_own("""
        @pytest.mark.clause("Ie-119/17.8")
        def test_it(crossing, expect):
            expect.holds(crossing.bell)
            raise TimeoutError
    """)
    assert (ran.code, statuses(ran)) == (1, ["failed"])


def test_steps_and_attachments_work_inside_and_outside_a_test(run_own):
    ran = run_own("""
        allure.attach("at import", name="early")

        @pytest.fixture
        def prepared():
            allure.attach("in a fixture", name="prepared")

        @pytest.mark.clause("Ie-119/17.8")
        def test_it(prepared, crossing, expect):
            with allure.step("My step"):
                crossing.wait("1 s")
            allure.attach("in the test", name="note")
            expect.never(crossing.bell)
    """)
    (result,) = ran.allure
    steps = {step["name"]: step for step in result["steps"]}
    folder = ran.folder / "allure-results"
    stray = json.loads((folder / "run-globals.json").read_text())
    owners = (stray, steps["prepared"], result)
    texts = [(folder / owner["attachments"][0]["source"]).read_text() for owner in owners]
    assert texts == ["at import", "in a fixture", "in the test"]
    assert "Wait 1 s" in steps["My step"]["steps"][0]["name"]
    assert ran.code == 0


def test_each_clause_of_a_test_gets_its_own_result_and_one_true_path(run_own):
    ran = run_own("""
        @pytest.mark.clause("DzU-2015-1744/70.7", "Ie-119/12.1", "Ie-119/17.8")
        def test_it(crossing, expect):
            expect.never(crossing.bell, clause="DzU-2015-1744/70.7")
            expect.holds(crossing.bell, clause="Ie-119/12.1")
    """)
    paths = [(labels(r, "document"), labels(r, "section"), r["status"]) for r in ran.allure]
    assert paths == [
        (["DzU-2015-1744"], ["§ 70 Warning times"], "passed"),
        (["Ie-119"], ["§ 12 Audible signal"], "failed"),
        (["Ie-119"], ["§ 17 Automatic systems"], "broken"),
    ]


def test_skips_xfails_and_empty_tests_lower_the_pass_rate(run_own):
    ran = run_own("""
        pytestmark = pytest.mark.clause("Ie-119/17.8")

        @pytest.mark.skip
        def test_marked(): pass

        def test_midway(crossing, expect):
            expect.never(crossing.bell)
            pytest.skip("enough")

        @pytest.mark.xfail
        def test_expected(crossing, expect):
            expect.holds(crossing.bell)

        def test_empty(crossing):
            assert True
    """)
    assert list(ran.verdicts.values()) == ["not_tested", "not_tested", "fail", "inconclusive"]
    assert set(statuses(ran)) == {"broken", "failed"}
    assert ran.code == 1


def test_polish_letters_stay_as_they_are(run_own):
    ran = run_own("""
        @pytest.mark.clause("Ie-119/17.8")
        @pytest.mark.parametrize("place", ["Łódź"])
        def test_it(crossing, expect, place):
            expect.never(crossing.bell)
    """)
    assert ran.allure[0]["name"] == "It [Łódź]"


@pytest.mark.parametrize(
    ("condition", "verdict"), [("", "not_tested"), (", needs: [foot]", "pass")]
)
def test_a_clause_does_not_pass_while_one_of_its_limits_is_unread(
    rig, run_own, tmp_path, condition, verdict
):
    (tmp_path / "clauses.yaml").write_text(
        "format: 1\nkind: catalogue\ndocument: Own\ntitle: Own\nedition: one\nclauses:\n  '1':\n"
        "    summary: Two limits.\n"
        f"    limits: {{easy: {{max: 1 s}}, hard: {{max: 1 ms{condition}}}}}\n"
    )
    source = """
    @pytest.mark.clause("Own/1")
    def test_one(crossing, expect):
        expect.seconds(0.5, resolution=0.01, within="easy", name="easy")
    """
    assert run_own(source).clauses["Own/1"] == verdict
    assert rig("verify", "run").code == 0
