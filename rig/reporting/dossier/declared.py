"""The dossier's page of the maker's figures, with the verdicts that rest on each."""

from collections.abc import Iterator

from rig.evidence.entries import DeclaredRecord
from rig.evidence.results import Results
from rig.judge.verdicts import Limit, Verdict
from rig.model.units import Figure
from rig.reporting.dossier import overview
from rig.reporting.dossier.readings import Json, limit_in_symbols
from rig.reporting.words import Words


def declared_figures(results: Results, words: Words) -> Iterator[Json]:
    for figure in results.run.declared:
        if resting := _resting_on(figure, results):
            bounded = figure.min is not None or figure.max is not None
            bound = Limit(unit=figure.unit, min=figure.min, max=figure.max)
            yield {
                "name": words.say(figure.name),
                "value": words.number(str(Figure(figure.value, figure.unit))),
                "bound": words.number(limit_in_symbols(bound)) if bounded else words("no_bound"),
                "beyond": figure.beyond,
                "reason": getattr(figure, words.language, "") or words.say(figure.reason),
                "verdicts": [
                    [verdict, overview.by_document(ids)]
                    for verdict in Verdict
                    if (ids := [c for c in resting if results.clauses[c] is verdict])
                ],
            }


def _resting_on(figure: DeclaredRecord, results: Results) -> list[str]:
    """The clauses of which it is a limit, and those whose tests shaped their scene by it."""
    asking = (outcome for outcome in results.outcomes if figure.name in outcome.end.declared)
    ids = {*figure.clauses, *(clause for outcome in asking for clause in outcome.own)}
    return [clause for clause in results.records if clause in ids]
