"""The standing rules and the sweep of a foot crossing."""

import json
from itertools import product

import pytest

from rig.equipment.crossing import signals
from rig.equipment.foot_crossing import wires as foot
from rig.equipment.foot_crossing.events import POWER, phases_of
from rig.files.kinds import kind_of
from rig.files.shipped import TEST_PLANS, load_equipment
from rig.model.plans import Depth
from rig.rules.loading import rule_files

PLAIN, BOOMS, TWO_TRACKS = "vzpk", "vzpk-barriers", "ts-1-2018-z-annex-b"
A_TRAIN = "test_stop_is_given_for_a_train and a_to_b"
THE_RADIO = "radio_starts_stop and a_to_b"
NUP = "test_nup_cancels and a_to_b"

# For each rule: a crossing, a defect, and one quick test in which the defect breaks the rule.
BROKEN_BY = {
    "stop-is-given": (PLAIN, "sound-drops-out", A_TRAIN),
    "stop-for-calling-on": (PLAIN, "calling-on-misses-a-later-train", "calling_on_starts"),
    "stop-for-the-driver": (PLAIN, "button-time-is-short", "wait_after_driver_button"),
    "stop-for-a-fault": (PLAIN, "slow-to-find-interlocking", "failed_interlocking_starts"),
    "stop-for-the-derailer": (PLAIN, "derailer-is-ignored", "derailer_out_of_place"),
    "no-needless-stop": (PLAIN, "free-lights-a-lamp", "calling_on_stops_free and a_to_b"),
    "stop-ends": (BOOMS, "opens-late", A_TRAIN),
    "calling-on-ends": (BOOMS, "calling-on-needs-zuz", "ends_behind and a_to_b"),
    "nup-ends-stop": (PLAIN, "opens-late", NUP),
    "start-times-out": (PLAIN, "button-never-times-out", "wait_after_driver_button"),
    "staff-can-open": (PLAIN, "failed-interlocking-cannot-be-opened", "emergency_opening_gives"),
    "light-with-sound": (PLAIN, "no-taking-over", "single_fault and s1.sound_1.broken"),
    "no-stop-by-sound-alone": (PLAIN, "sound-outlasts-the-lights", A_TRAIN),
    "lights-flash": (PLAIN, "flashes-fast-on-battery", "works_on_a_weak_battery"),
    "lamps-in-phase": (PLAIN, "lamps-skewed", A_TRAIN),
    "sounds-keep-time": (PLAIN, "stop-fast", A_TRAIN),
    "sources-take-turns": (PLAIN, "stop-always-from-one-source", "take_turns_at_stop"),
    "neighbour-interrupts": (PLAIN, "interruption-long", "neighbour_s_button"),
    "pre-warning": (BOOMS, "silent-pre-warning", A_TRAIN),
    "no-early-rise": (BOOMS, "ends-at-the-first-axle", A_TRAIN),
    "booms-close": (BOOMS, "booms-stay-up-after-turning-back", "part_fails and closing_again"),
    "lights-with-booms": (BOOMS, "booms-alone-with-a-lost-channel", "channel_fails and passing"),
    "lowering-time": (BOOMS, "closing-quick", A_TRAIN),
    "raising-time": (BOOMS, "opening-slow", A_TRAIN),
    "no-free-with-stop": (PLAIN, "free-runs-its-time", "gives_way and a_to_b"),
    "free-on-command": (PLAIN, "free-after-every-train", A_TRAIN),
    "free-ends": (PLAIN, "free-long", "sounds_on_command"),
    "free-is-given": (PLAIN, "short-silences-free", "outlives and shorted"),
    "no-free-for-a-vehicle": (PLAIN, "blind-to-a-vehicle-with-no-route", "a_vehicle and a_to_b"),
    "no-free-after-calling-on": (BOOMS, "emergency-route-is-forgotten", "wait_after_calling_on"),
    "no-free-after-shunting": (BOOMS, "shunting-is-forgotten", "after_emergency_shunt"),
    "no-free-once-opened": (PLAIN, "free-once-opened", "emergency_opening_gives"),
    "emergency-state": (PLAIN, "mending-one-clears-both", "train_waits_on_the_approach"),
    "failure-state": (PLAIN, "failure-is-an-emergency", "silent_mast and s1"),
    "no-needless-state": (PLAIN, "interruption-is-a-failure", "neighbour_s_button"),
    "long-stop-alarm": (PLAIN, "alarm-only-for-a-train", "wait_after_derailer_lost"),
    "command-is-registered": (PLAIN, "registration-short", "registered_for_twenty"),
    "aspect-is-safe": (PLAIN, "aspect-before-stop", THE_RADIO),
    "aspect-shows": (PLAIN, "no-aspect-on-battery", "driver_waits_for_the_aspect"),
    "aspect-ends": (PLAIN, "aspect-outlives-nup", NUP),
}


def crossing(name):
    return load_equipment(name).model


def test_the_table_has_every_rule():
    files = rule_files([TEST_PLANS / "ts-1-2018-z"])
    assert {rule.name for file in files for rule in file.rules} == set(BROKEN_BY)


@pytest.mark.slow
@pytest.mark.parametrize("rule", BROKEN_BY)
def test_each_rule_fails_on_a_seeded_defect(rig, tmp_path, rule):
    name, defect, keyword = BROKEN_BY[rule]
    options = "--virtual", "--no-report", "--out", tmp_path / "run", "--defect", defect
    assert rig("run", "fat", "--crossing", name, *options, "-k", keyword).code == 1

    lines = (tmp_path / "run" / "journal.jsonl").read_text(encoding="utf-8").splitlines()
    checks = (judged for line in lines for judged in json.loads(line).get("checks", ()))
    failed = {
        judged["check"]["name"] for judged in checks if judged["reading"]["verdict"] == "fail"
    }
    assert f'standing rule "{rule}"' in failed


@pytest.mark.parametrize(("name", "seed"), [(PLAIN, 0), (BOOMS, 0), (TWO_TRACKS, 0), (BOOMS, 9)])
def test_each_event_and_each_part_meets_every_phase_route_and_power(name, seed):
    site = crossing(name)
    scenes = kind_of(site).scenes(Depth(seed=seed))
    met = {
        (what, where)
        for scene in scenes
        for event in scene.events
        for what in ("route" if "route" in event.name else event.name, event.part, event.phase)
        for where in (event.phase, scene.route, scene.power)
    }
    parts = [*foot.sections(signals.road_lamps(site)), *foot.sources(site.road_signals)]
    events = ["following_train", "route", "calling_on", "driver_radio", "driver_button", "reset"]
    events += ["blackout", "weak_battery", "mains", "interlocking_fails", "channel_fails"]
    events += ["sensor_fails", "part_fails", "both_fail", *foot.PART_FAULTS]
    events += [button for button in site.wire_list().buttons if "driver" not in button]
    events += ["other_train"] * (len(site.tracks) > 1) + ["boom_jams"] * bool(site.barriers)
    wanted = set(product([*parts, *events], [*phases_of(site), *site.routes, *POWER]))
    wanted |= set(product(phases_of(site), [*site.routes, *POWER]))
    assert wanted - met == set()
    assert len({str(scene) for scene in scenes}) == len(scenes)


def test_the_depth_decides_the_scenes():
    site = crossing(PLAIN)
    usual, again, drawn, deep = (
        [(str(scene), scene.events) for scene in kind_of(site).scenes(depth)]
        for depth in (Depth(), Depth(), Depth(seed=3), Depth(thorough=True))
    )
    assert usual == again != drawn
    assert len(deep) > 2 * len(usual)


@pytest.mark.parametrize("name", [PLAIN, BOOMS, TWO_TRACKS])
def test_each_cause_that_stands_for_minutes_is_given_twice_and_meets_the_battery(name):
    scenes = [s for s in kind_of(crossing(name)).scenes(Depth()) if s.title.startswith("long_wait")]
    assert len(scenes) > 1
    for scene in scenes:
        names = [event.name for event in scene.events]
        assert names.count(scene.title.removeprefix("long_wait_after_")) == 2
        assert (names.count("mains"), names.count("broken")) == (2, 4)
