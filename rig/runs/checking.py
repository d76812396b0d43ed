"""Checks files of any kind, alone and against each other."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple, cast

from rig.runs.operator.sources import Answers
from rig.runs.assembly import crossing_of
from rig.bench.validation import check_bench
from rig.bench.wiring import Wiring
from rig.rules.catalogues import Catalogues
from rig.rules.catalogues import objection
from rig.model.clauses import Catalogue
from rig.model.channel_maps import ChannelMap
from rig.model.particulars import Particulars
from rig.model.plans import Plan
from rig.equipment.crossing.site import Crossing
from rig.model.trains import Train
from rig.drivers.profiles import PROFILES
from rig.model.errors import InputError
from rig.files.loading import Loaded, load
from rig.files.plans import plan_paths
from rig.files.shipped import locate
from rig.model.schema import Document

_KINDS = ("crossing", "bench", "plan", "train", "catalogue", "instrument")
MODELS: tuple[type[Document], ...] = (
    Crossing,
    Wiring,
    Plan,
    Train,
    Catalogue,
    Particulars,
    Answers,
    ChannelMap,
    *PROFILES,
)


class Checked(NamedTuple):
    name: str
    found: Document | str  # the model, or what is wrong with the file
    warnings: list[str]  # what does not stop it from opening


def check_files(names: list[str]) -> list[Checked]:
    files = [_read(name) for name in names]
    loaded = [file for file in files if isinstance(file, Loaded)]
    crossings = [file.model for file in loaded if isinstance(file.model, Crossing)]
    crossing = crossings[0] if len(crossings) == 1 else None
    found = [_complete(file, crossing) for file in files]
    catalogues = Catalogues()
    for file, model in zip(files, found, strict=True):
        if isinstance(model, Catalogue) and model.document not in catalogues.files:
            catalogues.take(cast(Loaded[Catalogue], file))
    return [
        Checked(name, model, [] if isinstance(model, str) else [*_warnings(file, catalogues)])
        for name, file, model in zip(names, files, found, strict=True)
    ]


def _warnings(file: Loaded[Document] | str, catalogues: Catalogues) -> Iterator[str]:
    assert isinstance(file, Loaded)
    if isinstance(site := file.model, Crossing):
        scope = [clause for clause in catalogues.clauses if catalogues.is_for(clause, site)]
        for figure in (f for f in catalogues.declared_records(scope, site) if f.beyond):
            place = file.outline.where(("declared", figure.name))
            resting = ", ".join(figure.clauses) or "the clauses whose tests use it"
            yield f"{place}: warning: {objection(figure)} It forbids a pass of {resting}."
    if isinstance(catalogue := file.model, Catalogue):
        models = (catalogue, *(other.model for other in catalogues.files.values()))
        known = {name.casefold() for model in models for name in model.declared}
        for _, key, clause in catalogue.entries:
            for name in (name for bounds in clause.limits.values() for name in bounds.declared):
                if name.casefold() not in known:
                    known.add(name.casefold())
                    yield (
                        f"{file.outline.where((*key, 'limits'))}: warning: the maker's {name} "
                        'has no bound, so any figure would do. Give it one under "declared".'
                    )


def _read(name: str) -> Loaded[Document] | str:
    try:
        return load(locate(name, *_KINDS), *MODELS)
    except InputError as error:
        return str(error)


def _complete(file: Loaded[Document] | str, crossing: Crossing | None) -> Document | str:
    if isinstance(file, str):
        return file
    try:
        if isinstance(file.model, Wiring):
            if crossing is None and file.model.crossing is not None:
                crossing = load(Path(crossing_of(str(file.path))), Crossing).model
            return check_bench(cast(Loaded[Wiring], file), crossing).wiring
        if isinstance(file.model, Catalogue):
            file.refuse(Catalogues().reference_problems(file.model))
        if isinstance(file.model, Plan):
            plan_paths(cast(Loaded[Plan], file))
    except InputError as error:
        return str(error)
    return file.model
