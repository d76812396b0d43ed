"""Defects in finding faults, and in the reaction to them."""

from collections.abc import Iterator

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.listing import Listing, aimed, clauses
from rig.equipment.road_crossing.virtual.automatic import AutomaticController
from rig.equipment.road_crossing.virtual.terminals import CATEGORY_2, CRITICAL
from rig.equipment.road_crossing.virtual.variants.hooks import Changed, Outputs
from rig.virtual.variant import Variant

LISTED = Listing()
defect = LISTED.add

# Each fault that a controller must find: the clauses that say so, and a word of their tests' names.
_FAULTS = {
    "road_lamp": ("11.22 11.15 18.5.2.c 17.4 16.8.1", "filament"),
    "boom_broken": ("14.16 18.5.2.b 16.8.2", "boom_breaks"),
    "strike_in_sensor": ("18.5.2.d SSP/3.i 16.8.4", "strike_in_sensor"),
    "smoke": ("18.5.2.f 16.8", "smoke"),
    "top_lamp": ("18.5.3.a", "top_lamp"),
    "switch_off_sensor": ("18.5.3.b", "sensor_fails"),
    "bell": ("12.10 18.5.3.c", "bell"),
    "boom_lamp": ("14.11 18.5.3.d 16.4.7.e", "lamp"),
    "no_charging": ("18.5.3.e 16.4.7.a 16.4.7.b 16.4.7.c 16.4.7.d", "charger"),
    "door": ("18.5.3.f", "door"),
    "temperature": ("18.5.3.g", "overheated"),
    "channel_link": ("18.5.1.a SSP/3.i", "lose_touch"),
    "channels_disagree": ("18.5.1.b", "disagree"),
    "low_supply": ("18.5.1.c", "low_battery"),
}


class _SlowToFind(Changed):
    fault, seconds = "", 0.0

    def confirming_time(self, fault: str) -> float:
        return self.seconds if fault == self.fault else super().confirming_time(fault)


def made_for(crossing: Crossing) -> Iterator[Variant]:
    for fault, (breaks, hint) in _FAULTS.items():
        figure = "self_test_time" if fault in CATEGORY_2 else "fault_detection_time"
        if figure in crossing.declared and (crossing.automatic or fault not in CRITICAL):
            seconds, words = crossing.declared[figure].value + 0.1, fault.replace("_", " ")
            yield Variant(
                f"slow-to-find-{fault.replace('_', '-')}",
                f'Takes {seconds:g} s to find the fault "{words}", over its declared time.',
                clauses(breaks),
                change=aimed(_SlowToFind, fault=fault, seconds=seconds),
                hints=(hint,),
            )


@defect("11.22", hints="filament idle")
class NoColdFilamentTest(Changed):
    """Notices a broken filament only during a warning."""

    def lamp_has_failed(self, kind: str) -> bool:
        return (self.lit or kind != "road_lamp") and super().lamp_has_failed(kind)


@defect("11.22", hints="filament warning")
class NoHotFilamentTest(Changed):
    """Notices a broken filament only in idle."""

    def lamp_has_failed(self, kind: str) -> bool:
        watched = not self.lit or kind != "road_lamp" or kind in self.faults
        return watched and super().lamp_has_failed(kind)


@defect("11.22", hints="battery")
class NoFilamentTestOnBattery(Changed):
    """Does not supervise the road lamps without the mains."""

    def lamp_has_failed(self, kind: str) -> bool:
        return not (self.on_battery and kind == "road_lamp") and super().lamp_has_failed(kind)


@defect("11.22 15.2.2", hints="filament")
class SupervisesALampOnce(Changed):
    """Once a broken road lamp has been mended, it finds no other until a restart."""

    def lamp_has_failed(self, kind: str) -> bool:
        failed = super().lamp_has_failed(kind)
        if kind != "road_lamp":
            return failed
        return failed & (not self.ever("mended", self.after("broken", failed)))


@defect("11.22", needs=("filament_lamps",), hints="shorted")
class MissesOneShort(Changed):
    """Takes a short in the last bulb for a sound lamp."""

    def sense(self, wire: str, value: float, now: float) -> None:
        last = wire == field.share(signals.road_lamps(self.crossing, led=False)[-1])
        super().sense(wire, min(value, 1) if last else value, now)


@defect("11.15 11.22", needs=("led_lamps",), hints="over_a_third")
class HalfDarkLedWillDo(Changed):
    """Accepts the last LED unit until half of it is dark."""

    def sense(self, wire: str, value: float, now: float) -> None:
        last = wire == field.share(signals.road_lamps(self.crossing, led=True)[-1])
        super().sense(wire, 1 if last and value > 0.5 else value, now)


@defect("18.5.2.f 17.4", hints="smoke")
class SmokeIsALesserFault(Changed, AutomaticController):
    """Reports smoke in category 2."""

    def find_faults(self) -> dict[str, bool]:
        found = super().find_faults()
        return found | {"smoke": False, "temperature": found["smoke"] or found["temperature"]}


@defect("17.6 18.5.3.f", hints="door")
class DoorIsAGraveFault(Changed, AutomaticController):
    """Reports an open door in category 1."""

    def find_faults(self) -> dict[str, bool]:
        found = super().find_faults()
        return found | {"door": False, "smoke": found["smoke"] or found["door"]}


@defect("17.4", hints="filament idle")
class LampFaultShutsTheRoad(Changed, AutomaticController):
    """Starts a warning for a broken road lamp, where it should stay idle."""

    def sequence(self, wanted: bool, hold: float) -> None:
        super().sequence(wanted or "road_lamp" in self.faults, hold)


@defect("17.4 SSP/3.i", hints="strike_in_sensor idle")
class SensorFaultLeavesTheRoadOpen(AutomaticController):
    """Reports a strike-in sensor's fault, and starts no warning."""

    def follow_trains(self) -> None:
        unproved = self.unproved
        super().follow_trains()
        self.unproved &= unproved or "strike_in_sensor" not in self.faults


@defect("17.3.2", hints="no_fault")
class FaultReportGlitches(Changed, AutomaticController):
    """The category 1 contact closes for 20 ms, 9 s into a warning."""

    def edit(self, outputs: Outputs) -> None:
        outputs[signals.CATEGORY_1] |= self.blip(self.lit, 9, 0.02)


@defect("18.5.1.c", hints="low_battery")
class IgnoresLowBattery(AutomaticController):
    """Carries on below its minimum voltage."""

    def supply_is_low(self) -> bool:
        return False


@defect("18.5.1.a", hints="lose_touch")
class CriticalFaultClearsItself(AutomaticController):
    """Leaves the safe state when the cause has gone, with no reset."""

    def find_critical_faults(self) -> None:
        self.critical.clear()
        super().find_critical_faults()


@defect("DzU/75 11.1", hints="lose_touch idle")
class CriticalFaultGoesDark(Changed, AutomaticController):
    """After a critical fault it drives no lamp and no boom."""

    def edit(self, outputs: Outputs) -> None:
        if self.critical:
            self.flashing.clear()
            outputs |= {wire: False for wire in outputs if wire.endswith(".lowering")}


@defect("SSP/3.1.a", hints="one_channel_closes")
class BothChannelsMustClose(AutomaticController):
    """Warns only when both channels see the train, and never compares them."""

    def sequence(self, wanted: bool, hold: float) -> None:
        views = map(self.views, self.crossing.routes)
        super().sequence(wanted and all(a.occupied == b.occupied for a, b in views), hold)


@defect("SSP/3.1.b", hints="cannot_open")
class OneChannelOpens(Changed, AutomaticController):
    """Opens when channel A has counted the train out, whatever channel B says."""

    def find_critical_faults(self) -> None:
        for a, b in map(self.views, self.crossing.routes):
            if a.departures > b.departures:
                b.trains.clear()
                b.departures = a.departures
        super().find_critical_faults()


@defect("SSP/3.1.c", hints="one_channel_closes")
class OneChannelGivesOsp2(AutomaticController):
    """Shows Osp2 on the word of either channel, until they are found to disagree."""

    def top_signal(self, route: tuple[str, str], osp1: bool, osp2: bool) -> Outputs:
        return super().top_signal(route, osp1, any(view.occupied for view in self.views(route)))


@defect("SSP/3.h.disagreement", needs=("top_signals",), hints="one_channel_closes")
class NoOsp1WhenChannelsDisagree(AutomaticController):
    """The Top signals stay dark when the only critical fault is that the channels disagree."""

    def top_signal(self, route: tuple[str, str], osp1: bool, osp2: bool) -> Outputs:
        return super().top_signal(route, osp1 and self.critical != {"channels_disagree"}, osp2)


@defect("17.5", hints="permit")
class PermitDespiteFaults(Changed, AutomaticController):
    """Keeps the station's permit after a category 1 fault."""

    def edit(self, outputs: Outputs) -> None:
        if self.is_unfit:
            outputs |= {signals.permit(*route): True for route in self.crossing.station_routes}
