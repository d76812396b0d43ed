"""What the console is doing: at most one run or manual mode, and the stopping of it."""

import threading
import time
from datetime import datetime
from pathlib import Path

import yaml

from rig.cli.console import orders
from rig.cli.console.activity import Activity
from rig.cli.console.alarms import Alarms
from rig.cli.console.traces import Json
from rig.cli.console.uploads import Uploads
from rig.evidence.folder import RunFolder, new_run_id
from rig.files.shipped import locate
from rig.model.errors import InputError, writing
from rig.runs.operator.messages import answer_data, question_from
from rig.runs.operator.questions import Answer

SILENT_SECONDS = 5.0
ENDING_SECONDS = 180.0  # for the report of a run that was stopped
WORKING = {"state": "working"}


class ConsoleState:
    def __init__(self, project: Path, runs: Path) -> None:
        self._project = project
        self._runs = runs
        self._activity: Activity | None = None
        self._safety: Json | None = None  # of the latest stop
        self._alarms = Alarms()
        self.uploads = Uploads()
        self._lock = threading.Lock()

    def choices(self) -> dict[str, list[str]]:
        return orders.choices(self._project)

    @property
    def _active(self) -> Activity | None:
        activity = self._activity
        return activity if activity and not activity.has_ended.is_set() else None

    @property
    def running(self) -> str:
        """The name of the run that is going on, if one is."""
        return activity.state["run"] if (activity := self._active) else ""

    def state(self, page: str) -> Json:
        activity, own = self._activity, {"safety": self._safety, "alarms": self._alarms.raised}
        if activity is None:
            return own
        active = not activity.has_ended.is_set()
        if active and page and page == activity.page:
            activity.tell({"do": "watch"})
        state = dict(activity.state)
        silent = (
            active and "site" in state and time.monotonic() - activity.heard_at > SILENT_SECONDS
        )
        state.pop("benches", None)  # paths on this PC
        return state | own | {"active": active, "silent": silent}

    def _begin(self, order: Json, page: str = "") -> None:
        with self._lock:
            if self._active or self._safety == WORKING:
                raise InputError("The console is busy. Stop what it is doing, or wait for its end.")
            self._activity, self._safety = Activity(order, page, self._ended), None

    def start(self, order: orders.Start, documents: RunFolder | None) -> None:
        asked, run_id = order.asked(self.choices()), new_run_id()
        asked["documents_from"] = documents and str(documents.path)
        # It stays beside the runs, as a resumed run reads it again.
        file = self._runs / "particulars" / f"{run_id}.yaml"
        given = order.particulars().model_dump(mode="json", exclude_defaults=True)
        with writing(file, "Start the console with another --runs."):
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_bytes(
                yaml.safe_dump(given, allow_unicode=True, sort_keys=False, width=4000).encode()
            )
        self._begin_run(run_id, asked | {"particulars": str(file)}, order.ask)

    def retest(self, folder: RunFolder, serial: str, firmware: str) -> None:
        asked = {"retest": str(folder.path), "unit": serial, "firmware": firmware}
        self._begin_run(new_run_id(), asked, None)

    def _begin_run(self, run_id: str, asked: Json, ask: bool | None) -> None:
        run = {"id": run_id, "folder": str(self._runs / run_id), "resume": False, "ask": ask}
        self._begin({"mode": "run", "asked": asked} | run)

    def resume(self, folder: RunFolder, asked: Json) -> None:
        run = {"folder": str(folder.path), "resume": True, "ask": None}
        self._begin({"mode": "run", "asked": asked} | run)

    def start_manual(self, order: orders.OnABench) -> None:
        self._begin({"mode": "manual", "asked": order.asked(self.choices())}, order.page)

    def command(self, command: orders.Command) -> None:
        activity = self._active
        if activity is None or not (controls := activity.state.get("controls")):
            raise InputError("Manual mode is not on.")
        if command.do == "train" and command.train not in controls["trains"]:
            raise InputError(f'There is no train "{command.train}".')
        activity.tell(command.model_dump())

    # The operator's answers

    def _asking(self, number: int) -> tuple[Activity, Json]:
        activity = self._active
        prompt = activity.state.get("prompt") if activity else None
        if activity is None or not prompt or number != prompt["number"]:
            raise InputError("That question is no longer open.")
        return activity, prompt

    def answer(self, reply: orders.Reply) -> None:
        activity, prompt = self._asking(reply.number)
        question = question_from(prompt["question"])
        answer = Answer(reply.text, reply.note, tuple(map(self.uploads.path, reply.files)))
        if not reply.skip and question.kind != "text":
            if question.kind == "attach" and not answer.files:
                raise InputError("Choose a file, or skip the question.")
            question.check(answer, "")
        given = answer_data(None if reply.skip else answer)
        activity.tell({"do": "answer", "number": reply.number, "answer": given})

    # Stopping

    def stop(self, order: orders.Stop, reason: str = "the stop button was pressed") -> None:
        """It makes safe the benches last used, and with nothing running the page's choice too."""
        with self._lock:
            if self._safety == WORKING:
                return
            self._safety, active, last = WORKING, self._active, self._activity
        benches: list[str] = []
        try:
            if active is not None:
                active.stop(reason)
            benches += last.benches if last else []
            if active is None and order.bench in self.choices()["bench"]:
                benches.append(str(locate(order.bench, "bench").resolve()))
            benches = self._alarms.secure(benches)
            if active is not None:
                active.end_if_stuck()
        except BaseException:
            benches = []
            raise
        finally:
            idle = "virtual" if last and last.state.get("virtual") and not last.benches else "none"
            self._safety = {
                "state": "unsafe" if self._alarms.raised else "safe" if benches else idle,
                "benches": [Path(bench).name for bench in benches],
                "at": f"{datetime.now():%Y-%m-%d %H:%M:%S}",
            }

    def _ended(self, activity: Activity) -> None:
        """A process that did not confirm the safe state has its benches read back at once."""
        state = activity.state
        if doubt := state.get("unsafe") or ("" if state.get("done") else state["error"]):
            self._alarms.doubt(activity.benches, doubt)
            self._alarms.secure(activity.benches)

    def close(self) -> str:
        """Returns what is not known to be safe, if anything."""
        if (active := self._active) is not None:
            self.stop(orders.Stop(), "the console was ended")
            active.has_ended.wait(ENDING_SECONDS)
        self._alarms.secure([])
        self.uploads.close()
        return "\n".join(self._alarms.raised)
