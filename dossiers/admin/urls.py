"""The album's own admin pages."""

from django.contrib.admin import AdminSite
from django.urls import URLPattern, path

from dossiers.admin import (
    comments,
    decisions,
    desk,
    history,
    invitations,
    json_views,
    manifests,
    notice_grid,
    revisions,
    untyped_parts,
    uploads,
)
from dossiers.admin.pages import View, by_number
from dossiers.models import Dossier

# These pages of a dossier also answer by its primary key, under `/admin/dossiers/dossier/`.
_ALSO_BY_KEY: dict[str, View] = {
    "facsimile": desk.facsimile,
    "parts": desk.parts,
    "suggestions": desk.suggestions,
    "alignment": desk.alignment,
    "mending": desk.mending,
    "versions": history.versions,
    "compare": history.compare,
    "restore": history.restore,
}

# Under `/admin/dossiers/N/`, by route, which also names it: `admin:dossier_send_back`.
DOSSIER_VIEWS: dict[str, View] = {
    **_ALSO_BY_KEY,
    "translation": desk.translation,
    "commentaries": desk.commentaries,
    "copies": desk.copies,
    "decision": decisions.decision,
    "publish-now": decisions.publish_now,
    "withdraw": history.withdraw,
    "state": revisions.state,
    "preview": revisions.preview,
    "settle": revisions.settle,
    "discard": revisions.discard,
    "recover": revisions.recover,
    "changes": decisions.changes,
    "submit": decisions.submit,
    "send-back": decisions.send_back,
    "publish": decisions.publish,
    "unpublish": decisions.unpublish,
    "review": comments.review,
    "answer": comments.answer,
}

# Under `/admin/dossiers/dossier/`. The last word names it: `admin:dossiers_dossier_read_date`.
VIEWS: dict[str, View] = {
    "start": desk.start,
    "import": uploads.import_view,
    "import/<uuid:key>/upload": uploads.upload_view,
    "blank-table": uploads.blank_table_view,
    "remove-specimens": uploads.remove_specimens_view,
    "manifests": manifests.submit,
    "read-date": json_views.read_date,
    "convert": json_views.convert,
    "names": json_views.names,
    "notices": notice_grid.notices,
    "notices/<int:key>/undo-batch": notice_grid.undo_batch,
    "queue": untyped_parts.untyped_parts_view,
    "invitations": invitations.invite,
    "invitations/<uuid:key>/cancel-invitation": invitations.cancel,
    "deleted": history.deleted,
    **{f"<int:object_id>/{route}": view for route, view in _ALSO_BY_KEY.items()},
}


def urls_by_number(site: AdminSite) -> list[URLPattern]:
    form = site.get_model_admin(Dossier).change_view
    return [
        path(
            f"dossiers/<int:number>/{route}" + "/" * bool(route),
            site.admin_view(by_number(view)),
            name=f"dossier_{route.replace('-', '_') or 'form'}",
        )
        for route, view in {"": form, "change": form, **DOSSIER_VIEWS}.items()
    ]
