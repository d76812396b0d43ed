"""Reads the standing rules that lie beside a catalogue, or beside a laboratory's tests."""

import traceback
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from rig.files.text import read_bytes
from rig.model.errors import InputError
from rig.rules.rule import Free, Rule

NAME = "standing_rules"  # of one Python file, or of a folder of them


@dataclass(frozen=True)
class RuleFile:
    path: Path
    content: bytes
    rules: tuple[Rule, ...]
    free: tuple[Free, ...]  # its list named FREE


def rule_files(folders: Iterable[Path]) -> list[RuleFile]:
    paths = [
        path
        for folder in dict.fromkeys(folder.resolve() for folder in folders)
        for path in (folder / f"{NAME}.py", *sorted((folder / NAME).glob("*.py")))
    ]
    return [_read(path, read_bytes(path)) for path in paths if path.is_file()]


@lru_cache(maxsize=64)  # one process may start many runs
def _read(path: Path, content: bytes) -> RuleFile:
    names: dict[str, object] = {"__name__": NAME, "__file__": str(path)}
    try:
        exec(compile(content, path, "exec"), names)
    except Exception as error:
        raise refusal(str(path), error) from None
    listed = names.get("FREE", [])
    if not isinstance(listed, list | tuple) or not all(isinstance(f, Free) for f in listed):
        raise InputError(f"{path}: FREE must be a list of calls to free().")
    rules = tuple(value for value in names.values() if isinstance(value, Rule))
    return RuleFile(path, content, rules, tuple(listed))


def refusal(path: str, error: Exception) -> InputError:
    """Names the line of a file of rules at which something was raised."""
    frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename == path]
    line = frames[-1].lineno if frames else getattr(error, "lineno", None)
    cause = str(error) if isinstance(error, InputError) else f"{type(error).__name__}: {error}"
    return InputError(cause if cause.startswith(path) else f"{path}:{line or 1}: {cause}")
