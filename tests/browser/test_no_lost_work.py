"""Typing survives other editors, an expired login, a closed tab, and the editor itself."""

import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from tests.browser.pages import Editor, log_in, open_form, save
from tests.factories import edit_text, edited, make_dossier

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
        open_form(admin_page, 1)
        Editor(admin_page, "transcription").type("x")
        save(admin_page)
    assert transcription() == f"<p>{line}xxxxxx</p>"


def test_text_pasted_from_word_keeps_its_words_and_only_plain_formatting(admin_page):
    make_dossier()
    open_form(admin_page, 1)
    editor = Editor(admin_page, "regeste")
    editor.body.click()
    editor.body.evaluate(
        """(body, html) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/html", html);
        body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }""",
        WORD,
    )
    save(admin_page)
    assert edited(1).texts["regeste"] == (
        '<p>Un <hi rend="i">deux</hi> <hi rend="b">trois</hi> XII<hi rend="sup">e</hi><note>Six sept.</note></p>'
        '<list><item>quatre <hi rend="i">cinq</hi></item></list>'
    )


def test_the_older_of_two_tabs_sees_both_versions_and_loses_no_typing(admin_page):
    dossier = make_dossier(transcription="<p>Ego</p>")
    open_form(admin_page, 1)
    edit_text(dossier, "<p>Ego Petrus</p>")
    Editor(admin_page, "transcription").type(" Johannes")
    admin_page.locator("[name=_save]").first.click()
    expect(admin_page.locator("[open] .both-versions .changes")).to_have_text(
        ["Ego Petrus", "Ego Johannes"]
    )
    assert transcription() == "<p>Ego Petrus</p>"
    save(admin_page)
    assert transcription() == "<p>Ego Johannes</p>"


@pytest.mark.parametrize("mishap", ["expired login", "closed tab"])
def test_unsaved_typing_is_offered_back_until_it_is_saved(admin_page, context, mishap):
    make_dossier(transcription="<p>Ego</p>")
    open_form(admin_page, 1)
    Editor(admin_page, "transcription").type(" dedi")
    admin_page.get_by_role("button", name="Add another Commentary").click()
    admin_page.select_option("[name=commentaries-0-type]", index=1)
    Editor(admin_page, "commentaries-0-tei").type("Glose")
    page = context.new_page()
    if mishap == "expired login":
        Session.objects.all().delete()
        admin_page.locator("[name=_save]").first.click()
        admin_page.wait_for_selector("#id_username")
        log_in(page, "admin")
    admin_page.close()
    open_form(page, 1)
    page.get_by_role("button", name="Put it back").click()
    expect(page.locator(".kept-draft")).to_have_count(0)
    save(page)
    assert (transcription(), edited(1).commentaries[0].tei) == ("<p>Ego dedi</p>", "<p>Glose</p>")
    open_form(page, 1)
    assert page.evaluate("Object.keys(localStorage).filter((key) => key.startsWith('adele'))") == []


def test_leaving_warns_only_when_something_is_unsaved(admin_page):
    make_dossier(transcription="<p>Ego</p>")
    asked = []
    admin_page.on("dialog", lambda dialog: (asked.append(dialog.type), dialog.accept()))
    for typed in ("", " dedi"):
        open_form(admin_page, 1)
        Editor(admin_page, "transcription").type(typed)
        admin_page.get_by_role("link", name="History").click()
        admin_page.wait_for_selector(".timeline")
    assert asked == ["beforeunload"]


def test_the_source_tab_points_at_a_fault_and_keeps_what_was_typed(admin_page):
    make_dossier(transcription="<l>Ego</l>")
    open_form(admin_page, 1)
    editor = Editor(admin_page, "transcription")
    editor.root.get_by_role("button", name="TEI source").click()
    expect(editor.root.locator(".ace_content")).to_have_text("<l>Ego</l>")
    editor.root.locator(".ace_content").click()
    admin_page.keyboard.press("Control+End")
    admin_page.keyboard.type("\n<l><w>dedi</w></l>")
    expect(editor.root.locator(".editor-message")).to_contain_text("Line 2: <w> is not among")
    admin_page.locator("[name=_save]").first.click()
    expect(admin_page.locator(".errorlist")).to_contain_text("Line 2")
    expect(editor.root.locator(".ace_content")).to_contain_text("<w>dedi</w>")
    assert transcription() == "<l>Ego</l>"
