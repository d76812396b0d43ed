"""Every wire is optional. Its lack must neither fail a sound controller nor pass a faulty one."""

import json
import re

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from benchmarks.shared.benches import wires_and_ports, without
from rig.evidence import journal
from rig.evidence.combined import Combined
from rig.evidence.results import Results
from rig.files.shipped import shipped
from rig.runs.checking import check_files

from support import edited

WIRES = wires_and_ports()
QUIETLY = ("--crossing", "cat-c", "--virtual", "--no-report")
# Each defect with its clause, a test that catches it, and the wires that it needs to show itself.
DEFECTS = [
    ("no-cold-filament-test", "11.22", "test_filament_breaks", ["s1.left.broken"]),
    ("ignores-low-battery", "18.5.1.c", "test_low_battery", ["supply", "fault.critical"]),
    ("flashes-fast-on-battery", "11.12", "brief_faults", ["mains"]),
    ("broken-filament-freezes-neighbour", "11.12", "long_wait_after", ["s1.left.broken"]),
    ("no-bell-by-command", "12.1", "close-in-just_opened", ["remote", "bell"]),
    ("colac", "17.8", "manual-in-idle", ["local.manual"]),
    ("butterswood", "17.8", "after_a_blackout", ["supply", "battery"]),
]


def results_of(ran):
    return Results(journal.read(ran.folder / "journal.jsonl"))


def test_a_missing_wire_is_named_and_the_other_checks_count(rig, tmp_path):
    bench = without(tmp_path, "remote", "fault.category_2")
    ran = rig("run", "fat", *QUIETLY, "--bench", bench, "-k", "test_smoke", "--out", "run")
    own = [check for check in ran.checks if not check["name"].startswith("standing rule")]
    verdicts = {check["verdict"] for check in own}
    assert verdicts == {"pass", "not_tested"}
    assert all('"remote"' in c["note"] for c in own if "UZK" in c["name"])


@pytest.mark.parametrize(
    ("wire", "test"),
    [
        ("t1.approach_a.1", "test_smoke[warning]"),  # it never reaches a block that it has made
        ("s1.right", "test_strike_in_to_lamp_on_by_scope"),
        ("t1.road_a.1", "test_strike_in_to_lamp_on_by_scope"),
    ],
)
def test_a_test_that_cannot_go_on_without_a_wire_is_no_error(rig, tmp_path, wire, test):
    options = "--bench", without(tmp_path, wire), "-k", test, "--out", "run"
    ran = rig("run", "fat", *QUIETLY, *options)
    assert ran.verdicts == {test: "not_tested"}
    assert f'"{wire}"' in ran.messages


def test_a_scene_that_could_not_reset_leaves_nothing_for_the_next(rig, tmp_path):
    scenes = "sensors_off-t1-in-closed or following_train-in-passing"
    options = "--bench", without(tmp_path, "reset"), "-k", scenes, "--out", "run"
    ran = rig("run", "fat", *QUIETLY, *options)
    assert next(iter(ran.verdicts.values())) == "not_tested"
    assert {*ran.verdicts.values()} <= {"pass", "not_tested"}


@pytest.mark.slow
@pytest.mark.parametrize(("defect", "clause", "test"), [row[:3] for row in DEFECTS])
def test_each_defect_fails_its_test_with_every_wire(rig, defect, clause, test):
    """Or the next test would hold whatever a missing wire did."""
    ran = rig("run", "fat", *QUIETLY, "-k", test, "--defect", defect, "-x", "--out", "run")
    assert ran.clauses[f"Ie-119/{clause}"] == "fail"


@pytest.mark.slow
@pytest.mark.parametrize(("defect", "clause", "test", "needed"), DEFECTS)
@settings(max_examples=2, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(data=st.data())
def test_no_set_of_missing_wires_fails_a_sound_controller_or_passes_a_defect(
    rig, tmp_path_factory, defect, clause, test, needed, data
):
    gone = data.draw(st.sets(st.sampled_from(WIRES), max_size=5))
    gone |= data.draw(st.sets(st.sampled_from(needed), min_size=not gone))
    folder, clause = tmp_path_factory.mktemp("less"), f"Ie-119/{clause}"
    options = *QUIETLY, "--bench", without(folder, *gone), "-k", test
    sound = rig("run", "fat", *options, "--out", folder / "sound")
    assert {*sound.verdicts.values()} <= {"pass", "not_tested"}
    faulty = results_of(rig("run", "fat", *options, "--defect", defect, "--out", folder / "faulty"))
    # The run is narrowed, which alone forbids a pass. So look at what else does.
    verdicts = {outcome.verdict_for(clause) for outcome in faulty.outcomes}
    assert verdicts & {"fail", "not_tested"} or faulty.unwired().get(clause)


def test_a_rule_needs_no_stimulus_that_the_tests_never_asked_for(rig, tmp_path):
    options = "--bench", without(tmp_path, "channel_a.lost"), "--out", "run"
    whole = results_of(rig("run", "fat", *QUIETLY, *options, "-k", "right_rate"))
    assert not any(whole.unwired().values())
    cut = results_of(rig("run", "fat", *QUIETLY, *options[:3], "cut", "-k", "channel_a.lost-idle"))
    assert cut.unwired()["Ie-119/12.1"] == {"channel_a.lost"}


@pytest.mark.slow
def test_one_card_passes_half_of_fat_and_the_clauses_that_rig_check_counts(rig):
    ran = rig("run", "fat", *QUIETLY, "--bench", "cat-c-one-card", "--out", "run")
    verdicts = [verdict for verdict in ran.verdicts.values() if verdict != "not_applicable"]
    tests = [o.verdict for o in results_of(ran).outcomes if o.own and not o.is_a_step]
    assert (ran.code, {*verdicts}) == (3, {"pass", "not_tested"})
    assert tests.count("pass") >= len(tests) / 2
    reach, results = check_files(["cat-c-one-card"])[0].reach, results_of(ran)

    def is_shown(clause):
        """But for what the operator has to answer."""
        below = (c for c in results.sources[clause] if c in reach.lacks)
        own = {outcome.verdict_for(clause) for outcome in results.outcomes}
        is_whole = not results.unwired().get(clause) and "not_tested" not in own
        return is_whole and all(map(is_shown, below))

    assert reach.testable == [clause for clause in reach.lacks if is_shown(clause)]


def test_rig_check_counts_the_clauses_and_names_the_wires_that_add_most(rig, tmp_path):
    whole = len(check_files(["cat-c-bench"])[0].reach.lacks)
    assert f"can test {whole} of the {whole} clauses" in rig("check", "cat-c-bench").out
    ran = rig("check", bench := without(tmp_path, "smoke", "overheated", "mains"))
    left = len(check_files([str(bench)])[0].reach.testable)
    *_, one, two, three, every = ran.out.splitlines()
    hints = one, two, three
    assert every == "For all of them it lacks: mains, overheated, smoke."
    assert [hint.split(":")[0] for hint in hints] == [
        "Add mains",
        "Then add smoke",
        "Then add overheated",
    ]
    assert left + sum(int(hint.split(": ")[1].split()[0]) for hint in hints) == whole
    assert "cannot switch off the crossing's mains" in ran.err


def test_the_count_holds_for_parts_with_other_names(tmp_path):
    renamed = {"s1": "west", "t1": "main", "approach_a": "far", "a_to_b": "up_line"}
    files = {"site.yaml": shipped("equipment")["cat-c"], "bench.yaml": without(tmp_path, "s1.left")}
    before = check_files([str(files["bench.yaml"])])[0].reach
    for name, source in files.items():
        text = source.read_text(encoding="utf-8")
        for old, new in renamed.items():
            text = re.sub(rf"\b{old}\b", new, text)
        (tmp_path / name).write_text(text, encoding="utf-8")
    after = check_files([str(tmp_path / name) for name in files])[1].reach
    assert 0 < len(before.testable) < len(before.lacks)
    assert after.testable == before.testable


@pytest.mark.slow
def test_runs_with_different_wiring_make_one_dossier(rig, tmp_path):
    unit = "--unit", "A1", "--firmware", "1.0", "--clause", "Ie-119/18.5.3"
    runs = []
    for number, wire in enumerate(("door.open", "overheated")):
        bench = without(tmp_path, wire)
        runs.append(rig("run", "fat", *QUIETLY, *unit, "--bench", bench, "--out", f"run{number}"))
    tests = [{n: v for n, v in ran.verdicts.items() if "test_lesser_fault" in n} for ran in runs]
    assert all("not_tested" in each.values() for each in tests)
    both = Combined([results_of(ran) for ran in runs])
    assert {o.verdict for o in both.outcomes if "::test_lesser_fault[" in o.test.id} == {"pass"}
    assert both.run.unwired == ()
    assert rig("report", "run0", "run1", "--pdf", "--out", "both.pdf").code == 0


def test_a_misspelt_probe_is_still_refused(rig, tmp_path):
    bench = edited(tmp_path, "bench", "cat-c-bench", "s1.left: {channel", "s9.left: {channel")
    ran = rig("check", bench, "--json")
    assert 'the DAQ records no "s9.left"' in json.loads(ran.out)["errors"][0]
