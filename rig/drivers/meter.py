"""A digital multimeter."""

from collections.abc import Callable

from rig.drivers.profiles import MeterFunctionName, MeterProfile
from rig.drivers.scpi import Link
from rig.model.errors import NotTestable


class Meter:
    def __init__(self, link: Link, profile: MeterProfile) -> None:
        self._link = link
        self._profile = profile

    def read(self, function: MeterFunctionName) -> tuple[float, float]:
        """The volts, and the bound of their error. An overload is a bench error."""
        return self.prepared(function)()

    def prepared(self, function: MeterFunctionName) -> Callable[[], tuple[float, float]]:
        """Set it up, and return what takes a reading: a flash is too short for both."""
        if (described := self._profile.functions.get(function)) is None:
            raise NotTestable(f"The profile of the {self._profile.model} has no {function}.")
        self._link.run(described.prepare)

        def take() -> tuple[float, float]:
            volts = self._link.parse(self._link.query(self._profile.read), self._profile.read)
            return volts, abs(volts) * described.of_reading * 1e-6 + described.floor

        return take
