"""The bench process's end of its line to the console: one JSON message a line, each way.

Only threads of its own read and write the line, so nothing on the far side can hold up the pump.
"""

import json
import os
import queue
import threading
import time
from collections.abc import Callable
from contextlib import suppress

from rig.bench.safety.host import take_standard_streams
from rig.cli.console.traces import Json, trace_of
from rig.plugin.executor import Executor
from rig.runs.operator.messages import answer_from, question_data
from rig.runs.operator.questions import Answer, Question
from rig.runs.owner import BenchOwner

FRAME_SECONDS = 0.2
WINDOW_SECONDS = 45.0


def frame_of(owner: BenchOwner, holder: BenchOwner | Executor) -> Json:
    """What the page shows of the bench now.

    The recording ends before the bench is switched off, so its last moment still has the mains on.
    The console keeps the latest trace, and must be told to drop it.
    """
    if (bench := owner.opened) is None:
        return {"energised": holder.is_in_use, "trace": None}
    with bench.pump.lock:
        recording, journeys = bench.pump.snapshot(), bench.journeys()
    since = max(0.0, recording.duration - WINDOW_SECONDS)
    return {"energised": True, "trace": trace_of(recording, journeys, since)}


class Connection:
    def __init__(self) -> None:
        """It takes standard input and output, so that a test's own print cannot get onto it."""
        heard, told = take_standard_streams()
        self._in = os.fdopen(heard, encoding="ascii")
        self._out = os.fdopen(told, "w", encoding="ascii")
        self.order: Json = json.loads(self._in.readline())
        self.commands: queue.SimpleQueue[Json] = queue.SimpleQueue()
        self.stopping = ""
        self.watched_at = time.monotonic()  # when the page last showed that it is there
        self._writing = threading.Lock()
        self._stop: Callable[[str], None] = lambda _: None
        threading.Thread(target=self._listen, name="console line", daemon=True).start()

    def say(self, **changes: object) -> None:
        """The console keeps the latest of each."""
        line = json.dumps(changes, separators=(",", ":")) + "\n"
        with self._writing, suppress(OSError):
            self._out.write(line)
            self._out.flush()

    def attach(self, owner: BenchOwner, holder: BenchOwner | Executor) -> None:
        """`holder` has the bench, which is the owner's unless it is on another PC."""
        self._stop = holder.stop
        if self.stopping:
            holder.stop(self.stopping)
        threading.Thread(target=self._send_traces, args=[owner, holder], daemon=True).start()

    def stop(self, reason: str) -> None:
        if not self.stopping:
            self.stopping = reason
            self._stop(reason)

    def _listen(self) -> None:
        for message in map(json.loads, self._in):
            if message["do"] == "stop":
                self.stop(message["reason"])
            elif message["do"] == "watch":
                self.watched_at = time.monotonic()
            else:
                self.commands.put(message)
        self.stop("the console has ended")

    def _send_traces(self, owner: BenchOwner, holder: BenchOwner | Executor) -> None:
        while True:
            time.sleep(FRAME_SECONDS)
            self.say(**frame_of(owner, holder))

    def next_command(self) -> Json | None:
        """It waits only a moment: a wait with no end could not be interrupted."""
        if self.stopping:
            raise KeyboardInterrupt(self.stopping)
        with suppress(queue.Empty):
            return self.commands.get(timeout=0.1)
        return None

    def ask(self, question: Question) -> Answer | None:
        """Its number keeps a late answer from being taken for the next question's."""
        number = time.monotonic_ns() // 1000
        self.say(prompt={"number": number, "question": question_data(question)})
        try:
            while (command := self.next_command()) is None or command.get("number") != number:
                pass
        finally:
            self.say(prompt=None)
        return answer_from(command["answer"])
