"""The static copy of real dossiers: under a subfolder of a plain file server, and from a disk."""

import os
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace

import pytest
from django.db import transaction
from django.test import override_settings
from playwright.sync_api import expect

from dossiers.imports.run import Options, import_files
from dossiers.imports.sources.files import find_files
from dossiers.models import Dossier
from dossiers.search.criteria import Criteria
from dossiers.search.results import results
from dossiers.search.selection import Selection
from exports.site import search
from exports.site.fetching import fetch
from exports.site.writing import write_site
from tests.browser.pages import assert_accessible
from tests.conftest import restore_initial_data
from tests.static_copy import answers_of_the_scripts, faults_in

pytestmark = pytest.mark.django_db

SEARCHES = [
    ("uniuersis", ""),
    ("UNIVERSIS salut*", ""),
    ('"salutem et"', ""),
    ('"et salutem"', ""),
    ("« de la » -uniuersis", ""),
    ('"in nom"* -"ad hoc"', ""),
    ("præsent*", ""),
    ("grat*", "transcription"),
    ("de*", "title"),
    ("co* l’acte", ""),
    ("-clemens", ""),
    ("49", ""),
    ("a*", ""),
    ("zzzz", ""),
]
# Each text's words and the depth of its elements, as the browser builds them.
TEXTS = """(source) => {
  const depth = (element) => (element ? 1 + depth(element.parentElement) : 0);
  const texts = new DOMParser().parseFromString(source, "text/html").querySelectorAll(".text");
  return [...texts].map((text) => [
    text.textContent, [...text.querySelectorAll(":not(.elsewhere, img)")].map(depth).join()]);
}"""


def found_on_the_site(typed, scope):
    def marked(pieces):
        return "".join(f"<{words}>" if is_hit else words for words, is_hit in pieces)

    selection = Selection(Criteria(typed, scope))
    return [
        [found.card.number, [[each.scope.value, marked(each.pieces)] for each in found.quotations]]
        for found in results(list(selection), selection)
    ]


@pytest.fixture(scope="module")
def copy(shared, django_db_setup, django_db_blocker, tmp_path_factory):
    """Its folder, and what the site itself gave. The database is then empty again."""
    names = ["*"] if os.environ.get("ADELE_WHOLE_CORPUS") else ["23", "49", "109"]
    patterns = [pattern for name in names for pattern in (f"*/{name}[.-]*", f"*/man{name}.json")]
    files = {path for pattern in patterns for path in (shared / "corpus").glob(pattern)}
    folder = tmp_path_factory.mktemp("www").resolve() / "old sites/album"
    with (
        django_db_blocker.unblock(),
        transaction.atomic(),
        override_settings(LANGUAGE_CODE="en"),
        pytest.MonkeyPatch.context() as patch,
    ):
        patch.setattr(search, "SHARD_SIZE", 300)  # so that a prefix runs over several
        restore_initial_data()
        import_files(find_files(sorted(files)), Options(publish=True))
        write_site(folder)
        site = SimpleNamespace(
            folder=folder,
            pages={each.number: fetch(each.get_absolute_url()) for each in Dossier.objects.all()},
            found=[found_on_the_site(*each) for each in SEARCHES],
        )
        transaction.set_rollback(True)
    return site


@pytest.fixture
def served(copy):
    handler = partial(SimpleHTTPRequestHandler, directory=copy.folder.parents[1])
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever).start()
        yield f"http://127.0.0.1:{server.server_port}/old%20sites/album/"
        server.shutdown()


@pytest.fixture
def open_at(copy, browser):
    """Opens the home page. No request may then fail or leave the copy, and no script may fail."""
    faults = []
    with browser.new_context(viewport={"width": 1360, "height": 900}) as context:

        def opened(base):
            context.on(
                "request", lambda it: it.url.startswith((base, "data:")) or faults.append(it.url)
            )
            context.on("response", lambda it: it.status < 400 or faults.append(it.url))
            context.on("console", lambda it: it.type != "error" or faults.append(it.text))
            context.on("weberror", lambda it: faults.append(it.error.stack))
            page = context.new_page()
            page.goto(f"{base}index.html")
            return page

        yield opened
    assert faults == []


def test_no_link_is_dead_and_nothing_needs_the_server(copy):
    assert faults_in(copy.folder) == []
    for number in copy.pages:
        for name in (f"{number}/index.html", f"{number}.xml", f"{number}.pdf"):
            assert (copy.folder / "dossiers" / name).is_file()


def test_the_search_gives_the_sites_own_results_and_passages(copy):
    answers = answers_of_the_scripts("search", [[str(copy.folder), *each] for each in SEARCHES])
    for asked, answer, found in zip(SEARCHES, answers, copy.found, strict=True):
        assert answer == found, asked
    assert sum(map(bool, answers)) >= 10


def test_a_reader_finds_a_word_and_zooms_its_facsimile(served, open_at):
    page = open_at(served)
    page.fill("[name=q]", "uniuersis")
    page.keyboard.press("Enter")
    hit = page.locator(".hit a[href*='/23/'][href$='#hit-transcription']")
    expect(hit.locator("mark").first).to_have_text("universis", ignore_case=True)
    assert_accessible(page)
    hit.click()
    expect(page.locator("#hit-transcription")).to_be_in_viewport()
    assert (
        "".join(page.locator("#transcription mark").all_inner_texts())
        .lower()
        .startswith("universis")
    )
    picture = page.locator(".stage-picture")
    page.wait_for_selector(".leaflet-tile-loaded img")
    width = picture.bounding_box()["width"]
    page.click("[data-stage=zoom-in]")
    page.wait_for_function(
        "(width) => document.querySelector('.stage-picture').getBoundingClientRect().width > width",
        arg=1.5 * width,
    )
    page.check("[name=text][value=translation]")
    page.evaluate("localStorage.clear()")
    page.goto(page.url.partition("#")[0])
    expect(page.locator("#transcription")).to_be_hidden()


def test_every_dossier_has_the_sites_texts_and_shows_its_image(copy, served, open_at):
    page = open_at(served)
    for number, original in copy.pages.items():
        copied = page.goto(f"{served}dossiers/{number}/index.html").text()
        assert page.evaluate(TEXTS, copied) == page.evaluate(TEXTS, original.decode()), number
        page.wait_for_selector(".leaflet-tile-loaded img")
    page.goto(f"{served}dossiers/49/index.html")
    page.select_option("[name=page]", index=0)  # its manifest names another server
    expect(page.locator(".stage-message a")).to_have_text(
        "See this image on the site that holds it"
    )


def test_from_a_disk_a_dossier_reads_whole(copy, open_at):
    page = open_at(f"{copy.folder.as_uri()}/")
    expect(page.locator("form.search")).to_be_hidden()
    page.click(".more a")
    page.click(".facets .histogram a[title^='1301']")
    page.click(".chip")
    expect(page).to_have_url(f"{copy.folder.as_uri()}/dossiers/index.html")
    page.go_back()
    page.click(".dossier-card a[href*='/49/']")
    image = page.locator(".plain-pages img").first
    image.scroll_into_view_if_needed()
    expect(image).not_to_have_js_property("naturalWidth", 0)
    regeste = page.locator("#regeste .text").first
    assert regeste.evaluate("(text) => text.scrollHeight <= text.clientHeight + 4")
    assert page.locator("button:visible, select:visible").count() == 0
    note = page.locator("#text-notes .note").first
    expect(note).to_be_hidden()
    page.goto(f"{page.url}#{note.get_attribute('id')}")
    expect(note).to_be_visible()
