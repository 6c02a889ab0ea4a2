"""Every write, tried by each kind of user."""

from functools import partial

import pytest
from django.contrib.auth.models import Group
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction
from rest_framework.test import APIClient

from dossiers.admin.urls import DOSSIER_VIEWS
from dossiers.editing import changes, publishing
from dossiers.editing.changes import changing
from dossiers.editing.credits import contributor_of
from dossiers.history import revisions
from dossiers.imports import uploads
from dossiers.models import (
    Activity,
    Comment,
    Contributor,
    Deletion,
    Dossier,
    Event,
    Invitation,
    Page,
    Revision,
    Version,
)
from tests.factories import (
    add_page,
    add_zone,
    complete,
    edit_text,
    exported,
    form_data,
    image,
    link,
    make_dossier,
    manifest,
    mark_part,
    older_tei,
    record,
    staff,
    xpath,
)
from vocabularies.models import ActeType

pytestmark = pytest.mark.django_db

LIST, API = "/admin/dossiers/dossier/", "/api/dossiers/1/"
NUMBERED, REVISION = "/admin/dossiers/", "/api/dossiers/3/revision/"
WORDS = {"start": 0, "end": 3}
ZONE = {"page": 1, "kind": "line", "shape": "circle", "coordinates": [5, 5, 5]}
STAFF, TEAM, EDITOR = {"stranger", "member", "editor"}, {"member", "editor"}, {"editor"}


class World:
    def __init__(self, admin_client):
        self.admin = admin_client
        self.dossier = make_dossier(
            is_published=False,
            transcription="<l>Ego salutem</l><l>dedi</l>",
            translation="<l>Moi salut</l><l>don</l>",
        )
        complete(self.dossier)
        self.part = mark_part(self.dossier, "salutem", "todo")
        self.link = link(self.dossier, "salutem", "salut")
        add_zone(add_page(self.dossier), "Ego")
        changes.delete(make_dossier(2))
        self.public = make_dossier(3)
        self.url = f"{LIST}{self.dossier.pk}/"
        self.users = {"anonymous": None, "editor": staff("editor", "Editors")}
        self.users |= {name: staff(name, "Contributors") for name in ("stranger", "member")}
        for dossier in (self.dossier, self.public):
            dossier.assignees.add(self.users["member"])

    def form(self, url, form_id="dossier_form", **typed):
        return "form", url, {**form_data(self.admin.get(url), form_id), **typed}

    def revised(self, *, conflict=False):
        """The published dossier's revision, which has changed its regeste."""
        revision = revisions.open_revision(self.public, None)[0]
        edit_text(revision.copy, "<p>Revu</p>", "regeste")
        if conflict:
            edit_text(self.public, "<p>Direct</p>", "regeste")
        return Revision.objects.get()

    def discarded(self):
        revisions.discard(revision := self.revised())
        return revision.pk

    def thread(self):
        return self.dossier.comments.create(body="Relire").pk

    def action(self, name, dossier=None, **more):
        return (
            "form",
            LIST,
            {"action": name, "_selected_action": (dossier or self.dossier).pk, **more},
        )


def terms(*codes):
    return list(ActeType.objects.filter(code__in=codes).values_list("pk", flat=True))


TERMS = "/admin/vocabularies/actetype/"


def previewed(author):
    return uploads.preview([SimpleUploadedFile("7.xml", older_tei())], author).pk


def invited(author):
    return Invitation.objects.create(
        name="Fictive", role=Group.objects.first(), invited_by=author
    ).pk


WRITES = {
    "save and publish": (EDITOR, lambda w: w.form(f"{NUMBERED}1/", _publish="1")),
    "publish from the bar": (EDITOR, lambda w: ("form", f"{NUMBERED}1/publish-now/", {})),
    "start a dossier": (STAFF, lambda w: ("form", f"{LIST}start/", {})),
    "save one field": (TEAM, lambda w: w.form(w.url + "change/", title="Autre", _only="title")),
    "tie all": (
        TEAM,
        lambda w: add_zone(Page.objects.get()) and ("post", API + "zones/tie-all/", None),
    ),
    "change many zones": (TEAM, lambda w: ("post", API + "zones/batch/", {"add": [ZONE]})),
    "remove many parts": (TEAM, lambda w: ("post", API + "speech-parts/batch/", {"remove": [1]})),
    "submit with a message": (TEAM, lambda w: ("form", f"{NUMBERED}1/submit/", {"message": "a"})),
    "send back with a message": (
        EDITOR,
        lambda w: (
            publishing.submit(w.dossier) or ("form", f"{NUMBERED}1/send-back/", {"message": "a"})
        ),
    ),
    "approve": (
        EDITOR,
        lambda w: ("form", f"{NUMBERED}3/publish/", {"seen": w.revised().copy.tag}),
    ),
    "take off the site": (EDITOR, lambda w: ("form", f"{NUMBERED}3/unpublish/", {})),
    "discard": (TEAM, lambda w: ("form", f"{NUMBERED}3/discard/", {"revision": w.revised().pk})),
    "recover a revision": (
        TEAM,
        lambda w: ("form", f"{NUMBERED}3/recover/", {"revision": w.discarded()}),
    ),
    "settle": (
        TEAM,
        lambda w: (
            "form",
            f"{NUMBERED}3/settle/",
            {"field": "regeste", "keep": "public", "seen": w.revised(conflict=True).copy.tag},
        ),
    ),
    "comment": (TEAM, lambda w: ("form", f"{NUMBERED}3/review/", {"body": "a"})),
    "reply": (
        TEAM,
        lambda w: ("form", f"{NUMBERED}1/answer/", {"thread": w.thread(), "body": "a"}),
    ),
    "resolve": (
        TEAM,
        lambda w: ("form", f"{NUMBERED}1/answer/", {"thread": w.thread(), "action": "resolve"}),
    ),
    "write from the desk": (
        TEAM,
        lambda w: ("desk", "/api/dossiers/3/texts/regeste/", {"tei": "<p>a</p>"}),
    ),
    "open a revision": (TEAM, lambda w: ("post", REVISION, None)),
    "patch a revision": (TEAM, lambda w: w.revised() and ("patch", REVISION, {"title": "Autre"})),
    "put a revision's text": (
        TEAM,
        lambda w: w.revised() and ("put", REVISION + "texts/regeste/", {"tei": "<p>a</p>"}),
    ),
    "add a revision's row": (
        TEAM,
        lambda w: (
            w.revised() and ("post", REVISION + "speech-parts/", {"type": "salut", "wording": "a"})
        ),
    ),
    "delete a revision": (TEAM, lambda w: w.revised() and ("delete", REVISION, None)),
    "recover by the API": (
        TEAM,
        lambda w: ("post", f"{REVISION}discarded/{w.discarded()}/recover/", None),
    ),
    "settle by the API": (
        TEAM,
        lambda w: (
            w.revised(conflict=True)
            and ("post", REVISION + "conflicts/", {"field": "regeste", "keep": "public"})
        ),
    ),
    "publish a revision": (EDITOR, lambda w: w.revised() and ("post", REVISION + "publish/", None)),
    "withdraw by the API": (
        EDITOR,
        lambda w: (
            edit_text(w.public, "<p>Un</p>")
            or ("post", "/api/dossiers/3/versions/1/withdraw/", None)
        ),
    ),
    "create": (STAFF, lambda w: w.form(f"{LIST}add/", title="Neuf")),
    "edit": (TEAM, lambda w: w.form(w.url + "change/", title="Autre")),
    "edit a published dossier": (
        TEAM,
        lambda w: w.form(f"{LIST}{w.public.pk}/change/", title="Autre"),
    ),
    "submit": (TEAM, lambda w: w.form(w.url + "change/", _submit="1")),
    "tick published": (EDITOR, lambda w: w.form(w.url + "change/", is_published="on")),
    "assign": (
        EDITOR,
        lambda w: w.form(
            w.url + "change/", assignees=[user.pk for user in w.users.values() if user]
        ),
    ),
    "publish": (EDITOR, lambda w: w.action("publish")),
    "unpublish": (EDITOR, lambda w: w.action("unpublish", w.public)),
    "send back": (EDITOR, lambda w: publishing.submit(w.dossier) or w.action("send_back")),
    "delete several": (EDITOR, lambda w: w.action("delete_selected", post="yes")),
    "delete": (EDITOR, lambda w: ("form", w.url + "delete/", {"post": "yes"})),
    "restore": (
        TEAM,
        lambda w: ("form", w.url + "restore/", {"version": 1, "seen": w.dossier.version}),
    ),
    "withdraw": (
        EDITOR,
        lambda w: (
            edit_text(w.public, "<p>Un</p>") or ("form", f"{NUMBERED}3/withdraw/?version=1", {})
        ),
    ),
    "invite": (
        EDITOR,
        lambda w: (
            "form",
            f"{LIST}invitations/",
            {"name": "Fictive", "role": Group.objects.first().pk},
        ),
    ),
    "cancel an invitation": (
        EDITOR,
        lambda w: (
            "form",
            f"{LIST}invitations/{invited(w.users['editor'])}/cancel-invitation/",
            {},
        ),
    ),
    "recover": (
        EDITOR,
        lambda w: ("form", f"{LIST}deleted/", {"deletion": Deletion.objects.get().pk}),
    ),
    "classify": (TEAM, lambda w: ("form", f"{LIST}queue/", {"part": w.part.pk, "type": "salut"})),
    "import": (
        EDITOR,
        lambda w: ("form", f"{LIST}import/{previewed(w.users['editor'])}/upload/", {}),
    ),
    "remove the specimens": (
        EDITOR,
        lambda w: make_dossier(9001, title="Spécimen") and ("form", f"{LIST}remove-specimens/", {}),
    ),
    "add a contributor": (
        STAFF,
        lambda w: ("form", "/admin/dossiers/contributor/add/", {"surname": "Fictive"}),
    ),
    "rename a contributor": (
        EDITOR,
        lambda w: (
            "form",
            f"/admin/dossiers/contributor/{Contributor.objects.get().pk}/change/",
            {"surname": "Autre"},
        ),
    ),
    "add an institution": (
        STAFF,
        lambda w: w.form(
            "/admin/vocabularies/institution/add/", "institution_form", label_fr="Autres archives"
        ),
    ),
    "add a term": (
        EDITOR,
        lambda w: w.form(f"{TERMS}add/", "actetype_form", code="neuf", label_fr="Neuf"),
    ),
    "reword a term": (
        EDITOR,
        lambda w: w.form(f"{TERMS}{terms('pape')[0]}/change/", "actetype_form", label_fr="Autre"),
    ),
    "delete a term": (
        EDITOR,
        lambda w: ("form", f"{TERMS}{terms('pape')[0]}/delete/", {"post": "yes"}),
    ),
    "review a term": (
        EDITOR,
        lambda w: ("form", TERMS, {"action": "mark_reviewed", "_selected_action": terms("pape")}),
    ),
    "merge terms": (
        EDITOR,
        lambda w: (
            "form",
            TERMS,
            {"action": "merge", "_selected_action": terms("pape"), "into": terms("legat")[0]},
        ),
    ),
    "load terms": (
        EDITOR,
        lambda w: (
            "form",
            f"{TERMS}load/",
            {"table": SimpleUploadedFile("t.csv", b"code,label_fr\nneuf,Neuf")},
        ),
    ),
    "put a text": (TEAM, lambda w: ("put", API + "texts/regeste/", {"tei": "<p>Don</p>"})),
    "put a published text": (
        EDITOR,
        lambda w: ("put", "/api/dossiers/3/texts/regeste/", {"tei": "<p>Don</p>"}),
    ),
    "add a part": (
        TEAM,
        lambda w: ("post", API + "speech-parts/", {"type": "salut", "passage": WORDS}),
    ),
    "put a part": (TEAM, lambda w: ("put", API + "speech-parts/1/", {"type": "salut"})),
    "patch a part": (TEAM, lambda w: ("patch", API + "speech-parts/1/", {"note": "Bref"})),
    "delete a part": (TEAM, lambda w: ("delete", API + "speech-parts/1/", None)),
    "add a link": (
        TEAM,
        lambda w: ("post", API + "alignments/", {"transcription": WORDS, "translation": WORDS}),
    ),
    "patch a link": (
        TEAM,
        lambda w: ("patch", f"{API}alignments/{w.link.pk}/", {"translation": WORDS}),
    ),
    "put a link": (
        TEAM,
        lambda w: (
            "put",
            f"{API}alignments/{w.link.pk}/",
            {"transcription": WORDS, "translation": WORDS},
        ),
    ),
    "patch a zone": (TEAM, lambda w: ("patch", API + "zones/1/", {"tei": "Autre"})),
    "add a page": (
        TEAM,
        lambda w: ("form", API + "pages/", {"file": SimpleUploadedFile("a.jpg", image(70))}),
    ),
    "patch a page": (TEAM, lambda w: ("patch", API + "pages/1/", {"label": "Recto"})),
    "delete a page": (TEAM, lambda w: ("delete", API + "pages/1/", None)),
    "submit a manifest": (
        STAFF,
        lambda w: (
            "form",
            f"{LIST}manifests/",
            {"file": SimpleUploadedFile("m.json", manifest("http://127.0.0.1:9/a.jpg"))},
        ),
    ),
    "post a dossier": (STAFF, lambda w: ("post", "/api/dossiers/", {"title": "Neuf"})),
    "patch a dossier": (TEAM, lambda w: ("patch", API, {"title": "Autre"})),
    "publish by the API": (EDITOR, lambda w: ("patch", API, {"is_published": True})),
    "add a commentary": (
        TEAM,
        lambda w: ("post", API + "commentaries/", {"type": "history", "tei": "<p>a</p>"}),
    ),
    "word the home page": (
        EDITOR,
        lambda w: (
            "form",
            "/admin/dossiers/sitetext/add/",
            {"place": "home", "language": "fr", "tei": "a"},
        ),
    ),
    "set the imprint": (
        EDITOR,
        lambda w: ("form", "/admin/dossiers/imprint/add/", {"place": "Paris"}),
    ),
    "delete a link": (TEAM, lambda w: ("delete", f"{API}alignments/{w.link.pk}/", None)),
    "align by line": (TEAM, lambda w: ("post", API + "alignments/by-line/", None)),
    "add a zone": (TEAM, lambda w: ("post", API + "zones/", ZONE)),
    "put a zone": (TEAM, lambda w: ("put", API + "zones/1/", ZONE)),
    "delete a zone": (TEAM, lambda w: ("delete", API + "zones/1/", None)),
}


def state():
    """Every change to a dossier or a term leaves a version or an event, but for these."""
    unannounced = Dossier.objects.values_list("submitted_at", "assignees")
    return (
        Event.objects.count(),
        Version.objects.count(),
        Invitation.objects.count(),
        Activity.objects.count(),
        Revision.objects.count(),
        list(Comment.objects.values_list("resolved_at")),
        list(unannounced),
        ActeType.objects.filter(model_written=True).count(),
    )


def changes_something(client, world, request):
    with transaction.atomic():
        method, url, data = request(world)
        before = state()
        own = {
            "form": partial(client.post, format="multipart"),
            "desk": partial(client.put, HTTP_X_WORKING_COPY="1"),
        }
        send = own.get(method) or getattr(client, method)
        assert send(url, data).status_code < 500
        changed = state() != before
        transaction.set_rollback(True)
    return changed


def test_a_write_changes_something_only_for_those_who_may_make_it(admin_client):
    world = World(admin_client)
    clients = {who: APIClient() for who in world.users}
    for who in STAFF:
        clients[who].force_login(world.users[who])
    writers = {
        name: {who for who, client in clients.items() if changes_something(client, world, request)}
        for name, (_allowed, request) in WRITES.items()
    }
    assert writers == {name: allowed for name, (allowed, _request) in WRITES.items()}


@pytest.mark.parametrize(
    "page", ["change", "parts", "suggestions", "alignment", "mending", "versions"]
)
def test_a_drafts_admin_pages_are_for_its_team(page, admin_client, client):
    world, readers = World(admin_client), set()
    for who in STAFF:
        client.force_login(world.users[who])
        readers |= {who} if client.get(f"{world.url}{page}/").status_code == 200 else set()
    assert readers == TEAM


PAGES = {"facsimile", "parts", "suggestions", "alignment", "mending", "versions", "compare"}
PAGES |= {"state", "preview", "changes", "review", "translation", "commentaries", "decision"}
PAGES |= {"copies"}


def test_a_revision_is_read_by_its_team_alone(admin_client):
    world = World(admin_client)
    world.revised()
    urls = [f"{NUMBERED}3/{page}/?from=1&to=1" for page in PAGES]
    urls += [REVISION + end for end in ("", "changes/", "conflicts/", "discarded/", "zones/")]
    readers = {url: set() for url in urls}
    for who, user in world.users.items():
        client = APIClient()
        if user:
            client.force_login(user)
        for url in urls:
            send = client.post if "/copies/" in url else client.get
            readers[url] |= {who} if send(url).status_code == 200 else set()
    assert readers == dict.fromkeys(urls, TEAM)


def test_a_revisions_contents_are_for_its_team_alone(admin_client):
    world, readers = World(admin_client), set()
    edit_text(world.revised().copy, "<p>Inédit</p>")
    for who in STAFF:
        (client := APIClient()).force_login(world.users[who])
        reply = client.get("/api/dossiers/3/contents/", HTTP_X_WORKING_COPY="1")
        readers |= {who} if "Inédit" in reply.text else set()
    assert readers == TEAM


def test_these_tables_cover_every_route_of_a_dossier(admin_client):
    world, routes = World(admin_client), set()
    for _allowed, request in WRITES.values():
        with transaction.atomic():
            routes.add(request(world)[1].partition("?")[0].split("/")[-2])
            transaction.set_rollback(True)
    assert set(DOSSIER_VIEWS) - routes - PAGES == set()


def test_a_credit_gives_a_contributor_the_draft():
    dossier, user = make_dossier(is_published=False), staff("one", "Contributors")
    assert not Dossier.objects.visible_to(user)
    with changing(dossier):
        dossier.credits.create(contributor=contributor_of(user), role="other")
    assert dossier.is_editable_by(user)


def test_saving_a_text_credits_its_author_with_that_role():
    dossier = make_dossier()
    edit_text(
        dossier,
        "<p>Don</p>",
        "translation",
        staff("one", first_name="Traductrice", last_name="Fictive"),
    )
    assert xpath(exported(1), "//t:respStmt/t:resp/text() | //t:respStmt//t:surname/text()") == [
        "traduction",
        "Fictive",
    ]
    assert record(1).version == 2


def test_an_account_with_no_name_is_credited_without_giving_its_login_away():
    edit_text(make_dossier(), "<p>Ego</p>", author=staff("secret", email="secret@album.example"))
    assert b"secret" not in exported(1)
    assert [credit.role for credit in record(1).credits] == ["transcription"]


def test_a_namesake_gains_nothing_and_cannot_learn_a_drafts_title(client):
    hidden = complete(make_dossier(2, title="Secret", is_published=False))
    user, own = (
        staff("one", "Contributors", first_name="Éditeur", last_name="Fictif"),
        make_dossier(is_published=False),
    )
    own.assignees.add(user)
    edit_text(own, "<p>Ego</p>", author=user)
    assert not hidden.is_editable_by(user)
    client.force_login(user)
    url = f"{LIST}{own.pk}/change/"
    assert (
        "Secret"
        not in client.post(
            url, {**form_data(client.get(url)), "related": hidden.pk}, follow=True
        ).text
    )


def test_typing_is_given_back_if_the_dossier_is_no_longer_theirs(client):
    user, dossier = staff("one", "Contributors"), complete(make_dossier(is_published=False))
    dossier.assignees.add(user)
    client.force_login(user)
    url = f"{LIST}{dossier.pk}/change/"
    data = {**form_data(client.get(url)), "regeste": "<p>Longue peine</p>"}
    dossier.assignees.clear()
    assert "Longue peine" in client.post(url, data).text
