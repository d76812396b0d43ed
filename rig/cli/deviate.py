import sys
from datetime import date
from typing import Annotated

from typer import Option

from rig.cli import options
from rig.cli.output import show
from rig.model.errors import InputError, suggest


def deviate(
    run: options.Run,
    clause: Annotated[str, Option(metavar="ID", help="Name the clause that did not pass.")],
    reason: Annotated[str, Option(metavar="TEXT", help="Say why that is accepted.")],
    by: Annotated[str, Option(metavar="NAME", help="Say who accepts it.")],
    on: Annotated[
        str, Option(metavar="DATE", help="Give the day, such as 2026-03-31. The default is today.")
    ] = "",
    as_json: options.Json = False,
) -> None:
    """Put an accepted deviation from a clause on record.

    The clause keeps its verdict. Do this before you sign the run.
    """
    from rig.evidence import journal, seal
    from rig.evidence.entries import DeviationAccepted
    from rig.evidence.folder import RunFolder
    from rig.evidence.retests import read_run
    from rig.files.shapes import shape_of
    from rig.files.spelling import conform
    from rig.judge.verdicts import Verdict
    from rig.model.particulars import Deviation
    from rig.reporting import text
    from rig.reporting.views import amending, publish

    folder = RunFolder(run.absolute())
    results, remedy = read_run(folder), "Record deviations before signing."
    seal.refuse_if_signed(folder, remedy)
    if results.parts[-1].end is None:
        raise InputError(f"{run} has not ended. Resume it first.")
    if clause not in results.clauses:
        raise InputError(f'The run has no clause "{clause}". {suggest(clause, results.clauses)}')
    if results.clauses[clause] in (Verdict.PASS, Verdict.NOT_APPLICABLE):
        raise InputError(
            f"{clause} is {text.heading(results.clauses[clause])}, so it needs no deviation."
        )
    try:
        as_in_a_file, _ = conform(on, shape_of(date))
        day = date.fromisoformat(str(as_in_a_file)) if on else date.today()
        accepted = Deviation(
            clause=clause,
            reason=text.printable(reason),
            accepted_by=text.printable(by),
            accepted_on=day,
        )
    except ValueError:
        raise InputError("Give a reason, a name, and a date such as 2026-03-31.") from None
    with amending(folder, remedy):
        journal.append(folder.journal, DeviationAccepted(deviation=accepted))
    publish(folder, False, lambda words: print(words, file=sys.stderr))
    show(
        as_json,
        {"folder": str(folder.path), "deviation": accepted.model_dump(mode="json")},
        text.deviation(accepted),
        f'Make the report again with rig report "{run}", and the dossier by adding --pdf.',
    )
