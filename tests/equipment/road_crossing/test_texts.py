"""fat fails what the texts forbid, and passes what they allow."""

import json
from pathlib import Path

import pytest

from support import edited

DATA = Path(__file__).parents[2] / "data"
NEAR = "TS-1-2018-Z/3.8.c.distance"
QUIETLY = ("--virtual", "--no-report", "--out", "run")
# Each of these looks sound to a test that shows only a part of its clause.
BREACHES = {
    "cat-b4": [
        *("open-is-blocked-for-twenty-seconds", "bell-rings-once", "no-bell-by-*"),
        *("no-bell-in-the-safe-state", "every-serious-fault-is-smoke"),
    ],
    "cat-a": ["desk-shows-down-for-one-boom", "desk-shows-down-while-*", "panel-stops-the-first-*"],
    "vzpk": ["button-never-times-out", "short-silences-free", "time-out-gives-free"],
    "vzpk-barriers": ["shunting-is-forgotten", "emergency-route-is-forgotten"],
    "station-on-two-tracks": ["shorted-sensor-keeps-the-permit", "sensor-fault-takes-every-*"],
}
# A crossing, its controller, the clauses that a run is narrowed to, and those that do not apply.
SOUND = [
    ("cat-a", "only-the-desk-reports", "11.22 12.10", ""),
    ("cat-a", "charger-alarm-waits-for-the-voltage", "16.4.7.b", ""),
    ("vzpk", "calling-on-ends-by-nup-alone", "3.13.b", ""),
    ("vzpk", "calling-on-ends-by-zuz-alone", "3.13.b", ""),
    ("worked-on-the-spot", "reference", "12.1 14.17 16.8.2", "14.16"),
    ("staffed-in-part", "reference", "3.5.1 3.6.3", "3.2.a 3.4.1 3.6.a 3.21.2"),
    ("started-by-staff", "reference", "3.6.a 3.6.3", "3.4.1 3.5.1"),
]


def site(name):
    return path if (path := DATA / f"{name}.yaml").exists() else name


@pytest.mark.slow
@pytest.mark.parametrize("crossing", BREACHES)
def test_a_breach_of_a_part_of_a_clause_is_caught(rig, crossing):
    options = [word for name in BREACHES[crossing] for word in ("--defect", name)]
    ran = rig("qualify", "fat", "--crossing", site(crossing), *options, "--json")
    found = json.loads(ran.out)
    assert (ran.code, found["survivors"]) == (0, [])
    assert found["caught"] >= len(BREACHES[crossing])


@pytest.mark.slow
@pytest.mark.parametrize(("crossing", "controller", "tried", "excused"), SOUND)
def test_a_design_that_the_text_allows_is_not_failed(rig, crossing, controller, tried, excused):
    document = "TS-1-2018-Z" if tried.startswith("3.") else "Ie-119"
    options = [word for number in tried.split() for word in ("--clause", f"{document}/{number}")]
    options += "--crossing", site(crossing), "--defect", controller
    ran = rig("run", "fat", *options, *QUIETLY)
    assert (ran.code, set(ran.verdicts.values()) - {"not_applicable"}) == (0, {"pass"})
    assert all(ran.clauses[f"{document}/{n}"] == "not_applicable" for n in excused.split())


@pytest.mark.parametrize(
    ("old", "new"),
    [("inner_a: -13.5 m", "inner_a: -6.5 m"), ("[inner_a, inner_b]", "[inner_a]")],
    ids=["5 m from the edge", "12 m with no platform"],
)
def test_an_inner_sensor_that_is_too_near_fails_its_site(rig, tmp_path, old, new):
    options = ("--crossing", edited(tmp_path, "crossing", "vzpk", old, new), "--clause", NEAR)
    ran = rig("run", "fat", *options, *QUIETLY)
    assert (ran.code, ran.clauses["TS-1-2018-Z/3.8.c"]) == (1, "fail")
