"""How a command prints its result."""

import json


def show(as_json: bool, data: object, *lines: str) -> None:
    """The data with --json, and otherwise the lines."""
    from rig.reporting.text import printable

    print(json.dumps(data, indent=1) if as_json else printable("\n".join(lines)))
