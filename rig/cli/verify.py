from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Exit, Option

from rig.cli import options
from rig.cli.output import show

if TYPE_CHECKING:
    from rig.runs.audit import Audit

_SIGNED = {
    "unsigned": "UNSIGNED: anybody could have changed this run and sealed it again.",
    "invalid": "The signature is NOT VALID.",
    "unchecked": "Signed by {}. The signer is NOT TRUSTED until you name it with --trust.",
    "untrusted": "Signed by {}, who is NOT TRUSTED.",
    "trusted": "Signed by {}, whom you trust.",
}
MOST_LINES = 30


def verify(
    run: options.Run,
    trust: Annotated[
        Path | None,
        Option(metavar="CERT", help="Trust this certificate of the signer, or of its issuer."),
    ] = None,
    catalogue: Annotated[
        Path | None, Option(metavar="FILE", help="Show what another edition's limits would change.")
    ] = None,
    as_json: options.Json = False,
) -> None:
    """Check that the evidence of a run is whole and true.

    It checks the hashes and the signature, and evaluates every check again from the recordings.
    It exits with 0 if the evidence holds, whatever its verdicts, and with 1 if it does not.
    """
    from dataclasses import asdict

    from rig.evidence.folder import RunFolder
    from rig.reporting.text import heading
    from rig.runs.audit import audit
    from rig.runs.audit.rejudging import under_edition

    folder = RunFolder(run.absolute())
    found = audit(folder, trust)
    said = list(_in_words(found))
    data: dict[str, Any] = {
        "format": 1,
        "holds": found.holds,
        **{
            k: [f.name for f in found.files if f.kind == k] for k in ("changed", "missing", "added")
        },
        "line_ends": found.line_ends,
        "passed_over": found.passed_over,
        "signature": asdict(found.signing),
        "problems": found.problems,
        "checks": found.checks,
    }
    if catalogue is not None and not found.problems and found.results is not None:
        document, checks, clauses = under_edition(folder, found.results, catalogue)
        data["edition"] = {
            "replaces": document,
            "checks": [c._asdict() for c in checks],
            "clauses": [c._asdict() for c in clauses],
        }
        said.append(
            f"\nWith {catalogue} in place of {document}, "
            f"{len(checks)} checks and {len(clauses)} clauses change."
        )
        said += [
            f"{heading(c.before)} -> {heading(c.after)}  {c.subject}" for c in (*checks, *clauses)
        ]
    show(as_json, data, *said)
    raise Exit(0 if found.holds else 1)


def _in_words(found: "Audit") -> Iterator[str]:
    from rig.evidence.seal import LINE_ENDS
    from rig.reporting import conformity, text

    for difference in found.files:
        yield f"{difference}{' (only its line ends)' * (difference.name in found.line_ends)}"
    if found.line_ends:
        yield LINE_ENDS
    for name, browser in found.passed_over.items():
        yield f"{name} is {browser}'s own file. It is no part of the run, and breaks no seal."
    if ("missing", "SHA256SUMS") in found.files:
        yield "The run has no seal: it was cut off, is older than seals, or has lost it."
    yield from found.signing.problems
    yield from found.problems[:MOST_LINES]
    if len(found.problems) > MOST_LINES:
        yield f"and {len(found.problems) - MOST_LINES} more, which --json lists."
    signing = found.signing
    yield _SIGNED[signing.status].format(f"{signing.signer} (SHA-256 {signing.fingerprint})")
    if found.holds and found.results is not None:
        yield f"Every file has its hash, and {found.checks} checks give the same verdicts again."
        yield from text.test_counts(found.results)
        yield conformity.sentence(found.results)
        yield from text.warnings(found.results)
    yield "The evidence holds." if found.holds else "The evidence DOES NOT HOLD."
