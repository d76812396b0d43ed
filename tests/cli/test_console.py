"""The console's guards and routes, by plain requests."""

import json
import os
import re
import shutil
import signal
import threading
from contextlib import contextmanager
from pathlib import Path

import pytest
import yaml

from rig.cli.console import page
from rig.cli.console.orders import choices

from consoles import console_in
from served import QUICK, children_of, eventually, onlooker, serving

DATA = Path(__file__).parents[1] / "data"
START = {"plan": "demo", "crossing": "cat-b4", "virtual": True}
GETS = ["/", "/api/session", "/api/state", "/api/runs", "/api/runs/old", "/runs/old/report.html"]
POSTS = ["start", "stop", "manual", "command", "answer", "upload", "runs/old/resume"]


@pytest.fixture(scope="module")
def console(tmp_path_factory):
    folder = tmp_path_factory.mktemp("console")
    for place in ("runs/old", "runs/linked", "private"):
        shutil.copytree(DATA / "run-format-1", folder / place)
        (folder / place / "report.html").write_text(f"<head></head>{place}")
    (folder / "runs/linked/report.html").unlink()
    (folder / "runs/linked/report.html").symlink_to(folder / "private/report.html")
    (folder / "runs/elsewhere").symlink_to(folder / "private")
    with console_in(folder) as running:
        yield running


def test_nothing_is_given_or_done_without_the_token(console):
    assert {console.send(path)[0] for path in GETS} == {200}
    for token in ("", "0" * 32, console.token[:-1]):
        assert {console.send(path, token=token)[0] for path in [*GETS, "/nothing"]} == {403}
        assert {console.send(f"/api/{path}", START, token)[0] for path in POSTS} == {403}
    assert "mode" not in console.get("/api/state")


def test_a_witness_can_only_read_and_never_learns_the_operator_s_token(console):
    answers = [console.send(path, token=console.witness) for path in GETS]
    assert {status for status, _ in answers} == {200}
    assert not any(console.token in text for _, text in answers)
    assert {console.send(f"/api/{path}", START, console.witness)[0] for path in POSTS} == {403}


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "http://other.invalid"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec_Fetch_Site": "cross-site"},
        {"Sec_Fetch_Site": "same-site"},
        {"Host": "other.invalid", "Origin": "http://other.invalid"},
    ],
)
def test_another_origin_is_refused_even_with_the_token(console, headers):
    assert console.send("/api/state", Origin=console.origin)[0] == 200
    assert console.send("/api/state", **headers)[0] == 403
    assert console.send("/api/stop", {}, **headers)[0] == 403


@pytest.mark.parametrize(
    "path",
    [
        "/runs/linked/report.html",
        "/runs/elsewhere/report.html",
        "/runs/../private/report.html",
        "/runs/..%2Fprivate/report.html",
        "/runs/old/..%2F..%2Fprivate%2Freport.html",
        "/runs/old/journal.jsonl",
        "/runs/%00/report.html",
        "/api/runs/elsewhere",
        "/api/runs/old/tests/7",
    ],
)
def test_no_file_is_served_from_outside_the_runs_folder(console, path):
    assert console.send(path)[0] == 404
    assert {run["name"] for run in console.get("/api/runs")["runs"]} == {"old", "linked"}


@pytest.mark.parametrize(
    ("path", "order", "words"),
    [
        ("start", START | {"plan": "../plan.yaml"}, "There is no plan"),
        ("start", START | {"virtual": False}, "Choose a bench"),
        ("start", START | {"controller": "program"}, "controller: Extra inputs"),
        ("start", START | {"place": "x" * 200_000}, "too long"),
        ("manual", [], "should be an object"),
        ("command", {"do": "switch", "relay": "mains"}, "not on"),
        ("answer", {"number": 1, "text": "yes"}, "no longer open"),
        ("runs/old/checklist", {"step": "operator::Lab/2"}, "key: Field required"),
        ("runs/old/reports", {"file": "journal.jsonl"}, "file: Input should be"),
        ("stop?lang=pl", {"bench": "x" * 200_000}, "za długi"),
    ],
)
def test_a_bad_order_is_explained(console, path, order, words):
    status, text = console.send(f"/api/{path}", order)
    assert (status, words in json.loads(text)["error"]) == (400, True), text


def test_an_old_run_is_shown_and_replayed(console):
    assert [c["verdict"] for c in console.get("/api/runs/old")["clauses"]] == ["pass"]
    replay = console.get("/api/runs/old/tests/0")
    (check,) = replay["checks"]
    edges = [time for name in check["wires"] for time in replay["trace"]["wires"][name][1:]]
    assert all(min(abs(end - edge) for edge in edges) < 1e-5 for end in check["span"])


def test_a_taken_port_is_explained(rig, console):
    ran = rig("console", "--port", console.port)
    assert (ran.code, "cannot listen" in ran.err) == (2, True)


def test_the_project_s_own_files_are_offered_first_in_any_encoding(tmp_path):
    (tmp_path / "sites").mkdir()
    (tmp_path / "sites" / "łódź.yaml").write_text("kind: crossing\n", encoding="utf-16")
    (tmp_path / "mine.yml").write_text("format: 1\r\nkind: 'plan'\r\n", encoding="utf-8-sig")
    found = choices(tmp_path)
    assert (found["crossing"][0], found["plan"][0], "fat" in found["plan"]) == (
        "sites/łódź.yaml",
        "mine.yml",
        True,
    )


def test_every_word_that_the_page_uses_is_in_every_language():
    source = "".join(
        p.read_text(encoding="utf-8") for p in page.FILES.iterdir() if p.suffix != ".yaml"
    )
    used = re.findall(
        r'(?:\b(?:t|labelled|group|folded)\(|data-(?:word|label|hint)=)"([\w.]+)"', source
    )
    assert len(used) > 60
    for words in (all_words := page.words()).values():
        assert set(used) <= set(words)
        for key, text in words.items():
            assert set(re.findall("{\\w+}", text)) == set(
                re.findall("{\\w+}", all_words["en"][key])
            )
    listed = yaml.safe_load((page.FILES / "words.yaml").read_bytes())
    assert {len(translations) for translations in listed.values()} == {3}


@contextmanager
def watching(console):
    """As an open page does."""
    closed = threading.Event()

    def poll():
        while not closed.wait(0.25):
            console.get("/api/state?page=one")

    (thread := threading.Thread(target=poll)).start()
    try:
        yield
    finally:
        closed.set()
        thread.join()


@pytest.mark.slow
def test_manual_mode_obeys_the_lock_and_the_limits_and_does_not_outlive_the_console(tmp_path):
    manual = {"crossing": "cat-b4", "bench": "served.yaml", "page": "one"}
    train = {"do": "train", "train": "express", "track": "t1", "direction": "a_to_b"}
    with (
        serving(tmp_path, *QUICK) as bench,
        onlooker(bench) as is_safe,
        console_in(tmp_path) as console,
    ):
        assert console.send("/api/manual", manual)[0] == 200
        console.wait_for(lambda state: state.get("controls"), "one")
        assert "busy" in console.send("/api/start", START)[1]
        console.send("/api/command", train | {"kmh": "500"})
        assert "cannot run at 500" in console.wait_for(lambda s: s.get("notice"), "one")["notice"]
        console.send("/api/command", {"do": "switch", "relay": "meter.mains", "on": True})
        console.wait_for(lambda state: "no relay" in state["notice"], "one")
        assert not is_safe()
        with watching(console), console_in(tmp_path) as second:
            second.send("/api/manual", manual)
            second.wait_for(lambda state: "in use by another run" in state.get("error", ""), "one")
        assert not is_safe()
        console.process.kill()
        eventually(is_safe, 15)


@pytest.mark.slow
def test_a_bench_is_read_back_if_its_process_dies_and_only_that_clears_its_alarm(tmp_path):
    manual = {"crossing": "cat-b4", "bench": "served.yaml", "page": "one"}
    with (
        serving(tmp_path, *QUICK) as bench,
        onlooker(bench) as is_safe,
        console_in(tmp_path) as console,
    ):
        console.send("/api/manual", manual)
        console.wait_for(lambda state: state.get("controls"), "one")
        shutil.copy(bench, tmp_path / "other.yaml")
        sound = bench.read_text()
        bench.write_text("so that the console cannot make it safe")
        (process,) = children_of(console.process.pid)
        os.kill(process, signal.SIGSTOP)
        for victim in (*children_of(process), process):
            os.kill(victim, signal.SIGKILL)
        (alarm,) = console.wait_for(lambda state: not state["active"])["alarms"]
        assert (alarm.startswith("served.yaml"), is_safe()) == (True, False)
        console.send("/api/stop", {"bench": "other.yaml"})
        state = console.get("/api/state")
        assert (state["safety"]["state"], len(state["alarms"])) == ("unsafe", 1)
        bench.write_text(sound)
        console.send("/api/stop", {})
        state = console.get("/api/state")
        assert (state["safety"]["state"], state["alarms"], is_safe()) == ("safe", [], True)
