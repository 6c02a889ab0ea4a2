"""A contributor builds a dossier from nothing with every button, and an editor publishes it."""

from playwright.sync_api import expect

from dossiers.markup import Editor as Toolbar
from dossiers.markup import tei
from dossiers.markup.elements import TABLE
from dossiers.markup.nodes import descendants
from dossiers.models import Contributor, Dossier
from tests.browser.pages import (
    Editor,
    choose,
    go_to,
    log_in,
    open_workbench,
    save,
    saved,
    select,
)
from tests.factories import add_page, edited, make_dossier, staff
from vocabularies.models import Institution

ADDRESS = "https://album.example/a"
ANSWERS = {
    "addition": {"data_n": "A", "data_place": "margin-left"},
    "person": {"data_ref": ADDRESS},
    "place": {"data_ref": ADDRESS},
    "work": {"data_ref": ADDRESS},
    "foreign": {"lang": "oc"},
    "link": {"href": ADDRESS},
    "colour": {"data_style": 1},
    "part_link": {"data_target": 0},
    "plate": {"data_facs": 0},
    "column_break": {"data_n": "b"},
    "page_break": {"data_n": "1v"},
}


def kinds_in(fragment):
    return {node.kind for node in descendants(tei.load(fragment))}


def words_for(kind):
    """One word for each button to act on."""
    return {row.name: f"{row.name.replace('_', '')}0" for row in TABLE if kind in row.editors}


def apply(editor, name, word):
    editor.select(word)
    if name == "line_break":
        editor.page.keyboard.press("End")
        editor.press(name)
        return editor.page.keyboard.type("suite")
    editor.press(name)
    if name == "heading":
        editor.page.get_by_role("menuitem", name="Heading", exact=True).click()
    elif name in ("note", "noted"):
        Editor(editor.page).type("Glose")
        Editor(editor.page).press("italic", "Glose")
        editor.fill()
    elif name in ANSWERS:
        editor.fill(**ANSWERS[name])
    return None


def write_with_every_button(editor, kind):
    words = words_for(kind)
    editor.type(("\n" if "paragraph" in words else " ").join(words.values()))
    for name, word in words.items():
        apply(editor, name, word)


def test_a_dossier_is_built_with_every_button_and_published(page, judge):
    staff("student", "Contributors", first_name="Étudiante", last_name="Fictive")
    staff("editor", "Editors")
    Institution.objects.create(label_fr="Archives fictives")
    Contributor.objects.create(surname="Savant fictif")
    log_in(page, "student")
    page.get_by_role("button", name="New dossier").click()
    page.wait_for_selector("body.is-ready")
    write_with_every_button(Editor(page, "title"), Toolbar.ANNOTATION)
    write_with_every_button(Editor(page, "translation"), Toolbar.TRANSLATION)
    transcription = Editor(page, "transcription")
    write_with_every_button(transcription, Toolbar.TRANSCRIPTION)
    transcription.type(" Om(n)ib(us) salutem ")
    transcription.press("characters")
    page.locator("dialog .key", has_text="⁊").click()
    transcription.press("expand_brackets")
    transcription.press("undo")
    transcription.press("redo")
    go_to(page, "notice")
    page.fill("#id_date_label", "1248, 11 mai")
    choose(page, "languages", "Latin")
    choose(page, "institution", "fictives")
    page.fill("[name=pressmarks-0-label]", "H 1")
    choose(page, "credits-0-contributor", "Savant")
    page.select_option("[name=credits-0-role]", "editor")
    save(page)

    add_page(Dossier.objects.get(), "plate")
    open_workbench(page, "parts")
    select(page, "#transcription", "salutem")
    page.select_option("[name=type]", "salut")
    saved(page, page.get_by_role("button", name="Mark these words").click)
    open_workbench(page)
    go_to(page, "commentaries")
    page.select_option("[name=commentaries-0-type]", label="Diplomatic commentary")
    write_with_every_button(Editor(page, "commentaries-0-tei"), Toolbar.COMMENTARY)
    go_to(page, "changes")
    page.get_by_role("button", name="Submit for review").click()
    expect(page.locator("#state-bar")).to_contain_text("To review")

    page.context.clear_cookies()
    log_in(page, "editor")
    open_workbench(page, "changes")
    page.get_by_role("button", name="Approve and publish").click()
    expect(page.locator("#state-bar")).to_contain_text("Published")
    page.context.clear_cookies()

    dossier = edited(1)
    written = {
        Toolbar.ANNOTATION: dossier.title,
        Toolbar.TRANSCRIPTION: dossier.texts["transcription"],
        Toolbar.TRANSLATION: dossier.texts["translation"],
        Toolbar.COMMENTARY: dossier.commentaries[0].tei,
    }
    for kind, fragment in written.items():
        assert kinds_in(fragment) >= set(words_for(kind))
        assert all(fragment.count(f"{word}") >= 1 for word in words_for(kind).values())
    assert "Om<ex>n</ex>ib<ex>us</ex> salutem ⁊" in dossier.texts["transcription"]
    assert {each.role for each in dossier.credits if each.person.surname == "Fictive"} == {
        "transcription",
        "translation",
        "speech",
        "commentary",
    }
    judge.assert_hold(page.request.get("/dossiers/1.xml").body())
    page.goto("/dossiers/1/")
    page.click(".part-link")
    expect(page.locator("#transcription .is-named")).to_have_text("salutem")
    page.locator("#part-1").get_by_role("link", name="Diplomatic commentary").click()
    expect(page.locator(".part-link:target")).to_be_visible()


def test_every_inline_element_can_be_removed_again_leaving_its_words(admin_page):
    spans = {
        "expansion": "<ex>{}</ex>",
        "small_capitals": '<hi rend="sc">{}</hi>',
        "deletion": "<del>{}</del>",
        "supplied": "<supplied>{}</supplied>",
        "addition": '<add n="A">{}</add>',
        "person": "<persName>{}</persName>",
        "noted": '<seg type="noted">{}<note>Glose</note></seg>',
    }
    points = {"gap": "<gap/>", "page_break": '<pb n="2"/>', "note": "<note>Glose</note>"}
    make_dossier(
        transcription="<p>"
        + " ".join(form.format(f"{name}0") for name, form in spans.items())
        + "".join(points.values())
        + "</p>"
    )
    open_workbench(admin_page)
    editor = Editor(admin_page, "transcription")
    for name in (*spans, *points):
        if name in points:
            editor.body.locator("[contenteditable=false]").first.click()
        editor.press(name, f"{name}0" if name in spans else None)
        if name in ("addition", "person", "noted", "page_break", "note"):
            admin_page.locator("dialog").get_by_role("button", name="Remove").click()
            expect(admin_page.locator("dialog")).to_have_count(0)
    save(admin_page)
    assert edited(1).texts["transcription"] == f"<p>{' '.join(f'{name}0' for name in spans)}</p>"
