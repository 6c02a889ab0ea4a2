"""A class of three, from the teacher's invitation to the marks. One student has only a phone."""

import csv

import pytest
from playwright.sync_api import expect

from tests.browser.pages import assert_accessible, drag, ends_of, log_in, press
from tests.teaching.school import PASSWORD, School, make_act

PHONE = {"viewport": {"width": 390, "height": 700}, "has_touch": True, "is_mobile": True}


@pytest.fixture
def new_page(browser, live_server):
    """Each person has a browser of their own."""
    contexts, errors = [], []

    def opened(**options):
        contexts.append(browser.new_context(base_url=live_server.url, locale="en", **options))
        contexts[-1].set_default_timeout(15_000)
        contexts[-1].on("weberror", lambda error: errors.append(error.error.stack))
        return contexts[-1].new_page()

    yield opened
    for each in contexts:
        each.close()
    assert errors == []


def click(page, name):
    either = page.get_by_role("button", name=name).or_(page.get_by_role("link", name=name))
    either.first.click()


def join(page, code, name):
    page.goto("/classes/")
    page.get_by_label("Your class’s code").fill(code.lower())
    press(page, "Enter")
    page.locator("#join").get_by_label("Forename and surname").fill(name)
    page.get_by_label("Choose a password").fill(PASSWORD)
    press(page, "Enter")
    click(page, "Devoir")
    page.wait_for_selector(".desk-line .line")


def transcribe(page, *lines):
    page.click("#line-1")
    for line in lines:
        page.keyboard.type(line)
        press(page, "Enter")


def hand_in(page):
    click(page, "Hand in")
    click(page, "Yes, hand it in")
    expect(page.get_by_text("Your copy is handed in.")).to_be_visible()


def test_a_class_of_three(new_page, admin_user):
    make_act(is_published=True)
    teacher = new_page()
    log_in(teacher, admin_user.username)
    teacher.goto("/admin/dossiers/dossier/")
    click(teacher, "Invite someone")
    teacher.get_by_label("Name", exact=True).fill("Enseignante Fictive")
    teacher.get_by_label("Role").select_option(label="Teacher")
    teacher.get_by_label("Name", exact=True).press("Enter")
    link = teacher.get_by_label("The link for Enseignante Fictive").input_value()
    teacher.context.clear_cookies()
    teacher.goto(link)
    teacher.get_by_label("Username").fill("enseignante")
    for label in ("Password", "Password confirmation"):
        teacher.get_by_label(label, exact=True).fill(PASSWORD)
    press(teacher, "Enter")

    teacher.get_by_label("Name of the class").fill("Paléographie")
    press(teacher, "Enter")
    code = teacher.locator("#code").inner_text()
    click(teacher, "New assignment")
    click(teacher, "Acte")
    expect(teacher.get_by_text("This dossier is public")).to_be_visible()
    teacher.get_by_label("Title").fill("Devoir")
    for label in ("Translation", "Speech parts", "Allow hints"):
        teacher.get_by_label(label).check()
    click(teacher, "Set this work")

    first, second, third = new_page(), new_page(), new_page(**PHONE)
    join(first, code, "Élève A")
    transcribe(first, "ego iohannes dedi", "vineam meam salutem")
    first.fill("#translation", "Moi, Jean, ai donné ma vigne.")
    first.locator("#own-text").scroll_into_view_if_needed()
    drag(first, *ends_of(first.locator("#own-text"), "ego iohannes"))
    click(first, "Add the selected words")
    first.locator("#part-list select").select_option("suscription")
    assert_accessible(first)
    hand_in(first)

    join(second, code, "Élève B")
    transcribe(second, "ego iohannes dedit", "uincam meam salutem")
    expect(second.locator("#saving")).to_have_text("All is saved.")

    join(third, code, "Élève C")
    third.locator(".desk-line button.small-action").first.tap()
    expect(third.locator(".hints").first).to_contain_text("Number of words — 3")
    transcribe(third, "ego iohannes dedi", "uincam meam salutem")
    for each in (".desk-line .line", "#line-2"):
        expect(third.locator(each)).to_be_in_viewport(ratio=0.99)
    hand_in(third)

    teacher.reload()
    expect(teacher.locator("tbody tr").nth(1)).to_contain_text("under way · 2/2")
    click(teacher, "Collect the copy under way")
    click(teacher, "The class’s mistakes")
    expect(teacher.locator("svg rect")).to_have_count(2)
    expect(teacher.locator(".hard-words li").first).to_contain_text("uincam Élève B, Élève C")
    assert_accessible(teacher)
    click(teacher, "Project it")
    expect(teacher.locator("body")).not_to_contain_text("Élève")
    teacher.go_back()
    click(teacher, "The copies")
    click(teacher, "Élève A")
    teacher.wait_for_url("**/copies/*/")
    teacher.get_by_label("Translation").fill("14")
    press(teacher, "Escape", "ArrowRight")
    expect(teacher.locator("h1")).to_contain_text("Élève B")
    teacher.wait_for_load_state()
    drag(teacher, *ends_of(teacher.locator("#row-line-1 .typed"), "dedit"))
    teacher.keyboard.type("Première personne.")
    press(teacher, "Control+Enter")
    expect(teacher.locator(".remark")).to_contain_text("dedit Première personne.")
    click(teacher, "Accept this reading uincam")
    teacher.get_by_label("Overall mark").fill("9,5")
    assert_accessible(teacher)
    teacher.once("dialog", lambda dialog: dialog.dismiss())
    click(teacher, "Devoir")  # leaving with a mark unsaved asks first
    click(teacher, "Next")
    expect(teacher.locator("#row-line-2")).to_contain_text("accepted")
    click(teacher, "Devoir")
    click(teacher, "Return the copies")
    with teacher.expect_download() as download:
        click(teacher, "Marks (CSV)")
    rows = csv.reader(download.value.path().read_text("utf-8-sig").splitlines())
    assert [(row[0], row[2]) for row in rows] == [
        ("Name", "Devoir"),
        ("Élève A", "18.00"),
        ("Élève B", "9.50"),
        ("Élève C", ""),  # whose translation is still to be marked
    ]
    second.reload()
    expect(second.locator("aside")).to_contain_text("9.50 / 20")
    expect(second.locator(".remark")).to_contain_text("Première personne.")


def test_nothing_typed_is_lost_with_the_connection_the_tab_or_a_second_tab(context):
    school = School()
    session = school.student.client.cookies["sessionid"].value
    page = context.new_page()
    page.goto("/health/")
    context.add_cookies([{"name": "sessionid", "value": session, "url": page.url[:-7]}])
    page.goto(desk := school.url("desk"))
    page.wait_for_selector(".desk-line .line")

    context.set_offline(True)
    transcribe(page, "ego")
    expect(page.locator("#saving")).to_contain_text("The site does not answer")
    click(page, "Hand in")
    expect(page.get_by_role("dialog")).to_contain_text("Still blank: 1 line, translation, speech")
    click(page, "Yes, hand it in")
    expect(page.get_by_role("dialog")).to_contain_text("It cannot be handed in yet")
    page.close()
    context.set_offline(False)

    page, other = context.new_page(), context.new_page()
    for each in (page, other):
        each.goto(desk)
        expect(each.locator("#saving")).to_have_text("All is saved.")
        expect(each.locator("#line-1")).to_have_value("ego")
    page.fill("#line-2", "vineam")
    expect(page.locator("#saving")).to_have_text("All is saved.")
    other.fill("#line-2", "meam")
    expect(other.locator(".conflict")).to_contain_text("vineam")
    click(other, "Hand in")  # leads to the choice that must come first
    expect(other.get_by_role("button", name="Keep what is typed here")).to_be_focused()
    press(other, "Enter")
    expect(other.locator("#saving")).to_have_text("All is saved.")
    assert school.texts() == {"line-1": "ego", "line-2": "meam"}

    context.set_offline(True)
    other.fill("#line-2", "meam salutem")
    expect(other.locator("#saving")).to_contain_text("The site does not answer")
    school.teacher.client.post(school.url("collect"))
    context.set_offline(False)
    page.reload()
    expect(page.locator("#unsent")).to_contain_text("meam salutem")
