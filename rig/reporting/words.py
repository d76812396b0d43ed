"""The reports' words in each language, and the characters that the dossier's fonts have."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache, cached_property
from typing import Any

import yaml

from rig.evidence.entries import ClauseRecord, PlannedTest
from rig.evidence.results import Results
from rig.files.shipped import ROOT
from rig.files.translations import Phrases, shipped_phrases
from rig.model.translations import FIELD
from rig.reporting.translator import PhraseBook, Translator, joints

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


def summaries_as_phrases(clauses: Iterable[ClauseRecord]) -> Phrases:
    """A question to the operator is made of its clause's summary."""
    return {
        clause.summary: {code: said for code in LANGUAGES if (said := getattr(clause, code, ""))}
        for clause in clauses
        if not FIELD.search(clause.summary)
    }


class Words:
    """Calling it gives one of the reports' own words. `say` translates a text of the journal."""

    def __init__(
        self, language: str = "en", own: Phrases | None = None, wires: Iterable[str] = ()
    ) -> None:
        """`own` are a laboratory's phrases."""
        self.language = language
        self._own = own or {}
        self._wires = wires

    @classmethod
    def of(cls, results: Results, language: str, wires: Iterable[str] = ()) -> "Words":
        if language == "en":
            return cls()
        phrases = summaries_as_phrases(results.records.values()) | results.run.translations
        return cls(language, phrases, (*results.wires, *wires))

    @property
    def all(self) -> dict[str, Any]:
        return _words(self.language)

    @cached_property
    def translator(self) -> Translator:
        language, phrases = self.language, joints(self("closing_quote"))
        for each in (shipped_phrases(), self._own):
            phrases |= {
                english: said[language] for english, said in each.items() if language in said
            }
        return Translator(PhraseBook(phrases), self._wires)

    def say(self, text: str) -> str:
        return text if self.language == "en" or not text else self.translator(text)

    def title(self, test: PlannedTest) -> str:
        """A case that has no translation, such as a track's name, stays beside a title that has."""
        cases = list(test.parameters.values())
        bare = test.title.removesuffix(f" [{', '.join(cases)}]")
        if self.language == "en" or bare == test.title:
            return self.say(test.title)
        return f"{self.say(bare)} [{', '.join(map(self.say, cases))}]"

    def test_function(self, name: str) -> str:
        """English names it by its id. Another language gives the title that its name makes."""
        title = name.partition("[")[0].rpartition("::")[2].removeprefix("test_").replace("_", " ")
        return name if self.language == "en" else self.say(title[:1].upper() + title[1:])

    @property
    def untranslated(self) -> list[str]:
        """The texts that it has had to leave in English so far."""
        return [] if self.language == "en" else list(self.translator.missing)

    def __call__(self, key: str, **values: object) -> str:
        return str(self.all[key]).format(**values)

    def figure(self, text: str) -> str:
        """Figures with their units, some of which are words."""
        text = re.sub(r"(?<=\d)\.(?=\d)", self("decimal_mark"), text)
        return re.sub(r"[a-z]{3,}", lambda unit: self.all["units"].get(unit[0], unit[0]), text)

    def number(self, text: str) -> str:
        """The same, with a minus sign for print."""
        return self.figure(text).replace("-", "−")

    def heading(self, verdict: str) -> str:
        return (verdict.replace("_", " ") if self.language == "en" else self(verdict)).upper()

    def summary(self, clause: ClauseRecord) -> str:
        return str(getattr(clause, self.language, "") or self.say(clause.summary))

    def note(self, clause: ClauseRecord) -> str:
        """What the clause's verdict does not mean, as a sentence for beside that verdict."""
        note = getattr(clause, f"note_{self.language}", "") or self.say(clause.note)
        return f"{self('note')}: {note}" if note else ""


ENGLISH = Words()
