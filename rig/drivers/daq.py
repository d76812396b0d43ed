"""NI-DAQmx: continuous digital output and input on one sample clock, and static lines."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any

import nidaqmx
import numpy as np
from nidaqmx import constants, errors, stream_readers, stream_writers
from nidaqmx.system import Device

from rig.drivers.cleanup import attempt_all
from rig.drivers.profiles import DaqProfile
from rig.drivers.protocols import Block, Channels, Line, Words
from rig.errors import BenchError

BUFFER_SECONDS = 10
SPARE_SECONDS = 2.0  # how much longer than its samples take a call may last


@contextmanager
def _reporting(action: str) -> Iterator[None]:
    try:
        yield
    except (errors.DaqNotFoundError, errors.DaqNotSupportedError):
        raise BenchError(
            "The NI-DAQmx driver is not installed on this PC. Install it from NI, "
            "or add --virtual to run without hardware."
        ) from None
    except errors.Error as error:
        raise BenchError(f"The DAQ could not {action}: {' '.join(str(error).split())}") from None


def _by_bank(lines: Sequence[Line]) -> dict[str, str]:
    banks = dict.fromkeys(line.bank for line in lines)
    return {b: ",".join(str(line) for line in sorted(lines) if line.bank == b) for b in banks}


class NiDaq:
    """`grpc_options` is None for cards in this PC."""

    def __init__(
        self, devices: Mapping[str, DaqProfile], channels: Channels, grpc_options: Any = None
    ) -> None:
        self.rate = channels.rate
        self._devices = devices
        self._channels = channels
        self._options = grpc_options
        self._timed: list[Any] = []
        self._static: dict[str, Any] = {}
        self._static_words: dict[str, int] = {}
        self._readers: dict[str, Any] = {}
        self._writers: dict[str, Any] = {}
        self._analogue: Any = None

    def identify(self) -> dict[str, str]:
        identities = {}
        for name, profile in self._devices.items():
            with _reporting(f"find {name}"):
                device = Device(name, grpc_options=self._options)
                product, serial = device.product_type, device.serial_num
                simulated = device.is_simulated
            if not profile.matches(product):
                raise BenchError(f"{name} is a {product}; the bench file says {profile.model}.")
            if simulated:
                raise BenchError(f"{name} is a device simulated by NI MAX. Choose a real one.")
            identities[name] = f"{product}, {serial:08X}"
        return identities

    def configure(self) -> None:
        """Make the tasks, with every static line low. Nothing is clocked until `start`."""
        channels = self._channels
        with _reporting("set up its tasks"):
            for bank, lines in _by_bank(channels.static).items():
                self._static[bank] = task = self._new_task()
                task.do_channels.add_do_chan(lines)
                self._write_static(bank, 0)
            master = self._new_timed_task()
            for name in channels.analogue:
                volts = self._devices[name.partition("/")[0]].input_range
                master.ai_channels.add_ai_voltage_chan(
                    name,
                    terminal_config=constants.TerminalConfiguration.RSE,
                    min_val=-volts,
                    max_val=volts,
                )
            self._clock(master, "")
            master.control(constants.TaskMode.TASK_RESERVE)
            self.rate = float(master.timing.samp_clk_rate)
            clock = master.timing.samp_clk_term
            self._analogue = _unchecked(stream_readers.AnalogMultiChannelReader(master.in_stream))
            for bank, lines in _by_bank(channels.inputs).items():
                task = self._new_timed_task()
                task.di_channels.add_di_chan(lines)
                self._clock(task, clock)
                reader = stream_readers.DigitalSingleChannelReader(task.in_stream)
                self._readers[bank] = _unchecked(reader)
            for bank, lines in _by_bank(channels.outputs).items():
                task = self._new_timed_task()
                task.do_channels.add_do_chan(lines)
                self._clock(task, clock)
                # A regenerated buffer would replay old pulses as phantom axles.
                task.out_stream.regen_mode = constants.RegenerationMode.DONT_ALLOW_REGENERATION
                task.out_stream.output_buf_size = round(BUFFER_SECONDS * self.rate)
                writer = stream_writers.DigitalSingleChannelWriter(task.out_stream, False)
                self._writers[bank] = _unchecked(writer)

    def start(self, first: Words) -> None:
        self.write(first)
        with _reporting("start"):
            for task in reversed(self._timed):  # the master last, so that no one misses a tick
                task.start()

    def write(self, words: Words) -> None:
        with _reporting("send axle pulses"):
            for bank, writer in self._writers.items():
                data = np.ascontiguousarray(words[bank], dtype=np.uint32)
                if writer.write_many_sample_port_uint32(data, SPARE_SECONDS) != len(data):
                    raise BenchError(f"{bank} took only part of the axle pulses.")

    def read(self, count: int) -> Block:
        timeout = count / self.rate + SPARE_SECONDS
        analogue = np.empty((len(self._channels.analogue), count))
        digital = {bank: np.empty(count, np.uint32) for bank in self._readers}
        with _reporting("read its inputs"):
            counts = {self._analogue.read_many_sample(analogue, count, timeout)}
            for bank, reader in self._readers.items():
                counts.add(reader.read_many_sample_port_uint32(digital[bank], count, timeout))
        if counts != {count}:
            raise BenchError(f"The DAQ gave {min(counts)} samples of {count}.")
        return Block(digital, analogue)

    def backlog(self) -> int:
        """Samples that have been acquired and not yet read."""
        with _reporting("read its inputs"):
            return int(self._timed[0].in_stream.avail_samp_per_chan)

    def set_static(self, line: Line, level: bool) -> None:
        if line.bank not in self._static:
            raise BenchError(f"{line} cannot be switched: the bench has been shut down.")
        word = self._static_words[line.bank] & ~(1 << line.bit) | level << line.bit
        with _reporting(f"switch {line}"):
            self._write_static(line.bank, word)

    def close(self) -> None:
        """Drive every output low. A line keeps its last level when its task ends."""
        static, timed, driven = self._static, self._timed, bool(self._writers)
        self._static, self._timed, self._readers, self._writers = {}, [], {}, {}
        outputs = _by_bank(self._channels.outputs).values() if driven else ()
        attempt_all(
            [
                *(partial(_zero, task) for task in static.values()),
                *(task.close for task in [*static.values(), *timed]),
                *(partial(self._park, lines) for lines in outputs),
            ]
        )

    def _park(self, lines: str) -> None:
        with self._new_task() as task:
            task.do_channels.add_do_chan(lines)
            _zero(task)

    def _new_task(self) -> Any:
        return nidaqmx.Task(grpc_options=self._options)

    def _new_timed_task(self) -> Any:
        self._timed.append(self._new_task())
        return self._timed[-1]

    def _clock(self, task: Any, source: str) -> None:
        task.timing.cfg_samp_clk_timing(
            self.rate,
            source=source,
            sample_mode=constants.AcquisitionType.CONTINUOUS,
            samps_per_chan=round(BUFFER_SECONDS * self.rate),
        )

    def _write_static(self, bank: str, word: int) -> None:
        _write_word(self._static[bank], word)
        self._static_words[bank] = word


def _write_word(task: Any, word: int) -> None:
    writer = stream_writers.DigitalSingleChannelWriter(task.out_stream, True)
    writer.write_one_sample_port_uint32(word, SPARE_SECONDS)


def _zero(task: Any) -> None:
    with _reporting("release its outputs"):
        _write_word(task, 0)


def _unchecked(stream: Any) -> Any:
    """The arrays are made to size here, so the driver need not be asked for it on each call."""
    stream.verify_array_shape = False
    return stream
