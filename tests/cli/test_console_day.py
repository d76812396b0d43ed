"""A day of acceptance in headless Chromium: the checklist, a breach, a retest and the dossier."""

import json
import re
import subprocess

import pytest
from playwright.sync_api import expect

from rig.evidence.folder import RunFolder
from rig.evidence.retests import read_run

from browsing import watched
from consoles import console_in
from laboratory import CATALOGUE, TEST
from served import RIG, process
from support import pdf_pages

pytestmark = pytest.mark.slow
expect.set_options(timeout=60_000)

PLACED = CATALOGUE.replace("clauses:", "places: {At the <b>mast</b>: [3, 5]}\nclauses:")
WAITS = f"""{TEST}
@pytest.mark.clause("Lab/1")
def test_waits(operator):
    operator.confirm("May the run go on?")
"""


def exit_code(*arguments):
    """In a process of its own, as signing cannot share a thread with the browser's event loop."""
    return subprocess.run([*RIG, *arguments], stdin=subprocess.DEVNULL, check=False).returncode


def step(page, number):
    return page.locator(f"[data-step='Lab/{number}']")


def test_the_checklist_is_filled_during_the_run_and_corrected_until_it_is_signed(
    laboratory, rig, browser, tmp_path
):
    (tmp_path / "clauses.yaml").write_text(PLACED, encoding="utf-8")
    (tmp_path / "test_lab.py").write_text(WAITS)
    with console_in(tmp_path) as console, watched(browser, [console.origin]) as page:
        page.goto(console.address())
        form = page.locator("#start")
        form.get_by_label("Crossing").select_option("cat-c")
        form.get_by_label("In real time").uncheck()
        form.get_by_role("button", name="Start").click()
        page.get_by_role("link", name="Checklist (open steps: 4 of 4)").click()
        expect(page.locator("#prompt")).to_contain_text("May the run go on?")
        places = page.locator(".place summary strong")
        expect(places).to_have_text(["At the unit", "At the <b>mast</b>", "With the documents"])
        for place in places.all():
            place.click()

        step(page, 5).get_by_role("button", name="white").click()
        expect(step(page, 5)).to_contain_text("✗ Fail")
        step(page, 3).get_by_label("Answer").fill("2,45")
        step(page, 3).get_by_role("button", name="Save").click()
        expect(step(page, 3).get_by_role("alert")).to_contain_text("no unit")
        step(page, 3).get_by_label("Answer").fill("2,45 m")
        step(page, 2).get_by_label("Note").fill("<i>fresh</i> paint")
        step(page, 2).get_by_label("Photo or file").set_input_files(tmp_path / "photo.png")
        step(page, 2).get_by_role("button", name="yes").click()
        expect(step(page, 2)).to_contain_text("✓ Pass")
        step(page, 3).get_by_label("Answer").press("Enter")  # what was typed has stayed
        expect(page.locator("#steps-done")).to_have_text("Steps done: 3 of 4")

        page.locator("#prompt").get_by_role("button", name="yes").click()
        console.wait_for(lambda state: not state["active"], seconds=180)
        (folder,) = (RunFolder(path.parent) for path in tmp_path.glob("runs/*/results.json"))
        assert (read_run(folder).exit_code, rig("verify", folder.path).code) == (1, 0)

        step(page, 5).get_by_role("button", name="black").click()
        step(page, 5).get_by_label("Note").press_sequentially("repainted")  # while that is stored
        expect(step(page, 5).locator(".corrected")).to_contain_text("It was: white")
        step(page, 5).get_by_label("Note").press("Tab")
        step(page, 4).get_by_role("button", name="yes").click()
        expect(step(page, 4)).to_contain_text("Not tested")
        step(page, 4).get_by_label("Photo or file").set_input_files(tmp_path / "case.pdf")
        expect(page.locator("#steps-done")).to_have_text("Steps done: 4 of 4")
        step(page, 3).get_by_role("button", name="Take the answer back").click()
        expect(step(page, 3)).to_contain_text("Waiting")
        results = json.loads(folder.results.read_text())
        assert results["run"]["corrected"] == ["operator::Lab/5", "operator::Lab/3"]
        assert [c["verdict"] for c in results["clauses"]] == [
            *["pass"] * 2,
            "not_tested",
            *["pass"] * 2,
        ]
        assert read_run(folder).answered.given("operator::Lab/5")["Lab/5"].note == "repainted"
        assert not folder.page.exists()  # it had the old verdicts

        with watched(browser, [console.origin]) as witness:
            witness.goto(f"{console.address(console.witness)}#checklist")
            witness.get_by_text("At the unit").click()
            expect(step(witness, 2).get_by_label("Note")).to_have_value("<i>fresh</i> paint")
            expect(step(witness, 2).get_by_role("button", name="no", exact=True)).to_be_disabled()

        page.get_by_role("link", name="Go to the run").click()
        page.get_by_label("Language").select_option("pl")
        page.get_by_role("button", name="Utwórz sprawozdanie po polsku").click()
        link = page.get_by_role("link", name="Otwórz sprawozdanie").get_attribute(
            "href", timeout=180_000
        )
        assert page.request.get(console.origin + link).body() == folder.dossier.read_bytes()
        text = " ".join(pdf_pages(folder.dossier))
        assert ("Światła zapalają się od razu." in text, "fresh</i> paint" in text) == (True, True)

        assert exit_code("sign", folder.path, "--key", "key.pem", "--new-key", "Laboratory") == 0
        page.get_by_role("link", name="Lista kontrolna", exact=True).click()
        expect(page.locator("#checklist .alert")).to_contain_text("To badanie jest podpisane")
        late = {"step": "operator::Lab/2", "key": "Lab/2", "answer": "no"}
        assert console.send(f"/api/runs/{folder.path.name}/checklist", late)[0] == 400
        assert (exit_code("verify", folder.path), page.outside, page.errors) == (0, [], [])


def test_a_failure_opens_at_its_breach_and_is_retested(rig, browser, tmp_path):
    options = "--defect", "no-cold-filament-test", "-k", "s2.left", "--no-report"
    ran = rig("demo", *options, "--out", "runs/first run")
    at = float(re.search(r"FAIL  Ie-119/11.22.*\n +at ([\d.]+) s", ran.out)[1])
    command = [*RIG, "console", "runs/first run", "--clause", "Ie-119/11.22"]
    with process(command, tmp_path, stdout=subprocess.PIPE, text=True) as console:
        address = console.stdout.readline().strip()
        with watched(browser, [address.partition("/?")[0]]) as page:

            def cursor_a():
                return float(page.locator("#past input[type=number]").first.input_value())

            page.goto(address)
            expect(page.locator("#breach")).to_contain_text("filament of s2.left breaks")
            assert cursor_a() == pytest.approx(at, abs=1e-3)
            expect(page.locator("#past")).to_contain_text("Injected: s2.left.broken")
            expect(page.locator("#past")).to_contain_text("No fault reported")

            page.get_by_role("link", name="Back to the list").click()
            failed = ran.results["counts"]["failed"]
            expect(page.locator(".failures h2")).to_contain_text(f"Failed clauses: {failed}")
            expect(page.locator("#past aside")).to_contain_text(f"Failed: {failed}.")
            page.get_by_label("Language").select_option("cs")
            osp2 = page.locator("#past .failure", has_text="Ie-119/15.2.2")
            expect(osp2).to_contain_text("porušení v čase")
            assert not re.search(r"\b(the|was|when|breaks)\b", page.locator("main").inner_text())
            osp2.get_by_role("link").click()
            expect(page.locator("#breach")).to_contain_text("Ie-119/15.2.2")
            expect(page.locator("#past [data-top='t1.a_to_b']")).to_have_text("Top Osp2")
            assert cursor_a() > at
            assert not re.search(r"\b(the|was|when|breaks)\b", page.locator("main").inner_text())

            page.go_back()
            page.get_by_label("Jazyk").select_option("en")
            page.get_by_role("button", name="Retest what did not pass").click()
            head = page.locator("#live-head")
            expect(head).to_contain_text("Every test passed", timeout=180_000)
            expect(head).to_contain_text("This is a retest")
            expect(page.locator("#live-clauses .verdict.fail")).to_have_count(0)
            page.goto(f"{address.partition('#')[0]}#checklist/first%20run")
            expect(page.locator("#checklist .alert")).to_contain_text("has been retested")
            assert (page.outside, page.errors) == ([], [])
        console.terminate()
        console.wait(60)
