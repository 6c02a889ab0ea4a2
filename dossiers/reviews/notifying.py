"""Tells those concerned, by e-mail, of a step of a review or of a comment."""

from collections.abc import Iterable

from django.conf import settings
from django.contrib.auth.models import User
from django.db.models import Q
from django.template.loader import render_to_string
from django.utils import translation
from django.utils.text import Truncator
from django.utils.translation import gettext as _

from dossiers.history.timeline import sentence
from dossiers.models import Activity, Comment, Dossier
from dossiers.models.dossier import edits_everything
from dossiers.team.mail import send_later

Kind = Activity.Kind


def tell_of_step(activity: Activity) -> None:
    """A submission goes to the editors. The answer goes to those who did the work."""
    if not settings.ADELE_SENDS_MAIL:
        return
    dossier = activity.dossier
    assert dossier
    if activity.kind == Kind.SUBMITTED:
        people = _reviewers(dossier, activity.author_id)
    else:
        people = _at_work_on(dossier, before=activity)
    page = "review" if activity.kind == Kind.SENT_BACK else "changes"
    path = (
        dossier.get_absolute_url()
        if dossier.is_published and activity.kind == Kind.PUBLISHED
        else dossier.get_admin_url(page)
    )
    with translation.override(settings.LANGUAGE_CODE):  # that of each reader is not known
        _send(people, activity, sentence(activity), activity.message, path)


def tell_of_comment(comment: Comment) -> None:
    """A new comment goes to those at work on the dossier; a reply, to its thread."""
    if not settings.ADELE_SENDS_MAIL:
        return
    assert comment.dossier
    if thread := comment.parent:
        people = list(_staff(Q(pk=thread.author_id) | Q(pk__in=thread.replies.values("author"))))
    else:
        dossier = comment.dossier
        commenters = dossier.comments.filter(resolved_at=None, parent=None).values("author")
        people = [*_at_work_on(dossier), *_staff(Q(pk__in=commenters))]
        is_submitted = dossier.submitted_at or dossier.working_copy().submitted_at
        if is_submitted and not (comment.author and edits_everything(comment.author)):
            people += _reviewers(dossier, comment.author_id)
    with translation.override(settings.LANGUAGE_CODE):
        deed = _("replied to a comment") if thread else _("commented")
        _send(people, comment, deed, comment.body, comment.get_absolute_url())


def _staff(*conditions: Q) -> Iterable[User]:
    return User.objects.filter(*conditions, is_staff=True, is_active=True).exclude(email="")


def _reviewers(dossier: Dossier, submitter: int | None) -> list[User]:
    """The editors who are assigned to it, else all of them."""
    editors = [each for each in _staff() if edits_everything(each)]
    assigned = set(dossier.assignees.exclude(pk=submitter or 0))
    return [each for each in editors if each in assigned] or editors


def _at_work_on(dossier: Dossier, before: Activity | None = None) -> list[User]:
    """Its assignees, and whoever has saved, submitted or sent it back since it was published."""
    earlier = dossier.activities.exclude(pk=before.pk if before else 0)
    if published := earlier.filter(kind=Kind.PUBLISHED).first():
        earlier = earlier.filter(pk__gt=published.pk)
    work = earlier.filter(kind__in=[Kind.EDITED, Kind.RESTORED, Kind.SUBMITTED, Kind.SENT_BACK])
    return list(_staff(Q(pk__in=work.values("author")) | Q(pk__in=dossier.assignees.all())))


def _send(
    people: Iterable[User], news: Activity | Comment, deed: str, message: str, path: str
) -> None:
    dossier = news.dossier
    assert dossier
    subject = (
        f"[{settings.ADELE_SERIES}] {Truncator(dossier).chars(60)} — {news.author_name} {deed}"
    )
    context = {
        "news": news,
        "deed": deed,
        "message": message,
        "link": settings.ADELE_SITE_URL + path,
    }
    body = render_to_string("mail/review.txt", context)
    for person in set(people):
        if person.pk != news.author_id and dossier.is_revisable_by(person):
            send_later(person.email, subject, body)
