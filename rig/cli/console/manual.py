"""Manual mode: the bench does what the operator clicks, for as long as the page is there.

Nothing is judged or stored.
"""

import threading
import time
from pathlib import Path

from rig.bench import idle
from rig.bench.running import Station
from rig.cli.console.connection import Line
from rig.cli.console.traces import Json, site_of
from rig.equipment.crossing import signals
from rig.equipment.crossing.passage import Passage
from rig.files.shipped import shipped
from rig.model.errors import InputError, NotTestable
from rig.model.units import parse_figure
from rig.runs.assembly import Choices
from rig.runs.request import Request
from rig.runs.testbed import Testbed

UNWATCHED_SECONDS = 5.0
CHECK_SECONDS = 2.0
PRESS_SECONDS = 0.3
LONGEST_RECORDING = 600.0  # seconds, after which it is begun anew once no train is about


def work(line: Line) -> None:
    asked = line.order["asked"]
    virtual = asked["virtual"]
    testbed = Testbed(
        Request(Choices(asked["crossing"], asked["bench"], virtual, real_time=virtual))
    )
    assembly, lease = testbed.assembly, testbed.lease
    line.say(site=site_of(testbed.crossing), virtual=assembly.virtual, paced=True)
    line.attach(lease, lease)
    line.watched_at = time.monotonic()
    threading.Thread(target=_stop_when_unwatched, args=[line], daemon=True).start()
    try:
        with lease.held():
            # Only now: a bench that another run has is not ours to stop.
            line.say(benches=[] if assembly.private else [str(assembly.bench.path.resolve())])
            _obey(line, testbed, testbed.station())
    except KeyboardInterrupt as reason:
        line.say(ended=str(reason))
    finally:
        line.say(unsafe=lease.unsafe)


def _stop_when_unwatched(line: Line) -> None:
    while time.monotonic() - line.watched_at < UNWATCHED_SECONDS:
        time.sleep(0.2)
    line.stop("the page has gone away")


def _obey(line: Line, testbed: Testbed, station: Station) -> None:
    outfit = station.outfit
    offered = (signals.MAINS, signals.RESET, *outfit.faults, *outfit.switches, *outfit.buttons)
    relays = [name for name in offered if name in station.switches]
    line.say(controls={"relays": relays, "trains": [*shipped("train")]})
    checked = 0.0
    while True:
        if (command := line.next_command()) is not None:
            try:
                _do(command, testbed, station, relays)
                line.say(notice="")
            except (InputError, NotTestable) as error:
                line.say(notice=str(error))
        if abs((now := station.now().value) - checked) >= CHECK_SECONDS:
            station.verify()
            checked = now
            if now > max(LONGEST_RECORDING, station.clear_at):
                station.begin_recording()


def _do(command: Json, testbed: Testbed, station: Station, relays: list[str]) -> None:
    if command["do"] == "train":
        site, train = (
            station.crossing,
            testbed.train(str(shipped("train")[command["train"]]), Path()),
        )
        fastest = min(site.line_speed, train.max_speed)
        kmh = parse_figure(f"{command['kmh']} km/h", "km/h").value if command["kmh"] else fastest
        station.send(Passage(site, train, command["track"], command["direction"], kmh, 0.0))
    elif (relay := command["relay"]) not in relays:
        raise InputError(f'This bench has no relay "{relay}".')
    elif command["do"] == "switch":
        station.switch(relay, command["on"])
    elif relay == signals.RESET:
        idle.reset(station)
    elif relay in station.outfit.buttons:
        station.switch(relay, True)
        station.pump.run_to(station.pump.now + PRESS_SECONDS)
        station.switch(relay, False)
    else:
        raise InputError(f'"{relay}" is no button.')
