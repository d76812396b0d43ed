"""The catalogues of one run, as they apply to its crossing."""

from pathlib import Path

from rig.crossing.clauses import Bounds, Catalogue, Clause
from rig.crossing.site import Crossing
from rig.errors import InputError, suggest
from rig.evidence.entries import ClauseRecord
from rig.files.loading import Loaded, load
from rig.files.shipped import shipped
from rig.judge.verdicts import Limit


class Catalogues:
    def __init__(self, crossing: Loaded[Crossing]) -> None:
        self.files: dict[str, Loaded[Catalogue]] = {}
        self.clauses: dict[str, Clause] = {}
        self._crossing = crossing
        self._paths: set[Path] = set()
        for path in shipped("catalogue").values():
            self.add(path)

    def add(self, path: Path) -> None:
        if path.resolve() in self._paths:
            return
        loaded = load(path, Catalogue)
        self._paths.add(path.resolve())
        document = loaded.model.document
        if document in self.files and self.files[document].model != loaded.model:
            raise InputError(
                f'{loaded.outline.where(("document",))}: "{document}" is already defined by '
                f"{self.files[document].path}. Give this edition a name of its own."
            )
        self.files[document] = loaded
        self.clauses |= {f"{document}/{n}": clause for n, clause in loaded.model.clauses.items()}

    def applies(self, clause_id: str) -> bool:
        return self.clauses[clause_id].applies_to(self._crossing.model)

    def require(self, clause_id: str, place: str) -> None:
        if clause_id not in self.clauses:
            raise InputError(
                f'{place}: no catalogue has a clause "{clause_id}". '
                f"{suggest(clause_id, self.clauses)}"
            )
        if (method := self.clauses[clause_id].method) != "test":
            raise InputError(
                f"{place}: {clause_id} is proved by {method}, so no test can pass it. "
                "Remove it from the marker."
            )
        self.limits(clause_id)

    def limits(self, clause_id: str) -> dict[str, Limit]:
        clause, limits = self.clauses[clause_id], {}
        named: dict[str, Bounds] = {}
        for source in clause.limits_from:
            if source not in self.clauses:
                document, _, number = clause_id.partition("/")
                where = self.files[document].outline.where(("clauses", number, "limits_from"))
                raise InputError(f'{where}: no clause "{source}". {suggest(source, self.clauses)}')
            named |= self.clauses[source].limits if self.applies(source) else {}
        for name, bounds in (named | clause.limits).items():
            try:
                low, high = bounds.on(self._crossing.model)
            except InputError as error:
                where = self._crossing.outline.where(("declared",))
                raise InputError(f"{where}: for {clause_id}, {error}") from None
            limits[name] = Limit(
                unit=next(bound.unit for bound in (low, high) if bound),
                min=low.value if low else None,
                max=high.value if high else None,
                declared=bounds.declared,
                name=name,
            )
        return limits

    def records(self, document: str) -> list[ClauseRecord]:
        catalogue = self.files[document].model
        records = []
        for number, clause in catalogue.clauses.items():
            section = number.partition(".")[0]
            records.append(
                ClauseRecord(
                    id=f"{document}/{number}",
                    document=document,
                    edition=catalogue.edition,
                    section=f"§ {section} {catalogue.sections.get(section, '')}".strip(),
                    has_limits=bool(clause.limits),
                    applies=clause.applies_to(self._crossing.model),
                    **clause.model_dump(include={"summary", "obligation", "method", "note"}),
                )
            )
        return records
