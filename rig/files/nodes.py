"""YAML text to a tree of nodes, without the features that would hide part of what was typed.

The tree is built here from the parser's events, since libyaml's own composer recurses with no
limit and can overflow the stack.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

import yaml

from rig.model.errors import InputError

MOST_VALUES = 100_000
DEEPEST = 20

_FAST = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_LINE_END = re.compile("\r\n|[\r\n\x85\u2028\u2029]")
_HARMLESS_TAGS = {
    f"tag:yaml.org,2002:{name}"
    for name in ("str", "int", "float", "bool", "timestamp", "seq", "map")
}
_KEEP = "If it is text, put it in quotes."


@dataclass(slots=True)
class Node:
    kind: Literal["text", "list", "mapping"]
    start: tuple[int, int]  # the line, from 1, and the column
    end: tuple[int, int]
    text: str = ""
    bare: bool = False  # text without quotes
    children: list["Node"] = field(default_factory=list)  # a mapping's keys and values alternate


def split_lines(text: str) -> list[str]:
    """As YAML counts them."""
    return _LINE_END.split(text)


def compose(text: str, path: Path) -> Node | None:
    try:
        return _Composer(text, path, _FAST).document()
    except (yaml.YAMLError, UnicodeError):
        pass  # The slow parser has the last word, and says which character it stumbled on.
    composer = _Composer(text, path, yaml.BaseLoader)
    try:
        return composer.document()
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, composer.lines, path) from None
    except yaml.reader.ReaderError as error:
        line = len(split_lines(text[: error.position]))
        raise InputError(f"{path}:{line}: holds a control character. Remove it.") from None


def _syntax_error(error: yaml.MarkedYAMLError, lines: list[str], path: Path) -> InputError:
    line = error.problem_mark.line + 1 if error.problem_mark else 1
    remedy = 'Check the indentation and brackets, and quote text that holds ": " or "#".'
    if "\xa0" in "".join(lines[max(line - 2, 0) : line]):
        remedy = "There is a no-break space here or on the line above. Type a plain one."
    elif "\\t" in str(error.problem):
        remedy = "Use spaces, not tabs."
    elif "double-quoted" in str(error.context) and "escape" in str(error.problem):
        remedy = "Put text with a backslash in single quotes."
    elif error.context_mark and error.context_mark.line + 1 < line and "block" not in str(error):
        remedy += f" The fault may begin on line {error.context_mark.line + 1}."
    return InputError(f"{path}:{line}: not valid YAML ({error.problem}). {remedy}")


class _Composer:
    def __init__(self, text: str, path: Path, loader: Any) -> None:
        self.lines = split_lines(text)
        self._path = path
        self._events: Iterator[Any] = yaml.parse(text, loader)
        self._anchors: dict[str, Node] = {}
        self._count = 0
        self._line = 1

    def document(self) -> Node | None:
        """A "---" with nothing after it starts no document."""
        root = None
        while not isinstance(event := self._next(), yaml.StreamEndEvent):
            if isinstance(event, yaml.NodeEvent):
                node = self._node(event, 0)
                if node.bare and not node.text:
                    continue
                if root is not None:
                    raise self._refusal(
                        node.start[0],
                        'a second document starts here, after "---". '
                        "Remove that line, or give each document its own file.",
                    )
                root = node
        return root

    def _next(self) -> Any:
        try:
            event = next(self._events)
        except UnicodeError:
            raise
        except (ValueError, OverflowError):  # PyYAML calls chr() and int() unchecked
            raise self._refusal(
                self._line,
                "a code after a backslash or a percent sign, here or below, is out of range. "
                "Put such text in single quotes.",
            ) from None
        self._line = event.start_mark.line + 1
        return event

    def _node(self, event: Any, depth: int) -> Node:
        self._count += 1
        if depth > DEEPEST:
            raise self._refusal(self._line, f"nested more than {DEEPEST} deep. Flatten it.")
        if self._count > 2 * MOST_VALUES:  # each has a key
            raise self._refusal(self._line, f"more than {MOST_VALUES} values. Split the file.")
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise self._refusal(
                    self._line,
                    f'"*{event.anchor}" is a YAML alias, and no "&{event.anchor}" is complete '
                    f"before it. {_KEEP}",
                )
            return self._anchors[event.anchor]
        if event.tag is not None and event.tag not in _HARMLESS_TAGS:
            tag = event.tag.replace("tag:yaml.org,2002:", "!!")
            raise self._refusal(self._line, f'"{tag}" is a YAML tag, which is not read. {_KEEP}')
        start, end = ((mark.line + 1, mark.column) for mark in (event.start_mark, event.end_mark))
        if isinstance(event, yaml.ScalarEvent):
            node = Node("text", start, end, self._whole(event.value), not event.style)
        else:
            node = Node(
                "list" if isinstance(event, yaml.SequenceStartEvent) else "mapping", start, end
            )
            while not isinstance(inner := self._next(), yaml.CollectionEndEvent):
                node.children.append(self._node(inner, depth + 1))
        if event.anchor in self._anchors:
            raise self._refusal(start[0], f'the anchor "&{event.anchor}" is taken. Rename one.')
        if event.anchor is not None:
            self._anchors[event.anchor] = node
        return node

    def _whole(self, text: str) -> str:
        """JSON writes a rare character as two escapes."""
        try:
            return (
                text if text.isascii() else text.encode("utf-16", "surrogatepass").decode("utf-16")
            )
        except UnicodeError:
            raise self._refusal(
                self._line, "a code after a backslash is no character. Use single quotes."
            ) from None

    def _refusal(self, line: int, message: str) -> InputError:
        return InputError(f"{self._path}:{line}: {message}")
