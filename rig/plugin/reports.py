"""What a report from pytest, or an exception in it, says of the controller."""

import re
from traceback import walk_tb

import pytest

from rig.evidence.entries import Finding
from rig.judge.verdicts import Verdict
from rig.model.errors import BenchError, InputError, NotTestable
from rig.plugin.author.expect import Expect
from rig.plugin.author.operator import Operator

_ASSERTED_CALL = re.compile(r"^assert None\n \+  where None = (?:.*\.)?(\w+)\(", re.MULTILINE)
# Those of pytest's own modules whose failures are a test's checks. Any other could not run it.
_CHECKING = ("_pytest.raises", "_pytest.recwarn", "_pytest.python_api", "_pytest.unittest")


def finding_of(error: BaseException, trace: str) -> Finding:
    verdict, message = Verdict.ERROR, f"{type(error).__name__}: {error}"
    if isinstance(error, pytest.skip.Exception | pytest.xfail.Exception):
        verdict, message, trace = Verdict.NOT_TESTED, f"Skipped: {error}", ""
    elif isinstance(error, NotTestable):
        verdict, message, trace = Verdict.NOT_TESTED, str(error), ""
    elif isinstance(error, AssertionError) and _asserts_a_check(error):
        message = f"{message}. A check returns nothing: call it without assert."
    elif isinstance(error, AssertionError | pytest.fail.Exception):
        verdict = Verdict.ERROR if _is_pytests_own(error) else Verdict.FAIL
    elif isinstance(error, BenchError | InputError):
        message = str(error)
    return Finding(verdict=verdict, message=message, trace=trace)


def finding_in(report: pytest.TestReport) -> Finding:
    """For a failure that a plugin reports, though the test raised nothing."""
    words = report.longreprtext
    is_a_check = report.when == "call" and not words.startswith("[XPASS")
    first = next((line.strip() for line in words.splitlines() if line.strip()), "")
    return Finding(
        verdict=Verdict.FAIL if is_a_check else Verdict.ERROR,
        message=f"pytest counts this test as failed{': ' * bool(first)}{first}",
        trace=words,
    )


def _asserts_a_check(error: AssertionError) -> bool:
    call = _ASSERTED_CALL.search(str(error))
    is_ours = call is not None and (hasattr(Expect, call[1]) or hasattr(Operator, call[1]))
    return is_ours and "rig.plugin.author" in str(error)


def _is_pytests_own(error: BaseException) -> bool:
    modules = [frame.f_globals.get("__name__", "") for frame, _ in walk_tb(error.__traceback__)]
    origin = next((name for name in reversed(modules) if name != "_pytest.outcomes"), "")
    return origin.startswith(("_pytest.", "pytest_timeout")) and origin not in _CHECKING
