"""The preview of an import, and variants at the workbench."""

from playwright.sync_api import expect

from dossiers.models import Dossier
from tests.browser.pages import Editor, assert_accessible, open_workbench, press, save
from tests.dossiers.imports.charters import tei
from tests.dossiers.imports.documents import HEADING, TEXT, docx
from tests.factories import edited, image, make_dossier, record, run_import


def preview(page, files, *options):
    page.goto("/admin/dossiers/dossier/import/")
    page.set_input_files(
        "[name=files]",
        [
            {"name": name, "mimeType": "application/octet-stream", "buffer": data}
            for name, data in files.items()
        ],
    )
    for option in options:
        page.get_by_label(option).check()
    click(page, "Preview")


def click(page, name):
    page.get_by_role("button", name=name, exact=True).click()
    page.wait_for_selector("#import-preview")


def test_a_paragraphs_role_is_corrected_before_anything_is_stored(admin_page):
    doubtful = "Je donne un pré à la maison."
    preview(admin_page, {"acte.docx": docx(*HEADING, TEXT, doubtful)})
    expect(admin_page.get_by_label(doubtful)).to_have_value("unknown")
    assert_accessible(admin_page)
    admin_page.get_by_label(doubtful).select_option(label="Translation")
    click(admin_page, "Import")  # a slip: the choice must be seen first
    expect(admin_page.get_by_label(doubtful)).to_have_value("translation")
    assert not Dossier.objects.exists()
    click(admin_page, "Import")
    assert (record(1).texts["translation"], record(1).commentaries) == (f"<p>{doubtful}</p>", ())
    with admin_page.expect_download() as download:
        admin_page.get_by_role("link", name="Download the whole list").click()
    assert "Dossier 1 (acte.docx) — created" in download.value.path().read_text()


def test_the_preview_asks_about_an_act_that_resembles_a_dossier(admin_page):
    run_import({"don.xml": tei(f"<p>{TEXT}</p>").encode()})
    preview(admin_page, {"autre.xml": tei(f"<p>{TEXT} Amen.</p>").encode()})
    expect(admin_page.locator(".report")).to_contain_text("resembles dossier 1")
    for choice, outcome in (
        ("Replace what is on the site", "changed"),
        ("Make a new dossier", "created"),
    ):
        admin_page.get_by_label(choice).check()
        click(admin_page, "Apply my choices")
        expect(admin_page.locator(".report .badge")).to_have_text(outcome)
    click(admin_page, "Import")
    assert ["Amen" in record(number).texts["transcription"] for number in (1, 2)] == [False, True]


def test_several_images_make_one_dossier(admin_page):
    preview(
        admin_page,
        {"verso.jpg": image(70, 50), "recto.jpg": image(80, 50)},
        "Make one dossier of these images",
    )
    click(admin_page, "Import")
    assert [page.width for page in record(1).pages] == [80, 70]


def test_a_variant_is_added_lettered_and_turned_into_a_note(admin_page):
    make_dossier(transcription="<p>Ego<note>Aubry.</note> dedi pratum.</p>", is_published=False)
    open_workbench(admin_page, "facsimile")
    editor = Editor(admin_page, "transcription")
    editor.select("pratum")
    press(admin_page, "Alt+Shift+v")
    Editor(admin_page).type("partum B")
    editor.fill()
    save(admin_page)
    assert (
        '<seg type="noted">pratum<note type="variant">partum B</note></seg>'
        in edited(1).texts["transcription"]
    )
    calls = admin_page.locator("[data-panel=facsimile] .note-list b")
    expect(calls).to_have_text(["1", "a"])
    admin_page.get_by_role("button", name="partum B").click()
    Editor(admin_page)
    admin_page.get_by_label("A variant").uncheck()
    editor.fill()
    expect(calls).to_have_text(["1", "2"])
    editor.body.press("Control+z")
    expect(calls).to_have_text(["1", "a"])
