"""PDF, TIFF and HEIC, and several images as one dossier."""

import pytest
import pyvips
from django.core.files.uploadedfile import SimpleUploadedFile

from dossiers.images.ingest import digest_of
from dossiers.models import Dossier
from dossiers.storage.snapshots import snapshot
from exports.article.handout import handout
from tests.dossiers.imports import scans
from tests.factories import (
    add_page,
    exported,
    image,
    make_dossier,
    record,
    refusal,
    run_import,
    told,
    zipped,
)

pytestmark = pytest.mark.django_db


def sizes(number=1):
    return [(page.width, page.height) for page in record(number).pages]


@pytest.mark.parametrize(
    ("name", "make", "expected"),
    [
        ("1.tif", lambda: scans.tiff((90, 60), (40, 70)), [(90, 60), (40, 70)]),
        ("1.heic", lambda: scans.heic((90, 64), (64, 70)), [(90, 64), (64, 70)]),
        (
            "1.pdf",
            lambda: scans.pdf(image(1500, 1000), image(600, 400)),
            [(1500, 1000), (600, 400)],
        ),
        ("1.pdf", lambda: scans.pdf(image(1500, 1000), rotation=90), [(1000, 1500)]),
        (
            "1.tif",
            lambda: pyvips.Image.black(600, 600).tiffsave_buffer(tile=True, pyramid=True),
            [(600, 600)],
        ),
    ],
    ids=["tiff", "heic", "pdf", "turned pdf", "pyramid"],
)
def test_every_page_comes_at_its_own_resolution(name, make, expected):
    make_dossier()
    run_import({name: make()})
    assert sizes() == expected


def test_a_pdfs_jpeg_is_kept_as_it_is():
    make_dossier()
    run_import({"1.pdf": scans.pdf(jpeg := image(900, 600))})
    assert record(1).pages[0].digest == digest_of(jpeg)


def test_a_handout_beside_its_tei_is_no_facsimile():
    add_page(make_dossier(transcription="<p>Ego comes.</p>"), width=3000, height=2000)
    before = record(1)
    report = run_import({"a.zip": zipped({"1.xml": exported(1), "1.pdf": handout(before)})})
    assert ("typeset, not scanned" in told(report), report.count("refused"), record(1)) == (
        True,
        0,
        before,
    )


def test_images_make_one_dossier_in_the_order_of_their_names_when_asked():
    make_dossier(2)
    files = {"10.jpg": image(30, 9), "2.jpg": image(20, 9), "3.tif": scans.tiff((21, 9), (22, 9))}
    assert [run_import(files, together=True).entries[0].outcome for _time in range(2)] == [
        "created",
        "unchanged",
    ]
    assert (sizes(3), sizes(2)) == ([(20, 9), (21, 9), (22, 9), (30, 9)], [])


def test_corrected_lines_do_not_double_their_dossier():
    alto = '<alto><Page><TextLine HPOS="1" VPOS="1" WIDTH="9" HEIGHT="9"><String CONTENT="{}"/></TextLine></Page></alto>'
    for word in ("pnma", "prima"):
        report = run_import({"a.xml": alto.format(word).encode(), "a.jpg": image()})
    assert ("already has lines" in told(report), Dossier.objects.count()) == (True, 1)


def test_the_workbench_adds_every_page_of_a_file(api):
    dossier = make_dossier(is_published=False)
    file = SimpleUploadedFile("a.pdf", scans.pdf(image(90, 60), image(60, 40)))
    assert (
        api.post("/api/dossiers/1/pages/", {"file": file}, format="multipart").json()["width"] == 90
    )
    assert [page.width for page in snapshot(dossier).pages] == [90, 60]


@pytest.mark.parametrize(
    ("name", "make"),
    [
        ("7.pdf", lambda: scans.pdf()[:300]),
        ("7.heic", lambda: scans.heic((64, 64))[:-30]),
        ("7.heic", lambda: scans.heic((64, 64))[:60]),
        ("7.tif", lambda: scans.tiff((90, 60), (40, 70))[:100]),
    ],
)
def test_a_damaged_scan_is_refused_as_such(name, make):
    assert "is damaged" in refusal(
        {name: make()} | ({} if "pdf" in name else {"t.csv": b"No,Titre\n7,Don"})
    )
