"""Finding the written lines of pages that are drawn here, stroke by stroke."""

import numpy as np
import pytest
import pyvips
from django.core.files.uploadedfile import SimpleUploadedFile
from rest_framework.test import APIClient

from dossiers.images.lines import find_lines
from tests.factories import edited, make_dossier

WIDTH, HEIGHT, PITCH, TOP = 1200, 800, 50, 100
ONE_COLUMN, TWO_COLUMNS = [(100, 1100)], [(80, 540), (660, 1120)]


def page(columns, count=12, slant=0.0):
    """Words of minims, on a parchment with some grain."""
    random = np.random.default_rng(0)
    pixels = random.normal(205, 3, (HEIGHT, WIDTH))
    for left, right in columns:
        for rank in range(count):
            x = left
            while x < right:
                y = round(TOP + PITCH * rank + slant * (x - 600))
                pixels[y - random.choice([9, 9, 9, 20]) : y + 9, x : x + 3] = 60
                x += random.choice([8, 9, 10, 11, 22])
    return pyvips.Image.new_from_array(pixels.astype("uint8"))


def lines_of(picture):
    return find_lines(picture, (0, 0, WIDTH, HEIGHT))


@pytest.mark.parametrize("slant", [0, 0.03, -0.03])
def test_each_line_is_found_in_order_and_follows_its_slant(slant):
    lines = lines_of(page(ONE_COLUMN, slant=slant))
    assert len(lines) == 12
    for rank, line in enumerate(lines):
        xs, ys = np.reshape(line.coordinates, (-1, 2)).T
        middles = (ys + ys[::-1]) / 2
        assert middles == pytest.approx(TOP + PITCH * rank + slant * (xs - 600), abs=12)
        assert (min(xs), max(xs)) == pytest.approx(ONE_COLUMN[0], abs=45)


def test_two_columns_are_read_one_after_the_other():
    bounds = [line.bounds for line in lines_of(page(TWO_COLUMNS))]
    assert [(left > 600, right > 600) for left, _, right, _ in bounds] == (
        [(False, False)] * 12 + [(True, True)] * 12
    )


def test_a_gloss_in_a_smaller_hand_comes_after_the_text():
    gloss = page([(60, 600)], count=6).resize(0.5)
    lines = lines_of(page([(400, 1100)]).insert(gloss.crop(0, 0, 330, 250), 0, 200))
    assert [line.bounds[0] > 330 for line in lines] == [True] * 12 + [False] * 6


def test_a_blank_page_has_no_lines():
    assert lines_of(page([])) == []


@pytest.mark.django_db
def test_staff_get_the_lines_of_a_page_or_of_a_block_and_nothing_is_stored(api):
    make_dossier()
    file = SimpleUploadedFile("a.png", page(TWO_COLUMNS).write_to_buffer(".png"))
    api.post("/api/dossiers/1/pages/", {"file": file}, format="multipart")
    url = "/api/dossiers/1/pages/1/detected-lines/"
    assert len(api.get(url).json()) == 24
    block = api.get(f"{url}?box=600,0,1200,375").json()
    assert [min(line["coordinates"][::2]) >= 600 for line in block] == [True] * 6
    assert api.get(f"{url}?box=5000,5000,6000,6000").json() == []
    assert "x1,y1,x2,y2" in api.get(f"{url}?box=left").json()["detail"][0]
    assert APIClient().get(url).status_code in (401, 403)
    assert edited(1).zones == ()
