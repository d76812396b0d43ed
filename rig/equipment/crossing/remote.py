"""`crossing.remote`: the remote control unit, as its operator uses it."""

from rig.drivers.remote import LogEntry, Port
from rig.equipment.crossing import signals
from rig.judge.terms import Fact
from rig.model.errors import InputError, suggest
from rig.plugin.author.context import Exercise


class Remote:
    """It starts with every old alarm acknowledged and every old log entry passed over."""

    def __init__(self, exercise: Exercise, port: Port, delay: float) -> None:
        self._exercise = exercise
        self._port = port
        self._delay = delay
        self._selected = ""  # the command that waits for its second step
        with exercise.using_bench():
            if "acknowledge" in exercise.station.outfit.commands:
                exercise.commands.append((exercise.station.now().value, "acknowledge"))
                port.press("acknowledge")
            port.skip_entries()

    def wait(self) -> None:
        """For as long as the maker declares that the unit may lag behind the crossing."""
        with self._exercise.using_bench() as station:
            station.pump.run_to(station.now().value + self._delay)

    def shows(self, indication: str) -> Fact:
        if indication not in (known := self._exercise.station.outfit.indications):
            raise InputError(f'No indication "{indication}". {suggest(indication, known)}')
        with self._exercise.using_bench() as station:
            station.now()
            shown, output = self._port.shows(indication), signals.remote_contact(indication)
        if shown:
            station.movement.add(output)
        return self._fact(f"the UZK gives {indication}", shown, output)

    def offers(self, button: str) -> Fact:
        with self._exercise.using_bench():
            return self._fact(f"the UZK offers {button}", self._port.offers(button))

    def press(self, button: str, track: str | None = None) -> None:
        name, station = f"{button}.{track}" if track else button, self._exercise.station
        if name not in (known := station.outfit.commands):
            raise InputError(f'No button "{name}". {suggest(name, known)}')
        self._exercise.step(f"On the UZK, press {name}")
        station.needs_reset |= button != "acknowledge"
        with self._exercise.using_bench():
            if given := {"confirm": self._selected, "acknowledge": name}.get(button):
                self._exercise.commands.append((station.now().value, given))
            self._selected = {"confirm": "", "acknowledge": self._selected}.get(button, name)
            self._port.press(name)

    def command(self, button: str, track: str | None = None) -> None:
        """Both steps of a special command, and the wait for it to arrive."""
        self.press(button, track)
        self.press("confirm")
        self.wait()

    def log(self) -> list[LogEntry]:
        """The entries since the test began, or since this was last called."""
        with self._exercise.using_bench():
            entries = self._port.new_entries()
        for entry in entries:
            self._exercise.step(f"The log has: {'; '.join(map(str, entry))}")
        return entries

    def _fact(self, label: str, value: bool, output: str = "") -> Fact:
        self._exercise.step(f"{label}: {'yes' if value else 'no'}")
        return Fact(label=label, value=value, output=output)
