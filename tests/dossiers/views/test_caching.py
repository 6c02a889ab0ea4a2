import pytest
from django.core.cache import cache
from django.test import Client

from dossiers.editing import publishing
from dossiers.models import Event
from dossiers.storage import events
from tests.factories import edit_text, make_dossier
from tests.servers import free_port
from vocabularies.models import SpeechPartType

pytestmark = pytest.mark.django_db
PATHS = ["/dossiers/1/", "/dossiers/1.xml"]


@pytest.mark.parametrize("path", PATHS)
def test_a_reply_seen_before_takes_one_query_until_something_changes(
    client, path, django_assert_num_queries
):
    dossier = make_dossier(transcription="<p>primus</p>")
    first = client.get(path)
    with django_assert_num_queries(2):
        again = client.get(path)
        assert client.get(path, HTTP_IF_NONE_MATCH=first["ETag"]).status_code == 304
    assert (again.content, dict(again.headers)) == (first.content, dict(first.headers))
    edit_text(dossier, "<p>secundus</p>")
    assert "secundus" in client.get(path, HTTP_IF_NONE_MATCH=first["ETag"]).text
    publishing.unpublish(dossier, None)
    assert client.get(path).status_code == 404


def test_each_language_has_its_own_page(client):
    make_dossier()
    assert len({client.get(PATHS[0], HTTP_ACCEPT_LANGUAGE=each).text for each in ("fr", "en")}) == 2


@pytest.mark.parametrize("path", PATHS)
@pytest.mark.parametrize("is_published", [False, True])
def test_nothing_shown_to_staff_is_kept(admin_client, path, is_published, monkeypatch):
    make_dossier(is_published=is_published)
    monkeypatch.setattr(cache, "set", pytest.fail)
    response = admin_client.get(path)
    assert (response.status_code, "private" in response["Cache-Control"]) == (200, True)


def test_the_site_does_without_redis(client, settings):
    location = f"redis://127.0.0.1:{free_port()}"
    settings.CACHES = {
        "default": {"BACKEND": "adele.redis_cache.DispensableRedisCache", "LOCATION": location}
    }
    make_dossier()
    assert {client.get(path).status_code for path in (*PATHS, "/api/dossiers/")} == {200}


def test_work_on_a_draft_leaves_public_pages_in_the_cache(client, django_assert_num_queries):
    make_dossier()
    client.get(PATHS[0])
    edit_text(make_dossier(2, is_published=False), "<p>primus</p>")
    with django_assert_num_queries(1):
        assert client.get(PATHS[0]).status_code == 200


def test_old_events_go_and_a_server_that_missed_them_still_catches_up(client, monkeypatch):
    monkeypatch.setattr(events, "_KEPT", 2)
    make_dossier()
    assert "1 dossier" in client.get("/dossiers/").text
    for number in range(2, 10):
        make_dossier(number)
    assert Event.objects.count() <= 4
    assert "9 dossiers" in client.get("/dossiers/").text


@pytest.mark.parametrize("path", ["/dossiers/", "/dossiers/?q=ego&sort=title"])
def test_a_list_seen_before_takes_one_query_and_is_never_stale(
    client, path, django_assert_num_queries
):
    dossier = make_dossier(title="Don", transcription="<p>Ego</p>")
    first = client.get(path).text
    with django_assert_num_queries(1):
        assert client.get(path).text == first
    make_dossier(2, title="Vente", transcription="<p>Ego</p>")
    publishing.unpublish(dossier, None)
    assert ["Don" in first, *(each in client.get(path).text for each in (">Don<", "Vente"))] == [
        True,
        False,
        True,
    ]


def test_a_terms_page_is_made_again_once_its_definition_is_reviewed(admin_client):
    reader, term = Client(), SpeechPartType.objects.get(code="salut")
    before = reader.get(term.get_absolute_url()).text
    action = {"action": "mark_reviewed", "_selected_action": term.pk}
    admin_client.post("/admin/vocabularies/speechparttype/", action)
    assert reader.get(term.get_absolute_url()).text != before
