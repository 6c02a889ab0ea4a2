"""A correction's whole story, from an invitation to its publication."""

from playwright.sync_api import expect

from dossiers.models import Dossier
from tests.browser.pages import (
    Editor,
    assert_accessible,
    go_to,
    log_in,
    open_workbench,
    saved,
    select,
)
from tests.crawling import crawl
from tests.dossiers.views.test_privacy import ROUTES
from tests.factories import add_page, add_zone, complete, make_dossier, mark_part, staff

OLD, WRONG, NEW, REMARK = "pratum", "vineam", "molendinum", "parchemin"


def public_words(client):
    """Which of the story's words any public route gives. PDFs and archives are made from the TEI."""
    replies = dict(
        crawl(
            client,
            lambda url: not url.startswith(("/static/", "/iiif/images/", "/calendar", "/vocab")),
        )
    )
    more = ["/dossiers.csv", "/api/dossiers/", "/oai/?verb=ListRecords&metadataPrefix=oai_dc"]
    replies |= {url: client.get(url) for url in (*(each.format(1) for each in ROUTES), *more)}
    replies.pop("/dossiers/1.xml?version=1")
    now = b"".join(reply.getvalue() for url, reply in replies.items() if "?version=" not in url)
    ever = now + b"".join(client.get(f"/dossiers/1.xml?version={n}").getvalue() for n in range(20))
    found = {word for word in (WRONG, NEW, REMARK) if word.encode() in ever}
    found |= {OLD} if OLD.encode() in now else set()
    assert found == {
        word
        for word in (OLD, WRONG, NEW, REMARK)
        if client.get(f"/api/dossiers/?q={word}").json()["count"]
    }
    return found


def replace_word(page, old, new):
    page.wait_for_selector("body.is-ready")
    Editor(page, "transcription").select(old)
    page.keyboard.type(new)


def test_a_newcomers_correction_is_reviewed_and_only_then_public(page, live_server, client):
    dossier = complete(make_dossier(transcription=f"<l>Ego salutem</l><l>dedi {OLD} meum</l>"))
    mark_part(dossier, "salutem"), add_zone(add_page(dossier), "Ego")
    staff("editor", "Editors", last_name="Relectrice")
    editor, newcomer = page, page.context.browser.new_page(base_url=live_server.url, locale="en")
    state = {each: each.locator("#state-bar") for each in (editor, newcomer)}

    log_in(editor, "editor")
    editor.get_by_role("link", name="Invite someone").click()
    editor.get_by_label("Name", exact=True).fill("Invitée Fictive")
    editor.keyboard.press("Enter")
    newcomer.goto(editor.get_by_label("The link for").input_value())
    newcomer.get_by_label("Username").fill("nouvelle")
    for label in ("Password", "Password confirmation"):
        newcomer.get_by_label(label, exact=True).fill("un long rouleau")
    newcomer.keyboard.press("Enter")
    expect(newcomer.get_by_text("Your account is open")).to_be_visible()
    open_workbench(editor)
    editor.locator("summary", has_text="Team").click()
    saved(editor, editor.get_by_label("Invitée Fictive").check)
    assert public_words(client) == {OLD}

    newcomer.reload()
    newcomer.locator("#mine").get_by_role("link", name="1. Acte").click()
    expect(state[newcomer]).to_contain_text("Published.")
    replace_word(newcomer, OLD, WRONG)
    go_to(newcomer, "changes")
    expect(newcomer.locator("#changes details[open] ins")).to_have_text([WRONG])
    assert public_words(client) == {OLD}

    newcomer.get_by_label("Message").fill("Un mot mal lu")
    newcomer.get_by_role("button", name="Submit for review").click()
    expect(state[newcomer]).to_contain_text("To review.")
    assert public_words(client) == {OLD}

    editor.goto("/admin/")
    assert_accessible(editor)
    editor.locator("#to-review").get_by_role("link", name="1. Acte").click()
    editor.get_by_role("link", name="Comments").click()
    editor.wait_for_selector("body.is-ready")
    editor.locator("[data-text=transcription]").get_by_text("dedi").dblclick(
        position={"x": 10, "y": 15}
    )
    expect(editor.locator("#comment-words")).to_have_text("dedi")
    editor.keyboard.press("Escape")
    expect(editor.locator("#comment-words")).to_be_hidden()
    select(editor, "[data-text=transcription]", f"dedi {WRONG} meum")
    editor.keyboard.press("Enter")
    editor.keyboard.type(f"Revoyez le {REMARK}")
    editor.keyboard.press("Control+Enter")
    expect(editor.locator(".marked.is-current")).to_have_text(f"dedi {WRONG} meum")
    assert_accessible(editor)
    assert public_words(client) == {OLD}

    editor.get_by_role("link", name="Decide").click()
    assert_accessible(editor)
    editor.get_by_label("Message").fill("Voyez ma remarque")
    editor.get_by_role("button", name="Send back").click()
    expect(state[editor]).to_contain_text("Sent back.")
    assert public_words(client) == {OLD}

    newcomer.goto("/admin/")
    expect(newcomer.locator("#returned")).to_contain_text("Voyez ma remarque")
    newcomer.locator("#returned").get_by_role("link").click()
    expect(newcomer.locator(".open-comments")).to_contain_text(REMARK)
    replace_word(newcomer, WRONG, NEW)
    go_to(newcomer, "changes")
    newcomer.get_by_role("link", name="1 unresolved comment").click()
    expect(newcomer.locator(".marked")).to_have_text(f"dedi {NEW} meum")
    newcomer.get_by_role("button", name="Resolve").click()
    newcomer.get_by_role("link", name="Submit for review").click()
    newcomer.get_by_role("button", name="Submit for review").click()
    expect(state[newcomer]).to_contain_text("To review.")
    assert public_words(client) == {OLD}

    editor.reload()
    editor.get_by_role("link", name="Preview").click()
    expect(editor.locator("#transcription")).to_contain_text(NEW)
    editor.go_back()
    editor.get_by_role("button", name="Approve and publish").click()
    expect(state[editor]).to_contain_text("Published.")
    assert public_words(client) == {NEW}
    assert Dossier.objects.get().version == dossier.version + 1
    editor.get_by_role("link", name="History").click()
    assert_accessible(editor)
    newcomer.close()


def test_the_desk_says_when_its_first_save_has_opened_a_revision(admin_page):
    make_dossier(transcription="<l>Ego salutem</l>")
    open_workbench(admin_page, "parts")
    select(admin_page, "#transcription", "salutem")
    admin_page.select_option("[name=type]", "salut")
    saved(admin_page, admin_page.get_by_role("button", name="Mark these words").click)
    expect(admin_page.locator("#state-bar")).to_contain_text("Unpublished changes.")
    admin_page.get_by_role("button", name="Discard").click()
    admin_page.get_by_role("button", name="Recover the discarded changes").click()
    expect(admin_page.locator("#changes")).to_contain_text("salutem")


def test_the_checklist_leads_to_the_field_that_is_missing(admin_page):
    make_dossier(transcription="<l>Ego</l>" * 40, is_published=False)
    admin_page.goto("/admin/dossiers/1/changes/")
    admin_page.get_by_role("link", name="Institution").click()
    expect(admin_page.locator(".field-institution.is-target")).to_be_in_viewport()
