"""The wires without which a clause's standing rules are not judged in full."""

from collections.abc import Collection, Sequence

from pydantic import BaseModel, ConfigDict


class Need(BaseModel):
    """Each stimulus must be played on some bench that records all of the outputs."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    clause: str
    outputs: Sequence[str]
    stimuli: Sequence[str]

    def unmet(self, benches: Sequence[Collection[str]], played_all: bool = False) -> set[str]:
        """`benches` are what each of them lacks. Gives the wires that would meet the need.

        If every test was played to its end, a fuller bench would have made no other stimulus.
        """
        blind = [{*self.outputs}.intersection(lacking) for lacking in benches]
        fewest = min(blind, key=len)
        if played_all:
            return fewest
        able = [lacking for lacking, own in zip(benches, blind, strict=True) if own == fewest]
        return fewest | {name for name in self.stimuli if all(name in each for each in able)}
