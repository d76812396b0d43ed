"""The particulars file: which unit is tested, by whom, where and for whom."""

from datetime import date
from typing import Literal

from pydantic import Field

from rig.model.schema import Document, Section


class Unit(Section):
    maker: str = ""
    """This identifies the unit. A formal run needs it."""
    type: str = ""
    """This identifies the unit. A formal run needs it."""
    serial: str = ""
    """This identifies the unit. A formal run needs it."""
    firmware: str = ""
    """This identifies the unit. A formal run needs it."""
    condition: str = ""
    """The unit arrived in this condition."""
    received: date | None = None
    """The unit arrived on this day."""


class Laboratory(Section):
    name: str = ""
    """The dossier prints this."""
    address: str = ""
    """The dossier prints this."""
    logo: str = ""
    """Name a PNG or JPEG file, starting from this file's folder."""


class Deviation(Section):
    """Somebody has accepted a failure. It stays a failure."""

    clause: str
    """The failure of this clause is accepted."""
    reason: str = Field(min_length=1)
    """Say why it is accepted."""
    accepted_by: str = Field(min_length=1)
    """This person accepted it."""
    accepted_on: date
    """It was accepted on this day."""


class Particulars(Document):
    """The particulars say which unit is tested, by whom, where and for whom."""

    kind: Literal["particulars"]
    unit: Unit = Unit()
    """This unit is under test."""
    operator: str = ""
    """This person runs the tests. A formal run needs it."""
    witnesses: tuple[str, ...] | None = None
    """These people watch. A formal run needs this key, so write `[]` if there are none."""
    place: str = ""
    """The tests take place here. A formal run needs it."""
    conditions: str = ""
    """Give the temperature and the humidity, for example. A formal run needs it."""
    customer: str = ""
    """The tests are made for this customer."""
    authorised_by: str = ""
    """This person signs the report."""
    laboratory: Laboratory = Laboratory()
    """This laboratory makes the tests."""
    deviations: tuple[Deviation, ...] = ()
    """These failures are known and accepted before the run."""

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
