"""YAML read as nested text, with the line of every key.

No scalar is interpreted here, so `17.10`, `010`, `no` and `1:30` reach the model as typed.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from rig.files.nodes import DEEPEST, MOST_VALUES, Node, compose, split_lines
from rig.model.errors import InputError
from rig.model.schema import Place

LARGEST = 10_000_000  # bytes in a file, and characters once its aliases are expanded

_BLANK = re.compile(r"(?<![^\r\n])[ \t\xa0]+(?![^\r\n])")
_MOST_TITLE_LINES = 20
# Words or an underline. A colon, but for one in a time, could belong to a key.
_TITLE = re.compile(r"\s*(?:\w(?:[^:=]|(?<=[0-9]):(?=[0-9]))*|[-=*_]{4,}\s*|===\s*)")
_ASIDE = re.compile(r"\s*(?:#.*)?")
_SPLIT_FIGURE = re.compile(r"[-+−]?[0-9]+,[0-9]+\s+[^\s;]+")


@dataclass
class Outline:
    path: Path
    data: object = None
    lines: dict[Place, int] = field(default_factory=dict)
    title: dict[int, str] = field(default_factory=dict)  # the lines above the first key

    def where(self, place: Place) -> str:
        """File and line of `place`, or of the nearest thing around it that was typed."""
        while place and _folded(place) not in self._lines_in_any_case:
            place = place[:-1]
        line = self.lines.get(place) or self._lines_in_any_case.get(_folded(place), 1)
        return f"{self.path}:{line}"

    @cached_property
    def _lines_in_any_case(self) -> dict[Place, int]:
        return {_folded(place): line for place, line in self.lines.items()}


def _folded(place: Place) -> Place:
    return tuple(step.casefold() if isinstance(step, str) else step for step in place)


def parse(text: str, path: Path) -> Outline:
    text = _BLANK.sub(lambda blank: " " * blank[0].count(" "), text)
    lines = split_lines(text)
    outline = Outline(path, title=_title(lines))
    if outline.title:
        lines = ["" if n in outline.title else line for n, line in enumerate(lines, start=1)]
        text = "\n".join(lines)
    if (root := compose(text, path)) is not None:
        outline.data = _Reader(outline, lines).value(root, ())
    return outline


def _title(lines: list[str]) -> dict[int, str]:
    title: dict[int, str] = {}
    for number, line in enumerate(lines, start=1):
        if _ASIDE.fullmatch(line):
            continue
        if len(title) == _MOST_TITLE_LINES or len(line) > 1000 or not _TITLE.fullmatch(line):
            break
        title[number] = line.strip()
    return title


class _Reader:
    def __init__(self, outline: Outline, lines: list[str]) -> None:
        self._outline = outline
        self._lines = lines
        self._characters = 0

    def value(self, node: Node, place: Place) -> object:
        lines = self._outline.lines
        line = lines.setdefault(place, node.start[0])
        self._characters += len(node.text) + (len(str(place[-1])) if place else 0)
        if len(place) > DEEPEST or len(lines) > MOST_VALUES or self._characters > LARGEST:
            raise self._refusal(
                line,
                f"nested more than {DEEPEST} deep, or more than {MOST_VALUES} values or "
                f"{LARGEST} characters. Look for an alias that repeats itself.",
            )
        if node.kind == "list":
            return [self.value(item, (*place, i)) for i, item in enumerate(self._items(node))]
        if node.kind == "mapping":
            return self._mapping(node, place)
        if place and node.bare and not node.text:
            # A blank must not mean "none": it would silently take a limit or a signal away.
            raise self._refusal(line, _blank_message(place))
        return node.text.strip()

    def _mapping(self, node: Node, place: Place) -> dict[str, object]:
        mapping: dict[str, object] = {}
        for key_node, value_node in self._pairs(node):
            line, key = key_node.start[0], key_node.text.strip()
            if key_node.kind != "text":
                raise self._refusal(line, "a key must be plain text. Rewrite it.")
            if key == "<<" and key_node.bare:
                raise self._refusal(
                    line,
                    '"<<" merges keys, which could hide one that is given twice. '
                    "Write them out, or use an alias for the whole value.",
                )
            if key in mapping:
                raise self._refusal(
                    line,
                    f'"{key}" appears twice; the first is on line '
                    f"{self._outline.lines[*place, key]}. Remove or rename one.",
                )
            self._outline.lines[*place, key] = line
            mapping[key] = self.value(value_node, (*place, key))
        return mapping

    def _pairs(self, node: Node) -> list[tuple[Node, Node]]:
        """To YAML, `{min: 6,5 s}` has a second key, "5 s", with no colon and no value."""
        pairs: list[tuple[Node, Node]] = []
        for key, value in zip(node.children[::2], node.children[1::2], strict=True):
            lone = value.bare and not value.text
            if lone and pairs and (joined := _joined(pairs[-1][1], key)) and self._ends_entry(key):
                pairs[-1] = pairs[-1][0], joined
            else:
                pairs.append((key, value))
        return pairs

    def _ends_entry(self, key: Node) -> bool:
        line, column = key.end
        return not self._lines[line - 1][column : column + 80].lstrip().startswith(":")

    def _items(self, node: Node) -> Iterator[Node]:
        """To YAML, `[1,8 m]` has two items. A whole number and then a figure are one."""
        items: list[Node] = []
        for item in node.children:
            self._refuse_swallowed_item(item)
            joined = _joined(items[-1], item) if items else None
            if joined and _SPLIT_FIGURE.fullmatch(joined.text):
                items[-1] = joined
            else:
                items.append(item)
        return iter(items)

    def _refuse_swallowed_item(self, item: Node) -> None:
        for line in range(item.start[0] + 1, item.end[0] + 1) if item.bare else ():
            if self._lines[line - 1].lstrip().startswith("- "):
                raise self._refusal(
                    line,
                    "this item is indented more than the one above, so it would become part of "
                    "its text. Line the dashes up, or put the text in quotes.",
                )

    def _refusal(self, line: int, message: str) -> InputError:
        return InputError(f"{self._outline.path}:{line}: {message}")


def _joined(left: Node, right: Node) -> Node | None:
    """The two as one text, if only a comma between two digits parts them."""
    touch = left.bare and right.bare and right.start == (left.end[0], left.end[1] + 1)
    if touch and left.text[-1:].isdigit() and right.text[:1].isdigit() and len(left.text) < 1000:
        return replace(left, text=f"{left.text},{right.text}", end=right.end)
    return None


def _blank_message(place: Place) -> str:
    if isinstance(key := place[-1], int):
        return f"item {key + 1} has no value. Give it one, or remove the line."
    if " " in key:
        return (
            f'"{key}" has no value. Inside {{ }} a comma parts two values: '
            "put text that holds one in quotes."
        )
    return f'"{key}" has no value. Give it one, or remove the line.'
