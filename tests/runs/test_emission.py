"""Captures against the masks of UTK S-02."""

import json
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from rig.judge.emission import band_check, judge_band
from rig.recordings.recording import Waveform
from rig.rules.catalogues import Catalogues, band_limits

TABLES = {
    clause: [limit for _, limit in band_limits(entry.mask, "four_way")]
    for clause, entry in Catalogues().clauses.items()
    if entry.mask and entry.method == "test"
}


def burst(rate, hertz, rms, lasting, length=0.6, start=0.15, phase=0.0):
    times = np.arange(round(length * rate)) / rate
    on = (times >= start) & (times < start + lasting)
    noise = np.random.default_rng(1).normal(0, rms / 1000, len(times))
    return times, np.sqrt(2) * rms * np.sin(2 * np.pi * hertz * times + phase) * on + noise


def verdicts(limits, rate, values):
    waveform = Waveform(0.0, 1 / rate, values.astype(np.float32), 0, 0, 0)
    checks = (band_check("", limit, 0, "2 %", "") for limit in limits)
    return {check.limit.name: judge_band(check, waveform).verdict for check in checks}


def saved(tmp_path, times, values, header="time [s],I [A]"):
    path = tmp_path / "capture.csv"
    np.savetxt(path, np.column_stack((times, values)), "%.9g", ",", header=header, comments="")
    return path


@st.composite
def tones(draw):
    """A band with its neighbours, and a frequency in it that no stricter band shares."""
    limits = TABLES[draw(st.sampled_from(sorted(TABLES)))]
    index = draw(st.integers(0, len(limits) - 1))
    low, high, _ = limits[index].band
    inset = 1.5 if high <= 60 else 0  # these bands touch, and 200 ms cannot part them better
    share = draw(st.sampled_from([0, 1]) | st.floats(0, 1))
    hertz = max(low + inset + (high - low - 2 * inset) * share, 5)
    return limits[max(index - 1, 0) : index + 2], limits[index], hertz, draw(st.floats(0, 6))


@settings(max_examples=40)
@given(tones())
@example((TABLES["UTK-S-02/T10"][1:3], TABLES["UTK-S-02/T10"][1], 27_240, 0))
def test_only_what_is_over_the_limit_for_over_200_ms_fails(tone):
    near, own, hertz, phase = tone
    rate = max(2.5 * near[-1].band[1], 2000)

    def judged(factor, lasting):
        length = 1.2 if hertz < 100 else 0.6
        values = burst(rate, hertz, factor * own.max, lasting, length, phase=phase)[1]
        return verdicts(near, rate, values)

    assert judged(1.05, 0.3)[own.name] == "fail"
    assert set(judged(0.95, 0.3).values()) == {"pass"}
    assert set(judged(2, 0.1).values()) == {"pass"}


@pytest.mark.parametrize("hertz", [2, 2.5, 3, 4])
def test_less_than_a_period_over_the_limit_never_passes(hertz):
    limit = TABLES["UTK-S-02/T1"][0]
    for phase in np.arange(0, 3.2, 0.4):
        values = burst(2000, hertz, 1.05 * limit.max, 0.3, 2, phase=phase)[1]
        assert verdicts([limit], 2000, values)[limit.name] != "pass"


def test_a_short_burst_does_not_hide_a_lasting_tone_and_two_tones_add_up():
    band = TABLES["UTK-S-02/T10"][2]
    lasting, brief = (burst(80_000, 27_600, 0.097, 0.3)[1], burst(80_000, 27_500, 2, 0.05)[1])
    assert verdicts([band], 80_000, lasting + brief) == {band.name: "fail"}
    assert verdicts([band], 80_000, brief) == {band.name: "pass"}
    pair = sum(burst(80_000, hertz, 0.07, 0.3)[1] for hertz in (27_400, 27_800))
    assert verdicts([band], 80_000, pair) == {band.name: "fail"}


@pytest.mark.parametrize(
    ("factor", "lasting", "code"), [(1.05, 0.3, 1), (0.95, 0.3, 0), (2, 0.1, 0)]
)
def test_the_command_gives_the_verdict_the_margin_and_a_plot(rig, tmp_path, factor, lasting, code):
    path = saved(tmp_path, *burst(8000, 2200, factor * 36.96, lasting), header="t [s],I [mA]")
    ran = rig("measure", path, "--mask", "UTK-S-02/T4.1", "--json", "--plot", "mask.svg")
    worst = json.loads(ran.out)["worst"]
    assert ran.code == code
    if lasting > 0.2:
        assert (worst["low_hz"], worst["high_hz"]) == (2130, 2270)
        assert worst["margin_db"] == pytest.approx(-20 * np.log10(factor), abs=0.05)
    assert "Worst margin" in "".join(ElementTree.parse(tmp_path / "mask.svg").getroot().itertext())


@pytest.mark.parametrize(
    ("rate", "length", "mask", "words"),
    [
        (8000, 0.15, "T4.1", "too short"),
        (4000, 0.6, "T4.1", "sampled too slowly"),
        (8000, 0.6, "T1", "this band needs more than 1 s"),
        (8000, 0.6, "T14", 'printed as "135"'),
    ],
)
def test_what_cannot_be_judged_is_inconclusive(rig, tmp_path, rate, length, mask, words):
    path = saved(tmp_path, *burst(rate, 1500, 0.001, 1, length, start=0))
    ran = rig("measure", path, "--mask", f"UTK-S-02/{mask}")
    assert (ran.code, words in ran.out) == (3, True)


def test_a_tone_outside_every_band_has_no_limit(rig, tmp_path):
    ran = rig("measure", saved(tmp_path, *burst(8000, 900, 5, 0.4)), "--mask", "utk-s-02/t4.1")
    assert ran.code == 0
    assert "has no limit. The strongest such is 5 A at 900 Hz" in ran.out


def test_a_probe_s_scale_is_applied_and_a_wrong_file_refused(rig, tmp_path):
    times, volts = burst(8000, 2200, 0.004, 0.3)
    path, mask = saved(tmp_path, times, volts, "t [s],CH1 [V]"), ("--mask", "UTK-S-02/T4.1")
    assert "taking 1 V of the file as 1 A" in rig("measure", path, *mask).out
    assert rig("measure", path, *mask, "--scale", "100 mV/A").code == 1
    assert 'Did you mean "UTK-S-02/T1' in rig("measure", path, "--mask", "UTK-S-02/T1O").err
    assert "flat" in rig("measure", saved(tmp_path, times, times * 0 + 2), *mask).err
    assert "not evenly" in rig("measure", saved(tmp_path, times**2, volts), *mask).err


@pytest.mark.parametrize(("factor", "verdict"), [(1.05, "fail"), (0.95, "pass")])
def test_the_check_in_a_run_is_kept_and_verified(rig, tmp_path, factor, verdict):
    saved(tmp_path, *burst(8000, 2200, factor * 0.01848, 0.3))
    answers = "format: 1\nkind: answers\nanswers: {capture T5.1: {attach: capture.csv}}\n"
    (tmp_path / "answers.yaml").write_text(answers)
    options = ("--clause", "UTK-S-02/T5.1", "--answers", "answers.yaml", "--out", "run")
    ran = rig("run", "utk-emission", "--crossing", "cat-c", "--virtual", "--no-report", *options)
    assert (ran.clauses["UTK-S-02/T5.1"], len(ran.checks)) == (verdict, 28)
    assert rig("verify", "run").code == 0
