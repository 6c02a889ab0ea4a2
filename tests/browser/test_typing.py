"""The editor under real keys: formats, notes, names, pasting and French typography."""

from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from tests.browser.pages import Editor, open_workbench, press, save
from tests.factories import complete, edited, make_dossier

ADDRESS = "https://album.example/jean"
TABLE = """<p class=MsoNormal><span style="font-variant:small-caps">Ludovicus</span> rex</p>
<table class=MsoTableGrid><tr><td><p class=MsoNormal>Item</p></td><td><p class=MsoNormal>xii <i>solidi</i></p></td></tr>
<tr><td><p class=MsoNormal>Summa</p></td><td><p class=MsoNormal>xx</p></td></tr></table>"""


@pytest.fixture
def transcribing(admin_page):
    def start(transcription=""):
        make_dossier(transcription=transcription, is_published=False)
        open_workbench(admin_page, "facsimile")
        return Editor(admin_page, "transcription")

    return start


def stored(page, kind="transcription"):
    save(page)
    return edited(1).texts.get(kind)


def test_expansions_toggled_within_a_word_leave_the_lines_apart(admin_page, transcribing):
    editor = transcribing()
    editor.type("Om")
    for letters in ("n", "ib", "us", " salutem\nin Domino\namen"):
        press(admin_page, "Control+e")
        admin_page.keyboard.type(letters)
    editor.drag_over("Omnibus salutem")
    assert editor.body.evaluate("() => String(getSelection())") == "Omnibus salutem"
    assert stored(admin_page) == (
        "<l>Om<ex>n</ex>ib<ex>us</ex> salutem</l><l>in Domino</l><l>amen</l>"
    )


def test_typing_beside_a_no_break_space_keeps_it(admin_page, transcribing):
    editor = transcribing("<l>Paris\u00a0; salut</l>")
    editor.select("s")
    press(admin_page, "ArrowRight")
    admin_page.keyboard.type("ius et")
    editor.type(" e\u0301")
    assert stored(admin_page) == "<l>Parisius et\u00a0; salut é</l>"


def test_a_space_typed_after_a_mark_is_a_plain_one(admin_page, transcribing):
    editor = transcribing("<l>Ego <persName>Johannes</persName></l>")
    editor.type("")
    press(admin_page, "ArrowRight")
    admin_page.keyboard.type(" dedi ")
    editor.press("gap")
    admin_page.keyboard.type(" terram")
    assert stored(admin_page) == "<l>Ego <persName>Johannes</persName> dedi <gap/> terram</l>"


@pytest.mark.parametrize("typed_over", ["dedi terram meam", "terram"])
def test_a_note_that_is_typed_over_can_be_put_back(admin_page, transcribing, typed_over):
    noted = '<seg type="noted">{}<note>Glose</note></seg>'
    editor = transcribing(f"<l>Ego dedi {noted.format('terram')} meam</l>")
    editor.select(typed_over)
    admin_page.keyboard.type("vineam")
    if "Glose" not in stored(admin_page):
        expect(admin_page.locator(".is-spare")).to_contain_text("Glose")
        editor.select("vineam")
        admin_page.get_by_role("button", name="Put it at the cursor").click()
    assert noted.format("vineam") in stored(admin_page)
    expect(admin_page.locator(".is-spare")).to_have_count(0)


@pytest.mark.parametrize("mishap", ["Escape", "crash"])
def test_a_note_is_not_lost_with_its_dialog(admin_page, context, transcribing, mishap):
    editor, page = transcribing("<l>Ego dedi</l>"), admin_page
    editor.press("any_note", "dedi")
    Editor(page).type("Longue glose")
    if mishap == "Escape":
        press(page, "Escape")
    else:
        page = context.new_page()
        admin_page.close()
        open_workbench(page, "facsimile")
    Editor(page, "transcription").select("dedi")
    page.get_by_role("button", name="Put it at the cursor").click()
    assert stored(page) == '<l>Ego <seg type="noted">dedi<note>Longue glose</note></seg></l>'


def test_notes_are_numbered_and_edited_from_their_list(admin_page, transcribing):
    transcribing("<l>Ego<note>Une</note> dedi<note>Deux</note></l>")
    listed = admin_page.locator("[data-panel=facsimile] .note-list > div")
    expect(listed).to_have_text(["1Une", "2Deux"])
    listed.get_by_role("button", name="Deux").click()
    Editor(admin_page).type(" mots")
    press(admin_page, "Control+Enter")
    expect(listed).to_have_text(["1Une", "2Deux mots"])
    assert stored(admin_page) == "<l>Ego<note>Une</note> dedi<note>Deux mots</note></l>"


def test_a_pasted_table_becomes_lines_and_small_capitals_stay(admin_page, transcribing):
    editor = transcribing()
    editor.body.click()
    editor.paste(TABLE)
    expect(admin_page.get_by_text("each row has become a line")).to_be_visible()
    assert stored(admin_page) == (
        '<l><hi rend="sc">Ludovicus</hi> rex</l><l>Item xii <hi rend="i">solidi</hi></l><l>Summa xx</l>'
    )


def test_pasted_plain_lines_stay_lines(admin_page, transcribing):
    editor = transcribing()
    editor.body.click()
    editor.paste("Ego <b>\r\ndedi\r\n", "text/plain")
    assert stored(admin_page) == "<l>Ego &lt;b&gt;</l><l>dedi</l>"
    editor.type("\n")
    editor.paste("terram\nmeam", "text/plain")
    expect(editor.body.locator("> .l")).to_have_text(["Ego <b>", "dedi", "terram", "meam"])


def test_french_typography_is_for_prose_and_can_be_refused(admin_page, transcribing):
    typed = 'Il dit : "oui" ; non!'
    transcribing().type(typed)
    translation = Editor(admin_page, "translation")
    translation.type(f"{typed} a?")
    press(admin_page, "Control+z")
    translation.pick("French quotation marks and spaces")
    translation.type(' "b"')
    assert stored(admin_page) == f"<l>{typed}</l>"
    assert stored(admin_page, "translation") == (
        '<p>Il dit\u00a0: «\u00a0oui\u00a0»\u202f; non\u202f! a? "b"</p>'
    )


def test_a_person_is_named_marked_wherever_it_occurs_and_offered_again(admin_page, transcribing):
    editor = transcribing("<l>Johannes et Joh<ex>ann</ex>es</l><l>Johannesque Johannem</l>")
    editor.press("person", "Johannes")
    admin_page.get_by_label("Also mark its 1 other occurrence").check()
    editor.fill(data_key="Jean de Joinville", data_ref=ADDRESS)
    save(admin_page)
    editor.press("person", "Johannem")
    admin_page.get_by_role("button", name="Jean de Joinville").click()
    editor.fill()
    person = f'<persName key="Jean de Joinville" ref="{ADDRESS}">{{}}</persName>'.format
    assert stored(admin_page) == (
        f"<l>{person('Johannes')} et {person('Joh<ex>ann</ex>es')}</l>"
        f"<l>Johannesque {person('Johannem')}</l>"
    )


def test_signs_and_rare_letters_that_are_typed_are_shown_and_found(admin_page):
    title = 'Dupont & fils <1248> "copie"'
    complete(make_dossier(title="x", transcription="<l>Paris\u00a0; salut</l>"))
    open_workbench(admin_page)
    editor = Editor(admin_page, "title")
    editor.pick("French quotation marks and spaces")
    editor.select("x")
    admin_page.keyboard.type(title)
    Editor(admin_page, "transcription").type(" gu\u0364t ꝑ ⁊ pre\u0301")
    save(admin_page)
    admin_page.get_by_role("button", name="Publish the changes").click()
    expect(admin_page.locator("#state-bar")).to_contain_text("Published.")
    expect(admin_page.locator("#dossier-title")).to_have_text(f"1. {title}")
    for words in ("gu\u0364t", "ꝑ", "pré", '"Paris ; salut"'):
        admin_page.goto(f"/dossiers/?{urlencode({'q': words})}")
        expect(admin_page.locator(".dossier-card h2")).to_contain_text(title)
