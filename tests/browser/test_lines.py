"""Zones and written lines: finding them, tying them, and keeping them through edits."""

from playwright.sync_api import expect

from dossiers.editing.changes import changing
from tests.browser.pages import Editor, drag, go_to, on_image, open_workbench, press, save, saved
from tests.factories import add_page, add_zone, edited, link, make_dossier, mark_part

WIDTH = 1000


def with_zones(count, transcription="", words=(), **fields):
    dossier = make_dossier(transcription=transcription, is_published=False, **fields)
    page = add_page(dossier, width=WIDTH, height=1000)
    for rank in range(count):
        box = (100, 100 + 60 * rank, 900, 150 + 60 * rank)
        add_zone(page, words[rank] if rank < len(words) else None, box)
    return dossier


def readings():
    return [zone.tei if zone.passage else None for zone in edited(1).zones]


def card(page, name):
    return page.locator("#zone-card").get_by_role("button", name=name, exact=True)


def test_typed_lines_are_tied_in_turn_through_slips(admin_page):
    with_zones(5)
    open_workbench(admin_page, "facsimile")
    editor = Editor(admin_page, "transcription")
    editor.type("Ego Jo")
    save(admin_page)
    editor.type("hannes\nxyz")
    save(admin_page)
    press(admin_page, *["Backspace"] * 3)
    save(admin_page)
    admin_page.keyboard.type("dedi terram meam ecclesie")
    save(admin_page)
    press(admin_page, *["ArrowLeft"] * len("ecclesie"), "Backspace", "Enter")
    save(admin_page)
    press(admin_page, "Backspace", "Space")
    save(admin_page)
    assert readings()[1:3] == ["dedi terram meam ecclesie", None]
    press(admin_page, "Backspace", "Enter")
    save(admin_page)
    editor.type("\n")
    expect(admin_page.locator("#line-strip")).not_to_contain_class("is-idle")
    lit = admin_page.locator("#stage .zone.is-current").bounding_box()
    assert lit["y"] < on_image(admin_page, 500, 305, WIDTH)[1] < lit["y"] + lit["height"]
    assert readings() == ["Ego Johannes", "dedi terram meam", "ecclesie", None, None]
    expect(admin_page.locator(".to-mend")).to_have_count(0)


def test_a_line_typed_while_a_save_is_under_way_is_tied(admin_page):
    with_zones(2)
    open_workbench(admin_page, "facsimile")
    held = []
    admin_page.route("**/change/", lambda route: held.append(route), times=1)
    with admin_page.expect_request("**/change/"):
        Editor(admin_page, "transcription").type("Ego Johannes\n")
    admin_page.keyboard.type("dedi terram")
    saved(admin_page, held[0].continue_)
    assert readings() == ["Ego Johannes", "dedi terram"]


def test_a_skipped_line_and_a_misplaced_break_are_put_right(admin_page):
    lines = ["Ego Johannes salutem", "Actum anno Domini apud", "Remos in capitulo"]
    with_zones(5, "".join(f"<l>{each}</l>" for each in lines), lines)
    open_workbench(admin_page, "facsimile")
    editor = Editor(admin_page, "transcription")
    editor.select("salutem")
    press(admin_page, "End")
    admin_page.keyboard.type("\ndedi terram ecclesie")
    admin_page.get_by_role("button", name="Move the next lines down").click()
    expect(admin_page.locator("#tying")).to_have_text("3 lines tied.")
    editor.select(" apud")
    press(admin_page, "ArrowLeft", "Delete", "Enter")
    save(admin_page)
    press(admin_page, "End", "Delete", "Space")
    save(admin_page)
    assert readings() == [
        lines[0],
        "dedi terram ecclesie",
        "Actum anno Domini",
        "apud Remos in capitulo",
        None,
    ]


def test_lines_that_end_inside_a_word_are_tied_one_each(admin_page):
    broken = '<lb break="no"/>'
    with_zones(
        7, f"<p>Ego Jo{broken}hannes dedi<lb/>terram me{broken}am ec{broken}clesie<lb/>amen</p>"
    )
    open_workbench(admin_page, "facsimile")
    Editor(admin_page, "transcription").select("E")
    press(admin_page, "ArrowLeft")
    for _line in range(6):
        saved(admin_page, lambda: press(admin_page, "Control+Enter"))
    press(admin_page, "Control+Enter")
    expect(admin_page.locator("#desk-status")).to_contain_text("Select some words first")
    assert readings() == ["Ego Jo", "hannes dedi", "terram me", "am ec", "clesie", "amen", None]


def test_tie_all_shows_where_the_counts_part_and_can_be_undone(admin_page):
    with_zones(2, "<l>Ego Johannes</l><l>dedi terram</l><l>ecclesie mee</l>")
    open_workbench(admin_page, "facsimile")
    admin_page.get_by_role("button", name="Tie all").click()
    expect(admin_page.locator("#tying")).to_contain_text("Lines to tie: 3; zones: 2.")
    body = Editor(admin_page, "transcription").body
    assert body.evaluate("() => String(getSelection())") == "ecclesie mee"
    assert readings() == ["Ego Johannes", "dedi terram"]
    saved(admin_page, admin_page.locator("#facsimile-desk [name=undo]").click)
    assert readings() == [None, None]


def test_a_zone_that_is_tied_again_reads_its_new_words(admin_page):
    with_zones(1, "<l>Ego Johannes dedi terram</l>")
    open_workbench(admin_page, "facsimile")
    editor = Editor(admin_page, "transcription")
    admin_page.mouse.click(*on_image(admin_page, 500, 125, WIDTH))
    editor.drag_over("dedi terram")
    saved(admin_page, card(admin_page, "Link to the selected words").click)
    saved(admin_page, card(admin_page, "Unlink").click)
    editor.drag_over("Ego Johannes")
    saved(admin_page, card(admin_page, "Link to the selected words").click)
    assert readings() == ["Ego Johannes"]


def test_lines_are_split_joined_reordered_and_drawn_by_dragging(admin_page):
    with_zones(2)
    open_workbench(admin_page, "facsimile")

    def boxes():
        return [[round(each, -1) for each in zone.outline.bounds] for zone in edited(1).zones]

    admin_page.mouse.click(*on_image(admin_page, 200, 125, WIDTH))
    card(admin_page, "Split").click()
    saved(admin_page, lambda: admin_page.mouse.click(*on_image(admin_page, 400, 125, WIDTH)))
    assert boxes() == [[100, 100, 400, 150], [400, 100, 900, 150], [100, 160, 900, 210]]
    saved(admin_page, card(admin_page, "Join to the next").click)
    saved(admin_page, card(admin_page, "Move down").click)
    admin_page.click("[data-shape-tool=rectangle]")
    corners = [on_image(admin_page, x, y, WIDTH) for x, y in [(100, 300), (700, 350)]]
    saved(admin_page, lambda: drag(admin_page, *corners))
    assert boxes() == [[100, 160, 900, 210], [100, 100, 900, 150], [100, 300, 700, 350]]


def test_wiping_a_text_and_undoing_brings_back_every_mark(admin_page):
    lines = ["Ego Johannes salutem", "dedi terram ex meis"]
    dossier = with_zones(
        3, "".join(f"<l>{each}</l>" for each in lines), lines, translation="<p>salut</p>"
    )
    mark_part(dossier, "salutem"), link(dossier, "salutem", "salut")
    before = edited(1)
    open_workbench(admin_page, "facsimile")
    Editor(admin_page, "transcription").body.click()
    press(admin_page, "Control+a", "x")
    expect(admin_page.locator(".to-mend")).to_be_visible()
    press(admin_page, "Control+z")
    expect(admin_page.locator(".to-mend")).to_have_count(0)
    now = edited(1)
    assert (now.texts, now.zones, now.speech_parts, now.alignments) == (
        before.texts, before.zones, before.speech_parts, before.alignments
    )  # fmt: skip


def test_marks_stay_on_their_words_under_a_new_first_line(admin_page):
    dossier = with_zones(1, "<l>Ego salutem</l>", ["Ego salutem"], translation="<p>salut</p>")
    mark_part(dossier, "salutem"), link(dossier, "salutem", "salut")
    open_workbench(admin_page, "facsimile")
    Editor(admin_page, "transcription").body.click()
    press(admin_page, "Control+Home")
    admin_page.keyboard.type("In nomine Domini\n")
    save(admin_page)
    now = edited(1)
    passages = [now.zones[0].passage, now.speech_parts[0].passage, now.alignments[0].transcription]
    assert [(each.text, each.is_sure) for each in passages] == [
        ("Ego salutem", True), ("salutem", True), ("salutem", True)
    ]  # fmt: skip


def test_retyped_copies_of_a_corrected_word_are_updated_in_one_click(admin_page):
    dossier = with_zones(1, "<l>Ego Johanes dedi</l>", ["Ego Johanes dedi"])
    part = mark_part(dossier, "Ego Johanes", "suscription")
    with changing(dossier):
        dossier.pages.get().zones.update(tei="ego Johanes ded.")
        part.wording = "Ego Johanes, etc."
        part.save()
    open_workbench(admin_page, "facsimile")
    Editor(admin_page, "transcription").select("Johanes")
    admin_page.keyboard.type("Johannes")
    expect(admin_page.locator("#stale-copies ins")).to_have_text(["Johannes,", "Johannes"])
    admin_page.get_by_role("button", name="Update them").click()
    expect(admin_page.locator("#stale-copies")).to_be_hidden()
    now = edited(1)
    assert (now.zones[0].tei, now.speech_parts[0].wording) == (
        "ego Johannes ded.",
        "Ego Johannes, etc.",
    )


def test_texts_parted_by_line_breaks_are_aligned_line_by_line(admin_page):
    def text(word):
        return "<p>" + "<lb/>".join(f"{word} {rank}" for rank in range(6)) + "</p>"

    make_dossier(transcription=text("linea"), translation=text("ligne"))
    open_workbench(admin_page, "alignment")
    saved(admin_page, admin_page.get_by_role("button", name="Align line by line").click)
    pairs = [(pair.transcription.text, pair.translation.text) for pair in edited(1).alignments]
    assert pairs == [(f"linea {rank}", f"ligne {rank}") for rank in range(6)]


def test_the_image_keeps_its_place_between_steps_and_visits(admin_page):
    with_zones(1)
    open_workbench(admin_page)
    picture = admin_page.locator("#stage .stage-picture")
    whole = picture.bounding_box()
    drag(admin_page, *(on_image(admin_page, x, 800, WIDTH) for x in (500, 700)))
    admin_page.wait_for_timeout(600)  # it glides to a stop
    moved = picture.bounding_box()
    assert moved["x"] > whole["x"] + 50
    go_to(admin_page, "translation")
    admin_page.go_back()
    expect(admin_page.locator("#id_date_label")).to_be_visible()
    open_workbench(admin_page, "parts")
    assert abs(picture.bounding_box()["x"] - moved["x"]) < 3
