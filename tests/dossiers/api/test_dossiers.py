import io

import pytest
from django.core.management import call_command
from rest_framework.throttling import AnonRateThrottle

from tests.factories import record

pytestmark = pytest.mark.django_db

API = "/api/dossiers/"


def test_a_dossier_is_created_read_and_sent_back_unchanged(api):
    made = api.post(
        API,
        {
            "title": "A & B",
            "date": "1248, 11 mai",
            "languages": ["la"],
            "pressmarks": [{"label": "H 1"}],
        },
    )
    assert (made.status_code, record(1).title, record(1).date.period.when) == (
        201,
        "A &amp; B",
        "1248-05-11",
    )
    assert api.put(made["Location"], made.json()).json() == made.json()


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ({"date": "Pâques"}, "cannot be read"),
        ({"is_published": True}, "To complete"),
        ({"doi": "x"}, "10.1234"),
        ({"countries": ["x"]}, "not a code"),
    ],
)
def test_a_faulty_dossier_is_refused_whole(api, data, cause):
    assert cause in api.post(API, {"title": "Acte", **data}).text
    assert api.get(API, {"drafts": "true"}).json()["count"] == 0


def test_the_list_searches_pages_and_counts_for_any_site(client, specimens):
    response = client.get(API, {"page_size": 2}, HTTP_ORIGIN="https://other.example")
    assert (
        response.json()["count"],
        len(response.json()["results"]),
        response["Access-Control-Allow-Origin"],
    ) == (3, 2, "*")
    assert [each["number"] for each in client.get(API, {"q": "9002"}).json()["results"]] == [9002]
    assert sum(each["count"] for each in client.get(API + "facets/").json()["institution"]) == 3
    assert client.get("/api/vocabularies/speech-parts/salut/").json()["label_en"] == "Greeting"
    assert {client.get(url).status_code for url in client.get("/api/").json().values()} == {200}


def test_anonymous_readers_are_throttled(client, monkeypatch):
    monkeypatch.setattr(AnonRateThrottle, "THROTTLE_RATES", {"anon": "2/minute"})
    assert [client.get(API, REMOTE_ADDR="127.0.0.2").status_code for _request in range(3)] == [
        200,
        200,
        429,
    ]


def test_the_openapi_description_is_valid_and_whole():
    call_command("spectacular", "--validate", "--fail-on-warn", stdout=(described := io.StringIO()))
    assert "/api/dossiers/{number}/speech-parts/{id}/" in described.getvalue()


def test_two_titles_that_differ_are_refused(api):
    url = api.post(API, {"title": "Acte"})["Location"]
    assert "differ" in api.patch(url, {"title": "Don", "title_tei": "Vente"}).text
    both = {"title": "Don", "title_tei": '<hi rend="i">Don</hi>'}
    assert api.patch(url, both).json()["title_tei"] == both["title_tei"]
