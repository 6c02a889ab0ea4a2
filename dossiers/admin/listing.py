"""The admin's list of dossiers, and its actions."""

from contextlib import suppress
from typing import Any

from django import forms
from django.contrib import admin, messages
from django.contrib.admin.helpers import ActionForm
from django.contrib.admin.views.main import ORDER_VAR, ChangeList
from django.db.models import BooleanField, ExpressionWrapper, Prefetch, Q, QuerySet
from django.http import HttpRequest
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from dossiers.admin.access import DossierAccess
from dossiers.admin.decisions import publish_at_once
from dossiers.admin.filters import MissingFilter, StatusFilter, UsedFilter, WorkFilter
from dossiers.admin.pages import link_message
from dossiers.admin.requests import author_of
from dossiers.editing import publishing
from dossiers.history.revisions import RevisionError
from dossiers.models import Dossier, Page, Pressmark
from dossiers.reviews import decisions, states
from dossiers.templatetags.album import heading
from vocabularies.spelling import fold


class _ActionForm(ActionForm):
    message = forms.CharField(label=_("Message"), required=False, max_length=5000)  # to send back


class _LinkedByNumber(ChangeList):
    def url_for_result(self, result: Any) -> str:
        return str(result.get_admin_url())


class DossierListing(DossierAccess):
    list_display = ["thumbnail", "number", "heading", "act_date", "status", "missing"]
    list_display_links = ["number", "heading"]
    list_filter = [
        StatusFilter,
        WorkFilter,
        MissingFilter,
        *((name, UsedFilter) for name in ("acte_types", "traditions", "languages", "institution")),
    ]
    list_per_page = 50
    search_fields = ["folded_titles"]
    search_help_text = _("A number, a pressmark, or words of the title or date.")
    action_form = _ActionForm
    actions = ["publish", "unpublish", "send_back"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Dossier]:
        pages = Prefetch("pages", Page.objects.select_related("image"))
        dossiers = Dossier.objects.visible_to(request.user).with_gaps().prefetch_related(pages)
        return states.with_state(dossiers)

    def get_changelist(self, request: HttpRequest, **kwargs: Any) -> type[ChangeList]:
        return _LinkedByNumber

    def get_search_results(
        self, request: HttpRequest, queryset: QuerySet[Dossier], search_term: str
    ) -> tuple[QuerySet[Dossier], bool]:
        if not (term := search_term.replace("\0", "").strip()):
            return queryset, False
        found = Q(*(Q(folded_titles__contains=word) for word in fold(term).split()))
        found |= Q(pk__in=Pressmark.objects.filter(label__icontains=term).values("dossier"))
        if term.isdecimal() and len(term) < 10:
            found |= Q(number=int(term))
            if ORDER_VAR not in request.GET:  # the dossier of that number comes first
                is_other = ExpressionWrapper(~Q(number=int(term)), BooleanField())
                queryset = queryset.order_by(is_other, "number")
        return queryset.filter(found), False

    @admin.display(description=_("image"))
    def thumbnail(self, dossier: Dossier) -> str:
        url = dossier.thumbnail_url
        return (
            format_html('<img class="thumbnail" src="{}" alt="" loading="lazy">', url)
            if url
            else ""
        )

    @admin.display(description=_("title"), ordering="folded_titles")
    def heading(self, dossier: Dossier) -> str:
        return heading(dossier)

    @admin.display(description=_("date"), ordering="date_latest")
    def act_date(self, dossier: Dossier) -> str:
        return dossier.date_label

    @admin.display(description=_("what is missing"))
    def missing(self, dossier: Dossier) -> str:
        gaps = dossier.missing(as_fetched=hasattr(dossier, "lacks_title")) if dossier.pk else []
        if dossier.pk and any(page.provisional for page in dossier.pages.all()):
            gaps.append(str(_("image (or its size)")))
        return ", ".join(gaps) or "—"

    @admin.display(description=_("status"), ordering="is_published")
    def status(self, dossier: Dossier) -> str:
        name = getattr(dossier, "state", "published" if dossier.is_published else "draft")
        return format_html('<span class="badge is-{}">{}</span>', name, states.LABELS[name])

    @admin.action(description=_("Send back to its contributors"), permissions=["publish"])
    def send_back(self, request: HttpRequest, queryset: QuerySet[Dossier]) -> None:
        count, message = 0, request.POST.get("message", "").strip()
        for dossier in queryset:
            with suppress(RevisionError):
                decisions.send_back(dossier, author_of(request), message)
                count += 1
        level = messages.SUCCESS if count else messages.WARNING
        messages.add_message(request, level, _("Dossiers sent back: %(count)s.") % {"count": count})

    @admin.action(description=_("Publish"), permissions=["publish"])
    def publish(self, request: HttpRequest, queryset: QuerySet[Dossier]) -> None:
        count = 0
        for dossier in queryset:
            reason = publish_at_once(request, dossier, from_list=True)
            missing = reason and publishing.still_required(dossier.working_copy())
            if missing and not dossier.is_published:
                self.tell_still_a_draft(request, dossier, missing)
            elif reason:
                words = _("Dossier %(number)s is not published yet.") % {"number": dossier.number}
                url = dossier.get_admin_url("changes")
                messages.warning(request, link_message(f"{words} {reason}", url, str(_("Go on"))))
            count += not reason
        if count:
            messages.success(request, _("Dossiers published: %(count)s.") % {"count": count})

    @admin.action(description=_("Unpublish"), permissions=["publish"])
    def unpublish(self, request: HttpRequest, queryset: QuerySet[Dossier]) -> None:
        dossiers: list[Any] = list(queryset)
        for dossier in dossiers:
            publishing.unpublish(dossier, author_of(request))
        messages.success(
            request, _("Dossiers taken off the site: %(count)s.") % {"count": len(dossiers)}
        )

    def try_to_publish(self, request: HttpRequest, dossier: Dossier) -> bool:
        missing = publishing.publish(dossier, author_of(request))
        if missing:
            self.tell_still_a_draft(request, dossier, missing)
        return not missing

    def tell_still_a_draft(
        self, request: HttpRequest, dossier: Dossier, missing: list[str]
    ) -> None:
        message = _(
            "Dossier %(number)s stays a draft. Before it is published, it needs: %(fields)s."
        )
        messages.warning(
            request, message % {"number": dossier.number, "fields": ", ".join(missing)}
        )
