"""Figures with units, as people type them.

Each kind of figure in EXAMPLES has one unit inside the rig. Any other figure, such as a power or a
pressure, keeps the unit that it was typed in.
"""

import math
import re
from contextlib import suppress
from functools import cache
from itertools import chain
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
    "nano- = 1e-9 = n-",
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
# Each has the dimension of the joule or the watt, and is another quantity. So pint gets a new unit.
_NOT_CONVERTED = {"torque_unit": "N[ ·*]?m", "apparent_unit": "VA", "reactive_unit": "(var|VAr)"}
_SYMBOLS = {"%": "percent", "°C": "celsius"}
_FIGURE = re.compile(r"([-+]?[0-9]+(?:[.,][0-9]+)?(?:[eE][-+]?[0-9]+)?)\s*(.*)", re.DOTALL)
_UNIT = re.compile(r"(?:1\s*(?=/))?([A-Za-zµμΩ]*)\s*(?:/\s*([A-Za-z]+))?")
MAYBE_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}")
_OTHER_UNIT = re.compile(r"[^\W\d_]{0,20}°?[^\W\d_]{0,20}[23]?([ ·*/][°\w]{1,20}){0,3}")
_ONLY_COMPARED = re.compile(r"dB\(?[A-Za-zµ/]{1,6}\)?|% ?RH|°F|\[[^\[\]\n]{1,20}\]")
_COVERED = ("s", "m", "m/s", "V", "A", "Hz", "ohm", "A*s", "N", "g", "percent")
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

    def like(self, other: "Figure | None") -> "Figure":
        """In the other's unit, if it converts to that."""
        value = other and convert(self, other.unit)
        return self if other is None or value is None else Figure(value, other.unit)


@cache
def _registry() -> Any:
    import pint

    registry: Any = pint.UnitRegistry(None)
    for definition in _DEFINITIONS:
        registry.define(definition)
    return registry


@cache
def _full_registry() -> Any:
    """It takes half a second to load, so it is asked only for what the short list lacks."""
    import pint

    registry: Any = pint.UnitRegistry()
    for name in _NOT_CONVERTED:
        registry.define(f"{name} = [{name}]")
    return registry


@cache
def _other_unit(typed: str) -> Any:
    """None unless it is a unit, and of a kind that is not in EXAMPLES."""
    if not _OTHER_UNIT.fullmatch(typed):
        return None
    written = re.sub(r"(?<=[A-Za-z])([23])", r"**\1", typed.replace("°C", "delta_degC"))
    for name, symbol in _NOT_CONVERTED.items():
        written = re.sub(rf"{symbol}\b", name, written)
    with suppress(Exception):  # pint's parser raises whatever Python's own does
        registry = _full_registry()
        unit = registry.parse_units(written)
        ours = (registry.get_root_units(name)[1] for name in _COVERED)
        if (
            registry.get_root_units(unit)[1] not in ours
            and registry.Quantity(0, unit).to_root_units() == 0
        ):
            return unit
    return None


def _is_other(typed: str) -> bool:
    return bool(_ONLY_COMPARED.fullmatch(typed)) or _other_unit(typed) is not None


@cache
def _factor(typed: str, unit: str) -> float | None:
    import pint

    if typed == unit:
        return 1.0
    if unit not in (*EXAMPLES, "%", "Ω"):
        source, target = _other_unit(typed), _other_unit(unit)
        if source is None or target is None:
            return None
        (one, root), (other, same) = map(_full_registry().get_root_units, (source, target))
        return float(one / other) if root == same else None
    parts, unit = _UNIT.fullmatch(_SYMBOLS.get(typed, typed)), _SYMBOLS.get(unit, unit)
    if parts is None:
        return None
    expression = (parts[1] or "1") + (f"/{parts[2]}" if parts[2] else "")
    try:
        return float(_registry().Quantity(1.0, expression).m_as(unit))
    except (pint.PintError, ValueError, ArithmeticError):
        return None


def parse_figure(text: object, *units: str, remedy: str = "") -> Figure:
    """Read text such as "13,5 s" into the first of `units` that it converts to."""
    is_free, units = not units, units or tuple(EXAMPLES)
    remedy = remedy or f'Write it like "{_example(units[0])}".'
    match = _FIGURE.fullmatch(str(text).strip().replace("−", "-"))
    if match is None:
        raise InputError(f'"{text}" is not a number with a unit. {remedy}')
    number, typed = match[1], re.sub(r"(\^|\*\*)(?=[23])", "", match[2]).replace("degC", "°C")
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
    other = filter(_is_other, [typed] * (is_free and folded not in _MILLI_OR_MEGA))
    for unit in chain(units, other):
        spelt = _CASELESS.get(folded, typed) if unit in EXAMPLES else typed
        if (factor := _factor(spelt, unit)) is not None:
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


def parse_uncertainty(text: str, unit: str) -> float:
    """Of a figure in `unit`. It is a difference, so it may be in plain dB, or in K for °C."""
    written = text.strip()
    if unit.startswith("dB") and written.endswith("dB"):
        written += unit.removeprefix("dB")
    elif unit == "°C":
        written = re.sub(r"(?<=[\d ])K$", unit, written)
    value, is_count = parse_figure(written, unit).value, unit == "cycles" or unit.startswith("[")
    if value < 0 or (value == 0 and not is_count):
        raise InputError(f'The uncertainty must be above zero, and is "{text}".')
    return value


def _example(unit: str) -> str:
    return EXAMPLES.get(unit, f"5 {unit}")


def convert(figure: Figure, unit: str) -> float | None:
    """None if the figure is of another kind."""
    factor = _factor(figure.unit, unit)
    return None if factor is None else float(f"{figure.value * factor:.14g}")


def shown_in(text: str, unit: str) -> str:
    """Hertz and per cent stay so, though a limit holds them as a rate a minute and as ppm."""
    own = {"1/min": "Hz", "ppm": "%"}.get(unit, unit)
    return own if text.strip().casefold().endswith(own.casefold()) else unit


def amount(figure: float | str, unit: str) -> float:
    """An argument in a test: text with a unit, or a number that is already in `unit`."""
    if isinstance(figure, str):
        return parse_figure(figure, unit).value
    if not isinstance(figure, int | float) or not math.isfinite(figure):
        raise InputError(f'"{figure}" is not a usable figure. Write it like "{_example(unit)}".')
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
Newtons = Annotated[float, _reads("N"), _writes("N")]
Watts = Annotated[float, _reads("W"), _writes("W")]
Ppm = Annotated[float, _reads("ppm"), _writes("ppm")]
AnyFigure = Annotated[
    Figure, PlainValidator(lambda text: parse_figure(text)), PlainSerializer(str, return_type=str)
]


def _as_typed(text: object) -> Figure:
    """Hertz stay hertz, where a limit would become a rate a minute."""
    in_hertz = str(text).casefold().endswith("hz")
    return parse_figure(text, "Hz") if in_hertz else parse_figure(text)


Constant = Annotated[Figure, PlainValidator(_as_typed), PlainSerializer(str, return_type=str)]


def _unit_of(text: object) -> str:
    """A controller program gives bare numbers, so a unit that the rig would convert is refused."""
    try:
        one = _as_typed(f"1 {text}")
    except InputError:
        raise InputError(f'"{text}" is no unit. Write one such as A, V, °C or W.') from None
    if one.value != 1:
        raise InputError(f'the rig keeps such a figure in {one.unit}. Write that, not "{text}".')
    return one.unit


UnitName = Annotated[str, PlainValidator(_unit_of), PlainSerializer(str, return_type=str)]
