"""Long work says how far it has come."""

import io
import sys
import threading

import pytest

from rig.reporting import progress
from rig.reporting.progress import Count, counting


@pytest.mark.parametrize(
    ("count", "now", "line"),
    [
        (Count("files", 10), 5, "0 of 10 files, 5 s so far"),
        (
            Count("files", 10, None, 2, 60),
            70,
            "2 of 10 files, 1 min 10 s so far, about 3 min 50 s left",
        ),
        (
            Count("files", 2, None, 1, 10),
            7200,
            "1 of 2 files, 2 h 0 min so far, about 1 h 0 min left",
        ),
        (Count("files", None, None, 3, 4), 5, "3 files, 5 s so far"),
        (Count("Signing", None), 5, "Signing, 5 s so far"),
        (Count("scenes", 1000, 50, 2, 20), 20, "2 of 1000 scenes, 20 s so far, about 30 s left"),
    ],
)
def test_the_time_left_follows_the_pace(count, now, line):
    assert count.line(now) == line


def test_short_work_prints_nothing(capsys):
    with counting("files", 1) as advance:
        advance()
    assert capsys.readouterr() == ("", "")


def test_a_log_gets_plain_lines_on_standard_error(capsys, monkeypatch):
    class Log(io.StringIO):
        def flush(self):
            if "left" in self.getvalue():
                has_an_estimate.set()

    has_an_estimate = threading.Event()
    monkeypatch.setattr(progress, "SECONDS_BETWEEN_LINES", 0.01)
    monkeypatch.setattr(sys, "stderr", log := Log())
    with counting("files in [old]", 2) as advance:
        advance()
        assert has_an_estimate.wait(60)
    assert log.getvalue().splitlines()[-1].startswith("1 of 2 files in [old], ")
    assert ("\x1b" in log.getvalue(), capsys.readouterr().out) == (False, "")


def test_a_terminal_gets_a_bar_and_the_result_stays_on_standard_output(capsys, monkeypatch):
    class Screen(io.StringIO):
        def isatty(self):
            return True

    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys, "stderr", screen := Screen())
    with counting("files in [old]", 2) as advance:
        advance()
        print("result")
    assert "1 of 2 files in [old]" in screen.getvalue() and "left" in screen.getvalue()
    assert capsys.readouterr().out == "result\n"
