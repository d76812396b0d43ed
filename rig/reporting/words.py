"""The reports' words in each language, and the characters that the dossier's fonts have."""

import re
import unicodedata
from functools import cache
from typing import Any

import yaml

from rig.evidence.entries import ClauseRecord
from rig.files.shipped import ROOT

TEMPLATES = ROOT / "reports" / "dossier"
LANGUAGES = ("en", "pl", "cs")

# PDF/A allows no missing glyph. These are in the bundled fonts, as a test shows.
TYPEABLE = (
    "\n -~\xa0-\xac\xae-\u017f"
    # Greek and Cyrillic
    "\u0391-\u03a1\u03a3-\u03a9\u03b1-\u03c9\u0401-\u044f\u0451\u0454\u0456\u0457"
    "\u2013\u2014\u2018-\u201a\u201c-\u201e\u2039\u203a†•…‰€™→−≤≥"
)
_OTHERS = re.compile(f"[^{TYPEABLE}]")


def typeable(text: str) -> str:
    """Any other character is written as its code, so that nothing is lost or hidden."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text)
    return _OTHERS.sub(lambda found: f"[U+{ord(found[0]):04X}]", text)


@cache
def _words(language: str) -> dict[str, Any]:
    found: dict[str, Any] = yaml.load(
        (TEMPLATES / f"{language}.yaml").read_bytes(), yaml.BaseLoader
    )
    return found


class Words:
    def __init__(self, language: str = "en") -> None:
        self.language = language
        self.all = _words(language)

    def __call__(self, key: str, **values: object) -> str:
        return str(self.all[key]).format(**values)

    def number(self, text: str) -> str:
        return re.sub(r"(?<=\d)\.(?=\d)", self("decimal_mark"), text).replace("-", "−")

    def summary(self, clause: ClauseRecord) -> str:
        return str(getattr(clause, self.language, "") or clause.summary)

    def note(self, clause: ClauseRecord) -> str:
        """What the clause's verdict does not mean, as a sentence for beside that verdict."""
        note = getattr(clause, f"note_{self.language}", "") or clause.note
        return f"{self('note')}: {note}" if note else ""
