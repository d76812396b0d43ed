"""The site of a road crossing, by the Polish documents."""

from collections.abc import Iterator

from rig.equipment.crossing.layout import Layout
from rig.judge.calculations import Calculation

_DZU, _IE = "DzU-2015-1744/", "Ie-119/"
_MAGNET = "UTK-S-04/placing.1"
OCCUPANCY_ROUNDING = 1.0  # seconds by which a declared time may differ from the formula's


class RoadLayout(Layout):
    def _all(self) -> Iterator[Calculation]:
        yield from (*self._parts(), *self._speeds(), *self._top_signals(), *self._magnets())
        if self._site.automatic:
            yield from (*self._warning_times(), *self._occupancy_times())

    def _parts(self) -> Iterator[Calculation]:
        site, parts = self._site, _IE + "5.1.2.b.layout"
        yield Calculation(parts, "road signals", "counted", len(site.road_signals), "", 1)
        yield Calculation(parts, "sounders", "counted", site.sounders, "", 1)
        roles, of = [*site.barriers.values()], f"on category {site.category}"
        if site.category == "C":
            yield Calculation(parts, "barriers", of, len(roles), "", max=0)
        else:
            yield Calculation(parts, "entry barriers", of, roles.count("entry"), "", 1)
        single, of = len({*site.single_lamp_signals}), f"of {len(site.road_signals)}"
        name = "road signals with one lamp, which cannot alternate"
        yield Calculation(_IE + "11.12", name, of, single, "", max=0)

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
            (
                "15.7.3.layout",
                "Top signals, and approaches that lack the station link of the others",
                len(tops) + (len(site.routes) - len(station)) * bool(station),
            ),
        ):
            yield Calculation(_IE + clause, name, f"of {len(site.routes)}", count, "", max=0)

    def _magnets(self) -> Iterator[Calculation]:
        """A file that gives no magnet at all is not judged; one that forgets some fails."""
        site, missing = self._site, 0
        for track, direction in site.top_routes:
            way, heading = site.way(track, direction), site.tracks[track].heading(direction)
            if way.shp_magnet is None or way.top_signal is None:
                missing += 1
                continue
            bounds = self._clauses[_MAGNET].limits["magnet_distance"].on(site)
            yield Calculation(
                _MAGNET,
                f"SHP magnet to Top signal, {track}, {direction}",
                f"from {way.shp_magnet:g} m to {way.top_signal:g} m",
                (way.top_signal - way.shp_magnet) * heading,
                "m",
                *(bound.value if bound else None for bound in bounds),
            )
        if missing:
            none = missing == len(site.top_routes)
            how = (
                'NOT CHECKED: give each its "shp_magnet"' if none else f"of {len(site.top_routes)}"
            )
            name = "Top signals with no SHP magnet"
            yield Calculation(_MAGNET, name, how, missing, "", max=None if none else 0)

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
