"""The run folders that the page may see. Nothing outside the runs folder is read."""

import json
import threading
from contextlib import suppress
from pathlib import Path

from rig.cli.console.traces import Json
from rig.evidence import journal, seal
from rig.evidence.entries import Entry
from rig.evidence.folder import RunFolder
from rig.evidence.results import Results
from rig.evidence.retests import read_run
from rig.model.errors import InputError
from rig.reporting.words import Words

DOCUMENTS = {
    "report.html": "text/html",
    "dossier.pdf": "application/pdf",
    "protocol.pdf": "application/pdf",
}
MOST_RUNS = 200


class Missing(Exception):
    """No such run, test or file."""


class Archive:
    def __init__(self, runs: Path) -> None:
        self._runs = runs
        self._lock = threading.Lock()
        self._followed: dict[str, journal.Follower] = {}
        self._listed: dict[str, tuple[int, Json]] = {}
        self._words: dict[tuple[str, str, int], Words] = {}

    def folder(self, name: str) -> RunFolder:
        with suppress(OSError, ValueError, InputError):
            path = (self._runs / name).resolve()
            if (
                path.parent == self._runs.resolve()
                and RunFolder(path).inside("journal.jsonl").exists()
            ):
                return RunFolder(path)
        raise Missing(name)

    def document(self, name: str, file: str) -> Path:
        with suppress(InputError):
            if file in DOCUMENTS and (path := self.folder(name).inside(file)).exists():
                return path
        raise Missing(file)

    def version(self, name: str) -> int:
        """It changes whenever the journal does."""
        with suppress(Missing, OSError):
            return self.folder(name).journal.stat().st_size
        return 0

    def listing(self) -> list[Json]:
        """From each results.json, which is far quicker to read than a journal."""
        rows = []
        for path in sorted(self._runs.glob("*/results.json"), key=_age)[:MOST_RUNS]:
            with suppress(Missing, InputError, OSError, ValueError, KeyError, TypeError):
                file = self.folder(name := path.parent.name).inside(path.name)
                if self._listed.get(name, (0,))[0] != (stamp := file.stat().st_mtime_ns):
                    run = json.loads(file.read_bytes())["run"]
                    keys = "started", "plan", "crossing", "unit", "virtual", "complete", "exit_code"
                    self._listed[name] = (
                        stamp,
                        {key: run[key] for key in keys}
                        | {"name": name, "missed": run.get("missed_recommendations", [])}
                        | {"id": run["id"], "retestOf": run.get("retest_of", [])}
                        | {
                            "firmware": run.get("particulars", {})
                            .get("unit", {})
                            .get("firmware", "")
                        },
                    )
                rows.append(self._listed[name][1] | {"signed": seal.is_signed(self.folder(name))})
        return sorted(rows, key=lambda row: str(row["started"]), reverse=True)

    def entries(self, name: str) -> list[Entry]:
        folder = self.folder(name)
        with self._lock:
            follower = self._followed.pop(name, None) or journal.Follower(folder.journal)
            self._followed = dict([*self._followed.items()][-2:]) | {name: follower}
            return follower.entries()

    def results(self, name: str) -> Results:
        return read_run(self.folder(name), self.entries(name))

    def words(self, results: Results, language: str) -> Words:
        """They are kept for a while, as they remember what they have translated."""
        key = results.run.id, language, len(results.wires) * (language != "en")
        with self._lock:
            words = self._words.pop(key, None) or Words.of(results, language)
            self._words = dict([*self._words.items()][-8:]) | {key: words}
        return words

    def retest_of(self, run_id: str) -> str:
        """The name of the latest run that has taken this one's results over, if any has."""
        return next((row["name"] for row in self.listing() if run_id in row["retestOf"]), "")

    def resuming(self, name: str) -> Json:
        """What the command line would ask to have stated again."""
        run = self.results(name).run
        units = [(b.unit, b.firmware) for b in run.benches] or [
            (run.unit, run.particulars.unit.firmware)
        ]
        serials, firmwares = ([*filter(None, column)] for column in zip(*units, strict=True))
        return {"unit": serials, "firmware": firmwares}


def _age(path: Path) -> float:
    with suppress(OSError):
        return -path.stat().st_mtime
    return 0.0
