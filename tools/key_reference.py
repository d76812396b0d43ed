"""Writes docs/reference/file-keys.md from the models of the typed files and the shipped data.

python tools/key_reference.py
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from inspect import get_annotations
from pathlib import Path
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, NamedTuple, Union, get_args, get_origin, get_type_hints

import yaml
from pydantic import TypeAdapter
from pydantic.fields import FieldInfo

from rig.bench.derive import derive_bench
from rig.bench.wiring import DIGITAL, LineName
from rig.equipment.crossing.recovery_steps import RecoveryStep
from rig.equipment.crossing.site import FEATURES, Crossing
from rig.equipment.foot_crossing.station import StationFeature
from rig.files.kinds import installed
from rig.files.loading import kind_named_by
from rig.files.shipped import load_equipment
from rig.model import units
from rig.model.clauses import Bound
from rig.model.declared import Range
from rig.model.descriptions import description_of, unwrapped
from rig.model.schema import Document, Section
from rig.rules.catalogues import Catalogues
from rig.runs.checking import models

PAGE = Path(__file__).resolve().parents[1] / "docs" / "reference" / "file-keys.md"

Model = type[Section]

INTRODUCTION = """\
# File keys

This page lists every key of the files that you type. `python tools/key_reference.py` writes it from
the code, so do not edit it by hand.

Every file is YAML. It starts with `format: 1` and with its `kind`, such as `kind: plan`. Every
figure needs a unit, as in `13.5 s`, `160 km/h` or `24 V`. Where a key is not required and has no
default, you can leave it out. "By name" means that you choose a name for each entry, as in
`barriers: {A: entry, B: exit}`. `rig check FILE` tells you what is wrong in a file.
"""
FIGURES = """\
## Declared figures

A standard leaves some figures to the maker. You give them under `declared` in the unit's file. No
clause can pass on a figure that lies beyond its bound. The bounds are our own, and each catalogue
gives its reasons.
"""
NEEDS = """\
## Features

`needs` and `unless` can name these features. They can also name a unit's `kind`, its own `wires`,
and a catalogue's own `features`. Most features follow from the unit's other keys.
"""
WIRES = """\
## Wires of a crossing

A bench file uses these names. A word in capitals stands for a name from your crossing file, so
`SIGNAL` with `.left` gives `s1.left`. A crossing has only the wires of its own parts, and
`rig check CROSSING BENCH` names those that the bench lacks. With `occupancy_inputs`, each section
has one wire under `axles`, named after its two ends, such as `t1.west-road_w`.

Only an LED lamp has the faults that end in `_dark`. A sensor's `.open` and `.shorted` are optional
on channel 2, and a current loop needs neither. `.lost` cuts the supply of one channel of the
controller, and `.blind` cuts its sensor inputs.
"""

# Where a class's name would not tell the reader what it is.
TITLES = {
    "Addressed": "Connection",
    "AcSourceProfile": "AC source profile",
    "AcSourceSection": "AC source",
    "Bounds": "Limit",
    "ChannelMap": "Map",
    "DaqProfile": "DAQ profile",
    "DaqSection": "DAQ",
    "Entry": "Answer",
    "Equipment": "Any unit",
    "FurtherSection": "Further instrument",
    "Pc": "PC",
    "Profile": "Any profile",
    "Range": "Declared figure",
    "ScpiProfile": "SCPI profile",
    "ShpCab": "SHP cab",
    "ShpMagnet": "SHP magnet",
    "Transfer": "Waveform",
    "WireSpec": "Wire",
    "WiredUnit": "Equipment",
    "Wiring": "Bench",
    "interlocking.Station": "Interlocking",
    "shp_magnet.Fixture": "Magnet fixture",
    "wheelset.Fixture": "Wheelset fixture",
}
# By the validator that reads them.
_READ_AS = {
    get_args(annotation)[1]: words
    for annotation, words in (
        (units.Seconds, "time"),
        (units.Metres, "length"),
        (units.Kmh, "speed"),
        (units.Volts, "voltage"),
        (units.Amperes, "current"),
        (units.PerMinute, "rate"),
        (units.Hertz, "frequency"),
        (units.Ohms, "resistance"),
        (units.Newtons, "force"),
        (units.Watts, "power"),
        (units.Ppm, "% or ppm"),
        (units.AnyFigure, "figure"),
        (units.Constant, "figure"),
        (units.UnitName, "unit"),
        (Bound, "figure"),
        (LineName, "channel"),
        (RecoveryStep, "text"),
    )
}
_PLAIN = {str: "text", int: "integer", float: "number", bool: "true/false", date: "date"}
_PREFIXES = ((1e3, "k"), (1.0, ""), (1e-3, "m"), (1e-6, "u"))
_MOST_WORDS = 5  # a longer choice is left to the description, if that names them all
_LEAST_SHARED = 3  # a row that so many sections have is stated once
_CROSSINGS = ("cat-a", "cat-b4", "vzpk-barriers")  # category C has the wires of B, but for booms
_ROLES = {"led": "signal", **dict.fromkeys(("strike_in", "switch_off", "intermediate"), "sensor")}


class Row(NamedTuple):
    keys: tuple[str, ...]
    typed: str
    default: str
    meaning: str


def sections() -> list[Model]:
    """Every model of a file or of a section: each after its base, and before its own sections."""
    found: dict[Model, None] = {}

    def visit(model: Model) -> None:
        if model in (Section, Document) or model in found:
            return
        visit(_base(model))
        found[model] = None
        for annotation in _own_keys(model).values():
            for inner in _sections_in(annotation):
                visit(inner)

    own = [model for model in models() if model.__module__.startswith("rig.")]
    for model in sorted(own, key=lambda model: not issubclass(model, Crossing)):
        visit(model)
    return [*found]


def undescribed(some: Iterable[Model]) -> list[str]:
    keys = ((model, key) for model in some for key in model.model_fields)
    return [f"{model.__name__}.{key}" for model, key in keys if not description_of(model, key)]


def page() -> str:
    rows = {model: _rows(model) for model in sections()}
    counts = Counter(row for own in rows.values() for row in own)
    shared = [row for row, count in counts.items() if count >= _LEAST_SHARED]
    files = ", ".join(_link(model) for model in rows if issubclass(model, Document))
    parts = [
        INTRODUCTION,
        f"Go to: {files}, [declared figures](#declared-figures), [features](#features), "
        "[wires](#wires-of-a-crossing).\n",
        "## Common keys\n\nSeveral sections below have these keys.\n",
        *_key_table(shared),
        *(part for model, own in rows.items() for part in _section(model, own, shared)),
        FIGURES,
        _table(("Name", "Meaning", "Example", "Bound", "Document"), _figures()),
        NEEDS,
        _table(("Unit", "Features"), _features()),
        WIRES,
        _table(("Part", "Category", *(f"`{name}`" for name in DIGITAL)), _wires()),
    ]
    return "\n".join(parts)


# The keys


def _base(model: Model) -> Model:
    return model.__bases__[0]


def _own_keys(model: Model) -> dict[str, Any]:
    """With their annotations."""
    own, hints = get_annotations(model), get_type_hints(model, include_extras=True)
    return {key: hints[key] for key in own if key in model.model_fields and key != "kind"}


def _sections_in(annotation: Any) -> Iterator[Model]:
    if isinstance(annotation, type) and issubclass(annotation, Section):
        yield annotation
    for argument in get_args(annotation):
        yield from _sections_in(argument)


def _title(model: Model) -> str:
    name, package = model.__name__, model.__module__.split(".")[-2]
    words = re.sub(r"(?<=.)([A-Z])", r" \1", name.removesuffix("Section")).capitalize()
    return TITLES.get(f"{package}.{name}", TITLES.get(name, words))


def _link(model: Model) -> str:
    return f"[{(title := _title(model))}](#{title.lower().replace(' ', '-')})"


def _section(model: Model, rows: list[Row], shared: list[Row]) -> Iterator[str]:
    yield f"{'##' if issubclass(model, Document) else '###'} {_title(model)}\n"
    sentences = [unwrapped(model.__doc__ or "")]
    if "kind" in get_annotations(model):
        sentences.append(f"Write `kind: {kind_named_by(model)}`.")
    if _base(model) not in (Section, Document):
        sentences.append(f"It has the keys of {_link(_base(model))}.")
    if common := [key for row in rows if row in shared for key in row.keys]:
        sentences.append(f"It also [has](#common-keys) {' and '.join(map(_span, common))}.")
    if any(sentences):
        yield " ".join(filter(None, sentences)) + "\n"
    yield from _key_table([row for row in rows if row not in shared])


def _key_table(rows: list[Row]) -> Iterator[str]:
    """A description's list of values goes below the table."""
    if rows:
        cells = ((_spans(r.keys), r.typed, r.default, r.meaning.partition("\n")[0]) for r in rows)
        yield _table(("Key", "Type", "Default", "Meaning"), cells)
    for row in rows:
        if values := row.meaning.partition("\n\n")[2]:
            yield f"In {_spans(row.keys)}:\n\n{values}\n"


def _rows(model: Model) -> list[Row]:
    """Keys that differ only in their names share a row."""
    alike: dict[tuple[str, str, str], list[str]] = defaultdict(list)
    for key, annotation in _own_keys(model).items():
        field, meaning = model.model_fields[key], description_of(model, key)
        typed = _range(field) or _typed(annotation, meaning)
        alike[typed, _default(field), meaning].append(key)
    return [Row(tuple(keys), *cells) for cells, keys in alike.items()]


def _typed(annotation: Any, meaning: str) -> str:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        known = (words for reader, words in _READ_AS.items() if reader in arguments[1:])
        return next(known, "") or _typed(arguments[0], meaning)
    if origin in (Union, UnionType):
        return " or ".join(_typed(each, meaning) for each in arguments if each is not NoneType)
    if origin is Literal:
        is_explained = len(arguments) > _MOST_WORDS and all(f"`{w}`" in meaning for w in arguments)
        return "text" if is_explained else _spans(arguments)
    if origin is tuple:
        several = "list" if ... in arguments else "pair"
        return f"{several} of {_typed(arguments[0], meaning)}".removesuffix(" of text")
    if origin is dict:
        names = _typed(arguments[0], meaning)
        by = {"text": "name", "integer": "number"}.get(names, names)
        return f"{_typed(arguments[1], meaning).removesuffix(' by name')} by {by}"
    return _PLAIN.get(annotation) or _link(annotation)


def _range(field: FieldInfo) -> str:
    """It shows the type too. A lower end alone is left out, as that is nearly always zero."""
    ends = {n: getattr(m, n) for m in field.metadata for n in ("ge", "le") if hasattr(m, n)}
    if "le" not in ends:
        return ""
    low, high = (_as_typed(field, ends[n]) if n in ends else "up" for n in ("ge", "le"))
    return f"{low} to {high}"


def _default(field: FieldInfo) -> str:
    if field.is_required():
        return "required"
    value = field.get_default(call_default_factory=True)
    is_empty = value in (None, "", (), {}) or isinstance(value, Section)
    return "" if is_empty else _span(_as_typed(field, value))


def _as_typed(field: FieldInfo, value: object) -> str:
    if isinstance(value, tuple):
        return f"[{', '.join(map(str, value))}]"
    dumped = TypeAdapter(field.rebuild_annotation()).dump_python(value, warnings=False)
    if isinstance(value, int | float) and isinstance(dumped, str):
        return _figure(units.Figure(value, dumped.partition(" ")[2]))
    return str(dumped).lower() if isinstance(dumped, bool) else str(dumped).removesuffix(".0")


def _figure(figure: units.Figure) -> str:
    """With the prefix that a person would choose."""
    value, unit = figure
    if unit == "ppm" and value >= 1e4:
        return f"{value / 1e4:g} %"
    if unit == "s" and value >= 600:
        return f"{value / 60:g} min"
    if unit in ("s", "m", "A", "ohm", "Hz", "N") and value and not 0.1 <= value < 1e4:
        scale, prefix = next(pair for pair in _PREFIXES if value >= pair[0] / 10)
        return f"{value / scale:g} {prefix}{unit}"
    return str(figure)


# The maker's figures, the features and the wires


def _figures() -> Iterator[Sequence[str]]:
    """An entry with no bound only borrows the figure from another catalogue."""
    documents: dict[tuple[str, ...], list[str]] = defaultdict(list)
    for document, file in Catalogues().files.items():
        for name, entry in file.model.bounded.items():
            example = f"`{entry.example}`" if entry.example else ""
            documents[f"`{name}`", entry.meaning, example, _bound(entry)].append(document)
    return ((*cells, ", ".join(names)) for cells, names in documents.items())


def _bound(entry: Range) -> str:
    low, high = (end and _figure(end) for end in (entry.min, entry.max))
    ends = f"{low} to {high}" if low and high else f"≥ {low}" if low else f"≤ {high}"
    return f"{ends} of `{entry.of}`" if entry.of else ends


def _features() -> Iterator[Sequence[str]]:
    yield _link(Crossing), _spans(sorted(FEATURES))
    for model in (model for model in sections() if model in installed()):
        common = FEATURES if issubclass(model, Crossing) else ()
        if own := sorted({*model.FEATURES} - {*common}):
            yield _link(model), _spans(own)


def _wires() -> Iterator[Sequence[str]]:
    """With each part's role in place of its name."""
    groups: dict[tuple[str, str], set[str]] = defaultdict(set)
    for unit in map(_with_every_part, _CROSSINGS):
        roles = {n: _ROLES.get(role, role).upper() for n, role in unit.part_roles().items()}
        bench = yaml.safe_load(derive_bench(unit))
        for section in DIGITAL:
            for wire in bench[section]:
                name = ".".join(roles.get(word, word) for word in wire.split("."))
                groups[name, section].add(unit.category)
    rows: dict[tuple[str, str], dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for (name, section), categories in groups.items():
        part = re.match(r"([A-Z]+\.)*", name)[0].rstrip(".")
        named = ", ".join(sorted(categories)).replace("B", "B, C")
        where = "any" if len(categories) == len(_CROSSINGS) else named
        rows[part, where][section].append(name.removeprefix(part))
    for (part, where), wires in sorted(rows.items(), key=lambda row: (not row[0][0], row[0])):
        yield (
            part and f"`{part}`",
            where,
            *(_spans(sorted(wires[section])) for section in DIGITAL),
        )


def _with_every_part(name: str) -> Crossing:
    """No shipped crossing has them all."""
    unit = load_equipment(name).model
    keys = unit.model_dump(exclude_none=True)
    if keys["category"] == "VZPK":
        taking_wires_away = ("no_interlocking", "automatic_opening")
        has = [word for word in get_args(StationFeature) if word not in taking_wires_away]
        keys["station"] = {"has": has, "neighbour": keys["road_signals"][0]}
    else:
        keys["led_signals"] = keys["road_signals"][:1]
        for track in keys["tracks"].values():
            next(iter(track["directions"].values()))["from_station"] = True
    return type(unit).model_validate(keys)


# Markdown


def _span(word: str) -> str:
    return f"`{word}`"


def _spans(words: Iterable[str]) -> str:
    return ", ".join(map(_span, words))


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    head, *body = (f"| {' | '.join(cells)} |\n" for cells in (headings, *rows))
    return "".join((head, "|---" * len(headings) + "|\n", *body))


if __name__ == "__main__":
    PAGE.parent.mkdir(parents=True, exist_ok=True)
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
