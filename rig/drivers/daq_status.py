"""What NI-DAQmx says of a call: its errors become the bench's, and its warnings are kept."""

import threading
from collections.abc import Callable
from functools import partial
from typing import Any

from nidaqmx import errors
from nidaqmx.error_codes import DAQmxErrors as Code
from nidaqmx.error_codes import DAQmxWarnings

from rig.drivers.jobs import proceed
from rig.model.errors import BenchError, DaqInUse

_IN_USE = (
    Code.PAL_RESOURCE_RESERVED,
    Code.RESOURCE_ALREADY_RESERVED,
    Code.DIG_LINES_RESERVED_OR_UNAVAILABLE,
    Code.RUNTIME_ABORTED_ROUTING,
    Code.RUNTIME_ABORTING_ROUTING,
)
_REMEDIES = {
    Code.NETWORK_DEVICE_RESERVED_BY_ANOTHER_HOST: (
        " Another PC has reserved the chassis. If nobody is using it, reserve it in NI MAX."
    )
}
# These say nothing against a sample. Any other warning, known or not, puts the samples in doubt.
_HARMLESS = frozenset(
    (200010, 200013, 200014, 200016, 200025, 200026, 200044, 200052, 200056, 200057, 200059, 200079)
)
_FIRST_WARNING = 50000  # a lower status that is above zero is the size of a text


class DaqRefusal(BenchError):
    def __init__(self, message: str, code: int) -> None:
        super().__init__(message)
        self.code = code


class _Calling(threading.local):
    status: "Status | None" = None


_calling = _Calling()


class Status:
    """Of one bench's devices. `warn` hears of each warning once."""

    def __init__(self, warn: Callable[[str], None]) -> None:
        self.doubt = ""  # the first warning that bears on the samples
        self._warn = warn
        self._heard: set[int] = set()

    def of(self, action: str) -> "_Call":
        """A block around one call to the driver. It can be used again and again."""
        return _Call(self, action)

    def hear(self, code: int, message: str = "") -> None:
        if code in self._heard:
            return
        self._heard.add(code)
        name = next((known.name for known in DAQmxWarnings if known == code), "UNKNOWN")
        words = " ".join(message.split()) or f"NI's name for it is {name}."
        self._warn(text := f"NI-DAQmx warning {code}: {words}")
        if code not in _HARMLESS:
            self.doubt = self.doubt or f"The DAQ's samples cannot be trusted. {text}"


class _Call:
    def __init__(self, status: Status, action: str) -> None:
        self._status = status
        self._action = action

    def __enter__(self) -> None:
        proceed()
        _calling.status = self._status

    def __exit__(self, _kind: object, error: BaseException | None, _trace: object) -> None:
        _calling.status = None
        if error is None:
            return
        if isinstance(error, errors.DaqNotFoundError | errors.DaqNotSupportedError):
            raise BenchError(
                "The NI-DAQmx driver is not installed on this PC. Install it from NI, "
                "or add --virtual to run without hardware."
            ) from None
        # DaqError alone would miss a dead gRPC server. Python's -W error raises a warning.
        if isinstance(error, errors.Error | errors.DaqWarning):
            code: Any = getattr(error, "error_code", 0)
            words = f"The DAQ could not {self._action}: {' '.join(str(error).split())}"
            if code in _IN_USE:
                raise DaqInUse(words) from None
            raise DaqRefusal(words + _REMEDIES.get(code, ""), code) from None


def _overhear(make: Callable[..., None]) -> Callable[..., None]:
    """Python's warning filters are shared by all threads, and a test or a user may change them.

    So a warning is taken when the client makes it, before any filter can drop it.
    """

    def init(warning: object, message: str, error_code: int) -> None:
        make(warning, message, error_code)
        if _calling.status is not None:
            _calling.status.hear(int(error_code), message)

    return init


errors.DaqWarning.__init__ = _overhear(errors.DaqWarning.__init__)


class WithWarnings:
    """A gRPC channel. The client drops the warnings of most calls that it makes over one."""

    def __init__(self, channel: Any) -> None:
        self._channel = channel
        self._methods: dict[str, Callable[..., Any]] = {}  # each task asks for all 400 of them

    def unary_unary(self, path: str, **codecs: Any) -> Callable[..., Any]:
        if path not in self._methods:
            self._methods[path] = partial(_heeding, self._channel.unary_unary(path, **codecs))
        return self._methods[path]

    unary_stream = unary_unary


def _heeding(method: Callable[..., Any], request: Any, metadata: object = None) -> Any:
    reply = method(request, metadata=metadata)
    if reply.status >= _FIRST_WARNING and _calling.status is not None:
        _calling.status.hear(reply.status)
    return reply
