"""The album's central scenario, from a list of manifests to the reader."""

import json

import pytest
from playwright.sync_api import expect

from dossiers.editing import publishing
from dossiers.imports.run import Options, import_files
from dossiers.models import Dossier
from tests.browser.pages import Editor, drag, on_image, open_workbench, saved
from tests.factories import (
    add_page,
    add_zone,
    complete,
    edit_text,
    edited,
    image,
    make_dossier,
    manifest,
)

WIDTH, HEIGHT = 1200, 800


def at(page, x, y):
    return on_image(page, x, y, WIDTH)


def draw(page, shape, *points):
    page.click(f"[data-shape-tool={shape}]")
    for x, y in points[:-1]:
        page.mouse.click(*at(page, x, y))
    page.mouse.move(*at(page, *points[-1]))
    saved(page, lambda: page.mouse.click(*at(page, *points[-1])))
    page.click(f"[data-shape-tool={shape}]")


def zoom_in(page):
    width = page.locator("#stage .stage-picture").bounding_box()["width"]
    page.click("[data-stage=zoom-in]")
    for _attempt in range(100):  # `wait_for_function` needs an eval, which the site forbids
        if (
            page.locator("#stage .stage-picture").evaluate("(each) => each.clientWidth")
            > 1.5 * width
        ):
            return
        page.wait_for_timeout(100)
    raise AssertionError("The picture has not grown")


def coordinates():
    return [list(zone.outline.coordinates) for zone in edited(1).zones]


def test_from_manifests_to_the_reader(admin_page, remote):
    page, picture = admin_page, remote.serve("/a.jpg", image(WIDTH, HEIGHT))
    addresses = [
        remote.serve("/one", manifest(picture)),
        f"{remote.url}/dead",
        remote.serve("/two", manifest(picture, label="Autre")),
    ]
    page.goto("/admin/dossiers/dossier/manifests/")
    page.fill("#addresses", "\n".join(addresses))
    page.get_by_role("button", name="Create the dossiers").click()
    expect(page.locator(".report .badge")).to_have_text(["created", "failed", "created"])
    expect(page.locator(".report")).to_contain_text("error 404")

    open_workbench(page, "facsimile")
    editor = Editor(page, "transcription")
    saved(page, lambda: editor.type("Ego Johannes\ndedi terram"))
    draw(page, "rectangle", (100, 100), (1000, 180))
    zoom_in(page)
    draw(page, "polygon", (400, 300), (800, 310), (780, 400), (400, 300))
    zoom_in(page)
    page.select_option("[name=kind]", "annotation")
    draw(page, "circle", (600, 480), (650, 480))
    wanted = [[100, 100, 1000, 180], [400, 300, 800, 310, 780, 400], [600, 480, 50]]
    assert coordinates() == [pytest.approx(each, abs=2) for each in wanted]

    note = page.frame_locator("[data-text=annotation] iframe").locator("body")
    note.click()
    page.keyboard.press("Control+i")
    saved(page, lambda: page.keyboard.type("Sceau"))
    editor.select("Ego Johannes")
    for _line in range(2):
        saved(page, lambda: page.keyboard.press("Control+Enter"))
    assert [zone.tei for zone in edited(1).zones] == [
        "Ego Johannes",
        "dedi terram",
        '<hi rend="i">Sceau</hi>',
    ]

    assert publishing.publish(complete(Dossier.objects.get(number=1))) == []
    page.context.clear_cookies()
    page.goto("/dossiers/1/")
    page.locator(".zone.is-line").first.hover()
    expect(page.locator(".viewer-reading")).to_have_text("Ego Johannes")
    expect(page.locator("#transcription .is-lit")).to_have_text("Ego Johannes")
    page.get_by_text("dedi terram").hover()
    expect(page.locator(".zone.is-lit")).to_have_count(1)
    expect(page.locator(".zone.is-annotation")).to_be_visible()
    page.get_by_role("button", name="Annotations").click()
    expect(page.locator(".zone.is-annotation")).to_be_hidden()
    expect(page.locator(".zone.is-line")).to_have_count(2)


def test_a_zone_is_moved_reshaped_and_deleted_with_undo_and_a_failed_save_is_kept(admin_page):
    page, dossier = admin_page, make_dossier()
    add_zone(
        add_page(dossier, width=WIDTH, height=HEIGHT), coordinates=(100, 100, 500, 300), tei="Ego"
    )
    open_workbench(page, "facsimile")

    page.mouse.click(*at(page, 150, 150))
    edit_text(dossier, "<p>Autre main</p>")
    saved(page, lambda: drag(page, at(page, 300, 200), at(page, 150, 200)))
    saved(page, lambda: drag(page, at(page, 350, 300), at(page, 600, 400)))
    assert coordinates() == [pytest.approx([-50, 100, 600, 400], abs=4)]
    expect(Editor(page, "transcription").body).to_have_text("Autre main")
    page.route("**/zones/batch/", lambda route: route.abort(), times=1)
    page.click("#zone-card [name=delete]")
    expect(page.locator("#desk-status")).to_contain_text("Not saved")
    page.get_by_role("button", name="Try again").click()
    expect(page.locator("#desk-status")).to_contain_text("Saved.")
    assert coordinates() == []
    for _step in range(3):
        saved(page, page.locator("#facsimile-desk [name=undo]").click)
    assert (coordinates(), edited(1).zones[0].tei) == ([[100, 100, 500, 300]], "Ego")


def test_several_images_are_uploaded_at_once_and_a_false_one_is_named(admin_page):
    make_dossier()
    open_workbench(admin_page, "facsimile")
    files = {"10.jpg": image(90), "2.jpg": image(70), "3.jpg": b"text"}
    admin_page.set_input_files(
        "#files",
        [{"name": name, "mimeType": "image/jpeg", "buffer": data} for name, data in files.items()],
    )
    expect(admin_page.locator("#desk-status")).to_contain_text("3.jpg — This is not a JPEG")
    assert [page.width for page in edited(1).pages] == [70, 90]


def test_a_provisional_size_is_corrected_when_the_image_is_first_seen(admin_page, remote):
    body = {
        "id": f"{remote.url}/a.jpg",
        "service": [{"id": f"{remote.url}/a", "type": "ImageService3"}],
    }
    import_files([], Options(), addresses=[remote.serve("/m", manifest(body))])
    remote.serve("/a/info.json", json.dumps({"width": 800, "height": 528}).encode())
    open_workbench(admin_page, "facsimile")
    expect(admin_page.locator("#desk-status")).to_contain_text("Saved.")
    assert [(page.width, page.height, page.provisional) for page in edited(1).pages] == [
        (800, 528, False)
    ]


def test_the_viewer_says_when_the_images_server_is_down(page, remote):
    import_files(
        [],
        Options(publish=True),
        addresses=[remote.serve("/m", manifest(f"{remote.url}/gone.jpg"))],
    )
    page.goto("/dossiers/1/")
    expect(page.locator(".stage-message")).to_contain_text("does not answer")
