"""Marks, placed and mended in Chromium."""

from functools import partial

from playwright.sync_api import expect

from dossiers.editing import publishing
from tests.browser import pages
from tests.browser.pages import Editor, open_workbench, save, saved, select
from tests.factories import complete, edited, link, make_dossier, mark_part


def parts():
    return [(part.type.code, part.passage.text) for part in edited(1).speech_parts]


def test_selected_words_are_marked_exactly(admin_page):
    make_dossier(
        transcription="<p>Om<ex>n</ex>ib<ex>us</ex> 𝔄<note>glose</note> <gap/> salutem</p><p>in Domino</p>"
    )
    open_workbench(admin_page, "parts")
    for words, code in [("salutem", "salut"), ("s 𝔄", "adresse"), ("temin Dom", "invocation")]:
        select(admin_page, "#transcription", words)
        admin_page.select_option("[name=type]", code)
        saved(admin_page, admin_page.get_by_role("button", name="Mark these words").click)
    assert parts() == [("adresse", "s 𝔄"), ("salut", "salutem"), ("invocation", "tem\nin Dom")]
    expect(admin_page.locator("#transcription [data-label]")).to_have_count(3)


def test_a_part_is_made_resized_retyped_and_deleted_by_keyboard(admin_page):
    make_dossier(transcription="<p>Ego Johannes dedi</p>")
    open_workbench(admin_page, "parts")

    press = partial(pages.press, admin_page)
    admin_page.focus("#transcription")
    press("x", "Control+Home", "Control+Shift+ArrowRight", "Enter")
    admin_page.keyboard.type("Greeting")
    expect(admin_page.locator("#part-definition")).not_to_have_text("")
    saved(admin_page, lambda: press("Enter"))
    assert parts() == [("salut", "Ego")]
    press("Control+Home", "Enter")
    admin_page.locator("#part-form [name=move]").press("Enter")
    saved(admin_page, lambda: press(*["Control+Shift+ArrowRight"] * 2, "Enter"))
    press("Control+Home", "Enter")
    admin_page.focus("#part-form [name=type]")
    admin_page.keyboard.type("Supers")
    saved(admin_page, lambda: press("Enter"))
    assert parts() == [("suscription", "Ego Johannes")]
    press("Control+Home", "Enter")
    saved(admin_page, lambda: admin_page.locator("#part-form [name=delete]").press("Enter"))
    assert parts() == []
    saved(admin_page, lambda: admin_page.locator("[name=undelete]").press("Enter"))
    assert parts() == [("suscription", "Ego Johannes")]


def test_suggestions_are_applied_only_when_accepted(admin_page, specimens):
    make_dossier(transcription=edited(9001).texts["transcription"])
    open_workbench(admin_page, "parts")
    admin_page.click("#suggest")
    admin_page.get_by_role("button", name="Dismiss").first.click()
    assert parts() == []
    expect(admin_page.locator("#suggestions")).to_contain_text("as in dossier 9001")
    words = admin_page.locator("#suggestions .words").first.text_content()
    saved(admin_page, admin_page.get_by_role("button", name="Accept", exact=True).first.click)
    assert [text for _type, text in parts()] == [words]


def test_a_site_with_no_marked_part_suggests_and_cites_no_dossier(admin_page):
    make_dossier(transcription="<p>Universis presentes litteras inspecturis, salutem.</p>")
    open_workbench(admin_page, "parts")
    admin_page.click("#suggest")
    expect(admin_page.locator("#suggestions .words").last).to_have_text("salutem.")
    expect(admin_page.locator("#suggestions")).not_to_contain_text("as in dossier")


def test_two_passages_are_linked_and_the_rest_line_by_line(admin_page):
    make_dossier(
        transcription="<l>Ego dedi</l><l>terram</l>",
        translation="<l>Moi, j’ai donné</l><l>une terre</l>",
    )
    open_workbench(admin_page, "alignment")
    select(admin_page, "#aligned-transcription", "dedi")
    select(admin_page, "#aligned-translation", "j’ai donné")
    saved(admin_page, lambda: admin_page.keyboard.press("Enter"))
    saved(admin_page, admin_page.locator("[name=lines]").click)
    pairs = [(pair.transcription.text, pair.translation.text) for pair in edited(1).alignments]
    assert pairs == [("dedi", "j’ai donné"), ("terram", "une terre")]


def test_the_editor_is_told_of_lost_marks_and_mends_them(admin_page):
    dossier = make_dossier(transcription="<p>Ego dedi salutem</p>", translation="<p>salut</p>")
    mark_part(dossier, "salutem"), link(dossier, "salutem", "salut")
    open_workbench(admin_page)
    Editor(admin_page, "transcription").select("salutem")
    admin_page.keyboard.type("gaudia")
    save(admin_page)
    admin_page.get_by_role("link", name="2 marks to mend").click()
    expect(admin_page.locator("#marks li")).to_have_count(2)
    admin_page.wait_for_selector("body.is-ready")
    for _mark in range(2):
        select(admin_page, "#text", "gaudia")
        saved(admin_page, lambda: admin_page.keyboard.press("Enter"))
    expect(admin_page.locator("#all-mended")).to_be_visible()
    assert (parts(), edited(1).alignments[0].transcription.text) == (
        [("salut", "gaudia")],
        "gaudia",
    )


def test_a_stale_page_marks_nothing_until_it_is_asked_again(admin_page):
    dossier = make_dossier(transcription="<p>Ego salutem</p>")
    open_workbench(admin_page, "parts")
    mark_part(dossier, "Ego", "suscription")
    select(admin_page, "#transcription", "salutem")
    admin_page.select_option("[name=type]", "salut")
    admin_page.get_by_role("button", name="Mark these words").click()
    expect(admin_page.locator("#desk-status")).to_contain_text("Someone has changed")
    saved(admin_page, admin_page.get_by_role("button", name="Mark these words").click)
    admin_page.locator("#parts .mark").last.click()
    admin_page.click("#note-pane summary")
    note = admin_page.frame_locator("#note-pane iframe").locator("body")
    note.click()
    saved(admin_page, lambda: admin_page.keyboard.type("Bref"))
    assert [part.note for part in edited(1).speech_parts] == ["", "Bref"]


def test_a_double_click_within_a_part_begins_a_new_one(admin_page):
    mark_part(
        make_dossier(transcription="<p>dedi monachis terram</p>"),
        "dedi monachis terram",
        "dispositif",
    )
    open_workbench(admin_page, "parts")
    words = admin_page.locator("#transcription .marked").bounding_box()
    admin_page.mouse.dblclick(words["x"] + 0.65 * words["width"], words["y"] + 10)
    expect(admin_page.locator("#part-title")).to_have_text("New part")
    admin_page.select_option("[name=type]", "adresse")
    saved(admin_page, admin_page.get_by_role("button", name="Mark these words").click)
    assert [code for code, _words in parts()] == ["dispositif", "adresse"]


def test_overlapping_parts_are_both_shown_and_export_as_valid_tei(admin_page, judge):
    dossier = make_dossier(
        transcription="<p>Om<ex>nibus</ex> salutem</p><p>in Domino</p>", is_published=False
    )
    open_workbench(admin_page, "parts")
    for words, code in [("bus salutem", "adresse"), ("salutemin Domino", "salut")]:
        select(admin_page, "#transcription", words)
        admin_page.select_option("[name=type]", code)
        saved(admin_page, admin_page.get_by_role("button", name="Mark these words").click)
    assert parts() == [("adresse", "bus salutem"), ("salut", "salutem\nin Domino")]
    expect(admin_page.locator("#transcription [data-label]")).to_have_count(2)
    dossier.refresh_from_db()
    assert publishing.publish(complete(dossier)) == []
    judge.assert_hold(admin_page.request.get("/dossiers/1.xml").body())
