import gzip
import os
from pathlib import Path

from playwright.sync_api import expect

from dossiers.imports.run import Options, import_files
from dossiers.imports.sources.files import find_files
from dossiers.models import Dossier
from tests.browser.pages import SELECT_WORDS, assert_accessible

KINDS = [
    "/",
    "/about/",
    "/dossiers/?q=salutem&language=la",
    "/dossiers/?view=table",
    "/dossiers/9001/",
    "/dossiers/9001/parts/3/",
    "/vocabularies/speech-parts/",
    "/vocabularies/speech-parts/salut/",
    "/vocabularies/traditions/orig/",
    "/indexes/persons/",
    "/abbreviations/",
    "/nowhere/",
]


def test_every_kind_of_page_is_accessible_and_fits_a_phone(page, specimens):
    for url in (
        *KINDS,
        Dossier.objects.get(number=9001).credits.first().contributor.get_absolute_url(),
    ):
        page.goto(url)
        assert_accessible(page)


def test_the_readers_choices_show_at_once_and_stay_in_the_url(page, specimens):
    page.goto("/dossiers/9001/")
    rows = [
        page.locator(f"#{kind} .row").nth(3).bounding_box()["y"]
        for kind in ("transcription", "translation")
    ]
    assert rows[0] == rows[1]
    page.check("[name=expansions][value=hidden]")
    page.check("[name=text][value=transcription]")
    page.goto(page.url)
    expect(page.locator("#translation")).to_be_hidden()
    expect(page.locator("#transcription .ex").first).to_be_hidden()
    page.locator("#transcription").evaluate(SELECT_WORDS, "non coacta")
    page.click(".passage-link")
    page.wait_for_selector("[data-marks~=named].is-named")
    assert "".join(page.locator("[data-marks~=named]").all_text_contents()) == "non coacta"


def test_an_annotation_is_reached_by_keyboard_and_named_by_the_url(page, specimens):
    page.goto("/dossiers/9001/")
    page.locator(".locate").first.press("Enter")
    expect(page.locator(".zone.is-annotation.is-lit")).to_have_count(1)
    page.reload()
    expect(page.locator(".viewer-reading")).to_have_text(
        page.locator(".annotations li > div").first.text_content()
    )


def test_without_a_script_there_is_a_plain_image_and_the_choices_work(
    browser, live_server, specimens
):
    with browser.new_context(base_url=live_server.url, java_script_enabled=False) as context:
        page = context.new_page()
        page.goto("/dossiers/9001/")
        expect(page.locator(".plain-pages img").first).to_be_visible()
        page.check("[name=text][value=translation]")
        expect(page.locator("#transcription")).to_be_hidden()


def test_a_dossier_needs_at_most_250_kb_of_script_and_style(page, specimens):
    responses = []
    page.on("response", lambda response: responses.append(response))
    page.goto("/dossiers/9001/")
    wanted = [each for each in responses if Path(each.url).suffix in (".js", ".css")]
    assert len(wanted) > 10
    assert sum(len(gzip.compress(each.body())) for each in wanted) < 250_000


def test_real_dossiers_raise_no_error_and_ask_nothing_of_another_host(page, context, shared):
    names = ["*"] if os.environ.get("ADELE_WHOLE_CORPUS") else ["1", "49", "109"]
    files = [
        path
        for name in names
        for end in (".*", "-*")
        for path in (shared / "corpus").glob(f"*/{name}{end}")
    ]
    import_files(
        find_files(dict.fromkeys(path for path in files if path.suffix != ".json")),
        Options(publish=True),
    )
    errors = []
    page.on("console", lambda message: message.type == "error" and errors.append(message.text))
    for dossier in Dossier.objects.all():
        page.goto(dossier.get_absolute_url())
        page.wait_for_selector(".leaflet-tile-loaded")
    assert (errors, context.blocked) == ([], [])
