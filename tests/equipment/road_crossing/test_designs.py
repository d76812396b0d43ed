"""Crossings that are built otherwise than ours: a sound one passes, and a faulty one fails."""

import json

import pytest

from rig.evidence import journal
from rig.evidence.results import Results
from rig.files.shipped import shipped

from support import edited

SENSORS = "wheel_sensors:\n  detection_length: 200 mm\n  channel_spacing: 100 mm\n"
QUIETLY = ("--virtual", "--no-report", "--out", "run")
# For each design, a defect in what the design changes, with its clause and the tests to run.
DESIGNS = {
    "one_fault_contact": ("no-cold-filament-test", "Ie-119/11.22", "filament_breaks and s1.left"),
    "contacts_closed_when_healthy": ("ignores-low-battery", "Ie-119/18.5.1.c", "low_battery_is"),
    "no_cam": ("lights-out-as-booms-start", "Ie-119/17.13", "lights_go_out or boom_lamps"),
    "command_stays_on": ("no-travel-timeout", "Ie-119/13.7", "jammed_boom_is or lights_go_out"),
    "gravity_booms": ("pre-warning-short", "DzU-2015-1744/70.6.1", "lights_show_before"),
    "occupancy_inputs": ("hold-short", "Ie-119/17.15.3", "stay_down_after or first_axle"),
}


def crossing_with(folder, line, name="cat-b4"):
    text = shipped("equipment")[name].read_text(encoding="utf-8")
    if "occupancy_inputs" in line:
        assert SENSORS in text
        said = "approach_detection" in text
        text = text.replace(SENSORS, "" if said else "approach_detection: axle_counting\n")
    (path := folder / "site.yaml").write_text(f"{text}\n{line}\n", encoding="utf-8")
    return path


@pytest.mark.slow
@pytest.mark.parametrize("design", DESIGNS)
def test_a_design_passes_and_its_defect_still_fails(rig, tmp_path, design):
    (defect, clause, tests), site = DESIGNS[design], crossing_with(tmp_path, f"has: [{design}]")
    sound = rig("run", "fat", "--crossing", site, "-k", tests, *QUIETLY)
    assert {*sound.verdicts.values()} - {"not_applicable"} == {"pass"}
    options = "-k", tests, "--defect", defect, *QUIETLY[:-1], "faulty"
    assert rig("run", "fat", "--crossing", site, *options).clauses[clause] == "fail"


@pytest.mark.slow
def test_occupancy_and_one_contact_leave_only_the_counting_untested(rig, tmp_path):
    site = crossing_with(tmp_path, "has: [occupancy_inputs, one_fault_contact]", "cat-c")
    ran = rig("run", "fat", "--crossing", site, "-k", "not scene or in-passing", *QUIETLY)
    untested = [name for name, verdict in ran.verdicts.items() if verdict == "not_tested"]
    assert {*ran.verdicts.values()} == {"pass", "not_tested", "not_applicable"}
    assert all("sensor" in name for name in untested if name.startswith("test_"))
    assert ran.clauses["Ie-119/18.5.2.d"] == "not_tested"
    refused = rig("judge", "any.vcd", "--crossing", site)
    assert (refused.code, "has occupancy_inputs" in refused.err) == (2, True)


def test_occupancy_inputs_must_say_whether_axles_are_counted(rig, tmp_path):
    """Otherwise the limit on a track circuit's occupancy would seem not to apply."""
    site = edited(tmp_path, "crossing", "cat-b4", SENSORS, "has: [occupancy_inputs]\n")
    ran = rig("check", site)
    assert (ran.code, "approach_detection: timed" in ran.err) == (2, True)


@pytest.mark.slow
def test_the_doctor_works_drives_that_stop_themselves_and_finds_an_open_wire(rig, tmp_path):
    site = crossing_with(tmp_path, "has: [gravity_booms, command_stays_on, no_cam]", "cat-b2")
    ran = rig("doctor", "--crossing", site, "--virtual", "--miswire", "open=A.down")
    assert [line.split()[1] for line in ran.out.splitlines() if "FIX" in line[:3]] == ["A.down:"]


@pytest.mark.parametrize(
    ("line", "clause"),
    [
        ("single_lamp_signals: [s2]", "Ie-119/11.12"),
        ("sounders: 0", "Ie-119/5.1.2.b"),
        ("  barrier_fault_time: 12.5 s\nbarriers: {A: entry}", "Ie-119/5.1.2.b"),
    ],
)
def test_a_layout_that_the_text_forbids_opens_and_fails_its_clause(rig, tmp_path, line, clause):
    site = crossing_with(tmp_path, line, "cat-c")
    tests = "parts_that_warn or can_alternate or first_axle"
    ran = rig("run", "fat", "--crossing", site, "-k", tests, *QUIETLY)
    (failed,) = (test["id"] for test in ran.results["tests"] if test["verdict"] == "fail")
    assert "first_axle" not in failed
    assert ran.clauses[clause] == "fail"


def test_a_crossing_with_no_signal_fails_its_layout_and_runs_no_train(rig, tmp_path):
    site = edited(tmp_path, "crossing", "cat-c", "[s1, s2]", "[]")
    ran = rig("run", "fat", "--crossing", site, "-k", "parts_that_warn or first_axle", *QUIETLY)
    assert {*ran.verdicts.values()} == {"fail", "not_tested"}


def test_each_sounder_is_judged(rig, tmp_path):
    options = "--crossing", crossing_with(tmp_path, "sounders: 2", "cat-c"), "-k", "first_axle"
    assert rig("run", "fat", *options, *QUIETLY).code == 0
    ran = rig("run", "fat", *options, "--defect", "bell_2.feed-stuck-low", *QUIETLY[:-1], "faulty")
    assert ran.clauses["Ie-119/12.1"] == "fail"


def test_two_axles_reach_the_road_no_sooner_than_the_line_speed_allows(run_own):
    ran = run_own("""
        @pytest.mark.clause("Ie-119/17.8")
        def test_it(crossing, expect):
            with crossing.closing() as axles:
                pass
            expect.order(axles.strikes_in, axles.reaches_switch_off, name="journey")
    """)
    (journey,) = (check for check in ran.checks if check["name"] == "journey")
    assert journey["value"] == pytest.approx(2160 / (160 / 3.6), abs=0.01)


def test_the_maker_s_way_back_to_idle_is_taken_first(rig, tmp_path):
    site = crossing_with(tmp_path, "recovery: [reset, wait 3 s, train t1.b_to_a]", "cat-c")
    ran = rig("run", "fat", "--crossing", site, "-k", "bell_is_silent", *QUIETLY)
    assert ran.code == 0
    assert 'after the rig took the steps under \\"recovery\\"' in json.dumps(ran.allure)


@pytest.mark.parametrize(
    ("step", "words"),
    [
        ("dance", "is no step"),
        ("wait 2 h", "no more than an hour"),
        ("wait 3", "unit"),
        ("command opne", 'Did you mean "open"'),
        ("train t9.a_to_b", 'there is no "t9.a_to_b"'),
        ("press", "is no step"),
    ],
)
def test_a_step_that_cannot_be_taken_is_refused(rig, tmp_path, step, words):
    ran = rig("check", crossing_with(tmp_path, f"recovery: [{step}]", "cat-c"))
    assert (ran.code, words in ran.err) == (2, True), ran.err


def test_a_recovery_that_has_failed_is_told_once_and_not_repeated(rig):
    options = "--defect", "bell.feed-stuck-high", "-k", "right_rate or first_axle"
    ran = rig("run", "fat", "--crossing", "cat-c", *options, *QUIETLY)
    first, *later = ran.results["tests"]
    assert "(bell (on), bell.stroke (changing) not at rest)" in first["messages"][0]
    for tried in ("reset the controller", "gave the remote commands", "sent a train on each route"):
        assert tried in first["messages"][0]
    assert {test["verdict"] for test in later} == {"not_tested"}
    assert ran.out.count("though the rig") == 1
    entries = journal.read(ran.folder / "journal.jsonl")
    seconds = [outcome.end.bench_time for outcome in Results(entries).outcomes]
    assert max(seconds[1:]) < 10 < seconds[0]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("variant", "test"),
    [
        ("quick-drives", "test_boom_lamps"),  # the boom is at 15 degrees before its first flash
        ("quick-to-report", "test_smoke and idle"),  # the last flash is cut to 2 ms
        ("slowest-rates", "low_battery-in-entry_falling"),  # only some lamps keep theirs
        ("tests-boom-lamps-at-switch-on", "manual_close-in-exit_falling"),  # on for only 0.1 s
    ],
)
def test_a_flash_that_comes_at_a_bad_moment_fails_no_sound_controller(rig, variant, test):
    ran = rig("run", "fat", "--crossing", "cat-b4", "--defect", variant, "-k", test, *QUIETLY)
    assert {*ran.verdicts.values()} == {"pass"}
