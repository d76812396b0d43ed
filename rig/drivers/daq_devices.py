"""NI-DAQmx devices outside the sample stream: identity, reset, and single reads and writes."""

from collections.abc import Iterable, Mapping
from datetime import date
from typing import Any

import nidaqmx
import numpy as np
from nidaqmx import constants, errors, stream_readers, stream_writers
from nidaqmx.error_codes import DAQmxErrors as Code
from nidaqmx.system import Device

from rig.drivers.channels import Line, engine_of
from rig.drivers.profiles import DaqProfile
from rig.drivers.transport import SPARE_SECONDS
from rig.model.errors import BenchError, DaqInUse

_BEHAVIOUR = nidaqmx.SessionInitializationBehavior
_PURPOSES = ("static", "do", "ao", "watchdog", "di", "ai")
_IN_USE = (
    Code.PAL_RESOURCE_RESERVED,
    Code.RESOURCE_ALREADY_RESERVED,
    Code.DIG_LINES_RESERVED_OR_UNAVAILABLE,
    Code.RUNTIME_ABORTED_ROUTING,
    Code.RUNTIME_ABORTING_ROUTING,
)


class reporting:
    """A block in which the driver's errors become the bench's. It can be used again and again."""

    def __init__(self, action: str) -> None:
        self._action = action

    def __enter__(self) -> None:
        pass

    def __exit__(self, _kind: object, error: BaseException | None, _trace: object) -> None:
        if error is None:
            return
        if isinstance(error, errors.DaqNotFoundError | errors.DaqNotSupportedError):
            raise BenchError(
                "The NI-DAQmx driver is not installed on this PC. Install it from NI, "
                "or add --virtual to run without hardware."
            ) from None
        if isinstance(error, errors.Error):  # DaqError alone would miss a dead gRPC server
            words = " ".join(str(error).split())
            kind = DaqInUse if getattr(error, "error_code", None) in _IN_USE else BenchError
            raise kind(f"The DAQ could not {self._action}: {words}") from None


def task_name(engine: str, purpose: str) -> str:
    """Fixed, so that another process can find what a dead one left on a server."""
    assert purpose in _PURPOSES
    return f"crossing-rig {engine} {purpose}"


def grouped(lines: Iterable[Line]) -> list[list[Line]]:
    """The lines that can share a task: one kind, on one card or chassis."""
    groups: dict[tuple[str, bool], list[Line]] = {}
    for line in lines:
        groups.setdefault((engine_of(line.device), line.analogue), []).append(line)
    return list(groups.values())


def banks(lines: Iterable[Line]) -> list[str]:
    return list(dict.fromkeys(line.bank for line in lines))


def write_words(task: Any, words: Iterable[int]) -> None:
    writer = stream_writers.DigitalMultiChannelWriter(task.out_stream, auto_start=True)
    unchecked(writer).write_one_sample_port_uint32(np.array([*words], np.uint32), SPARE_SECONDS)


def unchecked(stream: Any) -> Any:
    """The arrays are made to size here, so the driver need not be asked for it on each call."""
    stream.verify_array_shape = False
    return stream


class Devices:
    """`channel` is None for devices on this PC."""

    def __init__(self, profiles: Mapping[str, DaqProfile], channel: Any) -> None:
        self.profiles = profiles
        self.engines = list(dict.fromkeys(map(engine_of, profiles)))
        self._channel = channel

    def options(self, behaviour: Any = _BEHAVIOUR.INITIALIZE_SERVER_SESSION) -> Any:
        if self._channel is None:
            return None
        return nidaqmx.GrpcSessionOptions(self._channel, "", initialization_behavior=behaviour)

    def identify(self, name: str) -> str:
        profile = self.profiles[name]
        with reporting(f"find {name}"):
            device = Device(name, grpc_options=self.options())
            product, serial, simulated = device.product_type, device.serial_num, device.is_simulated
        if not profile.matches(product):
            raise BenchError(f"{name} is a {product}; the bench file says {profile.model}.")
        return f"{product}, {'VIRTUAL' if simulated else format(serial, '08X')}"

    def calibration_due(self, name: str) -> date | None:
        """None for a device that has nothing to calibrate, or does not say."""
        try:
            device = Device(name, grpc_options=self.options())
            last, months = device.ext_cal_last_date_and_time, device.ext_cal_recommended_interval
        except (errors.Error, ValueError):
            return None
        years, month = divmod(last.month - 1 + months, 12)
        return date(last.year + years, month + 1, min(last.day, 28))

    def drop_tasks(self) -> None:
        """A server keeps the tasks of a client that died, and they hold their lines."""
        with reporting("clear old tasks"):
            for purpose in _PURPOSES:
                for engine in self.engines:
                    options = self.options(_BEHAVIOUR.AUTO)
                    nidaqmx.Task(task_name(engine, purpose), grpc_options=options).close()

    def reset(self) -> None:
        """Ends every task, and clears an expired watchdog."""
        for engine in self.engines:
            with reporting(f"reset {engine}"):
                Device(engine, grpc_options=self.options()).reset_device()

    def new_task(self, lines: list[Line], output: bool, name: str = "") -> Any:
        """One channel for each bank, in the order of `banks`."""
        task = nidaqmx.Task(name, grpc_options=self.options())
        try:
            for bank in banks(lines):
                self._add(task, sorted(line for line in lines if line.bank == bank), output)
        except BaseException:
            task.close()
            raise
        return task

    def _add(self, task: Any, lines: list[Line], output: bool) -> None:
        names, profile = ",".join(map(str, lines)), self.profiles[lines[0].device]
        if not lines[0].analogue:
            (task.do_channels.add_do_chan if output else task.di_channels.add_di_chan)(names)
            return
        converters = profile.analogue_outputs if output else profile.analogue_inputs
        assert converters is not None
        most, unit = converters.range
        if not output:
            mode = constants.TerminalConfiguration.RSE
            task.ai_channels.add_ai_voltage_chan(names, "", mode, min_val=-most, max_val=most)
        elif unit == "A":
            task.ao_channels.add_ao_current_chan(names, min_val=0, max_val=most)
        else:
            task.ao_channels.add_ao_voltage_chan(names, min_val=-most, max_val=most)

    def put(self, lines: Iterable[Line], level: bool = False) -> None:
        """Drive lines that no task holds; analogue ones to zero. They stay so when it returns."""
        failures = []
        for group in grouped(lines):
            try:
                with reporting("set its outputs"), self.new_task(group, output=True) as task:
                    if group[0].analogue:
                        writer = stream_writers.AnalogMultiChannelWriter(task.out_stream, True)
                        unchecked(writer).write_one_sample(np.zeros(len(group)), SPARE_SECONDS)
                    else:
                        masks = [
                            sum(1 << n.bit for n in group if n.bank == b) for b in banks(group)
                        ]
                        write_words(task, (mask * level for mask in masks))
            except BenchError as error:  # one dead card must not keep the others driven
                failures.append(error)
        if failures:
            raise failures[0]

    def get(self, lines: Iterable[Line]) -> dict[Line, float]:
        """One sample of each: volts, or 0 or 1."""
        found: dict[Line, float] = {}
        for group in grouped(lines):
            order = banks(group)
            with reporting("read its inputs"), self.new_task(group, output=False) as task:
                if group[0].analogue:
                    reader = stream_readers.AnalogMultiChannelReader(task.in_stream)
                    unchecked(reader).read_one_sample(volts := np.empty(len(order)), SPARE_SECONDS)
                    found |= {line: float(volts[order.index(line.bank)]) for line in group}
                else:
                    words = np.empty(len(order), np.uint32)
                    reader = stream_readers.DigitalMultiChannelReader(task.in_stream)
                    unchecked(reader).read_one_sample_port_uint32(words, SPARE_SECONDS)
                    found |= {n: int(words[order.index(n.bank)]) >> n.bit & 1 for n in group}
        return found
