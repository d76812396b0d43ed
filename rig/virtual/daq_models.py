"""The NI devices that the virtual DAQ can be. Like every twin, they read no profile."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Model:
    ports: dict[str, int] = field(default_factory=dict)
    clocked_ports: tuple[str, ...] = ("port0",)
    digital: tuple[str, ...] = ("di", "do")
    serial: bool = False
    ai: int = 0
    ai_rate: float = 0.0  # shared between the channels
    ao: int = 0
    ao_current: bool = False
    ao_rate: float = 0.0
    chassis: bool = False


_X_SERIES_PORTS = {"port0": 32, "port1": 8, "port2": 8}

MODELS = {
    "PCIe-6323": Model(_X_SERIES_PORTS, ai=32, ai_rate=250e3, ao=4, ao_rate=719e3),
    "PCIe-6343": Model(_X_SERIES_PORTS, ai=32, ai_rate=500e3, ao=4, ao_rate=719e3),
    "PCIe-6363": Model(_X_SERIES_PORTS, ai=32, ai_rate=1e6, ao=4, ao_rate=1.25e6),
    "cDAQ-9189": Model(chassis=True),
    "NI 9205": Model(ai=32, ai_rate=250e3),
    "NI 9266": Model(ao=8, ao_current=True, ao_rate=24e3),
    "NI 9425": Model({"port0": 32}, digital=("di",), serial=True),
    "NI 9474": Model({"port0": 8}, digital=("do",)),
    "NI 9476": Model({"port0": 32}, digital=("do",), serial=True),
}
