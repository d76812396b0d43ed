"""The NI-DAQmx gRPC service, as far as the driver uses it, and a channel that needs no socket.

nidaqmx's stubs are private and have moved before, so only this module imports them.
"""

from collections.abc import Callable
from functools import lru_cache
from itertools import count
from typing import Any, NamedTuple

import grpc
import nidaqmx
import numpy as np
from nidaqmx._stubs import nidaqmx_pb2 as messages
from nidaqmx.constants import AcquisitionType, RegenerationMode
from nidaqmx.error_codes import DAQmxErrors as Code

from rig.virtual.daq_device import PRODUCT, Cards, Refusal, Task, clock_terminal

SERVICE = messages.DESCRIPTOR.services_by_name["NiDAQmx"]

Reply = dict[str, Any]

_DRIVER_VERSION = {0x1272: 24, 0x1923: 0, 0x2F22: 0}
_TASK_ATTRIBUTES: dict[int, Callable[[Task], object]] = {
    0x1276: lambda task: task.name,
    0x1344: lambda task: task.rate,
    0x2F1B: clock_terminal,
    0x1223: lambda task: task.clocked - task.handled,
}
_DEVICE_ATTRIBUTES = {0x0631: PRODUCT, 0x0632: 0, 0x22CA: False}
_REGENERATION, _OUTPUT_BUFFER = 0x1453, 0x186D


class DaqService:
    def __init__(self, cards: Cards) -> None:
        self.cards = cards
        self._numbers = count()
        self._methods: dict[str, Callable[[Any], Reply | None]] = {
            "GetSystemInfoAttributeUInt32": lambda r: {"value": _DRIVER_VERSION[r.attribute_raw]},
            "GetDeviceAttributeString": self._device_attribute,
            "GetDeviceAttributeUInt32": self._device_attribute,
            "GetDeviceAttributeBool": self._device_attribute,
            "GetTaskAttributeString": self._task_attribute,
            "GetTimingAttributeDouble": self._task_attribute,
            "GetTimingAttributeString": self._task_attribute,
            "GetReadAttributeUInt32": self._task_attribute,
            "SetWriteAttributeInt32": self._set_attribute,
            "SetBufferAttributeUInt32": self._set_attribute,
            "CreateTask": self._create_task,
            "CreateAIVoltageChan": lambda r: self._add(r, "ai", r.physical_channel),
            "CreateDIChan": lambda r: self._add(r, "di", r.lines),
            "CreateDOChan": lambda r: self._add(r, "do", r.lines),
            "CfgSampClkTiming": self._set_clock,
            "TaskControl": lambda r: {} if self._task(r) else None,
            "StartTask": lambda r: cards.start(self._task(r)),
            "StopTask": lambda r: cards.stop(self._task(r)),
            "ClearTask": self._clear_task,
            "WriteDigitalScalarU32": lambda r: cards.write_static(self._task(r), r.value),
            "WriteDigitalU32": self._write,
            "ReadDigitalU32": self._read,
            "ReadAnalogF64": self._read,
        }

    def call(self, method: str, request: Any) -> Any:
        """Raises Refusal as a card would, and NotImplementedError for what is not modelled."""
        if method not in self._methods:
            raise NotImplementedError(method)
        with self.cards.world.lock:
            reply = self._methods[method](request) or {}
        return _response(method, reply)

    def _task(self, request: Any) -> Task:
        if request.task.name not in self.cards.tasks:
            raise Refusal(Code.INVALID_TASK, "Task specified is invalid or does not exist.")
        return self.cards.tasks[request.task.name]

    def _device_attribute(self, request: Any) -> Reply:
        if request.device_name not in self.cards.devices:
            raise Refusal(Code.INVALID_DEVICE_ID, "Device identifier is invalid.")
        return {"value": _known(_DEVICE_ATTRIBUTES, request)}

    def _task_attribute(self, request: Any) -> Reply:
        return {"value": _known(_TASK_ATTRIBUTES, request)(self._task(request))}

    def _set_attribute(self, request: Any) -> None:
        task = self._task(request)
        if request.attribute_raw == _REGENERATION:
            task.regenerates = request.value_raw == RegenerationMode.ALLOW_REGENERATION.value
        elif request.attribute_raw == _OUTPUT_BUFFER:
            task.buffer = request.value
        else:
            raise NotImplementedError(f"attribute {request.attribute_raw:#x}")

    def _create_task(self, request: Any) -> Reply:
        name = request.session_name or f"_unnamedTask<{next(self._numbers)}>"
        if name in self.cards.tasks:
            raise Refusal(Code.DUPLICATE_TASK, "Task name specified conflicts with another.")
        self.cards.tasks[name] = Task(name)
        return {"task": {"name": name}, "new_session_initialized": True}

    def _clear_task(self, request: Any) -> None:
        self.cards.stop(self._task(request))
        del self.cards.tasks[request.task.name]

    def _add(self, request: Any, kind: str, names: str) -> None:
        self.cards.add_channels(self._task(request), kind, names)

    def _set_clock(self, request: Any) -> None:
        if request.sample_mode_raw != AcquisitionType.CONTINUOUS.value:
            raise NotImplementedError("finite tasks")
        self.cards.set_clock(
            self._task(request), request.rate, request.source, request.samps_per_chan
        )

    def _write(self, request: Any) -> Reply:
        self.cards.write(self._task(request), np.array(request.write_array, np.uint32))
        return {"samps_per_chan_written": len(request.write_array)}

    def _read(self, request: Any) -> Reply:
        task = self._task(request)
        runs = self.cards.read(task, request.num_samps_per_chan)
        if runs is None:  # NI's server reports a read timeout in the reply, not as an error
            return {"status": Code.SAMPLES_NOT_YET_AVAILABLE}
        if task.kind == "ai":
            packed = self.cards.digitise(runs).astype("<f8", copy=False).tobytes()
        else:
            packed = b"".join(_varint(int(word)) * length for word, length in runs)
        return {"read_array": packed, "samps_per_chan_read": request.num_samps_per_chan}


@lru_cache(maxsize=4096)
def _varint(number: int) -> bytes:
    return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + _varint(number >> 7)


def _response(method: str, reply: Reply) -> Any:
    """Samples go in as protobuf's packed bytes: as Python numbers they cost ten times as much."""
    packed = reply.pop("read_array", None)
    response = getattr(messages, f"{method}Response")(**reply)
    if packed is not None:
        tag = response.DESCRIPTOR.fields_by_name["read_array"].number << 3 | 2
        response.MergeFromString(_varint(tag) + _varint(len(packed)) + packed)
    return response


def _known(attributes: dict[int, Any], request: Any) -> Any:
    if request.attribute_raw not in attributes:
        raise NotImplementedError(f"attribute {request.attribute_raw:#x}")
    return attributes[request.attribute_raw]


class _Metadatum(NamedTuple):
    key: str
    value: str


class _Failure(grpc.RpcError):  # type: ignore[misc]
    def __init__(self, error: Exception) -> None:
        self._error = error

    def code(self) -> Any:
        refused = isinstance(self._error, Refusal)
        return grpc.StatusCode.UNKNOWN if refused else grpc.StatusCode.UNIMPLEMENTED

    def details(self) -> str:
        return str(self._error)

    def trailing_metadata(self) -> list[_Metadatum]:
        error = self._error
        return [_Metadatum("ni-error", str(error.code))] if isinstance(error, Refusal) else []


class _DirectChannel:
    """Runs each call on the caller's thread, which is what keeps the bench in lockstep."""

    def __init__(self, service: DaqService) -> None:
        self._service = service

    def unary_unary(self, path: str, **_: object) -> Callable[..., Any]:
        def call(request: Any, **_: object) -> Any:
            try:
                return self._service.call(path.rpartition("/")[2], request)
            except (Refusal, NotImplementedError) as error:
                raise _Failure(error) from None

        return call

    unary_stream = unary_unary


def direct_options(service: DaqService) -> Any:
    """The `grpc_options` that lead the real nidaqmx client to `service`."""
    return nidaqmx.GrpcSessionOptions(
        _DirectChannel(service),
        "",
        initialization_behavior=nidaqmx.SessionInitializationBehavior.INITIALIZE_SERVER_SESSION,
    )
