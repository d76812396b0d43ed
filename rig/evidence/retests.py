"""A retest's folder holds the evidence of the runs before it, so that it stands alone."""

import shutil
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from rig.evidence import journal, seal
from rig.evidence.combined import Combined
from rig.evidence.entries import (
    Attachment,
    EarlierRun,
    Entry,
    RunStarted,
    StepAnswered,
    TestFinished,
)
from rig.evidence.folder import RunFolder
from rig.evidence.results import Results
from rig.model.errors import InputError

EARLIER = "earlier"
_EVIDENCE = ("inputs", "recordings", "attachments")  # beside the journal


def read_run(folder: RunFolder, entries: Sequence[Entry] | None = None) -> Results:
    """With the runs that it retests, if any. `entries` are its journal's, if already read."""
    own = Results(journal.read(folder.journal) if entries is None else entries)
    earlier = [_earlier(folder, each) for each in own.run.retest_of]
    return Combined([*earlier, own]) if earlier else own


def together(parts: Sequence[Results]) -> Results:
    return Combined(parts) if len(parts) > 1 else parts[0]


def _earlier(folder: RunFolder, run: EarlierRun) -> Results:
    home = f"{EARLIER}/{run.id}/"
    path = folder.inside(home + folder.journal.name)
    if seal.digest(path) != run.sha256:
        raise InputError(
            f"{path} is missing, or is not the journal that was retested. Restore the file."
        )
    return _as_kept(path, home, run.sha256)


@lru_cache(maxsize=4)  # the console asks again and again
def _as_kept(path: Path, home: str, _sha256: str) -> Results:
    results = Results([_moved(entry, home) for entry in journal.read(path)])
    results.home = home
    return results


def _moved(entry: Entry, home: str) -> Entry:
    """With its files' names as seen from the retest's folder."""

    def name(path: str) -> str:
        return path if not path or path.startswith(f"{EARLIER}/") else home + path

    def files(attachments: tuple[Attachment, ...]) -> dict[str, object]:
        return {
            "attachments": tuple(a.model_copy(update={"path": name(a.path)}) for a in attachments)
        }

    if isinstance(entry, TestFinished):
        return entry.model_copy(
            update=files(entry.attachments) | {"recording": name(entry.recording)}
        )
    if isinstance(entry, StepAnswered):
        given = tuple(each.model_copy(update=files(each.attachments)) for each in entry.given)
        return entry.model_copy(update={"end": _moved(entry.end, home), "given": given})
    return entry


def keep_earlier(source: RunFolder, run: RunStarted, target: RunFolder) -> tuple[EarlierRun, ...]:
    """Copies the evidence of the run in `source`, and of those that it retested in turn."""
    home = target.path / EARLIER / EarlierRun(id=run.id, sha256="").id
    if run.retest_of:
        shutil.copytree(source.path / EARLIER, home.parent, symlinks=True)
    home.mkdir(parents=True)
    kept = shutil.copyfile(source.journal, home / source.journal.name)
    for name in (name for name in _EVIDENCE if (source.path / name).is_dir()):
        shutil.copytree(source.path / name, home / name, symlinks=True)
    return (*run.retest_of, EarlierRun(id=run.id, sha256=seal.digest(kept)))
