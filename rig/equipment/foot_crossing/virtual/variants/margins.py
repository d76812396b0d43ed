"""Limits that are missed narrowly. The standard's figures are written here a second time."""

from collections.abc import Iterator
from functools import partial

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.listing import aimed, clauses, with_figures
from rig.equipment.foot_crossing import wires as foot
from rig.equipment.foot_crossing.virtual.controller import site_figures
from rig.equipment.foot_crossing.virtual.variants.hooks import Changed, SlowOnBattery
from rig.virtual.cables import Cable
from rig.virtual.variant import Variant


class _SlowToFind(Changed):
    fault, seconds = "", 0.0

    def confirming_time(self, fault: str) -> float:
        return self.seconds if fault == self.fault else super().confirming_time(fault)


class _StopsLate(Changed):
    seconds = 0.0

    def sequence(self, wanted: bool) -> None:
        super().sequence(self.timers.held("late", wanted, self.seconds))


def made_for(crossing: Crossing) -> Iterator[Variant]:
    figure = partial(with_figures, site_figures(crossing), "TS")
    yield figure("closing-quick", "2.11.3", "in_time", lowering_time=4.9)
    yield figure("closing-slow", "2.11.3", "in_time", lowering_time=7.1)
    yield figure("opening-slow", "2.11.5", "in_time", raising_time=7.1)
    summary, change = (
        "On the battery the booms take 10.1 s to rise.",
        aimed(SlowOnBattery, seconds=10.1),
    )
    yield Variant("opening-slow-on-battery", summary, clauses("TS/2.11.6"), change=change)
    yield figure("stop-slow", "2.8.1", "rate", stop_rate=80)
    yield figure("stop-fast", "2.8.1", "rate", stop_rate=100)
    yield figure("free-slow", "2.8.1", "on_command", free_rate=425)
    yield figure("free-fast", "2.8.1", "on_command", free_rate=535)
    yield figure("free-short", "3.8.a", "on_command", free_time=107)
    yield figure("free-long", "3.8.a", "on_command", free_time=133)
    yield figure("interruption-short", "3.2.a", "neighbour", interruption=1.9)
    yield figure("interruption-long", "3.2.a", "neighbour", interruption=3.1)
    yield figure("inhibition-short", "3.14.2", "ten_minutes", inhibition=599)
    declared = {name: figure.value for name, figure in crossing.declared.items()}
    for name, breaks, hint, key, base, error in (
        ("flash-slow", "2.9.1", "rate", "flash_rate", "slowest_flash", -0.5),
        ("flash-fast", "2.9.1", "rate", "flash_rate", "fastest_flash", 0.5),
        ("pre-warning-short", "2.11.7", "in_time", "pre_warning", "pre_warning", -0.1),
        ("opens-late", "3.11 3.6.3 3.15.1 3.15.2", "nup", "hold_after_train", "release_time", 0.6),
        ("opens-early-by-itself", "3.7.2", "failed", "opening_time", "opening_time", -1.5),
        ("log-late", "3.20.1", "log", "link_delay", "remote_delay", 0.6),
    ):
        if base in declared:
            yield figure(name, breaks, hint, **{key: declared[base] + error})
    for sign, word in ((-1, "short"), (1, "long")) if "timer_tolerance" in declared else ():
        error = sign * (declared["timer_tolerance"] + 1)
        yield figure(f"alarm-time-{word}", "3.18", "alarm", long_warning=300 + error)
        yield figure(f"registration-{word}", "4.2", "registered", registration=1200 + error)
        for key in ("aspect_time", "limit_warning_time"):
            if key in declared:
                name = f"{key.replace('_', '-')}-{word}"
                yield figure(name, "3.6.a 3.6.b", "times_out", **{key: declared[key] + error})
    yield from _late(crossing, declared)


def _late(crossing: Crossing, declared: dict[str, float]) -> Iterator[Variant]:
    if "reaction_time" in declared:
        seconds = declared["reaction_time"] + 0.03
        yield Variant(
            "reacts-late",
            f"Stůj starts {seconds:.2f} s after its cause.",
            clauses("3.3 3.4.1 3.5.1 3.13.b 3.16", "TS"),
            change=aimed(_StopsLate, seconds=seconds),
        )
    if "lamp_skew" in declared:
        seconds, lamp = declared["lamp_skew"] + 0.01, signals.road_lamps(crossing)[-1]
        yield Variant(
            "lamps-skewed",
            f"{lamp} is {seconds:g} s behind the other lamp of its signal.",
            clauses("TS/2.19"),
            cables=tuple(Cable(field.feed(s), "late", seconds) for s in foot.sections([lamp])),
        )
    faults = {"section": "2.24.1", "lamp": "2.24.2", "source": "2.27", "mast": "2.28"}
    for fault, breaks in (faults | {"interlocking": "3.7.2"}).items():
        if "fault_detection_time" in declared:
            seconds = declared["fault_detection_time"] + 0.1
            yield Variant(
                f"slow-to-find-{fault}",
                f"Takes {seconds:g} s to find a failed {fault}, over its declared time.",
                clauses(breaks, "TS"),
                change=aimed(_SlowToFind, fault=fault, seconds=seconds),
                hints=(fault,),
            )
