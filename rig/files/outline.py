"""YAML read as nested text, with the line of every key.

No scalar is interpreted here, so `17.10`, `010`, `no` and `1:30` reach the model as typed.
"""

from dataclasses import dataclass, field
from pathlib import Path

import yaml

from rig.errors import InputError
from rig.schema import Place

MOST_VALUES = 100_000
DEEPEST = 20


@dataclass
class Outline:
    path: Path
    data: object = None
    lines: dict[Place, int] = field(default_factory=dict)

    def where(self, place: Place) -> str:
        """File and line of `place`, or of the nearest thing around it that was typed."""
        while place and place not in self.lines:
            place = place[:-1]
        return f"{self.path}:{self.lines.get(place, 1)}"


def parse(text: str, path: Path) -> Outline:
    outline = Outline(path)
    try:
        root = yaml.compose(text, Loader=yaml.BaseLoader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        remedy = (
            "Use spaces, not tabs."
            if "\\t" in str(error.problem)
            else 'Check the indentation and brackets, and quote text that holds ": " or "#".'
        )
        if "\xa0" in "".join(text.splitlines()[max(line - 2, 0) : line]):
            remedy = "There is a no-break space here or on the line above. Type a plain one."
        raise InputError(f"{path}:{line}: not valid YAML ({error.problem}). {remedy}") from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise InputError(f"{path}:{line}: holds a control character. Remove it.") from None
    except RecursionError:
        raise InputError(f"{path}:1: nested more than {DEEPEST} deep. Flatten it.") from None
    if root is not None:
        outline.data = _convert(root, (), outline)
    return outline


def _blank_remedy(place: Place) -> str:
    if str(place[-1])[:1].isdigit() and " " in str(place[-1]):
        return " Inside { } or [ ] a comma parts two values: write a decimal point, or use quotes."
    return " Give it one, or remove the line."


def _convert(node: yaml.Node, place: Place, outline: Outline) -> object:
    outline.lines.setdefault(place, node.start_mark.line + 1)
    if len(place) > DEEPEST or len(outline.lines) > MOST_VALUES:
        raise InputError(
            f"{outline.where(place)}: nested more than {DEEPEST} deep, or more than "
            f"{MOST_VALUES} values. Look for an alias that repeats itself."
        )
    if isinstance(node, yaml.ScalarNode):
        if place and not node.value and not node.style:
            # A blank must not mean "none": it would silently take a limit or a signal away.
            raise InputError(
                f'{outline.where(place)}: "{place[-1]}" has no value.{_blank_remedy(place)}'
            )
        return node.value.strip()
    if isinstance(node, yaml.SequenceNode):
        return [_convert(item, (*place, i), outline) for i, item in enumerate(node.value)]
    mapping: dict[str, object] = {}
    for key_node, value_node in node.value:
        line = key_node.start_mark.line + 1
        if not isinstance(key_node, yaml.ScalarNode):
            raise InputError(f"{outline.path}:{line}: a key must be plain text. Rewrite it.")
        key = key_node.value.strip()
        if key in mapping:
            raise InputError(
                f'{outline.path}:{line}: "{key}" appears twice; the first is on line '
                f"{outline.lines[*place, key]}. Remove or rename one."
            )
        outline.lines[*place, key] = line
        mapping[key] = _convert(value_node, (*place, key), outline)
    return mapping
