"""The console in headless Chromium, as an operator and a witness use it."""

import json
import os
import signal
from contextlib import contextmanager
from pathlib import Path

import pytest
from playwright.sync_api import expect

from rig.files.shipped import locate

from browsing import watched
from consoles import console_in
from served import QUICK, children_of, eventually, onlooker, serving

pytestmark = pytest.mark.slow
expect.set_options(timeout=30_000)

PHOTO = Path(__file__).parents[2] / "docs" / "report.png"
ASKS = """
@pytest.mark.clause("Ie-119/11.3")
def test_lamps_are_level(operator):
    operator.confirm("Are the <b>lamps</b> level?")

@pytest.mark.clause("Ie-119/13.15")
def test_by_stopwatch(operator):
    operator.reading("How long did the boom take?", within="closing_time")

@pytest.mark.clause("Ie-119/17.15.3")
def test_booms_stay_down(crossing, expect):
    train = crossing.send_train("express")
    crossing.wait_until_idle()
    boom = crossing.barriers[0]
    expect.delay(train.last_axle_clears, boom.starts_rising, within="hold_after_train")
"""


@contextmanager
def opened(browser, console, token=None, **options):
    with watched(browser, [console.origin], **options) as page:
        page.goto(console.address(token))
        yield page
        assert (page.outside, page.errors) == ([], [])


def results_in(folder):
    (file,) = (folder / "runs").glob("*/results.json")
    return file.parent, json.loads(file.read_text())


def test_a_run_is_started_answered_reloaded_watched_and_its_failure_replayed(
    rig, browser, project, tmp_path
):
    project(ASKS)
    with console_in(tmp_path) as console, opened(browser, console) as page:
        form, prompt = page.locator("#start"), page.locator("#prompt")
        form.get_by_label("Crossing").select_option("cat-b4")
        form.get_by_label("In real time").uncheck()
        form.get_by_label("Serial number").fill("<i>Łódź: 7</i>")
        form.get_by_text("Part of the plan").click()
        form.get_by_label("Defect").fill("opens-on-first-axle")
        form.get_by_label("Defect").press("Enter")
        expect(prompt).to_contain_text("Are the <b>lamps</b> level?")
        page.reload()
        expect(page.locator("#live-head")).to_contain_text("own · cat-b4 · <i>Łódź: 7</i>")
        expect(page.locator("#progress")).to_contain_text("Tests done: 0 of 3")

        with opened(browser, console, console.witness, locale="cs") as witness:
            expect(witness.locator("#prompt")).to_contain_text("Otázka pro obsluhu")
            expect(witness.get_by_role("button")).to_have_count(0)
            refusal = witness.evaluate("() => request('stop', {}).catch((error) => error.message)")
            assert refusal == "A witness can only watch."
            assert witness.goto(console.origin).status == 403

        prompt.get_by_label("Photo or file").set_input_files(PHOTO)
        prompt.get_by_role("button", name="yes").click()
        prompt.get_by_label("Answer").fill("8 V")
        prompt.get_by_label("Answer").press("Enter")
        expect(page.get_by_role("alert")).to_contain_text("wrong kind of unit")
        clause = page.locator("#live [data-clause='Ie-119/11.3']")
        expect(clause).to_contain_text("✓ Pass")
        expect(page.locator("#live [data-clause='Ie-119/17.15.3']")).to_contain_text("Waiting")
        prompt.get_by_label("Answer").fill("8,2 s")
        prompt.get_by_label("Answer").press("Enter")
        expect(page.locator(".outcome")).to_contain_text("A test failed")
        with page.context.expect_page() as tab:
            page.get_by_role("link", name="Open the report").click(timeout=120_000)
        expect(tab.value.get_by_text("Booms stay down").first).to_be_visible()
        assert console.token not in tab.value.url
        assert tab.value.evaluate("self.origin") == "null"

        folder, results = results_in(tmp_path)
        assert [test["verdict"] for test in results["tests"]] == ["pass", "pass", "fail"]
        assert (folder / results["tests"][0]["attachments"][0]).read_bytes() == PHOTO.read_bytes()
        assert results["run"]["unit"] == "<i>Łódź: 7</i>"
        assert rig("verify", folder).code == 0

        page.get_by_role("link", name="Past runs").click()
        page.locator("#past table a").click()
        page.get_by_role("link", name="Show the breach: Booms stay down").first.click()
        reading, past = results["tests"][2]["checks"][0]["value"], page.locator("#past")
        past.get_by_role("button", name="barrier A starts rising").first.click()
        expect(page.locator("#difference")).to_have_text(f"{reading:.4f} s")
        expect(past.locator("[data-boom=A]")).to_have_attribute("data-position", "down")
        expect(past.locator("[data-train=t1]")).to_be_visible()
        zoomed = past.locator("#replay-diagram").text_content()
        past.get_by_role("button", name="Whole test").click()
        assert past.locator("#replay-diagram").text_content() != zoomed
        past.get_by_label("Cursor A").fill("0.5")
        past.get_by_label("Cursor A").press("Enter")
        expect(past.locator("[data-boom=A]")).to_have_attribute("data-position", "up")
        page.get_by_label("Language").select_option("pl")
        past.get_by_role("button", name="podnoszenia rogatki A").first.click()
        expect(page.locator("#difference")).to_have_text(f"{reading:.4f} s".replace(".", ","))


def test_stop_makes_the_bench_safe_even_if_the_run_is_frozen(browser, tmp_path):
    """The bench is another process's, and a separate client reads it."""
    with (
        serving(tmp_path, *QUICK) as bench,
        onlooker(bench) as is_safe,
        console_in(tmp_path) as console,
        opened(browser, console, viewport={"width": 768, "height": 600}) as page,
    ):
        (tmp_path / "hold").touch()
        form = page.locator("#start")
        form.get_by_label("Crossing").select_option("cat-b4")
        form.get_by_label("Virtual bench").uncheck()
        form.get_by_text("Part of the plan").click()
        form.get_by_label("Word in").fill("is_ended")
        form.get_by_role("button", name="Start").click()
        # The crossing must first come to idle, in real time.
        expect(page.get_by_text("Injected: s1.left.broken")).to_be_visible(timeout=150_000)
        page.reload()
        expect(page.get_by_text("Injected: s1.left.broken")).to_be_visible()
        expect(page.locator("#progress")).to_contain_text("Tests done: 0 of 1")
        assert not is_safe()
        page.locator("footer").scroll_into_view_if_needed()
        expect(page.locator("#stop")).to_be_in_viewport(ratio=1)
        assert page.evaluate("document.documentElement.scrollWidth") <= 768

        page.locator("#stop").click()
        expect(page.get_by_role("alert")).to_contain_text("reads back as safe")
        assert is_safe()
        expect(page.locator("#live-head")).to_contain_text("INCOMPLETE RUN")
        page.get_by_role("button", name="Resume").wait_for(timeout=120_000)
        (test,) = results_in(tmp_path)[1]["tests"]
        assert (test["verdict"], "stop button" in test["messages"][0]) == ("error", True)

        (tmp_path / "inside").unlink()
        page.get_by_role("button", name="Resume").click()
        eventually((tmp_path / "inside").exists)
        assert not is_safe()
        (run,) = children_of(console.process.pid)
        os.kill(run, signal.SIGSTOP)
        page.keyboard.press("Alt+s")
        # It waits for the run, reads the bench back, ends the run, and reads it back again.
        expect(page.get_by_role("alert")).to_contain_text("reads back as safe", timeout=150_000)
        assert (is_safe(), Path(f"/proc/{run}").exists()) == (True, False)


def test_faults_are_injected_by_hand_and_the_bench_is_safe_once_the_page_has_gone(
    browser, tmp_path
):
    with (
        serving(tmp_path, *QUICK) as bench,
        onlooker(bench) as is_safe,
        console_in(tmp_path) as console,
    ):
        with opened(browser, console) as page:
            page.get_by_role("link", name="Manual").click()
            page.locator("#manual").get_by_label("Crossing").select_option("cat-b4")
            page.locator("#manual").get_by_label("Virtual bench").uncheck()
            page.get_by_role("button", name="Switch the bench on").click()
            drawing = page.locator("#live-drawing")
            expect(drawing).to_contain_text("No fault reported")
            page.get_by_role("button", name="Send the train").click()
            filament = page.get_by_role("button", name="s1.left", exact=True)
            filament.press("Space")
            expect(filament).to_have_attribute("aria-pressed", "true")
            expect(drawing).to_contain_text("Reported: category 1 fault")
            page.get_by_role("button", name="C", exact=True).click()
            page.get_by_role("button", name="Cut the mains").click()
            expect(drawing).to_contain_text("Injected: s1.left.broken, C.jammed")
            expect(drawing).to_contain_text("Mains OFF")
            expect(drawing.locator("[data-train=t1]")).to_be_visible()
            expect(page.locator("[data-lane='t1.approach_a.1']")).to_be_visible()
            assert not is_safe()
        with opened(browser, console, console.witness):  # who keeps nothing alive
            eventually(is_safe, 15)
        assert (
            console.wait_for(lambda state: not state["active"])["ended"] == "the page has gone away"
        )
        assert not list(tmp_path.glob("runs/*"))


@pytest.mark.parametrize("like", ["cat-c", None])
def test_own_wires_are_worked_and_shown(browser, tmp_path, like):
    wires = "thermostat: {driven_by: rig}, current: {driven_by: controller, measured_in: A}"
    head = locate(like, "equipment").read_text() if like else "format: 1\nkind: equipment\nname: b"
    (tmp_path / "box.yaml").write_text(f"{head}\nwires: {{{wires}}}\n")
    with console_in(tmp_path) as console, opened(browser, console) as page:
        page.get_by_role("link", name="Manual").click()
        page.locator("#manual").get_by_label("Crossing").select_option("box.yaml")
        page.get_by_role("button", name="Switch the bench on").click()
        expect(page.locator("#live-drawing")).to_contain_text("current")
        if like:
            page.get_by_text("Switches and buttons").click()
        (switch := page.get_by_role("button", name="thermostat")).click()
        expect(switch).to_have_attribute("aria-pressed", "true")
        expect(page.locator("[data-lane='thermostat']")).to_be_visible()
