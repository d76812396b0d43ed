"""An earlier commit of the rig, to be measured on the same terms as this one."""

import os
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from unittest.mock import patch

from benchmarks.shared.commands import ROOT, scratch


@contextmanager
def checkout(commit: str) -> Iterator[Path]:
    """Its files, in a folder that is thrown away. The clone must have the commit."""
    archive = subprocess.run(
        ["git", "-C", ROOT, "archive", commit], stdout=subprocess.PIPE, check=True
    )
    with scratch() as folder:
        subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
        yield folder


@contextmanager
def bytecode_cache() -> Iterator[None]:
    """A new one for the processes that are started, even where the environment forbids any."""
    with scratch() as folder, patch.dict(os.environ, PYTHONPYCACHEPREFIX=str(folder)):
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        yield
