"""report.html, as a browser shows it."""

import pytest
from playwright.sync_api import expect

from rig.reporting import allure_install

from browsing import watched

MARKUP = "<img src=//outside.invalid/x onerror=document.title='run'>"


@pytest.fixture
def page(browser):
    with watched(browser, ("file:",), offline=True) as page:
        yield page


def test_a_failed_clause_is_found_with_its_diagram_and_nothing_is_requested(rig, page):
    options = ("--set", "pre_warning=12.9 s", "--clause", "DzU-2015-1744/70.6.1", "-k", "t1-a")
    ran = rig("demo", *options, "--out", "Łódź [1]")
    report = ran.folder / "report.html"
    assert str(report) in ran.out
    page.goto(report.as_uri())
    first = next(line for line in ran.out.splitlines() if "does not conform to" in line)
    expect(page.locator(".rig-head").get_by_text(first)).to_be_in_viewport()
    for level in ("DzU-2015-1744", "§ 70 Warning times", "70.6.1 The lights show"):
        expect(page.get_by_test_id("tree-section").filter(has_text=level)).to_be_visible()
    page.get_by_text("Lights show before the booms fall").first.click()
    expect(page.get_by_text("VIRTUAL BENCH")).to_be_in_viewport()
    expect(page.get_by_text("FAIL: pre-warning, barrier A: 12.90").first).to_be_visible()
    description = page.frame_locator("iframe").first
    expect(description.get_by_role("cell", name="at least 13 s").first).to_be_visible()
    diagram = description.get_by_alt_text("Timing diagram")
    expect(diagram).to_be_visible()
    assert diagram.evaluate("image => image.naturalWidth") > 0
    assert "googletagmanager" not in report.read_text(encoding="utf-8")
    assert page.outside == []


@pytest.mark.slow
def test_the_page_can_be_made_later_and_users_text_stays_text(rig, project, page, monkeypatch):
    plan = project(f"""
        @pytest.mark.clause("Ie-119/17.8")
        @pytest.mark.parametrize("note", [{MARKUP!r}])
        def test_marked_up(crossing, expect, note):
            {MARKUP!r}
            expect.holds(crossing.bell.named(note), name=note)
    """)
    plan.write_text(plan.read_text().replace("name: own", f"name: </script>{MARKUP}"))
    with monkeypatch.context() as patch:
        patch.setenv(allure_install.CACHE_VARIABLE, str(plan))  # a file, so nothing can go there
        ran = rig("run", plan, "--crossing", "cat-b4", "--virtual", "--out", "run")
        assert rig("report", "run").code == 3
    assert ran.code == 1
    assert "rig report" in ran.out
    assert [result["status"] for result in ran.allure] == ["failed"]
    assert rig("report", "run").code == 0
    page.goto((ran.folder / "report.html").as_uri())
    page.get_by_text("Marked up").click()
    expect(page.frame_locator("iframe").first.get_by_role("cell", name=MARKUP)).to_be_visible()
    assert page.title() != "run"
    assert page.outside == []


def test_a_folder_that_is_no_run_is_refused(rig):
    ran = rig("report", ".")
    assert (ran.code, "is not a run folder" in ran.err) == (2, True)


@pytest.mark.slow
def test_the_page_has_the_earlier_runs_of_its_unit(rig, page):
    run = "run", "demo", "--crossing", "cat-b4", "--virtual", "--clause", "DzU-2015-1744/70.6.2"
    rig(*run, "--unit", "A", "--set", "lowering_time=11 s", "--no-report", "--out", "runs/1")
    rig(*run, "--unit", "B", "--no-report", "--out", "runs/2")
    page.goto((rig(*run, "--unit", "A", "--out", "runs/3").folder / "report.html").as_uri())
    for level in ("DzU-2015-1744", "§ 70 Warning times", "70.6.2"):
        page.get_by_test_id("tree-section").filter(has_text=level).click()
    page.get_by_text("Barriers close in time").first.click()
    page.get_by_test_id("test-result-tab-history").click()
    earlier = page.get_by_test_id("test-result-history-item")
    expect(earlier).to_have_count(1)
    expect(earlier.get_by_test_id("tree-leaf-status-failed")).to_be_visible()
