import pytest

from dossiers.editing.changes import changing
from dossiers.models import Dossier
from tests.factories import older_tei, record, refusal, run_import

pytestmark = pytest.mark.django_db

TEI = older_tei(title="1248, 11 mai. Acte d’officialité")


def table(**cells):
    return "\n".join("\t".join(row) for row in (["N°", *cells], ["7", *cells.values()])).encode()


@pytest.mark.parametrize("runs", [["table", "tei"], ["tei", "table"], ["table tei"], ["tei table"]])
def test_the_table_wins_and_the_header_keeps_its_title_and_finer_date_in_any_order(runs):
    files = {"tei": TEI, "table": table(title="Vente", creation_label="1248")}
    for names in runs:
        run_import({name: files[name] for name in names.split()})
    dossier = record()
    assert (dossier.title, dossier.date.label) == ("Vente", "1248, 11 mai")
    assert dossier.other_title == "1248, 11 mai. Acte d’officialité"


def test_a_date_that_disagrees_is_reported():
    (entry,) = run_import({"7.xml": TEI, "t": table(creation_label="1249")}).entries
    assert record().date.label == "1249"
    assert "1248, 11 mai" in entry.notices[0]


def test_labels_match_whatever_their_case_accents_or_dots_and_share_a_cell():
    run_import(
        {
            "t": table(
                types="evêque&Prince, comte…",
                traditions="orig",
                actualDistricts="Bray ; Vexin, Caux",
            )
        }
    )
    dossier = record()
    assert [term.code for term in dossier.acte_types + dossier.traditions] == [
        "eveque",
        "prince",
        "orig",
    ]
    assert [term.label for term in dossier.districts] == ["Bray", "Caux", "Vexin"]


def test_an_unknown_institution_is_created_and_an_unknown_acte_type_reported():
    (entry,) = run_import({"t": table(types="Sultan", institution="Archives fictives")}).entries
    assert (record().acte_types, record().institution.label) == ((), "Archives fictives")
    assert any("“Sultan” is not among" in notice for notice in entry.notices)


def test_a_changed_cell_leaves_alone_what_was_edited_in_another():
    run_import({"t": table(title="Vente", subtitle="Un pré")})
    dossier = Dossier.objects.get()
    with changing(dossier):
        dossier.title = "Don"
        dossier.save()
    run_import({"t": table(title="Vente", subtitle="Une vigne")})
    assert (record().title, record().subtitle) == ("Don", "Une vigne")


def test_a_title_in_a_table_is_text_not_markup():
    run_import({"t": table(title="Dupont & fils <1248>")})
    assert Dossier.objects.get().plain_title == "Dupont & fils <1248>"


def test_a_null_character_is_named_as_the_cause():
    assert "null characters" in refusal({"t.csv": table(title="Ven\0te")})
