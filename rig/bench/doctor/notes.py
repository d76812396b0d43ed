"""What the doctor has to say, and how it tells one wiring fault from another."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Literal

from rig.bench.wiring import Wiring
from rig.judge.terms import wire
from rig.judge.timeline import Timeline, timeline
from rig.recordings.recording import Recording

Behaviour = Callable[[Timeline], bool]  # whether a wire did what some signal should have done


@dataclass(frozen=True)
class Note:
    status: Literal["ok", "unproved", "fix", "stopped"]
    subject: str
    text: str


def timelines(wiring: Wiring, recording: Recording) -> dict[str, Timeline]:
    return {name: timeline(wire(name), recording) for name in wiring.recorded}


def inverted(seen: Timeline) -> Timeline:
    return replace(seen, initial=not seen.initial)


def diagnose(
    wiring: Wiring, expected: Mapping[str, Behaviour], seen: Mapping[str, Timeline]
) -> dict[str, Note]:
    """A note for each signal that its own input did not show."""
    wrong = [name for name, behaves in expected.items() if not behaves(seen[name])]
    suspects = [name for name in seen if name in wrong or name not in expected]
    notes = {}
    for name in wrong:
        behaves, line = expected[name], wiring.recorded[name].line
        elsewhere = [o for o in suspects if behaves(seen[o]) or behaves(inverted(seen[o]))]
        if name in elsewhere:
            text = f'{line} is inverted. Rewire it, or change "inverted" in the bench file.'
        elif elsewhere:
            text = (
                f"swapped: it arrives on {wiring.recorded[elsewhere[0]].line}, which the file "
                f'gives to "{elsewhere[0]}", and not on {line}. Exchange the wires, or the lines.'
            )
        elif not len(seen[name].times):
            text = f"{line} never changed. Look for an open wire, or a dead isolator or relay."
        else:
            text = f"{line} changes, but not as this signal should. Trace the wire."
        notes[name] = Note("fix", name, text)
    return notes
