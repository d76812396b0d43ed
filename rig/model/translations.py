"""The translations file: the Polish and the Czech for the English phrases of tests and rules."""

import re
from collections.abc import Iterator
from typing import Literal

from rig.model.schema import Document, Problem, Section

FIELD = re.compile(r"\{([a-z]+[0-9]?)\}")
MOST_FIELDS = 8


class Translation(Section):
    pl: str = ""
    """This is the phrase in Polish (`pl`) or Czech (`cs`). It must have the same fields as the
    English."""
    cs: str = ""
    """This is the phrase in Polish (`pl`) or Czech (`cs`). It must have the same fields as the
    English."""


class Translations(Document):
    """Put `translations.yaml` beside your tests or your catalogue."""

    kind: Literal["translations"]
    phrases: dict[str, Translation]
    """Give each translation under its English phrase. A phrase may have fields.

    - `{id}` stands for a name, `{n}` for a number, and `{text}` for any text.
    - `{typed}` stands for a user's own text, which is never changed.
    - Any other field, such as `{a}`, stands for another phrase.
    - Add a digit for a second field of the same kind, as in `{id2}`.
    """

    def problems(self) -> Iterator[Problem]:
        for phrase, translation in self.phrases.items():
            place, fields = ("phrases", phrase), FIELD.findall(phrase)
            if len(set(fields)) < len(fields) or len(fields) > MOST_FIELDS:
                yield Problem(place, f"use each field once, and at most {MOST_FIELDS} of them.")
            elif not re.search(r"[^\W\d_]", FIELD.sub("", phrase)) or "}{" in phrase:
                yield Problem(place, "a phrase needs a word, and text between any two fields.")
            for language, words in translation.model_dump(exclude_defaults=True).items():
                if sorted(FIELD.findall(words)) != sorted(fields):
                    wanted = ", ".join(f"{{{field}}}" for field in fields) or "none"
                    message = f"{language} must have the fields of the English phrase: {wanted}."
                    yield Problem((*place, language), message)
