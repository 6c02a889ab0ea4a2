import pytest

from adele.worker import run_next_task
from dossiers.editing import changes
from dossiers.history.restoring import recover
from dossiers.models import Comment, Deletion
from tests.factories import complete, edit_text, make_dossier, record
from tests.servers import free_port
from tests.staff import Member

pytestmark = pytest.mark.django_db

TEXT = "<l>Ego salutem</l><l>dedi pratum, dedi vineam</l>"
DEEDS = "//*[@class='deed']"


@pytest.fixture(params=[True, False], ids=["revision", "draft"])
def dossier(request, member):
    dossier = complete(make_dossier(transcription=TEXT, is_published=request.param))
    dossier.assignees.add(member.user)
    return dossier


@pytest.fixture
def sent(settings, mailoutbox):
    """Runs the tasks, and gives the new messages."""
    settings.ADELE_SENDS_MAIL = True

    def new_messages():
        mailoutbox.clear()
        while run_next_task():
            pass
        return {each.to[0].partition("@")[0]: each.body for each in mailoutbox}

    return new_messages


def comment(who, body="Relire", field="transcription", **passage):
    who.post("review/", {"body": body, "field": field, **passage})
    return Comment.objects.last()


def marked(who):
    marks = who.get("review/").context["texts"]["transcription"]["marks"]
    return [(each["passage"]["start"], each["passage"]["text"]) for each in marks]


def test_work_is_submitted_sent_back_and_approved_and_each_is_told(dossier, member, editor, sent):
    Member("stranger", "Contributors")
    member.save(title="Don"), member.decide("submit", message="Titre & <date> revus")
    assert {name: "Titre & <date> revus" in body for name, body in sent().items()} == {
        "editor": True
    }
    assert editor.home("//*[@id='to-review']//blockquote") == ["Titre & <date> revus"]
    assert "Say in a message" in editor.decide("send-back").text
    for _click in range(2):
        editor.decide("send-back", message="Et la date ?")
    assert {name: "Et la date ?" in body for name, body in sent().items()} == {"member": True}
    assert (member.state(), editor.home("//*[@id='to-review']")) == ("Sent back.", [])
    assert member.home("//*[@id='returned']//blockquote") == ["Et la date ?"]
    member.save(date_label="1248"), member.decide("submit"), sent()
    editor.decide("publish", message="Merci")
    assert {name: "Merci" in body for name, body in sent().items()} == {"member": True}
    assert (record(1).title, record(1).is_published, member.state()) == ("Don", True, "Published.")
    assert [each.split()[:2] for each in member.reads("versions/", DEEDS)[:6]] == [
        ["Editor", "published"],
        ["Member", "submitted"],
        ["Member", "changed:"],
        ["Editor", "sent"],
        ["Member", "submitted"],
        ["Member", "changed:"],
    ]


def test_a_contributors_comment_on_submitted_work_reaches_the_editors(
    dossier, member, editor, sent
):
    member.save(title="Don"), member.decide("submit"), sent()
    comment(member)
    assert list(sent()) == ["editor"]


def test_a_mail_server_that_is_down_loses_no_work(dossier, member, editor, sent, settings):
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT = "127.0.0.1", free_port()
    member.save(title="Don"), member.decide("submit", message="Prêt")
    assert (sent(), editor.home("//*[@id='to-review']//blockquote")) == ({}, ["Prêt"])


def test_a_comment_follows_its_words_through_edits_and_undoing(dossier, member, editor):
    comment(editor, words="dedi", start=25)
    member.save(transcription="<p>In nomine.</p><p>Ego salutem</p><p>dedi pratum, dedi vineam</p>")
    assert marked(editor) == [(36, "dedi")]
    member.save(transcription="<p>x</p>")
    assert editor.reads("review/", "//*[@class='thread']/blockquote") == ["dedi"]
    assert "no longer in the text" in editor.get("review/").text
    member.save(transcription="<p>Ego salutem</p><p>dedi pratum, dedi vineam</p>")
    assert marked(editor) == [(25, "dedi")]


def test_a_comment_sent_from_a_stale_page_never_lands_on_other_words(dossier, editor):
    edit_text(dossier, f"<l>In nomine</l>{TEXT}")
    comment(editor, "Un", words="salutem\r\ndedi", start=4)
    assert not comment(editor, "Deux", words="dedi", start=25).passage.is_placed
    assert marked(editor) == [(14, "salutem\ndedi"), (0, "dedi")]


def test_a_comment_has_replies_is_resolved_and_tells_its_thread(dossier, member, editor, sent):
    thread = comment(editor, "<b>Titre</b> ?", "title")
    assert (comment(editor, "<b>Titre</b> ?", "title"), list(sent())) == (thread, ["member"])
    assert member.home("//*[@id='comments']//p") == ["Editor — <b>Titre</b> ?"]
    member.post("answer/", {"thread": thread.pk, "body": "Corrigé", "action": "resolve"})
    assert (list(sent()), member.home("//*[@id='comments']")) == (["editor"], [])
    assert editor.reads("review/", "//*[@class='resolved']//*[@class='typed']") == [
        "<b>Titre</b> ?",
        "Corrigé",
    ]
    editor.press("Reopen", "review/")
    assert len(member.reads("", "//*[@class='open-comments']//li")) == 1


def test_comments_and_history_outlive_the_deletion_of_their_dossier(dossier, member, editor):
    member.save(title="Don"), member.decide("submit", message="Prêt")
    comment(editor, words="salutem", start=4)
    changes.delete(dossier)
    assert editor.home("//*[@id='comments'] | //*[@id='to-review']") == []
    recover(Deletion.objects.get(), editor.user)
    assert (marked(member), member.reads("versions/", "//blockquote")) == (
        [(4, "salutem")],
        ["Prêt"],
    )


def test_an_answer_is_only_for_a_comment_of_its_own_dossier(dossier, member, editor):
    make_dossier(2)
    editor.post("review/", {"body": "Secret"}, number=2)
    assert (
        member.post("answer/", {"thread": Comment.objects.get().pk, "body": "a"}).status_code == 404
    )
