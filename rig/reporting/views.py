"""Everything in a run folder that can be made again from its journal."""

import json
from collections.abc import Callable
from pathlib import Path

from rig.evidence import journal, seal
from rig.evidence.combined import Combined
from rig.evidence.folder import RunFolder, replace_bytes, replace_text
from rig.evidence.results import Results
from rig.evidence.results_json import results_json
from rig.model.errors import InputError
from rig.reporting.allure_install import PageError
from rig.reporting.allure_results import write_allure_results
from rig.reporting.page import write_page

NO_PAGE = "report.html was not made."


def write_results(folder: RunFolder) -> None:
    _write_results(Results(journal.read(folder.journal)), folder)


def _write_results(results: Results, folder: RunFolder) -> None:
    replace_text(folder.results, json.dumps(results_json(results), indent=1) + "\n")


def publish(folder: RunFolder, page: bool, notify: Callable[[str], None]) -> tuple[Results, str]:
    """Returns the results, and a line that says where the report is or how to get it."""
    results = Results(journal.read(folder.journal))
    remade = folder.results, folder.allure_results, folder.protocol, *[folder.page] * page
    with seal.resealing(folder, results.end is not None, *remade) as damage:
        if damage:
            notify(f"The seal is broken ({damage[0]}), and is left so. Run rig verify.")
        _write_results(results, folder)
        write_allure_results(results, folder)
        if results.run.forms:
            from rig.reporting.dossier import build_protocol

            replace_bytes(folder.protocol, build_protocol(results, bool(damage)))
        also = f"\nProtocol: {folder.protocol}" * bool(results.run.forms)
        later = f'The evidence is in {folder.path}\nTo make the page: rig report "{folder.path}"'
        if not page:
            return results, later + also
        try:
            write_page(results, folder, notify)
        except PageError as error:
            if ("changed", folder.page.name) in seal.differences(folder):
                folder.page.unlink()  # or the new seal would vouch for it
            return results, f"{NO_PAGE} {error}\n{later}{also}"
    return results, f"Report: {folder.page}{also}"


def publish_dossier(
    folders: list[RunFolder], language: str, out: Path | None, notify: Callable[[str], None]
) -> tuple[Results, str]:
    from rig.reporting.dossier import build

    runs = [(Results(journal.read(folder.journal)), folder) for folder in folders]
    combined = Combined([results for results, _ in runs])
    by_id = {results.run.id: folder for results, folder in runs}
    home = by_id[combined.run.id]
    if out is not None and any(out.resolve().is_relative_to(f.path.resolve()) for f in folders):
        raise InputError("--out lies in a run folder, and would break its seal. Choose another.")
    if out is None:
        seal.refuse_if_signed(home, "Write the dossier elsewhere, with --out.")
    if damaged := [folder.path for folder in folders if seal.damage(folder, folder.dossier)]:
        notify(f"The seal of {damaged[0]} is broken, as every page will say. Run rig verify.")
    content = build(combined, by_id, language, bool(damaged))
    with seal.resealing(home, out is None and combined.end is not None, home.dossier):
        replace_bytes(out or home.dossier, content)
    return combined, f"Dossier: {out or home.dossier}"
