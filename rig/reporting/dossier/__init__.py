"""dossier.pdf, a test report after ISO/IEC 17025 § 7.8, and protocol.pdf. Both are PDF/A-2b.

Everything reaches the template as JSON, so no user's text is ever read as markup.
"""

import json
import shutil
from collections.abc import Callable, Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

from rig.evidence.combined import Combined
from rig.evidence.folder import RunFolder
from rig.evidence.results import Results
from rig.files.translations import FILE
from rig.model.errors import InputError
from rig.reporting import text
from rig.reporting.dossier.content import Content
from rig.reporting.dossier.protocol import filled
from rig.reporting.words import TEMPLATES, Words, typeable

MOST_NAMED, LONGEST_NAMED = 5, 200  # texts that have no translation, and their characters


def build(
    results: Combined, folders: Mapping[str, RunFolder], words: Words, damaged: bool
) -> bytes:
    """`folders` are by run id. Afterwards `words` knows what had to stay in English."""
    return _set("dossier", lambda work: Content(results, folders, words, work).whole(damaged))


def untranslated_remark(words: Words) -> str:
    """The shortest texts are named, as the longer ones are often made of them."""
    texts = sorted(words.untranslated, key=len)
    named = [f'  "{text.printable(each[:LONGEST_NAMED])}"' for each in texts[:MOST_NAMED]]
    more = [f"  and {len(texts) - MOST_NAMED} more"] * (len(texts) > MOST_NAMED)
    return "\n".join(
        [
            f"The dossier has {text.count(len(texts), 'text')} in English, for want of a "
            f'"{words.language}" translation:',
            *named,
            *more,
            f"Add them to a {FILE} beside the tests. A run keeps the translations that it "
            "started with, so they apply from the next run.",
        ]
    )


def build_protocol(results: Results, damaged: bool) -> bytes:
    forms = [filled(form, results) for form in results.run.forms]
    for form in forms if damaged else ():
        form["warnings"].append(form["words"]["damaged"])
    return _set("protocol", lambda _: {"forms": forms})


def _set(name: str, content: Callable[[Path], object]) -> bytes:
    """`content` gets the folder for its pictures."""
    import typst

    with TemporaryDirectory() as scratch:
        work = Path(scratch)
        for template in TEMPLATES.glob("*.typ"):
            shutil.copyfile(template, work / template.name)
        (work / "data.json").write_text(json.dumps(_typeable(content(work))), encoding="ascii")
        try:
            pdf: bytes = typst.compile(
                str(work / f"{name}.typ"),
                root=str(work),
                ignore_system_fonts=True,
                pdf_standards=["a-2b"],
                pdf_tags=False,
            )
        except typst.TypstError as error:
            raise InputError(f"The {name} could not be set: {error}") from None
    return pdf


def _typeable(data: object) -> object:
    if isinstance(data, dict):
        return {key: _typeable(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_typeable(value) for value in data]
    return typeable(data) if isinstance(data, str) else data
