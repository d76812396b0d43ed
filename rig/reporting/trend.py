"""A run and the history beside it: entering the run, and Allure's trend from the earlier ones."""

import json
from dataclasses import replace
from hashlib import md5
from uuid import NAMESPACE_OID, uuid5

from rig.evidence.folder import RunFolder
from rig.evidence.history import store
from rig.evidence.history.findings import LAST_RUNS, current, examine
from rig.evidence.history.records import Sitting, subject_of
from rig.evidence.results import Results
from rig.judge.verdicts import Verdict
from rig.model.errors import InputError
from rig.reporting import history_text
from rig.reporting.allure_results import STATUSES, case_id

TREND_RUNS = 20
MOST_WARNINGS = 5  # of each kind, after a run


def enter(folder: RunFolder, results: Results) -> list[str]:
    """Returns what the history now warns of. Trouble with it never changes a run's outcome."""
    home = folder.path.parent
    try:
        with store.opened(home) as history:
            records = [history.record(s, LAST_RUNS) for s in history.enter(folder, results)]
    except (InputError, OSError) as error:
        return [f"The run has not entered the history: {error}"]
    found = [current(record, examine(record)) for record in records]
    if results.run.retest_of:  # it is meant to change verdicts, and its reports say which
        found = [replace(each, flips=[]) for each in found]
    lines = [line for each in found for line in history_text.warning_lines(each, MOST_WARNINGS)]
    return [*lines, f'For the charts: rig history "{home}"'] if lines else []


def allure_history(folder: RunFolder, results: Results) -> str:
    """The lines of Allure's history file. A run on several units has none, or they would mix."""
    run, home = results.run, folder.path.parent
    subject = subject_of(results, run.unit)
    several = len({bench.unit for bench in run.benches}) > 1
    if several or not subject.is_known or not (home / store.FILE).is_file():
        return ""
    try:
        with store.opened(home) as history:
            earlier = history.shown_before(subject, run.plan, run.at, TREND_RUNS)
    except InputError:
        return ""
    return "".join(json.dumps(_point(*pair)) + "\n" for pair in earlier)


def _md5(words: str) -> str:
    return md5(words.encode(errors="replace"), usedforsecurity=False).hexdigest()


def _point(sitting: Sitting, shown: dict[str, Verdict]) -> dict[str, object]:
    moment, cases = (
        round(sitting.at.timestamp() * 1000),
        {name: _md5(case_id(name)) for name in shown},
    )
    results = {}
    for name, verdict in shown.items():
        # As Allure derives it: from the case, and from the parameters that are not excluded.
        identity = f"{cases[name]}.{_md5('')}"
        results[identity] = {
            "id": _md5(f"{sitting.run} {name}"),
            "historyId": identity,
            "name": name,
            "status": STATUSES[verdict],
            "start": moment,
            "stop": moment,
            "duration": 0,
            "url": "",
        }
    return {
        "uuid": str(uuid5(NAMESPACE_OID, sitting.run)),
        "name": f"{sitting.run} {sitting.firmware}".strip(),
        "timestamp": moment,
        "knownTestCaseIds": [*cases.values()],
        "testResults": results,
        "metrics": {},
        "url": "",
    }
