"""The standing rules and the sweep of a worked crossing, of category A."""

import json
from itertools import product
from pathlib import Path

import pytest

from rig.equipment.road_crossing import worked_events
from rig.files.kinds import kind_of
from rig.files.shipped import load_equipment
from rig.model.plans import Depth

AT_A_STATION = Path(__file__).parents[2] / "data" / "worked-at-a-station.yaml"
RULE_FILES = Path(__file__).parents[3] / "test_plans" / "ie-119" / "standing_rules"

BROKEN_BY = {
    "road-protected": ("boom-creeps-up", "road_stays_shut and a_to_b"),
    "pre-warning": ("pre-warning-short", "bell_sounds_until"),
    "warning-on-command": ("pre-warning-times-out", "long_pre_warning"),
    "lights-switched-off": ("lights-come-back-by-themselves", "long_with_the_lights_off"),
    "no-needless-warning": ("no-special-command-needed", "test_emergency_closing"),
    "warning-ends": ("lights-linger-on-battery", "long_pre_warning"),
    "bell-rings": ("bell-stops-with-the-button", "where_the_booms"),
    "bell-stops": ("train-rings-the-bell-again", "road_stays_shut and a_to_b"),
    "booms-close": ("emergency-closing-waits", "test_emergency_closing"),
    "booms-open": ("opens-late", "open_on_command"),
    "booms-stand": ("panel-stops-the-first-boom-only", "local_panel"),
    "no-early-rise": ("block-times-out", "train_waits_on_the_approach"),
    "exit-booms-wait": ("exit-booms-with-entry-booms", "bell_sounds_until"),
    "footway-with-entry": ("footway-boom-lags", "bell_sounds_until"),
    "osp2-protected": ("osp2-with-booms-up", "open_crossing"),
    "osp2-healthy": ("osp2-despite-faults", "each_fault_turns and a_to_b"),
    "osp2-after-a-late-boom": ("forgets-a-jam", "remembered_in_the_next"),
    "osp2-shows": ("osp2-times-out", "train_waits_on_the_approach"),
    "osp1-shows": ("emergency-osp1-times-out", "long_emergency_lights"),
    "top-signals-dark": ("osp2-for-every-route", "road_stays_shut and a_to_b"),
    "station-permit": ("permit-with-the-booms-up", "bell_sounds_until"),
    "desk-shows-lights": ("desk-shows-broken-lights-as-lit", "shows_the_lights"),
    "desk-shows-booms": ("desk-shows-down-while-rising", "open_on_command"),
    "desk-sounds-for-a-lifted-boom": ("lifted-boom-is-silent-with-a-train", "short_of_the_bottom"),
    "desk-alarm": ("mending-one-fault-clears-the-alarm", "train_waits_on_the_approach"),
    "special-commands-counted": ("override-is-not-counted", "opening_is_blocked"),
    "category-1-reported": ("slow-to-find-road-lamp", "shows_the_lights"),
    "late-boom-reported": ("no-travel-timeout", "jammed_boom_is_reported"),
    "category-2-reported": ("slow-to-find-boom-lamp", "desk_alarm and boom and lamp"),
    "no-false-report": ("alarm-when-booms-turn-back", "closing_again and mains and panel"),
}


def site_of(name):
    return load_equipment(str(name)).model


def failed_rules(folder):
    entries = map(json.loads, (folder / "journal.jsonl").read_text().splitlines())
    judged = (each for entry in entries for each in entry.get("checks", ()))
    return {j["check"].get("rule") for j in judged if j["reading"]["verdict"] == "fail"}


def test_every_rule_has_a_defect_that_breaks_it():
    text = "".join(path.read_text(encoding="utf-8") for path in RULE_FILES.glob("worked_*.py"))
    names = {block.split('"')[1] for block in text.split("@rule(")[1:]}
    assert names == set(BROKEN_BY)


@pytest.mark.slow
@pytest.mark.parametrize("name", BROKEN_BY)
def test_each_rule_fails_on_its_defect(rig, name):
    defect, tests = BROKEN_BY[name]
    crossing = AT_A_STATION if name == "station-permit" else "cat-a"
    options = "--virtual", "--no-report", "--out", "run", "--defect", defect, "-k", tests
    assert name in failed_rules(rig("run", "fat", "--crossing", crossing, *options).folder)


@pytest.mark.parametrize(("crossing", "seed"), [("cat-a", 0), (AT_A_STATION, 7)])
def test_the_sweep_has_each_main_event_in_each_phase_on_each_route_and_power(crossing, seed):
    site = site_of(crossing)
    scenes = kind_of(site).scenes(Depth(seed=seed))
    found = [(e.phase, e.name, s.route, s.power) for s in scenes for e in s.events if not e.brief]
    phases = [phase for phase in worked_events.phases_of(site) if phase != "stopped"]
    factors = phases, worked_events.main_events(site), site.routes, worked_events.POWER
    for one, other in ((0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)):
        met = {(row[one], row[other]) for row in found}
        assert met >= set(product(factors[one], factors[other]))
    assert len({str(scene) for scene in scenes}) == len(scenes)


def test_the_scenes_depend_on_the_seed_alone():
    usual, again, other = (
        [(str(scene), scene.events) for scene in kind_of(site_of("cat-a")).scenes(Depth(seed=seed))]
        for seed in (0, 0, 1)
    )
    assert usual == again != other


def test_a_worked_crossing_at_a_station_passes_its_scenes_with_two_trains(rig):
    options = "--virtual", "--no-report", "--out", "run", "-k", "other_train and wards-in-rising"
    assert set(rig("run", "fat", "--crossing", AT_A_STATION, *options).verdicts.values()) == {
        "pass"
    }
