"""Puts the journal's English into another language, phrase by phrase.

A check's name is built from parts, as in "barrier A is down to warning ends". Each part has one
translation, and a phrase with fields, such as "{a} to {b}", joins them. A text is translated only
if all of its parts are known: half a translation could change its meaning.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from rig.model.translations import FIELD

LONGEST_TEXT = 2000
MOST_TRIES = 20_000  # for one text, which may come from anyone

_WORD = re.compile(r"[^\W\d_]+")
_NUMBER = re.compile(r"[-+−]?(\d+(\.\d+)?(e[-+]?\d+)?|inf)")
_DECIMAL = re.compile(r"(?<![\w.])(?<![\w-]{2}/)(\d+)\.(\d+(?:e[-+]?\d+)?)(?!\.?\w)")
_PLAIN_WORD = re.compile(r"""(?<![^\s("])(?:[A-Z]?[a-z][a-z']*[a-z]|[A-Z][a-z])(?![^\s,;:)"])""")
_SYMBOLS = {"ms", "us", "min", "max", "km", "mm", "cm", "kg", "Hz", "Ah", "Wh", "ohm", "rms"}
# What joins phrases in any language. The opening quote is the Polish and the Czech one.
_JOINTS = {
    **{f"{{a}}{mark}{{b}}": f"{{a}}{mark}{{b}}" for mark in (", ", "; ", ": ", ". ", "\n")},
    "{a} + {b}": "{a} + {b}",
    "{a}+{b}": "{a} + {b}",
    "{a} ({b})": "{a} ({b})",
    "{a} [{b}]": "{a} [{b}]",
    "({a})": "({a})",
}


class Rendering(NamedTuple):
    cost: int  # one for each phrase with fields, and for each character that stays as it is
    text: str
    kept: tuple[str, ...] = ()  # what was taken for names and symbols


class _Pattern(NamedTuple):
    literals: list[str]  # around and between the fields
    fields: list[str]
    translation: str
    cost: int


class PhraseBook:
    """The phrases of one language. A phrase is found with or without its full stop."""

    def __init__(self, phrases: Mapping[str, str]) -> None:
        self.whole: dict[str, str] = {}
        self._patterns: dict[str, list[_Pattern]] = defaultdict(list)  # by their longest word
        for phrase, translation in phrases.items():
            if phrase.endswith("."):
                phrase, translation = phrase[:-1], translation.removesuffix(".")
            pieces = FIELD.split(phrase)
            if fields := pieces[1::2]:
                word = max(_WORD.findall(" ".join(pieces[::2])), key=len, default="")
                # A joint costs what it writes, so that it gains nothing by dividing "1e+05".
                cost = 1 if word else len(FIELD.sub("", translation))
                self._patterns[word].append(_Pattern(pieces[::2], fields, translation, cost))
            else:
                self.whole[phrase] = translation

    def patterns_for(self, text: str) -> Iterator[_Pattern]:
        for word in dict.fromkeys((*_WORD.findall(text), "")):
            for pattern in self._patterns.get(word, ()):
                if text.startswith(pattern.literals[0]) and text.endswith(pattern.literals[-1]):
                    yield pattern


def joints(closing_quote: str) -> dict[str, str]:
    return _JOINTS | {'"{a}"': f"„{{a}}{closing_quote}"}


class _GivenUp(Exception):
    pass


class Translator:
    def __init__(self, book: PhraseBook, wires: Iterable[str] = ()) -> None:
        """The parts of the unit's `wires` are names, even where they look like English words."""
        self.missing: dict[str, None] = {}  # the texts that have stayed in English
        self._book = book
        self._known: dict[str, Rendering | None] = {}
        self._tries = 0
        wires = list(wires)
        self._wires = {said: w for w in wires if "." in w for said in (w, w.replace("_", " "))}
        names = {part for wire in wires for part in (wire, *wire.split("."))}
        self._names = {name.replace("_", " "): name for name in names} | {n: n for n in names}

    def __call__(self, text: str) -> str:
        if (found := self.render(text)) is None:
            self.missing[text] = None
        return found.text if found else text

    def render(self, text: str) -> Rendering | None:
        self._tries = 0
        try:
            return self._phrase(text) if len(text) <= LONGEST_TEXT else None
        except (_GivenUp, RecursionError):
            return None

    def _phrase(self, text: str) -> Rendering | None:
        self._tries += 1
        if self._tries > MOST_TRIES:
            raise _GivenUp
        if text not in self._known:
            self._known[text] = min(self._renderings(text), default=None)
        return self._known[text]

    def _renderings(self, text: str) -> Iterator[Rendering]:
        whole = self._book.whole
        if (translation := whole.get(text) or whole.get(text.replace("_", " "))) is not None:
            yield Rendering(0, translation)
            return
        if wire := self._wire(text):  # whatever phrases its parts resemble
            yield wire
            return
        if text.endswith(".") and (sentence := self._phrase(text[:-1])):
            yield sentence._replace(text=f"{sentence.text}.")
            return
        if text in self._names:
            yield Rendering(len(text), self._names[text], (self._names[text],))
        elif _SYMBOLS.issuperset(_PLAIN_WORD.findall(text)):
            yield Rendering(len(text), _with_commas(text), (text,))
        yield from self._by_patterns(text)
        if re.match("[A-Z]([a-z]| [a-z]{2})", text):
            yield from self._as_a_sentence(text)

    def _wire(self, text: str) -> Rendering | None:
        """It costs less than any division of it, and more than a phrase made for such wires."""
        wire = self._wires.get(text)
        return Rendering(wire.index(".") + 1, wire, (wire,)) if wire else None

    def _as_a_sentence(self, text: str) -> Iterator[Rendering]:
        """A phrase with a capital. Its "A" may be an article, or a name that keeps its case."""
        lower, whole = text[0].lower() + text[1:], self._book.whole
        opening = lower.partition(" ")[0]
        for each in [Rendering(0, whole[lower])] if lower in whole else self._by_patterns(lower):
            if not any(kept.partition(" ")[0] == opening for kept in each.kept):
                is_a_word = _WORD.fullmatch(each.text.partition(" ")[0].rstrip(":,"))
                first = each.text[0].upper() if is_a_word else each.text[0]
                yield Rendering(each.cost + 1, first + each.text[1:], each.kept)

    def _by_patterns(self, text: str) -> Iterator[Rendering]:
        for literals, fields, translation, cost in self._book.patterns_for(text):
            inner = text[len(literals[0]) : len(text) - len(literals[-1])]
            for parts in self._fillings(inner, fields, literals[1:-1]):
                said = dict(zip(fields, (part.text for part in parts), strict=True))
                pieces = FIELD.split(translation)
                pieces[1::2] = [said.get(field, "") for field in pieces[1::2]]
                kept = tuple(name for part in parts for name in part.kept)
                yield Rendering(cost + sum(part.cost for part in parts), "".join(pieces), kept)

    def _fillings(
        self, text: str, fields: list[str], between: list[str]
    ) -> Iterator[tuple[Rendering, ...]]:
        if not between:
            if last := self._field(fields[0], text):
                yield (last,)
            return
        at = 0
        while (at := text.find(between[0], at + 1)) > 0:
            if first := self._field(fields[0], text[:at]):
                rest = self._fillings(text[at + len(between[0]) :], fields[1:], between[1:])
                yield from ((first, *others) for others in rest)

    def _field(self, field: str, text: str) -> Rendering | None:
        kind = field.rstrip("0123456789")
        if not text:
            return None
        if kind == "n":
            return Rendering(len(text), _with_commas(text)) if _NUMBER.fullmatch(text) else None
        if kind == "typed":
            return Rendering(len(text), text)
        if kind == "id":
            if wire := self._wire(text):
                return wire
            name = self._names.get(text, text)
            return None if re.search(r"\s", name) else Rendering(len(text), name, (name,))
        found = self._phrase(text) if text == text.strip() else None
        return found or (Rendering(2 * len(text), text) if kind == "text" else None)


def _with_commas(text: str) -> str:
    """A clause's id and a wire's name keep their points."""
    return _DECIMAL.sub(r"\1,\2", text)
