"""The faults of a worked crossing, and the trains that its controller must know of."""

from collections.abc import Iterable, Mapping
from functools import cache, cached_property

from rig.equipment.crossing import signals
from rig.equipment.crossing.parts import Approach, Barrier
from rig.equipment.crossing.situation import VOLTS_IN_DOUBT
from rig.equipment.road_crossing.situation import MENDING, RoadSituation
from rig.judge.graph import Spans
from rig.judge.terms import State, wire
from rig.judge.timeline import timeline
from rig.model.stimuli import Stimuli
from rig.model.wires import MAINS
from rig.recordings.recording import Recording
from rig.rules import as_long_as, both, either, ending, lasting, starting, unless, until, widened

RECONNECTION = 5.0  # seconds for a desk to work again after a cut; no clause sets a time
NEARLY_FLAT = 0.6  # volts above the minimum; no battery lasts 8 h from there


_REPORTS = signals.CRITICAL, signals.CATEGORY_1, signals.CATEGORY_2, signals.DESK_ALARM
_ANY, _SERIOUS, _RECORDED = "(any fault report)", "(a serious report)", "(reports are recorded)"


class WorkedFaults(RoadSituation):
    # Reports. § 16 sorts faults into no categories, and 16.4.7 allows one alarm for them all.

    def given(self, stimuli: Stimuli, recording: Recording) -> Mapping[str, Spans | bool]:
        """A bench, or a recording made elsewhere, may lack any of the wires that report."""

        def spans(*names: str) -> Spans:
            wires = [wire(name) for name in names if name in recording.wires]
            intervals = timeline(either(wires), recording).intervals() if wires else []
            return tuple((begins.time, ends.time) for begins, ends in intervals)

        return {
            **super().given(stimuli, recording),
            **dict.fromkeys(_REPORTS[:3], False),
            _ANY: (reported := spans(*_REPORTS)) or False,
            _SERIOUS: spans(signals.CATEGORY_1) or reported or False,
            _RECORDED: any(name in recording.wires for name in _REPORTS),
        }

    def means_of(self, name: str) -> Iterable[str]:
        return [signals.DESK_ALARM] if name == _RECORDED else super().means_of(name)

    @cached_property
    def any_fault_report(self) -> State:
        return wire(_ANY, "a fault report")

    @property
    def serious_report(self) -> State:
        """The category 1 contact, of a controller that uses one."""
        return wire(_SERIOUS, "a fault report")

    def must_be_reported(self, fault: State) -> State:
        """The desk's alarm may be the only report."""
        return both(self.at_the_desk(fault), wire(_RECORDED)).named(fault.label)

    # Faults that stand

    @cached_property
    def road_lamp_fault(self) -> State:
        return either(map(self.lamp_fault, self.road_lamps)).named("a road lamp is faulty")

    @cached_property
    def broken_boom(self) -> State:
        """Of those that the controller must know of (14.16)."""
        supervised = self.barriers if self.has("boom_supervision") else ()
        return either(map(self.is_broken, supervised)).named("a boom is broken")

    @cached_property
    def smoke(self) -> State:
        return self.operated("smoke").named("there is smoke")

    @cached_property
    def any_sensor_fault(self) -> State:
        return either(self.entrance_fault(), self.switch_off_fault()).named("a sensor is faulty")

    def own_sensor_fault(self, approach: Approach, *sensors: str | None) -> State:
        """Ie-119 16.9 lets a sensor's fault be kept to the Top signal that the sensor serves."""
        names = sensors or (approach.strike_in_sensor, approach.switch_off_sensor)
        relays = (r for name in names if name for r in self.faults_of(f"{approach.track}.{name}"))
        return self.operated(relays).named(f"a sensor of {approach} is faulty")

    @cached_property
    def battery_is_flat(self) -> State:
        """With or without the mains."""
        flat = self._battery_below(self.declared("minimum_voltage") - VOLTS_IN_DOUBT)
        return flat.named("the battery is flat")

    @cached_property
    def battery_runs_down(self) -> State:
        """The latest moment for the report of 16.4.7 b: the battery is nearly at its minimum."""
        low = self._battery_below(self.declared("minimum_voltage") + NEARLY_FLAT - VOLTS_IN_DOUBT)
        return both(self.operated("charger.failed"), low).named("it is not charged, and runs down")

    def once_live(self, fault: State, live: State) -> State:
        """A circuit need be tested only while it is at work (12.10, 14.11)."""
        return until(live, ~fault, self.out_of_service).named(fault.label)

    @cached_property
    def boom_lamp_faults(self) -> list[State]:
        return [
            self.once_live(self.lamp_fault(lamp), both(~boom.near_up, self.any_warning))
            for boom in self.barriers
            for lamp in (boom.tip, boom.lamps)
        ]

    @cached_property
    def serious_fault(self) -> State:
        """One of those that Ie-119 16.8 lists."""
        return either(self.road_lamp_fault, self.broken_boom, self.any_sensor_fault, self.smoke)

    @cached_property
    def lesser_fault(self) -> State:
        lamps = map(self.lamp_fault, (*self.top_lamps, *self.boom_lamps))
        return either(lamps, self.any_bell_fault)

    # Faults that may be reported. No clause says how soon a report must end.

    def while_reported(self, report: State, *causes: State) -> State:
        cause = widened(either(*causes, self.history_is_unknown), self.reaction, MENDING)
        return as_long_as(cause, report)

    @cached_property
    def possible_critical_fault(self) -> State:
        return self.while_reported(self.fault.critical, self.battery_may_be_low)

    def drive_may_be_late(self, barrier: Barrier) -> State:
        """A jam is reported only at the end of the travel time, which may be after its release."""
        fault = self.operated(self.faults_of(barrier))
        return as_long_as(fault, either(barrier.lowering, barrier.raising))

    @cached_property
    def possible_road_lamp_fault(self) -> State:
        relays = (relay for lamp in self.road_lamps for relay in self.faults_of(lamp))
        fault = widened(self.operated(relays), self.flash, max(self.flash, MENDING))
        report = self.serious_report
        return as_long_as(either(fault, self.unrecorded_fault(report)), report)

    @cached_property
    def possible_fault(self) -> State:
        """Of any part. § 16 sorts faults into no classes, and 16.8 lists only the least."""
        return self.while_reported(
            self.serious_report,
            either(self.serious_fault, self.lesser_fault, self.possible_road_lamp_fault),
            either(map(self.drive_may_be_late, self.barriers)),
            either(self.possible_critical_fault, self.count_is_in_doubt),
        )

    # Trains

    @cache  # noqa: B019 - a situation lasts as long as its run
    def _count_is_lost(self, track: str) -> State:
        trains = self.trains
        unseen = both(widened(self.entrance_fault(track), 0.0, MENDING), trains.striking_in(track))
        cause = either(unseen, self.out_of_service, trains.miscounted(track))
        return as_long_as(cause, trains.in_zone(track))

    def known(self, place: str, approach: Approach) -> State:
        """A train at a place that `trains` names, unless the controller cannot know of it."""
        train: State = getattr(self.trains, place)(approach)
        return unless(train, self._count_is_lost(approach.track))

    @cached_property
    def train_blocks_opening(self) -> State:
        """Ie-119 16.5 speaks of the routes that have a Top signal."""
        trains = (self.known("in_zone", approach) for approach in self.approaches if approach.top)
        return either(trains).named("a train is in the zone")

    @cached_property
    def count_is_in_doubt(self) -> State:
        """After a restart until a train has passed. After a miscount until the next restart."""
        trains, zone = self.trains, self.trains.in_zone()
        faulty = widened(self.any_sensor_fault, self.reaction, MENDING)
        miscount = either(both(faulty, trains.on_track()), trains.irregular())
        whole = until(starting(zone), ~zone, self.out_of_service)
        passed = both(ending(zone), whole)
        return either(
            as_long_as(miscount, ~self.stopped),
            widened(as_long_as(self.out_of_service, ~passed), 0.0, MENDING),
        )

    @cached_property
    def train_may_block_opening(self) -> State:
        faulty = self.while_reported(self.serious_report, self.any_sensor_fault)
        trains = widened(self.trains.in_zone(), self.reaction, MENDING)
        return either(trains, faulty, self.count_is_in_doubt)

    @cached_property
    def link_is_cut(self) -> State:
        return self.operated("desk.link_cut").named("the link to the desk is cut")

    def at_the_desk(self, state: State, *exceptions: State) -> State:
        """While the desk is connected, and the controller is in service."""
        cut = widened(self.link_is_cut, self.reaction, RECONNECTION)
        return self.in_service(state, cut, exceptions)

    def found(self, fault: State) -> State:
        """Once the controller has had the declared time to find it."""
        return lasting(self.in_service(fault), self.detection).named(fault.label)

    @cached_property
    def mains_is_off(self) -> State:
        return (~self.operated(MAINS)).named("the mains is off")
