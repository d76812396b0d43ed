"""The particulars file: which unit is tested, by whom, where and for whom."""

from datetime import date
from typing import Literal

from pydantic import Field

from rig.model.schema import Document, Section


class Unit(Section):
    maker: str = ""
    type: str = ""
    serial: str = ""
    firmware: str = ""
    condition: str = ""  # as received
    received: date | None = None


class Laboratory(Section):
    name: str = ""
    address: str = ""
    logo: str = ""  # a PNG or JPEG file, from this file's folder


class Deviation(Section):
    """Somebody has accepted a failure. It stays a failure."""

    clause: str
    reason: str = Field(min_length=1)
    accepted_by: str = Field(min_length=1)
    accepted_on: date


class Particulars(Document):
    kind: Literal["particulars"]
    unit: Unit = Unit()
    operator: str = ""
    witnesses: tuple[str, ...] | None = None  # an empty list says that there are none
    place: str = ""
    conditions: str = ""
    customer: str = ""
    authorised_by: str = ""
    laboratory: Laboratory = Laboratory()
    deviations: tuple[Deviation, ...] = ()

    @property
    def missing(self) -> list[str]:
        """What a formal run must have, and this lacks."""
        of_unit = (
            key for key in ("maker", "type", "serial", "firmware") if not getattr(self.unit, key)
        )
        others = (key for key in ("operator", "place", "conditions") if not getattr(self, key))
        return [
            *(f"unit.{key}" for key in of_unit),
            *others,
            *["witnesses"] * (self.witnesses is None),
        ]


NO_PARTICULARS = Particulars(format=1, kind="particulars")
