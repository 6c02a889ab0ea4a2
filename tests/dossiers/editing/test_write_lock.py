"""Case 26: the write lock is held only to write. Another editor saves during each slow step."""

import io
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection

from dossiers.editing import changes
from dossiers.images import ingest
from dossiers.models import Dossier, Image
from tests.factories import (
    add_page,
    edit_text,
    image,
    make_dossier,
    older_tei,
    record,
    run_import,
    told,
)

pytestmark = pytest.mark.django_db(transaction=True)


def meanwhile(work):
    """Runs `work` on another connection. It would wait, then fail, if this one held the lock."""

    def apart():
        try:
            with connection.cursor() as cursor:
                is_sqlite = connection.vendor == "sqlite"
                cursor.execute("PRAGMA busy_timeout=500" if is_sqlite else "SET lock_timeout=500")
            work()
        finally:
            connection.close()

    with ThreadPoolExecutor(1) as other:
        other.submit(apart).result()


def save_dossier(number):
    edit_text(Dossier.objects.get(number=number), "<p>Entre-temps</p>", "regeste")


class SlowBody(io.BytesIO):
    def read(self, size=-1):
        meanwhile(lambda: save_dossier(2))
        return super().read(size)


@pytest.mark.parametrize(
    ("method", "route", "body", "status"),
    [
        ("POST", "", b'{"title": "Don"}', 201),
        ("PATCH", "1/", b'{"title": "Don"}', 200),
        ("PUT", "1/texts/regeste/", b'{"tei": "<p>Don</p>"}', 200),
        ("POST", "1/speech-parts/", b'{"type": "salut", "wording": "a"}', 201),
    ],
)
def test_a_save_does_not_wait_for_a_body_that_arrives_slowly(api, method, route, body, status):
    make_dossier(1), make_dossier(2)
    slow = {"wsgi.input": SlowBody(body)}
    reply = api.generic(method, f"/api/dossiers/{route}", body, "application/json", **slow)
    assert (reply.status_code, record(2).version) == (status, 2)


def test_a_save_does_not_wait_for_recognised_lines_to_be_parsed(api, monkeypatch):
    from dossiers.api import pages

    def read_slowly(root, read=pages.read_recognition):
        meanwhile(lambda: save_dossier(2))
        return read(root)

    add_page(make_dossier(1)), make_dossier(2)
    monkeypatch.setattr(pages, "read_recognition", read_slowly)
    file = SimpleUploadedFile("a.xml", b"<alto><Page/></alto>")
    reply = api.put("/api/dossiers/1/pages/1/lines/", {"file": file}, "multipart")
    assert (reply.status_code, record(2).version) == (200, 2)


@pytest.fixture
def while_decoding(monkeypatch):
    """Gives the list of what happens while each image is decoded."""
    works = []

    def measure_slowly(data, measure=ingest.measure):
        meanwhile(works.pop())
        return measure(data)

    monkeypatch.setattr(ingest, "measure", measure_slowly)
    return works


def test_a_save_does_not_wait_for_an_import_to_decode_its_images(while_decoding):
    make_dossier(2)
    while_decoding.append(lambda: save_dossier(2))
    run_import({"7.xml": older_tei(), "7.jpg": image()})
    assert (record(2).version, record(7).pages[0].width) == (2, 80)


def test_an_edit_made_while_an_image_is_decoded_is_kept_beside_it(while_decoding):
    make_dossier(7)
    while_decoding.append(lambda: save_dossier(7))
    run_import({"7.jpg": image()})
    assert (record(7).texts["regeste"], record(7).pages[0].width) == ("<p>Entre-temps</p>", 80)


def test_a_dossier_made_while_its_files_are_read_is_not_overwritten(while_decoding):
    while_decoding.append(lambda: make_dossier(7, title="À la main"))
    report = run_import({"7.xml": older_tei(), "7.jpg": image()})
    assert "would overwrite what has been edited" in told(report)
    assert (record(7).title, Image.objects.count()) == ("À la main", 0)


def test_an_image_does_not_bring_back_a_dossier_that_was_deleted_meanwhile(while_decoding):
    dossier = make_dossier(7)
    while_decoding.append(lambda: changes.delete(dossier))
    assert "There is no dossier 7" in told(run_import({"7.jpg": image()}, publish=True))
    assert not Dossier.objects.exists()
