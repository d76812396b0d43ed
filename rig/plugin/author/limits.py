"""Which of a test's clauses a check counts for, and against which limit."""

from collections.abc import Mapping

from rig.judge.verdicts import Limit
from rig.model.clauses import Clause, is_within
from rig.model.errors import InputError, suggest

Clauses = str | tuple[str, ...]


class Limits:
    def __init__(
        self, limits: Mapping[str, Mapping[str, Limit]], clauses: Mapping[str, Clause]
    ) -> None:
        """For each of the test's clauses, its limits by name."""
        self.figures = {n: figure for c in limits for n, figure in clauses[c].figures.items()}
        self._catalogued = clauses
        self.setting_scene = False
        self._limits = limits

    def __contains__(self, clause: str) -> bool:
        return clause in self._limits

    def _clauses(self, clause: Clauses) -> list[str]:
        """Each id stands for that clause if the test has it, and else for those below it."""
        marked = list(self._limits)
        wanted = [clause] if isinstance(clause, str) else clause
        found = [
            c
            for c in marked
            for one in wanted
            if c == one or (one not in marked and is_within(c, one))
        ]
        if clause and not found:
            raise InputError(
                f'This test is not marked with "{wanted[0]}". {suggest(wanted[0], marked)}'
            )
        return list(dict.fromkeys(found)) or marked

    def named(self, within: str, unit: str | None, clause: Clauses) -> dict[str, Limit]:
        clauses = self._clauses(clause)
        found = {c: self._limits[c][within] for c in clauses if within in self._limits[c]}
        if not found:
            known = [name for c in clauses for name in self._limits[c]]
            raise InputError(
                f'No limit "{within}" in {", ".join(clauses)}. {suggest(str(within), known)}'
            )
        for number, limit in found.items():
            found[number] = limit = limit.in_unit(unit := unit or limit.unit)
            if limit.unit != unit:
                raise InputError(
                    f'Limit "{within}" of {number} is in {limit.unit}; this check reads {unit}.'
                )
        return found

    def bands(self, clause: Clauses) -> list[tuple[str, Limit, str]]:
        """Each with its clause, and any doubt about it."""
        found = []
        for number in self._clauses(clause):
            mask = self._catalogued[number].mask
            if mask is None or not all(band.max for band in mask.bands):
                raise InputError(f"{number} has no mask with a limit in every band.")
            found += [(number, self._limits[number][str(band)], band.doubt) for band in mask.bands]
        if len({limit.unit for _, limit, _ in found}) > 1:
            raise InputError("These masks mix currents and voltages. Name one, with clause=.")
        return found

    def implied(self, limit: Limit, clause: Clauses) -> dict[str, Limit]:
        clauses = self._clauses(clause)
        if len(clauses) > 1 and not clause and not self.setting_scene:
            raise InputError(
                f'This test has several clauses. Say which the check proves: clause="{clauses[0]}".'
            )
        return dict.fromkeys(clauses, limit)
