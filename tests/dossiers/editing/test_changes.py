import pytest
from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction

from dossiers.editing import changes, publishing
from dossiers.editing.changes import StaleVersionError, changing
from dossiers.editing.texts import write_text
from dossiers.models import Contributor, Dossier, Text
from dossiers.signals import dossier_changed
from dossiers.specimens import remove_specimens
from tests.factories import complete, make_dossier, mark_part, record
from vocabularies.models import Institution, Language

pytestmark = pytest.mark.django_db


@pytest.fixture
def announced():
    versions = []

    def listen(change, **kwargs):
        versions.append((change.after.number, change.after.version))

    dossier_changed.connect(listen)
    yield versions
    dossier_changed.disconnect(listen)


def test_a_change_of_many_parts_is_one_version_and_one_signal(announced):
    complete(make_dossier())
    assert announced == [(1, 1), (1, 2)]


def test_saving_without_a_change_makes_no_version(announced):
    dossier = make_dossier()
    with changing(dossier):
        dossier.save()
    assert announced == [(1, 1)]


def test_a_stale_version_is_refused():
    with pytest.raises(StaleVersionError), changing(complete(make_dossier()), expected_version=1):
        pass


def test_an_instance_that_was_read_earlier_undoes_nothing():
    earlier = make_dossier()
    complete(Dossier.objects.get())
    with changing(earlier):
        earlier.title = "Don"
        earlier.save()
    assert (record(1).title, record(1).date.label, record(1).version) == ("Don", "s.d.", 3)


def test_a_change_that_fails_leaves_nothing():
    dossier = make_dossier()
    with pytest.raises(ZeroDivisionError), changing(dossier):
        write_text(dossier, "regeste", "<p>a</p>")
        raise ZeroDivisionError
    assert record(1).texts == {}


@pytest.mark.parametrize(
    ("model", "lookup", "name"),
    [
        (Language, {"code": "la"}, "label_fr"),
        (Institution, {}, "label_fr"),
        (Contributor, {}, "surname"),
    ],
)
def test_renaming_refreshes_the_dossiers_that_show_it_and_no_other(announced, model, lookup, name):
    complete(make_dossier(1))
    make_dossier(2)
    announced.clear()
    renamed = model.objects.get(**lookup)
    renamed.save()
    setattr(renamed, name, "Autre")
    renamed.save()
    assert announced == [(1, 3)]


def test_a_link_to_a_deleted_speech_part_goes_and_its_words_stay():
    dossier = make_dossier(transcription="<p>salutem</p>")
    part = mark_part(dossier, "salutem")
    with changing(dossier):
        write_text(dossier, "regeste", '<p>le <ref target="#part-1">salut</ref></p>')
    assert "#part-1" in record(1).texts["regeste"]
    with changing(dossier):
        part.delete()
    assert record(1).texts["regeste"] == "<p>le salut</p>"


def test_deleting_a_dossier_refreshes_those_that_name_it():
    first, second = make_dossier(1), make_dossier(2)
    first.related.add(second)
    changes.delete(second)
    assert (record(1).related, record(1).version) == ((), 2)


def test_publishing_asks_for_the_required_fields():
    dossier = make_dossier(is_published=False)
    assert publishing.publish(dossier) == [
        "scientific editor",
        "date",
        "language",
        "institution",
        "pressmark",
    ]
    assert not record(1).is_published
    assert publishing.publish(complete(dossier)) == []
    assert record(1).is_published


@pytest.mark.parametrize(
    "breach",
    [
        lambda: Dossier.objects.update(
            date_earliest=12490101, date_latest=12480101, date_when="1248"
        ),
        lambda: Dossier.objects.update(date_when="1248"),
        lambda: Dossier.objects.update(published_on=""),
        lambda: Dossier.objects.create(number=1),
        lambda: Text.objects.create(
            dossier=Dossier.objects.get(), kind="transcription", tei="<p>b</p>"
        ),
        lambda: Dossier.objects.get().speech_parts.update(passage_end=0),
        lambda: Dossier.objects.get().pages.create(width=0),
    ],
)
def test_the_database_itself_refuses_what_makes_no_sense(breach):
    mark_part(make_dossier(transcription="<p>salutem</p>"), "salutem")
    with pytest.raises(IntegrityError), transaction.atomic():
        breach()


def test_removing_the_specimens_takes_only_what_is_theirs(specimens):
    complete(make_dossier(1))
    assert remove_specimens() == 3
    assert [dossier.number for dossier in Dossier.objects.all()] == [1]
    assert [str(person) for person in Contributor.objects.all()] == ["Éditeur Fictif"]


def test_publishing_and_renumbering_inside_a_change_are_part_of_its_one_version():
    dossier = complete(make_dossier(is_published=False))
    with changing(dossier):
        publishing.renumber(dossier, 5)
        assert publishing.publish(dossier) == []
    assert (dossier.version, dossier.versions.first().differences) == (
        3,
        ["number", "is_published", "published_on"],
    )


@pytest.mark.parametrize(("renumbered", "number"), [(1, 3), (2, 1)], ids=["was public", "taken"])
def test_a_number_that_is_taken_or_has_been_public_does_not_change(renumbered, number):
    publishing.unpublish(make_dossier(1))
    make_dossier(2, is_published=False)
    with pytest.raises(ValidationError, match="This number is taken"):
        publishing.renumber(Dossier.objects.get(number=renumbered), number)
