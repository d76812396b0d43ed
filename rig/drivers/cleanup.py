"""Clean-up in which one dead instrument does not stop the rest."""

from collections.abc import Callable, Iterable

from rig.errors import BenchError


def attempt_all(steps: Iterable[Callable[[], object]]) -> None:
    failures = []
    for step in steps:
        try:
            step()
        except Exception as error:
            failures.append(str(error))
    if failures:
        raise BenchError("\n".join(dict.fromkeys(failures)))
