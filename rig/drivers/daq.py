"""NI-DAQmx: continuous output and input on one sample clock, static lines and the watchdog."""

from collections.abc import Set
from contextlib import suppress
from typing import Any

from nidaqmx import constants, errors
from nidaqmx.system.watchdog import WatchdogTask
from nidaqmx.types import AOExpirationState, DOExpirationState

from rig.drivers.channels import Channels, Line, Samples, engine_of
from rig.drivers.daq_devices import Devices, banks, grouped, reporting, task_name, write_words
from rig.drivers.streams import Reader, Writer
from rig.drivers.transport import SPARE_SECONDS
from rig.model.errors import BenchError

BUFFER_SECONDS = 10
WATCHDOG_SECONDS = 1.8  # more than the pump's longest step, and less than the 2 s to be safe in
FEED_SECONDS = 1.0  # of samples, at most, between two feeds
_READING, _SENDING = reporting("read its inputs"), reporting("send axle pulses")


class NiDaq:
    def __init__(self, devices: Devices, channels: Channels) -> None:
        self.rate = channels.rate
        self._devices = devices
        self._channels = channels
        self._timed: list[Any] = []
        self._watchdogs: list[Any] = []
        self._static: dict[str, tuple[Any, dict[str, int]]] = {}
        self._readers: list[Reader] = []
        self._writers: list[Writer] = []
        self._unfed = 0  # samples read since the watchdogs were fed

    def configure(self) -> None:
        """Make the tasks, with every static line low. Nothing is clocked until `start`."""
        channels = self._channels
        with reporting("set up its tasks"):
            # A chassis starts its watchdog only while nothing else runs.
            for engine in self._devices.engines:
                self._add_watchdog(engine)
            for lines in grouped(channels.static):
                engine, words = engine_of(lines[0].device), dict.fromkeys(banks(lines), 0)
                task = self._devices.new_task(lines, True, task_name(engine, "static"))
                self._static[engine] = task, words
                write_words(task, words.values())
                self._feed_watchdogs()
            first, *others = sorted(grouped(channels.inputs), key=lambda g: not g[0].analogue)
            master = self._add_stream(first, False, "")
            master.control(constants.TaskMode.TASK_RESERVE)  # or a chassis cannot name the clock
            self.rate = float(master.timing.samp_clk_rate)
            clock = master.timing.samp_clk_term
            for lines in others:
                self._add_stream(lines, False, clock)
            for lines in grouped(channels.outputs):
                self._add_stream(lines, True, clock)

    def start(self, first: Samples) -> None:
        self.write(first)
        with reporting("start"):
            for task in reversed(self._timed):  # the master last, so that no one misses a tick
                task.start()
                self._feed_watchdogs()

    def write(self, samples: Samples) -> None:
        with _SENDING:
            for writer in self._writers:
                writer.write(samples)

    def read(self, count: int, only: Set[str] | None = None) -> Samples:
        samples: dict[str, Any] = {}
        with _READING:
            if self._unfed + count > FEED_SECONDS * self.rate:
                self._feed_watchdogs()
            self._unfed += count
            timeout = count / self.rate + SPARE_SECONDS
            for reader in self._readers:
                reader.unread += count
                if reader.unread and (only is None or not only.isdisjoint(reader.banks)):
                    samples |= reader.read(timeout)
        return samples

    def backlog(self) -> int:
        """Samples that have been acquired and not yet waited for."""
        with _READING:
            available = int(self._timed[0].in_stream.avail_samp_per_chan)
        return max(available - self._readers[0].unread, 0)

    def set_static(self, line: Line, level: bool) -> None:
        if (held := self._static.get(engine_of(line.device))) is None:
            raise BenchError(f"{line} cannot be switched: the bench has been shut down.")
        task, words = held
        words[line.bank] = words[line.bank] & ~(1 << line.bit) | level << line.bit
        with reporting(f"switch {line}"):
            write_words(task, words.values())

    def close(self) -> None:
        """Let go of the lines, which keep their last level until somebody drives them."""
        tasks = [*(task for task, _ in self._static.values()), *self._timed, *self._watchdogs]
        self._static, self._timed, self._watchdogs = {}, [], []
        for task in tasks:
            with suppress(errors.Error):
                task.close()

    def _add_stream(self, lines: list[Line], output: bool, clock: str) -> Any:
        analogue, size = lines[0].analogue, round(BUFFER_SECONDS * self.rate)
        name = task_name(engine_of(lines[0].device), "da"[analogue] + "io"[output])
        self._timed.append(task := self._devices.new_task(lines, output, name))
        continuous = constants.AcquisitionType.CONTINUOUS
        task.timing.cfg_samp_clk_timing(
            self.rate, clock, sample_mode=continuous, samps_per_chan=size
        )
        if output:
            # A regenerated buffer would replay old pulses as phantom axles.
            task.out_stream.regen_mode = constants.RegenerationMode.DONT_ALLOW_REGENERATION
            task.out_stream.output_buf_size = size
            self._writers.append(Writer(task, banks(lines), analogue))
        else:
            self._readers.append(Reader(task, banks(lines), analogue))
        self._feed_watchdogs()
        return task

    def _add_watchdog(self, engine: str) -> None:
        profiles, channels = self._devices.profiles, self._channels
        covered = [
            line
            for line in (*channels.static, *channels.outputs)
            if engine_of(line.device) == engine
            and ("analogue" if line.analogue else "digital") in profiles[engine].watchdog
        ]
        if not covered:
            return
        name = task_name(engine, "watchdog")
        watchdog = WatchdogTask(engine, name, WATCHDOG_SECONDS, self._devices.options())
        self._watchdogs.append(watchdog)
        low = constants.Level.LOW
        if digital := [DOExpirationState(str(line), low) for line in covered if not line.analogue]:
            watchdog.cfg_watchdog_do_expir_states(digital)
        kinds = constants.WatchdogAOExpirState
        if analogue := [
            AOExpirationState(
                str(line), 0.0, kinds.CURRENT if out.range.unit == "A" else kinds.VOLTAGE
            )
            for line in covered
            if line.analogue and (out := profiles[line.device].analogue_outputs)
        ]:
            watchdog.cfg_watchdog_ao_expir_states(analogue)
        watchdog.start()

    def _feed_watchdogs(self) -> None:
        self._unfed = 0
        for watchdog in self._watchdogs:
            watchdog.reset_timer()
