"""Measures the rig's speed, and exits with 1 if a figure misses what it must reach."""

import argparse
import multiprocessing
import pkgutil
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from benchmarks.shared.figures import HEADING, run

DEFAULT = ("virtual", "benches", "pace", "monitors", "growth", "start", "second_opinion")
NAMES = [
    module.name
    for module in pkgutil.iter_modules([str(Path(__file__).parent)])
    if not module.ispkg and not module.name.startswith("_")
]


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument(
        "asked",
        nargs="*",
        metavar="NAME[=ARGUMENT,...]",
        help=f"Of: {', '.join(NAMES)}. Default: {' '.join(DEFAULT)}.",
    )
    asked = [each.partition("=") for each in parser.parse_args().asked or DEFAULT]
    if unknown := [name for name, _, _ in asked if name not in NAMES]:
        parser.error(f'No benchmark "{unknown[0]}". There are: {", ".join(NAMES)}.')
    print(HEADING, flush=True)
    missed = []
    for name, _, arguments in asked:
        # A process for each: a child's peak memory starts from that of its parent.
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
            try:
                holds = pool.submit(run, name, arguments.split(",") if arguments else []).result()
            except Exception as error:
                print(f"{name} could not be measured: {error!r}", flush=True)
                holds = False
        missed += [] if holds else [name]
    print(f"Missed: {', '.join(missed)}." if missed else 'Every "must" holds.')
    return bool(missed)


if __name__ == "__main__":
    sys.exit(main())
