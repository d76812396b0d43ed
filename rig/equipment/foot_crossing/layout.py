"""The crossing table of a station foot crossing, as in TS 1/2018-Z, Annex B.

The annex prints the formulas of t_v and t_ks. The others are those that give its figures, and each
rounds to the safe side.
"""

import math
from collections.abc import Iterator

from rig.equipment.crossing.layout import Layout
from rig.equipment.foot_crossing.site import FootCrossing
from rig.equipment.foot_crossing.station import Table
from rig.judge.calculations import Calculation

_TS = "TS-1-2018-Z/"
_STEP, _FIT = _TS + "B.table", _TS + "3.9.1"
_DETECTION = _TS + "3.8.c.distance"


def _up(value: float) -> int:
    """A whole number stays as it is, whatever the last bit of its arithmetic."""
    return math.ceil(round(value, 6))


class FootLayout(Layout):
    @property
    def _table(self) -> Table:
        assert isinstance(self._site, FootCrossing) and self._site.table is not None
        return self._site.table

    def _all(self) -> Iterator[Calculation]:
        site, most = self._site, self._bound(_TS + "2.29", "line_speed")
        fastest = max([site.line_speed, *(run.speed for run in self._table.runs.values())])
        yield Calculation(_TS + "2.29", "highest speed", "V", fastest, "km/h", max=most)
        *_, clearing, approach = times = list(self._times())
        yield from times
        for name, run in self._table.runs.items():
            yield from self._approach(name, approach.value, run.speed, run.approach)
        for route in site.routes:
            built, delay = self._distance(*route), site.way(*route).delay
            yield from self._approach(
                ", ".join(route), approach.value, site.line_speed, built, delay
            )
        if site.barriers:
            declared, set_ = self._declared("pre_warning"), "as declared, against t_v"
            yield Calculation(_FIT, "pre-warning", set_, declared, "s", clearing.value)
            slowest = self._bound(_TS + "2.11.3", "lowering_time")
            formula = "as given, against the shortest lowering time"
            yield Calculation(_FIT, "t_u", formula, self._table.lowering, "s", slowest)
        yield from (*self._critical_times(), *self._inner_sensors())

    def _inner_sensors(self) -> Iterator[Calculation]:
        """A file that does not say where the platform is gets the shorter distance on each side."""
        site = self._site
        for name, track in site.tracks.items():
            for sensor in (way.switch_off for way in track.directions.values()):
                is_short = track.platform is None or sensor in track.platform
                least = self._bound(_DETECTION, "platform_side" if is_short else "other_side")
                far, half = abs(track.sensors[sensor]), site.road_width / 2
                side = "a platform side" if is_short else "a side with no platform"
                side = (
                    'taken as a platform side: give "platform"' if track.platform is None else side
                )
                yield Calculation(
                    _DETECTION,
                    f"sensor to crossing, {name}, {sensor}",
                    f"{far:g} m − {half:g} m, {side}",
                    round(far - half, 6),
                    "m",
                    least,
                )

    def _times(self) -> Iterator[Calculation]:
        table, length = self._table, self._site.crossing_length
        walk = length + table.user_length
        formula = f"d_p + d_s = {length:g} m + {table.user_length:g} m"
        yield Calculation(_STEP, "d_T", formula, round(walk, 6), "m")
        turn = self._figure(_TS + "B.3", "turn_time")
        clearing = round(3.6 * walk / table.walking_speed + table.turns * turn, 6)
        formula = (
            f"3.6 · d_T / V_s + Σ t_ZSP = 3.6 · {walk:g} / {table.walking_speed:g} "
            f"+ {table.turns} · {turn:g} s"
        )
        yield Calculation(_TS + "B.3", "t_v", formula, clearing, "s")
        parts = table.reaction, clearing, table.first_margin, table.second_margin, table.lowering
        formula = f"t_r + t_v + t_b1 + t_b2 + t_u = {' + '.join(f'{part:.4g}' for part in parts)} s"
        yield Calculation(_STEP, "t_L", formula, round(sum(parts), 6), "s")

    def _approach(
        self, name: str, time: float, kmh: float, built: float | None, delay: float | None = None
    ) -> Iterator[Calculation]:
        needed = _up(kmh * time / 3.6)
        formula = f"V · t_L / 3.6 = {kmh:g} · {time:.4g} / 3.6, rounded up"
        yield Calculation(_STEP, f"L_p, {name}", formula, needed, "m")
        if built is None:
            return
        yield Calculation(_FIT, f"L_ps, {name}", "as built, against L_p", built, "m", needed)
        spare = max(-_up(3.6 * (needed - built) / kmh), 0)
        formula = f"3.6 · (L_ps − L_p) / V = 3.6 · ({built:g} − {needed}) / {kmh:g}, rounded down"
        yield Calculation(_STEP, f"t_zv, {name}", formula, spare, "s")
        if delay is not None:
            yield Calculation(_FIT, f"t_zvs, {name}", "as set, against t_zv", delay, "s", max=spare)

    def _critical_times(self) -> Iterator[Calculation]:
        site, table = self._site, self._table
        for name, seconds in table.critical_times.items():
            yield Calculation(_STEP, f"t_k, {name}", "an input: it has no formula", seconds, "s")
        least, safety = (self._figure(_STEP, n) for n in ("least_standing_time", "safety_time"))
        yield Calculation(_FIT, "t_rc", "as given", table.standing_time, "s", least)
        way = site.braking_distance + site.road_width / 2 + site.longest_train
        opening = _up(table.standing_time + safety + 3.6 * way / table.slowest_speed)
        formula = (
            f"t_rc + t_bpSZZ + 3.6 · (L_z + s_p / 2 + d_v) / V_v = {table.standing_time:g} + "
            f"{safety:g} + 3.6 · ({site.braking_distance:g} + {site.road_width:g} / 2 + "
            f"{site.longest_train:g}) / {table.slowest_speed:g}, rounded up"
        )
        yield Calculation(_STEP, "t_ks", formula, opening, "s")
        if "automatic_opening" in site.features:
            declared, set_ = self._declared("opening_time"), "as declared, against t_ks"
            yield Calculation(_FIT, "automatic opening", set_, declared, "s", opening)
