"""The declarations of a value change dump (IEEE 1364)."""

import re
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

from rig.recordings.captures import limits
from rig.recordings.captures.refusal import AGAIN, Refusal, quoted

OPENING = re.compile(r"^[ \t]*\$(?:comment|date|scope|timescale|var|version)(?!\S)", re.I | re.M)
REAL = 0  # as a width
IGNORED = -1  # strings and events have no level

_COMMAND = re.compile(r"\s*\$(\w+)(.*?)\$end(?!\w)", re.I | re.DOTALL)
_TIMESCALE = re.compile(r"(\d{1,12}(?:\.\d{1,12})?)([munpfaz]?)s", re.ASCII)
_EXPONENTS = {"": 0, "m": 3, "u": 6, "n": 9, "p": 12, "f": 15, "a": 18, "z": 21}
_RANGE = re.compile(r"\[(-?\d{1,9}):(-?\d{1,9})\]$", re.ASCII)
_WIDTHS = dict.fromkeys(("real", "realtime", "shortreal", "real_parameter"), REAL)
_WIDTHS |= dict.fromkeys(("string", "event"), IGNORED)
_DEEPEST = 200


class Signal(NamedTuple):
    """A real variable, or one bit of any other."""

    code: str
    bit: int  # counted from the left
    name: str
    scope: str


@dataclass
class Header:
    tick: Fraction = Fraction(0)
    zero: int = 0
    widths: dict[str, int] = field(default_factory=dict)
    signals: list[Signal] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)
    end: int = 0  # where the changes start in the text


def read_header(text: str) -> Header:
    header = Header()
    scopes: list[str] = []
    at = opening.start() if (opening := OPENING.search(text)) else 0
    while command := _COMMAND.match(text, at):
        keyword, at = command[1].lower(), command.end()
        if keyword == "enddefinitions":
            break
        try:
            _declare(header, scopes, keyword, command[2])
        except Refusal as refusal:
            raise Refusal(refusal.message, text.count("\n", 0, command.start(1)) + 1) from None
    else:
        line = text.count("\n", 0, at + 1) + 1
        raise Refusal(f"the declarations break off before $enddefinitions. {AGAIN}", line)
    if not header.tick:
        raise Refusal('no unit of time is given. Add a line such as "$timescale 1 us $end".', 1)
    header.signals, header.end = list(dict.fromkeys(header.signals)), at
    return header


def _declare(header: Header, scopes: list[str], keyword: str, content: str) -> None:
    words = content.split()
    if keyword == "comment":
        header.comments.append(content.strip())
    elif {"$var", "$scope", "$upscope", "$timescale"} & set(words):
        raise Refusal(f"${keyword} has no $end. {AGAIN}")
    elif keyword == "timescale":
        match = _TIMESCALE.fullmatch("".join(words).casefold().replace("μ", "u"))
        if match is None or not float(match[1]):
            raise Refusal(f'{quoted(content.strip())} is no timescale. Write it like "1 us".')
        header.tick = Fraction(match[1]) / 10 ** _EXPONENTS[match[2]]
    elif keyword == "timezero":
        if not re.fullmatch(r"-?[0-9]{1,18}", content.strip()):
            raise Refusal(f"$timezero is not a whole number. {AGAIN}")
        header.zero = int(content.strip())
    elif keyword == "scope":
        scopes.append(" ".join(words[1:]))
        if len(scopes) > _DEEPEST:
            raise Refusal(f"scopes are nested more than {_DEEPEST} deep. Dump fewer levels.")
    elif keyword == "upscope":
        del scopes[-1:]
    elif keyword == "var":
        _variable(header, ".".join(filter(None, scopes)), words)


def _variable(header: Header, scope: str, words: list[str]) -> None:
    if len(words) < 4 or not re.fullmatch(r"[0-9]{1,18}", words[1]):
        raise Refusal(f"a $var needs a type, a width, a code and a name. {AGAIN}")
    code, name = words[2], " ".join(words[3:]).replace(" [", "[")
    width = _WIDTHS.get(words[0].lower(), int(words[1]) or IGNORED)
    if header.widths.setdefault(code, width) != width:
        raise Refusal(f"the code {quoted(code)} is declared with two widths. {AGAIN}")
    limits.CHANNELS.check(max(len(header.signals) + max(width, 1), len(header.widths)))
    if width == IGNORED:
        return
    names = [name]
    if (match := _RANGE.search(name)) and abs(int(match[1]) - int(match[2])) + 1 == width:
        left, step = int(match[1]), 1 if int(match[2]) > int(match[1]) else -1
        names = [f"{name[: match.start()]}[{left + step * bit}]" for bit in range(width)]
    elif width > 1:
        names = [f"{name}[{bit}]" for bit in reversed(range(width))]
    header.signals += [Signal(code, bit, name, scope) for bit, name in enumerate(names)]
