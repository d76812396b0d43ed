"""A sample of each kind of typed file."""

import re
from pathlib import Path

from rig.files.loading import load
from rig.files.shapes import shape_of
from rig.files.shipped import locate
from rig.runs.checking import models

from laboratory import CATALOGUE, PLAN

_SHIPPED = {
    "crossing": ("vzpk", "equipment"),
    "bench": ("cat-c-bench", "bench"),
    "train": ("express", "train"),
    "daq": ("ni-6363", "instrument"),
    "supply": ("rs-hmp4040", "instrument"),
    "remote": ("reference-uzk", "instrument"),
}
SAMPLES = {kind: locate(*name).read_text(encoding="utf-8") for kind, name in _SHIPPED.items()} | {
    "catalogue": CATALOGUE,
    "plan": PLAN + "thorough: on\nrepetitions: 010\ndescription: Zkouška přejezdu\n",
    "answers": "format: 1\nkind: answers\nanswers:\n  Lab/2: {answer: no, note: Słońce}\n",
    "particulars": """format: 1
kind: particulars
unit: {serial: 0042, firmware: 3.10}
deviations:
  - {clause: Lab/2, reason: Śnieg, accepted_by: Dvořák, accepted_on: 2026-03-31}
""",
}


def loaded(content):
    return load(Path("a.yaml"), *models(), content=content)


def meaning(content):
    return loaded(content).model.model_dump(mode="json")


def with_keys(text, respell):
    """The schema's keys respelt, but for those that are also names of the user's."""
    file = loaded(text.encode())
    shape = shape_of(type(file.model))
    keys = {(p[-1], p[-1] in shape.at(p[:-1]).keys) for p in file.outline.lines if p}
    fixed = {key for key, in_schema in keys if in_schema and (key, False) not in keys}
    return re.sub(r"\w+(?=:\s)", lambda m: respell(m[0]) if m[0] in fixed else m[0], text)
