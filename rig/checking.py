"""Checks files of any kind, alone and against each other."""

from pathlib import Path
from typing import cast

from rig.asking.sources import Answers
from rig.assembly import crossing_of
from rig.bench.soundness import check_bench
from rig.bench.wiring import Wiring
from rig.catalogues import Catalogues
from rig.crossing.clauses import Catalogue
from rig.crossing.maps import ChannelMap
from rig.crossing.particulars import Particulars
from rig.crossing.plans import Plan
from rig.crossing.site import Crossing
from rig.crossing.trains import Train
from rig.drivers.profiles import PROFILES
from rig.errors import InputError
from rig.files.loading import Loaded, load
from rig.files.plans import plan_paths
from rig.files.shipped import locate
from rig.schema import Document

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


def check_files(names: list[str]) -> list[tuple[str, Document | str]]:
    """Each name with its model, or with what is wrong with it."""
    files = [_read(name) for name in names]
    models = [file.model for file in files if isinstance(file, Loaded)]
    crossings = [model for model in models if isinstance(model, Crossing)]
    crossing = crossings[0] if len(crossings) == 1 else None
    return [(name, _complete(file, crossing)) for name, file in zip(names, files, strict=True)]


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
