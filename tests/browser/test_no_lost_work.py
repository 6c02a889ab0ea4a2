"""Typing survives other editors, an expired login, a closed tab, and the editor itself."""

import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from dossiers.editing.changes import changing
from tests.browser.pages import Editor, go_to, log_in, open_workbench, save, saved
from tests.factories import add_page, add_zone, edit_text, edited, make_dossier, mark_part
from vocabularies.models import CommentaryType

WORD = """<html xmlns:o="urn:schemas-microsoft-com:office:office"><head><style>p.MsoNormal {margin:0}</style></head><body>
<p class=MsoNormal style="mso-pagination:none"><span style="font-family:Arial;color:red">Un <i>deux</i> <b>trois</b> XII<sup>e</sup></span><a style="mso-footnote-id:ftn1" href="#_ftn1" name="_ftnref1"><span class=MsoFootnoteReference>[1]</span></a><o:p></o:p></p>
<p class=MsoListParagraph style="mso-list:l0 level1 lfo1"><![if !supportLists]><span style="mso-list:Ignore">·<span>&nbsp;</span></span><![endif]>quatre <span style="font-style:italic">cinq</span></p>
<div style="mso-element:footnote-list"><div style="mso-element:footnote" id=ftn1><p class=MsoFootnoteText><a style="mso-footnote-id:ftn1" href="#_ftnref1" name="_ftn1">[1]</a> Six sept.</p></div></div>
</body></html>"""


def transcription():
    return edited(1).texts.get("transcription")


def test_markup_rare_letters_and_no_break_spaces_survive_five_saves(admin_page):
    line = '<persName>Jo<ex>hannes</ex> <hi rend="sc">rex</hi></persName> uͤ ꝑ ⁊ a\u00a0; b\u202f; &lt;script&gt;<note>]]&gt; {{ 1 }}</note> '
    make_dossier(transcription=f"<p>{line}x</p>")
    for _round in range(5):
        open_workbench(admin_page)
        Editor(admin_page, "transcription").type("x")
        save(admin_page)
    assert transcription() == f"<p>{line}xxxxxx</p>"


def test_text_pasted_from_word_keeps_its_words_and_only_plain_formatting(admin_page):
    make_dossier()
    open_workbench(admin_page)
    editor = Editor(admin_page, "regeste")
    editor.body.click()
    editor.paste(WORD)
    save(admin_page)
    assert edited(1).texts["regeste"] == (
        '<p>Un <hi rend="i">deux</hi> <hi rend="b">trois</hi> XII<hi rend="sup">e</hi><note>Six sept.</note></p>'
        '<list><item>quatre <hi rend="i">cinq</hi></item></list>'
    )


def test_the_older_of_two_tabs_sees_both_versions_and_loses_no_typing(admin_page):
    dossier = make_dossier(transcription="<p>Ego</p>")
    open_workbench(admin_page)
    edit_text(dossier, "<p>Ego Petrus</p>")
    Editor(admin_page, "transcription").type(" Johannes")
    versions = admin_page.locator("dialog [open] .both-versions")
    expect(versions.locator(".changes")).to_have_text(["Ego Petrus", "Ego Johannes"])
    expect(versions.locator("mark")).to_have_text(["Petrus", "Johannes"])
    admin_page.keyboard.press("Escape")
    expect(admin_page.locator("#desk-status")).to_contain_text("Not saved")
    admin_page.get_by_role("button", name="See both versions").click()
    assert transcription() == "<p>Ego Petrus</p>"
    saved(admin_page, admin_page.get_by_role("button", name="Save mine").click)
    assert transcription() == "<p>Ego Johannes</p>"


@pytest.mark.parametrize("mishap", ["expired login", "closed tab"])
def test_unsaved_typing_is_offered_back_until_it_is_saved(admin_page, context, mishap):
    make_dossier(transcription="<p>Ego</p>")
    open_workbench(admin_page)
    transcribed, commentary = (
        Editor(admin_page, name) for name in ("transcription", "commentaries-0-tei")
    )
    if mishap == "expired login":
        Session.objects.all().delete()
    else:
        admin_page.route("**/change/", lambda route: route.abort())
    admin_page.select_option("[name=commentaries-0-type]", index=1)
    commentary.type("Glose")
    go_to(admin_page, "facsimile")
    transcribed.type(" dedi")
    expect(admin_page.locator("#desk-status")).to_contain_text("Not saved")
    page = context.new_page()
    if mishap == "expired login":
        log_in(page, "admin")
    admin_page.close()
    open_workbench(page)
    page.get_by_role("button", name="Put it back").click()
    expect(page.locator(".kept-drafts > *")).to_have_count(0)
    save(page)
    assert (transcription(), edited(1).commentaries[0].tei) == ("<p>Ego dedi</p>", "<p>Glose</p>")
    open_workbench(page)
    assert (
        page.evaluate("Object.keys(localStorage).filter((key) => key.startsWith('adele-draft'))")
        == []
    )


def test_leaving_saves_first_and_warns_only_if_that_fails(admin_page):
    make_dossier(transcription="<p>Ego</p>")
    asked = []
    admin_page.on("dialog", lambda dialog: (asked.append(dialog.type), dialog.accept()))
    for typed in ("", " dedi", " terram"):
        open_workbench(admin_page)
        if typed == " terram":
            assert (asked, transcription()) == ([], "<p>Ego dedi</p>")
            admin_page.route("**/change/", lambda route: route.abort())
        Editor(admin_page, "transcription").type(typed)
        admin_page.get_by_role("link", name="History").click()
        admin_page.wait_for_selector(".timeline")
    assert asked == ["beforeunload"]


def test_the_source_tab_points_at_a_fault_and_keeps_what_was_typed(admin_page):
    make_dossier(transcription="<l>Ego</l>")
    open_workbench(admin_page)
    editor = Editor(admin_page, "transcription")
    editor.pick("TEI source")
    expect(editor.root.locator(".ace_content")).to_have_text("<l>Ego</l>")
    editor.root.locator(".ace_content").click()
    admin_page.keyboard.press("Control+End")
    admin_page.keyboard.type("\n<l><w>dedi</w></l>")
    expect(editor.root.locator(".editor-message")).to_contain_text("Line 2: <w> is not among")
    admin_page.keyboard.press("Control+s")
    expect(admin_page.locator(".errorlist:visible")).to_contain_text("Line 2")
    expect(editor.root.locator(".ace_content")).to_contain_text("<w>dedi</w>")
    assert transcription() == "<l>Ego</l>"


def test_taking_their_commentary_keeps_what_was_typed_in_another(admin_page):
    dossier = make_dossier(is_published=False)
    with changing(dossier):
        for kind in CommentaryType.objects.all()[:2]:
            dossier.commentaries.create(type=kind, tei="<p>Texte</p>")
    open_workbench(admin_page, "commentaries")
    with changing(dossier):
        dossier.commentaries.filter(pk=dossier.commentaries.first().pk).update(tei="<p>Autre</p>")
    Editor(admin_page, "commentaries-0-tei").type(" revu")
    expect(admin_page.locator("dialog")).to_be_visible()
    admin_page.keyboard.press("Escape")
    Editor(admin_page, "commentaries-1-tei").type(" neuf")
    admin_page.on("dialog", lambda warning: warning.accept())
    admin_page.get_by_role("button", name="See both versions").click()
    admin_page.get_by_role("button", name="Take theirs").click()
    admin_page.get_by_role("button", name="Put it back").click()
    expect(admin_page.locator(".kept-drafts > *")).to_have_count(0)
    save(admin_page)
    assert [each.tei for each in edited(1).commentaries] == ["<p>Autre</p>", "<p>Texte neuf</p>"]


def test_an_annotation_that_another_tab_has_changed_is_not_replaced_unasked(admin_page):
    dossier = make_dossier(is_published=False)
    zone = add_zone(add_page(dossier), kind="annotation", tei="Sceau")
    open_workbench(admin_page)
    admin_page.select_option("[name=zone]", index=1)
    admin_page.frame_locator("[data-text=annotation] iframe").locator("body").click()
    with changing(dossier):
        zone.tei = "Sceau brisé"
        zone.save()
    with admin_page.expect_response("**/state/"):
        admin_page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
    asked = []
    admin_page.on("dialog", lambda question: (asked.append(question.message), question.dismiss()))
    saved(admin_page, lambda: admin_page.keyboard.type("x"))
    assert ("Sceau brisé" in asked[0], edited(1).zones[0].tei) == (True, "Sceau brisé")


def test_a_speech_parts_unsaved_note_is_offered_back(admin_page):
    mark_part(
        make_dossier(transcription="<l>salutem</l>", is_published=False), "salutem", note="Bref"
    )
    admin_page.on("dialog", lambda warning: warning.accept())
    admin_page.route("**/speech-parts/1/", lambda route: route.abort())
    open_workbench(admin_page, "parts")
    admin_page.click("#parts .mark")
    admin_page.frame_locator("#note-pane iframe").locator("body").click()
    admin_page.keyboard.type(" salut")
    admin_page.reload()
    admin_page.unroute_all()
    admin_page.click("#parts .mark")
    expect(admin_page.locator("#note-pane iframe")).to_be_visible()
    saved(admin_page, admin_page.get_by_role("button", name="Put it back").click)
    assert edited(1).speech_parts[0].note == "Bref salut"
