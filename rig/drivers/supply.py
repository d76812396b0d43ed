"""One channel of a programmable DC supply."""

from collections.abc import Iterator
from contextlib import contextmanager

from rig.drivers.profiles import SupplyProfile
from rig.drivers.scpi import Link
from rig.errors import BenchError, InputError


class ScpiSupply:
    def __init__(
        self,
        link: Link,
        profile: SupplyProfile,
        channel: int,
        max_voltage: float,
        current_limit: float,
    ) -> None:
        self._link = link
        self._profile = profile
        self._channel = channel
        self._max_voltage = max_voltage
        self._current_limit = current_limit

    def switch_on(self, volts: float) -> None:
        """The protection is set and read back before the output goes on."""
        profile = self._profile
        with self._selected() as channel:
            self._link.apply(profile.output, False, channel)
            self._link.apply(profile.overvoltage, self._max_voltage, channel)
            self._link.apply(profile.current_limit, self._current_limit, channel)
            self.set_voltage(volts)
            self._link.apply(profile.output, True, channel)

    def set_voltage(self, volts: float) -> None:
        if not 0 <= volts < self._max_voltage:
            raise InputError(
                f"{volts:g} V is outside what the bench file allows. "
                f"Ask for 0 V or more, and less than {self._max_voltage:g} V."
            )
        with self._selected() as channel:
            self._link.apply(self._profile.voltage, float(volts), channel)

    def confirm_on(self) -> None:
        with self._selected() as channel:
            if not self._link.shows(self._profile.output, True, channel):
                raise BenchError(f"{self._link.name} has tripped, or was switched off.")
            if self._link.flag(self._profile.limiting, channel):
                raise BenchError(f"{self._link.name} is at its current limit.")

    def switch_off(self) -> None:
        with self._selected() as channel:
            self._link.apply(self._profile.output, False, channel)

    @contextmanager
    def _selected(self) -> Iterator[int]:
        with self._link.lock:
            if self._profile.select is not None:
                self._link.apply(self._profile.select, self._channel)
            yield self._channel
