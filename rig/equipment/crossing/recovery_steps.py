"""The maker's own way back to idle, as a crossing file states it."""

from dataclasses import dataclass
from typing import Annotated

from pydantic import PlainSerializer, PlainValidator

from rig.model.units import parse_figure

LONGEST_WAIT = 3600.0
_FORMS = "reset, power_cycle, wait 10 s, command open, press RELAY, train, or train t1.a_to_b"


@dataclass(frozen=True)
class Step:
    verb: str
    name: str = ""  # of the command, the relay or the route; or the time

    @property
    def seconds(self) -> float:
        return parse_figure(self.name, "s").value

    def __str__(self) -> str:
        return f"{self.verb} {self.name}".strip()


def _read(text: object) -> Step:
    verb, _, name = " ".join(str(text).split()).partition(" ")
    step = Step(verb.casefold(), name)
    allowed = ("wait", "command", "press", "train") if name else ("reset", "power_cycle", "train")
    if not isinstance(text, str) or step.verb not in allowed:
        raise ValueError(f'"{text}" is no step. Write {_FORMS}.')
    if step.verb == "wait" and not 0 < step.seconds <= LONGEST_WAIT:
        raise ValueError(f'"{text}": wait for more than zero, and for no more than an hour.')
    return step


RecoveryStep = Annotated[Step, PlainValidator(_read), PlainSerializer(str, return_type=str)]
