import os

from playwright.sync_api import expect

from dossiers.imports.run import Options, import_files
from dossiers.imports.sources.files import find_files
from dossiers.models import Dossier
from tests.browser.pages import Editor, go_to, open_workbench, save, wait_for_editors
from tests.factories import edited, make_dossier

# Between them: a plate, notes, glosses and long commentaries.
HANDFUL = (20, 30, 109)


def assert_saving_changes_nothing(page):
    """Each editor is also made to send its text, as it does when a letter is typed and erased."""
    writes = []
    page.on("request", lambda sent: sent.method == "POST" and writes.append(sent.url))
    for number in Dossier.objects.values_list("number", flat=True):
        before = edited(number)
        open_workbench(page, number=number)
        for step in ("notice", "facsimile", "translation", "commentaries", "parts"):
            go_to(page, step)
            wait_for_editors(page)
        assert not [each for each in writes if "/change/" in each]
        for text in page.locator(".tei-editor > textarea").all():
            text.dispatch_event("input")
        save(page)
        assert [each for each in writes if "/change/" in each]
        writes.clear()
        assert (edited(number), edited(number).version) == (before, before.version)
        assert not Dossier.objects.get(number=number).revisions.exists()


def test_a_corrected_word_shows_on_the_public_page_and_in_the_tei(admin_page, specimens):
    open_workbench(admin_page, number=9001)
    Editor(admin_page, "transcription").select("spontanea")
    admin_page.keyboard.type("libera")
    save(admin_page)
    admin_page.get_by_role("button", name="Publish the changes").click()
    expect(admin_page.get_by_text("Dossier 9001 is published")).to_be_visible()
    admin_page.context.clear_cookies()
    admin_page.goto("/dossiers/9001/")
    expect(admin_page.locator("#transcription")).to_contain_text("militis, libera, non coacta")
    assert "militis, libera, no" in admin_page.request.get("/dossiers/9001.xml").text()


def test_opening_and_closing_a_specimen_changes_nothing(admin_page, specimens):
    Dossier.objects.filter(number=9002).delete()  # each takes a quarter of a minute
    assert_saving_changes_nothing(admin_page)


def test_opening_and_closing_a_real_dossier_changes_nothing(admin_page, shared):
    folder = shared / "corpus/dossiers"
    files = (
        [folder]
        if os.environ.get("ADELE_WHOLE_CORPUS")
        else [folder / f"{number}.xml" for number in HANDFUL]
    )
    import_files(find_files(files), Options())
    assert Dossier.objects.count() >= len(HANDFUL)
    assert_saving_changes_nothing(admin_page)


def test_a_date_is_read_aloud_as_it_is_typed(admin_page):
    make_dossier()
    open_workbench(admin_page)
    reading = admin_page.locator("#id_date_label + output")
    admin_page.fill("#id_date_label", "1278 (a. st.), février")
    expect(reading).to_contain_text("1 February 1279 to 28 February 1279")
    admin_page.fill("#id_date_label", "1248, 31 avril")
    expect(reading).to_contain_text("30 days")


def test_a_note_opens_in_place(page, specimens):
    page.goto("/dossiers/9001/?notes=shown")
    page.locator("#transcription .note-call").first.click()
    expect(page.locator(".note-bubble")).to_contain_text("quitare")
