"""Windows leaves wildcards such as *.yaml to the program."""

import os
from collections.abc import Iterable
from glob import glob


def expanded(arguments: Iterable[str]) -> list[str]:
    """A "[" is no wildcard there. typer would take it for one, and read run[1] as run1."""
    found = []
    for argument in arguments:
        text = os.path.expandvars(os.path.expanduser(argument))  # noqa: PTH111  it may be no path
        found += sorted(glob(text.replace("[", "[[]"), recursive=True)) or [text]  # noqa: PTH207
    return found
