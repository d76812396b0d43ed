"""How much one capture may hold."""

from dataclasses import dataclass

from rig.recordings.captures.refusal import Refusal


@dataclass
class Limit:
    most: int
    what: str

    def check(self, count: int, line: int = 0) -> None:
        if count > self.most:
            raise Refusal(
                f"the capture has more than {self.most:,} {self.what}, which is the limit. "
                "Save a shorter stretch, fewer channels or a lower sample rate.",
                line,
            )


FILE = Limit(1_000_000_000, "bytes")
UNPACKED = Limit(8_000_000_000, "bytes when unpacked")
CHANNELS = Limit(4096, "channels")
EDGES = Limit(20_000_000, "edges")
VALUES = Limit(200_000_000, "stored values")
