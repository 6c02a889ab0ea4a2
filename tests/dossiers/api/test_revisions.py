from urllib.parse import urljoin

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command
from django.db import transaction
from rest_framework.test import APIClient

from dossiers.editing import changes, publishing
from dossiers.editing.changes import changing
from dossiers.history.restoring import recover
from dossiers.models import Contributor, Deletion, Dossier
from tests.crawling import crawl
from tests.dossiers.views.test_privacy import ROUTES
from tests.factories import (
    add_page,
    add_zone,
    complete,
    image,
    link,
    make_dossier,
    mark_part,
    record,
    run_import,
    staff,
)
from vocabularies.models import Institution

pytestmark = pytest.mark.django_db

PUBLIC = "/api/dossiers/1/"
REVISION = PUBLIC + "revision/"
TEXT = "<l>Ego salutem</l><l>dedi pratum</l>"
ZONE = {"page": 1, "kind": "line", "shape": "circle", "coordinates": [5, 5, 5]}


@pytest.fixture
def dossier(api):
    dossier = complete(make_dossier(transcription=TEXT, translation="<l>Moi salut</l><l>don</l>"))
    mark_part(dossier, "salutem"), add_zone(add_page(dossier), "Ego"), link(dossier, "dedi", "don")
    assert api.post(REVISION).status_code == 201
    return dossier


def client_of(user):
    client = APIClient(HTTP_ACCEPT_LANGUAGE="en")
    client.force_authenticate(user)
    return client


def put_text(client, route, tei, kind="transcription"):
    assert client.put(f"{route}texts/{kind}/", {"tei": tei}).status_code == 200


def conflicts(api):
    return api.get(REVISION).json()["conflicts"]


def settle(api, field, keep):
    return api.post(REVISION + "conflicts/", {"field": field, "keep": keep})


def publish(api):
    assert api.post(REVISION + "publish/").status_code == 200
    return record(1)


def test_many_saves_stay_private_and_are_published_as_one_version(api, client, dossier):
    api.patch(REVISION, {"title": "Arcanum", "keywords": "arcanum"})
    put_text(api, REVISION, "<l><persName>Arcanum</persName></l>" + TEXT)
    api.post(REVISION + "speech-parts/", {"type": "salut", "passage": {"start": 0, "end": 7}})
    api.post(REVISION + "commentaries/", {"type": "history", "tei": "<p>Arcanum</p>"})
    file = SimpleUploadedFile("a.jpg", image(70))
    picture = api.post(REVISION + "pages/", {"file": file}, "multipart").json()["url"]

    def leaks():
        replies = dict(crawl(client, lambda url: not url.startswith("/static/")))
        others = ["/api/dossiers/", "/dossiers.csv", "/oai/?verb=ListRecords&metadataPrefix=oai_dc"]
        replies |= {url: client.get(url.format(1)) for url in (*ROUTES, *others)}
        return [url for url, reply in replies.items() if b"arcanum" in reply.getvalue().lower()]

    def found():
        return client.get("/api/dossiers/?q=arcanum").json()["count"]

    assert (leaks(), found(), record(1).version) == ([], 0, dossier.version)
    assert (client.get(picture).status_code, api.get(picture).status_code) == (404, 200)
    published = publish(api)
    assert (published.version, published.title, found()) == (dossier.version + 1, "Arcanum", 1)
    assert [part.passage.text for part in published.speech_parts] == ["Arcanum", "salutem"]
    assert "/dossiers/1/" in leaks()
    assert (client.get(picture).status_code, api.get(REVISION).status_code) == (200, 404)


def test_a_revision_takes_no_number_and_is_in_no_list_or_export(
    api, admin_client, dossier, tmp_path
):
    assert (api.post(REVISION).status_code, api.get(REVISION).json()["number"]) == (200, 1)
    assert (Dossier.objects.count(), Dossier.objects.next_number()) == (1, 2)
    assert api.get("/api/dossiers/?drafts=true").json()["count"] == 0
    assert admin_client.get("/admin/dossiers/dossier/").context["cl"].result_count == 1
    call_command("export_dossiers", tmp_path, "--drafts")
    assert [each.name for each in tmp_path.glob("*.xml")] == ["1.xml"]


def test_an_untouched_revision_makes_no_version(api, dossier):
    assert api.get(REVISION + "changes/").json() == []
    assert publish(api).version == dossier.version


def test_a_draft_has_no_revision(api):
    make_dossier(is_published=False)
    assert (api.post(REVISION).status_code, api.get(REVISION).status_code) == (409, 404)


def test_the_changes_are_shown_word_by_word(api, dossier):
    put_text(api, REVISION, TEXT.replace("pratum", "vineam"))
    shown = {each["label"]: each["stretches"] for each in api.get(REVISION + "changes/").json()}
    assert shown["transcription"][1:] == [
        {"kind": "removed", "text": "pratum"},
        {"kind": "added", "text": "vineam"},
    ]


def test_direct_writes_imports_and_renamings_are_public_at_once_and_taken_in(api, dossier):
    api.patch(REVISION, {"title": "Revu"})
    api.patch(PUBLIC, {"funder": "Un mécène"})
    run_import({"t.csv": b"No,Cote\n1,H 2"})
    archives = Institution.objects.get()
    archives.label_fr = "Archives inventées"
    archives.save()
    assert (record(1).funder, record(1).title, conflicts(api)) == ("Un mécène", "Acte", [])
    after = publish(api)
    assert (after.title, after.funder, after.pressmarks[0].label) == ("Revu", "Un mécène", "H 2")
    assert after.institution.label == "Archives inventées"


def test_a_mark_placed_on_one_side_follows_the_text_edited_on_the_other(api, dossier):
    api.post(
        REVISION + "speech-parts/", {"type": "dispositif", "passage": {"start": 12, "end": 23}}
    )
    put_text(api, PUBLIC, "<l>In nomine Domini</l>" + TEXT.replace("salutem", "saluttem"))
    assert conflicts(api) == []
    parts = publish(api).speech_parts
    assert [(part.wording, part.passage.start) for part in parts] == [
        ("saluttem", 21),
        ("dedi pratum", 30),
    ]


def test_rows_added_on_both_sides_get_different_keys(api, dossier):
    keys = [api.post(route + "zones/", ZONE).json()["id"] for route in (REVISION, PUBLIC, REVISION)]
    assert (keys, sorted(zone.key for zone in publish(api).zones)) == ([2, 3, 4], [1, 2, 3, 4])


@pytest.mark.parametrize(("keep", "word"), [("public", "vineam"), ("revision", "terram")])
def test_a_field_that_both_changed_is_shown_and_must_be_settled(api, dossier, keep, word):
    put_text(api, REVISION, TEXT.replace("pratum", "terram"))
    put_text(api, PUBLIC, TEXT.replace("pratum", "vineam"))
    refused = api.post(REVISION + "publish/")
    assert (refused.status_code, refused.json()["fields"]) == (409, ["transcription"])
    (conflict,) = api.get(REVISION + "conflicts/").json()
    assert [each["text"] for each in conflict["differences"][0]["stretches"][1:]] == [
        "vineam",
        "terram",
    ]
    assert settle(api, "transcription", keep).json()["conflicts"] == []
    assert settle(api, "transcription", keep).status_code == 409
    assert word in publish(api).texts["transcription"]


def test_the_same_change_on_both_sides_is_no_conflict(api, dossier):
    for route, title in ((REVISION, "Un"), (PUBLIC, "Deux")):
        api.patch(route, {"title": title})
    assert conflicts(api) == ["title"]
    assert api.patch(REVISION, {"title": "Deux"}).json()["conflicts"] == []


def test_a_conflict_is_not_settled_against_a_public_value_that_was_not_seen(api, dossier):
    for route, title in ((REVISION, "Un"), (PUBLIC, "Deux")):
        api.patch(route, {"title": title})
    seen = api.get(REVISION + "conflicts/")["ETag"]
    api.patch(PUBLIC, {"title": "Trois"})
    choice = {"field": "title", "keep": "revision"}
    assert api.post(REVISION + "conflicts/", choice, HTTP_IF_MATCH=seen).status_code == 412
    assert api.post(REVISION + "publish/", HTTP_IF_MATCH=seen).status_code == 412


def test_zones_drawn_on_an_image_that_was_resized_meanwhile_are_a_conflict(api, dossier):
    api.post(REVISION + "zones/", ZONE)
    larger = {"file": SimpleUploadedFile("a.jpg", image(160, 100)), "scale_zones": True}
    api.put(PUBLIC + "pages/1/image/", larger, "multipart")
    assert conflicts(api) == ["pages.1"]


def test_a_discarded_revision_comes_back_with_what_was_published_since(api, dossier):
    api.patch(REVISION, {"title": "Revu"})
    assert (api.delete(REVISION).status_code, api.get(REVISION).status_code) == (204, 404)
    assert api.post(REVISION).json()["title"] == "Acte"
    (discarded,) = api.get(REVISION + "discarded/").json()
    url = f"{REVISION}discarded/{discarded['id']}/recover/"
    api.patch(REVISION, {"title": "Autre"})
    assert api.post(url).status_code == 409
    api.patch(REVISION, {"title": "Acte", "funder": "Un mécène"})
    publish(api)
    back = api.post(url).json()
    assert (back["title"], back["funder"]) == ("Revu", "Un mécène")


def test_a_revision_outlasts_its_dossiers_deletion_and_does_not_publish_it_again(api, dossier):
    api.patch(REVISION, {"title": "Revu"})
    changes.delete(dossier)
    assert api.get(REVISION).status_code == 404
    recover(Deletion.objects.get(), None)
    assert ((after := publish(api)).title, after.is_published) == ("Revu", False)


def test_those_who_wrote_are_credited_and_not_the_editor_who_publishes(api, dossier):
    dossier.assignees.add(author := staff("one", "Contributors", last_name="Fictive"))
    put_text(client_of(author), REVISION, "<p>Don d’un pré.</p>", "regeste")
    assert len(record(1).credits) == 1
    assert [(each.person.surname, each.role) for each in publish(api).credits[1:]] == [
        ("Fictive", "regeste")
    ]


def test_publishing_asks_for_what_the_public_dossier_has_and_no_more(api):
    make_dossier()
    api.post(REVISION)
    api.patch(REVISION, {"title_tei": ""})
    refused = api.post(REVISION + "publish/")
    assert (refused.status_code, refused.json()["detail"]) == (400, "To complete: title.")
    api.patch(REVISION, {"title": "Revu"})
    assert publish(api).title == "Revu"


def test_an_incomplete_dossier_that_was_public_can_be_published_again_as_it_was():
    """Case 36."""
    publishing.unpublish(dossier := make_dossier())
    assert (publishing.publish(dossier), dossier.is_published) == ([], True)


TEAM = {"member", "editor"}
REQUESTS = {
    "open": (TEAM, "post", "", None),
    "read": (TEAM, "get", "", None),
    "patch": (TEAM, "patch", "", {"title": "Autre"}),
    "discard": (TEAM, "delete", "", None),
    "publish": ({"editor"}, "post", "publish/", None),
    "write a text": (TEAM, "put", "texts/regeste/", {"tei": "<p>a</p>"}),
    "add a zone": (TEAM, "post", "zones/", ZONE),
    "delete a part": (TEAM, "delete", "speech-parts/1/", None),
    "settle": (TEAM, "post", "conflicts/", {"field": "title", "keep": "public"}),
    "withdraw": ({"editor"}, "post", "../versions/1/withdraw/", None),
    **{
        f"read {route}": (TEAM, "get", f"{route}/", None)
        for route in (
            *("changes", "conflicts", "discarded", "texts/transcription", "speech-parts"),
            *("zones", "pages", "alignments", "commentaries"),
        )
    },
}


def test_who_may_do_what_to_a_revision(api, dossier):
    for route, title in ((REVISION, "Un"), (PUBLIC, "Deux")):
        api.patch(route, {"title": title})
    users = {"anonymous": None, "editor": staff("editor", "Editors")}
    users |= {name: staff(name, "Contributors") for name in ("stranger", "member")}
    dossier.assignees.add(users["member"])
    for name, (allowed, method, route, body) in REQUESTS.items():
        let_in = set()
        for role, user in users.items():
            with transaction.atomic():
                reply = getattr(client_of(user), method)(urljoin(REVISION, route), body)
                transaction.set_rollback(True)
            assert reply.status_code in (200, 201, 204, 401, 403, 409), (name, role)
            let_in |= set() if reply.status_code in (401, 403) else {role}
        assert let_in == allowed, name
    assert client_of(users["member"]).patch(PUBLIC, {"title": "Direct"}).status_code == 403
    api.delete(REVISION)
    url = f"{REVISION}discarded/{dossier.revisions.get().pk}/recover/"
    assert [
        client_of(users[role]).post(url).status_code for role in ("anonymous", "stranger", "member")
    ] == [401, 403, 200]


def upload(api, method, route, data, **more):
    reply = getattr(api, method)(
        route, {"file": SimpleUploadedFile("a", data), **more}, "multipart"
    )
    assert reply.status_code < 300


def test_a_page_that_a_file_adds_under_the_revisions_key_displaces_none_of_its_pages(api, dossier):
    upload(api, "post", REVISION + "pages/", image(70), kind="plate")
    api.post(
        REVISION + "commentaries/", {"type": "history", "tei": '<p>Un</p><figure facs="#page-2"/>'}
    )
    run_import({"1-2.jpg": image(60)})
    after = publish(api)
    assert {page.key: page.width for page in after.pages} == {1: 80, 2: 60, 3: 70}
    assert '"#page-3"' in after.commentaries[0].tei


def test_a_conflict_in_a_zone_outlasts_the_resizing_of_its_page(api, dossier):
    for route, words in ((REVISION, "Un"), (PUBLIC, "Deux")):
        api.patch(route + "zones/1/", {"tei": words})
    assert conflicts(api) == ["zones.1"]
    upload(api, "put", REVISION + "pages/1/image/", image(160, 100), scale_zones=True)
    assert conflicts(api) == ["pages.1"]


def test_a_zone_moved_to_a_new_page_and_edited_in_public_is_a_conflict_of_the_pages(api, dossier):
    upload(api, "post", REVISION + "pages/", image(70))
    api.patch(REVISION + "zones/1/", {"page": 2})
    api.patch(PUBLIC + "zones/1/", {"tei": "Deux"})
    assert settle(api, "pages", "public").status_code == 200
    assert [zone.tei for zone in publish(api).zones] == ["Deux"]


@pytest.mark.parametrize("keep", ["revision", "public"])
def test_the_text_that_is_rejected_leaves_no_trace_on_the_marks(api, dossier, keep):
    kept, rejected = (REVISION, PUBLIC) if keep == "revision" else (PUBLIC, REVISION)
    api.post(PUBLIC + "speech-parts/", {"type": "dispositif", "passage": {"start": 0, "end": 23}})
    edits = [(kept, TEXT + "<l>Datum</l>")]
    edits += [(rejected, TEXT.replace("Ego ", words)) for words in ("Egomet ", "Nos ", "")]
    for route, tei in sorted(edits, key=lambda edit: edit[0] == PUBLIC):
        put_text(api, route, tei)
    before = api.get(kept + "speech-parts/2/").json()
    settle(api, "transcription", keep)
    assert (api.get(REVISION + "speech-parts/2/").json(), before["passage"]["state"]) == (
        before,
        "anchored",
    )


def test_public_changes_of_order_credits_and_alignments_are_taken_in(api, dossier):
    with changing(dossier):
        dossier.credits.create(
            contributor=Contributor.objects.create(surname="Alpha"), role="editor"
        )
    add_page(dossier, width=70)
    put_text(api, REVISION, "<p>Don.</p>", "regeste")  # which credits its author
    api.patch(PUBLIC, {"credits": api.get(PUBLIC).json()["credits"][::-1]})
    api.patch(PUBLIC + "pages/2/", {"position": 1})
    link(dossier, "Ego", "Moi")
    public, after = record(1), publish(api)
    assert (after.credits[:2], after.pages, after.alignments) == (
        public.credits,
        public.pages,
        public.alignments,
    )
    assert (len(after.credits), after.pages[0].key, len(after.alignments)) == (3, 2, 2)


def test_a_conflict_that_went_away_does_not_come_back(api, dossier):
    for route, title in (
        (REVISION, "Un"),
        (PUBLIC, "Deux"),
        (REVISION, "Deux"),
        (REVISION, "Trois"),
    ):
        api.patch(route, {"title": title})
    assert conflicts(api) == []


def test_one_revisions_tag_does_not_publish_another(api, dossier):
    seen = api.patch(REVISION, {"title": "Un"})["ETag"]
    api.delete(REVISION), api.post(REVISION)
    own = api.patch(REVISION, {"title": "Deux"})["ETag"]
    assert [
        api.post(REVISION + "publish/", HTTP_IF_MATCH=tag).status_code for tag in (seen, own)
    ] == [412, 200]
