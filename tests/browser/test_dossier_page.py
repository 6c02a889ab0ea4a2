"""The layers, the margin and the facsimile of a dossier's page."""

import pytest
from playwright.sync_api import expect

from tests.browser.pages import assert_accessible
from tests.factories import add_page, add_zone, edit_text, make_dossier

LINES = [f"linea numero {rank} hujus carte" for rank in range(100, 160)]


@pytest.fixture
def roll(db):
    """A page three times as high as it is wide, with a long regeste."""
    text = "<lb/>".join(LINES).replace("103", "103<note>Glose.</note>")
    dossier = make_dossier(transcription=f"<p>{text}</p>", date_label="1248")
    edit_text(dossier, f"<p>{'Long regeste. ' * 150}Fin.</p>", "regeste")
    image = add_page(dossier, width=600, height=1800)
    for rank in (0, 30, 45):
        add_zone(image, LINES[rank], (10, 30 * rank, 590, 30 * rank + 30))


def test_the_first_screen_has_date_regeste_facsimile_and_text(page, roll):
    page.set_viewport_size({"width": 1440, "height": 900})
    page.goto("/dossiers/1/")
    for part in (".dateline", "#regeste .text", ".viewer-stage", "[data-marks~=zone-1]"):
        expect(page.locator(part).first).to_be_in_viewport()
    assert page.locator(".viewer-stage").bounding_box()["width"] == 720
    regeste = page.locator("#regeste .text")
    short = regeste.bounding_box()["height"]
    page.get_by_role("button", name="Read on").press("Enter")
    assert regeste.bounding_box()["height"] > 2 * short
    expect(page.locator("#notice")).to_be_hidden()
    page.click(".contents [href='#notice']")
    expect(page.locator("#notice")).to_be_in_viewport()


def test_the_facsimile_fills_its_panel_and_follows_the_reading(page, roll):
    page.goto("/dossiers/1/")
    panel, low = page.locator(".viewer-stage"), page.locator(".zone.is-followed")
    assert (
        page.locator(".zone").first.bounding_box()["width"] > 0.95 * panel.bounding_box()["width"]
    )
    page.goto("/dossiers/1/#transcription-line-36")
    expect(page.locator("[data-marks].is-named")).to_have_text(LINES[35])
    expect(low).to_be_in_viewport(ratio=1)
    page.locator("[data-marks~=zone-3]").hover()
    expect(page.locator(".zone.is-lit.is-followed")).to_be_in_viewport(ratio=1)
    page.click("[data-stage=fit]")
    for zone in page.locator(".zone").all():
        expect(zone).to_be_in_viewport()


def test_layers_are_remembered_and_a_note_stands_in_the_margin_if_there_is_room(page, roll):
    page.goto("/dossiers/1/")
    call, note = page.locator("#text .note-call"), page.locator("#text aside")
    expect(call).to_be_hidden()
    page.check("[name=notes]")
    page.goto("/dossiers/1/")
    expect(page.locator("#text")).to_have_class("has-margin")
    assert abs(note.bounding_box()["y"] - call.bounding_box()["y"]) < 15
    assert_accessible(page)
    page.set_viewport_size({"width": 390, "height": 800})
    expect(page.locator("#text")).not_to_have_class("has-margin")
    page.goto("/dossiers/1/?notes=hidden")
    expect(note).to_be_hidden()
    page.emulate_media(media="print")
    expect(note).to_be_visible()


@pytest.mark.parametrize("has_script", [True, False])
def test_a_link_to_a_note_or_a_hit_in_one_shows_it(browser, live_server, roll, has_script):
    with browser.new_context(base_url=live_server.url, java_script_enabled=has_script) as context:
        page = context.new_page()
        for address in ("#transcription-note-1", "?q=glose#hit-note"):
            page.goto(f"/dossiers/1/{address}")
            expect(page.locator("#text aside")).to_be_in_viewport()
