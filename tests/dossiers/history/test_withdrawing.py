import pytest

from dossiers.editing import publishing
from dossiers.editing.changes import changing
from dossiers.history.withdrawing import withdraw_versions
from dossiers.models import Image
from tests.factories import add_page, edit_text, make_dossier, page_of

pytestmark = pytest.mark.django_db


@pytest.fixture
def dossier():
    """Its versions 2 and 3 show an image, which version 4 no longer has."""
    dossier = make_dossier()
    dossier.picture = add_page(dossier).full_url
    edit_text(dossier, "<p>Un</p>")
    with changing(dossier):
        dossier.pages.all().delete()
    return dossier


def withdraw(api, version):
    return api.post(f"/api/dossiers/1/versions/{version}/withdraw/").status_code


def public_versions(client):
    return [k for k in range(1, 9) if client.get(f"/dossiers/1.xml?version={k}").status_code == 200]


def test_a_withdrawn_version_leaves_the_cache_and_every_export_but_not_the_history(
    api, client, dossier
):
    urls = [f"/dossiers/1.{end}?version=3" for end in ("xml", "pdf", "bib", "zip")]
    assert {client.get(url).status_code for url in urls} == {200}
    assert withdraw(api, 3) == 204
    assert {client.get(url).status_code for url in urls} == {404}
    assert (public_versions(client), api.get(urls[0]).status_code) == ([1, 2, 4], 200)


@pytest.mark.parametrize("order", [(2, 3), (3, 2)])
def test_an_image_is_served_until_the_last_version_that_shows_it_is_withdrawn(
    api, client, dossier, order
):
    statuses = []
    for version in order:
        withdraw(api, version)
        statuses.append(client.get(dossier.picture).status_code)
    assert statuses == [200, 404]


def test_an_image_that_the_dossier_still_shows_stays(client):
    page = add_page(dossier := make_dossier())
    edit_text(dossier, "<p>Un</p>")
    assert withdraw_versions(dossier) == 2
    assert (public_versions(client), client.get(page.full_url).status_code) == ([3], 200)


def test_the_version_that_readers_see_cannot_be_withdrawn(api, client, dossier):
    assert (withdraw(api, 4), withdraw(api, 5), public_versions(client)) == (409, 404, [1, 2, 3, 4])


def test_withdrawn_versions_do_not_come_back_with_the_dossier(client, dossier):
    publishing.unpublish(dossier)
    withdraw_versions(dossier)
    assert publishing.publish(dossier) == []
    assert (public_versions(client), client.get(dossier.picture).status_code) == ([6], 404)


def test_the_admin_asks_before_it_withdraws_one_version_or_all(admin_client, client, dossier):
    history = f"/admin/dossiers/dossier/{dossier.pk}/versions/"
    third, _second, _first, every = page_of(admin_client.get(history)).xpath(
        "//a/@href[contains(., '/withdraw/')]"
    )
    assert "Withdraw version 3 for good?" in admin_client.get(third).text
    assert public_versions(client) == [1, 2, 3, 4]
    assert "withdrawn</span>" in admin_client.post(third, follow=True).text
    assert "Withdraw versions 1, 2 for good?" in admin_client.get(every).text
    assert [admin_client.post(every).status_code for _click in range(2)] == [302, 302]
    assert public_versions(client) == [4]


def test_a_withdrawn_images_hash_does_not_put_it_in_another_dossier(api, dossier):
    withdraw_versions(dossier)
    make_dossier(2, is_published=False)
    reply = api.post("/api/dossiers/2/pages/", {"digest": Image.objects.get().digest}, "multipart")
    assert reply.status_code == 400
