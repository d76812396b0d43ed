"""Building blocks that several test files share."""

import shutil
import subprocess
import sys
import textwrap
from contextlib import contextmanager
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from rig.bench.opening import running_bench
from rig.bench.validation import check_bench
from rig.bench.wiring import Wiring
from rig.files.kinds import kind_of
from rig.files.loading import load
from rig.files.shipped import load_equipment, locate
from rig.model.trains import Train
from rig.plugin.asked import request_for
from rig.plugin.qualify.findings import Findings
from rig.plugin.qualify.subjects import sampled, subjects_of
from rig.plugin.qualify.trial import try_subject
from rig.plugin.replay import replay
from rig.recordings.recording import Recording, Wire
from rig.virtual.bench import VirtualBench
from rig.virtual.variant import REFERENCE

RATE = 10_000


@cache
def site():
    return load_equipment("cat-b4").model


@cache
def setup(bench="demo-bench"):
    return check_bench(load(locate(str(bench), "bench"), Wiring), site())


@cache
def train(name):
    return load(locate(name, "train"), Train).model


def edited(tmp_path, kind, name, *replacements):
    """A copy of a shipped file, with the first of each old text replaced."""
    text = locate(name, kind.replace("crossing", "equipment")).read_text(encoding="utf-8")
    for old, new in zip(replacements[::2], replacements[1::2], strict=True):
        assert old in text
        text = text.replace(old, new, 1)
    path = tmp_path / f"my-{kind}.yaml"
    path.write_text(text, encoding="utf-8")
    return path


def bench_with(tmp_path, supply="rs-hmp4040", scope="keysight-infiniivision", *more):
    """The shipped bench with other instruments, as a user would change it."""
    small = ("channel: 1\n", "channel: 2\n", "30 V", "25.5 V", "5 A", "1 A") * ("e36312a" in supply)
    limit = ("5 A", "3 A") * ("dp832" in supply)
    names = ("rs-hmp4040", supply, "keysight-infiniivision", scope)
    return edited(tmp_path, "bench", "demo-bench", *names, *small, *limit, *more)


def new_lab(seed=0, bench="demo-bench", **figures):
    variant = replace(REFERENCE, figures=figures)
    wiring = (setup if isinstance(bench, str) else setup.__wrapped__)(bench)
    return VirtualBench(wiring, kind_of(site()).virtual(), variant, seed=seed)


@contextmanager
def bench_on(lab):
    with (
        lab.connected() as transport,
        running_bench(lab.setup, kind_of(site()), transport) as bench,
    ):
        bench.energise()
        yield bench


def is_safe(lab):
    channels = lab.setup.wiring.channels
    driven = any(lab.world[str(line)] for line in (*channels.outputs, *channels.static))
    on = any(twin.values.get("on") for twin in lab.twins.values())
    return not (driven or on or any(output.on for output in lab.supply.outputs.values()))


def recording(seconds, debounce=0.0, **wires):
    """Each wire is the times at which it changes; a leading True starts it high."""
    made = {}
    for name, times in wires.items():
        initial = bool(times) and times[0] is True
        changes = np.rint(np.array(times[initial:], float) * RATE).astype(np.int64)
        made[name] = Wire(initial, changes, debounce=debounce)
    return Recording(RATE, round(seconds * RATE), 50e-6, made)


def lab_catalogue(folder, clauses, more=""):
    """The catalogue of document Lab, where a user's tests find it."""
    head = f"format: 1\nkind: catalogue\ndocument: Lab\ntitle: Ours\nedition: first\n{more}"
    body = textwrap.indent(textwrap.dedent(clauses).strip("\n"), "  ")
    (path := folder / "clauses.yaml").write_text(f"{head}clauses:\n{body}\n", encoding="utf-8")
    return path


def plain_pytest(folder, *options):
    command = [sys.executable, "-m", "pytest", "-o", f"cache_dir={folder}/.pytest_cache", *options]
    return subprocess.run(
        command, cwd=folder, capture_output=True, text=True, encoding="utf-8", errors="replace"
    )


def pdf_pages(path):
    if not shutil.which("pdftotext"):
        pytest.skip("poppler is not installed")
    text = subprocess.check_output(["pdftotext", "-layout", path, "-"], encoding="utf-8")
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def qualified(unit, sample=None):
    """As rig qualify fat does it, but in this process, which is quicker for a small plan."""
    asked = {"plan": "fat", "crossing": str(unit), "virtual": True}
    subjects, trials = subjects_of(asked), []
    chosen = sampled(subjects.every, sample, 0) if sample else subjects.every
    replay(*request_for(asked), lambda at: trials.extend(try_subject(at, s, ()) for s in chosen))
    return Findings(subjects, trials, 0.0)
