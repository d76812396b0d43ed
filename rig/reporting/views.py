"""Everything in a run folder that can be made again from its journal."""

import json
from collections.abc import Callable

from rig.evidence import journal
from rig.evidence.folder import RunFolder, replace_text
from rig.evidence.results import Results
from rig.reporting.allure_install import PageError
from rig.reporting.allure_results import write_allure_results
from rig.reporting.page import write_page

NO_PAGE = "report.html was not made."


def write_results(folder: RunFolder) -> Results:
    results = Results(journal.read(folder.journal))
    replace_text(folder.results, json.dumps(results.as_json(), indent=1) + "\n")
    return results


def publish(folder: RunFolder, page: bool, notify: Callable[[str], None]) -> tuple[Results, str]:
    """Returns the results, and a line that says where the report is or how to get it."""
    results = write_results(folder)
    write_allure_results(results, folder)
    later = f'The evidence is in {folder.path}\nTo make the page: rig report "{folder.path}"'
    if not page:
        return results, later
    try:
        write_page(results, folder, notify)
    except PageError as error:
        return results, f"{NO_PAGE} {error}\n{later}"
    return results, f"Report: {folder.page}"
