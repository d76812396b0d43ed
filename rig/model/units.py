"""Figures with units, as people type them. Inside the rig each kind has one unit."""

import math
import re
from functools import cache
from typing import Annotated, Any, NamedTuple

from pydantic import BeforeValidator, PlainSerializer, PlainValidator

from rig.model.errors import InputError

EXAMPLES = {
    "s": "13.5 s",
    "m": "2150 m",
    "km/h": "160 km/h",
    "V": "24 V",
    "A": "5 A",
    "1/min": "60 /min",
    "Hz": "10 kHz",
    "ppm": "50 ppm",
    "ohm": "250 ohm",
    "Ah": "100 Ah",
    "N": "9 kN",
    "kg": "33 kg",
    "°C": "70 °C",
    "cycles": "35000 cycles",
    "dB": "80 dB",
}

# A short list loads in milliseconds, and leaves no exotic unit for a typo to land on.
_DEFINITIONS = (
    "mega- = 1e6 = M-",
    "kilo- = 1e3 = k-",
    "milli- = 1e-3 = m-",
    "centi- = 1e-2 = c-",
    "micro- = 1e-6 = u- = µ- = μ-",
    "second = [time] = s = sec",
    "minute = 60 * second = min",
    "hour = 3600 * second = h",
    "hertz = 1 / second = Hz",
    "metre = [length] = m = meter",
    "volt = [voltage] = V",
    "ampere = [current] = A",
    "ohm = volt / ampere = Ω",
    "ampere_hour = ampere * hour = Ah",
    "ppm = [share]",
    "percent = 1e4 * ppm",
    "newton = [force] = N",
    "gram = [mass] = g",
    "cycles = [cycles]",
    "dB = [sound_level]",  # it is only compared, so it needs no logarithm
    "celsius = [temperature]",  # no other scale is read, so it needs no offset
)
_SYMBOLS = {"%": "percent", "°C": "celsius"}
_FIGURE = re.compile(r"([-+]?[0-9]+(?:[.,][0-9]+)?(?:[eE][-+]?[0-9]+)?)\s*(.*)", re.DOTALL)
_UNIT = re.compile(r"(?:1\s*(?=/))?([A-Za-zµμΩ]*)\s*(?:/\s*([A-Za-z]+))?")
MAYBE_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}")
_MEGA = ("Ms", "Mm", "MV", "MA", "MAh")  # no crossing has such, so it is milli in capitals
# Read in any letter case. None starts with the prefix m or M, which only its case tells apart.
_CASELESS = {
    unit.casefold(): unit
    for units in (
        "s sec second seconds us µs min minute minutes h hour hours",
        "m cm km metre metres meter meters km/h m/s /s /min 1/s 1/min Hz kHz hertz",
        "V kV uV µV volt volts A kA uA µA ampere amperes Ah ohm ohms kohm Ω kΩ",
        "ppm percent N kN kg °C cycles dB",
    )
    for unit in units.split()
}
_MILLI_OR_MEGA = {
    f"m{unit}".casefold(): unit for unit in ("s", "m", "V", "A", "Ah", "Hz", "ohm", "Ω")
}


class Figure(NamedTuple):
    value: float
    unit: str

    def __str__(self) -> str:
        return f"{self.value:.12g} {self.unit.removeprefix('1')}".strip()


@cache
def _registry() -> Any:
    import pint

    registry: Any = pint.UnitRegistry(None)
    for definition in _DEFINITIONS:
        registry.define(definition)
    return registry


@cache
def _factor(typed: str, unit: str) -> float | None:
    import pint

    parts, unit = _UNIT.fullmatch(_SYMBOLS.get(typed, typed)), _SYMBOLS.get(unit, unit)
    if parts is None:
        return None
    expression = (parts[1] or "1") + (f"/{parts[2]}" if parts[2] else "")
    try:
        return float(_registry().Quantity(1.0, expression).m_as(unit))
    except (pint.PintError, ValueError, ArithmeticError):
        return None


def parse_figure(text: object, *units: str) -> Figure:
    """Read text such as "13,5 s" into the first of `units` that it converts to."""
    units = units or tuple(EXAMPLES)
    remedy = f'Write it like "{EXAMPLES[units[0]]}".'
    match = _FIGURE.fullmatch(str(text).strip().replace("−", "-"))
    if match is None:
        raise InputError(f'"{text}" is not a number with a unit. {remedy}')
    number, typed = match.groups()
    if not typed:
        raise InputError(f'"{text}" has no unit. {remedy}')
    if MAYBE_THOUSANDS.fullmatch(number):
        raise InputError(
            f'The comma in "{text}" could mark decimals or thousands. '
            f"Write {number.replace(',', '.')} or {number.replace(',', '')}."
        )
    if typed in _MEGA:
        raise InputError(f'The "M" of "{text}" could be milli or mega. For milli, write "m".')
    folded = re.sub(r" ?/ ?", "/", typed).casefold()
    for unit in units:
        if (factor := _factor(_CASELESS.get(folded, typed), unit)) is not None:
            value = float(f"{float(number.replace(',', '.')) * factor:.14g}")
            if not math.isfinite(value):
                raise InputError(f'"{text}" is too large. {remedy}')
            return Figure(value, unit)
    if (base := _MILLI_OR_MEGA.get(folded)) and any(_factor(base, unit) for unit in units):
        raise InputError(
            f'"{text}" is unclear, as letter case tells milli from mega. '
            f'For milli, write "{number} m{base}".'
        )
    raise InputError(f'"{text}" has the wrong kind of unit, or an unknown one. {remedy}')


def amount(figure: float | str, unit: str) -> float:
    """An argument in a test: text with a unit, or a number that is already in `unit`."""
    if isinstance(figure, str):
        return parse_figure(figure, unit).value
    if not isinstance(figure, int | float) or not math.isfinite(figure):
        raise InputError(f'"{figure}" is not a usable figure. Write it like "{EXAMPLES[unit]}".')
    return float(figure)


def _reads(unit: str) -> BeforeValidator:
    return BeforeValidator(lambda text: parse_figure(text, unit).value)


def _writes(unit: str) -> PlainSerializer:
    return PlainSerializer(lambda value: str(Figure(value, unit)), return_type=str)


Seconds = Annotated[float, _reads("s"), _writes("s")]
Metres = Annotated[float, _reads("m"), _writes("m")]
Kmh = Annotated[float, _reads("km/h"), _writes("km/h")]
Volts = Annotated[float, _reads("V"), _writes("V")]
Amperes = Annotated[float, _reads("A"), _writes("A")]
PerMinute = Annotated[float, _reads("1/min"), _writes("1/min")]
Hertz = Annotated[float, _reads("Hz"), _writes("Hz")]
Ohms = Annotated[float, _reads("ohm"), _writes("ohm")]
Ppm = Annotated[float, _reads("ppm"), _writes("ppm")]
AnyFigure = Annotated[
    Figure, PlainValidator(lambda text: parse_figure(text)), PlainSerializer(str, return_type=str)
]


def _as_typed(text: object) -> Figure:
    """Hertz stay hertz, where a limit would become a rate a minute."""
    in_hertz = str(text).casefold().endswith("hz")
    return parse_figure(text, "Hz") if in_hertz else parse_figure(text)


Constant = Annotated[Figure, PlainValidator(_as_typed), PlainSerializer(str, return_type=str)]
