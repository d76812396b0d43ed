import signal
import sys
import threading
import time

import pytest

from rig.model.errors import BenchError, InputError
from rig.runs.assembly import Choices, assemble
from rig.runs.owner import BenchOwner


@pytest.fixture
def owner():
    return BenchOwner(assemble(Choices("cat-c", virtual=True)))


@pytest.mark.parametrize(("function", "moment"), [("__enter__", "c_return"), ("__exit__", "call")])
def test_a_signal_leaves_no_lock_taken_that_making_safe_would_wait_for(owner, function, moment):
    condition, sent = threading.Condition(threading.Lock()), []

    def signal_just_then(frame, event, _):
        if (frame.f_code.co_name, event) == (function, moment) and not sent:
            sent.append(True)
            signal.getsignal(signal.SIGTERM)(signal.SIGTERM, frame)

    with pytest.raises(KeyboardInterrupt, match="SIGTERM"), owner.held():
        sys.setprofile(signal_just_then)
        try:
            with condition:
                pass
        finally:
            sys.setprofile(None)
        for _ in range(1000):
            time.sleep(0.01)
    assert condition.acquire(blocking=False)


def test_bad_input_on_a_bench_that_may_be_on_is_not_reported_as_harmless(owner):
    with pytest.raises(BenchError, match="no such train"), owner.held():
        owner.unsafe = "STILL ON"
        raise InputError("no such train")
    with pytest.raises(ValueError, match="STILL ON"), owner.held():
        raise ValueError("a slip")
