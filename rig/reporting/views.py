"""Everything in a run folder that can be made again from its journal."""

import json
import shutil
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from rig.evidence import seal
from rig.evidence.combined import Combined
from rig.evidence.folder import RunFolder, replace_bytes, replace_text
from rig.evidence.results import Results
from rig.evidence.results_json import results_json
from rig.evidence.retests import read_run
from rig.evidence.writing import as_only_writer
from rig.model.errors import InputError
from rig.reporting.allure_install import PageError
from rig.reporting.allure_results import write_allure_results
from rig.reporting.page import write_page
from rig.reporting.words import Words

NO_PAGE = "report.html was not made."


def write_results(folder: RunFolder) -> None:
    _write_results(read_run(folder), folder)


def _write_results(results: Results, folder: RunFolder) -> None:
    replace_text(folder.results, json.dumps(results_json(results), indent=1) + "\n")


def publish(folder: RunFolder, page: bool, notify: Callable[[str], None]) -> tuple[Results, str]:
    """Returns the results, and a line that says where the report is or how to get it."""
    with as_only_writer(folder):
        return _publish(read_run(folder), folder, page, notify)


def _publish(
    results: Results, folder: RunFolder, page: bool, notify: Callable[[str], None]
) -> tuple[Results, str]:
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


@contextmanager
def amending(folder: RunFolder, remedy: str) -> Iterator[None]:
    """Around an addition to the journal of a run that has ended. It removes the outdated views."""
    with as_only_writer(folder):
        seal.refuse_if_signed(folder, remedy)
        seal.refuse_if_damaged(folder)
        folder.require_closed_views()
        before = folder.journal.stat().st_size
        with seal.resealing(folder, True):
            try:
                yield
            finally:
                if folder.journal.stat().st_size != before:
                    for view in (folder.page, folder.dossier, folder.protocol):
                        view.unlink(missing_ok=True)
                    shutil.rmtree(folder.allure_results, ignore_errors=True)
                    write_results(folder)


def publish_dossier(
    folders: list[RunFolder], language: str, out: Path | None, notify: Callable[[str], None]
) -> tuple[Results, str]:
    with ExitStack() as stack:
        for folder in sorted(folders, key=lambda folder: folder.path.resolve()):
            stack.enter_context(as_only_writer(folder))
        return _publish_dossier(folders, language, out, notify)


def _publish_dossier(
    folders: list[RunFolder], language: str, out: Path | None, notify: Callable[[str], None]
) -> tuple[Results, str]:
    from rig.reporting.dossier import build, untranslated_remark

    runs = _runs_in(folders)
    combined = Combined([results for results, _ in runs])
    by_id = {results.run.id: folder for results, folder in runs}
    home = by_id[combined.run.id]
    if out is not None and any(out.resolve().is_relative_to(f.path.resolve()) for f in folders):
        raise InputError("--out lies in a run folder, and would break its seal. Choose another.")
    if out is None:
        seal.refuse_if_signed(home, "Write the dossier elsewhere, with --out.")
    if damaged := [folder.path for folder in folders if seal.damage(folder, folder.dossier)]:
        notify(f"The seal of {damaged[0]} is broken, as every page will say. Run rig verify.")
    words = Words.of(combined, language)
    content = build(combined, by_id, words, bool(damaged))
    if words.untranslated:
        notify(untranslated_remark(words))
    with seal.resealing(home, out is None and combined.end is not None, home.dossier):
        replace_bytes(out or home.dossier, content)
    return combined, f"Dossier: {out or home.dossier}"


def _runs_in(folders: list[RunFolder]) -> list[tuple[Results, RunFolder]]:
    """A retest brings its copies of earlier runs, unless those are named themselves."""
    every = [(part, folder) for folder in folders for part in read_run(folder).parts]
    named = [(part, folder) for part, folder in every if not part.home]
    copies = {part.run.id: (part, folder) for part, folder in every if part.home}
    for part, _ in named:
        copies.pop(part.run.id, None)
    return [*copies.values(), *named]
