"""Standing rules: what must hold in every recording, whatever its test is about.

These are the names that a file of rules imports.
"""

from rig.rules.expectations import flashes, lasts, leads, off, on, responds
from rig.rules.rule import free, rule
from rig.rules.words import (
    ALWAYS,
    NEVER,
    as_long_as,
    both,
    either,
    ending,
    lasting,
    starting,
    unless,
    until,
    widened,
)

__all__ = [
    "ALWAYS",
    "NEVER",
    "as_long_as",
    "both",
    "either",
    "ending",
    "flashes",
    "free",
    "lasting",
    "lasts",
    "leads",
    "off",
    "on",
    "responds",
    "rule",
    "starting",
    "unless",
    "until",
    "widened",
]
