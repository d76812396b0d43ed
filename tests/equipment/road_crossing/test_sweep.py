"""The sweep of an automatic crossing: what its scenes cover, and that they do what they say."""

import json
import os
import subprocess
import sys
from itertools import combinations, product
from pathlib import Path

import pytest

from rig.equipment.crossing import signals
from rig.equipment.crossing.sweep import Row, covering
from rig.equipment.road_crossing.automatic_events import POWER, phases_of, sensors
from rig.equipment.road_crossing.virtual.variants import histories
from rig.files.kinds import kind_of
from rig.files.shipped import load_equipment
from rig.model.plans import Depth

THREE_TRACKS = Path(__file__).parents[2] / "data" / "three-tracks.yaml"
QUIETLY = ("--virtual", "--no-report", "--out", "run")


def crossing(name):
    return load_equipment(str(name)).model


@pytest.mark.parametrize("seed", [0, 5])
def test_a_covering_array_has_every_pair(seed):
    factors = dict(zip(Row._fields, ("abcde", "fgh", "ijkl", "mnop", "qr"), strict=True))
    rows = covering(factors, seed)
    for (a, first), (b, second) in combinations(enumerate(factors.values()), 2):
        assert {(row[a], row[b]) for row in rows} == set(product(first, second))
    assert len(rows) < 30


@pytest.mark.parametrize(
    ("name", "seed"), [("cat-b4", 0), ("cat-b2", 0), ("cat-c", 0), (THREE_TRACKS, 0), ("cat-b4", 9)]
)
def test_each_event_and_each_part_meets_every_phase_route_and_power(name, seed):
    site = crossing(name)
    scenes = kind_of(site).scenes(Depth(seed=seed))
    met = {
        (what, where)
        for scene in scenes
        for event in scene.events
        for what in (event.name.removesuffix("_close"), event.part, event.phase)
        for where in (event.phase, scene.route, scene.power)
    }
    parts = [
        *site.wire_list().lamps,
        *site.barriers,
        *sensors(site, "strike_in", "switch_off"),
    ]
    events = ["following_train", "reset", "blackout", "low_battery", "mains", "smoke", "door.open"]
    events += ["close", "sensors_off", "manual", "acknowledge", "channel_fails", "uzk.link_cut"]
    events += ["1.open", "2.open", "1.shorted", "2.shorted", *signals.FILAMENT_FAULTS]
    events += ["other_train"] * (len(site.tracks) > 1) + ["boom_jams"] * bool(site.barriers)
    wanted = set(product([*parts, *events], [*phases_of(site), *site.routes, *POWER]))
    wanted |= set(product(phases_of(site), [*site.routes, *POWER]))
    assert wanted - met == set()
    assert len({str(scene) for scene in scenes}) == len(scenes)


@pytest.mark.parametrize(("name", "seed"), [("cat-b4", 0), ("cat-b2", 3), (THREE_TRACKS, 0)])
def test_each_boom_lamp_is_broken_before_it_is_switched_on_and_while_it_is_lit(name, seed):
    site = crossing(name)
    scenes = (scene for scene in kind_of(site).scenes(Depth(seed=seed)) if scene.power == "mains")
    met = {(e.part, e.phase) for s in scenes for e in s.events if e.last_phase == "closed"}
    assert met >= set(product(signals.boom_lamps(site), ["idle", "closed"])) != set()


@pytest.mark.slow
def test_fat_finds_a_boom_lamp_that_is_not_tested_or_is_reported_late(rig):
    names = ["slow-to-find-boom-lamp", "B.lamps.share-stuck-high", "F.tip.share-late"]
    options = [word for name in names for word in ("--defect", name)]
    found = json.loads(rig("qualify", "fat", "--crossing", "cat-b2", "--json", *options).out)
    assert (found["caught"], found["survivors"]) == (3, [])


@pytest.mark.slow
def test_the_scenes_are_the_same_in_every_process():
    script = (
        "from rig.files.kinds import kind_of; from rig.model.plans import Depth\n"
        "from support import site\n"
        "print([(str(s), s.events, s.next_route) for s in kind_of(site()).scenes(Depth())])"
    )
    printed = {
        subprocess.run(
            [sys.executable, "-c", script],
            env=os.environ | {"PYTHONHASHSEED": seed},
            cwd=Path(__file__).parents[2],
            capture_output=True,
            check=True,
        ).stdout
        for seed in "12"
    }
    assert len(printed) == 1


def test_a_bench_without_the_second_channel_s_relays_still_passes(rig):
    options = ("--bench", "cat-c-bench", "-k", "2.shorted or after_a_reset", *QUIETLY)
    ran = rig("run", "fat", "--crossing", "cat-c", *options)
    assert (ran.code, set(ran.verdicts.values())) == (0, {"pass"})
    assert (
        'Left out: the bench has no relay \\"t1.road_a.2.open\\"'
        in (ran.folder / "journal.jsonl").read_text()
    )


def test_a_scene_that_lacks_another_relay_is_played_and_has_no_pass(rig):
    options = ("--bench", "demo-bench", "-k", "after_a_reset", *QUIETLY)
    ran = rig("run", "fat", "--crossing", "cat-b4", *options)
    assert (ran.code, set(ran.verdicts.values())) == (3, {"not_tested"})
    assert "This bench has no relay" in ran.messages
    assert ran.results["tests"][0]["rules"]["road-protected"] == "pass"


@pytest.mark.slow
def test_fat_catches_the_defects_that_need_a_history(rig):
    defects = [variant for variant in histories.LISTED if variant.suits(crossing("cat-b4"))]
    names = [word for variant in defects for word in ("--defect", variant.name)]
    found = json.loads(rig("qualify", "fat", "--crossing", "cat-b4", "--json", *names).out)
    assert (found["caught"], found["survivors"]) == (len(defects), [])


@pytest.mark.slow
def test_axles_that_left_over_a_faulty_sensor_fail_no_later_test(rig):
    both = "low_battery-in-idle+strike_in_fails or are_switched_off_and_on"
    options = ("--bench", "cat-c-bench", "--shuffle", 1, "-k", both, "-v", *QUIETLY)
    ran = rig("run", "fat", "--crossing", "cat-c", *options)
    assert (ran.code, [*ran.verdicts.values()]) == (0, ["pass", "pass"])
    assert ran.out.index("PASS  Scene") < ran.out.index("PASS  Sensors of a track")
