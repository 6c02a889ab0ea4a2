"""Both exercises, by keyboard alone."""

import pytest
from playwright.sync_api import expect

from tests.browser.pages import assert_accessible
from tests.factories import add_page, add_zone, make_dossier, mark_part


@pytest.fixture(params=[1360, 360])
def student(request, page):
    dossier = make_dossier(transcription="<l>Ego Johannes</l><l>salut<ex>em</ex></l>")
    image = add_page(dossier, width=800, height=500)
    (
        add_zone(image, "Ego Johannes", (10, 10, 700, 60)),
        add_zone(image, "salutem", (10, 70, 700, 120), tei="salut<ex>em</ex>"),
    )
    mark_part(dossier, "Ego Johannes", "suscription"), mark_part(dossier, "salutem", note="Bref")
    page.set_viewport_size({"width": request.param, "height": 800})
    return page


def answer(page, typed, told):
    page.keyboard.type(typed)
    page.keyboard.press("Enter")
    expect(page.locator("#feedback")).to_contain_text(told)


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def test_reading_the_hand(student):
    student.goto("/dossiers/1/practice/")
    answer(student, "", "Type what you can read")
    answer(student, "ego iohannes", "2 of 2")
    press(student, "Enter", "Tab", "Tab", "Enter")
    expect(student.locator("#feedback")).to_have_text("Number of words 1")
    student.keyboard.type("salu")
    student.reload()  # resumes at the second line, with its hint and what was typed
    expect(student.locator("#feedback")).to_have_text("Number of words 1")
    expect(student.get_by_label("What you read")).to_have_value("salu")
    answer(student, "tis", "wrong expansion")
    for each in ("#line", "#reading .input", "#feedback"):
        expect(student.locator(each)).to_be_in_viewport(ratio=0.99)
    assert_accessible(student)
    press(student, "Enter")
    expect(student.locator("#result h2")).to_contain_text("66")
    press(student, "Tab", "Enter")
    answer(student, "salutem", "1 of 1")
    press(student, "Enter")
    expect(student.locator("#result")).to_contain_text("Further tries: 1. Hints: 1.")
    with student.expect_download() as download:
        student.get_by_role("link", name="Download").press("Enter")
    assert "100" in download.value.path().read_text()
    student.goto("/practice/")
    expect(student.locator(".score")).to_contain_text("100")
    assert_accessible(student)
    student.goto("/dossiers/1/practice/?lines=1&strict=1")
    answer(student, "ego Johannes", "1 of 2")
    press(student, "Enter")
    student.goto("/practice/")
    expect(student.locator(".score")).to_contain_text("100")  # one line does not undo the whole


def test_naming_the_parts(student):
    student.goto("/dossiers/1/practice/parts/")
    answer(student, "Supers", "Right")
    press(student, "Enter")
    answer(student, "Address", "Bref")
    press(student, "Enter")
    expect(student.locator("#result h2")).to_contain_text("1 / 2")
    press(student, "Tab", "Enter", "Control+Home", "Shift+End")
    answer(student, "", "Right")
    assert_accessible(student)
    student.goto("/calendar/?year=1247&day=10&month=4")
    assert_accessible(student)
