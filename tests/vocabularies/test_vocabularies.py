import csv

import pytest
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction
from django.db.models import ProtectedError

from tests.factories import make_dossier, mark_part, page_of, record
from vocabularies import tables
from vocabularies.models import PUBLIC_VOCABULARIES, ActeType, SpeechPartType, Tradition
from vocabularies.usage import MergeError, merge

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize("name", PUBLIC_VOCABULARIES)
def test_the_migration_loads_each_term_of_the_design(shared, name):
    with (shared / f"vocabularies/{name}.tsv").open(encoding="utf-8") as table:
        expected = {
            (row["code"], row["label"], row["vid"]) for row in csv.DictReader(table, delimiter="\t")
        }
    assert set(PUBLIC_VOCABULARIES[name].objects.values_list("code", "label_fr", "vid")) == expected


def test_every_term_has_an_english_label_and_a_model_written_definition():
    complete = [
        model.objects.filter(model_written=True).exclude(label_en="").exclude(definition="").count()
        for model in PUBLIC_VOCABULARIES.values()
    ]
    assert complete == [35, 15, 33]
    assert [term.code for term in SpeechPartType.objects.filter(example="")] == ["todo"]


def test_a_terms_page_says_that_it_is_model_written_until_it_is_reviewed(client, admin_client):
    url = "/vocabularies/speech-parts/salut/"
    assert "http://www.cei.lmu.de/VID/#VID_194" in client.get(url).text
    assert "Model-written" in client.get(url).text
    chosen = SpeechPartType.objects.get(code="salut").pk
    admin_client.post(
        "/admin/vocabularies/speechparttype/",
        {"action": "mark_reviewed", "_selected_action": chosen},
    )
    assert "Model-written" not in client.get(url).text


def test_a_term_in_use_cannot_be_deleted(admin_client):
    pope = ActeType.objects.get(code="pape")
    make_dossier().acte_types.add(pope)
    with pytest.raises(ProtectedError), transaction.atomic():
        ActeType.objects.filter(code="pape").delete()
    assert (
        "merge it"
        in admin_client.post(
            f"/admin/vocabularies/actetype/{pope.pk}/delete/", {"post": "yes"}
        ).text
    )
    ActeType.objects.get(code="legat").delete()
    assert ActeType.objects.count() == 34


def test_merging_moves_every_use_and_the_old_code_still_leads_there(client, admin_client):
    pope, legate = ActeType.objects.get(code="pape"), ActeType.objects.get(code="legat")
    make_dossier(1).acte_types.add(pope, legate)
    make_dossier(2).acte_types.add(legate)
    admin_client.post(
        "/admin/vocabularies/actetype/",
        {"action": "merge", "_selected_action": legate.pk, "into": pope.pk},
    )
    assert [[term.code for term in record(number).acte_types] for number in (1, 2)] == [
        ["pape"],
        ["pape"],
    ]
    assert record(2).version == 2
    assert client.get("/vocabularies/acte-types/legat/").url == "/vocabularies/acte-types/pape/"


def test_speech_part_types_merge_but_todo_stays():
    mark_part(make_dossier(transcription="<p>salutem</p>"), "salutem")
    salut, adresse, todo = (
        SpeechPartType.objects.get(code=code) for code in ("salut", "adresse", "todo")
    )
    merge(salut, adresse)
    assert record(1).speech_parts[0].type.code == "adresse"
    with pytest.raises(MergeError):
        merge(todo, adresse)


def test_a_downloaded_table_loads_back_without_a_change(admin_client):
    SpeechPartType.objects.filter(code="salut").update(definition="=1+1", label_en="'-a")
    table = admin_client.get("/admin/vocabularies/speechparttype/download/").content
    assert b"'=1+1" in table
    response = admin_client.post(
        "/admin/vocabularies/speechparttype/load/",
        {"table": SimpleUploadedFile("t.csv", table)},
        follow=True,
    )
    assert "Terms added: 0. Changed: 0." in page_of(response).text_content()


def test_an_institutions_own_definitions_are_not_model_written():
    tables.load(
        Tradition, "Code;Libellé;Définition\norig;;Le nôtre.\nvidimus;Vidimus;".encode("cp1252")
    )
    original = Tradition.objects.get(code="orig")
    assert (original.label_fr, original.definition, original.model_written) == (
        "Original",
        "Le nôtre.",
        False,
    )
    assert Tradition.objects.last().code == "vidimus"


def test_a_table_with_a_faulty_row_loads_nothing_and_names_the_line():
    with pytest.raises(ValidationError, match=r"Line 3: \[code\]"):
        tables.load(Tradition, b"code,label\nbon,Bon\nMauvais code,Mauvais")
    assert Tradition.objects.count() == 15
