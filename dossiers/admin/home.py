"""What the admin's first page shows: each person's work, then the album's."""

from dataclasses import dataclass
from typing import Any

from django.db.models import Max, Q
from django.http import HttpRequest
from django.urls import reverse
from django.utils.translation import gettext as _

from dossiers import disk
from dossiers.admin.filters import MissingFilter, WorkFilter, lacking, with_work
from dossiers.admin.requests import author_of
from dossiers.admin.untyped_parts import parts_to_classify
from dossiers.i18n import translate
from dossiers.models import Activity, Dossier, Upload
from dossiers.models.dossier import DossierQuerySet, edits_everything
from dossiers.reviews import states
from dossiers.reviews.comments import unresolved

Kind = Activity.Kind

_SHOWN = 6


@dataclass(frozen=True)
class Panel:
    """The latest few of some dossiers, each with the entry of its history that put it there."""

    rows: list[tuple[Dossier, Activity | None]]
    count: int
    url: str


@dataclass(frozen=True)
class Count:
    label: str
    count: int
    url: str


def home_context(request: HttpRequest) -> dict[str, Any]:
    user = author_of(request)
    theirs = Dossier.objects.revisable_by(user)
    mine = theirs.filter(states.worked_on_by(user))
    returned, waiting = states.sent_back_to(user), states.in_state("review")
    # An editor's published dossiers are done with. A contributor has few, and needs to find them.
    is_open = states.in_state("draft") | states.in_state("revised") | Q(assignees=user)
    at_work = mine.filter(pk__in=mine.filter(is_open)) if edits_everything(user) else mine
    comments = unresolved().filter(dossier__in=theirs).select_related("dossier").order_by("-pk")
    by_hand = Activity.objects.exclude(kind__in=[Kind.IMPORTED, Kind.REWORDED])
    return {
        "disk_warning": _disk_warning() if user.is_superuser else "",
        "returned": _panel(mine.filter(returned), "work=mine&status=returned", Kind.SENT_BACK),
        "to_review": edits_everything(user)
        and _panel(theirs.filter(waiting), "status=review", Kind.SUBMITTED),
        "mine": _panel(at_work.filter(~Q(pk__in=mine.filter(returned))), "work=mine"),
        "comments": comments[:_SHOWN],
        "comment_count": comments.count(),
        "to_complete": [each for each in _to_complete(request) if each.count],
        "to_mend": [each for each in _to_mend(request) if each.count],
        "uploads": Upload.objects.filter(author=user)
        .exclude(stage=Upload.Stage.IMPORTED)
        .order_by("-alive_at"),
        "activities": by_hand.filter(dossier__in=theirs)
        .select_related("dossier")
        .order_by("-made_at")[: 2 * _SHOWN],
    }


def _disk_warning() -> str:
    if disk.has_no_room():
        cause = translate(disk.FULL)
    elif (room := disk.room()) < disk.LITTLE_ROOM:
        cause = _("Only %(room)s MB are left on the server’s disk.") % {"room": room // 10**6}
    else:
        return ""
    return f"{cause} " + _("On a full disk the album can be read, but nothing can be saved.")


def _list_url(query: str) -> str:
    return f"{reverse('admin:dossiers_dossier_changelist')}?{query}"


def _panel(dossiers: DossierQuerySet, query: str, kind: str | None = None) -> Panel:
    entry = Max("activities__pk", filter=Q(activities__kind=kind) if kind else None, default=0)
    latest: list[Any] = list(
        states.with_state(dossiers).annotate(entry=entry).order_by("-entry")[:_SHOWN]
    )
    entries = Activity.objects.in_bulk([each.entry for each in latest])
    return Panel(
        [(each, entries.get(each.entry)) for each in latest], dossiers.count(), _list_url(query)
    )


def _to_complete(request: HttpRequest) -> list[Count]:
    dossiers, more = Dossier.objects.all(), ""
    if not edits_everything(request.user):
        dossiers, more = with_work(request, dossiers, "mine"), "&work=mine"
    return [
        Count(str(label), lacking(dossiers, name).count(), _list_url(f"missing={name}{more}"))
        for name, label in MissingFilter.labels.items()
    ]


def _to_mend(request: HttpRequest) -> list[Count]:
    tasks = [
        Count(
            str(WorkFilter.labels[name]),
            with_work(request, Dossier.objects.all(), name).count(),
            _list_url(f"work={name}"),
        )
        for name in ("conflicts", "marks")
    ]
    queue = reverse("admin:dossiers_dossier_queue")
    return [*tasks, Count(_("Speech parts to classify"), parts_to_classify(request).count(), queue)]
