"""`rig explore` finds what no test was written for, and leaves a test for it."""

import json

import pytest

from support import is_safe


def explore(rig, *options, crossing="cat-c"):
    ran = rig("explore", "--crossing", crossing, "--json", *options)
    return ran.code, json.loads(ran.out)


def replayed(rig, tmp_path, out, *options, crossing="cat-c"):
    (tmp_path / "plan.yaml").write_text(
        "format: 1\nkind: plan\nname: own\ntests: [test_explored_1.py]"
    )
    return rig(
        "run",
        "plan.yaml",
        "--crossing",
        crossing,
        "--virtual",
        "--no-report",
        "--out",
        out,
        *options,
    )


@pytest.mark.slow
@pytest.mark.parametrize(
    ("crossing", "defect", "calls"),
    [
        ("cat-c", "following-train-is-lost", ["send_train", "send_train"]),
        pytest.param("cat-c", "colac", ["local.manual"], marks=pytest.mark.slow),
        pytest.param(
            "cat-b2", "no-pre-warning-after-an-outage", ["mains_off"], marks=pytest.mark.slow
        ),
    ],
)
def test_a_breach_is_shrunk_to_a_test_that_only_the_defect_fails(
    rig, tmp_path, crossing, defect, calls
):
    code, found = explore(rig, "--defect", defect, "--time", "1 h", crossing=crossing)
    breach = found["violation"]
    assert (code, breach["fully_shrunk"]) == (1, True)
    assert len(breach["steps"]) <= 6
    assert all("".join(breach["steps"]).count(call) == calls.count(call) for call in calls)
    faulty = replayed(rig, tmp_path, "faulty", "--defect", defect, crossing=crossing)
    assert (faulty.code, faulty.clauses[breach["clause"]]) == (1, "fail")
    assert replayed(rig, tmp_path, "sound", crossing=crossing).code == 0


@pytest.mark.parametrize("crossing", ["cat-b4", "cat-a"])
def test_the_reference_keeps_the_rules_and_the_bench_is_left_safe(rig, labs, tmp_path, crossing):
    code, found = explore(rig, "--scenarios", 8, "--seed", 5, crossing=crossing)
    assert (code, found["scenarios"], found["violation"]) == (0, 8, None)
    assert is_safe(labs[0])
    assert not list(tmp_path.iterdir())


def test_the_seed_settles_the_scenarios(rig):
    runs = [explore(rig, "--scenarios", 4, "--seed", seed)[1]["bench_time_s"] for seed in (1, 1, 2)]
    assert runs[0] == runs[1] != runs[2]


def test_a_hunt_that_tried_nothing_or_could_not_go_on_is_no_pass(rig):
    assert explore(rig, "--time", "0.000001 s")[0] == 3
    ran = rig("explore", "--crossing", "cat-c", "--defect", "smoke-stuck-high")
    assert (ran.code, "would not come to idle" in ran.err) == (3, True)


@pytest.mark.parametrize(
    ("options", "words"),
    [(["--time", "5"], "no unit"), (["--time", "0 s"], "some time"), (["--out", "."], "exists")],
)
def test_bad_options_exit_2(rig, labs, options, words):
    ran = rig("explore", "--crossing", "cat-c", *options)
    assert (ran.code, words in ran.err, labs) == (2, True, [])
