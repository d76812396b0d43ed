"""A digital multimeter."""

from typing import Literal

from rig.drivers.profiles import MeterProfile
from rig.drivers.scpi import Link
from rig.errors import NotTestable


class Meter:
    def __init__(self, link: Link, profile: MeterProfile) -> None:
        self._link = link
        self._profile = profile

    def read(self, function: Literal["dc_volts", "ac_volts"]) -> tuple[float, float]:
        """The volts, and the bound of their error. An overload is a bench error."""
        if (described := self._profile.functions.get(function)) is None:
            raise NotTestable(f"The profile of the {self._profile.model} has no {function}.")
        with self._link.lock:
            self._link.run(described.prepare)
            volts = self._link.parse(self._link.query(self._profile.read), self._profile.read)
        return volts, abs(volts) * described.of_reading * 1e-6 + described.floor
