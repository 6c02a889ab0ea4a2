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


def test_the_reader_keeps_their_place(page, roll):
    page.goto("/dossiers/1/")
    line = page.locator(".zone").first
    width = line.bounding_box()["width"]
    page.mouse.move(300, 700)
    page.mouse.wheel(0, 600)  # over the facsimile
    page.wait_for_function("() => scrollY === 600")
    assert line.bounding_box()["width"] == pytest.approx(width, abs=2)

    for control in ("[data-stage=zoom-in]", ".contents a", "[name=notes]"):
        page.locator(control).first.focus()
        assert page.evaluate("scrollY") == 600

    number = page.locator("#transcription-line-31").bounding_box()
    page.mouse.click(page.locator("#transcription").bounding_box()["x"] + 12, number["y"] + 12)
    page.wait_for_url("**#transcription-line-31")
    assert page.evaluate("scrollY") == 600


def test_a_link_to_a_line_shows_that_line_on_the_facsimile(page, roll):
    page.goto("/dossiers/1/#transcription-line-31")
    expect(page.locator(".zone").nth(1)).to_contain_class("is-followed")


def test_a_zone_at_the_edge_of_the_page_leaves_no_void_in_the_panel(page, roll):
    page.goto("/dossiers/1/#zone-1")
    zone, panel = page.locator(".zone.is-lit"), page.locator(".viewer-stage")
    assert zone.bounding_box()["y"] == pytest.approx(panel.bounding_box()["y"], abs=5)


def test_a_note_opens_once_and_on_the_screen(page, roll):
    page.goto("/dossiers/1/?notes=shown")
    call, bubble = page.locator("#text .note-call"), page.locator(".note-bubble")
    call.hover()
    expect(page.locator("#text aside")).to_contain_class("is-open")
    expect(bubble).to_be_hidden()
    page.set_viewport_size({"width": 390, "height": 800})
    expect(page.locator("#text")).not_to_have_class("has-margin")
    page.mouse.move(0, 0)
    call.evaluate("call => scrollBy(0, call.getBoundingClientRect().bottom - innerHeight + 5)")
    place = call.bounding_box()
    page.mouse.click(place["x"] + 2, place["y"] + place["height"] / 2)
    expect(bubble).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize("has_script", [True, False])
def test_a_link_to_a_note_or_a_hit_in_one_shows_it(browser, live_server, roll, has_script):
    with browser.new_context(base_url=live_server.url, java_script_enabled=has_script) as context:
        page = context.new_page()
        for address in ("#transcription-note-1", "?q=glose#hit-note"):
            page.goto(f"/dossiers/1/{address}")
            expect(page.locator("#text aside")).to_be_in_viewport()
