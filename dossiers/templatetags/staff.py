"""Tags and filters for the admin's pages."""

from typing import Any

from django import template

from dossiers.editing.texts import unsettled_count
from dossiers.history.timeline import sentence
from dossiers.models import Activity, Dossier
from dossiers.reviews import states
from dossiers.reviews.comments import unresolved
from dossiers.reviews.progress import Progress, progress_of

Kind = Activity.Kind

register = template.Library()
register.filter(sentence)


@register.filter
def state_label(name: str) -> str:
    return str(states.LABELS[name])


@register.inclusion_tag("admin/dossiers/review/state_bar.html", takes_context=True)
def state_bar(context: template.Context, dossier: Dossier) -> dict[str, Any]:
    """Says whether the page shows what readers see, and offers what can be done about it."""
    stored: Any = states.with_state(Dossier.objects.filter(pk=dossier.pk)).get()
    kind = {"review": Kind.SUBMITTED, "returned": Kind.SENT_BACK}.get(stored.state)
    recent = dossier.revisions.discarded().filter(discarded_at__gt=stored.updated_at)
    return {
        "dossier": stored,
        "revision": dossier.revisions.open().filter(has_changes=True).first(),
        "discarded": recent.order_by("discarded_at").last(),
        "step": kind and dossier.activities.filter(kind=kind).first(),
        "is_editor": context["perms"]["dossiers"]["publish_dossier"],
        "csrf_token": context["csrf_token"],
    }


@register.simple_tag
def tab_counts(dossier: Dossier) -> dict[str, int]:
    return {
        "marks": unsettled_count(dossier.working_copy()),
        "comments": unresolved().filter(dossier=dossier).count(),
    }


@register.simple_tag
def progress(dossier: Dossier) -> dict[str, Progress]:
    return progress_of(dossier.working_copy())


@register.filter
def saved_as(name: str) -> str:
    """The name under which the workbench saves a field. A date goes with its own reading."""
    return name.replace("_override", "_label")
