import pytest
from rest_framework.test import APIClient

from tests.factories import edited, make_dossier, mark_part
from vocabularies.models import SpeechPartType

pytestmark = pytest.mark.django_db

API = "/api/dossiers/1/"
ACT = "<p>Universis presentes litteras inspecturis, salutem. Datum anno Domini MCC.</p>"


def types(response):
    return [each["type"] for each in response.json()]


def test_staff_get_parts_that_can_be_posted_and_nothing_is_stored(api):
    make_dossier(transcription=ACT, is_published=True)
    found = api.get(API + "suggestions/").json()
    passage = {"start": 42, "end": 50, "text": "salutem.", "state": "anchored"}
    assert found[1] == {"type": "salut", "passage": passage}
    assert edited(1).speech_parts == ()
    assert APIClient().get(API + "suggestions/").status_code in (401, 403)
    assert api.post(API + "speech-parts/", found[1], format="json").status_code == 201
    assert types(api.get(API + "suggestions/")) == ["adresse", "date"]


def test_a_dossier_with_no_transcription_has_no_suggestions(api):
    make_dossier()
    assert api.get(API + "suggestions/").json() == []


def test_a_revision_has_suggestions_for_its_own_text(api):
    make_dossier(transcription="<p>Item</p>", is_published=True)
    api.post(API + "revision/")
    api.put(API + "revision/texts/transcription/", {"tei": ACT}, format="json")
    assert types(api.get(API + "revision/suggestions/")) == ["adresse", "salut", "date"]
    assert types(api.get(API + "suggestions/")) == []


def test_only_the_sites_types_are_suggested_and_a_merged_one_under_its_new_code(api):
    make_dossier(transcription=ACT)
    SpeechPartType.objects.filter(code__in=["adresse", "salut"]).delete()
    SpeechPartType.objects.create(code="protocole", label_fr="Protocole", former_codes=["salut"])
    assert types(api.get(API + "suggestions/")) == ["protocole", "date"]


def test_a_part_marked_in_another_dossier_is_learnt_at_once(api):
    words = "Aisso fo fag el mes de mai."
    make_dossier(transcription=f"<p>{words}</p>")
    before = api.get(API + "suggestions/")
    mark_part(make_dossier(2, transcription=f"<p>{words}</p>"), words, "date")
    after = api.get(API + "suggestions/", HTTP_IF_NONE_MATCH=before["ETag"])
    assert (types(before), types(after)) == ([], ["date"])
