import pytest

from support import bench_with

WHOLE = [
    *(f"Ie-119/{n}" for n in ("11.12", "12.1", "13.7", "13.15", "17.8", "17.13", "17.14", "17.15")),
    *(f"DzU-2015-1744/{n}" for n in ("70.5", "70.6", "70.7")),
    "Ie-119/18.5.1.c",
]
# The demo's bench has no relay for a shorted bulb, a lifted boom or smoke, which these need too.
IN_PART = [f"Ie-119/{n}" for n in ("11.22", "17.4", "18.5.2.a", "18.5.2.c")]
BREAKS = {
    "opens-on-first-axle": ("Ie-119/17.15.3", "t2-b_to_a"),
    "no-cold-filament-test": ("Ie-119/11.22", "s3.right"),
    "no-travel-timeout": ("Ie-119/13.7", "C-top"),
    "ignores-low-battery": ("Ie-119/18.5.1.c", "battery"),
}


@pytest.fixture
def demo(rig):
    return lambda *options: rig("demo", "--no-report", "--out", "run", *options)


def test_the_demo_passes_every_clause_that_it_promises(demo):
    ran = demo()
    assert ran.code == 0
    assert len(ran.verdicts) >= 20
    assert set(ran.verdicts.values()) == {"pass"}
    assert {ran.clauses[clause] for clause in WHOLE} == {"pass"}
    assert {ran.clauses[clause] for clause in IN_PART} == {"not_tested"}
    assert {check["clause"] for check in ran.checks} >= set(IN_PART)
    assert ran.clauses["DzU-2015-1744/70.5.1"] == "not_applicable"
    assert sum(check["kind"] == "scope_delay" for check in ran.checks) >= 2
    assert ran.results["run"]["virtual"]
    assert ran.results["run"]["complete"]
    assert "not acceptance evidence" in ran.out
    kept = {path.name for path in (ran.folder / "inputs").rglob("*")}
    assert kept >= {"crossing.yaml", "bench.yaml", "plan.yaml", "Ie-119.yaml", "express.yaml"}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("supply", "scope"),
    [
        ("rs-ngp800", "rigol-ds1000z"),
        ("keysight-e36312a", "tektronix-mso"),
        ("rigol-dp832", "keysight-infiniivision"),
    ],
)
def test_the_demo_passes_with_other_instruments_by_the_bench_file_alone(
    rig, tmp_path, supply, scope
):
    options = ("--bench", bench_with(tmp_path, supply, scope), "--virtual", "--no-report")
    using_them = ("-k", "scope or battery or in_time")
    ran = rig("run", "demo", "--crossing", "cat-b4", *options, *using_them, "--out", "run")
    assert (ran.code, set(ran.verdicts.values())) == (0, {"pass"})


@pytest.mark.parametrize(
    ("seconds", "verdict", "code"),
    [
        (0, "fail", 1),
        (12.9, "fail", 1),
        (13, "inconclusive", 3),
        (13.024, "pass", 0),
        (17.777, "pass", 0),
        (75, "pass", 1),  # the train meets an open road, which a standing rule fails
    ],
)
def test_the_pre_warning_reading_follows_the_controller(demo, seconds, verdict, code):
    ran = demo(
        "--clause", "DzU-2015-1744/70.6.1", "-k", "t1-a", "--set", f"pre_warning={seconds} s"
    )
    readings = [check["value"] for check in ran.checks if "barrier" in check["name"]]
    assert readings == pytest.approx([seconds] * 2, abs=0.01)
    assert (ran.clauses["DzU-2015-1744/70.6.1"], ran.code) == (verdict, code)


@pytest.mark.parametrize(
    ("setting", "clause", "keyword", "value"),
    [
        ("hold_after_train=5.9 s", "Ie-119/17.15.3", "t1-a", 5.9),
        ("lowering_time=10.1 s", "Ie-119/13.15", "in_time", 10.1),
        ("lowering_time=14 s", "Ie-119/13.15", "in_time", 14),
        ("flash_rate=70.5 /min", "Ie-119/11.12", "", 70.5),
        ("flash_rate=49 /min", "Ie-119/11.12", "", 49),
    ],
)
def test_a_figure_outside_its_limit_fails_its_clause(demo, setting, clause, keyword, value):
    ran = demo("--clause", clause, "-k", keyword, "--set", setting)
    assert (ran.code, ran.clauses[clause]) == (1, "fail")
    first = next(check for check in ran.checks if check["clause"] == clause)
    assert first["value"] == pytest.approx(value, abs=0.02)
    assert f"FAIL  {clause}" in ran.out


@pytest.mark.parametrize("defect", BREAKS)
def test_each_defect_fails_the_clause_that_it_breaks(demo, defect):
    clause, keyword = BREAKS[defect]
    ran = demo("--defect", defect, "--clause", clause, "-k", keyword)
    assert (ran.code, ran.clauses[clause]) == (1, "fail")


def test_the_help_lists_each_of_these_defects_with_its_clause(rig):
    lines = rig("demo", "--help").out.splitlines()
    for defect, (clause, _) in BREAKS.items():
        assert any(defect in line and clause in line for line in lines)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--defect", "no-travel-timout"], 'Did you mean "no-travel-timeout"'),
        (["--set", "prewarning=13 s"], 'Did you mean "pre_warning"'),
        (["--set", "pre_warning=13"], "has no unit"),
        (["--set", "pre_warning=-1 s"], "choose from 0"),
        (["--clause", "Ie-119/17.99"], "no catalogue has"),
        (["-k", "nothing_is_called_this"], "No acceptance test is selected"),
        (["-k", "and and"], "-k"),
    ],
)
def test_bad_options_exit_2_and_leave_nothing(demo, labs, options, words):
    ran = demo(*options)
    assert ran.code == 2
    assert words in ran.err
    assert not ran.folder.exists()
    assert all(lab.world.now == 0 for lab in labs)
