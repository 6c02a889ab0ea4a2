"""The album's own admin pages, under `/admin/dossiers/dossier/`."""

from dossiers.admin import desk, history, invitations, json_views, manifests, untyped_parts, uploads
from dossiers.admin.pages import View

# By route. The last word of each also names it: `admin:dossiers_dossier_read_date`.
VIEWS: dict[str, View] = {
    "import": uploads.import_view,
    "import/<uuid:key>/upload": uploads.upload_view,
    "blank-table": uploads.blank_table_view,
    "remove-specimens": uploads.remove_specimens_view,
    "manifests": manifests.submit,
    "read-date": json_views.read_date,
    "convert": json_views.convert,
    "names": json_views.names,
    "queue": untyped_parts.untyped_parts_view,
    "invitations": invitations.invite,
    "invitations/<uuid:key>/cancel-invitation": invitations.cancel,
    "deleted": history.deleted,
    "<int:object_id>/facsimile": desk.facsimile,
    "<int:object_id>/parts": desk.parts,
    "<int:object_id>/suggestions": desk.suggestions,
    "<int:object_id>/alignment": desk.alignment,
    "<int:object_id>/mending": desk.mending,
    "<int:object_id>/versions": history.versions,
    "<int:object_id>/compare": history.compare,
    "<int:object_id>/restore": history.restore,
    "<int:object_id>/withdraw": history.withdraw,
}
