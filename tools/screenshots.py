"""Takes the manual's pictures of the console and of report.html: python tools/screenshots.py

It needs Chromium, and takes a minute or two, as one picture is of a run in real time.
"""

import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import Page, expect, sync_playwright

DOCS = Path(__file__).resolve().parents[1] / "docs"
RIG = [sys.executable, "-m", "rig"]
LONG = 300_000  # milliseconds


@contextmanager
def console(folder: str) -> Iterator[str]:
    with subprocess.Popen(
        [*RIG, "console"], cwd=folder, stdout=subprocess.PIPE, text=True
    ) as child:
        try:
            yield child.stdout.readline().strip()
        finally:
            child.terminate()


def save(page: Page, name: str, height: int) -> None:
    page.set_viewport_size({"width": 1280, "height": height})
    page.wait_for_timeout(300)
    page.screenshot(path=DOCS / f"{name}.png")


def failed_run(page: Page, address: str, folder: str) -> None:
    demo = [*RIG, "demo", "--defect", "no-cold-filament-test", "--out", "runs/demo"]
    subprocess.run(demo, cwd=folder, stdout=subprocess.DEVNULL, check=False)
    page.goto(f"{address}#past/demo")
    page.locator(".failures").wait_for()
    save(page, "failures", 860)
    page.get_by_role("link", name="Show the breach").first.click()
    page.locator("#breach").wait_for()
    save(page, "replay", 1060)
    page.goto(Path(folder, "runs/demo/report.html").as_uri())
    page.set_viewport_size({"width": 1280, "height": 900})
    page.get_by_placeholder("Search tests").fill("Filament breaks [s2.left, idle]")
    page.get_by_test_id("tree-leaf-title").get_by_text("s2.left, idle").first.click()
    page.get_by_text("5.213").first.wait_for()
    save(page, "report", 900)


def live_run(page: Page, address: str) -> None:
    page.goto(address)
    form = page.locator("#start")
    form.get_by_label("Plan").first.select_option("fat")
    form.get_by_label("Serial number").fill("0042")
    form.get_by_role("button", name="Start").click()
    expect(page.locator("[data-boom=D][data-position=lowering]")).to_be_visible(timeout=LONG)
    save(page, "console", 1000)
    page.get_by_role("link", name="Checklist", exact=True).click()
    place = page.locator(".place").nth(1)
    place.locator("summary").click()
    steps = place.locator(".step", has=page.get_by_role("button", name="yes"))
    for step, answer in ((0, "yes"), (1, "no"), (1, "yes")):
        button = steps.nth(step).get_by_role("button", name=re.compile(f"^{answer}$")).first
        button.click()
        expect(button).to_have_attribute("aria-pressed", "true")
    page.evaluate("scrollTo(0, 0)")
    save(page, "checklist", 860)


def main() -> None:
    with TemporaryDirectory() as folder, console(folder) as address, sync_playwright() as tools:
        page = tools.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        failed_run(page, address, folder)
        live_run(page, address)


if __name__ == "__main__":
    main()
