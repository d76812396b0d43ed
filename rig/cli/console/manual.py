"""Manual mode: the bench does what the operator clicks, for as long as the page is there.

Nothing is judged or stored.
"""

import threading
import time

from rig.bench import idle
from rig.bench.running import RunningBench
from rig.cli.console.connection import Connection
from rig.cli.console.traces import Json, site_of
from rig.files.shipped import shipped
from rig.model.errors import InputError, NotTestable
from rig.model.wires import RESET
from rig.runs.assembly import Choices
from rig.runs.request import Request
from rig.runs.testbed import Testbed

UNWATCHED_SECONDS = 5.0
CHECK_SECONDS = 2.0
PRESS_SECONDS = 0.3
LONGEST_RECORDING = 600.0  # seconds, after which it is begun anew once no train is about


def work(connection: Connection) -> None:
    asked = connection.order["asked"]
    virtual = asked["virtual"]
    testbed = Testbed(
        Request(Choices(asked["crossing"], asked["bench"], virtual, real_time=virtual))
    )
    assembly, owner = testbed.assembly, testbed.owner
    connection.say(site=site_of(testbed.equipment), virtual=assembly.virtual, paced=True)
    connection.attach(owner, owner)
    connection.watched_at = time.monotonic()
    threading.Thread(target=_stop_when_unwatched, args=[connection], daemon=True).start()
    try:
        with owner.held():
            # Only now: a bench that another run has is not ours to stop.
            connection.say(benches=[] if assembly.private else [str(assembly.bench.path.resolve())])
            _take_commands(connection, testbed.open_bench())
    except KeyboardInterrupt as reason:
        connection.say(ended=str(reason))
    finally:
        connection.say(unsafe=owner.unsafe)


def _stop_when_unwatched(connection: Connection) -> None:
    while time.monotonic() - connection.watched_at < UNWATCHED_SECONDS:
        time.sleep(0.2)
    connection.stop("the page has gone away")


def _take_commands(connection: Connection, bench: RunningBench) -> None:
    site = site_of(bench.equipment)
    offered = (name for key in ("power", "faults", "switches", "buttons") for name in site[key])
    relays = [name for name in offered if name in bench.switches]
    connection.say(controls={"relays": relays, "trains": [*shipped("train")]})
    checked = 0.0
    while True:
        if (command := connection.next_command()) is not None:
            try:
                _do(command, bench, relays)
                connection.say(notice="")
            except (InputError, NotTestable) as error:
                connection.say(notice=str(error))
        if abs((now := bench.now().value) - checked) >= CHECK_SECONDS:
            bench.verify()
            checked = now
            if now > max(LONGEST_RECORDING, bench.clear_at):
                bench.begin_recording()


def _do(command: Json, bench: RunningBench, relays: list[str]) -> None:
    if command["do"] == "train":
        bench.send_by_hand(*(command[key] for key in ("train", "track", "direction", "kmh")))
    elif (relay := command["relay"]) not in relays:
        raise InputError(f'This bench has no relay "{relay}".')
    elif command["do"] == "switch":
        bench.switch(relay, command["on"])
    elif relay == RESET:
        idle.reset(bench)
    elif relay in bench.wire_list.buttons:
        bench.press(relay, PRESS_SECONDS)
    else:
        raise InputError(f'"{relay}" is no button.')
