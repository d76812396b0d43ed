"""fat on cat-b4 on two virtual benches, against one. It needs two free cores."""

from collections.abc import Iterator
from statistics import median

from benchmarks.shared.commands import VIRTUAL, rig
from benchmarks.shared.figures import Figure


def measure() -> Iterator[Figure]:
    pairs = [[rig("run", "fat", *VIRTUAL, *more) for more in ((), ("-n", "2"))] for _ in range(3)]
    shares = sorted(100 * two.wall / one.wall for one, two in pairs)
    yield Figure("fat on one virtual bench, median of 3", median(one.wall for one, _ in pairs), "s")
    yield Figure("On two, as a share of that: median", shares[1], "%", must=65)
    yield Figure("The worst of the three", shares[2], "%")
    own = [two.json["run"]["wall_time_s"] / one.json["run"]["wall_time_s"] for one, two in pairs]
    yield Figure(
        "From the first test to the last, as the journal has it: median", 100 * median(own), "%"
    )
    verdicts = [
        {
            (part, each["id"]): each["verdict"]
            for part in ("tests", "clauses")
            for each in ran.json[part]
        }
        for ran in pairs[0]
    ]
    differing = {key for key, _ in verdicts[0].items() ^ verdicts[1].items()}
    yield Figure(f"Verdicts that differ, of {len(verdicts[0])}", len(differing), must=0)
