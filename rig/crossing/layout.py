"""The site, checked by calculation. Every constant comes from a catalogue."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from rig.crossing.clauses import Clause
from rig.crossing.site import Crossing
from rig.errors import InputError

_DZU, _IE = "DzU-2015-1744/", "Ie-119/"
OCCUPANCY_ROUNDING = 1.0  # seconds by which a declared time may differ from the formula's


class Calculation(NamedTuple):
    """With no bound, it is a step towards another."""

    clause: str
    name: str
    formula: str
    value: float
    unit: str
    min: float | None = None
    max: float | None = None


class Layout:
    def __init__(self, crossing: Crossing, clauses: Mapping[str, Clause]) -> None:
        self._site = crossing
        self._clauses = clauses
        self._speed = crossing.line_speed / 3.6

    def calculations(self) -> list[Calculation]:
        found = [*self._speeds(), *self._top_signals()]
        if self._site.automatic:
            found += [*self._warning_times(), *self._occupancy_times()]
        return [item for item in found if self._clauses[item.clause].applies_to(self._site)]

    def _figure(self, clause: str, name: str) -> float:
        return self._clauses[clause].figures[name].value

    def _bound(self, clause: str, name: str) -> float:
        low, high = self._clauses[clause].limits[name].on(self._site)
        return next(bound.value for bound in (low, high) if bound)

    def _declared(self, name: str) -> float:
        if name not in self._site.declared:
            raise InputError(
                f'The layout needs "{name}". Add it under "declared" in the crossing file.'
            )
        return self._site.declared[name].value

    def _distance(self, track: str, direction: str) -> float:
        """From the strike-in sensor to the near edge of the road."""
        line = self._site.tracks[track]
        return abs(line.sensors[line.directions[direction].strike_in]) - self._site.road_width / 2

    def _speeds(self) -> Iterator[Calculation]:
        for clause in (_DZU + "4", _DZU + "9"):
            most = self._bound(clause, "line_speed")
            yield Calculation(clause, "line speed", "V", self._site.line_speed, "km/h", max=most)

    def _top_signals(self) -> Iterator[Calculation]:
        site, v = self._site, self._speed
        for track, direction in site.top_routes:
            line, name = site.tracks[track], f"{track}, {direction}"
            way, reaction = line.directions[direction], self._declared("reaction_time")
            top, sensor = abs(way.top_signal or 0), abs(line.sensors[way.strike_in])
            formula = f"{top:g} m − {site.road_width:g} m / 2, against the braking distance"
            yield Calculation(
                _IE + "15.4",
                f"Top signal to road, {name}",
                formula,
                top - site.road_width / 2,
                "m",
                site.braking_distance,
            )
            seconds, least = (
                self._figure(_IE + "15.8", n) for n in ("sighting_time", "least_sighting")
            )
            sighting = max(seconds * v, least)
            formula = (
                f"L_cwt = {sensor:g} m − {top:g} m, against L_w + V/3.6 · t_r = "
                f"max(10 · {site.line_speed:g} / 4, {least:g}) m + {v:.2f} m/s · {reaction:g} s"
            )
            yield Calculation(
                _IE + "15.8",
                f"strike-in to Top signal, {name}",
                formula,
                sensor - top,
                "m",
                sighting + v * reaction,
            )
        tops, station = set(site.top_routes), set(site.station_routes)
        bare = len(set(site.routes) - tops - station)
        for clause, name, count in (
            (
                "15.6",
                "approaches with both or neither of a Top signal and a station link",
                bare + len(tops & station),
            ),
            ("15.7.1", "approaches without a Top signal", bare),
            ("15.7.2", "approaches with neither a Top signal nor a station link", bare),
        ):
            yield Calculation(_IE + clause, name, f"of {len(site.routes)}", count, "", max=0)

    def _warning_times(self) -> Iterator[Calculation]:
        site, v, reaction = self._site, self._speed, self._declared("reaction_time")
        braking, vehicle = (self._figure(_DZU + "70.2", n) for n in ("braking", "road_vehicle"))
        zone = braking + site.crossing_length + vehicle
        yield Calculation(
            _DZU + "70.2",
            "danger zone",
            f"{braking:g} m + {site.crossing_length:g} m + {vehicle:g} m",
            zone,
            "m",
        )
        road_speed, margin = (
            self._figure(_DZU + "70.3", "road_speed") / 3.6,
            self._figure(_DZU + "70.4", "margin"),
        )
        yield Calculation(
            _DZU + "70.3",
            "time to cross it",
            f"{zone:g} m / {road_speed:g} m/s",
            zone / road_speed,
            "s",
        )
        floor = _DZU + ("70.5.2" if "exit_barriers" in site.features else "70.5.1")
        needs = {
            _DZU + "70.4": (
                zone / road_speed + margin,
                f", against {zone / road_speed:g} s + {margin:g} s",
            ),
            floor: (self._bound(floor, "warning_time"), ""),
        }
        if site.barriers:
            closing = [self._bound(_DZU + "70.6.2", "closing_time")]
            parts = [self._bound(_DZU + "70.6.1", "pre_warning"), *closing]
            parts += (
                [self._declared("exit_delay"), *closing] if "exit_barriers" in site.features else []
            )
            parts.append(self._bound(_DZU + "70.6.3", "closed_before_train"))
            needs[_DZU + "70.6"] = (
                sum(parts),
                f", against {' + '.join(f'{part:g} s' for part in parts)}",
            )
        least = max(seconds for seconds, _ in needs.values())
        for track, direction in site.routes:
            distance, name = self._distance(track, direction), f"{track}, {direction}"
            formula = f"{distance:g} m / {v:.2f} m/s"
            for clause, (seconds, against) in needs.items():
                yield Calculation(
                    clause,
                    f"shortest warning, {name}",
                    f"{formula} − {reaction:g} s{against}",
                    distance / v - reaction,
                    "s",
                    seconds,
                )
            most = self._bound(_DZU + "70.7", "longest_warning")
            yield Calculation(
                _DZU + "70.7", f"longest warning, {name}", formula, distance / v, "s", max=most
            )
            formula = f"against {v:.2f} m/s · ({least:g} s + {reaction:g} s)"
            yield Calculation(
                _IE + "17.11",
                f"strike-in to road, {name}",
                formula,
                distance,
                "m",
                v * (least + reaction),
            )

    def _occupancy_times(self) -> Iterator[Calculation]:
        if "timed_approach" not in self._site.features:
            return
        speed, train = self._figure(_IE + "17.17", "slowest_speed") / 3.6, self._site.longest_train
        for track, direction in self._site.routes:
            distance = self._distance(track, direction)
            seconds = (distance + train) / speed
            formula = f"as declared, against t_zaj = ({distance:g} m + {train:g} m) / {speed:g} m/s"
            bounds = seconds - OCCUPANCY_ROUNDING, seconds + OCCUPANCY_ROUNDING
            yield Calculation(
                _IE + "17.17",
                f"occupancy time, {track}, {direction}",
                formula,
                self._declared("occupancy_time"),
                "s",
                *bounds,
            )
