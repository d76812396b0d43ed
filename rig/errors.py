"""The ways a run can go wrong that are not the controller's fault."""

from collections.abc import Iterable
from difflib import get_close_matches


class InputError(ValueError):
    """A file, option or argument is wrong. The message names the place, cause and way out."""


class BenchError(Exception):
    """An instrument or the wiring misbehaved, so the recording proves nothing."""


class UnsafeBench(BenchError):
    """The safe state could not be confirmed."""


class NotTestable(Exception):
    """This bench, or the state of the controller, does not let the test run."""


def suggest(wrong: str, known: Iterable[str]) -> str:
    """A remedy for a name that does not exist."""
    names = list(known)
    by_case = {name.casefold(): name for name in names}
    if nearest := get_close_matches(wrong.casefold(), by_case, n=1):
        return f'Did you mean "{by_case[nearest[0]]}"?'
    if not names:
        return "There are none to choose from."
    return f"Choose from: {', '.join(names[:20])}{', ...' if len(names) > 20 else ''}."
