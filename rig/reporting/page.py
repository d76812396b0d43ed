"""report.html: Allure's single-file page, made to request nothing."""

import json
import re
import shutil
from collections.abc import Callable
from html import escape
from pathlib import Path
from tempfile import TemporaryDirectory

from rig.evidence.folder import RunFolder, replace_text
from rig.evidence.results import Results
from rig.reporting import conformity, text
from rig.reporting.allure_install import SETTINGS, PageError, run_allure
from rig.reporting.trend import allure_history

_POLICY = (
    '<meta http-equiv="Content-Security-Policy" content="'
    "default-src 'self' data: blob: 'unsafe-inline'; form-action 'none'\">"
)
# Allure writes its analytics tag into the page whatever its settings say.
_ANALYTICS = re.compile(
    r'<script async src="https://www\.googletagmanager\.com[^>]*></script>\s*<script>.*?</script>',
    re.DOTALL,
)


def write_page(results: Results, folder: RunFolder, notify: Callable[[str], None]) -> None:
    try:
        with TemporaryDirectory() as scratch:
            work = Path(scratch)
            (work / "allurerc.json").write_text(json.dumps(_settings(results)), encoding="ascii")
            (work / "history.jsonl").write_text(allure_history(folder, results), encoding="ascii")
            # Allure reads its argument as a glob, which a user's path need not be safe for.
            shutil.copytree(folder.allure_results, work / "allure-results")
            run_allure(["generate", "allure-results", "--config", "allurerc.json"], work, notify)
            html = (work / "page" / "index.html").read_text(encoding="utf-8")
        replace_text(folder.page, _finish(html, results))
    except OSError as error:
        raise PageError(f"{error}.") from None


def _settings(results: Results) -> dict[str, object]:
    run, unit = results.run, results.run.particulars.unit
    settings: dict[str, object] = json.loads((SETTINGS / "allurerc.json").read_bytes())
    facts = {
        "Conformity": conformity.sentence(results),
        "Run": run.id,
        run.heading.capitalize(): run.crossing,
        "Bench": run.bench,
        "Unit": run.unit,
        "Maker and type": f"{unit.maker} {unit.type}".strip(),
        "Firmware": unit.firmware,
        "Operator": run.particulars.operator,
        "Witnesses": "; ".join(run.particulars.witnesses or ()),
        "Place": run.particulars.place,
        "Resumed": f"{results.resumptions} times" * bool(results.resumptions),
        "Benches": " ".join(text.benches(results)),
        "Endurance": " ".join(text.endurance(results)),
        "Options": " ".join(run.options),
        "Retest of": ", ".join(earlier.id for earlier in run.retest_of),
        "Counted apart from the clauses": " ".join(text.test_counts(results)),
        "Decision rule": run.decision_rule,
        **{clause.document: clause.edition for clause in run.clauses},
        **results.instruments,
    }
    return settings | {
        "name": f"{run.plan} on {run.crossing}",
        "output": "page",
        "historyPath": "history.jsonl",
        "variables": {name: text.printable(value) for name, value in facts.items() if value},
    }


def _finish(html: str, results: Results) -> str:
    html = _ANALYTICS.sub("", html, count=1)
    if re.search(r"<script[^>]*src=.http", html) or "<head>" not in html or "<body>" not in html:
        raise PageError("Allure's page is not laid out as expected, so it might go online.")
    style = f"<style>{(SETTINGS / 'report.css').read_text(encoding='utf-8')}</style>"
    script = f"<script>{(SETTINGS / 'report.js').read_text(encoding='utf-8')}</script>"
    first, warnings = text.printable(conformity.sentence(results)), text.warnings(results)
    lines = {f"rig-{conformity.standing(results)}": first, "rig-banner": ". ".join(warnings)}
    lines["rig-unit"] = "The figures below count results: one for each clause of each test."
    shown = (f'<div class="{kind}">{escape(line)}</div>' for kind, line in lines.items() if line)
    banner = f'<div class="rig-head">{"".join(shown)}</div>'
    charset = '<meta charset="utf-8">'
    html = html.replace("<head>", f"<head>{charset}{_POLICY}{style}{script}", 1)
    return html.replace("<body>", f"<body>{banner}", 1)
