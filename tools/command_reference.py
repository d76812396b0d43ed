"""Writes docs/reference/commands.md from the help texts of `rig` and of the pytest plugin.

Run it after any change to a command or an option: python tools/command_reference.py
"""

import inspect
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from importlib.metadata import entry_points
from pathlib import Path
from textwrap import fill
from types import SimpleNamespace
from typing import Any

from typer.main import get_command

from rig.cli import app
from rig.cli.overview import EXIT_CODES, GROUPS, grouped, paragraphs
from rig.plugin import pytest_addoption

PAGE = Path(__file__).resolve().parents[1] / "docs" / "reference" / "commands.md"
SHARED_BY = 3  # an option that so many commands have, with the same help, is described once

INTRODUCTION = """\
<!-- tools/command_reference.py writes this page from the help texts. Change those instead. -->

# Commands

This page lists every command of `rig`. `rig COMMAND --help` prints the same text, and
`rig --version` prints the version.

Wherever a command expects a file, you can also give the name of a shipped one, such as `cat-b4`.
If a path starts with `-`, write `./` before it. Long work shows its progress and the time left on
standard error. In a log, that is one line every 30 seconds."""
PYTEST = """\
You can also run acceptance tests with plain `pytest`, which then has the options below. Its own
`-k`, `-n` and `-x` work too. Its `-x` also stops at an inconclusive test and at a missed
recommendation. Plain pytest does not accept a path that holds `[` or `::`, so start it
inside such a folder, and give the tests' paths from there."""

_CODE = re.compile(
    r"""(?<![\w`-])(
        --?[a-z][a-z-]*(?:\ "rig\ \w+")?  # an option
        | rig\ (?:COMMANDS)\b
        | [A-Z]+(?:_[A-Z]+)+  # a variable of the environment
        | [\w/]+\.(?:html|json|pdf|py)\b
        | [\w.]+=(?:"[^"]*"|[\w.,]*\w)  # a setting
        | \*
    )""".replace("COMMANDS", "|".join(name for group in GROUPS.values() for name in group)),
    re.VERBOSE,
)

Row = tuple[str, str]


def marked(text: str) -> str:
    return _CODE.sub(r"`\1`", text)


def table(head: Row, rows: Iterable[Row]) -> str:
    lines = [head, ("---", "---"), *rows]
    return "\n".join("| " + " | ".join(c.replace("|", r"\|") for c in row) + " |" for row in lines)


def is_argument(parameter: Any) -> bool:
    return bool(parameter.param_type_name == "argument")


def value_of(parameter: Any) -> str:
    """How the help names the value that a parameter takes."""
    if is_argument(parameter):
        return str(parameter.metavar or parameter.name.upper())
    if parameter.is_flag or parameter.count:
        return ""
    return str(parameter.metavar or parameter.display_type_rich(ctx=None).strip("<>[]"))


def spelling(flags: Iterable[str], value: str) -> str:
    return ", ".join(f"`{flag} {value}`" if value else f"`{flag}`" for flag in flags)


def row_of(parameter: Any) -> Row:
    value, meaning = value_of(parameter), marked(parameter.help or "")
    if value and parameter.default not in (None, "") and "default" not in meaning.casefold():
        meaning += f" The default is `{getattr(parameter.default, 'value', parameter.default)}`."
    if is_argument(parameter):
        return f"`{value}`", meaning
    return spelling([*parameter.opts, *parameter.secondary_opts], value), meaning


def usage(name: str, parameters: list[Any]) -> str:
    arguments = [
        value_of(p) if p.required else f"[{value_of(p)}]" for p in parameters if is_argument(p)
    ]
    options = [p for p in parameters if not is_argument(p)]
    needed = [f"{p.opts[0]} {value_of(p)}" for p in options if p.required]
    others = ["[OPTIONS]"] * (len(options) > len(needed))
    return " ".join(["rig", name, *arguments, *needed, *others])


def description(text: str | None) -> Iterator[str]:
    for part in filter(None, inspect.cleandoc(text or "").split("\n\n")):
        if part.startswith("\b"):  # typer keeps such lines as they are
            yield f"```text{part[1:]}\n```"
        else:
            yield wrapped(marked(paragraphs(part)[0]))


def wrapped(text: str) -> str:
    return fill(text, 100, break_on_hyphens=False, break_long_words=False)


def section(name: str, command: Any, shared: list[Row]) -> Iterator[str]:
    parameters = sorted(command.params, key=lambda parameter: not is_argument(parameter))
    parameters = [parameter for parameter in parameters if not parameter.hidden]
    yield f"## rig {name}"
    yield f"Usage: `{usage(name, parameters)}`"
    yield from description(command.help)
    if own := [row for row in map(row_of, parameters) if row not in shared]:
        yield table(("Option", "Meaning"), own)
    if common := [f"`{p.opts[0]}`" for p in parameters if row_of(p) in shared]:
        yield wrapped(f"[Shared options](#shared-options): {', '.join(common)}.")
    yield from description(command.epilog)


def shared_options(commands: Iterable[Any]) -> list[Row]:
    uses: dict[Row, int] = defaultdict(int)
    for parameter in (p for command in commands for p in command.params if not is_argument(p)):
        uses[row_of(parameter)] += 1
    return sorted(row for row, count in uses.items() if count >= SHARED_BY)


def pytest_options() -> list[Row]:
    rows = []

    def add(*flags: str, help: str, metavar: str = "", **_: object) -> None:
        rows.append((spelling(flags, metavar), marked(help)))

    parser: Any = SimpleNamespace(getgroup=lambda _: SimpleNamespace(addoption=add))
    pytest_addoption(parser)
    return rows


def own_commands() -> dict[str, Any]:
    """Without those of any other package that is installed here."""
    points = entry_points(group="crossing_rig.commands")
    foreign = {point.name for point in points if not point.module.startswith("rig.")}
    group: Any = get_command(app)
    return {name: command for name, command in group.commands.items() if name not in foreign}


def page() -> str:
    commands = own_commands()
    groups, shared = grouped(commands), shared_options(commands.values())
    links = {t: ", ".join(f"[{n}](#rig-{n})" for n in names) for t, names in groups.items()}
    parts = [
        INTRODUCTION,
        table(("Group", "Commands"), links.items()),
        "## Exit codes",
        "These are the exit codes of a run. Any command exits with 2 if its input is wrong. If a\n"
        "command gives the other codes a meaning of its own, its section says so.",
        table(("Code", "Meaning"), ((str(code), text) for code, text in EXIT_CODES.items())),
        "## Shared options",
        table(("Option", "Meaning"), shared),
    ]
    for title, names in groups.items():
        parts.append(f"# {title}")
        parts += (part for name in names for part in section(name, commands[name], shared))
    parts += "# Plain pytest", PYTEST, table(("Option", "Meaning"), pytest_options())
    return "\n\n".join(parts) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
