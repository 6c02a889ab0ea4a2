"""The workbench as a whole: what a dossier costs in gestures, its notice, and its accessibility."""

import re

from playwright.sync_api import expect

from dossiers.markup import plain_text
from dossiers.models import Contributor
from tests.browser import long_act
from tests.browser.pages import (
    Editor,
    assert_accessible,
    choose,
    drag,
    ends_of,
    go_to,
    open_workbench,
    press,
    save,
    saved,
)
from tests.factories import edited, make_dossier, record
from vocabularies.models import Institution

MOST_GESTURES = 90
PARTS = {
    "Superscription": "Radulphus, Dei gratia Ulmelacensis episcopus",
    "Address": "omnibus presentes litterasinspecturis",
    "Greeting": "salutem in Domino",
    "Notification": "Noverit universitas vestra",
    "Disposition": "dedit et concessit",
}


def count_gestures(context):
    """Every click and every drag begins with a press, in the page or in an editor's frame."""
    presses = []
    context.expose_function("pressed", lambda: presses.append(1))
    context.add_init_script("addEventListener('pointerdown', () => pressed(), true)")
    return presses


def click(page, name):
    page.get_by_role("button", name=name, exact=isinstance(name, str)).click()


def pick(page, select, label):
    page.click(select)
    page.keyboard.type(label)
    press(page, "Enter")


def fill_notice(page):
    Editor(page, "title").type("Don de Gautier du Fresnoy (acte inventé)")
    page.click("#id_date_label")
    page.keyboard.type("1252, septembre")
    Editor(page, "regeste").type("Raoul, évêque d’Ormelac, notifie un don à Clairsaule.")
    for field, words in [
        ("acte_types", "Bishop"),
        ("traditions", "Original"),
        ("languages", "Latin"),
        ("institution", "fictives"),
        ("credits-0-contributor", "Savant"),
    ]:
        choose(page, field, words)
    page.click("[name=pressmarks-0-label]")
    page.keyboard.type("1 H 15")


def transcribe(page):
    go_to(page, "facsimile")
    click(page, "Find the lines")
    saved(page, lambda: click(page, "Accept the 30 lines"))
    editor = Editor(page, "transcription")
    editor.body.click()
    for rank, line in enumerate(long_act.LINES):
        page.keyboard.type("\n" if rank else "")
        (page.keyboard.type if rank < 3 else page.keyboard.insert_text)(line)  # keys are slow
        if rank in (4, 8, 29):
            editor.press("any_note")
            Editor(page)
            page.keyboard.type(f"Note de la ligne {rank + 1}.")
            editor.fill()
    editor.press("expand_brackets")


def translate_and_mark(page):
    Editor(page, "translation").type(" ".join(long_act.SENTENCES))
    page.get_by_role("link", name="Align", exact=True).click()
    page.wait_for_selector("body.is-ready")
    click(page, "Propose the alignment")
    saved(page, lambda: click(page, re.compile("Accept the .* pairs")))
    go_to(page, "parts")
    for label, words in PARTS.items():
        drag(page, *ends_of(page.locator("#transcription"), words))
        pick(page, "#part-form [name=type]", label)
        saved(page, lambda: click(page, "Mark these words"))
    click(page, "Suggest parts")
    saved(page, page.locator("#accept-parts").click)


def test_a_thirty_line_act_goes_from_a_photograph_to_the_site(
    admin_page, specimens, judge, record_property
):
    page, photograph = admin_page, long_act.photograph(admin_page.context.browser)
    Contributor.objects.create(surname="Savant fictif")
    page.set_viewport_size({"width": 1280, "height": 720})
    gestures = count_gestures(page.context)
    page.reload()

    click(page, "New dossier")
    page.wait_for_selector("body.is-ready")
    number = int(page.url.split("/")[-2])
    with page.expect_file_chooser() as chooser:
        page.get_by_text("Drop images here").click()
    chooser.value.set_files({"name": "acte.jpg", "mimeType": "image/jpeg", "buffer": photograph})
    fill_notice(page)
    transcribe(page)
    translate_and_mark(page)
    commentary = Editor(page, "commentaries-0-tei")
    pick(page, "[name=commentaries-0-type]", "Diplomatic")
    commentary.type("Cet acte est inventé.")
    go_to(page, "changes")
    page.locator("#decision").get_by_role("button", name="Publish").click()
    expect(page.locator("#state-bar")).to_contain_text("Published.")

    record_property("gestures", len(gestures))
    assert 40 < len(gestures) <= MOST_GESTURES
    made, lines = record(number), [re.sub("[()]", "", line) for line in long_act.LINES]
    transcription = made.texts["transcription"]
    assert plain_text(transcription).splitlines() == lines
    assert transcription.count("<ex>") == "".join(long_act.LINES).count("(")
    assert transcription.count("<note>") == 3
    from_the_top = sorted(made.zones, key=lambda zone: zone.outline.bounds[1])
    assert [(zone.passage.text, zone.passage.is_sure) for zone in from_the_top] == [
        (line, True) for line in lines
    ]
    assert [pair.translation.text for pair in made.alignments] == long_act.SENTENCES
    assert {part.passage.text.replace("\n", "") for part in made.speech_parts} > set(PARTS.values())
    assert [each.tei for each in made.commentaries] == ["<p>Cet acte est inventé.</p>"]
    page.context.clear_cookies()
    judge.assert_hold(page.request.get(f"/dossiers/{number}.xml").body())


def test_an_unreadable_date_is_flagged_and_the_rest_is_saved(admin_page):
    make_dossier(is_published=False)
    Institution.objects.create(label_fr="Archives fictives")
    open_workbench(admin_page)
    admin_page.fill("#id_date_label", "1248, 31 avril")
    admin_page.focus("[name=institution] + .select2 [role=combobox]")
    admin_page.keyboard.type("Archives fic")
    expect(admin_page.locator(".select2-search--dropdown input")).to_have_value("Archives fic")
    expect(admin_page.locator(".select2-results__option--highlighted")).to_be_visible()
    press(admin_page, "Enter")
    admin_page.fill("[name=pressmarks-0-label]", "H 1")
    Editor(admin_page, "title").type("\n neuf")
    go_to(admin_page, "parts")
    now = edited(1)
    assert (now.title, now.pressmarks[0].label, now.institution is not None) == (
        "Acte neuf",
        "H 1",
        True,
    )
    admin_page.locator("#desk-status").get_by_role("link", name="Date of the act").click()
    expect(admin_page.locator("#id_date_label")).to_be_focused()
    admin_page.fill("#id_date_label", "1248, 30 avril")
    save(admin_page)
    assert edited(1).date.label == "1248, 30 avril"


def test_another_commentary_has_a_working_editor_and_can_be_removed(admin_page):
    make_dossier(is_published=False)
    open_workbench(admin_page, "commentaries")
    for rank, words in enumerate(["Premier", "Second"]):
        if rank:
            admin_page.get_by_role("button", name="Another commentary").click()
        admin_page.select_option(f"[name=commentaries-{rank}-type]", index=rank + 1)
        Editor(admin_page, f"commentaries-{rank}-tei").type(words)
        save(admin_page)
    assert [each.tei for each in edited(1).commentaries] == ["<p>Premier</p>", "<p>Second</p>"]
    admin_page.on("dialog", lambda question: question.accept())
    saved(admin_page, admin_page.locator("[name=commentaries-0-DELETE]").click)
    Editor(admin_page, "commentaries-1-tei").type(" revu")
    save(admin_page)
    assert [each.tei for each in edited(1).commentaries] == ["<p>Second revu</p>"]


def test_every_step_is_accessible(admin_page, specimens):
    open_workbench(admin_page, number=9001)
    for step in ("notice", "facsimile", "translation", "parts", "commentaries", "changes"):
        admin_page.locator(f"#steps [data-step={step}]").press("Enter")
        admin_page.wait_for_selector(f"body.is-ready .work-pane[data-step={step}]")
        assert_accessible(admin_page)
