"""fat on cat-b4 on two virtual benches, against one. It needs two free cores."""

from collections.abc import Iterator

from benchmarks.shared.commands import VIRTUAL, rig
from benchmarks.shared.figures import Figure


def measure() -> Iterator[Figure]:
    one, two = (rig("run", "fat", *VIRTUAL, *more) for more in ((), ("-n", "2")))
    yield Figure("fat on one virtual bench", one.wall, "s")
    yield Figure("On two, as a share of that", 100 * two.wall / one.wall, "%", must=65)
    verdicts = [
        {
            (part, each["id"]): each["verdict"]
            for part in ("tests", "clauses")
            for each in ran.json[part]
        }
        for ran in (one, two)
    ]
    differing = {key for key, _ in verdicts[0].items() ^ verdicts[1].items()}
    yield Figure(f"Verdicts that differ, of {len(verdicts[0])}", len(differing), must=0)
