import os
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.pages import log_in
from tests.chromium import ARGUMENTS, system_chromium

expect.set_options(timeout=20_000)


@pytest.fixture(scope="module")
def browser():
    # Playwright runs an event loop in this thread, which Django mistakes for asynchronous code.
    os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "1"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=system_chromium(), args=ARGUMENTS)


@pytest.fixture
def context(browser, live_server):
    """Reaches the site alone: `context.blocked` lists what else was asked for."""
    context = browser.new_context(
        base_url=live_server.url, locale="en", viewport={"width": 1360, "height": 900}
    )
    context.set_default_timeout(15_000)
    context.blocked, errors = [], []

    def note(request):
        if urlsplit(request.url).hostname not in ("localhost", "127.0.0.1", None):
            context.blocked.append(request.url)

    # `ARGUMENTS` do the blocking: a route would turn the browser's cache off.
    context.on("request", note)
    context.on("weberror", lambda error: errors.append(error.error.stack))
    context.on(
        "console",
        lambda said: errors.extend([said.text] * ("Content Security Policy" in said.text)),
    )
    yield context
    context.close()
    assert errors == []


@pytest.fixture
def page(context):
    return context.new_page()


@pytest.fixture
def admin_page(page, admin_user):
    log_in(page, admin_user.username)
    return page
