"""The wires of a road crossing of category A, B or C."""

from dataclasses import replace

from rig.equipment.crossing import signals
from rig.equipment.crossing.signals import fault_relays
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.wires import CrossingWires
from rig.model.wires import MAINS, sensor_faults


def wires_of(crossing: Crossing) -> CrossingWires:
    """A bench needs fault relays on each sensor's first channel, and may have them on both."""
    road, top = signals.road_lamps(crossing), signals.top_lamps(crossing)
    boom, drives = signals.boom_lamps(crossing), signals.drive_wires(crossing)
    reports, sounders = signals.fault_contacts(crossing), signals.sounders(crossing)
    outputs = [*road, *top, *sounders, *reports, *drives]
    strokes = [*map(signals.stroke, sounders)] * ("horn" not in crossing.features)
    probed = {
        n: v for lamp in road[:1] for n, v in ((lamp, 12), (signals.filament_relay(lamp), 24))
    }
    # A worked crossing gives its permit only once it is closed.
    permits = {signals.permit(*route): crossing.automatic for route in crossing.station_routes}
    common = replace(
        signals.wires_of_any(crossing, {**probed, signals.CATEGORY_1: 24}),
        lamps=[*road, *top, *boom],
        idle_levels={**dict.fromkeys([*outputs, *boom, *strokes], False), **drives, **permits},
        low_for_true=reports * ("contacts_closed_when_healthy" in crossing.has),
        faults=[
            *fault_relays(signals.road_lamps(crossing, led=False), signals.FILAMENT_FAULTS),
            *fault_relays(signals.road_lamps(crossing, led=True), signals.LED_FAULTS),
            *fault_relays(top + boom, ["broken"]),
            *fault_relays(crossing.barriers, signals.BARRIER_FAULTS),
            *sensor_faults(signals.sensor_cables(crossing)[::2]),
            *fault_relays(sounders, ["broken"]),
            *signals.SITE_RELAYS,
        ],
        optional_faults=sensor_faults(signals.sensor_cables(crossing)[1::2]),
        switches=[],
        buttons=[],
        ordinary_relays=[MAINS],
        meter_points=[*road, MAINS, signals.INTERFERENCE],
        indications=signals.INDICATIONS,
        commands=[
            *signals.BUTTONS,
            *(f"{b}.{t}" for b in signals.TRACK_BUTTONS for t in crossing.tracks),
        ],
        reports=reports,
        lingering=[
            *sensor_faults(signals.sensor_cables(crossing)),
            *fault_relays(crossing.barriers, ["jammed", "lifted"]),
        ],
        lock_out=signals.CRITICAL,
    )
    own = signals.AUTOMATIC_RELAYS if crossing.automatic else signals.DESK_RELAYS
    buttons = [relay for relay in own if relay.startswith("panel.")]
    switches = [r for r in own if r.startswith(("local.", "desk.")) and r != "desk.link_cut"]
    faults = [*common.faults, *(relay for relay in own if relay not in buttons + switches)]
    whole = replace(common, faults=faults, switches=switches, buttons=buttons)
    if crossing.automatic:
        return replace(whole, remote_profile="reference-uzk", locking=[*signals.CHANNEL_RELAYS])
    needed = [f"desk.{verb}_{group}" for verb in ("close", "open") for group in ("entry", "exit")]
    return replace(
        whole,
        idle_levels={**whole.idle_levels, **_desk(crossing)},
        # Ie-119 § 16 knows no categories of fault, so a worked crossing need have no such contacts.
        optional_inputs=reports,
        reports=[*reports, signals.DESK_ALARM],
        ordinary_relays=[*whole.ordinary_relays, *needed],
    )


def _desk(crossing: Crossing) -> dict[str, bool]:
    groups = ["entry", *["exit"] * ("exit_barriers" in crossing.features)]
    return dict.fromkeys(["desk.lights", "desk.alarm", "desk.counter"], False) | {
        f"desk.{group}_{position}": position == "up"
        for group in groups
        for position in signals.DESK_POSITIONS
    }
