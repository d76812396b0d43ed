"""What a crossing has at its terminals."""

from dataclasses import dataclass, field

from rig.equipment.crossing import signals


@dataclass(frozen=True)
class WireList:
    lamps: list[str]
    idle_levels: dict[str, bool]  # every wire that it drives, while it waits for a train
    essential_inputs: list[str]  # those without which no test can run
    faults: list[str]  # relays that make one fault each
    switches: list[str]  # relays for what somebody holds
    buttons: list[str]  # and for what somebody presses
    essential_relays: list[str]
    probed: dict[str, float]  # the wires that a derived bench's scope gets, with their volts
    meter_points: list[str]
    remote_profile: str = ""  # of the virtual unit
    indications: tuple[str, ...] = ()
    commands: list[str] = field(default_factory=list)  # the remote unit's buttons
    lock_out: str = ""  # the wire that shows a state which only a reset ends
    lingering: list[str] = field(default_factory=list)  # relays that are remembered for long
    optional_faults: list[str] = field(default_factory=list)  # played if the bench has the relay
    route_locks: dict[tuple[str, str], str] = field(default_factory=dict)

    @property
    def relays(self) -> list[str]:
        """All that the shipped plans use."""
        controls = [*self.switches, *self.buttons, *self.route_locks.values()]
        return [signals.MAINS, signals.RESET, *self.faults, *controls]

    @property
    def selectors(self) -> list[str]:
        return list(map(signals.selector, self.meter_points))
