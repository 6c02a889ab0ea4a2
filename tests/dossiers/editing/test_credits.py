import pytest

from dossiers.editing import publishing
from dossiers.history import revisions
from dossiers.history.restoring import restore
from dossiers.models import Contributor
from tests.factories import complete, edit_text, make_dossier, record, staff

pytestmark = pytest.mark.django_db

WORDS = [f"verbum{rank}" for rank in range(50)]


def text(words):
    return f"<p>{' '.join(words)}</p>"


def credited():
    return [(each.person.surname, each.role) for each in record(1).credits if each.role != "editor"]


@pytest.fixture
def author():
    return staff("one", last_name="Fictive")


def test_a_small_correction_or_an_undone_slip_earns_no_credit(author):
    dossier = make_dossier(transcription=text(WORDS))
    for words in (["Verbum", *WORDS[1:]], ["x"], WORDS):
        edit_text(dossier, text(words), author=author)
    assert credited() == []


def test_work_saved_a_few_words_at_a_time_earns_it(author):
    dossier = make_dossier(transcription=text(WORDS[:30]))
    for count in range(32, 50, 3):
        edit_text(dossier, text(WORDS[:count]), author=author)
        assert credited() == [("Fictive", "transcription")] * (count >= 38)


def test_approving_others_work_then_correcting_it_earns_no_credit(author):
    dossier, editor = make_dossier(), staff("two", last_name="Relectrice")
    revision = revisions.open_revision(dossier, author)[0]
    edit_text(revision.copy, text(WORDS), author=author)
    revisions.publish_revision(revision, editor)
    edit_text(dossier, text(["Verbum", *WORDS[1:]]), author=editor)
    assert credited() == [("Fictive", "transcription")]


def renamed(contributor, surname):
    contributor.surname = surname
    contributor.save()
    return contributor.slug


def test_a_contributors_address_follows_their_name_until_it_has_been_public(client):
    dossier = complete(make_dossier(is_published=False))
    edit_text(dossier, "<p>Ego</p>", author=(account := staff("one")))
    contributor = Contributor.objects.get(account=account)
    assert (contributor.slug, renamed(contributor, "Fictive")) == (
        "contributeur-anonyme",
        "fictive",
    )
    publishing.publish(dossier)
    assert renamed(contributor, "Autre") == "fictive"
    assert "Autre" in client.get("/contributors/fictive/").text


def test_a_restored_version_credits_the_same_person_under_their_new_address():
    dossier = make_dossier(is_published=False)
    edit_text(dossier, "<p>Ego</p>", author=staff("one"))
    renamed(Contributor.objects.get(), "Fictive")
    edit_text(make_dossier(2), "<p>Nos</p>", author=staff("two"))
    restore(dossier, dossier.versions.get(number=2), None)
    assert credited() == [("Fictive", "transcription")]
