"""The grid of notices, with real keys and clicks."""

from playwright.sync_api import expect

from dossiers.models import Dossier
from tests.browser.pages import assert_accessible
from tests.factories import make_dossier, record, run_import

GRID = "/admin/dossiers/dossier/notices/"


def test_forty_dossiers_get_an_editor_and_a_language_in_ten_gestures_then_lose_them(admin_page):
    page = admin_page
    for number in range(1, 41):
        make_dossier(number)
    gestures = [
        page.get_by_role("link", name="Complete the notices").click,
        page.get_by_label("Select all").click,
        page.get_by_label("Scientific editor, for the selection").click,
        lambda: page.keyboard.type("Anne Fictive\n"),
        page.get_by_label("Languages, for the selection").click,
        lambda: page.keyboard.type("latin\n"),
        page.get_by_role("button", name="Publish the changes").click,
    ]
    for gesture in gestures:
        gesture()
        page.wait_for_load_state()
    expect(page.locator(".messagelist")).to_contain_text("Dossiers changed: 40.", timeout=60_000)
    done = Dossier.objects.published().filter(
        languages__code="la", credits__role="editor", credits__contributor__surname="Fictive"
    )
    assert done.count() == 40 and len(gestures) <= 10

    page.get_by_role("button", name="Undo these changes").click(timeout=60_000)
    expect(page.locator(".messagelist")).to_contain_text("The changes were undone.")
    assert [Dossier.objects.lacking(name).count() for name in ("editor", "language")] == [40, 40]


def test_typing_filling_down_and_proposals_survive_slips(admin_page):
    page = admin_page
    make_dossier(1, source_description="<p>Orig. : Arch. nat., K 1.</p>")
    make_dossier(2, date_label="s.d.")
    make_dossier(3, source_description="<p>Orig. : BnF.</p>")
    page.goto(GRID)

    def column(name):
        return [each.input_value() for each in page.locator(f"td[data-column={name}] input").all()]

    page.get_by_role("textbox", name="Date of the act 1").click()
    page.keyboard.type("1248")
    page.keyboard.press("Control+d")
    assert column("date") == ["1248", "s.d.", "1248"]
    page.keyboard.press("Control+z")
    assert column("date") == ["1248", "s.d.", ""]
    page.keyboard.type("\nxx")
    page.keyboard.press("Escape")
    page.keyboard.type("\n31 avril 1248")
    page.locator("th[data-column=institution] .accept-all").click()
    page.locator("td[data-column=pressmarks] .proposal").click()
    page.on("dialog", lambda dialog: dialog.accept())
    page.reload()
    assert column("date") == ["1248", "s.d.", "31 avril 1248"]

    page.get_by_role("button", name="Publish the changes").click()
    expect(page.get_by_role("textbox", name="Date of the act 3")).to_be_focused()
    expect(page.locator(".fault")).to_contain_text("no day 31")
    assert_accessible(page)
    page.get_by_role("textbox", name="Date of the act 3").fill("30 avril 1248")
    page.get_by_role("button", name="Publish the changes").click()
    expect(page.locator(".messagelist")).to_contain_text("Dossiers changed: 2.")
    assert (record(1).pressmarks[0].label, record(3).date.period.when) == ("K 1", "1248-04-30")
    assert record(3).institution.label == "Bibliothèque nationale de France"


def test_no_change_is_dropped_or_held_back_in_silence(admin_page):
    page, status = admin_page, admin_page.locator("#grid-status")
    make_dossier(1)
    make_dossier(2, date_label="1300")
    page.on("dialog", lambda dialog: dialog.accept())
    page.goto(GRID)
    date = page.get_by_role("textbox", name="Date of the act 1")
    date.fill("1248")
    page.keyboard.press("Control+d")
    expect(status).to_have_text("1 cell changed · 1 cell was not empty, and stays")

    run_import({"t.csv": "N°;Date\n1;1250".encode()})
    page.goto(f"{GRID}?missing=copy_date")
    expect(date).to_have_value("1248")
    expect(page.locator(".fault")).to_contain_text("has become “1250”")
    page.keyboard.press("Escape")
    expect(date).to_have_value("1250")

    date.fill("1251")
    make_dossier(3)
    page.goto(f"{GRID}?missing=date")
    expect(status).to_have_text("1 change waits in a row not shown")
