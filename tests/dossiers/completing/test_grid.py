"""The grid of notices: its proposals, its batches and their undoing."""

import json
from dataclasses import replace

import pytest

from dossiers.completing.languages import language_of
from dossiers.editing.changes import changing
from dossiers.models import Batch, Contributor, Dossier
from tests.factories import complete, edited, make_dossier, mark_part, page_of, record, run_import
from vocabularies.models import Place

pytestmark = pytest.mark.django_db

GRID = "/admin/dossiers/dossier/notices/"
ACT = "<p>Ego Odo notum facio quod dedi vineam cum omnibus ad eam pertinentibus. Actum apud Brennam. Datum anno Domini M° CC° XL° VIII°, mense februario.</p>"


def post(member, *edits):
    body = [
        {
            "dossier": Dossier.objects.get(number=number).pk,
            "column": column,
            "was": was,
            "value": value,
        }
        for number, column, was, value in edits
    ]
    return member.client.post(GRID, json.dumps(body), content_type="application/json")


def cells(member, path="input/@value", query=""):
    row = page_of(member.client.get(GRID + query)).xpath("//tbody/tr")[0]
    return {
        each.get("data-column"): each.xpath(path)[0] for each in row.xpath("td") if each.xpath(path)
    }


def undo(member):
    return member.client.post(f"{GRID}{Batch.objects.first().pk}/undo-batch/", follow=True).text


def test_proposals_are_accepted_in_one_version_and_undone(editor):
    dossier = make_dossier(
        transcription=ACT, source_description="<p>Orig. : BnF, lat. 1 &amp; 2.</p>"
    )
    mark_part(dossier, "Actum apud Brennam", "date")
    mark_part(dossier, "Datum anno Domini M° CC° XL° VIII°, mense februario", "date")
    before, proposals = record(1), cells(editor, "button/@value")
    assert proposals == {
        "languages": "Latin",
        "date": "1249 (n. st.), février",
        "institution": "Bibliothèque nationale de France",
        "pressmarks": r"lat. 1 \& 2",
        "traditions": "Original",
        "date_parts": "Date of place",
    }
    assert (
        post(editor, *((1, name, "", value) for name, value in proposals.items())).status_code
        == 200
    )
    after = record(1)
    assert (after.version, after.is_published, after.credits) == (before.version + 1, True, ())
    assert (after.date.period.when, after.pressmarks[0].label) == ("1249-02", "lat. 1 & 2")
    assert [each.type.code for each in after.speech_parts] == ["date_lieu", "date"]
    assert cells(editor, "button/@value") == {}
    undo(editor)
    assert record(1) == before
    assert "already been undone" in undo(editor)


def test_every_column_goes_out_in_the_table_and_comes_back(editor, client):
    make_dossier()
    typed = {
        "editors": "Anne Fictive & Le Fictif, Jean Marie", "languages": "Latin", "date": "1248",
        "institution": "Archives fictives", "pressmarks": "H 1", "traditions": "Original", "acte_types": "Bishop",
        "place_of_issue": "Brenne", "countries": "France", "districts": "Berry", "copy_date": "1300",
        "facsimile_pressmark": "AF 1", "subtitle": "<b> & c",
    }  # fmt: skip
    post(editor, *((1, name, "", value) for name, value in typed.items()))
    assert cells(editor, query="?missing=nothing") == {**typed, "title": "Acte"}
    table = client.get("/dossiers.csv").getvalue()
    run_import({"t.csv": table.replace(b"\n1,", b"\n2,")}, publish=True)
    assert replace(record(2), number=1) == record(1)


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        (("languages", "Latin", "lta"), "“lta” is not among the languages."),
        (("date", "s.d.", "1248, 31 avril"), "no day 31"),
        (("institution", "Archives fictives", ""), "A published dossier needs this field."),
        (("facsimile_pressmark", "", "x" * 301), "300 characters at most"),
        (("title", "Ancien titre", "Autre"), "Meanwhile this has become “Acte”"),
    ],
)
def test_one_refused_cell_keeps_the_whole_batch_back(editor, edit, cause):
    make_dossier(1), complete(make_dossier(2))
    (fault,) = post(editor, (1, "date", "", "1200"), (2, *edit)).json()["faults"]
    assert cause in fault["message"] and fault["column"] == edit[0]
    assert record(1).date.label == "" and not Batch.objects.exists()


def test_undoing_spares_later_edits(editor):
    dossier = make_dossier(title="Un acte")
    post(editor, (1, "title", "Un acte", "Don"), (1, "date", "", "1200"))
    with changing(dossier):
        dossier.date_label, dossier.subtitle = "vers 1200", "Plus tard"
        dossier.save()
    assert "“Date of the act” has been changed again" in undo(editor)
    assert (record(1).title, record(1).date.label, record(1).subtitle) == (
        "Un acte",
        "vers 1200",
        "Plus tard",
    )


def test_a_title_with_italics_is_left_to_the_form_and_an_abbreviation_is_spelt_out(editor):
    make_dossier(title='Un <hi rend="i">acte</hi>')
    assert (
        "italics" in post(editor, (1, "title", "Un acte", "Un don")).json()["faults"][0]["message"]
    )
    post(editor, (1, "institution", "", "Bibl. mun. Brenne"))
    assert record(1).institution.label == "Bibliothèque municipale de Brenne"


def test_a_new_name_is_announced_and_goes_with_its_batch_unless_it_is_used(editor):
    make_dossier(1), make_dossier(2)
    post(editor, (1, "countries", "", "Frnace & Italie"), (1, "editors", "", "Anne Fictve"))
    assert "spelling: Anne Fictve ; Frnace ; Italie." in editor.client.get(GRID).text.replace(
        "Fictve, Anne", "Anne Fictve"
    )
    Dossier.objects.get(number=2).countries.add(Place.objects.get(label_fr="Italie"))
    undo(editor)
    assert ([each.label for each in Place.objects.all()], Contributor.objects.count()) == (
        ["Italie"],
        0,
    )


def test_unpublished_changes_stay_private_and_take_the_batch_in(editor):
    make_dossier()
    editor.save(facsimile_pressmark="AF 2")
    post(editor, (1, "date", "", "1200"))
    assert (record(1).date.label, record(1).facsimile_pressmark) == ("1200", "")
    assert (edited(1).date.label, edited(1).facsimile_pressmark) == ("1200", "AF 2")


def test_it_is_for_editors_and_names_a_faulty_request(editor, member):
    make_dossier()
    assert [
        member.client.get(GRID).status_code,
        post(member, (1, "date", "", "1200")).status_code,
    ] == [403, 403]
    for body in ("{", "[1]", '[{"dossier": 1, "column": "version", "was": "", "value": ""}]'):
        assert editor.client.post(GRID, body, content_type="application/json").json() == {
            "error": "These changes cannot be read."
        }


def test_its_queries_do_not_grow_with_its_rows(editor, django_assert_max_num_queries):
    for number in range(1, 13):
        make_dossier(number, transcription=ACT)
    with django_assert_max_num_queries(55):
        assert len(page_of(editor.client.get(GRID)).xpath("//tbody/tr")) == 12


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("A touz ceus qui ces lettres verront, nous faisons savoir pour tous", "fr"),
        ("Ieu dic a totz aquest senhor lo far dels sieus", "oc"),
        ("Datum anno Domini", ""),
        ("Nous avons vu ces lettres : Ego notum facio quod cum omnibus", ""),
    ],
)
def test_a_language_is_proposed_only_when_it_is_plain(text, code):
    assert language_of(text) == code
