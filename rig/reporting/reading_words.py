"""A reading, its limit and its note in a report's language. `text` has them in English."""

import re

from rig.evidence.outcome import Outcome
from rig.judge.checks import Check, Judged
from rig.judge.verdicts import YES_NO
from rig.reporting import text
from rig.reporting.words import Words

_ANSWER = re.compile(r"operator: (.*?)(, so the permission is not used)?(?:; (.*))?", re.DOTALL)
_ASKS_FOR_A_FILE = re.compile(r"The .* is attached\.")
_TYPED = ("tak", "nie", "ano", "ne", "ok", "nok")


def figures(judged: Judged, words: Words) -> str:
    """The value with its uncertainty."""
    value, uncertainty = text.figures(judged)
    if value in ("yes", "no", "no reading"):
        return words(value.replace(" ", "_"))
    return words.figure(f"{value} {uncertainty}".strip())


def needs(judged: Judged, words: Words) -> str:
    limit = text.needs(judged)
    return words("needs", limit=words("no_breach") if limit == "no breach" else words.say(limit))


def formula(check: Check, words: Words) -> str:
    """The operator's note and the names of files stay as they were typed."""
    if not check.asked or not (found := _ANSWER.fullmatch(check.formula)):
        return words.say(check.formula)
    said, unused, typed = found.groups()
    if not _ASKS_FOR_A_FILE.fullmatch(check.name):
        said = answer(said, check.limit.unit != YES_NO and not unused, words)
    said = words("operator_declined" if unused else "operator_said", answer=said)
    return "; ".join(filter(None, (said, typed)))


def answer(said: str, is_a_reading: bool, words: Words) -> str:
    """A test's own question keeps a yes or a no as it was typed, in any language."""
    if is_a_reading or said.casefold() in _TYPED:
        return words.figure(said)
    return words.say(said)


def note(judged: Judged, words: Words) -> str:
    check, whole = judged.check, judged.reading.note
    if not check.asked or not whole.startswith(check.formula):
        return words.say(whole)
    rest = whole.removeprefix(check.formula).removeprefix("; ")
    return "; ".join(filter(None, (formula(check, words), words.say(rest))))


def describe(judged: Judged, words: Words) -> str:
    remark = f" ({note(judged, words)})" if judged.reading.note else ""
    name = words.say(judged.check.name)
    return f"{name}: {figures(judged, words)}, {needs(judged, words)}{remark}"


def first_complaint(outcome: Outcome, clause: str, words: Words) -> str:
    """The worst reason why a test did not pass a clause. Empty if it passed."""
    if not (complaints := text.complaints(outcome, clause)):
        return ""
    english = complaints[0][1]
    judged = next((j for j in outcome.checks(clause) if text.describe(j) == english), None)
    return describe(judged, words) if judged else words.say(english)
