"""Gets a PC ready to make reports, and proves that it is."""

import os
from collections.abc import Callable
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory

from rich.console import Console

from rig.evidence.folder import RunFolder, replace_bytes
from rig.files.shipped import shipped
from rig.model.errors import InputError, writing
from rig.plugin.asked import request_for
from rig.plugin.hooks import Hooks
from rig.plugin.launch import launch
from rig.reporting import allure_archive, allure_install
from rig.reporting.page import write_page
from rig.reporting.progress import counting
from rig.reporting.terminal import Terminal
from rig.reporting.views import publish, publish_dossier


def prepare_reports(source: Path | None, save: Path | None, say: Callable[[str], None]) -> None:
    if save is not None and os.path.lexists(save):
        raise InputError(f"{save} exists, and is not overwritten. Choose another name.")
    if source is None:
        allure_install.ensure_working(say)
    else:
        allure_archive.install_from(source, say)
    say(f"Allure {allure_install.version()} is in {allure_install.home()}")
    try:
        with counting("Making a trial page and a trial dossier", None):
            _report_a_trial_run(say)
    except (InputError, OSError) as error:
        raise allure_install.PageError(
            f"The trial run could not be reported ({error}). "
            "Check the room in the temporary folder, or install crossing-rig again."
        ) from None
    say("A trial page and a trial dossier were made. Reports need no network on this PC.")
    if save is not None:
        with writing(save):
            replace_bytes(save, content := allure_archive.pack())
        say(f"Wrote {save}: {len(content) / 1e6:.0f} MB, SHA-256 {sha256(content).hexdigest()}")
        say("On the offline PC, give it to rig setup --from.")


def _report_a_trial_run(say: Callable[[str], None]) -> None:
    asked = {
        "plan": str(shipped("plan")["demo"]),
        "crossing": str(shipped("equipment")["cat-b2"]),
        "virtual": True,
        "keyword": "test_barriers_close_in_time",
    }
    with TemporaryDirectory() as scratch:
        folder = RunFolder(Path(scratch, "run"))
        request, tests = request_for(asked, out=folder.path, page=False)
        launch(Hooks(request, Terminal(Console(quiet=True))), tests)
        results, _ = publish(folder, False, say)
        publish_dossier([folder], "pl", None, say)
        write_page(results, folder, say)
