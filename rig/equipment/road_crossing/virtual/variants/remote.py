"""Defects of the remote control unit."""

from rig.equipment.crossing import signals
from rig.equipment.crossing.virtual.listing import Listing
from rig.equipment.road_crossing.virtual.terminals import CATEGORY_2
from rig.equipment.road_crossing.virtual.uzk import Uzk

LISTED = Listing()
defect = LISTED.add


@defect("18.5", hints="lost_link")
class LostLinkIsNotShown(Uzk):
    """Does not show that its link to the crossing is lost."""

    def show(self) -> None:
        super().show()
        self._world.set(signals.remote_contact("link_lost"), False)


@defect("18.5 18.6", hints="alarm_sounds door")
class LesserFaultsAreSilent(Uzk):
    """Shows a category 2 fault, and does not sound it."""

    def note(self, name: str, level: bool) -> None:
        sounding = self._sounding
        super().note(name, level)
        self._sounding &= sounding or name not in CATEGORY_2


@defect("18.7", hints="alarm_sounds")
class AlarmTimesOut(Uzk):
    """The alarm falls silent by itself after a minute."""

    def note(self, name: str, level: bool) -> None:
        sounding = self._sounding
        super().note(name, level)
        if self._sounding and not sounding:
            self._world.at(self._world.now + 60, self.press, "acknowledge")


@defect("18.7", hints="alarm_sounds")
class AlarmEndsWithTheFault(Uzk):
    """The alarm stops unacknowledged when a fault goes."""

    def note(self, name: str, level: bool) -> None:
        super().note(name, level)
        self._sounding &= level


@defect("18.8", hints="alarm_sounds")
class AlarmCannotBeSilenced(Uzk):
    """Acknowledging does nothing while a fault is there."""

    def press(self, button: str) -> None:
        if button != "acknowledge" or not any(self._known.values()):
            super().press(button)


@defect("18.9", hints="no_sound")
class EveryTrainSounds(Uzk):
    """Sounds for each warning."""

    def note(self, name: str, level: bool) -> None:
        super().note(name, level)
        self._sounding |= level and name == "warning"


@defect("18.10 18.7", hints="alarm_sounds")
class SecondFaultIsSilent(Uzk):
    """While an acknowledged fault stands, a new one does not sound."""

    def note(self, name: str, level: bool) -> None:
        muted = not self._sounding and sum(self._known.values()) > 1 + self._known.get("warning", 0)
        super().note(name, level)
        self._sounding &= not muted


@defect("18.14", hints="alarm_sounds")
class AcknowledgingClearsTheDisplay(Uzk):
    """A fault leaves the display when it is acknowledged."""

    def press(self, button: str) -> None:
        if button == "acknowledge":
            self._known.clear()
        super().press(button)


@defect("18.23", hints="sensor_commands")
class SensorCommandsInOneStep(Uzk):
    """The sensors are switched with no confirmation."""

    def press(self, button: str) -> None:
        super().press(button)
        if button.startswith("sensors"):
            super().press("confirm")


@defect("18.23 18.11", hints="log")
class CommandsAreNotLogged(Uzk):
    """The log holds no command."""

    def write(self, category: int, event: int) -> None:
        if category != 4:
            super().write(category, event)


@defect("18.6", hints="log")
class LesserFaultsAreNotLogged(Uzk):
    """The log holds no category 2 fault."""

    def write(self, category: int, event: int) -> None:
        if category != 2:
            super().write(category, event)


@defect("18.13", hints="log")
class LogIsOutOfOrder(Uzk):
    """Category 1 faults reach the log 12 s late."""

    def write(self, category: int, event: int) -> None:
        self._world.at(self._world.now + 12 * (category == 1), super().write, category, event)


@defect("18.16.1", hints="log")
class LogClockShowsMinutes(Uzk):
    """The log's times are to the minute."""

    def clock(self) -> float:
        return super().clock() // 60 * 60


@defect("18.16.2", hints="log")
class LogHasTheWrongPlace(Uzk):
    """The log puts the crossing 100 m further along the line."""

    def write(self, category: int, event: int) -> None:
        self._metres += 100 * (not self._count)
        super().write(category, event)


@defect("18.16.3", hints="log")
class LogHasTheWrongCategory(Uzk):
    """The log files category 1 faults under category 2."""

    def write(self, category: int, event: int) -> None:
        super().write(2 if category == 1 else category, event)


@defect("18.16.3 18.11", hints="serious_fault")
class EverySeriousFaultIsSmoke(Uzk):
    """The log calls every category 1 fault smoke."""

    def write(self, category: int, event: int) -> None:
        super().write(category, 35 if category == 1 else event)


@defect("18.19", hints="log")
class ReadingStopsTheLog(Uzk):
    """Nothing is logged for 5 s after the log has been read."""

    _read_at = -5.0

    def answer(self, request: bytes) -> bytes:
        if request[:1] == b"\x04":
            self._read_at = self._world.now
        return super().answer(request)

    def write(self, category: int, event: int) -> None:
        if self._world.now - self._read_at >= 5:
            super().write(category, event)
