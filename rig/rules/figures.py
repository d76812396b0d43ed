"""The figures of a rule's clauses, for a rule whose situation depends on one."""

from collections.abc import Iterable, Mapping

from rig.judge.verdicts import Limit
from rig.model.clauses import Clause
from rig.model.errors import InputError, suggest


class Figures:
    """A rule that takes a second argument gets one of these. Times are in seconds."""

    def __init__(self, limits: Iterable[Mapping[str, Limit]], clauses: Iterable[Clause]) -> None:
        named = {name: limit for each in limits for name, limit in each.items()}
        self._least = {name: limit.min for name, limit in named.items() if limit.min is not None}
        self._most = {name: limit.max for name, limit in named.items() if limit.max is not None}
        self._plain = {n: f.value for clause in clauses for n, f in clause.figures.items()}

    def least(self, limit: str) -> float:
        return _pick(limit, self._least, "minimum")

    def most(self, limit: str) -> float:
        return _pick(limit, self._most, "maximum")

    def figure(self, name: str) -> float:
        return _pick(name, self._plain, "figure")


def _pick(name: str, known: Mapping[str, float], what: str) -> float:
    if name not in known:
        raise InputError(f'its clauses have no {what} "{name}". {suggest(name, known)}')
    return known[name]
