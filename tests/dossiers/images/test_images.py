import io
from dataclasses import replace
from unittest.mock import Mock

import pytest
import pyvips
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image as Pillow

from dossiers import limits
from dossiers.images import pyramids
from dossiers.images.ingest import ingest
from dossiers.models import Image
from tests.factories import add_page, add_zone, image, make_dossier, record

pytestmark = pytest.mark.django_db

PAGES = "/api/dossiers/1/pages/"
RED = (200, 30, 30)


def upload(api, data, url=PAGES, method="post", **more):
    return getattr(api, method)(
        url, {"file": SimpleUploadedFile("a", data), **more}, format="multipart"
    )


def served(client, path):
    response = client.get(path)
    assert response.status_code == 200, response.text
    return pyvips.Image.new_from_buffer(response.content, "")


def red_on_the_left():
    """60 by 40: red, then white."""
    white = pyvips.Image.black(30, 40).new_from_image([255] * 3)
    return white.new_from_image(list(RED)).join(white, "horizontal").copy(interpretation="srgb")


def on_its_side():
    turned = red_on_the_left().rot("d270").copy()
    turned.set_type(pyvips.GValue.gint_type, "orientation", 6)
    return turned.write_to_buffer(".jpg")


def jpeg_2000():
    file = io.BytesIO()
    Pillow.open(io.BytesIO(red_on_the_left().write_to_buffer(".png"))).save(file, "JPEG2000")
    return file.getvalue()


FILES = {
    "EXIF rotation": on_its_side,
    "CMYK": lambda: (
        red_on_the_left().icc_transform("cmyk", input_profile="srgb").write_to_buffer(".jpg")
    ),
    "16 bits": lambda: red_on_the_left().colourspace("rgb16").write_to_buffer(".tif"),
    "transparency": lambda: (
        pyvips.Image.black(30, 40)
        .new_from_image([*RED, 255])
        .copy(interpretation="srgb")
        .embed(0, 0, 60, 40)
        .write_to_buffer(".png")
    ),
    "WebP": lambda: red_on_the_left().write_to_buffer(".webp"),
    "JPEG 2000": jpeg_2000,
}


@pytest.mark.parametrize("kind", FILES)
def test_an_upload_is_shown_upright_and_in_true_colours(api, client, kind):
    make_dossier()
    page = upload(api, FILES[kind]()).json()
    shown = served(client, page["url"])
    assert (page["width"], page["height"], shown.width, shown.height) == (60, 40, 60, 40)
    assert [*shown(10, 20), *shown(50, 20)] == pytest.approx([*RED, 255, 255, 255], abs=25)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"<svg/>", "not a JPEG"),
        (image(300, 300)[:700], "damaged"),
        (image(2000, 1000), "1 megapixels"),
    ],
    ids=["svg", "cut", "large"],
)
def test_an_image_that_cannot_be_taken_is_refused_with_its_cause(api, monkeypatch, data, cause):
    make_dossier()
    monkeypatch.setattr(limits, "PIXELS", replace(limits.PIXELS, most=10**6))
    assert cause in upload(api, data).json()["file"][0]
    assert record(1).pages == ()


@pytest.mark.parametrize(
    ("path", "expected"),
    [
        ("full/max/0/default.jpg", (1301, 700)),
        ("square/100,/0/gray.png", (100, 100)),
        ("1024,0,277,700/139,350/0/default.jpg", (139, 350)),
        ("pct:50,0,100,50/,35/90/bitonal.png", (35, 65)),
        ("full/!130,130/!180/color.webp", (130, 70)),
        ("full/pct:1/0/default.jpg", (13, 7)),
        ("1300,699,9,9/max/0/default.jpg", (1, 1)),
        ("1301,0,1,1/max/0/default.jpg", 400),
        ("full/2000,/0/default.jpg", 400),
        ("full/0,/0/default.jpg", 400),
        ("full/max/0/default.svg", 400),
        ("full/^2000,/0/default.jpg", 501),
        ("full/max/45/default.jpg", 501),
    ],
)
def test_the_image_api(client, path, expected):
    url = f"{add_page(make_dossier(), width=1301, height=700).service}/{path}"
    if isinstance(expected, int):
        assert client.get(url).status_code == expected
    else:
        shown = served(client, url)
        assert (shown.width, shown.height) == expected


def test_a_region_holds_the_pixels_that_it_names(api, client):
    make_dossier()
    service = upload(api, red_on_the_left().resize(40).write_to_buffer(".png")).json()["service"]
    assert served(client, f"{service}/0,0,1100,800/110,/0/default.png")(100, 40) == pytest.approx(
        RED, abs=12
    )
    assert served(client, f"{service}/1300,0,1100,800/110,/0/default.png")(5, 40) == pytest.approx(
        [255] * 3, abs=12
    )


def test_any_site_may_read_and_long_keep_a_public_image(client):
    response = client.get(add_page(make_dossier()).service, follow=True)
    assert (response.json()["profile"], response["Access-Control-Allow-Origin"]) == ("level2", "*")
    assert "immutable" in response["Cache-Control"]


def test_a_larger_scan_offers_to_scale_the_zones(api):
    add_zone(add_page(make_dossier()), coordinates=(10, 10, 5))
    question = upload(api, image(160, 100), PAGES + "1/image/", "put")
    assert (question.status_code, question.json()["same_framing"], record(1).pages[0].width) == (
        409,
        True,
        80,
    )
    api.put(PAGES + "1/image/", {"digest": question.json()["digest"], "scale_zones": True})
    assert record(1).zones[0].outline.coordinates == (20, 20, 10)


def test_a_zone_past_the_edge_is_kept_and_its_box_is_clipped(api, client):
    add_page(make_dossier())
    zone = {
        "page": 1,
        "kind": "annotation",
        "shape": "rectangle",
        "coordinates": [-10, -5, 200, 20.4],
        "html": "<i>Sceau</i>",
    }
    assert api.post("/api/dossiers/1/zones/", zone).json()["coordinates"] == [-10, -5, 200, 20]
    (annotation,) = client.get("/iiif/1/manifest.json").json()["items"][0]["annotations"][0][
        "items"
    ]
    assert (annotation["motivation"], annotation["target"].partition("#")[2]) == (
        "commenting",
        "xywh=0,0,80,20",
    )
    assert api.post("/api/dossiers/1/zones/", {**zone, "shape": "circle"}).status_code == 400


def test_content_search_finds_a_word_that_runs_over_two_lines(client):
    page = add_page(make_dossier())
    add_zone(page, tei="pro neces-"), add_zone(page, tei="-sitate sua"), add_zone(page, tei="alia")
    found = client.get("/iiif/1/search?q=necessitate").json()
    assert [item["body"]["value"] for item in found["items"]] == ["pro neces-", "-sitate sua"]
    assert [
        target["selector"][0]["exact"] for target in found["annotations"][0]["items"][0]["target"]
    ] == ["neces-", "-sitate"]


def test_a_long_collection_is_cut_in_pages(client, monkeypatch):
    monkeypatch.setattr("exports.iiif.views._PAGE_SIZE", 2)
    for number in (1, 2, 3):
        add_page(make_dossier(number))
    parts = client.get("/iiif/collection.json").json()["items"]
    assert [len(client.get(part["id"]).json()["items"]) for part in parts] == [2, 1]


def test_an_image_that_could_not_be_stored_leaves_no_row(monkeypatch):
    monkeypatch.setattr(default_storage, "save", Mock(side_effect=OSError("No space left")))
    with pytest.raises(OSError, match="No space left"):
        ingest(image(shade=17))
    assert not Image.objects.exists()


def test_a_pyramid_that_is_removed_just_before_it_is_read_is_made_again(monkeypatch):
    stored, build = ingest(image(shade=18)), pyramids.build

    def build_then_lose(wanted):
        monkeypatch.setattr(pyramids, "build", build)
        (path := build(wanted)).unlink()
        return path

    monkeypatch.setattr(pyramids, "build", build_then_lose)
    assert pyramids.level(stored, 0)[0].width == 80
