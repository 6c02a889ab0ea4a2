import datetime

import pytest
from django.utils import timezone

from dossiers.editing.changes import changing
from dossiers.models import Activity, Version
from tests.factories import add_page, make_dossier, mark_part, page_of
from tests.staff import words

pytestmark = pytest.mark.django_db

ZONE = {"page": 1, "kind": "line", "shape": "circle", "coordinates": [5, 5, 5]}
DESK = {"headers": {"X-Working-Copy": "1"}, "content_type": "application/json"}


def deeds(who):
    return who.reads("versions/", "//*[@class='deed']")


def test_one_persons_saves_make_one_entry_that_says_what_was_done(editor):
    add_page(dossier := make_dossier(transcription="<l>Ego</l>"))
    mark_part(dossier, "Ego")
    for _line in range(25):
        editor.client.post("/api/dossiers/1/zones/", ZONE, **DESK)
    editor.client.patch("/api/dossiers/1/zones/1/", {"tei": "Ego"}, **DESK)
    editor.client.delete("/api/dossiers/1/zones/2/", **DESK)
    editor.client.put(
        "/api/dossiers/1/texts/transcription/", {"tei": "<l>Et</l><l>Ego</l>"}, **DESK
    )
    assert (
        deeds(editor)[0]
        == "Editor edited the transcription, drew 24 lines, changed: credits not published yet"
    )
    links = page_of(editor.get("versions/")).xpath("//*[@class='timeline']//a/@href")
    assert {editor.client.get(link).status_code for link in links[:2] + links[-8:]} == {200}
    editor.decide("publish")
    assert deeds(editor)[:2] == [
        "Editor published the changes public",
        "Editor edited the transcription, drew 24 lines, changed: credits",
    ]


def test_another_person_or_a_long_pause_starts_another_entry(editor, member):
    make_dossier(is_published=False).assignees.add(member.user)
    for rank, who in enumerate((editor, member, editor, editor)):
        who.save(title=f"Titre {rank}")
    Activity.objects.update(made_at=timezone.now() - datetime.timedelta(hours=5))
    editor.save(title="Demain")
    assert [each.split()[0] for each in deeds(editor)[:-1]] == [
        "Editor",
        "Editor",
        "Member",
        "Editor",
    ]


def test_readers_see_public_versions_by_their_dates(client):
    dossier = make_dossier(is_published=False)
    for is_published in (False, True, True):
        with changing(dossier):
            dossier.title, dossier.is_published = dossier.title + "e", is_published
            dossier.save()
    Version.objects.filter(number=3).update(
        made_at=datetime.datetime(2020, 5, 11, 10, tzinfo=datetime.UTC)
    )
    page = page_of(client.get("/dossiers/1/?version=3"))
    assert [words(each) for each in page.xpath("//*[@class='versions']//li")] == [
        "May 11, 2020 12:00 · PDF · TEI"
    ]
    assert "cites the version of May 11, 2020" in words(page)
    assert "version 4" not in words(page).lower()
    assert "is not public" in client.get("/dossiers/1/?version=2").text
