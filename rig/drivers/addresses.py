"""Where an instrument is, as a bench file gives it."""

import re
from typing import Literal

from pydantic import Field

from rig.model.schema import Section

_VISA = re.compile(
    r"""TCPIP[0-9]*::[^\s:]+::[0-9]{1,5}::SOCKET
    | TCPIP[0-9]*::[^\s:]+(::(?![0-9]+(::|$)|SOCKET$)[^\s:]+)?(::INSTR)?
    | USB[0-9]*(::(0x[0-9a-f]{1,4}|[0-9]{1,5})){2}::[^\s:]+(::[0-9]+)?(::(INSTR|RAW))?
    | GPIB[0-9]*(::([12]?[0-9]|30)){1,2}(::INSTR)?""",
    re.IGNORECASE | re.VERBOSE,
)
_SERIAL = re.compile(r"(?:ASRL)?(?:(?:COM|(?<=ASRL))([0-9]+)|(/\S+?))(?:::INSTR)?", re.IGNORECASE)
OWN_LIBRARY = "@py"


class SerialLine(Section):
    baud_rate: int = Field(default=9600, ge=50, le=4_000_000)
    """Set it as on the instrument."""
    data_bits: int = Field(default=8, ge=5, le=8)
    """Set it as on the instrument."""
    parity: Literal["none", "even", "odd"] = "none"
    """Set it as on the instrument."""
    stop_bits: int = Field(default=1, ge=1, le=2)
    """Set it as on the instrument."""
    flow_control: Literal["none", "xon_xoff", "rts_cts"] = "none"
    """Set it as on the instrument."""


def serial_port(address: str) -> str:
    """As the operating system names it. Empty if the address is no serial port."""
    match = _SERIAL.fullmatch(address)
    return "" if match is None else match[2] or f"COM{match[1]}"


def check_visa_address(text: str) -> str:
    if _VISA.fullmatch(text) or serial_port(text):
        return text
    if re.fullmatch(r"TCPIP[0-9]*::[^\s:]+::[0-9]+(::INSTR)?", text, re.IGNORECASE):
        meant = "::".join([*text.split("::")[:3], "SOCKET"])
        raise ValueError(f'"{text}" has a port, so it needs "::SOCKET". Write {meant}.')
    raise ValueError(
        f'"{text}" is not an instrument\'s address. Write it like TCPIP::<host>::5025::SOCKET, '
        "TCPIP::<host>::INSTR, USB::<maker>::<model>::<serial>::INSTR, GPIB0::5::INSTR or COM3."
    )


def visa_name(address: str) -> str:
    """As PyVISA spells it. Two addresses of one serial port have the same."""
    if port := serial_port(address):
        return f"ASRL{port.removeprefix('COM')}::INSTR"
    return re.sub(r"(?i)^(TCPIP|USB|GPIB)|::(SOCKET|INSTR|RAW)$", lambda m: m[0].upper(), address)


def visa_library(given: str) -> str:
    """As PyVISA takes it: a library's file stays as it is."""
    named = {"py": OWN_LIBRARY, "pyvisa-py": OWN_LIBRARY, "vendor": "@ivi", "ivi": "@ivi"}
    return named.get(given.removeprefix("@").casefold(), given)
