"""An act is neither doubled nor overwritten unasked."""

import pytest

from dossiers.editing.changes import changing
from dossiers.markup import plain_line
from dossiers.models import Dossier
from exports.word import export_word
from tests.dossiers.imports.charters import tei, volume
from tests.dossiers.imports.documents import HEADING, TEXT, VOLUME, docx
from tests.exports.test_editions import corrected
from tests.factories import edit_text, record, run_import, told
from vocabularies.models import Collection

pytestmark = pytest.mark.django_db

GIFT = "Ego Albericus de Monte dedi pratum meum ecclesie Vallis Crose in perpetuam elemosinam."
SALE = "Noverint universi quod Odo miles vendidit vineam suam pro decem libris parisiensium."
LEASE = "Nos abbas et conventus tradimus Petro molendinum nostrum ad annuum censum."
OTHERS = (
    "Sciant omnes comitem pacem fecisse cum burgensibus suis.",
    "Testamentum Marie vidue factum coram decano.",
)


def outcomes(report):
    return [each.outcome for each in report.entries if each.outcome != "read"]


def album():
    records = map(record, Dossier.objects.values_list("number", flat=True))
    return [
        (
            each.collection and each.collection.label,
            each.collection_number,
            plain_line(each.texts["transcription"])[:8],
        )
        for each in records
    ]


def act(text, **more):
    return tei(f"<p>{text}</p>", **more).encode()


@pytest.mark.parametrize(
    ("answer", "count", "word"),
    [({}, 1, "pratum"), ({"replace": True}, 1, "campum"), ({"new": True}, 2, "pratum")],
)
def test_an_act_that_only_resembles_a_dossier_waits_for_an_answer(answer, count, word):
    run_import({"don.xml": act(GIFT)})
    other = {"autre.xml": act(GIFT.replace("pratum", "campum"))}
    report = run_import(other, **answer)
    assert ("--new to make another" in told(report)) == (not answer)
    assert (Dossier.objects.count(), word in record(1).texts["transcription"]) == (count, True)
    assert outcomes(run_import(other)) == ["unchanged" if answer else "refused"]


def test_another_act_in_a_file_of_the_same_name_is_another_dossier():
    run_import({"acte.xml": act(GIFT)})
    assert outcomes(run_import({"acte.xml": act(SALE)})) == ["created"]


def test_an_act_whose_date_was_corrected_is_known_by_its_words():
    for year in (1231, 1232):
        run_import({"acte.xml": act(GIFT, front=f"<docDate>{year}</docDate>")})
    assert (Dossier.objects.count(), record(1).date.label) == (1, "1232")


def test_a_numbered_file_that_is_another_act_can_become_a_new_dossier_once():
    run_import({"12.xml": act(GIFT)})
    for outcome in ("created", "unchanged"):
        assert outcomes(run_import({"12.xml": act(SALE)}, new=True)) == [outcome]
    assert [each[2] for each in album()] == ["Ego Albe", "Noverint"]


@pytest.mark.parametrize(
    ("title", "second"), [("Autres actes", "Autres actes"), ("Actes fictifs", "Actes fictifs (2)")]
)
def test_two_volumes_with_the_same_identifiers_are_two(title, second):
    files = {"v.xml": volume(GIFT, SALE)}, {"v.xml": volume(*OTHERS, title=title)}
    assert [outcomes(run_import(each)) for each in files * 2] == [["created"] * 2] * 2 + [
        ["unchanged"] * 2
    ] * 2
    assert [each[0] for each in album()] == ["Actes fictifs"] * 2 + [second] * 2


def test_an_act_that_two_editions_publish_is_in_both():
    run_import({"v.xml": volume(GIFT, SALE, LEASE)})
    assert "resembles dossier 1" in told(
        run_import({"w.xml": volume(GIFT, *OTHERS, title="Autres actes")})
    )
    assert (Dossier.objects.count(), record(1).collection.label) == (6, "Actes fictifs")


def test_a_volume_that_is_retitled_corrected_and_enlarged_keeps_its_dossiers():
    run_import({"v.xml": volume(GIFT, SALE)})
    report = run_import(
        {"w.xml": volume(LEASE, GIFT, SALE.replace("decem", "novem"), title="Chartes")}
    )
    assert outcomes(report) == ["created", "changed", "changed"]
    assert album() == [
        ("Chartes", "2", "Ego Albe"),
        ("Chartes", "3", "Noverint"),
        ("Chartes", "1", "Nos abba"),
    ]
    assert Collection.objects.count() == 1


def test_a_new_title_undoes_no_edit_of_an_act_or_of_the_collection():
    run_import({"v.xml": volume(GIFT, SALE)})
    edit_text(Dossier.objects.get(number=1), f"<p>{GIFT} Amen.</p>")
    Collection.objects.update(label_fr="Le cartulaire")
    assert "refused" not in outcomes(run_import({"v.xml": volume(GIFT, SALE, title="Chartes")}))
    assert ("Amen" in record(1).texts["transcription"], album()[0][0], len(album())) == (
        True,
        "Le cartulaire",
        2,
    )


def test_a_volume_whose_acts_were_all_rewritten_here_is_not_doubled():
    run_import(files := {"v.xml": volume(GIFT, SALE)})
    for dossier, words in zip(Dossier.objects.all(), OTHERS, strict=True):
        edit_text(dossier, f"<p>{words}</p>")
        with changing(dossier):
            dossier.collection_number = "bis"
            dossier.save()
    assert outcomes(run_import(files)) == ["unchanged"] * 2


def test_a_corrected_word_volume_changes_only_the_act_that_differs():
    run_import({"v1.docx": docx(*VOLUME.splitlines())})
    report = run_import({"v2.docx": docx(*VOLUME.replace("decem", "novem").splitlines())})
    assert outcomes(report) == ["unchanged", "changed"]


def receipt(year, name):
    return (
        f"{year}, mai. — Dijon.",
        f"Quittance de {name}.",
        "A. Original, Arch. dép. Côte-d’Or, B 11.",
        f"Ego {name} {GIFT[4:]}",
    )


def test_another_act_in_the_same_formula_and_file_name_is_not_taken_for_a_correction():
    run_import({"Document1.docx": docx(*receipt(1301, "Odo"))})
    assert outcomes(run_import({"Document1.docx": docx(*receipt(1344, "Petrus"))})) == ["refused"]
    assert record(1).date.label == "1301, mai"


def test_a_second_tome_in_the_same_formula_is_another_volume():
    for year, names in ((1201, ("Odo", "Hugo")), (1301, ("Petrus", "Simon"))):
        acts = [(str(rank), *receipt(year + rank, name)) for rank, name in enumerate(names, 1)]
        assert (
            outcomes(run_import({"tome.docx": docx("Chartes", *acts[0], *acts[1])}))
            == ["created"] * 2
        )
    assert [each[0] for each in album()] == ["Chartes"] * 2 + ["Chartes (2)"] * 2


@pytest.mark.parametrize(
    "texts",
    [(GIFT, SALE, LEASE), [GIFT.replace("Albericus", name) for name in ("Odo", "Hugo", "Simon")]],
)
def test_an_act_that_is_inserted_takes_no_other_acts_dossier(texts):
    run_import({"v.xml": volume(*texts[1:])})
    before = [record(number).texts for number in (1, 2)]
    assert outcomes(run_import({"v.xml": volume(*texts)})) == ["created", "changed", "changed"]
    assert [record(number).texts for number in (1, 2)] == before
    assert outcomes(run_import({"v.xml": volume(*texts)})) == ["unchanged"] * 3


def test_an_act_that_was_rewritten_under_its_number_is_asked_about():
    run_import({"v.docx": docx(*VOLUME.splitlines())})
    report = run_import(
        {
            "v.docx": docx(
                *VOLUME.replace("Ego Odo vendidi vineam meam pro decem libris.", SALE).splitlines()
            )
        }
    )
    assert (outcomes(report), len(album())) == (["unchanged", "refused"], 2)


def test_only_one_act_can_replace_a_dossier():
    run_import({"odo.xml": act(GIFT)})
    others = {f"{name}.xml": act(GIFT.replace("Albericus", name)) for name in ("Petrus", "Hugo")}
    assert outcomes(run_import(others, replace=True)) == ["changed", "refused"]


def test_the_admins_box_does_not_answer_for_the_user():
    run_import({"odo.xml": act(GIFT)})
    assert outcomes(run_import({"b.xml": act(f"{GIFT} Amen.")}, replace=True, asks=True)) == [
        "refused"
    ]


def test_a_correction_that_came_through_word_outlasts_its_source():
    run_import(
        source := {"v.xml": volume(f"Ego {GIFT}", SALE).replace(b"Ego Ego", b"Ego <ex>E</ex>go")}
    )
    run_import({"1.docx": corrected(export_word([record(1)]))})
    assert outcomes(run_import(source)) == ["unchanged"] * 2
    assert (
        outcomes(run_import({"v.xml": source["v.xml"].replace(b"pratum", b"campum")}))[0]
        == "refused"
    )
    assert album()[0][2].startswith("Nos")


def test_an_old_word_export_does_not_undo_a_later_import():
    run_import({"7.xml": act(GIFT)})
    old = export_word([record(7)])
    run_import({"7.xml": act(f"{GIFT} Amen.")})
    assert outcomes(run_import({"7.docx": old})) == ["refused"]


def test_a_document_does_not_undo_a_table():
    run_import({"7.docx": docx(*HEADING, TEXT), "t.csv": b"No;Cote\n7;H 99"})
    run_import({"7.docx": docx(*HEADING, f"{TEXT} Amen.")})
    assert (record(7).pressmarks[0].label, "Amen" in record(7).texts["transcription"]) == (
        "H 99",
        True,
    )


def test_a_document_of_another_date_does_not_join_a_dossier_by_its_name():
    run_import({"t.csv": b"No;Date\n7;1400"})
    assert outcomes(run_import({"7.docx": docx(*HEADING, TEXT)})) == ["refused"]
