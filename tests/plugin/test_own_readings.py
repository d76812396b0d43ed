"""expect.value: a figure that the test got elsewhere."""

import json

import pytest

from rig.evidence import seal
from rig.evidence.folder import RunFolder

from support import lab_catalogue, pdf_pages

# A limit, a figure, its uncertainty, and the verdict.
CASES = [
    ("{min: 3 A, max: 3.5 A}", "3.21 A", "0.02 A", "pass"),
    ("{min: 3 A, max: 3.5 A}", "3210 mA", "20 mA", "pass"),
    ("{min: 3 A, max: 3.5 A}", "3,6 A", "0,02 A", "fail"),
    ("{min: 3 A, max: 3.5 A}", "3.49 A", "0.02 A", "inconclusive"),
    ("{min: 3 A, max: 3.5 A}", "3.479 A", "0.02 A", "pass"),
    ("{max: 2 kW}", "1900 W", "10 W", "pass"),
    ("{max: 2 kW}", "2100 W", "10 W", "fail"),
    ("{min: 5 bar}", "480 kPa", "5 kPa", "fail"),
    ("{min: 100 cd}", "120 cd", "5 cd", "pass"),
    ("{min: 10 Mohm}", "1.2e7 ohm", "100 kohm", "pass"),
    ("{max: 900 mH}", "1 H", "1 mH", "fail"),
    ("{min: -5 °C}", "-10 °C", "0.5 °C", "fail"),
    ("{min: 49 Hz, max: 51 Hz}", "50 Hz", "0.1 Hz", "pass"),
    ("{max: 5 %}", "4 %", "0.1 %", "pass"),
    ("{min: 80 dB(A)}", "85 dB(A)", "1 dB(A)", "pass"),
    ('{max: "3 [dropouts]"}', "5 [dropouts]", "0.1 [dropouts]", "fail"),
    ('{max: "0 [dropouts]"}', "0 [dropouts]", "0 [dropouts]", "pass"),
    ('{max: "0 [dropouts]"}', "1 [dropouts]", "0 [dropouts]", "fail"),
    ("{min: -10 dBm}", "-9.5 dBm", "1 dB", "inconclusive"),
    ("{max: 70 °C}", "69.5 °C", "1 K", "inconclusive"),
    ("{min: 5 Nm}", "0.006 kN·m", "0.1 N m", "pass"),
    ("{min: 3 m3/h}", "4 m^3/h", "0.1 m**3/h", "pass"),
    ("{max: 70 °C}", "80 degC", "1 degC", "fail"),
    ("{min: 1 kVA}", "1200 VA", "10 VA", "pass"),
    ("{min: 1 kW}", "1200 VA", "10 W", "error"),
    ("{min: 5 Nm}", "6 J", "0.1 Nm", "error"),
    ("{min: 2 kW}", "+9.9E+37 W", "1 W", "error"),
    ("{max: 3.5 A}", "-9.9E+37 uA", "1 uA", "error"),
    ("{max: 3.5 A}", "3 A", "0 A", "error"),
    ("{max: 3.5 A}", "3 V", "0.02 V", "error"),
    ("{max: 3.5 A}", "3 A", "0.02 V", "error"),
    ("{max: 3.5 A}", "3", "0.02 A", "error"),
    ("{max: 3.5 A}", "nan A", "0.02 A", "error"),
    ("{min: 3.5 A}", "9.9e37 A", "0.02 A", "error"),
    ("{max: 3.5 A}", "3 A", "-1 A", "error"),
    ("{max: 3.5 A}", "3 A", None, "error"),
    ("{max: 3.5 A}", 3.0, "0.02 A", "error"),
    ("{max: 80 dB}", "70 dB(A)", "1 dB(A)", "error"),
    ("{max: 70 °C}", "60 K", "1 K", "error"),
]
TEST = """
@pytest.mark.clause("Lab/{0}")
def test_{0}(expect):
    expect.value({1!r}, uncertainty={2!r}, within="limit", name="heater current")
"""


@pytest.fixture
def judge(run_own, tmp_path):
    def run(cases):
        numbered = [*enumerate(cases)]
        clauses = (f"{n}: {{summary: It., limits: {{limit: {case[0]}}}}}" for n, case in numbered)
        lab_catalogue(tmp_path, "\n".join(clauses))
        return run_own(
            "".join(TEST.format(n, *case[1:3]) for n, case in numbered), crossing="cat-c"
        )

    return run


def test_a_figure_in_any_unit_is_judged_or_refused(judge, rig):
    ran = judge(CASES)
    assert [(*case[:3], ran.verdicts[f"test_{n}"]) for n, case in enumerate(CASES)] == CASES
    assert "The evidence holds." in rig("verify", "run").out


def test_every_report_says_that_the_test_supplied_it(judge, rig):
    ran = judge(CASES[:1])
    assert rig("report", "run", "--pdf").code == 0
    pdf = " ".join(pdf_pages(ran.folder / "dossier.pdf"))
    assert "3.210 A 0.020 A" in pdf
    for text in (json.dumps(ran.checks), json.dumps(ran.allure), pdf):
        assert "supplied by the test" in text


def test_verify_judges_it_again(judge, rig):
    journal = judge(CASES[:1]).folder / "journal.jsonl"
    journal.write_text(journal.read_text().replace('"figure": 3.21', '"figure": 3.61'))
    seal.write(RunFolder(journal.parent))
    ran = rig("verify", "run")
    assert (ran.code, "heater current" in ran.out) == (1, True)
