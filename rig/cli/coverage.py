from collections.abc import Iterator
from typing import Any

from typer import Exit

from rig.cli import options
from rig.cli.output import show


def coverage(equipment: options.OptionalEquipment = None, as_json: options.Json = False) -> None:
    """List each shipped clause with its method and its tests.

    With --equipment it lists only the clauses that apply to that unit. A clause's tests include
    those of the clauses below it, and of the clauses that it follows from. It exits with 1 if a
    clause whose method is "test" has no test.
    """
    from rig.plugin.coverage import clause_coverage

    clauses = clause_coverage(equipment)
    bare = [c["id"] for c in clauses if c["method"] == "test" and not c["tests"]]
    show(as_json, {"clauses": clauses}, *_in_words(clauses, bare))
    raise Exit(1 if bare else 0)


def _in_words(clauses: list[dict[str, Any]], bare: list[str]) -> Iterator[str]:
    for clause in clauses:
        names = [test.rpartition("::test_")[2] for test in clause["tests"]]
        more = f" and {len(names) - 2} more" * (len(names) > 2)
        other = clause["concerns"] and f"(for {clause['concerns']})"
        proof = f"{', '.join(names[:2]) or other}{more}"
        yield f"{clause['id']:<35} {clause['method']:<12}{proof}".rstrip()
    methods = [clause["method"] for clause in clauses]
    counts = ", ".join(f"{methods.count(method)} by {method}" for method in sorted(set(methods)))
    yield f"{len(clauses)} clauses: {counts}. Without a test: {', '.join(bare) or 'none'}."
