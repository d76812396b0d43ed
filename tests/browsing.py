"""Headless Chromium, for the tests of pages."""

import os
import shutil
from contextlib import closing, contextmanager

import pytest
from playwright.sync_api import sync_playwright


@contextmanager
def chromium():
    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    if (path := next(filter(None, map(shutil.which, names)), None)) is None:
        assert not os.environ.get("CI"), "CI must install Chromium"
        pytest.skip("Chromium is not on the PATH")
    with (
        sync_playwright() as playwright,
        closing(playwright.chromium.launch(executable_path=path)) as browser,
    ):
        yield browser


@contextmanager
def watched(browser, allowed, **options):
    """A page whose `outside` lists each request to an address that is not allowed."""
    with closing(browser.new_context(**options)) as context:
        page = context.new_page()
        page.outside, page.errors = [], []
        local = (*allowed, "data:", "blob:", "about:")
        context.on("request", lambda r: r.url.startswith(local) or page.outside.append(r.url))
        page.on("console", lambda m: "Content Security" in m.text and page.outside.append(m.text))
        page.on("pageerror", lambda error: page.errors.append(error))
        yield page
