"""Everything that the console draws, held against the recording in headless Chromium.

The page is read by its shapes, colours and words. What it should show is worked out here from the
stored samples, with none of the console's code.
"""

import json
import re
import shutil
import subprocess
from contextlib import ExitStack, contextmanager
from dataclasses import replace

import numpy as np
import pytest
from playwright.sync_api import expect

from rig.cli.console.connection import frame_of
from rig.cli.console.traces import site_of
from rig.evidence import journal
from rig.evidence.results import Results
from rig.files.shipped import load_equipment, locate
from rig.recordings import store
from rig.runs import testbed
from rig.runs.assembly import Choices
from rig.runs.request import Request

from browsing import watched
from consoles import console_in
from served import RIG, process

pytestmark = pytest.mark.slow

ROAD = """
@pytest.mark.clause("Ie-119/17.15.3")
def test_it(crossing):
    crossing.send_train("railbus")
    crossing.wait_until_idle()
    with crossing.mains_off(), crossing.battery_at("22 V"):
        crossing.wait("3 s")
    with crossing.break_filament("s1.left"), crossing.inject("t1.a_to_b.osp2", "broken"):
        crossing.send_train("railbus")
        crossing.wait("30 s")
"""
FOOT = """
@pytest.mark.clause("TS-1-2018-Z/3.21.1")
def test_it(crossing):
    with crossing.mains_off():
        crossing.wait("3 s")
    crossing.send_train("railbus")
    crossing.wait_until_idle()
    with crossing.inject("s1.left.main", "broken"), crossing.jam("A", at="top"):
        crossing.wait("5 s")
"""
OWN_WIRES = """
@pytest.mark.clause("UTK-S-03/1")
def test_it(equipment):
    equipment.wait("1 s")
    with equipment.hold("throw.minus"):
        equipment.wait("6 s")
"""
RUNS = {"cat-b4": ROAD, "sections": ROAD, "vzpk-barriers": FOOT, "point-machine": OWN_WIRES}
BY_SECTIONS = "has: [occupancy_inputs]\napproach_detection: axle_counting\n"
# The run "sparse" is that of cat-b4, as a bench without these wires would have recorded it.
LACKING = r"mains|bell|s2\..*|t1\.a_to_b\.osp1|t1\.road_a\..*|A\.down|fault\.category_2"

INK, WHITE, GREY, RED, ORANGE = "#1f2933", "#fff", "#9aa5b1", "#dc2626", "#ff9500"
REPORTS = {
    "fault.critical": "critical fault",
    "fault.category_1": "category 1 fault",
    "fault.category_2": "category 2 fault",
    "fault.emergency": "emergency state",
    "fault.failure": "failure state",
}
READ = """(holder) => {
  const attributes = (e) => Object.fromEntries([...e.attributes].map((a) => [a.name, a.value]));
  const place = (part) => { const box = part.getBBox(); return box.x + box.width / 2; };
  const parts = [...holder.querySelectorAll("svg > *")].map((part) => {
    const [kind, name] = Object.entries(part.dataset)[0] ?? [part.tagName, ""];
    const shapes = [part, ...part.querySelectorAll("*")]
      .filter((e) => !e.closest(".fault, .unknown, title") && e.tagName !== "g");
    return {
      kind, name,
      shapes: shapes.map((e) => ({ ...attributes(e), tag: e.tagName, text: e.textContent })),
      x: kind === "sensor" && place(part),
      crossed: !!part.querySelector(".fault"), unknown: !!part.querySelector(".unknown"),
    };
  });
  const words = [...holder.querySelectorAll(":not(svg, svg *)")]
    .filter((e) => !e.children.length && e.textContent);
  return { parts, chips: words.map((e) => e.textContent) };
}"""
READ_AT = f"""(times) => JSON.stringify(times.map((time) => {{
  const cursor = document.querySelector("#past input[type=number]");
  cursor.value = time;
  cursor.dispatchEvent(new Event("change"));
  return ({READ})(document.querySelector("#past .chip").closest(".card"));
}}))"""


class Recorded:
    """One test's stored recording, and what the drawing must show of it."""

    def __init__(self, folder):
        results = Results(journal.Follower(folder / "journal.jsonl").entries())
        (self.number, end), *_ = (
            (n, o.end) for n, o in enumerate(results.outcomes) if o.test.id.endswith("test_it")
        )
        self.file, self.journeys = folder / end.recording, end.journeys
        self.recording = recording = store.load(self.file)
        self.unit = load_equipment(folder / "inputs" / results.run.equipment_file).model
        self.wires = self.unit.wire_list()
        self.changes = {n: w.changes / recording.rate - w.delay for n, w in recording.wires.items()}
        self.road_lamps = [n for n in self.wires.lamps if re.fullmatch(r"s\d\.\w+", n)]

    def moments(self):
        """A spread, both ends, and both sides of changes. None is within a contact's bounce."""
        wanted = [*np.linspace(0, self.recording.duration - 0.01, 25)]
        for name, times in self.changes.items():
            if not name.startswith(("uzk.", "s2.", "s3.", "s4.", "B.", "D.")):
                wanted += [t + step for t in (*times[:1], *times[-1:]) for step in (-0.02, 0.02)]
                wanted += [0.75 * times[0] + 0.25 * times[1]] if len(times) > 1 else []
        unclear = [
            (times, self.recording.wires[name].debounce + 0.0005)
            for name, times in self.changes.items()
            if len(times)
        ]
        return [
            time
            for time in sorted({round(float(time), 4) for time in wanted})
            if 0 <= time < self.recording.duration
            if all(abs(times - time).min() > margin for times, margin in unclear)
        ]

    def level(self, name, time):
        if name not in self.changes:
            return None
        return self.recording.wires[name].initial != bool((self.changes[name] <= time).sum() % 2)

    def any_high(self, names, time):
        levels = [self.level(name, time) for name in names]
        return True if any(levels) else None if None in levels else False

    def around(self, name, time):
        """The changes up to a moment, and those after it."""
        times = self.changes.get(name, np.empty(0))
        return times[times <= time], times[times > time]

    def pulses(self, name, time, longest):
        before, after = self.around(name, time)
        if len(after):
            return len(before) > 0 and after[0] - before[-1] < longest
        gaps = np.diff([*before[-2:], self.recording.duration])
        return len(gaps) == 2 and gaps.max() < longest

    def injected(self, time):
        faults = [*self.wires.faults, *self.wires.optional_faults]
        return [name for name in faults if self.level(name, time)]

    def parts(self, time):
        """By kind and name: the state, and whether it is crossed out."""
        unit, states = self.unit, {}
        for name in self.road_lamps:
            states["lamp", name] = {True: [RED], False: ["dark"], None: ["?"]}[
                self.level(name, time)
            ]
        for track, line in getattr(unit, "tracks", {}).items():
            for way in (w for w, d in line.directions.items() if d.top_signal is not None):
                lit = {a: self.level(f"{track}.{way}.{a.lower()}", time) for a in ("Osp1", "Osp2")}
                words = ["Top", *(a for a in lit if lit[a]), *["?"] * (None in lit.values())]
                states["top", f"{track}.{way}"] = [" ".join(words)]
                for aspect, colour in (("Osp1", ORANGE), ("Osp2", WHITE)):
                    look = {True: colour, False: "dark", None: "?"}[lit[aspect]]
                    states["lamp", f"{track}.{way}.{aspect.lower()}"] = [look, look]
        for name in self.wires.pulses:
            if unit.by_sections:
                look = {True: INK, False: WHITE, None: "?"}[self.level(name, time)]
                states["section", name] = [look]
            else:
                states["sensor", name[:-2]] = [self.sensor(name[:-2], time)]
        for name in getattr(unit, "barriers", ()):
            states["boom", name] = [self.boom(name, time)]
        for journey in self.journeys:
            if journey.front[0][0] < time <= journey.front[-1][0]:
                front = np.interp(time, *zip(*journey.front, strict=True))
                passed = sum(at < front for at in unit.tracks[journey.track].sensors.values())
                states.setdefault(("train", journey.track), []).append(passed)
        faults = self.injected(time)
        return {
            (kind, name): (
                state,
                kind in ("lamp", "sensor", "boom")
                and any(f.startswith(f"{name}.") for f in faults),
            )
            for (kind, name), state in states.items()
        }

    def sensor(self, name, time):
        channels = [f"{name}.1", f"{name}.2"]
        if (covered := self.any_high(channels, time)) is not False:
            return INK if covered else "?"
        lately = any((self.around(channel, time)[0] > time - 0.3).any() for channel in channels)
        return GREY if lately else WHITE

    def boom(self, name, time):
        up, down, lowers, rises, jammed = (
            self.level(f"{name}.{wire}", time)
            for wire in ("up", "down", "lowering", "raising", "jammed")
        )
        if up or down:
            return (f"{name}: up", "upright") if up else (f"{name}: down", "level")
        if None in (up, down):
            return f"{name}: position unknown", "?"
        word = "part way" if jammed or lowers == rises else "lowering" if lowers else "rising"
        return f"{name}: {word}", "slanted"

    def lights(self, time):
        if any(self.pulses(name, time, 1.6) for name in self.road_lamps):
            return "Lights flashing"
        if not (lit := self.any_high(self.road_lamps, time)):
            return "? Lights unknown" if lit is None else "Lights dark"
        spells = (self.around(name, time) for name in self.road_lamps if self.level(name, time))
        longest = max(min([*b, self.recording.duration]) - max([0, *a]) for a, b in spells)
        return "Lights steady" if longest >= 1.6 else "Lights lit"

    def chips(self, time):
        """The words of each. An analogue wire's are a `Value`."""
        wires, chips = self.wires, []
        if "mains" in wires.power:
            words = {True: "Mains on", False: "⚠ Mains OFF", None: "? Mains unknown"}
            chips.append(words[self.level("mains", time)])
        if "battery" in self.recording.voltages:
            chips.append(Value("Battery", self.recording.voltages["battery"], time))
        if self.road_lamps:
            sounders = [n for n in wires.outputs if re.fullmatch(r"bell(_\d+)?|.*sound_\d", n)]
            ticks = any(self.pulses(name, time, 1.2) for name in sounders if "sound" in name)
            words = {True: "Sound on", False: "Sound off", None: "? Sound unknown"}
            chips += [self.lights(time), words[ticks or self.any_high(sounders, time)]]
        if reported := [REPORTS[name] for name in wires.reports if self.level(name, time)]:
            chips.append(f"⚠ Reported: {', '.join(reported)}")
        elif wires.reports:
            is_known = self.any_high(wires.reports, time) is not None
            chips.append("No fault reported" if is_known else "? Fault reports unknown")
        if faults := self.injected(time):
            chips.append(f"✕ Injected: {', '.join(faults)}")
        for name in wires.plain:
            if series := self.recording.voltages.get(name):
                chips.append(Value(f"{name}:", series, time))
            else:
                chips.append({True: "● ", False: "○ ", None: "? "}[self.level(name, time)] + name)
        return chips


class Value:
    """Equal to a chip that holds the moment's value, and none that was not seen close to it."""

    def __init__(self, label, series, time):
        at = min(int(time / series.interval), len(series.low) - 1)
        self.pattern = rf"{label} (\S+)(?: … (\S+))? {series.unit}"
        self.now = series.extremes(slice(at, at + 1))
        self.near = series.extremes(slice(max(at - 10, 0), at + 11))
        self.slack = 1.5 * series.accuracy + 0.05 * (label == "Battery")  # which has one decimal

    def __eq__(self, chip):
        if not (found := re.fullmatch(self.pattern, chip)):
            return False
        low, high = float(found[1]), float(found[2] or found[1])
        return (
            self.near[0] - self.slack <= low <= self.now[0] + self.slack
            and self.now[1] - self.slack <= high <= self.near[1] + self.slack
        )

    def __repr__(self):
        return f"{self.pattern} about {self.now}"


def numbers(shape):
    return [float(number) for number in re.findall(r"-?[\d.]+(?:e-?\d+)?", shape["d"])]


def look_of(part, picture):
    """What somebody would see of a part."""
    kind, shapes = part["kind"], part["shapes"]
    if kind == "boom":
        if part["unknown"]:
            return shapes[-1]["text"], "?"
        _, _, across, up = numbers(shapes[0])
        slope = "upright" if abs(across) < 0.01 else "level" if abs(up) < 0.01 else "slanted"
        return shapes[-1]["text"], slope
    if part["unknown"] and not shapes:
        return "?"
    if kind == "lamp":
        bulb, *rays = shapes
        if rays:
            return bulb["fill"] if rays[0]["stroke"] == bulb["fill"] else "rays of another colour"
        return "dark" if bulb["fill"] == (INK if "osp" in part["name"] else WHITE) else "no rays"
    if kind in ("sensor", "section"):
        return shapes[0]["fill"]
    if kind == "top":
        return shapes[0]["text"]
    if kind == "train":  # how many sensors are to the left of its nose
        return sum(x < numbers(shapes[0])[0] for x in sensors_of(part["name"], picture))
    raise AssertionError(f'Nothing compares the drawn "{kind}" with the recording. Add it here.')


def sensors_of(track, picture):
    places = []
    for part in (part for part in picture["parts"] if part["name"].startswith(f"{track}.")):
        if part["kind"] == "sensor":
            places.append(part["x"])
        elif part["kind"] == "section":
            left, width = (float(part["shapes"][0][key]) for key in ("x", "width"))
            places += [left - 2, left + width + 2]
    return {round(x, 3) for x in places}


def compare(page, recorded):
    """Returns each state that was seen."""
    moments, seen = recorded.moments(), set()
    pictures = json.loads(page.evaluate(READ_AT, moments))
    sceneries = [[p for p in picture["parts"] if p["kind"] == "scenery"] for picture in pictures]
    assert all(each == sceneries[0] for each in sceneries), "The scenery shows a state."
    for time, picture in zip(moments, pictures, strict=True):
        drawn = {}
        for part in (part for part in picture["parts"] if part["kind"] != "scenery"):
            looks, crossed = drawn.setdefault((part["kind"], part["name"]), ([], part["crossed"]))
            looks.append(look := look_of(part, picture))
            assert crossed == part["crossed"]
            seen |= {(part["kind"], look[0][3:] if part["kind"] == "boom" else look)}
            seen |= {(part["kind"], "crossed")} if crossed else set()
        assert drawn == recorded.parts(time), f"The picture is wrong at {time} s."
        assert recorded.chips(time) == picture["chips"], f"The chips are wrong at {time} s."
        seen |= set(picture["chips"])
    return seen


@pytest.fixture
def folder(tmp_path):
    folder = tmp_path
    usual = locate("cat-b4", "equipment").read_text()
    by_sections = re.sub(r"wheel_sensors:\n(  .*\n)+", BY_SECTIONS, usual)
    (folder / "sections.yaml").write_text(by_sections)
    with ExitStack() as stack:
        runs = []
        for name, source in RUNS.items():
            (folder / (file := f"test_{len(runs)}.py")).write_text(f"import pytest\n{source}")
            plan = folder / f"plan-{name}.yaml"
            plan.write_text(f"format: 1\nkind: plan\nname: own\ntests: [{file}]\n")
            unit = "sections.yaml" if name == "sections" else name
            command = [*RIG, "run", plan, "--equipment", unit, "--virtual", "--no-report"]
            heard = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
            started = process([*command, "--out", f"runs/{name}"], folder, **heard)
            runs.append(stack.enter_context(started))
        for run in runs:
            output, _ = run.communicate()
            assert run.returncode in (0, 3), output  # the tests have no checks
    shutil.copytree(folder / "runs" / "cat-b4", folder / "runs" / "sparse")
    whole = Recorded(folder / "runs" / "sparse")
    kept = {n: wire for n, wire in whole.recording.wires.items() if not re.fullmatch(LACKING, n)}
    whole.file.unlink()
    store.save(replace(whole.recording, wires=kept, voltages={}), whole.file)
    return folder


@pytest.fixture
def opened(tmp_path, browser):
    with console_in(tmp_path) as console:

        @contextmanager
        def open_page(place=""):
            with watched(browser, [console.origin]) as page:
                page.goto(f"{console.address()}#{place}")
                yield page
                assert (page.outside, page.errors) == ([], [])

        yield open_page


@pytest.fixture
def replay(folder, opened):
    with ExitStack() as stack:

        def open_replay(name):
            recorded = Recorded(folder / "runs" / name)
            page = stack.enter_context(opened(f"past/{name}/{recorded.number}"))
            page.locator("#past .chip").first.wait_for()
            return page, recorded

        yield open_replay


# What each recording must have brought into the picture, or the comparison would prove little.
BOOMS = {("boom", word) for word in ("up", "lowering", "down", "rising")}
SEEN = {
    "cat-b4": {
        *BOOMS,
        *(("lamp", look) for look in (RED, ORANGE, WHITE, "dark", "crossed")),
        *(("sensor", look) for look in (INK, GREY, WHITE)),
        *(("top", words) for words in ("Top", "Top Osp1", "Top Osp2")),
        *(("train", passed) for passed in (1, 3)),
        *("Mains on", "⚠ Mains OFF", "Battery 24.0 V", "Lights flashing", "Lights dark"),
        *("Sound on", "Sound off", "No fault reported", "⚠ Reported: category 1 fault"),
    },
    "sections": {("section", INK), ("section", WHITE)},
    "sparse": {
        *(("lamp", "?"), ("sensor", "?"), ("top", "Top ?"), ("boom", "position unknown")),
        *("? Mains unknown", "? Lights unknown", "? Sound unknown", "? Fault reports unknown"),
    },
    "vzpk-barriers": {*BOOMS, ("boom", "crossed"), "⚠ Mains OFF", "Sound on", "Lights flashing"},
    "point-machine": {"● plus", "○ plus", "● minus", "● throw.minus"},
}


def test_each_drawn_state_is_that_of_the_recording(replay):
    """It is one test, as its runs take long to make."""
    for name, states in SEEN.items():
        assert (name, states - compare(*replay(name))) == (name, set())
    page, recorded = replay("cat-b4")
    hold_osp2_upright_and_osp1_level_on_a_dark_board(page)
    show_that_the_comparison_fails_for_a_wrong_drawing(page, recorded)


def hold_osp2_upright_and_osp1_level_on_a_dark_board(page):
    (picture,) = json.loads(page.evaluate(READ_AT, [0]))
    shapes = [(part["name"], shape) for part in picture["parts"] for shape in part["shapes"]]
    (left, right), (upper, lower) = (
        [(float(s["cx"]), float(s["cy"])) for name, s in shapes if name == f"t1.a_to_b.{aspect}"]
        for aspect in ("osp1", "osp2")
    )
    assert (left[1] == right[1], right[0] - left[0] > 20) == (True, True)
    assert (upper[0] == lower[0], lower[1] - upper[1] > 20) == (True, True)
    boards = [s for _, s in shapes if s["tag"] == "rect" and s["fill"] == INK]
    boxes = [[float(board[key]) for key in ("x", "y", "width", "height")] for board in boards]
    for x, y in (left, right, upper, lower):
        assert any(a < x < a + width and b < y < b + height for a, b, width, height in boxes)


# A function of the page, what takes its place, and what the comparison must then say.
SPOILT = [
    ("mainsChip", "() => [t('mains_on')]", "chips are wrong"),
    ("rangeAt", "() => [24, 24]", "chips are wrong"),
    ("chipsOf", "(...all) => [...usual(...all), ['Door shut']]", "chips are wrong"),
    ("lamp", "(...all) => usual(...all.with(4, all[4].replace('#fff', 'blue')))", "picture is"),
    ("boomAt", "(...all) => ({ ...usual(...all), angle: 90 })", "picture is wrong"),
    ("drawTrain", "(...all) => [usual(...all), shape('circle')]", "Nothing compares"),
    ("drawTrain", "(view) => scenery(caption(0, 0, view.time))", "scenery shows a state"),
]


def show_that_the_comparison_fails_for_a_wrong_drawing(page, recorded):
    without_mains = round(float(recorded.changes["mains"][:2].mean()), 4)
    few = [*recorded.moments()[::8], without_mains]
    recorded.moments = lambda: few
    for name, wrong, complaint in SPOILT:
        page.evaluate(f"() => {{ window.usual = {name}; {name} = {wrong}; }}")
        with pytest.raises(AssertionError, match=complaint):
            compare(page, recorded)
        page.evaluate(f"() => {{ {name} = usual; }}")
    compare(page, recorded)


def test_the_live_picture_claims_nothing_once_the_bench_is_off_or_out_of_sight(opened):
    """The frames are a virtual bench's. The test hands them to the page, so that none is missed."""
    bed = testbed.Testbed(Request(Choices("cat-b4", None, True)))
    with bed.owner.held():
        bed.open_bench()
        on = frame_of(bed.owner, bed.owner)
        bed.owner.shut_down()
        off = frame_of(bed.owner, bed.owner)
    running = {"mode": "run", "active": True, "alarms": [], "site": site_of(bed.equipment)} | on
    state = dict(running)
    with opened() as page:
        page.route("**/api/state*", lambda route: route.fulfill(json=state))
        drawing = page.locator("#live-drawing")
        stopped = {"safety": {"state": "working"}}
        # A paced bench whose samples have stopped sends the same frame again and again.
        for change in (off, stopped, {"silent": True}, {"paced": True}):
            state = running
            expect(drawing).to_contain_text("Mains on", timeout=30_000)
            state = running | change
            expect(drawing).not_to_contain_text("Mains on", timeout=30_000)
            picture = drawing.evaluate(READ)
            assert all(chip.startswith("?") for chip in picture["chips"])
            parts = (part for part in picture["parts"] if part["kind"] not in ("scenery", "top"))
            assert all(part["unknown"] for part in parts)
