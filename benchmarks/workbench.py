"""Times opening and saving a dossier in Chromium: the workbench against release 0.1's form.

python -m benchmarks.workbench CHECKOUT_OF_THE_RELEASE
"""

import argparse
import statistics
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks.sites import site_of
from benchmarks.work import credentials
from tests.chromium import ARGUMENTS, system_chromium
from tests.servers import ROOT

_WARMING = 3  # rounds that are not counted
_TITLE = ".field-title .is-ready"
_UNTIL = """(selector) => new Promise(function look(resolve) {
  const found = document.querySelector(selector);
  found ? resolve() : setTimeout(look, 5, resolve);
})"""


def timed(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def visit(page: Page, number: int, *, is_release: bool) -> dict[str, float]:
    """Both are open once the title can be typed in, and saved once it can be again."""

    def open_it() -> None:
        page.goto(f"/admin/dossiers/dossier/{number}/change/", wait_until="commit")
        page.evaluate(_UNTIL, _TITLE)

    def save_form() -> None:
        with page.expect_navigation(wait_until="commit"):
            page.locator("[name=_continue]").first.dispatch_event("click")
        page.evaluate(_UNTIL, _TITLE)

    def save_field() -> None:
        with page.expect_response("**/change/"):
            page.keyboard.press("Control+s")
        page.evaluate(_UNTIL, "#desk-status.is-saved")

    opening = timed(open_it)
    page.wait_for_load_state("networkidle")
    page.frame_locator(".field-title iframe").locator("body").press("x")
    saving = timed(save_form if is_release else save_field)
    page.wait_for_load_state("networkidle")
    return {"Opening": opening, "Saving": saving}


def logged_in(browser: Browser, port: int, session: str) -> Page:
    url = f"http://127.0.0.1:{port}"
    page = browser.new_page(base_url=url, viewport={"width": 1280, "height": 720})
    page.context.add_cookies([{"name": "sessionid", "value": session, "url": url}])
    return page


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("release", type=Path, help="where `make setup` has been run")
    parser.add_argument("--rounds", type=int, default=20)
    options = parser.parse_args()
    checkouts = {"this": ROOT, **dict.fromkeys(["release", "again"], options.release.resolve())}
    times: dict[str, dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        chromium = stack.enter_context(sync_playwright()).chromium
        browser = chromium.launch(executable_path=system_chromium(), args=ARGUMENTS)
        pages = {}
        for label, checkout in checkouts.items():
            site = site_of(100, folder, None, label, checkout)
            session = credentials(site)["session"]
            pages[label] = logged_in(browser, stack.enter_context(site.serving()).port, session)
        for rank in range(_WARMING + options.rounds):
            for label, page in pages.items():
                for name, seconds in visit(
                    page, 1 + rank % 100, is_release=label != "this"
                ).items():
                    times[name][label] += [seconds] * (rank >= _WARMING)
    print("| | Workbench / release | Noise |\n|---|---|---|")
    for name, by_site in times.items():
        this, release, again = map(statistics.median, by_site.values())
        print(
            f"| {name} | {this / statistics.mean([release, again]):.2f} | {again / release:.2f} |"
        )


if __name__ == "__main__":
    main()
