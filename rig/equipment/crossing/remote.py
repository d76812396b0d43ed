"""`crossing.remote`: the remote control unit, as its operator uses it."""

from rig.drivers.remote import LogEntry, Port
from rig.equipment.crossing import signals
from rig.judge.terms import Fact, NoAnswer
from rig.model.errors import InputError, suggest
from rig.model.wires import REMOTE
from rig.plugin.author.context import TestContext


class Remote:
    """It starts with every old alarm acknowledged and every old log entry passed over.

    On a bench that has none, a check of an indication is not tested, and a command ends the test.
    """

    def __init__(self, context: TestContext, delay: float) -> None:
        self._context = context
        self._delay = delay
        self._selected = ""  # the command that waits for its second step
        self._lacks = (REMOTE,) * (context.bench.wiring.remote is None)
        with context.using_bench() as bench, bench.optionally():
            relay = bench.wire_list.remote_relay("acknowledge")
            self._lacks += (relay,) * (relay in bench.lacking)  # an old alarm would sound on
            if not self._lacks:
                if "acknowledge" in bench.wire_list.commands:
                    bench.commands.append((bench.now().value, "acknowledge"))
                    self._port.press("acknowledge")
                self._port.skip_entries()

    @property
    def _port(self) -> Port:
        self._context.bench.require([REMOTE, *self._lacks])
        return self._context.port()

    def wait(self) -> None:
        """For as long as the maker declares that the unit may lag behind the crossing."""
        with self._context.using_bench() as bench:
            bench.pump.run_to(bench.now().value + self._delay)

    def alarm(self, kind: str) -> tuple[Fact | NoAnswer, Fact | NoAnswer]:
        """Waits for the unit, and then reads whether it shows that class of fault, and sounds."""
        self.wait()
        return self.shows(kind), self.shows("sound")

    def shows(self, indication: str) -> Fact | NoAnswer:
        if indication not in (known := self._context.bench.wire_list.indications):
            raise InputError(f'No indication "{indication}". {suggest(indication, known)}')
        label, output = f"the UZK gives {indication}", signals.remote_contact(indication)
        if lacks := self._lacks or tuple(self._context.bench.lacking & {output}):
            return NoAnswer(label=label, lacks=lacks)
        with self._context.using_bench() as bench, bench.optionally():
            bench.now()
            shown = self._port.shows(indication)
        if shown:
            bench.movement.add(output)
        return self._fact(label, shown, output)

    def offers(self, button: str) -> Fact:
        with self._context.using_bench():
            return self._fact(f"the UZK offers {button}", self._port.offers(button))

    def press(self, button: str, track: str | None = None) -> None:
        name, bench = f"{button}.{track}" if track else button, self._context.bench
        if name not in (known := bench.wire_list.commands):
            raise InputError(f'No button "{name}". {suggest(name, known)}')
        self._context.step(f"On the UZK, press {name}")
        bench.needs_reset |= button != "acknowledge"
        with self._context.using_bench():
            port = self._port
            if bench.wiring.remote and bench.wiring.remote.via == "contacts":
                bench.require([bench.wire_list.remote_relay(name)])
            if given := {"confirm": self._selected, "acknowledge": name}.get(button):
                bench.commands.append((bench.now().value, given))
            self._selected = {"confirm": "", "acknowledge": self._selected}.get(button, name)
            port.press(name)

    def acknowledge(self) -> None:
        """Silence the alarm. On a bench with no remote control unit there is none."""
        if not self._lacks:
            with self._context.bench.optionally():
                self.press("acknowledge")

    def command(self, button: str, track: str | None = None) -> None:
        """Both steps of a special command, and the wait for it to arrive."""
        self.press(button, track)
        self.press("confirm")
        self.wait()

    def log(self) -> list[LogEntry]:
        """The entries since the test began, or since this was last called."""
        with self._context.using_bench():
            entries = self._port.new_entries()
        for entry in entries:
            self._context.step(f"The log has: {'; '.join(map(str, entry))}")
        return entries

    def _fact(self, label: str, value: bool, output: str = "") -> Fact:
        self._context.step(f"{label}: {'yes' if value else 'no'}")
        return Fact(label=label, value=value, output=output)
