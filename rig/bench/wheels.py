"""Two axles over a track's sensors with no time between: a passage without the journey."""

import numpy as np

from rig.bench.station import Station
from rig.crossing import signals


def roll(station: Station, route: tuple[str, str], entering: bool) -> None:
    """Over the strike-in sensor, or over all that follow it. Returns when they have passed."""
    track = station.crossing.tracks[route[0]]
    heading, strike_in = track.heading(route[1]), track.directions[route[1]].strike_in
    order = sorted(track.sensors, key=lambda sensor: track.sensors[sensor] * heading)
    split = order.index(strike_in) + 1
    with station.pump.lock:
        time = station.soonest()
        for sensor in order[:split] if entering else order[split:]:
            for lag, channel in enumerate((1, 2)[::heading]):
                edges = time + 0.02 * lag + np.array([0, 0.04, 0.2, 0.24])
                station.queue({signals.sensor_channel(route[0], sensor, channel): edges})
            time += 0.4
    station.pump.run_to(station.clear_at)
