import pytest
from django.contrib.staticfiles import finders
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext

from dossiers.imports import uploads
from tests.factories import complete, edit_text, make_dossier, mark_part, older_tei, page_of
from tests.staff import Member, words

pytestmark = pytest.mark.django_db


def test_each_count_links_to_as_many_dossiers(editor, member, api):
    for number in (1, 2, 3):
        mark_part(dossier := make_dossier(number, transcription="<p>Ego salutem</p>"), "salutem")
    complete(dossier).assignees.add(member.user)
    edit_text(dossier, "<p>x</p>")
    editor.save(transcription="<p>x</p>", title="Un")
    api.patch("/api/dossiers/1/", {"title": "Deux"})
    counts = {}
    for link in page_of(editor.client.get("/admin/")).xpath("//*[@class='counts']//a"):
        counts[link.text.strip()] = count = int(link.findtext("b"))
        assert editor.client.get(link.get("href")).context["cl"].result_count == count
    assert (counts["Pressmark"], counts["Marks to mend"], counts["Conflicts to settle"]) == (
        2,
        2,
        1,
    )
    assert member.home("//*[@class='counts']//a") == ["Marks to mend 1"]


def test_it_shows_ones_own_work_and_nothing_of_others_drafts(editor, member):
    make_dossier(1, title="Secret", is_published=False), make_dossier(2).assignees.add(member.user)
    editor.save(regeste="<p>Un</p>"), editor.post("review/", {"body": "Secret"})
    uploads.preview([SimpleUploadedFile("secret.xml", older_tei())], editor.user)
    mine = "//*[@id='mine']//a[@class='dossier'] | //*[@id='uploads']//a"
    assert (editor.home(mine), member.home(mine)) == (["1. Secret", "secret.xml"], ["2. Acte"])
    assert "secret" not in member.client.get("/admin/").text.lower()


def test_technical_tables_are_for_administrators(editor, admin_client):
    for client, expected in ((editor.client, False), (admin_client, True)):
        page = client.get("/admin/").text
        assert ("/admin/axes/" in page, "/admin/vocabularies/actetype/" in page) == (expected, True)
    assert Member("nobody", None).client.get("/admin/").status_code == 200


def test_its_queries_do_not_grow_with_the_work(editor):
    def queries(numbers):
        for number in numbers:
            make_dossier(number)
            editor.save(number=number, title="Don"), editor.post("review/", {"body": "a"}, number)
        with CaptureQueriesContext(connection) as made:
            editor.client.get("/admin/")
        return len(made)

    assert queries([1]) == queries([2, 3, 4])


def test_the_guide_is_in_the_site_with_its_pictures(member):
    page = page_of(member.client.get("/admin/guide/"))
    pictures = [finders.find(each.removeprefix("/static/")) for each in page.xpath("//img/@src")]
    assert (words(page.xpath("//h1")[0]), len(pictures) > 5, all(pictures)) == (
        "Guide de l’éditeur",
        True,
        True,
    )
    assert {
        each[1:] for each in page.xpath("//article//a/@href | //nav/a/@href[starts-with(., '#')]")
    } <= {*page.xpath("//@id")}
