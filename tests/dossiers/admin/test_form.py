import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from dossiers.admin import DossierAdmin
from dossiers.models import Commentary, Dossier
from tests.factories import complete, edited, form_data, make_dossier, older_tei, page_of

pytestmark = pytest.mark.django_db

LIST = "/admin/dossiers/dossier/"


def form_of(client, number=1):
    url = f"{LIST}{Dossier.objects.get(number=number).pk}/change/"
    return url, form_data(client.get(url))


def save(client, url, data, **typed):
    return client.post(url, {**data, **typed}, follow=True)


def test_saving_without_an_edit_changes_nothing(admin_client, specimens):
    before = edited(9003)
    response = save(admin_client, *form_of(admin_client, 9003))
    assert response.redirect_chain
    assert (edited(9003), edited(9003).version) == (before, before.version)


def test_a_new_dossier_takes_the_next_number_and_its_date_is_read(admin_client, specimens):
    data = form_data(admin_client.get(f"{LIST}add/"))
    save(
        admin_client,
        f"{LIST}add/",
        data,
        title="<p>Don <i>gratuit</i></p>",
        date_label="1278 (a. st.), février",
    )
    dossier = edited(1)
    assert (dossier.title, dossier.date.period.when, dossier.version) == (
        'Don <hi rend="i">gratuit</hi>',
        "1279-02",
        1,
    )


def test_a_date_that_cannot_be_read_is_refused_unless_the_editor_says_how(admin_client):
    make_dossier()
    url, data = form_of(admin_client)
    response = save(admin_client, url, data, date_label="Pâques 1248", transcription="<p>tapé</p>")
    assert "cannot be read as a date" in response.text
    assert "tapé" in form_data(response)["transcription"][0]
    save(admin_client, url, data, date_label="Pâques 1248", date_override="19 avril 1248")
    assert (edited(1).date.label, edited(1).date.period.when) == ("Pâques 1248", "1248-04-19")
    assert form_of(admin_client)[1]["date_override"] == ["1248-04-19"]


def test_ticking_published_with_fields_missing_saves_a_draft_and_says_why(admin_client):
    make_dossier(is_published=False)
    response = save(admin_client, *form_of(admin_client), is_published="on", title="Don")
    assert "stays a draft" in response.text
    assert (edited(1).title, edited(1).is_published, edited(1).published_on) == ("Don", False, "")


def test_the_editor_is_told_of_markup_that_has_no_place(admin_client):
    make_dossier()
    response = save(admin_client, *form_of(admin_client), regeste="<p>H<sub>2</sub></p>")
    assert "<sub> has no place here" in page_of(response).text_content()
    assert edited(1).texts["regeste"] == "<p>H2</p>"


def test_two_editors_who_change_different_fields_both_keep_their_work(admin_client, specimens):
    url, older = form_of(admin_client, 9001)
    save(
        admin_client,
        url,
        older,
        title="Don",
        languages=[],
        institution="",
        **{"commentaries-0-tei": "<p>a</p>"},
    )
    save(admin_client, url, older, regeste="<p>b</p>")
    dossier = edited(9001)
    assert (dossier.title, dossier.languages, dossier.institution) == ("Don", (), None)
    assert (dossier.commentaries[0].tei, dossier.texts["regeste"]) == ("<p>a</p>", "<p>b</p>")


def test_the_second_to_save_one_text_sees_both_versions_and_loses_no_typing(admin_client):
    make_dossier(transcription="<p>alpha</p>")
    url, older = form_of(admin_client)
    save(admin_client, url, older, transcription="<p>beta</p>")
    response = save(admin_client, url, older, transcription="<p>gamma</p>")
    assert page_of(response).xpath("//details[@open]//mark/text()") == [
        "beta",
        "gamma",
    ]
    assert edited(1).texts["transcription"] == "<p>beta</p>"
    save(admin_client, url, form_data(response))
    assert edited(1).texts["transcription"] == "<p>gamma</p>"


def test_a_commentary_that_another_deleted_comes_back_only_if_it_was_edited(
    admin_client, specimens
):
    url, older = form_of(admin_client, 9001)
    Commentary.objects.filter(dossier__number=9001).delete()
    save(admin_client, url, older, **{"commentaries-1-tei": "<p>tapé</p>"})
    assert [each.tei for each in edited(9001).commentaries] == ["<p>tapé</p>"]


def test_the_list_finds_filters_and_publishes(admin_client):
    whole, bare = (
        complete(make_dossier(1, title="Évêque", is_published=False)),
        make_dossier(2, is_published=False),
    )

    def listed(query):
        return page_of(admin_client.get(LIST + query)).xpath("//*[@class='field-number']/a/text()")

    assert (
        listed("?q=eveque"),
        listed("?q=H 1"),
        listed("?q=2"),
        listed("?missing=pressmark"),
    ) == (["1"], ["1"], ["2"], ["2"])
    admin_client.post(LIST, {"action": "publish", "_selected_action": [whole.pk, bare.pk]})
    assert (edited(1).is_published, edited(2).is_published) == (True, False)
    admin_client.post(LIST, {"action": "unpublish", "_selected_action": [whole.pk]})
    assert not edited(1).is_published


def test_the_upload_page_imports_and_reports(admin_client):
    files = [SimpleUploadedFile("7.xml", older_tei()), SimpleUploadedFile("<b>.xml", b"<TEI>")]
    preview = admin_client.post(f"{LIST}import/", {"files": files, "publish": "on"}).url
    report = page_of(admin_client.post(preview, follow=True)).text_content()
    assert edited().is_published
    assert "<b>.xml" in report
    assert "Created: 1." in report


def test_one_action_removes_the_specimens(admin_client, specimens):
    assert f"{LIST}remove-specimens/" in admin_client.get(LIST).text
    admin_client.post(f"{LIST}remove-specimens/")
    assert not Dossier.objects.exists()


def test_a_commentary_that_someone_has_just_rewritten_is_not_deleted_unseen(
    admin_client, specimens
):
    url, older = form_of(admin_client, 9001)
    save(admin_client, url, older, **{"commentaries-0-tei": "<p>Neuf</p>"})
    response = save(admin_client, url, older, **{"commentaries-0-DELETE": "on"})
    assert edited(9001).commentaries[0].tei == "<p>Neuf</p>"
    save(admin_client, url, form_data(response))
    assert edited(9001).commentaries[0].tei != "<p>Neuf</p>"


def test_searching_the_list_for_a_number_puts_that_dossier_first(admin_client):
    make_dossier(5, title="Don de 20 livres")
    make_dossier(20)
    found = admin_client.get("/admin/dossiers/dossier/?q=20").context["cl"].result_list
    assert [each.number for each in found] == [20, 5]


def test_what_a_subclass_sets_in_save_model_is_saved_in_the_same_version(admin_client, monkeypatch):
    def stamp(self, request, obj, form, change, save_model=DossierAdmin.save_model):
        obj.funder = "Un mécène"
        save_model(self, request, obj, form, change)
        obj.pressmarks.create(label="H 1")

    monkeypatch.setattr(DossierAdmin, "save_model", stamp)
    url = f"/admin/dossiers/dossier/{make_dossier().pk}/change/"
    admin_client.post(url, form_data(admin_client.get(url)))
    assert (edited(1).funder, len(edited(1).pressmarks), edited(1).version) == ("Un mécène", 1, 2)
