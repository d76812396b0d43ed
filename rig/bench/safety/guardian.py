"""A process that makes the bench safe when the run that owns it dies or freezes.

It reads the bench's set-up on its standard input, says that it is ready, and hears a heartbeat.
"""

import pickle
import queue
import signal
import sys
import threading
from contextlib import suppress
from datetime import datetime

from rig.bench.instruments import Instruments
from rig.bench.safety.locks import guarding
from rig.bench.safety.safe_state import make_safe
from rig.bench.setup import Setup
from rig.drivers.transport import connect
from rig.model.errors import BenchError

READY, ENERGISED, SAFE = b"R", b"E", b"S"
SILENCE_SECONDS = 1.2
HANDOVER_SECONDS = 90.0


def _say(words: str) -> None:
    with suppress(OSError):  # the disk may be full
        print(
            f"{datetime.now().astimezone():%Y-%m-%d %H:%M:%S%z} {words}",
            file=sys.stderr,
            flush=True,
        )


def _rescue(setup: Setup, why: str) -> None:
    with connect(setup.wiring.daq.server) as transport:
        instruments = Instruments(setup, transport)
        try:
            make_safe(instruments)
            _say(f"{why}. The bench was made safe.")
        except BenchError as error:
            _say(f"{why}. {error}")
        finally:
            instruments.close()


def main() -> None:
    # Whatever ends the run may be sent to this process too, and it must outlast the run.
    for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), signal.SIG_IGN)
    setup: Setup = pickle.load(sys.stdin.buffer)
    beats: queue.SimpleQueue[bytes] = queue.SimpleQueue()

    def listen() -> None:
        while beat := sys.stdin.buffer.read(1):
            beats.put(beat)
        beats.put(b"")

    with guarding(setup.wiring, HANDOVER_SECONDS):
        if setup.wiring.daq.server is not None:
            import nidaqmx._grpc_interpreter  # noqa: F401  (slow to load, so not left until needed)
        threading.Thread(target=listen, daemon=True).start()
        sys.stdout.buffer.write(READY)
        sys.stdout.flush()
        state = SAFE
        while True:
            try:
                beat = beats.get(timeout=SILENCE_SECONDS if state == ENERGISED else None)
            except queue.Empty:
                _rescue(setup, "The run fell silent")
                state = SAFE
                continue
            if not beat:
                break
            state = beat
        if state == ENERGISED:
            _rescue(setup, "The run ended without making the bench safe")


if __name__ == "__main__":
    main()
