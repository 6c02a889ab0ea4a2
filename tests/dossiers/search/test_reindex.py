import io

import pytest
from django.core.management import call_command

from dossiers.models import Dossier, Listing, Mention, Searchable
from dossiers.search.engines import engine
from dossiers.search.indexing import reindex
from dossiers.storage.events import log_event
from tests.factories import make_dossier

pytestmark = pytest.mark.django_db

TEXT = "<p>Ego <persName>Radulfus</persName> dedi molendinum</p>"


def found(client, words):
    return [each["number"] for each in client.get(f"/api/dossiers/?q={words}").json()["results"]]


def lose_the_index():
    for model in (Listing, Mention, Searchable):
        model.objects.all().delete()
    for dossier in Dossier.objects.all():
        engine().store(dossier.pk, {})
        log_event(dossier.pk)


def test_reindex_makes_search_and_names_again_with_no_draft_and_no_new_version(client):
    make_dossier(1, transcription=TEXT)
    make_dossier(2, transcription=TEXT, is_published=False)
    lose_the_index()
    assert found(client, "molendinum") == []
    call_command("reindex", stdout=(said := io.StringIO()))
    assert said.getvalue() == "Dossiers indexed: 2.\n"
    assert found(client, "molendinum") == [1]
    assert "Radulfus" in client.get("/indexes/persons/").text
    assert {each.version for each in Dossier.objects.all()} == {1}


def test_reindexing_twice_doubles_nothing():
    make_dossier(transcription=TEXT)
    before = [model.objects.count() for model in (Listing, Mention, Searchable)]
    reindex()
    assert [model.objects.count() for model in (Listing, Mention, Searchable)] == before


def test_only_missing_indexes_just_the_published_dossiers_that_have_no_listing(client):
    make_dossier(1, transcription=TEXT)
    make_dossier(2, transcription=TEXT, is_published=False)
    lose_the_index()
    make_dossier(3, transcription=TEXT)
    assert reindex(only_missing=True) == 1
    assert found(client, "molendinum") == [1, 3]
