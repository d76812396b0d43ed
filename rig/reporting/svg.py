"""What the drawings share."""

import math
from html import escape
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from rig.judge.verdicts import Verdict
from rig.model.errors import InputError
from rig.reporting import text

INK, FAINT = "#1f2933", "#7b8794"
COLOURS = {Verdict.PASS: "#1a7f45", Verdict.FAIL: "#c62828"}
DOUBT = "#a15c00"


def ticks(first: float, last: float) -> NDArray[np.float64]:
    decade = 10.0 ** math.floor(math.log10((last - first) / 8))
    step = next(decade * n for n in (1, 2, 5, 10) if (last - first) / (decade * n) <= 8)
    return np.arange(math.ceil(first / step), math.floor(last / step) + 1, dtype=np.float64) * step


def label(x: float, y: float, words: str, colour: str = INK, more: str = "") -> str:
    words = escape(text.printable(words))
    return f'<text x="{x:.1f}" y="{y:.1f}" fill="{colour}" {more}>{words}</text>'


def write(path: Path, drawing: str, source: Path) -> None:
    """`source` is the file that it was drawn from."""
    try:
        if path.suffix.casefold() != ".svg" or (path.exists() and path.samefile(source)):
            raise InputError(f"The drawing is SVG. Name a file such as {path.stem}-plot.svg.")
        path.write_text(drawing, encoding="utf-8")
    except OSError as error:
        raise InputError(f"{path} cannot be written ({error.strerror}).") from None
