"""What the page may ask for. It names files only from the lists that the console gave it."""

import re
from contextlib import suppress
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ConfigDict

from rig.files.kinds import installed
from rig.files.loading import kind_named_by
from rig.files.shipped import shipped
from rig.model.errors import InputError
from rig.model.particulars import Laboratory, Particulars, Unit

KINDS = ("plan", "crossing", "bench")  # "crossing" holds the units of every kind
LARGEST_FILE = 1_000_000
_KIND = re.compile(rb"""^kind *: *["']?([\w-]+)""", re.MULTILINE | re.IGNORECASE)


def choices(project: Path) -> dict[str, list[str]]:
    """The project's own files, in its folder and one below, and then the shipped ones."""
    found: dict[str, list[str]] = {kind: [] for kind in KINDS}
    lists = {kind_named_by(model): "crossing" for model in installed()} | {
        kind: kind for kind in KINDS
    }
    for path in sorted([*project.glob("*.y*ml"), *project.glob("[!.]*/*.y*ml")]):
        with suppress(OSError), path.open("rb") as file:
            # Without its zeros and its mark, UTF-16 reads as any other encoding does.
            content = file.read(LARGEST_FILE).replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")
            if (kind := _KIND.search(content)) and (name := lists.get(kind[1].decode().lower())):
                found[name].append(path.relative_to(project).as_posix())
    return {
        kind: [*own, *shipped(kind.replace("crossing", "equipment"))] for kind, own in found.items()
    }


class Order(BaseModel):
    model_config = ConfigDict(extra="forbid", str_strip_whitespace=True, str_max_length=2000)


class OnABench(Order):
    page: str = ""
    crossing: str
    bench: str = ""
    virtual: bool = False

    def asked(self, known: dict[str, list[str]]) -> dict[str, object]:
        for kind in KINDS:
            if (name := getattr(self, kind, "")) and name not in known[kind]:
                raise InputError(f'There is no {kind} "{name}". Reload the page.')
        if not self.bench and not self.virtual:
            raise InputError("Choose a bench, or the virtual one.")
        return {"crossing": self.crossing, "bench": self.bench or None, "virtual": self.virtual}


class Start(OnABench):
    plan: str
    real_time: bool = False
    ask: bool = True
    clause: str = ""
    keyword: str = ""
    defect: str = ""
    documents_from: str = ""  # the name of a run
    maker: str = ""
    type: str = ""
    serial: str = ""
    firmware: str = ""
    operator: str = ""
    witnesses: str = ""  # with a semicolon between two
    place: str = ""
    conditions: str = ""
    customer: str = ""
    laboratory: str = ""
    authorised_by: str = ""

    def asked(self, known: dict[str, list[str]]) -> dict[str, object]:
        return super().asked(known) | {
            "plan": self.plan,
            "real_time": self.real_time and self.virtual,
            "clauses": self.clause.split() or None,
            "keyword": self.keyword,
            "defect": self.defect or None,
        }

    def particulars(self) -> Particulars:
        return Particulars(
            format=1,
            kind="particulars",
            unit=Unit(**self.model_dump(include={"maker", "type", "serial", "firmware"})),
            witnesses=tuple(filter(None, map(str.strip, self.witnesses.split(";")))),
            **self.model_dump(include={"operator", "place", "conditions", "customer"}),
            laboratory=Laboratory(name=self.laboratory),
            authorised_by=self.authorised_by,
        )


class Stop(Order):
    bench: str = ""  # the one that the page has chosen, for when nothing is running


class Reply(Order):
    number: int
    text: str = ""
    note: str = ""
    files: list[str] = []  # as the console named them when they were uploaded
    skip: bool = False


class Retest(Order):
    firmware: str = ""


class Entry(Order):
    """A change in one row of the checklist. What it leaves out stays as it is."""

    step: str
    key: str
    answer: str | None = None
    note: str | None = None
    files: list[str] = []  # to add, as the console named them when they were uploaded
    remove: list[str] = []  # files, by their hashes
    take_back: bool = False


class Report(Order):
    file: Literal["dossier.pdf", "report.html"]
    language: Literal["en", "pl", "cs"] = "en"


class Command(Order):
    do: Literal["train", "switch", "press"]
    relay: str = ""
    on: bool = False
    train: str = ""
    track: str = ""
    direction: str = ""
    kmh: str = ""
