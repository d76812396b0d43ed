"""The stated uncertainty against the virtual crossing's true event times."""

from collections import defaultdict
from random import Random

from rig.bench import idle
from rig.equipment.crossing.passage import Passage
from rig.judge.checks import Check
from rig.judge.evaluate import evaluate
from rig.judge.terms import wire
from rig.judge.verdicts import Limit

from support import bench_on, new_lab, site, train

BENCHES = 30
SENSOR = "t2.approach_a.1"
PAIRS = {
    "sensor to sensor": [(SENSOR, "t2.approach_a.2"), (SENSOR, "t2.road_a.2")],
    "sensor to detector": [(SENSOR, "s1.left"), (SENSOR, "s3.right"), (SENSOR, "bell")],
    "detector to detector": [
        ("s1.left", "A.lowering"),
        ("s2.left", "s2.right"),
        ("bell", "C.lowering"),
    ],
    "detector to contact": [("A.lowering", "A.down"), ("C.lowering", "C.down")],
    "relay to detector": [("s4.right.broken", "fault.category_1")],
}


def errors_on(seed):
    """Each seed is another bench: its own clock error, channel delays, bounce and figures."""
    random = Random(seed)
    lab = new_lab(seed, pre_warning=random.uniform(1, 15), lowering_time=random.uniform(2, 9))
    truth = {}
    with bench_on(lab) as bench:
        idle.restore(bench)
        bench.begin_recording()
        for name in bench.wiring.recorded:
            lab.world.listen(
                name, lambda level, n=name: level and truth.setdefault(n, lab.world.now)
            )
        kmh, start = random.uniform(160, 200), random.uniform(0, 1)
        bench.send(Passage(site(), train("railbus"), "t2", "a_to_b", kmh, start))
        bench.pump.run_to(50)
        bench.switch("s4.right.broken", True)
        bench.pump.run_to(51)
        seen = bench.recording()
    for kind, pairs in PAIRS.items():
        for cause, effect in pairs:
            ends = {"start": wire(cause).starts, "end": wire(effect).starts}
            check = Check(kind="delay", clause="", name="", limit=Limit(unit="s", min=0), **ends)
            reading = evaluate(check, seen)
            yield kind, abs(reading.value - (truth[effect] - truth[cause])) / reading.uncertainty


def coverage(ratios, share=1.0):
    return sum(ratio <= share for ratio in ratios) / len(ratios)


def test_the_uncertainty_covers_the_error_at_least_95_percent_of_the_time():
    ratios = defaultdict(list)
    for seed in range(BENCHES):
        for kind, ratio in errors_on(seed):
            ratios[kind].append(ratio)
    everything = [ratio for found in ratios.values() for ratio in found]
    print({kind: coverage(found) for kind, found in ratios.items()}, coverage(everything))
    assert [kind for kind in PAIRS if coverage(ratios[kind]) < 0.95] == []
    assert coverage(everything, 0.5) < 0.95, "half the uncertainty would do, so it is padded"
