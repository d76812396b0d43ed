"""Puts the workers' questions to the operator, one at a time, while the run goes on."""

import queue
import threading
from contextlib import suppress
from dataclasses import replace
from typing import Any

from rig.plugin.workers.pool import WorkerState
from rig.runs.operator.messages import answer_data, question_from
from rig.runs.operator.sources import Respondent


class Asker:
    def __init__(self, respondent: Respondent) -> None:
        self._respondent = respondent
        self._waiting: queue.SimpleQueue[tuple[WorkerState, dict[str, Any]]] = queue.SimpleQueue()
        self._thread = threading.Thread(target=self._work, name="asker", daemon=True)

    def ask(self, worker: WorkerState, question: dict[str, Any]) -> None:
        self._waiting.put((worker, question))
        if not self._thread.is_alive():
            self._thread.start()

    def _work(self) -> None:
        while True:
            worker, data = self._waiting.get()
            question, person = question_from(data), self._respondent.person
            reply: tuple[object, dict[str, bytes]] = None, {}
            with suppress(OSError, KeyboardInterrupt):  # the worker must hear something
                named = replace(question, key=f"{worker.record.name}: {question.key}")
                if person and not worker.has_ended and (answer := person(named)):
                    reply = answer_data(answer), {p.name: p.read_bytes() for p in answer.files}
            worker.send("answer", reply)
