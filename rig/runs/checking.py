"""Checks files of any kind, alone and against each other."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, cast

from rig.bench.lacking import lacking_wires
from rig.bench.setup import read_profiles
from rig.bench.validation import check_bench
from rig.bench.validation.fit import unwired
from rig.bench.validation.instruments import instrument_warnings
from rig.bench.wiring import Wiring
from rig.drivers.profiles import PROFILES, RemoteProfile
from rig.files.kinds import installed
from rig.files.loading import Loaded, load
from rig.files.plans import plan_paths
from rig.files.shipped import load_equipment, locate, locate_plan
from rig.model.answers import Answers
from rig.model.channel_maps import ChannelMap
from rig.model.clauses import Catalogue
from rig.model.equipment import Equipment
from rig.model.errors import InputError, writing
from rig.model.particulars import Particulars
from rig.model.plans import Plan
from rig.model.schema import Document
from rig.model.trains import Train
from rig.model.translations import Translations
from rig.model.wires import MAINS, SUPPLY
from rig.reporting.exchange.wiring import write_wiring_csv
from rig.rules.catalogues import Catalogues, objection, with_known_features
from rig.rules.missing_figures import missing_figures
from rig.runs.assembly import wired_for
from rig.runs.reach import Reach, reach_of

_KINDS = ("equipment", "bench", "plan", "train", "catalogue", "instrument")
_MODELS: tuple[type[Document], ...] = (
    Wiring,
    Plan,
    Train,
    Catalogue,
    Particulars,
    Answers,
    Translations,
    ChannelMap,
    *PROFILES,
)


def models() -> list[type[Document]]:
    """Of every kind of file."""
    return [*installed(), *_MODELS]


class Checked(NamedTuple):
    name: str
    found: Document | str  # the model, or what is wrong with the file
    warnings: list[str]  # what does not stop it from opening
    reach: Reach | None = None  # of a bench, if its unit is known and `fat` has tests for that


def check_files(names: list[str]) -> list[Checked]:
    files = [_read(name) for name in names]
    loaded = [file for file in files if isinstance(file, Loaded)]
    units = [file.model for file in loaded if isinstance(file.model, Equipment)]
    equipment = units[0] if len(units) == 1 else None
    found = [_complete(file, equipment) for file in files]
    catalogues = Catalogues()
    for file, model in zip(files, found, strict=True):
        if isinstance(model, Catalogue) and model.document not in catalogues.files:
            catalogues.take(replace(cast(Loaded[Catalogue], file), model=model))

    def checked(name: str, file: Loaded[Document] | str, model: Document | str) -> Checked:
        if isinstance(file, str) or isinstance(model, str):
            return Checked(name, model, [])
        if isinstance(model, Wiring):
            unit, setup = equipment or _wired_for(file), read_profiles(cast(Loaded[Wiring], file))
            texts = [*instrument_warnings(setup), *(_bench_warnings(model, unit) if unit else ())]
            warnings = [f"{file.path}: warning: {text}" for text in texts]
            warnings += [w for profile in setup.files for w in _warnings(profile, catalogues)]
            return Checked(
                name, model, warnings, reach_of(model, unit, catalogues) if unit else None
            )
        return Checked(name, model, [*_warnings(file, catalogues)])

    return list(map(checked, names, files, found))


def save_wiring(checked: list[Checked], target: Path) -> None:
    """The table of the one bench among files that are all valid."""
    benches = [(name, found) for name, found, *_ in checked if isinstance(found, Wiring)]
    if len(benches) != 1:
        named = ", ".join(name for name, _ in benches)
        fault = f"{len(benches)} are named ({named})" if benches else "none is named"
        raise InputError(f"--csv saves the wiring table of one bench, and {fault}. Name one.")
    ((name, wiring),) = benches
    bench = load(locate(name, *_KINDS), Wiring)
    read = [locate(each.name, *_KINDS) for each in checked]
    read += [profile.path for profile in read_profiles(bench).files]
    with suppress(InputError):
        read.append(Path(wired_for(str(bench.path))))
    with writing(target):
        if target.exists() and any(map(target.samefile, read)):
            raise InputError(f"--csv: {target} is one of the files being checked. Choose another.")
    if target.suffix.casefold() in (".yaml", ".yml"):  # it was probably meant to be checked
        raise InputError(f"--csv: {target} is a name for a YAML file. Give one like wiring.csv.")
    write_wiring_csv(wiring, target)


def _bench_warnings(wiring: Wiring, unit: Equipment) -> Iterator[str]:
    for name, remedy in unwired(wiring, unit):
        yield f'the wire "{name}" is not in this file, so {remedy}'
    lacking = lacking_wires(wiring, unit.wire_list())
    for name, source in ((MAINS, "mains"), (SUPPLY, "battery")):
        if name in lacking:
            yield (
                f'there is no "{name}", so the rig cannot switch off the {unit.noun}\'s {source}. '
                "Do that by hand after each run, and in an emergency."
            )


def _warnings(file: Loaded[Document], catalogues: Catalogues) -> Iterator[str]:
    if isinstance(equipment := file.model, Equipment):
        scope = [clause for clause in catalogues.clauses if catalogues.is_for(clause, equipment)]
        for figure in (f for f in catalogues.declared_records(scope, equipment) if f.beyond):
            place = file.outline.where(("declared", figure.name))
            resting = ", ".join(figure.clauses) or "the clauses whose tests use it"
            yield f"{place}: warning: {objection(figure)} It forbids a pass of {resting}."
        covered = catalogues.proving(load(locate_plan("fat", equipment), Plan).model.covers)
        unit_file = cast(Loaded[Equipment], file)
        if missing := missing_figures(catalogues, covered, unit_file, warning=True):
            yield missing
    if isinstance(file.model, RemoteProfile):
        for doubt in file.model.doubts():
            yield f"{file.outline.where(doubt.place)}: warning: {doubt.message}"
    if isinstance(catalogue := file.model, Catalogue):
        models = (catalogue, *(other.model for other in catalogues.files.values()))
        known = {name.casefold() for model in models for name in model.bounded}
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
        return load(locate(name, *_KINDS), *models())
    except InputError as error:
        return str(error)


def _wired_for(file: Loaded[Document]) -> Equipment | None:
    if cast(Wiring, file.model).wired_for is None:
        return None
    return load_equipment(Path(wired_for(str(file.path)))).model


def _complete(file: Loaded[Document] | str, equipment: Equipment | None) -> Document | str:
    if isinstance(file, str):
        return file
    try:
        if isinstance(file.model, Wiring):
            return check_bench(cast(Loaded[Wiring], file), equipment or _wired_for(file)).wiring
        if isinstance(file.model, Catalogue):
            catalogue = with_known_features(cast(Loaded[Catalogue], file)).model
            file.refuse(Catalogues().reference_problems(catalogue))
            return catalogue
        if isinstance(file.model, Plan):
            plan_paths(cast(Loaded[Plan], file))
    except InputError as error:
        return str(error)
    return file.model
