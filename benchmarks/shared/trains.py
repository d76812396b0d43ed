"""A plan of one test, in which trains follow one another for as long as is asked."""

from pathlib import Path

_PLAN = "format: 1\nkind: plan\nname: trains\ntests: [test_trains.py]\n"
_TEST = """
import pytest

@pytest.mark.clause("Ie-119/17.8")
def test_trains(crossing, expect):
    while crossing.now().value < {seconds}:
        since, train = crossing.now(), crossing.send_train("express")
        warning = crossing.warning.starts.after(since)
        crossing.wait_for(crossing.warning.ends.after(warning))
        crossing.wait_until_idle()
        expect.delay(train.strikes_in, warning, within="reaction")
"""


def write_plan(folder: Path, seconds: float) -> Path:
    (folder / "test_trains.py").write_text(_TEST.format(seconds=seconds))
    (plan := folder / "trains.yaml").write_text(_PLAN)
    return plan
