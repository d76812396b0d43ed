"""What `rig --help` shows: the commands, grouped in the order of a user's work."""

import inspect
from collections.abc import Collection
from textwrap import wrap
from typing import Any

from typer.core import TyperGroup

GROUPS = {
    "Start here": ("demo", "init", "check", "run", "console"),
    "Prepare a project": ("setup", "schemas", "layout", "import", "coverage"),
    "Work with a bench": ("doctor", "safe", "serve", "controller"),
    "Hand over the evidence": ("report", "deviate", "sign", "verify", "export"),
    "Study runs and recordings": ("compare", "history", "measure", "judge"),
    "Find the gaps in a plan": ("qualify", "explore"),
}
OTHERS = "Commands from other packages"
EXIT_CODES = {
    0: "Every selected test passed or does not apply. That is not yet conformity.",
    1: "A test failed, on a clause that is more than a recommendation.",
    2: "The input or the usage is wrong. Nothing was energised.",
    3: "Nothing failed, but something is inconclusive, had an error or did not run.",
}


def grouped(names: Collection[str]) -> dict[str, list[str]]:
    groups = {title: [n for n in group if n in names] for title, group in GROUPS.items()}
    groups[OTHERS] = [n for n in names if not any(n in group for group in GROUPS.values())]
    return {title: group for title, group in groups.items() if group}


def paragraphs(text: str | None) -> list[str]:
    """Of a command's help, each on one line. The first is the command's summary."""
    return [" ".join(part.split()) for part in inspect.cleandoc(text or "").split("\n\n")]


class Overview(TyperGroup):
    """typer's own list cuts each summary off at the end of its line."""

    def format_commands(self, ctx: Any, formatter: Any) -> None:
        shown = {name: command for name, command in self.commands.items() if not command.hidden}
        column = max(map(len, shown)) + 2
        for title, names in grouped(shown).items():
            with formatter.section(title):
                for name in names:
                    _write_row(formatter, name.ljust(column), paragraphs(shown[name].help)[0])
        with formatter.section("Exit codes of a run"):
            for code, meaning in EXIT_CODES.items():
                _write_row(formatter, f"{code}  ", meaning)
        formatter.write_paragraph()
        formatter.write_text('To learn more about a command, type "rig COMMAND --help".')


def _write_row(formatter: Any, head: str, text: str) -> None:
    head = " " * formatter.current_indent + head
    lines = wrap(text, max(formatter.width - len(head), 20), break_on_hyphens=False)
    formatter.write((head + f"\n{' ' * len(head)}".join(lines)).rstrip() + "\n")
