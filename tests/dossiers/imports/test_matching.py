"""An act is neither doubled nor overwritten unasked."""

import pytest

from dossiers.editing.changes import changing
from dossiers.markup import plain_line
from dossiers.models import Dossier
from tests.dossiers.imports.charters import tei, volume
from tests.dossiers.imports.documents import VOLUME, docx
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
    assert ("resembles dossier 1" in told(report)) == (not answer)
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
