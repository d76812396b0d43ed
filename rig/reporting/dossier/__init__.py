"""dossier.pdf: a test report after ISO/IEC 17025 § 7.8, as PDF/A-2b.

Everything reaches the template as JSON, so no user's text is ever read as markup.
"""

import json
import shutil
from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

from rig.errors import InputError
from rig.evidence.combined import Combined
from rig.evidence.folder import RunFolder
from rig.reporting.dossier.content import Content
from rig.reporting.dossier.words import TEMPLATES, Words, typeable


def build(
    results: Combined, folders: Mapping[str, RunFolder], language: str, damaged: bool
) -> bytes:
    """`folders` are by run id."""
    import typst

    with TemporaryDirectory() as scratch:
        work = Path(scratch)
        shutil.copyfile(TEMPLATES / "dossier.typ", work / "dossier.typ")
        data = Content(results, folders, Words(language), work).whole(damaged)
        (work / "data.json").write_text(json.dumps(_typeable(data)), encoding="ascii")
        try:
            pdf: bytes = typst.compile(
                str(work / "dossier.typ"),
                root=str(work),
                ignore_system_fonts=True,
                pdf_standards=["a-2b"],
                pdf_tags=False,
            )
        except typst.TypstError as error:
            raise InputError(f"The dossier could not be set: {error}") from None
    return pdf


def _typeable(data: object) -> object:
    if isinstance(data, dict):
        return {key: _typeable(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_typeable(value) for value in data]
    return typeable(data) if isinstance(data, str) else data
