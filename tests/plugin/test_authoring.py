"""What a test author can do with `crossing` and `expect`."""

import pytest

from support import edited, is_safe

LAMP = """
    @pytest.mark.clause("Ie-119/18.5.2.c")
    def test_lamp(crossing, expect):
        with crossing.break_filament("s2.right") as broken:
            crossing.wait("1 s")
        with crossing.closing():
            crossing.wait("1 s")
        expect.delay(broken.starts, crossing.fault.category_1.starts, within="fault_detection")
"""


def test_every_check_is_recorded_after_a_failure_and_a_missing_response_ends(run_own):
    ran = run_own("""
        @pytest.mark.clause("Ie-119/17.8", "Ie-119/12.1")
        def test_it(crossing, expect):
            start = crossing.now()
            assert not crossing.wait_for(crossing.bell.starts, timeout="3 s")
            expect.delay(start, crossing.warning.starts, within="reaction", clause="Ie-119/17.8")
            expect.never(crossing.bell, clause="Ie-119/12.1")
    """)
    assert [check["verdict"] for check in ran.checks] == ["fail", "pass"]
    assert (ran.clauses["Ie-119/17.8"], ran.clauses["Ie-119/12.1"]) == ("fail", "inconclusive")
    assert ran.code == 1


def test_each_injection_is_read_back_and_undone_even_by_an_exception(run_own):
    ran = run_own("""
        @pytest.mark.clause("Ie-119/17.4")
        def test_it(crossing, expect):
            faults = [
                crossing.break_filament("t1.a_to_b.osp2"),
                crossing.jam("C", at="top"),
                crossing.mains_off(),
                crossing.battery_at("22 V"),
            ]
            for fault in faults:
                with pytest.raises(KeyError), fault as injected:
                    crossing.wait("2 s")
                    raise KeyError
                expect.order(injected.starts, injected.ends)
    """)
    assert ran.code == 0
    assert [check["value"] for check in ran.checks] == pytest.approx([2.1] * 4, abs=0.06)


def test_a_train_s_event_stays_on_its_own_axle_and_a_precondition_blames_nobody(run_own):
    ran = run_own("""
        pytestmark = pytest.mark.clause("Ie-119/17.8")

        def test_moved(crossing, expect):
            train, lights = crossing.send_train("express"), crossing.warning.starts
            expect.order(lights, train.strikes_in.after(lights))

        def test_scene(crossing, expect):
            with expect.preconditions():
                expect.holds(crossing.bell)
            expect.holds(crossing.warning)

        def test_only_scene(crossing, expect):
            with expect.preconditions():
                expect.never(crossing.bell)
    """)
    assert list(ran.verdicts.values()) == ["fail", "inconclusive", "inconclusive"]


def test_a_jam_stops_the_boom_about_halfway(run_own, labs):
    ran = run_own("""
        @pytest.mark.clause("Ie-119/13.15")
        def test_it(crossing, expect):
            boom = crossing.barrier("A")
            with crossing.jam(boom, at="mid_travel") as jam:
                crossing.send_train("express")
                crossing.wait("40 s")
            expect.order(boom.starts_lowering, jam.starts)
            expect.order(jam.ends, boom.reaches_bottom)
    """)
    assert [check["value"] for check in ran.checks] == pytest.approx([6.5 / 2] * 2, abs=0.3)


@pytest.mark.parametrize(
    ("body", "verdict", "words"),
    [
        (
            'with crossing.jam("A", at="bottom"): crossing.wait(1)',
            "inconclusive",
            "never got there",
        ),
        ('crossing.send_train("express"); crossing.send_train("freight")', "error", "run into"),
        ('crossing.send_train("express", speed=80)', "error", "has no unit"),
        ('crossing.send_train("expres")', "error", 'Did you mean "express"'),
        ('crossing.break_filament("s9.left")', "error", "has no"),
        ("with crossing.mains_off(), crossing.mains_off(): pass", "error", "already injected"),
        ('with crossing.battery_at("31 V"): pass', "error", "less than 30 V"),
        ('expect.duration(crossing.bell, within="reation")', "error", 'Did you mean "reaction"'),
        ('expect.level(crossing.battery, within="reaction")', "error", "this check reads V"),
        ("expect.order(crossing.bell, crossing.now())", "error", "is not an event"),
        ("expect.never(crossing.bell.starts)", "error", "is not a state"),
        ('expect.never(crossing.bell, clause="Ie-119/12.1")', "error", "not marked"),
        ("assert crossing.warning", "error", "not true or false"),
        ('crossing.send_train("freight"); crossing.wait_until_idle("5 s")', "error", "Lengthen"),
        ('with crossing.closing(): crossing.wait_until_idle("5 s")', "fail", "Not idle"),
        ("crossing.mains_off()", "error", "mains_off did nothing"),
        ("with crossing.battery_at(22) and crossing.mains_off(): pass", "error", "did nothing"),
        (
            'with crossing.mains_off(): crossing.send_train("express")',
            "inconclusive",
            "ended before",
        ),
        ("assert expect.never(crossing.bell)", "error", "without assert"),
        ("return False", "error", "return"),
        ("expect.never(crossing.bell & crossing.road_lamps[0])", "error", "is not a state"),
        ('crossing.declared("reaction_tme")', "error", 'Did you mean "reaction_time"'),
    ],
)
def test_a_mistake_is_named_and_never_passes(run_own, body, verdict, words):
    ran = run_own(f"""
        @pytest.mark.clause("Ie-119/17.8")
        def test_it(crossing, expect):
            expect.never(crossing.fault.critical)
            {body}
    """)
    assert ran.verdicts == {"test_it": verdict}
    assert words in ran.messages


def test_a_fault_that_the_bench_has_no_relay_for_is_not_tested(run_own):
    ran = run_own("""
        @pytest.mark.clause("Ie-119/17.8")
        def test_it(crossing, expect):
            with crossing.inject("t1.road_a.1", "shorted"):
                expect.never(crossing.fault.critical)
    """, "--bench", "demo-bench")  # fmt: skip
    assert (ran.verdicts, "has no relay" in ran.messages) == ({"test_it": "not_tested"}, True)


def test_a_pulse_too_short_for_the_sample_rate_is_refused(run_own, tmp_path):
    bench = edited(tmp_path, "bench", "demo-bench", "10 kHz", "1 kHz")
    ran = run_own("""
        @pytest.mark.clause("Ie-119/17.8")
        def test_it(crossing):
            crossing.send_train("express")
    """, "--bench", bench)  # fmt: skip
    assert ran.code == 3
    assert "too short for 1000 samples a second" in ran.messages


def test_a_failure_that_leaves_the_controller_latched_does_not_spoil_the_next_test(run_own):
    ran = run_own("""
    @pytest.mark.clause("Ie-119/18.5.1.c")
    def test_latch(crossing, expect):
        crossing.kept = crossing.mains_off(), crossing.battery_at("18 V")
        for fault in crossing.kept:
            fault.__enter__()
        expect.never(crossing.fault.critical)
    """ + LAMP)  # fmt: skip
    assert ran.verdicts == {"test_latch": "fail", "test_lamp": "pass"}


def test_a_crossing_that_will_not_come_to_idle_is_not_tested(run_own, labs):
    labs.tamper = lambda lab: lab.world.set("s3.left:share", 0) or cut_wire("s3.left:feed")(lab)
    ran = run_own(LAMP)
    assert (ran.code, ran.verdicts) == (3, {"test_lamp": "not_tested"})
    assert "would not come to idle (fault.category_1" in ran.messages


def cut_wire(name):
    return lambda lab: lab.world._listeners[name].clear()


@pytest.mark.parametrize(
    ("tamper", "words"),
    [
        (cut_wire("s2.right.broken:coil"), "did not operate"),
        (cut_wire("Dev1/port0/line2"), '"t1.approach_a.2" reads back 0 changes'),
        (cut_wire("battery"), "battery terminals show"),
        (lambda lab: lab.world.at(0.3, lab.world.set, "t2.road_a.1", 1), "opposite"),
    ],
)
def test_a_stimulus_that_does_not_read_back_is_the_bench_s_error(run_own, labs, tamper, words):
    labs.tamper = tamper
    ran = run_own(LAMP)
    assert (ran.code, ran.verdicts) == (3, {"test_lamp": "error"})
    assert words in ran.messages
    assert is_safe(labs[0])


def test_a_test_that_swallows_a_bench_error_cannot_pass(run_own, labs):
    labs.tamper = cut_wire("s2.right.broken:coil")
    ran = run_own("""
        @pytest.mark.clause("Ie-119/17.4")
        def test_it(crossing, expect):
            with pytest.raises(Exception), crossing.break_filament("s2.right"):
                pass
            expect.never(crossing.warning)
    """)
    assert ran.verdicts == {"test_it": "error"}
    assert ran.checks[0]["verdict"] == "error"


def test_scope_and_daq_that_disagree_are_a_bench_error(rig, labs):
    def slow_probe(lab):
        touch = lab.twins["scope"].touch
        lab.twins["scope"].touch = lambda n, v: lab.world.at(
            lab.world.now + (n == 2) * 2e-3, touch, n, v
        )

    labs.tamper = slow_probe
    ran = rig("demo", "-k", "lamp_on_by_scope", "--no-report", "--out", "run")
    assert ran.code == 3
    assert {check["verdict"] for check in ran.checks} == {"error"}
    assert "the scope read" in ran.messages


def test_a_bench_without_the_relay_or_the_probe_leaves_the_test_not_tested(rig, tmp_path):
    bench = edited(
        tmp_path, "bench", "demo-bench", "  s2.right.broken:", "  # ", "    s1.left:", "    # "
    )
    keyword = "by_scope or in_idle and s2.right"
    options = ("--bench", bench, "--virtual", "-k", keyword, "--no-report", "--out", "run")
    ran = rig("run", "demo", "--crossing", "cat-b4", *options)
    assert (ran.code, set(ran.verdicts.values())) == (3, {"not_tested"})


def test_an_inverted_input_and_another_crossing_need_only_their_files(run_own, rig, tmp_path):
    wired = "fault.category_1: {line:"
    bench = edited(tmp_path, "bench", "demo-bench", wired, wired.replace("{", "{inverted: yes, "))
    assert run_own(LAMP, "--bench", bench, out="inverted").code == 0
    crossing = edited(tmp_path, "crossing", "cat-b4", ", C: exit, D: exit", "", "s4]", "s4, żuk]")
    options = (
        "--virtual",
        "-k",
        "exit_barriers or too_long and t1-a or idle and żuk",
        "--no-report",
    )
    ran = rig("run", "demo", "--crossing", crossing, *options, "--out", "run")
    assert ran.code == 0
    assert ran.clauses["Ie-119/17.15.2"] == "not_applicable"
    least = {c["clause"]: c["min"] for c in ran.checks if c["name"] == "warning time"}
    assert least == {"DzU-2015-1744/70.5.1": 30, "SSP-2oo2/2.1.a": 30}
