import re

import pytest
from django.contrib.auth.models import Group, User
from django.test import Client
from django.utils import timezone
from django_tasks_db.models import DBTaskResult

from adele.worker import run_next_task
from dossiers.models import Invitation
from tests.factories import page_of, staff
from tests.servers import free_port

pytestmark = pytest.mark.django_db

PAGE = "/admin/dossiers/dossier/invitations/"
ACCOUNT = {
    "first_name": "Invitée",
    "last_name": "Fictive",
    "username": "nouvelle",
    "password1": "un long parchemin",
    "password2": "un long parchemin",
}


@pytest.fixture
def editor():
    client = Client(HTTP_ACCEPT_LANGUAGE="en")
    client.force_login(staff("editor", "Editors"))
    return client


def invite(editor, role="Contributors", **more):
    given = {"name": "Invitée <Fictive>", "role": Group.objects.get(name=role).pk, **more}
    (link,) = page_of(editor.post(PAGE, given, follow=True)).xpath("//input[@type='url']/@value")
    return link


@pytest.mark.parametrize(("role", "publishes"), [("Contributors", False), ("Editors", True)])
def test_a_newcomer_chooses_a_password_and_a_public_name_and_is_logged_in(
    editor, client, role, publishes
):
    assert "Your account is open" in client.post(invite(editor, role), ACCOUNT, follow=True).text
    account = User.objects.get(username="nouvelle")
    assert (account.has_perm("dossiers.publish_dossier"), account.is_superuser) == (
        publishes,
        False,
    )
    assert account.check_password("un long parchemin")
    assert account.contributor.slug == "invitee-fictive"
    assert client.get("/admin/dossiers/dossier/add/").status_code == 200


@pytest.mark.parametrize(
    "slip", [{"password2": "autre"}, {"username": "Editor"}, {"last_name": "\x01"}]
)
def test_a_slip_in_the_form_does_not_use_the_link_up(editor, client, slip):
    link = invite(editor)
    assert "errorlist" in client.post(link, ACCOUNT | slip).text
    assert client.post(link, ACCOUNT).status_code == 302


SPOILERS = {
    "used": lambda editor, link: Client().post(link, ACCOUNT | {"username": "autre"}),
    "expired": lambda editor, link: Invitation.objects.update(expires_at=timezone.now()),
    "cancelled": lambda editor, link: editor.post(
        f"{PAGE}{Invitation.objects.get().pk}/cancel-invitation/"
    ),
    "its author has left": lambda editor, link: User.objects.update(is_active=False),
}


@pytest.mark.parametrize("how", SPOILERS)
def test_a_link_stops_working(editor, client, how):
    SPOILERS[how](editor, link := invite(editor))
    assert client.post(link, ACCOUNT).status_code == 404
    assert not User.objects.filter(username="nouvelle").exists()


def test_inviting_the_same_person_again_gives_the_same_link(editor):
    assert invite(editor) == invite(editor)


def test_the_invitations_key_alone_opens_nothing(editor, client):
    invite(editor)
    assert client.get(f"/admin/invitation/{Invitation.objects.get().pk.hex}:x/").status_code == 404


def test_only_editors_see_the_links_and_only_for_the_two_roles(editor, client):
    client.force_login(staff("one", "Contributors"))
    assert client.get(PAGE).status_code == 403
    editor.post(PAGE, {"name": "Fictive", "role": Group.objects.create(name="Operators").pk})
    assert not Invitation.objects.exists()


def test_no_mail_is_tried_on_a_site_that_has_no_mail_server(editor):
    invite(editor, email="nouvelle@album.example")
    assert not run_next_task()


def test_the_link_is_mailed_once_the_mail_server_is_back(editor, client, settings, mailoutbox):
    working = settings.EMAIL_BACKEND
    settings.ADELE_SENDS_MAIL = True
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT = "127.0.0.1", free_port()
    invite(editor, email="nouvelle@album.example")
    assert (run_next_task(), run_next_task(), mailoutbox) == (True, False, [])
    settings.EMAIL_BACKEND = working
    DBTaskResult.objects.update(run_after=timezone.now())
    assert run_next_task()
    (message,) = mailoutbox
    assert (message.to, "Dear Invitée <Fictive>," in message.body) == (
        ["nouvelle@album.example"],
        True,
    )
    client.post(re.search(r"https://album\.example(/\S+)", message.body)[1], ACCOUNT)
    assert User.objects.get(username="nouvelle").email == "nouvelle@album.example"
